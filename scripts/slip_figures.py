#!/usr/bin/env python3
"""Score `proofread` against a teacher's corrections.

The file is tab-separated, with a header and the columns `written` and `corrected`. The first repair of each fault is
made, and the changed words are compared with the teacher's. Spellings that the grammar takes as one count as the same.
"""

import argparse
import csv
from difflib import SequenceMatcher
from pathlib import Path

from paninian_asp import Correction, Parser
from paninian_asp.text.respelling import plainly
from paninian_asp.text.spelling import NUKTA, fold

Edit = tuple[int, str]  # a word's place, and what it becomes or what is put before it


def words(text: str) -> list[str]:
    """A nukta counts where it makes another sound of the language's own."""
    flaps = plainly(text).replace(f"\u0921{NUKTA}", "R").replace(f"\u0922{NUKTA}", "Rh")
    return fold(flaps).translate(str.maketrans(dict.fromkeys('.,:;!?"', " "))).split()


def edits(before: str, after: str) -> set[Edit]:
    old, new, found = words(before), words(after), set[Edit]()
    for kind, start, end, first, last in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if kind != "equal":
            is_paired = end - start == last - first
            found |= set(enumerate(new[first:last], start)) if is_paired else {(start, " ".join(new[first:last]))}
    return found


def mended(text: str, repairs: list[Correction]) -> str:
    for column, repair in sorted({own.column: own for own in repairs}.items(), reverse=True):
        text = text[: column - 1] + repair.form + text[column - 1 + len(repair.typed) :]
    return text


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    arguments.add_argument("file", type=Path)
    arguments.add_argument("--grammar", default="hindi")
    arguments.add_argument("--sure", action="store_true", help="make only the repairs that --fix makes")
    options = arguments.parse_args()
    parser, right, made, wanted = Parser(options.grammar), 0, 0, 0
    for row in csv.DictReader(options.file.read_text("utf-8").splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE):
        text, faults = row["written"], parser.proofread(row["written"])
        repairs = [own for fault in faults for own in (fault.fix if options.sure else fault.repairs[:1])]
        ours, theirs = edits(text, mended(text, repairs)), edits(text, row["corrected"])
        right, made, wanted = right + len(ours & theirs), made + len(ours), wanted + len(theirs)
    score = 125 * right / max(made + wanted / 4, 1)
    print(f"{right} right of {made} changes made and {wanted} wanted; F0.5 {score:.1f}")


if __name__ == "__main__":
    main()
