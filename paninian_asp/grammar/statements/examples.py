"""Example sentences, and what they assert."""

import re

from paninian_asp.grammar.model import Example, Grammar
from paninian_asp.grammar.source import Line, number, unescape

from .registry import listed, table_reader


@table_reader
def _example(grammar: Grammar, line: Line) -> None:
    text = " ".join(listed(line, "example SENTENCE"))
    starred, readings, breaks, senses, possible = text.startswith("*"), None, "", [], False
    relations: dict[str, list[tuple[int, str, int]]] = {":": [], ">": []}
    for row in line.rows:
        match row.tokens[0]:
            case "readings":
                readings = number(row, row.read("readings NUMBER")[0][1])
            case "possible":
                possible = bool(row.read("possible"))
            case "sense":
                (_, word, name), _ = row.read("sense WORD NAME")
                senses.append((number(row, word), unescape(name)))
            case "breaks":
                if breaks or not starred:
                    raise row.error("`breaks` names the one rule that a starred sentence breaks")
                if not re.fullmatch(r"(?!not$)[a-z]\w*", breaks := row.read("breaks RULE")[0][1], re.ASCII):
                    raise row.error(f"`{breaks}` is not the name of a rule")
            case _:
                for token in row.tokens:
                    if (sign := next((sign for sign in relations if token.count(sign) == 2), None)) is None:
                        raise row.error(f"`{token}` is neither an arc such as 1:k1:4 nor a karaka such as 1>k1>4")
                    word, label, head = token.split(sign)
                    relations[sign].append((number(row, word), label, number(row, head)))
    arcs, karakas = map(tuple, relations.values())
    if starred and (karakas or senses):
        raise line.error("a starred sentence has no reading, and so no karakas or senses")
    further = karakas, tuple(senses), breaks, possible
    grammar.examples.append(Example(text.lstrip("* "), starred, arcs, readings, line.place, *further))
