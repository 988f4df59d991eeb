"""Endings that go on with further endings, as in a language that stacks its suffixes, and the sandhi between them."""

from paninian_asp.grammar.model import NONE, Cell, Endings, Features, Grammar
from paninian_asp.grammar.source import Line, Options, alternatives, unescape

from .registry import define, table_reader


def feature_options(grammar: Grammar) -> str:
    return " ".join(f"{name}=" for name in grammar.agreement.feature_names)


def features_of(grammar: Grammar, options: Options) -> Features:
    return Features.of(options.text("suffix"), {name: options.many(name) for name in grammar.agreement.feature_names})


def cells_of(grammar: Grammar, row: Line, strip: str = "", on_stem: bool = True) -> list[Cell]:
    """One for each of the row's endings or, with `then=`, for each way in which it goes on.

    In a table of endings, the sandhi of an empty one waits for what the table is joined to.
    """
    (endings,), options = row.read("ENDING", f"suffix= {feature_options(grammar)} strip= then=")
    strip, features = _letters(options.text("strip", strip)), features_of(grammar, options)
    further: list[Cell] = []
    for name in options.many("then"):
        if name != NONE and name not in grammar.endings:
            raise row.error(f"undefined endings `{name}`; define them above, with `endings {name}`", "undefined")
        further += [Cell("", "", Features())] if name == NONE else grammar.endings[name].cells
    if not further:
        return [Cell(strip, _letters(ending), features, (row.place,)) for ending in alternatives(endings)]
    return [
        Cell(
            strip,
            _joined(grammar, ending, cell.ending) if ending or on_stem else cell.ending,
            cell.features.over(features),
            (row.place, *cell.lines),
        )
        for ending in map(_letters, alternatives(endings))
        for cell in further
    ]


def _letters(text: str) -> str:
    return "" if text == NONE else text


def _joined(grammar: Grammar, first: str, second: str) -> str:
    for left, right, both in grammar.sandhi:
        if second.startswith(right) and first.endswith(left):
            return first.removesuffix(left) + both + second.removeprefix(right)
    return first + second


@table_reader
def _endings(grammar: Grammar, line: Line) -> None:
    name = line.read("endings NAME")[0][1]
    if not line.rows:
        raise line.error("`endings` needs an indented row for each ending")
    cells: list[Cell] = []
    for row in line.rows:
        cells += cells_of(grammar, row, on_stem=False)
        if cells[-1].strip:
            raise row.error("`strip=` takes letters off a lemma, so it belongs in a paradigm; use `sandhi` here")
    define(grammar.endings, name, Endings(tuple(cells), line.place), line)


@table_reader
def _sandhi(grammar: Grammar, line: Line) -> None:
    line.read("sandhi")
    for row in line.rows:
        (lefts, right, both), _ = row.read("ENDS BEGINNING BOTH")
        grammar.sandhi += [(_letters(left), unescape(right), _letters(unescape(both))) for left in alternatives(lefts)]
