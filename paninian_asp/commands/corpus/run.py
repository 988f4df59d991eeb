"""A whole input through a job, to an output."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from paninian_asp.core.errors import PaninianError
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.loader import grammar_files
from paninian_asp.io.formats.given import Corpus
from paninian_asp.io.formats.ssf_document import Markup
from paninian_asp.io.output import Output
from paninian_asp.parsing.pipeline import BATCH

from . import checkpoint
from .job import UNREADABLE, Batch, Job, Outcome, Tally, batches
from .progress import Progress


@dataclass
class Run:
    """With no `output` it goes to stdout, and with no `jobs` the work is done in this process."""

    output: Path | None
    jobs: int
    scheduler: str | None
    resume: bool
    force: bool
    report: Callable[[str], None]
    has_bar: bool = False

    def __call__(self, job: Job, corpus: Corpus) -> Tally:
        corpus = corpus.begun()  # before --force discards anything
        sources = [*corpus.files, *job.sources, *map(str, grammar_files(job.pipeline.name))]
        with (
            Output(self.output, sources, self.resume, self.force, job.finishing) as output,
            Progress(corpus.files if self.has_bar else (), self.report) as progress,
        ):
            sentences, markup = _apart_from(output, corpus), Markup(job.format)
            digest, tally = self._resumed(job, sentences, output, markup) if output.saved else ("", Tally())
            try:
                outcomes = self.outcomes(job, sentences, tally.statuses.total() + 1, progress.say)
                for sentence, outcome in outcomes if tally.statuses else _revised(job, outcomes):
                    for message in (
                        *(sentence.placed(f"warning: {it}") for it in sentence.warnings),
                        *outcome.messages,
                    ):
                        if not (output.is_terminal and message in outcome.text):
                            progress.say(message)
                    progress.advance(sentence, makes_room=output.is_terminal and bool(outcome.text))
                    output.write(("" if tally.statuses else job.opening) + markup.add(sentence, outcome.text))
                    tally.add(outcome)
                    tally.counts[UNREADABLE] += bool(sentence.file and sentence.place and not sentence.place.line)
                    digest = checkpoint.chained(digest, sentence)
                    if tally.statuses.total() % BATCH == 0:
                        output.checkpoint(checkpoint.state(job, digest, tally))
            except (KeyboardInterrupt, PaninianError):
                if output.can_resume:
                    progress.say(f"{self.output} is untouched; run the same command with --resume to go on")
                raise
            closing = markup.close() + job.closing(tally)
            output.checkpoint(checkpoint.state(job, digest, tally))  # for an output that cannot be replaced just now
            output.write(closing)
        return tally

    def _resumed(self, job: Job, sentences: Iterator[Sentence], output: Output, markup: Markup) -> tuple[str, Tally]:
        """Skips the sentences that the output has."""
        saved = output.saved

        def skipped() -> Iterator[Sentence]:
            for sentence in islice(sentences, sum(saved["statuses"].values())):
                markup.add(sentence, "")
                yield sentence

        resumed = checkpoint.resumed(job, saved, skipped(), self.force)
        output.go_on()
        if saved["version"] == 1 and job.format == "dot" and "opened" not in saved:
            output.write(job.opening)  # the first release closed a graph at each sentence
        return resumed

    def outcomes(
        self, job: Job, sentences: Iterator[Sentence], first: int, say: Callable[[str], None]
    ) -> Iterator[tuple[Sentence, Outcome]]:
        sent: deque[Sentence] = deque()

        def noted() -> Iterator[Batch]:
            for batch in batches(enumerate(sentences, first)):
                sent.extend(sentence for _, sentence in batch)
                yield batch

        if self.scheduler:
            from .cluster import run_on_cluster

            outcomes = run_on_cluster(job, noted(), self.scheduler, say)
        elif self.jobs:
            from .pool import Pool

            _ = job.parses and job.pipeline.ranker  # loaded once, before any fork
            outcomes = Pool(job, self.jobs, say).run(noted())
        else:
            outcomes = (outcome for batch in noted() for outcome in job.run(batch))
        return ((sent.popleft(), outcome) for outcome in outcomes)


def _revised(job: Job, outcomes: Iterator[tuple[Sentence, Outcome]]) -> Iterator[tuple[Sentence, Outcome]]:
    if job.revision:
        first = list(islice(outcomes, BATCH))
        texts = [outcome.text for _, outcome in first]
        for (sentence, outcome), text in zip(first, job.revision(texts) if len(first) < BATCH else texts, strict=True):
            yield sentence, outcome._replace(text=text)
    yield from outcomes


def _apart_from(output: Output, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
    """A caller's own iterator shows which files it reads only as it goes."""
    file = ""
    for sentence in sentences:
        if sentence.file != file:
            output.refuse([file := sentence.file])
        yield sentence
