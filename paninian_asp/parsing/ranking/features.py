"""What the network sees of a sentence: a bag of named features for each word."""

from functools import lru_cache

from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.model import Grammar
from paninian_asp.parsing.analysis.groups import AFTER_HEAD, BEFORE_HEAD, Grouping
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.text.spelling import shape

ROOT = ("<root>",)
GAP = ("<gap>",)
WORD_PREFIXES = ("word ", "lemma ")
Bag = tuple[str, ...]


class Featuriser:
    def __init__(self, morphology: Morphology) -> None:
        self.morphology = morphology
        self.of_key = lru_cache(maxsize=1 << 15)(self._of_key)

    def __reduce__(self) -> tuple[object, ...]:
        """For a training process that is not forked. A cache cannot be pickled."""
        return _featuriser, (self.morphology.grammar,)

    def of_text(self, keys: list[str]) -> list[Bag]:
        """The root, the words, and a place for a verb that the text leaves out."""
        return [ROOT, *map(self.of_key, keys), GAP]

    def of_chunks(self, sentence: Sentence, words: list[Word], groups: list[Grouping]) -> list[Bag]:
        """The root and the words, with their given tags and groups."""
        bags: list[Bag] = [ROOT, *(self.of_key(word.key) for word in words)]
        for group in {group.head: group for group in groups}.values():
            for word, analysis in zip(group.words, group.analyses, strict=True):
                token = sentence.tokens[word - 1]
                role = token.chunk_tag if word == group.head else BEFORE_HEAD if word < group.head else AFTER_HEAD
                tags = [f"tag {token.tag}", f"role {role}", f"lemma {self.morphology.grammar.key(analysis.lemma)}"]
                tags += [f"{name} {token.features.get(name, '')}" for name in ("gen", "num", "pers", "case")]
                if word == group.head:
                    tags += [
                        f"label {'_'.join(group.morphemes)}",
                        *(f"morpheme {item}" for item in group.morphemes[-3:]),
                    ]
                bags[word] += tuple(tags)
        return bags

    def _of_key(self, key: str) -> Bag:
        if shape(key) == "number":
            key = "".join("0" if letter.isdigit() else letter for letter in key)
        bag = [f"word {key}", f"shape {shape(key)}", f"length {min(len(key), 9)}"]
        bag += [f"start {key[:size]}" for size in (2, 4) if len(key) > size]
        bag += [f"end {key[-size:]}" for size in (1, 2, 3, 4) if len(key) > size]
        # Only written analyses: every training word has induced ones, so they would teach nothing about new words.
        analyses = self.morphology.analyse(key) if self.morphology.knows(key) else ()
        written = [item for item in analyses if not item.seen and not item.guessed]
        grammar = self.morphology.grammar
        for item in written:
            bag += [f"may-be {item.category} {item.features.suffix}", f"lemma {grammar.key(item.lemma)}"]
            bag += [f"type {name}" for name in sorted(grammar.ancestors(item.types))]
            bag += [f"class {name}" for name in (*item.frames, *item.marks)]
            bag += [f"form {item.category} {'|'.join(item.features.gender)} {'|'.join(item.features.number)}"]
        if grammar.endings:  # where suffixes stack, most words are new, and four letters do not hold their endings
            bag += [f"end {key[-size:]}" for size in (5, 6) if len(key) > size]
            bag += [f"start {key[:size]}" for size in (3, 6) if len(key) > size]
            for category, own in [(item.category, item.features) for item in written] or self.morphology.by_ending(key):
                bag += [f"ending {category} {own.suffix}", f"inflected {category} {' '.join(map('|'.join, own[1:5]))}"]
        return tuple(dict.fromkeys(bag))


def _featuriser(grammar: Grammar) -> Featuriser:
    return Featuriser(Morphology(grammar))
