"""The options that several commands share, and the input that they name."""

import inspect
import io
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, is_dataclass, replace
from enum import StrEnum
from functools import cached_property, wraps
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from paninian_asp import Parser, Sentence
from paninian_asp.core.errors import PaninianError
from paninian_asp.io.formats.files import are_paths, listed
from paninian_asp.io.formats.reading import INPUT_FORMATS
from paninian_asp.text.lines import STDIN

InputFormat = StrEnum("InputFormat", INPUT_FORMATS)  # type: ignore[misc]
_Format = TypeVar("_Format", bound=StrEnum)


class Layout(StrEnum):
    words = "words"
    groups = "groups"


class Report(StrEnum):
    text = "text"
    json = "json"


OutputPath = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write here, not to stdout. Its ending picks the format."),
]
GrammarName = Annotated[
    str,
    typer.Option(
        "--grammar",
        "-g",
        metavar="NAME_OR_DIR",
        help="hindi, hindi-core, hindi-papers, telugu, telugu-core, english-demo, or a folder.",
    ),
]
OnePerLine = Annotated[bool, typer.Option("--one-per-line", help="Each line is one sentence.")]
Strict = Annotated[bool, typer.Option("--strict", help="Give no relaxed readings.")]
Pins = Annotated[
    list[str] | None,
    typer.Option(
        "--pin",
        metavar="D:LABEL:H",
        help="Keep readings with this arc; * is any label or head. "
        "Also A+B for two words of one group, W=LEMMA, and W>LABEL>VERB for a karaka. Repeatable.",
    ),
]
Forbids = Annotated[
    list[str] | None,
    typer.Option("--forbid", metavar="D:LABEL:H", help="Keep readings without this, given as for --pin. Repeatable."),
]
Timeout = Annotated[float, typer.Option(metavar="SECONDS", min=0, help="The time limit for each sentence; 0 for none.")]
LayoutOption = Annotated[
    Layout | None,
    typer.Option(
        help="For treebank formats: a row for each word, or groups (bracketed SSF, a CoNLL row for each head)."
    ),
]
ReportFormat = Annotated[Report | None, typer.Option("--to", help="The report's format: text, unless given.")]
Treebanks = Annotated[
    list[Path],
    typer.Argument(metavar="TREEBANK...", help="CoNLL-X, CoNLL-U or SSF files with arcs.", show_default=False),
]


@dataclass
class Source:
    """The options that say what to read."""

    text: Annotated[
        list[str] | None,
        typer.Argument(
            help="The text, or files and folders. Without it, --input or a pipe is read.", show_default=False
        ),
    ] = None
    input: Annotated[
        list[str] | None,
        typer.Option(
            "--input", "-i", metavar="FILE", help="A text or treebank file, or a folder; - is stdin. Repeatable."
        ),
    ] = None
    format: Annotated[InputFormat | None, typer.Option("--from", help="The input's format, if not to be detected.")] = (
        None
    )
    column: Annotated[
        str | None, typer.Option(metavar="NAME|N", help="The column of CSV, TSV or JSON Lines that has the text.")
    ] = None
    one_per_line: OnePerLine = False
    reflow: Annotated[
        bool | None,
        typer.Option(help="Join the lines of each paragraph, or never. Otherwise, those that look hard-wrapped."),
    ] = None

    @cached_property
    def files(self) -> list[str]:
        return listed(self.names)

    @property
    def names(self) -> list[str]:
        """Of files and folders. There are none if the text was typed."""
        words, named = self.text or [], self.input or []
        if words and not are_paths(words):
            if named:
                raise PaninianError("give either a text or --input, not both")
            return []
        if not (words or named) and (sys.stdin is None or sys.stdin.isatty()):
            raise PaninianError("give a sentence, or a file with --input")
        return [*named, *words] or [STDIN]

    @property
    def typed(self) -> str:
        return as_typed(" ".join(self.text or ()))

    @property
    def reading(self) -> dict[str, Any]:
        format = self.format and self.format.value
        return {"format": format, "one_per_line": self.one_per_line, "reflow": self.reflow, "column": self.column}

    def sentences(self, parser: Parser) -> Iterator[Sentence]:
        sentences = parser.read(self.files or io.StringIO(self.typed, newline=None), **self.reading)
        return sentences if self.files else (replace(sentence, place=None) for sentence in sentences)


def with_shared_options(command: Callable[..., None]) -> Callable[..., None]:
    """Gives Typer the fields of each parameter that is a dataclass, as options of the command."""
    own = inspect.signature(command).parameters
    shared: dict[str, Any] = {name: item.annotation for name, item in own.items() if is_dataclass(item.annotation)}
    fields = {name: inspect.signature(group).parameters for name, group in shared.items()}

    @wraps(command)
    def gathered(**values: Any) -> None:
        groups = {name: group(*map(values.pop, fields[name])) for name, group in shared.items()}
        command(**groups, **values)

    flat = [
        item.replace(kind=item.KEYWORD_ONLY) for name in own for item in fields.get(name, {name: own[name]}).values()
    ]
    gathered.__annotations__ = {item.name: item.annotation for item in flat}
    gathered.__signature__ = inspect.Signature(flat)  # type: ignore[attr-defined]
    return gathered


def say(message: str) -> None:
    from paninian_asp.io.views.text import printable

    print(printable(message), file=sys.stderr, flush=True)


def as_typed(argument: str) -> str:
    """Bytes that the locale could not decode, as an ASCII one cannot, are tried as UTF-8."""
    escaped = "surrogateescape"
    return re.sub("[\udc80-\udcff]+", lambda run: run[0].encode(errors=escaped).decode(errors=escaped), argument)


def refuse_beside_all(everything: bool, top: int | None, plausible: bool = False) -> None:
    if everything and top:
        raise PaninianError("give either --top or --all, not both")
    if everything and plausible:
        raise PaninianError("give either --plausible or --all, not both")


def output_format(to: _Format | None, output: Path | None, formats: type[_Format]) -> str:
    """The one that is asked for, or that the output's ending names, or else the first."""
    from paninian_asp.io.output import format_of

    names = [item.value for item in formats]
    return to.value if to else format_of(output, names) or names[0]
