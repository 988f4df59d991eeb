"""The one judge: what the logic program holds against trees that Python proposes, and why."""

from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from itertools import islice

from paninian_asp.core.resources import ASP
from paninian_asp.grammar.model import NONE, Grammar, Row

from .answers import Found
from .clock import Clock, OutOfTimeError
from .engine import Solver
from .facts import template
from .program import Program, Rules, rules_of
from .window import Window

_BATCH = 32
REASONS = Rules(tuple(sorted(f"reasons/{path.stem}" for path in (ASP / "reasons").glob("*.lp"))))


class Unjudged(Enum):
    RULED_OUT = "a constraint of the logic program rules the tree out"
    OUT_OF_TIME = "it could not be checked in time"


def judge(
    program: Program, trees: Iterable[Window], timeout: float | None, asked: Rules | None = None, ranked: bool = False
) -> Iterator[Found | Unjudged]:
    """Each tree under the analyses whose faults cost least, with the atoms that the `asked` files show.

    What shares a batch changes no verdict. If `ranked`, the grammar's preferences count beside the faults.
    """
    files, facts, _ = asked or Rules(())
    rules, waiting = Rules(("output", "costs_by_word", "judge", *files), facts), iter(trees)

    for first in waiting:
        batch = [first, *islice(waiting, (_BATCH - 1) * program.can_batch(first))]
        yield from _verdicts(program, batch, timeout, rules, ranked)


def _verdicts(
    program: Program, batch: list[Window], timeout: float | None, rules: Rules, ranked: bool
) -> Sequence[Found | Unjudged]:
    """A batch that fails is halved."""
    try:
        with Clock(timeout).running() as clock:
            grounded = program.ground(batch, clock, ranked=ranked, rules=rules)
            if answer := grounded.solver.optimum():
                answer.cost = sum(terms[1] for terms in answer.atoms["paid"])  # less what only breaks ties
                return grounded.found(answer)
        failure = Unjudged.RULED_OUT
    except OutOfTimeError:
        failure = Unjudged.OUT_OF_TIME
    halves = [batch[: len(batch) // 2], batch[len(batch) // 2 :]] if batch[1:] else []
    return [own for half in halves for own in _verdicts(program, half, timeout, rules, ranked)] or [failure]


def admitted(grammar: Grammar, row: Row, fillers: Sequence[tuple[str, frozenset[str], bool]]) -> list[int]:
    """Which fillers the row would take with the right vibhakti. Each is a kind, its types, and whether it has any."""
    classes = [{"kind": kind, "family": "", "types": tuple(types), "typed": typed} for kind, types, typed in fillers]
    rows = [(0, row, row.kinds, (NONE,), tuple(map(grammar.type_key, row.types)), grammar.is_lenient(row))]
    facts = template("inventory").render(
        classes=enumerate(classes), families=[("", NONE)], demands=(), own_labels=(), rows=rows
    )
    rules = "".join(map(rules_of, ("inputs", "candidates", "check/inventory")))
    return [at for at, _ in Solver(rules, facts, Clock(None)).atoms("fills", 2)]
