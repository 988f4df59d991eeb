"""A corpus in another format, layout or script, without parsing it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats.writing import converted

from .corpus.job import FAILED, Batch, Job, Outcome


@dataclass(frozen=True)
class Converting(Job):
    format: str | None
    layout: str | None
    script: str | None

    def run(self, batch: Batch) -> Iterator[Outcome]:
        return (self.converted(sentence, number) for number, sentence in batch)

    def converted(self, sentence: Sentence, number: int) -> Outcome:
        own = replace(sentence, warnings=[])
        text = converted(own, self.format or own.format, number, self.layout, self.script)
        losses = tuple(map(own._placed, filter(None, [own.error, *own.warnings])))
        return Outcome("error" if losses else "ok", text, {FAILED: bool(losses)}, losses)
