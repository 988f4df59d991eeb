"""The grammar's last resorts, as facts about a batch's rows and groups."""

from collections.abc import Iterator, Sequence
from typing import Any

from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.plausibility import CROSSING, LastResort
from paninian_asp.parsing.analysis.groups import Grouping
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.facts import Facts, template
from paninian_asp.parsing.solve.judge import judge
from paninian_asp.parsing.solve.program import Rules
from paninian_asp.parsing.solve.search import Search

_NO_VARIANTS = {"explaining": False, "firsts": (), "variants": ()}


def resort_facts(grammar: Grammar, facts: Facts) -> dict[str, Any]:
    """For the template `plausible`."""
    resorts = grammar.plausibility.last_resorts
    placed = [entry for part in facts.parts for entry in enumerate(part.window.candidates, part.first_group)]
    unsaid, crossing = resorts.get("unsaid"), resorts.get(CROSSING)
    return {
        "resorts": resorts,
        "may_cross": crossing.unless if crossing else (),
        "displaced": [at for at, item in placed if crossing and item.grouping.rule in crossing.names],
        "induced_rows": dict.fromkeys(at for row, at in facts.row_ids.items() if row.seen),
        "group_resorts": [(name, at) for at, item in placed for name in _group_resorts(item.grouping, resorts)],
        "usually_said": [
            (at, label)
            for at, item in placed
            if unsaid and item.demands.flags.isdisjoint(unsaid.unless)
            for label in unsaid.names
            if label in item.demands.needed
        ],
    }


def resort_rules(grammar: Grammar, *files: str) -> Rules:
    """For a reading that has no variants."""
    return Rules(
        ("last_resorts", *files),
        lambda facts: template("plausible").render(_NO_VARIANTS | resort_facts(grammar, facts)),
    )


def marked_arcs(search: Search, readings: Sequence[Found]) -> Iterator[list[tuple[str, int]]]:
    """The last resorts among the rows that each reading's arcs rest on, each with its word."""
    asked = resort_rules(search.choices.frames.grammar, "marked_rows")
    for found in judge(search.program, map(Found.proposal, readings), search.timeout, asked):
        yield [(name, word) for word, name in found.answer.atoms["marked_arc"]] if isinstance(found, Found) else []


def _group_resorts(group: Grouping, resorts: dict[str, LastResort]) -> Iterator[str]:
    if any(analysis.guessed for analysis in group.analyses):
        yield from {"guess"} & resorts.keys()
    elif group.induced:
        yield from {"induced-word"} & resorts.keys()
    if "group" in resorts and group.rule in resorts["group"].names:
        yield f"group {group.rule}"
    if "word" in resorts:
        yield from (f"word {name}" for name in resorts["word"].names if name in group.marks)
