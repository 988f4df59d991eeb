"""The faults of a whole text, as stretches of it with their replacements."""

from collections.abc import Sequence
from typing import NamedTuple

from paninian_asp.commands.proofread.fault import Correction, Fault
from paninian_asp.commands.proofread.find import faults_of
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.edits import Edit, Placed, edited, typed_span
from paninian_asp.io.formats import plain
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.text.places import Places
from paninian_asp.text.tokens import Span

from .bench import Workbench
from .grammars import Version
from .parts import Part, pieces

_BATCH = 16  # sentences to a task, all of which have one time limit
_MOST_REMEMBERED = 20_000  # sentences


class Finding(NamedTuple):
    """A fault by the offsets of its sentence, so that it holds wherever the sentence is moved."""

    rule: str
    message: str
    span: Span
    repairs: list[tuple[Span, str, str]]  # each with its form, and in words
    doubt: bool = False


class Match(NamedTuple):
    rule: str
    message: str
    start: int
    end: int
    replacements: list[str]
    sentence: str
    doubt: bool


class Checked(NamedTuple):
    matches: list[Match]
    unchecked: list[str | None]  # why, for each such sentence; None if it ran out of time
    done: int  # sentences, from the first
    total: int


class Checker:
    """An editor sends all its text after each keystroke, so only new sentences are parsed."""

    def __init__(self, bench: Workbench) -> None:
        self._bench = bench
        self._remembered: dict[tuple[Version, str], list[Finding] | str] = {}

    def check(
        self, grammar: str, parts: Sequence[Part], doubts: bool, reflow: bool | None = None, done: int | None = None
    ) -> Checked:
        """All the sentences; or after so many are `done`, as many as one task takes."""
        bench, places = self._bench, Places("".join(part.spelt for part in parts))
        version, passage = bench.grammars.version(grammar), plain.pieced(pieces(parts), "text", places.place)
        every = bench.workers.run(version, split, passage, bench.settings.one_per_line, reflow) if passage.text else []
        unknown = [
            at for at, own in enumerate(every) if at >= (done or 0) and (version, own.text) not in self._remembered
        ]
        end = len(every) if done is None or len(unknown) <= _BATCH else unknown[_BATCH]
        found = self._found(version, sentences := every[done:end])
        pairs = ((it, own) for own in sentences if isinstance(listed := found[own.text], list) for it in listed)
        matches = [_match(finding, own, places) for finding, own in pairs if doubts or not finding.doubt]
        unchecked = [cause for own in sentences if not isinstance(cause := found[own.text], list)]
        return Checked(sorted(matches, key=lambda match: match.start), unchecked, end, len(every))

    def _found(self, version: Version, sentences: list[Sentence]) -> dict[str, list[Finding] | str | None]:
        found = {own.text: self._remembered.get((version, own.text)) for own in sentences}
        new = list({own.text: own for own in sentences if found[own.text] is None}.values())
        if len(self._remembered) > _MOST_REMEMBERED:
            self._remembered = {}
        for batch in (new[at : at + _BATCH] for at in range(0, len(new), _BATCH)):
            checked = self._bench.workers.run(version, findings, batch, self._bench.settings.timeout)
            for sentence, own in zip(batch, checked, strict=True):
                if own is not None:
                    found[sentence.text] = self._remembered[version, sentence.text] = own
        return found


def split(pipeline: Pipeline, passage: plain.Passage, one_per_line: bool, reflow: bool | None) -> list[Sentence]:
    return list(plain.split([passage], pipeline.reader, one_per_line, reflow))


def findings(pipeline: Pipeline, sentences: list[Sentence], timeout: float | None) -> list[list[Finding] | str | None]:
    """For a sentence that has no reading, why; or None if it ran out of time."""

    def of(result: Parse) -> list[Finding] | str | None:
        if result.status == "timeout":
            return None
        return result.message or [_finding(fault, result.sentence) for fault in faults_of(result, doubts=True)]

    return list(map(of, pipeline.parse_all(sentences, timeout=timeout)))


def _finding(fault: Fault, sentence: Sentence) -> Finding:
    def span(repair: Correction) -> Span | None:
        return typed_span(sentence, repair.line, repair.column, repair.typed)

    repairs = [(own, repair.form, str(repair)) for repair in fault.repairs if (own := span(repair))]
    named = next((own for own in fault.spans if own[0] < own[1]), (0, len(sentence.text)))
    return Finding(fault.rule, fault.message, repairs[0][0] if repairs else named, repairs, fault.doubt)


def _match(finding: Finding, sentence: Sentence, places: Places) -> Match:
    """A match has one stretch, which is that of the likeliest repair. The message names those of other words."""
    placed = Placed(sentence, places)
    repairs = [(placed.edits(*span, form) or [], said) for span, form, said in finding.repairs]
    # A word that is left out takes its space with it.
    own = (edits for (edits, _), (span, *_) in zip(repairs, finding.repairs, strict=True) if span == finding.span)
    edges = [*placed.extent(*finding.span), *(at for edits in own for edit in edits for at in edit[:2])]
    start, end = min(edges), min(max(edges), len(places.text))
    replacements, others = list[str](), list[str]()
    for edits, said in repairs:
        if edits and all(start <= edit.start and edit.end <= end for edit in edits):
            shifted = (Edit(first - start, last - start, new) for first, last, new in edits)
            replacements.append(edited(places.text[start:end], shifted))
        else:
            others.append(said)
    message = finding.message + f" (another repair: {'; or '.join(others)})" * bool(others)
    return Match(finding.rule, message, start, end, replacements, sentence.text, finding.doubt)
