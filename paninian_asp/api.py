"""The public classes: the parser and its results, with a call for each command.

A command's code is imported when it is first called, so that parsing does not wait for it.
"""

import warnings
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NoReturn, Self

from .core.errors import InputError, PaninianError, no_text
from .core.reading import Arc, Question, Reading
from .core.sentence import Sentence
from .grammar.loader import DEFAULT_GRAMMAR
from .io.formats import given
from .io.formats.given import Files, Text, Treebank
from .io.formats.ssf_document import balanced
from .parsing.parse import Parse, Status, sifted
from .parsing.pipeline import DEFAULT_TIMEOUT, Pipeline

if TYPE_CHECKING:
    from .commands.ambiguity import Packed
    from .commands.check.findings import Finding
    from .commands.clause import Clause
    from .commands.doubts import Doubt
    from .commands.forms import Inflection
    from .commands.proofread.fault import Fault
    from .commands.validate import Verdict
    from .io.views.hits import Hit

Layout = Literal["words", "groups"]
Paths = str | Path | Iterable[str | Path]
Report = Callable[[str], None]


def _unheard(message: str) -> None:
    """Where progress and remarks go unless the caller asks for them."""


def _warn(message: str) -> None:
    """What was left undone must not pass in silence."""
    warnings.warn(message, stacklevel=2)


class Result:
    """Made by `Parser.parse`. Iterating over it gives its readings, best first, as they are found."""

    def __init__(self, parse: Parse) -> None:
        self._inner, self.sentence = parse, parse.sentence

    @property
    def text(self) -> str:
        return self._inner.text

    @property
    def words(self) -> list[str]:
        """The words as typed; the first has id 1."""
        return self._inner.words

    @property
    def status(self) -> Status:
        return self._inner.status

    @property
    def message(self) -> str:
        """The cause of an error, of a timeout, or of there being no reading."""
        return self._inner.message

    @property
    def proved(self) -> bool:
        """Whether it is proved that no reading is better than the first, or that there is none."""
        return self._inner.proved

    @property
    def complete(self) -> bool:
        """True only when no reading exists beyond those that have been asked for."""
        return self._inner.complete

    @property
    def best(self) -> Reading | None:
        return self._inner.best

    @property
    def readings(self) -> Iterator[Reading]:
        return self._inner.readings

    def __iter__(self) -> Iterator[Reading]:
        return self.readings

    def top(self, number: int | None) -> list[Reading]:
        """The best `number` readings; with None, all that are found in time, in an order that is proved."""
        return self._inner.top(number)

    def count(self, most: int = 1000) -> tuple[int, bool]:
        """How many readings there are, counting up to `most`, and whether that is all of them."""
        return self._inner.count(most)

    def plausible(self) -> list[Reading]:
        """The readings that a speaker could mean, best first, with their probabilities and differences."""
        return self._inner.plausible()

    def questions(self) -> list[Question]:
        """The sentence's independent ambiguities."""
        return self._inner.questions()

    @property
    def is_cut(self) -> bool:
        """Whether `plausible` leaves some out: those that answer several questions otherwise than the first does."""
        return self._inner.is_cut

    @property
    def faults(self) -> list["Fault"]:
        """What `proofread` finds in this sentence, with the repairs."""
        from .commands.proofread.find import faults_of

        return faults_of(self._inner)

    def to_dict(self, top: int | None = 1, *, plausible: bool = False) -> dict[str, Any]:
        """The sentence as `--to json` prints it: its `top` readings, or else its plausible ones."""
        return self._inner.to_dict(top, plausible=plausible)

    def render(
        self, format: str = "tree", *, top: int | None = 1, plausible: bool = False, layout: Layout | None = None
    ) -> str:
        """A whole document, as `parse --to FORMAT` prints it.

        It has the `top` best readings, which None makes all; or with `plausible`, all the plausible ones.
        A single `tree` is the first plausible reading.
        """
        from .io.views.render import View

        view = View(format, None if plausible else top, layout, plausible=plausible)
        return view.document([(self.sentence, view.render(self._inner, 1))])

    def program(self, *, relaxed: bool = False, ranked: bool = False) -> str:
        """The logic program whose answer sets are the readings, for plain clingo."""
        return self._inner.program(relaxed=relaxed, ranked=ranked)

    def explain(self, *arcs: str | Arc, equations: bool = False) -> str:
        """The steps to the best reading; or why it has or lacks each of `arcs`, given as `Arc`s or as "1:k1:4"."""
        from .commands.explain.report import explanation

        return explanation(self._inner, list(map(str, arcs)), equations)

    def ambiguity(self, top: int | None = 100, *, plausible: bool = False) -> "Packed":
        """The arcs that the `top` best readings share, or the plausible ones, and each open group's alternatives."""
        from .commands.ambiguity import Packed

        return Packed(self, top, plausible, self._inner)

    def _repr_html_(self) -> str:
        from .io.views.html import notebook_frame

        return notebook_frame(self._inner)

    def __repr__(self) -> str:
        return f"<Result {self.status}: {self.text}>"

    def __reduce__(self) -> NoReturn:
        raise PaninianError("a Result holds a live search, and cannot be pickled; its readings and `to_dict()` can")


