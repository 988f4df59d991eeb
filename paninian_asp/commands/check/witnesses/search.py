"""The smallest witness of each goal. The solver fills in ever longer blanks, and each draft is then parsed back."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import islice

from paninian_asp.commands.check.examples import broken_rules
from paninian_asp.core.reading import Arc
from paninian_asp.grammar.agreement import Agree, Case, Concord, Fixed, Order
from paninian_asp.grammar.meaning import SharingRule
from paninian_asp.grammar.model import Row, Transformation
from paninian_asp.parsing.analysis.frames import Demands
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT
from paninian_asp.parsing.solve.answers import Found, proposal
from paninian_asp.parsing.solve.clock import Clock, OutOfTimeError
from paninian_asp.parsing.solve.engine import Term
from paninian_asp.parsing.solve.facts import Facts, template
from paninian_asp.parsing.solve.judge import judge
from paninian_asp.parsing.solve.program import Grounded, Rules
from paninian_asp.parsing.solve.window import Choices, Window

from .blank import Blank, Draft
from .cast import Cast, forms_needed
from .goals import Goal
from .samples import Family, Sample, Sampler

MOST_GROUPS = 6
SECONDS_A_BLANK = 60.0
_TURNS = ((1, 1), (2, 2), (4, 2), (8, 1))  # how many further hosts are tried, and with how broad a cast
_DRAFTS_A_TURN, _FAULTY_FORMS = 5, 12
_FAMILIES_A_PROGRAM = 24


@dataclass(eq=False)
class Quest:
    """The search for one goal's witness. `unread` is a draft whose words did not make the groups that they were to."""

    goal: Goal
    witness: Draft | None = None
    has_host: bool = False
    unread: Draft | None = None
    families: list[Family] = field(default_factory=list)
    samples: list[Sample] = field(default_factory=list)
    barred: list[Sample] = field(default_factory=list)


def witnesses(sampler: Sampler, goals: Sequence[Goal]) -> list[Quest]:
    quests = list(map(Quest, goals))
    waiting = {quest: quest.goal.hosts() for quest in quests}
    for number, breadth in _TURNS:
        cast = [
            quest for quest, hosts in waiting.items() if _cast(sampler, quest, list(islice(hosts, number)), breadth)
        ]
        sampler.described(sample for quest in cast for family in quest.families for sample in family)
        for quest in cast:
            quest.samples = forms_needed(sampler, quest.families, quest.samples)
        for company in _companies(cast):
            _search(sampler, company)
        waiting = {quest: waiting[quest] for quest in cast if not quest.witness and quest.goal.sort != "overlap"}
    return quests


def _cast(sampler: Sampler, quest: Quest, hosts: list[Family], breadth: int) -> bool:
    """A goal with few hosts keeps them for a broader cast."""
    hosts = hosts or quest.families[: quest.has_host]
    quest.has_host, quest.barred = bool(hosts), []
    quest.families = list(Cast(sampler, quest.goal, hosts, breadth).families)
    quest.samples = [own for family in hosts for own in _faulty_forms(sampler, quest.goal, family)]
    return quest.has_host


def _faulty_forms(sampler: Sampler, goal: Goal, host: Family) -> list[Sample]:
    """Those that may break the goal's statement, and that break no other inside the group."""
    if not isinstance(rule := goal.subject, Agree | Case | Concord | Fixed | Order):
        return []
    wanted, described = set() if isinstance(rule, Agree) else {rule.name}, sampler.described(host)
    forms = (
        own
        for own in host
        if {item.rule for item in described[own].discords if not item.case or item.rule == rule.name} == wanted
    )
    return sampler.distinct(forms)[:_FAULTY_FORMS]


def _companies(quests: Sequence[Quest]) -> Iterator[list[Quest]]:
    """Goals share a program, as far as it stays small. A sentence with a fault has one of its own."""
    company, families = list[Quest](), set[Family]()
    for quest in quests:
        if quest.goal.sort == "fault":
            yield [quest]
            continue
        if company and len(families.union(quest.families)) > _FAMILIES_A_PROGRAM:
            yield company
            company, families = [], set()
        company.append(quest)
        families.update(quest.families)
    yield from [company] if company else []


def _search(sampler: Sampler, company: list[Quest]) -> None:
    pipeline = sampler.pipeline
    for size in range(1, MOST_GROUPS + 1):
        if not (company := [own for own in company if not own.witness and len(own.barred) < _DRAFTS_A_TURN]):
            return
        active = [own for own in company if _least_size(sampler, own) <= size]
        if not (blank := Blank(list({sample: None for own in active for sample in own.samples}), size)).samples:
            continue
        window = blank.window(pipeline, most_faults=int(company[0].goal.sort == "fault"))
        rules = Rules(("output", "check/blank", "check/witness"), partial(_facts, sampler, blank, active))
        with suppress(OutOfTimeError), Clock(SECONDS_A_BLANK).running() as clock:
            _fill(sampler, blank, pipeline.program.ground([window], clock, rules=rules), active)


def _least_size(sampler: Sampler, quest: Quest) -> int:
    """A lower bound, which spares grounding blanks that are too short."""
    goal = quest.goal
    is_root = goal.sort == "row" and goal.subject in sampler.pipeline.frames.root.written_rows
    return {"row": 2 - is_root, "sharing": 2, "overlap": 3}.get(goal.sort, 1)


