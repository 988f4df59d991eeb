"""All the checks of one grammar, each run only once those that it relies on have passed."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from paninian_asp.core.errors import GrammarError, Place, missing_extra
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.loader import read_grammar
from paninian_asp.grammar.references import undefined_references
from paninian_asp.parsing.pipeline import Parser

from .against import changes
from .agreement import agreement_findings
from .charts import chart_findings
from .examples import ExampleCheck
from .findings import SEVERITIES, Finding, is_own
from .frames import FrameCheck
from .generated import GeneratedCheck
from .inventory import Inventory
from .names import repeated_lines, undefined_vibhaktis, unused_names
from .tams import Tams


class Check:
    """`summary` says what was checked, once `findings` has run."""

    def __init__(
        self,
        grammar: str | Path,
        against: str | Path | None = None,
        cross: bool = False,
        sentences: Callable[[Parser], Iterable[Sentence]] | None = None,
    ) -> None:
        self._name, self._against, self._cross, self._sentences = grammar, against, cross, sentences
        self.summary: list[str] = []

    def findings(self) -> list[Finding]:
        """Errors first. Of what the grammar inherits, only errors are reported."""
        try:
            grammar, faults = read_grammar(self._name)
            faults = faults or list(undefined_references(grammar))
            parser = None if faults else Parser(self._name)
        except GrammarError as fault:
            if fault.place is None:
                raise
            faults, parser = [fault], None
        if parser is None:
            self.summary.append("The grammar does not load, so its frames and examples are unchecked.")
            return list(dict.fromkeys(Finding(fault.kind, fault.place or Place(""), fault.cause) for fault in faults))
        found = [item for item in self._consistency(parser) if item.severity == "error" or is_own(grammar, item.place)]
        found += self._comparisons(parser)
        return sorted(dict.fromkeys(found), key=lambda item: (SEVERITIES.index(item.severity), item.place))

    def _consistency(self, parser: Parser) -> Iterator[Finding]:
        grammar = parser._grammar
        for check in (undefined_vibhaktis, unused_names, repeated_lines):
            yield from check(grammar)
        yield from agreement_findings(parser._program.profiler)
        tams = Tams(parser._frames)
        yield from tams.uncovered()
        inventory = Inventory(parser._morphology, parser._frames, tams)
        frames, generated = FrameCheck(inventory), GeneratedCheck(parser, inventory)
        faults = list(frames.findings())
        yield from faults
        yield from chart_findings(inventory)
        yield from ExampleCheck(parser).findings()
        yield from generated.round_trips({fault.place for fault in faults})
        yield from generated.witnesses(frames.overlaps())
        self.summary.append(
            f"Checked {len(inventory.settings):,} pairs of frame and TAM class, {len(grammar.charts)} lakshan charts, "
            f"{len(grammar.examples)} examples and {generated.parsed_back} generated sentences."
        )

    def _comparisons(self, parser: Parser) -> Iterator[Finding]:
        other = Parser(self._against) if self._against else None
        if self._sentences:
            sentences = list(self._sentences(parser))
        else:
            examples = [*(other._grammar.examples if other else ()), *parser._grammar.examples]
            places = {example.text: example.place for example in examples}
            sentences = [replace(parser._sentence(text), place=place) for text, place in places.items()]
        if other:
            yield from changes(parser, other, sentences)
            self.summary.append(f"Compared {len(sentences):,} sentences with {self._against}.")
        if self._cross:
            try:
                from .cross import CrossCheck
            except ImportError:
                raise missing_extra("solvers", "--cross") from None
            cross = CrossCheck(parser)
            yield from cross.findings(sentences)
            self.summary.append(str(cross))
