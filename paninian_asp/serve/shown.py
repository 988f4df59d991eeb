"""All that the page shows of a sentence."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from paninian_asp.commands.choose.chunks import can_regroup
from paninian_asp.commands.choose.dialogue import SURE, open_question
from paninian_asp.commands.choose.editing import edited, holding
from paninian_asp.commands.doubts import doubts_of
from paninian_asp.commands.explain.reasons import why
from paninian_asp.commands.proofread.fault import Fault
from paninian_asp.commands.proofread.find import faults_of
from paninian_asp.commands.questions import pin_in_words
from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin
from paninian_asp.core.reading import Group, Reading, Violation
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
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.wording import Wording

from . import reasons
from .phrasing import for_the_page
from .results import Json, Query, parsed, pin_text, result_of

_faults = lru_cache(maxsize=4)(faults_of)  # each pin asks again for those of the bare sentence


def show(pipeline: Pipeline, query: Query, answer: Pin | None = None, with_question: bool = False) -> Json:
    """An `answer` joins the pins, unless it would leave no reading."""
    query = query.under(edited(query.pins, answer)) if answer else query
    result = result_of(pipeline, query)
    if answer and result.best is None:
        raise InputError(f"Not taken: {reasons.refusal(result, answer)}.")
    bare = result if query.is_settled or not query.pins else parsed(pipeline, query.under(()))
    faults, readings = [] if query.is_settled else _writers_faults(bare, result), result.plausible()
    # What the text's own faults tell is not said again, and under pins only what they cause is.
    told = bare.best.violations if bare.best and (faults or bare is not result) else ()
    return {
        "text": result.text,
        "words": result.words,
        "notes": list(map(for_the_page, _notes(result, query))),
        "pins": list(map(pin_text, query.pins)),
        "readings": [_reading(pipeline, result, reading, told) for reading in readings],
        "faults": [fault.to_dict() for fault in faults],
        "question": _question(result) if with_question and not query.is_settled else None,
        "doubt": _doubt(result),
        "can_regroup": can_regroup(result.sentence),
    }


def doubt(pipeline: Pipeline, query: Query) -> float | None:
    return _doubt(parsed(pipeline, query))


def _writers_faults(bare: Parse, pinned: Parse) -> list[Fault]:
    """A pin makes no fault in the text, but it may clear one that came of a wrong tree."""
    before, after = ({own.rule for own in item.best.violations} if item.best else set() for item in (bare, pinned))
    return [own for own in _faults(bare) if not (pinned.best and own.rule in before - after)]


def _notes(result: Parse, query: Query) -> Iterator[str]:
    if (own := query.annotation) and (fault := own.tree_fault()):
        yield f"The file's own arcs cannot be shown: {fault[2]}. They are kept until you accept a reading."
    if result.status == "no_parse" and query.pins:
        yield "No reading has all these pins. Take one back."
    elif result.message:
        yield status_text(result)
    if result.is_cut:
        yield cut_text(result)


def _doubt(result: Parse) -> float | None:
    """How many arcs of the best reading are expected to be wrong."""
    return sum(1 - item.probability for item in doubts_of(result)) if result.plausible() else None


def _question(result: Parse) -> Json | None:
    if (pin := open_question(result)) is None:
        return None
    return {"arc": pin.text, "text": f"Is it so that {pin_in_words(pin, result.plausible(), result)}?"}


def _reading(pipeline: Pipeline, result: Parse, reading: Reading, told: Sequence[Violation]) -> Json:
    wording = Wording(reading, result.words, result.grammar)

    def said(word: int, head: int, label: str) -> str:
        return printable(wording.relation(word, label, head))

    return {
        "probability": reading.probability,
        "percent": percent(reading.probability or 0),
        "gloss": printable(reading.gloss),
        "differences": list(map(difference_text, reading.differences)),
        "violations": [item.message for item in reading.violations],
        "objections": [reasons.objection(result, reading, item) for item in reasons.beyond(reading.violations, told)],
        "propositions": [
            [printable(wording.karaka(own, item.verb)) for own in item.karakas] for item in reading.propositions
        ],
        "groups": [
            {
                "head": group.head,
                "words": group.words,
                "text": group_text(group, wording.forms),
                "notes": group_notes(group, reading, result.grammar),
                "analyses": _analyses(pipeline, result, group),
            }
            for group in reading.groups
        ],
        "arcs": [
            arc._asdict()
            | {
                "pin": pin.text,
                "said": said(*arc),
                "percent": percent(reading.probabilities[arc.dependent]),
                "sure": reading.probabilities[arc.dependent] >= SURE,  # and so drawn without its probability
                "licensed": arc.dependent in reading.licences,
                "because": reasons.of_arc(result, reading, arc),
                "why": next(why(result, reading, arc)),
            }
            for arc, pin in zip(reading.arcs, holding(reading, pipeline.grammar), strict=True)
        ],
        "shared": [
            arc._asdict()
            | {
                "pin": f"{arc.dependent}>{arc.label}>{arc.head}",
                "said": said(*arc[:3]),
                "because": reasons.SHARED,
                "why": reasons.rule_of_sharing(result, arc),
            }
            for arc in reading.shared
        ],
    }


def _analyses(pipeline: Pipeline, result: Parse, group: Group) -> list[Json]:
    """Those under which one of its words could head a group."""
    grammar, read, found = pipeline.grammar, result.search.choices.words if result.search else [], {}
    for word, (key, analyses, *_) in ((word, read[word - 1]) for word in group.words if word <= len(read)):
        listed = pipeline.morphology.analyse(key) if result.sentence.is_chunked else ()
        for lemma, category, *_ in (*analyses, *listed):
            if category in grammar.kinds_headed_by and len(lemma.split()) == 1:
                is_taken = word == group.head and group.head_tag[:2] == (lemma, category)
                text = f"{printable(lemma)} ({grammar.categories[category].upos[0].lower()})"
                found[word, text] = {"word": word, "pin": f"{word}={lemma}/{category}", "text": text, "taken": is_taken}
    return list(found.values())
