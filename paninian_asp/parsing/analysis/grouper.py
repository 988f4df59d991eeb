"""The local word grouper: every group that the lexicon's finite state rules allow.

It works outwards from each possible head, so that an auxiliary meets the form that it must follow.
"""

from collections.abc import Callable
from functools import lru_cache, partial
from itertools import islice, takewhile
from typing import NamedTuple

from paninian_asp.grammar.model import NONE, Grammar, GroupRule

from .automaton import Machine, Slots, bits, shapes_of
from .groups import STRAY, Grouping, WordCosts, marker_morphemes, own_morphemes
from .morphology import Analysis
from .words import Word

UNBOUNDED = 10**9
# Longer than any real group, and what keeps a long run of nouns from making quadratically many.
MAX_WORDS_A_SIDE = 12
_INDUCED_HOMOGRAPH = 100
_STRAY_COST = 300
_LEFT, _RIGHT = 0, 1


class _Use(NamedTuple):
    """An analysis, with what the rules make of it."""

    analysis: Analysis
    cost: int
    heads: tuple[tuple[str, int], ...]  # the shapes that it can head, by kind
    places: tuple[int, int]  # the places that it can fill on each side of a head
    own: tuple[str, ...]  # what it adds to the label of its own group
    morphemes: tuple[str, ...]  # and to that of another word's
    forms: tuple[str, ...]
    induced: bool


class _Uses(NamedTuple):
    """Of one word."""

    uses: list[_Use]
    free: list[tuple[_Use, int]]  # each at no cost
    is_level: bool  # whether they cost the same wherever the word stands
    finals: list[tuple[_Use, str, int]]  # the shapes of `final` rules that each can head, by kind


# Plain tuples, as several are made for each word. The words on one side of a head, nearest first:
_Side = tuple[int, tuple[Analysis, ...], tuple[str, ...], bool]  # cost, analyses, morphemes, whether induced
# Those on both: cost, the shapes that they suit, the analyses before and after, morphemes, whether induced.
_Surround = tuple[int, int, tuple[Analysis, ...], tuple[Analysis, ...], tuple[str, ...], bool]
_NO_WORDS: _Side = (0, (), (), False)


