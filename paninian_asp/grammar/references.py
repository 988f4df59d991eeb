"""Every name that a grammar uses, and those of them that it fails to define."""

import difflib
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from paninian_asp.core.errors import GrammarError, Place
from paninian_asp.core.resources import ASP

from .agreement import HEAD, Agree, Agreement, Case, Concord, Fixed, Govern
from .inflection import misfit, paradigm_of
from .meaning import ITSELF
from .model import ANY, ROOT_FRAME, Declared, Grammar, with_ancestors
from .programs import read_programs
from .source import SUFFIX

PAUSE = "pause"


class Reference(NamedTuple):
    sort: str
    name: str
    place: Place


def references(grammar: Grammar) -> Iterator[Reference]:
    def uses(place: Place, **names: Iterable[str]) -> Iterator[Reference]:
        for sort, listed in names.items():
            yield from (Reference(sort, name, place) for name in listed if name and name != ANY)

    word_marks = {mark for entry in grammar.entries for mark in entry.marks} | grammar.ending_marks
    # Most entries repeat their neighbour's references, and a learned lexicon has tens of thousands.
    entries = {
        (entry.category, entry.paradigm, entry.types, entry.frames): entry for entry in reversed(grammar.entries)
    }
    for (category, paradigm, types, frames), entry in reversed(entries.items()):
        yield from uses(entry.place, category=[category], paradigm=[paradigm], type=types, frame=frames)
    for item in grammar.paradigms.values():
        yield from uses(item.place, category=item.categories, paradigm=[item.parent])
    for parents, place in grammar.types.values():
        yield from uses(place, type=parents)
    for kind in grammar.kinds.values():
        yield from uses(kind.place, category=kind.heads, label=[kind.joins])
    for categories, place in grammar.shapes.values():
        yield from uses(place, category=categories)
    for rule in grammar.group_rules.values():
        slots = dict.fromkeys(name for sequence in rule.sequences for slot in sequence for name in slot.categories)
        yield from uses(rule.place, kind=[rule.kind], category=[*slots, *rule.follows, *rule.precedes])
    for frame in grammar.all_frames():
        yield from uses(frame.place, frame=[frame.parent])
    for row in grammar.all_rows():
        yield from uses(row.place, label=[row.label, row.head_label], kind=row.kinds, yogyata=row.types)
        yield from uses(row.place, condition=row.needs, mark=[row.when])
        yield from uses(row.place, **{"mark" if row.over in word_marks else "kind": [row.over]})
    for (scope, kind_name, owner), rows in grammar.further_rows.items():
        for row in rows[:1]:
            yield from uses(
                row.place, kind=[kind_name] * (kind_name != ROOT_FRAME), frame=[owner] if scope == "class" else []
            )
    for category, (frames, place) in grammar.fallbacks.items():
        yield from uses(place, category=[category], frame=frames)
    for category, place in grammar.tagsets.reanalysed.items():
        yield from uses(place, category=[category])
    for label, (_, place) in grammar.necessities.items():
        yield from uses(place, label=[label])
    for name, (marks, place) in [*grammar.guards.items(), *grammar.gapping.items()]:
        yield from uses(place, kind=[name], mark=marks)
    for transformation in grammar.transformations.values():
        yield from uses(transformation.place, condition=[*transformation.needs, *transformation.unless])
        for change in transformation.changes:
            yield from uses(change.place, label=change.labels)
    for share in grammar.sharing.values():
        source = "" if share.source == ITSELF else share.source
        yield from uses(share.place, label=[share.own, source, *share.via, share.unless_head])
        yield from uses(
            share.place, condition=share.needs, yogyata=[*share.words, *share.under, *share.not_under, *share.types]
        )
    stated = grammar.propositions
    for label, place in [*stated.karakas.items(), *stated.kriya_mulas.items()]:
        yield from uses(place, label=[label])
    for (label, mark), place in stated.relatives.items():
        yield from uses(place, label=[label], mark=[mark])
    for label, karaka, condition, place in stated.recasts.values():
        yield from uses(place, label=[label, karaka], condition=[condition])
    for label, (_, place) in stated.wordings.items():
        yield from uses(place, label=[label])
    for (category, _), chart in grammar.charts.items():
        for choice in chart:
            yield from uses(choice.place, category=[category])
            for test, values in choice.tests:
                labels = {"as": values, "of": ()}.get(test, (test,))
                yield from uses(choice.place, label=labels, yogyata=() if test == "as" else values)
    for preference in grammar.preferences.values():
        sort = "type" if preference.name == "animacy" else "label"
        yield from uses(preference.place, **{sort: preference.order})
        yield from uses(preference.place, label=[preference.label, *preference.unless])
    for name, price in grammar.prices.items():
        yield from uses(price.place, rule=[name])
    for example in grammar.examples:
        yield from uses(example.place, rule=[example.breaks])
    for place, names in _agreement_names(grammar.agreement):
        yield from uses(place, **names)
    for ambiguity in grammar.plausibility.stated_ambiguities.values():
        for shape in ambiguity.shapes:
            yield from uses(ambiguity.place, label=shape.labels, yogyata=shape.unless)
    for arc in grammar.plausibility.unlikely_arcs.values():
        yield from uses(arc.place, label=[*arc.labels, *arc.head_labels, *arc.before])
        yield from uses(
            arc.place,
            yogyata=[*arc.types, *arc.unless, *arc.under, *arc.not_under, *arc.over],
            group=arc.rules,
            feature=arc.features,
        )
    for label, (_, place) in grammar.plausibility.alike.items():
        yield from uses(place, label=[label])
    for resort in grammar.plausibility.stated_resorts.values():
        yield from uses(resort.place, **{{"unsaid": "label", "word": "mark"}.get(resort.name, "group"): resort.names})
        yield from uses(resort.place, **{"condition" if resort.name == "unsaid" else "label": resort.unless})
        yield from uses(resort.place, mark=resort.beside)


