"""The statements about how a grammar's words are typed."""

from paninian_asp.core.resources import LEXICON
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.source import SUFFIX, Line, choice, number, statements, unescape
from paninian_asp.grammar.spellings import ASIDE_PLACES, AsideUse
from paninian_asp.text.scripts import LATIN, SCRIPTS, VERBATIM

from .registry import READERS, listed, reader, table_reader


@reader
def _script(grammar: Grammar, line: Line) -> None:
    grammar.script = choice(line, "script", line.read("script NAME")[0][1], (*SCRIPTS, LATIN, VERBATIM))
    for name in ("english", grammar.script) if grammar.script in SCRIPTS else ():
        habits = LEXICON / "scripts" / f"{name}{SUFFIX}"
        for statement in statements(habits) if habits.is_file() else ():
            READERS[statement.tokens[0]](grammar, statement)


@reader
def _aside(grammar: Grammar, line: Line) -> None:
    (_, place, category), options = line.read("aside PLACE CATEGORY", "marks= like=")
    if category not in grammar.categories:
        raise line.error(f"undefined category `{category}`; define it above this line", "undefined")
    use = AsideUse(category, options.many("marks"), grammar.key(options.text("like")))
    grammar.spellings.asides[choice(line, "place", place, ASIDE_PLACES)] = use


@reader
def _titles(grammar: Grammar, line: Line) -> None:
    grammar.spellings.titles.update(listed(line, "titles MARK_OR_TYPE..."))


@table_reader
def _reporting(grammar: Grammar, line: Line) -> None:
    line.read("reporting")
    grammar.spellings.reporting.update(grammar.key(unescape(word)) for row in line.rows for word in row.tokens)


@reader
def _visarga(grammar: Grammar, line: Line) -> None:
    grammar.spellings.visarga.update(grammar.keys(listed(line, "visarga PART...")))


@table_reader
def _glides(grammar: Grammar, line: Line) -> None:
    line.read("glides")
    for row in line.rows:
        (typed, vowel), _ = row.read("TYPED VOWEL")
        grammar.spellings.glides[typed] = vowel


@table_reader
def _joined(grammar: Grammar, line: Line) -> None:
    line.read("joined")
    grammar.spellings.joined.update(grammar.key(unescape(word)) for row in line.rows for word in row.tokens)


@reader
def _date(grammar: Grammar, line: Line) -> None:
    grammar.spellings.date = grammar.key(line.read("date WORD")[0][1])


def priced(row: Line, usage: str) -> dict[str, int]:
    """What follows a row's first word, each with a cost after a colon if it has one."""
    parts = (item.partition(":") for item in listed(row, usage))
    return {name: number(row, cost) if colon else 0 for name, colon, cost in parts}


@table_reader
def _roman(grammar: Grammar, line: Line) -> None:
    line.read("roman")
    for row in line.rows:
        for typed in row.tokens[0].lower().split("|"):
            grammar.spellings.roman[typed] = priced(row, "SPELLING WORD[:COST]...")


@table_reader
def _english(grammar: Grammar, line: Line) -> None:
    line.read("english")
    entries = (item.partition(":") for row in line.rows for item in row.tokens)
    grammar.spellings.english |= {word.lower(): borrowed for word, _, borrowed in entries}


@table_reader
def _letters(grammar: Grammar, line: Line) -> None:
    line.read("letters")
    for row in line.rows:
        spellings = {
            "" if name == "0" else name: cost for name, cost in priced(row, "LETTER SPELLING[:COST]...").items()
        }
        grammar.spellings.letters |= dict.fromkeys(row.tokens[0].split("|"), spellings)


@table_reader
def _font(grammar: Grammar, line: Line) -> None:
    glyphs = grammar.spellings.fonts.setdefault(line.read("font NAME")[0][1].replace("_", " "), {})
    for row in line.rows:
        if len(row.tokens) % 2:
            raise row.error("expected pairs of `KEYS LETTERS`")
        glyphs.update(zip(map(unescape, row.tokens[::2]), map(unescape, row.tokens[1::2]), strict=True))
