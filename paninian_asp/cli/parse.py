"""The `parse` command."""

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
from ..parser import DEFAULT_TIMEOUT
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
    ud = "ud"
    html = "html"


def parse(
    text: options.Text = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    to: Annotated[OutputFormat, typer.Option(help="The output format.")] = OutputFormat.tree,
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
    from ..views.render import View
    from .progress import progress

    options.refuse_beside_all(everything, top, plausible)
    colour = output is None and sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    plausible = plausible or (to == "html" and not (top or everything))
    most = top or (None if everything or plausible else 1)
    view = View(to.value, most, layout and layout.value, colour, plausible)
    name = grammar if grammar in bundled_grammars() else str(find_folder(grammar))
    job = Job(name, view, strict, tuple(pin or ()), tuple(forbid or ()), options.limit(timeout))
    job.parser._pins(job.pin, job.forbid)
    sentences = input_sentences(job.parser, text, input, source, one_per_line, reflow)
    runner = runner_for(job, jobs, scheduler, in_process=bool(text))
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


def runner_for(job: "Job", jobs: int, scheduler: str | None, in_process: bool) -> "Runner":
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
