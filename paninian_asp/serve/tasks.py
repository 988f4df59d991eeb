"""What a worker does for the page. No task depends on an earlier one, so any worker can do any of them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from paninian_asp.commands.ambiguity import arc_text, words_text
from paninian_asp.commands.choose.accepted import Accepted, Settled
from paninian_asp.commands.choose.dialogue import SURE, open_question, revised
from paninian_asp.commands.choose.restoring import Restored, restored
from paninian_asp.commands.choose.saved import Choice, read_tree
from paninian_asp.commands.doubts import doubts_of
from paninian_asp.commands.explain.reasons import about_arc, rule_text, why
from paninian_asp.commands.proofread.find import faults_of
from paninian_asp.commands.questions import pin_in_words
from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin
from paninian_asp.core.reading import Arc, Reading, SharedArc
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats import given
from paninian_asp.io.views.render import View
from paninian_asp.io.views.text import (
    cut_text,
    difference_text,
    group_notes,
    group_text,
    percent,
    printable,
    status_text,
)
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import MAX_WORDS, Pipeline
from paninian_asp.parsing.wording import Wording
from paninian_asp.text.places import Places
from paninian_asp.text.tokens import position

from .settings import MOST_FILE_SENTENCES, MOST_SENTENCES

Json = dict[str, Any]


class Query(NamedTuple):
    """A sentence under the user's pins."""

    sentence: str | Sentence
    pins: Sequence[Pin]
    timeout: float | None


def read_pin(text: str) -> Pin:
    """As `choose` takes it: a minus forbids the arc."""
    return Pin.read(text.removeprefix("-"), text.startswith("-"))


def pin_text(pin: Pin) -> str:
    return "-" * pin.forbidden + pin.text


def describe(pipeline: Pipeline) -> Json:
    grammar = pipeline.grammar
    sound = (example.text for example in grammar.examples if example.arcs)
    return {"labels": {label: grammar.label_name(label) for label in grammar.labels}, "example": next(sound, "")}


def split(pipeline: Pipeline, text: str, one_per_line: bool) -> list[Json]:
    """Each sentence, with the place in `text` at which each of its words starts."""
    sentences = given.split(text, pipeline.reader, one_per_line)
    places = Places(text)

    def starts(sentence: Sentence) -> list[int]:
        return [places.offset(*position(sentence, word)) for word, _ in enumerate(sentence.tokens[:MAX_WORDS], 1)]

    kept = _at_most(sentences, MOST_SENTENCES, "the text", "open it as a file")
    return [{"text": sentence.text, "starts": starts(sentence)} for sentence in kept]


def read(pipeline: Pipeline, path: Path, one_per_line: bool) -> list[Sentence]:
    sentences = given.read(path, pipeline.reader, None, one_per_line)
    unnamed = (replace(sentence, file="") for sentence in sentences)  # an upload's path is not the user's own
    return _at_most(unnamed, MOST_FILE_SENTENCES, "the file", "split it")


def _at_most(sentences: Iterable[Sentence], most: int, name: str, advice: str) -> list[Sentence]:
    kept = list(islice(sentences, most + 1))
    if len(kept) > most:
        raise InputError(f"{name} has more than {most:,} sentences; {advice}")
    if not kept:
        raise InputError(f"{name} has no sentences")
    return kept


def show(pipeline: Pipeline, query: Query, answer: Pin | None = None, with_question: bool = False) -> Json:
    """All that the page shows of a sentence. An `answer` joins the pins, unless it would leave no reading."""
    pins = revised(query.pins, answer) if answer else query.pins
    result = _parsed(pipeline, query._replace(pins=pins))
    if answer and result.best is None:
        raise InputError(f"Not taken: {result.message}.")
    return _shown(result, pins, with_question)


def show_settled(pipeline: Pipeline, query: Query, choice: Choice) -> Json:
    """The saved tree, with what the grammar now holds against it."""
    _, result, objections = _restored(pipeline, query, choice)
    return _shown(Settled(result.sentence, replace(result.reading, violations=objections), result.grammar), query.pins)


