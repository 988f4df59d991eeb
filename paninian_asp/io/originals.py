"""A whole file as it was given, to be written again with some edits and no other change."""

from collections.abc import Iterable
from typing import Protocol

from paninian_asp.text.lines import byte_length, decoded, is_zip

from .edits import Edit, edited


class Original(Protocol):
    text: str

    def edited(self, edits: Iterable[Edit]) -> bytes: ...
    def shown(self, edits: Iterable[Edit]) -> bytes:
        """The edited text as a diff has it."""


class TextFile:
    """It keeps its encoding, its line ends, and any bytes that are no text."""

    def __init__(self, content: bytes, name: str) -> None:
        self._content = content
        self.text, self._encoding = decoded(content, name)

    def edited(self, edits: Iterable[Edit]) -> bytes:
        parts, letters, done = [], 0, 0
        for start, end, new in sorted(edits):
            kept = done + byte_length(self.text[letters:start], self._encoding)
            parts += [self._content[done:kept], new.encode(self._encoding)]
            done = kept + byte_length(self.text[max(letters, start) : end], self._encoding)
            letters = max(letters, end)
        return b"".join(parts) + self._content[done:]

    def shown(self, edits: Iterable[Edit]) -> bytes:
        return self.edited(edits) if self._encoding == "utf-8" else edited(self.text, edits).encode(errors="replace")


def original(content: bytes, name: str) -> Original:
    if not is_zip(content):
        return TextFile(content, name)
    from .formats.documents.word import WordFile

    return WordFile(content, name)
