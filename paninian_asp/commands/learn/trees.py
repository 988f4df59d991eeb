"""A treebank's sentences as the grammar's words, groups and arcs."""

from dataclasses import dataclass

from paninian_asp.core.sentence import NULL, Sentence, Token
from paninian_asp.parsing.analysis.given import given_groups, given_words
from paninian_asp.parsing.analysis.groups import Grouping
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.window import Choices


@dataclass
class Tree:
    sentence: Sentence
    words: list[Word]
    groups: dict[int, Grouping]  # by head word
    arcs: dict[int, tuple[int, str]]  # the head and label of each group

    def children(self, head: int) -> list[int]:
        return [word for word, (parent, _) in self.arcs.items() if parent == head]


def found_tree(found: Found, choices: Choices) -> Tree:
    """A reading that the parser found, with a word for each verb that it supplied."""
    groups = {item.grouping.head: item.grouping for item in found.chosen()}
    gaps = max(0, max(groups) - len(choices.words))
    sentence = Sentence([*choices.sentence.tokens, *(Token(NULL) for _ in range(gaps))])
    arcs = {word: (head, label) for word, head, label in found.answer.atoms["arc"]}
    return Tree(sentence, [*choices.words, *[Word(NULL, ())] * gaps], groups, arcs)


def gold_tree(sentence: Sentence, morphology: Morphology) -> Tree:
    """The sentence must be chunked and its arcs must form a tree."""
    grammar = morphology.grammar
    words = given_words(sentence, morphology)
    tree = Tree(sentence, words, {}, sentence.group_arcs())

    def misfit(group: Grouping) -> int:
        # Where the tags leave it open, a conjunction is a coordinator if it has several conjuncts.
        joins = grammar.kinds[group.kind].joins
        conjuncts = sum(tree.arcs[child][1] == joins for child in tree.children(group.head)) if joins else 0
        return 1 if not joins else 0 if conjuncts > 1 else 2

    for group in given_groups(sentence, words, grammar):
        if group.head not in tree.groups or misfit(group) < misfit(tree.groups[group.head]):
            tree.groups[group.head] = group
    return tree
