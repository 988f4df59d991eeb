"""What the rules of agreement and case read, as facts."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

from jinja2 import Template

from paninian_asp.grammar.agreement import HEAD
from paninian_asp.parsing.analysis.frames import FrameBuilder
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.profiles import OPEN_CASE, Profile, Profiler
from paninian_asp.parsing.analysis.words import Word

from .window import Candidate

Placed = tuple[int, int, Candidate, list[Word]]  # a group's id, what to add to its words' ids, the group, the words
_ID = "\0"  # stands for a profile's id, as no quoted string holds it


class AgreementFacts:
    def __init__(self, frames: FrameBuilder, morphology: Morphology, template: Template) -> None:
        self._grammar = frames.grammar
        self._macros: Any = template.module
        self.profiler = Profiler(frames, morphology)
        self._stated = lru_cache(maxsize=1 << 12)(self._state)

    def of(self, groups: Sequence[Placed]) -> str:
        """One ground atom to a line."""
        if not self._grammar.agreement.rules:
            return ""
        profiles: dict[Profile, int] = {}
        members, discords = [], []
        for at, offset, item, words in groups:
            group = item.grouping
            profile, _, found = self.profiler.describe(group, item.demands, item.filler.vibhakti, words)
            if profile.features or profile.targets or profile.refuses or profile.governed or profile.companion or found:
                members.append((at, group.head + offset, profiles.setdefault(profile, len(profiles))))
            for rule, word, other, case, *_ in found:
                ids = (group.words[word] + offset, group.words[other] + offset)
                discords.append((at, group.head + offset, case, rule, *ids))
        classes: dict[tuple[int, ...], list[int]] = {}
        for profile, at in profiles.items():
            if profile.refuses:
                classes.setdefault(profile.refuses, []).append(at)
        stated = (self._stated(profile).replace(_ID, str(at)) for profile, at in profiles.items())
        return "".join([self._rules, *stated, self._macros.groups(members, discords, classes)])

    @cached_property
    def _rules(self) -> str:
        profiler, vibhakti = self.profiler, self._grammar.vibhakti
        bundles = profiler.bundles
        rules = profiler.agrees
        defaults = [(rule.name, bundles.caseless(bundles.of(rule.default))) for rule in rules if rule.default]
        controllers = [
            (rule, row._replace(vibhaktis=tuple(map(vibhakti, row.vibhaktis)), past=tuple(map(vibhakti, row.past))))
            for rule, row in profiler.controllers
        ]
        return str(self._macros.rules(self._grammar.agreement, controllers, defaults, profiler.governed, HEAD))

    def _state(self, profile: Profile) -> str:
        """The facts of a profile, but for its id."""
        bundles = self.profiler.bundles
        own = dict.fromkeys([profile.case, *(case for _, case in profile.cases_as)])
        features = [(case, bundles.caseless(bundles.in_case(profile.features, case))) for case in own]
        targets = [
            (rule, [(case, bundles.caseless(bundles.in_case(shown, case))) for case in (OPEN_CASE, *bundles.cases)])
            for rule, shown in profile.targets
        ]
        return str(self._macros.profile(_ID, profile, [pair for pair in features if pair[1]], targets))
