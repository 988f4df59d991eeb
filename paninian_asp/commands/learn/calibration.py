"""Fits the curves that turn a model's odds into probabilities, on trees that it did not learn from."""

from collections.abc import Sequence
from math import prod
from pathlib import Path

import numpy as np

from paninian_asp.commands.evaluate import gold_arcs, raw_text
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.plausibility import TRACKS, Calibration, Curve
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.plausible.probability import calibrated, log_odds, rivals

CALIBRATION = "seen-calibration.lex"
_PULL = 5.0  # towards the usual curve, so that a few trees cannot give a wild one
_STEPS, _LEAST_SLOPE, _MOST_SHIFT = 1000, 0.05, 20
_Outcome = tuple[float, bool]  # log odds, and whether it was right


def calibrate(folder: Path, trees: Sequence[Sentence]) -> None:
    """Writes the curves into a grammar's folder."""
    pipeline = Pipeline(folder)
    trees = [tree for tree in trees if not (tree.error or tree.tree_fault())]
    lines = [
        f"# The slope and the shift of each curve, fitted on {len(trees):,} trees that the model did not learn from."
    ]
    for track in TRACKS:
        usable = [tree for tree in trees if track != "text" or not any(token.is_null for token in tree.tokens)]
        curves = _curves(_outcomes(pipeline, usable, track == "text"))
        lines += ["", f"calibration {track}"]
        lines += [f"    {name:9}{slope:.3f} {shift:.3f}" for name, (slope, shift) in curves._asdict().items()]
    (folder / CALIBRATION).write_text("".join(line + "\n" for line in lines), "utf-8", newline="\n")


def _outcomes(pipeline: Pipeline, trees: Sequence[Sentence], is_text: bool) -> list[list[_Outcome]]:
    """For each sentence, those of its best reading's arcs."""
    outcomes, upward = [], pipeline.grammar.upward_labels
    for tree, result in zip(trees, pipeline.parse_all(map(raw_text, trees) if is_text else trees), strict=True):
        if (search := result.search) and (best := search.first()):
            right, arcs = set(gold_arcs(tree, result.words)), rivals(search, best)
            outcomes.append([(own.log_odds, arc in right) for arc, own in arcs.items() if arc[2] not in upward])
    return outcomes


def _curves(sentences: list[list[_Outcome]]) -> Calibration:
    usual = Calibration()
    arcs = fitted([outcome for own in sentences for outcome in own], usual.arcs)
    readings = [
        (log_odds(prod(calibrated(odds, arcs) for odds, _ in own)), all(is_right for _, is_right in own))
        for own in sentences
    ]
    return Calibration(arcs, fitted(readings, usual.readings))


def fitted(outcomes: Sequence[_Outcome], usual: Curve) -> Curve:
    """Logistic regression. The steps use a bound on the curvature, and so cannot overshoot."""
    inputs = np.array([(odds, 1) for odds, _ in outcomes], float).reshape(-1, 2)
    right, curve = np.array([is_right for _, is_right in outcomes], float), np.array(usual, float)
    curvature = inputs.T @ inputs / 4 + _PULL * np.eye(2)
    for _ in range(_STEPS):
        expected = (1 + np.tanh(inputs @ curve / 2)) / 2
        curve += np.linalg.solve(curvature, inputs.T @ (right - expected) - _PULL * (curve - usual))
    return Curve(max(float(curve[0]), _LEAST_SLOPE), float(curve[1].clip(-_MOST_SHIFT, _MOST_SHIFT)))
