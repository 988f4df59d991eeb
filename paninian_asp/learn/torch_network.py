"""The preference network in PyTorch. ranking/network.py runs the same layers on ONNX Runtime."""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from ..ranking.network import DISTANCES, distance_buckets

EMBEDDING, HIDDEN, LAYERS, ARC, LABEL = 128, 160, 3, 160, 160
DROPOUT = 0.38
IGNORED = -1


class Batch(NamedTuple):
    """Sentences of one length, so that the LSTM needs no padding."""

    features: Tensor
    offsets: Tensor
    roles: Tensor
    categories: Tensor
    heads: Tensor
    labels: Tensor
    attachable: Tensor


class Network(nn.Module):
    def __init__(self, features: int, roles: int, categories: int, labels: int) -> None:
        super().__init__()
        self.embedding = nn.EmbeddingBag(features, EMBEDDING, mode="sum")
        nn.init.normal_(self.embedding.weight, std=0.08)
        sizes = [EMBEDDING] + [2 * HIDDEN] * (LAYERS - 1)
        self.lstms = nn.ModuleList(nn.LSTM(size, HIDDEN, batch_first=True, bidirectional=True) for size in sizes)
        self.role = nn.Linear(2 * HIDDEN, roles)
        self.category = nn.Linear(2 * HIDDEN, categories)
        self.arc_dependent = nn.Linear(2 * HIDDEN, ARC)
        self.arc_head = nn.Linear(2 * HIDDEN, ARC)
        self.arc_query = nn.Linear(ARC, ARC)
        self.arc_distance = nn.Linear(ARC, DISTANCES)
        self.label_dependent = nn.Linear(2 * HIDDEN, LABEL)
        self.label_head = nn.Linear(2 * HIDDEN, LABEL)
        self.label_distance = nn.Embedding(DISTANCES, LABEL)
        self.label = nn.Linear(LABEL, labels)
        nn.init.zeros_(self.arc_query.weight)
        nn.init.zeros_(self.label_distance.weight)

    def _drop(self, states: Tensor) -> Tensor:
        """One mask for all the words of a sentence, which is also much cheaper to draw."""
        if not self.training:
            return states
        keep = torch.rand(states.shape[0], 1, states.shape[2]) > DROPOUT
        return states * (keep.to(states.dtype) / (1 - DROPOUT))

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """Scores of roles, categories, heads, and labels given the gold heads."""
        size, length = batch.heads.shape
        states = self._drop(self.embedding(batch.features, batch.offsets).view(size, length, -1))
        layers: list[Tensor] = []
        for lstm in self.lstms:
            output = lstm(states)[0]
            layers.append(output + layers[-1] if layers else output)
            states = self._drop(layers[-1])
        dependents = self._drop(functional.relu(self.arc_dependent(states)))
        heads = self._drop(functional.relu(self.arc_head(states)))
        buckets = torch.from_numpy(distance_buckets(length)).expand(size, -1, -1)
        arcs = self.arc_query(dependents) @ heads.transpose(1, 2) + self.arc_distance(dependents).gather(2, buckets)
        allowed = batch.attachable[:, None, :] & ~torch.eye(length, dtype=torch.bool)
        gold = batch.heads.clamp(min=0)[..., None]
        pairs = self.label_dependent(states) + self.label_head(states).gather(1, gold.expand(-1, -1, LABEL))
        labels = self.label(functional.relu(pairs + self.label_distance(buckets.gather(2, gold)[..., 0])))
        return self.role(states), self.category(states), arcs.float().masked_fill(~allowed, -1e4), labels

    def loss(self, batch: Batch) -> Tensor:
        targets = (batch.roles, batch.categories, batch.heads, batch.labels)
        losses = [
            functional.cross_entropy(
                scores.float().flatten(0, 1), gold.flatten(), ignore_index=IGNORED, reduction="sum"
            )
            for scores, gold in zip(self(batch), targets, strict=True)
        ]
        return losses[0] + 0.5 * losses[1] + losses[2] + losses[3]
