"""The teacher's trees for plain text, which the parser finds with the fine-tuned encoder as its model."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import cast

from tqdm import tqdm

from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.model import Features, Grammar
from paninian_asp.parsing.analysis.groups import GIVEN, Grouping
from paninian_asp.parsing.analysis.morphology import Analysis
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.ranking.costs import Ranker
from paninian_asp.parsing.ranking.encoder import Encoder
from paninian_asp.parsing.ranking.features import Bag, Featuriser
from paninian_asp.parsing.ranking.network import Encoded, Network
from paninian_asp.parsing.ranking.subwords import spelt

from .trees import Tree, found_tree

_SECONDS = 2.0  # a sentence that takes longer is seldom parsed right


class _Teacher(Encoder):
    """It stands in for a preference network, and so is given features. It reads each word as the text spells it."""

    def __init__(self, path: Path, text: Sequence[Sentence], featuriser: Featuriser) -> None:
        super().__init__(path)
        key = featuriser.morphology.grammar.key
        forms = Counter(form for sentence in text for form in sentence.forms)
        self._spellings = {
            featuriser.of_key(key(form))[0]: spelt(form, key(form)) for form, _ in forms.most_common()[::-1]
        }

    def encode(self, sentences: Sequence[list[Bag]]) -> list[Encoded]:
        words = ([self._spellings.get(bag[0]) or bag[0].partition(" ")[2] for bag in own[1:-1]] for own in sentences)
        return [self.scored(self.states(own, [])) for own in words]

    def encode_blends(self, words: list[list[tuple[Bag, float]]]) -> Encoded:
        return self.encode([[max(own, key=lambda item: item[1])[0] for own in words]])[0]


def taught_by(grammar: Path, text: Sequence[Sentence]) -> Pipeline:
    """`grammar` has the teacher as its model."""
    pipeline = Pipeline(grammar)
    assert pipeline.grammar.model
    teacher = _Teacher(pipeline.grammar.model, text, Featuriser(pipeline.morphology))
    pipeline.ranker = Ranker(pipeline.morphology, cast(Network, teacher))
    return pipeline


def parse_text(grammar: Path, text: Sequence[Sentence], record: Path) -> None:
    """The record gets a line for each sentence that it still lacks."""
    lines = _whole_lines(record)
    record.write_text("".join(lines), "utf-8")
    results = taught_by(grammar, text).parse_all(text[len(lines) :], timeout=_SECONDS)
    with record.open("a", encoding="utf-8") as file:
        for result in tqdm(results, "parsing the text", len(text), initial=len(lines), unit="sentence", mininterval=1):
            print(json.dumps(_packed(result), ensure_ascii=False), file=file)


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
