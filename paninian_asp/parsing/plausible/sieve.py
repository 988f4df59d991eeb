"""Asks the logic program which variants of a first reading are plausible, for many sentences at once."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from math import prod
from typing import NamedTuple

from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.clock import Clock, OutOfTimeError
from paninian_asp.parsing.solve.engine import Answer
from paninian_asp.parsing.solve.facts import Facts, template
from paninian_asp.parsing.solve.program import Grounded, Rules
from paninian_asp.parsing.solve.search import Search

from .resorts import marked_arcs, resort_facts, resort_rules
from .variants import Variant, Variants

_AT_ONCE = 3  # variants that a reading of a short sentence may combine
_MOST_COMBINED = 12  # readings; a larger product is left to its questions
_ANSWERS, _ARCS_A_BATCH = 2000, 1200
Arcs = tuple[tuple[int, int, str], ...]


class Further(NamedTuple):
    found: Found
    variants: tuple[Variant, ...]


class KeptOut(NamedTuple):
    arcs: Arcs
    resorts: list[tuple[str, int]]  # each with its word


@dataclass(eq=False)
class Sifted:
    """One sentence's plausible readings. `questions` holds indexes into `further`."""

    search: Search
    variants: Variants
    further: list[Further] = field(default_factory=list)
    questions: list[list[int]] = field(default_factory=list)
    is_cut: bool = False

    @property
    def first(self) -> Found:
        return self.variants.first

    def take(self, readings: list[Further]) -> None:
        """Variants that move the same word answer one question, and those of different questions combine."""
        readings.sort(key=lambda item: (item.found.order(), len(item.variants)))
        readings = list({item.found.identity(): item for item in reversed(readings)}.values())[::-1]
        single = [item.variants[0] for item in readings if len(item.variants) == 1]
        questions: list[list[Variant]] = []
        for variant in single:
            tied = [own for own in questions if any({*other.moved} & {*variant.moved} for other in own)]
            questions = [own for own in questions if own not in tied]
            questions.append([*(other for own in tied for other in own), variant])
        is_small = len(questions) <= _AT_ONCE and prod(len(own) + 1 for own in questions) <= _MOST_COMBINED
        self.is_cut |= len(questions) > 1 and not (is_small and self.variants.is_short)
        self.further = [
            item for item in readings if set(single) >= set(item.variants) and (is_small or len(item.variants) == 1)
        ]
        places = {item.variants: at for at, item in enumerate(self.further)}
        self.questions = sorted(sorted(places[(variant,)] for variant in own) for own in questions)


def sift(searches: Sequence[Search]) -> list[Sifted]:
    """Each search must have a reading. What shares a batch changes no result."""
    if not searches:
        return []
    firsts = list(map(_first, searches))
    sentences = [
        Sifted(search, Variants(search.choices, first, search.pins, resorts))
        for search, first, resorts in zip(searches, firsts, marked_arcs(searches[0], firsts), strict=True)
    ]
    shared: list[Sifted] = []
    size = 0
    for sentence in sentences:
        search = sentence.search
        if not sentence.variants.proposed:
            continue
        if search.pins or search.choices.frames.grammar.programs:
            _solve([sentence])
            continue
        shared.append(sentence)
        if (size := size + len(sentence.variants.arcs) + len(sentence.variants.proposed)) > _ARCS_A_BATCH:
            _solve(shared)
            shared, size = [], 0
    _solve(shared)
    return sentences


def kept_out(sentence: Sifted, other: Found | None = None) -> list[KeptOut]:
    """The variants that only a last resort keeps out, cheapest first; or that one reading, if a last resort does."""
    variants = Variants(sentence.search.choices, sentence.first, sentence.search.pins, sentence.variants.resorts)
    proposed = list(filter(None, [variants.towards(other)])) if other else variants.proposed
    fewest: dict[Arcs, Answer] = {}
    with suppress(OutOfTimeError), Clock(sentence.search.timeout).running() as clock:
        solver = _ground([(sentence.search, variants, proposed)], clock, explaining=True).solver
        answers = solver.within(None, _ANSWERS) if proposed else []
        for answer in sorted(answers, key=lambda own: (len(own.atoms["kept_out"]), own.cost, own.atoms["kept_out"])):
            if answer.atoms["tried"]:
                fewest.setdefault(tuple(sorted(answer.atoms["arc"])), answer)
    return [
        KeptOut(arcs, sorted((resort, word) for resort, word in answer.atoms["kept_out"]))
        for arcs, answer in sorted(fewest.items(), key=lambda item: (item[1].cost, item[0]))
        if answer.atoms["kept_out"]
    ]


