"""The `evaluate` command."""

from enum import StrEnum
from typing import Annotated

import typer

from ..api import Parser
from ..grammar.loader import DEFAULT_GRAMMAR
from ..parser import DEFAULT_TIMEOUT
from . import options


class Track(StrEnum):
    groups = "groups"
    text = "text"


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
    from ..evaluate import table
    from ..views.render import json_line
    from .progress import progress

    parser = Parser(grammar)
    with progress(str(gold)) as bar:
        trees = bar.counting(parser._trees(gold))
        figures = parser.evaluate(
            trees, track=track.value, top=top, pins=pins, timeout=options.limit(timeout), report=bar.say
        )
    print(json_line(figures) if to == "json" else table(figures), end="")
