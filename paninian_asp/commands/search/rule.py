"""A query by a user's own rules. They see one sentence at a time, in a process that can be ended."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import partial
from pathlib import Path

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.reading import Group
from paninian_asp.grammar.model import NONE
from paninian_asp.grammar.programs import STRING
from paninian_asp.io.views.hits import SHARED, Cited, Hit
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.facts import template
from paninian_asp.parsing.solve.guard import GuardedSolver
from paninian_asp.parsing.solve.own_rules import OwnRules
from paninian_asp.parsing.solve.program import rules_of

from . import terms

_HIT = re.compile(r"[^:]*\bhit\s*\((?:[^(),]|\([^()]*\))+\)")


class Rule:
    """Raises PaninianError."""

    def __init__(self, pipeline: Pipeline, path: Path) -> None:
        self._pipeline, grammar = pipeline, pipeline.grammar
        rules = OwnRules([path], beside=rules_of("query/facts"))
        for place, atom in rules.undefined:
            raise InputError(f"no rule or fact defines `{atom}`; docs/search.md lists the facts", place)
        if not any(_HIT.match(own.code) for own in rules.statements):
            raise InputError("no rule derives `hit(Verb)`, so nothing can be found", Place(str(path)))
        strings = {own[1:-1]: item.place for item in rules.statements for own in re.findall(STRING, item.text)}
        self.terms = [
            terms.Term(terms.WORD, own, (terms.key_of(grammar, own),)) for own in strings if not own.isascii()
        ]
        self.warnings = list(self._mistyped(strings))
        self.text = re.sub(STRING, lambda own: own[0] if own[0].isascii() else self._keyed(own[0]), rules.text)

    def _keyed(self, string: str) -> str:
        return "".join(
            part if part.isascii() else self._pipeline.grammar.key(part) for part in re.split(r"([ -~]+)", string)
        )

    def _mistyped(self, strings: dict[str, Place]) -> Iterator[str]:
        """A roman string may also be a word of the text, so this is no error."""
        grammar = self._pipeline.grammar
        names = {*grammar.labels, *grammar.kinds, *grammar.types, *grammar.sharing, NONE, SHARED}
        names.update(own for name, item in grammar.agreement.features.items() for own in (name, *item.titles))
        names.update(own for entry in grammar.entries for own in (*entry.marks, entry.lemma))
        for string, place in strings.items():
            if string.isascii() and string not in names and (close := get_close_matches(string.lower(), names, 3)):
                yield f"{place}: warning: the grammar has no `{string}`; did you mean {' or '.join(close)}?"

    def kept(self, cited: Cited, hits: list[Hit], timeout: float | None) -> list[Hit]:
        """Raises OutOfTimeError."""
        if not hits:
            return []
        facts = template("query").render(
            hits=[(0, hit) for hit in cited.hits()],
            key=partial(_key, self._pipeline),
            reading=cited.reading,
            words=cited.words,
            groups=[(own, cited.vibhakti(own.head), self._types(own), _features(own)) for own in cited.reading.groups],
        )
        with Clock(timeout).running() as clock:
            found = GuardedSolver(rules_of("query/facts") + self.text, facts, clock, quiet=True).possible("hit", 1)
        return [hit for hit in hits if (hit.proposition.verb,) in found]

    def _types(self, group: Group) -> tuple[str, ...]:
        """By its lemma, so that every format of one tree gives the same."""
        grammar, morphology = self._pipeline.grammar, self._pipeline.morphology
        categories = [name for name, kinds in grammar.kinds_headed_by.items() if group.kind in kinds]
        entries = [own for name in categories for own in morphology.entries(name, group.head_tag.lemma)]
        return tuple(sorted({name for own in entries for name in (*grammar.ancestors(own.types), *own.marks)}))


def _key(pipeline: Pipeline, text: str) -> str:
    return text if text.isascii() else terms.key_of(pipeline.grammar, text)


def _features(group: Group) -> list[tuple[str, str]]:
    """Those that have one value."""
    pairs = (item.partition("=") for item in group.head_tag.features.split())
    return [(name, value) for name, _, value in pairs if "|" not in value]
