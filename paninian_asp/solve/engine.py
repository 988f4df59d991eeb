"""The only module that imports clingo."""

import re
import warnings
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import clingo

from ..errors import GrammarError, Place
from .clock import Clock, OutOfTimeError

Term = Any  # a number, a text or a tuple of terms
Atoms = dict[str, list[tuple[Term, ...]]]
Holding = Iterable[tuple[str, tuple[Term, ...], bool]]

_OPTIONS = [
    "--eq=0",  # a program is solved once or twice, so preprocessing does not pay
    "--heuristic=Vsids",  # no restarts from scratch between the solves of one program
]
# Each ground rule takes some 300 bytes; this keeps a worker well under 500 MB.
_MOST_GROUND_RULES = 700_000
_FACTS_A_STEP = 4000
_FEW_CONFLICTS = 2000
_WAKE_EVERY = 0.1  # seconds; Ctrl-C is not seen during a wait
_LOCATION = re.compile(r"^.*?:(\d+):[\d:-]+: error: ")
_decoded: dict[clingo.Symbol, tuple[str, tuple[Term, ...]]] = {}


class SolverWarning(UserWarning):
    """clingo found something odd in a logic program."""


class Answer:
    """An answer set, decoded only if it is looked at."""

    def __init__(self, model: clingo.Model) -> None:
        self.costs = tuple(model.cost)
        self._symbols = model.symbols(shown=True)

    @property
    def cost(self) -> int:
        return self.costs[-1]

    @cached_property
    def atoms(self) -> Atoms:
        atoms: Atoms = {name: [] for name in ("chosen", "arc", "licenses", "shared", "sense", "violation")}
        for symbol in self._symbols:
            name, arguments = _decoded.get(symbol) or _decode(symbol)
            atoms.setdefault(name, []).append(arguments)
        return atoms


def _decode(symbol: clingo.Symbol) -> tuple[str, tuple[Term, ...]]:
    if len(_decoded) > 100_000:
        _decoded.clear()
    _decoded[symbol] = symbol.name, tuple(map(_term, symbol.arguments))
    return _decoded[symbol]


def _term(symbol: clingo.Symbol) -> Term:
    kind = symbol.type
    if kind == clingo.SymbolType.Number:
        return symbol.number
    if kind == clingo.SymbolType.String:
        return symbol.string
    if kind == clingo.SymbolType.Function and not symbol.name:
        return tuple(map(_term, symbol.arguments))
    return str(symbol)


class _Watch(clingo.Observer):
    """Grounding cannot be cancelled, but it stops when an observer raises."""

    def __init__(self, clock: Clock) -> None:
        self._clock, self._rules = clock, 0

    def rule(self, choice: bool, head: Sequence[int], body: Sequence[int]) -> None:
        self._rules += 1
        if self._rules % 512 == 0:
            self._clock.check()
            if self._rules > _MOST_GROUND_RULES:
                raise OutOfTimeError("the constraint graph outgrew the memory limit")


