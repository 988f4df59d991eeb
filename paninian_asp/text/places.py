"""Between the offsets of a whole text and the lines and columns that its readers count."""

import re
from bisect import bisect_right

_LINE_START = re.compile("(?:\r\n?|\n)\ufeff*")  # a byte order mark has no column


class Places:
    def __init__(self, text: str) -> None:
        self.text = text
        self._starts = [start.end() - 1 for start in _LINE_START.finditer(f"\n{text}")]

    def offset(self, line: int, column: int) -> int:
        return self._starts[line - 1] + column - 1

    def place(self, offset: int) -> tuple[int, int]:
        line = max(1, bisect_right(self._starts, offset))
        return line, offset - self._starts[line - 1] + 1
