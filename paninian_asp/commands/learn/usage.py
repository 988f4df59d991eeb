"""How often each spelling is used, by which `proofread` tells a misspelling from a rare word."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from math import log2
from textwrap import wrap

from paninian_asp.core.sentence import Sentence
from paninian_asp.text.respelling import is_well_formed, plainly
from paninian_asp.text.scripts import script_of


def usage(sentences: Iterable[Sentence], script: str) -> Iterator[str]:
    """To the nearest power of two."""
    counts = Counter(plainly(form) for sentence in sentences for form in sentence.forms)
    levels: defaultdict[int, list[str]] = defaultdict(list)
    for word, count in sorted(counts.items()):
        if script_of(word) == script and is_well_formed(word):
            levels[2 ** round(log2(count))].append(word)
    yield from ["# How often each spelling was seen in the treebanks and the text."] if levels else []
    for count, words in sorted(levels.items(), reverse=True):
        yield from ["", f"usage {count}", *(f"    {row}" for row in wrap(" ".join(words), 116))]
