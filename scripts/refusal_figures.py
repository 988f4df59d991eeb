"""What a grammar refuses: the faulty twins of sound sentences, what editors corrected, and annotators' trees."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from corpora import rows
from tables import Figures, share

from paninian_asp import Parser, Result, Violation
from paninian_asp.core.sentence import word_spans
from paninian_asp.text.spelling import fold

_MOST_WORDS_NAMED = 3  # a violation that names more points at none of them


def _accepted(parser: Parser, texts: Sequence[str], strict: bool = False) -> int:
    return sum(result.status == "ok" for result in parser.parse_all(texts, strict=strict))


def pairs(file: Path, grammar: str, strict: bool = False) -> Figures:
    parser, (_, sound, faulty) = Parser(grammar), zip(*rows(file), strict=True)
    return {
        "Sound sentences accepted": f"{_accepted(parser, sound, strict)} of {len(sound)}",
        "Faulty ones refused": f"{len(faulty) - _accepted(parser, faulty, strict)} of {len(faulty)}",
    }


def faulted(texts: Sequence[str], grammar: str) -> Figures:
    faults = len(texts) - _accepted(Parser(grammar), texts)
    return {"Sentences": f"{len(texts):,}", "Not `ok`": share(faults, len(texts))}


def flagged(treebank: Path) -> Figures:
    flags = [bool(verdict.violations) for verdict in Parser().validate(treebank)]
    return {"Trees": f"{len(flags):,}", "Flagged by `validate`": share(sum(flags), len(flags))}


def edits(edited: Sequence[list[str]]) -> Figures:
    """Each row has a kind, and a sentence before and after one of its words was changed."""
    parser, tally, (_, before, after) = Parser(), Counter[str](), zip(*edited, strict=True)
    for old, new in zip(list(parser.parse_all(before)), parser.parse_all(after), strict=True):
        words = zip(old.text.split(), new.text.split(), strict=True)
        place, form = next((at, other) for at, (one, other) in enumerate(words) if one != other)
        found = _violations_at(old, place)
        offered = {fold(repair.form) for violation in found for repair in violation.repairs[:2]}
        tally.update(found=bool(found), still=bool(_violations_at(new, place)), mended=fold(form) in offered)
    return {
        "Corrections": f"{len(edited):,}",
        "A violation names the word's group": share(tally["found"], len(edited)),
        "One still does after the correction": share(tally["still"], len(edited)),
        "The editor's word is among the first two repairs, of those found": share(tally["mended"], tally["found"]),
    }


def _violations_at(result: Result, place: int) -> list[Violation]:
    """Those that name a word in the group of this piece of the text, counted between spaces."""
    if not result.best:
        return []
    start, _ = list(word_spans(result.text.split(), result.text))[place]
    word = next(at for at, (_, end) in enumerate(word_spans(result.words, result.text), 1) if end > start)
    group = next(set(group.words) for group in result.best.groups if word in group.words)
    return [own for own in result.best.violations if len(own.words) <= _MOST_WORDS_NAMED and group & set(own.words)]
