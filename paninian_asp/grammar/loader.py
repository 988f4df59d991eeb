"""Finding a grammar's folder, and reading it over the grammar that it extends."""

import hashlib
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from paninian_asp.core.errors import GrammarError, PaninianError, Place
from paninian_asp.core.resources import LEXICON

from .model import Grammar
from .references import undefined_references
from .source import FORMAT_VERSION, SUFFIX, Line, number, statements, unescape
from .statements import read_statement

DEFAULT_GRAMMAR = "hindi"
MANIFEST = f"grammar{SUFFIX}"
_READ = (SUFFIX, ".npz", ".lp")  # an editor's own files are no part of a grammar
_ARCHIVE_INDEX = 1 << 16  # a model is a zip archive, whose last bytes hold a checksum of each array
_NAMED_FILE = re.compile(r'(?:#include\s*"|^(?:model|proofreader)\s+)([^"\n\0]*)', re.MULTILINE)


def load_grammar(name: str | Path) -> Grammar:
    """A bundled grammar by name, or a folder. Raises the first fault found."""
    grammar, faults = read_grammar(name)
    if faults := faults or list(undefined_references(grammar)):
        more = f" (and {len(faults) - 1} more, which `check` lists)" if len(faults) > 1 else ""
        raise GrammarError(faults[0].cause + more, faults[0].place)
    return grammar


def read_grammar(name: str | Path) -> tuple[Grammar, list[GrammarError]]:
    """As much of a grammar as can be read, and the faults of the statements that cannot."""
    folder = find_folder(name)
    grammar = Grammar(folder.name)
    faults: list[GrammarError] = []
    _read_folder(folder, grammar, faults, [])
    return grammar, faults


def bundled_grammars() -> list[str]:
    return sorted(path.parent.name for path in LEXICON.glob(f"*/{MANIFEST}"))


def find_folder(name: str | Path, beside: Path = Path(), place: Place | None = None) -> Path:
    folder = LEXICON / name if isinstance(name, str) and name in bundled_grammars() else beside / name
    if not folder.is_dir():
        raise GrammarError(f"no grammar `{name}`: give a folder, or one of {', '.join(bundled_grammars())}", place)
    if not (folder / MANIFEST).is_file():
        raise GrammarError(f"{folder} is not a grammar: it has no {MANIFEST}", place)
    return folder.resolve()


def grammar_files(name: str | Path) -> list[Path]:
    """Those of a grammar and of all that it extends, as far as they can be told from one that may not load."""
    folders, borrowed = [find_folder(name)], []
    for heir in folders:
        with suppress(PaninianError, OSError):
            for line in statements(heir / MANIFEST):
                if line.tokens[0] == "extends":
                    parent = find_folder(unescape(line.read("extends GRAMMAR")[0][1]), heir)
                    folders += [parent] * (parent not in folders)
            borrowed += _lex_files(heir, statements(heir / MANIFEST))
    files = [path for folder in folders for path in sorted(folder.glob("[!.]*")) if path.suffix in _READ]
    files += [path for path in borrowed if path not in files]
    for path in files:
        with suppress(OSError):
            named = _NAMED_FILE.findall(path.read_text("utf-8", "replace")) if path.suffix != ".npz" else []
            others = ((path.parent / name.strip()).resolve() for name in named)
            files += [own for own in others if own not in files and own.is_file()]
    return files


def grammar_digest(name: str | Path) -> str:
    """Changes with any edit, wherever the folder is."""
    digest = hashlib.sha1()
    for path in grammar_files(name):
        with path.open("rb") as file:
            file.seek(max(0, path.stat().st_size - _ARCHIVE_INDEX) if path.suffix == ".npz" else 0)
            digest.update(file.read() + b"\0")
    return digest.hexdigest()


def portable_name(name: str | Path) -> str:
    """What another process loads the same grammar by."""
    folder = find_folder(name)
    return folder.name if folder.name in bundled_grammars() and find_folder(folder.name) == folder else str(folder)


def _read_folder(folder: Path, grammar: Grammar, faults: list[GrammarError], heirs: list[Path]) -> None:
    lines = list(statements(folder / MANIFEST))
    _check_version(lines, folder / MANIFEST)
    for line in lines:
        if line.tokens[0] == "extends":
            parent = find_folder(unescape(line.read("extends GRAMMAR")[0][1]), folder, line.place)
            if parent in (folder, *heirs):
                raise line.error("grammars extend each other in a circle", "cycle")
            if parent not in grammar.folders:
                _read_folder(parent, grammar, faults, [*heirs, folder])
    for line in own_statements(folder):
        try:
            read_statement(grammar, line)
        except GrammarError as fault:
            faults.append(fault)
    grammar.folders.append(folder)
    grammar.programs += sorted(folder.glob("[!.]*.lp"))


def own_statements(folder: Path) -> list[Line]:
    """Those of one folder, without what it extends."""
    manifest = list(statements(folder / MANIFEST))
    lines = [line for line in manifest if line.tokens[0] not in ("format", "extends", "files")]
    return lines + [line for path in _lex_files(folder, manifest) for line in statements(path)]


def _lex_files(folder: Path, manifest: Iterable[Line]) -> list[Path]:
    """Those that `files` lists, which may be another grammar's, and then the rest of the folder by name."""
    files = [folder / MANIFEST]
    for row in (row for line in manifest if line.tokens[0] == "files" for row in (line, *line.rows)):
        for token in (token for token in row.tokens if token != "files"):
            owner, _, name = unescape(token).rpartition("/")
            path = (find_folder(owner, folder, row.place) if owner else folder) / name
            if path.suffix != SUFFIX or not path.is_file():
                raise row.error(f"`{token}` is no {SUFFIX} file of {path.parent}", "undefined")
            if path in files:
                raise row.error(f"`{token}` would be read twice", "duplicate")
            files.append(path)
    return files[1:] + [path for path in sorted(folder.glob(f"[!.]*{SUFFIX}")) if path not in files]


def _check_version(lines: list[Line], manifest: Path) -> None:
    line = next((line for line in lines if line.tokens[0] == "format"), None)
    if line is None:
        raise GrammarError(f"the line `format {FORMAT_VERSION}` is missing", Place(str(manifest), 1))
    version = number(line, line.read("format VERSION")[0][1])
    if version != FORMAT_VERSION:
        raise line.error(f"this release reads format {FORMAT_VERSION}, not {version}; upgrade paninian-asp")
