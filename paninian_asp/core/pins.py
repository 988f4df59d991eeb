"""The user's own constraints. Every reading must have a pin, or lack one that is `forbidden`."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import ClassVar

from .errors import InputError

_ID = "([0-9]{1,6})"
_ARC = re.compile(rf"{_ID}:([^\s:]+):([0-9]{{1,6}}|\*)")
_KARAKA = re.compile(rf"{_ID}>([^\s>]+)>{_ID}")
_GROUP = re.compile(rf"{_ID}\+{_ID}")
_LEMMA = re.compile(rf"{_ID}=(\S+)")


@dataclass(frozen=True)
class Pin:
    word: int
    forbidden: bool = field(default=False, kw_only=True)

    @staticmethod
    def read(text: str, forbidden: bool = False) -> "Pin":
        pin: Pin | None = None
        if match := _ARC.fullmatch(given := text.strip()):
            label, head = (None if part == "*" else part for part in match.groups()[1:])
            pin = ArcPin(int(match[1]), label, None if head is None else int(head), forbidden=forbidden)
        elif (match := _KARAKA.fullmatch(given)) and int(match[3]):
            pin = KarakaPin(int(match[1]), None if match[2] == "*" else match[2], int(match[3]), forbidden=forbidden)
        elif (match := _GROUP.fullmatch(given)) and int(match[1]) != int(match[2]):
            first, last = sorted(map(int, match.groups()))
            pin = GroupPin(first, last, forbidden=forbidden)
        elif match := _LEMMA.fullmatch(given):
            pin = LemmaPin(int(match[1]), match[2], forbidden=forbidden)
        if pin is None or not pin.word:
            raise InputError(
                f"`{text}` is not an arc: give DEPENDENT:LABEL:HEAD, as in 1:k1:4 or 3:*:5; or else two words of one "
                "group as 4+5, a lemma as 3=LEMMA, or a karaka of a proposition as 1>k1>4"
            )
        return pin

    @property
    def text(self) -> str:
        """As `read` takes it."""
        raise NotImplementedError

    @property
    def last(self) -> int:
        """The highest id that it names."""
        return self.word

    def __str__(self) -> str:
        return f"{'forbid' if self.forbidden else 'pin'} {self.text}"


@dataclass(frozen=True)
class Relation(Pin):
    """Between a word and a head. None stands for any."""

    sign: ClassVar[str]
    label: str | None = None
    head: int | None = None

    def allows(self, head: int, label: str) -> bool:
        """Whether the word may be so related."""
        return (self.label in (None, label) and self.head in (None, head)) != self.forbidden

    @property
    def text(self) -> str:
        return self.sign.join(map(str, (self.word, self.label or "*", "*" if self.head is None else self.head)))

    @property
    def last(self) -> int:
        return max(self.word, self.head or 0)


class ArcPin(Relation):
    sign = ":"


class KarakaPin(Relation):
    """Of a proposition, whether by an arc, by sharing or by control."""

    sign = ">"


@dataclass(frozen=True)
class GroupPin(Pin):
    """The word is in one group with a later one."""

    other: int

    @property
    def text(self) -> str:
        return f"{self.word}+{self.other}"

    @property
    def last(self) -> int:
        return self.other


@dataclass(frozen=True)
class LemmaPin(Pin):
    """The word heads a group, with this lemma."""

    lemma: str

    @property
    def text(self) -> str:
        return f"{self.word}={self.lemma}"


def arc_pins(pins: Iterable[Pin]) -> list[ArcPin]:
    return [pin for pin in pins if isinstance(pin, ArcPin)]
