"""Slips planted in training sentences. The tree is kept, so the model learns that a slip does not bend it."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from math import exp
from typing import Any, NamedTuple

from paninian_asp.grammar.model import NONE, Grammar
from paninian_asp.parsing.analysis.groups import AFTER_HEAD, BEFORE_HEAD
from paninian_asp.parsing.ranking.features import Featuriser
from paninian_asp.parsing.ranking.mends import EXTRA, MISSPELT, SOUND, new_ending
from paninian_asp.parsing.ranking.subwords import spelt
from paninian_asp.text.respelling import plainly, respelt
from paninian_asp.text.spelling import shape

from .examples import NO_HEAD, Example
from .trees import Tree

_LEAST_SEEN = 2  # a rarer form of a lemma may be a slip of the annotation
_LEAST_SHARE = 0.05  # of all markers, for one that is lost or put for another
_RESERVED_LOST = 6  # times as often as another marker

_Cell = tuple[str, str, str]  # a category, a lemma and a suffix, whose forms differ in gender, number, person or case


class Slip(NamedTuple):
    """What stands in a word's place: another word, none, or two. The last word up to there needs the mend."""

    at: int
    words: tuple[str, ...]
    mend: str


_Drawn = Iterator[tuple[Slip, float]]  # each with its weight


class Slips:
    """The forms and the markers are those of the trees, but a sentence needs no tree to be given a slip."""

    def __init__(self, trees: Iterable[Tree], featuriser: Featuriser) -> None:
        self._featuriser, self._grammar = featuriser, featuriser.morphology.grammar
        grammar = self._grammar
        animacy = grammar.preferences.get("animacy")
        self._karta = animacy.label if animacy else ""
        uses, spellings = _uses(trees, grammar)
        self._spelling = dict(pair for pair, _ in reversed(spellings.most_common()))
        self._cell = {key: cell for (key, cell), _ in reversed(uses.most_common())}
        self._forms: defaultdict[_Cell, dict[str, int]] = defaultdict(dict)
        for (key, cell), count in uses.most_common():
            if count >= _LEAST_SEEN:
                self._forms[cell][key] = count
        markers = Counter({key: count for (key, cell), count in uses.items() if self._marks(key, cell)})
        self._markers = {key: count for key, count in markers.items() if count >= _LEAST_SHARE * markers.total()}
        self._kinds: dict[Callable[[Example, int], _Drawn], int] = {
            self._inflected: 45,
            self._misspelt: 17,
            self._homophone: 11,
            self._marker_lost: 13,
            self._marker_changed: 7,
            self._marker_added: 4,
            self._doubled: 3,
        }

    def planted(self, example: Example, rng: random.Random) -> Example:
        """With one more slip, away from those that it has."""
        mends = example.mends
        places = [at for at, word in enumerate(example.words) if shape(word) == "word"]
        places = [at for at in places if {SOUND, ""}.issuperset(mends[at - 1 : at + 2])]
        kinds = dict(self._kinds)
        while kinds:
            (kind,) = rng.choices(list(kinds), list(kinds.values()))
            if drawn := [item for at in places for item in kind(example, at)]:
                return self._with(example, *rng.choices(*zip(*drawn, strict=True)))
            del kinds[kind]
        return example

    def _with(self, example: Example, slip: Slip) -> Example:
        at, more = slip.at, len(slip.words) - 1
        role = example.roles[at] if example.roles[at] in ("", BEFORE_HEAD) else AFTER_HEAD
        heads = [head + more * (head > at) for head in example.heads]
        columns = example._replace(heads=heads)
        added = Example([()], [role], [""], [NO_HEAD], [""], [True], [""], [SOUND])
        pairs: Iterable[tuple[Any, Any]] = zip(columns, added, strict=True)
        faulty = Example._make([*own[: at + (more >= 0)], *new * more, *own[at + 1 :]] for own, new in pairs)
        for place, word in enumerate(slip.words, at):
            faulty.words[place], faulty.bags[place] = word, self._featuriser.of_key(self._grammar.key(word))
        faulty.mends[at + more] = slip.mend
        return faulty

    def _marks(self, key: str, cell: _Cell | None = None) -> bool:
        own = self._cell.get(key)
        category = self._grammar.categories[own[0]] if own and cell in (None, own) else None
        return category is not None and category.marker and not category.auxiliary

    def _key(self, example: Example, at: int) -> str:
        return self._grammar.key(example.words[at])

    def _instead(self, example: Example, at: int, counts: dict[str, int], weight: float = 1) -> _Drawn:
        """One of some other keys, and sooner a common one."""
        key = self._key(example, at)
        others = {other: count**0.5 for other, count in counts.items() if other != key}
        for other, share in others.items():
            yield Slip(at, (self._spelling[other],), new_ending(other, key)), weight * share / sum(others.values())

    def _inflected(self, example: Example, at: int) -> _Drawn:
        """Seldom into a rarer form. A treebank may give one lemma to unrelated content words, such as numerals."""
        key = self._key(example, at)
        if (cell := self._cell.get(key)) and key in (forms := self._forms.get(cell, {})):
            for other, count in forms.items():
                if other != key and (other[0] == key[0] or not self._grammar.categories[cell[0]].open):
                    yield Slip(at, (self._spelling[other],), new_ending(other, key)), min(1, count / forms[key]) ** 0.8

    def _misspelt(self, example: Example, at: int) -> _Drawn:
        for word, rule in respelt(example.words[at], self._grammar.slips.misspellings):
            written, meant = self._grammar.key(word), self._key(example, at)
            is_other_form = written != meant and self._cell.get(written, ()) == self._cell.get(meant)
            if not is_other_form and written not in self._grammar.slips.homophones:
                yield Slip(at, (word,), MISSPELT), exp(-rule.cost / 100)

    def _homophone(self, example: Example, at: int) -> _Drawn:
        key = self._key(example, at)
        for word in self._grammar.slips.homophones.get(key, ()):
            yield Slip(at, (plainly(word),), new_ending(self._grammar.key(word), key)), 1

    def _doubled(self, example: Example, at: int) -> _Drawn:
        cell = self._cell.get(self._key(example, at))
        yield Slip(at, (example.words[at],) * 2, EXTRA), 1 if not cell or self._grammar.categories[cell[0]].open else 4

    def _is_lone_marker(self, example: Example, at: int) -> bool:
        before, own, after = (self._key(example, at + step) for step in (-1, 0, 1))
        is_alone = not (self._marks(before) or self._marks(after) or example.labels[at])
        return own in self._markers and is_alone and shape(before) == "word"

    def _marked_forms(self, key: str, suffixes: Iterable[str]) -> dict[str, int]:
        """The commonest form of the word's lemma with each of these suffixes, as a pronoun has."""
        cells = [(*self._cell[key][:2], suffix) for suffix in suffixes] if key in self._cell else []
        return dict(next(iter(self._forms[cell].items())) for cell in cells if self._forms.get(cell))

    def _suffix(self, key: str) -> str:
        return self._cell[key][2] if key in self._cell else ""

    def _marker_lost(self, example: Example, at: int) -> _Drawn:
        key = self._key(example, at)
        weight = _RESERVED_LOST if self._grammar.reserved & {key, self._suffix(key)} else 1
        if self._is_lone_marker(example, at):
            yield Slip(at, (), new_ending("", f" {key}")), weight
        elif self._suffix(key) in self._markers:
            yield from self._instead(example, at, self._marked_forms(key, [NONE]), weight)

    def _marker_changed(self, example: Example, at: int) -> _Drawn:
        key = self._key(example, at)
        if self._is_lone_marker(example, at):
            yield from self._instead(example, at, self._markers)
        elif self._suffix(key) in self._markers:
            yield from self._instead(example, at, self._marked_forms(key, self._markers), 2)

    def _marker_added(self, example: Example, at: int) -> _Drawn:
        """A bare karta gains a reserved marker."""
        key = self._key(example, at)
        is_bare = self._suffix(key) in ("", NONE) and example.roles[at + 1] != AFTER_HEAD
        if self._karta and example.labels[at] == self._karta and is_bare and not self._grammar.markers_before:
            for marker in sorted(self._grammar.reserved & self._markers.keys()):
                if fused := self._marked_forms(key, [marker]):
                    yield from self._instead(example, at, fused)
                elif self._grammar.categories.get(example.categories[at]) and not self._marks(key):
                    yield Slip(at, (example.words[at], self._spelling[marker]), EXTRA), 1


def _uses(trees: Iterable[Tree], grammar: Grammar) -> tuple[Counter[tuple[str, _Cell]], Counter[tuple[str, str]]]:
    """How often each key is of each cell, and has each spelling."""
    uses: Counter[tuple[str, _Cell]] = Counter()
    spellings: Counter[tuple[str, str]] = Counter()
    for tree in trees:
        for group in tree.groups.values():
            for word, (lemma, category, features, *_) in zip(group.words, group.analyses, strict=True):
                token, key = tree.sentence.tokens[word - 1], tree.words[word - 1].key
                if not token.is_null and shape(key) == "word":
                    suffix = grammar.morpheme(features.suffix) if features.suffix else NONE
                    uses[key, (category, grammar.key(lemma), suffix)] += 1
                    spellings[key, spelt(token.form, key)] += 1
    return uses, spellings
