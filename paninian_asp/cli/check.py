"""The `check` command."""

from collections import Counter
from pathlib import Path
from typing import Annotated, Any

import typer

from paninian_asp import Parser
from paninian_asp.grammar.loader import DEFAULT_GRAMMAR

from . import options
from .options import say


def check(
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    against: Annotated[
        str | None,
        typer.Option(metavar="OTHER", help="Find the smallest sentences that this grammar reads otherwise."),
    ] = None,
    witnesses: Annotated[
        bool, typer.Option("--witnesses", help="List the smallest sentence that uses, or breaks, each rule.")
    ] = False,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the witnesses to this file, as examples."),
    ] = None,
    jobs: Annotated[int, typer.Option("--jobs", "-j", metavar="N", min=1, help="Worker processes.")] = 1,
    cross: Annotated[bool, typer.Option("--cross", help="Run matching and the integer program beside clingo.")] = False,
    input: Annotated[
        list[str] | None,
        typer.Option(
            "--input", "-i", metavar="FILE", help="Sentences for --against and --cross, in place of the examples."
        ),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    quiet: Annotated[bool, typer.Option("--quiet", "-q", help="Leave out the notes.")] = False,
    to: options.ReportFormat = None,
) -> None:
    """Prove a grammar consistent, or say what is wrong, where, and how to mend it."""
    from paninian_asp.commands.check.findings import SEVERITIES
    from paninian_asp.io.views.render import json_line
    from paninian_asp.io.views.text import plural, printable

    summary: list[str] = []
    text: Any = [Path(name) for name in input] if input else None
    findings = Parser.check_grammar(
        grammar,
        against=against,
        cross=cross,
        text=text,
        witnesses=witnesses,
        output=output,
        jobs=jobs,
        progress=True,
        report=summary.append,
    )
    for finding in findings:
        if not (quiet and finding.severity == "note") or (witnesses and finding.kind == "witness"):
            print(json_line(finding.to_dict()) if to == "json" else printable(str(finding)) + "\n", end="", flush=True)
    counts = Counter(finding.severity for finding in findings)
    verdict = "is not consistent" if counts["error"] else "is consistent"
    for line in [*summary, f"{grammar} {verdict}: {', '.join(plural(counts[name], name) for name in SEVERITIES)}."]:
        say(line)
    raise typer.Exit(int(counts["error"] + strict * counts["warning"] > 0))
