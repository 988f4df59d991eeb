"""What a loaded grammar holds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from paninian_asp.core.errors import Place
from paninian_asp.text.scripts import SCRIPTS
from paninian_asp.text.spelling import fold, fold_all
from paninian_asp.text.wx import from_wx

from .agreement import INFLECTION, Agree, Agreement
from .meaning import Propositions, SharingRule
from .patterns import Pattern, Slot
from .plausibility import Plausibility
from .slips import Slips
from .spellings import Spellings
from .tagsets import Tagsets

NONE = "0"  # no ending, no suffix, no postposition
ANY = "*"
OTHER = "other"  # in an induced row: any vibhakti that no row names
ROOT_FRAME = "root"
UNATTACHED = "dep"  # the label of a relaxed arc that no row suggests
USUAL_PRICE = 700  # of a fault: odds of about a thousand to one
_MARKS = "marks"  # which cannot name a feature
AGREEMENT_PRICE = 600  # one wrong ending is a plainer fault than a word with no place
NECESSITIES = ("mandatory", "desirable", "optional", "repeatable")


@dataclass(frozen=True)
class Category:
    name: str
    open: bool
    marker: bool
    auxiliary: bool
    tags: tuple[str, ...]
    upos: tuple[str, ...]
    inner: str
    place: Place


@dataclass(frozen=True)
class Kind:
    name: str
    title: str
    chunks: tuple[str, ...]
    heads: tuple[str, ...]
    finite: bool
    free: bool
    verbal: bool
    lexical: bool
    joins: str
    place: Place
    postposed: bool = False  # a coordinator that follows its conjuncts


class Features(NamedTuple):
    """Each feature lists the values that it may have; an empty one allows all."""

    suffix: str = ""
    gender: tuple[str, ...] = ()
    number: tuple[str, ...] = ()
    person: tuple[str, ...] = ()
    case: tuple[str, ...] = ()
    further: tuple[
        tuple[str, tuple[str, ...]], ...
    ] = ()  # the grammar's other features by name, then an ending's marks

    @staticmethod
    def of(suffix: str, values: Mapping[str, tuple[str, ...]]) -> "Features":
        gender, number, person, case = (values.get(name, ()) for name in INFLECTION)
        further = sorted(pair for pair in values.items() if pair[1] and pair[0] not in INFLECTION)
        return Features(suffix, gender, number, person, case, tuple(further))

    @property
    def stated(self) -> dict[str, tuple[str, ...]]:
        """By name, the features that are not left open."""
        pairs = (*zip(INFLECTION, self[1:5], strict=True), *self.further)
        return {name: values for name, values in pairs if values and name != _MARKS}

    @property
    def marks(self) -> tuple[str, ...]:
        """Those of a cell's endings. They are no features, and an analysis has them among its word's marks."""
        return dict(self.further).get(_MARKS, ()) if self.further else ()

    def with_marks(self, marks: tuple[str, ...]) -> "Features":
        further = [pair for pair in self.further if pair[0] != _MARKS]
        return self._replace(further=(*further, *[(_MARKS, tuple(dict.fromkeys(marks)))] * bool(marks)))

    @property
    def verb_forms(self) -> tuple[str, ...]:
        """What an auxiliary's `after` may call this form."""
        return (self.suffix, *(f"{self.suffix}:{number}" for number in self.number))

    def over(self, defaults: "Features") -> "Features":
        return _over(self, defaults)


@lru_cache(maxsize=1 << 10)
def _over(features: Features, defaults: Features) -> Features:
    """Cached, so that a lexicon's words share a few hundred of them."""
    both = Features.of(features.suffix or defaults.suffix, defaults.stated | features.stated)
    return both.with_marks(defaults.marks + features.marks)


class Cell(NamedTuple):
    strip: str
    ending: str
    features: Features
    lines: tuple[Place, ...] = ()  # the paradigm's row, and that of each ending that it goes on with
    prefix: str = ""
    stem: str = ""  # `strip` and `ending` are then for a word that does not list this stem,
    after_stem: str = ""  # and this is what follows the stem of one that does


