"""The faults of a text, each at the place where it was typed."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from paninian_asp.core.errors import InputError
from paninian_asp.core.reading import Repair, Violation
from paninian_asp.core.sentence import Sentence, word_spans
from paninian_asp.io.views.render import json_line
from paninian_asp.io.views.text import plural, printable
from paninian_asp.parsing.parse import Parse
from paninian_asp.text.scripts import display_width
from paninian_asp.text.tokens import position
from paninian_asp.text.wrapping import has_stop

from .corpus.job import FAILED, Job, Outcome, Tally, left_out

_UNNAMED = "text"  # the file of a text that came from none


class Correction(NamedTuple):
    """A repair at its place. `form` replaces `typed`, and `sentence` is the outcome."""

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

    def to_dict(self) -> dict[str, Any]:
        lists = {"words": list(self.words), "spans": list(map(list, self.spans))}
        own = {name: value for name, value in vars(self).items() if name != "id" or value}
        return own | lists | {name: [item._asdict() for item in own[name]] for name in ("repairs", "fix")}

    def __str__(self) -> str:
        row = f" (id {self.id})" if self.id else ""
        lines = [f"{self.file}:{self.line}:{self.column}: {self.message}{row}", f"  {self.sentence}"]
        for start, end in self.spans[:1]:
            indent, width = (
                display_width(printable(text)) for text in (self.sentence[:start], self.sentence[start:end])
            )
            lines.append(f"  {' ' * indent}{'^' * max(1, width)}")
        lines += [f"  repair: {'; or '.join(map(str, self.repairs))}"] if self.repairs else []
        return "\n".join(map(printable, lines))


def faults_of(result: Parse) -> list[Fault]:
    """Those of the best reading. Several that nothing mends tell of the grammar's limits, and count as one.

    Each unknown word is reported, as that is what the user can act on.
    """
    violations = list(result.best.violations if result.best else ())
    stated = result.grammar.agreement.rules
    unknown = {(group.head,) for group in result.best.groups if group.head_tag.guessed} if result.best else ()
    lost = [item for item in violations if item.rule not in stated and not item.repairs]
    if len(lost := [item for item in lost if item.rule != "stray_word" or item.words not in unknown]) > 1:
        whole = Violation("unparsed", lost[0].words, f"the grammar cannot follow this sentence: {lost[0].message}")
        violations = [whole, *(item for item in violations if item not in lost)]
    spans = list(word_spans(result.words, result.text)) if violations else []
    return sorted((_fault(result.sentence, spans, item) for item in violations), key=lambda item: item.words[:1])


@dataclass(frozen=True)
class Proofreading(Job):
    def outcome(self, result: Parse, number: int) -> Outcome:
        faults, is_unchecked = faults_of(result), result.best is None
        text = "".join(json_line(item.to_dict()) if self.format == "json" else f"{item}\n" for item in faults)
        is_cut_off = bool(faults and result.sentence.place and not result.sentence.id and not has_stop(result.text))
        counts = {"faulty": bool(faults), "unchecked": is_unchecked, "cut off": is_cut_off}
        return Outcome(
            result.status, text, counts | {FAILED: bool(faults) or is_unchecked}, left_out(result, "checked")
        )

    def closing(self, tally: Tally) -> str:
        if tally.counts["unchecked"] == tally.statuses.total():
            raise InputError("no sentence could be checked")
        return ""

    def summary(self, tally: Tally, is_typed: bool) -> list[str]:
        faulty, unchecked = tally.counts["faulty"], tally.counts["unchecked"]
        rest = f"; {unchecked:,} more could not be checked" if unchecked else ""
        checked = plural(tally.statuses.total() - unchecked, "sentence")
        lines = [f"{f'Faults in {faulty:,} of' if faulty else 'No fault in'} {checked}{rest}."]
        if tally.counts["cut off"] and tally.statuses.total() > 1:
            lines.append("Some faults are in lines that end with no stop. If the text is hard-wrapped, give --reflow.")
        return lines


def _fault(sentence: Sentence, spans: list[tuple[int, int]], violation: Violation) -> Fault:
    words = tuple(word for word in violation.words if 0 < word <= len(spans))  # a supplied verb was never typed
    file = sentence.place.file if sentence.place else _UNNAMED
    line, column = position(sentence, words[0] if words else 1)
    repairs = tuple(_correction(sentence, spans, item) for item in violation.repairs)
    own = tuple(spans[word - 1] for word in words)
    fix = repairs if len(repairs) == 1 else ()
    text = sentence.text
    return Fault(file, line, column, violation.rule, violation.message, text, words, own, repairs, sentence.id, fix)


def _correction(sentence: Sentence, spans: list[tuple[int, int]], repair: Repair) -> Correction:
    (start, end), text = spans[repair.word - 1], sentence.text
    mended = (text[:start] + repair.form if repair.form else text[:start].rstrip()) + text[end:]
    typed = sentence.tokens[repair.word - 1].form
    return Correction(repair.word, *position(sentence, repair.word), typed, repair.form, mended.strip())
