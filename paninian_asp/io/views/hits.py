"""A reading's propositions, each with all that is needed to cite it and to count it."""

from collections.abc import Iterator
from math import prod
from typing import Any, NamedTuple

from paninian_asp.core.errors import Place, require
from paninian_asp.core.reading import Karaka, Proposition, Reading
from paninian_asp.core.sentence import NULL, Sentence, word_spans
from paninian_asp.core.tree import Tree
from paninian_asp.grammar.model import NONE, Grammar
from paninian_asp.parsing.analysis.frames import FrameBuilder

from .text import percent, printable

VERB, SHARED = "verb", "shared"
OF_KARAKA = ("label", "vibhakti", "filler")
COUNTED_BY = (VERB, "tam", "frame", "order", *OF_KARAKA)


class Filler(NamedTuple):
    label: str
    word: int
    lemma: str
    vibhakti: str  # with which this verb takes it; "shared" if it is said with another
    phrase: str


class Hit(NamedTuple):
    """One proposition, with its sentence and the place where that stood."""

    file: str
    line: int
    id: str
    text: str
    words: tuple[str, ...]
    proposition: Proposition
    tam: str
    fillers: tuple[Filler, ...]  # one for each karaka
    matched: tuple[Filler, ...]  # those that the query speaks of, or all if it speaks of none
    probability: float | None  # that the verb has the matched karakas
    marks: tuple[tuple[int, int, str], ...]  # the first and last word of each group to mark, and its labels

    def values(self, *by: str) -> list[tuple[str, ...]]:
        """What `--count-by` counts of this hit: one tuple, or one for each matched karaka if those are asked about."""
        for name in by:
            require("thing to count by", name, COUNTED_BY)
        places = sorted([(self.proposition.verb, VERB), *((own.word, own.label) for own in self.matched)])
        order = [label for at, (_, label) in enumerate(places) if not at or label != places[at - 1][1]]
        frame = sorted({own.label + f":{own.vibhakti}" * (own.vibhakti != SHARED) for own in self.fillers})
        whole = {VERB: self.proposition.lemma, "tam": self.tam, "frame": ", ".join(frame), "order": ",".join(order)}
        karakas = [dict(zip(OF_KARAKA, (own.label, own.vibhakti, own.lemma), strict=True)) for own in self.matched]
        return [tuple((whole | own)[name] for name in by) for own in ([{}] if whole.keys() >= set(by) else karakas)]

    def to_dict(self) -> dict[str, Any]:
        record: dict[str, Any] = {name: getattr(self, name) for name in ("file", "line", "id", "text")}
        record["words"] = [{"id": at, "form": form} for at, form in enumerate(self.words, 1)]
        record |= {"proposition": self.proposition.to_dict(), "tam": self.tam}
        record["fillers"] = [own._asdict() | {"matched": own in self.matched} for own in self.fillers]
        return record | ({} if self.probability is None else {"probability": float(f"{self.probability:.4g}")})

    def __str__(self) -> str:
        place = f"{Place(self.file, self.line)}: " * bool(self.file)
        chance = "" if self.probability is None else f", {percent(self.probability)}"
        head = f"{place}sentence {self.id}: {self.proposition.lemma}{chance}"
        return f"{printable(head)}\n  {printable(self._marked())}\n"

    def _marked(self) -> str:
        """A word that the text lacks is shown where it belongs."""
        text, spans = self.text, list(word_spans(self.words, self.text))
        for first, last, labels in reversed(self.marks):
            start, end = spans[first - 1][0], spans[last - 1][1]
            shown = f"[{labels} {text[start:end].lstrip() or ' '.join(self.words[first - 1 : last])}]"
            text = text[:start] + " " * (start > 0 and spans[first - 1][1] == start) + shown + text[end:]
        return text


