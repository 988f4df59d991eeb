"""The faults of one sentence: what the grammar and the model suspect, with one report for a word."""

from collections.abc import Collection

from paninian_asp.core.sentence import word_spans
from paninian_asp.parsing.parse import Parse

from .fault import Fault, placed
from .page import Page
from .proposals import proposals
from .spelling import misspelt
from .suspect import Suspect
from .violations import violations


def faults_of(
    result: Parse, doubts: bool = False, ignore: Collection[str] = (), with_model: bool = True
) -> list[Fault]:
    """`ignore` has rules by name and words by key."""
    if not (result.search and result.best):
        return []
    page = Page(result, result.search, result.best, with_model)

    def is_wanted(suspect: Suspect) -> bool:
        forms = (page.forms[word - 1] for word in {*suspect.words[:1], *suspect.changed} if word <= len(page.forms))
        return all(name not in ignore for name in (suspect.rule, *map(page.grammar.key, forms)))

    shown = [own for own in _suspects(page) if (doubts or own.is_agreed) and is_wanted(own)]
    spans = list(word_spans(result.words, result.text)) if shown else []
    return sorted((placed(result.sentence, spans, own) for own in shown), key=lambda fault: fault.words[:1])


def _suspects(page: Page) -> list[Suspect]:
    """A wrong word misleads the parser, so the violations that its mending removes are not the writer's."""
    spelling, broken = list(misspelt(page)), list(violations(page))
    mended = {edit for own in broken if own.is_agreed for way in own.ways[:1] for edit in way}
    proposed = [own for own in proposals(page) if not mended.issuperset(own.ways[0])]
    causes = [own for own in (*spelling, *proposed) if own.is_agreed]
    wrong = {word for own in causes for word in own.changed}
    broken = [own for own in broken if wrong.isdisjoint(own.words) and not any(cause.clears for cause in causes)]
    kept, taken = list[Suspect](), set[int]()
    for own in sorted([*spelling, *broken, *proposed], key=lambda own: not own.is_agreed):
        if taken.isdisjoint(own.changed) or (own in broken and own.ways[:1] not in [item.ways[:1] for item in kept]):
            kept.append(own._replace(is_sure=own.is_sure and taken.isdisjoint(own.changed)))
            taken |= own.changed
    return kept
