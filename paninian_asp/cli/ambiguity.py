"""The `ambiguity` command."""

from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT

from . import options
from .corpus import Run

_PACKED = 100


def ambiguity(
    source: options.Source,
    run: Run,
    to: options.ReportFormat = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    top: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Pack the N best readings, plausible or not.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Pack every reading, until the time limit.")] = False,
    plausible: Annotated[
        bool, typer.Option("--plausible", help=f"Pack the plausible ones, as text does unasked. JSON packs {_PACKED}.")
    ] = False,
    strict: options.Strict = False,
    pin: options.Pins = None,
    forbid: options.Forbids = None,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Show the arcs that the plausible readings share, and each open group's alternatives."""
    options.refuse_beside_all(everything, top, plausible)
    format = options.output_format(to, run.output, options.Report)
    packed = {"top": None if everything else top or _PACKED}
    packed["plausible"] = plausible or not (top or everything or format == "json")
    run(
        "ambiguity",
        grammar,
        source,
        format,
        strict=strict,
        pin=pin or (),
        forbid=forbid or (),
        timeout=timeout,
        **packed,
    )
