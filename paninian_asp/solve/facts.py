"""Windows of choices as facts."""

from collections.abc import Collection, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from ..analysis.frames import Demands, FrameBuilder, Mark, Offer
from ..analysis.groups import STRAY, Grouping
from ..analysis.words import Word
from ..grammar.model import AGREEMENT, ANY, NONE, ChartRow, Grammar, Row, SharingRule
from ..grammar.references import PAUSE
from ..pins import Pin
from ..resources import ASP
from ..text.spelling import shape
from .agreement import AgreementFacts
from .clock import Clock
from .relevant import Relevant
from .window import Candidate, PricedArc, Window

_WEIGHED_IN_ASP = ("animacy", "desirable", "agreement", "side", "order", "distance", "textbook")
_BARRIER = "barrier"
_UNSAFE = {ord("\\"): "\\\\", ord('"'): '\\"', ord("\n"): "\\n", 0: ""}


@lru_cache(maxsize=1 << 13)
def quoted(text: str | tuple[str, ...]) -> str:
    """A clingo string, or a pool of them."""
    if isinstance(text, str):
        return f'"{text.translate(_UNSAFE)}"'
    return quoted(text[0]) if len(text) == 1 else f"({';'.join(map(quoted, text))})"


@cache
def template(name: str) -> Template:
    loader = FileSystemLoader(ASP / "facts")
    # The templates have no constants to fold, and looking for them delays every start.
    environment = Environment(
        loader=loader, undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True, optimized=False
    )
    environment.filters |= {"quoted": quoted, "pool": lambda numbers: ";".join(map(str, numbers))}
    return environment.get_template(f"{name}.lp.j2")


def grammar_facts(grammar: Grammar) -> str:
    preferences = [item for item in grammar.preferences.values() if item.cost and item.name in _WEIGHED_IN_ASP]
    kinds, softened = grammar.kinds.values(), grammar.softened.items()
    return template("grammar").render(kinds=kinds, softened=softened, preferences=preferences)


class Facts(NamedTuple):
    text: str
    topics: frozenset[str]  # the optional files of asp/ that these facts call for
    row_ids: dict[Row, int]  # rows that ask the same of a group share an id
    charts: list[list[ChartRow]]
    arcs: int  # how many are stated; 0 for the whole graph

    def rows(self, ids: Collection[int], label: str, dependent: Demands, head: Demands) -> list[Row]:
        """The rows behind some ids, on an arc between groups with these frames."""
        rows = [row for row in head.rows(label) if self.row_ids.get(row) in ids and row.direction != "parent"]
        if label in dependent.upward:
            rows += [row for row in dependent.rows(label) if self.row_ids.get(row) in ids and row.direction == "parent"]
        return rows


class Part(NamedTuple):
    """One sentence of a program. Its words are numbered on from `root`, and its groups from `first_group`."""

    window: Window
    words: list[Word]
    root: int = 0
    first_group: int = 0


class _RowTerms(NamedTuple):
    """All that the logic program knows of a row."""

    kinds: tuple[str, ...]
    vibhaktis: frozenset[str]
    types: tuple[str, ...]
    sides: tuple[str, ...]
    cost: int
    induced: bool
    conditions: tuple[tuple[str, str], ...]


