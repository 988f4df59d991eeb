"""The `doubts` command."""

from typing import Annotated

import typer

from ..api import Parser
from ..grammar.loader import DEFAULT_GRAMMAR
from ..parser import DEFAULT_TIMEOUT
from . import options
from .options import input_sentences, limit

_LISTED = 50


def doubts(
    text: options.Text = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    to: options.ReportFormat = options.Report.text,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    top: Annotated[int | None, typer.Option(metavar="N", min=1, help=f"List N arcs: {_LISTED}, unless given.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every arc.")] = False,
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Parse a corpus and list its arcs, the least sure first."""
    from ..corpus.output import Output
    from ..views.render import json_line
    from .progress import progress

    options.refuse_beside_all(everything, top)
    parser, most = Parser(grammar), None if everything else top or _LISTED
    with Output(output) as sink:
        with progress(input, hidden=bool(text)) as bar:
            sentences = bar.counting(input_sentences(parser, text, input, source, one_per_line))
            found = parser.doubts(sentences, most, timeout=limit(timeout))
        for doubt in found:
            sink.write(json_line(doubt.to_dict()) if to == "json" else str(doubt))
