"""From the answers of a batch, as text, to each sentence's share of them."""

import json
import re
from collections import defaultdict
from collections.abc import Collection, Iterator

from .engine import Answer, Atom, Term
from .facts import Part

_STRING = r'"(?:[^"\\]|\\.)*+"'
# An atom's name, its arguments up to the first that is neither a number nor a string, and the others.
_ATOM = re.compile(rf'(\w++)\(((?:[-\d]++|,(?=[-\d"])|{_STRING})++)((?:[^()"]++|{_STRING})*+)\)')
_read_json = json.JSONDecoder(strict=False).decode

_Texts = Collection[tuple[str, str, str]]


def shares_of(answers: list[str], parts: list[Part]) -> Iterator[list[Answer]]:
    """Each sentence's distinct answers, numbered and priced as if it were alone; none if it was given up."""
    numbering, texts = _Numbering(parts), list(map(_ATOM.findall, answers))
    if len(texts) > 1:
        # Tied answers differ in few sentences, so the rest is read once.
        in_all = set(texts[0]).intersection(*texts[1:])
        common, variants = numbering.split(in_all), [numbering.split(set(own) - in_all) for own in texts]
    else:
        common, variants = numbering.split(texts[0] if texts else ()), [{} for _ in texts]
    for part in parts:
        differences = dict.fromkeys(tuple(sorted(variant.get(part.root, ()))) for variant in variants)
        tied = [[*common[part.root], *own] for own in differences]
        yield [Answer((_paid(shown),), shown) for shown in tied if ("given_up", (0,)) not in shown]


def _paid(shown: list[Atom]) -> int:
    return sum([arguments[1] for name, arguments in shown if name == "paid"])


def _arguments(texts: _Texts) -> dict[str, list[list[Term]]]:
    atoms = defaultdict(list)
    lists = _read_json(f"[[{'],['.join([plain for _, plain, _ in texts])}]]")
    for (name, _, _), arguments in zip(texts, lists, strict=False):
        atoms[name].append(arguments)
    return atoms


class _Numbering:
    def __init__(self, parts: list[Part]) -> None:
        self._root_of = [part.root for part in parts for _ in range(len(part.words) + 2)]
        self._groups = [(part.root, at) for part in parts for at in range(len(part.window.candidates))]

    def split(self, texts: _Texts) -> dict[int, list[Atom]]:
        """The atoms of each sentence, by its root."""
        atoms, root_of, shares = _arguments(texts), self._root_of, defaultdict[int, list[Atom]](list)
        for (group,) in atoms["chosen"]:
            root, at = self._groups[group]
            shares[root].append(("chosen", (at,)))
        for row, word in atoms["licenses"]:
            root = root_of[word]
            shares[root].append(("licenses", (row, word - root)))
        for name in ("arc", "shared"):
            for word, head, *rest in atoms[name]:
                root = root_of[word]
                shares[root].append((name, (word - root, head - root, *rest)))
        for name in ("sense", "paid", "given_up"):
            for word, *rest in atoms[name]:
                root = root_of[word]
                shares[root].append((name, (word - root, *rest)))
        return shares
