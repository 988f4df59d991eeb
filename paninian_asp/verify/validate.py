"""What the grammar holds against an annotated tree, by the rules that parsing uses."""

from ..analysis.given import given_groups, given_words
from ..grammar.model import UNATTACHED
from ..parser import Parser
from ..reading import Violation
from ..sentence import Sentence
from ..solve.clock import Clock
from ..solve.decode import decode
from ..solve.search import Found
from ..solve.window import Choices


def violations(parser: Parser, sentence: Sentence) -> list[Violation]:
    """The fewest that any analysis of the annotated groups leaves."""
    if sentence.error:
        return [Violation("unreadable", (), sentence.error)]
    grammar, arcs = parser._grammar, sentence.group_arcs()
    unknown = {word: label for word, (_, label) in arcs.items() if label and label not in grammar.labels}
    found = [
        Violation("unknown_label", (word,), f"the grammar has no label `{label}`, which {sentence.tokens[word - 1].form} bears")
        for word, label in unknown.items()
    ]
    if fault := sentence.tree_fault():
        return [Violation(fault[0], tuple(fault[1]), fault[2]), *found]
    words = given_words(sentence, parser._morphology)
    choices = Choices(sentence, words, given_groups(sentence, words, grammar), None, parser._grouper, parser._frames)
    window = choices.annotated([(word, head, UNATTACHED if word in unknown else label, 0) for word, (head, label) in arcs.items()])
    solver, facts = parser._program.ground(window, words, (), Clock(None), relaxed=True, ranked=False)
    if (answer := solver.optimum()) is None:
        return [*found, Violation("own_constraint", (), "a constraint in the grammar's own logic program rules the tree out")]
    broken = decode(Found(answer, window, facts), choices).violations
    return found + [item for item in broken if item.rule != "unlicensed" or item.words[0] not in unknown]
