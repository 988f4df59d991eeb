"""A corpus in another format, layout or script, without parsing it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import ClassVar

from paninian_asp.core.errors import require
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats.writing import LAYOUTS, TREEBANK_FORMATS, converted
from paninian_asp.text.scripts import SCRIPTS
from paninian_asp.text.wx import WX

from .corpus.job import FAILED, Batch, Job, Outcome


@dataclass(frozen=True)
class Converting(Job):
    """With no format, each sentence stays in its own."""

    formats: ClassVar = ("text", *TREEBANK_FORMATS)
    layout: str | None = None
    script: str | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        require("script", self.script, [*SCRIPTS, WX])
        require("layout", self.layout, LAYOUTS)

    def run(self, batch: Batch) -> Iterator[Outcome]:
        return (self.converted(sentence, number) for number, sentence in batch)

    def converted(self, sentence: Sentence, number: int) -> Outcome:
        own = replace(sentence, warnings=[])
        text = converted(own, self.format or own.format, number, self.layout, self.script)
        losses = tuple(map(own.placed, filter(None, [own.error, *own.warnings])))
        return Outcome("error" if losses else "ok", text, {FAILED: bool(losses)}, losses)
