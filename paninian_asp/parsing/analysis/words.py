"""From the words as typed to their keys and analyses: scripts, clitics and tags."""

from collections.abc import Callable
from functools import lru_cache
from operator import eq
from typing import NamedTuple

from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.model import NONE, Grammar
from paninian_asp.grammar.spellings import FIRST, LAST, WITHIN
from paninian_asp.text.asides import BULLETS, Aside, aside
from paninian_asp.text.dates import date_suffix
from paninian_asp.text.quotations import QUOTES, is_speech, quotations, resumed_verb
from paninian_asp.text.runs import is_blank, is_run, runs
from paninian_asp.text.scripts import SCRIPTS, script_of
from paninian_asp.text.spelling import DAMAGED, DANDA_LOOKALIKES, INVISIBLE, has_latin, is_roman, shape

from .breaks import WordBreaks
from .morphology import Analysis, Morphology
from .romanised import Habits
from .tags import TagReader, tagged_categories

_AGAINST_TAG_COST = 300
_AGAINST_REPEAT_COST = 100
_DAMAGE_WARNING = "a letter was lost when the text was copied or converted"
_UNCORRECTED_COST = 200
_GUESS_REACH = 3
_UNKNOWN = "xxxxx"  # no model knows this word

# From the keys that each word may have, with their costs, to what each category costs in its place.
Judge = Callable[[list[dict[str, int]]], list[dict[str, int]]]


class Word(NamedTuple):
    """A token as the grammar sees it. `key` is its likeliest spelling in the lexicon."""

    key: str
    analyses: tuple[Analysis, ...]
    corrected: str = ""  # what a slip or shorthand was read as
    warning: str = ""
    aside: bool = False  # a link, a citation mark or the like
    like: str = ""  # the key that a preference model sees, if not its own
    in_run: bool = False  # it carries on the run of marks before it, and goes where that does
    joins: int | None = None  # the place of the word that this postposition is usually written as an ending of
    is_speech_quote: bool = False  # it opens or closes speech, and no title
    quoted_by: int | None = None  # in a quotation that a conjunction follows: where the verb before it starts

    @property
    def guessed(self) -> bool:
        """Whether the lexicon lacks the word."""
        return all(item.guessed for item in self.analyses)

    @property
    def flags(self) -> dict[str, str | bool]:
        """What JSON adds to the word's form."""
        return {name: value for name in ("guessed", "corrected", "warning", "aside") if (value := getattr(self, name))}

    @property
    def remark(self) -> str:
        """What a tree says of a word that was not read as it was typed."""
        return self.warning or (f"read as {self.corrected}" if self.corrected else "")

    def __hash__(self) -> int:
        return hash(self.key)  # far quicker than hashing every analysis


def in_written_lexicon(words: list[Word], grammar: Grammar) -> bool:
    """Whether `prefer written` applies to the sentence."""
    return grammar.weight("written") > 0 and all(
        any(not item.seen and not item.guessed for item in word.analyses) for word in words
    )


def as_joined(words: list[Word]) -> list[Word]:
    """For a preference model, whose treebank has each `joined` postposition as an ending and never as a word."""
    seen = list(words)
    for at, word in enumerate(words):
        if word.joins is not None:
            host = seen[word.joins]
            seen[word.joins] = host._replace(like=(host.like or host.key) + word.like)
            seen[at] = word._replace(in_run=True)
    return seen


class _Traits(NamedTuple):
    """What any analysis of a word makes it."""

    is_content: bool
    is_nominal: bool
    is_postposition: bool
    forms: frozenset[str]
    after: frozenset[str]  # the verb forms that it may follow


