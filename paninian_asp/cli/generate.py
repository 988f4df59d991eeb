"""The `generate` command."""

from typing import Annotated

import typer

from paninian_asp import Parser

from . import options


def generate(
    verb: Annotated[str, typer.Argument(metavar="VERB", help="A verb of the written lexicon.", show_default=False)],
    karakas: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="LABEL=WORD[:FEATURE][:VIBHAKTI]...",
            help="The fillers, as in k1=rAma k2=Pala:pl or k2=Pala:number=pl.",
            show_default=False,
        ),
    ] = None,
    tam: Annotated[
        list[str] | None,
        typer.Option(
            "--tam",
            metavar="TAM",
            help="A TAM label. Without it, the grammar's are listed. Repeatable.",
            show_default=False,
        ),
    ] = None,
    negated: Annotated[bool, typer.Option("--negated", help="Negate the verb.")] = False,
    all_orders: Annotated[bool, typer.Option("--all-orders", help="Give every order that the grammar allows.")] = False,
    grammar: options.GrammarName = "hindi-core",
    to: options.ReportFormat = options.Report.text,
) -> None:
    """Make inflected sentences from a verb, a TAM and karakas."""
    from paninian_asp.io.views.render import json_line
    from paninian_asp.io.views.text import printable

    parser = Parser(grammar)
    verb, fillers = options.as_typed(verb), list(map(options.as_typed, karakas or ()))
    for label in map(options.as_typed, tam or [""]):
        for clause in parser.generate(verb, fillers, label, negated=negated, all_orders=all_orders):
            arcs = [{"dependent": word, "head": head, "label": name} for word, name, head in clause.arcs]
            print(
                json_line({"text": clause.text, "tam": label, "arcs": arcs})
                if to == "json"
                else printable(clause.text) + "\n",
                end="",
            )
