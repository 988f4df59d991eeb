"""What every command over a corpus shares: its workers, its output and its progress bar."""

import gc
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

import typer

from paninian_asp.core.errors import PaninianError
from paninian_asp.grammar.loader import grammar_files

from . import options

if TYPE_CHECKING:
    from paninian_asp.commands.corpus.job import Job, Outcome, Tally
    from paninian_asp.core.sentence import Sentence


@dataclass
class Run:
    """The options that say where and how to work."""

    output: options.OutputPath = None
    jobs: Annotated[int, typer.Option("--jobs", "-j", metavar="N", min=1, help="Worker processes.")] = 1
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask scheduler's workers.")] = (
        None
    )
    resume: Annotated[bool, typer.Option("--resume", help="Go on with an interrupted run to the same --output.")] = (
        False
    )
    force: Annotated[
        bool, typer.Option("--force", help="Discard an interrupted run; with --resume, go on under a changed grammar.")
    ] = False

    def __call__(
        self,
        job: "Job",
        files: Sequence[str],
        sentences: "Iterable[Sentence]",
        summary: "Callable[[Tally], Iterable[str]]" = lambda tally: (),
    ) -> None:
        """Ends the command. With no `files`, the text was typed, and needs no workers."""
        from paninian_asp.commands.corpus.job import FAILED
        from paninian_asp.commands.corpus.progress import progress
        from paninian_asp.commands.corpus.run import UNREADABLE, run_job, runner_for
        from paninian_asp.io.output import Output

        job.parser._pins(job.pin, job.forbid)  # a wrong arc is reported before any input is read
        sources = [*files, *map(str, grammar_files(job.parser._name))]
        with (
            Output(self.output, sources, self.resume, self.force, job.finishing) as sink,
            progress(files, hidden=not files) as bar,
        ):
            _ = self.scheduler or job.parser._ranker  # loaded once, before any fork
            gc.freeze()  # the lexicon is no garbage, and collecting would copy it into every worker

            def on_outcome(sentence: "Sentence", outcome: "Outcome") -> None:
                for message in (*(sentence._placed(f"warning: {own}") for own in sentence.warnings), *outcome.messages):
                    if not (sink.is_terminal and message in outcome.text):
                        bar.say(message)
                bar.advance(sentence, makes_room=sink.is_terminal and bool(outcome.text))

            runner = runner_for(job, self.jobs if files else 0, self.scheduler, bar.say)
            try:
                tally = run_job(job, sentences, runner, sink, on_outcome)
            except (KeyboardInterrupt, PaninianError) as stop:
                if sink.can_resume and "unfinished run" not in str(stop):
                    bar.say(f"{self.output} is untouched; run the same command with --resume to go on")
                raise
        for line in summary(tally):
            options.say(line)
        raise typer.Exit(2 if tally.counts[UNREADABLE] else int(tally.counts[FAILED] > 0))
