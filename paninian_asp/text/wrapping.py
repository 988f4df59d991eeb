"""Telling hard-wrapped prose, whose lines end at a margin, from text whose every line stands alone."""

import re
from statistics import median_high

from .ends import STOPS, Lookup

_FINAL_STOP = re.compile(rf"[{re.escape(STOPS)}…](?:[\s\"'”’)\]»]|\[\d+\])*\Z")
_ITEM = re.compile(r"[-–—*•#>|]|\(?\w{1,2}[.)]\s")
_NARROWEST, _WIDEST = 20, 160  # characters to a margin
_SLACK = 0.8  # a printed page has a margin in millimetres, and so lines of unequal lengths


def has_stop(line: str) -> bool:
    return _FINAL_STOP.search(line[-_WIDEST:]) is not None


def wrapped_lines(lines: list[str], cues: Lookup) -> set[int]:
    """The indices of the lines whose sentence goes on in the next one.

    Text is wrapped if its lines are filled up to one margin, and mostly break off in mid-clause.
    """
    breaks = [at for at in range(len(lines) - 1) if lines[at] and lines[at + 1]]
    open_breaks = [at for at in breaks if not has_stop(lines[at]) and not _ITEM.match(lines[at + 1])]
    if 2 * len(open_breaks) < len(breaks) or not open_breaks:
        return set()
    margin = median_high(len(lines[at]) for at in open_breaks)
    overlong = sum(len(line) * _SLACK**2 > margin for line in lines)
    if not _NARROWEST <= margin <= _WIDEST or 10 * overlong > len(lines):
        return set()
    full = {at for at in open_breaks if len(lines[at]) + len(lines[at + 1].split()[0]) >= _SLACK * margin}
    goes_on: set[int] = set()
    for at in sorted(full, reverse=True):  # only what reaches a stop is a sentence, which a list of titles never does
        if at + 1 in goes_on or has_stop(lines[at + 1]):
            goes_on.add(at)
    in_mid_clause = sum(_breaks_off(lines[at], cues) for at in goes_on)
    return goes_on if 2 * len(goes_on) > len(open_breaks) and 2 * in_mid_clause >= len(goes_on) else set()


def _breaks_off(line: str, cues: Lookup) -> bool:
    """One who puts a danda within a line would have put one at the end of a sentence too."""
    return "। " in line or not cues(line.split()[-1].strip(",;:")).ends_clause
