"""Where saved sentences stand in the input, which may have been split otherwise when they were saved.

Offsets count only the characters that show, so no way of splitting the text changes them.
"""

import hashlib
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from itertools import count, pairwise
from typing import NamedTuple

import regex

from paninian_asp.core.sentence import Sentence, Token, word_spans
from paninian_asp.text.ends import STOPS
from paninian_asp.text.spelling import DANDA_LOOKALIKES

from .chunks import as_accepted, can_regroup
from .saved import Choice

Span = tuple[int, int]
_UNSEEN = regex.compile(r"[\s\p{Cc}\p{Cf}]+")
# A sentence may have ended anywhere from a stop to the next letter.
_STOP = rf"[{regex.escape(STOPS)}]|(?<![a-zA-Z])[{''.join(DANDA_LOOKALIKES)}](?![a-zA-Z])"
_ENDING = regex.compile(rf"(?:{_STOP})[^\p{{L}}\p{{M}}]{{0,40}}")


class Part(NamedTuple):
    """A sentence to annotate. Its choice is a blank one until something is saved."""

    span: Span
    sentence: Sentence
    choice: Choice


class Input:
    def __init__(self, sentences: Iterable[Sentence]) -> None:
        self._sentences: list[tuple[Span, Sentence]] = []
        self._breaks = {0: 0}  # where a sentence may start or end, with that place in the text
        texts, start, at = list[str](), 0, 0
        for sentence in sentences:
            texts.append(_between(self._sentences[-1][1], sentence) if self._sentences else "")
            at, end = at + len(texts[-1]), start
            for first, last in pairwise([0, *_possible_ends(sentence)]):
                end += len(_shown(sentence.text[first:last]))
                self._breaks[end] = at + last
            self._sentences.append(((start, end), sentence))
            texts.append(sentence.text)
            start, at = end, at + len(sentence.text)
        self._text = "".join(texts)
        self._shown = _shown(self._text)
        self._digests, digest = dict[int, str](), hashlib.sha256()
        for first, last in pairwise([0, *self._breaks]):
            digest.update(self._shown[first:last].encode(errors="replace"))
            self._digests[last] = digest.hexdigest()[:12]
        self._starts = {own: start for start, own in self._digests.items()}

    def parts(self, saved: Collection[Choice]) -> tuple[list[Part], list[Choice]]:
        """The saved sentences and the rest of the input, in its order; and the saved trees that it has no place for."""
        placed = self.placed(saved)
        in_trees = bytearray(len(self._shown))
        for (start, end), choice in placed:
            if choice.tree:
                in_trees[start:end] = b"\1" * (end - start)
        whole, covered, parts = dict(self._sentences), in_trees.copy(), []
        for (start, end), choice in placed:
            if choice.tree or (choice.answers and 1 not in in_trees[start:end]):
                covered[start:end] = b"\1" * (end - start)
                sentence = as_saved(whole.get((start, end)) or Sentence([], choice.text), choice)
                parts.append(Part((start, end), sentence, replace(choice, preceded_by=self._digests[start])))
        found = {part.choice.key for part in parts}
        for span, sentence in (item for own in self._sentences for item in _uncovered(*own, covered)):
            blank = Choice(sentence.text, 0, sentence.forms, [], [], [], preceded_by=self._digests[span[0]])
            parts.append(Part(span, sentence, blank))
        parts.sort(key=lambda part: part.span)
        return list(_counted(parts, saved)), [choice for choice in saved if choice.tree and choice.key not in found]

    def placed(self, saved: Collection[Choice]) -> list[tuple[Span, Choice]]:
        """By the text before it. In version 1, or where that has been edited, by counting its occurrences."""
        placed: dict[tuple[Span, str], Choice] = {}
        counted = defaultdict[str, list[Choice]](list)
        for choice in sorted(saved, key=lambda choice: (not choice.tree, not choice.answers)):
            spans = self._spans(choice.text, [self._starts.get(choice.preceded_by, -1)])
            if not spans or placed.setdefault((spans[0], choice.text), choice) is not choice:
                counted[choice.text].append(choice)
        for text, spans in self._occurrences(counted, [span for span, _ in placed]) if counted else ():
            for choice in counted[text]:
                free = (span for span in spans[choice.occurrence - 1 :] if (span, text) not in placed)
                if first := next(free, None):
                    placed[first, text] = choice
        return [(span, choice) for (span, _), choice in placed.items()]

    def _occurrences(self, saved: dict[str, list[Choice]], known: list[Span]) -> Iterator[tuple[str, list[Span]]]:
        """Where each text was a sentence when it was saved, as far as the other saved sentences tell."""
        whole = defaultdict[str, list[Span]](list)
        for span, sentence in self._sentences:
            whole[sentence.text].append(span)
        most = {text: max(choice.occurrence for choice in own) for text, own in saved.items()}
        # A text that is too seldom a whole sentence now was split otherwise, and so was what stands beside it.
        resplit = {text: self._anywhere(text, most[text]) for text in saved if len(whole[text]) < most[text]}
        known = [*known, *(span for text in saved for span in resplit.get(text, whole[text]))]
        edges, breaks = {edge for span, _ in self._sentences for edge in span}, list(self._breaks)
        cuts = {edge for span in known for edge in span} - edges
        inner = {at for start, end in known for at in breaks[bisect_right(breaks, start) : bisect_left(breaks, end)]}
        for text in saved:
            length = len(_shown(text))
            beside = self._spans(text, {start for cut in cuts for start in (cut, cut - length)})
            beside = [span for span in beside if all(edge in edges or edge in cuts for edge in span)]
            spans = resplit.get(text) or sorted({*whole[text], *beside})
            apart = [span for span in spans if inner.isdisjoint(span)]  # no piece of another saved sentence
            yield text, apart if len(apart) >= most[text] else spans

    def _spans(self, text: str, starts: Iterable[int]) -> list[Span]:
        shown, breaks = _shown(text), self._breaks
        fitting = (start for start in starts if start in breaks and self._shown.startswith(shown, start))
        return [(start, start + len(shown)) for start in fitting if shown and start + len(shown) in breaks]

    def _anywhere(self, text: str, wanted: int) -> list[Span]:
        """With the same spaces, if there are enough of those."""
        starts = (match.start() for match in regex.finditer(regex.escape(_shown(text)), self._shown, overlapped=True))
        spans = self._spans(text, starts)
        alike = [span for span in spans if self._text[self._breaks[span[0]] : self._breaks[span[1]]].strip() == text]
        return alike if len(alike) >= wanted else spans


