"""The grammars that the page may use, and whether one has been edited."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError, PaninianError
from ..grammar.loader import MANIFEST, bundled_grammars, find_folder
from ..grammar.source import SUFFIX, statements, unescape

_WATCHED = (SUFFIX, ".lp", ".npz")  # an editor's own files are no edit


class Version(NamedTuple):
    """A grammar as its files are at one moment."""

    folder: Path
    stamp: str


class Grammars:
    """Those named at the start, then the bundled ones. The page gives a name from this list, and never a path."""

    def __init__(self, named: Iterable[str]) -> None:
        self._folders: dict[str, Path] = {}
        bundled = bundled_grammars()
        for given in [*named, *bundled]:
            folder = find_folder(given)
            if folder not in self._folders.values():
                is_taken = given not in bundled and folder.name in (*bundled, *self._folders)
                self._folders[str(folder) if is_taken else folder.name] = folder

    @property
    def names(self) -> list[str]:
        return list(self._folders)

    def version(self, name: str) -> Version:
        if name not in self._folders:
            raise InputError(f"no grammar `{name}` was named at the start; use one of {', '.join(self.names)}")
        files = []
        for folder in _lineage(self._folders[name]):
            with suppress(OSError):  # the loader reports a file that has gone
                own = sorted(path for path in folder.glob("[!.]*") if path.suffix in _WATCHED)
                files += [(path, path.stat().st_mtime_ns, path.stat().st_size) for path in own]
        return Version(self._folders[name], hashlib.sha1(ascii(files).encode()).hexdigest())


def _lineage(folder: Path) -> list[Path]:
    """The folder and those that it extends, as far as they can be told from a grammar that may not load."""
    folders = [folder]
    for heir in folders:
        with suppress(PaninianError, OSError):
            for line in statements(heir / MANIFEST):
                if line.tokens[0] == "extends":
                    parent = find_folder(unescape(line.read("extends GRAMMAR")[0][1]), heir)
                    folders += [parent] * (parent not in folders)
    return folders
