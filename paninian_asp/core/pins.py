"""The user's own constraints on a sentence's arcs."""

import re
from typing import NamedTuple

from .errors import InputError

_PIN = re.compile(r"([0-9]{1,6}):([^\s:]+):([0-9]{1,6}|\*)")


class Pin(NamedTuple):
    """An arc that every reading must have, or must lack if `forbidden`. None stands for any."""

    dependent: int
    label: str | None = None
    head: int | None = None
    forbidden: bool = False

    @classmethod
    def read(cls, text: str, forbidden: bool = False) -> "Pin":
        match = _PIN.fullmatch(text.strip())
        if not match or int(match[1]) == 0:
            raise InputError(f"`{text}` is not an arc: give DEPENDENT:LABEL:HEAD, as in 1:k1:4 or 3:*:5")
        label, head = (None if part == "*" else part for part in match.groups()[1:])
        return cls(int(match[1]), label, None if head is None else int(head), forbidden)

    def allows(self, head: int, label: str) -> bool:
        """Whether the dependent may have this arc."""
        return (self.label in (None, label) and self.head in (None, head)) != self.forbidden

    @property
    def arc(self) -> str:
        return f"{self.dependent}:{self.label or '*'}:{'*' if self.head is None else self.head}"

    def __str__(self) -> str:
        return f"{'forbid' if self.forbidden else 'pin'} {self.arc}"