class Parser:
    """Parses with one grammar: a bundled one by name, or a folder. Raises GrammarError.

    A parser and its results belong to one thread at a time.
    """

    def __init__(self, grammar: str | Path = DEFAULT_GRAMMAR) -> None:
        self._inner = Pipeline(grammar)

    def sentences(self, text: str, *, one_per_line: bool = False, reflow: bool | None = None) -> Iterator[Sentence]:
        """Split running text into sentences. Unless `reflow` is given, lines that look wrapped are joined."""
        return given.split(text, self._inner.reader, one_per_line, reflow)

    def read(
        self,
        path: Files,
        format: str | None = None,
        *,
        one_per_line: bool = False,
        reflow: bool | None = None,
        column: str | int | None = None,
    ) -> Iterator[Sentence]:
        """Stream the sentences of files and folders, whose format is detected unless given."""
        return given.read(
            path, self._inner.reader, format, one_per_line, reflow, None if column is None else str(column)
        )

    def parse(
        self,
        sentence: str | Sentence,
        *,
        strict: bool = False,
        pin: Iterable[str] = (),
        forbid: Iterable[str] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
    ) -> Result:
        """Parse one sentence. `pin` and `forbid` take arcs such as "1:k1:4"; a bad one raises InputError."""
        return Result(self._inner.parse(sentence, strict=strict, pin=pin, forbid=forbid, timeout=timeout))

    def parse_all(
        self,
        sentences: Text,
        *,
        strict: bool = False,
        pin: Iterable[str] = (),
        forbid: Iterable[str] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
    ) -> Iterator[Result]:
        """Parse many sentences, in order. With a learned grammar this is faster than one by one."""
        items = given.items(sentences, self._inner.reader)
        yield from map(Result, self._inner.parse_all(items, strict=strict, pin=pin, forbid=forbid, timeout=timeout))

    def run(
        self,
        command: str,
        text: Text | Treebank,
        output: str | Path | None = None,
        format: str | None = None,
        *,
        jobs: int = 1,
        scheduler: str | None = None,
        resume: bool = False,
        force: bool = False,
        progress: bool = False,
        report: Report = _unheard,
        **options: Any,
    ) -> int:
        """Run a command over a corpus, as the command line does, and give its exit status."""
        from .commands.corpus.run import Run
        from .commands.jobs import job_for

        path = None if output is None else Path(output)
        job, corpus = job_for(self._inner, command, text, path, format, options)
        tally = Run(path, jobs, scheduler, resume, force, report, progress)(job, corpus)
        for line in job.summary(tally, is_typed=not corpus.files):
            report(line)
        return job.exit_status(tally)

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
        from .commands.corpus.run import Run
        from .commands.parse import Parsing
        from .io.output import format_of

        if jobs < 1:
            raise InputError(f"jobs must be at least 1, not {jobs}")
        format, top = format or format_of(output, Parsing.formats) or "conllu", None if plausible else top
        job = Parsing(self._inner, format, top, layout, plausible=plausible, strict=strict, timeout=timeout)
        run = Run(Path(output), jobs, scheduler, resume, force, report)
        return dict(run(job, given.whole(text, self._inner.reader)).statuses)

    def proofread(
        self,
        text: Text,
        *,
        doubts: bool = False,
        ignore: Iterable[str] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
        report: Report = _warn,
    ) -> Iterator["Fault"]:
        """The faults of a text, in order, as they are found. `report` hears of each sentence that is not checked.

        With `doubts`, those that only the grammar or only the model sees come too. `ignore` lists words and rules.
        """
        from .commands.corpus.job import reported
        from .commands.proofread.find import faults_of
        from .commands.proofread.ignoring import ignored

        spared = ignored(ignore, self._inner.grammar)
        results = self._inner.parse_all(given.running(text, self._inner.reader), timeout=timeout)
        return (fault for item in reported(results, "checked", report) for fault in faults_of(item, doubts, spared))

    def fix(
        self,
        text: Files,
        output: str | Path | None = None,
        format: str | None = None,
        *,
        diff: str | Path | None = None,
        one_per_line: bool = False,
        reflow: bool | None = None,
        column: str | int | None = None,
        jobs: int = 0,
        scheduler: str | None = None,
        force: bool = False,
        progress: bool = False,
        report: Report = _unheard,
        **options: Any,
    ) -> int:
        """Write a document with its sure repairs to `output`, or their `diff`, where "-" is stdout.

        `format` is the input's, and `options` are those of `proofread`, whose exit status it gives.
        """
        from .commands.corpus.run import Run
        from .commands.fix import Fixing
        from .commands.jobs import job_for

        if output is None and diff is None:
            raise InputError("give `output` for the mended document, or `diff` for its repairs")
        reading = {"format": format, "one_per_line": one_per_line, "reflow": reflow}
        reading["column"] = None if column is None else str(column)
        job, _ = job_for(self._inner, "proofread", [], None, "json", options)
        fixing = Fixing(job, Run(None, jobs, scheduler, False, force, report, progress), reading)
        mended, changes = (None if path is None else Path(path) for path in (output, diff))
        return fixing(given.Streams(given.as_files(text)), mended, changes)

    def doubts(
        self, text: Text, top: int | None = 50, *, timeout: float | None = DEFAULT_TIMEOUT, report: Report = _warn
    ) -> list["Doubt"]:
        """The `top` least sure arcs of a corpus, or with None all of its arcs, the least sure first."""
        from .commands.corpus.job import reported
        from .commands.doubts import doubts

        results = self._inner.parse_all(given.whole(text, self._inner.reader), timeout=timeout)
        return doubts(reported(sifted(results), "parsed", report), top)

    def search(
        self,
        text: Text | Sentence,
        *,
        verb: str | Iterable[str] = (),
        karaka: str | Iterable[str] = (),
        without: str | Iterable[str] = (),
        order: str | Iterable[str] = (),
        rule: str | Path | None = None,
        min_probability: float = 0,
        timeout: float | None = DEFAULT_TIMEOUT,
        report: Report = _warn,
    ) -> Iterator["Hit"]:
        """The propositions that answer the query, in order. `report` hears of sentences left out, and of typos."""
        from .commands.search.job import Searching

        query: dict[str, Any] = {"verb": verb, "karaka": karaka, "without": without, "order": order, "rule": rule}
        job = Searching(self._inner, "json", **query, min_probability=min_probability, timeout=timeout)
        return job.hits(given.whole([text] if isinstance(text, Sentence) else text, self._inner.reader), report)

    def validate(self, treebank: Treebank, *, surest_first: bool = False) -> Iterator["Verdict"]:
        """For each annotated tree, the rules that it breaks. `surest_first` starts with the likeliest errors."""
        from .commands.validate import verdicts

        return verdicts(self._inner, given.trees(treebank, self._inner.reader), surest_first)

    def check(
        self,
        *,
        against: str | Path | None = None,
        cross: bool = False,
        text: Text | None = None,
        witnesses: bool = False,
        jobs: int = 1,
    ) -> list["Finding"]:
        """What is wrong with the grammar's folder, errors first. `text` is for `against` and `cross` to compare on."""
        name = self._inner.name
        return self.check_grammar(name, against=against, cross=cross, text=text, witnesses=witnesses, jobs=jobs)

    @staticmethod
    def check_grammar(
        grammar: str | Path,
        *,
        against: str | Path | None = None,
        cross: bool = False,
        text: Text | None = None,
        witnesses: bool = False,
        output: str | Path | None = None,
        jobs: int = 1,
        progress: bool = False,
        report: Report = _unheard,
    ) -> list["Finding"]:
        """As `check`, for a grammar that may not even load. `report` hears what was checked.

        `output` is a file to which the witnesses are written as examples.
        """
        from .commands.check.run import Check
        from .commands.check.tasks import Tasks

        if text is not None and not (against or cross):
            raise InputError("`text` or --input gives the sentences for `against` or `cross`; add one of them")
        if jobs < 1:
            raise InputError(f"jobs must be at least 1, not {jobs}")
        path = None if output is None else Path(output)
        return Check(
            grammar, against, cross, text, report, witnesses or bool(path), path, Tasks(jobs, progress)
        ).findings()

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
        return generate(self._inner, verb, [fillers] if isinstance(fillers, str) else fillers, tam, negated, all_orders)

    def forms(self, word: str) -> list["Inflection"]:
        """The table of each written word that has this lemma or form. Raises InputError if there is none."""
        from .commands.forms import inflections

        if not isinstance(word, str):
            raise InputError(no_text(word))
        return inflections(self._inner.morphology, word.strip())

    def choose(
        self,
        text: Text,
        output: str | Path | None,
        format: str | None = None,
        *,
        choices: str | Path | None = None,
        replay: bool = False,
        plausible: bool = True,
        doubtful_first: bool = False,
        timeout: float | None = DEFAULT_TIMEOUT,
        ask: Callable[[str], str] = input,
        tell: Report = print,
        report: Report | None = None,
    ) -> tuple[int, int]:
        """Settle each tree by questions, or `replay` saved choices. Gives how many sentences have one, of how many.

        What is held against a saved tree goes to `report`, or else to `tell`.
        """
        from .commands.choose.annotation import Annotation

        trees, saved = (Path(path) if path else None for path in (output, choices))
        voices = ask, tell, report or tell
        annotation = Annotation(self._inner, format, trees, saved, timeout, *voices, plausible, doubtful_first)
        return annotation.run(given.whole(text, self._inner.reader), replay)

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

        job = Converting(self._inner, format or "", layout, script)
        outcomes = job.heard(given.whole(text, self._inner.reader), report)
        return balanced(((sentence, outcome.text) for sentence, outcome in outcomes), format)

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
        from .commands.corpus.job import Tally
        from .commands.evaluate import Evaluating

        job, tally = Evaluating(self._inner, "json", track, top, pins, timeout=timeout), Tally()
        for _, outcome in job.heard(given.trees(treebank, self._inner.reader), report):
            tally.add(outcome)
        return job.figures(tally)

    @classmethod
    def learn(
        cls,
        treebanks: Paths,
        output: str | Path,
        *,
        extends: str | Path | None = None,
        seed: int = 1,
        epochs: int | None = None,
        texts: Paths = (),
        encoder: str | None = None,
        start: str | Path | None = None,
        networks: int = 2,
        hold_out: bool = False,
        work: str | Path | None = None,
        keep_teacher: bool = False,
        report: Report = _unheard,
    ) -> Self:
        """Make a grammar folder from treebank files, with the options of `learn`, and give its parser."""
        from .commands.learn.folder import learn_grammar
        from .commands.learn.plan import Plan

        base, (model, stages) = str(extends) if extends else None, (Path(x) if x else None for x in (start, work))
        training = seed, epochs, _paths(texts), encoder, model, networks, hold_out, stages, keep_teacher
        learn_grammar(Plan(_paths(treebanks), Path(output), base, *training), report)
        return cls(Path(output))

    def serve(
        self,
        files: Paths = (),
        *,
        choices: str | Path | None = None,
        uploads: str | Path | None = None,
        one_per_line: bool = False,
        timeout: float | None = DEFAULT_TIMEOUT,
        host: str = "127.0.0.1",
        port: int = 8750,
        allowed_hosts: Collection[str] = (),
        allowed_origins: Collection[str] = (),
        browser: bool = True,
        report: Report = print,
    ) -> None:
        """Run the workbench with this grammar, and with `files` to annotate, until it is interrupted."""
        from .serve.server import serve
        from .serve.settings import Settings

        saved, kept = (Path(path) if path else None for path in (choices, uploads))
        allowed = ([names] if isinstance(names, str) else list(names) for names in (allowed_hosts, allowed_origins))
        settings = Settings([self._inner.name], _paths(files), saved, kept, one_per_line, timeout, host, port, *allowed)
        serve(settings, browser, report)


def _paths(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | Path) else list(map(Path, paths))
