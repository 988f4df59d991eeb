"""For each changed line, the smallest sentence that the two versions read differently."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from paninian_asp.commands.check.findings import Finding
from paninian_asp.commands.check.inventory import Inventory
from paninian_asp.commands.check.tams import LONGEST_CHAIN
from paninian_asp.commands.check.tasks import Tasks
from paninian_asp.commands.check.witnesses.cast import Cast, forms_needed
from paninian_asp.commands.check.witnesses.goals import Goal
from paninian_asp.commands.check.witnesses.samples import Sample, Sampler, in_turn
from paninian_asp.core.errors import Place
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.views.text import plural
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.clock import OutOfTimeError

from .leads import Lead, Leads
from .lines import Lines
from .sentences import differences
from .twins import drafts

_POOLS_BY_SIZE = (64, 64, 40, 20, 4, 4)  # for each number of groups; a longer blank takes far longer
_GOALS_A_LINE, _VARIED_A_POOL = 48, 14
_NEW, _OLD = 0, 1


class _Pool(NamedTuple):
    """Samples of one version, of which the sentence has at least one host."""

    version: int
    samples: list[Sample]
    hosts: list[Sample]
    elsewhere: frozenset[str]


class Comparison:
    def __init__(self, new: Pipeline, old: Pipeline, sampler: Callable[[], Sampler]) -> None:
        self._pipelines, self._lines = (new, old), Lines(new.grammar, old.grammar)
        self._samplers = sampler, cache(lambda: Sampler(old, Inventory(old)))
        sides = self._sides = Leads(new, old, *self._samplers), Leads(old, new, *self._samplers[::-1])
        self._leads: dict[Place, list[tuple[int, Lead]]] = {}
        for version, side in enumerate(sides):
            for lead in side.all():
                self._leads.setdefault(self._lines.blamed(lead.places), []).append((version, lead))
        self._shown = 0
        self._is_general = any(side.is_general for side in sides)

    def may_differ(self, sentence: Sentence) -> bool:
        """Where only words, groups and frames have changed, a sentence with the same ones has the same readings."""
        if self._is_general:
            return True
        given = sentence.text if sentence.format == "text" else sentence
        new, old = (side.analysed(given) for side in self._sides)
        return new is None or new != old

    def summary(self, name: str) -> str:
        if not self._leads:
            return f"No word or rule that decides a reading differs from {name}."
        return (
            f"Of {plural(len(self._leads), 'change')} from {name}, {self._shown} showed in a sentence. Each was tried in "
            f"sentences of up to {len(_POOLS_BY_SIZE)} groups, with up to {LONGEST_CHAIN} auxiliaries in a group."
        )

    def findings(self, tasks: Tasks) -> list[Finding]:
        for sampler in self._samplers if self._leads else ():
            sampler()  # before any worker is forked
        found = tasks.map("Changes", lambda lines: list(self._of_line(lines[0])), list(self._leads), 1)
        self._shown = sum(any(item.kind != "no_difference" for item in own) for own in found)
        return [item for own in found for item in own]

    def _of_line(self, line: Place) -> Iterator[Finding]:
        """The smallest each way. The second is sought no further than one group past the first."""
        pools, found, is_late = self._pools(line), dict[str, Finding](), False
        for size, most in enumerate(_POOLS_BY_SIZE, 1):
            is_last = bool(found)
            for pool in pools[: min(most, _POOLS_BY_SIZE[-1]) if is_last else most]:
                for version, kind in ((_OLD, "readings_lost"), (_NEW, "readings_gained")):
                    try:
                        shown = [] if kind in found else self._shown_by(pool, version, size, line)
                        found = {item.kind: item for item in shown} | found
                    except OutOfTimeError:
                        is_late = True
            if is_last:
                break
        source = "this line, which is gone" if self._lines.is_gone(line) else "this line"
        yield from (item._replace(message=f"{item.message}; the cause is {source}") for item in found.values())
        if not found:
            message = f"no sentence that was tried reads differently for {source}"
            yield Finding("no_difference", line, message + "; some searches ran out of time" * is_late)

    def _shown_by(self, pool: _Pool, version: int, size: int, line: Place) -> list[Finding]:
        """The first draft of one version that parsing bears out."""
        own, other = self._samplers[version](), self._samplers[1 - version]()
        samples, hosts = (
            listed
            if version == pool.version
            else list({item: None for sample in listed for item in own.alike(sample, sample.spelling)})
            for listed in (pool.samples, pool.hosts)
        )
        hosts = [sample for sample in hosts if size > 1 or own.may_be_root(sample.candidate.filler)]
        for draft in drafts(own, other, samples, hosts, size, pool.elsewhere) if hosts else ():
            if found := list(differences(*self._pipelines, draft.text, line)):
                return found
        return []

    def _pools(self, line: Place) -> list[_Pool]:
        """Each goal's plainest first, and then its further words and forms, as far as the budget goes."""
        leads = self._leads[line]
        others = {
            label for place, own in self._leads.items() if place != line for _, lead in own for label in lead.labels
        }
        elsewhere = frozenset(others.difference(*(lead.labels for _, lead in leads)))
        by_version = [[lead for own, lead in leads if own == version][:_GOALS_A_LINE] for version in (_NEW, _OLD)]
        goals = in_turn([in_turn([_tagged(version, lead) for lead in own]) for version, own in enumerate(by_version)])
        pools = [self._pools_of(version, goal, elsewhere) for version, goal in islice(goals, _GOALS_A_LINE)]
        distinct = {
            frozenset(sample.spelling for sample in pool.samples): pool
            for pool in islice(in_turn(pools), 2 * _POOLS_BY_SIZE[0])
        }
        return list(distinct.values())[: _POOLS_BY_SIZE[0]]

    def _pools_of(self, version: int, goal: Goal, elsewhere: frozenset[str]) -> Iterator[_Pool]:
        sampler = self._samplers[version]()
        if not (hosts := list(islice(goal.hosts(), 1))):
            return
        cast = Cast(sampler, goal, hosts)
        varied, wanted = cast.variations(), {own for family in goal.cast or hosts for own in family}
        for start in range(0, len(varied) or 1, _VARIED_A_POOL):
            samples = forms_needed(sampler, cast.families, varied[start : start + _VARIED_A_POOL])
            yield _Pool(version, samples, [own for own in samples if own in wanted], elsewhere)


def _tagged(version: int, lead: Lead) -> Iterator[tuple[int, Goal]]:
    yield from ((version, goal) for goal in lead.goals())
