"""Readings for a terminal: the tree, and Dey's flat brackets."""

import re
from collections.abc import Iterator, Mapping, Sequence

from paninian_asp.core.reading import Difference, Group, Karaka, Reading, Violation
from paninian_asp.core.sentence import NULL
from paninian_asp.core.tree import Span, Tree
from paninian_asp.grammar.model import NONE, Grammar
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.wording import Wording

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_COUNTED, _LONGEST_PHRASE = 100, 8
_STATUS_NOTES = {"relaxed": "The best reading breaks a rule; --strict lists only those that break none."}
_PASSED_OVER = "A cheaper reading leans on a last resort; `explain` says which."
_UNPROVED = "The first reading is the best that was found, and is not proved best; --all searches on."


def printable(text: str) -> str:
    """Users' text must not drive the terminal."""
    return _CONTROLS.sub(" ", text)


def group_text(group: Span, words: Sequence[str]) -> str:
    return printable(" ".join(words[word - 1] if word <= len(words) else NULL for word in group.words))


def fault_text(violation: Violation, words: Sequence[str]) -> str:
    """Its rule, its message and its repairs."""
    repairs = [
        f"{words[word - 1]} → {form}" if form else f"leave out {words[word - 1]}" for word, form in violation.repairs
    ]
    return printable(f"{violation.rule}: {violation.message}" + f" (repair: {'; or '.join(repairs)})" * bool(repairs))


