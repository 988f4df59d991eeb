"""Speed and memory, side by side in one run. docs/figures.md has the method and the results."""

import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from statistics import mean, median
from time import perf_counter, process_time
from typing import Annotated, NamedTuple

os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")

import typer
from benchmark_serve import warm_seconds
from corpora import lines, raw_lines
from tables import Row, markdown

from paninian_asp import Sentence
from paninian_asp.commands.check import integer_program
from paninian_asp.commands.choose.dialogue import WEIGHED
from paninian_asp.commands.questions import best_question
from paninian_asp.core.pins import ArcPin
from paninian_asp.grammar.statements.sentences import PREFERENCES
from paninian_asp.io.formats.treebank import read_treebank
from paninian_asp.parsing.analysis.grouper import UNBOUNDED
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.graph import ConstraintGraph, constraint_graph

PARSE = [sys.executable, "-m", "paninian_asp", "parse", "--one-per-line", "--to", "json"]
PARTS = ("start", "corpus", "scale", "search", "tail", "solvers", "length", "choose", "serve", "check")
Peer = Annotated[str | None, typer.Option(metavar="COMMAND", help="Another parser, which reads sentences from stdin.")]


class Usage(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process


class Timed(NamedTuple):
    words: int
    seconds: float
    proved: bool
    is_late: bool


def measured(command: Sequence[str], text: Path, cores: int = 1) -> Usage:
    def confine() -> None:
        if sys.platform == "linux":
            os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:cores])

    start = perf_counter()
    with text.open("rb") as source:
        quiet = subprocess.DEVNULL
        process = subprocess.Popen(command, stdin=source, stdout=quiet, stderr=quiet, preexec_fn=confine)
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"failed: {shlex.join(command)}")
    return Usage(perf_counter() - start, usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10)))