class Stem(NamedTuple):
    """A principal part."""

    add: str  # what makes it of the stripped lemma, in a word that does not list it
    place: Place


class Endings(NamedTuple):
    """What an ending may go on with."""

    cells: tuple[Cell, ...]
    place: Place


@dataclass(frozen=True)
class Paradigm:
    name: str
    categories: tuple[str, ...]
    ends: tuple[str, ...]
    gender: tuple[str, ...]
    named: bool
    guesses: tuple[str, ...]
    parent: str
    cells: tuple[Cell, ...]
    place: Place


class Entry(NamedTuple):
    """A lemma that a paradigm inflects or, when `form` is set, one listed form."""

    lemma: str
    category: str
    features: Features
    place: Place
    form: str = ""
    paradigm: str = ""
    types: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    frames: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    cost: int = 0
    seen: int = 0  # times in the treebank; 0 for a written entry
    stems: tuple[tuple[str, str], ...] = ()  # each name, with the stem that this word has
    preverb: str = ""
    root: str = ""  # the lemma without its preverb, if it has one


@dataclass(frozen=True)
class GroupRule:
    name: str
    kind: str
    sequences: tuple[tuple[Slot, ...], ...]
    ends: tuple[str, ...]
    follows: tuple[str, ...]
    precedes: tuple[str, ...]
    final: bool
    longest: bool
    cost: int
    place: Place
    seen: int  # times in the treebank; 0 for a written rule


@dataclass(frozen=True, eq=False)
class Row:
    """One way to fill a demand. Rows compare by identity, which makes them cheap keys."""

    label: str
    necessity: str
    vibhaktis: tuple[str, ...]
    kinds: tuple[str, ...]
    frame: str
    place: Place
    types: tuple[str, ...] = ()
    known: bool = False
    side: str = "left"
    fixed: bool = False
    direction: str = "child"
    when: str = ""
    head_label: str = ""
    over: str = ""  # the arc reaches over another dependent of its head, of this kind or with this mark
    rare: bool = False
    cost: int = 0
    role: str = ""
    needs: tuple[str, ...] = ()
    seen: int = 0  # times in the treebank; 0 for a written row
    transformations: tuple[str, ...] = ()

    def __str__(self) -> str:
        """The row as a grammar file would have it."""
        options = {"type": "|".join(self.types), "when": self.when, "as": self.head_label, "role": self.role}
        options |= {
            "over": self.over,
            "side": self.side * (self.side != "left"),
            "direction": self.direction * (self.direction != "child"),
        }
        shown = [f"{name}={value}" for name, value in options.items() if value]
        return " ".join([self.label, self.necessity, "|".join(self.vibhaktis), "|".join(self.kinds), *shown])


@dataclass(frozen=True)
class Frame:
    name: str
    rows: tuple[Row, ...]
    parent: str
    marks: tuple[str, ...] | None
    place: Place


@dataclass(frozen=True)
class Change:
    labels: tuple[str, ...]
    deleted: bool
    vibhaktis: tuple[str, ...]
    necessity: str
    side: str
    added: Row | None
    place: Place


@dataclass(frozen=True)
class Transformation:
    """A `class` is one that changes nothing. They share a table, since each may ask for any before it."""

    name: str
    patterns: tuple[Pattern, ...]  # none for a class that holds under any TAM, or without one
    needs: tuple[str, ...]
    unless: tuple[str, ...]
    vibhakti: str  # with which a non-finite verb fills a demand
    says: str
    changes: tuple[Change, ...]
    place: Place
    seen: int  # times in the treebank; 0 for a written rule


@dataclass(frozen=True)
class ChartRow:
    sense: str
    tests: tuple[tuple[str, tuple[str, ...]], ...]
    place: Place


@dataclass(frozen=True)
class Preference:
    name: str
    cost: int
    label: str
    order: tuple[str, ...]
    place: Place
    words: int = 0  # if given, it holds only in a sentence of up to so many
    unless: tuple[str, ...] = ()  # the labels that are no rivals in animacy


class Price(NamedTuple):
    cost: int
    place: Place


