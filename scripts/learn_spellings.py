"""Count how chat spells Hindi words, and write lexicon/hindi/spellings.lex.

    python scripts/learn_spellings.py CHAT.tsv [--aside FILE]

Each row of the input is a message as typed and in regular roman spelling, word for word. The regular spelling is
looked up in the lexicon, and a typed one gets a row if it stands for other words than its letters suggest. Every
fifth message is left out, and `--aside` writes those to a file to measure on.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from math import exp, log
from pathlib import Path

from paninian_asp.core.resources import LEXICON
from paninian_asp.grammar.loader import load_grammar
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.romanised import Habits, RomanReader

OUTPUT = LEXICON / "hindi" / "spellings.lex"
HEADER = """# Written by scripts/learn_spellings.py: what chat spellings stand for, with costs from their counts in
# hinglishNorm (Makhija et al. 2020), CC BY-NC-SA.
"""
ASIDE_EVERY = 5
CHAT = Habits(mostly_roman=True, silent_a=False, scheme="")
PRIOR = 0.7  # what the letters suggest counts as so many messages
MARGIN = 250  # a word that costs this much more than the likeliest is left out
LIKELY = 0.2
ALIKE = 0.5
OVERRULES = 8  # messages that it takes to replace a written row


class Speller:
    def __init__(self) -> None:
        grammar = load_grammar("hindi")
        grammar.spellings.roman = load_grammar("hindi-core").spellings.roman  # without the last run's rows
        morphology = Morphology(grammar)
        self.reader = RomanReader(morphology)
        self.spelt = {grammar.key(word): word for word in reversed(list(morphology.spellings()))}

    def shares(self, form: str) -> dict[str, float]:
        """The chance of each word that a spelling suggests."""
        odds = {key: exp(-cost / 100) for key, cost in self.reader.lookup(form, CHAT).items()}
        shares = {self.spelt.get(key, key): own / sum(odds.values()) for key, own in odds.items()}
        return {word: share for word, share in shares.items() if share >= LIKELY}

    def rows(self, counts: dict[str, Counter[str]]) -> Iterator[str]:
        for typed, regulars in sorted(counts.items()):
            suggested = self.shares(typed)
            if set(regulars) == {typed} or (self.reader.is_listed(typed) and regulars.total() < OVERRULES):
                continue
            weights: defaultdict[str, float] = defaultdict(
                float, {word: PRIOR * own for word, own in suggested.items()}
            )
            for regular, count in regulars.items():
                for word, share in self.shares(regular).items():
                    weights[word] += count * share
            if not weights:
                continue
            ranked = sorted(weights, key=lambda word: (-weights[word], word))
            costs = {word: round(10 * log(weights[ranked[0]] / weights[word])) * 10 for word in ranked}
            is_new = ranked[0] != next(iter(suggested), "")
            # Where the letters give the word, it is left to the parse. One message may be a slip of its own.
            is_odd = not self.reader.is_regular(typed) or (ranked[0] not in suggested and regulars.total() > 1)
            if self.reader.is_listed(typed) or (is_new and is_odd):
                words = (f"{word}:{cost}" if cost else word for word, cost in costs.items() if cost < MARGIN)
                yield f"    {typed}  {' '.join(words)}\n"


def is_spelling(typed: str, regular: str) -> bool:
    """The data also replaces some words with others."""
    return len(typed) <= 2 or SequenceMatcher(None, typed, regular).ratio() >= ALIKE


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("chat", type=Path)
    parser.add_argument("--aside", type=Path)
    arguments = parser.parse_args()
    heading, *messages = arguments.chat.read_text("utf-8").splitlines()
    if arguments.aside:
        arguments.aside.write_text("\n".join([heading, *messages[::ASIDE_EVERY], ""]), "utf-8")
    del messages[::ASIDE_EVERY]
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for message in messages:
        typed, regular = (side.lower().split() for side in message.split("\t"))
        for one, other in zip(typed, regular, strict=True) if len(typed) == len(regular) else ():
            if (one + other).isalpha() and (one + other).isascii() and is_spelling(one, other):
                counts[one][other] += 1
    OUTPUT.write_text(f"{HEADER}\nroman\n{''.join(Speller().rows(counts))}", "utf-8")


if __name__ == "__main__":
    main()
