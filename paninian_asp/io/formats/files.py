"""The files that a user names: one or several, folders, and names given where a text could stand."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.sentence import Sentence
from paninian_asp.text.lines import STDIN

_ENDINGS = (
    "txt|text|md|markdown|[ct]sv|jsonl?|ndjson|srt|vtt|conll[ux]?|ssf|gz|bz2|xz|x?html?|xml|docx?|odt|xlsx?|pdf|rtf"
)
_LIKE_A_PATH = re.compile(
    rf"(?!.*://)[^\s।]*(?: [^\s।]+){{0,3}}\.(?:{_ENDINGS})|[^\s:]*\w[/\\]|\.{{0,2}}/[\w.]\S*", re.IGNORECASE
)
_OF_A_RUN = (".partial", ".partial.json", ".choices.json")  # this program's own files are no input


def are_paths(arguments: Sequence[str]) -> bool:
    """Whether they name files, if only by mistake, and so must not be parsed as words."""
    found = [item == STDIN or os.path.exists(item) for item in arguments]
    if any("." in item.rstrip(".") and os.path.isfile(item) for item in arguments) or 2 * sum(found) >= len(found) > 0:
        return True
    return bool(arguments) and all(
        own or _LIKE_A_PATH.fullmatch(item) for own, item in zip(found, arguments, strict=True)
    )


def listed(paths: Iterable[str | os.PathLike[str]]) -> list[str]:
    """A folder stands for the files below it, in the order of their names, less the hidden ones."""
    files: list[str] = []
    for path in [os.fspath(given) for given in paths]:
        try:
            if path != STDIN:
                os.stat(path)
            below = list(_below(path)) if path != STDIN and os.path.isdir(path) else [path]
        except OSError as error:
            raise InputError(f"cannot be read: {error.strerror}", Place(error.filename or path)) from None
        if not below:
            raise InputError("the folder has no files", Place(path))
        files += below
    return files


def _below(folder: str, above: frozenset[str] = frozenset()) -> Iterator[str]:
    if (real := os.path.realpath(folder)) not in above:  # a link may lead in a circle
        for name in sorted(os.listdir(folder)):
            path = os.path.join(folder, name)
            if not name.startswith(".") and not name.endswith(_OF_A_RUN):
                yield from _below(path, above | {real}) if os.path.isdir(path) else [path]


def read_files(files: Sequence[str], read: Callable[[str], Iterable[Sentence]]) -> Iterator[Sentence]:
    """Among several, a file that cannot be read is one sentence with an error at no line, and reading goes on."""
    for file in files:
        try:
            for sentence in read(file):
                sentence.file = file if file != STDIN else ""
                yield sentence
        except InputError as error:
            if len(files) == 1:
                raise
            yield Sentence([], place=Place(file), error=error.cause, file=file)
