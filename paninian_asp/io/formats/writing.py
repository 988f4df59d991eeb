"""One way out for every treebank format, with changes of layout and script."""

from dataclasses import replace
from unicodedata import normalize

from paninian_asp.core.sentence import NULL, Sentence, Token, spaced
from paninian_asp.text.scripts import DEVANAGARI, script_of
from paninian_asp.text.wx import WX, is_in_wx, loss, transliterate

from . import conll, conllu, plain, ssf
from .chunks import inner_label, is_auxiliary, is_marker

LAYOUTS = ("words", "groups")
TREEBANK_FORMATS = ("conllu", "conll", "ssf")
_WRITERS = {"conll": conll.write, "conllu": conllu.write_conforming, "ssf": ssf.write, "text": plain.write}
_SPELT_FEATURES = ("vib", "troot")


def write_sentence(sentence: Sentence, format: str, number: int, layout: str | None = None) -> str:
    """`number` serves as the id where a format needs one."""
    if format != "text":
        sentence = with_placeholder(sentence)
    if sentence.part > 1:
        sentence = replace(sentence, id=f"{sentence.id}-{sentence.part}")
    if format != "conll":
        sentence = replace(sentence, id=sentence.id or str(number))
    if layout == "words" and sentence.layout == "brackets":
        sentence = replace(sentence, layout="words")
    elif layout == "groups" and sentence.is_chunked and sentence.layout != "heads":
        sentence = replace(sentence, layout="brackets") if format == "ssf" else _heads_only(sentence)
    if sentence.layout == "brackets" and format != "ssf" or (sentence.format == "ssf" and layout == "words"):
        sentence = _with_inner_arcs(sentence)
    if sentence.format == "conllu" != format:
        sentence = conllu.as_typed(sentence)
    return _WRITERS[format](sentence)


def with_placeholder(sentence: Sentence) -> Sentence:
    """An unreadable sentence keeps its place, and its lines as comments."""
    if sentence.tokens:
        return sentence
    comments = [f"# error = {sentence.error}"] * bool(sentence.error) + [f"# raw = {line}" for line in sentence.raw]
    return replace(sentence, tokens=[Token(conll.BLANK, head=0, label="dep")], comments=[*sentence.comments, *comments])


def converted(sentence: Sentence, format: str, number: int, layout: str | None, script: str | None) -> str:
    """CoNLL-U and nested SSF stay as they came, but for what is asked.

    A word that cannot be written in `script`, or cannot come back from it, adds to the sentence's `warnings`.
    """
    spelt = in_script(sentence, script) if script else sentence
    if format == sentence.format and sentence.tokens and not layout:
        if format == "conllu":
            return conllu.write(spelt) if spelt is sentence else normalize("NFC", conllu.write(spelt))
        if format == "ssf" and sentence.raw and spelt is sentence:
            return ssf.in_document(sentence, sentence.raw)
    return write_sentence(spelt, format, number, layout)


def _with_inner_arcs(sentence: Sentence) -> Sentence:
    """Bracketed SSF leaves the arcs inside a chunk unsaid, and a table has a column for them."""
    if not sentence.is_chunked or not sentence.group_arcs():
        return sentence
    heads = {word: head for head, words in sentence.chunks().items() for word in words}
    tokens = [
        replace(token, head=heads[word], label=inner_label(token))
        if token.head is None and heads[word] != word
        else token
        for word, token in enumerate(sentence.tokens, 1)
    ]
    return replace(sentence, tokens=tokens)


def _heads_only(sentence: Sentence) -> Sentence:
    """A row for each chunk, whose `vib` then has to carry the postpositions and auxiliaries."""
    chunks = sentence.chunks()
    ids = {word: at for at, words in enumerate(chunks.values(), 1) for word in words} | {0: 0}
    tokens = []
    for head, words in chunks.items():
        token = sentence.tokens[head - 1]
        features = dict(token.features)
        markers = [item for item in (sentence.tokens[word - 1] for word in words if word > head) if is_marker(item)]
        if markers and "_" not in features.get("vib", ""):
            features["vib"] = "_".join([features.get("vib") or "0", *map(_marker, markers)])
        arc_head = None if token.head is None else ids.get(token.head)
        token = replace(token, deps="", lines_before=[], lines_after=[], space_after=True)
        tokens.append(replace(token, features=features, head=arc_head))
    return replace(sentence, tokens=tokens, layout="heads")


def _marker(token: Token) -> str:
    lemma, suffix = token.lemma or token.form, token.features.get("vib", "")
    return f"{lemma}+{suffix}" if is_auxiliary(token) and suffix not in ("", "0", lemma) else lemma


def in_script(sentence: Sentence, script: str) -> Sentence:
    """The same object if nothing changes. What is lost is added to its `warnings`."""
    source = WX if is_in_wx(sentence.forms) else DEVANAGARI
    losses: dict[str, str] = {}

    def spelt(text: str, where: str) -> str:
        """A word's form speaks for its lemma and features, if they lose something too."""
        if text.startswith(f"{NULL}_"):
            return text
        if where not in losses and (cause := loss(text, source, script)):
            losses[where] = cause
        return transliterate(text, source, script) or text

    def spelt_row(line: str) -> str:
        word, form, lemma, *rest = line.split("\t")
        return "\t".join([word, spelt(form, f"word {word}"), spelt(lemma, f"word {word}"), *rest])

    def spelt_token(token: Token, where: str) -> Token:
        """A treebank in an Indian script may still have its suffixes in WX."""
        return replace(
            token,
            form=spelt(token.form, where),
            lemma=spelt(token.lemma, where),
            features={
                name: spelt(value, where) if name in _SPELT_FEATURES and (source == WX or script_of(value)) else value
                for name, value in token.features.items()
            },
            lines_before=list(map(spelt_row, token.lines_before)),
            lines_after=list(map(spelt_row, token.lines_after)),
        )

    if not sentence.tokens:
        return sentence
    tokens = [spelt_token(token, f"word {word}") for word, token in enumerate(sentence.tokens, 1)]
    text = spaced(tokens)
    if sentence.text != spaced(sentence.tokens):
        text = transliterate(sentence.text, source, script)
        for word in sentence.text.split() if not losses else ():
            spelt(word, "the text")
    messages = (f"{where}: {cause}" for where, cause in losses.items())
    sentence.warnings += [message for message in messages if message not in sentence.warnings]
    return (
        sentence if (tokens, text) == (sentence.tokens, sentence.text) else replace(sentence, tokens=tokens, text=text)
    )
