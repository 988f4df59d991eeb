"""The grammars that the page may use, and whether one has been edited."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from paninian_asp.core.errors import InputError, PaninianError
from paninian_asp.core.resources import LEXICON
from paninian_asp.grammar.loader import MANIFEST, bundled_grammars, find_folder, grammar_files
from paninian_asp.grammar.source import statements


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

    @property
    def own_names(self) -> list[str]:
        """Of those that are not bundled."""
        return [name for name, folder in self._folders.items() if not folder.is_relative_to(LEXICON.resolve())]

    def script(self, name: str) -> str:
        """From the manifests alone, so that no grammar has to load. Nothing, if they cannot be read."""
        with suppress(PaninianError, OSError):
            for manifest in (path for path in grammar_files(self._folders[name]) if path.name == MANIFEST):
                for line in statements(manifest):
                    if line.tokens[0] == "script":
                        return line.tokens[-1]
        return ""

    def version(self, name: str) -> Version:
        if name not in self._folders:
            raise InputError(f"no grammar `{name}` was named at the start; use one of {', '.join(self.names)}")
        files = []
        with suppress(OSError):  # the loader reports a file that has gone
            for path in grammar_files(self._folders[name]):
                files.append((path, path.stat().st_mtime_ns, path.stat().st_size))
        return Version(self._folders[name], hashlib.sha1(ascii(files).encode()).hexdigest())
