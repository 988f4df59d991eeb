"""The `explain` command."""

from typing import Annotated

import typer

from ..api import Parser
from ..grammar.loader import DEFAULT_GRAMMAR
from ..parser import DEFAULT_TIMEOUT
from . import options
from .options import input_sentences, limit


def explain(
    text: options.Text = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    arc: Annotated[
        list[str] | None,
        typer.Option(
            "--why",
            "--why-not",
            metavar="D:LABEL:H",
            help="Say why this arc is in the best reading, or why not. Repeatable.",
        ),
    ] = None,
    show_equations: Annotated[
        bool, typer.Option("--equations", help="Print the constraints as 0-1 equations.")
    ] = False,
    pin: options.Pins = None,
    forbid: options.Forbids = None,
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Show the steps to a sentence's best reading, why an arc is in or out, or why there is no parse."""
    from ..corpus.output import Output

    parser, unread = Parser(grammar), False
    parser._pins(arc or (), ())  # a wrong arc is reported before any input is read
    sentences = input_sentences(parser, text, input, source, one_per_line)
    with Output(output) as sink:
        for result in parser.parse_all(sentences, pin=pin or (), forbid=forbid or (), timeout=limit(timeout)):
            sink.write(result.explain(*arc or (), equations=show_equations))
            unread = unread or result.best is None
    raise typer.Exit(int(unread))
