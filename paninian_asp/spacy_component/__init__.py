"""The spaCy component `paninian_asp`, which spaCy finds by its entry point.

spaCy imports this module whenever it makes any pipeline, so the parser is imported only when it is used.
"""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from spacy.language import Language
from spacy.tokens import Doc

from paninian_asp.core.errors import GrammarError, InputError, Place

if TYPE_CHECKING:
    from paninian_asp.parsing.pipeline import Pipeline

_EXTENSIONS = ("readings", "faults", "statuses", "propositions")
_LOADED = "paninian_asp_grammars"  # in a pipeline's meta
_INDEX, _COPY = "grammar.json", "grammar"  # in the component's folder of a saved pipeline

# On import, so that a process that only reads saved Docs has them too.
for _name in _EXTENSIONS:
    if not Doc.has_extension(_name):
        Doc.set_extension(_name, default=None)


@Language.factory(
    "paninian_asp",
    default_config={
        "grammar": "hindi",
        "labels": "karaka",
        "top": 1,
        "plausible": False,
        "timeout": 10.0,
        "retokenize": True,
    },
    assigns=["token.head", "token.dep", "token.lemma", "token.pos", "token.tag", "doc.sents"]
    + [f"doc._.{name}" for name in _EXTENSIONS],
    retokenizes=True,
)
def make_component(
    nlp: Language,
    name: str,
    grammar: str,
    labels: str,
    top: int | None,
    plausible: bool,
    timeout: float | None,
    retokenize: bool = True,
) -> "Component":
    if labels not in ("karaka", "ud"):
        raise InputError(f"unknown labels `{labels}`; use karaka or ud")
    component = Component(grammar, labels == "ud", top, plausible, timeout, retokenize)
    # A wrong grammar is reported at once. But a saved pipeline is made before `from_disk` says where its copy is.
    if grammar not in nlp.meta.setdefault(_LOADED, []):
        _ = component.pipeline
        nlp.meta[_LOADED].append(grammar)
    return component


@dataclass
class Component:
    grammar: str  # as the config names it
    is_ud: bool
    top: int | None
    plausible: bool
    timeout: float | None
    retokenize: bool = True
    source: str = ""  # what the grammar is loaded by from any working directory, once that is known

    @cached_property
    def pipeline(self) -> "Pipeline":
        from paninian_asp.parsing.pipeline import Pipeline

        pipeline = Pipeline(self.source or self.grammar)
        self.source = pipeline.name
        return pipeline

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "pipeline"}

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 64) -> Iterator[Doc]:
        from .annotation import annotate
        from .words import as_sentence, sentences

        waiting = iter(docs)
        while batch := list(islice(waiting, batch_size)):
            split = [sentences(doc, self.pipeline.reader, self.retokenize) for doc in batch]
            given = (as_sentence(words) for own in split for words in own)
            results = self.pipeline.parse_all(given, timeout=self.timeout)
            for doc, own in zip(batch, split, strict=True):
                annotate(doc, zip(own, results, strict=False), self.is_ud, self.top, self.plausible)
                yield doc

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        """A user's grammar is copied, and a bundled one only named."""
        from paninian_asp.grammar.copying import copy_grammar

        Path(path).mkdir(parents=True, exist_ok=True)
        copy = copy_grammar(self.pipeline.name, Path(path, _COPY))
        index = {self.grammar: copy.relative_to(path).as_posix()} if copy else {}
        Path(path, _INDEX).write_text(json.dumps(index), "utf-8")

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        """The copy stands for the grammar that it was made of, and for no other that the config may now name."""
        index = Path(path, _INDEX)
        try:
            copy = json.loads(index.read_text("utf-8")).get(self.grammar) if index.exists() else None
            source = str(Path(path, copy).resolve()) if copy else self.source
        except (OSError, ValueError, AttributeError, TypeError):
            raise GrammarError("this file is damaged; save the pipeline again", Place(str(index))) from None
        if source != self.source:
            self.source = source
            vars(self).pop("pipeline", None)
        _ = self.pipeline
        return self
