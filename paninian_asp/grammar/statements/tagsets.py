"""The statements about other projects' tags and relations."""

import re

from paninian_asp.grammar import ud
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.source import Line, alternatives, choice, unescape
from paninian_asp.grammar.tagsets import CHUNKS, FEATURE_NAMES, MARKS, WORDS

from .registry import reader, table_reader

_CONDITION = re.compile(r"(?:(\w+)\.)?(\w+)(!?)=(.+)")
_FEATURE = re.compile(r"[A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?=[A-Z0-9][A-Za-z0-9]*")
_RELATION = re.compile("([a-z]+)(?::[a-z]+)?")


@table_reader
def _tagset(grammar: Grammar, line: Line) -> None:
    of = line.read("tagset NAME", "of=")[1].one_of("of", (WORDS, CHUNKS, MARKS, *FEATURE_NAMES), WORDS)
    own = {tag for category in grammar.categories.values() for tag in category.tags}
    if of == CHUNKS:
        own = {tag for kind in grammar.kinds.values() for tag in kind.chunks}
    for row in line.rows:
        foreign, read_as = map(alternatives, row.read("TAGS READ_AS")[0])
        if of in (WORDS, CHUNKS) and (unknown := set(read_as) - own):
            owner = "category has the tag" if of == WORDS else "kind has the chunk tag"
            raise row.error(f"no {owner} `{min(unknown)}`; define it before this tagset is read", "undefined")
        grammar.tagsets.readings |= {(of, tag): read_as for tag in foreign}


@table_reader
def _ud(grammar: Grammar, line: Line) -> None:
    """A later table's rows are tried first, so that a grammar can overrule the one that it extends."""
    table = choice(line, "table", line.read("ud TABLE")[0][1], ud.TABLES)
    grammar.tagsets.ud[table][:0] = [_ud_rule(grammar, table, row) for row in line.rows]


def _ud_rule(grammar: Grammar, table: str, row: Line) -> ud.UdRule:
    result, *tokens = row.tokens
    if table == "tags":
        choice(row, "tag", result, ud.UPOS)
    elif table == "lemmas":
        if "=" in result:
            raise row.error(f"expected a lemma before the conditions, found `{result}`")
        result = unescape(result)
    elif table != "features":
        choice(row, "relation", match[1] if (match := _RELATION.fullmatch(result)) else result, ud.RELATIONS)
    elif not _FEATURE.fullmatch(result):
        raise row.error(f"expected a feature such as `Number=Sing`, found `{result}`")
    conditions, to = [], ""
    for token in tokens:
        if table == "relations" and token.startswith("to="):
            to = choice(row, "to", token.removeprefix("to="), ud.TARGETS)
        else:
            conditions.append(_condition(grammar, token, row))
    return ud.UdRule(result, tuple(conditions), to)


def _condition(grammar: Grammar, token: str, row: Line) -> ud.Condition:
    if not (match := _CONDITION.fullmatch(token)):
        raise row.error(f"expected a condition such as `label=k1` or `head.category!=v`, found `{token}`")
    of, name = (
        match[1] and choice(row, "word", match[1], ud.NEIGHBOURS),
        choice(row, "property", match[2], ud.PROPERTIES),
    )
    values = alternatives(match[4])
    known = {"category": [*grammar.categories], "kind": [*grammar.kinds], "upos": ud.UPOS, "side": ["before", "after"]}
    for value in values if name in known else ():
        choice(row, name, value, known[name])
    return ud.Condition(of or "", name, frozenset(values), not match[3])


@reader
def _reanalyse(grammar: Grammar, line: Line) -> None:
    grammar.tagsets.reanalysed |= dict.fromkeys(alternatives(line.read("reanalyse CATEGORIES")[0][1]), line.place)
