"""One plain line on how a reading differs from the first."""

from collections.abc import Sequence

from paninian_asp.core.reading import Arc, Reading
from paninian_asp.core.sentence import NULL
from paninian_asp.core.tree import Tree
from paninian_asp.grammar.model import Grammar

from .variants import Variant


def said(variant: Variant, reading: Reading, words: Sequence[str], grammar: Grammar) -> str:
    """What the reading makes of the words that the variant moves. The first reading can be described so too."""
    forms = [*words, *[NULL] * len(reading.groups)]
    tree = Tree(reading.groups, reading.arcs, grammar.kinds)

    def named(word: int) -> str:
        """A group by its head word, with its id if another word is spelt alike."""
        return forms[word - 1] + f" [{word}]" * (forms.count(forms[word - 1]) > 1)

    def conjuncts(word: int) -> str:
        return " and ".join(map(named, tree.conjuncts(word)))

    def role(arc: Arc) -> str:
        return grammar.label_name(arc.label) or arc.label

    word = variant.moved[0]
    if word not in tree.arcs:
        return f"{named(word)} goes with {named(tree.heads[word])} alone"
    arc = tree.arcs[word]
    match variant.shape:
        case "exchange":
            other = tree.arcs[variant.moved[1]]
            return f"{named(word)} is the {role(arc)} and {named(other.dependent)} the {role(other)}"
        case "relabel":
            return f"{named(word)} is the {role(arc)} of {named(arc.head)}"
        case "conjoin":
            return f"{named(variant.moved[1])} joins {conjuncts(variant.moved[1])}"
    if joined := conjuncts(arc.head):
        return f"{named(word)} goes with {joined} together"
    return f"{named(word)} goes with {named(arc.head)}, as its {role(arc)}"
