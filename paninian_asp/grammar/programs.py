"""A grammar's own .lp files, read as statements, each with its place."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..errors import GrammarError, InputError, Place
from ..formats.source import read_lines

_STRING = r'"(?:[^"\\\n]|\\.)*"'
_COMMENT = re.compile(rf"({_STRING})|%\*.*?\*%|%[^\n]*", re.DOTALL)
# A statement ends at a full stop that is no part of an interval; a few have their weight after it.
_STATEMENT = re.compile(rf"\S(?:{_STRING}|\.\.|[^.])*+(?:\.(?:\s*\[[^\]]*\])?|\Z)")
_INCLUDE = re.compile(r'#include\s*"([^"]*)"\s*\.')
_LARGEST_NUMBER = 2**31 - 1
_REFUSED = {
    r":~|#m(?:in|ax)imi[sz]e": "a weak constraint would break the ranking; derive penalty(Name, Where, Cost) instead",
    "#project": "#project would change what counts as one reading",
    r"#script|#include\s*<": "a grammar holds rules, and no scripts",
}


class Statement(NamedTuple):
    text: str
    place: Place

    @property
    def code(self) -> str:
        """With its strings emptied."""
        return re.sub(_STRING, '""', self.text)


def read_programs(paths: Iterable[Path]) -> list[Statement]:
    """Each file once, with what it includes. Raises GrammarError."""
    read: set[Path] = set()
    return [statement for path in paths for statement in _statements(path.resolve(), read)]


def _statements(path: Path, read: set[Path]) -> Iterator[Statement]:
    if path in read:
        return
    read.add(path)
    text = _COMMENT.sub(lambda match: match[1] or " " + "\n" * match[0].count("\n"), _text(path))
    line = end = 0
    for match in _STATEMENT.finditer(text):
        line, end = line + text.count("\n", end, match.start()), match.start()
        statement = Statement(match[0].strip(), Place(str(path), line + 1))
        if included := _INCLUDE.fullmatch(statement.text):
            if not (other := path.parent / included[1]).is_file():
                raise GrammarError(f"the included file {other} does not exist", statement.place)
            yield from _statements(other.resolve(), read)
        elif not statement.text.startswith("#show"):  # what an answer shows is the parser's to say
            yield _checked(statement)
    yield Statement("#program base.", Place(str(path)))


def _text(path: Path) -> str:
    try:
        lines = list(read_lines(path))
    except InputError as error:
        raise GrammarError(error.cause, error.place) from None
    for line in lines:
        if line.fault:
            raise GrammarError(line.fault, line.place)
    return "".join(line.text + "\n" for line in lines)


def _checked(statement: Statement) -> Statement:
    code = statement.code
    for pattern, cause in _REFUSED.items():
        if re.match(pattern, code):
            raise GrammarError(cause, statement.place)
    if not code.endswith((".", "]")):
        raise GrammarError("syntax error: the statement does not end in a full stop", statement.place)
    if stray := re.search(r"[^\x00-\x7f]+", code):
        raise GrammarError(f'syntax error: `{stray[0]}` must be in quotes, as in "{stray[0]}"', statement.place)
    for digits in re.findall(r"\b(?:0x[0-9a-fA-F]+|0o[0-7]+|0b[01]+|[1-9][0-9]*)\b", code):
        if len(digits) > 40 or int(digits, 0) > _LARGEST_NUMBER:
            raise GrammarError(f"{digits} is past clingo's largest number, {_LARGEST_NUMBER:,}", statement.place)
    return statement
