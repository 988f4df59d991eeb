"""The `forms` command."""

from typing import Annotated

import typer

from paninian_asp import Parser

from . import options


def forms(
    word: Annotated[
        str, typer.Argument(metavar="WORD", help="A lemma or any of its forms, also in WX.", show_default=False)
    ],
    grammar: options.GrammarName = "hindi-core",
    to: options.ReportFormat = options.Report.text,
) -> None:
    """Print the table of a word's forms."""
    from paninian_asp.io.views.render import json_line

    tables = Parser(grammar).forms(options.as_typed(word))
    if to == "json":
        print(*(json_line(table.to_dict()) for table in tables), sep="", end="")
    else:
        print(*tables, sep="\n\n")