def _first(search: Search) -> Found:
    """The best reading; but with no model, the best that leans on no last resort, if there is one."""
    best, grammar = search.first(), search.choices.frames.grammar
    assert best
    if search.choices.costs or search.stopped:
        return best
    rules = resort_rules(grammar, "without_resort", "output")
    own = best.proposal()._replace(is_in_lexicon=best.window.is_in_lexicon)
    with suppress(OutOfTimeError), Clock(search.timeout).running() as clock:
        if search.program.ground([own], clock, search.pins, rules=rules).solver.optimum([("leaning", (), False)]):
            return best
        grounded = search.program.ground(
            [best.window._replace(most_faults=best.faults)], clock, search.pins, rules=rules
        )
        if answer := grounded.solver.optimum([("leaning", (), False)]):
            return grounded.found(answer)[0]
    return best


def _ground(
    batch: Sequence[tuple[Search, Variants, Sequence[Variant]]], clock: Clock, explaining: bool = False
) -> Grounded:
    search, grammar = batch[0][0], batch[0][1].grammar

    def stated(facts: Facts) -> str:
        firsts, variants = [], list[tuple[int, int, Variant]]()
        for (_, own, proposed), (_, root, group) in zip(batch, facts.parts, strict=True):
            groups, atoms = range(group, group + len(own.chosen)), own.first.answer.atoms
            at_once = _AT_ONCE if own.is_short and not explaining else 1
            firsts.append((root, groups, atoms["arc"], own.resorts, atoms["violation"], at_once))
            variants += [(at, root, variant) for at, variant in enumerate(proposed, len(variants))]
        resorts = resort_facts(grammar, facts)
        return template("plausible").render(resorts, explaining=explaining, firsts=firsts, variants=variants)

    windows = [own.window(proposed) for _, own, proposed in batch]
    return search.program.ground(windows, clock, search.pins, rules=Rules(("last_resorts", "plausible"), stated))


def _solve(batch: list[Sifted]) -> None:
    """A batch that has too many answers, or runs out of time, is halved."""
    if not batch:
        return
    answers: list[Answer] = []
    with suppress(OutOfTimeError), Clock(batch[0].search.timeout).running() as clock:
        grounded = _ground([(item.search, item.variants, item.variants.proposed) for item in batch], clock)
        answers = grounded.solver.within(None, _ANSWERS)
    cheapest = {
        tuple(sorted(at for (at,) in answer.atoms["tried"])): answer
        for answer in sorted(answers, key=lambda answer: (answer.cost, sorted(answer.atoms["chosen"])), reverse=True)
    }
    unvaried = cheapest.pop((), None)
    if unvaried is None or len(answers) == _ANSWERS:
        if len(batch) > 1:
            _solve(batch[: len(batch) // 2])
            _solve(batch[len(batch) // 2 :])
            return
        batch[0].is_cut = True
    owners = [(at, variant) for at, item in enumerate(batch) for variant in item.variants.proposed]
    readings: list[list[Further]] = [[] for _ in batch]
    for tried, answer in cheapest.items() if unvaried else ():
        at = owners[tried[0]][0]
        assert unvaried
        variants = tuple(owners[number][1] for number in tried)
        if 0 <= (more := answer.cost - unvaried.cost) <= max(variant.tail for variant in variants):
            found = grounded.found(answer)[at]
            found.answer.cost = batch[at].first.answer.cost + more
            readings[at].append(Further(found, variants))
    for sentence, own in zip(batch, readings, strict=True):
        sentence.take(own)
