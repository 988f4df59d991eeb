"""The grammar run backwards: from a verb, a TAM and karakas to sentences (Bharati and Sangal 1990, section 4)."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import permutations, product, takewhile

from paninian_asp.core.errors import InputError
from paninian_asp.core.reading import Repair, Violation
from paninian_asp.grammar.agreement import Govern
from paninian_asp.grammar.inflection import forms_of
from paninian_asp.grammar.model import ANY, NONE, OTHER, Entry, Features, Row
from paninian_asp.parsing.analysis.frames import Demands
from paninian_asp.parsing.analysis.grouper import may_follow
from paninian_asp.parsing.analysis.groups import marker_morphemes
from paninian_asp.parsing.analysis.language import other_script
from paninian_asp.parsing.faults.messages import a, either
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT, Pipeline
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.engine import Answer, Term
from paninian_asp.parsing.solve.judge import admitted, judge
from paninian_asp.parsing.solve.program import Rules
from paninian_asp.text.scripts import script_of

from .clause import Clause, Phrase, faults_of, proposed
from .fillers import Filler, Fillers, Marked
from .forms import written_entries
from .tam_labels import finite_tams, tam_hint

_MOST_REORDERED, _MOST_MENDED = 7, 12


def generate(
    pipeline: Pipeline, verb: str, karakas: Iterable[str], tam: str, negated: bool = False, all_orders: bool = False
) -> list[Clause]:
    """Each way to say it that the grammar accepts. Raises InputError, with the cause, if there is none."""
    generator = Generator(pipeline, mends=True)
    entry, morphemes = generator.verb(verb), tam.split("_")
    if not tam:
        raise InputError(f"give a TAM label with --tam: {tam_hint(entry, finite_tams(pipeline, entry))}")
    fillers = generator.fillers.read(karakas)
    try:
        return generator.clauses(entry, morphemes, fillers, negated, all_orders)
    except InputError as error:
        tams = finite_tams(pipeline, entry)
        if pipeline.grammar.morpheme(morphemes[0]) not in {own[0] for own in tams}:
            raise InputError(f"{tam} is no finite TAM of the grammar: {tam_hint(entry, tams)}") from None
        if isinstance(error, _WrongTamError):
            raise InputError(f"{error.cause}; {tam_hint(entry, tams)}") from None
        raise


class _WrongTamError(InputError):
    """Its label is at fault, whatever the fillers are."""


def _in_order(karakas: Sequence[Phrase], verb: Phrase) -> Clause:
    """Each on the side that its row names."""
    right = [item for item in karakas if item.row and item.row.side == "right"]
    return Clause((*(item for item in karakas if item not in right), verb, *right))


def _before_verb(clause: Clause) -> set[str]:
    return {phrase.label for phrase in takewhile(lambda phrase: phrase.label, clause.phrases)}


class Generator:
    """If it `mends`, each clause is judged once more: repairs inflect its modifiers, or else it is refused."""

    def __init__(self, pipeline: Pipeline, mends: bool = False) -> None:
        self._pipeline, self._mends = pipeline, mends
        self._morphology, self._frames, self._grammar = pipeline.morphology, pipeline.frames, pipeline.grammar
        self._kinds = self._grammar.kinds_headed_by
        self.finite_kind = next((kind.name for kind in self._grammar.kinds.values() if kind.finite), "")
        self.fillers = Fillers(self._morphology, self.finite_kind)
        self._suiting: dict[tuple[object, ...], set[Entry]] = {}

    def is_verb(self, entry: Entry) -> bool:
        return not entry.seen and self.finite_kind in self._kinds.get(entry.category, ())

    def verb(self, word: str) -> Entry:
        entries = written_entries(self._morphology, word)
        entries.sort(key=lambda entry: bool(entry.form))  # a paradigm before a stray form
        if entry := next(filter(self.is_verb, entries), None):
            return entry
        if script_of(word) not in ("", self._grammar.script):
            raise InputError(other_script(script_of(word), self._grammar.name))
        raise InputError(f"{word} is not a verb of the written lexicon, so it cannot be inflected")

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
                raise _WrongTamError(f"TAM {'_'.join(tam)}: {name} is no auxiliary of the grammar")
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
        """Each way to say it. Raises InputError, with the cause, if none."""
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
            first = faults[0] if faults else InputError("no form suits")
            raise type(first)(f"{verb.lemma} with {'_'.join(tam)}: {first.cause}")
        return list(clauses.values())

    def _clauses(
        self,
        chain: list[tuple[Entry, str]],
        demands: Demands,
        fillers: Mapping[str, Filler],
        negated: bool,
        every_order: bool,
    ) -> Iterator[Clause]:
        order = self._grammar.preferences["order"].order if "order" in self._grammar.preferences else ()
        labels = sorted(fillers, key=lambda label: order.index(label) if label in order else 1.5)
        chosen = list(product(*(self._choices(demands, label, fillers[label]) for label in labels)))
        verbs = [self._verb_phrases(chain, choices, negated) for choices in chosen]
        # A form that is not the default makes the better draft, as the default may be excused from agreeing.
        drafts = [_in_order([item.phrase for item in own], forms[-1]) for own, forms in zip(chosen, verbs, strict=True)]
        trees = [proposed(self._pipeline, draft, demands)[0] for draft in drafts]
        clauses, movable = [], []
        verdicts = judge(self._pipeline.program, trees, DEFAULT_TIMEOUT, Rules(("generation",)), ranked=True)
        for choices, forms, draft, found in zip(chosen, verbs, drafts, verdicts, strict=True):
            atoms = (found.answer if isinstance(found, Found) else Answer(0, ())).atoms
            if lacking := sorted(label for rule, _, label in atoms["violation"] if rule == "unfilled_demand"):
                raise InputError(f"the frame needs a filler for {lacking[0]}")
            taken = self._taken(draft, choices, atoms["takes_features"])
            phrases = [
                self.fillers.agreeing(item, fillers[item.phrase.label], taken.get(item.phrase.label))
                for item in choices
            ]
            verb = self._verb_phrase(chain, taken[""], negated) if "" in taken else forms[0]
            clauses.append(_in_order(phrases, verb))
            movable.append({label for label, word in draft.heads.items() if (word,) in atoms["movable"]})
        mended = self._mended(clauses, _MOST_MENDED) if self._mends else [(clause, ()) for clause in clauses]
        for (usual, faults), free in zip(mended, movable, strict=True):
            orders = () if faults else map(Clause, permutations(usual.phrases)) if every_order else [usual]
            yield from (clause for clause in orders if _before_verb(clause) - free == _before_verb(usual) - free)
        if refusal := next((faults[0] for _, faults in mended if faults), None):
            raise InputError(refusal.message)

    def _verb_phrases(self, chain: list[tuple[Entry, str]], choices: Sequence[Marked], negated: bool) -> list[Phrase]:
        """With the default features and with each karaka's, as far as it has such forms."""
        phrases, faults = dict[Phrase, None](), []
        for features in (self.fillers.default, *(item.features for item in choices)):
            try:
                phrases[self._verb_phrase(chain, features, negated)] = None
            except InputError as fault:
                faults.append(fault)
        if not phrases:
            raise faults[0]
        return list(phrases)

    def _taken(self, draft: Clause, choices: Sequence[Marked], atoms: list[tuple[Term, ...]]) -> dict[str, Features]:
        """By label, the features of the karaka that the judge names for a phrase, under the grammar's first rule."""
        own = {draft.heads[item.phrase.label]: item.features for item in choices}
        rules = [*self._grammar.agreement.rules, "agreement"]
        ordered = sorted(atoms, key=lambda atom: (rules.index(atom[2]), atom[1]), reverse=True)
        taken = {target: own[word] for target, word, _ in ordered if word in own}
        return {label: taken[word] for label, word in draft.heads.items() if word in taken}

    def _mended(self, clauses: list[Clause], rounds: int) -> list[tuple[Clause, tuple[Violation, ...]]]:
        """Each with the faults that are left. Repairs inflect all but the fillers' own heads, a word in each round."""
        judged = list(zip(clauses, faults_of(self._pipeline, clauses), strict=True))
        repairs = [self._repair(*pair) if rounds else None for pair in judged]
        changed = [clause.with_word(*repair) for clause, repair in zip(clauses, repairs, strict=True) if repair]
        later = iter(self._mended(changed, rounds - 1) if changed else ())
        return [next(later) if repair else pair for pair, repair in zip(judged, repairs, strict=True)]

    def _repair(self, clause: Clause, faults: Sequence[Violation]) -> Repair | None:
        inflecting = {name for name, rule in self._grammar.agreement.rules.items() if not isinstance(rule, Govern)}
        fillers = {word for word, _, _ in clause.arcs}
        repairs = (item for fault in faults if fault.rule in inflecting for item in fault.repairs)
        return next((item for item in repairs if item.word not in fillers and len(item.form.split()) == 1), None)

    @cached_property
    def _classes(self) -> dict[tuple[str, frozenset[str], bool], list[Entry]]:
        """The written entries, by the kind and types that they may have as fillers."""
        grammar, classes = self._grammar, dict[tuple[str, frozenset[str], bool], list[Entry]]()
        named = {grammar.type_key(name) for row in grammar.all_rows() if not row.seen for name in row.types}
        for entry in (entry for entry in grammar.entries if not entry.seen):
            cells = forms_of(grammar, entry) if named & grammar.ending_marks else ()
            marks = {*entry.marks, *(mark for _, own in cells for mark in own.marks)}
            types = frozenset(named & {*grammar.ancestors(entry.types), *marks, grammar.key(entry.lemma)})
            for kind in (kind for kind in self._kinds.get(entry.category, ()) if not grammar.kinds[kind].lexical):
                classes.setdefault((kind, types, bool(entry.types)), []).append(entry)
        return classes

    def suits(self, entry: Entry, row: Row) -> bool:
        """By kind and yogyata. The logic program is asked about a row once, for all the lexicon."""
        if (key := (row.kinds, row.types, row.known)) not in self._suiting:
            entries = list(self._classes.values())
            self._suiting[key] = {
                own for at in admitted(self._grammar, row, list(self._classes)) for own in entries[at]
            }
        return entry in self._suiting[key]

    def _choices(self, demands: Demands, label: str, filler: Filler) -> list[Marked]:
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
            is_named = any(
                grammar.vibhakti(filler.vibhakti) in self._frames.accepted(row) for row in grammar.all_rows()
            )
            features = f", which is no feature's value either ({self.fillers.values})" * (not is_named)
            raise InputError(f"{label} takes {either([text for _, text in listed])}, not {filler.vibhakti}{features}")
        if not (marked := [own for row, text in wanted if (own := self.fillers.marked(filler, row, text))]):
            raise InputError(self.fillers.refusal(filler, label, [text for _, text in wanted]))
        return marked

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
                error = _WrongTamError if following else InputError
                raise error(f"{entry.lemma} has no form in {suffix}, or {cause}")
            words.insert(0, forms[0][0])
            following = morphology.analysis(entry, Features(suffix))
        negation = [self._grammar.negation] * negated
        if self._grammar.markers_before:
            return Phrase((*words[:0:-1], *negation, words[0]), len(words) - 1 + negated)
        return Phrase((*negation, *words), int(negated))
