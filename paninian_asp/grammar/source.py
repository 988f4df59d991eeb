"""The syntax that all .lex files share: statements, each with its indented rows."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from sys import intern
from urllib.parse import quote, unquote

from paninian_asp.core.errors import GrammarError, InputError, Place
from paninian_asp.text.lines import read_lines

FORMAT_VERSION = 1
SUFFIX = ".lex"
_COMMENT = re.compile(r"(?:^|\s)#.*")
_SPECIAL = re.compile(r"[%#=|,*\s]")


def escape(text: str) -> str:
    """Percent-encode what the syntax would otherwise read as its own."""
    return _SPECIAL.sub(lambda match: quote(match[0]), text)


def unescape(text: str) -> str:
    """Interned: a name is looked up for every word, and copies of it would each be fetched and compared."""
    return intern(unquote(text) if "%" in text else text)


@lru_cache(maxsize=1 << 12)
def alternatives(text: str) -> tuple[str, ...]:
    return tuple(unescape(part) for part in text.replace(",", "|").split("|") if part)


@dataclass(slots=True)
class Line:
    tokens: list[str]
    place: Place
    rows: list["Line"] = field(default_factory=list)

    def error(self, cause: str, kind: str = "syntax") -> GrammarError:
        return GrammarError(cause, self.place, kind)

    def read(self, usage: str, options: str = "") -> tuple[list[str], "Options"]:
        """Split into the fields that `usage` names and the options (`name=`) and flags that may follow."""
        wanted = usage.count(" ") + 1
        fields = self.tokens[:wanted]
        if len(fields) < wanted or "=" in "".join(fields):
            raise self.error(f"expected `{usage}`")
        values: dict[str, str] = {}
        for token in self.tokens[wanted:]:
            name, equals, value = token.partition("=")
            if f" {name}{equals} " not in f" {options} ":
                raise self.error(f"unexpected `{token}`; after `{usage}` may come: {options or 'nothing'}")
            if equals and not value:
                raise self.error(f"`{token}` needs a value")
            values[name] = f"{values[name]} {value}" if name in values else value
        return fields, Options(values, self)


@dataclass(slots=True)
class Options:
    values: dict[str, str]
    line: Line

    def __contains__(self, name: str) -> bool:
        return name in self.values

    def text(self, name: str, default: str = "") -> str:
        value = self.values.get(name, default)
        if " " in value:
            raise self.line.error(f"`{name}=` is given twice")
        return unescape(value)

    def many(self, name: str) -> tuple[str, ...]:
        return alternatives(self.values[name].replace(" ", "|")) if name in self.values else ()

    def one_of(self, name: str, allowed: Iterable[str], default: str = "") -> str:
        return choice(self.line, name, self.text(name), allowed) if name in self else default

    def number(self, name: str) -> int:
        return number(self.line, self.text(name, "0"))


def choice(line: Line, name: str, value: str, allowed: Iterable[str]) -> str:
    if value not in allowed:
        raise line.error(f"{name} `{value}` is not one of: {', '.join(allowed)}")
    return value


def number(line: Line, text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= 6):
        raise line.error(f"`{text}` is not a whole number from 0 to 999999")
    return int(text)


def statements(path: Path) -> Iterator[Line]:
    current: Line | None = None
    try:
        for text, place, fault in read_lines(path):
            if fault:
                raise GrammarError(fault, place)
            tokens = (_COMMENT.sub("", text) if "#" in text else text).split()
            if not tokens:
                continue
            if not text[0].isspace():
                if current:
                    yield current
                current = Line(tokens, place)
            elif current:
                current.rows.append(Line(tokens, place))
            else:
                raise GrammarError("an indented row needs a statement above it", place)
    except InputError as error:
        raise GrammarError(error.cause, error.place) from None
    if current:
        yield current
