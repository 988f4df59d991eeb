"""A progress bar on stderr, when that is a terminal."""

import gzip
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..sentence import Sentence
from ..views.text import printable
from .options import say


class Progress:
    """Counts sentences, and shows how far into the file's lines they are."""

    def __init__(self, bar: Any) -> None:
        self._bar = bar
        self._lines: deque[int] = deque()
        self._done = 0

    def following(self, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
        for sentence in sentences:
            for warning in sentence.warnings:
                self.say(sentence._placed(f"warning: {warning}"))
            if self._bar is not None:
                self._lines.append(sentence.place.line if sentence.place else 0)
            yield sentence

    def counting(self, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
        """Advances as they are taken, for a call that gives nothing until it ends."""
        for sentence in self.following(sentences):
            yield sentence
            self.advance()

    def advance(self) -> None:
        self._done += 1
        if self._bar is not None:
            line = self._lines.popleft()
            self._bar.set_description_str(f"{self._done:,} sentences", refresh=False)
            self._bar.update(line - self._bar.n)

    def clear(self) -> None:
        """Makes room for a line on stdout. The bar comes back as it advances."""
        if self._bar is not None:
            self._bar.clear()

    def say(self, message: str) -> None:
        if self._bar is None:
            say(message)
        else:
            self._bar.write(printable(message), file=sys.stderr)


@contextmanager
def progress(path: str | None, hidden: bool = False) -> Iterator[Progress]:
    if hidden or not sys.stderr.isatty():
        yield Progress(None)
        return
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # no thread, since workers are forked
    with tqdm(total=_line_count(path), unit=" lines", leave=False) as bar:
        yield Progress(bar)


def _line_count(path: str | None) -> int | None:
    if not path or not Path(path).is_file():
        return None
    try:
        with open(path, "rb") as file:
            stream = gzip.GzipFile(fileobj=file) if file.peek(2).startswith(b"\x1f\x8b") else file
            return sum(block.count(b"\n") for block in iter(lambda: stream.read(1 << 20), b"")) or None
    except Exception:  # the reader reports what is wrong with the file
        return None
