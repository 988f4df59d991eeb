"""The `convert` command."""

from enum import StrEnum
from typing import Annotated

import typer

from ..errors import PaninianError
from ..parser import Parser
from . import options
from .options import input_sentences, say


class Script(StrEnum):
    devanagari = "devanagari"
    wx = "wx"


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
    """Change a file's format, layout or script without parsing. The grammar only splits plain text."""
    from ..corpus.output import Output
    from ..formats.writing import in_script, write_sentence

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
            spelt = in_script(sentence, script.value) if script else sentence
            sink.write(write_sentence(spelt, to.value if to else sentence.format, number, layout and layout.value))
    raise typer.Exit(int(faults > 0))
