"""A grammar's own rules, held to what an exact ranking needs: they ground, and their penalties are in range."""

import re
import warnings
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from paninian_asp.core.errors import GrammarError, Place
from paninian_asp.core.resources import ASP
from paninian_asp.grammar.programs import Statement, read_programs

from .clock import Clock, OutOfTimeError
from .engine import ProgramError, Term
from .guard import GuardedSolver

MOST_PENALTY = 1_000_000
_LOADING_SECONDS, _SECONDS_A_STATEMENT = 5.0, 1.0
_LOCATION = re.compile(r"^.*?:(\d+):[\d:-]+: error: ")
_UNDEFINED = re.compile(r"<block>:(\d+):.*does not occur in any rule head:\s*(.*)", re.DOTALL)
_VISIBLE, _APART = ("grammar", "ranking", "search"), ("in_group", "table", "generation", "as_annotated")
_PENALTY = re.compile(r"[^:]*\bpenalty\s*\(")
_FIXED_PENALTY = re.compile(r"penalty\s*\([^:]*,([-+*/\s\d]+)\)\s*(?::-|\.)")


class UndefinedWarning(UserWarning):
    """A grammar's own rule asks for a predicate that does not exist."""


class OwnRules:
    def __init__(self, paths: Iterable[Path], beside: str = "") -> None:
        """They run `beside` these rules, or else the parser's. Raises GrammarError."""
        self.statements = read_programs(paths)
        self.text = _joined(self.statements)
        self.undefined: list[tuple[Place, str]] = []  # the atoms that they ask for, and that nothing can give
        if self.text:
            self._ground()
            self.undefined = self._undefined(beside or _visible_rules())

    def allow_undefined(self) -> None:
        """A released grammar may have such an atom, so it is a warning here and an error only to `check`."""
        for place, atom in self.undefined:
            warnings.warn_explicit(f"no rule or fact defines `{atom}`", UndefinedWarning, place.file, place.line)
            self.text += _defined(atom)

    def check_penalties(self, atoms: Iterable[tuple[Term, ...]]) -> None:
        """A cost that a rule works out is known only once a sentence is grounded."""
        rules = [item for item in self.statements if _PENALTY.match(item.code)]
        for name, _, cost in atoms if rules else ():
            named = (item for item in rules if re.search(rf'penalty\s*\(\s*"?{re.escape(str(name))}\b', item.text))
            if not _is_in_range(cost):
                raise _bad_penalty(cost, next(named, rules[0]).place)

    def _undefined(self, rules: str) -> list[tuple[Place, str]]:
        with (
            warnings.catch_warnings(record=True) as caught,
            suppress(OutOfTimeError, ProgramError),
            Clock(_LOADING_SECONDS).running() as clock,
        ):
            warnings.simplefilter("always")
            GuardedSolver(self.text + rules, "", clock).atoms("violation", 3)
        found = (match for item in caught if (match := _UNDEFINED.match(str(item.message))))
        return [(self._place(int(match[1])), match[2]) for match in found if int(match[1]) <= self.text.count("\n")]

    def _ground(self) -> None:
        fixed = [_FIXED_PENALTY.match(item.code) for item in self.statements]
        costs = "".join(f"fixed_penalty({at},{match[1]})." for at, match in enumerate(fixed) if match)
        try:
            found = _grounded(self.text + costs, _LOADING_SECONDS)
        except OutOfTimeError:
            raise GrammarError("grounding this rule does not end, or takes too long", self._endless()) from None
        except ProgramError as error:
            message = " ".join(str(error).split())
            location = _LOCATION.match(message)
            cause = re.sub(r"<block>:[\d:-]+ ", "", _LOCATION.sub("", message))
            raise GrammarError(cause, self._place(int(location[1]) if location else 1)) from None
        for at, cost in found:
            if not _is_in_range(cost):
                raise _bad_penalty(cost, self.statements[at].place)

    def _place(self, line: int) -> Place:
        """Of a line of the joined text."""
        places = [
            Place(item.place.file, item.place.line + at)
            for item in self.statements
            for at in range(item.text.count("\n") + 1)
        ]
        return places[min(line, len(places)) - 1]

    def _endless(self) -> Place:
        """The first statement with which those before it do not ground."""
        for at, statement in enumerate(self.statements, 1):
            try:
                _grounded(_joined(self.statements[:at]), _SECONDS_A_STATEMENT)
            except OutOfTimeError:
                return statement.place
        return self.statements[-1].place


def _visible_rules() -> str:
    folders = (path for name in _VISIBLE for path in sorted((ASP / name).glob("*.lp")) if path.stem not in _APART)
    return "".join(path.read_text("utf-8") for path in (ASP / "inputs.lp", ASP / "released.lp", *folders))


def _defined(atom: str) -> str:
    """Keeps clingo from warning again for each sentence."""
    name, _, arguments = re.sub(r'"(?:[^"\\]|\\.)*"', "", atom).partition("(")
    while "(" in arguments:
        arguments = re.sub(r"\([^()]*\)", "", arguments)
    return f"#defined {name.strip('(')}/{arguments.count(',') + 1 if arguments else 0}.\n"


def _joined(statements: list[Statement]) -> str:
    return "".join(item.text + "\n" for item in statements)


def _grounded(text: str, seconds: float) -> list[tuple[Term, ...]]:
    with Clock(seconds).running() as clock:
        found: list[tuple[Term, ...]] = GuardedSolver(text, "", clock, quiet=True).atoms("fixed_penalty", 2)
    return found


def _is_in_range(cost: Term) -> bool:
    return isinstance(cost, int) and 0 <= cost <= MOST_PENALTY


def _bad_penalty(cost: Term, place: Place) -> GrammarError:
    return GrammarError(f"a penalty is a whole number from 0 to {MOST_PENALTY:,}, and this one is {cost}", place)
