"""The public classes: the parser and its results, with a call for each command.

A command's code is imported when it is first called, so that parsing does not wait for it.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, Self

from . import parser, result
from .errors import InputError
from .formats.reading import INPUT_FORMATS, read_sentences
from .formats.source import read_lines, text_lines
from .formats.ssf_document import balanced
from .grammar.loader import bundled_grammars, find_folder
from .parser import DEFAULT_TIMEOUT
from .reading import Arc
from .sentence import Sentence

if TYPE_CHECKING:
    from .ambiguity import Packed
    from .check.findings import Finding
    from .doubts import Doubt
    from .generate import Clause
    from .proofread import Fault
    from .validate import Verdict
    from .views.render import View

Layout = Literal["words", "groups"]
Text = str | Iterable[str | Sentence]  # running text, or its sentences
Treebank = str | Path | Sentence | Iterable[Sentence]  # a file, or annotated sentences
Report = Callable[[str], None]


def _unheard(message: str) -> None:
    """Where progress and remarks go unless the caller asks for them."""


class Result(result.Result):
    """Made by `Parser.parse`. Iterating over it gives its readings, best first."""

    @property
    def faults(self) -> list["Fault"]:
        """What `proofread` finds in this sentence: the faults of its best reading, with their repairs."""
        from .proofread import faults_of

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
        from .explain.report import explanation

        return explanation(self, list(map(str, arcs)), equations)

    def ambiguity(self, top: int | None = 100, *, plausible: bool = False) -> "Packed":
        """The arcs that the `top` best readings share, or the plausible ones, and each open group's alternatives."""
        from .ambiguity import Packed

        return Packed(self, top, plausible)

    def _repr_html_(self) -> str:
        from .views.html import notebook_frame

        return notebook_frame(self)


