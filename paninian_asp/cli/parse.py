"""The `parse` command."""

import os
import sys
from enum import StrEnum
from typing import Annotated

import typer

from paninian_asp.api import Parser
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
    from paninian_asp.commands.corpus.job import Parsing
    from paninian_asp.io.views.render import View

    options.refuse_beside_all(everything, top, plausible)
    format = options.output_format(to, run.output, OutputFormat)
    colour = run.output is None and sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    plausible = plausible or (format == "html" and not (top or everything))
    most = top or (None if everything or plausible else 1)
    view = View(format, most, layout and layout.value, colour, plausible)
    pins, forbids, limit = tuple(pin or ()), tuple(forbid or ()), options.limit(timeout)
    job = Parsing(Parser(grammar), view, strict=strict, pin=pins, forbid=forbids, timeout=limit)
    sentences = source.sentences(job.parser)
    run(job, source.files, sentences, lambda tally: [str(tally)] if source.files or tally.statuses.total() > 1 else [])