class Solver:
    """One ground program, to be solved as often as need be."""

    def __init__(self, rules: str, facts: str, clock: Clock, large: bool = False, by_cores: bool = False) -> None:
        self._clock = clock
        # Cores prove an optimum among many equal choices far sooner than branch and bound does.
        options = [*_OPTIONS, *["--opt-strategy=usc,oll,disjoint,stratify"] * by_cores]
        messages = self._messages = list[str]()
        self._control = clingo.Control(options, lambda _, message: messages.append(message))
        self._settings: Any = self._control.configuration.solve
        self._literals: dict[tuple[str, tuple[Term, ...]], int] = {}
        self._core: set[int] = set()  # the assumptions to blame for the last failure
        self.latest: Answer | None = None
        self._is_limited = False  # a program that `optima` has solved is not solved otherwise
        clock.check()
        if large:
            self._control.register_observer(_Watch(clock))
            lines = facts.split("\n")
            for start in range(0, len(lines), _FACTS_A_STEP):
                self._control.add("\n".join(lines[start : start + _FACTS_A_STEP]))
                clock.check()
        self._control.add(rules if large else facts + rules)
        self._control.ground([("base", [])])
        self._warn()

    def _warn(self) -> None:
        """Not from clingo's own callback, where a warning that is made an error would abort the process."""
        while self._messages:
            warnings.warn(self._messages.pop(0).strip(), SolverWarning, stacklevel=2)

    def any_answer(self) -> Answer | None:
        answers = self._solve("ignore", 1)
        return answers[0] if answers else None

    def optimum(self, holding: Holding = ()) -> Answer | None:
        """The cheapest answer in which each of the given atoms has the given truth."""
        answers = self._solve("opt", 0, assumptions=self._assumed(holding))
        return answers[-1] if answers else None

    def optima(self, holding: Holding, most: int) -> list[Answer]:
        """All the cheapest answers; none if there are more than `most`, or if they are not soon found."""
        settings, answers = self._settings, list[Answer]()
        if not self._is_limited:
            settings.opt_mode, settings.models, settings.solve_limit = "optN", str(most + 1), str(_FEW_CONFLICTS)
            self._is_limited = True

        def keep(model: clingo.Model) -> None:
            if model.optimality_proven:
                answers.append(Answer(model))

        is_exhausted = self._control.solve(self._assumed(holding), on_model=keep).exhausted
        return answers if is_exhausted and len(answers) <= most else []

    def _assumed(self, holding: Holding) -> list[int]:
        literals = (self._literal(name, terms) * (1 if truth else -1) for name, terms, truth in holding)
        return [literal for literal in literals if literal]

    def within(self, costs: Sequence[int], most: int) -> list[Answer]:
        """Up to `most` readings that cost no more, each under any one of its analyses."""
        return self._solve(",".join(["enum", *map(str, costs)]), most, project=True)

    def atoms(self, name: str, arity: int) -> list[tuple[Term, ...]]:
        """The atoms of a predicate that survive grounding."""
        return [_decode(atom.symbol)[1] for atom in self._control.symbolic_atoms.by_signature(name, arity)]

    def can_hold(self, name: str, *terms: Term) -> bool:
        """Whether some answer has the atom."""
        literal = self._literal(name, terms)
        return bool(literal and self._solve("ignore", 1, assumptions=[literal]))

    def conflict(self, name: str, arity: int) -> list[tuple[Term, ...]]:
        """A minimal set of the predicate's atoms that no answer can do without; empty if there is none."""
        atoms = {-atom.literal: atom.symbol for atom in self._control.symbolic_atoms.by_signature(name, arity)}
        atoms.pop(0, None)
        if self._solve("ignore", 1, assumptions=list(atoms)):
            return []
        needed = [literal for literal in atoms if literal in self._core]
        for literal in list(needed):
            rest = [other for other in needed if other != literal]
            if literal in needed and not self._solve("ignore", 1, assumptions=rest):
                needed = [other for other in rest if other in self._core]
        return [_decode(atoms[literal])[1] for literal in needed]

    def _literal(self, name: str, terms: tuple[Term, ...]) -> int:
        if (name, terms) not in self._literals:
            arguments = [clingo.Number(term) if isinstance(term, int) else clingo.String(term) for term in terms]
            atom = self._control.symbolic_atoms[clingo.Function(name, arguments)]
            self._literals[name, terms] = atom.literal if atom else 0
        return self._literals[name, terms]

    def _solve(self, mode: str, most: int, project: bool = False, assumptions: Sequence[int] = ()) -> list[Answer]:
        self._clock.check()
        self._settings.opt_mode, self._settings.models = mode, str(most)
        self._settings.project = "project" if project else "no"
        answers: list[Answer] = []
        with self._control.solve(assumptions, on_model=lambda model: answers.append(Answer(model)), async_=True) as run:
            while not run.wait(max(0.0, min(_WAKE_EVERY, self._clock.remaining))):
                if self._clock.remaining <= 0:
                    run.cancel()
                    self.latest = answers[-1] if answers else self.latest
                    raise OutOfTimeError
            if run.get().unsatisfiable and assumptions:
                self._core = set(run.core())
        self._warn()
        return answers


def check_program(path: Path, text: str) -> None:
    """Raise the first error that clingo finds in one of a grammar's own programs."""
    messages: list[str] = []
    control = clingo.Control(["--warn=none"], lambda _, message: messages.append(message))
    try:
        control.add(text)
        control.ground([("base", [])])
    except RuntimeError as error:
        message = " ".join((messages[0] if messages else str(error)).split())
        location = _LOCATION.match(message)
        place = Place(str(path), int(location[1]) if location else 0)
        raise GrammarError(_LOCATION.sub("", message).replace("<block>:", "line "), place) from None