def _agreement_names(agreement: Agreement) -> Iterator[tuple[Place, Mapping[str, Iterable[str]]]]:
    for rule in agreement.rules.values():
        if isinstance(rule, Agree | Concord):
            yield rule.place, {"category": rule.words}
        if isinstance(rule, Agree):
            for row in rule.controllers:
                yield row.place, {"label": [*[row.label] * (row.label != HEAD), *row.via], "kind": row.kinds}
        if isinstance(rule, Case):
            yield from ((row.place, {"label": row.labels}) for row in rule.rows)
        if isinstance(rule, Govern):
            yield from ((row.place, {"label": [row.label, row.beside], "kind": row.kinds}) for row in rule.rows)
        elif not isinstance(rule, Fixed):
            yield rule.place, {"kind": rule.kinds}
    yield from ((place, {"label": [label]}) for label, place in agreement.stranded.items())
    inherent = (*agreement.inherent.items(), *agreement.by_ending.items())
    listed = {item.place: {"category": [category], "type": item.types} for (category, _), item in inherent}
    yield from listed.items()


def undefined_references(grammar: Grammar) -> Iterator[GrammarError]:
    written = [entry for entry in grammar.entries if not entry.seen]
    marks = {mark for entry in written for mark in entry.marks} | grammar.ending_marks | grammar.tagsets.marks
    frame_marks = {mark for frame in grammar.all_frames() for mark in frame.marks or ()}
    defined: dict[str, Collection[str]] = {
        "category": grammar.categories,
        "paradigm": grammar.paradigms,
        "type": grammar.types,
        "frame": grammar.frames,
        "label": grammar.labels,
        "kind": grammar.kinds,
        "group": grammar.group_rules,
        "feature": {f"{name}:{value}" for name, own in grammar.agreement.features.items() for value in own.titles},
        "rule": rule_names(grammar),
        "mark": {*marks, PAUSE},
        "condition": {*grammar.kinds, *grammar.transformations, *frame_marks},
        "yogyata": {
            *grammar.types,
            *marks,
            *grammar.transformations,
            *frame_marks,
            *(entry.lemma for entry in written),
        },
    }
    listed, undefined = list(references(grammar)), dict[str, list[Reference]]()
    for item in (item for item in listed if item.name not in defined[item.sort]):
        undefined.setdefault(item.name, []).append(item)
    for name, uses in undefined.items():
        sort, used = uses[0].sort, {item.name for item in listed}
        unused = {
            own: place for own, place in _definitions(grammar).items() if own in defined[sort] and own not in used
        }
        yield from misspelt(
            "type" if sort == "yogyata" else sort, name, [item.place for item in uses], defined[sort], unused
        )
    if ROOT_FRAME not in grammar.frames:
        manifest = Place(str(grammar.folders[-1] / f"grammar{SUFFIX}"), 1)
        yield GrammarError(
            f"no `frame {ROOT_FRAME}` says what a sentence is; define it, or extend a grammar", manifest, "undefined"
        )
    yield from _cycles("type", grammar.types)
    yield from _cycles("frame", {name: Declared((own.parent,), own.place) for name, own in grammar.frames.items()})
    inflected = {name for item in grammar.paradigms.values() if not item.named for name in item.categories}
    for entry in written:
        if not entry.form and (not entry.paradigm or entry.paradigm in grammar.paradigms):
            paradigm = paradigm_of(grammar, entry)
            if paradigm is None and entry.category in inflected:
                yield GrammarError(
                    f"no paradigm suits {entry.lemma}; give its gender=, or a paradigm=", entry.place, "no_paradigm"
                )
            elif paradigm and (cause := misfit(entry, paradigm)):
                yield GrammarError(cause, entry.place, "no_paradigm")


