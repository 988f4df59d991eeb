"""What each statement of a .lex file adds to a grammar."""

from ..model import Grammar
from ..source import Line
from . import frames, sentences, words  # noqa: F401  (importing them registers their readers)
from .registry import READERS

_WITH_ROWS = set("labels types paradigm words forms abbreviations foreign group frame common".split())
_WITH_ROWS |= {"frequency", "transform", "sense", "lakshan", "example"}


def read_statement(grammar: Grammar, line: Line) -> None:
    keyword = line.tokens[0]
    if keyword not in READERS:
        raise line.error(f"unknown statement `{keyword}` (a row of the statement above must be indented)")
    if line.rows and keyword not in _WITH_ROWS:
        raise line.rows[0].error(f"`{keyword}` takes no indented rows")
    READERS[keyword](grammar, line)
