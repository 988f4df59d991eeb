"""How often the first reading is right, or stays the same in chat spelling, and how many words are known."""

import random
from dataclasses import replace
from pathlib import Path
from typing import Literal

from corpora import lines, spoken_trees
from tables import Figures, Table, share, stacked

from paninian_asp import Parser, Result, Sentence
from paninian_asp.commands.learn.examples import opening_phrases
from paninian_asp.commands.learn.trees import gold_tree
from paninian_asp.io.formats.given import Treebank
from paninian_asp.parsing.pipeline import Pipeline


def scores(treebank: Treebank, track: Literal["groups", "text"], grammar: str = "hindi", top: int = 1) -> Figures:
    found = Parser(grammar).evaluate(treebank, track=track, top=top)
    figures = {"Sentences": f"{found['sentences']:,}", "LAS": f"{found['las']:.1f}"}
    if "model_las" in found:
        figures["LAS of the model's best arcs alone"] = f"{found['model_las']:.1f}"
    figures |= {"UAS": f"{found['uas']:.1f}", "Status `ok`": share(found["status"].get("ok", 0), found["sentences"])}
    figures |= {"Gold tree first": f"{found['exact']:.1f}%"}
    if top > 1:
        figures[f"Gold tree among the {top} best"] = f"{found['gold_listed']:.1f}%"
    if track == "groups":
        figures["Gold trees that the grammar licenses"] = f"{found['coverage']:.1f}%"
    return figures


def word_order(treebank: Path) -> Table:
    """On the sentences that open with two phrases or more, which are put in another order."""
    pipeline, lots = Pipeline(), random.Random(0)
    own, scrambled = [], []
    for tree in spoken_trees(treebank):
        phrases = order = opening_phrases(gold_tree(tree, pipeline.morphology), pipeline.grammar)
        if len(phrases) > 1:
            while order == phrases:
                order = lots.sample(phrases, len(phrases))
            own.append(tree)
            scrambled.append(_opening_with(tree, [word for phrase in order for word in phrase]))
    found = {"In its own order": scores(own, "text"), "Scrambled": scores(scrambled, "text")}
    return [row[:3] for row in stacked("Raw news", found)]


def _opening_with(sentence: Sentence, opening: list[int]) -> Sentence:
    order = [*opening, *range(len(opening) + 1, len(sentence.tokens) + 1)]
    moved = {old: new for new, old in enumerate([0, *order])}
    tokens = (sentence.tokens[word - 1] for word in order)
    return Sentence([replace(token, head=moved[token.head or 0]) for token in tokens])


def known_words(text: Path) -> Figures:
    pipeline = Pipeline("hindi-core")
    forms = (form for line in lines(text) for form in pipeline.sentence(line).forms)
    keys = [pipeline.grammar.key(form) for form in forms if form[0].isalpha()]
    known = sum(map(pipeline.morphology.is_written, keys))
    return {"Words": f"{len(keys):,}", "In the written lexicon": share(known, len(keys))}


def spelt_alike(messages: list[list[str]]) -> Figures:
    """Each message is given as typed and in regular spelling."""

    def tree(result: Result) -> object:
        best = result.best
        return best and (best.arcs, [(group.words, group.head_tag.lemma) for group in best.groups])

    parser = Parser()
    typed, regular = (list(map(tree, parser.parse_all(side))) for side in zip(*messages, strict=True))
    alike = sum(bool(one) and one == other for one, other in zip(typed, regular, strict=True))
    return {"Messages": f"{len(messages):,}", "With the tree of their regular spelling": share(alike, len(messages))}
