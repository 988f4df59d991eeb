"""The words and rules that a writer wants to hear nothing of."""

import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from pathlib import Path

from paninian_asp.core.errors import InputError, no_text
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.references import rule_names
from paninian_asp.text.lines import read_lines
from paninian_asp.text.scripts import SCRIPTS

from .suspect import RULES

_RULE_NAME = re.compile(r"[a-z]+(?:_[a-z]+)*")


def read_list(path: Path) -> Iterator[str]:
    """Items are parted by spaces, commas or lines, and a # begins a comment."""
    for line in read_lines(path):
        if line.fault:
            raise InputError(line.fault, line.place)
        yield from re.findall(r'[^\s,;"\ufeff]+', line.text.partition("#")[0])


def ignored(items: Iterable[str], grammar: Grammar) -> frozenset[str]:
    """Rules by name and words by key. What is nearly a rule's name is refused, as it would silence nothing."""
    rules, found = {*RULES, *rule_names(grammar)}, set[str]()
    for item in [items] if isinstance(items, str) else items:
        if not isinstance(item, str):
            raise InputError(no_text(item))
        if item not in rules and _RULE_NAME.fullmatch(item) and (grammar.script in SCRIPTS or "_" in item):
            if close := get_close_matches(item, sorted(rules), 1, 0.8):
                raise InputError(f"there is no rule `{item}` to ignore; did you mean `{close[0]}`?")
            if "_" in item:
                raise InputError(f"there is no rule `{item}` to ignore; --to json gives the rule of each fault")
        found.add(item if item in rules else grammar.key(item))
    return frozenset(found)