class Grouper:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        shapes = self.shapes = shapes_of(grammar)
        self.machines = Machine([shape.left for shape in shapes]), Machine([shape.right for shape in shapes])
        self._heads = Slots([shape.head for shape in shapes])
        self._kinds = {shape.rule.kind: 0 for shape in shapes}
        for at, shape in enumerate(shapes):
            self._kinds[shape.rule.kind] |= 1 << at
        self.starts = {kind: [machine.start(own) for machine in self.machines] for kind, own in self._kinds.items()}
        self.endings = {name: set(map(grammar.morpheme, rule.ends)) for name, rule in grammar.group_rules.items()}
        self.punctuation = set(grammar.shapes["punctuation"].values if "punctuation" in grammar.shapes else ())
        self._finals = bits(shape.rule.final for shape in shapes)
        slots = (slot for shape in shapes for slot in (shape.head, *shape.left, *shape.right))
        self._tested_lemmas = {lemma for slot in slots if slot.feature == "lemma" for lemma in slot.values}
        self._slots = lru_cache(maxsize=1 << 12)(self._slots_of)
        self._uses = lru_cache(maxsize=1 << 14)(self._uses_of)
        self.rules = lru_cache(maxsize=1 << 12)(self._rules_of)

    def groups(
        self, words: list[Word], costs: WordCosts | None, budget: int = UNBOUNDED, keep_written: bool = False
    ) -> list[Grouping]:
        """The groups that cost at most `budget`; of those that no constraint can tell apart, the cheapest.

        With `keep_written`, an induced group does not displace a written one.
        """
        if any(word.in_run for word in words):
            return _over_runs(partial(self.groups, budget=budget, keep_written=keep_written), words, costs)
        entries = list(map(self._uses, words))
        priced = [
            entry.free if entry.is_level else _priced(entry.uses, at, costs, budget) for at, entry in enumerate(entries)
        ]
        search = _Search(self, words, priced, costs, budget, keep_written)
        groups: list[Grouping] = []
        for at, word in enumerate(words):
            if not costs or (costs.as_head[at] <= budget and word.joins is None):
                found = search.headed_by(at)
                if len(found) > 1:
                    found = _distinct(found, costs is not None, keep_written, self.grammar)
                groups += _untied(found, word, self.grammar) if costs and len(found) > 1 else found
        if (final := self._final(words, entries)) is None:
            return groups
        # Where a `final` rule matches at the sentence's end, no other rule takes those words.
        return [group for group in groups if group.words[-1] < final.words[0]] + [final]

    def strays(self, words: list[Word], costs: WordCosts | None) -> list[Grouping]:
        """Each word as a group of its own, whatever the rules say, for a relaxed parse.

        One that has no analysis may also take the punctuation after it, which no rule could give it.
        """
        if any(word.in_run for word in words):
            return _over_runs(self.strays, words, costs)
        strays = []
        for at, word in enumerate(words):
            priced = _priced(self._uses(word).uses, at, costs, UNBOUNDED)
            unknown = Analysis(word.key, next(iter(self.grammar.categories)), guessed=True)
            analysis = min(priced, key=lambda item: item[1])[0].analysis if priced else unknown
            kinds = (shape.rule.kind for shape in self.shapes if analysis.category in shape.head.categories)
            kind = next(kinds, next(iter(self.grammar.kinds)))
            cost = costs.roles.cost(at, kind) if costs else _STRAY_COST
            morphemes = own_morphemes(self.grammar, analysis)
            strays.append(Grouping((at + 1,), at + 1, kind, (analysis,), morphemes, STRAY, cost))
        for at in (at for at, word in enumerate(words) if not word.analyses):
            marks = takewhile(lambda stray: stray.analysis.category in self.punctuation, strays[at + 1 : len(words)])
            group = strays[at]
            for mark in islice(marks, MAX_WORDS_A_SIDE):
                group = group._replace(words=group.words + mark.words, analyses=group.analyses + mark.analyses)
                strays.append(group)
        return _with_endings(strays, words) if costs else strays

    def _uses_of(self, word: Word) -> _Uses:
        grammar, uses = self.grammar, []
        for item in word.analyses:
            # Without what no slot tests, thousands of words are alike.
            lemma = item.lemma if item.lemma in self._tested_lemmas else ""
            heads, places = self._slots(
                Analysis(lemma, item.category, item.features, marks=item.marks, guessed=item.guessed)
            )
            morphemes = marker_morphemes(grammar, word.key, item)
            # A reserved suffix would vanish from the label of another word's group.
            if not morphemes and item.features.suffix in grammar.reserved:
                places = (0, 0)
            cost, induced = item.cost + grammar.weight("guess") * item.guessed, bool(item.seen or item.guessed)
            own = own_morphemes(grammar, item)
            uses.append(_Use(item, cost, heads, places, own, morphemes, item.features.verb_forms, induced))
        finals = [(use, kind, final) for use in uses for kind, shapes in use.heads if (final := shapes & self._finals)]
        is_level = len({(use.cost, use.analysis.category) for use in uses}) < 2
        return _Uses(uses, [(use, 0) for use in uses], is_level, finals)

    def _slots_of(self, analysis: Analysis) -> tuple[tuple[tuple[str, int], ...], tuple[int, int]]:
        """The shapes that it can head, by kind, and the places that it can fill on each side of a head."""
        headed, (left, right) = self._heads.open_to(analysis), self.machines
        heads = tuple((kind, own & headed) for kind, own in self._kinds.items() if own & headed)
        return heads, (left.slots.open_to(analysis), right.slots.open_to(analysis))

    def _rules_of(self, shapes: int) -> list[GroupRule]:
        rules = {item.rule.name: item.rule for at, item in enumerate(self.shapes) if shapes >> at & 1}
        return sorted(rules.values(), key=lambda rule: (bool(rule.seen), rule.cost))

    def _final(self, words: list[Word], entries: list[_Uses]) -> Grouping | None:
        search = _Search(self, words, [entry.free for entry in entries])
        for at in range(max(1, len(words) - MAX_WORDS_A_SIDE), len(words)):
            for use, kind, shapes in entries[at].finals:
                if found := search.around(at, use, 0, kind, shapes):
                    return found[0]
        return None


def may_follow(auxiliary: Analysis, forms: tuple[str, ...]) -> bool:
    return any(map(auxiliary.after.__contains__, forms))


def _over_runs(
    find: Callable[[list[Word], WordCosts | None], list[Grouping]], words: list[Word], costs: WordCosts | None
) -> list[Grouping]:
    """The groups that are found with each run of marks as its first mark, which the others then follow."""
    kept = [at for at, word in enumerate(words) if not word.in_run]
    ids = [range(start + 1, end + 1) for start, end in zip(kept, [*kept[1:], len(words)], strict=True)]
    groups = []
    for group in find([words[at] for at in kept], costs and costs.only(kept)):
        pairs = [(own, item) for at, item in zip(group.words, group.analyses, strict=True) for own in ids[at - 1]]
        members, analyses = zip(*pairs, strict=True)
        groups.append(group._replace(words=members, head=ids[group.head - 1][0], analyses=analyses))
    return groups


