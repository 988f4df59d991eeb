"""How likely each plausible reading is to be the right one, and each of its arcs."""

from collections.abc import Sequence
from contextlib import suppress
from math import exp, log, prod
from typing import NamedTuple

from ..grammar.plausibility import Calibration, Curve
from ..solve.answers import Found
from ..solve.clock import Clock, OutOfTimeError
from ..solve.listing import Listing
from ..solve.search import Search
from ..solve.window import Choices

COST_OF_E = 100  # a cost of 100 is odds of e to 1
_WEIGHED = 50  # the cheapest readings, where no model gives the arcs' odds
# An arc that the rules force against the model is right far more often than the model thinks.
_LEAST_ODDS = -2.0
_NEARLY = 1e-9
_Arc = tuple[int, int, str]


class Chances(NamedTuple):
    readings: list[float]
    arcs: dict[_Arc, float]


def log_odds(probability: float) -> float:
    probability = min(max(probability, _NEARLY), 1 - _NEARLY)
    return log(probability / (1 - probability))


def calibrated(odds: float, curve: Curve) -> float:
    return 1 / (1 + exp(min(-curve.slope * odds - curve.shift, 700)))


def calibration_for(choices: Choices) -> Calibration:
    return choices.frames.grammar.plausibility.calibration("text" if choices.given is None else "groups")


def model_odds(choices: Choices, first: Sequence[_Arc], others: Sequence[_Arc] = ()) -> dict[_Arc, float]:
    """Uncalibrated log odds, of the first reading's arcs and of others."""
    assert choices.costs
    odds = choices.costs.log_odds([*first, *others])
    return {
        arc: max(own, _LEAST_ODDS) if at < len(first) else own
        for at, (arc, own) in enumerate(zip([*first, *others], odds, strict=True))
    }


def chances(search: Search, readings: Sequence[Found]) -> Chances:
    return _by_model(search, readings) if search.choices.costs else _by_cost(search, readings)


def _by_model(search: Search, readings: Sequence[Found]) -> Chances:
    choices, trees = search.choices, [found.identity()[0] for found in readings]
    curves, upward = calibration_for(choices), choices.frames.grammar.upward_labels
    odds = model_odds(choices, trees[0], sorted({arc for tree in trees for arc in tree}.difference(trees[0])))
    arcs = {arc: calibrated(own, curves.arcs) for arc, own in odds.items()}
    arcs |= {arc: 1.0 for arc in arcs for pin in search.pins if pin == (arc[0], arc[2], arc[1], False)}
    # The arcs of a tree tend to be right together, which the second curve makes up for.
    counted = [arcs[arc] for arc in trees[0] if arc[2] not in upward]
    first = min([calibrated(log_odds(prod(counted)), curves.readings), *counted])
    dearer = [found.answer.cost - readings[0].answer.cost for found in readings]
    shares = [first * exp(-curves.arcs.slope * cost / COST_OF_E) for cost in dearer]
    shares = [share / max(1.0, sum(shares)) for share in shares]
    # An arc is as likely as the readings that have it, at least, and its word's other arcs leave it room.
    listed = {arc: sum(share for share, tree in zip(shares, trees, strict=True) if arc in tree) for arc in arcs}
    spare = {arc[0]: 1 - sum(shares) for arc in arcs}
    for arc, own in arcs.items():
        unlisted = min(max(own - listed[arc], 0), spare[arc[0]])
        arcs[arc], spare[arc[0]] = listed[arc] + unlisted, spare[arc[0]] - unlisted
    return Chances(shares, arcs)


def _by_cost(search: Search, readings: Sequence[Found]) -> Chances:
    """Shares of the odds of the cheapest readings, plausible or not."""
    assert search.best
    costs = {found.identity(): found.answer.cost for found in (search.best, *readings)}
    with suppress(OutOfTimeError), Clock(search.timeout).running() as clock:
        listing = Listing(search.choices, search.program, search.pins, clock, search.best, search.is_proved, None)
        while listing.given < _WEIGHED and not search.stopped and (found := listing.next(_WEIGHED)):
            costs.setdefault(found.identity(), found.answer.cost)
    odds = {identity: exp((search.best.answer.cost - cost) / COST_OF_E) for identity, cost in costs.items()}
    total = sum(odds.values())
    arcs = {arc: 0.0 for found in readings for arc in found.identity()[0]}
    for (tree, _), own in odds.items():
        for arc in arcs.keys() & tree:
            arcs[arc] += own / total
    return Chances([odds[found.identity()] / total for found in readings], arcs)
