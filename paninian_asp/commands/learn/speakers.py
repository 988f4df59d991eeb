"""More lines of dialogue, made from a treebank's few: a speaker, a mark that is the root, and what is said.

A play has a handful of speakers, so from its lines alone a model learns their names and not the construction.
"""

import random
from collections import defaultdict
from collections.abc import Iterable, Sequence

from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.model import Grammar
from paninian_asp.parsing.analysis.groups import Grouping
from paninian_asp.parsing.analysis.words import Word

from .trees import Tree

_MADE_OF_EACH, _MOST_WORDS_SAID = 10, 15

_Phrase = tuple[Tree, Grouping]


def speaker_lines(gold: Sequence[Tree], others: Sequence[Tree], grammar: Grammar, seed: int) -> list[Tree]:
    """The new speakers are the treebank's agents, and what they say is any short sentence that is no such line."""
    rng = random.Random(seed)
    lines = [tree for tree in gold if _is_line(tree)]
    agents = _agents(gold, grammar)
    sayings = [
        tree
        for tree in (*gold, *others)
        if len(tree.words) <= _MOST_WORDS_SAID
        and not _is_line(tree)
        and not any(token.is_null for token in tree.sentence.tokens)
    ]
    made = []
    for line in lines * _MADE_OF_EACH if sayings else ():
        own = line.groups[min(line.groups)]
        speaker = rng.choice(agents.get(line.sentence.tokens[own.head - 1].tag, [(line, own)]))
        made.append(_like(line, speaker, rng.choice(sayings)))
    return made


def _agents(trees: Sequence[Tree], grammar: Grammar) -> dict[str, list[_Phrase]]:
    """The groups with a reserved vibhakti, by tag. Each counts once, as the commonest are states and parties."""
    found: defaultdict[str, dict[tuple[str, ...], _Phrase]] = defaultdict(dict)
    for tree in trees:
        for head, group in tree.groups.items():
            if not grammar.reserved.isdisjoint(group.morphemes) and group.words[-1] > head:
                keys = tuple(tree.words[word - 1].key for word in group.words)
                found[tree.sentence.tokens[head - 1].tag][keys] = tree, group
    return {tag: list(own.values()) for tag, own in found.items()}


def _is_line(tree: Tree) -> bool:
    """The root is the second group and has no letters, and both the first and a later one depend on it."""
    root, children = tree.root, tree.dependents(tree.root)
    is_punctuation = not any(map(str.isalnum, tree.sentence.tokens[root - 1].form))
    return is_punctuation and sorted(tree.groups)[1:2] == [root] and len(children) > 1 and children[0] < root


def _like(line: Tree, speaker: _Phrase, saying: Tree) -> Tree:
    tokens, words, groups = list[Token](), list[Word](), list[Grouping]()

    def add(source: Tree, taken: Sequence[int], own: Iterable[Grouping]) -> dict[int, int]:
        new = {word: at for at, word in enumerate(taken, len(words) + 1)}
        tokens.extend(Token(source.sentence.tokens[word - 1].form) for word in taken)
        words.extend(source.words[word - 1] for word in taken)
        groups.extend(item._replace(words=tuple(map(new.__getitem__, item.words)), head=new[item.head]) for item in own)
        return new

    (source, agent), root = speaker, line.root
    first, said = line.dependents(root)[:2]
    size = agent.words.index(agent.head) + 1  # without its vibhakti
    name = agent._replace(
        words=agent.words[:size], analyses=agent.analyses[:size], morphemes=line.groups[first].morphemes
    )
    who = add(source, name.words, [name])[name.head]
    mark = add(line, line.groups[root].words, [line.groups[root]])[root]
    arcs = [(who, mark, line.arcs[first].label), (mark, 0, line.arcs[root].label)]
    last = len(saying.words)
    new = add(saying, range(1, last + 1), saying.groups.values())
    for word, head, label in saying.arcs.values():
        if not head:
            arcs.append((new[word], mark, line.arcs[said].label))
        else:
            is_final_stop = word == last and len(line.words) in line.dependents(root, label)
            arcs.append((new[word], mark if is_final_stop else new[head], label))
    return Tree(Sentence(tokens), words, groups, arcs, line.kinds)
