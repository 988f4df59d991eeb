"""From whatever a caller gives as text, to sentences: a string, paths, an open file, or a list."""

import io
import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from itertools import chain, groupby
from os import PathLike
from typing import IO, Any, cast

from paninian_asp.core.errors import InputError, no_text
from paninian_asp.core.sentence import Sentence
from paninian_asp.text import tokens
from paninian_asp.text.lines import STDIN, Unpacked, opened, text_lines, unpacked

from .files import are_paths, listed, read_files
from .reading import Language, read_file, read_sentences
from .treebank import read_treebank

Path = str | PathLike[str]
Files = Path | Iterable[Path] | IO[Any]  # files and folders by their names, or one open file
Text = Path | Iterable[str | Sentence]  # running text, files, or sentences
Treebank = Path | Sentence | Iterable[Path | Sentence]  # files, or annotated sentences


class Corpus(Iterator[Sentence]):
    """Sentences, with the files that they will come from as far as those are known beforehand."""

    def __init__(self, sentences: Iterable[Sentence], files: Sequence[str] = ()) -> None:
        self._sentences, self.files = iter(sentences), files

    def __next__(self) -> Sentence:
        return next(self._sentences)

    def begun(self) -> "Corpus":
        """The same, once its first sentence has been read without an error."""
        if (first := next(self, None)) is None:
            is_named = len(self.files) == 1 and self.files[0] != STDIN
            raise InputError(f"{self.files[0] if is_named else 'the input'} has no sentences")
        return Corpus(chain([first], self), self.files)


class Streams:
    """The files that a caller names, or the one that it has opened, which may have no name."""

    def __init__(self, source: Files) -> None:
        self._stream = source if hasattr(source, "read") else None
        self.has_folder = False
        if self._stream is None:
            names = [source] if isinstance(source, str | PathLike) else list(source)
            self.files, self.has_folder = listed(names), any(map(os.path.isdir, names))
        else:
            self.files = [name] if (name := getattr(source, "name", None)) and isinstance(name, str) else []

    def open(self, file: str) -> AbstractContextManager[Unpacked]:
        return opened(file) if self._stream is None else unpacked(self._stream, file or "text")

    def whole(self, file: str) -> tuple[bytes, str]:
        """Its content and its name."""
        with self.open(file) as own:
            content = own.stream.read()
        return content.encode(errors="surrogatepass") if isinstance(content, str) else content, own.name


def as_files(text: Files) -> Files:
    """A string that names no file is the text itself."""
    return io.StringIO(text, newline="") if isinstance(text, str) and not are_paths([text]) else text


def read(
    source: Files,
    language: Language,
    format: str | None = None,
    one_per_line: bool = False,
    reflow: bool | None = None,
    column: str | None = None,
) -> Corpus:
    streams = Streams(source)

    def sentences(file: str) -> Iterator[Sentence]:
        with streams.open(file) as own:
            yield from read_file(own, language, format, one_per_line, reflow, column)

    return Corpus(read_files(streams.files or [""], sentences), streams.files)


def split(text: str, language: Language, one_per_line: bool = False, reflow: bool | None = None) -> Iterator[Sentence]:
    if not isinstance(text, str):
        raise InputError(no_text(text))
    return read_sentences(text_lines(text, "text"), language, "text", one_per_line, reflow)


def items(text: Text, language: Language) -> Corpus:
    """Running text, a file by its name, or items that are each one sentence or a `Path`."""
    if isinstance(text, Corpus):
        return text
    if isinstance(text, PathLike) or (isinstance(text, str) and text != STDIN and are_paths([text])):
        return read(text, language)
    if isinstance(text, str):
        return Corpus(split(text, language))
    if isinstance(text, bytes) or hasattr(text, "columns") or not isinstance(text, Iterable):
        raise InputError(no_text(text))  # a data frame would give the names of its columns
    return Corpus(
        sentence
        for line, item in enumerate(text, 1)
        for sentence in (
            read(cast(Path, item), language) if _names_a_file(item) else [tokens.one(item, language, line)]
        )
    )


def _names_a_file(item: object) -> bool:
    return isinstance(item, PathLike) or (isinstance(item, str) and "." in item.rstrip(".") and os.path.isfile(item))


def whole(text: Text, language: Language) -> Corpus:
    """Likewise, but an open file is read as its path would be."""
    return read(cast(Files, text), language) if hasattr(text, "read") else items(text, language)


def running(text: Text, language: Language) -> Iterator[Sentence]:
    """Likewise, but an item of a list is a line, which may hold several sentences or none."""
    for item in whole(text, language):
        is_line = item.place is None and (item.origins or not (item.text.strip() or item.error))
        yield from tokens.sentences(item.text, language, True, item.origins) if is_line else [item]


def trees(treebank: Treebank, language: Language) -> Corpus:
    given: Any = [treebank] if isinstance(treebank, str | PathLike | Sentence) else treebank
    is_listed = isinstance(given, list) and not any(isinstance(item, Sentence) for item in given)
    runs = groupby(given, lambda item: isinstance(item, Sentence))
    found = (tree for are_trees, run in runs for tree in (run if are_trees else read_treebank(run, language.tags)))
    return Corpus(found, listed(given) if is_listed else ())
