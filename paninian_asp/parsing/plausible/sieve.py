"""Has clingo list the other meanings of first readings, for many sentences at once."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.clock import Clock, OutOfTimeError
from paninian_asp.parsing.solve.engine import Answer
from paninian_asp.parsing.solve.facts import Facts, template
from paninian_asp.parsing.solve.program import Grounded, Rules
from paninian_asp.parsing.solve.search import Search
from paninian_asp.parsing.solve.window import Window
from paninian_asp.parsing.solve.written import written_window

from .resorts import FILES, Meant, meant, resort_facts

_MOST_MEANINGS, _ARCS_A_BATCH = 200, 700
_LEARNED = ("induced-row", "induced-word", "guess")
_CHANGES = ("gained", "lost")


@dataclass(eq=False)
class Sifted:
    """One sentence's first plausible reading, and the cheapest reading of each other meaning."""

    search: Search
    first: Meant
    is_short: bool = field(init=False)  # and licensed by written rows, so that it may vary widely
    others: list[Meant] = field(default_factory=list)
    is_cut: bool = False

    def __post_init__(self) -> None:
        self.tail = self.search.choices.frames.grammar.plausibility.tail
        is_induced = any(resort == "induced-row" for resort, _ in self.first.leans)
        self.is_short = len(self.search.choices.words) <= self.tail.words and not is_induced

    @property
    def further(self) -> list[Meant]:
        """One that is cheaper than an unproved first is passed over, so that costs never fall."""
        cost = self.first.found.answer.cost
        return [own for own in self.others if cost <= own.found.answer.cost and not self.is_too_dear(own.found)]

    def window(self) -> Window:
        reach = self.tail.short if self.is_short else self.tail.long
        return written_window(self.search.choices, self.first.found, reach, self.is_short)

    def is_too_dear(self, other: Found) -> bool:
        changed = set(other.identity()[0]).difference(self.first.found.identity()[0])
        room = self.tail.short * max(1, len(changed)) if self.is_short else self.tail.long
        return other.answer.cost - self.first.found.answer.cost > room

    def plainer(self) -> Meant | None:
        """A reading that does without some of the first's last resorts.

        A model has weighed them already, and is overruled only where the written rules have all of a short sentence.
        """
        is_learned = not self.is_short or any(resort in _LEARNED for resort, _ in self.first.leans)
        rivals = () if self.search.choices.costs and is_learned else self.further
        return min(
            (own for own in rivals if own.leans < self.first.leans), key=lambda own: len(own.leans), default=None
        )


def sift(searches: Sequence[Search]) -> list[Sifted]:
    """Each search must have a reading. What shares a batch changes no result."""
    bests = [best for search in searches if (best := search.first())]
    sentences, waiting = [], []
    for search, best, first in zip(searches, bests, meant(searches[0], bests) if bests else (), strict=True):
        sentences.append(Sifted(search, first or Meant(best, frozenset(), frozenset()), is_cut=first is None))
        waiting += sentences[-1:] * bool(first)
    while waiting:
        list_meanings(waiting)
        plainer = {sentence: first for sentence in waiting if (first := sentence.plainer())}
        for sentence, first in plainer.items():
            sentence.first, sentence.others = first, []
        waiting = list(plainer)
    return sentences


def list_meanings(sentences: Sequence[Sifted]) -> None:
    for is_short in (True, False):
        shared, size = list[tuple[Sifted, Window]](), 0
        for sentence in [own for own in sentences if own.is_short == is_short]:
            search = sentence.search
            window = sentence.window()
            if search.pins or not search.program.can_batch(window):
                _solve([(sentence, window)])
                continue
            shared.append((sentence, window))
            if (size := size + len(window.arcs or ())) > _ARCS_A_BATCH:
                _solve(shared)
                shared, size = [], 0
        _solve(shared)


def _solve(batch: list[tuple[Sifted, Window]]) -> None:
    """A batch that has too many meanings, or runs out of time, is halved. A short sentence is then taken as long."""
    if not batch:
        return
    sentence = batch[0][0]
    with suppress(OutOfTimeError), Clock(sentence.search.timeout).running() as clock:
        grounded = _ground(batch, clock)
        if unvaried := grounded.solver.optimum([("varied", (part.root,), False) for part in grounded.facts.parts]):
            answers = grounded.solver.within(
                None if sentence.is_short else unvaried.cost + sentence.tail.long, _MOST_MEANINGS
            )
            if (is_all := len(answers) < _MOST_MEANINGS) or (len(batch) == 1 and not sentence.is_short):
                _take([own for own, _ in batch], grounded, answers, unvaried.cost)
                sentence.is_cut |= not is_all
                return
    if batch[1:]:
        _solve(batch[: len(batch) // 2])
        _solve(batch[len(batch) // 2 :])
        return
    sentence.is_cut = True
    if sentence.is_short:
        sentence.is_short = False
        list_meanings([sentence])


def _ground(batch: Sequence[tuple[Sifted, Window]], clock: Clock) -> Grounded:
    search = batch[0][0].search
    macros: Any = template("plausible").module

    def stated(facts: Facts) -> str:
        text = [resort_facts(search.choices.frames.grammar, facts)]
        for (sentence, _), (_, root, group) in zip(batch, facts.parts, strict=True):
            found, means, leans = sentence.first
            atoms = {name: sorted(found.answer.atoms[name], key=str) for name in ("arc", "picked", "violation")}
            atoms |= {"means": sorted(means, key=str), "leans": sorted(leans)}
            text.append(macros.first(root, range(group, group + len(found.chosen())), atoms, not sentence.is_short))
        return "".join(text)

    rules = Rules((*FILES, "plausible"), stated)
    return search.program.ground([window for _, window in batch], clock, search.pins, rules=rules)


def _take(sentences: list[Sifted], grounded: Grounded, answers: list[Answer], unvaried: int) -> None:
    """Each meaning comes under any of its readings, so the cheapest is sought."""
    for at, (sentence, part) in enumerate(zip(sentences, grounded.facts.parts, strict=True)):
        own = [answer for answer in answers if (part.root,) in answer.atoms["varied"]]
        changes = {(name, atom): None for answer in own for name in _CHANGES for atom in answer.atoms[name]}
        first, others = sentence.first, []
        for answer in own:
            holding = [("varied", (part.root,), True), *((*pair, pair[1] in answer.atoms[pair[0]]) for pair in changes)]
            cheapest = grounded.solver.optimum(holding) or answer
            found = grounded.found(cheapest)[at]
            found.answer.cost = first.found.answer.cost + cheapest.cost - unvaried
            gained, lost, leans = (frozenset[Any](found.answer.atoms[name]) for name in (*_CHANGES, "leans"))
            others.append(Meant(found, first.means - lost | gained, leans))
        sentence.others = sorted(others, key=lambda item: (item.found.order(), sorted(map(str, item.means))))
