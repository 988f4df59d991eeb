"""The statements about agreement and case."""

import re
from itertools import product
from math import prod
from pathlib import Path

from paninian_asp.grammar.agreement import (
    CASE,
    HEAD,
    Agree,
    Allowance,
    Case,
    CaseRow,
    Concord,
    Controller,
    Feature,
    Fixed,
    FixedForm,
    Govern,
    Governed,
    Inherent,
    Order,
    Referral,
    Resolution,
    Rule,
    Test,
    Values,
)
from paninian_asp.grammar.model import ANY, Grammar
from paninian_asp.grammar.source import Line, Options, alternatives, choice, unescape

from .endings import feature_options, unless_feature
from .registry import define, reader, table_reader

_NAME = re.compile("(?!not$)[a-z][a-z0-9_]*")  # a constant to clingo
# A feature is given as an option, beside these.
_OPTIONS = "suffix lemma paradigm type marks frame after cost count strip then ends unless"
_MOST_CELLS = 10_000  # each is a fact, so more would take minutes
_DEFAULT, _ARROW = "default", "->"


@table_reader
def _feature(grammar: Grammar, line: Line) -> None:
    name, features = line.read("feature NAME")[0][1], grammar.agreement.features
    if not _NAME.fullmatch(name) or name in _OPTIONS.split():
        raise line.error(f"`{name}` cannot name a feature: use small letters, digits and _, and none of: {_OPTIONS}")
    if not line.rows:
        raise line.error("a feature needs an indented row for each value, with its name")
    titles = {unescape(row.tokens[0]): " ".join(row.tokens[1:] or row.tokens) for row in line.rows}
    cells = len(titles) * prod(len(item.titles) for other, item in features.items() if other != name)
    if cells > _MOST_CELLS:
        raise line.error(f"the features combine in {cells} ways, and the limit is {_MOST_CELLS}")
    define(features, name, Feature(titles, line.place), line)


def _row_name(row: Line, *fields: str) -> str:
    return f"{' '.join(fields)} ({'/'.join(Path(row.place.file).parts[-2:])}:{row.place.line})"


def _declared(grammar: Grammar, line: Line, name: str) -> Feature:
    if name not in grammar.agreement.features:
        raise line.error(f"undefined feature `{name}`; declare it above, with `feature {name}`", "undefined")
    return grammar.agreement.features[name]


def _values(grammar: Grammar, options: Options) -> Values:
    values = {}
    for name in filter(options.__contains__, grammar.agreement.feature_names):
        titles = _declared(grammar, options.line, name).titles
        listed = tuple(titles) if options.many(name) == (ANY,) else options.many(name)
        values[name] = tuple(choice(options.line, name, value, titles) for value in listed)
    if not values:
        raise options.line.error(f"expected one of {feature_options(grammar)}")
    return values


def _shared(grammar: Grammar, line: Line, text: str) -> tuple[str, ...]:
    for name in alternatives(text):
        _declared(grammar, line, name)
    return alternatives(text)


def _test(grammar: Grammar, options: Options, any_of: str = "type", none_of: str = "unless") -> Test:
    return Test(*(tuple(map(grammar.type_key, options.many(name))) for name in (any_of, none_of)))


def _words(options: Options) -> tuple[str, ...]:
    if "words" not in options:
        raise options.line.error("`words=` must list the categories of the words that agree")
    return options.many("words")


def _add(grammar: Grammar, line: Line, rule: Rule) -> None:
    if not _NAME.fullmatch(rule.name):
        raise line.error(f"`{rule.name}` cannot name a rule: use small letters, digits and _, as in verb_agreement")
    define(grammar.agreement.rules, rule.name, rule, line)


def _referral(grammar: Grammar, row: Line) -> Referral:
    cut = row.tokens.index(_ARROW)
    sides = (Line([_ARROW, *tokens], row.place) for tokens in (row.tokens[:cut], row.tokens[cut + 1 :]))
    return Referral(*(_values(grammar, side.read(_ARROW, feature_options(grammar))[1]) for side in sides))


@table_reader
def _agree(grammar: Grammar, line: Line) -> None:
    (_, name, kinds, shared), options = line.read("agree NAME KINDS FEATURES", "words= type= unless= optional=")
    controllers: list[Controller] = []
    default: Values = {}
    referrals = [_referral(grammar, row) for row in line.rows if _ARROW in row.tokens]
    for row in (row for row in line.rows if _ARROW not in row.tokens):
        if row.tokens[0] == _DEFAULT:
            default = _values(grammar, row.read(_DEFAULT, feature_options(grammar))[1])
            continue
        (label, vibhaktis, row_kinds), own = row.read(
            "LABEL VIBHAKTIS KINDS", "via= past= type= unless= sole-under= or"
        )
        if label == HEAD and "via" not in own:
            raise row.error("`via=` must list the labels by which the target hangs from its head")
        rank = controllers[-1].rank + ("or" not in own) if controllers else 1
        fields = alternatives(vibhaktis), alternatives(row_kinds), own.many("via"), own.many("past")
        tests = _test(grammar, own), _test(grammar, own, "sole-under").any_of
        controllers.append(Controller(_row_name(row, name, label), unescape(label), *fields, *tests, rank, row.place))
    features, optional = _shared(grammar, line, shared), tuple(map(grammar.type_key, options.many("optional")))
    target = alternatives(kinds), features, _words(options), _test(grammar, options), optional
    _add(grammar, line, Agree(name, *target, tuple(controllers), default, tuple(referrals), line.place))


@reader
def _concord(grammar: Grammar, line: Line) -> None:
    (_, name, kinds, shared), options = line.read("concord NAME KINDS FEATURES", "words= type= unless= last")
    target = alternatives(kinds), _shared(grammar, line, shared), _words(options), _test(grammar, options)
    _add(grammar, line, Concord(name, *target, "last" in options, line.place))


