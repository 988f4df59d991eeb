"""The only module that grounds and solves with clingo."""

import json
import re
import warnings
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any

import clingo

from .clock import Clock, OutOfTimeError

Term = Any  # a number, a text or a tuple of terms
Atom = tuple[str, tuple[Term, ...]]
Holding = Sequence[tuple[str, tuple[Term, ...], bool]]

_OPTIONS = [
    "--heuristic=Vsids",  # no restarts from scratch between the solves of one program
    "--no-gamma",  # these further clauses slow a large program down
    "--opt-strategy=usc,k,4,disjoint,stratify",  # cores settle the independent parts of a program one by one
]
_NO_BOUND = 1 << 60
_WAKE_EVERY = 0.1  # seconds; Ctrl-C is not seen during a wait
_read_json = json.JSONDecoder(strict=False).raw_decode
_FLAT_ATOM = re.compile(r'(\w+)\(((?:[^")]+|"[^"\\]*(?:\\.[^"\\]*)*")*)\)')
_grounded = 0


class SolverWarning(UserWarning):
    """clingo found something odd in a logic program."""


class ProgramError(Exception):
    """clingo cannot read or ground a program. The argument is its own message."""


class Answer:
    """An answer set, decoded only if it is looked at."""

    def __init__(self, cost: int, shown: Iterable[Atom]) -> None:
        self.cost, self._shown = cost, shown

    @cached_property
    def atoms(self) -> dict[str, list[tuple[Term, ...]]]:
        """By name; one that has none gives an empty list."""
        atoms = defaultdict(list)
        for name, arguments in self._shown:
            atoms[name].append(arguments)
        return atoms

    def __getstate__(self) -> dict[str, Any]:
        return {"cost": self.cost, "atoms": self.atoms}  # symbols cannot leave their process


# The answers of one program have most of their atoms in common.
@lru_cache(maxsize=1 << 14)
def _decode(symbol: clingo.Symbol) -> Atom:
    """Numbers and strings are read from the symbol's text, which is several times faster than asking for each."""
    name, _, arguments = str(symbol).partition("(")
    try:
        return name, tuple(_read_json(f"[{arguments[:-1]}]")[0])
    except ValueError:
        return name, tuple(map(_term, symbol.arguments))


def _answer(model: clingo.Model) -> Answer:
    return Answer(sum(model.cost), map(_decode, model.symbols(shown=True)))


def _term(symbol: clingo.Symbol) -> Term:
    kind = symbol.type
    if kind == clingo.SymbolType.Number:
        return symbol.number
    if kind == clingo.SymbolType.String:
        return symbol.string
    if kind == clingo.SymbolType.Function and not symbol.name:
        return tuple(map(_term, symbol.arguments))
    return str(symbol)


def atoms_grounded() -> int:
    """In this process. clingo never frees them."""
    return _grounded


