"""What a grammar says of the slips that its writers make."""

from dataclasses import dataclass, field
from pathlib import Path

from paninian_asp.text.respelling import Respelling


@dataclass
class Slips:
    homophones: dict[str, list[str]] = field(default_factory=dict)  # by key, the words that it may be written for
    misspellings: list[Respelling] = field(default_factory=list)  # from the letters meant to those written
    glosses: dict[str, str] = field(default_factory=dict)  # of homophones, by key
    misspelt: dict[str, str] = field(default_factory=dict)  # by the key of a misspelling, the word that is meant
    unrepeated: set[str] = field(default_factory=set)  # categories
    usage: list[tuple[int, list[str]]] = field(default_factory=list)  # spellings, with how often each was seen
    model: Path | None = None  # which gives each word its chance of being a slip
