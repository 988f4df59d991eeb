"""The commands that check a grammar, check a treebank, and run a grammar backwards."""

from collections import Counter
from functools import partial
from typing import Annotated

import typer

from ..errors import PaninianError
from ..grammar.loader import DEFAULT_GRAMMAR
from ..parser import Parser
from . import options
from .options import input_sentences, say


def check(
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    against: Annotated[
        str | None,
        typer.Option(metavar="OTHER", help="Say which sentences gained or lost readings since this grammar."),
    ] = None,
    cross: Annotated[bool, typer.Option("--cross", help="Run matching and the integer program beside clingo.")] = False,
    input: Annotated[
        str | None,
        typer.Option(
            "--input", "-i", metavar="FILE", help="Sentences for --against and --cross, in place of the examples."
        ),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    quiet: Annotated[bool, typer.Option("--quiet", "-q", help="Leave out the notes.")] = False,
    to: options.ReportFormat = options.Report.text,
) -> None:
    """Prove a grammar consistent, or say what is wrong, where, and how to mend it."""
    from ..check.findings import SEVERITIES
    from ..check.run import Check
    from ..views.render import json_line
    from ..views.text import plural, printable

    if input and not (against or cross):
        raise PaninianError("--input gives the sentences for --against or --cross; add one of them")
    run = Check(grammar, against, cross, partial(input_sentences, text=None, path=input) if input else None)
    findings = run.findings()
    for finding in findings:
        if not (quiet and finding.severity == "note"):
            print(json_line(finding.to_dict()) if to == "json" else printable(str(finding)) + "\n", end="", flush=True)
    counts = Counter(finding.severity for finding in findings)
    verdict = "is not consistent" if counts["error"] else "is consistent"
    for line in [*run.summary, f"{grammar} {verdict}: {', '.join(plural(counts[name], name) for name in SEVERITIES)}."]:
        say(line)
    raise typer.Exit(int(counts["error"] + strict * counts["warning"] > 0))


def validate(
    treebank: options.Treebank,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    output: options.OutputPath = None,
    to: options.ReportFormat = options.Report.text,
) -> None:
    """Report the rules that each annotated tree breaks, with a summary by rule."""
    from ..corpus.output import Output
    from ..treebank import read_treebank
    from ..verify.validate import Validation
    from ..views.render import json_line
    from .progress import progress

    validation = Validation(Parser(grammar))
    with Output(output) as sink, progress(str(treebank), hidden=sink.is_terminal) as bar:
        for sentence in bar.following(read_treebank(treebank)):
            verdict = validation.judge(sentence)
            sink.write(json_line(verdict.to_dict()) if to == "json" else str(verdict))
            bar.advance()
        sink.write("" if to == "json" else "".join(line + "\n" for line in validation.summary()))
    for line in validation.summary() if to == "json" else ():
        say(line)
    raise typer.Exit(int(validation.flagged > 0))


def generate(
    verb: Annotated[str, typer.Argument(metavar="VERB", help="A verb of the written lexicon.", show_default=False)],
    karakas: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="LABEL=WORD[:pl][:VIBHAKTI]...", help="The fillers, as in k1=rAma k2=Pala:pl.", show_default=False
        ),
    ] = None,
    tam: Annotated[
        list[str] | None,
        typer.Option("--tam", metavar="TAM", help="A TAM label, such as wA_hE or yA. Repeatable.", show_default=False),
    ] = None,
    negated: Annotated[bool, typer.Option("--negated", help="Negate the verb.")] = False,
    all_orders: Annotated[bool, typer.Option("--all-orders", help="Give every order that the grammar allows.")] = False,
    grammar: options.GrammarName = "hindi-core",
    to: options.ReportFormat = options.Report.text,
) -> None:
    """Make inflected sentences from a verb, a TAM and karakas."""
    from ..verify.generate import Generator
    from ..views.render import json_line
    from ..views.text import printable

    if not tam:
        raise PaninianError("give a TAM label, as in --tam wA_hE")
    parser = Parser(grammar)
    generator = Generator(parser._morphology, parser._frames)
    verb, fillers = options.as_typed(verb), generator.fillers(list(map(options.as_typed, karakas or ())))
    for label in map(options.as_typed, tam):
        for clause in generator.clauses(generator.verb(verb), label.split("_"), fillers, negated, all_orders):
            arcs = [{"dependent": word, "head": head, "label": name} for word, name, head in clause.arcs]
            print(
                json_line({"text": clause.text, "tam": label, "arcs": arcs})
                if to == "json"
                else printable(clause.text) + "\n",
                end="",
            )
