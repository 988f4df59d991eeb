"""For each changed line, the smallest sentence that the two versions read differently."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from paninian_asp.commands.check.findings import Finding
from paninian_asp.commands.check.tams import LONGEST_CHAIN
from paninian_asp.commands.check.tasks import Tasks
from paninian_asp.commands.check.witnesses.goals import Goal
from paninian_asp.commands.check.witnesses.pool import Pool, forms_needed
from paninian_asp.commands.check.witnesses.samples import Sample, in_turn
from paninian_asp.core.errors import Place
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.views.text import plural
from paninian_asp.parsing.solve.clock import OutOfTimeError

from .content import content
from .frames import ChangedFrames
from .lines import Lines
from .rules import ChangedRules
from .sentences import differences
from .twins import drafts
from .version import Lead, Version
from .words import ChangedWords

_TRIALS_BY_SIZE = (64, 64, 40, 20, 4, 4)  # for each number of groups; a longer blank takes far longer
_GOALS_A_LINE, _VARIED_A_TRIAL = 48, 14


class _Trial(NamedTuple):
    """Some samples of one version, and those of them that the sentence is built round."""

    version: Version
    samples: list[Sample]
    hosts: list[Sample]


class Comparison:
    def __init__(self, new: Version, old: Version) -> None:
        self._new, self._old, self._lines = new, old, Lines(new.grammar, old.grammar)
        self._leads: dict[Place, dict[Version, list[Lead]]] = {}
        self._changed_words, self._frames = set[tuple[str, str]](), dict[Version, ChangedFrames]()
        self._is_general, self._shown = False, 0
        for own, other in ((new, old), (old, new)):
            words, rules = ChangedWords(own, other), list(ChangedRules(own, other).leads())
            frames = self._frames[own] = ChangedFrames(own, other, words.lemmas)
            self._changed_words |= words.lemmas
            self._is_general |= bool(rules or own.grammar.model or own.grammar.has_induced_rows)
            for lead in (*words.leads(), *frames.leads(), *rules):
                self._leads.setdefault(self._lines.blamed(lead.places), {}).setdefault(own, []).append(lead)

    def may_differ(self, sentence: Sentence) -> bool:
        """Where only words and frames have changed, a sentence that has none of those reads as it did."""
        if self._is_general:
            return True
        analysed = []
        for version, frames in self._frames.items():
            pipeline = version.pipeline
            (choices,) = pipeline.choices([pipeline.sentence(sentence.text if sentence.format == "text" else sentence)])
            if isinstance(choices, str):
                return True
            if any(analysis[:2] in self._changed_words for word in choices.words for analysis in word.analyses):
                return True
            candidates = choices.everything(0).candidates
            analysed.append({(*own[:3], content(own.analyses), frames.content(frame)) for own, frame, *_ in candidates})
        return analysed[0] != analysed[1]

    def summary(self, name: str) -> str:
        bound = f"sentences of up to {len(_TRIALS_BY_SIZE)} groups, with up to {LONGEST_CHAIN} auxiliaries in a group"
        if not self._leads:
            return f"No written word or rule that decides a reading differs from {name}, for {bound}."
        changes = plural(len(self._leads), "change")
        return f"Of {changes} from {name}, {self._shown} showed in a sentence. Each was tried in {bound}."

    def findings(self, tasks: Tasks) -> list[Finding]:
        for version in (self._new, self._old) if self._leads else ():
            _ = version.goals  # before any worker is forked
        found = tasks.map("Changes", lambda lines: list(self._of_line(lines[0])), list(self._leads), 1)
        self._shown = sum(any(item.kind != "no_difference" for item in own) for own in found)
        return [item for own in found for item in own]

    def _of_line(self, line: Place) -> Iterator[Finding]:
        """The smallest each way. The second is sought no further than one group past the first."""
        trials, found, is_late = self._trials(line), dict[str, Finding](), False
        for size, most in enumerate(_TRIALS_BY_SIZE, 1):
            is_last = bool(found)
            for trial in trials[: _TRIALS_BY_SIZE[-1] if is_last else most]:
                for version, kind in ((self._old, "readings_lost"), (self._new, "readings_gained")):
                    try:
                        shown = [] if kind in found else self._shown_by(trial, version, size, line)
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

    def _shown_by(self, trial: _Trial, version: Version, size: int, line: Place) -> list[Finding]:
        """The first of one version's drafts that parsing bears out."""
        sampler, other = version.sampler, self._old if version is self._new else self._new
        samples, hosts = trial.samples, trial.hosts
        if version is not trial.version:
            alike = {sample: sampler.alike(sample, sample.spelling) for sample in samples}
            samples, hosts = ([*{item: 0 for sample in own for item in alike[sample]}] for own in (samples, hosts))
        hosts = [sample for sample in hosts if size > 1 or version.index.may_be_root(sample.candidate.filler)]
        for draft in drafts(sampler, other.sampler, samples, hosts, size, self._elsewhere(line)) if hosts else ():
            if found := list(differences(self._new.pipeline, self._old.pipeline, draft.text, line)):
                return found
        return []

    def _elsewhere(self, line: Place) -> set[str]:
        """The labels whose rows only other lines change."""
        labels = {
            place: {label for leads in own.values() for lead in leads for label in lead.labels}
            for place, own in self._leads.items()
        }
        return set[str]().union(*labels.values()) - labels[line]

    def _trials(self, line: Place) -> list[_Trial]:
        """Each goal's plainest first, and then its further words and forms, as far as the budget goes."""

        def goals(version: Version, lead: Lead) -> Iterator[tuple[Version, Goal]]:
            yield from ((version, goal) for goal in lead.goals())

        by_version = (in_turn([goals(own, lead) for lead in leads]) for own, leads in self._leads[line].items())
        trials = in_turn([_trials_of(*pair) for pair in islice(in_turn(by_version), _GOALS_A_LINE)])
        distinct = {
            frozenset(own.spelling for own in trial.samples): trial for trial in islice(trials, 2 * _TRIALS_BY_SIZE[0])
        }
        return list(distinct.values())


def _trials_of(version: Version, goal: Goal) -> Iterator[_Trial]:
    for host in islice(goal.hosts(), 1):
        pool, wanted = Pool(version.index, goal, [host]), {own for family in goal.fillers or [host] for own in family}
        varied = pool.variations()
        for start in range(0, len(varied) or 1, _VARIED_A_TRIAL):
            samples = forms_needed(version.sampler, pool.families, varied[start : start + _VARIED_A_TRIAL])
            yield _Trial(version, samples, [own for own in samples if own in wanted])
