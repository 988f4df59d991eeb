"""A file under annotation: its sentences, and the choices that are saved at each step."""

import threading
from collections.abc import Iterable
from dataclasses import replace

from paninian_asp.commands.choose.placing import Input, Part, as_saved
from paninian_asp.commands.choose.saved import Choice, SavedChoices
from paninian_asp.core.errors import InputError
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats.treebank import has_arcs

from .files import File

Change = tuple[Choice, Choice]  # what a sentence had, and what replaced it
_saving = threading.Lock()  # one file may be open under several grammars


class StaleError(InputError):
    """The page's change was to a sentence that has been settled or pinned elsewhere since it was shown."""


class Document:
    """Sentences keep their numbers, from 1, while it is open. Saved choices are read again at each use."""

    def __init__(self, file: File, sentences: list[Sentence], history: list[Change]) -> None:
        self.file, self.history = file, history
        self._input, self._saved = Input(sentences), SavedChoices(file.choices)
        self.parts = self.afresh()[0]  # each with the choice that the page last saw
        self.searched: dict[int, tuple[object, Sentence]] = {}  # each sentence's tree, after what it depends on

    def inherit(self, others: Iterable[File]) -> tuple[str, int]:
        """A new upload takes over the work on the earlier one that it has most of. Gives its name, and the trees."""
        offers = [] if self.file.choices.exists() else [(self._fitting(own), own) for own in others]
        choices, earlier = max(offers, key=lambda pair: (len(pair[0]), pair[1].uploaded), default=([], self.file))
        if choices:
            with _saving:
                self._saved.save(*((own, own) for own in choices))
        return earlier.name, sum(bool(own.tree) for own in choices)

    def _fitting(self, other: File) -> list[Choice]:
        """Of a file under another name, only if that is most of its work. This file's own trees come first."""
        try:
            saved = [own for own in SavedChoices(other.choices).choices.values() if own.tree or own.answers]
        except InputError:  # it is reported when that file is opened
            return []
        annotated = {own.sentence.text for own in self.parts if has_arcs(own.sentence)}
        placed = [
            own for *_, own in self._input.parts(saved)[0] if (own.tree or own.answers) and own.text not in annotated
        ]
        return placed if other.name == self.file.name or 2 * len(placed) >= len(saved) else []

    def afresh(self) -> tuple[list[Part], list[Choice]]:
        """The sentences as they would be if the file were opened now, and the trees that it has no place for."""
        with _saving:
            self._refresh()
            return self._input.parts(self._saved.choices.values())

    def part(self, number: int) -> Part:
        """As it is saved now."""
        if not 1 <= number <= len(self.parts):
            raise InputError(f"{self.file.name} has no sentence {number}")
        span, sentence, seen = self.parts[number - 1]
        with _saving:
            self._refresh()
            choice = self._saved.choices.get(seen.key)
        if choice is None or not (choice.tree or choice.answers):
            return Part(span, sentence, seen.decided([]))
        return Part(span, as_saved(sentence, choice), replace(choice, preceded_by=seen.preceded_by))

    def visit(self, number: int) -> Part:
        part = self.part(number)
        self.parts[number - 1] = part
        return part

    def accept(self, number: int, choice: Choice) -> None:
        """A tree that is saved already stays."""
        self.save(number, choice, seen=choice.decided([]))

    def save(self, number: int, choice: Choice, seen: Choice | None = None) -> None:
        """In place of what was `seen`, or else of what the page was last shown."""
        earlier = self.part(number).choice
        with _saving:
            if choice != earlier:
                if not self._saved.save((seen or self.parts[number - 1].choice, choice)):
                    kept = f" Yours is kept among its `rivals` in {self.file.choices}." * bool(choice.tree)
                    raise StaleError(f"This sentence was settled elsewhere meanwhile.{kept}")
                self.history += [(earlier, choice)] * (not (earlier.tree and choice.tree))
        self.visit(number)

    def undo(self) -> int:
        """Take back the last change, and give the number of its sentence."""
        with _saving:
            if not self.history:
                raise InputError("there is nothing to undo")
            earlier, later = self.history[-1]
            is_undone = self._saved.save((later, earlier))
            self.history.pop()
        if not is_undone:
            raise InputError(f"`{later.text}` was settled elsewhere since that change, so it stays as it is")
        return next((number for number, part in enumerate(self.parts, 1) if part.choice.key == later.key), 1)

    def _refresh(self) -> None:
        if not self.file.choices.exists():  # the user has deleted them, to start again
            self._saved = SavedChoices(self.file.choices)
        self._saved.refresh()
