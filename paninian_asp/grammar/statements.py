"""What each statement of a .lex file adds to a grammar."""

from collections.abc import Callable
from pathlib import Path
from typing import Protocol, TypeVar

from ..errors import Place
from .model import (
    ANY,
    NECESSITIES,
    NONE,
    Category,
    Cell,
    Change,
    ChartRow,
    Declared,
    Entry,
    Example,
    Features,
    Frame,
    Grammar,
    GroupRule,
    Kind,
    Paradigm,
    Preference,
    Row,
    SharingRule,
    Transformation,
)
from .patterns import slot_sequences, tam_pattern
from .source import Line, Options, alternatives, choice, number, unescape

PREFERENCES = ("animacy", "desirable", "agreement", "side", "order", "distance", "rare-row", "induced-row", "textbook", "guess", "gap")
SOFT_RULES = ("clause_boundary", "lone_coordinator", "unlike_conjuncts")
_SIDES = ("left", "right", "any")
_FEATURES = "suffix= gender= number= person= case="
_ENTRY = f"{_FEATURES} type= marks= frame= after= cost="
_ROW = "type= known side= fixed direction= when= as= rare cost= role= if= count="
_WITH_ROWS = set("labels types paradigm words forms abbreviations foreign group frame common".split())
_WITH_ROWS |= {"transform", "sense", "lakshan", "example"}

Reader = Callable[[Grammar, Line], None]
READERS: dict[str, Reader] = {}


class _Placed(Protocol):
    @property
    def place(self) -> Place: ...


_Thing = TypeVar("_Thing", bound=_Placed)


def read_statement(grammar: Grammar, line: Line) -> None:
    keyword = line.tokens[0]
    if keyword not in READERS:
        raise line.error(f"unknown statement `{keyword}` (a row of the statement above must be indented)")
    if line.rows and keyword not in _WITH_ROWS:
        raise line.rows[0].error(f"`{keyword}` takes no indented rows")
    READERS[keyword](grammar, line)


def _reader(read: Reader) -> Reader:
    READERS[read.__name__[1:]] = read
    return read


def _define(table: dict[str, _Thing], name: str, thing: _Thing, line: Line) -> None:
    """A grammar may redefine what it inherits, but not what it has defined itself."""
    if name in table and Path(table[name].place.file).parent == Path(line.place.file).parent:
        raise line.error(f"`{name}` is defined twice; the first is at {table[name].place}", "duplicate")
    table[name] = thing


@_reader
def _script(grammar: Grammar, line: Line) -> None:
    grammar.script = choice(line, "script", line.read("script NAME")[0][1], ("devanagari", "latin", "verbatim"))


@_reader
def _markers(grammar: Grammar, line: Line) -> None:
    grammar.markers_before = choice(line, "side", line.read("markers SIDE")[0][1], ("before", "after")) == "before"


@_reader
def _merge(grammar: Grammar, line: Line) -> None:
    grammar.merges_frames = bool(choice(line, "merge", line.read("merge frames")[0][1], ("frames",)))


@_reader
def _model(grammar: Grammar, line: Line) -> None:
    grammar.model = Path(line.place.file).parent / unescape(line.read("model FILE")[0][1])
    if not grammar.model.is_file():
        raise line.error(f"the model {grammar.model} does not exist")


@_reader
def _category(grammar: Grammar, line: Line) -> None:
    (_, name, extent), options = line.read("category NAME open|closed", "tags= upos= inner= marker auxiliary")
    category = Category(
        unescape(name),
        choice(line, "extent", extent, ("open", "closed")) == "open",
        "marker" in options,
        "auxiliary" in options,
        options.many("tags"),
        options.many("upos") or ("X",),
        options.text("inner", "mod"),
        line.place,
    )
    _define(grammar.categories, category.name, category, line)


