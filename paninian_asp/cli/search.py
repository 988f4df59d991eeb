"""The command that asks a corpus who did what."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.io.views.hits import COUNTED_BY
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT

from . import options
from .corpus import Run

OutputFormat = StrEnum("OutputFormat", ["text", "json", "csv"])


def search(
    source: options.Source,
    run: Run,
    verb: Annotated[
        list[str] | None, typer.Option(metavar="LEMMA", help="The action is this. Repeat it for any of several.")
    ] = None,
    karaka: Annotated[
        list[str] | None,
        typer.Option(metavar="LABEL[:VIBHAKTI][=LEMMA]", help="It has such a karaka; * is any label. Repeatable."),
    ] = None,
    without: Annotated[
        list[str] | None, typer.Option(metavar="LABEL", help="It has no karaka with this label. Repeatable.")
    ] = None,
    order: Annotated[str, typer.Option(metavar="k2,k1,verb", help="It has these, in this order.")] = "",
    rule: Annotated[
        Path | None, typer.Option(metavar="FILE.lp", help="Your own rules derive hit(Verb) for it.")
    ] = None,
    min_probability: Annotated[
        float, typer.Option(metavar="P", min=0, max=1, help="Leave out the hits that are less likely than this.")
    ] = 0,
    count_by: Annotated[
        list[str] | None,
        typer.Option(metavar="A,B", help=f"Give a table of counts, by any of {', '.join(COUNTED_BY)}."),
    ] = None,
    to: Annotated[OutputFormat | None, typer.Option(help="The output format: text, unless given.")] = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Find or count who did what in a corpus. Trees are taken as they stand, and plain text is parsed."""
    query = {"verb": verb, "karaka": karaka, "without": without, "order": order, "rule": rule}
    run("search", grammar, source, to, **query, min_probability=min_probability, count_by=count_by, timeout=timeout)
