"""What the workbench is started with, and its limits."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR

LOOPBACK, DEFAULT_PORT = "127.0.0.1", 8750
EDITORS_PATH = "/v2/"  # under which LanguageTool's calls are answered
MOST_CHARACTERS, MOST_SENTENCES = 20_000, 100  # of a typed text
MOST_FILE_BYTES, MOST_FILE_SENTENCES = 20_000_000, 20_000
MOST_CHECKED_CHARACTERS, MOST_CHECKED_BYTES = 200_000, 10_000_000  # of an editor's text, and of its request
MOST_WORKERS = 4


@dataclass(frozen=True)
class Settings:
    """The options of the `serve` command."""

    grammars: Sequence[str] = (DEFAULT_GRAMMAR,)
    files: Sequence[Path] = ()
    choices: Path | None = None
    uploads: Path | None = None
    one_per_line: bool = False
    timeout: float | None = 10.0
    host: str = LOOPBACK
    port: int = DEFAULT_PORT
    allowed_hosts: Sequence[str] = ()
    allowed_origins: Sequence[str] = ()
