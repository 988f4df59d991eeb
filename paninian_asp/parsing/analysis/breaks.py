"""What the tokeniser asks of a grammar: where a run of letters breaks into words, and what ends a sentence."""

import re
from functools import cached_property, lru_cache

from paninian_asp.text.dates import date_suffix
from paninian_asp.text.ends import Cues
from paninian_asp.text.schemes import BETWEEN_WORDS
from paninian_asp.text.scripts import script_of
from paninian_asp.text.spelling import VIRAMA, VISARGA, ZERO_WIDTH_SPACE, shape

from .corrections import Corrector
from .morphology import Morphology
from .romanised import RomanReader

_FAMILIAR = 5
_LONGEST = 200  # no run of more letters is one word
_SHORT_PART = 4
_MOST_PARTS = 5  # of a word that spaces have broken
_OPEN_HALANT = re.compile("(?<=[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d]) ")
_ZERO_WIDTH_SPACES = re.compile(f"(?<=[^{ZERO_WIDTH_SPACE}])({ZERO_WIDTH_SPACE}++)(?=.)")
_DOT_BEFORE_WORD = re.compile(r"(\.)(?=[nmN][aeiou]|D)")
_AFTER_VOWEL_SIGN = re.compile("[ाीूेैोौं]$")


class WordBreaks:
    def __init__(self, morphology: Morphology) -> None:
        self.morphology, self.grammar = morphology, morphology.grammar
        self.roman, self.corrector = RomanReader(morphology), Corrector(morphology)
        self._clitics = set(self.grammar.keys(self.grammar.clitics))
        self.pieces = lru_cache(maxsize=1 << 14)(self._pieces)
        self.cues = lru_cache(maxsize=1 << 14)(self._cues)
        self.is_fragment = lru_cache(maxsize=1 << 14)(self._is_fragment)

    def are_one_word(self, parts: list[str]) -> bool:
        """Whether they make a familiar word. A new name and its postposition might, by chance."""
        key = self.grammar.key("".join(parts))
        is_familiar = self.morphology.knows(key) and self.morphology.frequency(key) >= _FAMILIAR
        return is_familiar and all(map(script_of, parts)) and not self.cues(parts[-1]).postposition

    def _is_fragment(self, part: str) -> bool:
        """Whether it is no word alone."""
        return bool(script_of(part)) and not self.morphology.knows(self.grammar.key(part))

    def _cues(self, word: str) -> Cues:
        if shape(word) != "word":
            return Cues()
        grammar, key = self.grammar, self.roman.likeliest_key(self.corrector.meant(word))
        analyses = [item for item in self.morphology.analyse(key) if not item.guessed]
        categories = [grammar.categories[item.category] for item in analyses]
        names = {name for item in analyses for name in (*item.marks, *grammar.ancestors(item.types))}
        is_initial = len(word) == 1 and word.isascii() and word.isupper()
        dotted = self.morphology.analyse(key + ".") if self.morphology.knows(key + ".") else ()
        is_title = not grammar.spellings.titles.isdisjoint([*names, *(mark for item in dotted for mark in item.marks)])
        is_function_word = any(not own.open for own in categories)
        return Cues(
            known=bool(analyses),
            abbreviation=is_initial or not grammar.abbreviations.isdisjoint({self.roman.exact_key(word), word.lower()}),
            ends_clause=not is_initial
            and any(
                item.features.suffix and not item.features.case and (own.open or own.auxiliary)
                for item, own in zip(analyses, categories, strict=True)
            ),
            function_word=is_function_word,
            postposition=key in self._clitics and not any("barrier" in item.marks for item in analyses),
            title=is_title,
            thing=not is_title and not is_function_word and any(item.types for item in analyses),
            resumes="resumes" in names,
            reports=any(grammar.key(item.lemma) in grammar.spellings.reporting for item in analyses),
        )

    def _knows(self, word: str) -> bool:
        return len(word) <= _LONGEST and (
            self.morphology.knows(self.roman.exact_key(word)) or self.corrector.knows(word)
        )

    def _pieces(self, word: str) -> list[str]:
        """The tokens in a run of letters, with any spaces between them."""
        if self._knows(word):
            return [word]
        if ZERO_WIDTH_SPACE in word and len(parts := self._unjoined(word)) > 1:
            return [piece for at, part in enumerate(parts) for piece in ([part] if at % 2 else self.pieces(part))]
        if (suffix := date_suffix(self.grammar.key(word))) in self._clitics:
            return [word[: -len(suffix)], word[-len(suffix) :]]
        if suffix is not None and "-" not in suffix:
            return [word]
        if not script_of(word):
            if len(parts := BETWEEN_WORDS.split(word)) > 1 and all(map(self.roman.is_word, parts[::2])):
                return parts
            parts = _DOT_BEFORE_WORD.split(word)  # unless it is a dot of ITRANS
            if len(parts) > 1 and (".D" not in word or self.cues(parts[0]).ends_clause):
                return parts
            return self._with_clitic(word)
        if "-" in word:
            return self._parted(word, "-")
        if "/" in word and not word[0].isdigit():
            return [word] if self.corrector.either(word) else self._parted(word, "[/]| (?=/)|(?<=/) ")
        if VISARGA in word and self._inflects_in_visarga:
            if ":" in word:
                return self._parted(word, ":")
        elif (":" in word or VISARGA in word) and not self._has_visarga(word):
            return self._parted(word, f"(?<!\\d):|:(?!\\d)|{VISARGA}")
        if len(parts := _OPEN_HALANT.split(word)) > 1:
            return self._rejoined(parts)
        return self._with_clitic(word)

    def _unjoined(self, word: str) -> list[str]:
        """The words that zero-width spaces part, with those between them. Such a space also marks a line break."""
        parts = _ZERO_WIDTH_SPACES.split(word)
        pieces: list[str] = []
        at = 0
        while at < len(parts):
            ends = range(min(at + 2 * _MOST_PARTS - 1, len(parts)), at, -2)
            end = next((end for end in ends if self._stands_alone("".join(parts[at:end]))), at + 1)
            own = "".join(parts[at:end])
            if pieces and not self._are_two(pieces[-2], own):
                pieces[-2:] = [pieces[-2] + pieces[-1] + own, "".join(parts[end : end + 1])]
            else:
                pieces += [own, "".join(parts[end : end + 1])]
            at = end + 1
        return pieces[:-1]

    def _stands_alone(self, part: str) -> bool:
        return len(part) <= _LONGEST and (shape(part) == "number" or self.cues(part).known)

    def _are_two(self, first: str, second: str) -> bool:
        """A word that the lexicon lacks may end in a short one, but seldom in a postposition or a verb."""
        if first.endswith(VIRAMA) or not self._stands_alone(second):
            return self._stands_alone(first) and self.cues(first).postposition and len(second) > _SHORT_PART
        cues = self.cues(second)
        return self._stands_alone(first) or cues.postposition or (cues.ends_clause and len(second) > 2)

    def _parted(self, word: str, signs: str) -> list[str]:
        parts = re.split(f"({signs})", word)
        if len(parts) == 1:
            return parts
        return [
            piece for at, part in enumerate(parts) for piece in ([part] if at % 2 or not part else self.pieces(part))
        ]

    @cached_property
    def _final_signs(self) -> set[str]:
        """The last letters of the paradigms' endings."""
        return {cell.ending[-1:] for item in self.grammar.paradigms.values() for cell in item.cells}

    @cached_property
    def _inflects_in_visarga(self) -> bool:
        """Any word may then end in one, so it is never typed for a colon. Hindi lists the few that do."""
        written = (entry for entry in self.grammar.entries if not entry.seen)
        forms = (entry.form for entry in written if entry.features.suffix or entry.features.case)
        return VISARGA in self._final_signs or any(form.endswith(VISARGA) for form in forms)

    def _has_visarga(self, word: str) -> bool:
        """Whether the first visarga or colon of an unknown word is a visarga."""
        before, sign, after = re.split(f"([:{VISARGA}])", word, maxsplit=1)
        if ":" in after:
            return False
        stem = self.grammar.key(before) + VISARGA
        for part in self.grammar.spellings.visarga:
            is_ending = part.startswith("-") and stem.endswith(part[1:]) and not self._knows(before)
            if part == stem + "-" * bool(after) or (is_ending and self._knows(stem.removesuffix(part[1:]))):
                return True
        return sign == VISARGA and bool(before) and not (self._knows(before) or _AFTER_VOWEL_SIGN.search(before))

    def _rejoined(self, parts: list[str]) -> list[str]:
        """The words among parts that a space after a halant has set apart."""
        pieces: list[str] = []
        at = 0
        while at < len(parts):
            ends = range(min(at + _MOST_PARTS, len(parts)), at, -1)
            end = next((end for end in ends if end > at + 1 and self._knows(" ".join(parts[at:end]))), at + 1)
            # A halant with a space before it too, or after a word's first letter, is within a word.
            while end < ends[0] and self._is_broken(" ".join(parts[at:end]), parts[end]):
                end += 1
            pieces += [" ".join(parts[at:end]), " "]
            at = end
        return pieces[:-1]

    def _is_broken(self, before: str, after: str) -> bool:
        if not before.endswith(VIRAMA) or self._knows(before):
            return False
        if len(before.replace(" ", "")) == 2:
            return True
        if before.endswith(f" {VIRAMA}"):
            return not self.cues(after).postposition
        if VIRAMA in self._final_signs:  # any word may end in one
            return False
        return len(before) <= _SHORT_PART and not (self._knows(after) or self._knows(before[:-1]))

    def _with_clitic(self, word: str) -> list[str]:
        for cut in range(max(2, len(word) - 4), len(word) - 1) if len(word) <= _LONGEST else ():
            clitic = self.roman.exact_key(word[cut:])
            if clitic in self._clitics and self._takes_clitic(self.roman.exact_key(word[:cut])):
                return [word] if self.roman.is_listed(word) else [word[:cut], word[cut:]]
        return [word]

    def _takes_clitic(self, host: str) -> bool:
        """Only a familiar word that is no verb stem, since a verb's endings look like clitics."""
        if self.morphology.frequency(host) < _FAMILIAR:
            return False
        return not any(item.features.suffix and not item.guessed for item in self.morphology.analyse(host))
