"""The commands that learn from a treebank and score against one."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..grammar.loader import DEFAULT_GRAMMAR
from ..parser import DEFAULT_TIMEOUT, Parser
from . import options


class Track(StrEnum):
    groups = "groups"
    text = "text"


def learn(
    treebanks: Annotated[
        list[Path], typer.Argument(metavar="TREEBANK...", help="CoNLL-X, CoNLL-U or SSF files with arcs.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The grammar folder to write.")],
    extends: Annotated[str | None, typer.Option(metavar="GRAMMAR", help="A written grammar to build on.")] = None,
    seed: Annotated[int, typer.Option(min=0, help="The same seed gives the same grammar.")] = 1,
    epochs: Annotated[
        int | None, typer.Option(min=0, help="Passes over the treebank; by its size, unless given. 0 trains no model.")
    ] = None,
) -> None:
    """Make a grammar from treebanks: words, groups, TAMs, frames and a preference model."""
    from ..learn.folder import learn_grammar

    learn_grammar(treebanks, output, extends, seed, epochs, options.say)


def evaluate(
    gold: options.Treebank,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    track: Annotated[Track, typer.Option(help="Parse from the gold tags and groups, or from raw text.")] = Track.groups,
    top: Annotated[
        int, typer.Option(metavar="K", min=1, help="Look for the gold tree among the K best readings.")
    ] = 10,
    pins: Annotated[
        bool, typer.Option("--pins", help="Also count the pins that an annotator needs to reach it.")
    ] = False,
    to: options.ReportFormat = options.Report.text,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Score a grammar against a treebank: LAS, UAS, exact match, top K, labels and coverage."""
    from ..learn.evaluate import Evaluation
    from ..treebank import read_treebank
    from ..views.render import json_line
    from .progress import progress

    evaluation = Evaluation(Parser(grammar), track == Track.text, top, pins, options.limit(timeout))
    with progress(str(gold)) as bar:
        for _ in evaluation.run(bar.following(evaluation.usable(read_treebank(gold), bar.say))):
            bar.advance()
    print(json_line(evaluation.figures()) if to == "json" else evaluation, end="")
