"""The groups and analyses that come with a chunked sentence."""

import re
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from paninian_asp.core.sentence import NULL, Sentence, Token
from paninian_asp.grammar.model import NONE, Features, Grammar, Kind
from paninian_asp.grammar.tagsets import FEATURE_NAMES, MARKS
from paninian_asp.text.scripts import script_of

from .groups import GIVEN, Grouping, marker_morphemes, own_morphemes
from .morphology import Analysis, Morphology
from .tags import own_chunk_tags, own_tags, tagged_categories
from .words import Word

_UNSPECIFIED = ("", "any")


class Given(NamedTuple):
    """A sentence's words, with its groups if it came with them."""

    sentence: Sentence
    words: list[Word]
    groups: list[Grouping] | None


def given_words(sentence: Sentence, morphology: Morphology) -> list[Word]:
    """Each word under the analysis that its tags give, with what the lexicon knows of its lemma."""
    in_wx = not any(script_of(token.form) for token in sentence.tokens)
    read = {"tam", "vib", *FEATURE_NAMES, *morphology.grammar.agreement.feature_names}
    return [
        _given_word(morphology, in_wx, own.form, own.lemma, own.tag, own.upos, *_only(read, own.features))
        for own in sentence.tokens
    ]


def _only(names: set[str], features: dict[str, str]) -> list[tuple[str, str]]:
    return [item for item in features.items() if item[0] in names]


@lru_cache(maxsize=1 << 14)
def _given_word(
    morphology: Morphology, in_wx: bool, form: str, lemma: str, tag: str, upos: str, *features: tuple[str, str]
) -> Word:
    grammar, token = morphology.grammar, Token(form, lemma, tag, dict(features), upos=upos)
    form, lemma = token.form, token.lemma or token.form
    if in_wx:
        form, lemma = grammar.from_wx(form), grammar.from_wx(lemma)
    key = NULL if token.is_null else grammar.key(form)
    if not token.is_null and not tagged_categories(grammar, token.tag, token.upos) and morphology.analyse(key):
        return Word(key, _untagged(token, morphology.analyse(key), grammar))
    listed = morphology.analyse(key) if morphology.knows(key) else ()
    categories = _categories(grammar, token, listed)
    written = [item for item in listed if item.category in categories and not item.seen and not item.guessed]
    if not token.lemma and written:
        lemma = written[0].lemma
    analyses = []
    for category in categories:
        analysis = morphology.described(Analysis(NULL if token.is_null else lemma, category, _features(token, grammar)))
        if category in grammar.tagsets.reanalysed and not token.is_null:
            analyses.append(_reanalysed(analysis, morphology.analyse(key)))
            continue
        own = next((item for item in written if item.category == category), None)
        if verb := _other_verb(analysis, written, grammar):
            analysis = verb._replace(features=analysis.features, cost=0)
        elif own and not morphology.entries(category, lemma):
            # The treebank's lemma is one that the lexicon spells otherwise.
            analysis = own._replace(features=analysis.features, cost=0)
        if own and "tam" not in token.features:
            analysis = analysis._replace(features=analysis.features.over(own.features))
        analyses.append(analysis)
    if marks := grammar.tagsets.readings.get((MARKS, token.tag)):
        analyses = [item._replace(marks=(*item.marks, *marks)) for item in analyses]
    return Word(key, tuple(analyses))


def _untagged(token: Token, analyses: tuple[Analysis, ...], grammar: Grammar) -> tuple[Analysis, ...]:
    """The lexicon's analyses, cheapest first, under any features that came with the word."""
    given = _features(token, grammar)
    ranked = sorted(analyses, key=lambda item: item.cost)
    return tuple(dict.fromkeys(item._replace(features=given.over(item.features), cost=0) for item in ranked))


def _reanalysed(given: Analysis, analyses: tuple[Analysis, ...]) -> Analysis:
    """With the features that the lexicon finds or guesses. The given suffix only chooses among those."""
    own = [item for item in analyses if item.category == given.category]
    written = [item for item in own if not item.seen and not item.guessed]
    suffix = given.features.suffix.partition("_")[0]
    best = min(written or own, key=lambda item: item.features.suffix != suffix, default=None)
    if best and written:
        return best._replace(cost=0)
    return given._replace(features=best.features if best else Features())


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
    tagged = list(tagged_categories(grammar, token.tag, token.upos))
    known = [name for name in tagged if any(item.category == name and not item.guessed for item in listed)]
    untagged = listed[0].category if listed else next(iter(grammar.categories))
    return known or tagged or [untagged]


def _features(token: Token, grammar: Grammar) -> Features:
    suffix = token.features.get("tam") or re.split("[_+]", token.features.get("vib", ""))[0]
    keys = zip_longest(grammar.agreement.feature_names, FEATURE_NAMES)  # a further feature goes by its own name
    values = {name: _values(key or name, token.features.get(key or name, ""), grammar) for name, key in keys}
    return Features.of(suffix and grammar.morpheme(suffix), values)