class Benchmark:
    """Each part gives the rows of a table."""

    def __init__(self, treebank: Path, texts: list[Path], peer: str | None, rounds: int, folder: Path) -> None:
        self.trees, self.peer, self.rounds, self.folder = list(read_treebank(treebank)), peer, rounds, folder
        self.lines = raw_lines(treebank)
        self.corpora = {_name(treebank): self.lines}
        for path in texts:  # as many sentences of each, evenly spread, so that starting up weighs the same
            own = lines(path)
            self.corpora[_name(path)] = own[:: max(1, len(own) // len(self.lines))][: len(self.lines)]

    def file(self, texts: list[str]) -> Path:
        (self.folder / "text").write_text("".join(line + "\n" for line in texts), "utf-8")
        return self.folder / "text"

    def check(self) -> Iterator[Row]:
        (extension := self.folder / "extension").mkdir()
        noun = next(entry for entry in Pipeline("hindi-core").grammar.entries if entry.category == "n")
        statements = f"format 1\nextends hindi-core\nwords n gender=m\n    {noun.lemma * 2}\n"
        (extension / "grammar.lex").write_text(statements, "utf-8")
        runs = {"One noun added to `hindi-core`": [str(extension)], "`hindi-core`": ["hindi-core"]}
        yield "`check`", "On one core"
        for name, arguments in (runs | {"`hindi-core` with `--witnesses`": ["hindi-core", "--witnesses"]}).items():
            command = [sys.executable, "-m", "paninian_asp", "check", "--grammar", *arguments]
            yield name, f"{measured(command, self.file([])).seconds:.1f} s"

    def start(self) -> Iterator[Row]:
        sentence = Pipeline("hindi-core").grammar.examples[0].text
        yield "One sentence from the command line", "Median of five"
        for command, grammar in (("parse", "hindi-core"), ("parse", "hindi"), ("proofread", "hindi")):
            runs = (measured([*PARSE[:3], command, "--grammar", grammar, sentence], self.file([])) for _ in range(5))
            yield f"`{command}` with `{grammar}`", f"{median(run.seconds for run in runs):.1f} s"

    def corpus(self) -> Iterator[Row]:
        """The runs take turns, and each figure is the median of the rounds."""
        yield "Text", "Sentences", "Run", "Time", "As a multiple of one core's", "Memory"
        for source, own in self.corpora.items():
            text = self.file(own)
            runs = {"One core": (PARSE, 1)} | ({"The peer": (shlex.split(self.peer), 1)} if self.peer else {})
            if own is self.lines:
                runs |= {"`--jobs 2`": ([*PARSE, "--jobs", "2"], 2), "`--plausible`": ([*PARSE, "--plausible"], 1)}
            rounds = [
                {name: measured(command, text, cores) for name, (command, cores) in runs.items()}
                for _ in range(self.rounds)
            ]
            seconds = {name: median(usages[name].seconds for usages in rounds) for name in runs}
            for name, time in seconds.items():
                usage = f"{time:.1f} s", f"{time / seconds['One core']:.2f}", f"{rounds[0][name].megabytes:.0f} MB"
                yield source, f"{len(own):,}", name, *usage

    def tail(self) -> Iterator[Row]:
        """Each sentence alone, against the median of those within a fifth of its length."""
        parser = Pipeline()
        headings = "The slowest", "The most, in medians", "Over five medians", "Not proved best", "Timed out"
        yield "Every fourth sentence", *headings
        for source, texts in self.corpora.items():
            timed = [_timed(parser, line) for line in texts[:1] + texts[::4]][1:]
            ratios = [
                own.seconds / median(other.seconds for other in timed if abs(other.words - own.words) <= own.words / 5)
                for own in timed
            ]
            yield (
                source,
                f"{max(own.seconds for own in timed):.2f} s",
                f"{max(ratios):.1f}",
                f"{mean(ratio > 5 for ratio in ratios):.1%}",
                f"{mean(not own.proved for own in timed):.0%}",
                str(sum(own.is_late for own in timed)),
            )

    def scale(self) -> Iterator[Row]:
        """The other runs are means of some before and some after the long one, as a machine's speed may drift."""
        runs = [measured(PARSE, self.file(self.lines)) for _ in range(3)]
        text = self.file(self.lines * 10)
        before, tenfold, after = (measured([*PARSE, "--jobs", str(jobs)], text, cores=jobs) for jobs in (2, 1, 2))
        runs += [measured(PARSE, self.file(self.lines)) for _ in range(3)]
        once = Usage(*map(mean, zip(*runs, strict=True)))
        shared = mean([before.seconds, after.seconds])
        yield "The corpus", "Time", "Memory"
        yield "Once", f"{once.seconds:.1f} s", f"{once.megabytes:.0f} MB"
        yield "Ten times", *_multiples(tenfold, once)
        yield "Ten times, with `--jobs 2`", f"{tenfold.seconds / shared:.2f} times the throughput", ""

    def search(self) -> Iterator[Row]:
        """A count of every verb's frames, which no sentence escapes."""
        search = [*PARSE[:3], "search", "--karaka", "*", "--count-by", "verb,label,vibhakti"]
        yield "Stored as", "Time", "As a share of parsing", "Ten times the corpus: time", "Memory"
        for format in ("conllu", "json"):
            stored = self.folder / f"stored.{format}"
            parsing = measured([*PARSE[:-1], format, "--output", str(stored)], self.file(self.lines))
            once = Usage(*map(median, zip(*(measured(search, stored) for _ in range(self.rounds)), strict=True)))
            stored.write_bytes(stored.read_bytes() * 10)
            tenfold = _multiples(measured(search, stored), once)
            yield f"`{format}`", f"{once.seconds:.1f} s", f"{once.seconds / parsing.seconds:.2f}", *tenfold

    def solvers(self) -> Iterator[Row]:
        """Without agreement and written preferences, which the integer program cannot state, both have one task."""
        (self.folder / "grammar.lex").write_text(
            "format 1\nextends hindi\n" + "".join(f"prefer {name} 0\n" for name in PREFERENCES)
        )
        parser = Pipeline(self.folder)
        parser.grammar.agreement.rules.clear()
        yield "Mean", "clingo", "Integer program, on all candidates", "On those within reach", "Same costs"
        for top, sentences in ((10, 30), (100, 10)):
            rows = list(islice(filter(None, (_race(parser, tree, top) for tree in self.trees[::7])), sentences))
            clingo, whole, window = (mean(row[column] for row in rows) for column in range(3))
            times = f"{1000 * clingo:.0f} ms", f"{whole / clingo:.1f} times that", f"{window / clingo:.1f} times"
            yield f"The {top} best", *times, f"{sum(row[3] for row in rows):.0f} of {len(rows)}"

    def length(self) -> Iterator[Row]:
        """Sentences longer than the treebank's are several of its own, joined by a conjunction."""
        parser = Pipeline()
        grammar = parser.grammar
        joiner = next(
            entry.lemma
            for entry in grammar.entries
            if any(grammar.kinds[kind].joins for kind in grammar.kinds_headed_by.get(entry.category, ()))
        )
        yield "Words", "Median time to a tree", "Timed out"
        for words in (10, 20, 40, 80, 160, 300, 390):
            texts = [line for line in self.lines if 0.9 * words <= len(line.split()) <= 1.1 * words][:20]
            for fifth in range(5) if len(texts) < 5 else ():
                parts: list[str] = []
                for line in self.lines[fifth * len(self.lines) // 5 :]:
                    if len(parser.sentence(f" {joiner} ".join([*parts, line])).tokens) > words:
                        break
                    parts.append(line[:-1])
                texts.append(f" {joiner} ".join(parts))
            timed = [_timed(parser, text) for text in texts]
            late = f"{sum(own.is_late for own in timed)} of {len(timed)}"
            yield str(words), f"{median(own.seconds for own in timed):.2f} s", late

    def choose(self) -> Iterator[Row]:
        """Up to three answers for each sentence of 20 groups, given as its gold tree has them."""
        parser, steps = Pipeline(), []
        for tree in (tree for tree in self.trees if len(tree.chunks()) == 20):
            result = parser.parse(tree)
            for _ in range(3):
                if isinstance(pin := best_question(result.top(WEIGHED)), ArcPin):
                    start, is_wrong = perf_counter(), tree.group_arcs()[pin.word] != (pin.head, pin.label)
                    result = result.repinned([*result.pins, replace(pin, forbidden=is_wrong)], strict=False)
                    result.top(WEIGHED)
                    steps.append(perf_counter() - start)
        yield from _waits({"A step of `choose`": steps})

    def serve(self) -> Iterator[Row]:
        yield from _waits(warm_seconds(self.lines[:: len(self.lines) // 25 or 1][:25], self.folder))


def _name(path: Path) -> str:
    return f"`{path.name.partition('.')[0]}`"


def _multiples(usage: Usage, base: Usage) -> Row:
    return tuple(f"{own / other:.1f} times" for own, other in zip(usage, base, strict=True))


def _waits(actions: dict[str, list[float]]) -> Iterator[Row]:
    yield "Action", "Times", "Median", "Longest"
    for action, seconds in filter(lambda item: item[1], actions.items()):
        yield action, str(len(seconds)), f"{median(seconds):.2f} s", f"{max(seconds):.2f} s"


def _timed(parser: Pipeline, text: str) -> Timed:
    start = perf_counter()
    status = (result := parser.parse(text)).status
    return Timed(len(text.split()), perf_counter() - start, result.proved, status == "timeout")


def _race(parser: Pipeline, tree: Sentence, top: int) -> tuple[float, float, float, float] | None:
    """Clingo's time includes rendering facts and grounding; the integer program is handed its candidates."""
    result = parser.parse(tree, strict=True)
    start = process_time()
    costs = [reading.cost for reading in result.top(top)]
    seconds = process_time() - start
    if len(costs) < top or not ((search := result.search) and search.best):
        return None
    windows = (search.choices.window(reach, 0).only(search.best.chosen()) for reach in (UNBOUNDED, costs[-1]))
    whole, last = (constraint_graph(window, search, Clock(None)) for window in windows)
    if set(whole.beyond) - {"a relative or paused clause"} or last.beyond:
        return None
    (on_whole, _), (on_last, others) = _enumerated(whole, top), _enumerated(last, top)
    return seconds, on_whole, on_last, others == costs


def _enumerated(graph: ConstraintGraph, top: int) -> tuple[float, list[int]]:
    start = process_time()
    costs = [sum(graph.arcs[arc] for arc in parse) for parse in islice(integer_program.parses(graph), top)]
    return process_time() - start, costs


def main(
    treebank: Annotated[
        Path, typer.Argument(exists=True, help="A Hindi treebank that the model has not learned from.")
    ],
    parts: Annotated[list[str] | None, typer.Argument(help=f"Any of {', '.join(PARTS)}; all, unless given.")] = None,
    peer: Peer = None,
    text: Annotated[list[Path] | None, typer.Option(exists=True, help="Further text, one sentence a line.")] = None,
    rounds: Annotated[int, typer.Option(min=1, help="How often each corpus is parsed.")] = 3,
) -> None:
    if unknown := set(parts or ()) - set(PARTS):
        raise typer.BadParameter(f"no part is named {min(unknown)}")
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(treebank, text or [], peer, rounds, Path(folder))
        # In this order, as a child process counts as its own the memory that the later parts take here.
        for part in sorted(parts or PARTS, key=PARTS.index):
            print(f"{part}\n{markdown(list(getattr(benchmark, part)()))}", flush=True)


if __name__ == "__main__":
    typer.run(main)