@_reader
def _kind(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("kind NAME", "name= chunks= heads= finite free verbal lexical joins=")
    kind = Kind(
        unescape(name),
        options.text("name", name).replace("_", " "),
        options.many("chunks"),
        options.many("heads"),
        "finite" in options,
        "free" in options,
        "verbal" in options,
        "lexical" in options,
        options.text("joins"),
        line.place,
    )
    _define(grammar.kinds, kind.name, kind, line)


def _declare_rows(table: dict[str, Declared], line: Line) -> None:
    line.read(line.tokens[0])
    for row in line.rows:
        _define(table, unescape(row.tokens[0]), Declared(tuple(row.tokens[1:]), row.place), row)


@_reader
def _labels(grammar: Grammar, line: Line) -> None:
    _declare_rows(grammar.labels, line)


@_reader
def _types(grammar: Grammar, line: Line) -> None:
    _declare_rows(grammar.types, line)


def _features(options: Options) -> Features:
    many = options.many
    return Features(options.text("suffix"), many("gender"), many("number"), many("person"), many("case"))


@_reader
def _paradigm(grammar: Grammar, line: Line) -> None:
    (_, name, listed), options = line.read(
        "paradigm NAME CATEGORIES", "ends= strip= gender= extends= named guess guess="
    )
    cells = []
    for row in line.rows:
        (ending,), features = row.read("ENDING", _FEATURES)
        cells.append(Cell(options.text("strip"), "" if ending == NONE else unescape(ending), _features(features)))
    if parent := options.text("extends"):
        if parent not in grammar.paradigms:
            raise line.error(f"undefined paradigm `{parent}`; define it above this one", "undefined")
        replaced = {cell.features.suffix for cell in cells}
        cells = [cell for cell in grammar.paradigms[parent].cells if cell.features.suffix not in replaced] + cells
    categories = alternatives(listed)
    guesses = (options.many("guess") or categories) if "guess" in options else ()
    ends, gender = options.many("ends"), options.many("gender")
    paradigm = Paradigm(name, categories, ends, gender, "named" in options, guesses, parent, tuple(cells), line.place)
    _define(grammar.paradigms, name, paradigm, line)


def _entry(category: str, options: Options, place: Place) -> Entry:
    many = options.many
    return Entry(
        options.text("lemma"),
        unescape(category),
        _features(options),
        place,
        paradigm=options.text("paradigm"),
        types=many("type"),
        marks=many("marks"),
        frames=many("frame"),
        after=many("after"),
        cost=options.number("cost"),
    )


@_reader
def _words(grammar: Grammar, line: Line) -> None:
    (_, category), options = line.read("words CATEGORY", f"paradigm= {_ENTRY}")
    model = _entry(category, options, line.place)
    for row in line.rows:
        for lemma in row.tokens:
            if "=" in lemma:
                raise row.error(f"`{lemma}`: options belong on the `words` line, and its rows list lemmas")
            grammar.entries.append(model._replace(lemma=unescape(lemma), place=row.place))


@_reader
def _forms(grammar: Grammar, line: Line) -> None:
    (_, category), options = line.read("forms CATEGORY", f"lemma= {_ENTRY}")
    model = _entry(category, options, line.place)
    allowed = f"lemma= count= {_FEATURES}"
    for row in line.rows:
        (form,), own = row.read("FORM", allowed)
        form = unescape(form)
        features = _features(own).over(model.features) if own.values.keys() - {"lemma", "count"} else model.features
        lemma = own.text("lemma") or model.lemma or form
        grammar.entries.append(Entry(lemma, model.category, features, row.place, form, *model[5:-1], own.number("count")))


@_reader
def _alias(grammar: Grammar, line: Line) -> None:
    for spelling in _listed(line, "alias MORPHEME SPELLING...", 2)[1:]:
        grammar.aliases[grammar.key(spelling)] = grammar.key(line.tokens[1])


def _listed(line: Line, usage: str, least: int = 1) -> list[str]:
    if len(line.tokens) <= least:
        raise line.error(f"expected `{usage}`")
    return [unescape(token) for token in line.tokens[1:]]


@_reader
def _shape(grammar: Grammar, line: Line) -> None:
    (_, shape, category), _ = line.read("shape SHAPE CATEGORIES", "count=")
    choice(line, "shape", shape, ("number", "punctuation", "foreign"))
    _define(grammar.shapes, shape, Declared(alternatives(category), line.place), line)


@_reader
def _clitics(grammar: Grammar, line: Line) -> None:
    grammar.clitics += _listed(line, "clitics WORD...")


@_reader
def _negation(grammar: Grammar, line: Line) -> None:
    grammar.negation = unescape(line.read("negation WORD")[0][1])


@_reader
def _reserve(grammar: Grammar, line: Line) -> None:
    grammar.reserved.update(map(grammar.key, _listed(line, "reserve MORPHEME...")))


@_reader
def _bound(grammar: Grammar, line: Line) -> None:
    grammar.bound.update(_listed(line, "bound LABEL..."))


@_reader
def _abbreviations(grammar: Grammar, line: Line) -> None:
    line.read("abbreviations")
    grammar.abbreviations.update(grammar.key(unescape(word)) for row in line.rows for word in row.tokens)


@_reader
def _foreign(grammar: Grammar, line: Line) -> None:
    name = line.read("foreign NAME")[0][1].replace("_", " ")
    grammar.foreign.setdefault(name, set()).update(word for row in line.rows for word in row.tokens)


@_reader
def _group(grammar: Grammar, line: Line) -> None:
    (_, name, kind), options = line.read("group NAME KIND", "ends= follows= precedes= final longest cost= count=")
    sequences = tuple(sequence for row in line.rows for sequence in slot_sequences(row))
    if not sequences:
        raise line.error("a group rule needs an indented row of slots")
    ends, follows, precedes = map(options.many, ("ends", "follows", "precedes"))
    rule = GroupRule(name, unescape(kind), sequences, ends, follows, precedes, "final" in options, "longest" in options, options.number("cost"), line.place, options.number("count"))
    _define(grammar.group_rules, name, rule, line)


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
        rare="rare" in options,
        cost=options.number("cost"),
        role=options.text("role"),
        needs=options.many("if"),
        seen=options.number("count"),
    )


