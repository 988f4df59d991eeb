"""The public classes: the parser and its results, with a call for each command.

A command's code is imported when it is first called, so that parsing does not wait for it.
"""

from . import parser, result


class Result(result.Result):
    """Made by `Parser.parse`. Iterating over it gives its readings, best first."""

    def _repr_html_(self) -> str:
        from .views.html import notebook_frame

        return notebook_frame(self)


class Parser(parser.BaseParser[Result]):
    """Parses with one grammar: a bundled one by name, or a folder. Raises GrammarError."""

    _result = Result
