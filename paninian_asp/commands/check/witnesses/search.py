"""The smallest witness of each goal. The solver fills in ever longer blanks, and each draft is then parsed back."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import islice, permutations

from paninian_asp.commands.check.examples import breaks_only
from paninian_asp.core.reading import Arc
from paninian_asp.grammar.agreement import Agree, Case, Concord, Fixed, Order
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT, Pipeline
from paninian_asp.parsing.solve.answers import Found, proposal
from paninian_asp.parsing.solve.clock import Clock, OutOfTimeError
from paninian_asp.parsing.solve.facts import Facts, template
from paninian_asp.parsing.solve.judge import judge
from paninian_asp.parsing.solve.program import Grounded, Rules
from paninian_asp.parsing.solve.window import Window

from .blank import Blank, Draft
from .goals import Goal
from .pool import Pool, forms_needed
from .rows import RowIndex
from .samples import Family, Sample, Sampler, in_turn

MOST_GROUPS = 6
SECONDS_A_BLANK = 60.0
_TURNS = ((1, 1), (2, 1), (3, 2), (8, 1))  # how many further hosts are tried, and with how broad a pool
_HOSTS_SEEN, _DRAFTS_A_TURN, _FAULTY_FORMS, _FORMS_A_FAMILY = 300, 5, 12, 3
_FAMILIES_A_PROGRAM = 24


@dataclass(eq=False)
class Attempt:
    """The search for one goal's witness. `unread` is a draft whose words did not make the groups that they were to."""

    goal: Goal
    witness: Draft | None = None
    has_host: bool = False
    unread: Draft | None = None
    families: list[Family] = field(default_factory=list)
    samples: list[Sample] = field(default_factory=list)
    barred: list[Sample] = field(default_factory=list)
    failures: int = 0  # in this turn


def witnesses(index: RowIndex, goals: Sequence[Goal]) -> list[Attempt]:
    sampler, attempts = index.sampler, list(map(Attempt, goals))
    waiting = {attempt: _varied(attempt.goal.hosts()) for attempt in attempts}
    for turn, (number, breadth) in enumerate(_TURNS):
        pooled = [
            attempt
            for attempt, hosts in waiting.items()
            if _pooled(index, attempt, list(islice(hosts, number)), breadth)
        ]
        sampler.described(sample for attempt in pooled for family in attempt.families for sample in family)
        for attempt in pooled:
            # A label may ask for a case that the plainest form does not have.
            further = (own for family in attempt.families for own in sampler.distinct(family)[:_FORMS_A_FAMILY])
            kept = [*attempt.samples, *(further if turn == 1 or (turn and attempt.goal.sort == "fault") else ())]
            attempt.samples = forms_needed(sampler, attempt.families, kept)
        for batch in _batches(pooled):
            _search(sampler, batch)
        waiting = {
            attempt: waiting[attempt] for attempt in pooled if not attempt.witness and attempt.goal.sort != "overlap"
        }
    return attempts


def _varied(hosts: Iterator[Family]) -> Iterator[Family]:
    """After the plainest, those of another category or frame come first."""
    yield from islice(hosts, 1)
    alike: dict[object, list[Family]] = {}
    for family in islice(hosts, _HOSTS_SEEN):
        alike.setdefault((family[0].candidate.grouping.analysis.category, family[0].demands.base.names), []).append(
            family
        )
    yield from in_turn(alike.values())


def _pooled(index: RowIndex, attempt: Attempt, hosts: list[Family], breadth: int) -> bool:
    """A goal with few hosts keeps them for a broader pool."""
    hosts = hosts or attempt.families[: attempt.has_host]
    attempt.has_host, attempt.failures = bool(hosts), 0
    attempt.barred *= attempt.goal.sort == "fault"  # the other forms of the same host are yet to be tried
    attempt.families = list(Pool(index, attempt.goal, hosts, breadth).families)
    attempt.samples = [own for family in hosts for own in _faulty_forms(index.sampler, attempt, family)]
    return attempt.has_host


def _faulty_forms(sampler: Sampler, attempt: Attempt, host: Family) -> list[Sample]:
    """Those that may break the goal's statement, and that break no other inside the group."""
    if not isinstance(rule := attempt.goal.subject, Agree | Case | Concord | Fixed | Order):
        return []
    wanted, described = set() if isinstance(rule, Agree) else {rule.name}, sampler.described(host)
    forms = (
        own
        for own in host
        if {item.rule for item in described[own].discords if not item.case or item.rule == rule.name} == wanted
    )
    return [own for own in sampler.distinct(forms) if own not in attempt.barred][:_FAULTY_FORMS]


