"""The `doubts` command."""

from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT

from . import options
from .corpus import Run

_LISTED = 50


def doubts(
    source: options.Source,
    run: Run,
    to: options.ReportFormat = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    top: Annotated[int | None, typer.Option(metavar="N", min=1, help=f"List N arcs: {_LISTED}, unless given.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every arc.")] = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Parse a corpus and list its arcs, the least sure first."""
    options.refuse_beside_all(everything, top)
    run("doubts", grammar, source, to, top=None if everything else top or _LISTED, timeout=timeout)
