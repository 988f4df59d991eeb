"""From the brackets of an SSF sentence, which may nest or leave words out, to one chunk for each word."""

from collections import Counter
from dataclasses import dataclass, field

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.sentence import CHUNK_TAG, NULL, Token

from .chunks import TagsOf, chunk_head, is_content, is_marker, is_verbal, lone_chunk_tag

ARC_KEYS = ("drel", "dmrel")


@dataclass(eq=False)
class Bracket:
    tag: str
    attributes: dict[str, str]
    place: Place
    words: list[int] = field(default_factory=list)  # the ids of those directly inside
    inner: list["Bracket"] = field(default_factory=list)
    names: list[str] = field(default_factory=list)  # its own, and those of the brackets that were folded into it
    head: int = 0

    @property
    def has_arc(self) -> bool:
        return any(key in self.attributes for key in ARC_KEYS)

    @property
    def plain_tag(self) -> str:
        return self.tag.removeprefix(f"{NULL}__").rstrip("0123456789")


class Chunker:
    def __init__(self, tokens: list[Token], tags_of: TagsOf) -> None:
        self._tokens, self._tags_of = tokens, tags_of

    def chunks(self, sentence: Bracket) -> list[Bracket]:
        """Flat chunks, in order, which are also written onto their words."""
        top = sentence
        while not top.words and len(top.inner) == 1 and top.inner[0].tag == "SSF":  # a bracket round everything
            top = top.inner[0]
        chunks = [chunk for bracket in top.inner for chunk in self._flat(bracket)]
        for word in top.words:
            tag = lone_chunk_tag(self._tokens[word - 1], self._tags_of)
            chunks.append(Bracket(tag, {}, top.place, [word], head=word))
        chunks.sort(key=lambda chunk: chunk.words[0])
        self._name(chunks)
        return chunks

    def _flat(self, bracket: Bracket) -> list[Bracket]:
        """The chunks in a bracket. The first is the one that stands for it."""
        if name := bracket.attributes.pop("name", ""):
            bracket.names.append(name)
        parts = [self._flat(inner) for inner in bracket.inner]
        free = [part[0] for part in parts if not part[0].has_arc]
        own = [self._tokens[word - 1] for word in bracket.words]
        chunks = [chunk for part in parts for chunk in part]
        if parts and (not own or (free and not is_verbal(bracket.plain_tag) and not self._any_content(own))):
            # A phrase round other chunks, with at most a postposition of its own, goes by its head chunk.
            candidates = free or [part[0] for part in parts]
            verbs = [chunk for chunk in candidates if is_verbal(chunk.plain_tag) and bracket.plain_tag != "NP"]
            core = (verbs or candidates)[-1]
            core.words = sorted(core.words + bracket.words)
            core.names, core.attributes = bracket.names + core.names, bracket.attributes | core.attributes
            return [core, *(chunk for chunk in chunks if chunk is not core)]
        bracket.head = self._head(bracket)
        for chunk in free:
            if self._is_modifier(chunk, bracket):
                bracket.words = sorted(bracket.words + chunk.words)
                bracket.names += chunk.names
                chunks.remove(chunk)
        return [bracket, *chunks]

    def _any_content(self, tokens: list[Token]) -> bool:
        return any(is_content(token, self._tags_of) for token in tokens)

    def _is_modifier(self, inner: Bracket, outer: Bracket) -> bool:
        """An adjective phrase belongs to its noun's group. A clause, or a noun with its postposition, is a group."""
        return (
            inner.plain_tag not in ("NP", "PP")
            and not is_verbal(inner.plain_tag)
            and not is_verbal(outer.plain_tag)
            and not any(is_marker(self._tokens[word - 1], self._tags_of) for word in inner.words)
        )

    def _head(self, bracket: Bracket) -> int:
        tokens = [self._tokens[word - 1] for word in bracket.words]
        if wanted := bracket.attributes.get("head"):
            for word, token in zip(bracket.words, tokens, strict=True):
                if token.features["name"] == wanted:
                    del bracket.attributes["head"]
                    return word
        head = chunk_head(bracket.plain_tag, tokens, self._tags_of)
        return next(word for word, token in zip(bracket.words, tokens, strict=True) if token is head)

    def _name(self, chunks: list[Bracket]) -> None:
        taken: set[str] = set()
        for chunk in chunks:
            for name in dict.fromkeys(chunk.names):
                if name in taken:
                    raise InputError(f"two chunks are named {name}", chunk.place)
                taken.add(name)
        counts: Counter[str] = Counter()
        for chunk in chunks:
            head = self._tokens[chunk.head - 1]
            chunk.tag = chunk.tag or lone_chunk_tag(head, self._tags_of)
            counts[chunk.tag] += 1
            while not chunk.names:
                name = chunk.tag + str(counts[chunk.tag]) * (counts[chunk.tag] > 1)
                if name in taken:
                    counts[chunk.tag] += 1
                else:
                    chunk.names.append(name)
                    taken.add(name)
            for word in chunk.words:
                self._tokens[word - 1].chunk = chunk.names[0]
            head.heads_chunk = True
            if head.chunk_tag != chunk.plain_tag:
                head.features[CHUNK_TAG] = chunk.plain_tag
