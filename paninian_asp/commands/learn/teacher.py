"""The teacher's trees for plain text. It is a network like the pupil, which also sees the encoder's vectors."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from tqdm import tqdm

from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.model import Features, Grammar
from paninian_asp.parsing.analysis.groups import GIVEN, Grouping
from paninian_asp.parsing.analysis.morphology import Analysis
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import BATCH, Pipeline
from paninian_asp.parsing.ranking.features import Bag
from paninian_asp.parsing.ranking.layers import Floats
from paninian_asp.parsing.ranking.network import Network

from .examples import Vectors
from .trees import Tree, found_tree

_SECONDS = 2.0  # a sentence that takes longer is seldom parsed right


class _Teacher(Network):
    """The vectors, projected, are added to what the features give."""

    def __init__(self, path: Path) -> None:
        self.shifts: dict[tuple[Bag, ...], Floats] = {}
        super().__init__(path)

    def embedded(self, sentence: list[Bag]) -> list[Floats]:
        words = super().embedded(sentence)
        if (shifts := self.shifts.get(tuple(sentence))) is not None:
            words[1:-1] = (word + shift for word, shift in zip(words[1:-1], shifts, strict=True))
        return words


def parse_text(grammar: Path, projections: Floats, text: Sequence[tuple[Sentence, Vectors]], record: Path) -> None:
    """`grammar` has the teacher as its model, with a projection for each of its networks.

    The record gets a line for each sentence that it still lacks.
    """
    lines = _whole_lines(record)
    record.write_text("".join(lines), "utf-8")
    pipeline = Pipeline(grammar)
    ranker = pipeline.ranker
    assert ranker and pipeline.grammar.model
    teacher = ranker.network = _Teacher(pipeline.grammar.model)
    with (
        record.open("a", encoding="utf-8") as file,
        tqdm(desc="parsing the text", total=len(text), initial=len(lines), unit="sentence", mininterval=1) as progress,
    ):
        for start in range(len(lines), len(text), BATCH):
            batch = text[start : start + BATCH]
            teacher.shifts = {
                tuple(ranker.featuriser.of_text([word.key for word in given.words])): np.tensordot(
                    vectors, projections, (1, 2)
                ).astype(np.float32)
                for sentence, vectors in batch
                if not isinstance(given := pipeline.given(sentence), str)
            }
            for result in pipeline.parse_all([sentence for sentence, _ in batch], timeout=_SECONDS):
                print(json.dumps(_packed(result), ensure_ascii=False), file=file)
            progress.update(len(batch))


def _whole_lines(record: Path) -> list[str]:
    """A run that was killed may have left half a line."""
    lines = record.read_bytes().split(b"\n")[:-1] if record.exists() else []
    return [line.decode() + "\n" for line in lines]


def sentences_parsed(record: Path) -> int:
    return len(_whole_lines(record))


def _packed(result: Parse) -> list[object] | None:
    """The best tree, unless it has a fault."""
    if result.status != "ok" or not result.search or not result.search.best:
        return None
    tree = found_tree(result.search.best, result.search.choices)
    groups = [
        [
            (group.words, group.head, group.kind, group.morphemes),
            [(item.lemma, item.category, item.features.suffix) for item in group.analyses],
            tree.arcs[group.head][1:],
        ]
        for group in tree.groups.values()
    ]
    return [tree.sentence.forms, [word.key for word in tree.words], groups]


def recorded_trees(record: Path, grammar: Grammar) -> Iterator[Tree]:
    """Those that the grammar licensed, and whose names it still has."""
    for forms, keys, packed in filter(None, map(json.loads, _whole_lines(record))):
        groups, arcs = [], []
        for (words, head, kind, morphemes), uses, (parent, label) in packed:
            analyses = tuple(Analysis(lemma, category, Features(suffix)) for lemma, category, suffix in uses)
            groups.append(Grouping(tuple(words), head, kind, analyses, tuple(morphemes), GIVEN))
            arcs.append((head, parent, label))
        categories = {item.category for group in groups for item in group.analyses}
        if categories <= grammar.categories.keys() and all(group.kind in grammar.kinds for group in groups):
            yield Tree(Sentence(list(map(Token, forms))), [Word(key, ()) for key in keys], groups, arcs, grammar.kinds)
