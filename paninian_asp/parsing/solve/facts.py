"""Windows of choices as facts."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cache, lru_cache, partial
from itertools import accumulate
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from paninian_asp.core.pins import LemmaPin, Pin
from paninian_asp.core.resources import ASP
from paninian_asp.grammar.model import ANY, NONE, ChartRow, Grammar, Row
from paninian_asp.grammar.references import PAUSE
from paninian_asp.parsing.analysis.frames import Demands, Filler, FrameBuilder, Signature
from paninian_asp.parsing.analysis.groups import STRAY
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.pinned import has_lemma
from paninian_asp.text.spelling import shape

from .agreement import AgreementFacts, Placed
from .clock import Clock
from .tables import Tables, rows_naming
from .window import Candidate, Window

_WEIGHED_IN_ASP = ("animacy", "desirable", "agreement", "side", "order", "distance", "split", "written", "gap")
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
    environment.filters |= {"quoted": quoted, "zip": zip, "pool": lambda numbers: ";".join(map(str, numbers))}
    return environment.get_template(f"{name}.lp.j2")


def grammar_facts(grammar: Grammar) -> str:
    preferences = [item for item in grammar.preferences.values() if item.cost and item.name in _WEIGHED_IN_ASP]
    kinds, softened = grammar.kinds.values(), grammar.softened.items()
    return template("grammar").render(
        kinds=kinds,
        softened=softened,
        preferences=preferences,
        prices=grammar.own_prices.items(),
        usual_price=grammar.price(),
        karakas=grammar.karakas,
        propositions=grammar.propositions,
    )


class Part(NamedTuple):
    """One sentence of a batch. Its words are numbered on from `root`, and its groups from `first_group`."""

    window: Window
    root: int
    first_group: int


class Facts(NamedTuple):
    text: str
    parts: list[Part]
    topics: tuple[str, ...]  # the optional files of asp/ that these facts call for
    row_ids: dict[Row, int]  # rows that ask the same of a group share an id
    frame_ids: dict[Demands, int]
    charts: list[list[ChartRow]]

    def rows(self, ids: Collection[int], label: str, dependent: Demands, head: Demands) -> list[Row]:
        """The rows behind some ids, on an arc between groups with these frames."""
        rows = [row for row in head.rows(label) if self.row_ids.get(row) in ids and row.direction != "parent"]
        if label in dependent.upward:
            rows += [row for row in dependent.rows(label) if self.row_ids.get(row) in ids and row.direction == "parent"]
        return rows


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
    """Unless they are wanted `in_full`, it leaves out the facts that no rule of asp/ would read."""

    def __init__(self, frames: FrameBuilder, morphology: Morphology, in_full: bool) -> None:
        self.frames, self.grammar, self._in_full = frames, frames.grammar, in_full
        self._terms = lru_cache(maxsize=1 << 13)(self._row_terms)
        self._index = lru_cache(maxsize=1 << 14)(partial(rows_naming, frames))
        self.agreement = AgreementFacts(frames, morphology, template)
        self._classes = {
            name: "marker" if item.marker and not item.auxiliary else "content" if item.open else "function"
            for name, item in self.grammar.categories.items()
        }
        self._ranks = {name: at for at, name in enumerate(self.grammar.sharing)}
        animacy = self.grammar.preferences.get("animacy")
        self._animacy = animacy.order if animacy and animacy.cost else ()

    def facts(self, windows: Sequence[Window], pins: Sequence[Pin], clock: Clock, in_full: bool = False) -> Facts:
        grammar, in_full = self.grammar, in_full or self._in_full
        roots = accumulate((window.ids for window in windows), initial=0)
        parts = list(map(Part, windows, roots, accumulate((len(item.candidates) for item in windows), initial=0)))
        placed = [
            (at, part, item) for part in parts for at, item in enumerate(part.window.candidates, part.first_group)
        ]
        frame_ids = {self.frames.root: 0}
        for _, _, item in placed:
            frame_ids.setdefault(item.demands, len(frame_ids))
        tables = Tables(self.frames, self._index, windows, in_full, clock)
        shared = [row for frame, rule in tables.sharing for row in frame.sharing_rows(rule)]
        alike: dict[_RowTerms, int] = {}
        row_ids = {row: alike.setdefault(self._terms(row), len(alike)) for row in (*tables.asked, *shared)}
        asked: list[dict[Signature, None]] = [{} for _ in alike]
        for row, own_signatures in tables.asked.items():
            asked[row_ids[row]] |= own_signatures
        charts = self._charts(placed)
        tests = [self._chart_tests(chart) for _, chart in charts]
        types = {name for terms in alike for name in terms.types}
        types.update(name for chart in tests for _, row in chart for _, values in row for name in values)
        rules = list((grammar.sharing if in_full else {rule.name: rule for _, rule in tables.sharing}).values())
        classes = [
            (name, rule.name, tuple(map(grammar.type_key, own)))
            for rule in rules
            for name, own in (
                ("only_for", rule.words),
                ("under", rule.under),
                ("not_under", rule.not_under),
                ("only_of", rule.types),
            )
            if own
        ]
        types.update(grammar.propositions.types, (row.over for row in row_ids), *(own for *_, own in classes))
        conditions = {row.when for row in row_ids if row.when}
        fillers, groups = self._groups(placed, frame_ids, None if in_full else types)
        written_first = [entry for entry in placed if in_full or entry[1].window.is_in_lexicon]
        is_written = any(window.written_only for window in windows)
        gaps = [(at, item.copies + part.root) for at, part, item in placed if item.copies]
        signatures = dict.fromkeys(item.signature for _, _, item in placed)
        may_be_faulty = windows[0].most_faults != 0
        strays = [(at, part, item.grouping) for at, part, item in placed if item.grouping.rule == STRAY]
        unknown = {
            group.head + part.root for _, part, group in strays if not part.window.words[group.head - 1].analyses
        }
        homonyms = _homonyms(placed) if may_be_faulty and not windows[0].stands_for else []
        clock.check()
        text = template("sentence").render(
            parts=parts,
            groups=groups,
            fillers=enumerate(fillers),
            marked=[
                (at, name)
                for at, _, (group, *_) in placed
                for analysis in group.analyses
                for name in analysis.marks
                if (analysis is group.analysis if name == _BARRIER else in_full or name in conditions)
            ],
            strays=[at for at, _, _ in strays],
            unknown=sorted(unknown),
            homonyms=homonyms,
            induced_groups=[at for at, _, item in written_first if item.grouping.induced],
            induced_rows=[at for terms, at in alike.items() if terms.induced] if written_first or is_written else (),
            word_classes={fact: None for part in parts for fact in self._word_classes(part, in_full)},
            weakened={
                (frame_ids[item.demands], name): None for *_, item in written_first for name in item.demands.weakened
            },
            gaps=gaps,
            lemmas=[(at, item.grouping.analysis.lemma) for at, _, item in placed] if in_full else (),
            punctuation=[
                at
                for part in (parts if in_full or gaps or PAUSE in conditions else ())
                for at, word in enumerate(part.window.words, part.root + 1)
                if shape(word.key) == "punctuation"
            ],
            free_frames=[at for frame, at in frame_ids.items() if at and grammar.kinds[frame.kind].free],
            borrowers=[at for frame, at in frame_ids.items() if frame.sharing and grammar.kinds[frame.kind].verbal],
            demands=[
                (
                    frame_ids[frame],
                    label,
                    necessity * ((frame, label) in tables.counted),
                    {row_ids[row]: None for row in rows},
                )
                for (frame, label), rows in tables.demands.items()
                if (necessity := frame.necessity(label))
            ],
            rows=[(at, *_listed(terms, asked[at], in_full), terms) for terms, at in alike.items()],
            reserved=sorted({*grammar.reserved, *filter(self.frames.is_reserved, (name for _, name in signatures))}),
            shares=[
                (frame_ids[frame], rule.name, {row_ids[row]: None for row in frame.sharing_rows(rule)})
                for frame, rule in tables.sharing
            ],
            sharing=[(self._ranks[rule.name], rule) for rule in rules],
            classes=classes,
            charts=[(at, owners, tests[at]) for at, (owners, _) in enumerate(charts)],
            several_types=[at for at, _, item in placed if charts and len(item.grouping.analysis.types) > 1],
            only_arcs=[arc for part in parts for arc in _only_arcs(part)],
            most_faults=windows[0].most_faults,
            pins=[(type(pin).__name__, pin) for pin in pins],
            with_lemma=[
                (number, at)
                for number, pin in enumerate(pins, 1)
                if isinstance(pin, LemmaPin)
                for at, _, item in placed
                if has_lemma(item.grouping, pin, grammar)
            ],
        )
        if windows[0].has_agreement:
            text += self.agreement.of([_spelt_out(*group) for group in placed])
        coordinators = [grammar.kinds[kind] for kind, _ in signatures if grammar.kinds[kind].joins]
        resolves = grammar.agreement.resolutions or grammar.agreement.alone != "any"
        topics = {
            "whole_graph": windows[0].arcs is None,
            "coordination": coordinators,
            "postposed": any(kind.postposed for kind in coordinators),
            "resolution": coordinators and resolves,
            "unknown": unknown,
            "homonyms": homonyms,
            "gapping": gaps,
            "sharing": rules,
            "control": any(rule.is_control for rule in rules),
            "senses": charts,
            "open_senses": charts,
            "pins": pins,
            "written_first": any(window.is_in_lexicon for window in windows),
        }
        needed = tuple(name for name, present in topics.items() if present)
        return Facts(text, parts, needed, row_ids, frame_ids, [chart for _, chart in charts])

    def _groups(
        self, placed: list[tuple[int, Part, Candidate]], frame_ids: dict[Demands, int], types: set[str] | None
    ) -> tuple[dict[tuple[object, ...], int], list[tuple[object, ...]]]:
        """The fillers that the given types tell apart, and the groups that make them."""
        fillers: dict[tuple[object, ...], int] = {}
        known: dict[tuple[Filler, Signature], int] = {}
        groups: list[tuple[object, ...]] = []
        for at, part, (group, frame, filler, signature, copies) in placed:
            if (filler_id := known.get((filler, signature))) is None:
                filler_id = known[filler, signature] = fillers.setdefault(
                    self._filler_terms(filler, signature, types), len(fillers)
                )
            covered = () if copies else [word + part.root for word in group.words]
            groups.append((at, group.head + part.root, filler_id, frame_ids[frame], covered, group.cost))
        return fillers, groups

    def _word_classes(self, part: Part, in_full: bool) -> Iterator[tuple[int, str, str]]:
        """The rules ask only about a word that may be a verb and a marker, and about the next."""
        words, kinds = part.window.words, self.grammar.kinds
        verbs = {item.head for item, *_ in part.window.candidates if kinds[item.kind].finite or kinds[item.kind].verbal}
        for at, word in enumerate(words, 1):
            if in_full or (at in verbs and any(self._classes[item.category] == "marker" for item in word.analyses)):
                for own, (_, analyses, *_) in enumerate(words[at - 1 : at + 1], part.root + at):
                    for item in analyses:
                        source = "learned" if item.seen else "guessed" if item.guessed else "written"
                        yield own, self._classes[item.category], source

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

    def _filler_terms(self, filler: Filler, signature: Signature, types: set[str] | None) -> tuple[object, ...]:
        is_bare = signature[1] == NONE or self.grammar.kinds[filler.kind].finite
        agrees = types is None or (is_bare and self.grammar.weight("agreement"))
        features = filler.features if agrees else ()
        ranks = (rank for rank, name in enumerate(self._animacy) if name in filler.types)
        animacy = next(ranks, len(self._animacy)) if filler.typed and self._animacy else -1
        return (
            *signature,
            tuple(sorted(filler.types if types is None else filler.types & types)),
            filler.typed,
            features,
            animacy,
        )

    def _row_terms(self, row: Row) -> _RowTerms:
        grammar = self.grammar
        conditions = {
            ("lenient", ""): grammar.is_lenient(row),
            ("fixed", ""): row.fixed,
            ("rare_row", ""): row.rare,
            ("upward", ""): row.direction == "parent",
            ("only_over", row.over): row.over,
            ("only_as", row.head_label): row.head_label,
            ("only_paused", "") if row.when == PAUSE else ("only_with", row.when): row.when,
        }
        cost = row.cost + grammar.weight("rare-row") * row.rare + grammar.weight("induced-row") * bool(row.seen)
        held = tuple(condition for condition, present in conditions.items() if present)
        sides = ("left", "right") if row.side == "any" else (row.side,)
        types = tuple(map(grammar.type_key, row.types))
        return _RowTerms(row.kinds, self.frames.accepted(row), types, sides, cost, bool(row.seen), held)


def _spelt_out(at: int, part: Part, item: Candidate) -> Placed:
    if not part.window.stands_for:
        return at, part.root, item, part.window.words
    group, words = part.window.stands_for[at]
    return at, item.grouping.head - group.head, item._replace(grouping=group), words


def _listed(
    row: _RowTerms, signatures: Collection[Signature], in_full: bool
) -> tuple[dict[str, None], dict[str, None]]:
    """A row's kinds and vibhaktis. `*` is spelt out as those of the given signatures."""
    kinds = [kind for kind, _ in signatures]
    vibhaktis = [vibhakti for _, vibhakti in signatures if vibhakti in row.vibhaktis or ANY in row.vibhaktis]
    if in_full:
        kinds, vibhaktis = [*kinds, *row.kinds], [*vibhaktis, *sorted(row.vibhaktis)]
    return dict.fromkeys(kinds), dict.fromkeys(vibhaktis)


def _homonyms(placed: list[tuple[int, Part, Candidate]]) -> list[tuple[int, str]]:
    """Each written group whose words may have several vibhaktis under one kind and lemma, with each of them."""
    alike: dict[tuple[object, ...], dict[int, str]] = {}
    for at, part, (group, _, _, (kind, vibhakti), copies) in placed:
        if not (group.induced or copies or group.rule == STRAY):
            alike.setdefault((part.root, group.words, group.head, kind, group.analysis.lemma), {})[at] = vibhakti
    several = ((groups, set(groups.values())) for groups in alike.values() if len(groups) > 1)
    return [(at, vibhakti) for groups, own in several if len(own) > 1 for at in groups for vibhakti in sorted(own)]


def _only_arcs(part: Part) -> Iterator[tuple[int, int, str]]:
    """Those of the words that have one arc, where it may stand with or without a row."""
    window, root, _ = part
    arcs = window.may_lack_row if window.most_faults != 0 else ()
    rivals = Counter(arc[0] for arc in window.arcs or ())
    return ((word + root, head + root, label) for word, head, label, _ in arcs if rivals[word] == 1)
