"""The steps from a sentence to its best reading, in the order of the papers."""

from collections.abc import Iterator

from paninian_asp.commands.ambiguity import words_text
from paninian_asp.core.reading import Arc
from paninian_asp.grammar.model import NONE, Change, Row
from paninian_asp.io.views.text import TreeDrawing, how_many, plural
from paninian_asp.parsing.analysis.frames import Demands
from paninian_asp.parsing.analysis.morphology import Analysis
from paninian_asp.parsing.decode import source_of, tag_of
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.graph import best_graph
from paninian_asp.parsing.solve.search import Search
from paninian_asp.parsing.solve.window import Candidate

from .reasons import why, why_no_parse
from .resorts import plausible_step

_MOST_SHOWN = 6
_COUNTED = 100


def steps(result: Parse) -> Iterator[str]:
    assert result.search
    search, choices = result.search, result.search.choices
    yield "\n1. Words and their analyses"
    for at, word in enumerate(choices.words, 1):
        analyses = list(dict.fromkeys(map(_analysis, word.analyses)))
        more = [f"and {len(analyses) - _MOST_SHOWN} more"] * (len(analyses) > _MOST_SHOWN)
        yield f"  {at} {words_text((at,), result)}: {'; '.join(analyses[:_MOST_SHOWN] + more) or 'no analysis'}"
    if result.best is None or search.best is None:
        yield from why_no_parse(result)
        return
    chosen = search.best.chosen()
    yield "\n2. Word groups of the best reading"
    for item in chosen:
        kind, group = result.grammar.kinds[item.grouping.kind], item.grouping
        label = f"{'TAM' if kind.finite or kind.verbal else 'vibhakti'} {'_'.join(group.morphemes) or NONE}"
        yield f"  {_name(item, result)}: {kind.title}, {label} (group rule {group.rule.strip('<>')})"
    yield "\n3. Frames and their transformations"
    for item in chosen:
        if item.demands.base.rows or item.demands.applied:
            yield f"  {_name(item, result)}"
            yield from _frame(item.demands)
    yield from _candidates(result, search, search.best)
    if result.best.violations:
        rank = f"a relaxed reading that breaks {plural(len(result.best.violations), 'rule')}"
    elif not result.proved:
        rank = "the best reading that was found, which is not proved best"
    else:
        rank = f"the best of {how_many(*result.count(_COUNTED))}"
    yield f"\n5. Result: {rank}, at cost {result.best.cost}"
    yield from (f"  {line}" for line in str(TreeDrawing(result.best, result.words, result.grammar)).splitlines())
    yield "\n6. Why each arc is there"
    for arc in result.best.arcs:
        yield from (f"  {line}" for line in why(result, result.best, arc))
    yield "\n7. Plausible readings"
    yield from plausible_step(result)
    if result.best.violations:
        yield from why_no_parse(result)


def _name(item: Candidate, result: Parse) -> str:
    return f"{words_text(item.grouping.words, result)} [{item.grouping.head}]"


def _analysis(analysis: Analysis) -> str:
    tag = tag_of(analysis)
    return " ".join(filter(None, [tag.lemma, tag.category, tag.features, "(guessed)" * tag.guessed]))


def _change(change: Change) -> str:
    effects = {
        "deleted": change.deleted,
        "added": change.added,
        f"takes {'|'.join(change.vibhaktis)}": change.vibhaktis,
        change.necessity: change.necessity,
        f"on the {change.side}": change.side,
    }
    return f"{'|'.join(change.labels)} {', '.join(effect for effect, holds in effects.items() if holds)}"


def _frame(demands: Demands) -> Iterator[str]:
    def listed(rows: list[Row]) -> Iterator[str]:
        return (f"      {row}" for row in rows if not row.seen)

    own = list(demands.base.rows)
    yield f"    default frame {' + '.join(demands.base.names) or '(none)'}"
    yield from listed([row for label in own for row in demands.base.rows[label]])
    changing = [rule for rule in demands.applied if rule.changes]
    for rule in changing:
        yield f"    transformation {rule.name} ({source_of(rule.place)}): {'; '.join(map(_change, rule.changes))}"
    if changing:
        added = [change.added.label for rule in changing for change in rule.changes if change.added]
        yield "    transformed frame"
        yield from listed([row for label in dict.fromkeys(own + added) for row in demands.rows(label)])
    else:
        yield "    no transformation changes it"
    for label in own:
        if (weakest := demands.grammar.necessities.get(label)) and demands.rows(label):
            yield f"    {label} is at most {weakest.values[0]} in this grammar ({source_of(weakest.place)})"
    rows = [row for label in demands.labels for row in demands.rows(label)]
    common, induced = sum(not row.seen and row.label not in own for row in rows), sum(bool(row.seen) for row in rows)
    yield f"    beside these: {plural(common, 'common row')}" + f" and {plural(induced, 'induced row')}" * bool(induced)


def _candidates(result: Parse, search: Search, found: Found) -> Iterator[str]:
    is_priced = found.window.arcs is not None
    yield "\n4. Candidate arcs" + ": the cheap ones, with their learned costs" * is_priced
    if (graph := best_graph(search)) is None:
        yield "  too many to list in the time limit"
        return

    def shown(arc: Arc) -> str:
        head = f" of {words_text((arc.head,), result)} [{arc.head}]" if arc.head else ""
        return f"{arc.label}{head}" + f" ({graph.arcs[arc]})" * is_priced

    for item in found.chosen():
        arcs = sorted(graph.incoming(item.grouping.head), key=graph.arcs.__getitem__)
        yield f"  {_name(item, result)}: {', '.join(map(shown, arcs)) or 'none'}"
