"""A pretrained encoder's vector for each word, computed once and kept in the work folder."""

import hashlib
import logging
import sqlite3
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
import torch
import transformers
from tqdm import tqdm

from paninian_asp.core.errors import PaninianError, first_line
from paninian_asp.core.sentence import Sentence
from paninian_asp.parsing.ranking.layers import Floats
from paninian_asp.text.scripts import script_of
from paninian_asp.text.spelling import INVISIBLE

from .examples import Vectors

Words = tuple[str, ...]

# Syntax is plainest about two thirds of the way up an encoder, so the layers above are not run.
_DEPTH, _LAYERS_AVERAGED = 2 / 3, 3
_SUBWORDS_A_BATCH, _LONGEST = 768, 512
_MEANING_SIZE, _SAMPLE = 192, 1000
_MOST_UNKNOWN = 0.5  # of the words
_VISIBLE = str.maketrans("", "", INVISIBLE)


def word_vectors(name: str, sentences: Sequence[Words], cache: Path) -> list[Vectors]:
    """`name` is a model on the Hugging Face hub, or a folder. It is loaded only if the cache lacks a sentence."""
    keys = {words: hashlib.sha256("\n".join([name, *words]).encode()).digest() for words in sentences}
    with closing(sqlite3.connect(cache)) as store:
        store.execute("create table if not exists vectors (key blob primary key, data blob)")
        known = {key for (key,) in store.execute("select key from vectors")}
        if missing := [words for words, key in keys.items() if key not in known]:
            with tqdm(desc="encoding", total=len(missing), unit="sentence", mininterval=1) as progress:
                for batch in _Encoder(name).batches(missing):
                    with store:
                        rows = [(keys[words], vectors.tobytes()) for words, vectors in batch]
                        store.executemany("insert or replace into vectors values (?, ?)", rows)
                    progress.update(len(batch))

        def stored(words: Words) -> Vectors:
            (data,) = store.execute("select data from vectors where key = ?", [keys[words]]).fetchone()
            return np.frombuffer(data, np.float16).reshape(len(words), -1)

        vectors = list(map(stored, sentences))
    # A few dimensions are far from zero in every word, and would drown the others.
    sample = np.concatenate(vectors[:: 1 + len(vectors) // _SAMPLE]).astype(np.float32)
    mean, spread = sample.mean(0), sample.std(0) + 1e-3
    for at, own in enumerate(vectors):
        vectors[at] = ((own - mean) / spread).astype(np.float16)
    return vectors


def word_meanings(name: str, words: Sequence[str]) -> Floats:
    """For each word out of context, the mean embedding of its subwords, whitened. An empty word gets zeros."""
    known = [at for at, word in enumerate(words) if word]
    embeddings = _Encoder(name).embeddings([words[at] for at in known])
    embeddings -= embeddings.mean(0)
    variances, axes = np.linalg.eigh(embeddings.T @ embeddings / len(known))
    projection = (axes / np.sqrt(np.abs(variances) + 1e-3 * variances.mean()))[:, -_MEANING_SIZE:]
    meanings = np.zeros((len(words), projection.shape[1]), np.float32)
    meanings[known] = embeddings @ projection
    return meanings


def spelt(sentence: Sentence, keys: Sequence[str]) -> Words:
    """The words that the text shows, as the encoder has met them: in their own script, and with no joiners."""
    forms = (
        key if script_of(key) and not script_of(token.form) else token.form.translate(_VISIBLE)
        for token, key in zip(sentence.tokens, keys, strict=True)
        if not token.is_null
    )
    return tuple(unicodedata.normalize("NFC", form) for form in forms)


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
    if tokeniser.pad_token is None:  # padding is masked, so any subword will do
        tokeniser.pad_token = tokeniser.convert_ids_to_tokens(0)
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


class _Encoder:
    def __init__(self, name: str) -> None:
        logging.getLogger("transformers").setLevel(logging.ERROR)  # it would list the layers that are left out
        config = _pretrained(transformers.AutoConfig, name)
        config.num_hidden_layers = max(1, round(_DEPTH * config.num_hidden_layers))
        self._name, self._tokeniser = name, _tokeniser(name, config)
        self._lead = _lead(self._tokeniser)
        # In 8 bits it runs 1.4 times as fast, but a few outlying dimensions then drown the others.
        self._model = _pretrained(transformers.AutoModel, name, config=config).float().eval()
        # Some encoders keep two positions for themselves.
        self._longest = min(_LONGEST, getattr(config, "max_position_embeddings", _LONGEST) - 2)

    def batches(self, sentences: list[Words]) -> Iterator[list[tuple[Words, Vectors]]]:
        """Sentences of like length go together, as padding costs as much as words."""
        lengths = [len(ids) for ids in self._known_subwords(sentences)]
        batch: list[Words] = []
        for length, words in sorted(zip(lengths, sentences, strict=True)):
            if batch and length * (len(batch) + 1) > _SUBWORDS_A_BATCH:
                yield self._encode(batch)
                batch = []
            batch.append(words)
        yield self._encode(batch)

    def embeddings(self, words: list[str]) -> Floats:
        table = self._model.get_input_embeddings().weight.detach().numpy()
        subwords = self._known_subwords([(word,) for word in words], add_special_tokens=False)
        sums: Floats = np.array([table[ids].sum(0) / max(1, len(ids)) for ids in subwords])
        return sums

    def _known_subwords(self, sentences: list[Words], **options: Any) -> Any:
        """Raises PaninianError for a tokeniser of another script, which makes nearly every word unknown."""
        subwords, special = self._subwords(sentences, **options), set(self._tokeniser.all_special_ids)
        unread = 0
        for at, ids in enumerate(subwords["input_ids"]):
            pieces = zip(subwords.word_ids(at), ids, strict=True)
            unread += len({word for word, piece in pieces if word is not None and piece in special}) + (not ids)
        if unread > _MOST_UNKNOWN * (total := sum(map(len, sentences))):
            cause = f"the tokeniser of {self._name} does not know {unread:,} of {total:,} words"
            raise PaninianError(f"{cause}; give --encoder a model that has read this language and script")
        return subwords["input_ids"]

    def _subwords(self, sentences: list[Words], **options: Any) -> Any:
        words = [[self._lead + word for word in sentence] for sentence in sentences]
        return self._tokeniser(words, is_split_into_words=True, truncation=True, max_length=self._longest, **options)

    @torch.inference_mode()
    def _encode(self, sentences: list[Words]) -> list[tuple[Words, Vectors]]:
        """A word's vector is the mean of its subwords'. Words beyond the encoder's reach get zeros."""
        subwords = self._subwords(sentences, padding=True, return_tensors="pt")
        layers = self._model(**subwords, output_hidden_states=True).hidden_states
        states = torch.stack(layers[-_LAYERS_AVERAGED:]).mean(0)
        encoded = []
        for at, words in enumerate(sentences):
            owners = torch.tensor([-1 if word is None else word for word in subwords.word_ids(at)])
            shares = (owners == torch.arange(len(words))[:, None]).float()
            encoded.append((words, (shares @ states[at] / shares.sum(1, keepdim=True).clamp(min=1)).half().numpy()))
        return encoded
