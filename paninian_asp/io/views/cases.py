"""The case that a group's words are written with.

A form may fill several cells, and its group keeps any one of them, as the rules of agreement look at them all.
"""

from paninian_asp.core.reading import Group, Reading, Tag
from paninian_asp.core.sentence import Token
from paninian_asp.grammar.agreement import CASE, Case, Concord
from paninian_asp.grammar.model import ANY, NONE, Grammar

from .lexemes import lexeme

Values = dict[str, str]  # a word's suffix and features; one that is left open reads `m|f`


def word_features(reading: Reading, tokens: list[Token], grammar: Grammar) -> dict[int, Values]:
    """By word. A head has the case that `case` gives its group, and so do the words in `concord` with it."""
    found = {}
    rules = grammar.agreement.rules
    at_fault = {
        word for item in reading.violations if isinstance(rules.get(item.rule), Case | Concord) for word in item.words
    }
    for group, arc in zip(reading.groups, reading.arcs, strict=True):
        case = _case_of(group, arc.label, tokens[group.head - 1].form, grammar)
        concords = (
            rule for rule in grammar.agreement.of(Concord) if group.kind in rule.kinds and CASE in rule.features
        )
        agreeing = {category for rule in concords for category in rule.words}
        has_case = any(group.kind in rule.kinds for rule in grammar.agreement.of(Case))
        for word, tag in zip(group.words, group.tags, strict=True):
            values, form = (
                dict(item.split("=", 1) for item in tag.features.split() if "=" in item),
                tokens[word - 1].form,
            )
            is_bare_head = word == group.head and "suffix" not in values
            if case and (is_bare_head or (CASE in values and (word == group.head or tag.category in agreeing))):
                values = _in_case(case, values, tag, form, word in at_fault, grammar)
            elif is_bare_head and CASE in values and not has_case:  # as a predicative adjective, which nothing settles
                cases = {name for cell in lexeme(tag, form, grammar).cells for name in cell.case}
                values[CASE] = "|".join(sorted(cases)) or values[CASE]
            found[word] = values
    return found


def _case_of(group: Group, label: str, form: str, grammar: Grammar) -> str:
    """By the first row that fits."""
    vibhakti, tag = grammar.vibhakti(group.vibhakti), group.head_tag
    names = {vibhakti} if vibhakti == NONE else {vibhakti, ANY}
    for row in (row for rule in grammar.agreement.of(Case) if group.kind in rule.kinds for row in rule.rows):
        if names.intersection(map(grammar.vibhakti, row.vibhaktis)) and (not row.labels or label in row.labels):
            own = lexeme(tag, form, grammar)
            traits = {grammar.key(tag.lemma), group.kind, vibhakti, *own.marks, *own.types}
            if traits.isdisjoint(row.test.none_of) and (not row.test.any_of or traits.intersection(row.test.any_of)):
                return row.case
    return ""


def _in_case(case: str, values: Values, tag: Tag, form: str, is_at_fault: bool, grammar: Grammar) -> Values:
    """Another cell may have another number, as a direct plural is spelt like an oblique singular."""
    if case in values.get(CASE, case).split("|"):
        return values | {CASE: case}
    suffix = values.get("suffix", "")
    cells = [cell.stated for cell in lexeme(tag, form, grammar).cells if case in cell.case and cell.suffix == suffix]
    if cells:
        cell = max(cells, key=lambda cell: sum(values.get(name) in own for name, own in cell.items()))
        return (
            values | {name: "|".join(own) for name, own in cell.items() if values.get(name) not in own} | {CASE: case}
        )
    return values if is_at_fault else values | {CASE: case}
