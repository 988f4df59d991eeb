"""A reading as a UD tree with its enhanced graph."""

from dataclasses import replace

from paninian_asp.core.reading import Reading
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.ud import UPOS
from paninian_asp.io.formats.conllu import unspaced
from paninian_asp.io.formats.feats import mended
from paninian_asp.io.formats.writing import with_placeholder
from paninian_asp.io.views.cases import word_features

from . import guidelines
from .punctuation import attach_punctuation
from .rules import Rules, properties
from .tree import Node


def universal(sentence: Sentence, given: Sentence, reading: Reading | None, grammar: Grammar) -> Sentence:
    """`sentence` is `given` with the reading written onto it."""
    sentence = with_placeholder(sentence)
    every = nodes = [Node(word, token, {"label": {token.label}}) for word, token in enumerate(sentence.tokens, 1)]
    rules = Rules(grammar, nodes)
    if reading:
        values = word_features(reading, sentence.tokens, grammar)
        for group in reading.groups:
            for word, tag in zip(group.words, group.tags, strict=True):
                node = nodes[word - 1]
                node.properties |= properties(node.token.form, tag, values[word], group, grammar)
                node.properties["tag"] = {item.tag for item in given.tokens[word - 1 : word]}
                node.upos = grammar.categories[tag.category].upos[0]
                node.attach(nodes[node.token.head - 1] if node.token.head else None)
        rules.tag()
        rules.move_heads()
        rules.relate()
        # A treebank's NULL words were supplied too, but a multiword token would lose its numbers.
        has_nulls = given.is_chunked and not any(token.lines_before for token in given.tokens)
        supplied = [node for node in nodes if node.id > len(given.tokens) or (has_nulls and node.token.is_null)]
        nodes = guidelines.without(supplied, nodes)
    else:
        for node in nodes:
            node.upos, node.relation = node.token.upos if node.token.upos in UPOS else "X", "dep"
            node.attach(None if node is nodes[0] else nodes[0])
    guidelines.conform(nodes)
    attach_punctuation(nodes)
    ids = {node.id: word for word, node in enumerate(nodes, 1)}
    graph = {node: {ids[node.head.id] if node.head else 0: node.relation} for node in nodes}
    for arc in reading.shared if reading else ():
        node, verb = every[arc.dependent - 1].standing_in(), every[arc.head - 1]
        head = verb.standing_in()
        # The word that stands in for a supplied verb is no predicate, and takes no karaka.
        if all(own in graph for own in (node, verb, head)) and node is not head:
            graph[node].setdefault(ids[head.id], rules.shared(node, arc.label, head))
    tokens = [_token(node, ids, graph[node], rules if reading else None) for node in nodes]
    for node in every:
        node.children, node.heir = [], None  # so that no cycle waits for the collector
    return replace(sentence, tokens=tokens)


def _token(node: Node, ids: dict[int, int], arcs: dict[int, str], rules: Rules | None) -> Token:
    token = node.token
    misc = {name: value for name, value in token.features.items() if name not in ("Karaka", "KarakaHead")}
    if token.heads_chunk and token.label:
        misc["Karaka"] = token.label
        misc |= {"KarakaHead": str(ids.get(token.head or 0, 0))} if token.head in (0, *ids) else {}
    token = replace(
        token,
        lemma=rules.lemma(node) if rules else token.lemma,
        features=misc,
        misc="",
        upos=node.upos,
        ud_features=mended(token.ud_features) or (rules.features(node) if rules else ""),
        head=ids[node.head.id] if node.head else 0,
        label=node.relation,
        deps="|".join(f"{head}:{relation}" for head, relation in sorted(arcs.items())),
        lines_before=[line for line in token.lines_before if "-" in line.partition("\t")[0]],
        lines_after=[],  # an empty node's arcs were the input's
    )
    return unspaced(token)
