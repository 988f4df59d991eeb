"""Changes to single words, and the tree that they leave."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from os.path import commonprefix
from typing import NamedTuple

from paninian_asp.core import tree
from paninian_asp.core.reading import Arc
from paninian_asp.parsing.analysis.bundles import Bundle
from paninian_asp.parsing.analysis.forms import Inflected, union
from paninian_asp.parsing.analysis.frames import FrameBuilder
from paninian_asp.parsing.analysis.groups import Grouping, marker_morphemes, own_morphemes
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.solve.answers import proposal
from paninian_asp.parsing.solve.profiles import Description, Profiler
from paninian_asp.parsing.solve.window import Candidate, Window


class Piece(NamedTuple):
    spelling: str
    word: Word
    analysis: Analysis


class Edit(NamedTuple):
    """What takes one word's place: another form, that and a postposition, or nothing."""

    word: int
    pieces: tuple[Piece, ...]
    label: str = ""  # the karaka that its group then is, if that changes


Plan = tuple[Edit, ...]  # one way to mend a violation, which may take several words of a verb group


def _shared_ending(one: str, other: str) -> int:
    return len(commonprefix([one[::-1], other[::-1]]))


def _usual(cells: list[Inflected], is_last: bool) -> list[Inflected]:
    """Without the forms that are listed beside a paradigm's, for a rare use.

    Before an auxiliary, a verb also does without its more specific forms: "sowI hEM", and not "sowIM hEM".
    """

    def is_narrower(cell: Inflected) -> bool:
        return any(own.suffix == cell.suffix and cell.bundle | own.bundle == own.bundle != cell.bundle for own in cells)

    suffixes = {cell.suffix for cell in cells if cell.paradigm} - {""}
    cells = [cell for cell in cells if cell.paradigm or cell.suffix not in suffixes]
    return [cell for cell in cells if is_last or not is_narrower(cell)]


