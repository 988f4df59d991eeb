"""The commands that run over a corpus, by name."""

from collections.abc import Mapping
from dataclasses import fields
from importlib import import_module
from itertools import chain
from pathlib import Path
from typing import Any

from paninian_asp.core.errors import require
from paninian_asp.io.formats import given
from paninian_asp.io.output import format_of
from paninian_asp.parsing.pipeline import Pipeline

from .corpus.job import Job

# Each is imported when it is asked for, so that no command waits for the others.
_JOBS = {"parse": "Parsing", "proofread": "Proofreading", "doubts": "Doubting", "ambiguity": "Packing"}
_JOBS |= {"explain": "Explaining", "convert": "Converting", "validate": "Validating", "evaluate": "Evaluating"}
_JOBS |= {"search": "Searching"}
_MODULES = {"explain": "explain.report", "proofread": "proofread.job", "search": "search.job"}


def job_for(
    pipeline: Pipeline, command: str, text: Any, output: Path | None, format: str | None, options: Mapping[str, Any]
) -> tuple[Job, given.Corpus]:
    """Without a format, it is the one that the output's ending names, or else the command's usual one."""
    require("command", command, _JOBS)
    module = import_module(f".{_MODULES.get(command, command)}", __package__)
    kind: type[Job] = getattr(module, _JOBS[command])
    for name in options:
        require("option", name, [item.name for item in fields(kind)[2:] if item.init])
    read = given.trees if command in ("validate", "evaluate") else given.whole
    corpus, format = read(text, pipeline.reader), format or format_of(output, kind.formats)
    if format is None and command == "convert" and (first := next(corpus, None)):
        corpus, format = given.Corpus(chain([first], corpus), corpus.files), first.format
    return kind(pipeline, format or kind.formats[0], **options), corpus
