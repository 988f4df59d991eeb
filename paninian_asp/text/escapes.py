"""Characters that a file spells otherwise than as themselves: the entities of HTML and the escapes of JSON."""

import html
import json
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple


class Escapes(NamedTuple):
    pattern: re.Pattern[str]
    read: Callable[[str], str]
    write: Callable[[str], str]

    def pieces(self, spelt: str, offset: int = 0) -> Iterator[tuple[str, int]]:
        """What a text stands for, with the offset of each escape and of each stretch between them."""
        for at, piece in enumerate(self.pattern.split(spelt)):
            if piece:
                yield self.read(piece) if at % 2 else piece, offset
            offset += len(piece)


ENTITIES = Escapes(
    re.compile(r"(&(?:#[0-9]{1,32}|#[xX][0-9a-fA-F]{1,32}|[A-Za-z][A-Za-z0-9]{1,31});?)"),
    html.unescape,
    lambda text: text.encode("ascii", "xmlcharrefreplace").decode(),
)
JSON_ESCAPES = Escapes(
    re.compile(r'(\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}|\\u[0-9a-fA-F]{4}|\\["\\/bfnrt])'),
    lambda escape: json.loads(f'"{escape}"'),
    lambda text: json.dumps(text)[1:-1],
)
DOUBLED_QUOTES = Escapes(re.compile('("")'), lambda _: '"', lambda text: text.replace('"', '""'))
