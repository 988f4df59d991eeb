#!/usr/bin/env python3
"""Score `--to ud` against half of a UD treebank, from the raw text of its sentences, with the CoNLL 2018 measure.

The mapping of Hindi is tuned on the odd trees of PUD (the first, third and so on), and the even ones are put aside.
"""

import argparse
import gzip
import io
import re
from pathlib import Path

from tables import Figures
from udtools import udeval

from paninian_asp import Parser

HALVES = {"tuning": slice(0, None, 2), "aside": slice(1, None, 2), "both": slice(None)}
_TEXT = re.compile(r"^# text = (.*)", re.MULTILINE)


def scores(gold: str, system: str) -> dict[str, float]:
    trees = (udeval.load_conllu(io.StringIO(text), name, {}) for name, text in (("gold", gold), ("system", system)))
    found = udeval.evaluate(*trees)
    return {name: round(100 * found[name].f1, 1) for name in ("Words", "UPOS", "UAS", "LAS")}


def measured(treebank: Path, half: str, grammar: str = "hindi") -> Figures:
    content = treebank.read_bytes()
    text = (gzip.decompress(content) if treebank.suffix == ".gz" else content).decode()
    gold = "".join(f"{tree}\n\n" for tree in text.strip().split("\n\n")[HALVES[half]])
    results = Parser(grammar).parse_all(_TEXT.findall(gold))
    found = scores(gold, "".join(result.render("ud") for result in results))
    return {name: str(score) for name, score in found.items()}


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    arguments.add_argument("treebank", type=Path, help="CoNLL-U, which may be gzipped")
    arguments.add_argument("--half", choices=HALVES, default="tuning")
    arguments.add_argument("--grammar", default="hindi")
    options = arguments.parse_args()
    found = measured(options.treebank, options.half, options.grammar)
    print(*(f"{name} {score}" for name, score in found.items()), sep=", ")


if __name__ == "__main__":
    main()
