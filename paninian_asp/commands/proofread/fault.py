"""A fault at the place where it was typed."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from paninian_asp.core.sentence import Sentence
from paninian_asp.io.views.text import printable
from paninian_asp.text.scripts import display_width
from paninian_asp.text.tokens import position

from .suspect import Suspect, Way

_MOST_OFFERED = 3
_UNNAMED = "text"  # the file of a text that came from none


class Correction(NamedTuple):
    """A repair at its place. `form` replaces `typed`, which is one or more words, and `sentence` is the outcome."""

    word: int
    line: int
    column: int
    typed: str
    form: str
    sentence: str

    def __str__(self) -> str:
        return f"{self.typed} → {self.form}" if self.form else f"leave out {self.typed}"


@dataclass(frozen=True)
class Fault:
    """Lines and columns count from 1, and columns count characters."""

    file: str
    line: int
    column: int
    rule: str
    message: str
    sentence: str
    words: tuple[int, ...]  # the first is the one at this place
    spans: tuple[tuple[int, int], ...]  # where each starts and ends in `sentence`
    repairs: tuple[Correction, ...]  # likeliest first
    id: str = ""  # of the row or the tree that the sentence stands in
    fix: tuple[Correction, ...] = ()  # the first repair word by word, if it is sure
    doubt: bool = False  # only the grammar sees it, or only the model

    def to_dict(self) -> dict[str, Any]:
        lists = {"words": list(self.words), "spans": list(map(list, self.spans))}
        own = {name: value for name, value in vars(self).items() if name != "id" or value}
        return own | lists | {name: [item._asdict() for item in own[name]] for name in ("repairs", "fix")}

    def __str__(self) -> str:
        row = f" (id {self.id})" if self.id else ""
        lines = [
            f"{self.file}:{self.line}:{self.column}: {'doubt: ' * self.doubt}{self.message}{row}",
            f"  {self.sentence}",
        ]
        for start, end in self.spans[:1]:
            indent, width = (
                display_width(printable(text)) for text in (self.sentence[:start], self.sentence[start:end])
            )
            lines.append(f"  {' ' * indent}{'^' * max(1, width)}")
        lines += [f"  repair: {'; or '.join(map(str, self.repairs))}"] if self.repairs else []
        return "\n".join(map(printable, lines))


def placed(sentence: Sentence, spans: list[tuple[int, int]], suspect: Suspect) -> Fault:
    """`spans` are those of all the sentence's words."""
    words = tuple(word for word in suspect.words if 0 < word <= len(spans))  # a supplied verb was never typed
    file = sentence.place.file if sentence.place else _UNNAMED
    place = file, *position(sentence, words[0] if words else 1)
    repairs = tuple(_correction(sentence, spans, way) for way in suspect.ways[:_MOST_OFFERED])
    sure = suspect.ways[0] if suspect.ways and suspect.is_sure and suspect.is_agreed else ()
    fix = tuple(_correction(sentence, spans, (edit,)) for edit in sure)
    said, own = (suspect.rule, suspect.message, sentence.text), tuple(spans[word - 1] for word in words)
    return Fault(*place, *said, words, own, repairs, sentence.id, fix, not suspect.is_agreed)


def _correction(sentence: Sentence, spans: list[tuple[int, int]], way: Way) -> Correction:
    """From the first word that changes to the last."""
    text, edits = sentence.text, sorted(way)
    first, last = edits[0].word, edits[-1].word
    start, end, mended = spans[first - 1][0], spans[last - 1][1], text
    for word, form in reversed(edits):
        before, after = mended[: spans[word - 1][0]], mended[spans[word - 1][1] :]
        mended = (before + form if form else before.rstrip()) + after
    if first == last:
        typed, form = sentence.tokens[first - 1].form, edits[0].form
    else:
        typed, form = text[start:end], mended[start : len(mended) - len(text) + end]
    return Correction(first, *position(sentence, first), typed, form, mended.strip())
