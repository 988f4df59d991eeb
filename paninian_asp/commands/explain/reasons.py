"""Why an arc is in a reading, why another is not, and why a sentence has no parse."""

from collections.abc import Iterator

from paninian_asp.commands.ambiguity import arc_text, words_text
from paninian_asp.core.pins import Pin
from paninian_asp.core.reading import Arc, Reading
from paninian_asp.io.views.text import fault_text, plural
from paninian_asp.parsing.faults.messages import Scene
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.solve.clock import Clock, OutOfTimeError
from paninian_asp.parsing.solve.judge import REASONS, judge

from .resorts import verdict

_RULE_NAMES = {"unfilled_demand": "C1", "doubled_demand": "C1, C2", "unlicensed": "C3"}


def _statement(result: Parse, reading: Reading, arc: Arc) -> str:
    group = next(group for group in reading.groups if group.head == arc.dependent)
    return f"{words_text(group.words, result)} [{arc.dependent}] is {arc_text(arc, result)}"


def why(result: Parse, reading: Reading, arc: Arc) -> Iterator[str]:
    licence = reading.licences.get(arc.dependent)
    yield f"{_statement(result, reading, arc)}: {f'by {licence}' if licence else 'no row licenses it'}"
    for shared in reading.shared:
        if shared.dependent == arc.dependent:
            yield f"  and {arc_text(Arc(*shared[:3]), result)}, by the sharing rule {shared.rule}"


def about_arc(result: Parse, pin: Pin) -> Iterator[str]:
    """Why the best reading has the arc, or else why not."""

    def arc_in(reading: Reading | None) -> Arc | None:
        arcs = reading.arcs if reading else ()
        return next((arc for arc in arcs if arc.dependent == pin.dependent and pin.allows(arc.head, arc.label)), None)

    best = result.best
    if best and (arc := arc_in(best)) and arc.dependent in best.licences:
        yield f"\nThe best reading has {pin.arc}."
        yield from why(result, best, arc)
        return
    pinned = result.repinned([*result.pins, pin], strict=True)
    if pinned.best is None:
        pinned = result.repinned([*result.pins, pin], strict=False)
    reading, arc = pinned.best, arc_in(pinned.best)
    if reading is None or arc is None:
        yield f"\nNo reading has {pin.arc}: {pinned.message}."
        yield from ["A group cannot be its own head."] * (pin.dependent == pin.head)
        yield from (f"In the best reading, {cause}." for cause in _inside(result, pin.dependent, pin.head))
    elif not reading.violations:
        extra = f" at cost {reading.cost}, against {best.cost} for the best" if best else ""
        yield f"\nThe grammar allows {pin.arc}, but prefers another reading: this one comes{extra}."
        yield from why(pinned, reading, arc)
        others = [other for other in reading.arcs if best and other not in best.arcs and other != arc]
        yield from (f"With it, {_statement(pinned, reading, other)}." for other in others)
        yield from verdict(result, pin, pinned.search.best) if pinned.search and pinned.search.best else ()
    elif arc.dependent not in reading.licences:
        yield f"\nNo row licenses {pin.arc}: {_refusal(result, reading, arc)}."
    else:
        yield f"\nA row licenses {pin.arc}, but no reading of the grammar can have it."
        yield from why(pinned, reading, arc)
        yield from _conflict(pinned, "With this arc, these cannot all hold:")
        yield from _nearest(result, reading)


def _refusal(result: Parse, nearest: Reading, arc: Arc) -> str:
    """In terms of the best reading's groups, which are those that the user has seen."""
    if inside := next(_inside(result, arc.dependent, arc.head), ""):
        return inside
    best = result.best
    heads = {0, *(group.head for group in best.groups)} if best else set()
    search = result.search
    if best and search and search.best and best.groups != nearest.groups and heads.issuperset(arc[:2]):
        asked = search.best.proposal()._replace(questioned=[arc])
        (why,) = judge(search.program, [asked], search.timeout, REASONS)
        return Scene(search.choices, search.program, search.best, why).refusal(*arc)
    return next(item.message for item in nearest.violations if (item.rule, item.words[:1]) == ("unlicensed", arc[:1]))


def _inside(result: Parse, *words: int | None) -> Iterator[str]:
    for group in result.best.groups if result.best else ():
        for word in words:
            if word in group.words and word != group.head:
                text = words_text(group.words, result)
                yield f"word {word} is inside the group {text}, whose head is word {group.head}"


def why_no_parse(result: Parse) -> Iterator[str]:
    """For a sentence with no reading, or whose best reading has a fault."""
    relaxed = result.repinned(result.pins, strict=False) if result.search and result.search.strict else result
    if relaxed.best is None:
        outcome = "No reading was found" if relaxed.status == "timeout" else "There is no reading"
        yield f"\n{outcome}: {relaxed.message}."
        return
    strict = result.repinned(result.pins, strict=True)
    if strict.best:
        yield f"\nThe best reading that keeps every rule costs {strict.best.cost}, against {relaxed.best.cost}."
        others = [arc for arc in strict.best.arcs if arc not in relaxed.best.arcs]
        yield from (f"  In it, {_statement(strict, strict.best, arc)}." for arc in others)
    elif strict.status == "timeout":
        yield f"\nA reading that keeps every rule may exist, but none was found: {strict.message}."
    else:
        yield "\nThe grammar licenses no reading."
    yield from _nearest(result, relaxed.best)
    yield from _conflict(relaxed, "These cannot all hold:") if strict.status == "no_parse" else ()


def _nearest(result: Parse, reading: Reading) -> Iterator[str]:
    yield f"The nearest reading breaks {plural(len(reading.violations), 'rule')}:"
    yield from (f"  {fault_text(item, result.words)}" for item in reading.violations)


def _conflict(result: Parse, title: str) -> Iterator[str]:
    """A minimal set of constraints in conflict: without any one of them, the others can hold."""
    search = result.search
    assert search and search.best and result.best
    try:
        with Clock(search.timeout).running() as clock:
            window = search.choices.everything(None, search.pins)
            solver, _ = search.program.ground([window], clock, search.pins, ranked=False)
            core = solver.conflict("violation", 3)
    except OutOfTimeError:
        yield "No minimal set of conflicting constraints was found in the time limit."
        return
    scene = Scene(search.choices, search.program, search.best, None)
    # That words keep to their groups goes without saying, unless the nearest reading has one that does not.
    broken = {item.rule for item in result.best.violations}
    core = [atom for atom in core if atom[0] != "stray_word" or atom[0] in broken]
    given_up = search.best.answer.atoms["violation"]
    core.sort(key=lambda atom: (atom not in given_up, str(atom)))  # first what the nearest reading breaks
    lines = dict.fromkeys(f"  {scene.requirement(*atom)} ({_RULE_NAMES.get(atom[0], atom[0])})" for atom in core)
    yield from [title, *lines] if len(lines) > 1 else ()
