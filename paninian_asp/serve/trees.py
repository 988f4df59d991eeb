"""What a worker does with a file's trees: it reads, judges, accepts, reopens and writes them."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from paninian_asp.commands.choose.accepted import Accepted
from paninian_asp.commands.choose.editing import holding, telling
from paninian_asp.commands.choose.saved import read_tree
from paninian_asp.commands.validate import violations
from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import ArcPin, Pin
from paninian_asp.core.reading import Reading
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats import given, results
from paninian_asp.io.formats.treebank import has_arcs, has_labels_of, in_groups
from paninian_asp.io.formats.writing import TREEBANK_FORMATS, converted
from paninian_asp.io.views.render import View
from paninian_asp.parsing.pipeline import Pipeline

from .results import Query, own_tree, parsed, reading_at, result_of, saved_tree
from .settings import MOST_FILE_SENTENCES
from .tasks import at_most

_UNSETTLED = "# settled = no"  # an exported tree that is only the parser's


def read(pipeline: Pipeline, path: Path, one_per_line: bool) -> list[Sentence]:
    sentences = (own for own in given.read(path, pipeline.reader, None, one_per_line) if not own.is_repeated)
    # An upload's path is not the user's own.
    unnamed = (replace(_with_own_arcs(pipeline, own), file="") for own in sentences)
    return at_most(unnamed, MOST_FILE_SENTENCES, "the file", "split it")


def _with_own_arcs(pipeline: Pipeline, sentence: Sentence) -> Sentence:
    """Without its arcs, if nobody settled them or if they are of another scheme."""
    tree = results.as_tree(sentence, pipeline.grammar)
    if has_arcs(tree) and _UNSETTLED not in tree.comments and has_labels_of(in_groups(tree), pipeline.grammar):
        return tree
    tokens = [replace(own, head=None, label="") for own in sentence.tokens]
    return replace(sentence, tokens=tokens, comments=[own for own in sentence.comments if own != _UNSETTLED])


def findings(pipeline: Pipeline, trees: Sequence[Sentence]) -> list[int]:
    """How many `validate` has of each."""
    return list(map(len, violations(pipeline, trees)))


def accepted(pipeline: Pipeline, query: Query, tree: Sequence[str], rank: int) -> Accepted:
    """The reading that the page showed with these arcs. Two may have the same, and then the `rank` tells."""
    result = result_of(pipeline, query)
    arcs, readings = read_tree(tree, len(result.words)), result.plausible()
    for reading in [*readings[rank : rank + 1], *readings]:
        if reading.arcs == arcs:
            return Accepted.of(reading, pipeline.grammar)
    best = parsed(pipeline, query.under(list(map(Pin.read, tree)))).best
    if best is None or best.arcs != arcs:
        raise InputError("Not accepted: no reading has just these arcs.")
    return Accepted.of(best, pipeline.grammar)


def reopened(pipeline: Pipeline, query: Query) -> Sequence[Pin]:
    """Pins under which the settled tree is still the first reading, as far as the grammar can make it."""
    tree = reading_at(result_of(pipeline, query), 0)
    pins = [*(pin for pin in query.pins if not isinstance(pin, ArcPin)), *holding(tree, pipeline.grammar)]
    if not (first := parsed(pipeline, query.under(pins)).plausible()):
        return query.pins
    closer = list(dict.fromkeys([*pins, *telling(tree, first[0])]))
    return closer if parsed(pipeline, query.under(closer)).best else pins


def render(pipeline: Pipeline, query: Query, view: View, number: int) -> tuple[str, list[str]]:
    """The sentence in an output format, and what the user should know of it."""
    sentence, remarks = query.sentence, list[str]()
    assert isinstance(sentence, Sentence)
    if query.is_saved:
        saved = saved_tree(pipeline, query)
        own, remarks = query.under(()), saved.remarks(number)
        if not (own.is_settled and _is_same(own_tree(pipeline, in_groups(sentence)).reading, saved.tree.reading)):
            return saved.render(view, number), remarks
        query, remarks = own, []
    if query.annotation and view.format in TREEBANK_FORMATS:
        return converted(sentence, view.format, number, None, None), remarks
    if query.annotation and not query.is_settled:
        remarks = [f"Sentence {number} has the parser's tree, as the file's own arcs are no tree."]
    if not query.is_settled and view.format in ("conllu", "ud"):
        query = query._replace(sentence=replace(sentence, comments=[*sentence.comments, _UNSETTLED]))
    result = result_of(pipeline, query)
    return view.render(result, number), remarks if result.best else [
        f"Sentence {number} has no tree: {result.message}."
    ]


def _is_same(one: Reading, other: Reading) -> bool:
    return (one.arcs, {arc[:3] for arc in one.shared}) == (other.arcs, {arc[:3] for arc in other.shared})
