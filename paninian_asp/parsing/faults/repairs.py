"""The violations of one reading, with repairs that the logic program has borne out."""

from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from itertools import islice

from paninian_asp.core.reading import Arc, Repair, Violation
from paninian_asp.grammar.agreement import Agree, Govern
from paninian_asp.parsing.solve.clock import Clock, OutOfTimeError
from paninian_asp.parsing.solve.engine import Term
from paninian_asp.parsing.solve.program import Program, Rules
from paninian_asp.parsing.solve.window import Candidate, Choices

from .agreement import Disagreement, Mismatch, Reasons
from .edits import Edit, Plan, Tree
from .messages import Scene
from .vibhakti import WrongVibhakti

Atom = tuple[Term, ...]  # the rule, the word and the detail of a violation
Diagnosis = Disagreement | Mismatch | WrongVibhakti
_MOST_TRIED, _MOST_OFFERED = 6, 3
_MOST_FAULTS = 12  # a tree with more is no reading of the sentence, and nothing in it is worth mending
_SECONDS = 10.0


class Faults:
    """Repairs are sought when the first is asked for, and then for all the faults in one solve."""

    def __init__(
        self,
        choices: Choices,
        program: Program,
        chosen: Sequence[Candidate],
        arcs: Sequence[Arc],
        atoms: Sequence[Atom],
    ) -> None:
        self._choices, self._program, self._atoms = choices, program, atoms
        self._tree, self._scene = Tree(program.profiler, choices.words, chosen, arcs), Scene(choices, chosen, arcs)
        self._diagnoses = {atom: found for atom in atoms if (found := self._diagnosis(*atom))}

    def violations(self) -> Iterator[Violation]:
        for atom in self._atoms:
            if atom in self._diagnoses:
                for words, message in self._diagnoses[atom].findings():
                    yield Violation(atom[0], words, message).mended_by(partial(self._repairs, atom, words[0]))
            else:
                yield self._scene.violation(*atom)

    def _diagnosis(self, name: str, word: Term, detail: Term) -> Diagnosis | None:
        tree, scene, rule = self._tree, self._scene, self._tree.frames.grammar.agreement.rules.get(name)
        if word not in tree.heads:
            return None
        if isinstance(rule, Govern) or (name == "unlicensed" and word in tree.arcs):
            return WrongVibhakti(tree, scene, word, is_licensed=rule is not None)
        if rule is None or not self._reasons:
            return None
        if isinstance(rule, Agree):
            return Disagreement(tree, scene, rule, word, self._reasons)
        return Mismatch(tree, scene, rule, word, detail, self._reasons)

    @cached_property
    def _reasons(self) -> Reasons:
        rules = Rules(("output", "reasons/agreement"), lambda _: "")
        answer = self._program.ground([self._tree.window()], Clock(None), rules=rules).solver.optimum()
        return answer.atoms if answer else {}

    def _repairs(self, atom: Atom, word: int) -> tuple[Repair, ...]:
        """Of a plan that takes several words, each word's fault offers its own part."""
        edits = (edit for plan in self._plans[atom] for edit in plan if len(plan) == 1 or edit.word == word)
        return tuple(dict.fromkeys(Repair(edit.word, self._spelt(edit)) for edit in edits))[:_MOST_OFFERED]

    def _spelt(self, edit: Edit) -> str:
        """In the script that the word was typed in. A word that stays keeps its spelling."""
        choices, key = self._choices, self._tree.words[edit.word - 1].key
        return " ".join(
            self._scene.form(edit.word)
            if piece.word.key == key
            else choices.reader.roman.as_typed(piece.spelling, choices.sentence, edit.word, key)
            for piece in edit.pieces
        )

    @cached_property
    def _plans(self) -> dict[Atom, list[Plan]]:
        """Those that remove each violation and bring no other; failing them, the first that removes it."""
        diagnoses = self._diagnoses if len(self._atoms) <= _MOST_FAULTS else {}
        tried = {atom: list(islice(found.plans(), _MOST_TRIED)) for atom, found in diagnoses.items()}
        plans = list(dict.fromkeys(plan for own in tried.values() for plan in own))
        left = dict(zip(plans, self._judged([self._tree.after(plan) for plan in plans]), strict=False))
        kept: dict[Atom, list[Plan]] = {atom: [] for atom in self._diagnoses}
        for atom, own in tried.items():
            mending = [plan for plan in own if plan in left and self._moved(plan, atom) not in left[plan]]
            kept[atom] = [plan for plan in mending if not self._brought(plan, atom, left[plan])] or mending[:1]
        return kept

    def _brought(self, plan: Plan, atom: Atom, left: set[Atom]) -> set[Atom]:
        """A wrong vibhakti hides the verb's agreement, so a fault there was not brought by mending it."""
        new, rules = left - {self._moved(plan, old) for old in self._atoms}, self._tree.frames.grammar.agreement.rules
        if not isinstance(self._diagnoses[atom], WrongVibhakti):
            return new
        verb = self._tree.moved(plan, self._tree.arcs[atom[1]].head)
        return {item for item in new if not (item[1] == verb and isinstance(rules.get(item[0]), Agree))}

    def _moved(self, plan: Plan, atom: Atom) -> Atom:
        rule, word = atom[:2]
        return rule, self._tree.moved(plan, word) if isinstance(word, int) else word

    def _judged(self, trees: list[Tree]) -> Iterator[set[Atom]]:
        """The rule and the word of each violation that each tree has, for as long as time lasts."""
        windows, program = [tree.window() for tree in trees], self._program
        batches = [windows] if windows and program.can_batch(windows[0]) else [[window] for window in windows]
        try:
            with Clock(_SECONDS).running() as clock:
                for batch in batches:
                    grounded = program.ground(batch, clock)
                    if (answer := grounded.solver.optimum()) is None:
                        return
                    for found in grounded.found(answer):
                        yield {atom[:2] for atom in found.answer.atoms["violation"]}
        except OutOfTimeError:
            return
