"""The `convert` command."""

from enum import StrEnum
from typing import Annotated

import typer

from ..errors import PaninianError
from ..parser import Parser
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
    from ..formats.writing import converted

    if file and input:
        raise PaninianError("give the file once")
    faults = 0
    with Output(output) as sink:
        for number, sentence in enumerate(
            input_sentences(Parser(grammar), None, file or input, source, one_per_line, reflow), 1
        ):
            if sentence.error:
                faults += 1
                say(f"{sentence.place}: {sentence.error}")
            format = to.value if to else sentence.format
            sink.write(converted(sentence, format, number, layout and layout.value, script and script.value))
    raise typer.Exit(int(faults > 0))
