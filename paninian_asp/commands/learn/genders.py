"""The genders of nouns that the written lexicon lacks, where the evidence is clear.

A treebank's own gender tags fall back on the commonest gender, so the main evidence is a modifier that shows the
gender, such as a genitive. A wrong gender makes a false accusation, and so a doubtful noun is left out.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import log

from paninian_asp.grammar.source import escape
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology
from paninian_asp.text.spelling import shape

from .trees import Tree

_CLEAR = 0.9  # the share of the evidence that must point one way
_LEAST_WEIGHT = 3  # of evidence; a modifier that the treebank attaches weighs 2, and one in plain text 1
# A modifier shows a gender if it stands with so many nouns, and with other genders this much less than by chance.
_LEAST_MODIFIED, _STRAY = 4, 0.35
_AS_AGENT = 0.02  # the share of its uses in which a thing may act
_MOST_CONTEXTS = 8  # that count as separate clues
_SURELY_A_THING = 1.0  # log odds against a person
_WORDS_A_ROW = 12

Lemma = tuple[str, str]  # a category and a key


@dataclass
class _Evidence:
    spellings: Counter[str] = field(default_factory=Counter)
    tags: Counter[str] = field(default_factory=Counter)  # the genders that the treebank gives
    modifiers: Counter[str] = field(default_factory=Counter)  # by key, weighted
    contexts: Counter[str] = field(default_factory=Counter)  # what follows it
    as_name: int = 0


def genders(trees: Sequence[Tree], text: Sequence[Sequence[str]], morphology: Morphology) -> Iterator[str]:
    """`text` holds the keys of plain sentences, and `morphology` knows the induced words too."""
    rows: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    for (category, lemma), gender in sorted(clear_genders(trees, text, morphology).items()):
        if not morphology.entries(category, lemma):
            rows[category, gender].append(escape(lemma))
    yield from ["# Nouns whose gender the treebank and the plain text leave in no doubt."] if rows else []
    for (category, gender), lemmas in sorted(rows.items()):
        yield f"\ninherent {escape(category)} gender={escape(gender)}"
        yield from ("    " + " ".join(lemmas[at : at + _WORDS_A_ROW]) for at in range(0, len(lemmas), _WORDS_A_ROW))


def clear_genders(trees: Sequence[Tree], text: Sequence[Sequence[str]], morphology: Morphology) -> dict[Lemma, str]:
    """By category and lemma as spelt. Written nouns are among them, and so show how often the method errs."""
    paradigms = morphology.grammar.paradigms.values()
    categories = {category for paradigm in paradigms if paradigm.gender for category in paradigm.categories}
    nouns: defaultdict[Lemma, _Evidence] = defaultdict(_Evidence)
    _read_trees(trees, categories, morphology, nouns)
    usual = Counter(_commonest(noun.tags) for noun in nouns.values() if noun.tags)
    if not usual:
        return {}
    telling, default = _telling_modifiers(nouns, usual), _commonest(usual)
    _read_text(text, categories, morphology, nouns)
    persons = _Persons(nouns, morphology)
    found = {}
    for lemma, noun in nouns.items():
        gender = _gender(noun, telling, default)
        # A noun for a person may be of either gender, though all who were written about had the commonest.
        if gender and (gender != default or persons.log_odds(lemma) < -_SURELY_A_THING):
            found[lemma[0], _commonest(noun.spellings)] = gender
    return found


def _commonest(counts: Counter[str]) -> str:
    return counts.most_common(1)[0][0]


def _gender(noun: _Evidence, telling: dict[str, str], default: str) -> str:
    shown: Counter[str] = Counter()
    for key, weight in noun.modifiers.items():
        if key in telling:
            shown[telling[key]] += weight
    if not shown or noun.as_name > noun.tags.total():
        return ""
    gender = _commonest(shown)
    # An annotator who gives the default may not have looked; one who gives another has.
    tagged = min(noun.tags[gender], 2) / (2 if gender == default else 1)
    against = sum(count for other, count in noun.tags.items() if other not in (gender, default))
    is_clear = shown[gender] >= _CLEAR * shown.total() and against <= (1 - _CLEAR) * noun.tags.total()
    is_borne_out = 2 * noun.tags[gender] >= noun.tags.total()
    return gender if is_clear and is_borne_out and shown[gender] + tagged >= _LEAST_WEIGHT else ""


def _read_trees(
    trees: Sequence[Tree], categories: set[str], morphology: Morphology, nouns: defaultdict[Lemma, _Evidence]
) -> None:
    grammar = morphology.grammar
    for tree in trees:
        for head, group in tree.groups.items():
            analysis, token = group.analysis, tree.sentence.tokens[head - 1]
            if analysis.category not in categories or token.is_null or shape(tree.words[head - 1].key) != "word":
                continue
            noun = nouns[analysis.category, grammar.key(analysis.lemma)]
            noun.spellings[analysis.lemma] += 1
            noun.contexts.update(word.key for word in tree.words[head : head + 1])
            # A category's first tag is that of its common nouns.
            if grammar.categories[analysis.category].tags[:1] not in ((), (token.tag,)):
                noun.as_name += 1
                continue
            noun.tags.update(analysis.features.gender)
            inside = [word for word in group.words if word < head]
            attached = [tree.groups[child].words[-1] for child in tree.dependents(head) if child < head]
            for word in inside + attached:
                noun.modifiers[tree.words[word - 1].key] += 2


def _telling_modifiers(nouns: dict[Lemma, _Evidence], usual: Counter[str]) -> dict[str, str]:
    """The forms that modify nouns of one gender, and that with another last letter modify those of another."""
    modified: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for noun in nouns.values():
        for key in noun.modifiers if noun.tags else ():
            modified[key][_commonest(noun.tags)] += 1
    leaning = {}
    for key, counts in modified.items():
        gender = _commonest(counts)
        others = 1 - counts[gender] / counts.total()
        if counts.total() >= _LEAST_MODIFIED and others <= _STRAY * (1 - usual[gender] / usual.total()):
            leaning[key] = gender
    stems = Counter(stem for stem, _ in {(key[:-1], gender) for key, gender in leaning.items()})
    paired = {key: gender for key, gender in leaning.items() if key[:-1] and stems[key[:-1]] > 1}
    endings = Counter((key[-1], gender) for key, gender in paired.items())  # one pair alone may be chance
    return {key: gender for key, gender in paired.items() if endings[key[-1], gender] > 1}


def _read_text(
    text: Sequence[Sequence[str]], categories: set[str], morphology: Morphology, nouns: defaultdict[Lemma, _Evidence]
) -> None:
    grammar = morphology.grammar
    counts = Counter(key for keys in text for key in keys)
    lemmas = {key: _as_noun(key, categories, morphology, counts) for key in counts}
    # Before any other word the noun may be the first part of a compound, whose last part the modifier agrees with.
    ends_phrase = {key for key in counts if _ends_phrase(key, categories, morphology)}
    for keys in text:
        for before, key, after in zip(["", *keys], keys, keys[1:], strict=False):
            if analysis := lemmas[key]:
                noun = nouns[analysis.category, grammar.key(analysis.lemma)]
                noun.spellings[analysis.lemma] += 0
                noun.contexts[after] += 1
                noun.modifiers[before] += after in ends_phrase


def _as_noun(key: str, categories: set[str], morphology: Morphology, counts: Counter[str]) -> Analysis | None:
    """The noun that a form stands for, unless it may be something else."""
    analyses = morphology.analyse(key) if shape(key) == "word" else ()
    if listed := [item for item in analyses if not item.guessed]:
        likely = [item for item in listed if not item.seen or item.seen >= (1 - _CLEAR) * morphology.frequency(key)]
        lemmas = {(item.category, morphology.grammar.key(item.lemma)) for item in likely}
        return likely[0] if len(lemmas) == 1 and likely[0].category in categories else None
    guesses = [item for item in analyses if item.category in categories and counts[morphology.grammar.key(item.lemma)]]
    return max(guesses, key=lambda item: item.lemma != key, default=None)


def _ends_phrase(key: str, categories: set[str], morphology: Morphology) -> bool:
    grammar = morphology.grammar
    listed = [item for item in morphology.analyse(key) if not item.guessed and not item.seen]
    if shape(key) == "punctuation":
        return any("stop" in item.marks for item in listed)
    if any(grammar.categories[item.category].marker for item in listed):
        return True
    return bool(listed) and all(item.features.suffix and item.category not in categories for item in listed)


class _Persons:
    """Tells persons from things by their endings and the words after them: naive Bayes, taught by written nouns."""

    def __init__(self, nouns: dict[Lemma, _Evidence], morphology: Morphology) -> None:
        grammar = morphology.grammar
        self._nouns, self._reserved = nouns, grammar.reserved
        animacy = grammar.preferences.get("animacy")
        self._counts: dict[bool, defaultdict[str, float]] = {True: defaultdict(float), False: defaultdict(float)}
        for lemma in nouns:
            types = grammar.ancestors(tuple(name for entry in morphology.entries(*lemma) for name in entry.types))
            if types and animacy:
                for clue, weight in self._clues(lemma).items():
                    self._counts[animacy.order[0] in types][clue] += weight
        self._totals = {is_person: sum(counts.values()) for is_person, counts in self._counts.items()}

    def _clues(self, lemma: Lemma) -> dict[str, float]:
        contexts = self._nouns[lemma].contexts
        weight = min(1, _MOST_CONTEXTS / max(1, contexts.total()))
        return {key: weight * count for key, count in contexts.items()} | {
            f"-{lemma[1][-size:]}": 1 for size in (1, 2, 3)
        }

    def log_odds(self, lemma: Lemma) -> float:
        """Only an agent takes a reserved vibhakti. With no written persons to learn from, any noun may be one."""
        contexts = self._nouns[lemma].contexts
        acts = sum(contexts[key] for key in self._reserved) > _AS_AGENT * contexts.total()
        if acts or not all(self._totals.values()):
            return 0
        persons, things = self._counts[True], self._counts[False]
        ratio = self._totals[True] / self._totals[False]
        clues = self._clues(lemma).items()
        return sum(weight * log((persons[clue] / ratio + 1) / (things[clue] + 1)) for clue, weight in clues)
