"""The one family of exceptions that the library raises for bad input."""

from collections.abc import Collection
from os import PathLike
from typing import NamedTuple


class Place(NamedTuple):
    """A line of a file; line 0 stands for the whole file."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class PaninianError(Exception):
    """Something that the user can mend."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.place = place


class GrammarError(PaninianError):
    """A grammar cannot be found or read. `kind` is the name that `check` reports it under."""

    def __init__(self, cause: str, place: Place | None = None, kind: str = "syntax") -> None:
        super().__init__(cause, place)
        self.kind = kind


class InputError(PaninianError):
    """A text, treebank, pin or saved file cannot be read."""


def missing_extra(extra: str, purpose: str) -> PaninianError:
    return PaninianError(f"{purpose} needs the `{extra}` extra: in a clone, run pip install '.[{extra}]'")


def first_line(error: BaseException) -> str:
    """Of a library's error, which may go on for pages."""
    return str(error).strip().partition("\n")[0]


def require(name: str, value: str | None, allowed: Collection[str]) -> None:
    if value is not None and value not in allowed:
        raise InputError(f"unknown {name} `{value}`; use one of {', '.join(allowed)}")


def no_text(value: object) -> str:
    advice = "; `Parser.read` reads a file" * isinstance(value, PathLike)
    return f"expected text, found {repr(value)[:40].splitlines()[0]} ({type(value).__name__}){advice}"
