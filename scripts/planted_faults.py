"""How many faults, planted in a Hindi treebank's sentences, the default grammar refuses. See docs/figures.md."""

from collections import Counter
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from paninian_asp import Parser, Sentence
from paninian_asp.analysis.groups import Grouping
from paninian_asp.evaluate import raw_text
from paninian_asp.learn.trees import Tree, gold_tree
from paninian_asp.sentence import Token
from paninian_asp.treebank import read_treebank
from paninian_asp.validate import violations


class Planter:
    def __init__(self) -> None:
        self.parser = Parser()
        self._frames, self._kinds = self.parser._frames, self.parser._grammar.kinds
        (self._ergative,) = self.parser._grammar.reserved

    def _is_verb(self, group: Grouping) -> bool:
        return self._kinds[group.kind].finite or self._kinds[group.kind].verbal

    def ergative_text(self, tree: Tree) -> str | None:
        """A one-verb, non-perfective sentence with the ergative postposition after its bare karta."""
        verbs, tokens = list(filter(self._is_verb, tree.groups.values())), tree.sentence.tokens
        if len(verbs) != 1 or any(token.is_null for token in tokens):
            return None
        kartas = [tree.groups[word] for word, arc in tree.arcs.items() if arc == (verbs[0].head, "k1")]
        if (
            "perfective" in self._frames.demands(verbs[0])[0].flags
            or not kartas
            or kartas[0].morphemes
            or kartas[0].kind != "n"
        ):
            return None
        at = kartas[0].head
        return raw_text(replace(tree.sentence, tokens=[*tokens[:at], Token(self._ergative), *tokens[at:]]))

    def faulty_trees(self, tree: Tree) -> Iterator[tuple[str, Sentence]]:
        """At most one of each kind."""
        arcs, faults = tree.arcs, {}
        for word, (head, label) in arcs.items():
            others = [other for other in tree.children(head) if other != word and tree.groups[other].kind == "n"]
            if label == "k1" and self._ergative in tree.groups[word].morphemes:
                faults["ergative karta relabelled karma"] = word, head, "k2"
            if label == "k1" and others and self._is_verb(tree.groups[head]):
                faults["doubled karta"] = others[-1], head, "k1"
            if head and tree.groups[word].kind == "n" and self._frames.demands(tree.groups[head])[0].deleted_by("k1"):
                faults["karaka that the TAM deletes"] = word, head, "k1"
        for name, (word, head, label) in faults.items():
            sentence = deepcopy(tree.sentence)
            sentence.tokens[word - 1].head, sentence.tokens[word - 1].label = head, label
            yield name, sentence


def main(treebank: Annotated[Path, typer.Argument(exists=True)]) -> None:
    planter, planted, refused = Planter(), Counter[str](), Counter[str]()
    parser = planter.parser
    for sentence in read_treebank(treebank):
        if violations(parser, sentence):
            continue  # it would be flagged with no fault planted
        tree = gold_tree(sentence, parser._morphology)
        verdicts = [(name, bool(violations(parser, faulty))) for name, faulty in planter.faulty_trees(tree)]
        if text := planter.ergative_text(tree):
            verdicts.append(
                ("ergative on a non-perfective karta", parser.parse(text, strict=True).status == "no_parse")
            )
        planted.update(name for name, _ in verdicts)
        refused.update(name for name, is_refused in verdicts if is_refused)
    for name, count in planted.items():
        print(f"{name}: {refused[name]} of {count} refused ({refused[name] / count:.1%})")


if __name__ == "__main__":
    typer.run(main)
