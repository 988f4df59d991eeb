"""The grammar's own example sentences, and the lines that they exercise."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.reading import Reading
from paninian_asp.grammar.model import Example
from paninian_asp.io.views.text import how_many, plural
from paninian_asp.parsing.decode import decode
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT, Pipeline
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.clock import Clock, OutOfTimeError
from paninian_asp.parsing.solve.facts import template
from paninian_asp.parsing.solve.program import Rules
from paninian_asp.parsing.solve.sound import soundest
from paninian_asp.parsing.solve.window import Choices

from .findings import Finding, is_own

_MEND = "mend the grammar or the example; `explain` shows the steps"
_UNKNOWN_WORD = "stray_word"


class Outcome(NamedTuple):
    findings: list[Finding]
    used: set[Place]


def check_examples(pipeline: Pipeline, examples: Sequence[Example]) -> Outcome:
    """An extension may add readings and reorder them, so an inherited example need only keep its tree."""
    outcome = Outcome([], set())
    sound = [example for example in examples if not example.starred]
    passed = dict(_passed_in_batches(pipeline, sound))
    for example in examples:
        try:
            if example.starred:
                outcome.findings.extend(_starred(pipeline, example, outcome.used))
            elif example in passed:
                outcome.used.update(_used(pipeline, passed[example]))
            elif fault := _fault(pipeline, example, outcome.used):
                outcome.findings.append(Finding("example", example.place, f"{example.text} {fault}", _MEND))
        except InputError as error:
            kind = "starred_example" if example.starred else "example"
            outcome.findings.append(Finding(kind, example.place, f"{example.text} {error.cause}", _MEND))
    return outcome


def breaks_only(result: Parse, rule: str) -> bool:
    """Whether a sentence that a strict search refuses has some reading that breaks just this rule."""
    if result.search is None or result.status != "no_parse":
        return False
    rules = Rules(("output", "check/breaks"), lambda _: template("breaks").render(rule=rule))
    with suppress(OutOfTimeError), Clock(DEFAULT_TIMEOUT).running() as clock:
        whole = result.search.under((), strict=False).choices.everything(None)
        return result.search.program.ground([whole], clock, ranked=False, rules=rules).solver.any_answer() is not None
    return False


def _passed_in_batches(pipeline: Pipeline, examples: Sequence[Example]) -> Iterator[tuple[Example, Found]]:
    """The quick way to most examples of a written grammar. The search has the last word on any other."""
    grammar = pipeline.grammar
    if grammar.model or grammar.has_induced_rows:
        return
    read = pipeline.choices([pipeline.sentence(example.text) for example in examples])
    pairs = [pair for pair in zip(examples, read, strict=True) if isinstance(pair[1], Choices)]
    sentences = [choices for _, choices in pairs if isinstance(choices, Choices)]
    wanted = [example.readings if is_own(grammar, example.place) else None for example, _ in pairs]
    solved = soundest(pipeline.program, sentences, [0 if number is None else number + 1 for number in wanted])
    for (example, _), choices, number, sound in zip(pairs, sentences, wanted, solved, strict=True):
        is_best = sound and sound.best.answer.cost < min(grammar.all_prices) and number in (None, sound.readings)
        if sound and is_best and not _lacking(example, decode(sound.best, choices, pipeline.program)):
            yield example, sound.best


def _starred(pipeline: Pipeline, example: Example, used: set[Place]) -> Iterator[Finding]:
    grammar, is_inherited = pipeline.grammar, not is_own(pipeline.grammar, example.place)
    if grammar.has_induced_rows and is_inherited:
        return  # real text is looser than the textbook, so a learned grammar states its own refusals
    result = pipeline.parse(example.text, strict=True)
    if result.best or result.status != "no_parse":
        cause = f"is starred, but has the reading {_arcs(result.best)}" if result.best else ""
        message = f"{example.text} {cause or f'was not proved ill-formed: {result.message}'}"
        yield Finding("starred_example", example.place, message, _MEND)
        return
    relaxed, stated = result.repinned((), strict=False), grammar.agreement.rules
    if is_inherited:
        return
    if example.possible and example.breaks and breaks_only(result, example.breaks):
        used.update(rule.place for name, rule in stated.items() if name == example.breaks)
        return
    if not relaxed.best:
        return
    faults = relaxed.best.violations
    used.update(stated[fault.rule].place for fault in faults if fault.rule in stated)
    if example.breaks and (rules := sorted({fault.rule for fault in faults})) != [example.breaks]:
        message = f"{example.text} should break {example.breaks} alone, and breaks {' and '.join(rules)}"
        yield Finding("starred_example", example.place, f"{message}: {faults[0].message}", _MEND)
    if not example.breaks and (unknown := _unknown_causes(relaxed)):
        message = f"{example.text} fails only because the lexicon lacks {' and '.join(unknown)}"
        remedy = f"add the word or mend its spelling; if that is the point, say `breaks {_UNKNOWN_WORD}`"
        yield Finding("unknown_word", example.place, message, remedy)


def _unknown_causes(result: Parse) -> list[str]:
    """The unlisted words that leave themselves or a neighbour without a group, if every fault comes of that."""
    assert result.search and result.best
    faults, words = result.best.violations, enumerate(result.search.choices.words, 1)
    strays = {word for fault in faults if fault.rule == _UNKNOWN_WORD for word in fault.words}
    near = {at: strays & {at - 1, at, at + 1} for at, word in words if word.guessed}
    victims = {word for at, own in near.items() if own for word in (at, *own)}
    is_all = all(victims.intersection(fault.words) for fault in faults)
    return [result.words[at - 1] for at, own in near.items() if own and is_all]


def _fault(pipeline: Pipeline, example: Example, used: set[Place]) -> str:
    is_inherited = not is_own(pipeline.grammar, example.place)
    pins = [*_written(example.arcs, ":"), *_written(example.karakas, ">")]
    result = pipeline.parse(example.text, pin=pins if is_inherited or example.possible else ())
    if result.best is None:
        return f"has no reading: {result.message}"
    if result.best.violations:
        return f"is refused: {result.best.violations[0].message}"
    assert result.search and result.search.best
    used.update(_used(pipeline, result.search.best))
    if lacking := _lacking(example, result.best):
        return lacking
    if is_inherited or example.readings is None:
        return ""
    count = (pipeline.parse(example.text) if example.possible else result).count(example.readings + 100)
    is_right = count == (example.readings, True)
    return "" if is_right else f"should have {plural(example.readings, 'reading')}, and has {how_many(*count)}"


def _lacking(example: Example, reading: Reading) -> str:
    karakas = [(own.word, own.label, item.verb) for item in reading.propositions for own in item.karakas]
    senses = ([f"sense {word} {name}" for word, name in own] for own in (example.senses, reading.senses))
    for (wanted, had), what in (
        ((_written(example.arcs, ":"), list(map(str, reading.arcs))), "which is"),
        ((_written(example.karakas, ">"), _written(karakas, ">")), "whose karakas are"),
        (senses, "which has"),
    ):
        if missing := [item for item in wanted if item not in had]:
            return f"lacks {' '.join(missing)} in its best reading, {what} {' '.join(had) or 'none'}"
    return ""


def _written(relations: Sequence[tuple[int, str, int]], sign: str) -> list[str]:
    return [sign.join(map(str, relation)) for relation in relations]


def _arcs(reading: Reading) -> str:
    return " ".join(map(str, reading.arcs))


def _used(pipeline: Pipeline, found: Found) -> Iterator[Place]:
    grammar, atoms = pipeline.grammar, found.answer.atoms
    yield from (row.place for rows in found.licences(pipeline.frames.root).values() for row in rows)
    yield from (grammar.sharing[rule].place for *_, rule in atoms["shared"])
    yield from (found.facts.charts[chart][row - 1].place for _, chart, row in atoms["sense"])
    for group, demands, *_ in found.chosen():
        yield from (rule.place for rule in demands.applied)
        yield from (rule.place for name, rule in grammar.group_rules.items() if name == group.rule)


def unexercised(pipeline: Pipeline, used: set[Place]) -> Iterator[Finding]:
    grammar = pipeline.grammar
    rules = {row.place: f"the row `{row}` of frame {row.frame}" for row in grammar.all_rows() if not row.seen}
    rules |= {
        rule.place: f"the {'transformation' if rule.changes or rule.vibhakti else 'class'} {name}"
        for name, rule in grammar.transformations.items()
        if not rule.seen
    }
    rules |= {rule.place: f"the group rule {name}" for name, rule in grammar.group_rules.items() if not rule.seen}
    rules |= {rule.place: f"the sharing rule {name}" for name, rule in grammar.sharing.items()}
    rules |= {
        row.place: f"the sense {row.sense} of {word}" for (_, word), rows in grammar.charts.items() for row in rows
    }
    rules |= {rule.place: f"the rule {name}, by breaking it" for name, rule in grammar.agreement.rules.items()}
    for place, name in rules.items():
        if place not in used:
            yield Finding("unexercised", place, f"no example exercises {name}")
