"""Making a grammar folder from treebanks, step by step."""

import os
import shutil
import tempfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from ..analysis.frames import FrameBuilder
from ..analysis.morphology import Morphology
from ..errors import InputError, PaninianError, missing_extra
from ..grammar.loader import MANIFEST, bundled_grammars, find_folder, load_grammar
from ..grammar.source import FORMAT_VERSION, escape
from ..parser import Parser
from ..ranking.features import Featuriser
from ..sentence import Sentence
from ..treebank import read_treebank
from .everyday import everyday_trees
from .examples import Views
from .frames import FrameLearner, tams
from .tagset import tagset
from .trees import Tree, gold_tree
from .words import frequencies, group_rules, shapes, word_forms

MODEL = "model.npz"
_SIGNATURE = "# Written by `paninian-asp learn`, which replaces this file and those named seen-*."
# Unless told otherwise, training sees about this many words in all.
_WORDS_IN_TRAINING, _FEWEST_EPOCHS, _MOST_EPOCHS = 2_500_000, 12, 120
_EVERYDAY_A_TREE = 1.3
# Beside a model, written preferences need less weight, and the model knows word order better.
_WEIGHTS = {
    "animacy": 40,
    "desirable": 15,
    "agreement": 20,
    "side": 0,
    "order": 0,
    "distance": 0,
    "rare-row": 0,
    "guess": 5,
}
_SOFTENED = {"clause_boundary": 50, "lone_coordinator": 100, "unlike_conjuncts": 20}
_INDUCED_ROW, _TEXTBOOK = 5, 1200

Report = Callable[[str], None]


def learn_grammar(
    treebanks: Sequence[Path], output: Path, extends: str | None, seed: int, epochs: int | None, report: Report
) -> None:
    """With 0 epochs the grammar gets no preference model. The folder changes only once all is done."""
    _check_output(output, extends)
    if epochs != 0:
        try:
            from .train import train
        except ImportError:
            raise missing_extra("train", "training a preference model (or give --epochs 0)") from None
    sentences = _sound_sentences(treebanks, report)
    output.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".learn-", dir=output.parent) as name:
        draft = Path(name)
        trees, morphology = induce(sentences, draft, extends, report)
        if epochs != 0:
            featuriser, grammar = Featuriser(morphology), morphology.grammar
            made_up = everyday_trees(Parser(extends), int(_EVERYDAY_A_TREE * len(trees)), seed) if extends else []
            real, everyday = ([Views(tree, featuriser, grammar) for tree in part] for part in (trees, made_up))
            words = sum(len(tree.words) for tree in trees)
            epochs = epochs or max(_FEWEST_EPOCHS, min(_MOST_EPOCHS, _WORDS_IN_TRAINING // words))
            train(real, everyday, draft / MODEL, epochs, seed)
        finish(draft, extends, has_model=epochs != 0)
        output.mkdir(exist_ok=True)
        for stale in [*output.glob("seen-*.lex"), output / MODEL]:
            stale.unlink(missing_ok=True)
        for path in draft.iterdir():
            shutil.move(path, output / path.name)
    report(f"wrote {output}")


def _check_output(output: Path, extends: str | None) -> None:
    if extends and find_folder(extends) == output.resolve():
        raise PaninianError("a grammar cannot extend itself; give another --output")
    if output.exists() and not output.is_dir():
        raise PaninianError(f"{output} is a file; --output takes a folder")
    manifest = output / MANIFEST
    if any(output.glob("*.lex")) and not (manifest.is_file() and manifest.read_bytes().startswith(_SIGNATURE.encode())):
        raise PaninianError(f"{output} holds a grammar that `learn` did not write; give another --output")


def _sound_sentences(treebanks: Sequence[Path], report: Report) -> list[Sentence]:
    sentences, faults = [], []
    for path in treebanks:
        for sentence in read_treebank(path):
            if cause := sentence.error or (sentence.tree_fault() or [""])[-1]:
                faults.append(f"{sentence.place}: {cause}")
            else:
                sentences.append(sentence)
    if not sentences:
        raise InputError(f"no sentence has a whole tree to learn from; the first fault is {faults[0]}")
    for fault in faults[:20]:
        report(f"skipped {fault}")
    report(f"learning from {len(sentences):,} sentences" + f"; skipped {len(faults):,}" * bool(faults))
    return sentences


def _write(path: Path, lines: Iterable[str]) -> None:
    path.write_text("".join(line + "\n" for line in lines), "utf-8")


def _manifest(folder: Path, extends: str | None) -> list[str]:
    lines = [_SIGNATURE, "", f"format {FORMAT_VERSION}"]
    if extends:
        # The draft lies beside the output, so the relative path holds for both.
        parent = extends if extends in bundled_grammars() else os.path.relpath(find_folder(extends), folder.resolve())
        lines += [f"extends {escape(parent)}", "merge frames"]
    return lines


def induce(
    sentences: Sequence[Sentence], folder: Path, extends: str | None, report: Report
) -> tuple[list[Tree], Morphology]:
    """Write all but the model. Gives the trees, and the written lexicon that they are seen through."""
    _write(folder / MANIFEST, _manifest(folder, extends))
    if not extends:
        _write(folder / "seen-tags.lex", tagset(sentences))
    morphology = Morphology(load_grammar(folder))
    trees = [gold_tree(sentence, morphology) for sentence in sentences]
    report("inducing TAMs, frames, words and groups")
    _write(folder / "seen-tams.lex", tams(trees, FrameBuilder(morphology.grammar)))
    learner = FrameLearner(trees, FrameBuilder(load_grammar(folder)))
    _write(folder / "seen-labels.lex", learner.declarations())
    _write(folder / "seen-frames.lex", learner.frames())
    words = [*word_forms(trees, morphology), "", *shapes(trees, morphology.grammar), *frequencies(trees, morphology)]
    _write(folder / "seen-words.lex", words)
    _write(folder / "seen-groups.lex", group_rules(trees, morphology.grammar))
    return trees, morphology


def finish(folder: Path, extends: str | None, has_model: bool) -> None:
    lines = _manifest(folder, extends)
    grammar = load_grammar(folder)
    if has_model:
        lines += [f"model {MODEL}", ""]
        for name, preference in grammar.preferences.items():
            options = {"label": preference.label, "order": "|".join(preference.order)}
            shown = [f"{option}={value}" for option, value in options.items() if value]
            lines += [" ".join(["prefer", name, str(_WEIGHTS[name]), *shown])] if name in _WEIGHTS else []
    if extends:
        lines += [
            f"prefer induced-row {_INDUCED_ROW}",
            f"prefer textbook {_TEXTBOOK}",
            "",
            *(f"soften {rule} {cost}" for rule, cost in _SOFTENED.items()),
        ]
    _write(folder / MANIFEST, lines)
