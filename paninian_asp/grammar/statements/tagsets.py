"""The statements about other projects' tags and relations."""

from ..model import Grammar
from ..source import Line, alternatives
from ..tagsets import CHUNKS, FEATURE_NAMES, WORDS
from .registry import table_reader


@table_reader
def _tagset(grammar: Grammar, line: Line) -> None:
    of = line.read("tagset NAME", "of=")[1].one_of("of", (WORDS, CHUNKS, *FEATURE_NAMES), WORDS)
    own = {tag for category in grammar.categories.values() for tag in category.tags}
    if of == CHUNKS:
        own = {tag for kind in grammar.kinds.values() for tag in kind.chunks}
    for row in line.rows:
        foreign, read_as = map(alternatives, row.read("TAGS READ_AS")[0])
        if of in (WORDS, CHUNKS) and (unknown := set(read_as) - own):
            owner = "category has the tag" if of == WORDS else "kind has the chunk tag"
            raise row.error(f"no {owner} `{min(unknown)}`; define it before this tagset is read", "undefined")
        grammar.tagsets.readings |= {(of, tag): read_as for tag in foreign}