@table_reader
def _fixed(grammar: Grammar, line: Line) -> None:
    rows = []
    for row in line.rows:
        (morphemes, before), options = row.read("MORPHEMES NEXT", feature_options(grammar))
        values = _values(grammar, options) if options.values else {}
        rows.append(FixedForm(alternatives(morphemes), alternatives(before), values, row.place))
    _add(grammar, line, Fixed(line.read("fixed NAME")[0][1], tuple(rows), line.place))


@reader
def _sequence(grammar: Grammar, line: Line) -> None:
    (_, name, kinds), _ = line.read("sequence NAME KINDS")
    _add(grammar, line, Order(name, alternatives(kinds), line.place))


@table_reader
def _case(grammar: Grammar, line: Line) -> None:
    (_, name, kinds), _ = line.read("case NAME KINDS")
    rows = []
    for row in line.rows:
        (case, vibhaktis), options = row.read("CASE VIBHAKTIS", "as= type= unless=")
        choice(row, CASE, case, _declared(grammar, row, CASE).titles)
        rows.append(CaseRow(case, alternatives(vibhaktis), options.many("as"), _test(grammar, options), row.place))
    _add(grammar, line, Case(name, alternatives(kinds), tuple(rows), line.place))


@table_reader
def _govern(grammar: Grammar, line: Line) -> None:
    rows = []
    for row in line.rows:
        allowed = "type= unless= under= not-under= beside= with= not-with= always"
        (labels, vibhaktis, kinds), options = row.read("LABELS VIBHAKTIS KINDS", allowed)
        if ("with" in options and "beside" not in options) or ("not-with" in options and "with" not in options):
            raise row.error("`not-with=` narrows `with=`, which describes the group that `beside=` names")
        tests = _test(grammar, options), _test(grammar, options, "under", "not-under")
        beside = options.text("beside"), _test(grammar, options, "with", "not-with")
        rest = alternatives(kinds), *tests, *beside, "always" in options, row.place
        rows += [
            Governed(_row_name(row, label, vibhakti), label, vibhakti, *rest)
            for label in alternatives(labels)
            for vibhakti in alternatives(vibhaktis)
        ]
    _add(grammar, line, Govern(line.read("govern NAME")[0][1], tuple(rows), line.place))


@reader
def _allow(grammar: Grammar, line: Line) -> None:
    (_, name), options = line.read("allow NAME", f"{feature_options(grammar)} type= unless=")
    allowance = Allowance(_values(grammar, options), _test(grammar, options), line.place)
    define(grammar.agreement.allowances, name, allowance, line)


@reader
def _conjoined(grammar: Grammar, line: Line) -> None:
    _, options = line.read("conjoined", f"{feature_options(grammar)} alone=")
    alone = unless_feature(grammar, options, "alone")
    values = {} if alone and len(options.values) == 1 else _values(grammar, options)
    grammar.agreement.conjoined = Inherent(values, line.place)
    grammar.agreement.alone = choice(line, "alone", alone or "any", ("any", "nearest", "none"))
    _require_compatible(grammar, line)


@table_reader
def _resolve(grammar: Grammar, line: Line) -> None:
    name = line.read("resolve FEATURE")[0][1]
    if name == CASE:
        raise line.error("conjuncts have the case of their vibhakti, so it cannot be resolved")
    titles = _declared(grammar, line, name).titles
    values: dict[tuple[str, str], str] = {}
    for row in line.rows:
        (*sides, arrow, both), _ = row.read(f"VALUES VALUES {_ARROW} VALUE")
        if arrow != _ARROW:
            raise row.error(f"expected `VALUES VALUES {_ARROW} VALUE`")
        ones, others = (
            [choice(row, name, value, titles) for value in (titles if side == ANY else alternatives(side))]
            for side in sides
        )
        pairs = dict.fromkeys(
            [*product(ones, others), *product(others, ones)], choice(row, name, unescape(both), titles)
        )
        if pairs.keys() <= values.keys():
            raise row.error("the rows above decide all that this one does; the first that fits applies")
        values = pairs | values
    if lacking := [pair for pair in product(titles, titles) if pair not in values]:
        raise line.error(f"no row says what {' and '.join(lacking[0])} are together; a last row may be `* * -> VALUE`")
    define(grammar.agreement.resolutions, name, Resolution(values, line.place), line)
    _require_compatible(grammar, line)


def _require_compatible(grammar: Grammar, line: Line) -> None:
    conjoined = grammar.agreement.conjoined
    for name, resolution in grammar.agreement.resolutions.items():
        if conjoined and name in conjoined.values:
            raise line.error(
                f"the {name} of conjuncts is both fixed at {conjoined.place} and resolved at {resolution.place}; "
                f"state `conjoined` without `{name}=` first, as in `conjoined alone=any`"
            )


@reader
def _stranded(grammar: Grammar, line: Line) -> None:
    grammar.agreement.stranded[unescape(line.read("stranded LABEL")[0][1])] = line.place


@table_reader
def _inherent(grammar: Grammar, line: Line) -> None:
    (_, category), options = line.read("inherent CATEGORY", f"{feature_options(grammar)} ends= type=")
    inherent, agreement = Inherent(_values(grammar, options), line.place, options.many("type")), grammar.agreement
    lemmas = [unescape(lemma) for row in line.rows for lemma in row.tokens]
    keys = grammar.keys(lemmas) if lemmas else [] if "ends" in options else [""]
    agreement.inherent |= {(unescape(category), key): inherent for key in keys}
    agreement.by_ending |= {(unescape(category), grammar.key(ending)): inherent for ending in options.many("ends")}
