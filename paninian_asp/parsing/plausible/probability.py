"""How likely each plausible reading is to be the right one, and each of its arcs."""

from collections.abc import Collection, Sequence
from math import exp, log, prod
from typing import NamedTuple

from paninian_asp.core.pins import arc_pins
from paninian_asp.grammar.plausibility import Calibration, Curve
from paninian_asp.parsing.analysis.grouper import UNBOUNDED
from paninian_asp.parsing.analysis.groups import AFTER_HEAD, BEFORE_HEAD
from paninian_asp.parsing.solve.answers import Found, Identity
from paninian_asp.parsing.solve.search import Search
from paninian_asp.parsing.solve.window import Choices

COST_OF_E = 100  # a cost of 100 is odds of e to 1
_WEIGHED = 50  # the cheapest readings, where no model prices the arcs
_RIVALS = 900  # dearer arcs are not looked up, and together weigh as one of this cost
_UNKNOWN = 5000  # for an arc that the model cannot have
_NEARLY = 1e-9
_Arc = tuple[int, int, str]


class Chances(NamedTuple):
    readings: list[float]
    arcs: dict[_Arc, float]


class Rivals(NamedTuple):
    """What stands against one arc, which itself weighs 1."""

    arcs: dict[_Arc, float]  # the word's other arcs
    rest: float  # dearer ones, and that one of its ends heads no group

    @property
    def weight(self) -> float:
        return sum(self.arcs.values()) + self.rest

    @property
    def log_odds(self) -> float:
        return -log(self.weight)


def log_odds(probability: float) -> float:
    probability = min(max(probability, _NEARLY), 1 - _NEARLY)
    return log(probability / (1 - probability))


def calibrated(odds: float, curve: Curve) -> float:
    return 1 / (1 + exp(min(-curve.slope * odds - curve.shift, 700)))


def calibration_for(choices: Choices) -> Calibration:
    return choices.frames.grammar.plausibility.calibration("text" if choices.given is None else "groups")


def rivals(search: Search, first: Found, listed: Collection[_Arc] = ()) -> dict[_Arc, Rivals]:
    """Of each arc of the best reading, by the model's costs.

    The search has passed over any cheaper arc, so that one weighs no more than the arc that was taken.
    Where pins or the written rules have the last word, it weighs nothing, unless it is among those `listed`.
    """
    choices, tree = search.choices, first.identity()[0]
    costs, length = choices.costs, len(choices.words)
    assert costs
    pins = [pin for pin in arc_pins(search.pins) if pin.last <= length]
    paid = dict.fromkeys(tree, 0) | {arc[:3]: arc[3] for arc in first.window.arcs or ()}
    floors = costs.floors(pins)
    room = _RIVALS + max(paid[arc] - floors.get(arc[0], 0) for arc in tree)
    gap = length + 1  # the model has one place for all gaps
    priced: dict[int, list[tuple[_Arc, int]]] = {}
    for word, head, label, cost in costs.arcs({min(arc[0], gap): room for arc in tree}, floors, pins):
        priced.setdefault(word, []).append(((word, head, label), cost))

    doubted = {word for word, _, label in tree if word < gap and label not in choices.frames.grammar.upward_labels}

    def inside_a_group(word: int) -> float:
        if choices.given is not None or word not in doubted:
            return 0
        inside = min(costs.words.roles.cost(word - 1, role) for role in (BEFORE_HEAD, AFTER_HEAD))
        return _odds(max(inside - costs.words.as_head[word - 1], 0))

    is_overruled = bool(search.pins) or first.window.is_in_lexicon
    found = {}
    for arc in tree:
        word, head, label = arc
        others = {
            other: _odds(max(cost - paid[arc], 0))
            for other, cost in priced.get(min(word, gap), ())
            if other[1:] != (min(head, gap), label) and cost <= paid[arc] + _RIVALS
            if cost >= paid[arc] or not is_overruled or other in listed
        }
        found[arc] = Rivals(others, _odds(_RIVALS) + inside_a_group(word) + inside_a_group(head))
    return found


def annotated_chances(choices: Choices, tree: Sequence[_Arc]) -> dict[_Arc, float]:
    """What the model alone makes of each arc of a tree over the given groups."""
    assert choices.costs
    priced = choices.costs.arcs({arc[0]: _RIVALS for arc in tree}, {}, ())
    curve, chances = calibration_for(choices).arcs, {}
    for arc in tree:
        others = sum(_odds(other[3]) for other in priced if other[0] == arc[0] and other[:3] != arc)
        own = min(choices.costs.arc_cost(*arc, UNBOUNDED), _UNKNOWN)
        chances[arc] = calibrated(-own / COST_OF_E - log(others + _odds(_RIVALS)), curve)
    return chances


def _odds(cost: float) -> float:
    return exp(-cost / COST_OF_E)


def chances(search: Search, readings: Sequence[Found]) -> Chances:
    return _by_model(search, readings) if search.choices.costs else _by_cost(search, readings)


def _by_model(search: Search, readings: Sequence[Found]) -> Chances:
    curves, upward = calibration_for(search.choices), search.choices.frames.grammar.upward_labels
    trees = [found.identity()[0] for found in readings]
    arcs = {arc: 0.0 for tree in trees for arc in tree}
    pinned = {(pin.word, pin.head, pin.label) for pin in arc_pins(search.pins) if not pin.forbidden}
    for arc, against in rivals(search, readings[0], arcs).items():
        arcs[arc] = 1.0 if arc in pinned else calibrated(against.log_odds, curves.arcs)
        for other in against.arcs.keys() & arcs.keys():
            arcs[other] = (1 - arcs[arc]) * against.arcs[other] / against.weight
    # The arcs of a tree tend to be right together, which the second curve makes up for.
    counted = [arcs[arc] for arc in trees[0] if arc[2] not in upward]
    first = min([calibrated(log_odds(prod(counted)), curves.readings), *counted])
    shares = [first * _odds(curves.arcs.slope * (found.answer.cost - readings[0].answer.cost)) for found in readings]
    total = max(1.0, sum(shares))
    shares = [share / total for share in shares]
    # An arc is as likely as the readings that have it, at least, and its word's other arcs leave it room.
    listed = dict.fromkeys(arcs, 0.0)
    for share, tree in zip(shares, trees, strict=True):
        for arc in tree:
            listed[arc] += share
    spare = {arc[0]: max(1 - sum(shares), 0) for arc in arcs}
    for arc, own in arcs.items():
        unlisted = min(max(own - listed[arc], 0), spare[arc[0]])
        arcs[arc], spare[arc[0]] = min(listed[arc] + unlisted, 1), spare[arc[0]] - unlisted
    return Chances(shares, arcs)


def _by_cost(search: Search, readings: Sequence[Found]) -> Chances:
    """Shares of the odds of the cheapest readings, plausible or not."""
    costs = {_analysed(found): found.answer.cost for found in (*search.cheapest(_WEIGHED), *readings)}
    least = min(costs.values())
    odds = {identity: _odds(cost - least) for identity, cost in costs.items()}
    total = sum(odds.values())
    arcs = {arc: 0.0 for found in readings for arc in found.identity()[0]}
    for ((tree, *_), _), own in odds.items():
        for arc in arcs.keys() & tree:
            arcs[arc] = min(arcs[arc] + own / total, 1)
    return Chances([odds[_analysed(found)] / total for found in readings], arcs)


def _analysed(found: Found) -> tuple[Identity, tuple[str, ...]]:
    """Two meanings may differ in a lemma alone."""
    return found.identity(), tuple(item.grouping.analysis.lemma for item in found.chosen())
