"""How many of the mistakes that are planted in a grammar, one at a time, `check` finds."""

import tempfile
import tomllib
from pathlib import Path

from tables import Figures

from paninian_asp import Parser


def _copied(grammar: Path, folder: Path) -> Path:
    """Without its examples, which would give many a mistake away."""
    folder.mkdir()
    for path in grammar.iterdir():
        (folder / path.name).write_bytes(b"" if path.name == "examples.lex" else path.read_bytes())
    return folder


def _is_faulted(grammar: Path, against: Path | None = None) -> bool:
    return any(finding.severity != "note" for finding in Parser.check_grammar(grammar, against=against))


def mistakes(grammar: Path, file: Path) -> Figures:
    """In the `file` of each mistake, the first `old` becomes `new`."""
    planted, alone, by_witness = tomllib.loads(file.read_text("utf-8")), 0, 0
    with tempfile.TemporaryDirectory() as folder:
        if _is_faulted(sound := _copied(grammar, Path(folder, "sound"))):
            raise SystemExit(f"{grammar} is faulted before any mistake is planted")
        for name, mistake in planted.items():
            path = _copied(grammar, Path(folder, name)) / mistake["file"]
            path.write_text(path.read_text("utf-8").replace(mistake["old"], mistake["new"], 1), "utf-8")
            if _is_faulted(path.parent):
                alone += 1
            else:
                by_witness += _is_faulted(path.parent, sound)
    return {
        "By `check`": f"{alone} of {len(planted)}",
        "By that, or by a sentence from `--against` the sound grammar": f"{alone + by_witness} of {len(planted)}",
    }