def _batches(attempts: Sequence[Attempt]) -> Iterator[list[Attempt]]:
    """Goals share a program, as far as it stays small. A sentence with a fault has one of its own."""
    batch, families = list[Attempt](), set[Family]()
    for attempt in attempts:
        if attempt.goal.sort == "fault":
            yield [attempt]
            continue
        if batch and len(families.union(attempt.families)) > _FAMILIES_A_PROGRAM:
            yield batch
            batch, families = [], set()
        batch.append(attempt)
        families.update(attempt.families)
    yield from [batch] if batch else []


def _search(sampler: Sampler, batch: list[Attempt]) -> None:
    pipeline = sampler.pipeline
    for size in range(1, MOST_GROUPS + 1):
        if not (batch := [own for own in batch if not own.witness and own.failures < _DRAFTS_A_TURN]):
            return
        active = [own for own in batch if _least_size(sampler, own) <= size]
        if not (blank := Blank(list({sample: None for own in active for sample in own.samples}), size)).samples:
            continue
        window = blank.window(pipeline, most_faults=int(batch[0].goal.sort == "fault"))
        rules = Rules(("output", "check/blank", "check/witness"), partial(_facts, sampler, blank, active))
        with suppress(OutOfTimeError), Clock(SECONDS_A_BLANK).running() as clock:
            _fill(sampler, blank, pipeline.program.ground([window], clock, rules=rules), active)


def _least_size(sampler: Sampler, attempt: Attempt) -> int:
    """A lower bound, which spares grounding blanks that are too short."""
    goal = attempt.goal
    is_root = goal.sort == "row" and goal.subject in sampler.pipeline.frames.root.written_rows
    return {"row": 2 - is_root, "sharing": 2, "overlap": 3}.get(goal.sort, 1)


def _fill(sampler: Sampler, blank: Blank, grounded: Grounded, attempts: list[Attempt]) -> None:
    """A draft that does not parse back has one of its groups barred, and the solver is asked again."""
    solver = grounded.solver
    possible = {at for (at,) in solver.atoms("shown", 1)}
    waiting = {attempt: at for at, attempt in enumerate(attempts) if at in possible}
    while waiting:
        drafts = {}
        for attempt, at in waiting.items():
            barred = [sample for sample in blank.samples if sample in attempt.barred or sample not in attempt.samples]
            if answer := solver.optimum([("shown", (at,), True), *blank.without(barred)]):
                drafts[attempt] = blank.draft(answer, grounded.facts.charts)
        for (attempt, draft), holds in zip(drafts.items(), _parsed_back(sampler, drafts), strict=True):
            attempt.witness = draft if holds else None
            if not holds:
                attempt.barred.append(_suspect(attempt, draft))
                attempt.failures += 1
        waiting = {
            own: waiting[own]
            for own in drafts
            if not own.witness and own.failures < _DRAFTS_A_TURN and own.goal.sort != "overlap"
        }


def _suspect(attempt: Attempt, draft: Draft) -> Sample:
    """A host with the fault, which has other forms to take its place, or else any group but the host."""
    return min(draft.samples, key=lambda sample: (sample in attempt.families[0]) != (attempt.goal.sort == "fault"))


def _parsed_back(sampler: Sampler, drafts: dict[Attempt, Draft]) -> Iterator[bool]:
    pipeline = sampler.pipeline
    trees = {
        attempt: _trees(pipeline, attempt.goal, draft)
        for attempt, draft in drafts.items()
        if attempt.goal.sort != "fault"
    }
    verdicts = judge(pipeline.program, [tree for own in trees.values() for tree in own], DEFAULT_TIMEOUT)
    for attempt, draft in drafts.items():
        if attempt in trees:
            own = list(islice(verdicts, len(trees[attempt])))
            attempt.unread = None if own else draft
            yield bool(own) and all(isinstance(found, Found) and not found.faults for found in own)
        else:
            yield breaks_only(pipeline.parse(draft.text, strict=True), draft.answer.atoms["violation"][0][0])


def _trees(pipeline: Pipeline, goal: Goal, draft: Draft) -> list[Window]:
    """An overlap has two, in which its fillers change places."""
    labels = {row.label: other.label for row, other in permutations(goal.rivals, 2)}
    swapped = [Arc(word, head, labels.get(label, label)) for word, head, label in draft.arcs]
    words, groups = draft.regrouped(pipeline)
    return [proposal(words, groups, arcs) for arcs in [draft.arcs, *[swapped] * bool(labels)] if groups]


def _facts(sampler: Sampler, blank: Blank, attempts: list[Attempt], facts: Facts) -> str:
    atoms = [(name, (at, *terms)) for at, own in enumerate(attempts) for name, *terms in own.goal.atoms(facts)]
    return blank.facts(sampler.grammar) + template("witness").render(goals=atoms)
