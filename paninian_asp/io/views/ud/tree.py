"""The words of a sentence while their arcs are being rearranged."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from paninian_asp.core.sentence import Token


@dataclass(eq=False)
class Node:
    id: int
    token: Token
    properties: dict[str, set[str]]  # what a rule's conditions test
    upos: str = "X"
    relation: str = ""
    head: "Node | None" = None
    children: list["Node"] = field(default_factory=list)  # in the sentence's order
    heir: "Node | None" = None  # the word that has taken its place

    @property
    def universal(self) -> str:
        """The relation without its subtype."""
        return self.relation.partition(":")[0]

    def attach(self, head: "Node | None") -> None:
        if self.head:
            self.head.children.remove(self)
        self.head = head
        if head:
            head.children = sorted([*head.children, self], key=lambda node: node.id)

    def upwards(self) -> Iterator["Node"]:
        """This word, its head, and so on to the root."""
        node: Node | None = self
        while node:
            yield node
            node = node.head

    def standing_in(self) -> "Node":
        """The word that now has this one's place in the tree."""
        return self.heir.standing_in() if self.heir else self

    def replace_head(self) -> None:
        """Take the head's place and its other dependents. The head becomes one of them."""
        assert self.head
        old = self.head
        old.heir = self
        self.attach(old.head)
        self.properties["label"], self.relation = old.properties["label"], old.relation
        old.properties["label"] = {""}
        for node in [*old.children, old]:
            node.attach(self)


def deepest_first(nodes: list[Node]) -> list[Node]:
    return sorted(nodes, key=lambda node: -sum(1 for _ in node.upwards()))
