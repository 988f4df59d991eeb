"""Witnesses as findings, and as examples that a grammar can keep."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from paninian_asp.commands.check.findings import Finding
from paninian_asp.grammar.agreement import Case, Govern, Order
from paninian_asp.grammar.source import escape

from .blank import Draft
from .goals import Goal
from .rows import RowIndex
from .search import MOST_GROUPS, Attempt, witnesses


class Reported(NamedTuple):
    finding: Finding
    example: str = ""  # as a statement


def reported(index: RowIndex, goals: Sequence[Goal]) -> list[Reported]:
    return [item for attempt in witnesses(index, goals) for item in _reported(attempt)]


def _reported(attempt: Attempt) -> Iterator[Reported]:
    goal, draft = attempt.goal, attempt.witness
    if goal.sort == "overlap":
        yield from [Reported(Finding("overlap", goal.place, f"{goal.name}, as in `{draft.text}`"))] if draft else []
    elif draft and goal.sort == "fault":
        finding = Finding("witness", goal.place, f"* {draft.text}  breaks only {goal.name}", sentence=draft.text)
        rule = draft.answer.atoms["violation"][0][0]
        yield Reported(finding, _statement(goal, f"* {_escaped(draft)}", [f"breaks {rule}", "possible"]))
    elif draft:
        rows = _asserted(goal, draft)
        finding = Finding(
            "witness", goal.place, f"{draft.text}  uses {goal.name}, with {', '.join(rows)}", sentence=draft.text
        )
        yield Reported(finding, _statement(goal, _escaped(draft), [*rows, "possible"]))
    elif attempt.unread:
        message = f"{goal.name} gives `{attempt.unread.text}`, whose words do not make the same groups again"
        yield Reported(Finding("round_trip", goal.place, message, "see that the group rules take these forms in a row"))
    elif isinstance(goal.subject, Case | Govern | Order):
        # These may serve agreement, or hold in check what a learned grammar induces.
        yield Reported(
            Finding(
                "unbreakable", goal.place, f"no sentence of written words and rules was found to break only {goal.name}"
            )
        )
    else:
        aim = "break only" if goal.sort == "fault" else "use"
        cause = (
            f"no sentence of up to {MOST_GROUPS} groups was found to {aim}"
            if attempt.has_host
            else f"no written word can {aim}"
        )
        yield Reported(
            Finding("no_witness", goal.place, f"{cause} {goal.name}", "mend it, or give an example that does")
        )


def _asserted(goal: Goal, draft: Draft) -> list[str]:
    atoms, heads = draft.answer.atoms, draft.heads
    rows = [" ".join(map(str, draft.arcs))]
    shared = {(verb, label) for _, verb, label, _ in atoms["shared"]} if goal.sort == "sharing" else set()
    karakas = [
        f"{heads[word]}>{label}>{heads[verb]}"
        for verb, label, word in sorted(atoms["karaka"])
        if (verb, label) in shared
    ]
    return (
        rows
        + [" ".join(karakas)] * bool(karakas)
        + [f"sense {word} {escape(name)}" for word, name in draft.senses if goal.sort == "sense"]
    )


def _escaped(draft: Draft) -> str:
    return " ".join(word.replace("%", "%25").replace("#", "%23") for word in draft.text.split())


def _statement(goal: Goal, text: str, rows: Sequence[str]) -> str:
    return f"# {goal.name[0].upper()}{goal.name[1:]}.\nexample {text}\n" + "".join(f"    {row}\n" for row in rows)
