"""Which readings a sentence gained or lost between two grammars."""

from collections.abc import Iterable, Iterator

from paninian_asp.commands.check.findings import Finding
from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.reading import Reading
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.views.text import plural
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline

COMPARED = 50


def changes(new: Pipeline, old: Pipeline, sentences: Iterable[Sentence]) -> list[Finding]:
    given = ((own.text if own.format == "text" else own, own.place or Place("text")) for own in sentences)
    return [item for sentence, place in given for item in differences(new, old, sentence, place)]


def differences(new: Pipeline, old: Pipeline, sentence: str | Sentence, place: Place) -> Iterator[Finding]:
    """Each grammar's best readings are looked for among all of the other's."""
    after, before = (item.parse(sentence, strict=True) for item in (new, old))
    for verb, holder, rival, grammar in (("lost", before, after, new), ("gained", after, before, old)):
        if missing := [reading for reading in holder.top(COMPARED) if not _has(grammar, rival, reading)]:
            amount = ("" if holder.complete else "at least ") + plural(len(missing), "reading")
            verdict = "" if rival.best else " and is now refused" if verb == "lost" else " and is now accepted"
            message = (
                f"{after.text} {verb} {amount}, such as {_described(missing[0], rival)}{verdict and ',' + verdict}"
            )
            yield Finding(f"readings_{verb}", place, message, sentence=after.text)


def _parts(reading: Reading) -> dict[str, list[str]]:
    """What a reading says beside its arcs."""
    karakas = {f"{own.word}>{own.label}>{item.verb}" for item in reading.propositions for own in item.karakas}
    karakas.update(f"{arc.dependent}>{arc.label}>{arc.head}" for arc in reading.shared)
    return {
        "groups": ["+".join(map(str, group.words)) for group in reading.groups],
        "actions": [item.lemma for item in reading.propositions],
        "karakas": sorted(karakas),
        "senses": [f"{item.word}={item.sense}" for item in reading.senses],
    }


def _described(reading: Reading, rival: Parse) -> str:
    """By its arcs and, if the other grammar has those too, by what else differs."""
    own, twin = _parts(reading), next((item for item in rival.top(COMPARED) if item.arcs == reading.arcs), None)
    differing = [name for name, part in _parts(twin).items() if part != own[name]] if twin else []
    return " ".join(map(str, reading.arcs)) + "".join(
        f" with the {name} {' '.join(own[name])}" if own[name] else f" with no {name}" for name in differing
    )


def _has(pipeline: Pipeline, result: Parse, reading: Reading) -> bool:
    def is_same(other: Reading) -> bool:
        return other.arcs == reading.arcs and _parts(other) == _parts(reading)

    if (is_listed := any(map(is_same, result.top(COMPARED)))) or result.complete:
        return is_listed
    try:
        pins = pipeline.pins(map(str, reading.arcs), ())
    except InputError:  # a label that this grammar lacks
        return False
    return any(map(is_same, result.repinned(pins, strict=True).top(COMPARED)))