class FactWriter:
    def __init__(self, frames: FrameBuilder) -> None:
        self.frames, self.grammar = frames, frames.grammar
        self._terms = lru_cache(maxsize=1 << 13)(self._row_terms)
        self._agreement = AgreementFacts(frames)
        animacy = self.grammar.preferences.get("animacy")
        self._animacy = animacy.order if animacy and animacy.cost else ()

    def facts(self, parts: Sequence[Part], pins: Sequence[Pin], clock: Clock, relaxed: bool, lemmas: bool) -> Facts:
        grammar, relevant = self.grammar, Relevant(self.frames, relaxed, clock)
        placed = [
            (at, part, item) for part in parts for at, item in enumerate(part.window.candidates, part.first_group)
        ]
        frame_ids = {self.frames.root: 0}
        for _, _, item in placed:
            frame_ids.setdefault(item.demands, len(frame_ids))
        arcs = [(part.root, relevant.arcs(part.window)) for part in parts]
        sharers = self._sharers(parts, [own for _, own in arcs], relevant)
        shared = [row for frame, rule in sharers for row in frame.base.rows[rule.own]]
        alike: dict[_RowTerms, int] = {}
        row_ids = {row: alike.setdefault(self._terms(row), len(alike)) for row in (*relevant.marks, *shared)}
        asked: list[dict[Mark, None]] = [{} for _ in alike]
        for row, own_marks in relevant.marks.items():
            asked[row_ids[row]] |= own_marks
        # A batch does without the necessities that no rule of asp/ could turn on.
        demands = [
            (frame_ids[frame], label, necessity if is_stated else "", {row_ids[row]: None for row in rows})
            for (frame, label), rows in relevant.demands.items()
            if (necessity := frame.necessity(label))
            for is_stated in [len(parts) == 1 or label in frame.needed or (frame, label) in relevant.crowded]
        ]
        shares = [
            (frame_ids[frame], rule.name, {row_ids[row]: None for row in frame.base.rows[rule.own]})
            for frame, rule in sharers
        ]
        charts = self._charts(placed)
        tests = [self._chart_tests(chart) for _, chart in charts]
        rows = [(at, *_listed(terms, asked[at]), terms) for terms, at in alike.items()]
        types = {name for terms in alike for name in terms.types}
        types.update(name for chart in tests for _, row in chart for _, values in row for name in values)
        conditions = {row.when for row in row_ids if row.when}
        offers: dict[tuple[object, ...], int] = {}
        offer_ids: dict[tuple[object, ...], int] = {}  # by all that their terms depend on
        groups, marked, ranked_types = [], [], types.union(self._animacy)
        for at, part, (group, frame, offer, mark, copies) in placed:
            telling = (mark, offer.types & ranked_types, offer.typed, offer.features)
            if (offer_id := offer_ids.get(telling)) is None:
                offer_id = offer_ids[telling] = offers.setdefault(self._offer_terms(offer, mark, types), len(offers))
            covered = () if copies else [word + part.root for word in group.words]
            groups.append((at, group.head + part.root, offer_id, frame_ids[frame], covered, group.cost))
            for analysis in group.analyses:
                for name in analysis.marks:
                    if name in conditions or (name == _BARRIER and analysis is group.analysis):
                        marked.append((at, name))
        gaps = [(at, item.copies + part.root) for at, part, item in placed if item.copies]
        textbook = [(at, item) for at, part, item in placed if part.window.is_textbook]
        marks = dict.fromkeys(item.mark for _, _, item in placed)
        clock.check()
        text = template("sentence").render(
            parts=parts,
            groups=groups,
            marked=marked,
            strays=[at for at, _, item in placed if item.grouping.rule == STRAY] if relaxed else (),
            induced_groups=[at for at, item in textbook if item.grouping.induced],
            induced_rows=[at for terms, at in alike.items() if terms.induced] if textbook else (),
            like_markers=[at for at, part, item in placed if self._is_like_marker(item.grouping, part.words)],
            weakened={
                (frame_ids[item.demands], label): None for _, item in textbook for label in item.demands.weakened
            },
            gaps=gaps,
            lemmas=[(at, item.grouping.analysis.lemma) for at, _, item in placed] if lemmas else (),
            punctuation=[
                at
                for part in (parts if PAUSE in conditions else ())
                for at, word in enumerate(part.words, part.root + 1)
                if shape(word.key) == "punctuation"
            ],
            offers=enumerate(offers),
            free_frames=[at for frame, at in frame_ids.items() if at and grammar.kinds[frame.kind].free],
            borrowers=[at for frame, at in frame_ids.items() if frame.sharing and not grammar.kinds[frame.kind].free],
            demands=demands,
            rows=rows,
            reserved=filter(self.frames.is_reserved, dict.fromkeys(vibhakti for _, vibhakti in marks)),
            shares=shares,
            sharing={rule.name: rule for _, rule in sharers}.values(),
            charts=[(at, owners, tests[at]) for at, (owners, _) in enumerate(charts)],
            arcs=arcs,
            pins=pins,
        )
        text += self._agreement.of([(at, part.root, item) for at, part, item in placed])
        topics = {
            "whole_graph": arcs[0][1] is None,
            "coordination": any(grammar.kinds[kind].joins for kind, _ in marks),
            "gapping": gaps,
            "sharing": shares,
            "senses": charts,
            "pins": pins,
            "written_first": textbook,
        }
        needed = frozenset(name for name, present in topics.items() if present)
        size = sum(len(own or ()) for _, own in arcs)
        return Facts(text, needed, row_ids, [chart for _, chart in charts], size)

    @staticmethod
    def _sharers(
        parts: Sequence[Part], arcs: list[list[PricedArc] | None], relevant: Relevant
    ) -> dict[tuple[Demands, SharingRule], None]:
        """The sharing rules of each frame whose sentence may have the labels that they go by."""
        sharers: dict[tuple[Demands, SharingRule], None] = {}
        for part, own in zip(parts, arcs, strict=True):
            labels = {label for _, label in relevant.demands} if own is None else {arc[2] for arc in own}
            for item in part.window.candidates:
                for rule in item.demands.sharing:
                    if rule.via in labels and rule.source in labels:
                        sharers[item.demands, rule] = None
        return sharers

    def _is_like_marker(self, group: Grouping, words: list[Word]) -> bool:
        categories = self.grammar.categories
        if len(group.words) > 1 or not self.grammar.kinds[group.kind].finite or group.head >= len(words):
            return False
        own = [categories[item.category] for item in words[group.head - 1].analyses]
        following = words[group.head].analyses
        # A written conjunction or pronoun is no content word, whatever rare uses a treebank gave it.
        written = [item for item in following if not item.seen and not item.guessed]
        return any(item.marker and not item.auxiliary for item in own) and any(
            categories[item.category].open for item in written or following
        )

    def _charts(self, placed: list[tuple[int, Part, Candidate]]) -> list[tuple[list[int], list[ChartRow]]]:
        owners: dict[tuple[str, str], list[int]] = {}
        for at, _, candidate in placed:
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
            ("lenient", ""): grammar.is_lenient(row),
            ("fixed", ""): row.fixed,
            ("upward", ""): row.direction == "parent",
            ("only_as", row.head_label): row.head_label,
            ("only_paused", "") if row.when == PAUSE else ("only_with", row.when): row.when,
        }
        cost = row.cost + grammar.weight("rare-row") * row.rare + grammar.weight("induced-row") * bool(row.seen)
        held = tuple(condition for condition, present in conditions.items() if present)
        sides = ("left", "right") if row.side == "any" else (row.side,)
        types = tuple(map(grammar.type_key, row.types))
        return _RowTerms(row.kinds, self.frames.accepted(row), types, sides, cost, bool(row.seen), held)


def _listed(row: _RowTerms, marks: Collection[Mark]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The kinds and the vibhaktis of the given marks, as far as the row lists them."""
    vibhaktis = (vibhakti for _, vibhakti in marks if vibhakti in row.vibhaktis or ANY in row.vibhaktis)
    return tuple(dict.fromkeys(kind for kind, _ in marks)), tuple(dict.fromkeys(vibhaktis))
