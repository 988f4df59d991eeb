"""What a grammar says of the readings that a speaker could mean, and of how sure its model is."""

from dataclasses import dataclass, field
from typing import NamedTuple

from paninian_asp.core.errors import Place

SHAPES = ("exchange", "relabel", "attach", "detach", "conjoin")
PLAIN_RESORTS = ("rare-row", "induced-row", "induced-word", "guess", "softened", "late-conjunct")
NAMING_RESORTS = ("group", "word", "unsaid")  # each is followed by the names that it holds for
CROSSING = "crossing"
TRACKS = ("text", "groups")


class Shape(NamedTuple):
    """One way in which a reading may differ from the first. The labels may replace each other; `*` is any."""

    name: str
    labels: tuple[str, ...]
    unless: tuple[str, ...] = ()  # types, marks or lemmas that no moved word may have, nor its heads


class Ambiguity(NamedTuple):
    """A kind of ambiguity that speakers hear."""

    name: str
    shapes: tuple[Shape, ...]
    place: Place


class LastResort(NamedTuple):
    name: str
    names: tuple[str, ...]  # those that it holds for; for crossing, the group rules that it does not
    unless: tuple[str, ...]
    place: Place


class Tail(NamedTuple):
    """How much more than the first a plausible reading may cost for each changed arc, by the sentence's length."""

    short: int = 2500
    long: int = 400
    words: int = 16


class Curve(NamedTuple):
    """Turns the model's log odds into true ones (Platt scaling)."""

    slope: float
    shift: float


class Calibration(NamedTuple):
    arcs: Curve = Curve(0.7, 0.0)  # a network is surer than it should be
    readings: Curve = Curve(1.0, 0.0)


_UNSTATED = Place("")
_ANY_AMBIGUITY = [
    Ambiguity("who does what", (Shape("exchange", ("*",)),), _UNSTATED),
    Ambiguity("relation", (Shape("relabel", ("*",)),), _UNSTATED),
    Ambiguity("attachment", (Shape("attach", ("*",)), Shape("detach", ("*",))), _UNSTATED),
    Ambiguity("reach of a conjunction", (Shape("conjoin", ()),), _UNSTATED),
]
_USUAL_RESORTS = {name: LastResort(name, (), (), _UNSTATED) for name in PLAIN_RESORTS}


@dataclass(eq=False)
class Plausibility:
    """What is stated. A grammar that names no ambiguity has every kind, and likewise the plain last resorts."""

    stated_ambiguities: dict[str, Ambiguity] = field(default_factory=dict)
    stated_resorts: dict[str, LastResort] = field(default_factory=dict)
    tail: Tail = Tail()  # noqa: RUF009  (a tuple)
    calibrations: dict[str, Calibration] = field(default_factory=dict)  # by track

    @property
    def ambiguities(self) -> list[Ambiguity]:
        return list(self.stated_ambiguities.values()) or _ANY_AMBIGUITY

    @property
    def last_resorts(self) -> dict[str, LastResort]:
        return self.stated_resorts or _USUAL_RESORTS

    def calibration(self, track: str) -> Calibration:
        return self.calibrations.get(track) or next(iter(self.calibrations.values()), Calibration())