def misspelt(
    sort: str, name: str, uses: Sequence[Place], defined: Collection[str], unused: Mapping[str, Place]
) -> Iterator[GrammarError]:
    """Where several lines agree on a name, and nothing uses the one that is defined, the slip is in the definition."""
    close, uses = difflib.get_close_matches(name, list(defined), 1), list(dict.fromkeys(uses))
    if (idle := difflib.get_close_matches(name, list(unused), 1)) and uses[1:]:
        asking = ", ".join(f"{Path(place.file).name}:{place.line}" for place in uses[:3])
        cause = f"nothing uses the {sort} `{idle[0]}`, but {len(uses)} lines ask for an undefined `{name}` ({asking})"
        cause += f"; did you mean `{name}`?"
        yield GrammarError(cause, unused[idle[0]], "undefined")
        return
    advice = f"did you mean `{close[0]}`?" if close else "define it, or correct the name"
    advice += f" Nothing uses that, so the slip may be at {unused[close[0]]}" if close and close == idle else ""
    yield from (GrammarError(f"undefined {sort} `{name}`; {advice}", place, "undefined") for place in uses)


def _definitions(grammar: Grammar) -> dict[str, Place]:
    marks = {mark: item.place for item in reversed(grammar.entries) for mark in item.marks}
    marks |= {mark: frame.place for frame in reversed(grammar.all_frames()) for mark in frame.marks or ()}
    tables = grammar.categories, grammar.paradigms, grammar.types, grammar.frames, grammar.labels, grammar.kinds
    return marks | {
        name: item.place
        for table in (*tables, grammar.transformations, grammar.group_rules)
        for name, item in table.items()
    }


def rule_names(grammar: Grammar) -> set[str]:
    """Those of asp/ and of the grammar's statements, and any name in its own logic program."""
    own = (name for statement in read_programs(grammar.programs) for name in re.findall(r"\w+", statement.code))
    rules = "".join(path.read_text("utf-8") for path in (ASP / "grammar").glob("*.lp"))
    return {*re.findall(r"^(?:violation|objection)\(([a-z]\w*)", rules, re.MULTILINE), *grammar.agreement.rules, *own}


def _cycles(sort: str, parents: Mapping[str, Declared]) -> Iterator[GrammarError]:
    for name, (first, place) in parents.items():
        if name in with_ancestors(first, parents):
            yield GrammarError(
                f"{sort} `{name}` is its own ancestor; remove a parent to break the cycle", place, "cycle"
            )
