"""Punctuation as UD attaches it: to the highest word of what it sets off, and across no other arc."""

from itertools import takewhile
from unicodedata import category

from .tree import Node


def attach_punctuation(nodes: list[Node]) -> None:
    marks = [node for node in nodes if node.relation == "punct"]
    words = [node for node in nodes if node.relation != "punct"]
    for mark in marks:
        mark.attach(None)
    partners = _partners(marks)
    for mark in marks:
        left = _heads(mark, [word for word in words if word.id < mark.id][-1:], nodes)
        right = _heads(mark, [word for word in words if word.id > mark.id][:1], nodes)
        if partner := partners.get(mark):
            start, end = sorted((mark.id, partner.id))
            wanted = [head for head in left + right if start < head.id < end]
        else:
            wanted = [head for head in right if head.universal == "conj"] or _lower(left, right)
        mark.attach((wanted or left or right)[-1])


def _lower(left: list[Node], right: list[Node]) -> list[Node]:
    """A comma goes with the clause or phrase that it parts from its head."""
    return right if left and right and left[-1] in right[-1].upwards() else left


def _heads(mark: Node, beside: list[Node], nodes: list[Node]) -> list[Node]:
    """The word beside a mark and those above it, as far as the mark can reach them."""
    if not beside:
        return []
    (word,) = beside
    heads = []
    for head in takewhile(lambda head: (head.id < mark.id) == (word.id < mark.id), word.upwards()):
        start, end = sorted((mark.id, head.id))
        between = [node for node in nodes if start < node.id < end and (node.head or node.relation == "root")]
        others = (other for node in between for other in (node.head, *node.children))
        if all(other and start <= other.id <= end for other in others) and all(
            head in node.upwards() for node in between
        ):
            heads.append(head)
    return heads


def _partners(marks: list[Node]) -> dict[Node, Node]:
    partners: dict[Node, Node] = {}
    waiting: list[Node] = []
    for mark in marks:
        letter = mark.token.form[:1] or " "
        is_straight = letter in "'\""
        if waiting and (category(letter) in ("Pe", "Pf") or (is_straight and waiting[-1].token.form == letter)):
            opening = waiting.pop()
            partners |= {opening: mark, mark: opening}
        elif is_straight or category(letter) in ("Ps", "Pi"):
            waiting.append(mark)
    return partners
