"""The teacher in PyTorch: a pretrained encoder that is fine-tuned, under the same scorers as the pupil's."""

from typing import Any

from torch import Tensor, nn

from paninian_asp.parsing.ranking.network import Vocabularies

from .torch_network import Batch, Scorers

ENCODER = "encoder."  # what the names of its weights begin with
_ENCODER_RATE, _SCORER_RATE = 1.2e-4, 1.2e-3


class Reader(nn.Module):
    """From subwords to their vectors in the sentence. Their embeddings are not trained, as few would be seen."""

    def __init__(self, model: Any, embeddings: Tensor) -> None:
        super().__init__()
        self.size = embeddings.shape[1]
        self.embedding = nn.Embedding.from_pretrained(embeddings)  # type: ignore[no-untyped-call]
        model.set_input_embeddings(nn.Embedding(1, self.size))
        self.model = model

    def forward(self, subwords: Tensor, mask: Tensor | None = None) -> Tensor:
        states: Tensor = self.model(inputs_embeds=self.embedding(subwords), attention_mask=mask).last_hidden_state
        return states


class Teacher(Scorers):
    dropout, mend_weight = 0.1, 3.0

    def __init__(self, encoder: Reader, names: Vocabularies, member: int = 0) -> None:
        super().__init__(encoder.model.config.hidden_size, names)
        self.encoder = encoder

    def states(self, batch: Batch) -> Tensor:
        subwords, shares, mask = batch.inputs
        return self._drop(shares @ self.encoder(subwords, mask))

    def rates(self) -> list[dict[str, Any]]:
        scorers = [own for name, own in self.named_parameters() if not name.startswith(ENCODER)]
        tuned = [own for own in self.encoder.parameters() if own.requires_grad]
        return [{"params": tuned, "lr": _ENCODER_RATE, "weight_decay": 0.01}, {"params": scorers, "lr": _SCORER_RATE}]

    def clip(self) -> None:
        nn.utils.clip_grad_norm_(self.parameters(), 2.0)
