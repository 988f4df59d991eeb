"""The `convert` command."""

from enum import StrEnum
from itertools import tee
from typing import Annotated

import typer

from ..api import Parser
from ..errors import PaninianError
from ..text.scripts import SCRIPTS
from ..text.wx import WX
from . import options
from .options import input_sentences, say

Script = StrEnum("Script", [*SCRIPTS, WX])  # type: ignore[misc]


def convert(
    file: Annotated[
        str | None, typer.Argument(metavar="FILE", help="The file; the same as --input.", show_default=False)
    ] = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    to: Annotated[
        options.InputFormat | None, typer.Option(help="The output format; the input's, unless given.")
    ] = None,
    script: Annotated[Script | None, typer.Option(help="Transliterate to this script.")] = None,
    layout: options.LayoutOption = None,
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    reflow: options.Reflow = False,
    grammar: options.GrammarName = "hindi-core",
) -> None:
    """Change a file's format, layout or script without parsing. The grammar splits text and reads tags."""
    from ..corpus.output import Output

    if file and input:
        raise PaninianError("give the file once")
    parser, faults = Parser(grammar), 0
    sentences, given = tee(input_sentences(parser, None, file or input, source, one_per_line, reflow))
    texts = parser.convert(
        given, to and to.value, script=script and script.value, layout=layout.value if layout else None
    )
    with Output(output) as sink:
        for sentence, text in zip(sentences, texts, strict=True):
            if sentence.error:
                faults += 1
                say(f"{sentence.place}: {sentence.error}")
            sink.write(text)
    raise typer.Exit(int(faults > 0))
