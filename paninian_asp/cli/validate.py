"""The `validate` command."""

from typing import Annotated

import typer

from paninian_asp.api import Parser
from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.io.formats.files import listed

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
    from paninian_asp.commands.validate import Validating, summary

    format, files = options.output_format(to, run.output, options.Report), listed(treebanks)
    parser = Parser(grammar)
    job = Validating(parser, format, surest_first)
    run(job, files, parser._trees(files), lambda tally: summary(tally) if format == "json" else ())
