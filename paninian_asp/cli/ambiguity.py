"""The `ambiguity` command."""

from typing import Annotated

import typer

from ..api import Parser
from ..grammar.loader import DEFAULT_GRAMMAR
from ..parser import DEFAULT_TIMEOUT
from . import options
from .options import input_sentences, limit

_PACKED = 100


def ambiguity(
    text: options.Text = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    to: options.ReportFormat = options.Report.text,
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
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Show the arcs that the plausible readings share, and each open group's alternatives."""
    from ..corpus.output import Output
    from ..views.render import json_line

    options.refuse_beside_all(everything, top, plausible)
    plausible = plausible or not (top or everything or to == "json")
    parser, unread = Parser(grammar), False
    sentences = input_sentences(parser, text, input, source, one_per_line)
    with Output(output) as sink:
        for result in parser.parse_all(
            sentences, strict=strict, pin=pin or (), forbid=forbid or (), timeout=limit(timeout)
        ):
            packed = result.ambiguity(None if everything else top or _PACKED, plausible=plausible)
            sink.write(json_line(packed.to_dict()) if to == "json" else str(packed))
            unread = unread or not packed.readings
    raise typer.Exit(int(unread))