def _values(name: str, given: str, grammar: Grammar) -> tuple[str, ...]:
    # SSF writes an honorific as a person with h after it.
    values = grammar.tagsets.readings.get((name, given)) or (given.removesuffix("h") if name == "pers" else given,)
    return () if values[0] in _UNSPECIFIED else values


def _kinds(token: Token, word: Word, grammar: Grammar) -> list[tuple[Kind, Analysis]]:
    """The kinds that a chunk may be of, each with its head's analysis."""
    headed = grammar.kinds_headed_by
    tags = own_chunk_tags(grammar, token.chunk_tag)
    kinds = [kind for kind in grammar.kinds.values() if any(tag in kind.chunks for tag in tags)]
    kinds = kinds or [grammar.kinds[name] for name in headed.get(word.analyses[0].category, ())]
    if pairs := [(kind, item) for kind in kinds for item in word.analyses if item.category in kind.heads]:
        return pairs
    loose = [kind for kind in kinds if not kind.heads] or kinds or list(grammar.kinds.values())[:1]
    choices = word.analyses[:1] if tagged_categories(grammar, token.tag, token.upos) else word.analyses
    return [
        (kind, next((item for item in choices if kind.name in headed.get(item.category, ())), choices[0]))
        for kind in loose
    ]


def _inner(token: Token, word: Word, is_before_head: bool, grammar: Grammar) -> Analysis:
    """An untagged word is a marker, if it can be, just where markers stand."""
    if len(word.analyses) == 1 or own_tags(grammar, token.tag):
        return word.analyses[0]
    wanted = is_before_head == grammar.markers_before
    return next(
        (item for item in word.analyses if grammar.categories[item.category].marker == wanted), word.analyses[0]
    )


def given_groups(sentence: Sentence, words: list[Word], grammar: Grammar) -> list[Grouping]:
    """One candidate for each chunk, or more where its tags leave its kind open."""
    groups = []
    for head, members in sentence.chunks().items():
        token = sentence.tokens[head - 1]
        inner = {word: _inner(sentence.tokens[word - 1], words[word - 1], word < head, grammar) for word in members}
        for kind, analysis in _kinds(token, words[head - 1], grammar):
            analyses = tuple(analysis if word == head else inner[word] for word in members)
            if _shows_markers(sentence, grammar):
                morphemes = _morphemes(dict(zip(members, analyses, strict=True)), head, words, grammar)
            else:
                morphemes = _from_feature(token, own_morphemes(grammar, analysis), grammar)
            if not (kind.finite or kind.verbal):
                morphemes = tuple(morpheme for morpheme in morphemes if morpheme != NONE)
            groups.append(Grouping(tuple(members), head, kind.name, analyses, morphemes, GIVEN))
    return groups


def _shows_markers(sentence: Sentence, grammar: Grammar) -> bool:
    """The words say more exactly than the `vib` feature does, when they are there to read."""
    return sentence.layout != "heads" and any(item.marker for item in grammar.categories.values())


def homonyms(sentence: Sentence, words: list[Word], groups: list[Grouping], morphology: Morphology) -> list[Grouping]:
    """The verb groups with one word read as another form that is spelt the same, since a tagger often confuses them."""
    grammar, others = morphology.grammar, []
    for group in groups if _shows_markers(sentence, grammar) else ():
        kind = grammar.kinds[group.kind]
        for at, (word, given) in enumerate(zip(group.words, group.analyses, strict=True)):
            if (kind.finite or kind.verbal) and given.features.suffix:
                for other in _other_forms(words[word - 1].key, given, morphology):
                    analyses = (*group.analyses[:at], other, *group.analyses[at + 1 :])
                    morphemes = _morphemes(dict(zip(group.words, analyses, strict=True)), group.head, words, grammar)
                    others.append(group._replace(analyses=analyses, morphemes=morphemes))
    return others


def _other_forms(key: str, given: Analysis, morphology: Morphology) -> list[Analysis]:
    """The written ones, or for a word that has none, those of its given lemma."""
    grammar = morphology.grammar
    alike = [item for item in morphology.analyse(key) if item.category == given.category and item.features.suffix]
    written = [item for item in alike if not item.seen and not item.guessed]
    forms = written or [item for item in alike if grammar.key(item.lemma) == grammar.key(given.lemma)]
    return [item._replace(cost=0) for item in forms if grammar.morpheme(item.features.suffix) != given.features.suffix]


def _morphemes(analyses: dict[int, Analysis], head: int, words: list[Word], grammar: Grammar) -> tuple[str, ...]:
    """Of the head and the markers beside it."""
    return own_morphemes(grammar, analyses[head]) + tuple(
        morpheme
        for word, item in analyses.items()
        if (word < head if grammar.markers_before else word > head)
        for morpheme in marker_morphemes(grammar, words[word - 1].key, item)
    )


def _from_feature(token: Token, own: tuple[str, ...], grammar: Grammar) -> tuple[str, ...]:
    parts = tuple(grammar.morpheme(part) for part in re.split("[_+]", token.features.get("vib", "")) if part)
    return own + parts[1:] if own and parts[:1] in ((), (NONE,)) else parts
