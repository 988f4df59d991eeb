"""Statements of agreement and case that name nothing, or that no word could ever break."""

from collections.abc import Iterator

from paninian_asp.core.errors import Place
from paninian_asp.grammar.agreement import CASE, Agree, Case, Concord, Fixed, Govern
from paninian_asp.grammar.model import Grammar
from paninian_asp.parsing.solve.profiles import Profiler

from .findings import Finding


def stated_vibhaktis(grammar: Grammar) -> Iterator[tuple[Place, str]]:
    for rule in grammar.agreement.rules.values():
        if isinstance(rule, Agree):
            yield from ((row.place, text) for row in rule.controllers for text in (*row.vibhaktis, *row.past))
        elif isinstance(rule, Case):
            yield from ((row.place, text) for row in rule.rows for text in row.vibhaktis)
        elif isinstance(rule, Fixed):
            yield from ((row.place, text) for row in rule.rows for text in (*row.morphemes, *row.before))
        elif isinstance(rule, Govern):
            yield from ((row.place, row.vibhakti) for row in rule.rows)


def agreement_findings(profiler: Profiler) -> Iterator[Finding]:
    grammar = profiler.frames.grammar
    yield from _undefined_traits(grammar)
    yield from _undeclared_values(grammar)
    for rule in grammar.agreement.rules.values():
        if isinstance(rule, Agree | Concord) and (cause := _idle(rule, profiler)):
            yield Finding("idle_agreement", rule.place, f"`{rule.name}` {cause}", "mend it or the paradigms")
    cased = {kind for rule in grammar.agreement.of(Case) for kind in rule.kinds}
    for own in (rule for rule in grammar.agreement.rules.values() if isinstance(rule, Agree | Concord)):
        kinds = {kind for row in own.controllers for kind in row.kinds} if isinstance(own, Agree) else set(own.kinds)
        if CASE in own.features and kinds and cased.isdisjoint(kinds):
            message = f"`{own.name}` asks for agreement in case, but no `case` statement says which case a group has"
            yield Finding(
                "caseless_agreement", own.place, message, f"add `case NAME {min(kinds)}`, with a row for each"
            )


def _undefined_traits(grammar: Grammar) -> Iterator[Finding]:
    names = {*grammar.types, *grammar.paradigms, *grammar.kinds, *grammar.transformations, *grammar.frames}
    names |= grammar.ending_marks | grammar.tagsets.marks
    names.update(mark for frame in grammar.all_frames() for mark in frame.marks or ())
    names.update(name for entry in grammar.entries for name in (*entry.marks, grammar.key(entry.lemma)))
    names.update(grammar.vibhakti(text) for row in grammar.all_rows() for text in row.vibhaktis)
    for test, place in grammar.agreement.tests():
        for name in (name for name in (*test.any_of, *test.none_of) if name not in names):
            message = f"`{name}` is no type, mark, lemma, paradigm, frame, transformation or vibhakti"
            yield Finding("undefined", place, message, "define it, or correct the name")


def _undeclared_values(grammar: Grammar) -> Iterator[Finding]:
    """Agreement takes such a value for unknown, so a slip of the pen would silently excuse a word."""
    stated = {entry.features: entry.place for entry in reversed(grammar.entries) if not entry.seen}
    stated |= {cell.features: cell.lines[-1] for item in grammar.paradigms.values() for cell in item.cells}
    declared = grammar.agreement.features
    for features, place in stated.items():
        for name in filter(declared.__contains__, features.stated):
            for value in (value for value in features.stated[name] if value not in declared[name].titles):
                message = f"the {name} `{value}` is not declared, so agreement knows nothing of this word"
                yield Finding("undeclared_value", place, message, f"add it to `feature {name}`, or correct it")


def _idle(rule: Agree | Concord, profiler: Profiler) -> str:
    grammar, bundles = profiler.frames.grammar, profiler.bundles
    if isinstance(rule, Agree) and not (rule.controllers or rule.default):
        return "has no controller and no default"
    lemmas = {(item.category, item.lemma) for item in grammar.entries if item.category in rule.words and not item.seen}
    forms = (form for lemma in sorted(lemmas) for form in profiler.forms.inflections(*lemma))
    default, shows, has_default = bundles.of(rule.default if isinstance(rule, Agree) else {}), False, False
    for bundle in (bundles.only(form.bundle, rule.features) for form in forms):
        shows, has_default = shows or bundle != bundles.every, has_default or bool(bundle & default)
        if shows and has_default:
            return ""
    if shows:
        return "has a default that no form of its words can show"
    return f"can never be broken: no word of {'|'.join(rule.words)} shows {' or '.join(rule.features)}"
