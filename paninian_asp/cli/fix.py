"""The options with which `proofread` writes a mended document in place of its reports."""

import gc
import io
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer

from paninian_asp import Parser
from paninian_asp.core.errors import PaninianError
from paninian_asp.text.lines import STDIN

from . import options
from .corpus import Run


@dataclass
class FixingRun(Run):
    fix: Annotated[
        bool, typer.Option("--fix", help="Write the document with the sure repairs made. The input is never changed.")
    ] = False
    diff: Annotated[bool, typer.Option("--diff", help="Show the sure repairs as a unified diff.")] = False

    def __call__(
        self, command: str, grammar: str, source: options.Source | list[Path], to: str | None, **own: Any
    ) -> NoReturn:
        if not (self.fix or self.diff) or isinstance(source, list):
            super().__call__(command, grammar, source, to, **own)
        if to or self.resume:
            raise PaninianError(f"{'--to' if to else '--resume'} is for reports, and does not go with --fix or --diff")
        parser = Parser(grammar)
        gc.freeze()
        output = self.output if self.diff else self.output or STDIN
        own |= {"diff": STDIN if self.fix else output or STDIN} if self.diff else {}
        own |= {"jobs": self.jobs if source.files else 0, "scheduler": self.scheduler, "report": options.say}
        text = source.names or io.BytesIO(f"{source.typed}\n".encode(errors="surrogateescape"))
        raise typer.Exit(
            parser.fix(text, output if self.fix else None, force=self.force, progress=True, **source.reading, **own)
        )
