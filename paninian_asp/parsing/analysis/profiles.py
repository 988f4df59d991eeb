"""What the rules of agreement and case can see of one group. asp/agreement.lp applies them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple, TypeVar

from paninian_asp.grammar.agreement import CASE, Agree, Case, Concord, Controller, Fixed, Govern, Governed, Order
from paninian_asp.grammar.model import ANY, NONE, Row

from .bundles import Bundle
from .forms import Form, Forms, union
from .frames import Demands, FrameBuilder
from .groups import GAP, Grouping, marker_morphemes, own_morphemes
from .morphology import Analysis, Morphology
from .words import Word

OPEN_CASE = ""  # of a group whose case nothing has settled
_Rule = TypeVar("_Rule")


class Member(NamedTuple):
    """A word of a group. Words that no rule can tell apart are equal."""

    category: str
    form: Form
    morphemes: tuple[str, ...]  # what it adds to the group's vibhakti or TAM label
    suffixes: frozenset[str]  # all that it may have
    traits: frozenset[str]


class Shown(NamedTuple):
    """What a group shows as the target of a rule."""

    rule: str
    bundle: Bundle
    words: tuple[tuple[int, Bundle], ...]  # the places of the words that show it, and each one's part


class Discord(NamedTuple):
    """A word whose form does not suit another word of its group. Both are places in the group."""

    rule: str
    word: int
    other: int
    case: str  # the group's case, if the discord arises only then
    shown: Bundle
    wanted: Bundle


class Profile(NamedTuple):
    features: Bundle  # as a controller; 0 if it can be none
    case: str
    cases_as: tuple[tuple[str, str], ...]  # by label
    targets: tuple[tuple[str, Bundle], ...]
    suits: tuple[int, ...]  # the controllers, by number, whose test it passes,
    expects: tuple[int, ...]  # those for which its frame has a place,
    content_with: tuple[int, ...]  # and those that leave it nothing unsaid
    refuses: tuple[int, ...]  # the governed rows, by number, that its written frame does not bear out
    governed: tuple[int, ...]  # those that it is a filler for,
    companion: tuple[int, ...]  # and those that it is a companion for


class Description(NamedTuple):
    profile: Profile
    shown: tuple[Shown, ...]
    discords: tuple[Discord, ...]


class Profiler:
    def __init__(self, frames: FrameBuilder, morphology: Morphology) -> None:
        self.frames, self.morphology, self._grammar = frames, morphology, frames.grammar
        self.forms = Forms(morphology)
        self.bundles = self.forms.bundles
        agreement = self._agreement = self._grammar.agreement
        self.agrees, self._concords, self._cases = self._rules(Agree), self._rules(Concord), self._rules(Case)
        self._orders, named = self._rules(Order), self._grammar.vibhakti
        self._fixed = {
            (named(own), named(following)): (rule.name, self.bundles.of(row.values))
            for rule in self._rules(Fixed)
            for row in rule.rows
            for own, following in product(row.morphemes, row.before)
        }
        self.controllers = [(rule, row) for rule in self.agrees for row in rule.controllers]
        self.governed = [(rule, row) for rule in self._rules(Govern) for row in rule.rows]
        self._controlling = {kind for _, row in self.controllers for kind in row.kinds}
        self._tested = frozenset(trait for test, _ in agreement.tests() for traits in test for trait in traits)
        self.member = lru_cache(maxsize=1 << 15)(self._member)
        self._described = lru_cache(maxsize=1 << 13)(self._describe)
        self._places = lru_cache(maxsize=1 << 11)(self._places_in)

    def _rules(self, sort: type[_Rule]) -> list[_Rule]:
        return [rule for rule in self._agreement.rules.values() if isinstance(rule, sort)]

    def describe(self, group: Grouping, demands: Demands, vibhakti: str, words: Sequence[Word]) -> Description:
        head = group.analysis
        if group.rule == GAP:  # it has no form to show
            members: tuple[Member, ...] = ()
        else:
            pairs = zip(group.words, group.analyses, strict=True)
            members = tuple([self.member(words[at - 1], item, at == group.head) for at, item in pairs])
        is_written = bool(head.frames) or (head.category, head.lemma) in self._grammar.senses
        place = group.words.index(group.head)
        return self._described(group.kind, vibhakti, members, place, self._places(demands, is_written))

    def _member(self, word: Word, analysis: Analysis, is_head: bool) -> Member:
        grammar, form = self._grammar, self.forms.of(word, analysis)
        trusted = [use for _, use in self.forms.trusted(word, analysis.category)]
        if trusted and all(use.features.suffix != analysis.features.suffix for use in trusted):
            analysis = trusted[0]
        morphemes = own_morphemes(grammar, analysis) if is_head else marker_morphemes(grammar, word.key, analysis)
        suffixes = frozenset(filter(None, (use.features.suffix for use in trusted)))
        traits = set() if word.is_speech_quote else {*analysis.marks}  # what excuses a title does not excuse speech
        if is_head:
            traits.update(grammar.ancestors(analysis.types), form.traits, [grammar.key(analysis.lemma)])
        form = form._replace(traits=frozenset())
        return Member(analysis.category, form, morphemes, suffixes, self._tested & traits)

    def _places_in(self, demands: Demands, is_written: bool) -> tuple[frozenset[str], tuple[int, ...], tuple[int, ...]]:
        """A frame's traits, the controllers that it expects, and the governed rows that it refuses."""
        traits, kind = self._tested & demands.flags.union(demands.base.names), self._grammar.kinds[demands.kind]
        expects = (
            at
            for at, (rule, row) in enumerate(self.controllers)
            if row.past and demands.kind in rule.kinds and self._has_place(demands.rows(row.label), row)
        )
        refuses = (
            at
            for at, (_, row) in enumerate(self.governed)
            if kind.finite or kind.verbal or kind.name in row.head.any_of
            if row.head.passes(traits) and (rows := demands.rows(row.label))
            if row.always or (is_written and any(item.seen for item in rows) and not self._has_place(rows, row))
        )
        return traits, tuple(expects), tuple(refuses)

    def _has_place(self, rows: Sequence[Row], filler: Controller | Governed) -> bool:
        """Whether a written row takes such a filler."""
        listed = filler.vibhaktis if isinstance(filler, Controller) else (filler.vibhakti,)
        vibhaktis, kinds = {ANY, *map(self._grammar.vibhakti, listed)}, {ANY, *filler.kinds}
        return any(
            not row.seen and not kinds.isdisjoint(row.kinds) and not vibhaktis.isdisjoint(self.frames.accepted(row))
            for row in rows
        )

    def _describe(
        self,
        kind: str,
        vibhakti: str,
        members: tuple[Member, ...],
        head: int,
        places: tuple[frozenset[str], tuple[int, ...], tuple[int, ...]],
    ) -> Description:
        bundles, (flags, expects, refuses) = self.bundles, places
        traits = flags.union([vibhakti], *(member.traits for member in members))
        group = _Group(kind, vibhakti, members, head, traits, {at: item.form.bundle for at, item in enumerate(members)})
        discords = [*self._settle_fixed(group), *self._out_of_order(group)]
        case, cases_as, case_rule = self._case(group)
        cases = dict.fromkeys([case, *(case for _, case in cases_as)])
        features = self._own_features(group)
        for own in cases:
            if not bundles.in_case(features, own):
                # In the wrong case it still has its gender and number, for others to agree with.
                had, features = features, bundles.widened(features, {CASE: (own,)})
                marker = next((at for at, item in enumerate(members) if item.morphemes), head)
                discords.append(Discord(case_rule, head, marker, own, had, bundles.in_case(features, own)))
        for rule in self._concords:
            if kind in rule.kinds and rule.test.passes(traits):
                found = [item for own in cases for item in self._discords(rule, group, features, own)]
                discords += found
                features = features if found else self._narrowed(rule, group, features)
        if self._grammar.kinds[kind].joins:
            features = bundles.of(self._agreement.conjoined.values) if self._agreement.conjoined else bundles.every
        elif kind not in self._controlling:
            features = 0
        shown = tuple(filter(None, (self._shown(rule, group) for rule in self.agrees)))
        targets = tuple((item.rule, item.bundle) for item in shown)
        governed = tuple(
            at
            for at, (_, row) in enumerate(self.governed)
            if kind in row.kinds and vibhakti == self._grammar.vibhakti(row.vibhakti) and row.filler.passes(traits)
        )
        companion = tuple(
            at for at, (_, row) in enumerate(self.governed) if row.companion.any_of and row.companion.passes(traits)
        )
        suits = tuple(at for at, (_, row) in enumerate(self.controllers) if any(row.test) and row.test.passes(traits))
        expects = expects if targets else ()
        sole = tuple(at for at, (_, row) in enumerate(self.controllers) if expects and flags & {*row.sole_under})
        profile = Profile(features, case, cases_as, targets, suits, expects, sole, refuses, governed, companion)
        return Description(profile, shown, tuple(discords))

    def _own_features(self, group: "_Group") -> Bundle:
        features = group.free.get(group.head, self.bundles.every)
        for allowance in self._agreement.allowances.values():
            if allowance.test.passes(group.traits):
                features = self.bundles.widened(features, allowance.values)
        return features

    def _case(self, group: "_Group") -> tuple[str, tuple[tuple[str, str], ...], str]:
        """The case that its vibhakti gives it, those that a label would, and the rule that says so."""
        cases_as: dict[str, str] = {}
        name, is_marked = "", group.vibhakti != NONE
        for rule in self._cases:
            for row in rule.rows if group.kind in rule.kinds else ():
                listed = group.vibhakti in map(self._grammar.vibhakti, row.vibhaktis)
                if (listed or (is_marked and ANY in row.vibhaktis)) and row.test.passes(group.traits):
                    if not row.labels and not cases_as:
                        return row.case, (), rule.name
                    name, cases_as = rule.name, dict.fromkeys(row.labels, row.case) | cases_as
        return OPEN_CASE, tuple(cases_as.items()), name

    def _settle_fixed(self, group: "_Group") -> Iterator[Discord]:
        """Takes each word whose form the next one fixes out of the group's agreement."""
        for (at, member), (after, following) in group.neighbours():
            own, is_auxiliary = member.morphemes[-1], self._grammar.categories[following.category].auxiliary
            fixed = self._fixed.get((own, following.morphemes[0])) or (not is_auxiliary and self._fixed.get((own, ANY)))
            if fixed:
                rule, wanted = fixed
                if not member.form.marker:
                    del group.free[at]
                if not (member.form.marker or member.form.bundle) & wanted:
                    yield Discord(rule, at, after, OPEN_CASE, member.form.marker or member.form.bundle, wanted)

    def _out_of_order(self, group: "_Group") -> Iterator[Discord]:
        for rule in self._orders:
            for (at, member), (after, following) in group.neighbours() if group.kind in rule.kinds else ():
                allowed = {form.partition(":")[0] for form in following.form.after}
                if at in group.free and allowed and member.suffixes and allowed.isdisjoint(member.suffixes):
                    yield Discord(rule.name, at, after, OPEN_CASE, 0, 0)

    def _parts(self, rule: Agree | Concord, group: "_Group") -> list[tuple[int, Bundle]]:
        """The words of a group that take part in a rule, with what each shows of the shared features."""
        parts = {
            at: member.form.marker or bundle
            for at, bundle in group.free.items()
            for member in [group.members[at]]
            if member.category in rule.words or (member.form.marker and isinstance(rule, Agree))
        }
        if parts and any(item.last and group.kind in item.kinds for item in self._concords):
            parts[max(parts)] &= group.members[max(parts)].form.final
        return [(at, self.bundles.only(bundle, rule.features)) for at, bundle in parts.items() if bundle]

    def _concordant(self, rule: Concord, group: "_Group") -> list[tuple[int, Bundle]]:
        """Less each word that may as well belong to another word of the head's category, as in a compound."""
        kin = [at for at, item in enumerate(group.members) if item.category == group.members[group.head].category]
        return [
            (at, bundle)
            for at, bundle in self._parts(rule, group)
            if not any(
                min(at, group.head) < other < max(at, group.head)
                and bundle & self.bundles.without(group.members[other].form.bundle, (CASE,))
                for other in kin
            )
        ]

    def _discords(self, rule: Concord, group: "_Group", features: Bundle, case: str) -> Iterator[Discord]:
        """Each word is held to the head, and then to the words nearer the head."""
        own = held = self.bundles.in_case(features, case)
        passed: list[tuple[int, Bundle]] = []
        for at, bundle in sorted(self._concordant(rule, group), key=lambda part: abs(part[0] - group.head)):
            if bundle & held:
                held &= bundle
                passed.append((at, bundle))
            elif at != group.head:
                rivals = (other for other, shown in reversed(passed) if not bundle & shown & own)
                other = next(rivals, group.head) if bundle & own else group.head
                yield Discord(rule.name, at, other, case, bundle, held)

    def _narrowed(self, rule: Concord, group: "_Group", features: Bundle) -> Bundle:
        for _, bundle in self._concordant(rule, group):
            features = features & bundle or features
        return features

    def _shown(self, rule: Agree, group: "_Group") -> Shown | None:
        """A group that ends in a postposition shows what that word does, and any other what its words do."""
        bundles, categories = self.bundles, self._grammar.categories
        if not group.members or group.kind not in rule.kinds or not rule.test.passes(group.traits):
            return None
        last = max((at for at, member in enumerate(group.members) if member.morphemes), default=group.head)
        ending, parts = group.members[last], self._parts(rule, group)
        if ending.form.marker or (last != group.head and not categories[ending.category].auxiliary):
            parts = [part for part in parts if part[0] == last]
        elif group.members[group.head].category in rule.words:
            parts = [part for part in parts if part[0] == group.head or group.members[part[0]].morphemes]
        else:
            return None
        for referral in rule.referrals:
            parts = [(at, bundles.referred(shown, referral)) for at, shown in parts]
        bundle = bundles.every & ~union(~shown for _, shown in parts)
        is_default = rule.default and bundle & bundles.of(rule.default) and not group.traits.isdisjoint(rule.optional)
        # Words that disagree with each other are a discord, and the group then shows nothing.
        return None if bundle in (0, bundles.every) or is_default else Shown(rule.name, bundle, tuple(parts))


class _Group(NamedTuple):
    kind: str
    vibhakti: str
    members: tuple[Member, ...]
    head: int
    traits: frozenset[str]
    free: dict[int, Bundle]  # by place: the words whose form is open to agreement

    def neighbours(self) -> Iterator[tuple[tuple[int, Member], tuple[int, Member]]]:
        """Each word of its vibhakti or TAM label with the next one out from the head."""
        marking = [(at, member) for at, member in enumerate(self.members) if member.morphemes]
        marking.sort(key=lambda item: abs(item[0] - self.head))
        return zip(marking, marking[1:], strict=False)
