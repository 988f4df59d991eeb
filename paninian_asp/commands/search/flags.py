"""A query by flags, which asp/query/flags.lp answers for a batch of sentences at a time."""

import re
from collections.abc import Sequence
from functools import partial

from paninian_asp.core.errors import InputError
from paninian_asp.io.views.hits import VERB, Cited, Hit
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.engine import Solver
from paninian_asp.parsing.solve.facts import template
from paninian_asp.parsing.solve.program import rules_of

from . import terms

_KARAKA = re.compile(r"([^:=]+)(?::([^:=]+))?(?:=(.+))?")


class Flags:
    """Raises InputError."""

    def __init__(
        self, pipeline: Pipeline, verbs: Sequence[str], karakas: Sequence[str], without: Sequence[str], order: str
    ) -> None:
        self._pipeline, grammar = pipeline, pipeline.grammar
        self.terms: list[terms.Term] = []
        places = order.replace(",", " ").split()
        self._facts = template("flags").render(
            verbs=self._keys(terms.ACTION, "|".join(verbs)) if verbs else (),
            karakas=list(map(self._karaka, karakas)),
            without=tuple(label for text in without for label in terms.labels(grammar, text)),
            order=[terms.labels(grammar, text, [VERB]) for text in places],
        )

    def _karaka(self, text: str) -> tuple[tuple[str, ...], ...]:
        if not (match := _KARAKA.fullmatch(text.strip())):
            raise InputError(f"`{text}` is not LABEL[:VIBHAKTI][=LEMMA], as k1, k2:0 and k2=LEMMA are")
        label, vibhakti, lemma = match.groups()
        vibhaktis = self._keys(terms.VIBHAKTI, vibhakti) if vibhakti else ()
        return terms.labels(self._pipeline.grammar, label), vibhaktis, self._keys(terms.FILLER, lemma) if lemma else ()

    def _keys(self, sort: str, alternatives: str) -> tuple[str, ...]:
        pipeline = self._pipeline
        named = [
            terms.vibhakti(pipeline, text) if sort == terms.VIBHAKTI else terms.lemma(pipeline, sort, text)
            for text in alternatives.split("|")
        ]
        self.terms += named
        return tuple(key for term in named for key in term.keys)

    def kept(self, sentences: Sequence[tuple[Cited, list[Hit]]]) -> list[list[Hit]]:
        if not (self._facts and sentences):
            return [hits for _, hits in sentences]
        room = max(len(cited.words) for cited, _ in sentences)
        placed = [(at * room, hit) for at, (_, hits) in enumerate(sentences) for hit in hits]
        facts = template("query").render(hits=placed, key=partial(terms.key_of, self._pipeline.grammar), reading=None)
        solver = Solver(rules_of("query/facts") + rules_of("query/flags"), self._facts + facts, Clock(None))
        atoms = set(map(tuple, solver.only_answer()))

        def narrowed(root: int, cited: Cited, hit: Hit) -> Hit:
            verb = root + hit.proposition.verb
            matched = tuple(own for own in hit.fillers if ("matched", verb, own.label, root + own.word) in atoms)
            return cited.narrowed(hit, matched) if matched else hit

        return [
            [narrowed(at * room, cited, hit) for hit in hits if ("hit", at * room + hit.proposition.verb) in atoms]
            for at, (cited, hits) in enumerate(sentences)
        ]
