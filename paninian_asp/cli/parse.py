"""The commands that take sentences through the parser or between formats."""

import gc
import os
import sys
from collections.abc import Iterable, Iterator
from enum import StrEnum
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import PaninianError
from ..grammar.loader import DEFAULT_GRAMMAR, bundled_grammars, find_folder
from ..parser import DEFAULT_TIMEOUT, Parser
from . import options
from .options import input_sentences, say

if TYPE_CHECKING:
    from ..corpus.job import Batch, Job, Outcome
    from ..corpus.run import Runner


class OutputFormat(StrEnum):
    tree = "tree"
    json = "json"
    conllu = "conllu"
    conll = "conll"
    ssf = "ssf"
    brackets = "brackets"
    dot = "dot"
    html = "html"


class Script(StrEnum):
    devanagari = "devanagari"
    wx = "wx"


def parse(
    text: options.Text = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    to: Annotated[OutputFormat, typer.Option(help="The output format.")] = OutputFormat.tree,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    top: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="List the N best readings: 1, or 20 in HTML, unless given.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every reading, until the time limit.")] = False,
    strict: options.Strict = False,
    pin: options.Pins = None,
    forbid: options.Forbids = None,
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    reflow: options.Reflow = False,
    layout: options.LayoutOption = None,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
    jobs: Annotated[int, typer.Option("--jobs", "-j", metavar="N", min=1, help="Worker processes.")] = 1,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask scheduler's workers.")
    ] = None,
    resume: Annotated[
        bool, typer.Option("--resume", help="Go on with an interrupted run to the same --output.")
    ] = False,
) -> None:
    """List each sentence's readings, best first."""
    from ..corpus.job import Job
    from ..corpus.output import Output
    from ..corpus.run import run_job
    from ..views.html import PAGE_READINGS
    from ..views.render import View
    from .progress import progress

    if everything and top:
        raise PaninianError("give either --top or --all, not both")
    colour = output is None and sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    view = View(
        to.value, None if everything else top or (PAGE_READINGS if to == "html" else 1), layout and layout.value, colour
    )
    name = grammar if grammar in bundled_grammars() else str(find_folder(grammar))
    job = Job(name, view, strict, tuple(pin or ()), tuple(forbid or ()), options.limit(timeout))
    job.parser._pins(job.pin, job.forbid)
    sentences = input_sentences(job.parser, text, input, source, one_per_line, reflow)
    runner = _runner(job, jobs, scheduler, in_process=bool(text))
    with Output(output, resume) as sink, progress(input, hidden=bool(text) or sink.is_terminal) as bar:

        def on_outcome(outcome: "Outcome") -> None:
            if outcome.status == "error" and not (to == "tree" and sink.is_terminal):
                bar.say(outcome.message)
            bar.advance()

        try:
            tally = run_job(job, bar.following(sentences), runner, sink, on_outcome)
        except (KeyboardInterrupt, PaninianError):
            if sink.can_resume:
                bar.say(f"{output} is untouched; run the same command with --resume to go on")
            raise
    if not text or tally.statuses.total() > 1:
        say(str(tally))
    raise typer.Exit(int(tally.unread > 0))


def _runner(job: "Job", jobs: int, scheduler: str | None, in_process: bool) -> "Runner":
    if scheduler:
        from ..corpus.cluster import run_on_cluster

        return partial(run_on_cluster, job, address=scheduler, report=say)
    _ = job.parser._ranker  # loaded once, before any fork
    gc.freeze()  # the lexicon is no garbage, and collecting would copy it into every worker
    if in_process:

        def run_here(batches: "Iterable[Batch]") -> "Iterator[Outcome]":
            return (outcome for batch in batches for outcome in job.run(batch))

        return run_here
    from ..corpus.pool import Pool

    return Pool(job, jobs, say).run


def facts(
    text: options.Text = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    pin: options.Pins = None,
    forbid: options.Forbids = None,
    relaxed: Annotated[bool, typer.Option("--relaxed", help="Minimise violations instead of forbidding them.")] = False,
    ranked: Annotated[
        bool, typer.Option("--ranked", help="Add the costs, so that clingo finds the best reading.")
    ] = False,
) -> None:
    """Print one sentence's logic program. `clingo 0 --project` lists its readings."""
    from ..corpus.output import Output

    parser = Parser(grammar)
    sentences = input_sentences(parser, text, input)
    result = parser.parse(next(sentences), pin=pin or (), forbid=forbid or ())
    if next(sentences, None):
        raise PaninianError("facts takes one sentence, and the input has more")
    with Output(output) as sink:
        sink.write(result.program(relaxed=relaxed, ranked=ranked))


def convert(
    file: Annotated[
        str | None, typer.Argument(metavar="FILE", help="The file; the same as --input.", show_default=False)
    ] = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    to: Annotated[
        options.InputFormat | None, typer.Option(help="The output format; the input's, unless given.")
    ] = None,
    script: Annotated[Script | None, typer.Option(help="Transliterate to this script.")] = None,
    layout: options.LayoutOption = None,
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    reflow: options.Reflow = False,
    grammar: options.GrammarName = "hindi-core",
) -> None:
    """Change a file's format, layout or script without parsing. The grammar only splits plain text."""
    from ..corpus.output import Output
    from ..formats.writing import in_script, write_sentence

    if file and input:
        raise PaninianError("give the file once")
    faults = 0
    with Output(output) as sink:
        for number, sentence in enumerate(
            input_sentences(Parser(grammar), None, file or input, source, one_per_line, reflow), 1
        ):
            if sentence.error:
                faults += 1
                say(f"{sentence.place}: {sentence.error}")
            spelt = in_script(sentence, script.value) if script else sentence
            sink.write(write_sentence(spelt, to.value if to else sentence.format, number, layout and layout.value))
    raise typer.Exit(int(faults > 0))
