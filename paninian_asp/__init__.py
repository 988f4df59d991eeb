"""A parser for Hindi and other free word order languages in the Paninian framework.

The names here are the public API; modules below this one may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import GrammarError, InputError, PaninianError

__all__ = [
    "Arc",
    "Clause",
    "Correction",
    "Difference",
    "Doubt",
    "Fault",
    "Finding",
    "GrammarError",
    "Group",
    "InputError",
    "Packed",
    "PaninianError",
    "Parser",
    "Question",
    "Reading",
    "Repair",
    "Result",
    "Sentence",
    "Verdict",
    "Violation",
]

if TYPE_CHECKING:
    from .ambiguity import Packed
    from .api import Parser, Result
    from .check.findings import Finding
    from .doubts import Doubt
    from .generate import Clause
    from .proofread import Correction, Fault
    from .reading import Arc, Difference, Group, Question, Reading, Repair, Violation
    from .sentence import Sentence
    from .validate import Verdict
else:
    _MODULES = {
        "ambiguity": ["Packed"],
        "api": ["Parser", "Result"],
        "check.findings": ["Finding"],
        "doubts": ["Doubt"],
        "generate": ["Clause"],
        "proofread": ["Correction", "Fault"],
        "reading": ["Arc", "Difference", "Group", "Question", "Reading", "Repair", "Violation"],
        "sentence": ["Sentence"],
        "validate": ["Verdict"],
    }

    # Loaded when first asked for, since a solver's own process needs none of them.
    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f".{module}", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
