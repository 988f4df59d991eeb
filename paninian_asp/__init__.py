"""A parser for Hindi and other free word order languages in the Paninian framework.

The names here are the public API; modules below this one may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .core.errors import GrammarError, InputError, PaninianError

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
    "Hit",
    "Inflection",
    "InputError",
    "Karaka",
    "Packed",
    "PaninianError",
    "Parser",
    "Proposition",
    "Question",
    "Reading",
    "Repair",
    "Result",
    "Sentence",
    "Verdict",
    "Violation",
]

if TYPE_CHECKING:
    from .api import Parser, Result
    from .commands.ambiguity import Packed
    from .commands.check.findings import Finding
    from .commands.clause import Clause
    from .commands.doubts import Doubt
    from .commands.forms import Inflection
    from .commands.proofread.fault import Correction, Fault
    from .commands.validate import Verdict
    from .core.reading import Arc, Difference, Group, Karaka, Proposition, Question, Reading, Repair, Violation
    from .core.sentence import Sentence
    from .io.views.hits import Hit
else:
    _MODULES = {
        "commands.ambiguity": ["Packed"],
        "api": ["Parser", "Result"],
        "commands.check.findings": ["Finding"],
        "commands.doubts": ["Doubt"],
        "commands.forms": ["Inflection"],
        "commands.clause": ["Clause"],
        "commands.proofread.fault": ["Correction", "Fault"],
        "core.reading": [
            "Arc",
            "Difference",
            "Group",
            "Karaka",
            "Proposition",
            "Question",
            "Reading",
            "Repair",
            "Violation",
        ],
        "core.sentence": ["Sentence"],
        "commands.validate": ["Verdict"],
        "io.views.hits": ["Hit"],
    }

    # Loaded when first asked for, since a solver's own process needs none of them.
    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f".{module}", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
