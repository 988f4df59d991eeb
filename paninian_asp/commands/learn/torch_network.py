"""The preference network in PyTorch. ranking/network.py runs the same layers on ONNX Runtime."""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from paninian_asp.parsing.ranking.layers import Floats
from paninian_asp.parsing.ranking.network import DISTANCES, Vocabularies, distance_buckets

EMBEDDING, HIDDEN, LAYERS, ARC, LABEL = 128, 160, 3, 160, 160
DROPOUT = 0.34
IGNORED = -1
PROJECTION = "projection"  # among a teacher's weights: from the encoder's vectors to the embedding
# The encoder's inputs are scaled down, so that their layers learn no faster than the others.
_MEANING_SCALE, _VECTOR_SCALE, _VECTOR_DROPOUT = 0.15, 0.1, 0.2
_NAMED_ROWS = {"embedding": "features", "role": "roles", "category": "categories", "label": "labels"}


class Batch(NamedTuple):
    """Sentences of one length, so that the LSTM needs no padding."""

    features: Tensor
    offsets: Tensor
    roles: Tensor
    categories: Tensor
    heads: Tensor
    labels: Tensor
    attachable: Tensor
    vectors: Tensor | None = None


class Network(nn.Module):
    def __init__(self, features: int, roles: int, categories: int, labels: int) -> None:
        super().__init__()
        self.embedding = nn.EmbeddingBag(features, EMBEDDING, mode="sum", sparse=True)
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
        self.meanings: Tensor | None = None
        self.from_meanings: nn.Parameter | None = None
        self.from_vectors: nn.Parameter | None = None

    def add_inputs(self, meanings: Floats | None, vector_size: int) -> None:
        """From a pretrained encoder: a fixed meaning for each feature, and for a teacher a vector for each word."""
        if meanings is not None:
            self.meanings = torch.from_numpy(meanings) * _MEANING_SCALE
            self.from_meanings = nn.Parameter(torch.zeros(meanings.shape[1], EMBEDDING))
        if vector_size:
            self.from_vectors = nn.Parameter(torch.zeros(vector_size, EMBEDDING))

    @torch.no_grad()
    def adopt(self, weights: dict[str, Floats], theirs: Vocabularies, ours: Vocabularies) -> None:
        """Begin from a trained network. Rows that stand for features, roles, categories and labels go by name."""
        for name, values in weights.items():
            own, given = self.get_parameter(name), torch.from_numpy(values)
            if column := _NAMED_ROWS.get(name.partition(".")[0]):
                rows = {item: at for at, item in enumerate(getattr(theirs, column))}
                shared = {at: rows[item] for at, item in enumerate(getattr(ours, column)) if item in rows}
                if name == "embedding.weight":
                    own.mul_(0.1)  # a new feature should not disturb what the others say
                own[list(shared)] = given[list(shared.values())]
            else:
                own.copy_(given)

    def exported(self) -> dict[str, Tensor]:
        """The weights that parsing needs. The meanings become part of the embedding."""
        weights = dict(self.state_dict())
        if self.meanings is not None:
            weights["embedding.weight"] = weights["embedding.weight"] + self.meanings @ weights.pop("from_meanings")
        if self.from_vectors is not None:
            weights[PROJECTION] = _VECTOR_SCALE * weights.pop("from_vectors").T
        return weights

    def _embedded(self, batch: Batch) -> Tensor:
        words: Tensor = self.embedding(batch.features, batch.offsets)
        if self.meanings is not None and self.from_meanings is not None:
            meanings = functional.embedding_bag(batch.features, self.meanings, batch.offsets, mode="sum")
            words = words + meanings @ self.from_meanings
        if batch.vectors is not None and self.from_vectors is not None:
            vectors = self._drop(batch.vectors, _VECTOR_DROPOUT).flatten(0, 1)
            words = words + _VECTOR_SCALE * (vectors @ self.from_vectors)
        return words

    def _drop(self, states: Tensor, share: float = DROPOUT) -> Tensor:
        """One mask for all the words of a sentence, which is also much cheaper to draw."""
        if not self.training:
            return states
        keep = torch.rand(states.shape[0], 1, states.shape[2]) > share
        return states * (keep.to(states.dtype) / (1 - share))

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """Scores of roles, categories, heads, and labels given the gold heads."""
        size, length = batch.heads.shape
        states = self._drop(self._embedded(batch).view(size, length, -1))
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
        return self.role(states), self.category(states), arcs.masked_fill(~allowed, -1e4), labels

    def loss(self, batch: Batch) -> Tensor:
        targets = (batch.roles, batch.categories, batch.heads, batch.labels)
        losses = [
            functional.cross_entropy(scores.flatten(0, 1), gold.flatten(), ignore_index=IGNORED, reduction="sum")
            for scores, gold in zip(self(batch), targets, strict=True)
        ]
        return losses[0] + 0.5 * losses[1] + losses[2] + losses[3]
