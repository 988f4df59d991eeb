"""A reading written onto its sentence, for the treebank formats."""

from collections import Counter
from dataclasses import replace

from paninian_asp.core.reading import Group, Reading, Tag
from paninian_asp.core.sentence import NULL, PROBABILITY, Sentence, Token
from paninian_asp.core.tree import cycle
from paninian_asp.grammar.model import NONE, UNATTACHED, Grammar

from .cases import Values, word_features

_FEATURE_NAMES = {"gender": "gen", "number": "num", "person": "pers", "case": "case"}
_OWN_COMMENTS = tuple(f"# {name} = " for name in ("status", "message", "reading", "cost", "violation"))


def annotated(
    sentence: Sentence,
    reading: Reading | None,
    grammar: Grammar,
    notes: list[tuple[str, str]],
    ud: bool,
    keeps_inner_arcs: bool = False,
) -> Sentence:
    """Tags that came with the sentence stay. `ud` fills the columns that CoNLL-U needs."""
    comments = [line for line in sentence.comments if not line.startswith(_OWN_COMMENTS)]
    comments += [f"# {name} = {' '.join(value.split())}" for name, value in notes]
    tokens = [replace(token, head=None, label="", deps="", features=dict(token.features)) for token in sentence.tokens]
    for token in tokens:
        token.lines_before, token.lines_after = _without_arcs(token.lines_before), _without_arcs(token.lines_after)
        token.features.pop("Sense", "")
    if reading is None:
        return replace(sentence, tokens=tokens, comments=comments)
    tokens += [Token(NULL) for group in reading.groups if group.head > len(tokens)]
    chunk_tags: Counter[str] = Counter()
    values = {} if sentence.is_chunked else word_features(reading, tokens, grammar)
    for group, arc in zip(reading.groups, reading.arcs, strict=True):
        chunk_tag = (f"{NULL}__" if group.head > len(sentence.tokens) else "") + _chunk_tag(group, grammar)
        chunk_tags[chunk_tag] += 1
        inner = _inner_arcs(sentence, group) if keeps_inner_arcs and sentence.is_chunked else {}
        for word, tag in zip(group.words, group.tags, strict=True):
            token, category = tokens[word - 1], grammar.categories[tag.category]
            token.head, token.label = arc[1:] if word == group.head else inner.get(word, (group.head, category.inner))
            token.upos = token.upos or (category.upos[0] if ud else "")
            if not sentence.is_chunked:
                token.chunk = chunk_tag + str(chunk_tags[chunk_tag]) * (chunk_tags[chunk_tag] > 1)
                token.heads_chunk = word == group.head
                token.lemma, token.tag = token.lemma or tag.lemma, token.tag or "".join(category.tags[:1])
                own = _features(tag, values[word], group if token.heads_chunk else None, grammar)
                token.features = own | token.features
    for word, token in enumerate(tokens, 1):
        shared = [(arc.head, arc.label) for arc in reading.shared if arc.dependent == word]
        if ud or shared:
            arcs = sorted([(token.head or 0, token.label or UNATTACHED), *shared])
            token.deps = "|".join(f"{head}:{label}" for head, label in arcs)
    for word, sense in reading.senses:
        tokens[word - 1].features["Sense"] = sense
    return replace(sentence, tokens=tokens, comments=comments)


def with_probabilities(sentence: Sentence, reading: Reading | None) -> Sentence:
    """Changes a sentence that `annotated` has made."""
    for word, token in enumerate(sentence.tokens, 1):
        token.features.pop(PROBABILITY, "")
        if reading and word in reading.probabilities:
            token.features[PROBABILITY] = f"{reading.probabilities[word]:.4g}"
    return sentence


def _inner_arcs(sentence: Sentence, group: Group) -> dict[int, tuple[int, str]]:
    """The input's own, if they hang all the group's words from its head."""
    tokens = {word: sentence.tokens[word - 1] for word in group.words if word != group.head}
    heads = {word: token.head for word, token in tokens.items() if token.head and token.head in group.words}
    is_tree = len(heads) == len(tokens) and not cycle({**heads, group.head: 0})
    return {word: (head, tokens[word].label) for word, head in heads.items() if is_tree and tokens[word].label}


def _without_arcs(rows: list[str]) -> list[str]:
    """An empty node keeps its word, but its arcs were the input's."""
    return ["\t".join([*columns[:6], "_", "_", "_", *columns[9:]]) for columns in (row.split("\t") for row in rows)]


def _chunk_tag(group: Group, grammar: Grammar) -> str:
    return "".join(grammar.kinds[group.kind].chunks[:1]) or group.kind


def _features(tag: Tag, values: Values, group: Group | None, grammar: Grammar) -> dict[str, str]:
    features = {"cat": tag.category}
    features |= {
        _FEATURE_NAMES.get(name, name): values[name] if "|" not in values[name] else "any"
        for name in grammar.agreement.feature_names
        if name in values
    }
    suffix = values.get("suffix", "")
    if group and (suffix or group.vibhakti != NONE):
        features["vib"] = group.vibhakti if suffix else f"{NONE}_{group.vibhakti}"
    elif suffix:
        features["vib"] = suffix
    return features | ({"tam": grammar.morpheme(suffix)} if suffix else {})
