"""A grammar's own .lp files, read by clingo's parser into statements, each with its place. Nothing is run here."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from paninian_asp.core.errors import GrammarError, InputError, Place
from paninian_asp.text.lines import read_lines

STRING = r'"(?:[^"\\]|\\.)*"'
_INCLUDE = re.compile(r'#include\s*"([^"]*)"\s*\.')
_MESSAGE = re.compile(r"<string>:(\d+):(\d+)[-\d:]*: error: (.*)", re.DOTALL)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
_LARGEST_NUMBER = 2**31 - 1
_REFUSED = {
    r":~|#m(?:in|ax)imi[sz]e": "a weak constraint would break the ranking; derive penalty(Name, Where, Cost) instead",
    "#project": "#project would change what counts as one reading",
    r"#script|#include\s*<": "a grammar holds rules, and no scripts",
}


class Statement(NamedTuple):
    text: str  # with spaces in place of comments
    place: Place

    @property
    def code(self) -> str:
        """With its strings emptied."""
        return re.sub(STRING, '""', self.text)


def read_programs(paths: Iterable[Path]) -> list[Statement]:
    """Each file once, with what it includes. Raises GrammarError."""
    read: set[Path] = set()
    return [statement for path in paths for statement in _with_included(path.resolve(), read)]


def _with_included(path: Path, read: set[Path]) -> Iterator[Statement]:
    if path in read:
        return
    read.add(path)
    for statement in _Source(path).statements():
        if included := _INCLUDE.fullmatch(statement.text):
            if not (other := path.parent / included[1]).is_file():
                raise GrammarError(f"the included file {other} does not exist", statement.place)
            yield from _with_included(other.resolve(), read)
        elif statement.text.startswith("#include"):
            raise GrammarError('syntax error: name one file, as in #include "rules.lp".', statement.place)
        elif not statement.text.startswith("#show"):  # what an answer shows is the parser's to say
            yield _with_small_numbers(statement)
    yield Statement("#program base.", Place(str(path)))


class _Source:
    def __init__(self, path: Path) -> None:
        self._path, lines = path, _lines(path)
        self._text, self._line_starts = "".join(lines), [0, *accumulate(map(len, lines))]

    def statements(self) -> Iterator[Statement]:
        ends, errors = self._parse()
        if errors:
            message = _MESSAGE.match(errors[0])
            at = self._offset(int(message[1]), int(message[2])) if message else 0
            ends = [end for end in ends if end <= at]
        for start, end in zip([0, *ends], ends, strict=False):
            if (statement := self._statement(start, end)).text:
                yield statement
        rest = self._statement(max(ends, default=0), len(self._text))
        if errors:
            raise self._error(rest, at, message[3] if message else errors[0])

    def _parse(self) -> tuple[list[int], list[str]]:
        """Where the statements end, and clingo's errors. It also blanks the comments."""
        from clingo import MessageCode, ast

        # clingo may cut a letter in half as it quotes an error, which aborts Python. So it reads ` for each letter
        # beyond ASCII: that too is allowed only in strings and comments. It would also open an included file
        # by itself, so it reads #show, which takes a string as well. A first empty line keeps it from reading aspif.
        stand_in = _NOT_ASCII.sub(lambda run: "`" * len(run[0]), self._text).replace("#include", "#show   ")
        ends, errors, letters = set[int](), list[str](), list(self._text)

        def note(node: ast.AST) -> None:
            start, end = (self._offset(item.line, item.column) for item in node.location)
            if node.ast_type == ast.ASTType.Comment:
                letters[start:end] = re.sub(".", " ", self._text[start:end])
            else:
                ends.add(end)

        def log(code: MessageCode, message: str) -> None:
            errors.extend([message] * (code == MessageCode.RuntimeError))

        try:
            ast.parse_string("\n" + stand_in, note, logger=log)
        except RuntimeError as error:
            errors.append(str(error))
        self._text = "".join(letters)
        return sorted(ends), errors

    def _offset(self, line: int, column: int) -> int:
        """Of a place that clingo names, whose second line is the file's first."""
        return min(len(self._text), self._line_starts[min(max(line - 2, 0), len(self._line_starts) - 1)] + column - 1)

    def _place(self, offset: int) -> Place:
        return Place(str(self._path), bisect_right(self._line_starts, offset))

    def _statement(self, start: int, end: int) -> Statement:
        text = self._text[start:end].lstrip()
        statement = Statement(text, self._place(end - len(text)))
        for pattern, cause in _REFUSED.items():
            if re.match(pattern, text):
                raise GrammarError(cause, statement.place)
        return statement

    def _error(self, statement: Statement, at: int, message: str) -> GrammarError:
        if at == len(self._text):
            is_comment = message.startswith("lexer")
            cause = "a comment's %* has no *%" if is_comment else "the statement does not end in a full stop"
            return GrammarError(f"syntax error: {cause}", statement.place)
        if not self._text[at].isprintable():
            message = f"syntax error: unexpected character U+{ord(self._text[at]):04X}"
        elif stray := _NOT_ASCII.match(self._text, at):
            message = f'syntax error: `{stray[0]}` must be in quotes, as in "{stray[0]}"'
        elif message.startswith("lexer") and self._text[at] == '"':
            message = r"syntax error: a string must end on its line, and its only escapes are \", \\ and \n"
        return GrammarError(" ".join(message.split()), self._place(at))


def _lines(path: Path) -> list[str]:
    try:
        lines = list(read_lines(path))
    except InputError as error:
        raise GrammarError(error.cause, error.place) from None
    for line in lines:
        if line.fault or "\0" in line.text:
            raise GrammarError(line.fault or "the line holds a NUL, at which clingo would stop reading", line.place)
    return [line.text + "\n" for line in lines]


def _with_small_numbers(statement: Statement) -> Statement:
    """clingo wraps a larger one round in silence."""
    for digits in re.findall(r"\b(?:0x[0-9a-fA-F]+|0o[0-7]+|0b[01]+|[1-9][0-9]*)\b", statement.code):
        if len(digits) > 40 or int(digits, 0) > _LARGEST_NUMBER:
            raise GrammarError(f"{digits} is past clingo's largest number, {_LARGEST_NUMBER:,}", statement.place)
    return statement
