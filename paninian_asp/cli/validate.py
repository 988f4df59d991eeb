"""The `validate` command."""

from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR

from . import options
from .corpus import Run


def validate(
    treebanks: options.Treebanks,
    run: Run,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    to: options.ReportFormat = None,
    surest_first: Annotated[
        bool, typer.Option("--surest-first", help="Begin with the findings whose annotation is least likely.")
    ] = False,
) -> None:
    """Report the rules that each annotated tree breaks, with a summary by rule."""
    run("validate", grammar, treebanks, to, surest_first=surest_first)