def plural(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def percent(probability: float) -> str:
    return "<1%" if probability < 0.01 else ">99%" if probability > 0.99 else f"{probability:.0%}"


def status_text(result: Parse) -> str:
    """For a result that has a message."""
    return f"{result.status.replace('_', ' ').capitalize()}: {result.message}."


def how_many(number: int, exact: bool) -> str:
    return ("" if exact else "at least ") + plural(number, "reading")


def group_notes(group: Group, reading: Reading, grammar: Grammar) -> list[str]:
    kind, licence = grammar.kinds[group.kind], reading.licences.get(group.head)
    notes = [f"TAM {group.vibhakti}"] * ((kind.finite or kind.verbal) and group.vibhakti != NONE)
    senses = [sense for owner, sense in (*reading.senses, *reading.open_senses) if owner == group.head]
    notes += [f"sense: {' or '.join(senses)}" + ", left open" * (len(senses) > 1)] * bool(senses)
    notes += [f"role: {licence.role}"] if licence and licence.role else []
    notes += [printable(reading.remarks[word]) for word in group.words if word in reading.remarks]
    return notes + ["guessed word"] * any(tag.guessed for tag in group.tags)


class TreeDrawing:
    def __init__(self, reading: Reading, words: Sequence[str], grammar: Grammar, colour: bool = False) -> None:
        self._reading, self._words, self._grammar, self._colour = reading, words, grammar, colour
        self._groups = {group.head: group for group in reading.groups}
        self._wording = Wording(reading, words, grammar)

    def __str__(self) -> str:
        faults = [f"! {fault_text(item, self._words)}" for item in self._reading.violations]
        return "".join(line + "\n" for line in [*self._lines(), *(self._paint("31", fault) for fault in faults)])

    def propositions(self) -> list[str]:
        """A line for each action that has a karaka."""
        wording, lines = self._wording, []
        for item in self._reading.propositions:
            karakas = [
                f"{wording.label(own.label)} {wording.text(_abridged(own, self._groups))}" for own in item.karakas
            ]
            lines += [printable(f"  {wording.action(item)}: {'; '.join(karakas)}")] * bool(karakas)
        return ["Who did what:", *lines] if lines else []

    def _paint(self, code: str, text: str) -> str:
        return f"\x1b[{code}m{text}\x1b[0m" if self._colour and text else text

    def _node(self, word: int, label: str, notes: list[str]) -> str:
        name = self._paint("36", f"{label} {self._grammar.label_name(label)}".strip())
        remark = self._paint("2", f"  ({'; '.join(notes)})" if notes else "")
        return f"{name}: {self._paint('1', group_text(self._groups[word], self._wording.forms))} [{word}]{remark}"

    def _lines(self) -> Iterator[str]:
        reading, shape = self._reading, Tree(self._reading.groups, self._reading.arcs, self._grammar.kinds)
        # A stack, since a chain of 400 words is deeper than Python recurses happily.
        waiting = [(word, shape.arcs[word].label, "", "", "") for word in shape.dependents(0)]
        while waiting:
            word, label, rule, lead, indent = waiting.pop()
            notes = [f"shared by rule {rule}"] if rule else group_notes(self._groups[word], reading, self._grammar)
            yield lead + self._node(word, label, notes)
            children = [(child, shape.arcs[child].label, "") for child in shape.dependents(word)]
            children += [(arc.dependent, arc.label, arc.rule) for arc in reading.shared if arc.head == word]
            for at, (child, name, shared) in enumerate([] if rule else sorted(children, reverse=True)):
                branch = ("├" if at else "└") + ("┄ " if shared else "─ ")
                waiting.append((child, name, shared, indent + branch, indent + ("│  " if at else "   ")))


def _abridged(karaka: Karaka, groups: Mapping[int, Group]) -> tuple[int, ...]:
    """A long phrase is given by its head's group."""
    return karaka.words if len(karaka.words) <= _LONGEST_PHRASE else groups[karaka.word].words


def tree(result: Parse, top: int | None, colour: bool, plausible: bool = False) -> str:
    """One tree is the first plausible one, with a line on each other. A longer list comes with the number of all."""
    is_sifted = plausible or top == 1
    readings = result.shown(top, is_sifted)
    lines = [printable(result.text)]
    if result.message:
        lines.append(printable(status_text(result)))
    elif result.status in _STATUS_NOTES:
        lines.append(_STATUS_NOTES[result.status])
    if readings and not (result.proved or result.message):
        lines.append(_UNPROVED)
    if readings and is_sifted:
        lines += _plausible_summary(result, readings)
    elif readings:
        summary = how_many(*result.count(max(_COUNTED, len(readings) + 1)))
        lines.append(f"{summary[0].upper()}{summary[1:]}.")
    for rank, reading in enumerate(readings, 1):
        drawing = TreeDrawing(reading, result.words, result.grammar, colour)
        lines += [
            "",
            f"Reading {rank}, cost {reading.cost}",
            *reading_lines(reading) * plausible,
            str(drawing).removesuffix("\n"),
            *drawing.propositions(),
        ]
    if readings and not plausible and is_sifted and (questions := question_lines(result)):
        lines += ["", *questions]
    return "".join(line + "\n" for line in [*lines, ""])


def _plausible_summary(result: Parse, shown: list[Reading]) -> list[str]:
    readings = result.plausible()
    more = "--plausible draws each, and " * (len(shown) < len(readings))
    lines = [f"{plural(len(readings), 'plausible reading')}; {more}--all lists every reading that the rules allow."]
    return lines + [_PASSED_OVER] * (readings[0] != result.best) + [cut_text(result)] * result.is_cut


def cut_text(result: Parse) -> str:
    if (number := len(result.questions())) < 2:
        return "The list is cut: the search for further plausible readings reached its limit."
    return f"The list is cut: the answers to {number} independent questions may also be combined."


def difference_text(difference: Difference) -> str:
    reworded = f", as in: {difference.rewording}" if difference.rewording else "."
    return printable(f"{_capitalised(difference.kind)}: {difference.text}{reworded}")


def reading_lines(reading: Reading) -> list[str]:
    """What a plausible reading says: how it differs from the first, or else its gloss."""
    return list(map(difference_text, reading.differences)) or [printable(f"{reading.gloss}.")] * bool(reading.gloss)


def question_lines(result: Parse) -> list[str]:
    """Each ambiguity, with what each of its readings says."""
    readings, lines = result.plausible(), []
    for question in result.questions():
        lines.append(f"{_capitalised(question.kind)}?")
        for at, answer in zip(question.readings, question.answers, strict=True):
            rewording = "".join(f", as in: {item.rewording}" for item in readings[at].differences if item.rewording)
            lines.append(printable(f"  Reading {at + 1}: {answer}{rewording}"))
    return lines


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def brackets(result: Parse, top: int | None, plausible: bool = False) -> str:
    """A clause is a flat list of its groups, with no verb phrase (Dey 1986, section 3)."""
    lines = [_bracketed(reading, result.words, result.grammar) for reading in result.shown(top, plausible)]
    return "".join(line + "\n" for line in lines or [f"; {result.status}: {printable(result.text)}"])


def _bracketed(reading: Reading, words: Sequence[str], grammar: Grammar) -> str:
    shape = Tree(reading.groups, reading.arcs, grammar.kinds)
    return _phrase(shape, shape.root, words, grammar)


def _phrase(shape: Tree, word: int, words: Sequence[str], grammar: Grammar) -> str:
    group, (_, head, label) = shape.spans[word], shape.arcs[word]
    own = group_text(group, words).replace("(", "-LRB-").replace(")", "-RRB-")
    is_clause = grammar.kinds[group.kind].finite
    parts = {dependent: _phrase(shape, dependent, words, grammar) for dependent in shape.dependents(word)}
    if parts or is_clause:
        own = " ".join(part for _, part in sorted([*parts.items(), (word, f"({group.kind.upper()} {own})")]))
    return f"({label + '-S' * is_clause if head else 'S'} {own})"
