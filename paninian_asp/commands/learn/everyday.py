"""Short made-up sentences from a written grammar, since a treebank of news has few.

They come from the grammar's examples, with other words of the same classes, and from its generator.
"""

import random

from tqdm import tqdm

from paninian_asp.commands.clause import Clause
from paninian_asp.commands.fillers import Filler
from paninian_asp.commands.generate import Generator
from paninian_asp.core.errors import InputError
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.model import NONE, Entry, Row
from paninian_asp.parsing.analysis.groups import Grouping
from paninian_asp.parsing.analysis.morphology import Analysis
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.search import Search

from .trees import Tree, found_tree

_SUBSTITUTED, _WITHOUT_STOP, _ANY_ORDER, _NEGATED, _PLURAL = 0.7, 0.3, 0.22, 0.08, 0.2
_OPTIONAL, _DESIRABLE, _ADJUNCT, _ANIMATE, _PRONOUN = 0.45, 0.85, 0.35, 0.85, 0.25

Arcs = list[tuple[int, str, int]]


def everyday_trees(pipeline: Pipeline, number: int, seed: int) -> list[Tree]:
    maker = _Maker(pipeline, random.Random(seed), number)
    if not maker.examples:
        return []
    tries = tqdm(range(number), "making everyday sentences", unit="sentence")
    trees = (maker.varied(at - at // 5) if at % 5 else maker.generated() for at in tries)
    return [tree for tree in trees if tree]


class _Maker:
    def __init__(self, pipeline: Pipeline, rng: random.Random, most_examples: int) -> None:
        self._pipeline, self._rng, self._grammar = pipeline, rng, pipeline.grammar
        self._generator = Generator(pipeline)
        grammar = self._grammar
        self._written = [entry for entry in grammar.entries if not entry.seen]
        self._alike: dict[tuple[object, ...], list[Entry]] = {}
        for entry in self._written:
            is_numeral = "number" in grammar.shapes and entry.category in grammar.shapes["number"].values
            if grammar.categories[entry.category].open and not entry.form and not is_numeral:
                self._alike.setdefault(_class_of(entry), []).append(entry)
        self._verbs = [entries for entries in self._alike.values() if self._generator.is_verb(entries[0])]
        self._stops = [entry.lemma for entry in self._written if "stop" in entry.marks][:1]
        self._fillers: dict[tuple[object, ...], list[list[Entry]]] = {}
        stated = [example for example in grammar.examples if example.arcs][:most_examples]
        trees = (self._tree(pipeline.sentence(item.text).forms, list(item.arcs)) for item in stated)
        self.examples = [tree for tree in trees if tree]
        self._verb_groups = [
            group for tree in self.examples for group in tree.groups.values() if grammar.kinds[group.kind].finite
        ]

    def _tree(self, forms: list[str], arcs: Arcs) -> Tree | None:
        """The grammar's best reading that has the arcs."""
        pipeline, sentence = self._pipeline, Sentence(list(map(Token, forms)))
        choices = pipeline.choices([sentence])[0]
        if isinstance(choices, str):
            return None
        pins = pipeline.pins([":".join(map(str, arc)) for arc in arcs], ())
        found = Search(choices, pipeline.program, tuple(pins), strict=True).first()
        return found_tree(found, choices) if found else None

    def varied(self, turn: int) -> Tree | None:
        tree = self.examples[turn % len(self.examples)]
        tokens = list(tree.sentence.tokens)
        words = list(tree.words)
        for group in tree.groups.values():
            for word, analysis in zip(group.words, group.analyses, strict=True):
                if (
                    not tokens[word - 1].is_null
                    and self._rng.random() < _SUBSTITUTED
                    and (form := self._substitute(analysis))
                ):
                    tokens[word - 1] = Token(form)
                    words[word - 1] = words[word - 1]._replace(key=self._grammar.key(form))
        varied = Tree(Sentence(tokens), words, tree.groups.values(), tree.arcs.values(), tree.kinds)
        return _without_last_word(varied, self._stops) if self._rng.random() < _WITHOUT_STOP else varied

    def _substitute(self, analysis: Analysis) -> str:
        morphology = self._pipeline.morphology
        entries = [
            entry for entry in morphology.entries(analysis.category, analysis.lemma) if _class_of(entry) in self._alike
        ]
        if not entries:
            return ""
        forms = morphology.inflect(self._rng.choice(self._alike[_class_of(entries[0])]), analysis.features)
        return forms[0][0] if forms else ""

    def generated(self) -> Tree | None:
        for _ in range(20):
            try:
                clause = self._clause(self._rng.choice(self._verb_groups))
            except InputError:
                continue
            stop = self._stops if self._rng.random() > _WITHOUT_STOP else []
            return self._tree([*clause.words, *stop], clause.arcs)
        return None

    def _clause(self, model: Grouping) -> Clause:
        """A clause with the TAM of an example's verb, and a verb that the TAM changes in the same way."""
        rng, generator = self._rng, self._generator
        verb = rng.choice(rng.choices(self._verbs, [len(entries) ** 0.5 for entries in self._verbs])[0])
        demands = rng.choice(generator.demands(verb, model.morphemes))
        if all(demands.base.marks != own.base.marks for own in self._pipeline.frames.demands(model)):
            raise InputError("the TAM may not suit this verb")
        chances = {"mandatory": 1.0, "desirable": _DESIRABLE}
        labels = [
            label for label in demands.base.rows if rng.random() < chances.get(demands.necessity(label), _OPTIONAL)
        ]
        adjuncts = [label for label in demands.labels if demands.necessity(label) == "repeatable"]
        labels += [rng.choice(adjuncts) for _ in range(2) if adjuncts and rng.random() < _ADJUNCT]
        fillers: dict[str, Filler] = {}
        for label in labels:
            rows = [row for row in demands.rows(label) if not row.rare and self._classes(row)]
            if rows:
                fillers[label] = self._filler(rng.choice(rows[:1] + rows))
        any_order = rng.random() < _ANY_ORDER and len(fillers) < 5
        negated = bool(self._grammar.negation) and rng.random() < _NEGATED
        return rng.choice(generator.clauses(verb, model.morphemes, fillers, negated, any_order))

    def _classes(self, row: Row) -> list[list[Entry]]:
        key = (row.kinds, row.types, row.known)
        if key not in self._fillers:
            pronouns = [
                [entry]
                for entry in {
                    (item.lemma, item.features.number): item
                    for item in self._written
                    if item.form and item.features.person
                }.values()
            ]
            classes = [*self._alike.values(), *pronouns]
            self._fillers[key] = [
                item for item in classes if self._generator.suits(item[0], row) and not self._generator.is_verb(item[0])
            ]
        return self._fillers[key]

    def _filler(self, row: Row) -> Filler:
        """The karta is mostly animate; what else is animate is told from it by a postposition."""
        rng, grammar = self._rng, self._grammar
        animacy = grammar.preferences.get("animacy")
        classes = self._classes(row)
        is_karta = bool(animacy and row.label == animacy.label)
        vibhakti = rng.choice(row.vibhaktis[:1] + row.vibhaktis)
        if animacy and rng.random() < _ANIMATE:
            wants_animate = is_karta or (vibhakti != NONE and NONE in row.vibhaktis) or not row.types
            classes = [item for item in classes if self._is_animate(item[0], animacy.order) == wants_animate] or classes
        pronouns = [item for item in classes if item[0].form]
        nouns = [item for item in classes if not item[0].form] or classes
        if (
            pronouns
            and (is_karta or vibhakti != NONE)
            and self._is_animate(nouns[0][0], animacy.order if animacy else ())
            and rng.random() < _PRONOUN
        ):
            return Filler(rng.choice(pronouns)[0], "", vibhakti)
        entry = rng.choice(rng.choices(nouns, [len(item) for item in nouns])[0])
        return Filler(entry, "pl" if not entry.marks and rng.random() < _PLURAL else "", vibhakti)

    def _is_animate(self, entry: Entry, animate: tuple[str, ...]) -> bool:
        return not self._grammar.ancestors(entry.types).isdisjoint(animate)


def _class_of(entry: Entry) -> tuple[object, ...]:
    return entry.category, entry.types, entry.marks, entry.frames, entry.features.gender


def _without_last_word(tree: Tree, stops: list[str]) -> Tree:
    """Without the final stop; a gap that follows it moves up."""
    tokens = tree.sentence.tokens
    last = len(tokens) - tokens[-1].is_null
    if tokens[last - 1].form not in stops or last not in tree.groups:
        return tree

    def moved(word: int) -> int:
        return word - (word > last)

    kept = (group for group in tree.groups.values() if group.head != last)
    return Tree(
        Sentence(tokens[: last - 1] + tokens[last:]),
        tree.words[: last - 1] + tree.words[last:],
        [group._replace(words=tuple(map(moved, group.words)), head=moved(group.head)) for group in kept],
        [(moved(word), moved(head), label) for word, head, label in tree.arcs.values() if word != last],
        tree.kinds,
    )
