"""A file under annotation: its sentences, and the choices that are saved at each step."""

import threading
from dataclasses import replace

from paninian_asp.commands.choose.placing import Input, Part, as_saved
from paninian_asp.commands.choose.saved import Choice, SavedChoices
from paninian_asp.core.errors import InputError
from paninian_asp.core.sentence import Sentence

from .files import File

Change = tuple[Choice, Choice]  # what a sentence had, and what replaced it
_saving = threading.Lock()  # one file may be open under several grammars


class Document:
    """Sentences keep their numbers, from 1, while it is open. Saved choices are read again at each use."""

    def __init__(self, file: File, sentences: list[Sentence], history: list[Change]) -> None:
        self.file, self.history = file, history
        self._input, self._saved = Input(sentences), SavedChoices(file.choices)
        self.parts = self.afresh()[0]  # each with the choice that the page last saw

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

    def save(self, number: int, choice: Choice) -> None:
        earlier = self.part(number).choice
        with _saving:
            if choice != earlier:
                if not self._saved.save((self.parts[number - 1].choice, choice)):
                    kept = f" Yours is kept among its `rivals` in {self.file.choices}." * bool(choice.tree)
                    raise InputError(f"This sentence was settled elsewhere meanwhile; reload the page to see it.{kept}")
                self.history.append((earlier, choice))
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
