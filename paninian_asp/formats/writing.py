"""One way out for every treebank format, with changes of layout and script."""

from dataclasses import replace

from ..sentence import Sentence, Token, spaced
from ..text.spelling import has_devanagari
from ..text.wx import from_wx, to_wx
from . import conll, conllu, plain, ssf

TREEBANK_FORMATS = ("conllu", "conll", "ssf")
_WRITERS = {"conll": conll.write, "conllu": conllu.write, "ssf": ssf.write, "text": plain.write}
_SPELT_FEATURES = ("vib", "troot")
_MARKER_TAGS = ("PSP", "NST", "VAUX")


def write_sentence(sentence: Sentence, format: str, number: int, layout: str | None = None) -> str:
    """`number` serves as the id where a format needs one."""
    if not sentence.tokens and format != "text":
        # An unreadable sentence keeps its place, and its lines as comments.
        comments = [f"# error = {sentence.error}"] * bool(sentence.error) + [f"# raw = {line}" for line in sentence.raw]
        sentence = replace(
            sentence, tokens=[Token(conll.BLANK, head=0, label="dep")], comments=[*sentence.comments, *comments]
        )
    if format != "conll":
        sentence = replace(sentence, id=sentence.id or str(number))
    if layout == "words" and sentence.layout == "brackets":
        sentence = replace(sentence, layout="words")
    elif layout == "groups" and sentence.is_chunked and sentence.layout != "heads":
        sentence = replace(sentence, layout="brackets") if format == "ssf" else _heads_only(sentence)
    if sentence.layout == "brackets" and format != "ssf" or (sentence.format == "ssf" and layout == "words"):
        sentence = _with_inner_arcs(sentence)
    return _WRITERS[format](sentence)


def _with_inner_arcs(sentence: Sentence) -> Sentence:
    """Bracketed SSF leaves the arcs inside a chunk unsaid, and a table has a column for them."""
    if not sentence.is_chunked or not sentence.group_arcs():
        return sentence
    heads = {word: head for head, words in sentence.chunks().items() for word in words}
    tokens = [
        replace(token, head=heads[word], label=_inner_label(token))
        if token.head is None and heads[word] != word
        else token
        for word, token in enumerate(sentence.tokens, 1)
    ]
    return replace(sentence, tokens=tokens)


def _inner_label(token: Token) -> str:
    if token.tag in ("PSP", "VAUX", "NEG", "RP"):
        return f"lwg__{token.tag.lower()}"
    return {"NST": "lwg__psp", "SYM": "rsym", "NNC": "pof__cn", "NNPC": "pof__cn"}.get(token.tag, "mod")


def _heads_only(sentence: Sentence) -> Sentence:
    """A row for each chunk, whose `vib` then has to carry the postpositions and auxiliaries."""
    chunks = sentence.chunks()
    ids = {word: at for at, words in enumerate(chunks.values(), 1) for word in words} | {0: 0}
    tokens = []
    for head, words in chunks.items():
        token = sentence.tokens[head - 1]
        features = dict(token.features)
        markers = [
            item for item in (sentence.tokens[word - 1] for word in words if word > head) if item.tag in _MARKER_TAGS
        ]
        if markers and "_" not in features.get("vib", ""):
            features["vib"] = "_".join([features.get("vib") or "0", *map(_marker, markers)])
        arc_head = None if token.head is None else ids.get(token.head)
        tokens.append(replace(token, features=features, head=arc_head, deps="", lines_before=[], space_after=True))
    return replace(sentence, tokens=tokens, layout="heads")


def _marker(token: Token) -> str:
    lemma, suffix = token.lemma or token.form, token.features.get("vib", "")
    return f"{lemma}+{suffix}" if token.tag == "VAUX" and suffix not in ("", "0", lemma) else lemma


def in_script(sentence: Sentence, script: str) -> Sentence:
    if (script == "devanagari") == any(has_devanagari(token.form) for token in sentence.tokens) or not sentence.tokens:
        return sentence
    convert = to_wx if script == "wx" else from_wx

    def spelt(text: str) -> str:
        return convert(text) or text

    tokens = [
        replace(
            token,
            form=spelt(token.form),
            lemma=spelt(token.lemma),
            features={
                name: spelt(value) if name in _SPELT_FEATURES else value for name, value in token.features.items()
            },
        )
        for token in sentence.tokens
    ]
    return replace(
        sentence,
        tokens=tokens,
        text=spaced(tokens) if sentence.text == spaced(sentence.tokens) else spelt(sentence.text),
    )
