"""The grammar run backwards: from a verb, a TAM and karakas to sentences (Bharati and Sangal 1990, section 4)."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice, permutations, product
from typing import TYPE_CHECKING, NamedTuple

from paninian_asp.core.errors import InputError
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.agreement import Agree, Govern
from paninian_asp.grammar.model import ANY, NONE, OTHER, Entry, Features, Row
from paninian_asp.parsing.analysis.frames import Demands, FrameBuilder
from paninian_asp.parsing.analysis.grouper import may_follow
from paninian_asp.parsing.analysis.groups import marker_morphemes
from paninian_asp.parsing.analysis.language import other_script
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.faults.messages import a, either
from paninian_asp.text.scripts import script_of

if TYPE_CHECKING:
    from paninian_asp.parsing.pipeline import Pipeline

_DIRECT, _OBLIQUE = ("d",), ("o",)
_UNMARKED = Features("", ("m",), ("sg",), ("3",))  # what a verb shows where the grammar states no default
_NUMBERS = ("sg", "pl")
_MOST_REORDERED, _MOST_MENDED = 7, 12


class Filler(NamedTuple):
    entry: Entry
    number: str = ""
    vibhakti: str = ""  # empty: each that the row allows
    before: tuple[str, ...] = ()  # modifiers, in any form


class Phrase(NamedTuple):
    words: tuple[str, ...]
    head: int  # an index into the words
    label: str = ""  # empty for the verb
    row: Row | None = None


class Clause(NamedTuple):
    phrases: tuple[Phrase, ...]

    @property
    def words(self) -> list[str]:
        return [word for phrase in self.phrases for word in phrase.words]

    @property
    def text(self) -> str:
        return " ".join(self.words)

    @property
    def arcs(self) -> list[tuple[int, str, int]]:
        """Dependent, label and head of each karaka."""
        heads, start = {}, 1
        for phrase in self.phrases:
            heads[phrase.label] = start + phrase.head
            start += len(phrase.words)
        return [(word, label, heads[""]) for label, word in heads.items() if label]

    def with_word(self, word: int, form: str) -> "Clause":
        words = iter([*self.words[: word - 1], form, *self.words[word:]])
        return Clause(tuple(item._replace(words=tuple(islice(words, len(item.words)))) for item in self.phrases))


class _Choice(NamedTuple):
    phrase: Phrase
    features: Features
    vibhakti: str


def generate(
    pipeline: "Pipeline", verb: str, karakas: Iterable[str], tam: str, negated: bool = False, all_orders: bool = False
) -> list[Clause]:
    """Each way to say it that the grammar accepts. Raises InputError, with the cause, if there is none."""
    generator = Generator(pipeline.morphology, pipeline.frames, partial(_mended, pipeline))
    return generator.clauses(generator.verb(verb), tam.split("_"), generator.fillers(karakas), negated, all_orders)


def _mended(pipeline: "Pipeline", clause: Clause) -> Clause:
    """The rules that parsing uses have the last word: their repairs inflect all but the fillers' own heads."""
    pins = [":".join(map(str, arc)) for arc in clause.arcs]
    inflecting = {name for name, rule in pipeline.grammar.agreement.rules.items() if not isinstance(rule, Govern)}
    owners = [at for at, phrase in enumerate(clause.phrases) for _ in phrase.words]
    heads = {word for arc in clause.arcs for word in (arc[0], arc[2])}
    # A filler's modifier stays with it, though it might agree with another noun.
    forbidden = [
        f"{word}:*:{head}"
        for word, owner in enumerate(owners, 1)
        for head in sorted(heads)
        if word not in heads and owner != owners[head - 1]
    ]
    for _ in range(_MOST_MENDED):
        result = pipeline.parse(Sentence([Token(word) for word in clause.words]), pin=pins, forbid=forbidden)
        if result.best is None or result.status == "ok":
            break
        fillers = {word for word, _, _ in clause.arcs}
        repairs = (item for fault in result.best.violations if fault.rule in inflecting for item in fault.repairs)
        if not (
            repair := next((item for item in repairs if item.word not in fillers and len(item.form.split()) == 1), None)
        ):
            break
        clause = clause.with_word(*repair)
    if result.status != "ok":
        raise InputError(
            result.best.violations[0].message if result.status == "relaxed" and result.best else result.message
        )
    return clause


