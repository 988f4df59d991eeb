"""The public classes: the parser and its results, with a call for each command.

A command's code is imported when it is first called, so that parsing does not wait for it.
"""

import io
import warnings
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from itertools import groupby
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, Self

from .core.errors import InputError
from .core.reading import Arc
from .core.sentence import Sentence
from .grammar.loader import grammar_files
from .io.formats.reading import read_sentences
from .io.formats.ssf_document import balanced
from .parsing import parse as result
from .parsing import pipeline as parser
from .parsing.pipeline import DEFAULT_TIMEOUT
from .text import tokens
from .text.lines import open_lines

if TYPE_CHECKING:
    from .commands.ambiguity import Packed
    from .commands.check.findings import Finding
    from .commands.corpus.job import Outcome
    from .commands.doubts import Doubt
    from .commands.generate import Clause
    from .commands.proofread import Fault
    from .commands.validate import Verdict
    from .io.views.render import View

Layout = Literal["words", "groups"]
Text = str | PathLike[str] | Iterable[str | Sentence]  # running text, a file or a folder, or sentences
Treebank = str | PathLike[str] | Sentence | Iterable[str | PathLike[str] | Sentence]  # files, or annotated sentences
Report = Callable[[str], None]


def _unheard(message: str) -> None:
    """Where progress and remarks go unless the caller asks for them."""


def _warn(message: str) -> None:
    """What was left undone must not pass in silence."""
    warnings.warn(message, stacklevel=2)


class Result(result.Result):
    """Made by `Parser.parse`. Iterating over it gives its readings, best first."""

    @property
    def faults(self) -> list["Fault"]:
        """What `proofread` finds in this sentence: the faults of its best reading, with their repairs."""
        from .commands.proofread import faults_of

        return faults_of(self)

    def render(
        self, format: str = "tree", *, top: int | None = 1, plausible: bool = False, layout: Layout | None = None
    ) -> str:
        """A whole document, as `parse --to FORMAT` prints it.

        It has the `top` best readings, which None makes all; or with `plausible`, all the plausible ones.
        """
        view = _view(format, top, layout, plausible)
        (text,) = balanced([(self.sentence, view.render(self, 1, self._grammar))], format)
        return view.opening + text + view.closing

    def explain(self, *arcs: str | Arc, equations: bool = False) -> str:
        """The steps to the best reading; or why it has or lacks each of `arcs`, given as `Arc`s or as "1:k1:4"."""
        from .commands.explain.report import explanation

        return explanation(self, list(map(str, arcs)), equations)

    def ambiguity(self, top: int | None = 100, *, plausible: bool = False) -> "Packed":
        """The arcs that the `top` best readings share, or the plausible ones, and each open group's alternatives."""
        from .commands.ambiguity import Packed

        return Packed(self, top, plausible)

    def _repr_html_(self) -> str:
        from .io.views.html import notebook_frame

        return notebook_frame(self)