class WordReader(WordBreaks):
    def __init__(self, morphology: Morphology) -> None:
        super().__init__(morphology)
        self.tags = TagReader(morphology)
        self._negation = self.grammar.key(self.grammar.negation)
        self._nominal = {item.category for item in morphology.by_shape("", "foreign")}
        self._traits = lru_cache(maxsize=1 << 14)(self._traits_of)
        self._plain = lru_cache(maxsize=1 << 14)(self._plain_word)

    def read(self, sentence: Sentence, judge: Judge | None = None) -> list[Word]:
        """A run of marks that came as several tokens is read as one, and so is a doubled quotation mark."""
        tokens, following = list(sentence.tokens), set[int]()
        forms = [token.form for token in tokens]
        for run in runs(forms):
            tokens[run.start] = Token("".join(forms[run.start : run.stop]))
            following.update(run[1:])
        for at, (token, form) in enumerate(zip(sentence.tokens, forms[1:], strict=False), 1):
            if token.form == form and form in QUOTES and not token.space_after:
                following.add(at)
        kept = iter(self._read([token for at, token in enumerate(tokens) if at not in following], judge))
        words: list[Word] = []
        for at in range(len(tokens)):
            words.append(words[-1]._replace(in_run=True) if at in following else next(kept))
        return self.with_quotations(self._with_joins(words) if self.grammar.spellings.joined else words)

    def _with_joins(self, words: list[Word]) -> list[Word]:
        """A `joined` postposition goes with the word before it, past one mark such as a closing bracket."""
        for at, word in enumerate(words):
            if word.key in self.grammar.spellings.joined and not (word.aside or word.in_run):
                before = (own for own in (at - 1, at - 2) if own >= 0 and shape(words[own].key) != "punctuation")
                if (last := next(before, None)) is not None and not words[last].aside:
                    first = words[last].joins
                    words[at] = word._replace(
                        joins=last if first is None else first, like=self.grammar.morpheme(word.key)
                    )
        return words

    def with_quotations(self, words: list[Word]) -> list[Word]:
        """With what each quotation mark encloses."""
        kept = [at for at, word in enumerate(words) if not word.in_run] + [len(words)]
        keys = [words[at].key for at in kept[:-1]]
        for quotation in quotations(keys):
            start, end = (kept[at] for at in quotation)
            if is_speech(quotation, keys, self.cues):
                for place in quotation:
                    for at in range(kept[place], kept[min(place + 1, len(keys))]):
                        words[at] = words[at]._replace(is_speech_quote=True)
            if (verb := resumed_verb(quotation, keys, self.cues)) is not None:
                words[start : end + 1] = [word._replace(quoted_by=kept[verb]) for word in words[start : end + 1]]
        return words

    def _read(self, tokens: list[Token], judge: Judge | None) -> list[Word]:
        forms = [token.form.strip(INVISIBLE) for token in tokens]
        if (
            len(forms) > 1
            and forms[-1] in DANDA_LOOKALIKES
            and script_of(forms[-2])
            and self.cues(forms[-2]).ends_clause
        ):
            forms[-1] = "."
        has_asides = any(map(aside, forms)) or any(map(is_run, forms)) or BULLETS.intersection(forms[:1])
        places = self._aside_places(forms) if has_asides else {}
        for at, place in places.items():
            forms[at] = self._aside_key(place)
        words = self._spelt(forms, judge)
        for at, place in places.items():
            words[at] = self._aside(tokens[at].form, place)
        keys = [word.key for word in words]
        if self.grammar.model:  # only a model can tell when such a guess is wanted
            traits = list(map(self._traits, words))
            for at, own in enumerate(traits[:-1]):
                if own.is_content and (guesses := self._guesses(at, keys, traits)):
                    guesses = self.morphology.spelt_as(forms[at], guesses) if script_of(forms[at]) else guesses
                    words[at] = words[at]._replace(analyses=words[at].analyses + guesses)
        if "repeat" in self.grammar.shapes and (any(map(eq, keys, keys[1:])) or "-" in keys):
            words = [self._with_repeat(word, words[max(0, at - 2) : at]) for at, word in enumerate(words)]
        tagged = zip(words, tokens, strict=True)
        return [self._with_tags(word, token) if token.tag or token.upos else word for word, token in tagged]

    def _aside_places(self, forms: list[str]) -> dict[int, str]:
        """Where each token that is no part of the sentence stands."""
        kinds = [Aside.NOTE if is_run(form) and len(forms) > 1 else aside(form) for form in forms]
        if forms[0] in BULLETS:
            kinds[0] = Aside.ITEM
        words = [at for at, form in enumerate(forms) if not kinds[at] and shape(form) != "punctuation"] or [-1]
        places = {}
        for at, kind in enumerate(kinds):
            place = LAST if at > words[-1] else FIRST if at < words[0] else WITHIN
            if kind and (place == LAST or not self._may_be_noun(forms, at, place)):
                places[at] = place
        return places

    def _may_be_noun(self, forms: list[str], at: int, place: str) -> bool:
        """Before a postposition any is one. So is a blank after a conjunction, a tag among words, or a lone handle."""
        form, following = forms[at : at + 2]
        if aside(form) not in (Aside.LINK, Aside.NAME) and not is_blank(form):
            return False
        analyses = self.morphology.analyse(self.roman.likeliest_key(following))
        if any(self.grammar.categories[item.category].marker and not item.after for item in analyses):
            return True
        if is_blank(form):
            return at > 0 and self.cues(forms[at - 1]).resumes
        is_lone = not form.startswith("#") and Aside.NAME not in map(aside, [following, *forms[max(at - 1, 0) : at]])
        return aside(form) is Aside.NAME and (place == WITHIN or is_lone)

    def _aside_key(self, place: str) -> str:
        use = self.grammar.spellings.asides.get(place)
        return use.like if use and use.like else "." if place == LAST else "-"

    def _aside(self, form: str, place: str) -> Word:
        use, key = self.grammar.spellings.asides.get(place), self._aside_key(place)
        if use is None:
            return Word(key, self.morphology.by_shape(form, "punctuation"), aside=True)
        return Word(key, (Analysis(form, use.category, marks=use.marks),), aside=True)

    def _guesses(self, at: int, keys: list[str], traits: list[_Traits]) -> tuple[Analysis, ...]:
        """A content word may be a name before a postposition, and a verb's stem before an auxiliary."""
        if not traits[at].is_nominal and traits[at + 1].is_postposition:
            return self.morphology.by_shape(keys[at], "foreign")
        # A negation, with a particle before it or not, may part a stem from its auxiliary.
        between = keys[at + 1 : min(at + _GUESS_REACH, len(keys) - 1)]
        after = traits[at + 1 + (between.index(self._negation) + 1 if self._negation in between else 0)].after
        return self.morphology.as_stem(keys[at]) if NONE in after and traits[at].forms.isdisjoint(after) else ()

    def _with_repeat(self, word: Word, before: list[Word]) -> Word:
        """A word may be a reduplication of the one before it, and after a hyphen it nearly always is."""
        keys = [item.key for item in before]
        is_hyphenated = keys == [word.key, "-"]
        if not (is_hyphenated or keys[-1:] == [word.key]) or shape(word.key) != "word":
            return word
        others = (item._replace(cost=item.cost + _AGAINST_REPEAT_COST * is_hyphenated) for item in word.analyses)
        return word._replace(analyses=(*others, *self.morphology.by_shape(word.key, "repeat")))

    def _traits_of(self, word: Word) -> _Traits:
        categories = [self.grammar.categories[item.category] for item in word.analyses]
        return _Traits(
            any(item.open for item in categories),
            any(item.category in self._nominal for item in word.analyses),
            any(own.marker and not item.after for item, own in zip(word.analyses, categories, strict=True)),
            frozenset(form for item in word.analyses for form in item.features.verb_forms),
            frozenset(form for item in word.analyses for form in item.after),
        )

    def _word(self, form: str, habits: Habits) -> Word:
        """A word that matches none of the lexicon's by its roman spelling."""
        morphology = self.morphology
        key = self.grammar.key(form)
        if morphology.knows(key) or not is_roman(form) or self._date(form):
            return self._plain(form)
        if self.roman.is_romanised(form):
            if habits.mostly_roman and (not form.isupper() or (habits.scheme and len(form) == 1)):
                return self._plain(self.roman.transliterate(form, habits))
        elif self.grammar.script not in SCRIPTS and not aside(form):
            return self._plain(form)
        return Word(key, morphology.by_shape(form, "foreign"), warning=_DAMAGE_WARNING * (DAMAGED in form))

    def _plain_word(self, form: str) -> Word:
        morphology, key = self.morphology, self.grammar.key(form)
        if date := self._date(form):
            return date
        if aside(form) and not morphology.knows(key):
            return Word(key, morphology.by_shape(form, "foreign"))
        if is_blank(form) and not morphology.knows(key):
            return Word(key, morphology.by_shape(form, "foreign") + morphology.analyse(key), like=_UNKNOWN)
        if "/" in form and (both := self.corrector.either(form)):
            first, second = map(self._plain, both)
            others = tuple(item._replace(spelling=second.key) for item in second.analyses)
            return Word(first.key, first.analyses + others, " or ".join(both))
        meant = self.corrector.meant(form)
        key = self.grammar.key(meant)
        analyses = morphology.spelt_as(meant, morphology.analyse(key))
        if len(meant) > len(form) and not morphology.is_function_word(key):  # with no nasal, it may be a name
            analyses += tuple(item._replace(cost=_UNCORRECTED_COST) for item in morphology.by_shape(form, "foreign"))
        return Word(key, analyses, meant * (meant != form), _DAMAGE_WARNING * (DAMAGED in form))

    def _date(self, form: str) -> Word | None:
        """A date in figures is the noun that the grammar names, with any ending that was typed after it."""
        morphology, key = self.morphology, self.grammar.key(form)
        noun, suffix = self.grammar.spellings.date, date_suffix(key)
        if not noun or suffix is None or not morphology.knows(noun + suffix):
            return None
        lemma = form[: len(form) - len(suffix)]
        analyses = (item._replace(lemma=lemma) for item in morphology.analyse(noun + suffix) if not item.guessed)
        return Word(key, tuple(analyses), like=noun + suffix)

    def _roman_word(self, form: str, matches: dict[str, int], habits: Habits) -> Word:
        listed = self.roman.listed(form, habits)
        corrected = " or ".join(listed) if listed and not self.roman.is_regular(form) else ""
        return Word(next(iter(matches)), self.roman.analyses(form, matches, habits), corrected)

    def _spelt(self, forms: list[str], judge: Judge | None) -> list[Word]:
        if not has_latin("".join(forms)):
            return list(map(self._plain, forms))
        habits = self.roman.habits(forms)
        matches = self.roman.matches(forms, habits)
        words = [
            self._roman_word(form, own, habits) if own else self._word(form, habits)
            for form, own in zip(forms, matches, strict=True)
        ]
        if judge and any(len(own) > 1 for own in matches):
            context = judge([own or {word.key: 0} for own, word in zip(matches, words, strict=True)])
            for at, own in enumerate(matches):
                if len(own) > 1:
                    words[at] = words[at]._replace(key=self.roman.likeliest(own, context[at]))
        return words

    def _with_tags(self, word: Word, token: Token) -> Word:
        """Narrow a word to the tags that came with it."""
        allowed = tagged_categories(self.grammar, token.tag, token.upos)
        analyses = tuple(analysis for analysis in word.analyses if analysis.category in allowed)
        if not analyses and allowed:
            # The lexicon stays beside a tag that it does not bear out, so that the grammar can overrule the tagger.
            tagged = self.morphology.described(Analysis(token.lemma or word.key, allowed[0], guessed=True))
            return (
                word._replace(analyses=(*word.analyses, tagged)) if self.grammar.categories[allowed[0]].open else word
            )
        # A tagger's auxiliary may be the treebank's copula, and the other way round.
        verbal = any(analysis.features.suffix for analysis in analyses)
        others = [
            item._replace(cost=item.cost + _AGAINST_TAG_COST)
            for item in word.analyses
            if verbal and item not in analyses
        ]
        return word._replace(analyses=(*analyses, *others)) if allowed else word
