"""What a grammar says of what must agree with what."""

from dataclasses import dataclass


@dataclass
class Agreement:
    pass
