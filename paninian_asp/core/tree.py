"""The shape of a reading: which word heads which, what a coordinator joins, and what a phrase holds."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Protocol

from .reading import Arc


class Span(Protocol):
    """A group, decoded or not."""

    @property
    def head(self) -> int: ...
    @property
    def words(self) -> tuple[int, ...]: ...
    @property
    def kind(self) -> str: ...


class Joining(Protocol):
    """A kind of group. A coordinator's `joins` is the label of its conjuncts."""

    @property
    def joins(self) -> str: ...


class Tree:
    """A group is known by its head word, and the root is 0."""

    def __init__(
        self, groups: Iterable[Span], arcs: Iterable[tuple[int, int, str]], kinds: Mapping[str, Joining]
    ) -> None:
        self.spans, self.kinds = {group.head: group for group in groups}, kinds
        self.arcs = {arc[0]: Arc(*arc) for arc in sorted(arcs)}
        self.heads = {word: head for head, group in self.spans.items() for word in group.words}
        self._below: dict[int, list[int]] = {}
        for word, head, _ in self.arcs.values():
            self._below.setdefault(head, []).append(word)

    @property
    def root(self) -> int:
        """The head word of the topmost group."""
        return self.dependents(0)[0]

    def dependents(self, head: int, label: str | None = None) -> list[int]:
        return [word for word in self._below.get(head, ()) if label in (None, self.arcs[word].label)]

    def conjuncts(self, head: int) -> list[int]:
        """Empty unless it is a coordinator."""
        return self.dependents(head, self.kinds[self.spans[head].kind].joins) if head else []

    def above(self, word: int) -> Iterator[int]:
        """Its head, that one's head, and so on, short of the root."""
        while word in self.arcs and (word := self.arcs[word].head):
            yield word

    def phrase(self, head: int, without: int = 0) -> list[int]:
        """The words of a group and of all that depends on it, but for the branch that holds the group `without`."""
        words, waiting, branch = list[int](), [head], {without, *self.above(without)} if without else set()
        while waiting:
            words += self.spans[word := waiting.pop()].words
            waiting += (dependent for dependent in self._below.get(word, ()) if dependent not in branch)
        return sorted(words)


def cycle(heads: Mapping[int, int]) -> list[int]:
    """The words of the first cycle among arcs, which are given as each word's head. Empty if there is none."""
    for word in heads:
        path: list[int] = []
        while word and word not in path:
            path.append(word)
            word = heads[word]
        if word:
            return sorted(path[path.index(word) :])
    return []
