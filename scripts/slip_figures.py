#!/usr/bin/env python3
"""Score `proofread` against a teacher's corrections.

The file is tab-separated, with a header, and has each sentence as written and as corrected. The first repair of each
fault is made, and the changed words are compared with the teacher's. Spellings that the grammar takes as one count as
the same.
"""

import argparse
from collections.abc import Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple, TextIO

from corpora import rows
from tables import Figures, listed, share

from paninian_asp import Correction, Fault, Parser
from paninian_asp.text.respelling import plainly
from paninian_asp.text.spelling import NUKTA, fold

Edit = tuple[int, str]  # a word's place, and what it becomes or what is put before it


class Trial(NamedTuple):
    written: str
    corrected: str
    faults: list[Fault]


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


def faults_by_line(texts: Sequence[str], grammar: str = "hindi") -> list[list[Fault]]:
    parser, found = Parser(grammar), [list[Fault]() for _ in texts]
    for fault in parser.proofread(parser.sentences("\n".join(texts), one_per_line=True)):
        found[fault.line - 1].append(fault)
    return found


def trials(pairs: Sequence[list[str]], grammar: str = "hindi") -> list[Trial]:
    found = faults_by_line([pair[0] for pair in pairs], grammar)
    return [Trial(pair[0], pair[1], faults) for pair, faults in zip(pairs, found, strict=True)]


def scores(tried: Sequence[Trial], sure: bool = False) -> Figures:
    right = made = wanted = 0
    for written, corrected, faults in tried:
        repairs = [own for fault in faults for own in (fault.fix if sure else fault.repairs[:1])]
        ours, theirs = edits(written, mended(written, repairs)), edits(written, corrected)
        right, made, wanted = right + len(ours & theirs), made + len(ours), wanted + len(theirs)
    figures = {"Sentences": f"{len(tried):,}", "Precision": share(right, made), "Recall": share(right, wanted)}
    return figures | {"F0.5": f"{125 * right / max(made + wanted / 4, 1):.1f}"}


def accused(texts: Sequence[str], sample: TextIO) -> Figures:
    """The first fault of each accused sentence goes to `sample`, for a reader to judge."""
    firsts = [faults[0] for faults in faults_by_line(texts) if faults]
    print(*firsts, sep="\n", end="\n\n", file=sample)
    return {"Sentences": f"{len(texts):,}", "Accused": f"{len(firsts)} ({share(len(firsts), len(texts))})"}


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    arguments.add_argument("file", type=Path)
    arguments.add_argument("--grammar", default="hindi")
    arguments.add_argument("--sure", action="store_true", help="make only the repairs that --fix makes")
    options = arguments.parse_args()
    print(listed(scores(trials(rows(options.file), options.grammar), options.sure)))


if __name__ == "__main__":
    main()
