"""The TAM labels that a grammar gives a finite verb, for a user who has given none or a wrong one."""

from paninian_asp.grammar.inflection import forms_of
from paninian_asp.grammar.model import Entry
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.pipeline import Pipeline

Tam = tuple[str, ...]
_MOST_NAMED = 12


def finite_tams(pipeline: Pipeline, verb: Entry) -> list[Tam]:
    """Those that the written group rules make of the verb alone, and then with one auxiliary."""
    grammar = pipeline.grammar
    auxiliaries = [
        entry for entry in grammar.entries if not entry.seen and grammar.categories[entry.category].auxiliary
    ]
    head, auxiliary = (
        Word("", tuple(Morphology.analysis(item, own) for item in entries for _, own in forms_of(grammar, item)))
        for entries in (pipeline.morphology.entries(verb.category, verb.lemma), auxiliaries)
    )
    tams: dict[Tam, None] = {}
    for words in ([head], [auxiliary, head] if grammar.markers_before else [head, auxiliary]):
        for group in pipeline.grouper.groups(words, None, keep_written=True):
            is_whole = len(group.words) == len(words) and words[group.head - 1] is head
            if is_whole and not group.induced and grammar.kinds[group.kind].finite and group.morphemes:
                tams[group.morphemes] = None
    return list(tams)


def tam_hint(verb: Entry, tams: list[Tam]) -> str:
    """Every label of one morpheme, and the shortest of the others."""
    simple = [tam[0] for tam in tams if len(tam) == 1]
    compound = ["_".join(tam) for tam in sorted(tams, key=len) if len(tam) > 1]
    more = f" and {len(compound) - _MOST_NAMED} more" * (len(compound) > _MOST_NAMED)
    lists = [", ".join(simple), f"with an auxiliary {', '.join(compound[:_MOST_NAMED])}{more}" * bool(compound)]
    return f"{verb.lemma} has {'; '.join(filter(None, lists)) or 'no finite form'}"