def as_saved(sentence: Sentence, choice: Choice) -> Sentence:
    """With the saved words, and in the saved tree's chunks or else in none."""
    if sentence.forms != choice.words:
        return replace(sentence, tokens=_tokens(choice.words, choice.text), text=choice.text, error="", raw=[])
    if choice.tree and sentence.is_chunked:
        heads = [arc.dependent for arc in choice.arcs]
        is_alike = list(sentence.chunks()) == heads
        if choice.reading and (is_alike or (can_regroup(sentence) and heads[-1] <= len(sentence.tokens))):
            return as_accepted(sentence, choice.reading, choice.answers)
        if not is_alike:
            return replace(sentence, tokens=[replace(item, chunk="", heads_chunk=False) for item in sentence.tokens])
    return sentence


def _counted(parts: list[Part], saved: Collection[Choice]) -> Iterator[Part]:
    """Gives each blank choice its occurrence, or the next one that nothing is saved under."""
    taken, seen = {choice.key for choice in saved if choice.tree or choice.answers}, Counter[str]()
    for span, sentence, choice in parts:
        seen[choice.text] += 1
        if not choice.occurrence:
            free = (number for number in count(seen[sentence.text]) if (sentence.text, number) not in taken)
            choice = replace(choice, occurrence=next(free))
            taken.add(choice.key)
        yield Part(span, sentence, choice)


def _uncovered(span: Span, sentence: Sentence, covered: bytearray) -> Iterator[tuple[Span, Sentence]]:
    """What no saved sentence has taken of one of today's. A word may be cut too."""
    own = bytes(covered[span[0] : span[1]])
    if 1 not in own:
        yield span, sentence
    elif 0 in own:
        places = [at for at, letter in enumerate(sentence.text) if _shown(letter)]
        words = list(word_spans(sentence.forms, sentence.text))
        for run in regex.finditer(b"\0+", own):
            first, last = places[run.start()], (*places, len(sentence.text))[run.end()]
            forms = (sentence.text[max(first, start) : min(last, end)].strip() for start, end in words)
            text = sentence.text[first:last].strip()
            rest = Sentence(_tokens(list(filter(None, forms)), text), text, place=sentence.place, error=sentence.error)
            yield (span[0] + run.start(), span[0] + run.end()), rest


def _possible_ends(sentence: Sentence) -> list[int]:
    """A treebank's sentences are as the file has them."""
    endings = _ENDING.finditer(sentence.text) if sentence.format == "text" else ()
    ends = {at for match in endings for at in range(match.start() + 1, match.end() + 1)}
    return sorted({*ends, *(offset for offset, _, _ in sentence.origins[1:]), len(sentence.text)})


def _between(before: Sentence, after: Sentence) -> str:
    if before.origins and after.origins:
        (offset, line, column), (_, next_line, next_column) = before.origins[-1], after.origins[0]
        if line == next_line and (gap := next_column - column - len(before.text) + offset) >= 0:
            return " " * gap
    return "\n"


def _shown(text: str) -> str:
    return _UNSEEN.sub("", text)


def _tokens(words: list[str], text: str) -> list[Token]:
    spans = pairwise([*word_spans(words, text), (-1, -1)])
    return [Token(word, space_after=own[1] != later[0]) for word, (own, later) in zip(words, spans, strict=True)]
