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

from paninian_asp import Sentence
from paninian_asp.commands.check import integer_program
from paninian_asp.commands.choose.dialogue import WEIGHED
from paninian_asp.commands.evaluate import raw_text
from paninian_asp.commands.questions import best_question
from paninian_asp.core.pins import ArcPin
from paninian_asp.grammar.statements.sentences import PREFERENCES
from paninian_asp.io.formats.treebank import read_treebank
from paninian_asp.parsing.analysis.grouper import UNBOUNDED
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.graph import ConstraintGraph, constraint_graph
from paninian_asp.text.lines import read_lines

PARSE = [sys.executable, "-m", "paninian_asp", "parse", "--one-per-line", "--to", "json"]
PARTS = ("start", "corpus", "scale", "search", "tail", "solvers", "length", "choose", "serve", "check")


class Usage(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process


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
    def __init__(self, treebank: Path, texts: list[Path], peer: str | None, rounds: int, folder: Path) -> None:
        self.trees, self.peer, self.rounds, self.folder = list(read_treebank(treebank)), peer, rounds, folder
        self.lines = [raw_text(tree) for tree in self.trees if not any(token.is_null for token in tree.tokens)]
        self.corpora = {f"{len(self.lines):,} sentences of {treebank.name}": self.lines}
        for path in texts:  # as many sentences of each, evenly spread, so that starting up weighs the same
            lines = [line.text for line in read_lines(path) if line.text.strip()]
            sample = lines[:: max(1, len(lines) // len(self.lines))][: len(self.lines)]
            self.corpora[f"{len(sample):,} of {path.name}"] = sample

    def file(self, lines: list[str]) -> Path:
        (self.folder / "text").write_text("".join(line + "\n" for line in lines), "utf-8")
        return self.folder / "text"

    def check(self) -> Iterator[str]:
        (extension := self.folder / "extension").mkdir()
        noun = next(entry for entry in Pipeline("hindi-core").grammar.entries if entry.category == "n")
        statements = f"format 1\nextends hindi-core\nwords n gender=m\n    {noun.lemma * 2}\n"
        (extension / "grammar.lex").write_text(statements, "utf-8")
        runs = {"one noun added to hindi-core": [str(extension)], "hindi-core": ["hindi-core"]}
        for name, arguments in (runs | {"hindi-core with its witnesses": ["hindi-core", "--witnesses"]}).items():
            command = [sys.executable, "-m", "paninian_asp", "check", "--grammar", *arguments]
            yield f"{name}: {measured(command, self.file([])).seconds:.1f} s on one core"

    def start(self) -> Iterator[str]:
        sentence = Pipeline("hindi-core").grammar.examples[0].text
        for grammar in ("hindi-core", "hindi"):
            command = [*PARSE[:4], "--grammar", grammar, sentence]
            yield f"one sentence, {grammar}: {median(measured(command, self.file([])).seconds for _ in range(5)):.2f} s"

    def corpus(self) -> Iterator[str]:
        """The runs take turns, and each figure is the median of the rounds."""
        for source, lines in self.corpora.items():
            text = self.file(lines)
            runs = {"one core": (PARSE, 1)} | ({"peer": (shlex.split(self.peer), 1)} if self.peer else {})
            if lines is self.lines:
                runs |= {"--jobs 2": ([*PARSE, "--jobs", "2"], 2), "--plausible": ([*PARSE, "--plausible"], 1)}
            rounds = [
                {name: measured(command, text, cores) for name, (command, cores) in runs.items()}
                for _ in range(self.rounds)
            ]
            seconds = {name: median(usages[name].seconds for usages in rounds) for name in runs}
            for name, own in seconds.items():
                usage = f"{own:.1f} s, {rounds[0][name].megabytes:.0f} MB"
                yield f"{source}, {name}: {usage}; one core takes {seconds['one core'] / own:.2f} times that"

    def tail(self) -> Iterator[str]:
        """Each sentence alone, against the median of those within a fifth of its length."""
        parser = Pipeline()
        for source, lines in self.corpora.items():
            timed = [(len(line.split()), *_timed(parser, line)) for line in lines[:1] + lines[::4]][1:]
            ratios = sorted(
                own / median(other for length, other, _ in timed if abs(length - words) <= words / 5)
                for words, own, _ in timed
            )
            slowest, late = max(own for _, own, _ in timed), sum(status == "timeout" for *_, status in timed)
            yield (
                f"{source}, every fourth: the slowest takes {slowest:.2f} s; at most {ratios[-1]:.1f} times the median "
                f"for the length, and over 5 times for {mean(ratio > 5 for ratio in ratios):.1%}; {late} timed out"
            )

    def scale(self) -> Iterator[str]:
        """The other runs are means of some before and some after the long one, as a machine's speed may drift."""
        runs = [measured(PARSE, self.file(self.lines)) for _ in range(3)]
        text = self.file(self.lines * 10)
        before, tenfold, after = (measured([*PARSE, "--jobs", str(jobs)], text, cores=jobs) for jobs in (2, 1, 2))
        runs += [measured(PARSE, self.file(self.lines)) for _ in range(3)]
        once = Usage(*map(mean, zip(*runs, strict=True)))
        yield f"the corpus once: {once.seconds:.1f} s, {once.megabytes:.0f} MB"
        time, memory = tenfold.seconds / once.seconds, tenfold.megabytes / once.megabytes
        yield f"ten times: {time:.1f} times the time, {memory:.2f} times the memory"
        shared = mean([before.seconds, after.seconds])
        yield f"ten times with --jobs 2: {tenfold.seconds / shared:.2f} times the throughput"

    def search(self) -> Iterator[str]:
        """A count of every verb's frames, which no sentence escapes."""
        search = [*PARSE[:3], "search", "--karaka", "*", "--count-by", "verb,label,vibhakti"]
        for format in ("conllu", "json"):
            stored = self.folder / f"stored.{format}"
            parsing = measured([*PARSE[:-1], format, "--output", str(stored)], self.file(self.lines))
            once = Usage(*map(median, zip(*(measured(search, stored) for _ in range(self.rounds)), strict=True)))
            stored.write_bytes(stored.read_bytes() * 10)
            tenfold = measured(search, stored)
            yield (
                f"{format}: {once.seconds:.1f} s, which is {once.seconds / parsing.seconds:.2f} of parsing; "
                f"ten times the corpus takes {tenfold.seconds / once.seconds:.1f} times that, and "
                f"{tenfold.megabytes / once.megabytes:.2f} times the memory"
            )

    def solvers(self) -> Iterator[str]:
        """Without agreement and written preferences, which the integer program cannot state, both have one task."""
        (self.folder / "grammar.lex").write_text(
            "format 1\nextends hindi\n" + "".join(f"prefer {name} 0\n" for name in PREFERENCES)
        )
        parser = Pipeline(self.folder)
        parser.grammar.agreement.rules.clear()
        for top, sentences in ((10, 30), (100, 10)):
            rows = list(islice(filter(None, (_race(parser, tree, top) for tree in self.trees[::7])), sentences))
            clingo, whole, window = (mean(row[column] for row in rows) for column in range(3))
            yield (
                f"{top} best of {len(rows)} sentences: clingo {1000 * clingo:.0f} ms; integer program "
                f"{whole / clingo:.1f} times that on all candidates, {window / clingo:.1f} on those within reach; "
                f"same costs for {sum(row[3] for row in rows):.0f}"
            )

    def length(self) -> Iterator[str]:
        """Sentences longer than the treebank's are several of its own, joined by a conjunction."""
        parser = Pipeline()
        grammar = parser.grammar
        joiner = next(
            entry.lemma
            for entry in grammar.entries
            if any(grammar.kinds[kind].joins for kind in grammar.kinds_headed_by.get(entry.category, ()))
        )
        for words in (10, 20, 40, 80, 160, 300, 390):
            texts = [line for line in self.lines if 0.9 * words <= len(line.split()) <= 1.1 * words][:20]
            for start in range(0, 5 * 97, 97) if len(texts) < 5 else ():
                parts: list[str] = []
                for line in self.lines[start:]:
                    if len(parser.sentence(f" {joiner} ".join([*parts, line])).tokens) > words:
                        break
                    parts.append(line[:-1])
                texts.append(f" {joiner} ".join(parts))
            timed = [_timed(parser, text) for text in texts]
            late = sum(status == "timeout" for _, status in timed)
            usual = median(seconds for seconds, _ in timed)
            yield f"{words} words: median {usual:.3f} s; {late} of {len(timed)} timed out"

    def choose(self) -> Iterator[str]:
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
        slow = sum(step > 0.3 for step in steps)
        yield f"{len(steps)} steps: median {median(steps):.3f} s, longest {max(steps):.3f} s, {slow} over 0.3 s"

    def serve(self) -> Iterator[str]:
        for action, seconds in warm_seconds(self.lines[:: len(self.lines) // 25 or 1][:25], self.folder).items():
            yield f"{action}, {len(seconds)} times: median {median(seconds):.3f} s, longest {max(seconds):.3f} s"


def _timed(parser: Pipeline, text: str) -> tuple[float, str]:
    start = perf_counter()
    status = parser.parse(text).status
    return perf_counter() - start, status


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
    peer: Annotated[
        str | None, typer.Option(metavar="COMMAND", help="Another parser, which reads sentences from stdin.")
    ] = None,
    text: Annotated[list[Path] | None, typer.Option(exists=True, help="Further text, one sentence a line.")] = None,
    rounds: Annotated[int, typer.Option(min=1, help="How often each corpus is parsed.")] = 3,
) -> None:
    if unknown := set(parts or ()) - set(PARTS):
        raise typer.BadParameter(f"no part is named {min(unknown)}")
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(treebank, text or [], peer, rounds, Path(folder))
        # In this order, as a child process counts as its own the memory that the later parts take here.
        for part in sorted(parts or PARTS, key=PARTS.index):
            for line in getattr(benchmark, part)():
                print(f"{part}: {line}", flush=True)


if __name__ == "__main__":
    typer.run(main)
