"""The `choose` command."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from paninian_asp import Parser
from paninian_asp.core.errors import PaninianError
from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.io.formats.writing import TREEBANK_FORMATS
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT

from . import options
from .options import say

TreeFormat = StrEnum("TreeFormat", TREEBANK_FORMATS)  # type: ignore[misc]


def choose(
    source: options.Source,
    output: options.OutputPath = None,
    to: Annotated[
        TreeFormat | None, typer.Option(help="The trees' format: by the ending of --output, else conllu.")
    ] = None,
    choices: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The saved choices: OUTPUT.choices.json, unless given.")
    ] = None,
    replay: Annotated[
        bool,
        typer.Option("--replay", help="Ask nothing: write the saved trees, and say which the grammar now refuses."),
    ] = False,
    everything: Annotated[bool, typer.Option("--all", help="Ask about the best readings, plausible or not.")] = False,
    doubtful_first: Annotated[
        bool, typer.Option("--doubtful-first", help="Begin with the sentences that have the least sure arcs.")
    ] = False,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Reach each sentence's tree by answering questions. The same command resumes."""
    if not (source.text or source.input) or "-" in source.files:
        raise PaninianError("choose reads your answers from stdin, so give a sentence, or a file with --input")
    parser, objections = Parser(grammar), []

    def object_to(remark: str) -> None:
        objections.append(remark)
        _tell(remark)

    finished, total = parser.choose(
        source.sentences(parser),
        output,
        to and to.value,
        choices=choices,
        replay=replay,
        plausible=not everything,
        doubtful_first=doubtful_first,
        timeout=timeout,
        ask=_ask,
        tell=_tell,
        report=object_to,
    )
    say(f"{finished} of {total} sentences have a tree" + f" in {output}" * bool(output and finished))
    raise typer.Exit(int(bool(objections) if replay else finished < total))


def _tell(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def _ask(prompt: str) -> str:
    print(prompt, end="", file=sys.stderr, flush=True)
    if not (reply := sys.stdin.buffer.readline()):
        raise EOFError
    return reply.decode(errors="replace")
