"""A grammar's `ud` tables, applied to the words of one sentence."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from paninian_asp.core.reading import Group, Tag
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.ud import RELATIONS, SPELT, UPOS, Condition, UdRule
from paninian_asp.io.views.cases import Values
from paninian_asp.io.views.lexemes import lexeme

from .tree import Node, deepest_first

_OF_CLAUSE = ("kind", "vibhakti")  # what a predicate takes over from its copula


def properties(form: str, tag: Tag, values: Values, group: Group, grammar: Grammar) -> dict[str, set[str]]:
    """What a row's conditions test. A value that is left open, as m|f, passes no test."""
    own, parts = lexeme(tag, form, grammar), grammar.vibhakti(group.vibhakti).split("_")
    return {name: {value} for name, value in values.items()} | {
        "form": {grammar.key(form)},
        "lemma": {grammar.key(tag.lemma)},
        "suffix": {grammar.morpheme(values["suffix"])} if "suffix" in values else set(),
        "vibhakti": {"_".join(parts[at:end]) for end in range(len(parts) + 1) for at in range(end)},
        "category": {tag.category},
        "kind": {group.kind},
        "marks": {*own.marks, *["guessed"] * tag.guessed, *["written"] * own.is_written},
        "type": set(own.types),
    }


@lru_cache(maxsize=1 << 10)
def _keys(grammar: Grammar, name: str, values: frozenset[str]) -> frozenset[str]:
    return frozenset(map(grammar.key if name in ("form", "lemma") else grammar.vibhakti, values))


class Rules:
    def __init__(self, grammar: Grammar, nodes: list[Node]) -> None:
        self._grammar, self._nodes = grammar, nodes

    def tag(self) -> None:
        """Only a row that tests the word's own tag overrules the input's."""
        for node in self._nodes:
            rules = self._fitting("tags", node)
            if node.token.upos in UPOS:
                node.upos = node.token.upos
                rules = (rule for rule in rules if any(item[:2] == ("", "upos") for item in rule.conditions))
            node.upos = next((rule.result for rule in rules), node.upos)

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
            node.relation = _relation(node, rule)
            if rule and rule.to and node.head:
                target = self._neighbour(node, rule.to)
                if target and node not in target.upwards():
                    node.attach(target)

    def shared(self, node: Node, label: str, head: Node) -> str:
        """The relation that a word would have as this karaka of another head."""
        twin = replace(node, properties=node.properties | {"label": {label}}, relation="", head=head)
        return _relation(twin, next(self._fitting("relations", twin), None))

    def lemma(self, node: Node) -> str:
        return next((rule.result for rule in self._fitting("lemmas", node)), node.token.lemma)

    def features(self, node: Node) -> str:
        found: dict[str, str] = {}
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
        if which == "above":
            return node.head and node.head.head
        word = node.id + (1 if which == "next" else -1)
        return self._nodes[word - 1] if 0 < word <= len(self._nodes) else None

    def _holds(self, condition: Condition, node: Node) -> bool:
        of, name, values, wanted = condition
        word = self._neighbour(node, of) if of else node
        values = _keys(self._grammar, name, values) if name in SPELT else values
        return wanted == (word is not None and not values.isdisjoint(_values(word, name)))


def _relation(node: Node, rule: UdRule | None) -> str:
    (label,) = node.properties["label"]
    return rule.result if rule else label if label in RELATIONS else "dep"


def _values(node: Node, name: str) -> set[str]:
    match name:
        case "upos":
            return {node.upos}
        case "relation":
            return {node.relation, node.universal}
        case "side":
            return {"before" if node.id < node.head.id else "after"} if node.head else set()
        case "has":
            return {name for child in node.children for name in _names(child)}
    return node.properties.get(name, set())


def _names(node: Node) -> list[str]:
    (label,) = node.properties["label"]
    return [node.relation, label, *(f"{label}:{vibhakti}" for vibhakti in node.properties.get("vibhakti", ()))]
