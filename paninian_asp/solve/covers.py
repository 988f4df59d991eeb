"""What it costs at least to cover a sentence with groups, if some of them must be used."""

from collections.abc import Sequence

from ..analysis.grouper import UNBOUNDED

Span = tuple[int, int, int]  # the words before a group, its last word, and its cost


def cheapest_covers(spans: Sequence[Span], length: int) -> list[int]:
    """For each span, in the order of their starts, the cheapest cover that has it; UNBOUNDED or more if none does."""
    before, after = [0] + [UNBOUNDED] * length, [UNBOUNDED] * length + [0]
    for start, end, cost in spans:
        if before[start] + cost < before[end]:
            before[end] = before[start] + cost
    for start, end, cost in reversed(spans):
        if after[end] + cost < after[start]:
            after[start] = after[end] + cost
    return [before[start] + cost + after[end] for start, end, cost in spans]