def _with_endings(strays: list[Grouping], words: list[Word]) -> list[Grouping]:
    """A model gives a `joined` postposition no arc, so it strays only with its word."""
    groups = [group for group in strays if words[group.head - 1].joins is None]
    for at, word in enumerate(words):
        if word.joins is not None:
            parts = strays[word.joins : at + 1]
            members, analyses = tuple(part.head for part in parts), tuple(part.analysis for part in parts)
            groups.append(parts[0]._replace(words=members, analyses=analyses))
    return groups


def _priced(uses: list[_Use], at: int, costs: WordCosts | None, budget: int) -> list[tuple[_Use, int]]:
    """A word's uses within the budget, each with its cost above the cheapest."""
    priced, cheapest = [], UNBOUNDED
    for use in uses:
        cost = use.cost + costs.categories.cost(at, use.analysis.category) if costs else use.cost
        if cost <= cheapest + budget:
            priced.append((use, cost))
            if cost < cheapest:
                cheapest = cost
    return [(use, cost - cheapest) for use, cost in priced if cost <= cheapest + budget]


def _distinct(groups: list[Grouping], learned: bool, keep_written: bool, grammar: Grammar) -> list[Grouping]:
    """A model takes no account of a rule's own cost, but the plainer rule still wins a tie."""

    def rank(group: Grouping) -> tuple[int, bool, int]:
        return group.cost, group.induced, grammar.group_rules[group.rule].cost

    found: dict[tuple[object, ...], Grouping] = {}
    for group in groups:
        rival = found.setdefault(key := (_identity(group, learned), keep_written and group.induced), group)
        if rival is not group and rank(group) < rank(rival):
            found[key] = group
    return list(found.values())


def _untied(groups: list[Grouping], head: Word, grammar: Grammar) -> list[Grouping]:
    """Analyses of one group that cost the same are set one apart, so that chance does not choose among them."""

    def precedence(group: Grouping) -> tuple[object, ...]:
        """Written ones first, then the lexicon's order. No budget may change it."""
        listed = head.analyses.index(group.analysis)
        return group.induced, listed, group.kind, group.morphemes, sorted(group.marks)

    ties: dict[tuple[object, ...], list[Grouping]] = {}
    for group in groups:
        ties.setdefault((group.words, group.cost), []).append(group)

    def set_back(group: Grouping, rival: Grouping) -> int:
        """The model sees a word's category and role, and so cannot tell a form of one verb from the like form of
        another. So here an induced group is set back, and a lone stem pays for its rule after all."""
        alike = (group.kind, group.analysis.category) == (rival.kind, rival.analysis.category)
        if not alike or rival.induced or group.analysis.lemma == rival.analysis.lemma:
            return 0
        is_stem = len(group.words) == 1 and group.analysis.features.suffix == NONE
        dearer_by = max(0, grammar.group_rules[group.rule].cost - grammar.group_rules[rival.rule].cost)
        return _INDUCED_HOMOGRAPH if group.induced else dearer_by * is_stem

    return [
        group._replace(cost=group.cost + rank + set_back(group, min(tied, key=precedence))) if rank else group
        for tied in ties.values()
        for rank, group in enumerate(sorted(tied, key=precedence) if len(tied) > 1 else tied)
    ]


def _identity(group: Grouping, learned: bool) -> tuple[object, ...]:
    head = group.analysis
    if head.guessed and not head.features.suffix:
        return (group.words, group.kind, group.morphemes, group.marks)
    # A learned lexicon lists some words under several lemmas and categories that demand and fill the same.
    word = (head.types, head.frames) if learned and not head.features.suffix else (head.lemma, head.types, head.frames)
    return (group.words, group.kind, group.morphemes, group.marks, word)


