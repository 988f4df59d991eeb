"""The statements about demands: frames, transformations and senses."""

from pathlib import Path

from paninian_asp.grammar.model import (
    ANY,
    NECESSITIES,
    NONE,
    Change,
    ChartRow,
    Declared,
    Frame,
    Grammar,
    Row,
    Transformation,
)
from paninian_asp.grammar.patterns import tam_pattern
from paninian_asp.grammar.source import Line, Options, alternatives, choice, unescape

from .registry import define, reader, table_reader

_SIDES = ("left", "right", "any")
_ROW = "type= known side= fixed direction= when= as= over= rare cost= role= if= count="


def _row(line: Line, frame: str) -> Row:
    (label, necessity, vibhaktis, kinds), options = line.read("LABEL NECESSITY VIBHAKTIS KINDS", _ROW)
    return Row(
        unescape(label),
        choice(line, "necessity", necessity, NECESSITIES),
        alternatives(vibhaktis),
        alternatives(kinds),
        frame,
        line.place,
        types=options.many("type"),
        known="known" in options,
        side=options.one_of("side", _SIDES, "left"),
        fixed="fixed" in options,
        direction=options.one_of("direction", ("child", "parent"), "child"),
        when=options.text("when"),
        head_label=options.text("as"),
        over=options.text("over"),
        rare="rare" in options,
        cost=options.number("cost"),
        role=options.text("role"),
        needs=options.many("if"),
        seen=options.number("count"),
    )


def _read_frame(name: str, line: Line, options: Options) -> Frame:
    marks = tuple(mark for mark in options.many("marks") if mark != NONE) if "marks" in options else None
    return Frame(name, tuple(_row(row, name) for row in line.rows), options.text("extends"), marks, line.place)


@table_reader
def _frame(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("frame NAME", "extends= marks= kinds= word= class=")
    frame = _read_frame(unescape(name), line, options)
    if "word" not in options and "class" not in options:
        define(grammar.frames, frame.name, frame, line)
        return
    if "kinds" not in options:
        raise line.error("a frame that adds rows to a word or a class needs `kinds=`")
    scope, owner = (
        ("word", grammar.key(options.text("word"))) if "word" in options else ("class", options.text("class"))
    )
    for kind in options.many("kinds"):
        grammar.further_rows.setdefault((scope, kind, owner), []).extend(frame.rows)


@table_reader
def _common(grammar: Grammar, line: Line) -> None:
    rows = [_row(row, "common") for row in line.rows]
    for kind in alternatives(line.read("common KINDS")[0][1]):
        grammar.further_rows.setdefault(("common", kind, ""), []).extend(rows)


@reader
def _fallback(grammar: Grammar, line: Line) -> None:
    (_, category, frames), _ = line.read("fallback CATEGORY FRAME")
    define(grammar.fallbacks, category, Declared(alternatives(frames), line.place), line)


@reader
def _necessity(grammar: Grammar, line: Line) -> None:
    (_, label, necessity), _ = line.read("necessity LABEL NECESSITY", "count=")
    weakest = Declared((choice(line, "necessity", necessity, NECESSITIES),), line.place)
    define(grammar.necessities, unescape(label), weakest, line)


@reader
def _merge(grammar: Grammar, line: Line) -> None:
    grammar.merges_frames = bool(choice(line, "merge", line.read("merge frames")[0][1], ("frames",)))


def _change(line: Line, name: str) -> Change:
    (names,), options = line.read("LABELS", "deleted vibhakti= necessity= side= add= kinds= type= direction=")
    labels, vibhaktis, side = alternatives(names), options.many("vibhakti"), options.one_of("side", _SIDES)
    if not options.values:
        raise line.error("a change needs one of: deleted, vibhakti=, necessity=, side=, add=")
    if "add" not in options:
        necessity = options.one_of("necessity", NECESSITIES)
        return Change(labels, "deleted" in options, vibhaktis, necessity, side, None, line.place)
    row = Row(
        labels[0],
        options.one_of("add", NECESSITIES),
        vibhaktis or (ANY,),
        options.many("kinds") or (ANY,),
        name,
        line.place,
        types=options.many("type"),
        side=side or "left",
        direction=options.one_of("direction", ("child", "parent"), "child"),
        transformations=(name,),
    )
    return Change(labels, False, (), "", "", row, line.place)


@table_reader
def _transform(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("transform NAME", "match= if= unless= as= offers= says= count=")
    if "match" not in options:
        raise line.error("a transformation needs `match=`")
    _define_transformation(grammar, name, options, line)


@reader
def _class(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("class NAME", "match= if= unless= count=")
    _define_transformation(grammar, name, options, line)


def _define_transformation(grammar: Grammar, name: str, options: Options, line: Line) -> None:
    rule = Transformation(
        name,
        tuple(map(tam_pattern, options.values.get("match", "").split())),
        options.many("if"),
        options.many("unless"),
        options.text("as") or options.text("offers"),
        options.text("says").replace("_", " "),
        tuple(_change(row, name) for row in line.rows),
        line.place,
        options.number("count"),
    )
    define(grammar.transformations, name, rule, line)


@table_reader
def _sense(grammar: Grammar, line: Line) -> None:
    (_, category, lemma, name), options = line.read("sense CATEGORY LEMMA NAME", "extends= marks=")
    senses = grammar.senses.setdefault((category, grammar.key(lemma)), {})
    define(senses, name, _read_frame(f"{lemma} ({name})", line, options), line)


@table_reader
def _lakshan(grammar: Grammar, line: Line) -> None:
    (_, category, lemma), _ = line.read("lakshan CATEGORY LEMMA")
    if not line.rows:
        raise line.error("a lakshan chart needs an indented row for each sense")
    rows = []
    for row in line.rows:
        tests = [token.partition("=") for token in row.tokens[1:]]
        if "=" in row.tokens[0] or not all(name and values for name, _, values in tests):
            raise row.error("expected a sense, then tests such as k2=land")
        rows.append(
            ChartRow(row.tokens[0], tuple((name, alternatives(values)) for name, _, values in tests), row.place)
        )
    earlier = grammar.charts.get((category, grammar.key(lemma)))
    if earlier and Path(earlier[0].place.file).parent == Path(line.place.file).parent:
        raise line.error(f"the chart of {lemma} is defined twice; the first is at {earlier[0].place}", "duplicate")
    grammar.charts[category, grammar.key(lemma)] = rows
