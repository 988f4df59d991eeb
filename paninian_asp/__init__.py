"""A parser for Hindi and other free word order languages in the Paninian framework.

The names here are the public API; modules below this one may change.
"""

from .errors import GrammarError, InputError, PaninianError
from .parser import Parser
from .reading import Arc, Group, Reading
from .result import Result
from .sentence import Sentence

__all__ = ["Arc", "GrammarError", "Group", "InputError", "PaninianError", "Parser", "Reading", "Result", "Sentence"]