def _read_frame(name: str, line: Line, options: Options) -> Frame:
    marks = tuple(mark for mark in options.many("marks") if mark != NONE) if "marks" in options else None
    return Frame(name, tuple(_row(row, name) for row in line.rows), options.text("extends"), marks, line.place)


@_reader
def _frame(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("frame NAME", "extends= marks= kinds= word= class=")
    frame = _read_frame(unescape(name), line, options)
    if "word" not in options and "class" not in options:
        _define(grammar.frames, frame.name, frame, line)
        return
    if "kinds" not in options:
        raise line.error("a frame that adds rows to a word or a class needs `kinds=`")
    scope, owner = ("word", grammar.key(options.text("word"))) if "word" in options else ("class", options.text("class"))
    for kind in options.many("kinds"):
        grammar.further_rows.setdefault((scope, kind, owner), []).extend(frame.rows)


@_reader
def _common(grammar: Grammar, line: Line) -> None:
    rows = [_row(row, "common") for row in line.rows]
    for kind in alternatives(line.read("common KINDS")[0][1]):
        grammar.further_rows.setdefault(("common", kind, ""), []).extend(rows)


@_reader
def _fallback(grammar: Grammar, line: Line) -> None:
    (_, category, frame), _ = line.read("fallback CATEGORY FRAME")
    _define(grammar.fallbacks, category, Declared((frame,), line.place), line)


@_reader
def _necessity(grammar: Grammar, line: Line) -> None:
    (_, label, necessity), _ = line.read("necessity LABEL NECESSITY", "count=")
    weakest = Declared((choice(line, "necessity", necessity, NECESSITIES),), line.place)
    _define(grammar.necessities, unescape(label), weakest, line)


def _change(line: Line, name: str) -> Change:
    (listed,), options = line.read("LABELS", "deleted vibhakti= necessity= side= add= kinds= direction=")
    labels, vibhaktis, side = alternatives(listed), options.many("vibhakti"), options.one_of("side", _SIDES)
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
        side=side or "left",
        direction=options.one_of("direction", ("child", "parent"), "child"),
        transformations=(name,),
    )
    return Change(labels, False, (), "", "", row, line.place)