class Generator:
    """`mend` sees each clause in its usual order, and may inflect it further or refuse it."""

    def __init__(
        self, morphology: Morphology, frames: FrameBuilder, mend: Callable[[Clause], Clause] = lambda clause: clause
    ) -> None:
        self._morphology, self._frames, self._grammar, self._mend = morphology, frames, morphology.grammar, mend
        self._kinds = self._grammar.kinds_headed_by
        self.finite_kind = next((kind.name for kind in self._grammar.kinds.values() if kind.finite), "")

    def is_verb(self, entry: Entry) -> bool:
        return not entry.seen and self.finite_kind in self._kinds.get(entry.category, ())

    def _spelt(self, word: str) -> str:
        return self._grammar.from_wx(word) if word.isascii() else word

    def _entries(self, word: str) -> list[Entry]:
        """The written entries that have this lemma, or else this form."""
        morphology, word = self._morphology, self._spelt(word)
        by_lemma = [entry for category in self._kinds for entry in morphology.entries(category, word)]
        analyses = [item for item in morphology.analyse(self._grammar.key(word)) if not item.guessed]
        return by_lemma + [entry for item in analyses for entry in morphology.entries(item.category, item.lemma)]

    def verb(self, word: str) -> Entry:
        entries = sorted(self._entries(word), key=lambda entry: bool(entry.form))  # a paradigm before a stray form
        if entry := next(filter(self.is_verb, entries), None):
            return entry
        if script_of(word) not in ("", self._grammar.script):
            raise InputError(other_script(script_of(word), self._grammar.name))
        raise InputError(f"{word} is not a verb of the written lexicon, so it cannot be inflected")

    def fillers(self, karakas: Iterable[str]) -> dict[str, Filler]:
        """Each from `LABEL=WORDS[:pl][:VIBHAKTI]`, where the last word is the head."""
        fillers = {}
        for karaka in karakas:
            label, equals, text = karaka.partition("=")
            if not equals or label in fillers:
                raise InputError(f"`{karaka}`: give each karaka once, as LABEL=WORD")
            fillers[label] = self._filler(text)
        return fillers

    def _filler(self, text: str) -> Filler:
        words, *options = text.split(":")
        *before, word = words.split() or [""]
        entries = [entry for entry in self._entries(word) if entry.category in self._kinds and not self.is_verb(entry)]
        if not entries:
            raise InputError(f"`{word}` is not a noun, pronoun or modifier of the written lexicon")
        own = [item.features.number for item in self._morphology.analyse(self._grammar.key(self._spelt(word)))]
        is_plural = ("pl",) in own and self._grammar.key(entries[0].lemma) != self._grammar.key(self._spelt(word))
        number = next((item for item in options if item in _NUMBERS), "pl" if is_plural else "")
        return Filler(
            entries[0],
            number,
            next((item for item in options if item not in _NUMBERS), ""),
            tuple(map(self._spelt, before)),
        )

    def chain(self, verb: Entry, tam: Sequence[str]) -> list[tuple[Entry, str]]:
        """The verb and each auxiliary, with its suffix. An auxiliary is named by a form, or by its root and suffix."""
        grammar, morphology = self._grammar, self._morphology
        auxiliaries = [name for name, category in grammar.categories.items() if category.auxiliary]
        chain, rest = [(verb, grammar.morpheme(tam[0]))], list(map(grammar.morpheme, tam[1:]))
        while rest:
            name = rest.pop(0)
            roots = [entry for category in auxiliaries for entry in morphology.entries(category, name)]
            if roots and rest and rest[0] != name and morphology.inflect(roots[0], Features(rest[0])):
                chain.append((roots[0], rest.pop(0)))
            elif forms := [item for item in morphology.analyse(name) if item.category in auxiliaries and not item.seen]:
                chain.append((morphology.entries(forms[0].category, forms[0].lemma)[0], forms[0].features.suffix))
            else:
                raise InputError(f"TAM {'_'.join(tam)}: {name} is no auxiliary of the grammar")
        return chain

    def _label(self, chain: list[tuple[Entry, str]]) -> tuple[str, ...]:
        analyses = (self._morphology.analysis(entry, Features(suffix)) for entry, suffix in chain[1:])
        return (chain[0][1], *(morpheme for item in analyses for morpheme in marker_morphemes(self._grammar, "", item)))

    def demands(self, verb: Entry, tam: Sequence[str]) -> list[Demands]:
        label, lemma = self._label(self.chain(verb, tam)), self._grammar.key(verb.lemma)
        bases = self._frames.base_frames(verb.category, lemma, verb.frames, merged=False)
        return [self._frames.transformed(self.finite_kind, base, label) for base in bases]

    def clauses(
        self,
        verb: Entry,
        tam: Sequence[str],
        fillers: Mapping[str, Filler],
        negated: bool = False,
        every_order: bool = False,
    ) -> list[Clause]:
        """Each way to say it. Raises InputError, with the cause, if there is none."""
        grammar, label = self._grammar, "_".join(tam)
        if negated and (negative := grammar.negative_tams.get(grammar.vibhakti(label))):
            tam, negated = negative.split("_"), False
        if negated and not grammar.negation:
            raise InputError(f"the grammar {grammar.name} declares no `negation`, and no `negatives` row for {label}")
        if every_order and len(fillers) > _MOST_REORDERED:
            raise InputError(f"every order can be listed for at most {_MOST_REORDERED} karakas")
        clauses: dict[str, Clause] = {}
        faults: list[InputError] = []
        for demands in self.demands(verb, tam):
            try:
                for clause in self._clauses(self.chain(verb, tam), demands, fillers, negated, every_order):
                    clauses.setdefault(clause.text, clause)
            except InputError as fault:
                # A frame that has every karaka tells best what is wrong.
                faults.insert(0 if all(map(demands.rows, fillers)) else len(faults), fault)
        if not clauses:
            raise InputError(f"{verb.lemma} with {'_'.join(tam)}: {faults[0].cause if faults else 'no form suits'}")
        return list(clauses.values())

    def _clauses(
        self,
        chain: list[tuple[Entry, str]],
        demands: Demands,
        fillers: Mapping[str, Filler],
        negated: bool,
        every_order: bool,
    ) -> Iterator[Clause]:
        for label in demands.needed:
            if label not in fillers and demands.necessity(label) == "mandatory":
                raise InputError(f"the frame needs a filler for {label}")
        order = self._grammar.preferences["order"].order if "order" in self._grammar.preferences else ()
        labels = sorted(fillers, key=lambda label: order.index(label) if label in order else 1.5)
        refusals: list[InputError] = []
        for choices in product(*(self._choices(demands, label, fillers[label]) for label in labels)):
            chosen = dict(zip(labels, choices, strict=True))
            features = self._controlling(chosen, fillers)
            verb = self._verb_phrase(chain, features, negated)
            phrases = [self._agreeing(chosen[label], fillers[label], features) for label in labels]
            left, right = (
                [item for item in phrases if item.row and (item.row.side == "right") == side] for side in (False, True)
            )
            try:
                usual = self._mend(Clause((*left, verb, *right))).phrases
            except InputError as fault:
                refusals.append(fault)
                continue
            for arranged in permutations(usual) if every_order else [usual]:
                if self._keeps_sides(arranged, usual[len(left)]):
                    yield Clause(tuple(arranged))
        if refusals:
            raise refusals[0]

    def _controlling(self, chosen: Mapping[str, _Choice], fillers: Mapping[str, Filler]) -> Features:
        """The features of the karaka that the verb agrees with, or else the default."""
        grammar = self._grammar
        rules = [rule for rule in grammar.agreement.rules.values() if isinstance(rule, Agree)]
        if rule := next((rule for rule in rules if self.finite_kind in rule.kinds), None):
            default = Features.of("", rule.default).over(_UNMARKED)
            labels = [
                row.label
                for row in rule.controllers
                if row.label in chosen and not row.via
                if {ANY, grammar.vibhakti(chosen[row.label].vibhakti)} & {*map(grammar.vibhakti, row.vibhaktis)}
                if {*row.kinds} & {*self._kinds[fillers[row.label].entry.category]}
            ]
        else:
            order = grammar.preferences["agreement"].order if "agreement" in grammar.preferences else ()
            default, labels = _UNMARKED, [name for name in order if name in chosen and chosen[name].vibhakti == NONE]
        return chosen[labels[0]].features._replace(suffix="", case=()).over(default) if labels else default

    def _keeps_sides(self, phrases: Sequence[Phrase], verb: Phrase) -> bool:
        is_free, verb_at = self._grammar.kinds[self.finite_kind].free, phrases.index(verb)
        return all(
            (is_free and not phrase.row.fixed) or phrase.row.side in ("any", "left" if at < verb_at else "right")
            for at, phrase in enumerate(phrases)
            if phrase.row
        )

    def suits(self, entry: Entry, row: Row) -> bool:
        grammar = self._grammar
        types = grammar.ancestors(entry.types).union(entry.marks, [entry.lemma])
        kinds = [kind for kind in self._kinds.get(entry.category, ()) if not grammar.kinds[kind].lexical]
        is_typed = not row.types or not types.isdisjoint(row.types) or (grammar.is_lenient(row) and not entry.types)
        return is_typed and any(kind in row.kinds for kind in kinds)

    def _choices(self, demands: Demands, label: str, filler: Filler) -> list[_Choice]:
        grammar = self._grammar
        rows = [row for row in demands.rows(label) if not row.seen and row.direction == "child"]
        if not rows:
            raise InputError(f"the frame has no {label}")
        if not (suited := [row for row in rows if self.suits(filler.entry, row)]):
            types = either([name for row in rows for name in row.types] or [a(grammar.kinds[rows[0].kinds[0]].title)])
            raise InputError(f"{label} must be {types}, which {filler.entry.lemma} is not")
        listed = [(row, NONE if text == ANY else text) for row in suited for text in row.vibhaktis if text != OTHER]
        wanted = [
            pair
            for pair in listed
            if not filler.vibhakti or grammar.vibhakti(pair[1]) == grammar.vibhakti(filler.vibhakti)
        ]
        if not wanted:
            raise InputError(f"{label} takes {either([text for _, text in listed])}, not {filler.vibhakti}")
        return [choice for row, text in wanted if (choice := self._marked(filler, row, text))]

    def _marked(self, filler: Filler, row: Row, vibhakti: str) -> _Choice | None:
        """A pronoun may have the first postposition built in; any other word stands in the case that it governs."""
        markers = [] if vibhakti == NONE else list(map(self._spelt, vibhakti.split("_")))
        entry, number = (
            filler.entry,
            (filler.number,) if filler.number else filler.entry.features.number or _NUMBERS[:1],
        )
        fused = self._morphology.inflect(entry, Features(markers[0], number=number)) if markers else []
        fused.sort(key=lambda form: form[1].suffix != markers[0])
        forms = fused or self._morphology.inflect(entry, Features(number=number, case=_OBLIQUE if markers else _DIRECT))
        if not forms:
            return None
        (form, features), markers = forms[0], markers[bool(fused) :]
        before = (*markers, *filler.before) if self._grammar.markers_before else filler.before
        words = (*before, form, *(() if self._grammar.markers_before else markers))
        features = features._replace(gender=features.gender[:1], number=number)
        return _Choice(Phrase(words, len(before), row.label, row), features, vibhakti)

    def _agreeing(self, choice: _Choice, filler: Filler, features: Features) -> Phrase:
        """A word with no gender of its own, as a predicate adjective is, agrees as the verb does."""
        entry, phrase = filler.entry, choice.phrase
        if entry.features.gender or entry.features.person or entry.types or choice.vibhakti != NONE:
            return phrase
        forms = self._morphology.inflect(entry, features._replace(person=(), case=_DIRECT))
        return phrase._replace(words=(*phrase.words[:-1], forms[0][0])) if forms else phrase

    def _verb_phrase(self, chain: list[tuple[Entry, str]], features: Features, negated: bool) -> Phrase:
        morphology = self._morphology
        words: list[str] = []
        following = None
        for entry, suffix in reversed(chain):
            forms = morphology.inflect(entry, features._replace(suffix=suffix))
            if following is None:
                # The last word shows all that it can; an earlier one may leave that to the last.
                forms.sort(key=lambda form: not form[1].number)
            elif not any(may_follow(following, own.verb_forms[:1]) for _, own in forms):
                governed = morphology.inflect(entry, Features(suffix))
                forms = [form for form in governed if may_follow(following, form[1].verb_forms)]
            if not forms:
                cause = f"{following.lemma} cannot follow it" if following else "it does not agree with this karta"
                raise InputError(f"{entry.lemma} has no form in {suffix}, or {cause}")
            words.insert(0, forms[0][0])
            following = morphology.analysis(entry, Features(suffix))
        negation = [self._grammar.negation] * negated
        if self._grammar.markers_before:
            return Phrase((*words[:0:-1], *negation, words[0]), len(words) - 1 + negated)
        return Phrase((*negation, *words), int(negated))
