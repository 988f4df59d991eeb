"""Each lakshan chart in every situation, through asp/check/charts.lp."""

from collections.abc import Iterator

from paninian_asp.grammar.model import ChartRow, Entry, Features, Frame
from paninian_asp.parsing.solve.facts import template

from .findings import Finding, is_own
from .inventory import Inventory
from .scope import Scope


def chart_findings(inventory: Inventory, scope: Scope) -> Iterator[Finding]:
    grammar = inventory.grammar
    for word, senses in grammar.senses.items():
        listed = {row.sense for row in grammar.charts.get(word, ())}
        for name, frame in senses.items():
            if name not in listed:
                message = f"no row of a lakshan chart picks the sense {name} of {word[1]}"
                yield Finding("unreachable_sense", frame.place, message, f"add a row under `lakshan {' '.join(word)}`")
    for word, chart in grammar.charts.items():
        if is_own(grammar, chart[0].place) or scope.has_entry(Entry(word[1], word[0], Features(), chart[0].place)):
            yield from _chart(inventory, word, chart, grammar.senses.get(word, {}))


def _chart(
    inventory: Inventory, word: tuple[str, str], chart: list[ChartRow], senses: dict[str, Frame]
) -> Iterator[Finding]:
    grammar, frames, (category, lemma) = inventory.grammar, inventory.frames, word
    entries = [entry for entry in inventory.entries if (entry.category, grammar.key(entry.lemma)) == word]
    if not entries or category not in grammar.kinds_headed_by:
        message = f"undefined word {lemma}: no written {category} that can head a group has this lemma"
        yield Finding("undefined", chart[0].place, message, "add the word, or correct the chart's first line")
        return
    for row in chart if senses else ():
        if row.sense not in senses:
            message = f"the chart picks {row.sense}, which is not among the senses of {lemma}: {', '.join(senses)}"
            yield Finding(
                "chart_disagrees",
                row.place,
                message,
                f"add `sense {category} {lemma} {row.sense}`, or correct the name",
            )
    kind = grammar.kinds_headed_by[category][0]
    own = frames.merged_frame(category, lemma, tuple(name for entry in entries for name in entry.frames))
    demands = [frames.transformed(kind, base, (), lemma) for base in (own, *map(frames.resolved, senses.values()))]
    # Under some TAM the word may lack a karaka that its frame makes mandatory.
    settings = [item.demands for item in inventory.settings if item.entries[0].category == category]
    settings = [item for item in settings if not set(item.base.names).isdisjoint(own.names)]
    loose = [label for label in own.rows if any(item.necessity(label) != "mandatory" for item in settings)]
    numbers = {name: at for at, name in enumerate(senses, 1)}
    rows = [
        (at, [(subject, tuple(map(grammar.type_key, values))) for subject, values in row.tests], numbers.get(row.sense))
        for at, row in enumerate(chart, 1)
    ]
    facts = template("chart").render(chart=rows, rivals=numbers.values())
    solver, _ = inventory.solver(demands, ["senses", "check/charts"], facts, loose)
    if solver.can_hold("no_sense"):
        message = f"the chart of {lemma} is not exhaustive: some karakas pass none of its rows"
        yield Finding("chart_gap", chart[-1].place, message, "end it with a row that has no tests")
    for at, row in enumerate(chart, 1):
        if not solver.can_hold("picked", at):
            message = f"this row never picks {row.sense}: an earlier row always wins, or no filler passes its tests"
            yield Finding("unreachable_sense", row.place, message, "move it up, or correct its tests")
        elif rival := next((name for name, frame in numbers.items() if solver.can_hold("disagrees", at, frame)), None):
            message = f"this row picks {row.sense} for karakas that its frame refuses and that of {rival} takes"
            yield Finding("chart_disagrees", row.place, message, f"narrow its tests, or put a row for {rival} above it")