class Parser(parser.BaseParser[Result]):
    """Parses with one grammar: a bundled one by name, or a folder. Raises GrammarError.

    A parser and its results belong to one thread at a time.
    """

    _result = Result

    def sentences(self, text: str, *, one_per_line: bool = False, reflow: bool = False) -> Iterator[Sentence]:
        """Split running text into sentences. `reflow` joins hard-wrapped lines."""
        return read_sentences(text_lines(text, "text"), self._reader, "text", one_per_line, reflow)

    def read(
        self, path: str | Path, format: str | None = None, *, one_per_line: bool = False, reflow: bool = False
    ) -> Iterator[Sentence]:
        """Stream the sentences of a text or treebank file, whose format is detected unless given."""
        return read_sentences(read_lines(path), self._reader, format, one_per_line, reflow)

    def parse_to_file(
        self,
        text: Text,
        output: str | Path,
        format: str = "conllu",
        *,
        top: int | None = 1,
        plausible: bool = False,
        layout: Layout | None = None,
        strict: bool = False,
        timeout: float | None = DEFAULT_TIMEOUT,
        jobs: int = 1,
        scheduler: str | None = None,
        resume: bool = False,
        report: Report = _unheard,
    ) -> dict[str, int]:
        """Parse a corpus of any size in worker processes, or on a Dask scheduler. Gives the count of each status."""
        from .corpus.job import Job
        from .corpus.output import Output
        from .corpus.pool import Pool
        from .corpus.run import Runner, run_job

        if jobs < 1:
            raise InputError(f"jobs must be at least 1, not {jobs}")
        job = Job(self._name, _view(format, top, layout, plausible), strict, timeout=timeout)
        runner: Runner = Pool(job, jobs, report).run
        if scheduler:
            from .corpus.cluster import run_on_cluster

            runner = partial(run_on_cluster, job, address=scheduler, report=report)
        with Output(Path(output), resume) as sink:
            return dict(run_job(job, self._split(text), runner, sink, lambda outcome: None).statuses)

    def proofread(self, text: Text, *, timeout: float | None = DEFAULT_TIMEOUT) -> Iterator["Fault"]:
        """The faults of a text, in order, as they are found. A sentence that gets no reading at all has none."""
        return (fault for item in self.parse_all(text, timeout=timeout) for fault in item.faults)

    def doubts(self, text: Text, top: int | None = 50, *, timeout: float | None = DEFAULT_TIMEOUT) -> list["Doubt"]:
        """The `top` least sure arcs of a corpus, or with None all of its arcs, the least sure first."""
        from .doubts import doubts

        return doubts(self.parse_all(text, timeout=timeout), top)

    def validate(self, treebank: Treebank, *, surest_first: bool = False) -> Iterator["Verdict"]:
        """For each annotated tree, the rules that it breaks. `surest_first` starts with the likeliest errors."""
        from .validate import Validation

        return Validation(self).verdicts(self._trees(treebank), surest_first)

    def check(
        self, *, against: str | Path | None = None, cross: bool = False, text: Text | None = None
    ) -> list["Finding"]:
        """What is wrong with the grammar's folder, errors first. `text` is for `against` and `cross` to compare on."""
        from .check.run import Check

        if text is not None and not (against or cross):
            raise InputError("`text` gives the sentences for `against` or `cross`; add one of them")
        return Check(self._name, against, cross, None if text is None else lambda _: self._split(text)).findings()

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
        from .generate import generate

        fillers = map("=".join, karakas.items()) if isinstance(karakas, Mapping) else karakas
        return generate(self, verb, [fillers] if isinstance(fillers, str) else fillers, tam, negated, all_orders)

    def choose(
        self,
        text: Text,
        output: str | Path,
        format: Literal["conllu", "conll", "ssf"] = "conllu",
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
        from .choose.annotation import Annotation
        from .choose.saved import SavedChoices
        from .formats.writing import TREEBANK_FORMATS

        _require("format", format, TREEBANK_FORMATS)
        output, choices = Path(output), Path(choices or f"{output}.choices.json")
        if not choices.exists() and (replay or output.exists()):
            raise InputError(f"there is no {choices} to {'replay' if replay else f'resume {output} from'}")
        view, saved = _view(format, 1, None), SavedChoices(choices)
        annotation = Annotation(self, view, output, saved, timeout, ask, tell, plausible, doubtful_first)
        return annotation.run(self._split(text), replay)

    def convert(
        self, text: Text, format: str | None = None, *, script: str | None = None, layout: Layout | None = None
    ) -> Iterator[str]:
        """Each sentence in another format, layout or script, without parsing it."""
        from .formats.writing import converted
        from .text.scripts import SCRIPTS
        from .text.wx import WX

        _require("format", format, INPUT_FORMATS)
        _require("script", script, [*SCRIPTS, WX])
        _require("layout", layout, ("words", "groups"))
        numbered = enumerate(self._split(text), 1)
        texts = ((item, converted(item, format or item.format, number, layout, script)) for number, item in numbered)
        return balanced(texts, format)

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
        from .evaluate import Evaluation

        _require("track", track, ("groups", "text"))
        evaluation = Evaluation(self, track == "text", top, pins, timeout)
        evaluation.run(evaluation.usable(self._trees(treebank), report))
        return evaluation.figures()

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
        from .learn.folder import learn_grammar
        from .learn.plan import Plan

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

    @property
    def _name(self) -> str:
        """What another process loads this grammar by."""
        name, folder = self._grammar.name, self._grammar.folders[-1]
        return name if name in bundled_grammars() and find_folder(name) == folder else str(folder)

    def _split(self, text: Text) -> Iterator[Sentence]:
        return self.sentences(text) if isinstance(text, str) else map(self._sentence, text)

    def _trees(self, treebank: Treebank) -> Iterable[Sentence]:
        from .analysis.tags import TagReader
        from .treebank import read_treebank

        if isinstance(treebank, str | Path):
            return read_treebank(treebank, TagReader(self._morphology))
        return [treebank] if isinstance(treebank, Sentence) else treebank


def _require(name: str, value: str | None, allowed: Collection[str]) -> None:
    if value is not None and value not in allowed:
        raise InputError(f"unknown {name} `{value}`; use one of {', '.join(allowed)}")


def _view(format: str, top: int | None, layout: Layout | None, plausible: bool = False) -> "View":
    from .views.render import OUTPUT_FORMATS, View

    _require("format", format, OUTPUT_FORMATS)
    _require("layout", layout, ("words", "groups"))
    if top is not None and top < 1:
        raise InputError(f"top must be at least 1, not {top}")
    return View(format, None if plausible else top, layout, plausible=plausible)


def _paths(given: str | Path | Iterable[str | Path]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | Path) else list(map(Path, given))
