"""Annotated sentences, for the commands that learn from them, score against them or check them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.model import Grammar
from paninian_asp.text.lines import read_lines

from .files import listed, read_files
from .reading import Tags, read_sentences


def read_treebank(paths: Path | str | Iterable[Path | str], tags: Tags | None = None) -> Iterator[Sentence]:
    """Of files and folders."""

    def read(path: str) -> Iterator[Sentence]:
        is_empty = True
        for sentence in read_sentences(read_lines(path), None, tags=tags):
            is_empty = False
            yield in_groups(sentence)
        if is_empty:
            raise InputError("the treebank has no sentences", Place(path))

    return read_files(listed([paths] if isinstance(paths, Path | str) else paths), read)


def has_arcs(sentence: Sentence) -> bool:
    return any(token.head is not None for token in sentence.tokens)


def has_labels_of(tree: Sentence, grammar: Grammar) -> bool:
    """Most of them, as a treebank has slips."""
    labels = [label for _, label in tree.group_arcs().values()]
    return 2 * sum(label in grammar.labels for label in labels) >= len(labels)


def in_groups(sentence: Sentence) -> Sentence:
    """Where a treebank marks no chunks, each word is a group of its own."""
    if sentence.is_chunked:
        return sentence
    tokens = [
        replace(token, chunk=f"{(token.tag or token.upos or 'X').rstrip('0123456789')}{word}", heads_chunk=True)
        for word, token in enumerate(sentence.tokens, 1)
    ]
    return replace(sentence, tokens=tokens, layout="heads")
