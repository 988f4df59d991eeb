"""A parser for Hindi and other free word order languages in the Paninian framework.

The names here are the public API; modules below this one may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import GrammarError, InputError, PaninianError

__all__ = ["Arc", "GrammarError", "Group", "InputError", "PaninianError", "Parser", "Reading", "Result", "Sentence"]

if TYPE_CHECKING:
    from .api import Parser, Result
    from .reading import Arc, Group, Reading
    from .sentence import Sentence
else:
    # Loaded when first asked for, since a solver's own process needs none of them.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = {"Parser": "api", "Result": "api", "Sentence": "sentence"}.get(name, "reading")
        return getattr(import_module(f".{module}", __name__), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
