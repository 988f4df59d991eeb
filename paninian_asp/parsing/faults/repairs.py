"""The violations of some readings, in words, with repairs that the judge has borne out."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import islice

from paninian_asp.core.reading import Repair, Violation
from paninian_asp.grammar.agreement import Agree, Govern
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.engine import Term
from paninian_asp.parsing.solve.judge import REASONS, Unjudged, judge
from paninian_asp.parsing.solve.program import Program
from paninian_asp.parsing.solve.window import Choices, Window

from .agreement import Disagreement, Mismatch
from .edits import Edit, Plan
from .messages import Scene
from .vibhakti import WrongVibhakti

Atom = tuple[Term, ...]  # the rule, the word and the detail of a violation
Diagnosis = Disagreement | Mismatch | WrongVibhakti
Ways = tuple[tuple[Repair, ...], ...]
_MOST_TRIED, _MOST_OFFERED = 6, 3
_MOST_FAULTS = 12  # a tree with more is no reading of the sentence, and nothing in it is worth mending
_SECONDS = 10.0


def worded(readings: Sequence[tuple[Found, Choices]], program: Program) -> list[tuple[Violation, ...]]:
    """Their reasons are sought together. So are their repairs, when the first is asked for."""
    verdicts = judge(program, (_questioned(found) for found, _ in readings), _SECONDS, REASONS)
    batch = [
        _Faults(choices, Scene(choices, program, found, why), found.answer.atoms["violation"])
        for (found, choices), why in zip(readings, verdicts, strict=True)
    ]
    mend = cache(partial(_mend, batch, program))
    return [tuple(faults.violations(mend)) for faults in batch]


def _questioned(found: Found) -> Window:
    faulty = {word for _, word, _ in found.answer.atoms["violation"]}
    return found.proposal()._replace(questioned=[arc for arc in found.identity()[0] if arc[0] in faulty])


def _mend(batch: Sequence["_Faults"], program: Program) -> None:
    """Judges the tree that each plan leaves, until one runs out of time."""
    plans = [(faults, plan) for faults in batch for plan in faults.plans()]
    verdicts = judge(program, (faults.tree.after(plan).window() for faults, plan in plans), _SECONDS)
    for (faults, plan), found in zip(plans, verdicts, strict=True):
        if found is Unjudged.OUT_OF_TIME:
            return
        if isinstance(found, Found):
            faults.left[plan] = [atom[:2] for atom in found.answer.atoms["violation"]]


def _repairs(ways: Callable[[], Ways], word: int) -> tuple[Repair, ...]:
    """Of a repair that takes several words, each word's fault offers its own part."""
    edits = (edit for way in ways() for edit in way if len(way) == 1 or edit.word == word)
    return tuple(dict.fromkeys(edits))[:_MOST_OFFERED]


class _Faults:
    def __init__(self, choices: Choices, scene: Scene, atoms: Sequence[Atom]) -> None:
        self._choices, self._scene, self.tree = choices, scene, scene.tree
        self._atoms = sorted(atoms, key=lambda atom: (str(atom[1]).zfill(6), str(atom)))
        self._diagnoses = {atom: found for atom in self._atoms if (found := self._diagnosis(*atom))}
        self._tried: dict[Atom, list[Plan]] = {}
        self._last: dict[Atom, list[Plan]] = {}  # for when none of those serves
        self.left: dict[Plan, list[Atom]] = {}  # the rule and the word of each violation that a plan leaves

    def violations(self, mend: Callable[[], None]) -> Iterator[Violation]:
        for atom in self._atoms:
            if atom in self._diagnoses:
                ways = cache(partial(self._ways, mend, atom))
                for words, message in self._diagnoses[atom].findings():
                    violation = Violation(atom[0], words, message).mended_by(partial(_repairs, ways, words[0]))
                    violation.ways = ways
                    yield violation
            else:
                yield self._scene.violation(*atom)

    def plans(self) -> list[Plan]:
        if len(self._atoms) <= _MOST_FAULTS:
            self._tried = {atom: list(islice(found.plans(), _MOST_TRIED)) for atom, found in self._diagnoses.items()}
            self._last = {
                atom: list(islice(found.last_plans(), _MOST_TRIED - len(self._tried[atom])))
                for atom, found in self._diagnoses.items()
                if isinstance(found, WrongVibhakti)
            }
        return list(dict.fromkeys(plan for own in (*self._tried.values(), *self._last.values()) for plan in own))

    def _diagnosis(self, name: str, word: Term, detail: Term) -> Diagnosis | None:
        tree, scene, rule = self.tree, self._scene, self.tree.frames.grammar.agreement.rules.get(name)
        if word not in tree.heads:
            return None
        if isinstance(rule, Govern) or (name == "unlicensed" and word in tree.arcs):
            return WrongVibhakti(tree, scene, word, is_licensed=rule is not None)
        if rule is None or not scene.atoms:
            return None
        if isinstance(rule, Agree):
            return Disagreement(tree, scene, rule, word, scene.atoms)
        return Mismatch(tree, scene, rule, word, detail, scene.atoms)

    def _ways(self, mend: Callable[[], None], atom: Atom) -> Ways:
        """By the plans that remove the violation and leave fewer: those that bring no other, or else the first."""
        mend()
        mending = self._mending(atom, self._tried) or self._mending(atom, self._last)[:1]
        plans = [plan for plan in mending if not self._brings_fault(plan)] or mending[:1]
        return tuple(dict.fromkeys(tuple(Repair(edit.word, self._spelt(edit)) for edit in plan) for plan in plans))

    def _spelt(self, edit: Edit) -> str:
        """In the script that the word was typed in. A word that stays keeps its spelling."""
        choices, key = self._choices, self.tree.words[edit.word - 1].key
        return " ".join(
            self._scene.form(edit.word)
            if piece.word.key == key
            else choices.reader.roman.as_typed(piece.spelling, choices.sentence, edit.word, key)
            for piece in edit.pieces
        )

    def _mending(self, atom: Atom, tried: dict[Atom, list[Plan]]) -> list[Plan]:
        fewer = (plan for plan in tried.get(atom, ()) if len(self.left.get(plan, self._atoms)) < len(self._atoms))
        return [plan for plan in fewer if self._moved(plan, atom) not in self.left[plan]]

    def _brings_fault(self, plan: Plan) -> bool:
        return not {self._moved(plan, old) for old in self._atoms}.issuperset(self.left[plan])

    def _moved(self, plan: Plan, atom: Atom) -> Atom:
        rule, word = atom[:2]
        return rule, self.tree.moved(plan, word) if isinstance(word, int) else word
