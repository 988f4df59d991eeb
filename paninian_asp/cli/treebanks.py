"""The commands that take trees as they stand: to judge them, to score against them, or to convert them."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.io.formats.writing import TREEBANK_FORMATS
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT
from paninian_asp.text.scripts import SCRIPTS
from paninian_asp.text.wx import WX

from . import options
from .corpus import Run

Track = StrEnum("Track", ["groups", "text"])
Script = StrEnum("Script", [*SCRIPTS, WX])  # type: ignore[misc]
OutputFormat = StrEnum("OutputFormat", ["text", *TREEBANK_FORMATS])  # type: ignore[misc]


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


def convert(
    source: options.Source,
    run: Run,
    to: Annotated[OutputFormat | None, typer.Option(help="The output format; the input's, unless given.")] = None,
    script: Annotated[Script | None, typer.Option(help="Transliterate to this script.")] = None,
    layout: options.LayoutOption = None,
    grammar: options.GrammarName = "hindi-core",
) -> None:
    """Change a file's format, layout or script without parsing. The grammar splits text and reads tags."""
    files = replace(source, text=None, input=(source.input or []) + (source.text or []))  # it takes no typed text
    run("convert", grammar, files, to, script=script, layout=layout)
