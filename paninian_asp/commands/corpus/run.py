"""A whole input through a job, to an output."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from paninian_asp.core.errors import InputError
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats.ssf_document import Markup
from paninian_asp.io.output import Output
from paninian_asp.parsing.pipeline import BATCH

from . import checkpoint
from .job import Batch, Job, Outcome, Parsing, Tally, batches

Runner = Callable[[Iterable[Batch]], Iterator[Outcome]]
UNREADABLE = "unreadable"  # the count of files that could not be read


def runner_for(job: Job, jobs: int, scheduler: str | None, report: Callable[[str], None]) -> Runner:
    """With no jobs, the work is done in this process."""
    if scheduler:
        from .cluster import run_on_cluster

        return lambda batches: run_on_cluster(job, batches, scheduler, report)
    if not jobs:
        return lambda batches: (outcome for batch in batches for outcome in job.run(batch))
    from .pool import Pool

    return Pool(job, jobs, report).run


def run_job(
    job: Job,
    sentences: Iterable[Sentence],
    runner: Runner,
    output: Output,
    on_outcome: Callable[[Sentence, Outcome], None],
) -> Tally:
    """Where the output is being resumed, the sentences that it has are skipped."""
    saved, waiting, digest, tally = output.saved, _apart_from(output, sentences), "", Tally()
    markup = Markup(getattr(job, "format", "text"))

    def skipped() -> Iterator[Sentence]:
        for sentence in islice(waiting, sum(saved["statuses"].values())):
            markup.add(sentence, "")
            yield sentence

    if saved:
        digest, tally = checkpoint.resumed(job, saved, skipped(), output.force)
        output.go_on()
        # The first release closed a graph at each sentence.
        if saved["version"] == 1 and isinstance(job, Parsing) and job.view.format == "dot" and "opened" not in saved:
            output.write(job.opening)
    sent: deque[Sentence] = deque()

    def noted() -> Iterator[Sentence]:
        for sentence in waiting:
            sent.append(sentence)
            yield sentence

    for outcome in runner(batches(enumerate(noted(), tally.statuses.total() + 1))):
        sentence = sent.popleft()
        on_outcome(sentence, outcome)
        output.write(("" if tally.statuses else job.opening) + markup.add(sentence, outcome.text))
        tally.add(outcome)
        tally.counts[UNREADABLE] += bool(sentence.file and sentence.place and not sentence.place.line)
        digest = checkpoint.chained(digest, sentence)
        if tally.statuses.total() % BATCH == 0:
            output.checkpoint(checkpoint.state(job, digest, tally))
    if not tally.statuses:
        raise InputError("the input has no sentences")
    closing = markup.close() + job.closing(tally)
    output.checkpoint(checkpoint.state(job, digest, tally))  # for an output that cannot be replaced just now
    output.write(closing)
    return tally


def _apart_from(output: Output, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
    """A caller's own iterator shows which files it reads only as it goes."""
    file = ""
    for sentence in sentences:
        if sentence.file != file:
            output.refuse([file := sentence.file])
        yield sentence
