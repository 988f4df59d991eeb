"""The files that the page may open: those named at the start, and those uploaded now or earlier."""

import hashlib
import os
from pathlib import Path
from typing import NamedTuple

import regex
import typer

from paninian_asp.core.errors import InputError, Place
from paninian_asp.io.output import write_whole

from .settings import Settings

_CHOICES = ".choices.json"
_DIGITS = 12
_UPLOAD = regex.compile(rf"[0-9a-f]{{{_DIGITS}}}-(.+)\.upload")
_UNSAFE = regex.compile(r"[^\p{L}\p{M}\p{N}._-]+")


class File(NamedTuple):
    id: str
    name: str
    path: Path
    choices: Path
    uploaded: float = 0  # when, in seconds since 1970


class Files:
    """The page gives a file's id, and never a path."""

    def __init__(self, settings: Settings) -> None:
        if settings.choices and len(settings.files) != 1:
            raise InputError("--choices goes with exactly one --input")
        self.uploads = (settings.uploads or Path(typer.get_app_dir("paninian-asp"), "uploads")).absolute()
        self._named = []
        for given in settings.files:
            path = given.absolute()
            choices = (settings.choices or Path(f"{path}{_CHOICES}")).absolute()
            if not path.is_file():
                raise InputError("there is no such file", Place(str(given)))
            if not os.access(choices.parent, os.W_OK):
                raise InputError("cannot be written; name another place with --choices", Place(str(choices)))
            self._named.append(File(_digest(os.fsencode(path)), path.name, path, choices))

    def listed(self) -> list[File]:
        uploaded = filter(None, map(_uploaded, self.uploads.glob("*.upload")))
        return [*self._named, *sorted(uploaded, key=lambda file: (file.name, file.uploaded))]

    def find(self, id: str) -> File:
        if (file := next((file for file in self.listed() if file.id == id), None)) is None:
            raise InputError("that file has been removed, or was neither named at the start nor uploaded")
        return file

    def store(self, name: str, content: bytes) -> File:
        """An upload is known by its content, so the same file comes back with its choices."""
        id = _digest(content)
        if earlier := next((file for file in self.listed() if file.id == id), None):
            return earlier
        self.uploads.mkdir(parents=True, exist_ok=True, mode=0o700)
        path = self.uploads / f"{id}-{_UNSAFE.sub('_', name)[-50:] or 'text'}.upload"
        write_whole(path, [content])
        return self.find(id)

    def discard(self, file: File) -> None:
        """An upload that cannot be read is not kept, unless work was done on it."""
        if file not in self._named and not file.choices.exists():
            file.path.unlink(missing_ok=True)

    def remove(self, file: File) -> None:
        if file in self._named:
            raise InputError(f"{file.name} is your own file, and only an upload can be removed here")
        file.path.unlink()
        file.choices.unlink(missing_ok=True)


def _uploaded(path: Path) -> File | None:
    match = _UPLOAD.fullmatch(path.name)
    return (
        File(path.name[:_DIGITS], match[1], path, path.with_suffix(_CHOICES), path.stat().st_mtime) if match else None
    )


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:_DIGITS]
