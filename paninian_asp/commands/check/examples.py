"""The grammar's own example sentences, and the rules that none of them exercises."""

from collections.abc import Iterator

from paninian_asp.core.errors import InputError, Place
from paninian_asp.grammar.model import Example
from paninian_asp.io.views.text import how_many, plural
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline

from .findings import Finding, is_own

_MEND = "mend the grammar or the example; `explain` shows the steps"


class ExampleCheck:
    """An extension may add readings and reorder them, so an inherited example need only keep its tree."""

    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline, self._grammar = pipeline, pipeline.grammar
        self._used: set[Place] = set()
        rules = self._grammar.agreement.rules.items()
        self._stated = {name: rule.place for name, rule in rules if is_own(self._grammar, rule.place)}
        self._is_induced = any(row.seen for row in self._grammar.all_rows())

    def findings(self) -> Iterator[Finding]:
        for example in self._grammar.examples:
            try:
                fault = self._starred(example) if example.starred else self._fault(example)
            except InputError as error:
                fault = error.cause
            if fault:
                kind = "starred_example" if example.starred else "example"
                yield Finding(kind, example.place, f"{example.text} {fault}", _MEND)
        yield from self._unexercised()

    def _starred(self, example: Example) -> str:
        if self._is_induced and not is_own(self._grammar, example.place):
            return ""  # real text is looser than the textbook, so a learned grammar states its own refusals
        result = self._pipeline.parse(example.text, strict=True)
        if result.status == "no_parse" and not self._used.issuperset(self._stated.values()):
            faults = (fault for reading in self._pipeline.parse(example.text).top(1) for fault in reading.violations)
            self._used.update(self._stated[fault.rule] for fault in faults if fault.rule in self._stated)
        if result.best:
            return f"is starred, but has the reading {' '.join(map(str, result.best.arcs))}"
        return "" if result.status == "no_parse" else f"was not proved ill-formed: {result.message}"

    def _fault(self, example: Example) -> str:
        wanted = [":".join(map(str, arc)) for arc in example.arcs]
        is_inherited = not is_own(self._grammar, example.place)
        result = self._pipeline.parse(example.text, pin=wanted if is_inherited else ())
        if result.best is None:
            return f"has no reading: {result.message}"
        if result.best.violations:
            return f"is refused: {result.best.violations[0].message}"
        self._note(result)
        if missing := [arc for arc in wanted if arc not in map(str, result.best.arcs)]:
            return f"lacks {' '.join(missing)} in its best reading, which is {' '.join(map(str, result.best.arcs))}"
        if is_inherited or example.readings is None:
            return ""
        count = result.count(example.readings + 100)
        return (
            ""
            if count == (example.readings, True)
            else f"should have {plural(example.readings, 'reading')}, and has {how_many(*count)}"
        )

    def _note(self, result: Parse) -> None:
        assert result.search and result.search.best
        grammar, found = self._grammar, result.search.best
        atoms = found.answer.atoms
        licences = found.licences(result.search.choices.frames.root)
        self._used.update(row.place for rows in licences.values() for row in rows)
        self._used.update(grammar.sharing[rule].place for *_, rule in atoms["shared"])
        self._used.update(found.facts.charts[chart][row - 1].place for _, chart, row in atoms["sense"])
        for group, demands, *_ in found.chosen():
            self._used.update(rule.place for rule in demands.applied)
            self._used.update(rule.place for name, rule in grammar.group_rules.items() if name == group.rule)

    def _unexercised(self) -> Iterator[Finding]:
        grammar = self._grammar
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
        rules |= {place: f"the rule {name}, by breaking it" for name, place in self._stated.items()}
        for place, name in rules.items():
            if place not in self._used:
                yield Finding("unexercised", place, f"no example exercises {name}")
