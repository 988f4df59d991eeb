"""Scores against a treebank. Only arcs between groups count, and punctuation's do not."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from paninian_asp.core.errors import InputError, require
from paninian_asp.core.pins import ArcPin, Pin
from paninian_asp.core.reading import Arc
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.views.render import json_line
from paninian_asp.parsing.parse import Parse

from .corpus.job import FAILED, Batch, Job, Outcome, Tally
from .validate import violations

_PUNCTUATION = "rsym"
_SKIPPED = "skipped"
_FEW_PINS = 3
_GLUED = re.compile(r" ([।,?!)])|(\() ")
_NOT_LETTERS = re.compile(r"[\s\u200b-\u200d\ufeff]")


def raw_text(sentence: Sentence) -> str:
    return _GLUED.sub(r"\1\2", " ".join(sentence.forms))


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


@dataclass(frozen=True)
class Evaluating(Job):
    track: str = "groups"
    top: int = 10
    pins: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        require("track", self.track, ("groups", "text"))

    @property
    def is_text(self) -> bool:
        return self.track == "text"

    @property
    def patience(self) -> float:
        return float("inf") if self.pins else 2 * super().patience

    def run(self, batch: Batch) -> Iterator[Outcome]:
        """The text track leaves out sentences with NULL nodes, which raw text does not show."""
        golds = {at: gold for at, gold in batch if not _flaw(gold)}
        golds = {at: gold for at, gold in golds.items() if not (self.is_text and any(t.is_null for t in gold.tokens))}
        inputs = map(raw_text, golds.values()) if self.is_text else golds.values()
        results = self.pipeline.parse_all(inputs, timeout=self.timeout)
        broken = dict(zip(golds, violations(self.pipeline, list(golds.values())), strict=True))
        for number, gold in batch:
            if number in golds:
                counts = self._counts(gold, result := next(results))
                counts["covered"] += not broken[number]
                yield Outcome(result.status, "", counts)
            else:
                flaws = tuple(f"skipped {gold.place}: {flaw}" for flaw in [_flaw(gold)] if flaw)
                yield Outcome(_SKIPPED, "", {FAILED: len(flaws)}, flaws)

    def _counts(self, gold: Sentence, result: Parse) -> Counter[str]:
        counts, wanted = Counter[str](), gold_arcs(gold, result.words)
        readings = [set(reading.arcs) for reading in result.top(self.top)]
        best = readings[0] if readings else set()
        attached = {arc[:2] for arc in best}
        counts["arcs"] = len(wanted)
        counts["uas"] = sum(arc[:2] in attached for arc in wanted)
        counts["las"] = sum(arc in best for arc in wanted)
        counts["exact"] += bool(readings) and best.issuperset(wanted)
        counts["listed"] += any(reading.issuperset(wanted) for reading in readings)
        for name, arcs in (("gold", wanted), ("right", [arc for arc in wanted if arc in best]), ("given", [*best])):
            counts.update(f"{name} {arc.label}" for arc in arcs)
        if result.search and (costs := result.search.choices.costs):
            alone = costs.best_arcs(result.search.choices.likely_heads())
            counts["model"] = sum(alone.get(arc.dependent) == arc[1:] for arc in wanted)
        if self.pins and (pins := self._pins_needed(result, wanted)) is not None:
            counts.update(reached=1, few_pins=int(pins <= _FEW_PINS), pins=pins)
        return counts

    def _pins_needed(self, result: Parse, wanted: list[Arc]) -> int | None:
        """By an annotator who pins the first wrong arc and parses again."""
        pins: list[Pin] = []
        while result.best:
            wrong = next((arc for arc in wanted if arc not in result.best.arcs), None)
            if wrong is None:
                return len(pins)
            if wrong.label not in self.pipeline.grammar.labels:
                break
            pins.append(ArcPin(wrong.dependent, wrong.label, wrong.head))
            result = result.repinned(pins, strict=False)
        return None

    def closing(self, tally: Tally) -> str:
        return json_line(self.figures(tally)) if self.format == "json" else table(self.figures(tally))

    def figures(self, tally: Tally) -> dict[str, Any]:
        counts, statuses = tally.counts, {name: own for name, own in tally.statuses.items() if name != _SKIPPED}
        if not (sentences := sum(statuses.values())):
            raise InputError("the treebank has no sentence to score")
        figures: dict[str, Any] = {"track": self.track, "sentences": sentences}
        figures |= {name: _percent(counts[name], counts["arcs"]) for name in ("las", "uas")}
        figures |= {"exact": _percent(counts["exact"], sentences), "top": self.top}
        figures["gold_listed"] = _percent(counts["listed"], sentences)
        figures["coverage"] = _percent(counts["covered"], sentences)
        if self.pipeline.grammar.model:
            figures["model_las"] = _percent(counts["model"], counts["arcs"])
        if self.pins:
            figures["within_three_pins"] = _percent(counts["few_pins"], sentences)
            figures["reached_by_pins"] = _percent(counts["reached"], sentences)
            figures["mean_pins"] = round(counts["pins"] / max(1, counts["reached"]), 2)
        labels = {}
        names = {name.partition(" ")[2] for name in counts} - {"", _PUNCTUATION}
        for label in sorted(names, key=lambda label: (-counts[f"gold {label}"], label)):
            gold, right, given = (counts[f"{name} {label}"] for name in ("gold", "right", "given"))
            labels[label] = {"gold": gold, "precision": _percent(right, given), "recall": _percent(right, gold)}
            labels[label]["f1"] = _percent(2 * right, gold + given)
        return figures | {"status": statuses, "labels": labels}


def _flaw(gold: Sentence) -> str:
    heads = [head for head, _ in gold.group_arcs().values()]
    return gold.error or "its arcs are missing or lead nowhere" * (not heads or max(heads) > len(gold.tokens))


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
