"""All the checks of one grammar, each run only once those that it relies on have passed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from paninian_asp.core.errors import GrammarError, Place, missing_extra
from paninian_asp.grammar.loader import read_grammar
from paninian_asp.grammar.references import undefined_references
from paninian_asp.io.formats.given import Text, whole
from paninian_asp.parsing.pipeline import Pipeline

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


@dataclass
class Check:
    """`report` hears what was checked."""

    grammar: str | Path
    against: str | Path | None = None
    cross: bool = False
    text: Text | None = None
    report: Callable[[str], None] = print

    def findings(self) -> list[Finding]:
        """Errors first. Of what the grammar inherits, only errors are reported."""
        try:
            grammar, faults = read_grammar(self.grammar)
            faults = faults or list(undefined_references(grammar))
            pipeline = None if faults else Pipeline(self.grammar)
        except GrammarError as fault:
            if fault.place is None:
                raise
            faults, pipeline = [fault], None
        if pipeline is None:
            self.report("The grammar does not load, so its frames and examples are unchecked.")
            return list(dict.fromkeys(Finding(fault.kind, fault.place or Place(""), fault.cause) for fault in faults))
        found = [
            item for item in self._consistency(pipeline) if item.severity == "error" or is_own(grammar, item.place)
        ]
        found += self._comparisons(pipeline)
        return sorted(dict.fromkeys(found), key=lambda item: (SEVERITIES.index(item.severity), item.place))

    def _consistency(self, pipeline: Pipeline) -> Iterator[Finding]:
        grammar = pipeline.grammar
        for check in (undefined_vibhaktis, unused_names, repeated_lines):
            yield from check(grammar)
        yield from agreement_findings(pipeline.program.profiler)
        tams = Tams(pipeline.frames)
        yield from tams.uncovered()
        inventory = Inventory(pipeline.morphology, pipeline.frames, tams)
        frames, generated = FrameCheck(inventory), GeneratedCheck(pipeline, inventory)
        faults = list(frames.findings())
        yield from faults
        yield from chart_findings(inventory)
        yield from ExampleCheck(pipeline).findings()
        yield from generated.round_trips({fault.place for fault in faults})
        yield from generated.witnesses(frames.overlaps())
        self.report(
            f"Checked {len(inventory.settings):,} pairs of frame and TAM class, {len(grammar.charts)} lakshan charts, "
            f"{len(grammar.examples)} examples and {generated.parsed_back} generated sentences."
        )

    def _comparisons(self, pipeline: Pipeline) -> Iterator[Finding]:
        other = Pipeline(self.against) if self.against else None
        if self.text is not None:
            sentences = list(whole(self.text, pipeline.reader).begun())
        else:
            examples = [*(other.grammar.examples if other else ()), *pipeline.grammar.examples]
            places = {example.text: example.place for example in examples}
            sentences = [replace(pipeline.sentence(text), place=place) for text, place in places.items()]
        if other:
            yield from changes(pipeline, other, sentences)
            self.report(f"Compared {len(sentences):,} sentences with {self.against}.")
        if self.cross:
            try:
                from .cross import CrossCheck
            except ImportError:
                raise missing_extra("solvers", "--cross") from None
            cross = CrossCheck(pipeline)
            yield from cross.findings(sentences)
            self.report(str(cross))
