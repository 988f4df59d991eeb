"""Making the preference model: what the teacher and the pupil learn from, stage by stage."""

import hashlib
import json
import random
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import numpy as np
import torch

from paninian_asp.core.sentence import Sentence
from paninian_asp.io.output import write_whole
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.ranking.features import WORD_PREFIXES, Featuriser
from paninian_asp.parsing.ranking.layers import Floats
from paninian_asp.parsing.ranking.network import Vocabularies, read_network, save_network
from paninian_asp.parsing.ranking.subwords import Subwords

from .batches import FeatureBatcher, SubwordBatcher, feature_counts, vocabularies_of
from .everyday import everyday_trees
from .examples import Example, Views, plain_example
from .lessons import PupilLessons, TeacherLessons
from .plan import Plan, Report
from .slips import Slips
from .speakers import speaker_lines
from .torch_network import Network
from .train import Course, train
from .trees import Tree

# Unless told otherwise, training sees about this many of the treebanks' words in all.
_WORDS_IN_TRAINING, _FEWEST_EPOCHS, _MOST_EPOCHS = 2_500_000, 12, 120
_WORDS_IN_TUNING, _FEWEST_TUNING_EPOCHS, _MOST_TUNING_EPOCHS = 700_000, 2, 12
_WORDS_A_TUNING_STEP, _TUNING_WARM_UP = 500, 0.06
_EVERYDAY_MADE = 0.7  # sentences for each of the treebanks' trees
_FEWEST_WORDS, _MOST_WORDS = 2, 40  # in a sentence of plain text that is worth parsing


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
        self._tuning_epochs = min(
            self._epochs, _MOST_TUNING_EPOCHS, max(_FEWEST_TUNING_EPOCHS, _WORDS_IN_TUNING // words)
        )
        self._least = 2 if len(self._gold) > 100 else 1  # times that a feature must be seen
        self._inputs = (*plan.treebanks, plan.hold_out, plan.extends, plan.seed, plan.encoder, *plan.texts)

    def _views(self, trees: Sequence[Tree]) -> list[Views]:
        return [Views(tree, self._featuriser, self._grammar) for tree in trees]

    def teacher(self, text: Sequence[Sentence]) -> Path:
        """Fine-tunes the encoder on the treebanks. One that is kept for proofreading also sees slips in the text."""
        from .encoder import Pretrained
        from .export import save_teacher
        from .torch_teacher import Teacher

        plan = self._plan
        stage = _stage_file(self._work, "teacher", *self._inputs, self._tuning_epochs, plan.keep_teacher)
        if not (path := stage.with_suffix(".npz")).exists():
            assert plan.encoder
            plain = [plain_example(sentence.forms, self._featuriser) for sentence in _worth_parsing(text)]
            slips = Slips((view.tree for view in self._gold), self._featuriser)
            lessons = TeacherLessons(self._treebanks, plain * plan.keep_teacher, slips)
            gold = [view.as_text(view.order(None)) for view in self._gold]
            words = sorted({word for example in (*gold, *plain) for word in example.words} - {""})
            reader, splitting = Pretrained(plan.encoder).trimmed(words)
            names = _kept(stage, vocabularies_of(lessons(random.Random(plan.seed)), ()))
            batcher = SubwordBatcher(names, Subwords(splitting))
            schedule = self._tuning_epochs, plan.seed, _WORDS_A_TUNING_STEP, _TUNING_WARM_UP
            course = Course("training the teacher", lessons, partial(Teacher, reader, names), batcher, *schedule)
            (weights,) = train(course, [stage.with_suffix(".pt")])
            save_teacher(path, Teacher(reader, names), weights, names, splitting)
        return path

    def taught_trees(self, text: Sequence[Sentence], teacher: Path, grammar: Callable[[], Path]) -> list[Tree]:
        """`grammar` gives the folder of the induced grammar, ranked by the teacher."""
        from .teacher import parse_text, recorded_trees, sentences_parsed

        text, record = _worth_parsing(text), _stage_file(self._work, "trees.jsonl", *self._inputs, teacher)
        if sentences_parsed(record) < len(text):
            parse_text(grammar(), text, record)
        trees = list(recorded_trees(record, self._grammar))
        self._report(f"the grammar licenses the teacher's tree for {len(trees):,} of {len(text):,} sentences")
        return trees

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
        spellings = self._spellings(examples) if plan.encoder else {}
        # With the encoder's embedding to go by, one sight of a word is enough, and a written lemma needs none.
        features |= {name for name in counts if name.startswith(WORD_PREFIXES) and _named(name) in spellings}
        features |= {f"lemma {self._grammar.key(entry.lemma)}" for entry in self._grammar.entries if plan.encoder}
        stage = _stage_file(self._work, "pupil", *self._inputs, plan.start, self._epochs)
        lessons = PupilLessons(self._treebanks, text, everyday, Slips((view.tree for view in every), self._featuriser))
        names = _kept(stage, vocabularies_of([*examples, *lessons(random.Random(plan.seed))], features))
        meanings = (
            _meanings(plan.encoder, names.features, spellings, stage.with_suffix(".npy")) if plan.encoder else None
        )
        network = partial(_pupil, names, meanings, counts, plan.start)
        course = Course("training", lessons, network, FeatureBatcher(names, counts), self._epochs, plan.seed)
        save_network(path, names, train(course, self._checkpoints(stage)))

    def _spellings(self, examples: list[Example]) -> dict[str, str]:
        """The commonest spelling of each key."""
        seen = Counter(entry.lemma for entry in self._grammar.entries)
        seen.update(word for example in examples for word in example.words if word)
        return {self._grammar.key(word): word for word, _ in reversed(seen.most_common())}


def _worth_parsing(text: Sequence[Sentence]) -> list[Sentence]:
    text = [sentence for sentence in text if _FEWEST_WORDS <= len(sentence.tokens) <= _MOST_WORDS]
    return [sentence for sentence in text if not any(token.is_null for token in sentence.tokens)]


def _pupil(
    names: Vocabularies, meanings: Floats | None, counts: Counter[str], start: Path | None, member: int
) -> Network:
    network = Network(names, meanings)
    with torch.no_grad():
        # A word that training never shows is known by its meaning alone.
        network.embedding.weight[[counts[name] < 2 for name in names.features]] = 0
    if start:
        theirs, members = read_network(start)
        network.adopt(members[member % len(members)], theirs, names)
    return network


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
