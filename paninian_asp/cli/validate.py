"""The `validate` command."""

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
        for sentence in bar.following(read_treebank(treebank, TagReader(parser._morphology))):
            verdict = validation.judge(sentence)
            sink.write(json_line(verdict.to_dict()) if to == "json" else str(verdict))
            bar.advance()
        sink.write("" if to == "json" else "".join(line + "\n" for line in validation.summary()))
    for line in validation.summary() if to == "json" else ():
        say(line)
    raise typer.Exit(int(validation.flagged > 0))
