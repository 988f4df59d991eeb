"""A window of choices as facts. Only rows that no group of the sentence could meet are left out."""

from collections.abc import Collection, Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from ..analysis.frames import Demands, FrameBuilder, Offer
from ..analysis.groups import STRAY, Grouping
from ..analysis.words import Word
from ..grammar.model import AGREEMENT, ANY, NONE, ChartRow, Grammar, Row
from ..grammar.references import PAUSE
from ..pins import Pin
from ..resources import ASP
from ..text.spelling import shape
from .clock import Clock
from .window import Window

_WEIGHED_IN_ASP = ("animacy", "desirable", "agreement", "side", "order", "distance", "textbook")
_BARRIER = "barrier"
_UNSAFE = {ord("\\"): "\\\\", ord('"'): '\\"', ord("\n"): "\\n", 0: ""}

Mark = tuple[str, str]  # the kind and vibhakti of an offer


@lru_cache(maxsize=1 << 13)
def quoted(text: str | tuple[str, ...]) -> str:
    """A clingo string, or a pool of them."""
    if isinstance(text, str):
        return f'"{text.translate(_UNSAFE)}"'
    return quoted(text[0]) if len(text) == 1 else f"({';'.join(map(quoted, text))})"


@cache
def template(name: str) -> Template:
    loader = FileSystemLoader(ASP / "facts")
    environment = Environment(loader=loader, undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True)
    environment.filters |= {"quoted": quoted, "pool": lambda numbers: ";".join(map(str, numbers))}
    return environment.get_template(f"{name}.lp.j2")


def grammar_facts(grammar: Grammar) -> str:
    preferences = [item for item in grammar.preferences.values() if item.cost and item.name in _WEIGHED_IN_ASP]
    kinds, softened = grammar.kinds.values(), grammar.softened.items()
    return template("grammar").render(kinds=kinds, softened=softened, preferences=preferences)


class Facts(NamedTuple):
    text: str
    topics: frozenset[str]  # the optional files of asp/ that these facts call for
    rows: list[Row]
    charts: list[list[ChartRow]]


class _RowTerms(NamedTuple):
    types: tuple[str, ...]
    lenient: bool
    side: str
    cost: int
    conditions: tuple[tuple[str, str], ...]


