"""The statements about who does what: sharing, control, propositions and their wording."""

from paninian_asp.grammar.meaning import HEAD, WORD, Recast, SharingRule
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.source import Line, alternatives, choice, unescape

from .registry import define, reader, table_reader

_SHARING = "via= if= from= word= under= not-under= unless-head="


@reader
def _share(grammar: Grammar, line: Line) -> None:
    _define_sharing(grammar, line, _SHARING, ("head", "conjunct"))


@reader
def _control(grammar: Grammar, line: Line) -> None:
    _define_sharing(grammar, line, f"{_SHARING} type= known sole before", ("head", "conjunct", "clause", "self"))


def _define_sharing(grammar: Grammar, line: Line, allowed: str, donors: tuple[str, ...]) -> None:
    (keyword, name, own, source), options = line.read(f"{line.tokens[0]} NAME OWN_LABEL SOURCE_LABEL", allowed)
    donor = options.one_of("from", donors, "head")
    if donor == "self" and "via" in options:
        raise line.error("a rule with `from=self` takes no `via=`")
    if donor != "self" and "via" not in options:
        raise line.error("a sharing rule needs `via=`")
    if donor in ("self", "conjunct") and ("under" in options or "not-under" in options):
        raise line.error(f"a rule with `from={donor}` takes no `under=` or `not-under=`")
    rule = SharingRule(
        *(name, own, source, options.many("via"), options.many("if"), donor, options.text("unless-head"), line.place),
        under=options.many("under"),
        not_under=options.many("not-under"),
        words=options.many("word"),
        is_control=keyword == "control",
        types=options.many("type"),
        known="known" in options,
        sole="sole" in options,
        before="before" in options,
    )
    define(grammar.sharing, name, rule, line)


@table_reader
def _propositions(grammar: Grammar, line: Line) -> None:
    line.read("propositions")
    stated = grammar.propositions
    for row in line.rows:
        match choice(row, "the row", row.tokens[0], ("karakas", "kriya-mula", "relative", "recast")):
            case "karakas":
                stated.karakas |= dict.fromkeys(alternatives(row.read("karakas LABELS")[0][1]), row.place)
            case "kriya-mula":
                stated.kriya_mulas[row.read("kriya-mula LABEL")[0][1]] = row.place
            case "relative":
                _, label, mark = row.read("relative LABEL MARK")[0]
                stated.relatives[label, mark] = row.place
            case _:
                (_, label, karaka), options = row.read("recast LABEL KARAKA", "if=")
                stated.recasts[label, options.text("if")] = Recast(label, karaka, options.text("if"), row.place)


@table_reader
def _wording(grammar: Grammar, line: Line) -> None:
    line.read("wording")
    for row in line.rows:
        labels, *words = row.tokens
        if WORD not in words or HEAD not in words:
            raise row.error(f"expected labels, then a sentence with the words {WORD} and {HEAD}")
        grammar.propositions.wordings |= dict.fromkeys(alternatives(labels), (tuple(map(unescape, words)), row.place))
