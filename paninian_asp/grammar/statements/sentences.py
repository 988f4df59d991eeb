"""The other statements: groups, labels, types, preferences and limits on learning."""

import re
from pathlib import Path

from paninian_asp.grammar.model import Declared, Grammar, GroupRule, Kind, Preference, Price
from paninian_asp.grammar.patterns import slot_sequences
from paninian_asp.grammar.source import Line, choice, number, unescape

from .registry import define, listed, reader, table_reader

PREFERENCES = (
    "animacy",
    "desirable",
    "agreement",
    "side",
    "order",
    "distance",
    "split",
    "rare-row",
    "induced-row",
    "written",
    "guess",
    "gap",
)
_EARLIER_NAMES = {"textbook": "written"}
SOFT_RULES = ("clause_boundary", "lone_coordinator", "unlike_conjuncts")


@reader
def _markers(grammar: Grammar, line: Line) -> None:
    grammar.markers_before = choice(line, "side", line.read("markers SIDE")[0][1], ("before", "after")) == "before"


@reader
def _model(grammar: Grammar, line: Line) -> None:
    grammar.model = Path(line.place.file).parent / unescape(line.read("model FILE")[0][1])
    if not grammar.model.is_file():
        raise line.error(f"the model {grammar.model} does not exist")
    grammar.plausibility.calibrations.clear()  # those of an inherited model


@reader
def _kind(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("kind NAME", "name= chunks= heads= finite free verbal lexical joins= postposed")
    if "postposed" in options and "joins" not in options:
        raise line.error("only a coordinator is `postposed`, so the kind needs `joins=LABEL`")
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
        "postposed" in options,
    )
    define(grammar.kinds, kind.name, kind, line)


def _declare_rows(table: dict[str, Declared], line: Line) -> None:
    line.read(line.tokens[0])
    for row in line.rows:
        define(table, unescape(row.tokens[0]), Declared(tuple(row.tokens[1:]), row.place), row)


@table_reader
def _labels(grammar: Grammar, line: Line) -> None:
    _declare_rows(grammar.labels, line)


@table_reader
def _types(grammar: Grammar, line: Line) -> None:
    _declare_rows(grammar.types, line)


@reader
def _reserve(grammar: Grammar, line: Line) -> None:
    grammar.reserved.update(map(grammar.key, listed(line, "reserve MORPHEME...")))


@reader
def _bound(grammar: Grammar, line: Line) -> None:
    grammar.bound.update(listed(line, "bound LABEL..."))


@table_reader
def _group(grammar: Grammar, line: Line) -> None:
    (_, name, kind), options = line.read("group NAME KIND", "ends= follows= precedes= final longest cost= count=")
    sequences = tuple(sequence for row in line.rows for sequence in slot_sequences(row))
    if not sequences:
        raise line.error("a group rule needs an indented row of slots")
    ends, follows, precedes = map(options.many, ("ends", "follows", "precedes"))
    rule = GroupRule(
        name,
        unescape(kind),
        sequences,
        ends,
        follows,
        precedes,
        "final" in options,
        "longest" in options,
        options.number("cost"),
        line.place,
        options.number("count"),
    )
    define(grammar.group_rules, name, rule, line)


@reader
def _prefer(grammar: Grammar, line: Line) -> None:
    (_, name, cost), options = line.read("prefer NAME COST", "label= order= words= unless=")
    name = choice(line, "preference", _EARLIER_NAMES.get(name, name), PREFERENCES)
    if "words" in options and name != "written":
        raise line.error("only `prefer written` takes `words=`")
    if "unless" in options and name != "animacy":
        raise line.error("only `prefer animacy` takes `unless=`")
    label, order, unless = options.text("label"), options.many("order"), options.many("unless")
    preference = Preference(name, number(line, cost), label, order, line.place, options.number("words"), unless)
    define(grammar.preferences, name, preference, line)


@reader
def _soften(grammar: Grammar, line: Line) -> None:
    (_, rule, cost), _ = line.read("soften RULE COST")
    grammar.softened[choice(line, "rule", rule, SOFT_RULES)] = number(line, cost)


@reader
def _price(grammar: Grammar, line: Line) -> None:
    (_, rule, cost), _ = line.read("price RULE COST")
    if not re.fullmatch(r"\*|(?!not$)[a-z]\w*", rule, re.ASCII):
        raise line.error(f"`{rule}` is neither the name of a rule nor *")
    if not number(line, cost):
        raise line.error("a fault must cost more than 0")
    define(grammar.prices, rule, Price(int(cost), line.place), line)


@reader
def _guard(grammar: Grammar, line: Line) -> None:
    kind, *conditions = listed(line, "guard KIND CONDITION...", 2)
    define(grammar.guards, kind, Declared(tuple(conditions), line.place), line)


@reader
def _gapping(grammar: Grammar, line: Line) -> None:
    define(grammar.gapping, line.read("gapping KIND")[0][1], Declared((), line.place), line)
