"""The groups and analyses that come with a chunked sentence."""

import re
from typing import NamedTuple

from ..grammar.model import NONE, Features, Grammar
from ..sentence import NULL, Sentence, Token
from ..text.spelling import has_devanagari
from ..text.wx import from_wx
from .groups import GIVEN, Grouping, marker_morphemes, own_morphemes
from .morphology import Analysis, Morphology
from .words import Word

_FEATURE_NAMES = ("gen", "num", "pers", "case")
_UNSPECIFIED = ("", "any")


class Given(NamedTuple):
    """A sentence's words, with its groups if it came with them."""

    sentence: Sentence
    words: list[Word]
    groups: list[Grouping] | None


def given_words(sentence: Sentence, morphology: Morphology) -> list[Word]:
    """Each word under the analysis that its tags give, with what the lexicon knows of its lemma."""
    grammar = morphology.grammar
    in_wx = grammar.script == "devanagari" and not any(has_devanagari(token.form) for token in sentence.tokens)
    words = []
    for token in sentence.tokens:
        form, lemma = token.form, token.lemma or token.form
        if in_wx:
            form, lemma = from_wx(form), from_wx(lemma)
        key = NULL if token.is_null else grammar.key(form)
        listed = morphology.analyse(key) if morphology.knows(key) else ()
        categories = _categories(grammar, token, listed)
        written = [item for item in listed if item.category in categories and not item.seen and not item.guessed]
        if not token.lemma and written:
            lemma = written[0].lemma
        analyses = []
        for category in categories:
            analysis = morphology.described(
                Analysis(NULL if token.is_null else lemma, category, _features(token, grammar))
            )
            own = next((item for item in written if item.category == category), None)
            if verb := _other_verb(analysis, written, grammar):
                analysis = verb._replace(features=analysis.features, cost=0)
            elif own and not morphology.entries(category, lemma):
                # The treebank's lemma is one that the lexicon spells otherwise.
                analysis = own._replace(features=analysis.features, cost=0)
            if own and "tam" not in token.features:
                analysis = analysis._replace(features=analysis.features.over(own.features))
            analyses.append(analysis)
        words.append(Word(key, tuple(analyses)))
    return words


def _other_verb(given: Analysis, written: list[Analysis], grammar: Grammar) -> Analysis | None:
    """The verb that has this form and suffix, if the given one has not: a causative, filed under its plain verb."""
    suffix = given.features.suffix
    alike = [
        item for item in written if item.category == given.category and grammar.morpheme(item.features.suffix) == suffix
    ]
    is_other = suffix and alike and all(grammar.key(item.lemma) != grammar.key(given.lemma) for item in alike)
    return alike[0] if is_other else None


def _categories(grammar: Grammar, token: Token, listed: tuple[Analysis, ...]) -> list[str]:
    """The categories that a tag stands for, narrowed by the lexicon where it stands for several."""
    tagged = [item.name for item in grammar.categories.values() if token.tag in item.tags]
    known = [name for name in tagged if any(item.category == name and not item.guessed for item in listed)]
    untagged = listed[0].category if listed else next(iter(grammar.categories))
    return known or tagged or [untagged]


def _features(token: Token, grammar: Grammar) -> Features:
    suffix = token.features.get("tam") or re.split("[_+]", token.features.get("vib", ""))[0]
    values = [token.features.get(name, "") for name in _FEATURE_NAMES]
    values[2] = values[2].removesuffix("h")  # honorific
    return Features(
        suffix and grammar.morpheme(suffix), *(() if value in _UNSPECIFIED else (value,) for value in values)
    )


def given_groups(sentence: Sentence, words: list[Word], grammar: Grammar) -> list[Grouping]:
    """One candidate for each chunk, or more where its tags leave its kind open."""
    groups = []
    for head, members in sentence.chunks().items():
        token = sentence.tokens[head - 1]
        kinds = [kind for kind in grammar.kinds.values() if token.chunk_tag in kind.chunks]
        pairs = [(kind, item) for kind in kinds for item in words[head - 1].analyses if item.category in kind.heads]
        if not pairs:
            loose = [kind for kind in kinds if not kind.heads] or kinds or list(grammar.kinds.values())[:1]
            pairs = [(kind, words[head - 1].analyses[0]) for kind in loose]
        for kind, analysis in pairs:
            analyses = tuple(analysis if word == head else words[word - 1].analyses[0] for word in members)
            own = own_morphemes(grammar, analysis)
            marked = tuple(
                morpheme
                for word, item in zip(members, analyses, strict=True)
                if (word < head if grammar.markers_before else word > head)
                for morpheme in marker_morphemes(grammar, words[word - 1].key, item)
            )
            # The words say more exactly than the `vib` feature does, when they are there to read.
            readable = sentence.layout != "heads" and any(item.marker for item in grammar.categories.values())
            morphemes = own + marked if readable else _from_feature(token, own, grammar)
            if not (kind.finite or kind.verbal):
                morphemes = tuple(morpheme for morpheme in morphemes if morpheme != NONE)
            groups.append(Grouping(tuple(members), head, kind.name, analyses, morphemes, GIVEN))
    return groups


def _from_feature(token: Token, own: tuple[str, ...], grammar: Grammar) -> tuple[str, ...]:
    parts = tuple(grammar.morpheme(part) for part in re.split("[_+]", token.features.get("vib", "")) if part)
    return own + parts[1:] if own and parts[:1] in ((), (NONE,)) else parts
