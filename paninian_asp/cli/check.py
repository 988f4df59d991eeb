"""The `check` command."""

from collections import Counter
from typing import Annotated

import typer

from paninian_asp.core.errors import PaninianError
from paninian_asp.grammar.loader import DEFAULT_GRAMMAR

from . import options
from .options import Source, say


def check(
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    against: Annotated[
        str | None,
        typer.Option(metavar="OTHER", help="Say which sentences gained or lost readings since this grammar."),
    ] = None,
    cross: Annotated[bool, typer.Option("--cross", help="Run matching and the integer program beside clingo.")] = False,
    input: Annotated[
        list[str] | None,
        typer.Option(
            "--input", "-i", metavar="FILE", help="Sentences for --against and --cross, in place of the examples."
        ),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    quiet: Annotated[bool, typer.Option("--quiet", "-q", help="Leave out the notes.")] = False,
    to: options.ReportFormat = options.Report.text,
) -> None:
    """Prove a grammar consistent, or say what is wrong, where, and how to mend it."""
    from paninian_asp.commands.check.findings import SEVERITIES
    from paninian_asp.commands.check.run import Check
    from paninian_asp.io.views.render import json_line
    from paninian_asp.io.views.text import plural, printable

    if input and not (against or cross):
        raise PaninianError("--input gives the sentences for --against or --cross; add one of them")
    run = Check(grammar, against, cross, Source(input=input).sentences if input else None)
    findings = run.findings()
    for finding in findings:
        if not (quiet and finding.severity == "note"):
            print(json_line(finding.to_dict()) if to == "json" else printable(str(finding)) + "\n", end="", flush=True)
    counts = Counter(finding.severity for finding in findings)
    verdict = "is not consistent" if counts["error"] else "is consistent"
    for line in [*run.summary, f"{grammar} {verdict}: {', '.join(plural(counts[name], name) for name in SEVERITIES)}."]:
        say(line)
    raise typer.Exit(int(counts["error"] + strict * counts["warning"] > 0))
