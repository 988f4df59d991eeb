"""Measures the plausible readings and their probabilities. docs/figures.md has the method and the results."""

import random
import sys
from collections import Counter
from copy import deepcopy
from itertools import islice
from pathlib import Path
from statistics import mean
from typing import Annotated

import typer

from paninian_asp import Parser, Reading, Sentence
from paninian_asp.commands.evaluate import gold_arcs, raw_text
from paninian_asp.commands.learn import calibration
from paninian_asp.commands.learn.held_out import held_out
from paninian_asp.grammar.loader import find_folder
from paninian_asp.io.formats.treebank import read_treebank
from paninian_asp.parsing.parse import sifted
from paninian_asp.parsing.pipeline import Pipeline

app = typer.Typer(add_completion=False, help=__doc__)
_BINS = 10
Outcome = tuple[float, bool]  # a probability, and whether its subject was right


def _claims(reading: Reading) -> set[str]:
    """Every pin that the reading has."""
    related = [(":", word, label, head) for word, head, label in reading.arcs]
    related += [(">", own.word, own.label, item.verb) for item in reading.propositions for own in item.karakas]
    claims = {sign.join(map(str, (word, name, head))) for sign, word, label, head in related for name in (label, "*")}
    claims.update(f"{group.head}={group.head_tag.lemma}" for group in reading.groups)
    return claims | {f"{word}+{other}" for group in reading.groups for word in group.words for other in group.words}


@app.command()
def readings(judgements: Path, grammar: str = "hindi", show: bool = False) -> None:
    """Against sentences with the claims that tell their real readings apart, as in tests/data."""
    rows = [line.split("\t") for line in judgements.read_text("utf-8").splitlines()[1:]]
    tally: Counter[str] = Counter()
    for (text, _, arcs), result in zip(rows, sifted(Pipeline(grammar).parse_all(row[0] for row in rows)), strict=True):
        real = [set(own.split()) for own in arcs.split("|")]
        listed = [_claims(reading) for reading in result.plausible() if result.status == "ok"]
        found = sum(any(own >= wanted for own in listed) for wanted in real)
        others, kind = max(0, len(listed) - found), "ambiguous" if len(real) > 1 else "clear"
        tally.update({kind: 1, "others": others, f"{kind} met": found == len(real) and (len(real) > 1 or not others)})
        tally["further"] += len(result.plausible()[1:])
        tally["reworded"] += sum(any(item.rewording for item in own.differences) for own in result.plausible())
        if show and (found < len(real) or others):
            print(f"{text} {found} of {len(real)} real readings, and {others} others", file=sys.stderr)
    print(f"clear sentences with just their reading: {tally['clear met']} of {tally['clear']}")
    print(f"ambiguous sentences with all of theirs: {tally['ambiguous met']} of {tally['ambiguous']}")
    print(f"other readings a sentence: {tally['others'] / len(rows):.2f}")
    print(f"further readings with a rewording: {tally['reworded']} of {tally['further']}")


@app.command()
def probabilities(treebank: Path, grammar: str = "hindi", groups: bool = False, every: int = 1) -> None:
    """Against a treebank, from raw text or with its groups given. Punctuation's arcs do not count."""
    parser = Pipeline(grammar)
    trees = [tree for tree in _trees(treebank, every) if groups or not any(token.is_null for token in tree.tokens)]
    arcs: list[Outcome] = []
    firsts: list[Outcome] = []
    counts, listed = [], 0
    for tree, result in zip(trees, sifted(parser.parse_all(trees if groups else map(raw_text, trees))), strict=True):
        right, plausible = set(gold_arcs(tree, result.words)), result.plausible()
        for first in plausible[:1]:
            counted = [arc for arc in first.arcs if arc.label not in parser.grammar.upward_labels]
            arcs += [(first.probabilities[arc.dependent], arc in right) for arc in counted]
            firsts.append((first.probability or 0, right.issubset(first.arcs)))
        counts.append(len(plausible))
        listed += any(right.issubset(reading.arcs) for reading in plausible)
    arcs.sort(reverse=True, key=lambda outcome: outcome[0])
    print(f"{len(trees):,} sentences, {len(arcs):,} arcs, of which {_share(arcs):.1%} are right")
    print(f"calibration error: {100 * _error(arcs):.1f} points for arcs, {100 * _error(firsts):.1f} for first readings")
    print(f"arcs that are 90% sure: {mean(own >= 0.9 for own, _ in arcs):.1%}")
    print(f"right, of the surest half: {_share(arcs[: len(arcs) // 2]):.1%}")
    wrong = [not is_right for _, is_right in arcs]
    print(f"errors that are in the least sure fifth: {sum(wrong[-len(arcs) // 5 :]) / max(1, sum(wrong)):.1%}")
    print(f"gold tree first: {_share(firsts):.1%}; among the {mean(counts):.1f} plausible: {listed / len(trees):.1%}")


@app.command()
def findings(treebank: Path, grammar: str = "hindi", every: int = 1) -> None:
    """Plants a wrong label or head in one tree of ten, and sees where `validate --surest-first` puts those."""
    trees, lots = deepcopy(_trees(treebank, every)), random.Random(1)
    labels = [label for tree in trees for _, label in tree.group_arcs().values()]
    for tree in trees[::10]:
        arcs = tree.group_arcs()
        word = lots.choice([word for word, (head, _) in arcs.items() if head] or [*arcs])
        (head, label), token = arcs[word], tree.tokens[word - 1]
        if head and arcs[head][0] and lots.random() < 0.5:
            token.head = arcs[head][0]
        else:
            token.label = lots.choice([other for other in labels if other != label])
    verdicts = [verdict for verdict in Parser(grammar).validate(trees, surest_first=True) if verdict.violations]
    planted = [verdict.number % 10 == 1 for verdict in verdicts]
    print(f"{len(planted)} of {len(trees):,} trees are flagged, and {mean(planted):.0%} of them have a planted error")
    quarter = len(planted) // 4
    print(f"of the first quarter, {mean(planted[:quarter]):.0%}; of the last, {mean(planted[-quarter:]):.0%}")


@app.command()
def calibrate(treebanks: Annotated[list[Path], typer.Argument()], grammar: str = "hindi") -> None:
    """Fits the curves anew, as `learn --hold-out` does, on what that held out of the same files."""
    calibration.calibrate(find_folder(grammar), [tree for path in treebanks for tree in held_out(_trees(path, 1))])


def _trees(treebank: Path, every: int) -> list[Sentence]:
    return list(islice(read_treebank(treebank), 0, None, every))


def _share(outcomes: list[Outcome]) -> float:
    return mean(is_right for _, is_right in outcomes)


def _error(outcomes: list[Outcome]) -> float:
    """The gap between probability and accuracy in bins of equal width, weighted by their sizes."""
    gaps = [0.0] * _BINS
    for probability, is_right in outcomes:
        gaps[min(int(probability * _BINS), _BINS - 1)] += probability - is_right
    return sum(map(abs, gaps)) / len(outcomes)


if __name__ == "__main__":
    app()
