"""What a worker does to search the open file, a batch of sentences at a time."""

from collections.abc import Sequence
from dataclasses import replace

from paninian_asp.commands.corpus.job import Batch, Tally
from paninian_asp.commands.search.job import Searching
from paninian_asp.commands.search.readings import first_reading
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.views.annotate import annotated, with_probabilities
from paninian_asp.io.views.hits import Hit
from paninian_asp.io.views.text import percent
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline

from .phrasing import for_the_page
from .results import Json, Query, result_of


def as_trees(pipeline: Pipeline, queries: Sequence[Query]) -> list[Sentence]:
    """Each with the tree that it stands at, so that the next search need not parse it."""
    bare = [own for own in queries if not (own.pins or own.is_saved)]
    results = pipeline.parse_all([own.sentence for own in bare], timeout=bare[0].timeout if bare else None)
    return [_as_tree(result_of(pipeline, own) if own.pins or own.is_saved else next(results)) for own in queries]


def _as_tree(result: Parse) -> Sentence:
    read = (result.sentence, result.best) if result.best and not result.search else first_reading(result)
    if isinstance(read, str):
        return replace(result.sentence, error=read, place=None)
    return replace(with_probabilities(annotated(*read, result.grammar, [], ud=True), read[1]), record="")


def found(pipeline: Pipeline, options: Json, batch: Batch, tally: Tally, is_last: bool) -> Json:
    job, hits = Searching(pipeline, "text", **options), list[Json]()
    for (number, _), (own, outcome) in zip(batch, job.searched(batch), strict=True):
        tally.add(outcome)
        hits += [_hit(hit, number, job.count_by) for hit in own]
    answer: Json = {"hits": hits, "statuses": tally.statuses, "counts": tally.counts}
    if is_last:
        answer |= {"summary": list(map(for_the_page, job.summary(tally, False))), "frames": job.written_frames}
    return answer


def _hit(hit: Hit, number: int, count_by: Sequence[str]) -> Json:
    return {
        "number": number,
        "words": hit.words,
        "marks": hit.marks,
        "percent": "" if hit.probability is None else percent(hit.probability),
        "values": hit.values(*count_by) if count_by else [],
    }
