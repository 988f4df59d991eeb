"""The local word grouper: every group that the lexicon's finite state rules allow.

It works outwards from each possible head, so that an auxiliary meets the form that it must follow.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ..grammar.model import NONE, Grammar, GroupRule
from ..grammar.patterns import Slot
from .groups import AFTER_HEAD, BEFORE_HEAD, STRAY, Grouping, WordCosts, marker_morphemes, own_morphemes
from .morphology import Analysis
from .words import Word, in_written_lexicon

UNBOUNDED = 10**9
# Longer than any real group, and what keeps a long run of nouns from making quadratically many.
MAX_WORDS_A_SIDE = 12
_UNSEEN_COST = 1500
_STRAY_COST = 300


class _Side(NamedTuple):
    """The words on one side of a head, nearest first."""

    cost: int
    analyses: tuple[Analysis, ...]
    morphemes: tuple[str, ...]


class _Shape(NamedTuple):
    rule: GroupRule
    head: Slot
    left: tuple[Slot, ...]
    right: tuple[Slot, ...]


class Grouper:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._shapes: dict[str, dict[str, list[_Shape]]] = {name: {} for name in grammar.categories}
        self._finals: list[_Shape] = []
        sides: dict[tuple[Slot, ...], tuple[Slot, ...]] = {}  # one object for equal sides, which are searched once
        for rule in grammar.group_rules.values():
            for slots in rule.sequences:
                at = next(index for index, slot in enumerate(slots) if slot.is_head)
                left, right = (sides.setdefault(side, side) for side in (slots[:at][::-1], slots[at + 1 :]))
                shape = _Shape(rule, slots[at], left, right)
                self._finals += [shape] * rule.final
                for category in slots[at].categories:
                    self._shapes[category].setdefault(rule.kind, []).append(shape)
        self._guess_cost = grammar.weight("guess")

    def groups(self, words: list[Word], costs: WordCosts | None, budget: int = UNBOUNDED) -> list[Grouping]:
        """The groups that cost at most `budget`; of those that no constraint can tell apart, the cheapest."""
        priced = [self._priced(word, costs.categories[at] if costs else None) for at, word in enumerate(words)]
        search = _Search(self.grammar, words, priced, costs, budget)
        found: dict[tuple[object, ...], Grouping] = {}
        is_textbook = in_written_lexicon(words, self.grammar)
        for at, analyses in enumerate(priced):
            for analysis, cost in analyses:
                for kind, shapes in self._shapes[analysis.category].items():
                    head_cost = cost + search.role_cost(at, kind)
                    for shape in shapes if head_cost <= budget else ():
                        for group in search.around(at, analysis, head_cost, shape):
                            key = (_identity(group, costs is not None), is_textbook and group.induced)
                            if key not in found or group.cost < found[key].cost:
                                found[key] = group
        return self._without_split_final(list(found.values()), words)

    def strays(self, words: list[Word], costs: WordCosts | None) -> list[Grouping]:
        """Each word as a group of its own, whatever the rules say, for a relaxed parse."""
        strays = []
        for at, word in enumerate(words):
            priced = self._priced(word, costs.categories[at] if costs else None)
            unknown = Analysis(word.key, next(iter(self.grammar.categories)), guessed=True)
            analysis = min(priced, key=lambda item: item[1])[0] if priced else unknown
            kind = next(iter(self._shapes[analysis.category]), next(iter(self.grammar.kinds)))
            cost = costs.roles[at].get(kind, _UNSEEN_COST) if costs else _STRAY_COST
            morphemes = own_morphemes(self.grammar, analysis)
            strays.append(Grouping((at + 1,), at + 1, kind, (analysis,), morphemes, STRAY, cost))
        return strays

    def _priced(self, word: Word, categories: dict[str, int] | None) -> list[tuple[Analysis, int]]:
        costs = [
            item.cost
            + self._guess_cost * item.guessed
            + (categories.get(item.category, _UNSEEN_COST) if categories else 0)
            for item in word.analyses
        ]
        cheapest = min(costs, default=0)
        return [(analysis, cost - cheapest) for analysis, cost in zip(word.analyses, costs, strict=True)]

    def _without_split_final(self, groups: list[Grouping], words: list[Word]) -> list[Grouping]:
        """Where a `final` rule matches at the sentence's end, no other rule takes those words."""
        free = _Search(self.grammar, words, [[(item, 0) for item in word.analyses] for word in words], None, UNBOUNDED)
        final = None
        for at in range(max(1, len(words) - MAX_WORDS_A_SIDE), len(words)):
            for analysis in words[at].analyses:
                for shape in self._finals if final is None else ():
                    if analysis.category in shape.head.categories:
                        final = final or next(free.around(at, analysis, 0, shape), None)
        if final is None:
            return groups
        start = final.words[0]
        return [group for group in groups if group.words[-1] < start] + [final]


def may_follow(auxiliary: Analysis, forms: tuple[str, ...]) -> bool:
    return any(form in auxiliary.after for form in forms)


def _identity(group: Grouping, learned: bool) -> tuple[object, ...]:
    head = group.analysis
    marks = frozenset(mark for analysis in group.analyses for mark in analysis.marks)
    if head.guessed and not head.features.suffix:
        return (group.words, group.head, group.kind, group.morphemes, marks)
    # A learned lexicon lists some words under several lemmas and categories that demand and offer the same.
    word = (head.types, head.frames) if learned and not head.features.suffix else (head.lemma, head.types, head.frames)
    return (group.words, group.head, group.kind, group.morphemes, marks, word)


