"""Why the reading on the screen has an arc, or lacks one, in a student's words."""

from collections.abc import Iterator, Sequence

from paninian_asp.commands.ambiguity import arc_text, words_text
from paninian_asp.commands.choose.editing import edited, holding
from paninian_asp.commands.explain.reasons import rule_text
from paninian_asp.commands.proofread.violations import in_plain_words
from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin, Relation
from paninian_asp.core.reading import Arc, Reading, SharedArc, Violation
from paninian_asp.grammar.model import NONE
from paninian_asp.io.views.text import printable
from paninian_asp.parsing.faults.messages import a
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.wording import Wording

from .results import Query, parsed, reading_at, result_of

SHARED = "It is said only once, and is understood with this verb too."


def of_arc(result: Parse, reading: Reading, arc: Arc) -> str:
    if not (licence := reading.licences.get(arc.dependent)):
        own = (item for item in reading.violations if item.words[:1] == (arc.dependent,))
        return "The grammar does not allow that" + "".join(f": {in_plain_words(result, it)}" for it in [*own][:1]) + "."
    grammar, wording = result.grammar, Wording(reading, result.words, result.grammar)
    group = next(own for own in reading.groups if own.head == arc.dependent)
    kind, name = grammar.kinds[group.kind], grammar.label_name(arc.label) or "dependent"
    if not arc.head:
        return f"{a(kind.title).capitalize()} can head a sentence."
    if arc.label not in grammar.karakas or kind.finite or kind.verbal:
        return printable(f"{wording.name(arc.head)} can take {a(kind.title)} as its {name}.")
    marker = result.frames.spelt(group.vibhakti)
    marked = "which may stand bare" if group.vibhakti == NONE else f"which {marker} can mark"
    forms = [own.says for own in grammar.transformations.values() if own.says and own.name in licence.transformations]
    wants = "needs" if licence.row.split()[1] == "mandatory" else "can take"
    here = f" with {forms[0]}" if forms else ""
    return printable(f"{wording.name(arc.head)} {wants} {a(name)}, {marked}{here}.")


def rule_of_sharing(result: Parse, arc: SharedArc) -> str:
    role = arc_text(Arc(arc.dependent, arc.head, arc.label), result)
    return f"{words_text((arc.dependent,), result)} [{arc.dependent}] is also {role}, by {rule_text(arc.rule, result)}"


def objection(result: Parse, reading: Reading, violation: Violation) -> str:
    joined = [own for own in reading.groups if violation.words[:1] == (own.head,) and own.words[1:]]
    if violation.rule == "stray_word" and joined:
        return f"no rule of the grammar makes one group of {words_text(joined[0].words, result)}"
    return in_plain_words(result, violation)


def beyond(violations: Sequence[Violation], known: Sequence[Violation]) -> list[Violation]:
    return [own for own in violations if all(own[:2] != other[:2] for other in known)]


def refusal(result: Parse, answer: Pin) -> str:
    """For a result that has no reading."""
    if isinstance(answer, Relation) and answer.word == answer.head:
        return "a group cannot be its own head"
    if result.status != "no_parse":
        return result.message.replace(f"{answer}: ", "")
    return "no reading has that" + " together with your other pins" * (len(result.pins) > 1)


def why_not(pipeline: Pipeline, query: Query, rank: int, asked: Pin) -> list[str]:
    """First with all else left as the reading at `rank` has it."""
    if (result := result_of(pipeline, query)).status == "error":
        raise InputError(result.message)
    shown = reading_at(result, rank)
    if has := _matching(shown, asked):
        because = of_arc(result, shown, has) if has in shown.arcs else SHARED
        return [f"This reading has it: {_said(result, shown, has)}.", because]
    near = parsed(pipeline, query.under(edited([*query.pins, *holding(shown, pipeline.grammar)], asked)))
    if near.best and not beyond(near.best.violations, shown.violations):
        others = (number for number, own in enumerate(result.plausible(), 1) if _matching(own, asked))
        where = f", and reading {number} has it" if (number := next(others, 0)) else ", but does not prefer it"
        return [f"The grammar allows that{where}.", *_changes(near, near.best, shown, asked)]
    lines = list(_objections(near, near.best, shown)) if near.best else []
    free = parsed(pipeline, query.under(edited(query.pins, asked)))
    if free.best and not beyond(free.best.violations, shown.violations):
        return [*lines, "The grammar allows it in another tree.", *_changes(free, free.best, shown, asked)]
    return lines or list(_objections(free, free.best, shown) if free.best else [f"No: {refusal(free, asked)}."])


def _matching(reading: Reading, pin: Pin) -> Arc | None:
    arcs = [*reading.arcs, *(Arc(*own[:3]) for own in reading.shared)]
    fitting = (own for own in arcs if isinstance(pin, Relation) and own.dependent == pin.word and pin.allows(*own[1:]))
    return next(fitting, None)


def _said(result: Parse, reading: Reading, arc: Arc) -> str:
    return printable(Wording(reading, result.words, result.grammar).relation(arc.dependent, arc.label, arc.head))


def _objections(result: Parse, reading: Reading, shown: Reading) -> Iterator[str]:
    yield "In this reading, that would break a rule."
    for violation in beyond(reading.violations, shown.violations):
        text = objection(result, reading, violation)
        yield f"{text[:1].upper()}{text[1:]}."


def _changes(result: Parse, reading: Reading, shown: Reading, asked: Pin) -> Iterator[str]:
    others = (arc for arc in reading.arcs if arc not in shown.arcs and arc.dependent != asked.word)
    return (f"Then {_said(result, reading, arc)}." for arc in others)
