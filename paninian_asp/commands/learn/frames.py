"""TAMs and frame rows from a treebank, with back-off from the word to its class to all words.

A row that one word shows is that word's. One that several words of a class show is the class's.
Any other is common. No verb selects an adjunct, so its row holds for finite and non-finite verbs alike.
Written rules win: nothing is learned against a deleted karaka or a reserved vibhakti.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from paninian_asp.grammar.model import NONE, OTHER, ROOT_FRAME, Grammar
from paninian_asp.grammar.patterns import matched
from paninian_asp.grammar.references import PAUSE
from paninian_asp.grammar.source import escape
from paninian_asp.parsing.analysis.frames import Demands, Filler, FrameBuilder
from paninian_asp.text.spelling import shape

from .trees import Tree

_LEAST_TAM = 10
_LEAST_VIBHAKTI = 12  # rarer ones are pooled as `other`
_LEAST_EXCEPTION = 2  # a row that goes against a written rule's drift needs more than one sighting
_COMMON_EXCEPTION = 6  # and this many words, to hold for all
_UNGUARDED = 0.02  # a word takes a clause that meets no guard only if it does so this often
_TAM_BOUND, _LEAST_TAM_BOUND = 0.995, 40
_NOISE = 0.004  # the share of doubled or missing karakas that is put down to slips
_LEAST_DOUBLED = 2
_PLACEHOLDERS = ("undef", "unk")  # what annotators write for an arc that they could not label


class _Sighting(NamedTuple):
    head_kind: str
    label: str
    kind: str
    side: str
    needs: str
    when: str
    vibhakti: str


class _Head(NamedTuple):
    lemma: str
    classes: tuple[str, ...]


def tams(trees: Sequence[Tree], frames: FrameBuilder) -> Iterator[str]:
    """A class for each morpheme of a TAM that no written one covers. Rows refer to them with `if=`."""
    grammar = frames.grammar
    patterns = [pattern for rule in grammar.transformations.values() for pattern in rule.patterns]
    counts: Counter[str] = Counter()
    for tam, count in Counter(frames.tam(group) for tree in trees for group in tree.groups.values()).items():
        covered = {at for pattern in patterns for at in matched(pattern, tam, grammar.morpheme)}
        counts.update(
            {morpheme: count for at, morpheme in enumerate(tam) if at not in covered and morpheme.strip("^$*")}
        )
    yield "# Morphemes of the treebank's TAM labels. An induced row may hold under one of them only.\n"
    for morpheme, count in counts.most_common():
        if count >= (_LEAST_TAM if grammar.transformations else 1):
            yield f"class tam-{escape(morpheme).replace('%', '')} match={escape(morpheme)} count={count}"


class FrameLearner:
    def __init__(self, trees: Sequence[Tree], frames: FrameBuilder) -> None:
        self._frames, self._grammar = frames, frames.grammar
        self._seen: defaultdict[_Sighting, Counter[_Head]] = defaultdict(Counter)
        self._under: defaultdict[tuple[str, str, str], Counter[str]] = defaultdict(Counter)
        self._exceptions: set[_Sighting] = set()
        self._flags: defaultdict[str, Counter[str]] = defaultdict(Counter)
        # By the head's kind and the label: how many heads had none where it was mandatory, one, or several.
        self._fillers: defaultdict[tuple[str, str], Counter[int]] = defaultdict(Counter)
        self._labels: Counter[str] = Counter()
        self._heads: Counter[tuple[str, str]] = Counter()  # by kind and lemma
        grammar = self._grammar
        self._verb_kinds = [name for name, kind in grammar.kinds.items() if kind.finite or kind.verbal]
        changes = (change for rule in grammar.transformations.values() for change in rule.changes)
        nominal = (rows for (_, kind, _), rows in grammar.further_rows.items() if kind not in self._verb_kinds)
        # The labels that a TAM changes, that a frame needs, or that belong under other words than verbs.
        self._selected = {label for change in changes for label in change.labels}.union(
            grammar.needed_labels, (row.label for rows in nominal for row in rows if row.frame == "common")
        )
        for tree in trees:
            self._observe(tree)

    def _observe(self, tree: Tree) -> None:
        frames, grammar = self._frames, self._grammar
        demands = {word: frames.demands(group)[0] for word, group in tree.groups.items()} | {0: frames.root}

        def shown(word: int) -> Filler | None:
            if not grammar.kinds[tree.groups[word].kind].joins:
                return frames.filler(tree.groups[word], demands[word])
            return shown(conjuncts[-1]) if (conjuncts := tree.conjuncts(word)) else None

        for word, own in demands.items():
            filled = Counter(tree.arcs[child].label for child in tree.dependents(word))
            mandatory = [label for label in own.needed if own.necessity(label) == "mandatory"]
            for label in {*filled, *mandatory}:
                self._fillers[own.kind, label][min(filled[label], 2)] += 1
            self._heads[own.kind, grammar.key(tree.groups[word].analysis.lemma) if word else ""] += 1
            self._flags[own.kind].update(["", *(rule.name for rule in own.applied)])
        for word, head, label in tree.arcs.values():
            if label.lower() in _PLACEHOLDERS and label not in grammar.labels:
                continue
            self._labels[label] += 1
            if (filler := shown(word)) and not demands[head].deleted_by(label):
                self._note(tree, word, filler, demands[head])

    def _note(self, tree: Tree, word: int, filler: Filler, demands: Demands) -> None:
        grammar = self._grammar
        _, head, label = tree.arcs[word]
        kind, head_kind = grammar.kinds[filler.kind], grammar.kinds.get(demands.kind)
        vibhakti, needs, when = filler.vibhakti, "", ""
        changes = [
            (rule, change)
            for rule in demands.applied
            for change in rule.changes
            if label in change.labels and change.vibhaktis
        ]
        if changes and not (kind.finite or kind.verbal or kind.lexical):
            rule, change = changes[-1]
            vibhakti, needs = (
                (NONE, "") if vibhakti in map(grammar.vibhakti, change.vibhaktis) else (vibhakti, rule.name)
            )
        if self._frames.is_reserved(vibhakti) and not kind.lexical:
            return
        is_guarded = (
            filler.kind in grammar.guards
            and head_kind is not None
            and not (head_kind.lexical or head_kind.joins == label)
        )
        if is_guarded:
            when = next((name for name in grammar.guards[filler.kind].values if self._holds(tree, word, name)), "")
        side = "any" if head_kind is None or (head_kind.free and not is_guarded) else "left" if word < head else "right"
        sighting = _Sighting(demands.kind, label, filler.kind, side, needs, when, vibhakti)
        lemma = grammar.key(tree.groups[head].analysis.lemma) if head else ""
        self._seen[sighting][_Head(lemma, demands.base.names)] += 1
        self._under[demands.kind, label, vibhakti].update(["", *(rule.name for rule in demands.applied)])
        if needs or (is_guarded and not when):
            self._exceptions.add(sighting)

    def _holds(self, tree: Tree, word: int, condition: str) -> bool:
        if condition == PAUSE:
            first = min(word, tree.arcs[word].head)
            following = tree.words[:-1][first : tree.groups[first].words[-1] + 1]
            return any(shape(item.key) == "punctuation" for item in following)
        kinds = self._grammar.kinds
        joins = kinds[tree.groups[word].kind].joins
        inside = [child for child in tree.dependents(word) if joins or not kinds[tree.groups[child].kind].finite]
        own = any(condition in analysis.marks for analysis in tree.groups[word].analyses)
        return own or any(self._holds(tree, child, condition) for child in inside)

    def declarations(self) -> Iterator[str]:
        if new := [label for label, _ in self._labels.most_common() if label not in self._grammar.labels]:
            yield "\n".join(["labels", *(f"    {escape(label)}" for label in new)])
        totals: defaultdict[str, Counter[int]] = defaultdict(Counter)
        for (_, label), counts in self._fillers.items():
            totals[label] += counts
        yield "\n# Real text often leaves these out. `count` is how often the treebank does."
        for label, counts in sorted(totals.items()):
            if counts[0] > _NOISE * counts.total():
                yield f"necessity {escape(label)} desirable count={counts[0]}"

    def _pooled(self) -> dict[_Sighting, Counter[_Head]]:
        counts: Counter[str] = Counter()
        for sighting, heads in self._seen.items():
            counts[sighting.vibhakti] += heads.total()
        pooled: defaultdict[_Sighting, Counter[_Head]] = defaultdict(Counter)
        for sighting, heads in self._seen.items():
            is_rare = counts[sighting.vibhakti] < _LEAST_VIBHAKTI and self._frames.listed_as(sighting.vibhakti) == OTHER
            key = (
                sighting._replace(vibhakti=OTHER)
                if is_rare
                else sighting._replace(needs=sighting.needs or self._tam_of(sighting))
            )
            self._exceptions.update([key] if sighting in self._exceptions else [])
            pooled[key] += heads
        return pooled

    def _tam_of(self, sighting: _Sighting) -> str:
        """The TAM that a vibhakti is seen under only, if there is one."""
        under, overall = (
            self._under[sighting.head_kind, sighting.label, sighting.vibhakti],
            self._flags[sighting.head_kind],
        )
        bound = [
            name for name, count in under.items() if count >= _TAM_BOUND * under[""] and 2 * overall[name] < overall[""]
        ]
        return min(bound, key=overall.__getitem__) if bound and under[""] >= _LEAST_TAM_BOUND else ""

    def _owners(self, sighting: _Sighting, heads: Counter[_Head]) -> Iterator[tuple[str, str, int]]:
        """The scope, the word or class, and the count of each row that a sighting gives."""
        classes = set.intersection(*(set(head.classes) for head in heads))
        is_exception, kind = sighting in self._exceptions, self._grammar.kinds.get(sighting.head_kind)
        if is_exception and (not sighting.needs or len(heads) < _COMMON_EXCEPTION):
            for head, count in heads.items():
                is_habit = sighting.needs or count >= _UNGUARDED * self._heads[sighting.head_kind, head.lemma]
                yield from [("word", head.lemma, count)] if count >= _LEAST_EXCEPTION and is_habit else []
        elif kind is None or (len(heads) > 1 and not classes) or (len(heads) > 3 and len(self._grammar.frames) > 1):
            yield "common", "", heads.total()
        elif len(heads) > 1:
            yield "class", min(classes), heads.total()
        else:
            yield "word", next(iter(heads)).lemma, heads.total()

    def _is_adjunct(self, sighting: _Sighting) -> bool:
        """Of a verb: a compound postposition, or a noun's plain one under a label that is written for every verb."""
        grammar, label = self._grammar, sighting.label
        if sighting.head_kind not in self._verb_kinds or sighting.side == "right" or sighting in self._exceptions:
            return False
        kind = grammar.kinds[sighting.kind]
        if sighting.needs or kind.finite or kind.lexical or label in self._selected:
            return False
        if _is_compound(sighting):
            return True
        common = (grammar.further_rows.get(("common", name, ""), ()) for name in self._verb_kinds)
        is_marked = sighting.vibhakti != NONE and not kind.verbal
        return is_marked and all(any(row.label == label for row in rows) for rows in common)

    def _rows(self) -> Iterator[tuple[_Sighting, str, str, int]]:
        """Each with its scope, its word or class, and its count."""
        pooled = self._pooled()
        adjuncts: defaultdict[_Sighting, Counter[_Head]] = defaultdict(Counter)
        for sighting in filter(self._is_adjunct, pooled):
            adjuncts[sighting._replace(head_kind="", side="")] += pooled[sighting]
        # One verb is too few to tell a plain postposition from a slip of the annotation.
        general = {own: heads for own, heads in adjuncts.items() if len(heads) > 1 or _is_compound(own)}
        for sighting, heads in general.items():
            for kind in self._verb_kinds:
                side = "any" if _is_free(self._grammar, kind) else "left"
                yield sighting._replace(head_kind=kind, side=side), "common", "", heads.total()
        for sighting, heads in pooled.items():
            if not (self._is_adjunct(sighting) and sighting._replace(head_kind="", side="") in general):
                yield from ((sighting, *owner) for owner in self._owners(sighting, heads))

    def frames(self) -> Iterator[str]:
        tables: defaultdict[tuple[str, str, str], defaultdict[_Sighting, Counter[str]]] = defaultdict(
            lambda: defaultdict(Counter)
        )
        for sighting, scope, owner, count in self._rows():
            tables[scope, sighting.head_kind, owner][sighting._replace(vibhakti="")][sighting.vibhakti] += count
        yield "# Frames induced from the treebank. `count` is the number of arcs behind a row."
        scopes = ("common", "class", "word")
        for (scope, kind, owner), rows in sorted(tables.items(), key=lambda item: (scopes.index(item[0][0]), item[0])):
            name = escape(owner)
            if scope == "common" or owner:
                yield f"\ncommon {kind}" if scope == "common" else f"\nframe {name} kinds={kind} {scope}={name}"
                yield from (self._row(sighting, vibhaktis) for sighting, vibhaktis in sorted(rows.items()))

    def _row(self, sighting: _Sighting, vibhaktis: Counter[str]) -> str:
        fillers = self._fillers[sighting.head_kind, sighting.label]
        repeats = (
            fillers[2] >= _LEAST_DOUBLED and fillers[2] > _NOISE * fillers.total() and sighting.head_kind != ROOT_FRAME
        )
        listed = "|".join(escape(text) for text, _ in sorted(vibhaktis.items(), key=lambda item: (-item[1], item[0])))
        options = {"side": sighting.side * (sighting.side != "left"), "if": sighting.needs, "when": sighting.when}
        shown = [f"{name}={value}" for name, value in options.items() if value]
        shown += ["fixed"] * (sighting.side != "any" and _is_free(self._grammar, sighting.head_kind))
        necessity = "repeatable" if repeats else "optional"
        return "    " + "  ".join(
            [escape(sighting.label), necessity, listed, sighting.kind, *shown, f"count={vibhaktis.total()}"]
        )


def _is_compound(sighting: _Sighting) -> bool:
    return "_" in sighting.vibhakti or sighting.vibhakti == OTHER


def _is_free(grammar: Grammar, kind: str) -> bool:
    return kind in grammar.kinds and grammar.kinds[kind].free
