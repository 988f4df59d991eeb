"""The reading that a search sees of each sentence: the one that is stored, or else the parser's first."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from paninian_asp.core.errors import InputError
from paninian_asp.core.reading import Reading
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats import results
from paninian_asp.io.formats.treebank import has_arcs, has_labels_of, in_groups
from paninian_asp.parsing.annotated import as_they_stand
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.plausible.probability import chances

Read = tuple[Sentence, Reading] | str  # or why there is none; empty where nothing is lost


def readings(pipeline: Pipeline, sentences: Sequence[Sentence], timeout: float | None) -> Iterator[Read]:
    stored = [_stored(pipeline, sentence) for sentence in sentences]
    trees = [own for own in stored if isinstance(own, Sentence)]
    texts = [sentence for sentence, own in zip(sentences, stored, strict=True) if own is None]
    derived, parsed = iter(as_they_stand(pipeline, trees)), pipeline.parse_all(texts, timeout=timeout)
    for own in stored:
        if own is None:
            yield first_reading(next(parsed))
        elif not isinstance(own, Sentence):
            yield own
        elif isinstance(reading := next(derived), Reading):
            yield own, replace(reading, probabilities=results.probabilities(own))
        else:
            yield own.placed(reading.value)


def _stored(pipeline: Pipeline, sentence: Sentence) -> Read | Sentence | None:
    """A tree whose propositions are still to be worked out, or None for what has to be parsed."""
    if sentence.error:
        return sentence.placed(sentence.error)
    if sentence.is_repeated or sentence.note("reading") not in ("", "1"):
        return ""
    try:
        tree, reading = results.from_record(sentence, pipeline.grammar) if sentence.record else (sentence, None)
        results.probabilities(tree)
    except InputError as error:
        return str(error)
    if reading:
        return (tree, reading) if _is_of(pipeline, reading) else tree.placed(_foreign(pipeline))
    if tree.note("status") and not tree.is_chunked or tree.note("status") in ("no_parse", "error"):
        return tree.placed(f"the stored result has no reading ({tree.note('message') or tree.note('status')})")
    if not has_arcs(tree):
        return None
    tree = results.paninian(tree) if tree.is_chunked else in_groups(tree)
    if fault := tree.tree_fault():
        return tree.placed(fault[2])
    return tree if has_labels_of(tree, pipeline.grammar) else tree.placed(_foreign(pipeline))


def _is_of(pipeline: Pipeline, reading: Reading) -> bool:
    return all(group.kind in pipeline.grammar.kinds for group in reading.groups)


def _foreign(pipeline: Pipeline) -> str:
    advice = "give its own --grammar, or `parse` the file first"
    return f"the tree's labels or groups are not those of the grammar {pipeline.grammar.name}; {advice}"


def first_reading(result: Parse) -> Read:
    """Only a model gives probabilities that are cheap to have and worth trusting."""
    if not (result.best and result.search and result.search.best):
        is_placed = result.message.startswith(str(result.sentence.place or ""))
        return result.message if is_placed else result.sentence.placed(result.message)
    arcs = chances(result.search, [result.search.best]).arcs if result.search.choices.costs else {}
    return result.sentence, replace(result.best, probabilities={arc[0]: own for arc, own in arcs.items()})
