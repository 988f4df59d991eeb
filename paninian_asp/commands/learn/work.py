"""The work folder, where each long stage of `learn` keeps what it has done."""

import hashlib
from pathlib import Path


def stage_file(work: Path, name: str, *inputs: object) -> Path:
    """Named after the stage's inputs, files by their content, so that other inputs never find it."""
    digest = hashlib.sha256()
    for item in inputs:
        digest.update(item.read_bytes() if isinstance(item, Path) and item.is_file() else repr(item).encode())
    return work / f"{digest.hexdigest()[:12]}-{name}"
