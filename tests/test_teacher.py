"""`learn` with an encoder and plain text: the teacher, resuming, planted slips, genders and the held-out trees."""

import os
import random
import shutil
import signal
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from helpers import parser

from paninian_asp import PaninianError, Parser
from paninian_asp.commands.evaluate import raw_text
from paninian_asp.commands.learn.examples import Views, plain_example
from paninian_asp.commands.learn.folder import learn_grammar
from paninian_asp.commands.learn.held_out import held_out
from paninian_asp.commands.learn.plan import Plan
from paninian_asp.commands.learn.slips import Slips
from paninian_asp.commands.learn.speakers import speaker_lines
from paninian_asp.commands.learn.teacher import recorded_trees
from paninian_asp.commands.learn.trees import gold_tree
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.io.formats.treebank import read_treebank
from paninian_asp.parsing.ranking.features import Featuriser

SOUND = ["लड़की ने फल खाया।", "बच्चा घर में सोया।", "सीता ने मोहन को किताब दी।"]
REFUSED = "ने ने ने ने।"
only_linux = pytest.mark.skipif(sys.platform != "linux", reason="only a forked trainer sees the test's patch")


@pytest.fixture(scope="module")
def encoder(tmp_path_factory):
    """A tiny BERT with random weights, whose subwords are letters."""
    transformers = pytest.importorskip("transformers", reason="an encoder needs the `teacher` extra")
    from tokenizers import Tokenizer, models

    folder = tmp_path_factory.mktemp("encoder")
    pieces = ["<pad>", "<unk>", *map(chr, range(0x900, 0x980))]
    letters = Tokenizer(models.BPE({piece: at for at, piece in enumerate(pieces)}, [], unk_token="<unk>"))
    transformers.PreTrainedTokenizerFast(tokenizer_object=letters, pad_token="<pad>").save_pretrained(folder)
    sizes = {"hidden_size": 16, "num_hidden_layers": 3, "num_attention_heads": 2, "intermediate_size": 16}
    config = transformers.BertConfig(vocab_size=len(pieces), max_position_embeddings=42, **sizes)
    transformers.BertModel(config).save_pretrained(folder)
    return str(folder)


