"""What the readers of statements share."""

from collections.abc import Callable
from pathlib import Path
from typing import Protocol, TypeVar

from paninian_asp.core.errors import Place
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.source import Line, unescape

Reader = Callable[[Grammar, Line], None]
READERS: dict[str, Reader] = {}
WITH_ROWS: set[str] = set()


class _Placed(Protocol):
    @property
    def place(self) -> Place: ...


_Thing = TypeVar("_Thing", bound=_Placed)


def reader(read: Reader) -> Reader:
    READERS[read.__name__[1:]] = read
    return read


def table_reader(read: Reader) -> Reader:
    """For a statement that takes indented rows."""
    WITH_ROWS.add(read.__name__[1:])
    return reader(read)


def define(table: dict[str, _Thing], name: str, thing: _Thing, line: Line) -> None:
    """A grammar may redefine what it inherits, but not what it has defined itself."""
    if name in table and Path(table[name].place.file).parent == Path(line.place.file).parent:
        raise line.error(f"`{name}` is defined twice; the first is at {table[name].place}", "duplicate")
    table[name] = thing


def listed(line: Line, usage: str, least: int = 1) -> list[str]:
    if len(line.tokens) <= least:
        raise line.error(f"expected `{usage}`")
    return [unescape(token) for token in line.tokens[1:]]
