"""What `parse` wrote, read back as it stands: a line of JSON, or what the treebank formats keep beside a tree."""

import json
from dataclasses import replace
from math import nan
from typing import Any

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.reading import Arc, Group, Karaka, Proposition, Reading, SharedArc, Tag
from paninian_asp.core.sentence import PROBABILITY, Sentence, Token
from paninian_asp.core.tree import cycle
from paninian_asp.grammar.model import Grammar

_NO_TAG = Tag("", "", "", False)


def from_record(sentence: Sentence, grammar: Grammar) -> tuple[Sentence, Reading | None]:
    """Its first reading as a tree, and also as it stands if it has propositions, as the earliest results have not."""
    try:
        record = json.loads(sentence.record, strict=False)
        notes = [f"# {name} = {record[name]}" for name in ("file", "line", "status", "message") if name in record]
        tokens = [Token(_of(str, word["form"])) for word in record["words"]]
        tree = Sentence(tokens, _of(str, record["text"]), sentence.id, notes, place=sentence.place, file=sentence.file)
        if not record["readings"]:
            return tree, None
        reading = _reading(first := record["readings"][0], len(tokens))
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else "a field has a value that it cannot have"
        raise InputError(f"this is not a result as `parse` writes it: {cause}", sentence.place) from None
    if "propositions" in first:
        return tree, reading
    _annotate(tokens, reading, grammar)
    return tree, None


def as_tree(sentence: Sentence, grammar: Grammar) -> Sentence:
    """With the Paninian arcs of a JSON result or of `--to ud`, which say nothing of those inside a chunk."""
    if not (sentence.record or (sentence.is_chunked and paninian(sentence) is not sentence)):
        return sentence
    try:
        tree, reading = from_record(sentence, grammar) if sentence.record else (paninian(sentence), None)
    except InputError:  # its text can still be parsed
        return sentence
    if reading:
        _annotate(tree.tokens, reading, grammar)
    kept = ({name: value for name, value in own.features.items() if "Karaka" not in name} for own in tree.tokens)
    tokens = [replace(own, features=features) for own, features in zip(tree.tokens, kept, strict=True)]
    return replace(tree, tokens=tokens, layout="brackets", format="text")


def _of(kind: Any, value: Any) -> Any:
    if not isinstance(value, kind):
        raise TypeError
    return value


def _reading(fields: dict[str, Any], length: int) -> Reading:
    groups = tuple(map(_group, fields["groups"]))
    arcs = tuple(Arc(own["dependent"], own["head"], _of(str, own["label"])) for own in fields["arcs"])
    shared = (SharedArc(own["dependent"], own["head"], own["label"], own.get("rule", "")) for own in fields["shared"])
    chances = {own["dependent"]: float(own["probability"]) for own in fields["arcs"] if "probability" in own}
    propositions = tuple(map(_proposition, fields.get("propositions", ())))
    reading = Reading(0, groups, arcs, tuple(shared), (), (), {}, probabilities=chances, propositions=propositions)
    heads, karakas = {own.head for own in groups}, [karaka for own in propositions for karaka in own.karakas]
    named = {*(own.verb for own in propositions), *(own.word for own in karakas), *(arc.head for arc in arcs)}
    named.update(word for arc in reading.shared for word in arc[:2])
    phrases = [own.words for own in groups] + [own.words for own in karakas]
    words = {_of(int, word) for own in phrases for word in own}
    is_tree = heads == {arc.dependent for arc in arcs} and named <= {0, *heads} and not cycle(dict(a[:2] for a in arcs))
    if not (is_tree and words <= set(range(1, length + 1))):
        raise ValueError
    return reading


def _group(fields: dict[str, Any]) -> Group:
    head, words = fields["head"], tuple(fields["words"])
    tags = [_NO_TAG] * len(words)
    tags[words.index(head)] = _NO_TAG._replace(lemma=_of(str, fields["lemma"]))
    return Group(head, words, _of(str, fields["kind"]), _of(str, fields["vibhakti"]), tuple(tags))


def _proposition(fields: dict[str, Any]) -> Proposition:
    karakas = (Karaka(_of(str, own["label"]), own["word"], tuple(own["words"])) for own in fields["karakas"])
    return Proposition(fields["verb"], _of(str, fields["lemma"]), tuple(karakas))


def _annotate(tokens: list[Token], reading: Reading, grammar: Grammar) -> None:
    for number, group in enumerate(reading.groups, 1):
        chunk = "".join(grammar.kinds[group.kind].chunks[:1]) if group.kind in grammar.kinds else ""
        for word, tag in zip(group.words, group.tags, strict=True):
            token = tokens[word - 1]
            token.chunk, token.heads_chunk, token.lemma = (
                f"{chunk or group.kind}{number}",
                word == group.head,
                tag.lemma,
            )
    for word, head, label in reading.arcs:
        tokens[word - 1].head, tokens[word - 1].label = head, label
    for word, chance in reading.probabilities.items():
        tokens[word - 1].features[PROBABILITY] = str(chance)


def paninian(tree: Sentence) -> Sentence:
    """`--to ud` keeps each group's own arc beside the universal one."""
    if not any("Karaka" in token.features for token in tree.tokens):
        return tree
    arcs = ((token.features.get("KarakaHead", ""), token.features.get("Karaka", "")) for token in tree.tokens)
    tokens = [
        replace(token, head=int(head) if head.isdecimal() else None, label=label, deps="")
        for token, (head, label) in zip(tree.tokens, arcs, strict=True)
    ]
    return replace(tree, tokens=tokens)


def probabilities(tree: Sentence) -> dict[int, float]:
    """Of the arcs, by their dependents."""
    given = {word: own.features[PROBABILITY] for word, own in enumerate(tree.tokens, 1) if PROBABILITY in own.features}
    return {word: _probability(text, tree.place) for word, text in given.items()}


def _probability(text: str, place: Place | None) -> float:
    try:
        value = float(text)
    except ValueError:
        value = nan
    if not 0 <= value <= 1:
        raise InputError(f"the probability `{text}` is not a number from 0 to 1", place)
    return value
