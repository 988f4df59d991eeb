"""What a part of a grammar says, apart from where it says it."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from paninian_asp.core.errors import Place

# These only order readings, or word messages, or repeat what other fields say.
_SILENT = {
    "cost",
    "rare",
    "role",
    "says",
    "title",
    "titles",
    "frame",
    "transformations",
    "lines",
    "wordings",
    "tags",
    "upos",
    "chunks",
}


def _fields(thing: Any) -> dict[str, Any] | None:
    if is_dataclass(thing):
        return {item.name: getattr(thing, item.name) for item in fields(thing)}
    return thing._asdict() if hasattr(thing, "_asdict") else None


def content(thing: Any) -> object:
    if isinstance(thing, Place):
        return None
    if (own := _fields(thing)) is not None:
        # A row of a statement of agreement is named after its line.
        return tuple(
            content(value)
            for name, value in own.items()
            if name not in _SILENT and (name != "name" or "label" not in own)
        )
    if isinstance(thing, Mapping):
        return frozenset((key, content(value)) for key, value in thing.items())
    if isinstance(thing, set) or (isinstance(thing, tuple) and all(isinstance(item, str) for item in thing)):
        return frozenset(thing)
    return tuple(map(content, thing)) if isinstance(thing, tuple | list) else thing


def places(thing: Any) -> Iterator[Place]:
    if isinstance(thing, Place):
        yield thing
    elif isinstance(parts := _fields(thing) or thing, Mapping | tuple | list):
        for part in parts.values() if isinstance(parts, Mapping) else parts:
            yield from places(part)
