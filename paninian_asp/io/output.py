"""Where results go. A file is replaced only by a finished one, and an unfinished one can be resumed."""

import json
import os
import re
import shutil
import stat
import sys
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any

from paninian_asp.core.errors import InputError, PaninianError, Place
from paninian_asp.text.lines import STDIN

CHECKPOINT_VERSION = 2
_COMPRESSORS = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}
_ENDINGS = {name: name for name in ("json", "conllu", "conll", "ssf", "ud", "brackets", "dot", "html", "svg", "csv")}
_ENDINGS |= {"jsonl": "json", "ndjson": "json", "tsv": "conllu", "conllx": "conll", "gv": "dot", "htm": "html"}
_ENDINGS |= {name: name for name in ("srt", "vtt", "xlsx", "docx", "pdf", "png", "zip", "zst")}
_DESCRIPTOR = re.compile(r"(?:/dev|/proc/\d+(?:/task/\d+)?)/fd/(\d+)")
_MOST_LINKS = 40
Finishing = Callable[[Iterable[bytes]], Iterable[str]]


def format_of(path: str | Path | None, formats: Collection[str]) -> str | None:
    """The format that a file's ending names. A file must not hold one format under the ending of another."""
    name = Path(path or "")
    ending = (name.with_suffix("") if name.suffix.lower() in _COMPRESSORS else name).suffix.lower()
    if (format := _ENDINGS.get(ending[1:])) and format not in formats:
        cause = f"this command does not write {format}; change the ending, or give --to with one of"
        raise InputError(f"{cause} {', '.join(formats)}", Place(str(path)))
    return format


def refuse_input(output: Path, sources: Iterable[str | Path]) -> None:
    """By any name or link, and also as standard input or output."""

    def identity(path: str | Path, stream: IO[str] | None) -> tuple[int, int] | None:
        with suppress(OSError, ValueError):
            found = os.fstat(stream.fileno()) if stream and str(path) == STDIN else os.stat(path)
            return (found.st_dev, found.st_ino) if stat.S_ISREG(found.st_mode) else None
        return None

    written = identity(output, sys.stdout)
    for source in sources if written else ():
        if identity(source, sys.stdin) == written:
            name, own = "stdin" if source == STDIN else source, "stdout" if str(output) == STDIN else str(output)
            raise InputError(f"this is also the input ({name}), which would be lost; write to another file", Place(own))


def is_stream(path: Path) -> bool:
    is_device = str(path) in (STDIN, os.devnull) or (path.exists() and not path.is_file())
    return is_device or _descriptor(path) is not None


