"""The only module that imports clingo."""

import json
import re
import warnings
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import clingo

from ..errors import GrammarError, Place
from .clock import Clock, OutOfTimeError

Term = Any  # a number, a text or a tuple of terms
Atom = tuple[str, tuple[Term, ...]]
Atoms = dict[str, list[tuple[Term, ...]]]
Holding = Iterable[tuple[str, tuple[Term, ...], bool]]

_OPTIONS = [
    "--heuristic=Vsids",  # no restarts from scratch between the solves of one program
    "--no-gamma",  # these further clauses slow a large program down
]
_ONE_SOLVE = [
    "--single-shot",  # nothing is kept for a later solve
    "--eq=0",
    "--opt-mode=optN",
    "--project",
    "--solve-limit=5000",  # conflicts
]
# Each ground rule takes some 300 bytes; this keeps a worker well under 500 MB.
_MOST_GROUND_RULES = 700_000
_FACTS_A_STEP = 4000
_MOST_MESSAGES = 200  # so that those which `Prepared` drops leave room for real ones
_WAKE_EVERY = 0.1  # seconds; Ctrl-C is not seen during a wait
_LOCATION = re.compile(r"^.*?:(\d+):[\d:-]+: error: ")
_read_json = json.JSONDecoder(strict=False).raw_decode
_grounded = 0


class SolverWarning(UserWarning):
    """clingo found something odd in a logic program."""


class Answer:
    """An answer set, decoded only if it is looked at."""

    def __init__(self, costs: tuple[int, ...], shown: Iterable[Atom]) -> None:
        self.costs, self._shown = costs, shown

    @property
    def cost(self) -> int:
        return self.costs[-1]

    @cached_property
    def atoms(self) -> Atoms:
        atoms: Atoms = {name: [] for name in ("chosen", "arc", "licenses", "shared", "sense", "violation")}
        for name, arguments in self._shown:
            atoms.setdefault(name, []).append(arguments)
        return atoms


# The readings of one sentence have most of their atoms in common.
@lru_cache(maxsize=1 << 14)
def _decode(symbol: clingo.Symbol) -> Atom:
    """Numbers and strings are read from the symbol's text, which is several times faster than asking for each."""
    name, _, arguments = str(symbol).partition("(")
    try:
        return name, tuple(_read_json(f"[{arguments[:-1]}]")[0])
    except ValueError:
        return name, tuple(map(_term, symbol.arguments))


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


def _ground(control: clingo.Control) -> None:
    global _grounded
    try:
        control.ground([("base", [])])
    finally:
        _grounded += len(control.symbolic_atoms)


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

    def __init__(
        self, rules: str, facts: str, clock: Clock, large: bool = False, by_cores: bool = False, hard: bool = False
    ) -> None:
        self._clock = clock
        # Cores prove an optimum among many equal choices far sooner than branch and bound does.
        options = [*_OPTIONS, *["--opt-strategy=usc,oll,stratify"] * by_cores]
        # Merging equivalent atoms halves a hard search, and only delays an easy one.
        options.append(f"--eq={3 * hard}")
        messages = self._messages = list[str]()
        self._control = clingo.Control(options, lambda _, message: messages.append(message))
        self._settings: Any = self._control.configuration.solve
        self._literals: dict[tuple[str, tuple[Term, ...]], int] = {}
        self._core: set[int] = set()  # the assumptions to blame for the last failure
        self.latest: Answer | None = None
        clock.check()
        if large:
            self._control.register_observer(_Watch(clock))
            lines = facts.split("\n")
            for start in range(0, len(lines), _FACTS_A_STEP):
                self._control.add("\n".join(lines[start : start + _FACTS_A_STEP]))
                clock.check()
        self._control.add(rules if large else facts + rules)
        _ground(self._control)
        _warn(messages)

    def any_answer(self) -> Answer | None:
        answers = self._solve("ignore", 1)
        return answers[0] if answers else None

    def optimum(self, holding: Holding = ()) -> Answer | None:
        """The cheapest answer in which each of the given atoms has the given truth."""
        answers = self._solve("opt", 0, assumptions=self._assumed(holding))
        return answers[-1] if answers else None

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

        def keep(model: clingo.Model) -> None:
            answers.append(Answer(tuple(model.cost), map(_decode, model.symbols(shown=True))))

        with self._control.solve(assumptions, on_model=keep, async_=True) as run:
            while not run.wait(max(0.0, min(_WAKE_EVERY, self._clock.remaining))):
                if self._clock.remaining <= 0:
                    run.cancel()
                    self.latest = answers[-1] if answers else self.latest
                    raise OutOfTimeError
            if run.get().unsatisfiable and assumptions:
                self._core = set(run.core())
        _warn(self._messages)
        return answers


class Problem(NamedTuple):
    """A program whose cheapest answers are wanted, unless there are more than `most` or they are not soon found."""

    rules: str
    facts: str
    most: int
    is_wide: bool


class Optima(NamedTuple):
    """As text, which can leave a process, and is read far sooner than thousands of symbols are."""

    shown: list[str]  # each answer's atoms
    messages: list[str]

    def answers(self) -> list[str]:
        _warn(self.messages)
        return self.shown


class Prepared:
    """Rules that wait for their facts. They serve one problem in a process."""

    def __init__(self, rules: str) -> None:
        messages = self._messages = list[str]()
        self._control = clingo.Control(_ONE_SOLVE, lambda _, message: messages.append(message), _MOST_MESSAGES)
        self._control.add(rules)
        self._control.ground([])  # rewrites the rules

    def optima(self, problem: Problem) -> Optima:
        control, shown = self._control, []

        def keep(model: clingo.Model) -> None:
            if model.optimality_proven:
                shown.append(str(clingo.Tuple_(list(model.symbols(shown=True)))))

        settings: Any = control.configuration
        # Cores settle the independent parts of a program one by one. Among many choices, the dearest go first.
        settings.solver.opt_strategy = f"usc,k,4,disjoint,{'stratify' if problem.is_wide else 'succinct'}"
        settings.solve.models = str(problem.most + 1)
        control.add(_in_aspif(problem.facts))
        self._messages.clear()  # so far they only say that no rule has been grounded
        _ground(control)
        is_exhausted = control.solve(on_model=keep).exhausted
        return Optima(shown if is_exhausted and len(shown) <= problem.most else [], self._messages)


def _in_aspif(facts: str) -> str:
    """Facts, one to a line, as a program that is ground already. clingo reads that in half the time."""
    atoms = facts.encode().split(b".\n")[:-1]
    fields = tuple(chain.from_iterable(zip(map(len, atoms), atoms, strict=True)))
    return (b"asp 1 0 0\n%s0\n" % (b"4 %d %s 0\n" * len(atoms) % fields)).decode()


def solve_here(problem: Problem) -> Optima:
    return Prepared(problem.rules).optima(problem)


def _warn(messages: list[str]) -> None:
    """Not from clingo's own callback, where a warning that is made an error would abort the process."""
    while messages:
        warnings.warn(messages.pop(0).strip(), SolverWarning, stacklevel=2)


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
