"""Which readings are plausible, and the last resorts that keep others out."""

from collections.abc import Iterable, Iterator

from paninian_asp.commands.ambiguity import arc_text, words_text
from paninian_asp.core.reading import Arc
from paninian_asp.io.views.text import cut_text, reading_lines
from paninian_asp.parsing.decode import source_of
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.plausible.resorts import meant
from paninian_asp.parsing.solve.answers import Found

_MOST_TRIED, _MOST_SHOWN = 10, 3
_LEANING = {
    "rare-row": "only a rare row licenses the arc of {}",
    "induced-row": "only an induced row licenses the arc of {}",
    "induced-word": "the group of {} needs a learned rule or a learned use of a word",
    "guess": "the group of {} needs a guessed analysis",
    "softened": "the arc of {} goes against a softened rule",
    "crossing": "the arc of {} crosses another",
    "late-conjunct": "{} is a second conjunct after its coordinator",
    "unsaid": "{} is left without a karaka that is usually said",
    "group": "a marked rule makes the group of {}",
    "word": "the group of {} has a marked analysis",
    "gap": "a verb has to be supplied, as {}",
    "mixed-frames": "no one written frame of {} has all its karakas",
    "antecedent": "the verb of {} does not have the gender of the noun that it stands for",
    "side": "{} stands on the unusual side of its head",
    "animacy": "{} is less animate than another that could be the karta",
    "strained-control": "nobody at hand suits as the doer of {}",
    "bare-conjunct": "no pause follows the conjunct {}",
    "second-modifier": "{} reaches over a conjunct that has a modifier of its own",
    "unlikely": "the grammar holds the arc of {} unlikely",
}


def plausible_step(result: Parse) -> Iterator[str]:
    for rank, reading in enumerate(readings := result.plausible(), 1):
        yield f"  Reading {rank}. {' '.join(reading_lines(reading))}"
    yield from [f"  {cut_text(result)}"] * result.is_cut
    sifted, search = result.sifting, result.search
    assert sifted and search
    listed = {own.means for own in (sifted.first, *sifted.further)}
    others = [own for own in meant(search, search.cheapest(_MOST_TRIED)) if own and own.means not in listed]
    for found, _, leans in [own for own in others if own.leans - sifted.first.leans][:_MOST_SHOWN]:
        changed = [Arc(*arc) for arc in found.identity()[0] if arc not in readings[0].arcs]
        said = [f"{words_text(arc[:1], result)} [{arc.dependent}] as {arc_text(arc, result)}" for arc in changed]
        yield f"  Kept out: {', and '.join(said) or 'other groups'}"
        yield from (f"    {line}" for line in _leanings(result, leans - sifted.first.leans))


def verdict(result: Parse, nearest: Found) -> Iterator[str]:
    """What is held against a sound reading that is not listed as plausible."""
    if not result.plausible() or (sifted := result.sifting) is None:
        return
    if (own := next(meant(sifted.search, [nearest]))) is None:
        return
    if resorts := own.leans - sifted.first.leans:
        yield "It is not plausible, as the first reading does without these last resorts:"
        yield from (f"  {line}" for line in _leanings(result, resorts))
    elif any(own.means <= other.means or other.means <= own.means for other in (sifted.first, *sifted.further)):
        yield "It is not listed as plausible, since one that is listed means the same."
    elif sifted.is_too_dear(nearest):
        yield "It is not plausible: it leans on no last resort, but costs more than the grammar's `tail` allows."
    else:
        yield "It is not listed as plausible: it needs what was learned, or departs from the first in several places."


def _leanings(result: Parse, resorts: Iterable[tuple[str, int]]) -> Iterator[str]:
    stated = result.grammar.plausibility
    for resort, word in sorted(resorts):
        name = resort.split()[0]
        place = (stated.unlikely_arcs.get(resort) or stated.last_resorts.get(resort) or stated.last_resorts[name]).place
        cause = _LEANING[name].format(f"{words_text((word,), result)} [{word}]")
        yield f"last resort `{resort}`{f' ({source_of(place)})' if place.file else ''}: {cause}"
