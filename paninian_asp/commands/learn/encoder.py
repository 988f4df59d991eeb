"""A pretrained encoder, cut down to the layers and the subwords that one language needs."""

import json
import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import transformers

from paninian_asp.core.errors import PaninianError, first_line
from paninian_asp.parsing.ranking.layers import Floats
from paninian_asp.parsing.ranking.subwords import Splitting
from paninian_asp.text.spelling import DAMAGED

from .torch_teacher import Reader

_DEPTH = 1 / 2  # the upper layers would double the time and the size, and syntax is plainest below them
_LONGEST = 512
_MEANING_SIZE = 192
_MOST_UNKNOWN = 0.5  # of the words


def word_meanings(name: str, words: Sequence[str]) -> Floats:
    """For each word out of context, the mean embedding of its subwords, whitened. An empty word gets zeros."""
    known = [at for at, word in enumerate(words) if word]
    embeddings = Pretrained(name).embeddings([words[at] for at in known])
    embeddings -= embeddings.mean(0)
    variances, axes = np.linalg.eigh(embeddings.T @ embeddings / len(known))
    projection = (axes / np.sqrt(np.abs(variances) + 1e-3 * variances.mean()))[:, -_MEANING_SIZE:]
    meanings = np.zeros((len(words), projection.shape[1]), np.float32)
    meanings[known] = embeddings @ projection
    return meanings


def check_encoder(name: str) -> None:
    """So that a wrong name is told at once, and not after the grammar has been induced."""
    _tokeniser(name, _pretrained(transformers.AutoConfig, name))


def _tokeniser(name: str, config: Any) -> Any:
    """Where the files of one are missing, transformers may make up a tokeniser that has no subwords."""
    try:
        tokeniser = transformers.AutoTokenizer.from_pretrained(name)
    except Exception as error:  # each kind of tokeniser fails in its own way
        raise PaninianError(f"{name} holds no tokeniser that transformers can load ({first_line(error)})") from None
    subwords = tokeniser.get_vocab().keys() - {*tokeniser.all_special_tokens, *tokeniser.get_added_vocab()}
    if not any(letter.isalpha() for subword in subwords for letter in subword):
        raise PaninianError(f"{name} holds no tokeniser; save the model's own there, with save_pretrained")
    if not tokeniser.is_fast:
        raise PaninianError(f"the tokeniser of {name} cannot say which word a subword is of; it needs a tokenizer.json")
    if tokeniser.vocab_size > getattr(config, "vocab_size", tokeniser.vocab_size):
        raise PaninianError(f"the tokeniser of {name} has more subwords than the model; is it another model's?")
    return tokeniser


def _lead(tokeniser: Any) -> str:
    """What a word needs before it to be split as in running text: a space, if the subwords are made of bytes."""
    first, bare, spaced, both = tokeniser(["a", "b", " b", "a b"], add_special_tokens=False)["input_ids"]
    return " " if first + spaced == both != first + bare and spaced[0] != tokeniser.unk_token_id else ""


def _pretrained(kind: Any, name: str, **options: Any) -> Any:
    try:
        return kind.from_pretrained(name, **options)
    except (OSError, ValueError) as error:
        if Path(name).is_dir():
            raise PaninianError(f"{name} holds no encoder that transformers can load ({first_line(error)})") from None
        raise PaninianError(
            f"could not get the encoder {name} from the Hugging Face hub. Check the name and the network, or "
            f"download the model elsewhere and give its folder to --encoder ({first_line(error)})"
        ) from None