def accepted(pipeline: Pipeline, query: Query, tree: Sequence[str], rank: int) -> Accepted:
    """The reading that the page showed with these arcs. Two may have the same, and then the `rank` tells."""
    result = _parsed(pipeline, query)
    arcs, readings = read_tree(tree, len(result.words)), result.plausible()
    for reading in [*readings[rank : rank + 1], *readings]:
        if reading.arcs == arcs:
            return Accepted.of(reading, pipeline.grammar)
    result = _parsed(pipeline, query._replace(pins=list(map(Pin.read, tree))))
    if result.best is None or result.best.arcs != arcs:
        raise InputError(f"Not accepted: {result.message or 'no reading has just these arcs'}.")
    return Accepted.of(result.best, pipeline.grammar)


def _shown(result: Parse, pins: Sequence[Pin], with_question: bool = False) -> Json:
    readings = result.plausible()
    return {
        "text": result.text,
        "words": result.words,
        "notes": [status_text(result)] * bool(result.message) + [cut_text(result)] * result.is_cut,
        "pins": list(map(pin_text, pins)),
        "readings": [_reading(result, reading) for reading in readings],
        "faults": [fault.to_dict() for fault in faults_of(result)],
        "question": _question(result) if with_question else None,
        "doubt": _doubt(result),
    }


def reasons(pipeline: Pipeline, query: Query, arc: Pin) -> list[str]:
    """Why the best reading has the arc, or why not."""
    result = _parsed(pipeline, query)
    if result.status == "error":
        raise InputError(result.message)
    pipeline.pins([arc.text], ())  # refuses an unknown label
    return [line.strip("\n") for line in about_arc(result, arc)]


def doubt(pipeline: Pipeline, query: Query) -> float | None:
    return _doubt(_parsed(pipeline, query))


def render(pipeline: Pipeline, query: Query, choice: Choice, view: View, number: int) -> tuple[str, list[str]]:
    """The sentence in an output format, and what the user should know of it."""
    if choice.tree:
        tree = _restored(pipeline, query, choice)
        return tree.render(view, number), tree.remarks(number)
    result = _parsed(pipeline, query)
    remarks = [] if result.best else [f"Sentence {number} has no tree: {result.message}."]
    return view.render(result, number), remarks


def _restored(pipeline: Pipeline, query: Query, choice: Choice) -> Restored:
    assert isinstance(query.sentence, Sentence), "only a file's sentences have saved trees"
    return next(restored(pipeline, [(query.sentence, choice)], query.timeout))


def _parsed(pipeline: Pipeline, query: Query) -> Parse:
    kept, forbidden = ([pin.text for pin in query.pins if pin.forbidden == wanted] for wanted in (False, True))
    return pipeline.parse(query.sentence, pin=kept, forbid=forbidden, timeout=query.timeout)


def _sharing(result: Parse, arc: SharedArc) -> str:
    role = arc_text(Arc(arc.dependent, arc.head, arc.label), result)
    return f"{words_text((arc.dependent,), result)} [{arc.dependent}] is also {role}, by {rule_text(arc.rule, result)}"


def _doubt(result: Parse) -> float | None:
    """How many arcs of the best reading are expected to be wrong."""
    return sum(1 - item.probability for item in doubts_of(result)) if result.plausible() else None


def _question(result: Parse) -> Json | None:
    if (pin := open_question(result)) is None:
        return None
    return {"arc": pin.text, "text": f"Is it so that {pin_in_words(pin, result.plausible(), result)}?"}


def _reading(result: Parse, reading: Reading) -> Json:
    wording = Wording(reading, result.words, result.grammar)

    def said(word: int, head: int, label: str) -> dict[str, str]:
        return {"said": printable(wording.relation(word, label, head))}

    return {
        "probability": reading.probability,
        "percent": percent(reading.probability or 0),
        "gloss": printable(reading.gloss),
        "differences": list(map(difference_text, reading.differences)),
        "violations": [item.message for item in reading.violations],
        "groups": [
            {
                "head": group.head,
                "text": group_text(group, wording.forms),
                "notes": group_notes(group, reading, result.grammar),
            }
            for group in reading.groups
        ],
        "arcs": [
            arc._asdict()
            | said(*arc)
            | {
                "percent": percent(reading.probabilities[arc.dependent]),
                "sure": reading.probabilities[arc.dependent] >= SURE,  # and so drawn without its probability
                "licensed": arc.dependent in reading.licences,
                "why": next(why(result, reading, arc)),
            }
            for arc in reading.arcs
        ],
        "shared": [arc._asdict() | said(*arc[:3]) | {"why": _sharing(result, arc)} for arc in reading.shared],
    }
