"""The word forms and the group rules that a treebank shows."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from math import log2

from paninian_asp.grammar.model import NONE, Grammar
from paninian_asp.grammar.source import escape
from paninian_asp.parsing.analysis.grouper import may_follow
from paninian_asp.parsing.analysis.groups import Grouping
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology
from paninian_asp.text.scripts import script_of
from paninian_asp.text.spelling import INVISIBLE, has_devanagari, shape

from .trees import Tree

# A use of a function word that is rarer than this is taken for a slip of the annotation.
_LEAST_SHARE, _SURELY_MEANT = 0.02, 8
# Likewise for a category in a place in a group, or a morpheme at the end of a TAM.
_LEAST_IN_RULE, _LEAST_RULE_SHARE = 4, 0.0004
_WORDS_A_ROW = 14

Use = tuple[str, str, str]  # a form's key, category and suffix


def _uses(tree: Tree) -> Iterator[tuple[int, Analysis, tuple[str, ...]]]:
    """Each word with its analysis, and the verb form before it in its group."""
    for group in tree.groups.values():
        before: tuple[str, ...] = ()
        for word, analysis in zip(group.words, group.analyses, strict=True):
            if not tree.sentence.tokens[word - 1].is_null:
                yield word, analysis, before
            if word >= group.head and analysis.features.suffix:
                before = (analysis.features.suffix,)


def word_forms(trees: Sequence[Tree], morphology: Morphology) -> Iterator[str]:
    grammar = morphology.grammar
    inflected = _verb_categories(trees, grammar)
    uses: defaultdict[Use, Counter[tuple[str, Analysis]]] = defaultdict(Counter)
    totals: Counter[str] = Counter()
    after: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for tree in trees:
        for word, analysis, before in _uses(tree):
            key, category, suffix = tree.words[word - 1].key, analysis.category, analysis.features.suffix
            totals[key] += 1
            if not _is_written(morphology, key, category, before):
                suffix = "" if suffix == NONE and category not in inflected else suffix
                uses[key, category, suffix][tree.sentence.tokens[word - 1].form, analysis] += 1
                after[analysis.lemma].update(before if grammar.categories[category].auxiliary else ())
    rows = []
    for (key, category, suffix), seen in uses.items():
        if _is_credible(morphology, key, category, seen.total(), totals[key]):
            (form, analysis), _ = seen.most_common(1)[0]
            if _has_other_lemma(morphology, key, analysis):
                continue
            form = grammar.from_wx(form) if script_of(key) and not script_of(form) else form
            options = {
                "suffix": [suffix] * bool(suffix),
                "gender": analysis.features.gender,
                "number": analysis.features.number,
            }
            options["after"] = sorted(after[analysis.lemma]) if grammar.categories[category].auxiliary else []
            header = " ".join(
                [
                    "forms",
                    category,
                    *(f"{name}={'|'.join(map(escape, values))}" for name, values in options.items() if values),
                ]
            )
            lemma = (
                f" lemma={escape(analysis.lemma)}"
                if grammar.key(analysis.lemma) != key and shape(key) == "word"
                else ""
            )
            rows.append((header, f"    {escape(form.strip(INVISIBLE))}{lemma} count={seen.total()}"))
    yield "# The treebank's word forms that the written lexicon lacks, with how often each was seen."
    for header, own in groupby(sorted(rows), lambda row: row[0]):
        yield "\n".join(["", header, *(row for _, row in own)])


def frequencies(trees: Sequence[Tree], morphology: Morphology) -> Iterator[str]:
    """To the nearest power of two, which is enough to tell what a roman spelling stands for."""
    counts = Counter(word.key for tree in trees for word in tree.words)
    levels: defaultdict[int, list[str]] = defaultdict(list)
    for key, count in sorted(counts.items()):
        if count > 1 and morphology.knows(key) and has_devanagari(key):
            levels[2 ** round(log2(count))].append(escape(key))
    yield from ["", "# How often the written lexicon's forms were seen."] if levels else []
    for count, keys in sorted(levels.items(), reverse=True):
        yield f"frequency count={count}"
        yield from ("    " + " ".join(keys[at : at + _WORDS_A_ROW]) for at in range(0, len(keys), _WORDS_A_ROW))


def shapes(trees: Sequence[Tree], grammar: Grammar) -> Iterator[str]:
    """Numerals, say, may also be names, as years are."""
    seen: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for tree in trees:
        for word, analysis, _ in _uses(tree):
            seen[shape(tree.words[word - 1].key)][analysis.category] += 1
    for name, counts in sorted(seen.items()):
        if name != "word" and (categories := _frequent(counts, _LEAST_SHARE * counts.total())):
            yield f"shape {name} {categories} count={counts.total()}"


def _verb_categories(trees: Sequence[Tree], grammar: Grammar) -> set[str]:
    """Only in these does a bare stem count as a suffix."""
    heads = Counter(
        group.analysis.category for tree in trees for group in tree.groups.values() if grammar.kinds[group.kind].finite
    )
    return {name for name, _ in heads.most_common(1)} | {
        name for name, item in grammar.categories.items() if item.auxiliary
    }


def _is_written(morphology: Morphology, key: str, category: str, before: tuple[str, ...]) -> bool:
    analyses = morphology.analyse(key) if morphology.knows(key) else ()
    return any(
        item.category == category
        and not item.guessed
        and (not item.after or not before or _may_follow_suffix(item, before[0]))
        for item in analyses
    )


def _has_other_lemma(morphology: Morphology, key: str, analysis: Analysis) -> bool:
    """A treebank may file a causative under its plain verb, whose written frame it does not have."""
    suffix, category = analysis.features.suffix, analysis.category
    guesses = (item for item in morphology.analyse(key) if item.guessed and item.category == category)
    is_regular = suffix not in ("", NONE) and any(item.features.suffix == suffix for item in guesses)
    return is_regular and bool(morphology.entries(category, analysis.lemma))


def _may_follow_suffix(auxiliary: Analysis, suffix: str) -> bool:
    return may_follow(auxiliary, (suffix, f"{suffix}:sg", f"{suffix}:pl"))


def _is_credible(morphology: Morphology, key: str, category: str, count: int, total: int) -> bool:
    grammar = morphology.grammar
    if not key or key in grammar.reserved or (shape(key) != "word" and grammar.script != "verbatim"):
        return False
    if morphology.knows(key) or not grammar.categories[category].open:
        return count >= min(_LEAST_SHARE * total, _SURELY_MEANT)
    return True


def group_rules(trees: Sequence[Tree], grammar: Grammar) -> Iterator[str]:
    """For each kind of group and category of head: the categories seen before the head and after it."""
    groups: defaultdict[tuple[str, str], list[Grouping]] = defaultdict(list)
    for tree in trees:
        for group in tree.groups.values():
            # A stop that heads a verb's chunk stands in for a verb that was left out.
            is_stop = grammar.kinds[group.kind].finite and shape(tree.words[group.head - 1].key) == "punctuation"
            if not (tree.sentence.tokens[group.head - 1].is_null or is_stop):
                groups[group.kind, group.analysis.category].append(group)
    finite_ends = Counter(
        _end(group) for (kind, _), seen in groups.items() if grammar.kinds[kind].finite for group in seen
    )
    least = _LEAST_IN_RULE if len(trees) > 2000 else 1
    yield "# Word groups as the treebank has them. The preference model tells the likely ones."
    for (kind, category), seen in sorted(groups.items()):
        if len(seen) < least:
            continue
        enough = max(least, _LEAST_RULE_SHARE * len(seen))
        sides: dict[bool, Counter[str]] = {True: Counter(), False: Counter()}
        for group in seen:
            for word, analysis in zip(group.words, group.analyses, strict=True):
                sides[word < group.head][analysis.category] += word != group.head
        left, right = (_frequent(sides[side], enough) for side in (True, False))
        options = []
        if grammar.kinds[kind].finite and (ends := _frequent(Counter(map(_end, seen)), enough)):
            options.append(f"ends={ends}")
        if grammar.kinds[kind].verbal and (ends := _frequent(_non_finite_ends(seen, finite_ends), 1)):
            options.append(f"ends={ends}")
        # What every written rule of the kind asks, an induced one asks too.
        written = [rule for rule in grammar.group_rules.values() if rule.kind == kind]
        if written and all(rule.follows for rule in written):
            options.append(f"follows={'|'.join(written[0].follows)}")
        # A rule for one context, such as a negation that stands for the verb, says nothing of groups at large.
        general = [rule for rule in written if not rule.follows] or written
        if general and all(rule.longest for rule in general):
            options.append("longest")
        yield " ".join([f"\ngroup seen-{kind}-{category}", kind, *options, f"count={len(seen)}"])
        # Only some forms of a verb can be non-finite.
        suffixes = _frequent(Counter(group.analysis.features.suffix for group in seen), enough)
        test = f"[suffix={suffixes}]" if grammar.kinds[kind].verbal and suffixes and written else ""
        yield "    " + " ".join(filter(None, [left and f"{left}*", f"@{category}{test}", right and f"{right}*"]))


def _end(group: Grouping) -> str:
    return (group.morphemes or (NONE,))[-1]


def _non_finite_ends(groups: list[Grouping], finite_ends: Counter[str]) -> Counter[str]:
    """Without those, such as a tense, that nearly always end a finite group."""
    ends = Counter(map(_end, groups))
    return Counter({end: count for end, count in ends.items() if count >= _LEAST_SHARE * finite_ends[end]})


def _frequent(counts: Counter[str], enough: float) -> str:
    return "|".join(escape(name) for name, count in counts.most_common() if count >= enough and name)
