"""All the checks of one grammar, each run only once those that it relies on have passed."""

import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from paninian_asp.core.errors import GrammarError, Place, missing_extra
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.loader import read_grammar
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.references import undefined_references
from paninian_asp.io.formats.given import Text, whole
from paninian_asp.io.views.text import plural
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.own_rules import UndefinedWarning

from .against.search import Comparison
from .against.sentences import changes
from .against.version import Version
from .agreement import agreement_findings
from .cells import cell_findings
from .charts import chart_findings
from .examples import check_examples, unexercised
from .findings import SEVERITIES, Finding, is_own
from .frames import FrameCheck, Overlap
from .names import idle_groups, repeated_lines, undefined_vibhaktis, unused_names
from .paradigms import hidden_paradigms, misinflected_words
from .scope import Scope
from .tasks import Tasks
from .witnesses.suite import Suite, refuse_to_replace

_EXAMPLES_A_TASK = 96


@dataclass
class Check:
    """`report` hears what was checked. `output` is for the witnesses, as examples."""

    grammar: str | Path
    against: str | Path | None = None
    cross: bool = False
    text: Text | None = None
    report: Callable[[str], None] = print
    witnesses: bool = False
    output: Path | None = None
    tasks: Tasks = field(default_factory=Tasks)

    def findings(self) -> list[Finding]:
        """Errors first. Of what the grammar inherits, only errors are reported."""
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UndefinedWarning)  # it is a finding
            return self._findings()

    def _findings(self) -> list[Finding]:
        if self.output:
            refuse_to_replace(self.output)
        if faults := self._faults_of_loading():
            self.report("The grammar does not load, so its frames and examples are unchecked.")
            return list(dict.fromkeys(faults))
        grammar = self._pipeline.grammar
        found = [item for item in self._consistency() if item.severity == "error" or is_own(grammar, item.place)]
        found += self._comparisons()
        return sorted(dict.fromkeys(found), key=lambda item: (SEVERITIES.index(item.severity), item.place))

    def _faults_of_loading(self) -> list[Finding]:
        try:
            grammar, faults = read_grammar(self.grammar)
            if not (faults := faults or list(undefined_references(grammar))):
                self._pipeline = Pipeline(self.grammar)
                self._version = Version(self._pipeline)
        except GrammarError as fault:
            if fault.place is None:
                raise
            faults = [fault]
        found = [Finding(fault.kind, fault.place or Place(""), fault.cause) for fault in faults]
        # A word may lack a paradigm because its own was given another's conditions.
        causes = hidden_paradigms(grammar) if {fault.kind for fault in faults} == {"no_paradigm"} else ()
        return [finding for _, finding in causes] + found

    def _consistency(self) -> Iterator[Finding]:
        pipeline, grammar, scope = self._pipeline, self._pipeline.grammar, Scope(self._pipeline)
        found, overlaps, checked = list(_of_words_and_names(pipeline)), list[Overlap](), "the words and names"
        if scope.has_frames:
            frames, misspelt = (
                FrameCheck(self._version.inventory, scope),
                {own.place for own in found if own.kind == "undefined"},
            )
            faults = [
                *self._version.inventory.tams.uncovered(),
                *frames.findings(),
                *chart_findings(self._version.inventory, scope),
            ]
            found += [item for item in faults if item.place not in misspelt]
            overlaps, checked = frames.overlaps(), f"{checked}, {frames.count:,} pairs of frame and TAM class"
        yield from found
        examples, used = list(filter(scope.reaches, grammar.examples)), set[Place]()
        for outcome in self.tasks.map("Examples", partial(check_examples, pipeline), examples, _EXAMPLES_A_TASK):
            yield from outcome.findings
            used |= outcome.used
        yield from unexercised(pipeline, used)
        self.report(f"Checked {checked} and {plural(len(examples), 'example')}.")
        if not scope.is_whole:
            self.report(f"What it inherits unchanged from {grammar.folders[-2].name} was not checked again.")
        if self.witnesses or (scope.has_frames and all(item.severity != "error" for item in found)):
            suite = Suite(self._version.index, self.tasks, self.report, used, {item.place for item in found})
            yield from suite.listed(overlaps, self.output) if self.witnesses else suite.lacking(overlaps)

    def _sentences(self, *grammars: Grammar) -> list[Sentence]:
        """Those of the text, or else the examples."""
        if self.text is not None:
            return list(whole(self.text, self._pipeline.reader).begun())
        places = {example.text: example.place for grammar in grammars for example in grammar.examples}
        return [replace(self._pipeline.sentence(text), place=place) for text, place in places.items()]

    def _comparisons(self) -> Iterator[Finding]:
        if not (self.against or self.cross):
            return
        pipeline, others = self._pipeline, [Pipeline(self.against)] if self.against else []
        sentences = self._sentences(*(own.grammar for own in (*others, pipeline)))
        for other in others:
            comparison = Comparison(self._version, Version(other))
            yield from comparison.findings(self.tasks)
            self.report(comparison.summary(str(self.against)))
            compared = list(filter(comparison.may_differ, sentences))
            for found in self.tasks.map("Sentences", partial(changes, pipeline, other), compared, _EXAMPLES_A_TASK):
                yield from found
            if sentences:
                self.report(f"Compared {plural(len(sentences), 'sentence')} with {self.against}.")
        if self.cross:
            try:
                from .cross import CrossCheck
            except ImportError:
                raise missing_extra("solvers", "--cross") from None
            cross = CrossCheck(pipeline)
            yield from cross.findings(sentences)
            self.report(str(cross))


def _of_words_and_names(pipeline: Pipeline) -> Iterator[Finding]:
    """The quick checks, which need no frame under its TAMs."""
    grammar = pipeline.grammar
    hidden = {paradigm.place: finding for paradigm, finding in hidden_paradigms(grammar)}
    yield from hidden.values()
    yield from (item for item in unused_names(grammar) if item.place not in hidden)
    for check in (undefined_vibhaktis, repeated_lines, cell_findings, misinflected_words, idle_groups):
        yield from check(grammar)
    yield from agreement_findings(pipeline.program.profiler)
    for place, atom in pipeline.program.own_rules.undefined:
        yield Finding(
            "undefined", place, f"no rule or fact defines `{atom}`", "correct its name, or its number of arguments"
        )