class Pretrained:
    def __init__(self, name: str) -> None:
        logging.getLogger("transformers").setLevel(logging.ERROR)  # it would list the layers that are left out
        config = _pretrained(transformers.AutoConfig, name)
        config.num_hidden_layers = max(1, round(_DEPTH * config.num_hidden_layers))
        self._name, self._tokeniser = name, _tokeniser(name, config)
        self._lead = _lead(self._tokeniser)
        # Its own dropout stays off: a few epochs leave it far from knowing the treebank by heart.
        self._model = _pretrained(transformers.AutoModel, name, config=config).float().eval()
        # Some encoders keep two positions for themselves.
        self._longest = min(_LONGEST, getattr(config, "max_position_embeddings", _LONGEST) - 2)

    def embeddings(self, words: Sequence[str]) -> Floats:
        table = self._model.get_input_embeddings().weight.detach().numpy()
        sums: Floats = np.array([table[ids].sum(0) / max(1, len(ids)) for ids in self._subwords(words)])
        return sums

    def trimmed(self, words: Sequence[str]) -> tuple[Reader, Splitting]:
        """With the subwords of these words, and any other that is one of their letters or is made of their script's."""
        tokeniser, letters = self._tokeniser, set("".join(words))
        kept = {*tokeniser.all_special_ids, *(piece for ids in self._subwords(words) for piece in ids)}
        own = {letter for letter in letters if not letter.isascii()} | {DAMAGED}  # which a part of a letter decodes to
        backend = tokeniser.backend_tokenizer
        for piece, text in enumerate(backend.decode_batch([[piece] for piece in range(tokeniser.vocab_size)])):
            text = text.strip().removeprefix("##") or text
            kept |= {piece} if own.issuperset(text) or (len(text) == 1 and text.isascii()) else set()
        whole = json.loads(backend.to_str())
        for *parts, joined in reversed(_merges(whole["model"])):  # a subword is reached only through its parts
            kept.update(parts if joined in kept else ())
        ids = {piece: at for at, piece in enumerate(sorted(kept))}
        sample = tokeniser(words[0], return_special_tokens_mask=True)
        special, known = sample["special_tokens_mask"], [ids.get(piece, 0) for piece in sample["input_ids"]]
        opening, closing = known[: special.index(0)], known[len(known) - special[::-1].index(0) :]
        splitting = Splitting(_with_subwords(whole, ids), self._lead, opening, closing, self._longest)
        return Reader(self._model, self._model.get_input_embeddings().weight.detach()[list(ids)]), splitting

    def _subwords(self, words: Sequence[str]) -> list[list[int]]:
        """Raises PaninianError for a tokeniser of another script, which makes nearly every word unknown."""
        subwords = self._tokeniser([self._lead + word for word in words], add_special_tokens=False)["input_ids"]
        special = set(self._tokeniser.all_special_ids)
        if (unread := sum(not ids or not special.isdisjoint(ids) for ids in subwords)) > _MOST_UNKNOWN * len(words):
            cause = f"the tokeniser of {self._name} does not know {unread:,} of {len(words):,} words"
            raise PaninianError(f"{cause}; give --encoder a model that has read this language and script")
        return list(subwords)


def _merges(model: dict[str, Any]) -> list[list[int]]:
    """Of a tokeniser that joins subwords in pairs: the numbers of each pair, and of what they make."""
    prefix = model.get("continuing_subword_prefix") or ""
    triples = ((first, second, first + second.removeprefix(prefix)) for first, second in model.get("merges", ()))
    return [[model["vocab"][piece] for piece in triple] for triple in triples]


def _with_subwords(tokeniser: dict[str, Any], ids: dict[int, int]) -> str:
    """A tokeniser's JSON with only some subwords, by their new numbers, and with nothing put round a text."""
    model, vocab = dict(tokeniser["model"]), tokeniser["model"]["vocab"]
    if "merges" in model:
        pairs = zip(model["merges"], _merges(model), strict=True)
        model["merges"] = [pair for pair, pieces in pairs if ids.keys() >= set(pieces)]
    if isinstance(vocab, list):
        model |= {"vocab": [vocab[at] for at in ids if at < len(vocab)], "unk_id": ids.get(model["unk_id"])}
    else:
        model["vocab"] = {piece: ids[at] for piece, at in vocab.items() if at in ids}
    bare: dict[str, Any] = {
        "model": model,
        "added_tokens": [],
        "post_processor": None,
        "truncation": None,
        "padding": None,
    }
    return json.dumps(tokeniser | bare, ensure_ascii=False)
