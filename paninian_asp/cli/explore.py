"""The commands that show where readings differ, choose among them, and say why."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..errors import PaninianError
from ..grammar.loader import DEFAULT_GRAMMAR
from ..parser import DEFAULT_TIMEOUT, Parser
from . import options
from .options import input_sentences, limit, say

_PACKED = 100


class TreeFormat(StrEnum):
    conllu = "conllu"
    conll = "conll"
    ssf = "ssf"


def ambiguity(
    text: options.Text = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    to: options.ReportFormat = options.Report.text,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    top: Annotated[
        int | None, typer.Option(metavar="N", min=1, help=f"Pack the N best readings: {_PACKED}, unless given.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Pack every reading, until the time limit.")] = False,
    strict: options.Strict = False,
    pin: options.Pins = None,
    forbid: options.Forbids = None,
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Show the arcs that the readings share, and each open group's alternatives."""
    from ..corpus.output import Output
    from ..explore.ambiguity import Packed
    from ..views.render import json_line

    if everything and top:
        raise PaninianError("give either --top or --all, not both")
    parser, unread = Parser(grammar), False
    sentences = input_sentences(parser, text, input, source, one_per_line)
    with Output(output) as sink:
        for result in parser.parse_all(
            sentences, strict=strict, pin=pin or (), forbid=forbid or (), timeout=limit(timeout)
        ):
            packed = Packed(result, None if everything else top or _PACKED)
            sink.write(json_line(packed.to_dict()) if to == "json" else str(packed))
            unread = unread or not packed.readings
    raise typer.Exit(int(unread))


def explain(
    text: options.Text = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    arc: Annotated[
        list[str] | None,
        typer.Option(
            "--why",
            "--why-not",
            metavar="D:LABEL:H",
            help="Say why this arc is in the best reading, or why not. Repeatable.",
        ),
    ] = None,
    show_equations: Annotated[
        bool, typer.Option("--equations", help="Print the constraints as 0-1 equations.")
    ] = False,
    pin: options.Pins = None,
    forbid: options.Forbids = None,
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Show the steps to a sentence's best reading, why an arc is in or out, or why there is no parse."""
    from ..corpus.output import Output
    from ..explore.equations import equations
    from ..explore.reasons import about_arc
    from ..explore.steps import steps
    from ..views.text import printable

    parser, unread = Parser(grammar), False
    asked = parser._pins(arc or (), ())
    sentences = input_sentences(parser, text, input, source, one_per_line)
    with Output(output) as sink:
        for result in parser.parse_all(sentences, pin=pin or (), forbid=forbid or (), timeout=limit(timeout)):
            if result.status == "error":
                lines = [f"Error: {result.message}."]
            else:
                lines = [line for item in asked for line in about_arc(result, item)]
                lines += equations(result) if show_equations else () if asked else steps(result)
            shown = [result.text, *(part for line in lines for part in line.split("\n")), ""]
            sink.write("".join(printable(line) + "\n" for line in shown))
            unread = unread or result.best is None
    raise typer.Exit(int(unread))


def choose(
    text: Annotated[
        list[str] | None, typer.Argument(help="The text, unless --input is given.", show_default=False)
    ] = None,
    input: Annotated[str | None, typer.Option("--input", "-i", metavar="FILE", help="A text or treebank file.")] = None,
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
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Reach each sentence's tree by answering questions. The same command resumes."""
    from ..explore.annotation import Annotation
    from ..explore.saved import SavedChoices
    from ..views.render import View

    if not text and input in (None, "-"):
        raise PaninianError("choose reads your answers from stdin, so give a sentence, or a file with --input")
    choices = choices or (output and Path(f"{output}.choices.json"))
    if choices and not choices.parent.is_dir():
        raise PaninianError(f"{choices} cannot be written: there is no folder {choices.parent}")
    if replay and not (choices and choices.exists()):
        raise PaninianError("--replay needs saved choices: give the earlier --output, or --choices")
    if output and output.exists() and not (choices and choices.exists()):
        raise PaninianError(f"{output} exists and has no saved choices to resume from; give another --output")
    ending = output.suffix[1:] if output else ""
    view = View(to.value if to else ending if ending in tuple(TreeFormat) else TreeFormat.conllu.value)
    parser = Parser(grammar)
    annotation = Annotation(parser, view, output, SavedChoices(choices), limit(timeout), _ask, _tell)
    finished, total = annotation.run(input_sentences(parser, text, input, source, one_per_line), replay)
    say(f"{finished} of {total} sentences have a tree" + f" in {output}" * bool(output and finished))
    raise typer.Exit(int(annotation.broken > 0 if replay else finished < total))


def _tell(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def _ask(prompt: str) -> str:
    print(prompt, end="", file=sys.stderr, flush=True)
    if not (reply := sys.stdin.buffer.readline()):
        raise EOFError
    return reply.decode(errors="replace")
