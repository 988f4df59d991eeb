"""The cells of paradigms: stems, endings that go on with further endings, and the sandhi between them."""

from paninian_asp.grammar.inflection import joined
from paninian_asp.grammar.model import NONE, Cell, Endings, Features, Grammar, Stem
from paninian_asp.grammar.source import Line, Options, alternatives, unescape

from .inheritance import inherited
from .registry import define, reader, table_reader

_DROP = "drop"


def feature_options(grammar: Grammar) -> str:
    return " ".join(f"{name}=" for name in grammar.agreement.feature_names)


def features_of(grammar: Grammar, options: Options) -> Features:
    return Features.of(options.text("suffix"), {name: options.many(name) for name in grammar.agreement.feature_names})


def unless_feature(grammar: Grammar, options: Options, name: str) -> str:
    """An option whose name a grammar of an earlier release may have given to a feature."""
    return "" if name in grammar.agreement.features else options.text(name)


def table_of(grammar: Grammar, line: Line, parent: tuple[Cell, ...], strip: str | None = None) -> tuple[Cell, ...]:
    """The cells of a paradigm, which has a `strip`, or of a table of endings, with those that it inherits."""
    own: list[Cell] = []
    for row in line.rows:
        if _DROP in row.tokens[1:]:
            parent = _without(grammar, row, parent)
        else:
            own += _cells(grammar, row, strip)
    return (*inherited(parent, own), *own)


def _without(grammar: Grammar, row: Line, cells: tuple[Cell, ...]) -> tuple[Cell, ...]:
    """Less those that have one of the row's endings and suffixes, and no values but those that it lists."""
    (endings,), options = row.read("ENDING", f"suffix= {feature_options(grammar)} {_DROP}")
    letters, suffixes = set(map(_letters, alternatives(endings))), options.many("suffix")
    listed = {name: set(options.many(name)) for name in grammar.agreement.feature_names if name in options}

    def is_meant(cell: Cell) -> bool:
        stated = cell.features.stated
        return (
            (endings == "*" or (cell.after_stem if cell.stem else cell.ending) in letters)
            and (not suffixes or cell.features.suffix in suffixes)
            and all(name in stated and values.issuperset(stated[name]) for name, values in listed.items())
        )

    if not any(map(is_meant, cells)):
        raise row.error("no inherited cell has this ending and these features, so there is nothing to drop")
    return tuple(cell for cell in cells if not is_meant(cell))


def _cells(grammar: Grammar, row: Line, strip: str | None) -> list[Cell]:
    """One for each of the row's endings or, with `then=`, for each way in which it goes on."""
    allowed = f"suffix= {feature_options(grammar)} marks= prefix= stem= strip= then= {_DROP}"
    (endings,), options = row.read("ENDING", allowed)
    prefix, stem = (unless_feature(grammar, options, name) for name in ("prefix", "stem"))
    if strip is None and stem:
        raise row.error("`stem=` picks a stem of the word, so it belongs in the paradigm's row that has `then=`")
    if strip is None and _letters(options.text("strip")):
        raise row.error("`strip=` takes letters off a lemma, so it belongs in a paradigm; use `sandhi` here")
    features = features_of(grammar, options).with_marks(options.many("marks"))
    further: list[Cell] = []
    for name in options.many("then"):
        further += [Cell("", "", Features())] if name == NONE else _endings_named(grammar, row, name)
    # The sandhi of an empty ending waits for what it is joined to: a named stem, or the row that names this table.
    on_lemma = strip is not None and not stem
    cells = [
        Cell(
            _letters(options.text("strip", strip or "")),
            joined(grammar, ending, cell.ending) if further and (ending or on_lemma) else ending + cell.ending,
            cell.features.over(features),
            (row.place, *cell.lines),
            _letters(prefix) + cell.prefix,
        )
        for ending in map(_letters, alternatives(endings))
        for cell in further or [Cell("", "", Features())]
    ]
    if not stem:
        return cells
    add = stem_named(grammar, row, stem).add
    return [
        cell._replace(ending=joined(grammar, add, cell.ending), stem=stem, after_stem=cell.ending) for cell in cells
    ]


def _letters(text: str) -> str:
    return "" if text == NONE else text


def _endings_named(grammar: Grammar, line: Line, name: str) -> tuple[Cell, ...]:
    if name not in grammar.endings:
        raise line.error(f"undefined endings `{name}`; define them above, with `endings {name}`", "undefined")
    return grammar.endings[name].cells


def stem_named(grammar: Grammar, line: Line, name: str) -> Stem:
    if name not in grammar.stems:
        raise line.error(f"undefined stem `{name}`; declare it above, with `stem {name}`", "undefined")
    return grammar.stems[name]


@reader
def _stem(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("stem NAME", "add=")
    define(grammar.stems, unescape(name), Stem(_letters(options.text("add")), line.place), line)


@table_reader
def _endings(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("endings NAME", "extends=")
    parent = _endings_named(grammar, line, options.text("extends")) if "extends" in options else ()
    if not (cells := table_of(grammar, line, parent)):
        raise line.error("`endings` needs an indented row for each ending")
    define(grammar.endings, name, Endings(cells, line.place), line)


@table_reader
def _sandhi(grammar: Grammar, line: Line) -> None:
    line.read("sandhi")
    for row in line.rows:
        (lefts, right, both), _ = row.read("ENDS BEGINNING BOTH")
        grammar.sandhi += [(_letters(left), unescape(right), _letters(unescape(both))) for left in alternatives(lefts)]
