"""What the network is shown of a sentence that is like none in a treebank of news.

A run of marks is shown as its first mark. In news, all that follows a verb of saying is what was said, so a
quotation after which the sentence goes on is shown twice: as the sentence's end, and before its verb.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from paninian_asp.parsing.analysis.words import Word
from paninian_asp.text.spelling import shape

from .network import Encoded

_UNLIKELY = -1e6  # the score of a head that a word's view does not show


class View(NamedTuple):
    shown: list[int]  # places of words
    scored: list[int]  # those of them that take their scores from this view


def views(words: Sequence[Word]) -> list[View]:
    shown = [at for at, word in enumerate(words) if not word.in_run]
    verbs = {at: verb for at in shown if (verb := words[at].quoted_by) is not None}
    if not verbs:
        return [View(shown, shown)]
    last = max(at for at in verbs if shape(words[at].key) != "punctuation")
    quoted = [at for at in verbs if at <= last]
    return [
        View(sorted(shown, key=lambda at: (verbs.get(at, at), at not in verbs)), sorted({*shown} - {*quoted})),
        View([at for at in shown if at <= last] + shown[-1:], quoted),
    ]


def merged(words: Sequence[Word], found: list[View], scores: Iterator[Encoded]) -> Encoded:
    """The sentence's scores, from the next for each view. Only a run's first mark can have an arc."""
    if not found or len(found[0].scored) == len(words):
        return next(scores)
    encoded = [next(scores) for _ in found]
    size = len(words) + 2  # with the root and the gap
    whole = Encoded(*(np.zeros((size, *own.shape[1:]), own.dtype) for own in encoded[0]))
    whole = whole._replace(arcs=np.full((size, size), _UNLIKELY, np.float32))
    for view, own in reversed(list(zip(found, encoded, strict=True))):
        ids = np.array([-1, *view.shown, len(words)]) + 1
        rows = np.isin(ids - 1, [-1, *view.scored, len(words)])
        whole.arcs[ids[rows]] = _UNLIKELY
        whole.arcs[np.ix_(ids[rows], ids)] = own.arcs[rows]
        for name in set(Encoded._fields) - {"arcs"}:
            getattr(whole, name)[ids[rows]] = getattr(own, name)[rows]
    for at, word in enumerate(words, 1):
        if word.in_run:
            whole.arcs[at] = whole.arcs[:, at] = -np.inf
    return whole
