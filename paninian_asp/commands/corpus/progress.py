"""A progress bar on stderr, when that is a terminal."""

import gzip
import sys
from collections.abc import Callable, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any, Self

from paninian_asp.core.sentence import Sentence
from paninian_asp.io.views.text import printable
from paninian_asp.text.lines import is_zip


class Progress:
    """Counts sentences, and shows how far into the files' lines they are."""

    def __init__(self, files: Sequence[str], report: Callable[[str], None]) -> None:
        """With no files, there is no bar."""
        self._bar: Any = None
        self._report, self._done = report, 0
        if files and sys.stderr.isatty():
            from tqdm import tqdm

            tqdm.monitor_interval = 0  # no thread, since workers are forked
            *starts, total = accumulate(map(_line_count, files), initial=0)
            self._lines_before = dict(zip(files, starts, strict=True))
            self._bar = tqdm(total=total or None, unit=" lines", leave=False)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def advance(self, sentence: Sentence, makes_room: bool) -> None:
        """Where it makes room for a line on stdout, the bar comes back as it advances again."""
        self._done += 1
        if self._bar is not None:
            line = self._lines_before.get(sentence.file, 0) + (sentence.place.line if sentence.place else 0)
            self._bar.set_description_str(f"{self._done:,} sentences", refresh=False)
            self._bar.update(line - self._bar.n)
            if makes_room:
                self._bar.clear()

    def say(self, message: str) -> None:
        if self._bar is None:
            self._report(message)
        else:
            self._bar.write(printable(message), file=sys.stderr)


def _line_count(path: str) -> int:
    if not Path(path).is_file():
        return 0
    try:
        with open(path, "rb") as file:
            if is_zip(file.peek(4)):  # its paragraphs are not known yet
                return 0
            stream = gzip.GzipFile(fileobj=file) if file.peek(2).startswith(b"\x1f\x8b") else file
            return sum(block.count(b"\n") for block in iter(lambda: stream.read(1 << 20), b""))
    except Exception:  # the reader reports what is wrong with the file
        return 0
