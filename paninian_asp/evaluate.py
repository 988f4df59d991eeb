"""Scores against a treebank. Only arcs between groups count, and punctuation's do not."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import tee
from typing import Any

from .errors import InputError
from .parser import Parser
from .pins import Pin
from .reading import Arc
from .result import Result
from .sentence import Sentence
from .validate import violations

_PUNCTUATION = "rsym"
_FEW_PINS = 3
_GLUED = re.compile(r" ([।,?!)])|(\() ")
_NOT_LETTERS = re.compile(r"[\s\u200b-\u200d\ufeff]")


def raw_text(sentence: Sentence) -> str:
    return _GLUED.sub(r"\1\2", " ".join(token.form for token in sentence.tokens))


def _letters(form: str) -> str:
    return _NOT_LETTERS.sub("", unicodedata.normalize("NFD", form))


def _aligned(gold: Sentence, words: list[str]) -> list[int]:
    """For the root and each gold word, the parser's word that holds its first letter."""
    owners = [word for word, form in enumerate(words, 1) for _ in _letters(form)] or [0]
    ids, offset = [0], 0
    for token in gold.tokens:
        ids.append(owners[min(offset, len(owners) - 1)])
        offset += len(_letters(token.form))
    return ids


def gold_arcs(gold: Sentence, words: list[str]) -> list[Arc]:
    """Those that count, between the parser's words."""
    ids, arcs = _aligned(gold, words), gold.group_arcs().items()
    return [Arc(ids[word], ids[head], label) for word, (head, label) in arcs if label != _PUNCTUATION]


def _percent(part: int, whole: int) -> float:
    return round(100 * part / whole, 2) if whole else 0.0


class Evaluation:
    def __init__(self, parser: Parser, is_text: bool, top: int, pins: bool, timeout: float | None) -> None:
        self._parser, self._is_text, self._top, self._with_pins, self._timeout = parser, is_text, top, pins, timeout
        self._tally: Counter[str] = Counter()
        self._statuses: Counter[str] = Counter()
        self._labels: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._pins: list[int] = []  # for each sentence whose gold tree was reached

    def usable(self, sentences: Iterable[Sentence], say: Callable[[str], None]) -> Iterator[Sentence]:
        """The text track leaves out sentences with NULL nodes, which raw text does not show."""
        for sentence in sentences:
            heads = [head for head, _ in sentence.group_arcs().values()]
            if sentence.error or not heads or max(heads) > len(sentence.tokens):
                say(f"skipped {sentence.place}: {sentence.error or 'its arcs are missing or lead nowhere'}")
            elif not (self._is_text and any(token.is_null for token in sentence.tokens)):
                yield sentence

    def run(self, sentences: Iterable[Sentence]) -> None:
        golds, inputs = tee(sentences)
        results = self._parser.parse_all(map(raw_text, inputs) if self._is_text else inputs, timeout=self._timeout)
        for result, gold in zip(results, golds, strict=True):
            self._score(gold, result)
        if not self._statuses:
            raise InputError("the treebank has no sentence to score")

    def _score(self, gold: Sentence, result: Result) -> None:
        tally, wanted = self._tally, gold_arcs(gold, result.words)
        readings = [set(reading.arcs) for reading in result.top(self._top)]
        best = readings[0] if readings else set()
        attached = {arc[:2] for arc in best}
        self._statuses[result.status] += 1
        tally["arcs"] += len(wanted)
        tally["uas"] += sum(arc[:2] in attached for arc in wanted)
        tally["las"] += sum(arc in best for arc in wanted)
        tally["exact"] += bool(readings) and best.issuperset(wanted)
        tally["listed"] += any(reading.issuperset(wanted) for reading in readings)
        tally["covered"] += not violations(self._parser, gold)
        for arc in wanted:
            self._labels[arc.label].update(gold=1, right=int(arc in best))
        for arc in best:
            self._labels[arc.label]["given"] += 1
        if result._search and (costs := result._search.choices.costs):
            alone = costs.best_arcs(result._search.choices.likely_heads())
            tally["model"] += sum(alone.get(arc.dependent) == arc[1:] for arc in wanted)
        if self._with_pins:
            self._annotate(result, wanted)

    def _annotate(self, result: Result, wanted: list[Arc]) -> None:
        """An annotator who pins the first wrong arc and parses again."""
        pins: list[Pin] = []
        while result.best:
            wrong = next((arc for arc in wanted if arc not in result.best.arcs), None)
            if wrong is None:
                self._pins.append(len(pins))
                return
            if wrong.label not in self._parser._grammar.labels:
                return
            pins.append(Pin(wrong.dependent, wrong.label, wrong.head))
            result = result._repinned(pins, strict=False)

    def figures(self) -> dict[str, Any]:
        tally, sentences = self._tally, self._statuses.total()
        figures: dict[str, Any] = {"track": "text" if self._is_text else "groups", "sentences": sentences}
        figures |= {name: _percent(tally[name], tally["arcs"]) for name in ("las", "uas")}
        figures |= {"exact": _percent(tally["exact"], sentences), "top": self._top}
        figures |= {
            "gold_listed": _percent(tally["listed"], sentences),
            "coverage": _percent(tally["covered"], sentences),
        }
        if self._parser._grammar.model:
            figures["model_las"] = _percent(tally["model"], tally["arcs"])
        if self._with_pins:
            figures["within_three_pins"] = _percent(sum(count <= _FEW_PINS for count in self._pins), sentences)
            figures["reached_by_pins"] = _percent(len(self._pins), sentences)
            figures["mean_pins"] = round(sum(self._pins) / max(1, len(self._pins)), 2)
        labels = {
            label: {
                "gold": counts["gold"],
                "precision": _percent(counts["right"], counts["given"]),
                "recall": _percent(counts["right"], counts["gold"]),
                "f1": _percent(2 * counts["right"], counts["gold"] + counts["given"]),
            }
            for label, counts in sorted(self._labels.items(), key=lambda item: (-item[1]["gold"], item[0]))
            if label != _PUNCTUATION
        }
        return figures | {"status": dict(self._statuses), "labels": labels}


def table(figures: dict[str, Any]) -> str:
    """The figures as `evaluate` prints them."""
    titles = {
        "las": "LAS",
        "model_las": "LAS of the model's best arcs alone",
        "uas": "UAS",
        "exact": "exact match",
        "gold_listed": f"gold tree among the {figures['top']} best",
        "coverage": "gold trees that the grammar licenses",
        "within_three_pins": "gold tree within three pins",
        "reached_by_pins": "gold tree reached by pins",
        "mean_pins": "mean pins to reach it",
    }
    statuses = ", ".join(f"{count:,} {status}" for status, count in Counter(figures["status"]).most_common())
    lines = [f"{figures['sentences']:,} sentences on the {figures['track']} track: {statuses}", ""]
    lines += [f"{title:38}{figures[name]:6.2f}" for name, title in titles.items() if name in figures]
    lines += ["", f"{'label':16}{'gold':>7}{'precision':>11}{'recall':>8}{'F1':>8}"]
    lines += [
        f"{label:16}{row['gold']:7}{row['precision']:11.1f}{row['recall']:8.1f}{row['f1']:8.1f}"
        for label, row in figures["labels"].items()
    ]
    return "".join(line + "\n" for line in lines)
