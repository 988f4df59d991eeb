"""Why an arc is in a reading, why another is not, and why a sentence has no parse."""

from collections.abc import Iterable, Iterator, Sequence

from paninian_asp.commands.ambiguity import arc_text, words_text
from paninian_asp.core.pins import ArcPin, KarakaPin, Pin, Relation
from paninian_asp.core.reading import Arc, Reading
from paninian_asp.core.tree import Tree
from paninian_asp.io.views.text import fault_text, plural
from paninian_asp.parsing.decode import source_of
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
            yield f"  and {arc_text(Arc(*shared[:3]), result)}, by {rule_text(shared.rule, result)}"


def rule_text(name: str, result: Parse) -> str:
    """A saved tree may name a rule that the grammar no longer has."""
    rule = result.grammar.sharing.get(name)
    return f"the {'control' if rule and rule.is_control else 'sharing'} rule {name}" + (
        f" ({source_of(rule.place)})" if rule else ""
    )


def about_arc(result: Parse, pin: Pin) -> Iterator[str]:
    """Why the best reading has what the pin says, or else why not. An arc that no tree has may be a shared karaka."""
    readings = [*filter(None, [result.best]), *result.plausible()]
    is_arc = any(_has(reading, pin) for reading in readings[:1])
    for rank, reading in enumerate(readings):
        if isinstance(pin, Relation) and not is_arc and (causes := list(_karaka_causes(result, reading, pin))):
            return iter(
                [
                    f"\n{f'Plausible reading {rank}' if rank else 'The best reading'} has {pin.text}, as a karaka.",
                    *causes,
                ]
            )
    return _about_tree(result, pin) if isinstance(pin, ArcPin) else _about_other(result, pin)


def _karaka_causes(result: Parse, reading: Reading, pin: Relation) -> Iterator[str]:
    shared = {Arc(*arc[:3]): f"by {rule_text(arc.rule, result)}" for arc in reading.shared}
    listed = [Arc(own.word, item.verb, own.label) for item in reading.propositions for own in item.karakas]
    for arc in dict.fromkeys([*shared, *listed]):
        if (
            arc.dependent == pin.word
            and pin.allows(*arc[1:])
            and (isinstance(pin, KarakaPin) or arc not in reading.arcs)
        ):
            cause = "by its own arc" if arc in reading.arcs else shared.get(arc, "as follows from these arcs")
            yield f"{_statement(result, reading, arc)}, {cause}."
            yield from (f"  {next(why(result, reading, own))}" for own in _path(result, reading, *arc[:2]))


def _path(result: Parse, reading: Reading, one: int, other: int) -> list[Arc]:
    """The arcs that join two groups."""
    tree = Tree(reading.groups, reading.arcs, result.grammar.kinds)
    return [tree.arcs[word] for word in sorted({one, *tree.above(one)} ^ {other, *tree.above(other)})]


def _about_other(result: Parse, pin: Pin) -> Iterator[str]:
    """A group, a lemma, or a karaka that no plausible reading has."""
    pinned = result.repinned([*result.pins, pin], strict=False)
    if pinned.best is None or not pinned.search or not pinned.search.best:
        yield f"\nNo reading has {pin.text}: {pinned.message}."
    elif pinned.best == result.best:
        yield f"\nThe best reading has {pin.text}."
    elif pinned.best.violations:
        yield f"\nThe best reading with {pin.text} is not sound."
        yield from _nearest(result, pinned.best)
    else:
        yield from _outranked(result, pinned, pin, pinned.best.arcs)


def _outranked(result: Parse, pinned: Parse, pin: Pin, arcs: Sequence[Arc], own: Iterable[str] = ()) -> Iterator[str]:
    """For a sound reading that is not the best. `own` lines are about the pin itself, and `arcs` are the others."""
    best, reading = result.best, pinned.best
    assert reading and pinned.search and pinned.search.best
    extra = f" at cost {reading.cost}, against {best.cost} for the best" if best else ""
    yield f"\nThe grammar allows {pin.text}, but prefers another reading: this one comes{extra}."
    yield from own
    yield from (f"With it, {_statement(pinned, reading, arc)}." for arc in arcs if best and arc not in best.arcs)
    ranks = (rank for rank, other in enumerate(result.plausible(), 1) if _has(other, pin) or other == reading)
    yield from (
        [f"It is in plausible reading {rank}."] if (rank := next(ranks, 0)) else verdict(result, pinned.search.best)
    )


def _has(reading: Reading, pin: Pin) -> bool:
    return isinstance(pin, ArcPin) and any(arc.dependent == pin.word and pin.allows(*arc[1:]) for arc in reading.arcs)


def _about_tree(result: Parse, pin: ArcPin) -> Iterator[str]:
    def arc_in(reading: Reading | None) -> Arc | None:
        arcs = reading.arcs if reading else ()
        return next((arc for arc in arcs if arc.dependent == pin.word and pin.allows(arc.head, arc.label)), None)

    best = result.best
    if best and (arc := arc_in(best)) and arc.dependent in best.licences:
        yield f"\nThe best reading has {pin.text}."
        yield from why(result, best, arc)
        return
    pinned = result.repinned([*result.pins, pin], strict=True)
    if pinned.best is None:
        pinned = result.repinned([*result.pins, pin], strict=False)
    reading, arc = pinned.best, arc_in(pinned.best)
    if reading is None or arc is None:
        yield f"\nNo reading has {pin.text}: {pinned.message}."
        yield from ["A group cannot be its own head."] * (pin.word == pin.head)
        yield from (f"In the best reading, {cause}." for cause in _inside(result, pin.word, pin.head))
    elif not reading.violations:
        others = [other for other in reading.arcs if other != arc]
        yield from _outranked(result, pinned, pin, others, why(pinned, reading, arc))
    elif arc.dependent not in reading.licences:
        yield f"\nNo row licenses {pin.text}: {_refusal(result, reading, arc)}."
    else:
        yield f"\nA row licenses {pin.text}, but no reading of the grammar can have it."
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
