"""A grammar's `ud` tables, applied to a reading."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from paninian_asp.core.reading import Group, Reading, Tag
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.inflection import forms_of
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.ud import RELATIONS, SPELT, UPOS, Condition, UdRule
from paninian_asp.io.formats.writing import with_placeholder

from . import guidelines
from .punctuation import attach_punctuation
from .tree import Node, deepest_first

_OF_CLAUSE = ("kind", "vibhakti")  # what a predicate takes over from its copula


def universal(sentence: Sentence, given: Sentence, reading: Reading | None, grammar: Grammar) -> Sentence:
    """`sentence` is `given` with the reading written onto it."""
    sentence = with_placeholder(sentence)
    nodes = [Node(word, token, {"label": {token.label}}) for word, token in enumerate(sentence.tokens, 1)]
    rules = _Rules(grammar, nodes)
    if reading:
        for group in reading.groups:
            for word, tag in zip(group.words, group.tags, strict=True):
                node = nodes[word - 1]
                node.properties |= _properties(node.token, tag, group, grammar)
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
    tokens = [_token(node, ids, rules.features(node) if reading else "") for node in nodes]
    for node in nodes:
        node.children.clear()  # so that no cycle waits for the collector
    return replace(sentence, tokens=tokens)


def _token(node: Node, ids: dict[int, int], features: str) -> Token:
    token = node.token
    misc = {name: value for name, value in token.features.items() if name not in ("Karaka", "KarakaHead")}
    if token.heads_chunk and token.label:
        misc["Karaka"] = token.label
        misc |= {"KarakaHead": str(ids.get(token.head or 0, 0))} if token.head in (0, *ids) else {}
    return replace(
        token,
        features=misc,
        misc="",
        upos=node.upos,
        ud_features=token.ud_features or features,
        head=ids[node.head.id] if node.head else 0,
        label=node.relation,
        deps="",
        lines_before=[line for line in token.lines_before if "-" in line.partition("\t")[0]],
        lines_after=[],  # an empty node needs the enhanced graph, which is not written
    )


def _properties(token: Token, tag: Tag, group: Group, grammar: Grammar) -> dict[str, set[str]]:
    pairs = (item.partition("=") for item in tag.features.split())
    properties = {name: {value} for name, _, value in pairs}  # a value that is left open, as m|f, passes no test
    marks, types = _listed(grammar).get((tag.category, grammar.key(tag.lemma)), (set(), set()))
    if grammar.ending_marks:
        marks = marks | _ending_marks(grammar).get(
            (tag.category, grammar.key(tag.lemma), grammar.key(token.form)), set()
        )
    parts = grammar.vibhakti(group.vibhakti).split("_")
    return properties | {
        "form": {grammar.key(token.form)},
        "lemma": {grammar.key(tag.lemma)},
        "suffix": {grammar.morpheme(suffix) for suffix in properties.get("suffix", ())},
        "vibhakti": {"_".join(parts[at:end]) for end in range(len(parts) + 1) for at in range(end)},
        "category": {tag.category},
        "kind": {group.kind},
        "marks": marks | {"guessed"} if tag.guessed else marks,
        "type": grammar.ancestors(tuple(types)),
    }


@lru_cache(maxsize=4)
def _listed(grammar: Grammar) -> dict[tuple[str, str], tuple[set[str], set[str]]]:
    """The marks and types of each category and lemma."""
    listed: dict[tuple[str, str], tuple[set[str], set[str]]] = {}
    for entry in grammar.entries:
        if entry.marks or entry.types:
            marks, types = listed.setdefault((entry.category, grammar.key(entry.lemma)), (set(), set()))
            marks.update(entry.marks)
            types.update(entry.types)
    return listed


@lru_cache(maxsize=4)
def _ending_marks(grammar: Grammar) -> dict[tuple[str, str, str], set[str]]:
    """By category, lemma and form."""
    marks: dict[tuple[str, str, str], set[str]] = {}
    for entry in grammar.entries:
        for form, features in forms_of(grammar, entry):
            if features.marks:
                key = entry.category, grammar.key(entry.lemma), grammar.key(form)
                marks.setdefault(key, set()).update(features.marks)
    return marks


@lru_cache(maxsize=1 << 10)
def _keys(grammar: Grammar, name: str, values: frozenset[str]) -> frozenset[str]:
    return frozenset(map(grammar.key if name in ("form", "lemma") else grammar.vibhakti, values))


class _Rules:
    def __init__(self, grammar: Grammar, nodes: list[Node]) -> None:
        self._grammar, self._nodes = grammar, nodes

    def tag(self) -> None:
        for node in self._nodes:
            rule = next(self._fitting("tags", node), None)
            node.upos = node.token.upos if node.token.upos in UPOS else rule.result if rule else node.upos

    def move_heads(self) -> None:
        """From the leaves up, so that a word can rise through a copula and then through a conjunction."""
        for old in deepest_first(self._nodes):
            fitting = (
                (node, rule) for node in old.children if not node.relation for rule in self._fitting("heads", node)
            )
            node, rule = next(fitting, (None, None))
            if node and rule:
                node.replace_head()
                old.relation = rule.result
                if old.universal == "cop":
                    node.properties |= {name: old.properties[name] for name in _OF_CLAUSE}

    def relate(self) -> None:
        """Every rule sees the tree as it stands before any `to=` is followed."""
        chosen = [(node, next(self._fitting("relations", node), None)) for node in self._nodes if not node.relation]
        for node, rule in chosen:
            (label,) = node.properties["label"]
            node.relation = rule.result if rule else label if label in RELATIONS else "dep"
            if rule and rule.to and node.head:
                target = node.head.head if rule.to == "above" else self._neighbour(node, rule.to)
                if target and node not in target.upwards():
                    node.attach(target)

    def features(self, node: Node) -> str:
        found = {"ExtPos": node.upos} if any(child.universal == "fixed" for child in node.children) else {}
        for rule in self._fitting("features", node):
            name, _, value = rule.result.partition("=")
            found.setdefault(name, value)
        return "|".join(sorted((f"{name}={value}" for name, value in found.items()), key=str.lower))

    def _fitting(self, table: str, node: Node) -> Iterator[UdRule]:
        rules = self._grammar.tagsets.ud[table]
        return (rule for rule in rules if all(self._holds(condition, node) for condition in rule.conditions))

    def _neighbour(self, node: Node, which: str) -> Node | None:
        if which == "head":
            return node.head
        word = node.id + (1 if which == "next" else -1)
        return self._nodes[word - 1] if 0 < word <= len(self._nodes) else None

    def _holds(self, condition: Condition, node: Node) -> bool:
        of, name, values, wanted = condition
        word = self._neighbour(node, of) if of else node
        values = _keys(self._grammar, name, values) if name in SPELT else values
        return wanted == (word is not None and not values.isdisjoint(_values(word, name)))


def _values(node: Node, name: str) -> set[str]:
    match name:
        case "upos":
            return {node.upos}
        case "side":
            return {"before" if node.id < node.head.id else "after"} if node.head else set()
        case "has":
            return {label for child in node.children for label in (child.relation, *child.properties["label"])}
    return node.properties.get(name, set())
