"""What every command over a corpus shares: its workers and its output."""

import gc
from dataclasses import dataclass, fields
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer

from paninian_asp import Parser

from . import options


@dataclass
class Run:
    """The options that say where and how to work."""

    output: options.OutputPath = None
    jobs: Annotated[int, typer.Option("--jobs", "-j", metavar="N", min=1, help="Worker processes.")] = 1
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask scheduler's workers.")] = (
        None
    )
    resume: Annotated[bool, typer.Option("--resume", help="Go on with an interrupted run to the same --output.")] = (
        False
    )
    force: Annotated[
        bool, typer.Option("--force", help="Discard an interrupted run; with --resume, go on under a changed grammar.")
    ] = False

    def __call__(
        self, command: str, grammar: str, source: options.Source | list[Path], to: str | None, **own: Any
    ) -> NoReturn:
        """Ends the command. A text that was typed needs no workers."""
        parser = Parser(grammar)
        gc.freeze()  # the lexicon is no garbage, and collecting would copy it into every worker
        text = source if isinstance(source, list) else source.sentences(parser)
        jobs = self.jobs if isinstance(source, list) or source.files else 0
        values: dict[str, Any] = {
            name: str(value) if isinstance(value, StrEnum) else value for name, value in own.items()
        }
        values |= {item.name: getattr(self, item.name) for item in fields(Run)}
        values |= {"jobs": jobs, "progress": True, "report": options.say}
        raise typer.Exit(parser.run(command, text, format=to and str(to), **values))
