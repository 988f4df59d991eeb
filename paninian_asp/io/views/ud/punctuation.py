"""Punctuation as UD attaches it: to the highest word of what it sets off, and across no other arc."""

from itertools import takewhile
from unicodedata import category

from .guidelines import FUNCTION_WORDS
from .tree import Node


def attach_punctuation(nodes: list[Node]) -> None:
    signs = [node for node in nodes if node.relation == "punct"]
    words = [node for node in nodes if node.relation != "punct"]
    for sign in signs:
        sign.attach(None)
    partners = _partners(signs)
    for sign in signs:
        left = _heads(sign, [word for word in words if word.id < sign.id][-1:], nodes)
        right = _heads(sign, [word for word in words if word.id > sign.id][:1], nodes)
        if any(head.universal not in FUNCTION_WORDS for head in left + right):
            left, right = ([head for head in own if head.universal not in FUNCTION_WORDS] for own in (left, right))
        if partner := partners.get(sign):
            start, end = sorted((sign.id, partner.id))
            wanted = [head for head in left + right if start < head.id < end]
        else:
            wanted = [head for head in right if head.universal == "conj"] or _lower(left, right)
        sign.attach((wanted or left or right)[-1])


def _lower(left: list[Node], right: list[Node]) -> list[Node]:
    """A comma goes with the clause or phrase that it parts from its head."""
    return right if left and right and left[-1] in right[-1].upwards() else left


def _heads(sign: Node, beside: list[Node], nodes: list[Node]) -> list[Node]:
    """The word beside a sign and those above it, as far as the sign can reach them."""
    if not beside:
        return []
    (word,) = beside
    heads = []
    for head in takewhile(lambda head: (head.id < sign.id) == (word.id < sign.id), word.upwards()):
        start, end = sorted((sign.id, head.id))
        between = [node for node in nodes if start < node.id < end and (node.head or node.relation == "root")]
        others = (other for node in between for other in (node.head, *node.children))
        if all(other and start <= other.id <= end for other in others) and all(
            head in node.upwards() for node in between
        ):
            heads.append(head)
    return heads


def _partners(signs: list[Node]) -> dict[Node, Node]:
    partners: dict[Node, Node] = {}
    waiting: list[Node] = []
    for sign in signs:
        letter = sign.token.form[:1] or " "
        is_straight = letter in "'\""
        if waiting and (category(letter) in ("Pe", "Pf") or (is_straight and waiting[-1].token.form == letter)):
            opening = waiting.pop()
            partners |= {opening: sign, sign: opening}
        elif is_straight or category(letter) in ("Ps", "Pi"):
            waiting.append(sign)
    return partners
