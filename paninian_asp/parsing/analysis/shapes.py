"""What the lexicon says of a group's words and of its frame, as far as the statements of agreement ask."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from paninian_asp.grammar.agreement import Agree, Govern
from paninian_asp.grammar.model import ANY

from .forms import Form, Forms
from .frames import Demands, FrameBuilder
from .groups import GAP, Grouping, marker_morphemes, own_morphemes
from .morphology import Analysis
from .words import Word


class Member(NamedTuple):
    """A word of a group. Words that no statement can tell apart are equal."""

    category: str
    form: Form  # with the traits that the word gives its group
    morphemes: tuple[str, ...]  # what it adds to the group's vibhakti or TAM label
    suffixes: frozenset[str]  # all that it may have


class Shape(NamedTuple):
    kind: str
    vibhakti: str
    traits: frozenset[str]
    members: tuple[Member, ...]
    head: int  # its place among them


class FrameShape(NamedTuple):
    kind: str
    traits: frozenset[str]
    is_written: bool
    labels: tuple[tuple[str, bool], ...]  # each with whether it has an induced row
    written: frozenset[tuple[str, str, str]]  # the labels, kinds and vibhaktis of its written rows


class Shapes:
    def __init__(self, frames: FrameBuilder, forms: Forms) -> None:
        self._frames, self._forms, self._grammar = frames, forms, frames.grammar
        agreement = self._grammar.agreement
        named = [(row.label, row.vibhaktis) for rule in agreement.of(Agree) for row in rule.controllers if row.past]
        named += [(row.label, (row.vibhakti,)) for rule in agreement.of(Govern) for row in rule.rows]
        self._asked: dict[str, set[str]] = {}
        for label, vibhaktis in named:
            self._asked.setdefault(label, {ANY}).update(map(self._grammar.vibhakti, vibhaktis))
        self._tested = frozenset(trait for test, _ in agreement.tests() for traits in test for trait in traits)
        self._member = lru_cache(maxsize=1 << 15)(self._look_up_word)
        self._frame = lru_cache(maxsize=1 << 11)(self._look_up_frame)

    def of(self, group: Grouping, demands: Demands, vibhakti: str, words: Sequence[Word]) -> tuple[Shape, FrameShape]:
        head = group.analysis
        pairs = zip(group.words, group.analyses, strict=True) if group.rule != GAP else ()  # a gap has no form
        members = tuple([self._member(words[at - 1], item, at == group.head) for at, item in pairs])
        frame = self._frame(demands, bool(head.frames) or (head.category, head.lemma) in self._grammar.senses)
        traits = frame.traits.union(self._tested & {vibhakti}, *(member.form.traits for member in members))
        return Shape(group.kind, vibhakti, traits, members, group.words.index(group.head)), frame

    def _look_up_word(self, word: Word, analysis: Analysis, is_head: bool) -> Member:
        grammar, form = self._grammar, self._forms.of(word, analysis)
        trusted = [use for _, use in self._forms.trusted(word, analysis.category)]
        if trusted and all(use.features.suffix != analysis.features.suffix for use in trusted):
            tagged = grammar.tagsets.marks.intersection(analysis.marks)
            analysis = trusted[0]._replace(marks=(*trusted[0].marks, *tagged))
        morphemes = own_morphemes(grammar, analysis) if is_head else marker_morphemes(grammar, word.key, analysis)
        suffixes = frozenset(filter(None, (use.features.suffix for use in trusted)))
        traits = set() if word.is_speech_quote else {*analysis.marks}  # what excuses a title does not excuse speech
        if is_head:
            traits.update(grammar.ancestors(analysis.types), form.traits, [grammar.key(analysis.lemma)])
        return Member(analysis.category, form._replace(traits=self._tested & traits), morphemes, suffixes)

    def _look_up_frame(self, demands: Demands, is_written: bool) -> FrameShape:
        rows = {label: own for label in self._asked if (own := demands.rows(label))}
        written = frozenset(
            (label, kind, vibhakti)
            for label, own in rows.items()
            for row in own
            if not row.seen
            for vibhakti in self._asked[label] & self._frames.accepted(row)
            for kind in row.kinds
        )
        labels = tuple((label, any(row.seen for row in own)) for label, own in rows.items())
        traits = self._tested & demands.flags.union(demands.base.names)
        return FrameShape(demands.kind, traits, is_written, labels, written)
