"""What a grammar says of who does what: sharing, control, and how its arcs are read as propositions."""

from dataclasses import dataclass, field
from typing import NamedTuple

from paninian_asp.core.errors import Place

ITSELF = "itself"  # in a sharing rule: the head itself, and not one of its karakas
WORD, HEAD = "WORD", "HEAD"  # in the wording of a label


@dataclass(frozen=True)
class SharingRule:
    """A `share` or a `control` statement."""

    name: str
    own: str
    source: str
    via: tuple[str, ...]
    needs: tuple[str, ...]
    donor: str
    unless_head: str
    place: Place
    under: tuple[str, ...] = ()  # types, marks or lemmas of the word that it hangs from, or of that one's kriya mula
    not_under: tuple[str, ...] = ()
    words: tuple[str, ...] = ()  # types, marks or lemmas of the verb itself
    is_control: bool = False
    types: tuple[str, ...] = ()  # yogyata, beside the frame's own
    known: bool = False
    sole: bool = False
    before: bool = False


class Recast(NamedTuple):
    label: str
    karaka: str
    condition: str  # a mark or a transformation of the head; empty for any
    place: Place


@dataclass(eq=False)
class Propositions:
    """Each label has the place where it is named."""

    karakas: dict[str, Place] = field(default_factory=dict)
    kriya_mulas: dict[str, Place] = field(default_factory=dict)
    relatives: dict[tuple[str, str], Place] = field(default_factory=dict)  # by the clause's label and the word's mark
    recasts: dict[tuple[str, str], Recast] = field(default_factory=dict)  # by label and condition
    wordings: dict[str, tuple[tuple[str, ...], Place]] = field(default_factory=dict)

    @property
    def types(self) -> set[str]:
        """Those that its rules ask a group about."""
        return {*(mark for _, mark in self.relatives), *(condition for _, condition in self.recasts)}
