"""The preference network in PyTorch. ranking/network.py runs the same layers on ONNX Runtime."""

from typing import Any, NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from paninian_asp.parsing.ranking.layers import Floats
from paninian_asp.parsing.ranking.network import DISTANCES, Vocabularies, distance_buckets

EMBEDDING, HIDDEN, LAYERS, ARC, LABEL = 128, 160, 3, 160, 160
IGNORED = -1
_LEARNING_RATE = 2.5e-3
_MEANING_SCALE = 0.15  # so that the layer over the encoder's embeddings learns no faster than the others
_NAMED_ROWS = {"embedding": "features", "role": "roles", "category": "categories", "label": "labels", "mend": "mends"}


class Batch(NamedTuple):
    """Sentences of one length, so that the LSTM needs no padding."""

    inputs: tuple[Tensor, ...]
    roles: Tensor
    categories: Tensor
    heads: Tensor
    labels: Tensor
    mends: Tensor
    attachable: Tensor


class Scorers(nn.Module):
    """The layers over a vector for each word, which a subclass makes."""

    dropout, mend_weight = 0.34, 1.0

    def __init__(self, size: int, names: Vocabularies) -> None:
        super().__init__()
        self.role = nn.Linear(size, len(names.roles))
        self.category = nn.Linear(size, len(names.categories))
        self.mend = nn.Linear(size, len(names.mends))
        self.arc_dependent = nn.Linear(size, ARC)
        self.arc_head = nn.Linear(size, ARC)
        self.arc_query = nn.Linear(ARC, ARC)
        self.arc_distance = nn.Linear(ARC, DISTANCES)
        self.label_dependent = nn.Linear(size, LABEL)
        self.label_head = nn.Linear(size, LABEL)
        self.label_distance = nn.Embedding(DISTANCES, LABEL)
        self.label = nn.Linear(LABEL, len(names.labels))
        nn.init.zeros_(self.arc_query.weight)
        nn.init.zeros_(self.label_distance.weight)

    def states(self, batch: Batch) -> Tensor:
        raise NotImplementedError

    def rates(self) -> list[dict[str, Any]]:
        """The optimiser's groups of parameters."""
        raise NotImplementedError

    def clip(self) -> None:
        """Holds back the gradients that may explode."""
        raise NotImplementedError

    def exported(self) -> dict[str, Tensor]:
        """The weights that parsing needs."""
        return dict(self.state_dict())

    def _drop(self, states: Tensor) -> Tensor:
        """One mask for all the words of a sentence, which is also much cheaper to draw."""
        if not self.training:
            return states
        keep = torch.rand(states.shape[0], 1, states.shape[2]) > self.dropout
        return states * (keep.to(states.dtype) / (1 - self.dropout))

    def forward(self, batch: Batch) -> tuple[Tensor, ...]:
        """Scores of roles, categories, heads, labels given the gold heads, and mends."""
        (size, length), states = batch.heads.shape, self.states(batch)
        dependents = self._drop(functional.relu(self.arc_dependent(states)))
        heads = self._drop(functional.relu(self.arc_head(states)))
        buckets = torch.from_numpy(distance_buckets(length)).expand(size, -1, -1)
        arcs = self.arc_query(dependents) @ heads.transpose(1, 2) + self.arc_distance(dependents).gather(2, buckets)
        allowed = batch.attachable[:, None, :] & ~torch.eye(length, dtype=torch.bool)
        gold = batch.heads.clamp(min=0)[..., None]
        pairs = self.label_dependent(states) + self.label_head(states).gather(1, gold.expand(-1, -1, LABEL))
        labels = self.label(functional.relu(pairs + self.label_distance(buckets.gather(2, gold)[..., 0])))
        return self.role(states), self.category(states), arcs.masked_fill(~allowed, -1e4), labels, self.mend(states)

    def loss(self, batch: Batch) -> Tensor:
        targets = (batch.roles, batch.categories, batch.heads, batch.labels, batch.mends)
        roles, categories, heads, labels, mends = (
            functional.cross_entropy(scores.flatten(0, 1), gold.flatten(), ignore_index=IGNORED, reduction="sum")
            for scores, gold in zip(self(batch), targets, strict=True)
        )
        return roles + 0.5 * categories + heads + labels + self.mend_weight * mends


class Network(Scorers):
    def __init__(self, names: Vocabularies, meanings: Floats | None = None) -> None:
        """`meanings` are a pretrained encoder's, one for each feature, and stay fixed."""
        super().__init__(2 * HIDDEN, names)
        self.embedding = nn.EmbeddingBag(len(names.features), EMBEDDING, mode="sum", sparse=True)
        nn.init.normal_(self.embedding.weight, std=0.08)
        sizes = [EMBEDDING] + [2 * HIDDEN] * (LAYERS - 1)
        self.lstms = nn.ModuleList(nn.LSTM(size, HIDDEN, batch_first=True, bidirectional=True) for size in sizes)
        self.meanings = None if meanings is None else torch.from_numpy(meanings) * _MEANING_SCALE
        self.from_meanings = None if meanings is None else nn.Parameter(torch.zeros(meanings.shape[1], EMBEDDING))

    def rates(self) -> list[dict[str, Any]]:
        # The embedding's sparse gradients are added to this, which spares a large matrix of zeros in each batch.
        self.embedding.weight.grad = torch.zeros_like(self.embedding.weight)
        return [{"params": list(self.parameters()), "lr": _LEARNING_RATE}]

    def clip(self) -> None:
        nn.utils.clip_grad_norm_(self.lstms.parameters(), 2.0)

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
        """The meanings become part of the embedding."""
        weights = super().exported()
        if self.meanings is not None:
            weights["embedding.weight"] = weights["embedding.weight"] + self.meanings @ weights.pop("from_meanings")
        return weights

    def states(self, batch: Batch) -> Tensor:
        features, offsets = batch.inputs
        words = self.embedding(features, offsets)
        if self.meanings is not None and self.from_meanings is not None:
            words = words + functional.embedding_bag(features, self.meanings, offsets, mode="sum") @ self.from_meanings
        states = self._drop(words.view(*batch.heads.shape, -1))
        layers: list[Tensor] = []
        for lstm in self.lstms:
            output = lstm(states)[0]
            layers.append(output + layers[-1] if layers else output)
            states = self._drop(layers[-1])
        return states
