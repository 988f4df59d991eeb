"""What the page can ask of a grammar or a typed text, apart from HTTP."""

from collections.abc import Callable, Sequence
from typing import TypeVar, TypeVarTuple

from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin
from paninian_asp.io.views.hits import COUNTED_BY
from paninian_asp.io.views.render import OUTPUT_FORMATS
from paninian_asp.parsing.pipeline import Pipeline

from . import tasks
from .files import Files
from .grammars import Grammars
from .parts import read_as, without_layout
from .results import Json, Query
from .settings import MOST_CHARACTERS, MOST_FILE_BYTES, MOST_WORKERS, Settings
from .workers import Abandonment, Workers

_Arguments = TypeVarTuple("_Arguments")
_Value = TypeVar("_Value")
_GRACE = 15.0  # seconds past twice the time limit, for loading a grammar or a file


class Workbench:
    def __init__(self, settings: Settings, abandonment: Abandonment) -> None:
        self.settings, self.grammars, self.files = settings, Grammars(settings.grammars), Files(settings)
        self.workers = Workers(MOST_WORKERS, 2 * (settings.timeout or float("inf")) + _GRACE, abandonment)

    def run(self, grammar: str, task: Callable[[Pipeline, *_Arguments], _Value], *arguments: *_Arguments) -> _Value:
        return self.workers.run(self.grammars.version(grammar), task, *arguments)

    def overview(self) -> Json:
        return {
            "grammars": self.grammars.names,
            "own_grammars": self.grammars.own_names,
            "files": [{"id": own.id, "name": own.name, "uploaded": own.uploaded} for own in self.files.listed()],
            "annotating": bool(self.settings.files),
            "formats": OUTPUT_FORMATS,
            "counted_by": COUNTED_BY,
            "most_file_bytes": MOST_FILE_BYTES,
        }

    def split(self, grammar: str, text: str, reflow: bool | None) -> Json:
        text = read_as(without_layout(limited(text)))
        return {"sentences": self.run(grammar, tasks.split, text, self.settings.one_per_line, reflow)}

    def query(self, text: str, pins: Sequence[Pin]) -> Query:
        return Query(limited(text), pins, self.settings.timeout)


def limited(text: str, most: int = MOST_CHARACTERS, advice: str = "proofread it, or open it as a file") -> str:
    if len(text) > most:
        raise InputError(f"the text has {len(text):,} characters, and the limit is {most:,}; {advice}")
    return text
