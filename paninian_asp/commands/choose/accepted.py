"""An accepted tree: a reading, with all that the output formats would otherwise ask of its grammar."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple, Self

from paninian_asp.core.errors import Place
from paninian_asp.core.reading import Arc, Group, Reading, Repair, Sense, SharedArc, Tag, Violation
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.model import UNATTACHED, Category, Grammar, Kind
from paninian_asp.parsing.analysis.frames import FrameBuilder
from paninian_asp.parsing.parse import Parse, Status

Json = dict[str, Any]
UNKNOWN = "UNK"  # the category or kind of what no grammar has analysed


class Tagging(NamedTuple):
    """How the words of a category are written."""

    tag: str = UNKNOWN
    upos: str = "X"
    inner: str = UNATTACHED


class Chunking(NamedTuple):
    """How the groups of a kind are written."""

    chunk: str = UNKNOWN
    finite: bool = False
    verbal: bool = False


@dataclass(frozen=True)
class Accepted:
    reading: Reading  # without its licences, which are the grammar's
    categories: dict[str, Tagging]
    kinds: dict[str, Chunking]
    tams: dict[str, str]  # by suffix

    @classmethod
    def of(cls, reading: Reading, grammar: Grammar) -> Self:
        tags = [tag for group in reading.groups for tag in group.tags]
        features = (item.partition("=") for tag in tags for item in tag.features.split())
        return cls(
            replace(reading, licences={}, probability=None, probabilities={}, differences=(), gloss=""),
            {tag.category: _tagging(grammar.categories.get(tag.category)) for tag in tags},
            {group.kind: _chunking(grammar.kinds.get(group.kind)) for group in reading.groups},
            {value: grammar.morpheme(value) for name, _, value in features if name == "suffix"},
        )

    def to_dict(self) -> Json:
        """All but the arcs."""
        reading = self.reading
        return {
            "groups": [group._asdict() | {"tags": [tag._asdict() for tag in group.tags]} for group in reading.groups],
            "shared": [arc._asdict() for arc in reading.shared],
            "senses": [sense._asdict() for sense in reading.senses],
            "violations": [item.to_dict() for item in reading.violations],
            "remarks": reading.remarks,
            "cost": reading.cost,
            "categories": {name: item._asdict() for name, item in self.categories.items()},
            "kinds": {name: item._asdict() for name, item in self.kinds.items()},
            "tams": self.tams,
        }

    @classmethod
    def from_dict(cls, saved: Json, arcs: tuple[Arc, ...], length: int) -> Self:
        """For a sentence of so many typed words. Raises ValueError, KeyError or TypeError for a damaged one."""
        groups = tuple(
            Group(int(item["head"]), tuple(map(int, item["words"])), str(item["kind"]), str(item["vibhakti"]), tags)
            for item in saved["groups"]
            for tags in [tuple(_typed(Tag, tag) for tag in item["tags"])]
        )
        violations = tuple(
            Violation(str(item["rule"]), tuple(map(int, item["words"])), str(item["message"])).mended_by(
                partial(tuple, [_typed(Repair, repair) for repair in item["repairs"]])
            )
            for item in saved["violations"]
        )
        shared = tuple(_typed(SharedArc, item) for item in saved["shared"])
        senses = tuple(_typed(Sense, item) for item in saved["senses"])
        remarks = {int(word): str(text) for word, text in saved["remarks"].items()}
        heads, words = [group.head for group in groups], sorted(word for group in groups for word in group.words)
        if not (
            heads == [arc.dependent for arc in arcs]
            and words == list(range(1, max(length, *heads) + 1))
            and all(group.head in group.words and len(group.words) == len(group.tags) for group in groups)
            and {*(word for arc in shared for word in arc[:2]), *(sense.word for sense in senses)} <= set(heads)
            and all(0 < repair.word <= length for item in violations for repair in item.repairs)
        ):
            raise ValueError("the groups do not fit the words and the arcs")
        return cls(
            Reading(int(saved["cost"]), groups, arcs, shared, senses, violations, {}, remarks),
            {tag.category: _typed(Tagging, saved["categories"][tag.category]) for own in groups for tag in own.tags},
            {group.kind: _typed(Chunking, saved["kinds"][group.kind]) for group in groups},
            {suffix: str(tam) for suffix, tam in saved["tams"].items()},
        )

    def in_terms_of(self, grammar: Grammar) -> Grammar:
        """The grammar, made to write this tree's categories, kinds and suffixes as they were when it was accepted."""
        is_named = self.categories.keys() <= grammar.categories.keys() and self.kinds.keys() <= grammar.kinds.keys()
        if is_named and self == Accepted.of(self.reading, grammar):
            return grammar
        categories = {
            name: Category(name, False, False, False, (tag,), (upos,), inner, Place(""))
            for name, (tag, upos, inner) in self.categories.items()
        }
        kinds = {
            name: Kind(name, name, (chunk,), (), finite, False, verbal, False, "", Place(""))
            for name, (chunk, finite, verbal) in self.kinds.items()
        }
        return replace(grammar, categories=categories, kinds=kinds, _morphemes=dict(self.tams))


class Settled(Parse):
    """A result whose only reading is an accepted one, for the views."""

    keeps_inner_arcs = True

    def __init__(self, sentence: Sentence, reading: Reading, grammar: Grammar, frames: FrameBuilder) -> None:
        super().__init__(sentence, grammar, "")
        self.reading, self._frames = reading, frames

    @property
    def frames(self) -> FrameBuilder:
        return self._frames

    @property
    def readings(self) -> Iterator[Reading]:
        return iter([self.reading])

    def top(self, number: int | None) -> list[Reading]:
        return [self.reading]

    def plausible(self) -> list[Reading]:
        return [replace(self.reading, probability=1, probabilities={arc.dependent: 1 for arc in self.reading.arcs})]

    @property
    def status(self) -> Status:
        return "relaxed" if self.reading.violations else "ok"

    @property
    def proved(self) -> bool:
        return True


def _tagging(category: Category | None) -> Tagging:
    return Tagging("".join(category.tags[:1]), category.upos[0], category.inner) if category else Tagging()


def _chunking(kind: Kind | None) -> Chunking:
    return Chunking("".join(kind.chunks[:1]), kind.finite, kind.verbal) if kind else Chunking()


def _typed(record: Any, fields: Json) -> Any:
    """A named tuple of numbers, texts and truths."""
    if any(type(fields[name]) is not wanted for name, wanted in record.__annotations__.items()):
        raise TypeError(f"{fields} is no {record.__name__}")
    return record(**fields)
