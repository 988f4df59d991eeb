"""The faults of one sentence: what the grammar and the model suspect, with one report for a word."""

from collections.abc import Collection
from statistics import geometric_mean

from paninian_asp.core.sentence import word_spans
from paninian_asp.parsing.parse import Parse

from .chances import Chances
from .fault import Fault, placed
from .page import Page
from .proposals import proposals
from .spelling import misspelt
from .suspect import Suspect
from .violations import violations

_AGREED, _SURE = 0.1, 0.8
_FAR_BEHIND = 0.02  # a repair that is so much less likely than the first is not offered


def faults_of(result: Parse, doubts: bool = False, ignore: Collection[str] = ()) -> list[Fault]:
    """`ignore` has rules by name and words by key."""
    if not (reading := result.best):
        return []
    suspects = list(violations(result, reading))
    if result.search:  # a tree that the user has settled is not put in doubt
        suspects = _weighed(Page(result, result.search, reading), suspects)

    def is_wanted(suspect: Suspect) -> bool:
        forms = (result.forms[word - 1] for word in {*suspect.words[:1], *suspect.changed})
        return all(name not in ignore for name in (suspect.rule, *map(result.grammar.key, forms)))

    shown = [own for own in suspects if (doubts or own.is_agreed) and (not ignore or is_wanted(own))]
    spans = list(word_spans(result.words, result.text)) if shown else []
    return sorted((placed(result.sentence, spans, own) for own in shown), key=lambda fault: fault.words[:1])


def _weighed(page: Page, broken: list[Suspect]) -> list[Suspect]:
    """A wrong word misleads the parser, so the violations that its mending removes are not the writer's."""
    spelling, broken = list(misspelt(page)), [_seen(page.chances, own) if page.chances else own for own in broken]
    mended = {edit for own in broken if own.is_agreed for way in own.ways[:1] for edit in way}
    is_lost = any(not own.ways for own in broken)
    proposed = [own for own in proposals(page, is_lost) if not mended.issuperset(own.ways[0])]
    causes = [own for own in (*spelling, *proposed) if own.is_agreed]
    wrong = {word for own in causes for word in own.changed}
    broken = [own for own in broken if wrong.isdisjoint(own.words) and not any(cause.clears for cause in causes)]
    kept, taken = list[Suspect](), set[int]()
    for own in sorted([*spelling, *broken, *proposed], key=lambda own: not own.is_agreed):
        if taken.isdisjoint(own.changed) or (own in broken and own.ways[:1] not in [item.ways[:1] for item in kept]):
            kept.append(own._replace(is_sure=own.is_sure and taken.isdisjoint(own.changed)))
            taken |= own.changed
    return kept


def _seen(chances: Chances, violation: Suspect) -> Suspect:
    """With its repairs in the model's order, and agreed if it suspects a word that they change."""
    likelihoods = {way: geometric_mean(max(chances.of_repair(edit), 1e-9) for edit in way) for way in violation.ways}
    best = max(likelihoods.values(), default=0)
    ways = tuple(
        way for way in sorted(likelihoods, key=lambda way: -likelihoods[way]) if likelihoods[way] >= _FAR_BEHIND * best
    )
    ranked = violation._replace(ways=ways)
    chance = max(map(chances.of_slip, {*ranked.words[:1], *ranked.changed}), default=0)
    return ranked._replace(is_agreed=chance >= _AGREED, is_sure=best >= _SURE)