@pytest.fixture(scope="module")
def plan(treebank, tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    (folder / "trees").write_text("\n\n".join(treebank.read_text("utf-8").split("\n\n")[:20]) + "\n\n", "utf-8")
    (folder / "text").write_text("\n".join([*SOUND, REFUSED]), "utf-8")
    return Plan([folder / "trees"], folder / "learned", epochs=2, networks=1)


def learned(plan, **changes):
    said = []
    plan = replace(plan, **changes)
    learn_grammar(plan, said.append)
    with np.load(plan.output / "model.npz") as model:
        return said, {name: model[name].tobytes() for name in model.files}


def test_the_pupil_learns_from_the_trees_that_the_grammar_licenses_and_a_second_run_repeats_nothing(
    plan, encoder, tmp_path, monkeypatch
):
    plan = replace(plan, extends="hindi-core", encoder=encoder, texts=[plan.output.parent / "text"], work=tmp_path)
    plan = replace(plan, networks=2, keep_teacher=True, output=tmp_path / "out")
    said, model = learned(plan)
    (record,) = tmp_path.glob("*trees.jsonl")
    taught = {raw_text(tree.sentence) for tree in recorded_trees(record, Parser(plan.output)._inner.grammar)}
    assert taught and taught <= set(SOUND)  # so raw a teacher may find a fault in a sound sentence too
    assert f"the grammar licenses the teacher's tree for {len(taught)} of 4 sentences" in said
    assert Parser(plan.output).parse(SOUND[0]).status == "ok"
    assert Parser(plan.output)._inner.grammar.slips.model == plan.output / "proofreader.npz"
    assert "verb_agreement" in {fault.rule for fault in Parser(plan.output).proofread("लड़की सोता है।", doubts=True)}
    monkeypatch.setattr("paninian_asp.commands.learn.encoder.Pretrained", None)
    monkeypatch.setattr("paninian_asp.commands.learn.train._Trainer.epoch", None)
    assert learned(plan) == (said, model)


def test_the_stored_teacher_scores_as_the_trained_one_even_beyond_the_encoders_reach(encoder, tmp_path):
    import torch

    from paninian_asp.commands.learn.batches import SubwordBatcher
    from paninian_asp.commands.learn.encoder import Pretrained
    from paninian_asp.commands.learn.export import save_teacher
    from paninian_asp.commands.learn.torch_teacher import Teacher
    from paninian_asp.parsing.ranking.encoder import slip_model
    from paninian_asp.parsing.ranking.network import Vocabularies, log_softmax
    from paninian_asp.parsing.ranking.subwords import Subwords

    torch.manual_seed(1)
    featuriser, names = (
        Featuriser(parser()._inner.morphology),
        Vocabularies([], ["n"], ["n"], ["k1"], ["other", "sound"]),
    )
    reader, splitting = Pretrained(encoder).trimmed(["राम", "किताब", "सोया"])
    assert len(reader.embedding.weight) == 1 + len(set("रामकिताबसोया")) + 1  # and the padding and the unknown
    teacher = Teacher(reader, names).eval()
    save_teacher(tmp_path / "t.npz", teacher, {k: v.numpy() for k, v in teacher.exported().items()}, names, splitting)
    stored, batcher = slip_model(tmp_path / "t.npz"), SubwordBatcher(names, Subwords(splitting))
    for together in ([["राम", "सोया"], ["किताब", "किताब"]], [["किताब"] * 12]):
        with torch.no_grad():
            trained = teacher(batcher.batch([plain_example(words, featuriser) for words in together], None))[-1]
        for words, scores in zip(together, trained.numpy(), strict=True):
            wanted = np.exp(log_softmax(scores[1:-1]))
            assert np.abs(stored.mend_chances(words, []) - wanted).max() < 0.1 * wanted.std()  # rounding to bytes


def test_there_is_no_teacher_to_keep_without_an_encoder(plan):
    with pytest.raises(PaninianError, match="no teacher to keep"):
        learned(plan, keep_teacher=True)


@only_linux
def test_a_killed_trainer_is_reported_and_resumes_to_the_same_weights(plan, tmp_path, monkeypatch):
    pytest.importorskip("torch", reason="training needs the `train` extra")
    from paninian_asp.commands.learn.train import _Trainer

    epoch = _Trainer.epoch

    def dying_in(fatal):
        return lambda trainer, at: os.kill(os.getpid(), signal.SIGKILL) if at == fatal else epoch(trainer, at)

    _, unbroken = learned(plan)
    monkeypatch.setattr(_Trainer, "epoch", dying_in(1))
    with pytest.raises(PaninianError, match="a training process was killed"):
        learned(plan, work=tmp_path / "work", output=tmp_path / "out")
    assert not (tmp_path / "out").exists()
    monkeypatch.setattr(_Trainer, "epoch", dying_in(0))
    assert learned(plan, work=tmp_path / "work", output=tmp_path / "out")[1] == unbroken
    assert learned(plan, epochs=0, start=tmp_path / "out" / "model.npz", output=tmp_path / "out")[1] == unbroken


def test_a_network_that_starts_from_another_takes_its_rows_by_name():
    pytest.importorskip("torch", reason="training needs the `train` extra")
    from paninian_asp.commands.learn.torch_network import Network
    from paninian_asp.parsing.ranking.network import Vocabularies

    theirs = Vocabularies(["a", "b"], ["n"], ["n"], ["k1", "k2"], ["sound"])
    ours = Vocabularies(["b", "c", "a"], ["n"], ["n"], ["k2"], ["sound"])
    old, new = map(Network, (theirs, ours))
    new.adopt({name: value.numpy() for name, value in old.exported().items()}, theirs, ours)
    assert new.embedding.weight[[2, 0]].equal(old.embedding.weight)
    assert new.label.weight.equal(old.label.weight[1:]) and new.arc_head.weight.equal(old.arc_head.weight)


def test_an_encoder_that_cannot_be_had_is_told_with_what_to_do(plan, encoder, tmp_path, monkeypatch):
    with pytest.raises(PaninianError, match="holds no encoder"):
        learned(plan, encoder=str(tmp_path))

    def offline(name):
        raise OSError("no connection")

    monkeypatch.setattr("transformers.AutoConfig.from_pretrained", offline)
    with pytest.raises(PaninianError, match="give its folder to --encoder"):
        learned(plan, encoder="maker/encoder")
    monkeypatch.setitem(sys.modules, "paninian_asp.commands.learn.encoder", None)
    with pytest.raises(PaninianError, match="needs the `teacher` extra"):
        learned(plan, encoder=encoder)


def with_tokeniser(encoder, folder, tokeniser=None):
    import transformers

    folder.mkdir(exist_ok=True)
    for name in ("config.json", "model.safetensors"):
        shutil.copy(Path(encoder, name), folder)
    if tokeniser:
        transformers.PreTrainedTokenizerFast(tokenizer_object=tokeniser, unk_token="<unk>").save_pretrained(folder)
    return str(folder)


@pytest.mark.parametrize("kind", ["bert", "xlm-roberta", "roberta", "modernbert"])
def test_an_encoder_with_no_tokeniser_is_refused_at_once(plan, encoder, tmp_path, kind):
    import transformers

    transformers.AutoConfig.for_model(kind).save_pretrained(with_tokeniser(encoder, tmp_path))
    with pytest.raises(PaninianError, match="holds no tokeniser"):
        learn_grammar(replace(plan, encoder=str(tmp_path)), pytest.fail)


@pytest.mark.parametrize(("size", "cause"), [(26, "does not know 2 of 2 words"), (200, "more subwords than the model")])
def test_a_tokeniser_of_another_script_or_model_is_refused(encoder, tmp_path, size, cause):
    from tokenizers import Tokenizer, models

    from paninian_asp.commands.learn.encoder import Pretrained, word_meanings

    pieces = {piece: at for at, piece in enumerate(["<unk>", *(chr(97 + at) for at in range(size))])}
    name = with_tokeniser(encoder, tmp_path, Tokenizer(models.BPE(pieces, [], unk_token="<unk>")))
    with pytest.raises(PaninianError, match=cause):
        Pretrained(name).trimmed(["राम", "सोया"])
    with pytest.raises(PaninianError, match=cause):
        word_meanings(name, ["राम", "सोया"])


@pytest.mark.parametrize("kind", ["bytes", "bytes with a space", "metaspace"])
def test_each_word_is_split_as_it_is_within_running_text(encoder, tmp_path, kind):
    from tokenizers import Tokenizer, models, pre_tokenizers, trainers

    from paninian_asp.commands.learn.encoder import Pretrained
    from paninian_asp.parsing.ranking.subwords import Subwords

    own, words = Tokenizer(models.BPE(unk_token="<unk>")), ("राम", "घर", "गया")
    as_bytes = pre_tokenizers.ByteLevel(add_prefix_space=kind != "bytes")
    own.pre_tokenizer = pre_tokenizers.Metaspace() if kind == "metaspace" else as_bytes
    own.train_from_iterator([" ".join(words), "a b"], trainers.BpeTrainer(vocab_size=40, special_tokens=["<unk>"]))
    name = with_tokeniser(encoder, tmp_path, own)
    splitting = Pretrained(name).trimmed(words)[1]
    (ids, shares), trimmed = Subwords(splitting).of_sentence(words), Tokenizer.from_str(splitting.tokeniser)
    assert list(map(trimmed.id_to_token, ids)) == own.encode(" " + " ".join(words)).tokens
    assert np.allclose(shares.sum(1), [1] * 5)


def test_a_planted_slip_keeps_the_tree_and_its_mend_undoes_it(treebank):
    morphology, rng = parser()._inner.morphology, random.Random(1)
    trees = [gold_tree(sentence, morphology) for sentence in read_treebank(treebank)]
    featuriser, keys, kinds = Featuriser(morphology), morphology.grammar.keys, set()
    slips = Slips(trees, featuriser)

    def arcs(example):
        heads = [0, *(at for at, label in enumerate(example.labels) if label)]
        return [(heads.index(example.heads[at]), example.labels[at], example.roles[at]) for at in heads[1:]]

    for tree in trees * 3:
        view = Views(tree, featuriser, morphology.grammar)
        sound = view.as_text(view.order(None))
        faulty = slips.planted(sound, rng)
        ((at, mend),) = [(at, mend) for at, mend in enumerate(faulty.mends) if mend not in ("", "sound")]
        assert arcs(faulty) == arcs(sound) and sound == view.as_text(view.order(None))
        assert faulty.bags == featuriser.of_text(keys(faulty.words[1:-1])) and faulty.words != sound.words
        mended, (old, is_ending, new) = keys(faulty.words), mend.partition(">")
        own = {"extra": [], "misspelt": keys(sound.words[at : at + 1])}
        mended[at : at + 1] = (mended[at].removesuffix(old) + new).split() if is_ending else own[mend]
        assert mended == keys(sound.words)
        kinds.add((len(faulty.words) - len(sound.words), "ending" if is_ending else mend))
    assert kinds == {(-1, "ending"), (0, "ending"), (0, "misspelt"), (1, "extra")}


def test_the_held_out_trees_are_few_and_do_not_depend_on_order():
    sentences = [Sentence([Token(f"word{number}")]) for number in range(6000)]
    assert [len(held_out(sentences[:size])) for size in (10, 160, 6000)] == [0, 10, 300]
    assert held_out(sentences[::-1]) == held_out(sentences)[::-1]


def test_a_line_of_dialogue_is_varied_with_other_speakers_and_sayings(tmp_path):
    def row(at, form, tag, chunk, head, label, role="head"):
        return f"{at}\t{form}\t{form}\t_\t{tag}\tchunkId-{chunk}|chunkType-{role}\t{head}\t{label}\t_\t_\n"

    line = [("सीता", "NNP", "NP", 2, "spr"), ("-", "SYM", "BLK", 0, "main"), ("आओ", "VM", "VGF", 2, "spn")]
    plain = [
        ("मोहन", "NNP", "NP", 3, "k1"),
        ("ने", "PSP", "NP", 1, "lwg__psp", "child"),
        ("खाया", "VM", "VGF", 0, "main"),
    ]
    text = "\n".join("".join(row(at, *word) for at, word in enumerate(words, 1)) for words in (line, plain))
    (tmp_path / "trees").write_text(text + "\n", "utf-8")
    morphology = parser()._inner.morphology
    trees = [gold_tree(sentence, morphology) for sentence in read_treebank(tmp_path / "trees")]
    made = {
        (" ".join(token.form for token in tree.sentence.tokens), *tree.arcs.values())
        for tree in speaker_lines(trees, [], morphology.grammar, 1)
    }
    assert made == {("मोहन - मोहन ने खाया", (1, 2, "spr"), (2, 0, "main"), (3, 5, "k1"), (5, 2, "spn"))}
    assert speaker_lines(trees[1:], [], morphology.grammar, 1) == []
