"""Where results go. A file is replaced only by a finished one, and an unfinished one can be resumed."""

import json
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

from ..errors import InputError, PaninianError, Place

CHECKPOINT_VERSION = 1


class Output:
    def __init__(self, path: Path | None, resume: bool = False) -> None:
        self._name = "stdout" if path is None else str(path)
        is_stream = path is None or str(path) in ("-", os.devnull) or (path.exists() and not path.is_file())
        self._target = None if path is None or is_stream else path.resolve()
        self.saved: dict[str, Any] = {}  # what the run that is being resumed had recorded
        self._has_checkpoint = False
        with self._reporting():
            if self._target is None:
                if resume:
                    raise PaninianError("--resume needs --output with a file")
                self._file: BinaryIO = sys.stdout.buffer if path is None or str(path) == "-" else path.open("wb")
            elif resume and self._checkpoint.exists():
                self._file = self._reopen()
            else:
                self._checkpoint.unlink(missing_ok=True)
                self._file = self._partial.open("wb")

    @property
    def _partial(self) -> Path:
        return Path(f"{self._target}.partial")

    @property
    def _checkpoint(self) -> Path:
        return Path(f"{self._target}.partial.json")

    @property
    def is_terminal(self) -> bool:
        return self._file.isatty()

    @property
    def can_resume(self) -> bool:
        return self._has_checkpoint

    def _reopen(self) -> BinaryIO:
        try:
            self.saved = json.loads(self._checkpoint.read_text("utf-8"))
            is_sound = (
                self.saved["version"] == CHECKPOINT_VERSION and self._partial.stat().st_size >= self.saved["bytes"]
            )
        except (ValueError, KeyError, TypeError, FileNotFoundError):
            is_sound = False
        if not is_sound:
            raise InputError(
                "the unfinished run cannot be resumed; start again without --resume", Place(str(self._checkpoint))
            )
        file = self._partial.open("r+b")
        file.truncate(self.saved["bytes"])
        file.seek(0, os.SEEK_END)
        self._has_checkpoint = True
        return file

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except BrokenPipeError:
            raise
        except OSError as error:
            raise PaninianError(f"cannot be written: {error.strerror}", Place(self._name)) from None

    def write(self, text: str) -> None:
        with self._reporting():
            self._file.write(text.encode(errors="replace"))
            if self._target is None:
                self._file.flush()

    def checkpoint(self, state: dict[str, Any]) -> None:
        if self._target:
            with self._reporting():
                self._file.flush()
                write_whole(
                    self._checkpoint, json.dumps({"version": CHECKPOINT_VERSION, "bytes": self._file.tell()} | state)
                )
                self._has_checkpoint = True

    def __enter__(self) -> "Output":
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        if self._target is None:
            return
        is_whole = False
        try:
            if failure is None:
                with self._reporting():
                    self._file.flush()
                    os.fsync(self._file.fileno())
                is_whole = True
        finally:
            with suppress(OSError):
                self._file.close()  # Windows neither renames nor deletes an open file
            if not is_whole and not self._has_checkpoint:
                self._partial.unlink(missing_ok=True)
        if is_whole:
            self._replace(self._target)

    def _replace(self, target: Path) -> None:
        with suppress(OSError):  # there may be no older file, and some file systems keep no modes
            shutil.copymode(target, self._partial)
        try:
            self._partial.replace(target)
        except OSError as error:
            cause = f"cannot be replaced: {error.strerror} (is it open in another program?)"
            raise PaninianError(f"{cause}; the results are in {self._partial}", Place(self._name)) from None
        finally:
            self._checkpoint.unlink(missing_ok=True)
            self._has_checkpoint = False


def write_whole(path: Path, text: str) -> None:
    """Replace a file in one step."""
    draft = Path(f"{path}.new")
    try:
        draft.write_text(text, "utf-8", newline="\n")
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
