"""Where the logic program and the bundled grammars are: inside a wheel, or beside a checkout's package."""

from pathlib import Path

_PACKAGE = Path(__file__).parent.parent
_HOME = _PACKAGE if (_PACKAGE / "asp").is_dir() else _PACKAGE.parent

ASP = _HOME / "asp"
LEXICON = _HOME / "lexicon"
