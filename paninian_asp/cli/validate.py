"""The `validate` command."""

from typing import Annotated

import typer

from ..grammar.loader import DEFAULT_GRAMMAR
from ..parser import Parser
from . import options
from .options import say


def validate(
    treebank: options.Treebank,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    output: options.OutputPath = None,
    to: options.ReportFormat = options.Report.text,
    surest_first: Annotated[
        bool, typer.Option("--surest-first", help="Begin with the findings whose annotation is least likely.")
    ] = False,
) -> None:
    """Report the rules that each annotated tree breaks, with a summary by rule."""
    from ..analysis.tags import TagReader
    from ..corpus.output import Output
    from ..treebank import read_treebank
    from ..validate import Validation
    from ..views.render import json_line
    from .progress import progress

    parser = Parser(grammar)
    validation = Validation(parser)
    with Output(output) as sink, progress(str(treebank), hidden=sink.is_terminal) as bar:
        sentences = bar.counting(read_treebank(treebank, TagReader(parser._morphology)))
        for verdict in validation.verdicts(sentences, surest_first):
            sink.write(json_line(verdict.to_dict()) if to == "json" else str(verdict))
        sink.write("" if to == "json" else "".join(line + "\n" for line in validation.summary()))
    for line in validation.summary() if to == "json" else ():
        say(line)
    raise typer.Exit(int(validation.flagged > 0))
