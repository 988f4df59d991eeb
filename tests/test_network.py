"""The network that parses against the one that was trained."""

import os
import random
import subprocess
import sys

import numpy as np
import pytest
from helpers import parser

from paninian_asp.parsing.ranking.network import Network, Vocabularies, log_softmax, read_network, save_network


def test_the_runtime_gives_the_mean_of_the_trained_members(tmp_path):
    torch = pytest.importorskip("torch")
    from paninian_asp.commands.learn import torch_network

    torch.manual_seed(1)
    names = Vocabularies(
        *([f"{kind}{at}" for at in range(size)] for kind, size in zip("frclm", (9, 4, 5, 6, 3), strict=True))
    )
    members = [torch_network.Network(names).eval() for _ in range(2)]
    for member in members:
        for weights in member.parameters():  # large biases set the gates apart
            torch.nn.init.normal_(weights, std=0.08 if weights.dim() > 1 else 0.7)
    save_network(
        tmp_path / "model.npz", names, [{k: v.numpy() for k, v in item.state_dict().items()} for item in members]
    )
    for member, stored in zip(members, read_network(tmp_path / "model.npz")[1], strict=True):
        assert all(np.abs(value.numpy() - stored[name]).max() < 0.02 for name, value in member.state_dict().items())
        member.load_state_dict({name: torch.from_numpy(value) for name, value in stored.items()})
    words, heads = torch.arange(9), torch.tensor([[0, 8, 1, 0, 3, 3, 2, 6, 4]])
    batch = torch_network.Batch((words, words), None, None, heads, None, None, torch.ones(1, 9, dtype=torch.bool))
    with torch.no_grad():
        roles, categories, arcs, labels, mends = (
            torch.cat(both).mean(0).numpy() for both in zip(*(item(batch) for item in members), strict=True)
        )

    network = Network(tmp_path / "model.npz")
    bags = [(name,) for name in names.features]
    (encoded,) = network.encode([bags])
    apart = ~np.eye(9, dtype=bool)
    for found, wanted in [
        (encoded.roles, roles),
        (encoded.categories, categories),
        (encoded.arcs[apart], arcs[apart]),
        (network.label_scores([(encoded, words.numpy(), heads[0].numpy())]), log_softmax(labels)),
        (np.log(network.mend_chances([], bags)), log_softmax(mends[1:-1])),
    ]:
        assert np.abs(found - wanted).max() < 0.2 * wanted.std()  # rounding to bytes


def test_a_sentence_gets_the_very_same_scores_in_any_company():
    ranker, rng = parser("hindi")._inner.ranker, random.Random(0)
    features = ranker.network.vocabularies.features
    sentences = [
        [tuple(rng.sample(features, rng.choice([1, 8, 400]))) for _ in range(rng.randint(2, 30))] for _ in range(40)
    ]
    for bags, together in zip(sentences, ranker.network.encode(sentences), strict=True):
        assert all(map(np.array_equal, together, *ranker.network.encode([bags])))


def test_the_runtime_is_told_to_report_nothing_before_it_loads():
    """A mock stands in for the runtime, and stops the process as it is imported."""
    program = """
import os, sys
class Mock:
    def find_spec(self, name, *_):
        if name == "onnxruntime":
            sys.exit(f"disabled={os.environ.get('ORT_DISABLE_TELEMETRY')}")
sys.meta_path.insert(0, Mock())
import paninian_asp
paninian_asp.Parser().parse("1")
"""
    environment = {name: value for name, value in os.environ.items() if name != "ORT_DISABLE_TELEMETRY"}
    assert (
        subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True).stderr
        == "disabled=1\n"
    )