@dataclass(frozen=True)
class Example:
    text: str
    starred: bool
    arcs: tuple[tuple[int, str, int], ...]
    readings: int | None
    place: Place
    karakas: tuple[tuple[int, str, int], ...] = ()  # of its propositions: the word, the label and the verb
    senses: tuple[tuple[int, str], ...] = ()
    breaks: str = ""  # the one rule that a starred sentence breaks
    possible: bool = False  # what it asserts need not be true of the best reading


class Declared(NamedTuple):
    """The values that a short statement gives, and where."""

    values: tuple[str, ...]
    place: Place


def with_ancestors(names: Sequence[str], parents: Mapping[str, Declared]) -> set[str]:
    """It ends even where the parents run in a circle."""
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        name = waiting.pop()
        if name not in found:
            found.add(name)
            waiting.extend(parents[name].values if name in parents else ())
    return found


@dataclass(eq=False)
class Grammar:
    name: str
    folders: list[Path] = field(default_factory=list)
    script: str = "verbatim"
    markers_before: bool = False
    merges_frames: bool = False
    model: Path | None = None
    programs: list[Path] = field(default_factory=list)
    categories: dict[str, Category] = field(default_factory=dict)
    kinds: dict[str, Kind] = field(default_factory=dict)
    labels: dict[str, Declared] = field(default_factory=dict)
    types: dict[str, Declared] = field(default_factory=dict)
    paradigms: dict[str, Paradigm] = field(default_factory=dict)
    endings: dict[str, Endings] = field(default_factory=dict)
    stems: dict[str, Stem] = field(default_factory=dict)
    sandhi: list[tuple[str, str, str]] = field(default_factory=list)  # an end, a beginning, and what the two become
    entries: list[Entry] = field(default_factory=list)
    frequencies: dict[str, int] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    shapes: dict[str, Declared] = field(default_factory=dict)
    negation: str = ""
    negative_tams: dict[str, str] = field(default_factory=dict)  # where negation is a suffix
    clitics: list[str] = field(default_factory=list)
    abbreviations: set[str] = field(default_factory=set)
    foreign: dict[str, set[str]] = field(default_factory=dict)
    group_rules: dict[str, GroupRule] = field(default_factory=dict)
    frames: dict[str, Frame] = field(default_factory=dict)
    # Rows beside a word's own frame, by ("common" | "class" | "word", kind, name).
    further_rows: dict[tuple[str, str, str], list[Row]] = field(default_factory=dict)
    fallbacks: dict[str, Declared] = field(default_factory=dict)
    necessities: dict[str, Declared] = field(default_factory=dict)
    transformations: dict[str, Transformation] = field(default_factory=dict)
    sharing: dict[str, SharingRule] = field(default_factory=dict)
    propositions: Propositions = field(default_factory=Propositions)
    senses: dict[tuple[str, str], dict[str, Frame]] = field(default_factory=dict)
    charts: dict[tuple[str, str], list[ChartRow]] = field(default_factory=dict)
    preferences: dict[str, Preference] = field(default_factory=dict)
    softened: dict[str, int] = field(default_factory=dict)
    prices: dict[str, Price] = field(default_factory=dict)
    reserved: set[str] = field(default_factory=set)
    bound: set[str] = field(default_factory=set)
    guards: dict[str, Declared] = field(default_factory=dict)
    gapping: dict[str, Declared] = field(default_factory=dict)
    examples: list[Example] = field(default_factory=list)
    agreement: Agreement = field(default_factory=Agreement)
    plausibility: Plausibility = field(default_factory=Plausibility)
    spellings: Spellings = field(default_factory=Spellings)
    slips: Slips = field(default_factory=Slips)
    tagsets: Tagsets = field(default_factory=Tagsets)
    _morphemes: dict[str, str] = field(default_factory=dict)

    def key(self, word: str) -> str:
        """What words of this grammar are looked up by."""
        return fold(word, self.script)

    def keys(self, words: Sequence[str]) -> list[str]:
        return fold_all(words, self.script)

    def from_wx(self, text: str) -> str:
        """WX in the grammar's script, if that is an Indian one."""
        return from_wx(text, self.script) if self.script in SCRIPTS else text

    def morpheme(self, text: str) -> str:
        """The key of a postposition, suffix or auxiliary, which may be given in WX."""
        if text not in self._morphemes:
            key = self.key(self.from_wx(text) if text.isascii() else text)
            self._morphemes[text] = self.aliases.get(key, key)
        return self._morphemes[text]

    def vibhakti(self, text: str) -> str:
        return text if text in (ANY, OTHER) else "_".join(map(self.morpheme, text.split("_")))

    def type_key(self, name: str) -> str:
        """Yogyata names a type, a mark or a transformation as it is, and a word by its key."""
        return name if name.isascii() else self.key(name)

    def is_lenient(self, row: Row) -> bool:
        """Whether a word of no known semantic type passes the row's yogyata."""
        return not row.known and any(name in self.types for name in row.types)

    def weight(self, preference: str) -> int:
        return self.preferences[preference].cost if preference in self.preferences else 0

    def price(self, rule: str = ANY) -> int:
        """What it costs to break a rule."""
        own = self.prices.get(rule) or self.prices.get(ANY)
        if own:
            return own.cost
        return AGREEMENT_PRICE if isinstance(self.agreement.rules.get(rule), Agree) else USUAL_PRICE

    @property
    def own_prices(self) -> dict[str, int]:
        """By rule, wherever one may differ from the usual."""
        names = [*self.prices, *(rule.name for rule in self.agreement.of(Agree))]
        return {name: self.price(name) for name in names if name != ANY}

    @property
    def all_prices(self) -> list[int]:
        return [self.price(), *self.own_prices.values()]

    def label_name(self, label: str) -> str:
        return " ".join(self.labels[label].values) if label in self.labels else ""

    def ancestors(self, types: tuple[str, ...]) -> set[str]:
        """The types, with all that they are kinds of."""
        return with_ancestors(types, self.types)

    @cached_property
    def kinds_headed_by(self) -> dict[str, list[str]]:
        """The kinds of group that each category can head, by a written rule if there is one."""
        kinds: dict[str, dict[str, None]] = {}
        for rule in [rule for rule in self.group_rules.values() if not rule.seen] or self.group_rules.values():
            for category in (
                name for slots in rule.sequences for slot in slots if slot.is_head for name in slot.categories
            ):
                kinds.setdefault(category, {})[rule.kind] = None
        return {category: list(own) for category, own in kinds.items()}

    @cached_property
    def has_induced_rows(self) -> bool:
        return any(row.seen for row in self.all_rows())

    @cached_property
    def ending_marks(self) -> set[str]:
        return {mark for item in self.paradigms.values() for cell in item.cells for mark in cell.features.marks}

    @cached_property
    def upward_labels(self) -> set[str]:
        return {row.label for row in self.all_rows() if row.direction == "parent"}

    @cached_property
    def karakas(self) -> list[str]:
        """The labels that propositions list, in order. By default, all but the root, conjuncts and punctuation."""
        others = {
            *self.upward_labels,
            *(row.label for row in self.frames[ROOT_FRAME].rows),
            *(kind.joins for kind in self.kinds.values()),
        }
        return list(self.propositions.karakas) or [label for label in self.labels if label not in others]

    @cached_property
    def needed_labels(self) -> set[str]:
        """The labels that some frame makes mandatory or desirable."""
        changes = [change for rule in self.transformations.values() for change in rule.changes]
        labels = {label for change in changes if change.necessity in NECESSITIES[:2] for label in change.labels}
        return labels | {row.label for row in self.all_rows() if row.necessity in NECESSITIES[:2]}

    def all_frames(self) -> list[Frame]:
        return [*self.frames.values(), *(frame for senses in self.senses.values() for frame in senses.values())]

    def all_rows(self) -> list[Row]:
        rows = [row for frame in self.all_frames() for row in frame.rows]
        rows += [row for further in self.further_rows.values() for row in further]
        rows += [change.added for rule in self.transformations.values() for change in rule.changes if change.added]
        return list(dict.fromkeys(rows))
