"""The options that several commands share, and the input that they name."""

import os
import re
import sys
from collections.abc import Iterator
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError, PaninianError

if TYPE_CHECKING:
    from ..parser import Parser
    from ..sentence import Sentence


class InputFormat(StrEnum):
    text = "text"
    conll = "conll"
    conllu = "conllu"
    ssf = "ssf"


class Layout(StrEnum):
    words = "words"
    groups = "groups"


class Report(StrEnum):
    text = "text"
    json = "json"


Text = Annotated[
    list[str] | None, typer.Argument(help="The text. Without it, --input or a pipe is read.", show_default=False)
]
Input = Annotated[
    str | None, typer.Option("--input", "-i", metavar="FILE", help="A text or treebank file; - is stdin.")
]
From = Annotated[InputFormat | None, typer.Option("--from", help="The input's format, if not to be detected.")]
OutputPath = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write here, not to stdout.")]
GrammarName = Annotated[
    str,
    typer.Option(
        "--grammar",
        "-g",
        metavar="NAME_OR_DIR",
        help="hindi, hindi-core, telugu, telugu-core, english-demo, or a folder.",
    ),
]
OnePerLine = Annotated[bool, typer.Option("--one-per-line", help="Each line is one sentence.")]
Reflow = Annotated[bool, typer.Option("--reflow", help="Join hard-wrapped lines; blank lines part paragraphs.")]
Strict = Annotated[bool, typer.Option("--strict", help="Give no relaxed readings.")]
Pins = Annotated[
    list[str] | None,
    typer.Option("--pin", metavar="D:LABEL:H", help="Keep readings with this arc; * is any label or head. Repeatable."),
]
Forbids = Annotated[
    list[str] | None, typer.Option("--forbid", metavar="D:LABEL:H", help="Keep readings without this arc. Repeatable.")
]
Timeout = Annotated[float, typer.Option(metavar="SECONDS", min=0, help="The time limit for each sentence; 0 for none.")]
LayoutOption = Annotated[
    Layout | None,
    typer.Option(
        help="For treebank formats: a row for each word, or groups (bracketed SSF, a CoNLL row for each head)."
    ),
]
ReportFormat = Annotated[Report, typer.Option("--to", help="The report's format.")]
Treebank = Annotated[
    Path, typer.Argument(metavar="TREEBANK", help="A CoNLL-X, CoNLL-U or SSF file with arcs.", show_default=False)
]


def say(message: str) -> None:
    from ..views.text import printable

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


def limit(timeout: float) -> float | None:
    return timeout if timeout > 0 else None


def input_sentences(
    parser: "Parser",
    text: list[str] | None,
    path: str | None,
    format: InputFormat | None = None,
    one_per_line: bool = False,
    reflow: bool = False,
) -> "Iterator[Sentence]":
    from ..formats.reading import read_sentences
    from ..formats.source import STDIN, read_lines, text_lines

    if text and path:
        raise PaninianError("give either a text or --input, not both")
    if not text and not path and (sys.stdin is None or sys.stdin.isatty()):
        raise PaninianError("give a sentence, or a file with --input")
    if text and len(text) == 1 and "." in text[0].rstrip(".") and os.path.isfile(text[0]):
        raise PaninianError(f"{text[0]} is a file; to read it, use --input {text[0]}")
    lines = text_lines(as_typed(" ".join(text)), "text") if text else read_lines(path or STDIN)
    is_empty = True
    for sentence in read_sentences(lines, parser._reader, format and format.value, one_per_line, reflow):
        is_empty = False
        sentence.place = None if text else sentence.place
        yield sentence
    if is_empty:
        raise InputError(f"{path if path and path != STDIN else 'the input'} has no sentences")
