"""Making a grammar folder from treebanks, step by step."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path

from paninian_asp.core.errors import InputError, PaninianError, missing_extra
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.loader import MANIFEST, bundled_grammars, find_folder, load_grammar
from paninian_asp.grammar.source import FORMAT_VERSION, escape
from paninian_asp.io.formats import given
from paninian_asp.io.formats.treebank import read_treebank
from paninian_asp.parsing.analysis.frames import FrameBuilder
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.tags import TagReader, retagged
from paninian_asp.parsing.pipeline import Pipeline

from .calibration import calibrate
from .frames import FrameLearner, tams
from .genders import genders
from .held_out import held_out
from .plan import Plan, Report
from .tagset import tagset
from .trees import Tree, gold_tree
from .usage import usage
from .words import frequencies, group_rules, shapes, word_forms

MODEL, PROOFREADER = "model.npz", "proofreader.npz"
_SIGNATURE = "# Written by `paninian-asp learn`, which replaces this file and those named seen-*."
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
_INDUCED_ROW, _WRITTEN = 5, 1600
_WRITTEN_WORDS = 10  # in a longer sentence, the model is right more often than the written rules alone


def learn_grammar(plan: Plan, report: Report) -> None:
    """The output folder changes only once all is done."""
    output = plan.output
    _check_output(output, plan.extends)
    _check_model_options(plan)
    treebanks, aside = _sound_sentences(plan, report)
    output.parent.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        # Beside the output, so that a relative path in `extends` holds for them all.
        draft, scratch = (
            Path(stack.enter_context(tempfile.TemporaryDirectory(prefix=".learn-", dir=output.parent)))
            for _ in range(2)
        )
        trees, morphology = induce([sentence for own in treebanks for sentence in own], draft, plan.extends, report)
        text = _read_text_and_genders(plan, draft, trees)
        script = morphology.grammar.script
        if morphology.grammar.slips.misspellings:
            _write(draft / "seen-usage.lex", usage([*(tree.sentence for tree in trees), *text], script))
        if plan.epochs != 0:
            from .model import ModelMaker

            work = plan.work or scratch / "work"
            work.mkdir(parents=True, exist_ok=True)
            remaining = iter(trees)
            maker = ModelMaker(plan, [[next(remaining) for _ in own] for own in treebanks], morphology, work, report)
            taught = []
            if plan.encoder and (text or plan.keep_teacher):
                teacher = maker.teacher(text)
                taught = maker.taught_trees(text, teacher, lambda: _with_model(plan, draft, teacher, scratch))
                if plan.keep_teacher:
                    shutil.copyfile(teacher, draft / PROOFREADER)
            maker.train_pupil(taught, draft / MODEL)
        elif plan.start:
            shutil.copyfile(plan.start, draft / MODEL)
        finish(draft, plan.extends, has_model=(draft / MODEL).exists())
        if (draft / PROOFREADER).exists() or (output / PROOFREADER).exists():  # it needs nothing of the other files
            _write(draft / "seen-proofreader.lex", [f"proofreader {PROOFREADER}"])
        output.mkdir(exist_ok=True)
        for stale in [*output.glob("seen-*.lex"), output / MODEL]:
            stale.unlink(missing_ok=True)
        for path in draft.iterdir():
            shutil.move(path, output / path.name)
    if aside and (output / MODEL).exists():
        report(f"calibrating on {len(aside):,} held-out sentences")
        calibrate(output, aside)
    report(f"wrote {output}")


def _check_model_options(plan: Plan) -> None:
    """Before any long work is done."""
    if plan.work and plan.work.exists() and not plan.work.is_dir():
        raise PaninianError(f"{plan.work} is a file; --work takes a folder")
    if plan.keep_teacher and (not plan.encoder or plan.epochs == 0):
        raise PaninianError("there is no teacher to keep without --encoder, or with --epochs 0")
    if plan.start:
        from paninian_asp.parsing.ranking.network import Network

        Network(plan.start)
    if plan.epochs == 0:
        return
    try:
        import_module("torch")
        encoder = import_module(".encoder", __package__) if plan.encoder else None
    except ImportError:
        if plan.encoder:
            raise missing_extra("teacher", "learning from a pretrained encoder") from None
        raise missing_extra("train", "training a preference model (or give --epochs 0)") from None
    if encoder:
        encoder.check_encoder(plan.encoder)


def _read_text_and_genders(plan: Plan, draft: Path, trees: Sequence[Tree]) -> list[Sentence]:
    """The plain text is split by the induced words, and then adds to what is known of them."""
    pipeline = Pipeline(draft)
    texts = [[own for own in given.read(path, pipeline.reader, "text") if not own.error] for path in plan.texts]
    keys = [pipeline.grammar.keys(sentence.forms) for text in texts for sentence in text]
    if "gender" in pipeline.grammar.agreement.features and (lines := list(genders(trees, keys, pipeline.morphology))):
        _write(draft / "seen-genders.lex", lines)
    aside = {id(sentence) for text in texts for sentence in held_out(text) if plan.hold_out}
    return [sentence for text in texts for sentence in text if id(sentence) not in aside]


def _with_model(plan: Plan, draft: Path, model: Path, folder: Path) -> Path:
    """The grammar as it will be, with the written files of the output folder, but with another model."""
    written = [path for path in plan.output.glob("[!.]*") if path.suffix in (".lex", ".lp")]
    written = [path for path in written if not path.name.startswith("seen-")]
    for path in [*written, *draft.iterdir()]:
        shutil.copyfile(path, folder / path.name)
    shutil.copyfile(model, folder / MODEL)
    finish(folder, plan.extends, has_model=True)
    return folder


def _check_output(output: Path, extends: str | None) -> None:
    if extends and find_folder(extends) == output.resolve():
        raise PaninianError("a grammar cannot extend itself; give another --output")
    if output.exists() and not output.is_dir():
        raise PaninianError(f"{output} is a file; --output takes a folder")
    manifest = output / MANIFEST
    if any(output.glob("*.lex")) and not (manifest.is_file() and manifest.read_bytes().startswith(_SIGNATURE.encode())):
        raise PaninianError(f"{output} holds a grammar that `learn` did not write; give another --output")


def _sound_sentences(plan: Plan, report: Report) -> tuple[list[list[Sentence]], list[Sentence]]:
    """Those of each treebank that are to be learned from, and those that are held out."""
    treebanks: list[list[Sentence]] = []
    faults, held = [], []
    written = Morphology(load_grammar(plan.extends)) if plan.extends else None
    for path in plan.treebanks:
        sentences = list(read_treebank(path, TagReader(written) if written else None))
        aside = set(map(id, held_out(sentences))) if plan.hold_out else set()
        held += [sentence for sentence in sentences if id(sentence) in aside]
        treebanks.append([])
        for sentence in sentences:
            if cause := sentence.error or (sentence.tree_fault() or [""])[-1]:
                faults.append(f"{sentence.place}: {cause}")
            elif id(sentence) not in aside:
                treebanks[-1].append(retagged(sentence, written.grammar) if written else sentence)
    if not any(treebanks):
        first = f"; the first fault is {faults[0]}" if faults else ""
        raise InputError(f"no sentence has a whole tree to learn from{first}")
    for fault in faults[:20]:
        report(f"skipped {fault}")
    others = f"; skipped {len(faults):,}" * bool(faults) + f"; held out {len(held):,}" * bool(held)
    report(f"learning from {sum(map(len, treebanks)):,} sentences{others}")
    return treebanks, held


def _write(path: Path, lines: Iterable[str]) -> None:
    path.write_text("".join(line + "\n" for line in lines), "utf-8", newline="\n")


def _manifest(folder: Path, extends: str | None) -> list[str]:
    lines = [_SIGNATURE, "", f"format {FORMAT_VERSION}"]
    if extends:
        parent = extends if extends in bundled_grammars() else _path_to(find_folder(extends), folder)
        lines += [f"extends {escape(parent)}", "merge frames"]
    return lines


def _path_to(parent: Path, draft: Path) -> str:
    """The draft lies beside the output, so a relative path holds for both."""
    try:
        return Path(os.path.relpath(parent, draft.resolve())).as_posix()
    except ValueError:  # on another drive
        return parent.as_posix()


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
            options["unless"] = "|".join(preference.unless)
            shown = [f"{option}={value}" for option, value in options.items() if value]
            lines += [" ".join(["prefer", name, str(_WEIGHTS[name]), *shown])] if name in _WEIGHTS else []
    if extends:
        lines += [
            f"prefer induced-row {_INDUCED_ROW}",
            f"prefer written {_WRITTEN} words={_WRITTEN_WORDS}",
            "",
            *(f"soften {rule} {cost}" for rule, cost in _SOFTENED.items()),
        ]
    _write(folder / MANIFEST, lines)
