"""The `facts` command."""

from typing import Annotated

import typer

from paninian_asp import Parser
from paninian_asp.core.errors import PaninianError
from paninian_asp.grammar.loader import DEFAULT_GRAMMAR, grammar_files

from . import options


def facts(
    source: options.Source,
    output: options.OutputPath = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    pin: options.Pins = None,
    forbid: options.Forbids = None,
    relaxed: Annotated[bool, typer.Option("--relaxed", help="Minimise violations instead of forbidding them.")] = False,
    ranked: Annotated[
        bool, typer.Option("--ranked", help="Add the costs, so that clingo finds the best reading.")
    ] = False,
) -> None:
    """Print one sentence's logic program. `clingo 0 --project` lists its readings."""
    from paninian_asp.io.output import Output

    parser = Parser(grammar)
    sentences = source.sentences(parser)
    if (first := next(sentences, None)) is None:
        raise PaninianError("the input has no sentences")
    result = parser.parse(first, pin=pin or (), forbid=forbid or ())
    if next(sentences, None):
        raise PaninianError("facts takes one sentence, and the input has more")
    with Output(output, [*source.files, *grammar_files(grammar)]) as sink:
        sink.write(result.program(relaxed=relaxed, ranked=ranked))
