"""A search over a corpus, with its report."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import ClassVar

from paninian_asp.core.errors import InputError, require
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.output import Finishing
from paninian_asp.io.views import spreadsheet
from paninian_asp.io.views.hits import COUNTED_BY, Cited, Hit
from paninian_asp.io.views.render import json_line
from paninian_asp.io.views.text import plural
from paninian_asp.parsing.solve.clock import OutOfTimeError

from ..corpus.job import FAILED, UNREADABLE, Batch, Job, Outcome, Tally, batches
from . import counts, terms
from .flags import Flags
from .readings import readings
from .rule import Rule

_HITS, _UNWEIGHED, _BELOW = "hits", "with no probability", "below the floor"
_SEEN, _NEAR = "seen {}", "near {} "  # among a run's counts, with the number of a term


@dataclass(frozen=True)
class Searching(Job):
    formats: ClassVar = ("text", "json", "csv")
    parses: ClassVar = False
    verb: tuple[str, ...] = ()
    karaka: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    order: str = ""
    rule: str = ""
    min_probability: float = 0
    count_by: tuple[str, ...] = ()
    rule_text: str = ""  # so that a run is not resumed under another

    def __post_init__(self) -> None:
        super().__post_init__()
        own = vars(self)
        own |= {name: _listed(own[name]) for name in ("verb", "karaka", "without", "order", "count_by")}
        own |= {"order": ",".join(self.order), "rule": str(self.rule or "")}
        own["count_by"] = tuple(dict.fromkeys(",".join(self.count_by).replace(",", " ").split()))
        for name in self.count_by:
            require("thing to count by", name, COUNTED_BY)
        if not 0 <= self.min_probability <= 1:
            raise InputError(f"a probability is from 0 to 1, and {self.min_probability} is not")
        _ = self._terms  # a wrong query is reported before any input is read
        own["rule_text"] = self._rule.text if self._rule else ""

    @cached_property
    def _flags(self) -> Flags:
        return Flags(self.pipeline, self.verb, self.karaka, self.without, self.order)

    @cached_property
    def _rule(self) -> Rule | None:
        return Rule(self.pipeline, Path(self.rule)) if self.rule else None

    @cached_property
    def _terms(self) -> list[terms.Term]:
        return [*self._flags.terms, *(self._rule.terms if self._rule else ())]

    @property
    def sources(self) -> list[str]:
        return [self.rule] * bool(self.rule)

    @property
    def opening(self) -> str:
        return spreadsheet.header() * (self.format == "csv" and not self.count_by)

    @property
    def finishing(self) -> Finishing | None:
        return partial(counts.table, self.count_by, self.format, self.written_frames) if self.count_by else None

    @property
    def written_frames(self) -> str:
        """Of the query's verbs, where the counts can be laid beside them."""
        actions = [key for term in self._terms if term.sort == terms.ACTION for key in term.keys]
        return counts.written_frames(self.pipeline, actions) if {"label", "frame"} & set(self.count_by) else ""

    def exit_status(self, tally: Tally) -> int:
        is_unread = tally.counts[UNREADABLE] or tally.counts[FAILED] == tally.statuses.total()
        return 2 if is_unread else int(not tally.counts[_HITS])

    def run(self, batch: Batch) -> Iterator[Outcome]:
        return (outcome._replace(text=self._text(hits)) for hits, outcome in self.searched(batch))

    def hits(self, sentences: Iterable[Sentence], report: Callable[[str], None]) -> Iterator[Hit]:
        """Found in this process."""
        tally = Tally()
        for hits, outcome in (own for batch in batches(enumerate(sentences, 1)) for own in self.searched(batch)):
            for message in outcome.messages:
                report(message)
            tally.add(outcome)
            yield from hits
        for message in self._advice(tally):
            report(message)

    def _text(self, hits: list[Hit]) -> str:
        if self.count_by:
            return counts.counted(hits, self.count_by)
        if self.format == "csv":
            return "".join(spreadsheet.karaka_rows(hit, even_without=True) for hit in hits)
        return "".join(json_line(hit.to_dict()) if self.format == "json" else str(hit) for hit in hits)

    def searched(self, batch: Batch) -> Iterator[tuple[list[Hit], Outcome]]:
        read = readings(self.pipeline, [sentence for _, sentence in batch], self.timeout)
        sentences = [
            own if isinstance(own, str) else Cited(own[0], number, own[1], self.pipeline.frames, self.pipeline.grammar)
            for (number, _), own in zip(batch, read, strict=True)
        ]
        every = {own: list(own.hits()) for own in sentences if isinstance(own, Cited)}
        flagged = dict(zip(every, self._flags.kept(list(every.items())), strict=True))
        for own in sentences:
            yield _left_out(own) if isinstance(own, str) else self._kept(own, every[own], flagged[own])

    def _kept(self, cited: Cited, every: list[Hit], flagged: list[Hit]) -> tuple[list[Hit], Outcome]:
        tallied = Counter(self._sightings(cited, every))
        try:
            found = self._rule.kept(cited, flagged, self.timeout) if self._rule else flagged
        except OutOfTimeError:
            cause = cited.sentence.placed(f"the rules of {self.rule} take too long, or too much memory")
            return _left_out(cause, tallied)
        hits = [hit for hit in found if hit.probability is None or hit.probability >= self.min_probability]
        tallied.update({_HITS: len(hits), _BELOW: len(found) - len(hits)})
        tallied[_UNWEIGHED] = sum(hit.probability is None for hit in hits)
        return hits, Outcome("hit" if hits else "searched", "", tallied)

    def _sightings(self, cited: Cited, hits: list[Hit]) -> Iterator[str]:
        """Of the query's words, and of those that are nearly the same."""
        grammar, fillers = self.pipeline.grammar, [own for hit in hits for own in hit.fillers]
        words = {terms.ACTION: [hit.proposition.lemma for hit in hits], terms.FILLER: [own.lemma for own in fillers]}
        words[terms.VIBHAKTI] = [own.vibhakti for own in fillers]
        if self._rule:
            groups = [(own.head_tag.lemma, cited.vibhakti(own.head)) for own in cited.reading.groups]
            words[terms.WORD] = [*cited.words, *words[terms.ACTION], *(word for own in groups for word in own)]
        for number, term in enumerate(self._terms):
            for word in words[term.sort]:
                if (key := terms.key_of(grammar, word)) in term.keys:
                    yield _SEEN.format(number)
                elif terms.likeness(term, key):
                    yield _NEAR.format(number) + word

    def _advice(self, tally: Tally) -> Iterator[str]:
        yield from self._rule.warnings if self._rule else ()
        for number, term in enumerate(self._terms):
            if not tally.counts[_SEEN.format(number)]:
                prefix = _NEAR.format(number)
                near = (own.removeprefix(prefix) for own, _ in tally.counts.most_common() if own.startswith(prefix))
                yield terms.advice(self.pipeline.grammar, term, near)
        if self.min_probability and (count := tally.counts[_UNWEIGHED]):
            yield f"no floor holds for {plural(count, 'hit')} with no probability; `parse --plausible` stores one"

    def summary(self, tally: Tally, is_typed: bool) -> list[str]:
        statuses, own = tally.statuses, tally.counts
        searched = plural(statuses["hit"] + statuses["searched"], "sentence")
        line = (
            f"{plural(own[_HITS], 'hit')} in {statuses['hit']:,} of {searched}"
            if own[_HITS]
            else f"No hit in {searched}"
        )
        line += f"; {own[_BELOW]:,} more below the floor" * bool(own[_BELOW])
        return [*self._advice(tally), line + f"; {own[FAILED]:,} not searched" * bool(own[FAILED]) + "."]


def _left_out(cause: str, sightings: Mapping[str, int] = {}) -> tuple[list[Hit], Outcome]:
    return [], Outcome("left out", "", {FAILED: bool(cause), **sightings}, (f"not searched: {cause}",) * bool(cause))


def _listed(given: str | Iterable[str] | None) -> tuple[str, ...]:
    return (given,) * bool(given) if isinstance(given, str) else tuple(given or ())
