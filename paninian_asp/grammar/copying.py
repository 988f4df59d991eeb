"""A copy of a user's grammar that loads wherever it is moved to."""

import os
import shutil
from pathlib import Path

from paninian_asp.core.resources import LEXICON

from .loader import MANIFEST, find_folder, grammar_files, portable_name
from .source import escape, statements, unescape


def copy_grammar(name: str, target: Path) -> Path | None:
    """Replaces `target` with the grammar and all that it draws on, but for bundled ones. Gives the copy's folder."""
    files = [path for path in grammar_files(name) if not path.is_relative_to(LEXICON.resolve())]
    # A folder that only lends a file needs its manifest too, to count as a grammar.
    files += [path for own in files for path in (own.parent / MANIFEST, *own.parent.glob("LICENSE*")) if path.is_file()]
    if not files:
        return None
    root = Path(os.path.commonpath([path.parent.parent for path in files]))
    # All is read first, as the grammar may be an earlier copy in this very place.
    contents = {path: _manifest(path) if path.name == MANIFEST else path.read_bytes() for path in files}
    own = find_folder(name).relative_to(root)
    shutil.rmtree(target, ignore_errors=True)
    for path, content in contents.items():
        copy = target / path.relative_to(root)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(content)
    return target / own


def _manifest(path: Path) -> bytes:
    """It names other grammars by the shortest relative path, which holds among the copies too."""

    def named(token: str) -> str:
        name = portable_name(find_folder(unescape(token), path.parent))
        if not os.path.isabs(name):
            return name
        relative = Path(os.path.relpath(name, path.parent)).as_posix()
        return escape(relative if relative.startswith(".") else f"./{relative}")

    rows, is_changed = [], False
    for line in statements(path):
        for row in (line, *line.rows):
            tokens = row.tokens
            if line.tokens[0] == "extends":
                tokens = ["extends", *map(named, tokens[1:])]
            elif line.tokens[0] == "files":
                parts = (token.rpartition("/") for token in tokens)
                tokens = [f"{named(owner)}/{file}" if owner else file for owner, _, file in parts]
            rows.append("    " * (row is not line) + " ".join(tokens) + "\n")
            is_changed |= tokens != row.tokens
    return "".join(rows).encode() if is_changed else path.read_bytes()
