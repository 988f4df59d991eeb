"""Reading the sets that figures are measured on."""

from pathlib import Path

from paninian_asp import Sentence
from paninian_asp.commands.evaluate import raw_text
from paninian_asp.io.formats.treebank import read_treebank
from paninian_asp.text.lines import read_lines


def lines(path: Path) -> list[str]:
    return [line.text for line in read_lines(path) if line.text.strip()]


def rows(path: Path) -> list[list[str]]:
    """Of a tab-separated file, without its header."""
    return [line.split("\t") for line in lines(path)[1:]]


def spoken_trees(treebank: Path) -> list[Sentence]:
    """Those with no NULL word, which raw text does not show."""
    return [tree for tree in read_treebank(treebank) if not any(token.is_null for token in tree.tokens)]


def raw_lines(treebank: Path) -> list[str]:
    return list(map(raw_text, spoken_trees(treebank)))