class Cited:
    """One reading of a sentence. `number` serves as the id if the sentence has none."""

    def __init__(
        self, sentence: Sentence, number: int, reading: Reading, frames: FrameBuilder, grammar: Grammar
    ) -> None:
        self._kinds = grammar.kinds  # a saved tree may have other kinds than today's frames know
        self.sentence, self.reading, self._frames = sentence, reading, frames
        self._id = (sentence.id or str(number)) + f"-{sentence.part}" * (sentence.part > 1)
        self._groups = {own.head: own for own in reading.groups}
        self._tree = Tree(reading.groups, reading.arcs, self._kinds)
        self.words = (*sentence.forms, *[NULL] * (max(self._groups) - len(sentence.tokens)))

    def hits(self) -> Iterator[Hit]:
        file, line = self.sentence.source or Place("")
        text = self.sentence.note("typed_text") or self.sentence.text
        for own in self.reading.propositions:
            fillers = tuple(self._filler(own.verb, karaka) for karaka in own.karakas)
            said = own, self._groups[own.verb].vibhakti, fillers, fillers, self._chance(own.verb, fillers)
            yield Hit(file, line, self._id, text, self.words, *said, self._marks(own))

    def narrowed(self, hit: Hit, matched: tuple[Filler, ...]) -> Hit:
        return hit._replace(matched=matched, probability=self._chance(hit.proposition.verb, matched))

    def vibhakti(self, word: int) -> str:
        """A conjunct with none of its own has that of the last conjunct."""
        own, head = self._groups[word].vibhakti, self._tree.arcs[word].head
        if own == NONE and word in (conjuncts := self._tree.conjuncts(head))[:-1]:
            return self.vibhakti(conjuncts[-1])
        return self._frames.spelt(own)

    def _as_filler(self, word: int) -> str:
        """A clause has no vibhakti, and that of a non-finite verb begins at the last suffix of its TAM."""
        frames, group = self._frames, self._groups[word]
        kind, morphemes = self._kinds[group.kind], group.vibhakti.split("_")
        if kind.verbal:
            last = max((at for at, own in enumerate(morphemes) if own in frames.suffixes), default=0)
            return frames.spelt("_".join(morphemes[last:]))
        return NONE if kind.finite else self.vibhakti(word)

    def _filler(self, verb: int, karaka: Karaka) -> Filler:
        label, word, words = karaka
        forms = [self.words[at - 1] for at in words]
        lemma = self._groups[word].head_tag.lemma
        return Filler(label, word, lemma, self._taken_with(verb, label, word), " ".join(_trimmed(forms)))

    def _taken_with(self, verb: int, label: str, word: int) -> str:
        """The vibhakti of a shared noun answers to another verb. That of an antecedent shows on the relative word."""
        tree = self._tree
        if tree.arcs[self._joined(word)[-1]].head in (*self._joined(verb), *self._mulas(verb)):
            return self._as_filler(word)
        relative = [own for own in tree.dependents(verb, label) if not tree.conjuncts(own)]
        return self._as_filler(relative[0]) if relative else SHARED

    def _joined(self, word: int) -> list[int]:
        """The word, and the coordinators that stand for it."""
        head = self._tree.arcs[word].head
        return [word, *(self._joined(head) if word in self._tree.conjuncts(head) else ())]

    def _mulas(self, verb: int) -> list[int]:
        labels = self._frames.grammar.propositions.kriya_mulas
        return [word for label in labels for word in self._tree.dependents(verb, label)]

    def _chance(self, verb: int, fillers: tuple[Filler, ...]) -> float | None:
        """The product over the arcs that lead from the fillers and the kriya mula to the verb."""
        if not (chances := self.reading.probabilities):
            return None
        tree, words = self._tree, [*self._mulas(verb), *(own.word for own in fillers)]
        arcs = {at for word in words for at in {word, *tree.above(word)} ^ {verb, *tree.above(verb)}}
        return prod(chances.get(word, 1.0) for word in sorted(arcs or [verb]))

    def _marks(self, proposition: Proposition) -> tuple[tuple[int, int, str], ...]:
        labels = {head: [VERB] for head in (proposition.verb, *self._mulas(proposition.verb))}
        for label, word, _ in proposition.karakas:
            labels.setdefault(word, []).append(label)
        marks = []
        for head, own in sorted(labels.items()):
            words = self._groups[head].words
            words = words[: len(_trimmed([self.words[at - 1] for at in words]))]
            is_unbroken = words[-1] - words[0] < len(words)
            marks.append((*((words[0], words[-1]) if is_unbroken else (head, head)), ",".join(own)))
        return tuple(marks)


def _trimmed(forms: list[str]) -> list[str]:
    """Without the punctuation at the end."""
    return forms[: max((at for at, form in enumerate(forms, 1) if any(map(str.isalnum, form))), default=1)]
