"""What a grammar says of the readings that a speaker could mean, and of how sure its model is."""

from dataclasses import dataclass, field
from typing import NamedTuple

from paninian_asp.core.errors import Place

# How a reading may differ from the first, with what that is called unless the grammar names it.
SHAPES = {
    "exchange": "who does what",
    "relabel": "relation",
    "attach": "attachment",
    "detach": "grouping",
    "conjoin": "reach of a conjunction",
    "control": "who does what",
    "word": "word class",
}
USUAL_RESORTS = (
    "rare-row",
    "induced-row",
    "induced-word",
    "guess",
    "softened",
    "late-conjunct",
    "gap",
    "mixed-frames",
    "strained-control",
)
PLAIN_RESORTS = (*USUAL_RESORTS, "side", "animacy", "bare-conjunct", "second-modifier", "antecedent")
NAMING_RESORTS = ("group", "word", "unsaid")  # each is followed by the names that it holds for
CROSSING = "crossing"
TRACKS = ("text", "groups")


class Shape(NamedTuple):
    """One way in which a reading may differ from the first. The labels may replace each other; `*` is any."""

    name: str
    labels: tuple[str, ...]
    unless: tuple[str, ...] = ()  # types, marks or lemmas that no moved word may have, nor its heads


class Ambiguity(NamedTuple):
    """The name of some differences between readings."""

    name: str
    shapes: tuple[Shape, ...]
    place: Place


class LastResort(NamedTuple):
    name: str
    names: tuple[str, ...]  # those that it holds for; for crossing, the group rules that it does not
    unless: tuple[str, ...]
    place: Place
    beside: tuple[str, ...] = ()  # a karaka may be unsaid beside a group with one of these marks


class UnlikelyArc(NamedTuple):
    """A last resort that a grammar describes itself. What it leaves empty holds of any arc."""

    name: str
    labels: tuple[str, ...]
    vibhaktis: tuple[str, ...]  # of the dependent, like the next four
    types: tuple[str, ...]
    unless: tuple[str, ...]
    rules: tuple[str, ...]  # that make its group
    features: tuple[str, ...]  # each as gender:f
    under: tuple[str, ...]  # types, marks or lemmas of the head, or of its kriya mula
    not_under: tuple[str, ...]
    head_labels: tuple[str, ...]
    before: tuple[str, ...]  # the labels of a later dependent of that head
    over: tuple[str, ...]  # types, marks or lemmas of one that stands between the two
    side: str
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


_USUAL = {name: LastResort(name, (), (), Place("")) for name in USUAL_RESORTS}


@dataclass(eq=False)
class Plausibility:
    """What is stated. A grammar that names no last resorts has the usual ones."""

    stated_ambiguities: dict[str, Ambiguity] = field(default_factory=dict)
    stated_resorts: dict[str, LastResort] = field(default_factory=dict)
    unlikely_arcs: dict[str, UnlikelyArc] = field(default_factory=dict)
    alike: dict[str, tuple[str, Place]] = field(default_factory=dict)  # each label with the first of its set
    tail: Tail = Tail()  # noqa: RUF009  (a tuple)
    calibrations: dict[str, Calibration] = field(default_factory=dict)  # by track

    @property
    def last_resorts(self) -> dict[str, LastResort]:
        return self.stated_resorts or _USUAL

    def calibration(self, track: str) -> Calibration:
        return self.calibrations.get(track) or next(iter(self.calibrations.values()), Calibration())
