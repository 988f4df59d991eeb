"""What a reading says, in words that a student can follow."""

from collections.abc import Iterable, Sequence
from typing import Any

from paninian_asp.core.pins import GroupPin, LemmaPin, Pin, Relation
from paninian_asp.core.reading import Karaka, Proposition, Reading
from paninian_asp.core.sentence import NULL
from paninian_asp.core.tree import Tree
from paninian_asp.grammar.meaning import HEAD, WORD
from paninian_asp.grammar.model import Grammar

_MOST_CLAIMS, _LONGEST_PHRASE = 3, 6
UNSAID = "(unsaid)"  # for a treebank's silent word


class Wording:
    def __init__(self, reading: Reading, words: Sequence[str], grammar: Grammar) -> None:
        self._reading, self._grammar = reading, grammar
        self._tree, self._groups = (
            Tree(reading.groups, reading.arcs, grammar.kinds),
            {own.head: own for own in reading.groups},
        )
        typed = {own.head_tag: words[head - 1] for head, own in reversed(self._groups.items()) if head <= len(words)}
        gaps = (own.head_tag for head, own in self._groups.items() if head > len(words))
        # A gap is the verb that it repeats, in brackets.
        self.forms = [
            *(UNSAID if form == NULL else form for form in words),
            *(f"({typed.get(tag, tag.lemma)})" for tag in gaps),
        ]

    def name(self, word: int) -> str:
        """With its id, if another word is spelt alike."""
        return self.forms[word - 1] + f" [{word}]" * (self.forms.count(self.forms[word - 1]) > 1)

    def action(self, proposition: Proposition) -> str:
        """The verb's group, after its kriya mula."""
        mulas = (self._tree.dependents(proposition.verb, label) for label in self._grammar.propositions.kriya_mulas)
        heads = sorted([*(word for own in mulas for word in own), proposition.verb])
        return self.text(word for head in heads for word in self._groups[head].words)

    def text(self, words: Iterable[int]) -> str:
        """Without the punctuation at its end."""
        forms = [self.forms[word - 1] for word in words]
        while forms[1:] and not any(map(str.isalnum, forms[-1])):
            forms.pop()
        return " ".join(forms)

    def label(self, label: str) -> str:
        return self._grammar.label_name(label) or label

    def karaka(self, karaka: Karaka, verb: int) -> str:
        """With its whole phrase, or the part of a long one that has its head."""
        words = karaka.words
        end = max(_LONGEST_PHRASE, sum(word <= self._groups[karaka.word].words[-1] for word in words))
        part = self.text(words[end - _LONGEST_PHRASE : end])
        phrase = "… " * (end > _LONGEST_PHRASE) + part + " …" * (end < len(words))
        return self.relation(karaka.word, karaka.label, verb, phrase)

    def relation(self, word: int, label: str, head: int, phrase: str = "") -> str:
        if not head:
            return f"{self.name(word)} heads the sentence"
        named = ("is the", name, "of") if (name := self._grammar.label_name(label)) else ("goes with",)
        stated = self._grammar.propositions.wordings.get(label)
        # The one who is let go does the verb, and not what its auxiliary adds.
        arc, recasts = self._tree.arcs.get(word), self._grammar.propositions.recasts.values()
        is_recast = arc and arc.head == head and (arc.label, label) in (own[:2] for own in recasts)
        names = {WORD: phrase or self.name(word), HEAD: self.name(head) if is_recast else self._head(head, word)}
        return " ".join(names.get(token, token) for token in (stated[0] if stated else (WORD, *named, HEAD)))

    def pin(self, pin: Pin) -> str:
        """Of one that the reading has, and that names its label and head."""
        if isinstance(pin, LemmaPin):
            return self._analysis(pin.word)
        if isinstance(pin, GroupPin):
            return f"{self.name(pin.word)} and {self.name(pin.other)} go together"
        assert isinstance(pin, Relation)
        return self.relation(pin.word, pin.label or "", pin.head or 0)

    def claims(self, claims: Iterable[tuple[int, str, Any]]) -> str:
        """The most telling of some `means` atoms: analyses, or else reach and karakas."""
        listed = sorted(claims, key=lambda claim: (claim[1] != "with", claim[0], str(claim[1:])))
        said = [self._analysis(word) for word, what, _ in listed if what == "is"]
        said = said or [self._claim(*claim) for claim in listed]
        return "; ".join(list(dict.fromkeys(said))[:_MOST_CLAIMS])

    def doers(self) -> str:
        """Who does each action; or if nobody is said to, what else is."""
        karakas = [(own.word, own.label, item.verb) for item in self._reading.propositions for own in item.karakas]
        doers = [karaka for karaka in karakas if karaka[1] == self._grammar.karakas[0]]
        return "; ".join(self.relation(*karaka) for karaka in doers or karakas or [(self._tree.root, "", 0)])

    def _head(self, head: int, word: int) -> str:
        """A finite verb has its auxiliaries, a light verb its kriya mula, and a coordinator is its conjuncts."""
        if word not in (conjuncts := self._tree.conjuncts(head)) and conjuncts:
            return f"{' and '.join(map(self.name, conjuncts))} together"
        mulas = (own for label in self._grammar.propositions.kriya_mulas for own in self._tree.dependents(head, label))
        group, name = self._groups[head], self.name(head)
        if self._grammar.kinds[group.kind].finite and word not in group.words:
            name = self.text(group.words) + name.removeprefix(self.forms[head - 1])
        return " ".join([*(self.forms[own - 1] for own in mulas if own != word), name])

    def _claim(self, word: int, what: str, head: int) -> str:
        if what != "with":
            listed = (own for item in self._reading.propositions if item.verb == head for own in item.karakas)
            labels = [own.label for own in listed if own.word == word] or [self._tree.arcs[word].label]
            return self.relation(word, what if what in labels else labels[0], head)
        if word in self._groups and word in (conjuncts := self._tree.conjuncts(head)):
            return f"{self.name(head)} joins {' and '.join(map(self.name, conjuncts))}"
        return f"{self.name(word)} goes with {self._head(head, word)}"

    def _analysis(self, word: int) -> str:
        group = self._groups[self._tree.heads[word]]
        lemma, kind = group.tags[group.words.index(word)].lemma, self._grammar.kinds[group.kind]
        sort = "word" if word != group.head else "verb" if kind.finite or kind.verbal else kind.title
        return f"{self.name(word)} is {'' if lemma == self.forms[word - 1] else 'a form of '}the {sort} {lemma}"
