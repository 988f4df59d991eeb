"""Which readings are plausible, and the last resorts that keep others out."""

from collections.abc import Iterator, Sequence

from paninian_asp.commands.ambiguity import arc_text, words_text
from paninian_asp.core.pins import Pin
from paninian_asp.core.reading import Arc
from paninian_asp.io.views.text import cut_text, difference_text, percent
from paninian_asp.parsing.decode import source_of
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.plausible.sieve import Sifted, kept_out
from paninian_asp.parsing.solve.answers import Found

_MOST_SHOWN = 3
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
}


def plausible_step(result: Parse) -> Iterator[str]:
    for rank, reading in enumerate(readings := result.plausible(), 1):
        differences = " ".join(map(difference_text, reading.differences))
        yield f"  Reading {rank}, probability {percent(reading.probability or 0)}. {differences}".rstrip()
    yield from [f"  {cut_text(result)}"] * result.is_cut
    sifted, best = result.sifting, result.search and result.search.best
    assert sifted and best
    left_out = [*(kept_out(sifted, best) if best is not sifted.first else ()), *kept_out(sifted)]
    for arcs, resorts in list(dict(left_out).items())[:_MOST_SHOWN]:
        changed = [Arc(*arc) for arc in arcs if arc not in readings[0].arcs]
        said = [f"{words_text(arc[:1], result)} [{arc.dependent}] as {arc_text(arc, result)}" for arc in changed]
        yield f"  Kept out: {', and '.join(said) or 'other groups'}"
        yield from (f"    {line}" for line in _leanings(result, resorts))


def verdict(result: Parse, pin: Pin, nearest: Found) -> Iterator[str]:
    """Whether a plausible reading has the arc; if none does, what is held against the best that has it."""
    for rank, reading in enumerate(result.plausible(), 1):
        if any(arc.dependent == pin.dependent and pin.allows(arc.head, arc.label) for arc in reading.arcs):
            yield f"It is in plausible reading {rank}."
            return
    if (sifted := result.sifting) is None:
        return
    resorts = next((resorts for arcs, resorts in kept_out(sifted, nearest) if arcs == nearest.identity()[0]), [])
    if resorts:
        yield "It is not plausible, as the first reading does without these last resorts:"
        yield from (f"  {line}" for line in _leanings(result, resorts))
    elif _is_in_the_tail(sifted, nearest):
        yield "It is not plausible: it leans on no last resort, but costs more than the grammar's `tail` allows."
    else:
        yield "It is not plausible: it leans on no last resort, but the grammar names no such kind of `ambiguity`."


def _is_in_the_tail(sifted: Sifted, other: Found) -> bool:
    changed = set(other.identity()[0]).difference(sifted.first.identity()[0])
    return other.answer.cost - sifted.first.answer.cost > sifted.variants.tail * max(1, len(changed))


def _leanings(result: Parse, resorts: Sequence[tuple[str, int]]) -> Iterator[str]:
    for resort, word in resorts:
        name = resort.split()[0]
        place = result.grammar.plausibility.last_resorts[name].place
        cause = _LEANING[name].format(f"{words_text((word,), result)} [{word}]")
        yield f"last resort `{resort}`{f' ({source_of(place)})' if place.file else ''}: {cause}"
