"""The statements that say which readings are plausible, and how sure the model is."""

import re

from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.plausibility import (
    CROSSING,
    NAMING_RESORTS,
    PLAIN_RESORTS,
    SHAPES,
    TRACKS,
    Ambiguity,
    Calibration,
    Curve,
    LastResort,
    Shape,
    Tail,
    UnlikelyArc,
)
from paninian_asp.grammar.source import Line, alternatives, choice, number, unescape

from .registry import define, listed, reader, table_reader

_UNLESS = "unless="
_DECIMAL = re.compile(r"-?[0-9]{1,2}(\.[0-9]+)?")


@table_reader
def _ambiguity(grammar: Grammar, line: Line) -> None:
    name = unescape(line.read("ambiguity NAME")[0][1]).replace("_", " ")
    shapes = tuple(shape for row in line.rows for shape in _shapes(row))
    define(grammar.plausibility.stated_ambiguities, name, Ambiguity(name, shapes, line.place), line)


def _shapes(row: Line) -> list[Shape]:
    name = choice(row, "the change", row.tokens[0], tuple(SHAPES))
    if name in ("conjoin", "control", "word"):
        row.read(name)
        return [Shape(name, ())]
    unless = [item for token in row.tokens if token.startswith(_UNLESS) for item in alternatives(token[len(_UNLESS) :])]
    sets = [token for token in row.tokens[1:] if not token.startswith(_UNLESS)]
    if not sets or any("=" in token for token in sets):
        raise row.error(f"expected `{name} LABELS... [unless=TYPES]`")
    shapes = [Shape(name, alternatives(token), tuple(unless)) for token in sets]
    for _, labels, _ in shapes if name in ("exchange", "relabel") else ():
        if len(labels) < 2 and labels != ("*",):
            raise row.error(f"`{name}` needs labels that replace each other, joined by |, and `{labels[0]}` is alone")
    return shapes


@table_reader
def _resorts(grammar: Grammar, line: Line) -> None:
    line.read("resorts")
    for row in line.rows:
        name = choice(row, "the last resort", row.tokens[0], (*PLAIN_RESORTS, *NAMING_RESORTS, CROSSING))
        usage = f"{name} NAMES" if name in NAMING_RESORTS else name
        (_, *names), options = row.read(
            usage, {"unsaid": "unless= beside=", CROSSING: "unless= displaced="}.get(name, "")
        )
        named = alternatives(names[0]) if names else options.many("displaced")
        resort = LastResort(name, named, options.many("unless"), row.place, options.many("beside"))
        for key in [f"{name} {label}" for label in named] if name == "unsaid" else [name]:
            define(grammar.plausibility.stated_resorts, key, resort, row)


@reader
def _unlikely(grammar: Grammar, line: Line) -> None:
    (_, name, labels), options = line.read(
        "unlikely NAME LABELS", "vibhakti= type= unless= group= form= under= not-under= as= before= over= side="
    )
    arc = UnlikelyArc(
        f"unlikely {name}",
        alternatives(labels),
        vibhaktis=options.many("vibhakti"),
        types=options.many("type"),
        unless=options.many("unless"),
        rules=options.many("group"),
        features=options.many("form"),
        under=options.many("under"),
        not_under=options.many("not-under"),
        head_labels=options.many("as"),
        before=options.many("before"),
        over=options.many("over"),
        side=options.one_of("side", ("left", "right")),
        place=line.place,
    )
    if wrong := next((text for text in arc.features if text.count(":") != 1), None):
        raise line.error(f"`{wrong}` is not a feature and its value, such as gender:f")
    define(grammar.plausibility.unlikely_arcs, arc.name, arc, line)


@reader
def _alike(grammar: Grammar, line: Line) -> None:
    for labels in map(alternatives, listed(line, "alike LABELS...")):
        if len(labels) < 2:
            raise line.error(f"`alike` needs labels joined by |, and `{labels[0]}` is alone")
        grammar.plausibility.alike |= dict.fromkeys(labels, (labels[0], line.place))


@reader
def _tail(grammar: Grammar, line: Line) -> None:
    (_, short, long), options = line.read("tail SHORT LONG", "words=")
    words = options.number("words") if "words" in options else Tail().words
    grammar.plausibility.tail = Tail(number(line, short), number(line, long), words)


@table_reader
def _calibration(grammar: Grammar, line: Line) -> None:
    track = choice(line, "track", line.read("calibration TRACK")[0][1], TRACKS)
    curves = {}
    for row in line.rows:
        name, slope, shift = row.read("WHAT SLOPE SHIFT")[0]
        if not (_DECIMAL.fullmatch(slope) and _DECIMAL.fullmatch(shift) and float(slope) > 0):
            raise row.error("expected a slope above 0 and a shift, as in `arcs 0.7 -0.1`")
        curves[choice(row, "the curve", name, Calibration._fields)] = Curve(float(slope), float(shift))
    grammar.plausibility.calibrations[track] = Calibration(**curves)
