"""What SSF leaves unsaid of a chunk: its head word and its inner arcs.

The tags are those of the format's own guide (appendix C), which are the same for every Indian language.
"""

from collections.abc import Callable, Sequence

from paninian_asp.core.sentence import Token

TagsOf = Callable[[Token], tuple[str, ...]]  # the tags that a word may have, likeliest first

_NOMINAL = ("NN NNP PRP", "NST WQ QC QO QF", "NNC NNPC PRPC JJ DEM RB")
_PREFERRED = {
    "NP": _NOMINAL,
    "JJP": ("JJ", "QO QC QF", *_NOMINAL),
    "RBP": ("RB", *_NOMINAL),
    "CCP": ("CC",),
    "FRAGP": ("PSP",),
    "NEGP": ("NEG",),
    "BLK": (),
}
_VERBAL = ("VM", "VAUX")
_MARKERS = {"PSP", "NST", "VAUX"}
_CONTENT = {"NN", "NNP", "PRP", "VM", "JJ", "RB", "QC", "CC"}
_LONE_CHUNKS = {"VM": "VG", "JJ": "JJP", "RB": "RBP", "CC": "CCP", "NEG": "NEGP", "PSP": "FRAGP", "VAUX": "FRAGP"}
_LONE_CHUNKS |= dict.fromkeys(("SYM", "PUNC", "INJ", "UNK", "RP"), "BLK")
_INNER_LABELS = {name: f"lwg__{name.lower()}" for name in ("PSP", "VAUX", "NEG", "RP")}
_INNER_LABELS |= {"NST": "lwg__psp", "SYM": "rsym", "PUNC": "rsym", "NNC": "pof__cn", "NNPC": "pof__cn"}


def as_tagged(token: Token) -> tuple[str, ...]:
    """For when there is no grammar to ask."""
    return (token.tag,)


def _levels(tags: Sequence[str]) -> list[str]:
    """N_NN is a noun by either level. The finest comes first."""
    return [level for tag in tags for level in reversed(tag.split("_"))]


def is_verbal(chunk_tag: str) -> bool:
    return chunk_tag.startswith("V")


def is_content(token: Token, tags_of: TagsOf) -> bool:
    return not _CONTENT.isdisjoint(_levels(tags_of(token)[:1]))


def is_marker(token: Token, tags_of: TagsOf = as_tagged) -> bool:
    return not _MARKERS.isdisjoint(_levels(tags_of(token)[:1]))


def is_auxiliary(token: Token) -> bool:
    return "VAUX" in _levels([token.tag])


def lone_chunk_tag(token: Token, tags_of: TagsOf) -> str:
    """For a word that stands outside any chunk."""
    return next((_LONE_CHUNKS[level] for level in _levels(tags_of(token)[:1]) if level in _LONE_CHUNKS), "NP")


def inner_label(token: Token) -> str:
    return next((_INNER_LABELS[level] for level in _levels([token.tag]) if level in _INNER_LABELS), "mod")


def chunk_head(chunk_tag: str, tokens: list[Token], tags_of: TagsOf = as_tagged) -> Token:
    if len(tokens) == 1:
        return tokens[0]
    tagged = [(token, _levels(tags_of(token))) for token in tokens]
    if is_verbal(chunk_tag):
        return next((token for wanted in _VERBAL for token, tags in tagged if wanted in tags), tokens[0])
    # What follows a postposition is more of the postposition.
    tagged = tagged[: next((at for at, (_, tags) in enumerate(tagged) if at and "PSP" in tags[:1]), None)]
    for wanted in map(str.split, _PREFERRED.get(chunk_tag, (*_NOMINAL[:1], "VM", *_NOMINAL[1:]))):
        if found := [token for token, tags in tagged if any(tag in wanted for tag in tags)]:
            return found[-1]
    words = [token for token, tags in tagged if "SYM" not in tags and "PUNC" not in tags] or tokens
    return words[0 if chunk_tag in ("BLK", "CCP", "FRAGP", "NEGP") else -1]