class Solver:
    """One ground program, to be solved as often as need be. Its methods raise OutOfTimeError."""

    def __init__(self, rules: str, facts: str, clock: Clock, hard: bool = False) -> None:
        global _grounded
        clock.check()
        self.clock = clock
        messages = self._messages = list[str]()
        # Merging equivalent atoms halves a hard search, and only delays an easy one.
        self._control = clingo.Control([*_OPTIONS, f"--eq={3 * hard}"], lambda _, message: messages.append(message))
        self._settings: Any = self._control.configuration.solve
        self._literals: dict[Atom, int] = {}
        self._core: set[int] = set()  # the assumptions to blame for the last failure
        try:
            self._control.add(facts + rules)
            self._control.ground([("base", [])])
        except RuntimeError as error:
            raise ProgramError(next((text for text in messages if "error" in text), str(error))) from None
        _grounded += len(self._control.symbolic_atoms)
        self._warn()

    def optima(self, most: int, effort: int | None = None, anytime: bool = False) -> tuple[list[Answer], bool]:
        """Up to `most` of the cheapest readings, and whether they were proved within so many conflicts and the time.

        If they were not, `anytime` gives the best that was seen.
        """
        cheapest, seen, is_exhausted = list[Answer](), list[Answer](), False

        def keep(model: clingo.Model) -> None:
            if model.optimality_proven or anytime:
                (cheapest if model.optimality_proven else seen).append(_answer(model))

        with suppress(OutOfTimeError):
            is_exhausted = self._run("optN", most, keep, project=True, effort=effort)
        if is_exhausted or len(cheapest) == most:
            return cheapest, True
        return sorted(seen, key=lambda answer: answer.cost)[:1], False

    def any_answer(self) -> Answer | None:
        return next(iter(self._solve("ignore", 1)), None)

    def only_answer(self) -> list[list[Term]]:
        """Of a program with no choice, whose shown terms are numbers and strings. Each atom is led by its name.

        They are read as one text, which is faster than asking for each.
        """
        with self._control.solve(yield_=True) as models:
            text = str(clingo.Tuple_(list(next(iter(models)).symbols(shown=True))))
        atoms = ",".join(f'["{name}",{terms}]' for name, terms in _FLAT_ATOM.findall(text))
        return list(_read_json(f"[{atoms}]")[0])

    def optimum(self, holding: Holding = ()) -> Answer | None:
        """The cheapest answer in which each of the given atoms has the given truth."""
        return next(reversed(self._solve("opt", 0, self._assumed(holding))), None)

    def within(self, cost: int | None, most: int, holding: Holding = ()) -> list[Answer]:
        """Up to `most` readings that cost no more, each under any one of its analyses."""
        return self._solve(f"enum,{_NO_BOUND if cost is None else cost}", most, self._assumed(holding), project=True)

    def atoms(self, name: str, arity: int) -> list[tuple[Term, ...]]:
        """The atoms of a predicate that survive grounding."""
        return [_decode(atom.symbol)[1] for atom in self._control.symbolic_atoms.by_signature(name, arity)]

    def can_hold(self, name: str, *terms: Term) -> bool:
        """Whether some answer has the atom."""
        literal = self._literal(name, terms)
        return bool(literal and self._solve("ignore", 1, [literal]))

    def possible(self, name: str, arity: int) -> list[tuple[Term, ...]]:
        """The atoms of a predicate that some answer has."""
        atoms = [(atom.literal, atom.symbol) for atom in self._control.symbolic_atoms.by_signature(name, arity)]
        return [_decode(symbol)[1] for literal, symbol in atoms if literal and self._solve("ignore", 1, [literal])]

    def conflict(self, name: str, arity: int) -> list[tuple[Term, ...]]:
        """A minimal set of the predicate's atoms that no answer can do without; empty if there is none."""
        atoms = {-atom.literal: atom.symbol for atom in self._control.symbolic_atoms.by_signature(name, arity)}
        atoms.pop(0, None)
        if self._solve("ignore", 1, list(atoms)):
            return []
        needed = [literal for literal in atoms if literal in self._core]
        for literal in list(needed):
            rest = [other for other in needed if other != literal]
            if literal in needed and not self._solve("ignore", 1, rest):
                needed = [other for other in rest if other in self._core]
        return [_decode(atoms[literal])[1] for literal in needed]

    def _assumed(self, holding: Holding) -> list[int]:
        return list(filter(None, (self._literal(name, terms) * (1 if truth else -1) for name, terms, truth in holding)))

    def _literal(self, name: str, terms: tuple[Term, ...]) -> int:
        if (name, terms) not in self._literals:
            arguments = [clingo.Number(term) if isinstance(term, int) else clingo.String(term) for term in terms]
            atom = self._control.symbolic_atoms[clingo.Function(name, arguments)]
            self._literals[name, terms] = atom.literal if atom else 0
        return self._literals[name, terms]

    def _solve(self, mode: str, most: int, assumptions: Sequence[int] = (), project: bool = False) -> list[Answer]:
        answers: list[Answer] = []
        self._run(mode, most, lambda model: answers.append(_answer(model)), assumptions, project)
        return answers

    def _run(
        self,
        mode: str,
        most: int,
        keep: Callable[[clingo.Model], None],
        assumptions: Sequence[int] = (),
        project: bool = False,
        effort: int | None = None,
    ) -> bool:
        """True if there are no more answers."""
        self.clock.check()
        self._settings.opt_mode, self._settings.models = mode, str(most)
        self._settings.project, self._settings.solve_limit = "project" if project else "no", str(effort or "umax")
        with self._control.solve(assumptions, on_model=keep, async_=True) as run:
            while not run.wait(max(0.0, min(_WAKE_EVERY, self.clock.remaining))):
                if self.clock.remaining <= 0:
                    run.cancel()
                    raise OutOfTimeError
            outcome = run.get()
            if outcome.unsatisfiable and assumptions:
                self._core = set(run.core())
        self._warn()
        return bool(outcome.exhausted)

    def _warn(self) -> None:
        """Not from clingo's own callback, where a warning that is made an error would abort the process."""
        while self._messages:
            warnings.warn(self._messages.pop(0).strip(), SolverWarning, stacklevel=2)
