"""The statements about slips, which `proofread` seeks and `learn` plants."""

from pathlib import Path

from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.source import Line, number, unescape
from paninian_asp.text.respelling import SYLLABLE, Respelling

from .registry import listed, reader, table_reader
from .spellings import priced


@table_reader
def _homophones(grammar: Grammar, line: Line) -> None:
    line.read("homophones")
    for row in line.rows:
        for item in row.tokens:
            parts = [part.partition(":") for part in item.split("|")]
            words = {unescape(word): gloss.replace("_", " ") for word, _, gloss in parts}
            if len(set(grammar.keys(list(words)))) < max(2, len(parts)) or "" in words:
                raise row.error(f"expected different words joined by `|`, not `{item}`")
            for word, gloss in words.items():
                others = grammar.slips.homophones.setdefault(grammar.key(word), [])
                others += [other for other in words if other != word and other not in others]
                grammar.slips.glosses |= {grammar.key(word): gloss} if gloss else {}


@table_reader
def _misspellings(grammar: Grammar, line: Line) -> None:
    line.read("misspellings")
    for row in line.rows:
        for meant in row.tokens[0].split("|"):
            for written, cost in priced(row, "LETTERS WRITTEN[:COST]...").items():
                if meant == written or {meant.count(SYLLABLE), written.count(SYLLABLE)} not in ({0}, {1}):
                    raise row.error(f"`{meant}` and `{written}` must differ, and have one `{SYLLABLE}` each or none")
                old, new = ("" if letters == "0" else letters for letters in (meant, written))
                grammar.slips.misspellings.append(Respelling(old, new, cost))


@table_reader
def _misspelt(grammar: Grammar, line: Line) -> None:
    line.read("misspelt")
    for row in line.rows:
        for item in row.tokens:
            written, _, meant = item.partition(":")
            keys = grammar.keys(list(map(unescape, written.split("|"))))
            if not meant or not all(keys) or grammar.key(meant) in keys:
                raise row.error(f"expected `WRITTEN:MEANT`, two words that the grammar tells apart, not `{item}`")
            grammar.slips.misspelt |= dict.fromkeys(keys, unescape(meant))


@reader
def _unrepeated(grammar: Grammar, line: Line) -> None:
    for category in listed(line, "unrepeated CATEGORY..."):
        if category not in grammar.categories:
            raise line.error(f"undefined category `{category}`; define it above this line", "undefined")
        grammar.slips.unrepeated.add(category)


@table_reader
def _usage(grammar: Grammar, line: Line) -> None:
    count = number(line, line.read("usage COUNT")[0][1])
    grammar.slips.usage.append((count, [word for row in line.rows for word in row.tokens]))


@reader
def _proofreader(grammar: Grammar, line: Line) -> None:
    grammar.slips.model = Path(line.place.file).parent / unescape(line.read("proofreader FILE")[0][1])
    if not grammar.slips.model.is_file():
        raise line.error(f"the model {grammar.slips.model} does not exist")
