"""A treebank's sentences as the grammar's words, groups and arcs."""

from collections.abc import Iterable, Mapping

from paninian_asp.core import tree
from paninian_asp.core.sentence import NULL, Sentence, Token
from paninian_asp.parsing.analysis.given import given_groups, given_words
from paninian_asp.parsing.analysis.groups import Grouping
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.window import Choices


class Tree(tree.Tree):
    """With the words and the analyses that there are to learn from."""

    def __init__(
        self,
        sentence: Sentence,
        words: list[Word],
        groups: Iterable[Grouping],
        arcs: Iterable[tuple[int, int, str]],
        kinds: Mapping[str, tree.Joining],
    ) -> None:
        self.sentence, self.words, self.groups = sentence, words, {group.head: group for group in groups}
        super().__init__(self.groups.values(), arcs, kinds)


def found_tree(found: Found, choices: Choices) -> Tree:
    """A reading that the parser found, with a word for each verb that it supplied."""
    groups = [item.grouping for item in found.chosen()]
    gaps = max(0, groups[-1].head - len(choices.words))
    sentence = Sentence([*choices.sentence.tokens, *(Token(NULL) for _ in range(gaps))])
    words = [*choices.words, *[Word(NULL, ())] * gaps]
    return Tree(sentence, words, groups, found.answer.atoms["arc"], choices.frames.grammar.kinds)


def gold_tree(sentence: Sentence, morphology: Morphology) -> Tree:
    """The sentence must be chunked and its arcs must form a tree."""
    grammar = morphology.grammar
    words, arcs = given_words(sentence, morphology), sentence.group_arcs()

    def misfit(group: Grouping) -> int:
        # Where the tags leave it open, a conjunction is a coordinator if it has several conjuncts.
        joins = grammar.kinds[group.kind].joins
        return 1 if not joins else 0 if list(arcs.values()).count((group.head, joins)) > 1 else 2

    groups: dict[int, Grouping] = {}
    for group in given_groups(sentence, words, grammar):
        groups[group.head] = min(groups.get(group.head, group), group, key=misfit)
    return Tree(sentence, words, groups.values(), [(word, *arc) for word, arc in arcs.items()], grammar.kinds)
