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
from corpora import rows
from tables import Figures, listed, share

from paninian_asp import Parser, Reading, Sentence
from paninian_asp.commands.evaluate import gold_arcs, raw_text
from paninian_asp.commands.learn import calibration
from paninian_asp.commands.learn.held_out import held_out
from paninian_asp.core.sentence import NULL
from paninian_asp.grammar.loader import find_folder
from paninian_asp.io.formats.treebank import read_treebank
from paninian_asp.parsing.parse import sifted
from paninian_asp.parsing.pipeline import Pipeline

app = typer.Typer(add_completion=False, help=__doc__, result_callback=lambda figures: print(listed(figures or {})))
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
def readings(judgements: Path, grammar: str = "hindi", show: bool = False) -> Figures:
    """Against sentences with the claims that tell their real readings apart, as in tests/data."""
    cases, tally = rows(judgements), Counter[str]()
    results = sifted(Pipeline(grammar).parse_all(case[0] for case in cases))
    for (text, _, arcs), result in zip(cases, results, strict=True):
        real = [set(own.split()) for own in arcs.split("|")]
        offered = [_claims(reading) for reading in result.plausible() if result.status == "ok"]
        found = sum(any(own >= wanted for own in offered) for wanted in real)
        others, kind = max(0, len(offered) - found), "ambiguous" if len(real) > 1 else "clear"
        tally.update({kind: 1, "others": others, f"{kind} met": found == len(real) and (len(real) > 1 or not others)})
        tally["further"] += len(result.plausible()[1:])
        tally["reworded"] += sum(any(item.rewording for item in own.differences) for own in result.plausible())
        if show and (found < len(real) or others):
            print(f"{text} {found} of {len(real)} real readings, and {others} others", file=sys.stderr)
    return {
        "Clear sentences with just their reading": f"{tally['clear met']} of {tally['clear']}",
        "Ambiguous sentences with all of theirs": f"{tally['ambiguous met']} of {tally['ambiguous']}",
        "Other readings a sentence": f"{tally['others'] / len(cases):.2f}",
        "Further readings with a rewording": f"{tally['reworded']} of {tally['further']}",
    }


def propositions(texts: list[str], number: int) -> str:
    """One from each of some sentences of middling length, all drawn at random, for a reader to judge."""
    lots, sample = random.Random(0), []
    drawn = lots.sample([text for text in texts if 5 <= len(text.split()) <= 22], number)
    for result in Parser().parse_all(drawn):
        sample.append(result.text)
        if result.best and result.best.propositions:
            _, lemma, karakas = lots.choice(result.best.propositions)
            words = dict(enumerate(result.words, 1))
            said = (" ".join([own.label, *(words.get(word, NULL) for word in own.words)]) for own in karakas)
            sample.append(f"    {lemma}: {'; '.join(said)}")
    return "".join(line + "\n" for line in sample)


@app.command()
def probabilities(treebank: Path, grammar: str = "hindi", groups: bool = False, every: int = 1) -> Figures:
    """Against a treebank, from raw text or with its groups given. Punctuation's arcs do not count."""
    parser = Pipeline(grammar)
    trees = [tree for tree in _trees(treebank, every) if groups or not any(token.is_null for token in tree.tokens)]
    arcs: list[Outcome] = []
    firsts: list[Outcome] = []
    counts, among = [], 0
    for tree, result in zip(trees, sifted(parser.parse_all(trees if groups else map(raw_text, trees))), strict=True):
        right, plausible = set(gold_arcs(tree, result.words)), result.plausible()
        for first in plausible[:1]:
            counted = [arc for arc in first.arcs if arc.label not in parser.grammar.upward_labels]
            arcs += [(first.probabilities[arc.dependent], arc in right) for arc in counted]
            firsts.append((first.probability or 0, right.issubset(first.arcs)))
        counts.append(len(plausible))
        among += any(right.issubset(reading.arcs) for reading in plausible)
    arcs.sort(reverse=True, key=lambda outcome: outcome[0])
    wrong = [not is_right for _, is_right in arcs]
    return {
        "Arcs": f"{len(arcs):,}",
        "Calibration error of arcs, in points": f"{100 * _error(arcs):.1f}",
        "Calibration error of whole readings": f"{100 * _error(firsts):.1f}",
        "Arcs that are at least 90% sure": f"{mean(own >= 0.9 for own, _ in arcs):.1%}",
        "Right, of all arcs": f"{_share(arcs):.1%}",
        "Right, of the surest half": f"{_share(arcs[: len(arcs) // 2]):.1%}",
        "Wrong arcs that are in the least sure fifth": share(sum(wrong[-len(arcs) // 5 :]), sum(wrong)),
        "Plausible readings a sentence": f"{mean(counts):.1f}",
        "Gold tree first": f"{_share(firsts):.1%}",
        "Gold tree among the plausible readings": share(among, len(trees)),
    }


@app.command()
def findings(treebank: Path, grammar: str = "hindi", every: int = 1) -> Figures:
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
    quarter = len(planted) // 4
    return {
        "Trees flagged": f"{len(planted)} of {len(trees):,}",
        "With a planted error, of those": share(sum(planted), len(planted)),
        "Of their first quarter": share(sum(planted[:quarter]), quarter),
        "Of their last quarter": share(sum(planted[::-1][:quarter]), quarter),
    }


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
