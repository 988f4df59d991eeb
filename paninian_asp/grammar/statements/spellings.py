"""The statements about how a grammar's words are typed."""

from ...text.scripts import LATIN, SCRIPTS, VERBATIM
from ..model import Grammar
from ..source import Line, choice
from .registry import reader


@reader
def _script(grammar: Grammar, line: Line) -> None:
    grammar.script = choice(line, "script", line.read("script NAME")[0][1], (*SCRIPTS, LATIN, VERBATIM))
