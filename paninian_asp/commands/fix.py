"""Documents with the sure repairs of `proofread` made in them, or the diff of those repairs."""

import io
import json
import os
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, nullcontext
from dataclasses import dataclass, field
from difflib import diff_bytes, unified_diff
from pathlib import Path
from typing import Any

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.loader import grammar_files
from paninian_asp.io.edits import Edit, Placed, typed_span
from paninian_asp.io.formats.given import Streams
from paninian_asp.io.formats.reading import read_file
from paninian_asp.io.originals import Original, original
from paninian_asp.io.output import Output, is_stream, refuse_input
from paninian_asp.io.views.text import plural
from paninian_asp.text.lines import Unpacked, is_zip
from paninian_asp.text.places import Places
from paninian_asp.text.tokens import Span

from .corpus.job import UNREADABLE, Job, Tally
from .corpus.progress import Progress
from .corpus.run import Run

_WORD_ENDINGS = (".docx", ".docm", ".dotx")
_TEXT_ENDINGS = (".txt", ".md", ".html", ".htm", ".csv", ".json", ".doc", ".odt", ".pdf")


@dataclass
class Fixing:
    """The `job` is `proofread` in JSON, so that each of its options bears on what is mended."""

    job: Job
    run: Run
    reading: dict[str, Any]  # the options of `read_file`
    tally: Tally = field(default_factory=Tally)
    faults: int = 0
    mended: int = 0

    def __call__(self, streams: Streams, output: Path | None, diff: Path | None) -> int:
        """Gives the exit status of `proofread`."""
        sources = [*streams.files, *map(str, grammar_files(self.job.pipeline.name))]
        targets = _targets(streams, output, sources)
        if output and diff and os.path.realpath(output) == os.path.realpath(diff):
            raise InputError("the document and the diff cannot both be written here", Place(str(output)))
        with ExitStack() as opened:
            changes = opened.enter_context(Output(diff, sources, force=self.run.force)) if diff else None
            progress = opened.enter_context(Progress(streams.files if self.run.has_bar else (), self.run.report))
            for file, target in zip(streams.files or [""], targets, strict=True):
                try:
                    self._fix(streams, file, target, changes, progress)
                except InputError as error:
                    if len(targets) == 1:
                        raise
                    self.tally.counts[UNREADABLE] += 1
                    progress.say(f"not checked: {error}")
        if self.tally.statuses:
            self.job.closing(self.tally)  # which refuses a run that could check nothing
        verb = "Mended" if output else "--fix would mend"
        self.run.report(f"{verb} {self.mended:,} of {plural(self.faults, 'fault')}." if self.faults else "No fault.")
        return self.job.exit_status(self.tally)

    def _fix(
        self, streams: Streams, file: str, target: Path | None, changes: Output | None, progress: Progress
    ) -> None:
        content, name = streams.whole(file)
        document = original(content, name)
        with Output(target, [file], force=self.run.force) if target else nullcontext() as output:
            if target and output:
                _refuse_other_kind(target, is_zip(content), output.is_terminal)
            sentences = read_file(
                Unpacked(io.BytesIO(content), name, content), self.job.pipeline.reader, **self.reading
            )
            edits = self._edits(sentences, Places(document.text), name, progress)
            if changes and edits:
                changes.write(b"".join(_diff(document, edits, name)))
            if output:
                output.write(document.edited(edits))

    def _edits(self, sentences: Iterator[Sentence], places: Places, name: str, progress: Progress) -> set[Edit]:
        edits: set[Edit] = set()
        for sentence, outcome in self.run.outcomes(self.job, _typed(sentences), 1, progress.say):
            sentence.file = name
            self.tally.add(outcome)
            for message in (*(sentence.placed(f"warning: {it}") for it in sentence.warnings), *outcome.messages):
                progress.say(message)
            progress.advance(sentence, makes_room=False)
            forms: dict[Span, str] = {}
            for fault in map(json.loads, filter(None, outcome.text.split("\n"))):
                own = _sure_edits(fault["fix"], sentence, places, forms)
                edits.update(own)
                self.faults, self.mended = self.faults + 1, self.mended + bool(own)
                if not own:
                    progress.say(f"{name}:{fault['line']}:{fault['column']}: not mended: {fault['message']}")
        return edits


def _typed(sentences: Iterator[Sentence]) -> Iterator[Sentence]:
    for sentence in sentences:
        if sentence.format != "text":
            raise InputError("--fix and --diff mend running text, and this is a treebank", sentence.place)
        yield sentence


def _sure_edits(fix: list[dict[str, Any]], sentence: Sentence, places: Places, forms: dict[Span, str]) -> list[Edit]:
    """All of a repair or none. `forms` has what earlier repairs made of the sentence's words, which must stand."""
    edits, own = list[Edit](), dict[Span, str]()
    for word in fix:
        span = typed_span(sentence, word["line"], word["column"], word["typed"])
        found = span and Placed(sentence, places).edits(*span, word["form"])
        if not (span and found) or forms.get(span, word["form"]) != word["form"]:
            return []
        edits, own[span] = edits + found, word["form"]
    forms.update(own)
    return edits


def _diff(document: Original, edits: set[Edit], name: str) -> Iterator[bytes]:
    old, new = (io.BytesIO(document.shown(own)).readlines() for own in ((), edits))
    for line in diff_bytes(unified_diff, old, new, os.fsencode(name), os.fsencode(name)):
        yield line if line.endswith(b"\n") else line + b"\n\\ No newline at end of file\n"


def _targets(streams: Streams, output: Path | None, sources: Sequence[str]) -> Sequence[Path | None]:
    """Several files go into a folder, laid out as they are below the folder that they share."""
    files = streams.files
    if output is None:
        return [None] * max(1, len(files))
    targets = [output]
    if files[1:] or (files and output.is_dir()) or (streams.has_folder and not is_stream(output)):
        if not output.is_dir() and (
            output.exists() or is_stream(output) or output.suffix in _TEXT_ENDINGS + _WORD_ENDINGS
        ):
            raise InputError("--fix of several files needs --output with a folder; --diff shows the repairs of all")
        paths = [Path(os.path.abspath(file)) for file in files]
        shared = os.path.commonpath([path.parent for path in paths])
        targets = [output / path.relative_to(shared) for path in paths]
    for target in targets:
        refuse_input(target, sources)
    for target in targets if targets != [output] else ():
        target.parent.mkdir(parents=True, exist_ok=True)
    return targets


def _refuse_other_kind(target: Path, is_docx: bool, is_terminal: bool) -> None:
    if is_docx and is_terminal:
        raise InputError("a .docx file cannot be shown here; give --output with a file, or --diff")
    if target.suffix.lower() in (_TEXT_ENDINGS if is_docx else _WORD_ENDINGS):
        kind = "a .docx file" if is_docx else "text"
        raise InputError(f"the input is {kind}, and --fix keeps its format; change the ending", Place(str(target)))
