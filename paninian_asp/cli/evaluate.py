"""The `evaluate` command."""

from enum import StrEnum
from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT

from . import options
from .corpus import Run


class Track(StrEnum):
    groups = "groups"
    text = "text"


def evaluate(
    treebanks: options.Treebanks,
    run: Run,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    track: Annotated[Track, typer.Option(help="Parse from the gold tags and groups, or from raw text.")] = Track.groups,
    top: Annotated[
        int, typer.Option(metavar="K", min=1, help="Look for the gold tree among the K best readings.")
    ] = 10,
    pins: Annotated[
        bool, typer.Option("--pins", help="Also count the pins that an annotator needs to reach it.")
    ] = False,
    to: options.ReportFormat = None,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Score a grammar against a treebank: LAS, UAS, exact match, top K, labels and coverage."""
    run("evaluate", grammar, treebanks, to, track=track, top=top, pins=pins, timeout=timeout)
