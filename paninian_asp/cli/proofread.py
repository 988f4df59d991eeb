"""The `proofread` command."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError
from ..grammar.loader import DEFAULT_GRAMMAR, bundled_grammars, find_folder
from ..parser import DEFAULT_TIMEOUT
from . import options
from .options import input_sentences, say
from .parse import runner_for

if TYPE_CHECKING:
    from ..corpus.job import Batch, Outcome


def proofread(
    text: options.Text = None,
    input: options.Input = None,
    output: options.OutputPath = None,
    to: options.ReportFormat = options.Report.text,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    source: options.From = None,
    one_per_line: options.OnePerLine = False,
    reflow: options.Reflow = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
    jobs: Annotated[int, typer.Option("--jobs", "-j", metavar="N", min=1, help="Worker processes.")] = 1,
) -> None:
    """Find faults of agreement and case, and offer repairs."""
    from ..corpus.job import Job
    from ..corpus.output import Output
    from ..corpus.run import run_job
    from ..proofread import FaultView
    from ..views.text import plural
    from .progress import progress

    name = grammar if grammar in bundled_grammars() else str(find_folder(grammar))
    job = Job(name, FaultView(to.value), timeout=options.limit(timeout))
    sentences = input_sentences(job.parser, text, input, source, one_per_line, reflow)
    runner, faulty = runner_for(job, jobs, None, in_process=bool(text)), 0
    with Output(output, False) as sink, progress(input, hidden=bool(text)) as bar:

        def on_outcome(outcome: "Outcome") -> None:
            nonlocal faulty
            faulty += bool(outcome.text)
            if not outcome.has_reading:
                bar.say(f"not checked: {outcome.message}")
            bar.advance()

        def below_the_faults(batches: "Iterable[Batch]") -> "Iterator[Outcome]":
            for outcome in runner(batches):
                if outcome.text and sink.is_terminal:
                    bar.clear()
                yield outcome

        tally = run_job(job, bar.following(sentences), below_the_faults, sink, on_outcome)
    checked = tally.statuses.total() - tally.unread
    if not checked:
        raise InputError("no sentence could be checked")
    unchecked = f"; {tally.unread:,} more could not be checked" if tally.unread else ""
    say(f"{f'Faults in {faulty:,} of' if faulty else 'No fault in'} {plural(checked, 'sentence')}{unchecked}.")
    raise typer.Exit(int(faulty > 0))
