"""The commands that parse a text: for its readings, their reasons, its doubts and its faults."""

import os
import sys
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.io.views.render import OUTPUT_FORMATS
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT

from . import options
from .corpus import Run
from .fix import FixingRun

OutputFormat = StrEnum("OutputFormat", OUTPUT_FORMATS)  # type: ignore[misc]
_PACKED, _LISTED = 100, 50


@dataclass
class Search:
    """The options that narrow a search."""

    pin: options.Pins = None
    forbid: options.Forbids = None
    timeout: options.Timeout = DEFAULT_TIMEOUT


def parse(
    source: options.Source,
    run: Run,
    search: Search,
    to: Annotated[OutputFormat | None, typer.Option(help="The output format: tree, unless given.")] = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    top: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="List the N best readings: 1 unless given; HTML has the plausible."),
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every reading, until the time limit.")] = False,
    plausible: Annotated[
        bool, typer.Option("--plausible", help="List the readings that a speaker could mean, with probabilities.")
    ] = False,
    strict: options.Strict = False,
    layout: options.LayoutOption = None,
) -> None:
    """List each sentence's readings, best first."""
    options.refuse_beside_all(everything, top, plausible)
    format = options.output_format(to, run.output, OutputFormat)
    plausible = plausible or (format == "html" and not (top or everything))
    view = {"top": top or (None if everything or plausible else 1), "plausible": plausible, "layout": layout}
    view["colour"] = run.output is None and sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    run("parse", grammar, source, format, strict=strict, **vars(search), **view)


def ambiguity(
    source: options.Source,
    run: Run,
    search: Search,
    to: options.ReportFormat = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    top: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Pack the N best readings, plausible or not.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Pack every reading, until the time limit.")] = False,
    plausible: Annotated[
        bool, typer.Option("--plausible", help=f"Pack the plausible ones, as text does unasked. JSON packs {_PACKED}.")
    ] = False,
    strict: options.Strict = False,
) -> None:
    """Show the arcs that the plausible readings share, and each open group's alternatives."""
    options.refuse_beside_all(everything, top, plausible)
    format = options.output_format(to, run.output, options.Report)
    packed = {"top": None if everything else top or _PACKED}
    packed["plausible"] = plausible or not (top or everything or format == "json")
    run("ambiguity", grammar, source, format, strict=strict, **vars(search), **packed)


def explain(
    source: options.Source,
    run: Run,
    search: Search,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    arc: Annotated[
        list[str] | None,
        typer.Option(
            "--why",
            "--why-not",
            metavar="D:LABEL:H",
            help="Say why this arc, or other pin, is in the best reading, or why not. Repeatable.",
        ),
    ] = None,
    show_equations: Annotated[
        bool, typer.Option("--equations", help="Print the constraints as 0-1 equations.")
    ] = False,
) -> None:
    """Show the steps to a sentence's best reading, why an arc is in or out, or why there is no parse."""
    asked = {"arcs": arc or (), "equations": show_equations}
    run("explain", grammar, source, "text", **vars(search), **asked)


def doubts(
    source: options.Source,
    run: Run,
    to: options.ReportFormat = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    top: Annotated[int | None, typer.Option(metavar="N", min=1, help=f"List N arcs: {_LISTED}, unless given.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every arc.")] = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Parse a corpus and list its arcs, the least sure first."""
    options.refuse_beside_all(everything, top)
    run("doubts", grammar, source, to, top=None if everything else top or _LISTED, timeout=timeout)


def proofread(
    source: options.Source,
    run: FixingRun,
    to: options.ReportFormat = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    with_doubts: Annotated[
        bool, typer.Option("--doubts", help="Also show what only the grammar or only the model suspects.")
    ] = False,
    ignore: Annotated[
        list[str] | None, typer.Option(metavar="WORD|RULE", help="Report nothing of this word or rule. Repeatable.")
    ] = None,
    ignore_file: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="A list of such words and rules. Repeatable.")
    ] = None,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Find slips of agreement, case and spelling, and offer repairs."""
    from paninian_asp.commands.proofread.ignoring import read_list

    spared = (*(ignore or ()), *(item for path in ignore_file or () for item in read_list(path)))
    run("proofread", grammar, source, to, doubts=with_doubts, ignore=spared, timeout=timeout)
