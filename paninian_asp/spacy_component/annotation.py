"""Parses written onto a Doc. What it keeps is plain data, so that the Doc can be saved or sent."""

from collections.abc import Iterable, Iterator
from typing import Any

from spacy.tokens import Doc

from paninian_asp.commands.proofread.violations import reported
from paninian_asp.core.sentence import Token
from paninian_asp.io.views.annotate import annotated
from paninian_asp.io.views.ud.mapping import universal
from paninian_asp.parsing.parse import Parse

from .words import Words

_ROOT, _UNATTACHED = "ROOT", "dep"  # as in spaCy's own pipelines


def annotate(doc: Doc, parsed: Iterable[tuple[Words, Parse]], is_ud: bool, top: int | None, plausible: bool) -> None:
    arcs: dict[int, tuple[int, str]] = {}
    doc._.readings, doc._.faults, doc._.statuses, doc._.propositions = [], [], [], []
    for words, result in parsed:
        record = result.to_dict(top, plausible=plausible)
        doc._.readings.append(record["readings"])
        doc._.statuses.append(record["status"])
        doc._.faults += _faults(words, result)
        doc._.propositions += _propositions(words, result)
        tokens = _tokens(result, is_ud)
        for word, token, (head, label) in zip(words, tokens, _tree(tokens, len(words)), strict=False):
            arcs[word.i] = (words[head - 1].i, label) if head else (word.i, _ROOT)
            word.lemma_, word.tag_ = token.lemma or word.text, token.tag or word.tag_
            word.pos_ = token.upos or word.pos_
            if token.ud_features:
                word.set_morph(token.ud_features)  # type: ignore[attr-defined]  # spaCy's stubs lack it
    _set_arcs(doc, arcs)


def _tokens(result: Parse, is_ud: bool) -> list[Token]:
    sentence = annotated(result.sentence, result.best, result.grammar, [], ud=not is_ud)  # `universal` has its own tags
    return (universal(sentence, result.sentence, result.best, result.grammar) if is_ud else sentence).tokens


def _tree(tokens: list[Token], typed: int) -> Iterator[tuple[int, str]]:
    """Each typed word's head and label. A Doc has no place for a supplied verb, so its dependents go to its head."""
    root = 0
    for word, token in enumerate(tokens[:typed], 1):
        head = token.head or 0
        while head > typed:
            head = tokens[head - 1].head or 0
        yield head or root, token.label or _UNATTACHED
        root = root or (0 if head else word)


def _set_arcs(doc: Doc, arcs: dict[int, tuple[int, str]]) -> None:
    """White space hangs on the word before it, or at the start on the first word."""
    last = min(arcs, default=0)
    table: Any = doc.to_array(["HEAD", "DEP"])
    for at in range(len(doc)):
        head, label = arcs.get(at, (last, _ROOT if at == last else _UNATTACHED))
        last = at if at in arcs else last
        table[at] = (head - at) % 2**64, doc.vocab.strings.add(label)  # spaCy keeps an offset, unsigned
    doc.from_array(["HEAD", "DEP"], table)


def _faults(words: Words, result: Parse) -> list[dict[str, Any]]:
    """The grammar's alone, token by token. The model of slips would double a pipeline's time and memory."""
    found = reported(result, result.best) if result.best else ()
    return [
        {
            "rule": fault.rule,
            "message": fault.message,
            "tokens": [words[word - 1].i for word in fault.words if 0 < word <= len(words)],
            "repairs": [{"token": words[item.word - 1].i, "form": item.form} for item in fault.repairs],
        }
        for fault in sorted(found, key=lambda fault: fault.words[:1])
    ]


def _propositions(words: Words, result: Parse) -> list[dict[str, Any]]:
    """Of the best reading. A supplied word has no token."""
    index = {word: token.i for word, token in enumerate(words, 1)}
    return [
        {
            "verb": index.get(item.verb),
            "lemma": item.lemma,
            "karakas": [
                {"label": label, "token": index.get(head), "tokens": [index[word] for word in phrase if word in index]}
                for label, head, phrase in item.karakas
            ],
        }
        for item in (result.best.propositions if result.best else ())
    ]
