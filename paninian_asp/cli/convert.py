"""The `convert` command."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated

import typer

from paninian_asp.text.scripts import SCRIPTS
from paninian_asp.text.wx import WX

from . import options
from .corpus import Run

Script = StrEnum("Script", [*SCRIPTS, WX])  # type: ignore[misc]


class OutputFormat(StrEnum):
    text = "text"
    conll = "conll"
    conllu = "conllu"
    ssf = "ssf"


def convert(
    source: options.Source,
    run: Run,
    to: Annotated[OutputFormat | None, typer.Option(help="The output format; the input's, unless given.")] = None,
    script: Annotated[Script | None, typer.Option(help="Transliterate to this script.")] = None,
    layout: options.LayoutOption = None,
    grammar: options.GrammarName = "hindi-core",
) -> None:
    """Change a file's format, layout or script without parsing. The grammar splits text and reads tags."""
    files = replace(source, text=None, input=(source.input or []) + (source.text or []))  # it takes no typed text
    run("convert", grammar, files, to, script=script, layout=layout)