class Output:
    """Results gather in `PATH.partial`, beside a checkpoint and a lock. A stream gets them at once.

    `finishing` turns the lines that were written into the output, for results that have to be sorted.
    """

    def __init__(
        self,
        path: Path | None,
        sources: Collection[str | Path] = (),
        resume: bool = False,
        force: bool = False,
        finishing: Finishing | None = None,
    ) -> None:
        self._path, self._finishing, self.force = path or Path(STDIN), finishing, force
        self._name = "stdout" if path is None else str(path)
        self.saved: dict[str, Any] = {}  # what the run that is being resumed had recorded
        self.can_resume = False
        with self._reporting(), ExitStack() as opened:
            descriptor = _descriptor(self._path)
            self._target = None if is_stream(self._path) else Path(os.path.realpath(self._path))
            self._partial, self._checkpoint = Path(f"{self._target}.partial"), Path(f"{self._target}.partial.json")
            self.refuse(sources)
            if self._path.name.endswith(".choices.json") and self._path.exists():
                raise InputError("this holds saved choices, which would be lost", Place(self._name))
            if self._target:
                opened.enter_context(locked(self._target))
                self._file = self._stream = self._opened_partial(resume)
            elif resume:
                raise PaninianError("--resume needs --output with a file")
            else:
                self._stream = sys.stdout.buffer
                if str(self._path) != STDIN:  # opening /dev/stdout anew would empty the file behind it
                    self._stream = open(self._path if descriptor is None else os.dup(descriptor), "wb", buffering=0)
                    opened.enter_context(self._stream)
                self._file = opened.enter_context(TemporaryFile()) if finishing else self._stream
            self._opened = opened.pop_all()

    @property
    def is_terminal(self) -> bool:
        return self._file.isatty()

    def refuse(self, sources: Collection[str | Path]) -> None:
        for path in (self._path, self._partial, self._checkpoint) if self._target else (self._path,):
            refuse_input(path, sources)

    def _opened_partial(self, resume: bool) -> IO[bytes]:
        if resume and self._checkpoint.exists():
            return self._reopened()
        is_begun = self._partial.exists() and self._partial.stat().st_size > 0
        if is_begun and self._checkpoint.exists() and not self.force:
            cause = "this is an unfinished run; give --resume to go on with it, or --force to start again"
            raise InputError(cause, Place(str(self._partial)))
        if is_begun and not self.force:  # too short a run to have a checkpoint, or else not ours
            self._partial.replace(unused(self._partial))
        self._checkpoint.unlink(missing_ok=True)
        return self._partial.open("w+b")

    def _reopened(self) -> IO[bytes]:
        try:
            self.saved = json.loads(self._checkpoint.read_text("utf-8"))
            is_sound = self.saved["version"] in range(1, CHECKPOINT_VERSION + 1)
            is_sound = is_sound and 0 <= self.saved["bytes"] <= self._partial.stat().st_size
            is_sound = is_sound and sum(self.saved["statuses"].values()) >= 0
        except (ValueError, KeyError, TypeError, AttributeError, FileNotFoundError):
            is_sound = False
        if not is_sound:
            cause = "the unfinished run cannot be resumed; give --force in place of --resume to start again"
            raise InputError(cause, Place(str(self._checkpoint)))
        self.can_resume = True
        return self._partial.open("r+b")

    def go_on(self) -> None:
        """Drops what follows the checkpoint, once it is known that this is the same run."""
        with self._reporting():
            self._file.seek(self._file.truncate(self.saved["bytes"]))

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except BrokenPipeError:
            raise
        except OSError as error:
            raise PaninianError(f"cannot be written: {error.strerror}", Place(self._name)) from None

    def write(self, text: str | bytes) -> None:
        with self._reporting():
            self._file.write(text.encode(errors="replace") if isinstance(text, str) else text)
            if self._target is None:
                self._file.flush()

    def checkpoint(self, state: dict[str, Any]) -> None:
        if self._target:
            with self._reporting():
                self._file.flush()
                own = {"version": CHECKPOINT_VERSION, "bytes": self._file.tell()}
                write_whole(self._checkpoint, json.dumps(own | state))
                self.can_resume = True

    def __enter__(self) -> "Output":
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        with self._opened:
            try:
                if failure is None:
                    with self._reporting():
                        self._finish()
            finally:
                if self._target:
                    with suppress(OSError):
                        self._file.close()
                    if not self.can_resume:
                        self._partial.unlink(missing_ok=True)

    def _finish(self) -> None:
        self._file.flush()
        if self._target is None:
            self._stream.writelines(self._finished() if self._finishing else ())
            self._stream.flush()
            return
        try:
            if self._finishing or self._path.suffix.lower() in _COMPRESSORS:
                write_whole(self._path, self._finished())
            else:
                os.fsync(self._file.fileno())
                self._file.close()  # Windows neither renames nor deletes an open file
                _replace(self._partial, self._target)
        except OSError as error:
            self.can_resume = True
            cause = f"cannot be replaced: {error.strerror} (is it open in another program?)"
            raise PaninianError(f"{cause}; the results are in {self._partial}", Place(self._name)) from None
        self._checkpoint.unlink(missing_ok=True)
        self.can_resume = False

    def _finished(self) -> Iterable[bytes]:
        self._file.seek(0)
        return (
            (text.encode(errors="replace") for text in self._finishing(self._file)) if self._finishing else self._file
        )


def write_whole(path: Path, content: str | Iterable[bytes]) -> None:
    """Replace a file in one step, compressed as its ending says. A link to it stays a link."""
    target = Path(os.path.realpath(path))
    draft = unused(target.with_name(f".{target.name[:100]}.{os.getpid()}"))
    compressor = _COMPRESSORS.get(path.suffix.lower())
    try:
        with draft.open("xb") as file:
            with import_module(compressor).open(file, "wb") if compressor else ExitStack() as compressed:
                (compressed if compressor else file).writelines(  # type: ignore[union-attr]
                    [content.encode(errors="replace")] if isinstance(content, str) else content
                )
            file.flush()
            os.fsync(file.fileno())
        _replace(draft, target)
    finally:
        draft.unlink(missing_ok=True)


def _replace(draft: Path, target: Path) -> None:
    with suppress(OSError):  # there may be no older file, and some file systems keep no modes
        shutil.copymode(target, draft)
    draft.replace(target)


def unused(path: Path) -> Path:
    return next(own for at in range(1, sys.maxsize) if not os.path.lexists(own := Path(f"{path}.{at}")))


@contextmanager
def locked(path: Path | None, seconds: float = 0) -> Iterator[None]:
    """Waits at most so long for other processes and threads to finish with the file."""
    if path is None:
        yield
        return
    from filelock import FileLock, Timeout

    target = Path(os.path.realpath(path))
    target.parent.stat()  # the lock would make a missing folder
    lock = FileLock(target.with_name(f".{target.name}.lock"), timeout=seconds)
    try:
        lock.acquire()
    except Timeout:
        raise InputError("another run is writing this file", Place(str(target))) from None
    try:
        yield
    finally:
        with suppress(OSError):  # while it is still held; on Windows, releasing it does this
            os.unlink(lock.lock_file)
        lock.release()


def _descriptor(path: Path) -> int | None:
    """The number of the open file that a name such as /dev/stdout leads to."""
    for _ in range(_MOST_LINKS):
        path = Path(os.path.realpath(path.parent), path.name)
        if match := _DESCRIPTOR.fullmatch(str(path)):
            return int(match[1])
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None
