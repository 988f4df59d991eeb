"""The spaCy component `paninian_asp`, which spaCy finds by its entry point.

spaCy imports this module whenever it makes any pipeline, so the parser is imported only when it is used.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any

from spacy.language import Language
from spacy.tokens import Doc
from spacy.tokens import Token as SpacyToken

from .core.errors import InputError
from .core.sentence import Sentence, Token

if TYPE_CHECKING:
    from .parsing.parse import Parse
    from .parsing.pipeline import Pipeline

_ROOT, _UNATTACHED = "ROOT", "dep"  # as in spaCy's own pipelines
_EXTENSIONS = ("readings", "faults", "statuses")
Words = list[SpacyToken]  # one sentence's tokens, less white space


@Language.factory(
    "paninian_asp",
    default_config={"grammar": "hindi", "labels": "karaka", "top": 1, "plausible": False, "timeout": 10.0},
    assigns=["token.head", "token.dep", "token.lemma", "token.pos", "token.tag", "doc.sents"]
    + [f"doc._.{name}" for name in _EXTENSIONS],
)
def make_component(
    nlp: Language, name: str, grammar: str, labels: str, top: int | None, plausible: bool, timeout: float | None
) -> "Component":
    if labels not in ("karaka", "ud"):
        raise InputError(f"unknown labels `{labels}`; use karaka or ud")
    component = Component(grammar, labels == "ud", top, plausible, timeout)
    _ = component.pipeline  # a wrong grammar is reported at once
    return component


@dataclass
class Component:
    """Parses a Doc's own tokens. What it keeps on the Doc is plain data, so that the Doc can be saved or sent."""

    grammar: str
    is_ud: bool
    top: int | None
    plausible: bool
    timeout: float | None

    @cached_property
    def pipeline(self) -> "Pipeline":
        from .parsing.pipeline import Pipeline

        for name in _EXTENSIONS:
            if not Doc.has_extension(name):
                Doc.set_extension(name, default=None)
        return Pipeline(self.grammar)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "pipeline"}

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 64) -> Iterator[Doc]:
        waiting = iter(docs)
        while batch := list(islice(waiting, batch_size)):
            split = [self._split(doc) for doc in batch]
            sentences = (_sentence(words) for own in split for words in own)
            results = self.pipeline.parse_all(sentences, timeout=self.timeout)
            for doc, own in zip(batch, split, strict=True):
                self._annotate(doc, zip(own, results, strict=False))
                yield doc

    def _split(self, doc: Doc) -> list[Words]:
        """As an earlier component left the sentences, or else where the grammar ends them."""
        if doc.has_annotation("SENT_START"):
            spans = ([token for token in span if not token.is_space] for span in doc.sents)
            return [words for words in spans if words]
        from .io.formats.given import split as split_text

        starts, at, text = set[int](), 0, doc.text
        for sentence in split_text(text, self.pipeline.reader):
            for number, token in enumerate(sentence.tokens):
                if (found := text.find(token.form, at)) >= 0:
                    starts |= {found} if number == 0 else set()
                    at = found + len(token.form)
        split: list[Words] = []
        for word in doc:
            if not word.is_space:
                split += [[]] if not split or word.idx in starts else []
                split[-1].append(word)
        return split

    def _annotate(self, doc: Doc, parsed: Iterable[tuple[Words, "Parse"]]) -> None:
        arcs: dict[int, tuple[int, str]] = {}
        doc._.readings, doc._.faults, doc._.statuses = [], [], []
        for words, result in parsed:
            record = result.to_dict(self.top, plausible=self.plausible)
            doc._.readings.append(record["readings"])
            doc._.statuses.append(record["status"])
            doc._.faults += _faults(words, result)
            tokens = self._tokens(result)
            for word, token, (head, label) in zip(words, tokens, _tree(tokens, len(words)), strict=False):
                arcs[word.i] = (words[head - 1].i, label) if head else (word.i, _ROOT)
                word.lemma_, word.tag_ = token.lemma or word.text, token.tag or word.tag_
                word.pos_ = token.upos or word.pos_
                if token.ud_features:
                    word.set_morph(token.ud_features)  # type: ignore[attr-defined]  # spaCy's stubs lack it
        _set_arcs(doc, arcs)

    def _tokens(self, result: "Parse") -> list[Token]:
        from .io.views.annotate import annotated
        from .io.views.ud.mapping import universal

        sentence = annotated(result.sentence, result.best, result.grammar, [], ud=True)
        return (universal(sentence, result.sentence, result.best, result.grammar) if self.is_ud else sentence).tokens


def _sentence(words: Words) -> Sentence:
    ends = [after.idx > word.idx + len(word) for word, after in zip(words, words[1:], strict=False)] + [False]
    return Sentence([Token(word.text, space_after=space) for word, space in zip(words, ends, strict=True)])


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


def _faults(words: Words, result: "Parse") -> list[dict[str, Any]]:
    """The grammar's alone, token by token. The model of slips would double a pipeline's time and memory."""
    from .commands.proofread.violations import reported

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
