"""CoNLL-U. The treebank's own features stand in MISC, under the names that UD Hindi gives them."""

from collections.abc import Iterable, Iterator

from ..sentence import Sentence, Token
from . import conll
from .source import SourceLine

_MISC_NAMES = {name: name[0].upper() + name[1:] for name in (*conll.MORPHOLOGY, *conll.CLAUSE_FEATURES, "chunkType")}
_FEATURE_NAMES = {misc: name for name, misc in _MISC_NAMES.items()}


def read(lines: Iterable[SourceLine]) -> Iterator[Sentence]:
    return conll.read_table(lines, "conllu", _read_row)


def _read_row(columns: list[str]) -> Token:
    _, form, lemma, upos, tag, ud_features, _, _, deps, misc = map(conll.filled, columns)
    pairs = (item.partition("=") for item in misc.split("|") if item)
    features = {_FEATURE_NAMES.get(name, conll.unescape(name)): conll.unescape(value) for name, _, value in pairs}
    space_after = features.pop("SpaceAfter", "") != "No"
    chunk = features.pop("ChunkId", "")
    form = form or conll.BLANK
    return Token(
        form, lemma, tag, features, chunk, space_after=space_after, upos=upos, ud_features=ud_features, deps=deps
    )


def write(sentence: Sentence) -> str:
    rows = []
    for word, token in enumerate(sentence.tokens, 1):
        misc = {_MISC_NAMES.get(name, name): value for name, value in token.features.items()}
        if token.chunk:
            misc["ChunkId"] = token.chunk
            if sentence.layout != "heads":
                misc["ChunkType"] = conll.chunk_role(token)
        if not token.space_after:
            misc["SpaceAfter"] = "No"
        items = [
            conll.escape(name).replace("=", "%3D") + (value and f"={conll.escape(value)}")
            for name, value in misc.items()
        ]
        rows += [line + "\n" for line in token.lines_before]
        rows.append(conll.row(word, token, [token.upos, token.tag, token.ud_features], [token.deps, "|".join(items)]))
    rows += [line + "\n" for line in sentence.after if sentence.format == "conllu"]
    return conll.metadata(sentence, always=True) + "".join(rows) + "\n"
