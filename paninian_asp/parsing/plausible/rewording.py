"""A sentence that has only one of an ambiguous sentence's readings.

Drafts repeat a modifier, change a vibhakti or move a phrase. The parser has the last word on each.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice, pairwise

from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.core.tree import Tree
from paninian_asp.grammar.model import ANY, NONE, OTHER
from paninian_asp.parsing.decode import decode
from paninian_asp.parsing.solve.search import Search
from paninian_asp.text.spelling import shape

from .sieve import Further, sift

Reread = Callable[[Sentence], Search | str]
_Draft = list[tuple[int, str]]  # each word's id in the sentence, or 0 for a new one, and its form
_MOST_DRAFTS, _MOST_REPAIRS = 5, 3


class Rewording:
    def __init__(self, search: Search, reading: Further) -> None:
        self._grammar, self._variant = search.choices.frames.grammar, reading.variants[0]
        self._words: _Draft = [(at, token.form) for at, token in enumerate(search.choices.sentence.tokens, 1)]
        self._chosen = {item.grouping.head: item for item in reading.found.chosen()}
        arcs = (arc for arc in reading.found.answer.atoms["arc"] if arc[2] not in self._grammar.upward_labels)
        self._tree = Tree((item.grouping for item in self._chosen.values()), arcs, self._grammar.kinds)
        self._arcs = self._tree.arcs
        self._repeated: list[int] = []

    def text(self, reread: Reread) -> str:
        """Empty if no draft will do."""
        if max(self._chosen) > len(self._words):  # a gap has no words to move
            return ""
        return next(filter(None, (self._tried(draft, reread) for draft in islice(self._drafts(), _MOST_DRAFTS))), "")

    def _drafts(self) -> Iterator[_Draft]:
        moved = [word for word in self._variant.moved if word in self._arcs]
        if self._variant.shape in ("exchange", "relabel"):
            for word in moved:
                yield from self._marked_otherwise(word)
        elif self._variant.shape == "conjoin":
            yield from self._conjuncts_swapped(self._variant.moved[1])
        elif moved and self._tree.conjuncts(self._arcs[moved[0]].head):
            yield from self._said_of_each(moved[0])
        elif moved:
            yield from self._placed_otherwise(moved[0])

    def _marked_otherwise(self, word: int) -> Iterator[_Draft]:
        """With another vibhakti that the same karaka takes."""
        (_, head, label), (group, _, filler, *_) = self._arcs[word], self._chosen[word]
        categories, first, last = self._grammar.categories, group.words[0], group.words[-1]
        kept = [at for at, own in zip(group.words, group.analyses, strict=True) if not categories[own.category].marker]
        if filler.vibhakti != NONE and len(kept) == len(group.words):  # its vibhakti is no word of its own
            return
        rows = [row for row in self._chosen[head].demands.rows(label) if not row.seen and filler.kind in row.kinds]
        for vibhakti in dict.fromkeys(text for row in rows for text in row.vibhaktis if text not in (ANY, NONE, OTHER)):
            is_in_script = vibhakti.isascii() == self._words[word - 1][1].isascii()
            if is_in_script and self._grammar.vibhakti(vibhakti) != filler.vibhakti:
                noun, markers = [self._words[at - 1] for at in kept], [(0, form) for form in vibhakti.split("_")]
                marked = markers + noun if self._grammar.markers_before else noun + markers
                yield [*self._words[: first - 1], *marked, *self._words[last:]]

    def _conjuncts_swapped(self, coordinator: int) -> Iterator[_Draft]:
        for one, other in pairwise(map(self._tree.phrase, self._tree.conjuncts(coordinator))):
            cuts = [0, one[0] - 1, one[-1], other[0] - 1, other[-1], len(self._words)]
            before, first, between, second, after = (self._words[start:end] for start, end in pairwise(cuts))
            if one[-1] < other[0]:
                yield [*before, *second, *between, *first, *after]

    def _said_of_each(self, modifier: int) -> Iterator[_Draft]:
        self._repeated = self._tree.phrase(modifier)
        starts = [self._tree.phrase(word)[0] for word in self._tree.conjuncts(self._arcs[modifier].head)[1:]]
        copy = [(0, self._words[word - 1][1]) for word in self._repeated]
        yield [item for word in self._words for item in [*copy * (word[0] in starts), word]]

    def _placed_otherwise(self, word: int) -> Iterator[_Draft]:
        """Before its head, or before another of that head's phrases, the nearest first."""
        head, phrase = self._arcs[word].head, self._tree.phrase(word)
        others = [other for other in self._tree.dependents(head) if other != word and other < head]
        starts = [self._chosen[head].grouping.words[0], *(self._tree.phrase(other)[0] for other in reversed(others))]
        moved, rest = [self._words[at - 1] for at in phrase], [item for item in self._words if item[0] not in phrase]
        for start in starts if word < head else ():
            if (draft := [item for own in rest for item in [*moved * (own[0] == start), own]]) != self._words:
                yield draft

    def _tried(self, draft: _Draft, reread: Reread) -> str:
        """Its text, once the repairs of agreement have inflected it, if it then has just the reading."""
        forms = [form for _, form in draft]
        for _ in range(_MOST_REPAIRS + 1):
            sentence = _sentence(forms)
            if isinstance(search := reread(sentence), str) or not (best := search.first()):
                break
            if not best.faults:
                return sentence.text if self._is_meant(search, [0, *(word for word, _ in draft)]) else ""
            faults = decode(best, search.choices, search.program).violations
            repairs = [
                item for fault in faults if fault.rule in self._grammar.agreement.rules for item in fault.repairs
            ]
            if not repairs or len(repairs[0].form.split()) != 1:
                break
            forms[repairs[0].word - 1] = repairs[0].form
        return ""

    def _is_meant(self, search: Search, origins: list[int]) -> bool:
        """Where a repeated modifier hangs makes no difference, as it is now said of each conjunct."""
        (sifted,) = sift([search])
        ids, free = dict(enumerate(origins)), {0, *self._repeated} if self._repeated else set()
        wanted = {arc for word, arc in self._arcs.items() if word not in free}
        trees = (found.identity()[0] for found in (sifted.first, *(other.found for other in sifted.further)))
        changes = (variant.moved for other in sifted.further for variant in other.variants)
        return all(not free.isdisjoint(map(ids.get, moved)) for moved in changes) and any(
            wanted.issubset((ids.get(word), ids.get(head), label) for word, head, label in tree) for tree in trees
        )


def _sentence(forms: Sequence[str]) -> Sentence:
    spaces = [shape(following) != "punctuation" for following in forms[1:]]
    return Sentence([Token(form, space_after=space) for form, space in zip(forms, [*spaces, False], strict=True)])
