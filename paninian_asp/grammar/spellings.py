"""What a grammar says of how its words are typed."""

from dataclasses import dataclass


@dataclass
class Spellings:
    pass
