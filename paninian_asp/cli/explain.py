"""The `explain` command."""

from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT

from . import options
from .corpus import Run


def explain(
    source: options.Source,
    run: Run,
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
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Show the steps to a sentence's best reading, why an arc is in or out, or why there is no parse."""
    asked = {"arcs": arc or (), "equations": show_equations}
    run("explain", grammar, source, "text", pin=pin or (), forbid=forbid or (), timeout=timeout, **asked)
