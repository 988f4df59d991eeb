"""What the teacher and the pupil are shown in one epoch."""

import random
from collections.abc import Sequence
from dataclasses import dataclass

from .examples import Example, Views
from .slips import Slips

_MOST_REPEATS = 3  # of a small treebank
# For each of the treebanks' trees: the everyday sentences, and the sentences of plain text.
_EVERYDAY, _TEXT = 0.33, 0.7
_REORDERED, _WITH_SLIP, _EVERYDAY_WITH_SLIP = 0.3, 0.12, 0.2
_AS_TEXT, _AS_HEADS = 0.62, 0.07
# The teacher has time for few epochs, and needs many slips in them.
_TEACHER_WITH_SLIP, _WORDS_FOR_ANOTHER_SLIP = 0.7, 45


@dataclass
class TeacherLessons:
    treebanks: list[list[Views]]
    text: list[Example]
    slips: Slips

    def __call__(self, rng: random.Random) -> list[Example]:
        examples = [_as_text(view, rng, _REORDERED / 2) for view in _balanced(self.treebanks)]
        examples += rng.sample(self.text, min(len(self.text), int(_TEXT * sum(map(len, self.treebanks)))))
        return [self._faulty(own, rng) if rng.random() < _TEACHER_WITH_SLIP else own for own in examples]

    def _faulty(self, example: Example, rng: random.Random) -> Example:
        for _ in range(1 + int(len(example.words) / _WORDS_FOR_ANOTHER_SLIP + rng.random())):
            example = self.slips.planted(example, rng)
        return example


@dataclass
class PupilLessons:
    treebanks: list[list[Views]]
    text: list[Views]
    everyday: list[Views]
    slips: Slips

    def __call__(self, rng: random.Random) -> list[Example]:
        examples = []
        for view in _balanced(self.treebanks):
            if (draw := rng.random()) < _AS_TEXT:
                examples.append(self._typed(view, rng, _REORDERED, _WITH_SLIP))
            else:
                order = view.order(rng if rng.random() < _REORDERED else None)
                examples.append(view.as_tagged(order, heads_only=draw > 1 - _AS_HEADS))
        trees = sum(map(len, self.treebanks))
        for views, share, reordered, with_slip in (
            (self.text, _TEXT, _REORDERED / 2, _WITH_SLIP),
            (self.everyday, _EVERYDAY, _REORDERED / 3, _EVERYDAY_WITH_SLIP),
        ):
            drawn = rng.sample(views, min(len(views), int(share * trees)))
            examples += [self._typed(view, rng, reordered, with_slip) for view in drawn]
        return examples

    def _typed(self, view: Views, rng: random.Random, reordered: float, with_slip: float) -> Example:
        example = _as_text(view, rng, reordered)
        return self.slips.planted(example, rng) if rng.random() < with_slip else example


def _as_text(view: Views, rng: random.Random, reordered: float) -> Example:
    return view.as_text(view.order(rng if rng.random() < reordered else None))


def _balanced(treebanks: Sequence[list[Views]]) -> list[Views]:
    """A small treebank is repeated, or its kind of text would be drowned."""
    largest = max(map(len, treebanks))
    return [item for own in treebanks if own for item in own * min(_MOST_REPEATS, int((largest / len(own)) ** 0.5))]
