"""One of the two grammars that are compared, and a lead: something that it says and the other does not."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import NamedTuple

from paninian_asp.commands.check.inventory import Inventory
from paninian_asp.commands.check.witnesses.goals import Goal, Goals
from paninian_asp.commands.check.witnesses.rows import RowIndex
from paninian_asp.commands.check.witnesses.samples import Sampler
from paninian_asp.core.errors import Place
from paninian_asp.parsing.pipeline import Pipeline


class Version:
    """Its inventory takes seconds, and so is made only when it is asked for."""

    def __init__(self, pipeline: Pipeline) -> None:
        self.pipeline, self.grammar = pipeline, pipeline.grammar

    @cached_property
    def inventory(self) -> Inventory:
        return Inventory(self.pipeline)

    @cached_property
    def sampler(self) -> Sampler:
        return Sampler(self.pipeline, self.inventory)

    @cached_property
    def index(self) -> RowIndex:
        return RowIndex(self.sampler)

    @cached_property
    def goals(self) -> Goals:
        return Goals(self.index)


class Lead(NamedTuple):
    places: list[Place]  # the lines that may be behind it, in either version, the likeliest first
    goals: Callable[[], Iterable[Goal]]  # the sentences that could show it
    labels: frozenset[str] = frozenset()  # those whose rows differ
