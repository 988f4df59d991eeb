"""A sentence that has only one of an ambiguous sentence's readings.

Drafts repeat a modifier, change a vibhakti or move a phrase. Each is put to the judge with the reading's own tree,
and clingo then looks for another meaning.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice, pairwise

from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.agreement import Govern
from paninian_asp.grammar.model import ANY, NONE, OTHER
from paninian_asp.parsing.decode import decode_all
from paninian_asp.parsing.solve.answers import Found, proposal
from paninian_asp.parsing.solve.judge import judge
from paninian_asp.parsing.solve.search import Search
from paninian_asp.parsing.solve.window import Window
from paninian_asp.text.spelling import shape

from .differences import Change, tree_of
from .resorts import Claim, Meant, meant
from .sieve import Sifted, list_meanings

Reread = Callable[[Sequence[Sentence]], list[Search | str]]
_Draft = list[tuple[int, str]]  # each word's id in the sentence, or 0 for a new one, and its form
_MOST_DRAFTS, _MOST_REPAIRS = 5, 3


def reworded(sentence: Sifted, reading: Meant, change: Change, reread: Reread) -> str:
    """Empty if no draft will do. Only the written lexicon can inflect a word, and a gap has none to move."""
    choices = sentence.search.choices
    is_written = all(any(not (item.seen or item.guessed) for item in word.analyses) for word in choices.words)
    if not (is_written and sentence.is_short and choices.given is None) or reading.found.faults:
        return ""
    if reading.found.chosen()[-1].copies:
        return ""
    return _Rewording(sentence.search, reading, change).text(reread)


class _Rewording:
    def __init__(self, search: Search, reading: Meant, change: Change) -> None:
        self._search, self._grammar, self._reading, self._change = (
            search,
            search.choices.frames.grammar,
            reading,
            change,
        )
        self._words: _Draft = list(enumerate(search.choices.sentence.forms, 1))
        self._chosen = {item.grouping.head: item for item in reading.found.chosen()}
        self._tree = tree_of(reading, self._grammar)
        self._arcs = self._tree.arcs
        self._repeated: list[int] = []  # the phrase of a modifier that is said of each conjunct

    def text(self, reread: Reread) -> str:
        """Repairs of agreement inflect the drafts, a word in each round."""
        drafts = list(islice(self._drafts(), _MOST_DRAFTS))
        for _ in range(_MOST_REPAIRS + 1):
            searches = reread([self._sentence(draft) for draft in drafts]) if drafts else []
            read = [(draft, own) for draft, own in zip(drafts, searches, strict=True) if isinstance(own, Search)]
            trees = (self._proposed(*pair) for pair in read)
            verdicts = zip(read, judge(self._search.program, trees, self._search.timeout, ranked=True), strict=True)
            judged = [(draft, own, found) for (draft, own), found in verdicts if isinstance(found, Found)]
            for draft, search, found in judged:
                if not found.faults and self._is_meant(draft, search, found):
                    return search.choices.sentence.text
            drafts = [mended for own in judged if (mended := self._mended(*own))]
        return ""

    def _drafts(self) -> Iterator[_Draft]:
        moved = [word for word in self._change.words if word in self._arcs and self._arcs[word].head]
        if self._change.shape in ("exchange", "relabel"):
            for word in moved:
                yield from self._marked_otherwise(word)
        elif self._change.shape == "conjoin":
            for word in self._change.words:
                yield from self._conjuncts_swapped(word)
        elif moved and self._tree.conjuncts(self._arcs[moved[0]].head):
            yield from self._said_of_each(moved[0])
        elif moved and self._change.shape in ("attach", "control") and not self._is_clause(moved[0]):
            yield from self._placed_otherwise(moved[0])

    def _is_clause(self, word: int) -> bool:
        kind = self._grammar.kinds[self._chosen[word].grouping.kind]
        return kind.finite or kind.lexical

    def _marked_otherwise(self, word: int) -> Iterator[_Draft]:
        """With another vibhakti that the same karaka usually takes."""
        (_, head, label), (group, _, filler, *_) = self._arcs[word], self._chosen[word]
        categories, first, last = self._grammar.categories, group.words[0], group.words[-1]
        kept = [at for at, own in zip(group.words, group.analyses, strict=True) if not categories[own.category].marker]
        is_built_in = filler.vibhakti != NONE and len(kept) == len(group.words)
        if is_built_in or word not in kept:  # no word of its own is the vibhakti, or the head itself is one
            return
        usual = (row for row in self._chosen[head].demands.rows(label) if not (row.seen or row.rare or row.cost))
        rows = [row for row in usual if filler.kind in row.kinds]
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

    def _proposed(self, draft: _Draft, search: Search) -> Window:
        """The reading's tree on the draft's words. A repeated modifier may hang from any word, or join its group."""
        ids = {0: 0} | {word: at for at, (word, _) in enumerate(draft, 1) if word}
        tree, _, picked = self._reading.found.identity()
        arcs = [(ids[word], ids[head], label) for word, head, label in tree if word not in self._repeated]
        heads = {word for word, _, _ in arcs}
        loose = {at for at, (word, _) in enumerate(draft, 1) if self._repeated and word in (0, *self._repeated)}
        groups = [
            item
            for item in search.choices.everything(0).candidates
            if item.grouping.head in heads | loose and heads & {*item.grouping.words} <= {item.grouping.head}
            if not item.grouping.induced
        ]
        at_hand = sorted({item.grouping.head for item in groups})
        labels = dict.fromkeys(label for word, _, label in tree if word in self._repeated)
        arcs += [(word, head, label) for word in sorted(loose) for head in at_hand for label in labels if word != head]
        shared = [(ids[word], ids[verb], label) for word, verb, label in picked]
        arcs = [arc for arc in arcs if {0, *at_hand}.issuperset(arc[:2])]
        return proposal(search.choices.words, groups, arcs)._replace(shared=shared, is_in_lexicon=True)

    def _mended(self, draft: _Draft, search: Search, found: Found) -> _Draft | None:
        rules = [self._grammar.agreement.rules.get(rule) for rule, *_ in found.answer.atoms["violation"]]
        if not rules or any(rule is None or isinstance(rule, Govern) for rule in rules):
            return None
        (reading,) = decode_all([(found, search.choices)], search.program)
        repair = next((item for fault in reading.violations for item in fault.repairs), None)
        if repair is None or len(repair.form.split()) != 1:
            return None
        return [(word, repair.form if at == repair.word else form) for at, (word, form) in enumerate(draft, 1)]

    def _is_meant(self, draft: _Draft, search: Search, found: Found) -> bool:
        """Where a repeated modifier hangs makes no difference, as it is now said of each conjunct."""
        kept = {word: at for at, (word, _) in enumerate(draft, 1) if word and word not in self._repeated}

        def among(claims: frozenset[Claim], ids: dict[int, int]) -> set[Claim]:
            return {(ids[word], what, ids.get(other, other)) for word, what, other in claims if word in ids}

        (own,), same = meant(search, [found]), {at: at for at in kept.values()}
        if own is None or len(own.leans) > len(self._reading.leans):
            return False
        list_meanings([sifted := Sifted(search, own)])
        wanted = among(self._reading.means, kept)
        return not sifted.is_cut and all(among(item.means, same) == wanted for item in (own, *sifted.others))

    def _sentence(self, draft: _Draft) -> Sentence:
        """Words that were neighbours keep the space between them, or the lack of it."""
        tokens = self._search.choices.sentence.tokens
        spaces = [
            tokens[word - 1].space_after if word and following == word + 1 else shape(form) != "punctuation"
            for (word, _), (following, form) in pairwise(draft)
        ]
        return Sentence(
            [Token(form, space_after=space) for (_, form), space in zip(draft, [*spaces, False], strict=True)]
        )
