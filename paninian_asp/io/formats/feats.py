"""The FEATS column of CoNLL-U, and slips in it."""

import re
from functools import lru_cache

_VALUE = "[A-Z0-9][A-Za-z0-9]*"
_ITEM = re.compile(rf"([A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?)=({_VALUE}(?:,{_VALUE})*)")


@lru_cache(maxsize=1 << 12)
def mended(feats: str) -> str:
    """As the format demands: sorted, with no spaces and each name once. What is no `Name=Value` is left out."""
    values: dict[str, str] = {}
    for match in filter(None, map(_ITEM.fullmatch, "".join(feats.split()).split("|"))):
        values.setdefault(match[1], ",".join(sorted(set(match[2].split(",")), key=str.lower)))
    return "|".join(sorted((f"{name}={value}" for name, value in values.items()), key=str.lower))


def slip(feats: str) -> str:
    """What is wrong, if anything."""
    sound = mended(feats)
    if sound == feats:
        return ""
    outcome = f"writes `{sound}`" if sound else "leaves it out"
    return f"FEATS `{feats}` is not a sorted list of Name=Value with each name once; `parse` {outcome}"
