"""One reading of a sentence."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, Self


class Arc(NamedTuple):
    """Between the head words of two groups; head 0 is the root."""

    dependent: int
    head: int
    label: str

    def __str__(self) -> str:
        """As `pin` and `forbid` take it."""
        return f"{self.dependent}:{self.label}:{self.head}"


class Tag(NamedTuple):
    """The analysis that a reading gives one word."""

    lemma: str
    category: str
    features: str
    guessed: bool


class Group(NamedTuple):
    head: int
    words: tuple[int, ...]
    kind: str
    vibhakti: str  # for a verb, its TAM label
    tags: tuple[Tag, ...]

    @property
    def head_tag(self) -> Tag:
        return self.tags[self.words.index(self.head)]


class Licence(NamedTuple):
    """The frame row behind an arc, as its transformations left it."""

    frame: str
    row: str
    transformations: tuple[str, ...]
    source: str  # grammar/file:line
    role: str = ""

    def __str__(self) -> str:
        changed = f", transformed by {' and '.join(self.transformations)}" if self.transformations else ""
        return f"row `{self.row}` of frame {self.frame}{changed} ({self.source})"


class SharedArc(NamedTuple):
    dependent: int
    head: int
    label: str
    rule: str


class Sense(NamedTuple):
    word: int
    sense: str


class Karaka(NamedTuple):
    label: str
    word: int  # the head of its group
    words: tuple[int, ...]  # the whole phrase


class Proposition(NamedTuple):
    """One action, with who did it and to whom. A conjunct verb's lemma begins with its kriya mula."""

    verb: int
    lemma: str
    karakas: tuple[Karaka, ...]

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"karakas": [item._asdict() | {"words": list(item.words)} for item in self.karakas]}


class Repair(NamedTuple):
    """One word's new form, which may be empty or hold two words."""

    word: int
    form: str


class _Violation(NamedTuple):
    rule: str
    words: tuple[int, ...]
    message: str


class Violation(_Violation):
    """A triple, with `repairs` beside it. They cost a solve, and so are found only when asked for."""

    # Gives the whole repairs, word by word. The violations of one rule by several words of a group share it.
    ways: Callable[[], tuple[tuple[Repair, ...], ...]] | None = None

    @cached_property
    def repairs(self) -> tuple[Repair, ...]:
        """Likeliest first. Each alone removes this fault."""
        find: Callable[[], tuple[Repair, ...]] = self.__dict__.pop("_find", tuple)
        return find()

    def mended_by(self, find: Callable[[], tuple[Repair, ...]]) -> Self:
        self._find = find
        return self

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"words": list(self.words), "repairs": [item._asdict() for item in self.repairs]}

    def __getstate__(self) -> dict[str, Any]:
        return {"repairs": self.repairs}


class Difference(NamedTuple):
    """How a plausible reading differs from the first."""

    kind: str  # of ambiguity, as the grammar names it
    words: tuple[int, ...]
    text: str
    rewording: str = ""  # a sentence that has only this reading, if the grammar can make one


class Question(NamedTuple):
    """One ambiguity of a sentence. Its answers are plausible readings, by their index, and the first is 0."""

    kind: str
    words: tuple[int, ...]
    readings: tuple[int, ...]
    answers: tuple[str, ...]  # what each of those readings makes of the words


@dataclass(frozen=True)
class Reading:
    cost: int
    groups: tuple[Group, ...]
    arcs: tuple[Arc, ...]
    shared: tuple[SharedArc, ...]
    senses: tuple[Sense, ...]
    violations: tuple[Violation, ...]
    licences: dict[int, Licence]  # by dependent; an unlicensed arc has none
    remarks: dict[int, str] = field(default_factory=dict)  # by word: how one was read, if not as typed
    # Only the readings of `Result.plausible` have these.
    probability: float | None = field(default=None, compare=False)
    probabilities: dict[int, float] = field(default_factory=dict, compare=False)  # of each arc, by its dependent
    differences: tuple[Difference, ...] = field(default=(), compare=False)
    gloss: str = field(default="", compare=False)  # in plain words, what sets it apart, or else who does what
    # These follow from the rest, and every reading has them.
    propositions: tuple[Proposition, ...] = field(default=(), compare=False)
    open_senses: tuple[Sense, ...] = field(default=(), compare=False)  # those that a chart has not ruled out

    def to_dict(self) -> dict[str, Any]:
        """The reading as `--to json` prints it."""
        record: dict[str, Any] = {
            "cost": self.cost,
            "groups": [_group_fields(group) for group in self.groups],
            "arcs": [_arc_fields(arc, self.licences.get(arc.dependent)) for arc in self.arcs],
            "shared": [arc._asdict() for arc in self.shared],
            "propositions": [item.to_dict() for item in self.propositions],
            "senses": [sense._asdict() | self._rivals(sense) for sense in self.senses],
            "violations": [item.to_dict() for item in self.violations],
        }
        if self.probability is not None:
            record["probability"] = _rounded(self.probability)
            record["gloss"] = self.gloss
            record["differences"] = [item._asdict() | {"words": list(item.words)} for item in self.differences]
            for arc in record["arcs"]:
                arc["probability"] = _rounded(self.probabilities[arc["dependent"]])
        return record

    def _rivals(self, sense: Sense) -> dict[str, list[str]]:
        others = [other.sense for other in self.open_senses if other.word == sense.word]
        return {"open": others} if others else {}


def _rounded(probability: float) -> float:
    """To four figures, so that a small one stays above 0."""
    return float(f"{probability:.4g}")


def _group_fields(group: Group) -> dict[str, Any]:
    head, words, kind, vibhakti, _ = group
    lemma, _, _, guessed = group.head_tag
    return {"head": head, "words": list(words), "kind": kind, "vibhakti": vibhakti, "lemma": lemma, "guessed": guessed}


def _arc_fields(arc: Arc, licence: Licence | None) -> dict[str, Any]:
    fields: dict[str, Any] = {"dependent": arc.dependent, "head": arc.head, "label": arc.label}
    if licence:
        frame, row, transformations, source, role = licence
        if role:
            fields["role"] = role
        fields["licence"] = {"frame": frame, "row": row, "transformations": list(transformations), "source": source}
    return fields
