"""An answer set as each sentence of its batch sees it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from paninian_asp.grammar.model import Row
from paninian_asp.parsing.analysis.frames import Demands
from paninian_asp.parsing.analysis.words import Word

from .engine import Answer, Atom
from .facts import Facts
from .window import Candidate, Window

Arcs = tuple[tuple[int, int, str], ...]
Identity = tuple[Arcs, tuple[tuple[int, ...], ...], Arcs]  # the arcs, the groups, and the choices of control
# The first argument of a shown atom is a word, and says whose atom it is. These have words in other places.
_WORDS = {
    "licenses": (1,),
    "leans": (1,),
    **dict.fromkeys(("karaka", "means", "gained", "lost"), (0, 2)),
    "violation": (1, 2),
    **dict.fromkeys(("arc", "shared", "picked", "stands_for", "takes_features"), (0, 1)),
}


def proposal(words: Sequence[Word], groups: Iterable[Candidate], arcs: Iterable[tuple[int, int, str]]) -> Window:
    """A tree whose arcs stand with or without a row. A group may come under several analyses.

    Frames that have rows for more of the arcs come first, and so win a tie, as they tell best what is wrong.
    """
    fixed = [(*arc, 0) for arc in arcs]

    def lacking(item: Candidate) -> int:
        return sum(head == item.grouping.head and not item.demands.rows(label) for _, head, label, _ in fixed)

    return Window(list(words), sorted(groups, key=lacking), fixed, may_lack_row=fixed)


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

    def proposal(self) -> Window:
        """The reading, with no choice left in it."""
        return proposal(self.window.words, self.chosen(), self.identity()[0])._replace(shared=self.identity()[2])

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
        arcs, picked = (tuple(sorted(self.answer.atoms[name])) for name in ("arc", "picked"))
        return arcs, tuple(item.grouping.words for item in self.chosen()), picked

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
    for name, atoms in answer.atoms.items():
        places = _WORDS.get(name, (0,))
        for arguments in atoms if name not in ("chosen", "varied") else ():
            root, own = roots[arguments[places[0]]], list(arguments)
            for at in places:
                if isinstance(own[at], int):
                    own[at] -= root
            shown[root].append((name, tuple(own)))
    return [
        Found(Answer(sum(terms[1] for name, terms in atoms if name == "paid"), atoms), part.window, facts)
        for part, atoms in zip(parts, shown.values(), strict=True)
    ]
