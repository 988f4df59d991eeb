"""The tags that come with a sentence, in the grammar's own terms."""

from dataclasses import replace
from functools import lru_cache

from paninian_asp.core.sentence import CHUNK_TAG, Sentence, Token
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.tagsets import CHUNKS, WORDS
from paninian_asp.text.scripts import script_of

from .morphology import Morphology


@lru_cache(maxsize=1 << 10)
def own_tags(grammar: Grammar, tag: str) -> tuple[str, ...]:
    """Nothing for a tag that the grammar does not know."""
    return grammar.tagsets.read(WORDS, tag, {own for item in grammar.categories.values() for own in item.tags})


@lru_cache(maxsize=1 << 10)
def own_chunk_tags(grammar: Grammar, tag: str) -> tuple[str, ...]:
    return grammar.tagsets.read(CHUNKS, tag, {own for item in grammar.kinds.values() for own in item.chunks})


@lru_cache(maxsize=1 << 10)
def tagged_categories(grammar: Grammar, tag: str, upos: str) -> tuple[str, ...]:
    own, categories = own_tags(grammar, tag), grammar.categories.values()
    by_tag = tuple(item.name for item in categories if any(name in item.tags for name in own))
    return by_tag or tuple(item.name for item in categories if upos in item.upos)


class TagReader:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology, self._grammar = morphology, morphology.grammar

    def tags_of(self, token: Token) -> tuple[str, ...]:
        """The grammar's tags that a word may have, likeliest first: by its own tag, or else by the lexicon."""
        grammar = self._grammar
        if own := own_tags(grammar, token.tag):
            return own
        key = grammar.key(token.form if script_of(token.form) else grammar.from_wx(token.form))
        names = tagged_categories(grammar, "", token.upos) or [item.category for item in self._morphology.analyse(key)]
        return tuple(tag for name in names for tag in grammar.categories[name].tags[:1])

    def warnings(self, token: Token) -> list[str]:
        grammar, found = self._grammar, []
        if token.tag and not tagged_categories(grammar, token.tag, token.upos):
            found.append(f"the grammar {grammar.name} has no tag `{token.tag}`; such words are read as untagged")
        if token.heads_chunk and token.chunk_tag and not own_chunk_tags(grammar, token.chunk_tag):
            found.append(f"the grammar {grammar.name} has no chunk tag `{token.chunk_tag}`; the head word decides")
        return found


def retagged(sentence: Sentence, grammar: Grammar) -> Sentence:
    """The sentence under the grammar's own tags, which are the ones that its model knows."""
    if sentence.format == "text":
        return sentence
    return replace(sentence, tokens=[_retagged(token, grammar) for token in sentence.tokens])


def _retagged(token: Token, grammar: Grammar) -> Token:
    own = own_tags(grammar, token.tag)
    if len(own) == 1 and own[0] != token.tag:
        token = replace(token, tag=own[0])
    own = own_chunk_tags(grammar, token.chunk_tag) if token.heads_chunk else ()
    if len(own) == 1 and own[0] != token.chunk_tag:
        token = replace(token, features=token.features | {CHUNK_TAG: own[0]})
    return token
