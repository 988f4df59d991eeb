"""One program for two versions, whose answers are the sentences that one reads and the other does not read so."""

import re
from collections.abc import Collection, Iterator, Sequence

from paninian_asp.commands.check.witnesses.blank import Blank, Draft
from paninian_asp.commands.check.witnesses.samples import Sample, Sampler
from paninian_asp.commands.check.witnesses.search import SECONDS_A_BLANK
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.facts import Facts, template
from paninian_asp.parsing.solve.program import Rules

from .content import content

_PREFIX = "other_"
_NAME = re.compile(r"""("(?:[^"\\]|\\.)*"|\#program\s+\w+|\bnot\b)|(?<![\w#'])(?=_*[a-z])""")
_DRAFTS = 6


def _renamed(program: str) -> str:
    return _NAME.sub(lambda match: match[1] or _PREFIX, program)


def _counterparts(own: Sampler, other: Sampler, sample: Sample) -> list[Sample]:
    """None where the lemma differs, or what the group's rule asks of its neighbours."""

    def context(sampler: Sampler, item: Sample) -> object:
        rule = sampler.grammar.group_rules[item.candidate.grouping.rule]
        return item.lemma, content((rule.follows, rule.precedes)), rule.final

    return [item for item in other.alike(sample, sample.spelling) if context(other, item) == context(own, sample)]


def drafts(
    own: Sampler,
    other: Sampler,
    samples: Sequence[Sample],
    hosts: Collection[Sample],
    size: int,
    elsewhere: Collection[str],
) -> Iterator[Draft]:
    """Likely differences, the smallest first. The other version may yet have the reading by another analysis.

    Raises OutOfTimeError.
    """
    blank, twins = Blank(samples, size), {sample: _counterparts(own, other, sample) for sample in samples}
    rival = Blank(list({item: None for listed in twins.values() for item in listed}), size)
    window = blank.window(own.pipeline, most_faults=0)
    with Clock(SECONDS_A_BLANK).running() as clock:
        text, charts = "", []
        if rival.samples:
            labels = sorted({label for _, _, label, _ in window.arcs or ()})
            rules, facts = other.pipeline.program.written(
                [rival.window(other.pipeline, None, labels)], clock, ranked=False, rules=Rules(())
            )
            text, charts = _renamed(facts.text + rules), facts.charts

        def tied(facts: Facts) -> str:
            pairs = [
                pair
                for sample in samples
                for item in twins[sample]
                for pair in zip(blank.ids(sample), rival.ids(item), strict=True)
            ]
            ids = [at for sample in hosts for at in blank.ids(sample)]
            senses = [("", facts.charts), (_PREFIX, charts)]
            ties = template("twins").render(counterparts=pairs, hosts=ids, elsewhere=sorted(elsewhere), senses=senses)
            return blank.facts(own.grammar) + ties + text + "\n#program base.\n"

        rules_asked = Rules(("output", "check/blank", "check/twins"), tied, is_guarded=bool(other.grammar.programs))
        solver, barred = own.pipeline.program.ground([window], clock, rules=rules_asked).solver, list[Sample]()
        while len(barred) < _DRAFTS and (answer := solver.optimum(blank.without(barred))):
            yield (draft := blank.draft(answer))
            barred.append(min(draft.samples, key=lambda sample: sample in hosts and len(hosts) == 1))