class FactWriter:
    def __init__(self, frames: FrameBuilder) -> None:
        self.frames, self.grammar = frames, frames.grammar
        self._terms = lru_cache(maxsize=1 << 13)(self._row_terms)
        animacy = self.grammar.preferences.get("animacy")
        self._animacy = animacy.order if animacy and animacy.cost else ()

    def facts(
        self, window: Window, words: list[Word], pins: Sequence[Pin], clock: Clock, relaxed: bool, lemmas: bool
    ) -> Facts:
        grammar, candidates = self.grammar, window.candidates
        marks = [(offer.kind, self.frames.listed_as(offer.vibhakti)) for _, _, offer, _ in candidates]
        frame_ids = {self.frames.root: 0}
        for candidate in candidates:
            frame_ids.setdefault(candidate.demands, len(frame_ids))
        row_ids: dict[Row, int] = {}

        def ids(rows: Iterable[Row]) -> list[int]:
            return [row_ids.setdefault(row, len(row_ids)) for row in rows]

        wanted = self._wanted_rows(window, marks, frame_ids, relaxed, clock)
        demands = [
            (frame_ids[frame], label, necessity, ids(rows))
            for (frame, label), rows in wanted.items()
            if (necessity := frame.necessity(label))
        ]
        labels = {label for _, label in wanted} if window.arcs is None else {arc[2] for arc in window.arcs}
        sharers = [(frame, rule) for frame in frame_ids for rule in frame.sharing if {rule.via, rule.source} <= labels]
        shares = [(frame_ids[frame], rule.name, ids(frame.base.rows[rule.own])) for frame, rule in sharers]
        charts = self._charts(window)
        tests = [self._chart_tests(chart) for _, chart in charts]
        kinds, vibhaktis = (dict.fromkeys(mark[part] for mark in marks) for part in (0, 1))
        rows = [
            (at, _among(kinds, row.kinds), _among(vibhaktis, self.frames.accepted(row)), self._terms(row))
            for row, at in row_ids.items()
        ]
        types = {name for row in rows for name in row[3].types}
        types.update(name for chart in tests for _, row in chart for _, values in row for name in values)
        conditions = {row.when for row in row_ids if row.when}
        offers: dict[tuple[object, ...], int] = {}
        groups = []
        for at, ((group, frame, offer, copies), mark) in enumerate(zip(candidates, marks, strict=True)):
            offer_id = offers.setdefault(self._offer_terms(offer, mark, types), len(offers))
            held = [name for item in group.analyses for name in item.marks if name in conditions]
            held += [_BARRIER] * (_BARRIER in group.analysis.marks)
            covered = () if copies else group.words
            groups.append((at, group.head, offer_id, frame_ids[frame], covered, group.cost, tuple(held)))
        gaps = [(at, candidate.copies) for at, candidate in enumerate(candidates) if candidate.copies]
        is_textbook = window.is_textbook
        clock.check()
        text = template("sentence").render(
            length=len(words),
            parts=window.parts,
            groups=groups,
            strays=[at for at, item in enumerate(candidates) if item.grouping.rule == STRAY] if relaxed else (),
            induced_groups=[at for at, item in enumerate(candidates) if item.grouping.induced] if is_textbook else (),
            induced_rows=[at for row, at in row_ids.items() if row.seen] if is_textbook else (),
            like_markers=[at for at, item in enumerate(candidates) if self._is_like_marker(item.grouping, words)],
            weakened=[(at, label) for frame, at in frame_ids.items() for label in frame.weakened]
            if is_textbook
            else (),
            gaps=gaps,
            lemmas=[(at, item.grouping.analysis.lemma) for at, item in enumerate(candidates)] if lemmas else (),
            punctuation=[
                at for at, word in enumerate(words, 1) if PAUSE in conditions and shape(word.key) == "punctuation"
            ],
            offers=enumerate(offers),
            free_frames=[at for frame, at in frame_ids.items() if at and grammar.kinds[frame.kind].free],
            demands=demands,
            rows=rows,
            reserved=filter(self.frames.is_reserved, vibhaktis),
            shares=shares,
            sharing={rule.name: rule for _, rule in sharers}.values(),
            charts=[(at, owners, tests[at]) for at, (owners, _) in enumerate(charts)],
            arcs=window.arcs,
            pins=pins,
        )
        topics = {
            "whole_graph": window.arcs is None,
            "coordination": any(grammar.kinds[kind].joins for kind in kinds),
            "gapping": gaps,
            "sharing": shares,
            "senses": charts,
            "pins": pins,
            "written_first": is_textbook,
            "batch": window.parts,
        }
        needed = frozenset(name for name, present in topics.items() if present)
        return Facts(text, needed, list(row_ids), [chart for _, chart in charts])

    def _wanted_rows(
        self, window: Window, marks: list[Mark], frames: Collection[Demands], relaxed: bool, clock: Clock
    ) -> dict[tuple[Demands, str], dict[Row, None]]:
        wanted: dict[tuple[Demands, str], dict[Row, None]] = {
            (frame, label): dict.fromkeys(frame.rows(label) if relaxed else ())
            for frame in frames
            for label in frame.needed
        }
        every = dict.fromkeys(marks)
        if window.arcs is None:
            for frame in frames:
                clock.check()
                for label in frame.labels:
                    if rows := [row for mark in every for row in self.frames.meeting(frame, label, mark)]:
                        wanted.setdefault((frame, label), {}).update(dict.fromkeys(rows))
            return wanted
        frames_at = {root: {self.frames.root: None} for root in [0, *(part.root for part in window.parts)]}
        for group, frame, _, _ in window.candidates:
            frames_at.setdefault(group.head, {})[frame] = None
        marks_at = self._marks_shown(window, marks)
        meeting = self.frames.meeting
        for at, (dependent, head, label, _) in enumerate(window.arcs):
            if at % 1024 == 0:
                clock.check()
            for frame in frames_at[head]:
                found = wanted.setdefault((frame, label), {})
                for mark in marks_at[dependent]:
                    found.update(meeting(frame, label, mark))
            for frame in frames_at[dependent]:
                if label in frame.upward:
                    wanted.setdefault((frame, label), {}).update(dict.fromkeys(frame.rows(label)))
        return wanted

    def _is_like_marker(self, group: Grouping, words: list[Word]) -> bool:
        categories = self.grammar.categories
        if len(group.words) > 1 or not self.grammar.kinds[group.kind].finite or group.head >= len(words):
            return False
        own, following = (
            [categories[item.category] for item in word.analyses] for word in words[group.head - 1 : group.head + 1]
        )
        return any(item.marker and not item.auxiliary for item in own) and any(item.open for item in following)

    def _marks_shown(self, window: Window, marks: list[Mark]) -> dict[int, dict[Mark, None]]:
        """What each word may show to its head: a coordinator, whatever its conjuncts may."""
        shown: dict[int, dict[Mark, None]] = {}
        joins = set()
        for (group, *_), mark in zip(window.candidates, marks, strict=True):
            shown.setdefault(group.head, {})[mark] = None
            joins.add((group.head, self.grammar.kinds[group.kind].joins))
        conjuncts = [(word, head) for word, head, label, _ in window.arcs or () if (head, label) in joins]
        while grown := [(word, head) for word, head in conjuncts if not shown[word].keys() <= shown[head].keys()]:
            for word, head in grown:
                shown[head].update(shown[word])
        return shown

    def _charts(self, window: Window) -> list[tuple[list[int], list[ChartRow]]]:
        owners: dict[tuple[str, str], list[int]] = {}
        for at, candidate in enumerate(window.candidates):
            head = candidate.grouping.analysis
            if (word := (head.category, self.grammar.key(head.lemma))) in self.grammar.charts:
                owners.setdefault(word, []).append(at)
        return [(groups, self.grammar.charts[word]) for word, groups in owners.items()]

    def _chart_tests(self, chart: list[ChartRow]) -> list[tuple[int, list[tuple[str, tuple[str, ...]]]]]:
        return [
            (number, [(subject, tuple(map(self.grammar.type_key, values))) for subject, values in row.tests])
            for number, row in enumerate(chart, 1)
        ]

    def _offer_terms(self, offer: Offer, mark: Mark, types: set[str]) -> tuple[object, ...]:
        agrees = mark[1] == NONE or self.grammar.kinds[offer.kind].finite
        features = tuple(pair for pair in zip(AGREEMENT, offer.features, strict=True) if pair[1]) if agrees else ()
        ranks = (rank for rank, name in enumerate(self._animacy) if name in offer.types)
        animacy = next(ranks, len(self._animacy)) if offer.typed and self._animacy else -1
        return (*mark, tuple(sorted(offer.types & types)), offer.typed, features, animacy)

    def _row_terms(self, row: Row) -> _RowTerms:
        grammar = self.grammar
        conditions = {
            ("fixed", ""): row.fixed,
            ("upward", ""): row.direction == "parent",
            ("only_as", row.head_label): row.head_label,
            ("only_paused", "") if row.when == PAUSE else ("only_with", row.when): row.when,
        }
        cost = row.cost + grammar.weight("rare-row") * row.rare + grammar.weight("induced-row") * bool(row.seen)
        held = tuple(condition for condition, present in conditions.items() if present)
        return _RowTerms(tuple(map(grammar.type_key, row.types)), grammar.is_lenient(row), row.side, cost, held)


def _among(present: Collection[str], listed: Collection[str]) -> tuple[str, ...]:
    return tuple(present) if ANY in listed else tuple(name for name in present if name in listed)
