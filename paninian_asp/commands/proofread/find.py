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

_AGREED, _SURE, _SURE_ALONE = 0.3, 0.8, 0.2
_AGREED_IF_WRITTEN = 0.05  # the tree of a short sentence of written words is seldom wrong
_AGREED_UNMENDED = 0.6  # what no repair mends is mostly beyond the grammar
_OVERRULES = 2  # how much likelier a repair must be to pass one that the grammar puts first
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
    spelling, broken = list(misspelt(page)), [_seen(page, page.chances, own) if page.chances else own for own in broken]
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


def _seen(page: Page, chances: Chances, violation: Suspect) -> Suspect:
    """With its repairs in the model's order, and agreed if the model suspects a word that it names or changes."""
    likelihoods = {way: geometric_mean(max(chances.of_repair(edit), 1e-9) for edit in way) for way in violation.ways}
    best = max(likelihoods.values(), default=0)
    ways = sorted(likelihoods, key=lambda way: -likelihoods[way] / _OVERRULES ** violation.ways.index(way))
    ranked = violation._replace(ways=tuple(way for way in ways if likelihoods[way] >= _FAR_BEHIND * best))
    is_written = page.search.choices.is_in_lexicon
    named = ranked.words if is_written else ranked.words[:1]
    chance = max(map(chances.of_slip, {*named, *ranked.changed}), default=0)
    is_sure = bool(ways) and likelihoods[ways[0]] >= (_SURE_ALONE if is_written and not ways[1:] else _SURE)
    least = _AGREED_UNMENDED if not ways else _AGREED_IF_WRITTEN if is_written else _AGREED
    return ranked._replace(is_agreed=chance >= least, is_sure=is_sure)
