"""What each statement of a .lex file adds to a grammar."""

from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.source import Line

# Importing them registers their statements.
from . import agreement, examples, frames, meaning, plausibility, sentences, slips, spellings, tagsets, words  # noqa: F401
from .registry import READERS, WITH_ROWS


def read_statement(grammar: Grammar, line: Line) -> None:
    keyword = line.tokens[0]
    if keyword == "files":
        raise line.error("`files` belongs in the grammar's own grammar.lex")
    if keyword not in READERS:
        raise line.error(f"unknown statement `{keyword}` (a row of the statement above must be indented)")
    if line.rows and keyword not in WITH_ROWS:
        raise line.rows[0].error(f"`{keyword}` takes no indented rows")
    READERS[keyword](grammar, line)