class Tree(tree.Tree):
    """A reading's tree, with the analyses and frames that an edit needs."""

    def __init__(
        self,
        profiler: Profiler,
        words: Sequence[Word],
        chosen: Sequence[Candidate],
        arcs: Iterable[tuple[int, int, str]],
    ) -> None:
        super().__init__((item.grouping for item in chosen), arcs, profiler.frames.grammar.kinds)
        self.profiler, self.words = profiler, words
        self.morphology: Morphology = profiler.morphology
        self.frames: FrameBuilder = profiler.frames
        self.groups = {item.grouping.head: item for item in chosen}

    def grouping(self, word: int) -> Grouping:
        return self.groups[self.heads[word]].grouping

    def analysis(self, word: int) -> Analysis:
        group = self.grouping(word)
        return group.analyses[group.words.index(word)]

    def described(self, word: int) -> Description:
        """Of the group that the word is in."""
        group, demands, filler, *_ = self.groups[self.heads[word]]
        return self.profiler.describe(group, demands, filler.vibhakti, self.words)

    def forms(self, word: int) -> tuple[list[Inflected], list[Inflected]]:
        """The cells of its paradigm that a word may be, and all the cells."""
        forms, own, every = self.profiler.forms, list[Inflected](), list[Inflected]()
        analysis = self.analysis(word)
        uses = forms.uses(self.words[word - 1], analysis)
        for key, use in [pair for pair in uses if pair[1].lemma == analysis.lemma] or uses:
            cells = forms.inflections(use.category, use.lemma)
            own += [cell for cell in cells if cell.key == key and forms.same_suffix(cell.suffix, use.features.suffix)]
            every += cells
        return own, list(dict.fromkeys(every))

    def piece(self, spelling: str, category: str, suffix: str = "") -> Piece | None:
        key = self.frames.grammar.key(spelling)
        word = Word(key, self.morphology.analyse(key))
        for _, use in self.profiler.forms.trusted(word, category):
            if self.profiler.forms.same_suffix(use.features.suffix, suffix):
                return Piece(spelling, word, use)
        return None

    def reinflections(self, word: int, suffixes: Sequence[str] | None = None) -> Iterator[Edit]:
        """The word's other forms with its own suffix, or with one of these; those that change least first."""
        (own, every), forms = self.forms(word), self.profiler.forms
        suffixes = [cell.suffix for cell in own] if suffixes is None else suffixes
        taken = {cell.key for cell in own}
        later = (self.analysis(other).category for other in self.grouping(word).words if other > word)
        is_last = not any(self.frames.grammar.categories[name].auxiliary for name in later)
        cells = self._nearest(own[0], every) if own and self.frames.grammar.endings else every
        for cell in sorted(_usual(cells, is_last), key=partial(self._changes, union(cell.bundle for cell in own))):
            # A pronoun with a postposition built in stays the same person's.
            is_kin = cell.paradigm or not cell.suffix or any(cell.bundle & item.bundle for item in own)
            if cell.key not in taken and is_kin and any(forms.same_suffix(cell.suffix, item) for item in suffixes):
                taken.add(cell.key)
                if piece := self.piece(cell.spelling, self.analysis(word).category, cell.suffix):
                    yield Edit(word, (piece,))

    def _changes(self, had: Bundle, cell: Inflected) -> int:
        only = self.profiler.bundles.only
        return sum(not only(had, (name,)) & cell.bundle for name in self.profiler.bundles.titles)

    def _nearest(self, own: Inflected, cells: list[Inflected]) -> list[Inflected]:
        """Stacked endings give a cell many forms. This takes the one that ends most like the word; its number first."""
        number = self.profiler.bundles.only(own.bundle, ("number",))
        nearest: dict[tuple[str, int], Inflected] = {}
        for cell in cells:
            rival = nearest.setdefault((cell.suffix, cell.bundle), cell)
            if _shared_ending(cell.key, own.key) > _shared_ending(rival.key, own.key):
                nearest[cell.suffix, cell.bundle] = cell
        return sorted(nearest.values(), key=lambda cell: not cell.bundle & number)

    def moved(self, plan: Plan, word: int) -> int:
        """A word's id once the plan is carried out."""
        return word + sum(len(edit.pieces) - 1 for edit in plan if edit.word < word)

    def after(self, plan: Plan) -> "Tree":
        pieces = {edit.word: edit.pieces for edit in plan}
        words = [
            new
            for at, word in enumerate(self.words, 1)
            for new in ([piece.word for piece in pieces[at]] if at in pieces else [word])
        ]
        chosen = [self._regrouped(item, plan, words) for item in self.groups.values()]
        labels = {self.heads[edit.word]: edit.label for edit in plan}
        arcs = [
            Arc(self.moved(plan, word), self.moved(plan, head), labels.get(word) or label)
            for word, head, label in self.arcs.values()
        ]
        return Tree(self.profiler, words, chosen, arcs)

    def window(self) -> Window:
        """With no choice left in it."""
        return proposal(self.words, self.groups.values(), self.arcs.values())

    def _regrouped(self, candidate: Candidate, plan: Plan, words: list[Word]) -> Candidate:
        old, pieces = candidate.grouping, {edit.word: edit.pieces for edit in plan}
        members = {
            self.moved(plan, word) + step: analysis
            for word, own in zip(old.words, old.analyses, strict=True)
            for step, analysis in enumerate([item.analysis for item in pieces[word]] if word in pieces else [own])
        }
        group = old._replace(words=tuple(members), head=self.moved(plan, old.head), analyses=tuple(members.values()))
        if pieces.keys().isdisjoint(old.words) or (label := self._label(group, words)) == self._label(old, self.words):
            return candidate._replace(grouping=group, copies=self.moved(plan, candidate.copies))
        group = group._replace(morphemes=label)
        uses = self.frames.uses(group)
        return Candidate(
            group, *next((use for use in uses if use[0].base.names == candidate.demands.base.names), uses[0])
        )

    def _label(self, group: Grouping, words: Sequence[Word]) -> tuple[str, ...]:
        grammar = self.frames.grammar
        return own_morphemes(grammar, group.analysis) + tuple(
            morpheme
            for word, analysis in zip(group.words, group.analyses, strict=True)
            if word != group.head
            for morpheme in marker_morphemes(grammar, words[word - 1].key, analysis)
        )