class _Search:
    def __init__(
        self,
        grouper: Grouper,
        words: list[Word],
        priced: list[list[tuple[_Use, int]]],
        costs: WordCosts | None = None,
        budget: int = UNBOUNDED,
        keep_written: bool = False,
    ) -> None:
        self._grouper, self._words, self._priced, self._costs = grouper, words, priced, costs
        self._budget, self._keep_written = budget, keep_written
        free = [0] * len(words)
        self._beside, self._runners_up = (costs.beside, costs.runners_up) if costs else ((free, free), free)
        self._searched: dict[tuple[int, str, tuple[str, ...]], list[_Surround]] = {}

    def headed_by(self, at: int) -> list[Grouping]:
        costs, groups = self._costs, []
        for use, cost in self._priced[at]:
            for kind, shapes in use.heads:
                head_cost = cost + costs.roles.cost(at, kind) if costs else cost
                if head_cost <= self._budget:
                    groups += self.around(at, use, head_cost, kind, shapes)
        return groups

    def around(self, at: int, use: _Use, head_cost: int, kind: str, shapes: int) -> list[Grouping]:
        head, groups = use.analysis, []
        forms = use.forms if head.features.suffix else ("",)
        for cost, suited, before, after, morphemes, is_induced in self._surrounds(at, kind, forms):
            cost += head_cost
            if cost > self._budget or not shapes & suited:
                continue
            first, last = at - len(before), at + len(after)
            analyses, morphemes = (*before, head, *after), use.own + morphemes
            for rule in self._grouper.rules(shapes & suited):
                # Under a preference model, the model alone prices a grouping.
                total = cost if self._costs else cost + rule.cost
                if total <= self._budget and self._fits(rule, first, last, analyses[-1], morphemes):
                    words, induced = tuple(range(first + 1, last + 2)), bool(rule.seen) or use.induced or is_induced
                    groups.append(Grouping(words, at + 1, kind, analyses, morphemes, rule.name, total, induced))
                    if self._costs and not (self._keep_written and rule.seen):
                        break
        return groups

    def _fits(self, rule: GroupRule, first: int, last: int, ending: Analysis, morphemes: tuple[str, ...]) -> bool:
        """What a rule asks beyond its slots."""
        return not (
            (rule.follows and not self._may_be(first - 1, rule.follows))
            or (rule.precedes and not self._may_be(last + 1, rule.precedes))
            or (rule.final and last < len(self._words) - 1)
            or (rule.ends and (morphemes or (NONE,))[-1] not in self._grouper.endings[rule.name])
            or (rule.longest and self._could_go_on(last + 1, ending))
        )

    def _may_be(self, at: int, categories: tuple[str, ...]) -> bool:
        if at == len(self._words):  # people leave out the final mark
            return not self._grouper.punctuation.isdisjoint(categories)
        return at >= 0 and any(item.category in categories for item in self._words[at].analyses)

    def _could_go_on(self, at: int, last: Analysis) -> bool:
        """Before a word that may as well be a postposition, a group may stop."""
        categories = self._grouper.grammar.categories
        following = self._words[at].analyses if at < len(self._words) else ()
        written = [item for item in following if not item.seen]
        if any(categories[item.category].marker and not item.after for item in written):
            return False
        return any(may_follow(item, last.features.verb_forms) for item in written if item.after)

    def _surrounds(self, at: int, kind: str, forms: tuple[str, ...]) -> list[_Surround]:
        """Every way to take words on both sides of a head. Its analyses mostly share them."""
        key = (at, kind, forms)
        if key not in self._searched:
            rights = self._sides(at, _RIGHT, kind, forms)
            self._searched[key] = [
                (cost + more, shapes & others, left[::-1], right, morphemes + further, induced or also)
                for (cost, left, morphemes, induced), shapes in (self._sides(at, _LEFT, kind, forms) if rights else ())
                for (more, right, further, also), others in rights
            ]
        return self._searched[key]

    def _sides(self, at: int, side: int, kind: str, forms: tuple[str, ...]) -> list[tuple[_Side, int]]:
        """Every way to take words from the head outwards, with the shapes whose slots they fill."""
        machine, budget, priced = self._grouper.machines[side], self._budget, self._priced
        role_costs, step = self._beside[side], 1 if side == _RIGHT else -1
        complete = []
        # Paths are told apart by the machine's state, the last verb form and the label so far.
        paths: dict[tuple[int, tuple[str, ...], tuple[str, ...], bool], _Side]
        paths = {(self._grouper.starts[kind][side], forms, (), False): _NO_WORDS}
        for _ in range(MAX_WORDS_A_SIDE + 1):
            at += step
            is_word = 0 <= at < len(priced)
            role_cost = role_costs[at] if is_word else 0
            # A group cannot stop short of a word that the budget leaves no role but this one.
            if role_cost or not is_word or self._runners_up[at] <= budget:
                for (state, _, _, _), path in paths.items():
                    if shapes := machine.complete(state):
                        complete.append((path, shapes))
            if not is_word or role_cost > budget:
                break
            earlier, paths = paths, {}
            for (state, form, _, _), (spent, analyses, label, was_induced) in earlier.items():
                for use, cost in priced[at]:
                    total, filled = spent + role_cost + cost, state & use.places[side]
                    if total > budget or not filled or (use.analysis.after and not may_follow(use.analysis, form)):
                        continue
                    longer, induced = label + use.morphemes, use.induced or was_induced
                    last_form = use.forms if use.morphemes else form
                    reached = (machine.after(filled), last_form, longer, induced and self._keep_written)
                    rival = paths.get(reached)
                    if rival is None or (total, induced) < (rival[0], rival[3]):
                        paths[reached] = (total, (*analyses, use.analysis), longer, induced)
            if not paths:
                break
        return complete