class _Search:
    def __init__(
        self,
        grammar: Grammar,
        words: list[Word],
        priced: list[list[tuple[Analysis, int]]],
        costs: WordCosts | None,
        budget: int,
    ) -> None:
        self.grammar, self.words, self.priced, self.costs, self.budget = grammar, words, priced, costs, budget
        self._searched: dict[tuple[int, int, int, tuple[str, ...]], list[_Side]] = {}

    def role_cost(self, at: int, role: str) -> int:
        return self.costs.roles[at].get(role, _UNSEEN_COST) if self.costs else 0

    def around(self, at: int, head: Analysis, head_cost: int, shape: _Shape) -> Iterator[Grouping]:
        rule, grammar = shape.rule, self.grammar
        # Under a preference model, the model alone prices a grouping.
        head_cost += 0 if self.costs else rule.cost
        if not self._suits(shape.head, head):
            return
        budget = self.budget - head_cost
        forms = head.features.verb_forms if head.features.suffix else ("",)
        rights = self._side_choices(at, 1, shape.right, forms)
        for left in self._side_choices(at, -1, shape.left, forms) if rights else ():
            first = at - len(left.analyses)
            if rule.follows and not self._may_be(first - 1, rule.follows):
                continue
            for right in rights:
                last = at + len(right.analyses)
                morphemes = own_morphemes(grammar, head) + left.morphemes + right.morphemes
                if left.cost + right.cost > budget or (rule.final and last < len(self.words) - 1):
                    continue
                if rule.precedes and not self._may_be(last + 1, rule.precedes):
                    continue
                if rule.longest and self._could_go_on(last + 1, (head, *right.analyses)[-1]):
                    continue
                if rule.ends and (morphemes or (NONE,))[-1] not in map(grammar.morpheme, rule.ends):
                    continue
                analyses = (*left.analyses[::-1], head, *right.analyses)
                cost = head_cost + left.cost + right.cost
                induced = bool(rule.seen) or any(item.seen or item.guessed for item in analyses)
                yield Grouping(
                    tuple(range(first + 1, last + 2)), at + 1, rule.kind, analyses, morphemes, rule.name, cost, induced
                )

    def _may_be(self, at: int, categories: tuple[str, ...]) -> bool:
        return 0 <= at < len(self.words) and any(item.category in categories for item in self.words[at].analyses)

    def _could_go_on(self, at: int, last: Analysis) -> bool:
        return at < len(self.words) and any(
            may_follow(item, last.features.verb_forms) for item in self.words[at].analyses if item.after
        )

    def _side_choices(self, at: int, step: int, slots: tuple[Slot, ...], forms: tuple[str, ...]) -> list[_Side]:
        key = (at, step, id(slots), forms)
        if key not in self._searched:
            self._searched[key] = self._sides(at, step, slots, forms)
        return self._searched[key]

    def _must_join(self, at: int, role: str) -> bool:
        """Whether the budget leaves a word no role but this one, so that a group cannot stop short of it."""
        if not (self.costs and 0 <= at < len(self.words)) or self.budget >= _UNSEEN_COST:
            return False
        return not self.costs.roles[at].get(role, 1) and self.costs.runners_up[at] > self.budget

    def _sides(self, at: int, step: int, slots: tuple[Slot, ...], forms: tuple[str, ...]) -> list[_Side]:
        """Every way to fill the slots with the words from the head outwards."""
        role, budget = AFTER_HEAD if step > 0 else BEFORE_HEAD, self.budget
        complete: list[_Side] = []
        # A state: the next slot, the last verb form, and the label so far.
        states = {(0, forms, ""): _Side(0, (), ())}
        for _ in range(MAX_WORDS_A_SIDE + 1):
            at += step
            if not self._must_join(at, role):
                complete += [
                    side for (slot, _, _), side in states.items() if all(item.optional for item in slots[slot:])
                ]
            if not 0 <= at < len(self.words) or (role_cost := self.role_cost(at, role)) > budget:
                break
            following: dict[tuple[int, tuple[str, ...], str], _Side] = {}
            for (start, form, _), side in states.items():
                for analysis, cost in self.priced[at]:
                    total = side.cost + role_cost + cost
                    if total > budget or (analysis.after and not may_follow(analysis, form)):
                        continue
                    for slot in self._landings(slots, start, analysis):
                        added = marker_morphemes(self.grammar, self.words[at].key, analysis)
                        if not added and analysis.features.suffix in self.grammar.reserved:
                            continue  # it would vanish from the group's label
                        morphemes = side.morphemes + added
                        state = (slot, analysis.features.verb_forms if added else form, "_".join(morphemes))
                        if state not in following or total < following[state].cost:
                            following[state] = _Side(total, (*side.analyses, analysis), morphemes)
            if not (states := following):
                break
        return complete

    def _landings(self, slots: tuple[Slot, ...], start: int, analysis: Analysis) -> Iterator[int]:
        for index in range(start, len(slots)):
            slot = slots[index]
            if analysis.category in slot.categories and self._suits(slot, analysis):
                yield index if slot.repeats else index + 1
            if not slot.optional:
                return

    @staticmethod
    def _suits(slot: Slot, analysis: Analysis) -> bool:
        if not slot.feature:
            return True
        if slot.feature in ("suffix", "lemma"):
            return (analysis.features.suffix if slot.feature == "suffix" else analysis.lemma) in slot.values
        if slot.feature == "marks":
            return any(mark in slot.values for mark in analysis.marks)
        values: tuple[str, ...] = getattr(analysis.features, slot.feature)
        # A form with a vibhakti built in has no case left open.
        return any(value in slot.values for value in values) or not (values or analysis.features.suffix)
