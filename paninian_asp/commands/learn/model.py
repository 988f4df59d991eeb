"""Making the preference model: what the teacher and the pupil learn from, stage by stage."""

import hashlib
import json
import random
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

import numpy as np

from paninian_asp.core.sentence import Sentence
from paninian_asp.io.output import write_whole
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.ranking.features import WORD_PREFIXES, Featuriser
from paninian_asp.parsing.ranking.layers import Floats
from paninian_asp.parsing.ranking.network import Vocabularies, save_network

from .batches import feature_counts, vocabularies_of
from .everyday import everyday_trees
from .examples import Example, Views
from .plan import Plan, Report
from .slips import Slips
from .speakers import speaker_lines
from .teacher import parse_text, recorded_trees, sentences_parsed
from .torch_network import PROJECTION
from .train import Course, train
from .trees import Tree

# Unless told otherwise, training sees about this many of the treebanks' words in all.
_WORDS_IN_TRAINING, _FEWEST_EPOCHS, _MOST_EPOCHS = 2_500_000, 12, 120
_MOST_REPEATS = 3  # of a small treebank in one epoch
# For each of the treebanks' trees: everyday sentences made, those in one epoch, and the teacher's trees in one.
_EVERYDAY_MADE, _EVERYDAY_AN_EPOCH, _TEXT_AN_EPOCH = 0.7, 0.33, 0.7
_REORDERED, _WITH_SLIP, _EVERYDAY_WITH_SLIP = 0.3, 0.12, 0.2
_AS_TEXT, _AS_HEADS = 0.62, 0.07
_FEWEST_WORDS, _MOST_WORDS = 2, 40  # in a sentence of plain text that is worth parsing
# Encoding is the dearest stage, so of a larger treebank the teacher sees an even sample.
_MOST_WORDS_TAUGHT = 160_000

_Item = TypeVar("_Item")


@dataclass
class _TeacherLessons:
    examples: list[list[Example]]  # by treebank

    def __call__(self, rng: random.Random) -> list[Example]:
        return _balanced(self.examples)


@dataclass
class _PupilLessons:
    treebanks: list[list[Views]]
    text: list[Views]
    everyday: list[Views]
    slips: Slips
    featuriser: Featuriser

    def __call__(self, rng: random.Random) -> list[Example]:
        examples = []
        for view in _balanced(self.treebanks):
            if (draw := rng.random()) < _AS_TEXT:
                examples.append(self._as_text(view, rng, _REORDERED, _WITH_SLIP))
            else:
                order = view.order(rng if rng.random() < _REORDERED else None)
                examples.append(view.as_tagged(order, heads_only=draw > 1 - _AS_HEADS))
        trees = sum(map(len, self.treebanks))
        for views, share, reordered, with_slip in (
            (self.text, _TEXT_AN_EPOCH, _REORDERED / 2, _WITH_SLIP),
            (self.everyday, _EVERYDAY_AN_EPOCH, _REORDERED / 3, _EVERYDAY_WITH_SLIP),
        ):
            drawn = rng.sample(views, min(len(views), int(share * trees)))
            examples += [self._as_text(view, rng, reordered, with_slip) for view in drawn]
        return examples

    def _as_text(self, view: Views, rng: random.Random, reordered: float, with_slip: float) -> Example:
        order = view.order(rng if rng.random() < reordered else None)
        if rng.random() < with_slip and (slip := self.slips.draw(view.tree, rng)):
            return view.with_slip(order, slip.word, list(map(self.featuriser.of_key, slip.keys)))
        return view.as_text(order)


def _balanced(treebanks: Sequence[list[_Item]]) -> list[_Item]:
    """A small treebank is repeated, or its kind of text would be drowned."""
    largest = max(map(len, treebanks))
    return [item for own in treebanks if own for item in own * min(_MOST_REPEATS, int((largest / len(own)) ** 0.5))]


