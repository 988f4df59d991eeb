"""The sources' other two solvers, run beside clingo on the groups of each sentence's best reading."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from paninian_asp.core.errors import Place
from paninian_asp.core.reading import Arc
from paninian_asp.core.sentence import Sentence, spaced
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.graph import constraint_graph
from paninian_asp.parsing.solve.search import Search
from paninian_asp.parsing.solve.window import Window
from paninian_asp.text.spelling import shape

from . import integer_program, matching
from .findings import Finding

# The integer program takes a solve for each parse, so a graph with more is cut down to its best readings' arcs.
_MOST_PARSES = 60


class CrossCheck:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self._tally: Counter[str] = Counter()

    def __str__(self) -> str:
        tally = self._tally
        return (
            f"Of {tally['sentences']} sentences, the integer program gives clingo's parses for {tally['same']} "
            f"and does not apply to {tally['no equations']}; matching agrees on {tally['matched']} "
            f"and does not apply to {tally['no equations'] + tally['no matching']}."
        )

    def findings(self, sentences: Iterable[Sentence]) -> Iterator[Finding]:
        for sentence in sentences:
            self._tally["sentences"] += 1
            for kind, message in self._compare(self._pipeline.parse(_without_stop(sentence))):
                remedy = "this is a fault of paninian-asp; please report it" * (kind == "solvers_differ")
                yield Finding(kind, sentence.place or Place("text"), f"{sentence.text} {message}", remedy)

    def _compare(self, result: Parse) -> Iterator[tuple[str, str]]:
        if not (search := result.search) or not search.first():
            self._tally["no equations"] += 1
            yield "no_reduction", f"has no groups to compare solvers on: {result.message}"
            return
        for window in _windows(result, search):
            if len(parses := clingo_parses(window, search, _MOST_PARSES + 1)) <= _MOST_PARSES:
                break
        graph = constraint_graph(window, search, Clock(None))
        if graph.beyond:
            self._tally["no equations"] += 1
            yield "no_reduction", f"has {graph.beyond[0]}, which neither the integer program nor matching can state"
            return
        others = set(islice(integer_program.parses(graph), _MOST_PARSES + 1))
        if others == parses:
            self._tally["same"] += 1
        else:
            yield (
                "solvers_differ",
                f"has {len(parses)} parses by clingo and {len(others)} by the integer program, not the same ones",
            )
        if obstacle := matching.obstacle(graph):
            self._tally["no matching"] += 1
            yield "no_reduction", f"has {obstacle}, which matching cannot rule on"
        elif (found := matching.match(graph)) in parses or (found is None and not parses):
            self._tally["matched"] += 1
        else:
            yield (
                "solvers_differ",
                f"has {len(parses)} parses by clingo, and {'another' if found else 'none'} by matching",
            )


def clingo_parses(window: Window, search: Search, most: int) -> set[frozenset[Arc]]:
    solver, _ = search.program.ground([window._replace(most_faults=0, has_agreement=False)], Clock(None), ranked=False)
    return {frozenset(Arc(*arc) for arc in answer.atoms["arc"]) for answer in solver.within(None, most)}


def _windows(result: Parse, search: Search) -> Iterator[Window]:
    assert search.best
    window = search.best.window.only(search.best.chosen())
    yield window
    for top in (5, 1):
        arcs = sorted({arc for reading in result.top(top) for arc in reading.arcs})
        yield window._replace(arcs=[(*arc, 0) for arc in arcs]).only(window.candidates)


def _without_stop(sentence: Sentence) -> Sentence:
    """The sources' graphs have no punctuation, and its row would keep matching from applying."""
    tokens = sentence.tokens
    if len(tokens) < 2 or sentence.is_chunked or shape(tokens[-1].form) != "punctuation":
        return sentence
    return replace(sentence, tokens=tokens[:-1], text=spaced(tokens[:-1]))
