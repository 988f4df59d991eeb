"""A whole input through a job, to an output."""

import hashlib
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, fields
from itertools import islice

from ..errors import InputError
from ..parser import BATCH
from ..sentence import Sentence
from .job import Batch, Job, Outcome, batches
from .output import Output

Runner = Callable[[Iterable[Batch]], Iterator[Outcome]]
_FIRST_OPTIONS = {"grammar", "view", "format", "top", "layout", "colour", "strict", "pin", "forbid", "timeout"}


@dataclass
class Tally:
    statuses: Counter[str] = field(default_factory=Counter)
    unread: int = 0  # sentences with no reading

    def __str__(self) -> str:
        total = self.statuses.total()
        counts = ", ".join(f"{count:,} {status}" for status, count in self.statuses.most_common())
        return f"{total:,} sentence{'s' * (total != 1)}: {counts}"


def _options(job: Job) -> str:
    """What a checkpoint's digest starts from. Version 1 fixes this spelling, so a later option counts only when set."""
    view = job.view
    text = (
        f"Job(grammar={job.grammar!r}, view=View(format={str(view.format)!r}, top={view.top}, layout={view.layout!r}, "
        f"colour={view.colour}), strict={job.strict}, pin={job.pin}, forbid={job.forbid}, timeout={job.timeout})"
    )
    later = [
        f" {item.name}={getattr(options, item.name)}"
        for options in (job, view)
        for item in fields(options)
        if item.name not in _FIRST_OPTIONS and getattr(options, item.name) != item.default
    ]
    return text + "".join(sorted(later))


def _chained(digest: str, sentence: Sentence) -> str:
    return hashlib.sha1((digest + sentence.text).encode(errors="replace")).hexdigest()


def run_job(
    job: Job, sentences: Iterable[Sentence], runner: Runner, output: Output, on_outcome: Callable[[Outcome], None]
) -> Tally:
    """Where the output is being resumed, the sentences that it has are skipped."""
    saved, numbered = output.saved, enumerate(sentences, 1)
    tally = Tally(Counter(saved.get("statuses", {})), saved.get("unread", 0))
    digest = _options(job)
    for _, sentence in islice(numbered, tally.statuses.total()):
        digest = _chained(digest, sentence)
    if saved and digest != saved.get("digest"):
        raise InputError(
            "the input or the options differ from those of the unfinished run; start again without --resume"
        )
    if saved and job.view.format == "dot" and not saved.get("opened"):  # release 0.1 closed a graph at each sentence
        output.write(job.view.opening)
    digests: deque[str] = deque()

    def noted(digest: str) -> Iterator[tuple[int, Sentence]]:
        for number, sentence in numbered:
            digests.append(digest := _chained(digest, sentence))
            yield number, sentence

    for outcome in runner(batches(noted(digest))):
        output.write(outcome.text if tally.statuses else job.view.opening + outcome.text)
        tally.statuses[outcome.status] += 1
        tally.unread += not outcome.has_reading
        digest = digests.popleft()
        if tally.statuses.total() % BATCH == 0:
            output.checkpoint({"digest": digest, "statuses": tally.statuses, "unread": tally.unread, "opened": True})
        on_outcome(outcome)
    if not tally.statuses:
        raise InputError("the input has no sentences")
    output.write(job.view.closing)
    return tally