def _sample(treebank: list[Views]) -> list[Views]:
    return treebank[:: 1 + sum(len(view.tree.words) for view in treebank) // _MOST_WORDS_TAUGHT]


class ModelMaker:
    """`morphology` is the written lexicon. Each stage's files in `work` are named after the plan."""

    def __init__(
        self, plan: Plan, treebanks: list[list[Tree]], morphology: Morphology, work: Path, report: Report
    ) -> None:
        self._plan, self._work, self._report = plan, work, report
        self._featuriser, self._grammar = Featuriser(morphology), morphology.grammar
        self._treebanks = [self._views(trees) for trees in treebanks]
        self._gold = [view for views in self._treebanks for view in views]
        words = sum(len(view.tree.words) for view in self._gold)
        self._epochs = plan.epochs or max(_FEWEST_EPOCHS, min(_MOST_EPOCHS, _WORDS_IN_TRAINING // words))
        self._least = 2 if len(self._gold) > 100 else 1  # times that a feature must be seen
        self._inputs = (*plan.treebanks, plan.hold_out, plan.extends, plan.seed, plan.start, plan.encoder)

    def _views(self, trees: Sequence[Tree]) -> list[Views]:
        return [Views(tree, self._featuriser, self._grammar) for tree in trees]

    def taught_trees(self, text: Sequence[Sentence], with_model: Callable[[Path], Path]) -> list[Tree]:
        """`with_model` gives the folder of the induced grammar, ranked by the model that it is given."""
        from .encoder import spelt, word_vectors

        plan, grammar = self._plan, self._grammar
        text = [sentence for sentence in text if _FEWEST_WORDS <= len(sentence.tokens) <= _MOST_WORDS]
        text = [sentence for sentence in text if not any(token.is_null for token in sentence.tokens)]
        epochs = self._epochs // 2 + 1  # a teacher learns sooner than a pupil
        record = _stage_file(self._work, "trees.jsonl", *self._inputs, epochs, plan.networks, *plan.texts)
        if sentences_parsed(record) < len(text):
            assert plan.encoder
            samples = list(map(_sample, self._treebanks))
            trees = [view.tree for views in samples for view in views]
            spellings = [spelt(tree.sentence, [word.key for word in tree.words]) for tree in trees]
            spellings += [spelt(item, grammar.keys(item.forms)) for item in text]
            vectors = iter(word_vectors(plan.encoder, spellings, self._work / "vectors.sqlite"))
            examples = [
                [view.as_text(view.order(None))._replace(vectors=next(vectors)) for view in views] for views in samples
            ]
            model, projections = self._teacher(examples, epochs)
            parse_text(with_model(model), projections, list(zip(text, vectors, strict=True)), record)
        trees = list(recorded_trees(record, grammar))
        self._report(f"the grammar licenses the teacher's tree for {len(trees):,} of {len(text):,} sentences")
        return trees

    def _teacher(self, examples: list[list[Example]], epochs: int) -> tuple[Path, Floats]:
        every = [view.as_text(view.order(None)) for view in self._gold]
        counts = feature_counts(every)
        stage = _stage_file(self._work, "teacher", *self._inputs, epochs)
        features = [name for name, count in counts.items() if count >= self._least]
        vocabularies = _kept(stage, vocabularies_of(every, features))
        vectors = next(example.vectors for own in examples for example in own)
        assert vectors is not None
        course = Course(
            "training the teacher", _TeacherLessons(examples), vocabularies, counts, epochs, self._plan.seed
        )
        course = replace(course, start=self._plan.start, vector_size=vectors.shape[1])
        members = train(course, self._checkpoints(stage))
        projections = np.stack([weights.pop(PROJECTION) for weights in members])
        save_network(stage.with_suffix(".npz"), vocabularies, members)
        return stage.with_suffix(".npz"), projections

    def _checkpoints(self, stage: Path) -> list[Path]:
        return [stage.with_suffix(f".{member}.pt") for member in range(self._plan.networks)]

    def train_pupil(self, taught: list[Tree], path: Path) -> None:
        plan = self._plan
        number = int(_EVERYDAY_MADE * len(self._gold))
        made = everyday_trees(Pipeline(plan.extends), number, plan.seed) if plan.extends else []
        made += speaker_lines([view.tree for view in self._gold], taught, self._grammar, plan.seed)
        everyday = self._views(made)
        text = self._views(taught)
        every = [*self._gold, *text, *everyday]
        examples = [view.as_text(view.order(None)) for view in every]
        counts = feature_counts(view.as_tagged(view.order(None)) for view in self._gold) | feature_counts(examples)
        features = {name for name, count in counts.items() if count >= self._least}
        spellings = self._spellings(every) if plan.encoder else {}
        # With the encoder's embedding to go by, one sight of a word is enough, and a written lemma needs none.
        features |= {name for name in counts if name.startswith(WORD_PREFIXES) and _named(name) in spellings}
        features |= {f"lemma {self._grammar.key(entry.lemma)}" for entry in self._grammar.entries if plan.encoder}
        stage = _stage_file(self._work, "pupil", *self._inputs, self._epochs, *plan.texts)
        vocabularies = _kept(stage, vocabularies_of(examples, features))
        slips = Slips((view.tree for view in every), self._grammar)
        lessons = _PupilLessons(self._treebanks, text, everyday, slips, self._featuriser)
        course = Course("training", lessons, vocabularies, counts, self._epochs, plan.seed, plan.start)
        if plan.encoder:
            course.meanings = _meanings(plan.encoder, vocabularies.features, spellings, stage.with_suffix(".npy"))
        save_network(path, vocabularies, train(course, self._checkpoints(stage)))

    def _spellings(self, views: list[Views]) -> dict[str, str]:
        """The commonest spelling of each key."""
        from .encoder import spelt

        seen = Counter((self._grammar.key(entry.lemma), entry.lemma) for entry in self._grammar.entries)
        for view in views:
            tree = view.tree
            keys = [word.key for word in tree.words]
            shown = [key for key, token in zip(keys, tree.sentence.tokens, strict=True) if not token.is_null]
            seen.update(zip(shown, spelt(tree.sentence, keys), strict=True))
        return dict(pair for pair, _ in reversed(seen.most_common()))


def _named(feature: str) -> str:
    return feature.partition(" ")[2]


def _stage_file(work: Path, name: str, *inputs: object) -> Path:
    """Named after the stage's inputs, files by their content, so that other inputs never find it."""
    digest = hashlib.sha256()
    for item in inputs:
        digest.update(item.read_bytes() if isinstance(item, Path) and item.is_file() else repr(item).encode())
    return work / f"{digest.hexdigest()[:12]}-{name}"


def _kept(stage: Path, vocabularies: Vocabularies) -> Vocabularies:
    """A network that is resumed keeps the vocabularies that it began with, though the lexicon has changed."""
    path = stage.with_suffix(".json")
    if not path.exists():
        write_whole(path, json.dumps(vocabularies))
    return Vocabularies(*json.loads(path.read_text()))


def _meanings(encoder: str, features: list[str], spellings: dict[str, str], path: Path) -> Floats:
    from .encoder import word_meanings

    if not path.exists():
        words = [spellings.get(_named(name), "") if name.startswith(WORD_PREFIXES) else "" for name in features]
        with path.with_suffix(".part").open("wb") as file:
            np.save(file, word_meanings(encoder, words))
        path.with_suffix(".part").replace(path)
    meanings: Floats = np.load(path)
    return meanings