def _fill(sampler: Sampler, blank: Blank, grounded: Grounded, quests: list[Quest]) -> None:
    """A draft that does not parse back has one of its groups barred, and the solver is asked again."""
    solver = grounded.solver
    possible = {at for (at,) in solver.atoms("shown", 1)}
    waiting = {quest: at for at, quest in enumerate(quests) if at in possible}
    while waiting:
        drafts = {}
        for quest, at in waiting.items():
            barred = [sample for sample in blank.samples if sample in quest.barred or sample not in quest.samples]
            if answer := solver.optimum([("shown", (at,), True), *blank.without(barred)]):
                drafts[quest] = blank.draft(answer, grounded.facts.charts)
        for (quest, draft), holds in zip(drafts.items(), _parsed_back(sampler, drafts), strict=True):
            quest.witness = draft if holds else None
            if not holds:
                quest.barred.append(_suspect(quest, draft))
        waiting = {
            own: waiting[own]
            for own in drafts
            if not own.witness and len(own.barred) < _DRAFTS_A_TURN and own.goal.sort != "overlap"
        }


def _suspect(quest: Quest, draft: Draft) -> Sample:
    """A host with the fault, which has other forms to take its place, or else any group but the host."""
    return min(draft.samples, key=lambda sample: (sample in quest.families[0]) != (quest.goal.sort == "fault"))


def _parsed_back(sampler: Sampler, drafts: dict[Quest, Draft]) -> Iterator[bool]:
    pipeline = sampler.pipeline
    trees = {quest: _trees(sampler, quest, draft) for quest, draft in drafts.items() if quest.goal.sort != "fault"}
    verdicts = judge(pipeline.program, [tree for own in trees.values() for tree in own], DEFAULT_TIMEOUT)
    for quest, draft in drafts.items():
        if quest in trees:
            own = list(islice(verdicts, len(trees[quest])))
            quest.unread = None if own else draft
            yield bool(own) and all(isinstance(found, Found) and not found.faults for found in own)
        else:
            yield broken_rules(pipeline, draft.text) == {rule for rule, *_ in draft.answer.atoms["violation"]}


def _trees(sampler: Sampler, quest: Quest, draft: Draft) -> list[Window]:
    """The draft's tree over what the parser makes of its text; for an overlap, also the tree with the two labels swapped."""
    pipeline = sampler.pipeline
    given = pipeline.given(pipeline.sentence(draft.text))
    if isinstance(given, str) or len(given.words) != len(draft.words):
        return []
    candidates = Choices(*given, None, pipeline.grouper, pipeline.frames, pipeline.reader).everything(0).candidates
    groups = []
    for head, sample in zip(draft.heads[1:], draft.samples, strict=True):
        wanted = head, len(sample.words), sample.demands.base.names, sample.demands.flags
        if not (
            own := [
                item
                for item in candidates
                if (item.grouping.head, len(item.grouping.words), item.demands.base.names, item.demands.flags) == wanted
            ]
        ):
            return []
        groups += own
    trees = [draft.arcs]
    if quest.goal.sort == "overlap":
        first, second = (row.label for row in quest.goal.subject)  # type: ignore[attr-defined]
        trees.append(
            [Arc(word, head, {first: second, second: first}.get(label, label)) for word, head, label in draft.arcs]
        )
    return [proposal(given.words, groups, arcs) for arcs in trees]


def _facts(sampler: Sampler, blank: Blank, quests: list[Quest], facts: Facts) -> str:
    atoms = [(name, (at, *terms)) for at, own in enumerate(quests) for name, *terms in _atoms(sampler, own.goal, facts)]
    return blank.facts(sampler.grammar) + template("witness").render(goals=atoms)


def _atoms(sampler: Sampler, goal: Goal, facts: Facts) -> Iterator[tuple[Term, ...]]:
    """The goal in the numbers of one program."""
    subject = goal.subject
    frames = facts.frame_ids.items()

    def ids(frame: Demands, row: Row) -> list[int]:
        return [facts.row_ids[own] for own in frame.rows(row.label) if own.place == row.place and own in facts.row_ids]

    if isinstance(subject, Row):
        yield from (("by_row", at, subject.label, own) for frame, at in frames for own in ids(frame, subject))
    elif isinstance(subject, Transformation):
        for frame, at in (pair for pair in frames if subject.name in pair[0].flags):
            rows = (row for label in goal.labels for row in frame.rows(label) if row in facts.row_ids and not row.seen)
            yield from (
                ("by_row", at, row.label, facts.row_ids[row]) for row in rows if subject.name in row.transformations
            )
            yield from [] if goal.labels else [("by_frame", at)]
    elif isinstance(subject, SharingRule):
        yield "by_sharing", subject.name
    elif goal.sort == "sense":
        for at, chart in enumerate(facts.charts):
            yield from (("by_sense", at, number) for number, row in enumerate(chart, 1) if row.place == goal.place)
    elif goal.sort == "overlap":
        for row, other in (subject, subject[::-1]):  # type: ignore
            for frame, at in frames:
                yield from (
                    ("by_overlap", at, row.label, own, other.label, its)
                    for own in ids(frame, row)
                    for its in ids(frame, other)
                )
    else:
        yield "by_fault", subject.name  # type: ignore
