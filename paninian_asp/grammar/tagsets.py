"""What a grammar says of other projects' tags and relations."""

from dataclasses import dataclass


@dataclass
class Tagsets:
    pass