@_reader
def _transform(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("transform NAME", "match= if= unless= offers= says= count=")
    if "match" not in options:
        raise line.error("a transformation needs `match=`")
    rule = Transformation(
        name,
        tuple(map(tam_pattern, options.values["match"].split())),
        options.many("if"),
        options.many("unless"),
        options.text("offers"),
        options.text("says").replace("_", " "),
        tuple(_change(row, name) for row in line.rows),
        line.place,
        options.number("count"),
    )
    _define(grammar.transformations, name, rule, line)


@_reader
def _share(grammar: Grammar, line: Line) -> None:
    (_, name, own, source), options = line.read("share NAME OWN_LABEL SOURCE_LABEL", "via= if= from= unless-head=")
    if "via" not in options:
        raise line.error("a sharing rule needs `via=`")
    donor = options.one_of("from", ("head", "conjunct"), "head")
    via, unless = options.text("via"), options.text("unless-head")
    _define(grammar.sharing, name, SharingRule(name, own, source, via, options.many("if"), donor, unless, line.place), line)


@_reader
def _sense(grammar: Grammar, line: Line) -> None:
    (_, category, lemma, name), options = line.read("sense CATEGORY LEMMA NAME", "extends= marks=")
    senses = grammar.senses.setdefault((category, grammar.key(lemma)), {})
    _define(senses, name, _read_frame(f"{lemma} ({name})", line, options), line)


@_reader
def _lakshan(grammar: Grammar, line: Line) -> None:
    (_, category, lemma), _ = line.read("lakshan CATEGORY LEMMA")
    if not line.rows:
        raise line.error("a lakshan chart needs an indented row for each sense")
    rows = []
    for row in line.rows:
        tests = [token.partition("=") for token in row.tokens[1:]]
        if "=" in row.tokens[0] or not all(name and values for name, _, values in tests):
            raise row.error("expected a sense, then tests such as k2=land")
        rows.append(ChartRow(row.tokens[0], tuple((name, alternatives(values)) for name, _, values in tests), row.place))
    earlier = grammar.charts.get((category, grammar.key(lemma)))
    if earlier and Path(earlier[0].place.file).parent == Path(line.place.file).parent:
        raise line.error(f"the chart of {lemma} is defined twice; the first is at {earlier[0].place}", "duplicate")
    grammar.charts[category, grammar.key(lemma)] = rows


@_reader
def _prefer(grammar: Grammar, line: Line) -> None:
    (_, name, cost), options = line.read("prefer NAME COST", "label= order=")
    choice(line, "preference", name, PREFERENCES)
    preference = Preference(name, number(line, cost), options.text("label"), options.many("order"), line.place)
    _define(grammar.preferences, name, preference, line)


@_reader
def _soften(grammar: Grammar, line: Line) -> None:
    (_, rule, cost), _ = line.read("soften RULE COST")
    grammar.softened[choice(line, "rule", rule, SOFT_RULES)] = number(line, cost)


@_reader
def _guard(grammar: Grammar, line: Line) -> None:
    kind, *conditions = _listed(line, "guard KIND CONDITION...", 2)
    _define(grammar.guards, kind, Declared(tuple(conditions), line.place), line)


@_reader
def _gapping(grammar: Grammar, line: Line) -> None:
    _define(grammar.gapping, line.read("gapping KIND")[0][1], Declared((), line.place), line)


@_reader
def _example(grammar: Grammar, line: Line) -> None:
    text = " ".join(_listed(line, "example SENTENCE"))
    arcs, readings = [], None
    for row in line.rows:
        if row.tokens[0] == "readings":
            readings = number(row, row.read("readings NUMBER")[0][1])
            continue
        for token in row.tokens:
            if token.count(":") != 2:
                raise row.error(f"`{token}` is not an arc such as 1:k1:4")
            dependent, label, head = token.split(":")
            arcs.append((number(row, dependent), label, number(row, head)))
    starred = text.startswith("*")
    grammar.examples.append(Example(text.lstrip("* "), starred, tuple(arcs), readings, line.place))
