"""A file under annotation: its sentences, and the choices that are saved at each step."""

import threading
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ..choose.saved import Choice, SavedChoices
from ..errors import InputError
from ..pins import Pin
from ..sentence import Sentence
from .files import File

_saving = threading.Lock()  # one file may be open under several grammars


class Document:
    """Sentences are numbered from 1. Saved choices are read again at each use, as `choose` may have added to them."""

    def __init__(self, file: File, sentences: list[Sentence], history: list[Choice]) -> None:
        """`history` holds what each change replaced."""
        self.file, self.sentences, self.history = file, sentences, history
        seen: Counter[str] = Counter()
        self._blank = []
        for sentence in sentences:
            seen[sentence.text] += 1
            words = [token.form for token in sentence.tokens]
            self._blank.append(Choice(sentence.text, seen[sentence.text], words, [], [], []))

    def sentence(self, number: int) -> Sentence:
        if not 1 <= number <= len(self.sentences):
            raise InputError(f"{self.file.name} has no sentence {number}")
        return self.sentences[number - 1]

    def choices(self) -> tuple[dict[int, Choice], set[int]]:
        """Each sentence's choice, and the sentences whose saved one cannot be used, as it was made on other words."""
        with _saving:
            saved = SavedChoices(self.file.choices).choices
        usable, outdated = {}, set()
        for number, blank in enumerate(self._blank, 1):
            choice = saved.get((blank.text, blank.occurrence), blank)
            usable[number] = choice if choice.words == blank.words else blank
            if choice.words != blank.words and (choice.tree or choice.answers):
                outdated.add(number)
        return usable, outdated

    def choice(self, number: int, answers: Sequence[Pin], tree: Sequence[str] = ()) -> Choice:
        pin, forbid = ([item.arc for item in answers if item.forbidden == wanted] for wanted in (False, True))
        return replace(self._blank[number - 1], pin=pin, forbid=forbid, tree=list(tree))

    def save(self, choice: Choice) -> None:
        with _saving:
            saved = SavedChoices(self.file.choices)
            earlier = saved.choices.get((choice.text, choice.occurrence), replace(choice, pin=[], forbid=[], tree=[]))
            if choice != earlier:
                saved.save(choice)
                self.history.append(earlier)

    def undo(self) -> int:
        """Take back the last change, and give the number of its sentence."""
        with _saving:
            if not self.history:
                raise InputError("there is nothing to undo")
            SavedChoices(self.file.choices).save(self.history[-1])
            undone = self.history.pop()
        keys = [(blank.text, blank.occurrence) for blank in self._blank]
        key = (undone.text, undone.occurrence)
        return keys.index(key) + 1 if key in keys else 1


def pins_of(choice: Choice) -> list[Pin]:
    return choice.whole_tree if choice.tree else choice.answers