class Parser(parser.BaseParser[Result]):
    """Parses with one grammar: a bundled one by name, or a folder. Raises GrammarError.

    A parser and its results belong to one thread at a time.
    """

    _result = Result

    def parse_to_file(
        self,
        text: Text,
        output: str | Path,
        format: str | None = None,
        *,
        top: int | None = 1,
        plausible: bool = False,
        layout: Layout | None = None,
        strict: bool = False,
        timeout: float | None = DEFAULT_TIMEOUT,
        jobs: int = 1,
        scheduler: str | None = None,
        resume: bool = False,
        force: bool = False,
        report: Report = _unheard,
    ) -> dict[str, int]:
        """Parse a corpus of any size in worker processes, or on a Dask scheduler. Gives the count of each status."""
        from .commands.corpus.job import Parsing
        from .commands.corpus.run import run_job, runner_for
        from .io.output import Output, format_of
        from .io.views.render import OUTPUT_FORMATS

        if jobs < 1:
            raise InputError(f"jobs must be at least 1, not {jobs}")
        view = _view(format or format_of(output, OUTPUT_FORMATS) or "conllu", top, layout, plausible)
        job = Parsing(self, view, strict=strict, timeout=timeout or None)
        with Output(Path(output), grammar_files(self._name), resume, force) as sink:
            runner = runner_for(job, jobs, scheduler, report)
            return dict(run_job(job, self._whole(text), runner, sink, lambda sentence, outcome: None).statuses)

    def proofread(
        self, text: Text, *, timeout: float | None = DEFAULT_TIMEOUT, report: Report = _warn
    ) -> Iterator["Fault"]:
        """The faults of a text, in order, as they are found. `report` hears of each sentence that is not checked."""
        results = self.parse_all(self._whole(text, is_split=True), timeout=timeout)
        return (fault for item in _reported(results, "checked", report) for fault in item.faults)

    def doubts(
        self, text: Text, top: int | None = 50, *, timeout: float | None = DEFAULT_TIMEOUT, report: Report = _warn
    ) -> list["Doubt"]:
        """The `top` least sure arcs of a corpus, or with None all of its arcs, the least sure first."""
        from .commands.doubts import doubts

        return doubts(
            _reported(result.sifted(self.parse_all(self._whole(text), timeout=timeout)), "parsed", report), top
        )

    def validate(self, treebank: Treebank, *, surest_first: bool = False) -> Iterator["Verdict"]:
        """For each annotated tree, the rules that it breaks. `surest_first` starts with the likeliest errors."""
        from .commands.validate import least_chance, verdict

        verdicts = (verdict(self, tree, at, surest_first) for at, tree in enumerate(self._trees(treebank), 1))
        return iter(sorted(verdicts, key=least_chance)) if surest_first else verdicts

    def check(
        self, *, against: str | Path | None = None, cross: bool = False, text: Text | None = None
    ) -> list["Finding"]:
        """What is wrong with the grammar's folder, errors first. `text` is for `against` and `cross` to compare on."""
        from .commands.check.run import Check

        if text is not None and not (against or cross):
            raise InputError("`text` gives the sentences for `against` or `cross`; add one of them")
        return Check(self._name, against, cross, None if text is None else lambda _: self._whole(text)).findings()

    def generate(
        self,
        verb: str,
        karakas: Mapping[str, str] | Iterable[str],
        tam: str,
        *,
        negated: bool = False,
        all_orders: bool = False,
    ) -> list["Clause"]:
        """Inflected sentences from fillers such as {"k1": "rAma", "k2": "Pala:pl"}. Raises InputError if none fits."""
        from .commands.generate import generate

        fillers = map("=".join, karakas.items()) if isinstance(karakas, Mapping) else karakas
        return generate(self, verb, [fillers] if isinstance(fillers, str) else fillers, tam, negated, all_orders)

    def choose(
        self,
        text: Text,
        output: str | Path,
        format: Literal["conllu", "conll", "ssf"] | None = None,
        *,
        choices: str | Path | None = None,
        replay: bool = False,
        plausible: bool = True,
        doubtful_first: bool = False,
        timeout: float | None = DEFAULT_TIMEOUT,
        ask: Callable[[str], str] = input,
        tell: Report = print,
    ) -> tuple[int, int]:
        """Settle each tree by questions, or `replay` saved choices. Gives how many sentences have one, of how many."""
        from .commands.choose.annotation import Annotation
        from .io.formats.writing import TREEBANK_FORMATS
        from .io.output import format_of

        _require("format", format, TREEBANK_FORMATS)
        view, saved = (
            _view(format or format_of(output, TREEBANK_FORMATS) or "conllu", 1, None),
            Path(choices) if choices else None,
        )
        annotation = Annotation(self, view, Path(output), saved, timeout, ask, tell, plausible, doubtful_first)
        return annotation.run(self._whole(text), replay)

    def convert(
        self,
        text: Text,
        format: str | None = None,
        *,
        script: str | None = None,
        layout: Layout | None = None,
        report: Report = _warn,
    ) -> Iterator[str]:
        """Each sentence in another format, layout or script, without parsing it. `report` hears of what is lost."""
        from .commands.convert import Converting
        from .io.formats.writing import TREEBANK_FORMATS
        from .text.scripts import SCRIPTS
        from .text.wx import WX

        _require("format", format, ("text", *TREEBANK_FORMATS))
        _require("script", script, [*SCRIPTS, WX])
        _require("layout", layout, ("words", "groups"))
        job, numbered = Converting(self, format, layout, script), enumerate(self._whole(text), 1)
        return balanced(((item, _heard(job.converted(item, at), report).text) for at, item in numbered), format)

    def evaluate(
        self,
        treebank: Treebank,
        *,
        track: Literal["groups", "text"] = "groups",
        top: int = 10,
        pins: bool = False,
        timeout: float | None = DEFAULT_TIMEOUT,
        report: Report = _unheard,
    ) -> dict[str, Any]:
        """Scores against a treebank, as `evaluate --to json` prints them. `report` hears of skipped sentences."""
        from .commands.corpus.job import Tally, batches
        from .commands.evaluate import Evaluating

        _require("track", track, ("groups", "text"))
        job, tally = Evaluating(self, track == "text", top, pins, timeout=timeout), Tally()
        for batch in batches(enumerate(self._trees(treebank), 1)):
            for outcome in job.run(batch):
                tally.add(_heard(outcome, report))
        return job.figures(tally)

    @classmethod
    def learn(
        cls,
        treebanks: str | Path | Iterable[str | Path],
        output: str | Path,
        *,
        extends: str | Path | None = None,
        seed: int = 1,
        epochs: int | None = None,
        texts: str | Path | Iterable[str | Path] = (),
        encoder: str | None = None,
        start: str | Path | None = None,
        networks: int = 2,
        hold_out: bool = False,
        work: str | Path | None = None,
        report: Report = _unheard,
    ) -> Self:
        """Make a grammar folder from treebank files, with the options of `learn`, and give its parser."""
        from .commands.learn.folder import learn_grammar
        from .commands.learn.plan import Plan

        base, (model, stages) = str(extends) if extends else None, (Path(x) if x else None for x in (start, work))
        plan = Plan(
            _paths(treebanks),
            Path(output),
            base,
            seed,
            epochs,
            _paths(texts),
            encoder,
            model,
            networks,
            hold_out,
            stages,
        )
        learn_grammar(plan, report)
        return cls(Path(output))

    def serve(
        self,
        files: str | Path | Iterable[str | Path] = (),
        *,
        choices: str | Path | None = None,
        uploads: str | Path | None = None,
        one_per_line: bool = False,
        timeout: float | None = DEFAULT_TIMEOUT,
        host: str = "127.0.0.1",
        port: int = 8750,
        allowed_hosts: Collection[str] = (),
        browser: bool = True,
        report: Report = print,
    ) -> None:
        """Run the workbench with this grammar, and with `files` to annotate, until it is interrupted."""
        from .serve.server import serve
        from .serve.settings import Settings

        saved, kept = (Path(path) if path else None for path in (choices, uploads))
        names = [allowed_hosts] if isinstance(allowed_hosts, str) else list(allowed_hosts)
        settings = Settings([self._name], _paths(files), saved, kept, one_per_line, timeout, host, port, names)
        serve(settings, browser, report)

    def _whole(self, text: Text, is_split: bool = False) -> Iterator[Sentence]:
        """An open file is read as a command reads it. With `is_split`, an item may hold several sentences."""
        if isinstance(text, io.IOBase):
            name = own if isinstance(own := getattr(text, "name", None), str) else ""
            for sentence in read_sentences(open_lines(text, name or "text"), self._reader):
                sentence.file = name
                yield sentence
            return
        for item in self._split(text):
            is_bare = is_split and item.place is None and (item.origins or not (item.text.strip() or item.error))
            yield from tokens.sentences(item.text, self._reader, True, item.origins) if is_bare else [item]

    def _trees(self, treebank: Treebank) -> Iterator[Sentence]:
        from .io.formats.treebank import read_treebank
        from .parsing.analysis.tags import TagReader

        items = [treebank] if isinstance(treebank, str | PathLike | Sentence) else treebank
        for are_trees, run in groupby(items, lambda item: isinstance(item, Sentence)):
            own: Any = run
            yield from own if are_trees else read_treebank(own, TagReader(self._morphology))


def _reported(results: Iterable[Result], verb: str, report: Report) -> Iterator[Result]:
    from .commands.corpus.job import left_out

    for item in results:
        for message in left_out(item, verb):
            report(message)
        yield item


def _heard(outcome: "Outcome", report: Report) -> "Outcome":
    for message in outcome.messages:
        report(message)
    return outcome


def _require(name: str, value: str | None, allowed: Collection[str]) -> None:
    if value is not None and value not in allowed:
        raise InputError(f"unknown {name} `{value}`; use one of {', '.join(allowed)}")


def _view(format: str, top: int | None, layout: Layout | None, plausible: bool = False) -> "View":
    from .io.views.render import OUTPUT_FORMATS, View

    _require("format", format, OUTPUT_FORMATS)
    _require("layout", layout, ("words", "groups"))
    if top is not None and top < 1:
        raise InputError(f"top must be at least 1, not {top}")
    return View(format, None if plausible else top, layout, plausible=plausible)


def _paths(given: str | Path | Iterable[str | Path]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | Path) else list(map(Path, given))
