"""What the rules of agreement between groups read, as facts."""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import Any

from jinja2 import Template

from paninian_asp.grammar import agreement
from paninian_asp.parsing.analysis.frames import FrameBuilder
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.words import Word

from .profiles import Profile, Profiler
from .window import Candidate

Placed = tuple[int, int, Candidate, Sequence[Word]]  # a group's id, what to add to its words' ids, the group, the words
_ID = "\0"  # stands for a profile's id, as no quoted string holds it


class AgreementFacts:
    def __init__(self, frames: FrameBuilder, morphology: Morphology, template: Callable[[str], Template]) -> None:
        self._grammar, self.profiler = frames.grammar, Profiler(frames, morphology, template)
        self._macros: Any = template("agreement").module
        bundles = self.profiler.bundles
        self._profile = lru_cache(maxsize=1 << 12)(lambda *profiles: self._macros.profile(_ID, *profiles, bundles))
        self._bundle = lru_cache(maxsize=1 << 10)(lambda bundle: self._macros.bundle(bundle, bundles))

    def of(self, groups: Sequence[Placed]) -> str:
        if not self._grammar.agreement.rules:
            return ""
        asked = [(item.grouping, item.demands, item.filler.vibhakti, words) for *_, item, words in groups]
        profiles: dict[tuple[Profile, Profile], int] = {}
        members, discords = [], []
        for (at, offset, item, _), (own, frame) in zip(groups, self.profiler.describe_all(asked), strict=True):
            group = item.grouping
            if own.discords or any(own.profile) or any(frame):
                members.append((at, group.head + offset, profiles.setdefault((own.profile, frame), len(profiles))))
            for rule, word, other, case, *_ in own.discords:
                ids = (group.words[group.words.index(group.head) + place] + offset for place in (word, other))
                discords.append((at, group.head + offset, case, rule, *ids))
        classes: dict[tuple[str, ...], list[int]] = {}
        for (_, frame), at in profiles.items():
            classes.setdefault(frame.refuses, []).append(at)
        used = {bundle: None for own, _ in profiles for bundle in (own.features, *dict(own.forms).values()) if bundle}
        stated = (self._profile(*pair).replace(_ID, str(at)) for pair, at in profiles.items())
        return "".join(
            [self._rules, *map(self._bundle, used), *stated, self._macros.groups(members, discords, classes)]
        )

    @cached_property
    def _rules(self) -> str:
        return str(self._macros.rules(self._grammar, self.profiler.bundles, vars(agreement)))
