"""An answer set as each sentence of its batch sees it."""

from typing import NamedTuple

from paninian_asp.grammar.model import Row
from paninian_asp.parsing.analysis.frames import Demands

from .engine import Answer, Atom
from .facts import Facts
from .window import Candidate, Window

Identity = tuple[tuple[tuple[int, int, str], ...], tuple[tuple[int, ...], ...]]
# Which arguments of a shown atom are words, if they are numbers. The first says whose atom it is.
_WORDS = {"arc": (0, 1), "shared": (0, 1), "licenses": (1,), "sense": (0,), "violation": (1, 2), "paid": (0,)}


class Found(NamedTuple):
    """One sentence's answer, with what its numbers stand for."""

    answer: Answer
    window: Window
    facts: Facts

    @property
    def faults(self) -> int:
        return len(self.answer.atoms["violation"])

    def chosen(self) -> list[Candidate]:
        candidates = (self.window.candidates[at] for (at,) in self.answer.atoms["chosen"])
        return sorted(candidates, key=lambda candidate: candidate.grouping.head)

    def licences(self, root: Demands) -> dict[int, list[Row]]:
        """The rows that license each word's arc."""
        frames = {0: root} | {item.grouping.head: item.demands for item in self.chosen()}
        ids: dict[int, list[int]] = {}
        for row, word in self.answer.atoms["licenses"]:
            ids.setdefault(word, []).append(row)
        return {
            word: rows
            for word, head, label in self.answer.atoms["arc"]
            if (rows := self.facts.rows(ids.get(word, ()), label, frames[word], frames[head]))
        }

    def identity(self) -> Identity:
        return tuple(sorted(self.answer.atoms["arc"])), tuple(item.grouping.words for item in self.chosen())

    def order(self) -> tuple[int, int, Identity]:
        """Of readings that cost the same, the one with fewer faults comes first, and then their arcs decide."""
        return self.answer.cost, self.faults, self.identity()


def found_in(answer: Answer, facts: Facts) -> list[Found]:
    """Each sentence's atoms, numbered and priced as if it were alone."""
    parts = facts.parts
    if len(parts) == 1:
        return [Found(answer, parts[0].window, facts)]
    shown: dict[int, list[Atom]] = {part.root: [] for part in parts}
    groups = [(root, at) for window, root, _ in parts for at in range(len(window.candidates))]
    for (group,) in answer.atoms["chosen"]:
        shown[groups[group][0]].append(("chosen", (groups[group][1],)))
    roots = [part.root for part in parts for _ in range(part.window.ids)]
    for name, places in _WORDS.items():
        for arguments in answer.atoms[name]:
            root, own = roots[arguments[places[0]]], list(arguments)
            for at in places:
                if isinstance(own[at], int):
                    own[at] -= root
            shown[root].append((name, tuple(own)))
    return [
        Found(Answer(sum(terms[1] for name, terms in atoms if name == "paid"), atoms), part.window, facts)
        for part, atoms in zip(parts, shown.values(), strict=True)
    ]
