"""The `parse` command."""

import os
import sys
from enum import StrEnum
from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT

from . import options
from .corpus import Run


class OutputFormat(StrEnum):
    tree = "tree"
    json = "json"
    conllu = "conllu"
    conll = "conll"
    ssf = "ssf"
    brackets = "brackets"
    dot = "dot"
    ud = "ud"
    html = "html"


def parse(
    source: options.Source,
    run: Run,
    to: Annotated[OutputFormat | None, typer.Option(help="The output format: tree, unless given.")] = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    top: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="List the N best readings: 1 unless given; HTML has the plausible."),
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every reading, until the time limit.")] = False,
    plausible: Annotated[
        bool, typer.Option("--plausible", help="List the readings that a speaker could mean, with probabilities.")
    ] = False,
    strict: options.Strict = False,
    pin: options.Pins = None,
    forbid: options.Forbids = None,
    layout: options.LayoutOption = None,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """List each sentence's readings, best first."""
    options.refuse_beside_all(everything, top, plausible)
    format = options.output_format(to, run.output, OutputFormat)
    plausible = plausible or (format == "html" and not (top or everything))
    view = {"top": top or (None if everything or plausible else 1), "plausible": plausible, "layout": layout}
    view["colour"] = run.output is None and sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    run("parse", grammar, source, format, strict=strict, pin=pin or (), forbid=forbid or (), timeout=timeout, **view)
