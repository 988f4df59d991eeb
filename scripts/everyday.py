#!/usr/bin/env python3
"""Count the everyday sentences whose first reading is sound and right.

A case file is TOML. Each case has `text`, a list of spellings of one sentence, and `best`, the arcs that the first
reading must have: "DEPENDENT LABEL HEAD, ...", with words counted from 1. `k7|k7p` allows either label, head 0 is
the root, and head * is a verb that the parser supplies.
"""

import argparse
import tomllib
from pathlib import Path

from paninian_asp import Parser, Result


def is_right(result: Result, wanted: str) -> bool:
    if result.best is None or result.best.violations:
        return False
    found = {
        str(arc.dependent): (arc.label, "*" if arc.head > len(result.words) else str(arc.head))
        for arc in result.best.arcs
    }
    return all(
        found.get(dependent) in [(label, head) for label in labels.split("|")]
        for dependent, labels, head in map(str.split, wanted.split(","))
    )


def right(file: Path, grammar: str, show: bool = False) -> str:
    cases = tomllib.loads(file.read_text("utf-8"))
    trials = [(text, case["best"]) for case in cases.values() for text in case["text"]]
    parser, count = Parser(grammar), 0
    for text, wanted in trials:
        result = parser.parse(text)
        if is_right(result, wanted):
            count += 1
        elif show:
            print(text, *(result.best.arcs if result.best else [result.message]))
    return f"{count} of {len(trials)}"


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    arguments.add_argument("cases", type=Path)
    arguments.add_argument("--grammar", default="hindi")
    arguments.add_argument("--show", action="store_true", help="print the sentences that are read wrongly")
    options = arguments.parse_args()
    print(f"{right(options.cases, options.grammar, options.show)} right with {options.grammar}")


if __name__ == "__main__":
    main()
