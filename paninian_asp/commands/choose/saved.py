"""An annotator's saved choices: one versioned JSON file, which several processes may add to at once."""

import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Self

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.pins import Pin, arc_pins
from paninian_asp.core.reading import Arc
from paninian_asp.core.tree import cycle
from paninian_asp.io.output import locked, write_whole

from .accepted import Accepted, Json

CHOICES_VERSION = 2  # version 1 has no `reading`, `preceded_by` or `rivals`
LOCK_SECONDS = 60
_DAMAGE = (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError)
Key = tuple[str, int]


@dataclass(frozen=True)
class Choice:
    """What was decided of one sentence."""

    text: str
    occurrence: int  # among sentences with this text, from 1
    words: list[str]
    pin: list[str]
    forbid: list[str]
    tree: list[str]  # the accepted arcs; empty while the sentence is unfinished
    reading: Accepted | None = None  # the rest of the accepted tree
    preceded_by: str = field(default="", compare=False)  # a digest of the text before it, however that is split
    rivals: list[Json] = field(default_factory=list, compare=False)  # trees that were accepted too late

    @property
    def key(self) -> Key:
        return self.text, self.occurrence

    @property
    def answers(self) -> list[Pin]:
        return [*map(Pin.read, self.pin), *(Pin.read(arc, forbidden=True) for arc in self.forbid)]

    @property
    def arcs(self) -> tuple[Arc, ...]:
        return read_tree(self.tree, len(self.words))

    def decided(self, answers: Iterable[Pin], tree: Accepted | None = None) -> Self:
        pins = list(answers)
        pin, forbid = ([item.text for item in pins if item.forbidden == wanted] for wanted in (False, True))
        return replace(
            self, pin=pin, forbid=forbid, tree=list(map(str, tree.reading.arcs if tree else ())), reading=tree
        )

    @cached_property
    def row(self) -> str:
        fields = {name: getattr(self, name) for name in self.__dataclass_fields__}
        return json.dumps(fields | {"reading": self.reading and self.reading.to_dict()}, ensure_ascii=False)


class SavedChoices:
    """`choices` is the file as it was last read. Without a path, nothing is kept."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        self.choices: dict[Key, Choice] = {}
        self.revision = 0  # rises whenever another process is found to have changed the file
        self._content = b""
        self.refresh()

    def refresh(self) -> None:
        """The file is replaced in one step, so reading needs no lock. One that has gone is written again later."""
        with suppress(FileNotFoundError):
            if self.path and (content := self.path.read_bytes()) != (self._content or None):
                self.choices, self._content = _read(content, self.path), content
                self.revision += 1

    def save(self, *changes: tuple[Choice, Choice]) -> bool:
        """Put each second choice in place of the first, which is what the caller last saw of that sentence.

        A tree that another process has accepted since then stays, and the answer is False. A new tree that
        it keeps out is saved among its rivals.
        """
        is_taken = True
        with locked(self.path, LOCK_SECONDS):
            self.refresh()
            choices = dict(self.choices)
            for seen, new in changes:
                current = choices.get(new.key, seen)
                if current.tree and current not in (seen, new):
                    is_rival = new.tree and (new.tree, new.reading) != (current.tree, current.reading)
                    rivals = [json.loads(replace(new, rivals=[]).row)] if is_rival else []
                    choices[new.key] = replace(current, rivals=current.rivals + rivals)
                    is_taken = is_taken and bool(new.tree) and not is_rival
                else:
                    choices[new.key] = replace(new, rivals=current.rivals)
            if self.path:
                rows = ",\n".join(item.row for item in choices.values())
                text = f'{{"version": {CHOICES_VERSION}, "sentences": [\n{rows}\n]}}\n'
                write_whole(self.path.resolve(), text)
                self._content = text.encode(errors="replace")
            self.choices = choices
        return is_taken


def read_tree(texts: Iterable[str], length: int) -> tuple[Arc, ...]:
    """Arcs that must be one tree, on so many typed words and any supplied ones after them. Raises InputError."""
    pins = sorted(map(Pin.read, texts), key=lambda pin: pin.word)
    arcs = tuple(Arc(pin.word, pin.head, pin.label) for pin in arc_pins(pins) if pin.label and pin.head is not None)
    heads = {arc.dependent: arc.head for arc in arcs}
    supplied = [word for word in heads if word > length]
    if (
        all(head in heads or not head for head in heads.values())
        and list(heads.values()).count(0) == 1
        and not cycle(heads)
        and len(supplied) < len(heads) == len(pins)
        and supplied == list(range(length + 1, length + 1 + len(supplied)))
    ):
        return arcs
    raise InputError(f"the arcs {' '.join(pin.text for pin in pins)} are not a tree of the sentence")


def _read(content: bytes, path: Path) -> dict[Key, Choice]:
    where = ""
    try:
        saved = json.loads(content.decode("utf-8-sig"))
        if saved["version"] not in range(1, CHOICES_VERSION + 1):
            cause = f"this release reads choices up to version {CHOICES_VERSION}, not {saved['version']}"
            raise InputError(f"{cause}; upgrade paninian-asp")
        choices: dict[Key, Choice] = {}
        for number, item in enumerate(saved["sentences"], 1):
            where = f"item {number}: "
            choice = _choice(item)
            if choices.setdefault(choice.key, choice) != choice:
                raise InputError("an earlier item has the same text and occurrence")
    except InputError as error:
        raise InputError(where + error.cause, Place(str(path))) from None
    except _DAMAGE as error:
        place = Place(str(path), getattr(error, "lineno", 0))
        raise InputError(f"{where}this is not a file of saved choices, or it is damaged", place) from None
    return choices


def _choice(item: Json) -> Choice:
    choice = replace(Choice(**item), reading=None)
    lists = (choice.words, choice.pin, choice.forbid, choice.tree, choice.rivals)
    texts = (choice.text, choice.preceded_by, *choice.words)
    if {*map(type, lists)} != {list} or {*map(type, texts)} != {str} or type(choice.occurrence) is not int:
        raise TypeError("a field is of the wrong type")
    if choice.occurrence < 1:
        raise ValueError("occurrences count from 1")
    _ = choice.answers, choice.tree and choice.arcs  # which refuse a damaged arc
    if item.get("reading") is None:
        return choice
    return replace(choice, reading=Accepted.from_dict(item["reading"], choice.arcs, len(choice.words)))
