"""How many faults, planted in a Hindi treebank's sentences, the default grammar finds. See docs/figures.md.

Faults are planted by the annotators' tags and by plain changes of ending, so the grammar has no say in them.
"""

import random
from collections import Counter, defaultdict
from collections.abc import Iterator
from copy import deepcopy
from pathlib import Path
from typing import Annotated, NamedTuple

import typer
from corpora import spoken_trees
from tables import Figures, listed

from paninian_asp import Sentence
from paninian_asp.commands.learn.trees import Tree, gold_tree
from paninian_asp.commands.validate import violations
from paninian_asp.core.sentence import Token
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline

OTHER_GENDER = {"किया": "की", "दिया": "दी", "लिया": "ली", "गया": "गई", "हुआ": "हुई", "नया": "नई"}
OTHER_GENDER |= {feminine: masculine for masculine, feminine in OTHER_GENDER.items()}
ENDINGS = {"ाया": "ाई", "ाई": "ाया", "यी": "या", "ए": "ई", "ा": "ी", "ी": "ा", "े": "ी"}
BARE = {"उसने": "वह", "उन्होंने": "वे", "मैंने": "मैं", "हमने": "हम", "उसे": "वह", "उन्हें": "वे", "मुझे": "मैं", "हमें": "हम"}
ERGATIVE = {bare: marked for marked, bare in BARE.items() if marked.endswith("ने")}
HABITUAL = {"कहा": "कहता", "बताया": "बताता", "किया": "करता", "की": "करती", "दिया": "देता", "दी": "देती"}
INFLECTING = {"बड़ा", "छोटा", "नया", "पुराना", "अच्छा", "पूरा", "कड़ा", "लंबा", "गहरा", "ऊंचा", "बुरा", "पिछला", "अगला"}
INTRANSITIVE = {"आ", "जा", "पहुंच", "रह", "बैठ", "लौट", "निकल", "उठ", "गिर", "भाग", "सो", "रुक"}
WITH_SE_OR_PAR = {"बात", "बातचीत", "मुलाकात", "शादी", "हमला", "भरोसा", "पूछताछ", "अपील", "आग्रह", "संपर्क"}
NE_ADDED, NE_DROPPED, ASPECT = "ने added to another imperfective", "ने dropped", "ने kept, and the verb made habitual"
ONE_VERB, INTRANSITIVE_NE = "ने added to a one-verb present or future", "ने added to an intransitive perfective"
PARTICIPLE = "Gender of a participle or वाला"
OF_NE = (NE_ADDED, ONE_VERB, INTRANSITIVE_NE, NE_DROPPED, ASPECT)


class Plant(NamedTuple):
    """`forms` replace these words. The fault is found if a violation names a word of one of `groups`."""

    kind: str
    forms: dict[int, list[str]]
    groups: tuple[int, ...]


def regendered(form: str) -> str:
    changed = (form.removesuffix(old) + new for old, new in ENDINGS.items() if form.endswith(old))
    return OTHER_GENDER.get(form) or next(changed, form)


class Planter:
    def __init__(self, tree: Tree) -> None:
        self.tree, self.tokens = tree, dict(enumerate(tree.sentence.tokens, 1))

    def plants(self) -> Iterator[Plant]:
        for word, head, label in self.tree.arcs.values():
            if self.tokens[word].chunk_tag == "VGF":
                yield from self._of_verb(word)
                yield from self._of_karakas(word)
            if self.tokens[word].tag == "NN":
                yield from self._of_noun(word)
            if head and self.tokens[head].tag == "NN" and label.startswith(("r6", "nmod")):
                yield from self._of_modifier(word, head)

    def _words(self, head: int) -> tuple[int, ...]:
        return self.tree.groups[head].words

    def _markers(self, head: int) -> list[int]:
        return [word for word in self._words(head) if word > head and self.tokens[word].tag in ("PSP", "NST")]

    def _vibhakti(self, head: int) -> str:
        """Empty for a bare noun or pronoun."""
        token = self.tokens[head]
        if token.tag not in ("NN", "NNP", "PRP"):
            return token.tag
        own = token.features.get("tam", "") if token.tag == "PRP" else ""
        return " ".join(self.tokens[word].form for word in self._markers(head)) or own.strip("0")

    def _karaka(self, verb: int, label: str) -> int:
        return next(iter(self.tree.dependents(verb, label)), 0)

    def _gendered(self, verb: int) -> list[int]:
        """The words of a verb group that show gender."""
        return [
            word
            for word in self._words(verb)
            for token in [self.tokens[word]]
            if token.tag in ("VM", "VAUX") and token.features.get("tam") in ("wA", "yA", "yA1", "WA", "gA")
            if regendered(token.form) != token.form
        ]

    def _regender(self, kind: str, words: list[int], *groups: int) -> Plant:
        return Plant(kind, {word: [regendered(self.tokens[word].form)] for word in words}, groups)

    def _of_verb(self, verb: int) -> Iterator[Plant]:
        words, karta = self._gendered(verb), self._karaka(verb, "k1")
        karma = self._karaka(verb, "k2") or self._karaka(verb, "pof")
        if karta and self.tokens[karta].tag == "NN" and not self._vibhakti(karta):
            said = [word for label in ("k1s", "pof") if (word := self._karaka(verb, label))]
            if said and self.tokens[said[0]].tag == "JJ" and self.tokens[said[0]].lemma in INFLECTING:
                yield self._regender("Gender of a predicative adjective", said[:1], said[0])
        if len(words) > 1:
            yield self._regender("Gender of an auxiliary", words[-1:], verb)
        if words and karta and not self._vibhakti(karta) and self.tokens[karta].tag == "NN":
            yield self._regender("Gender of a verb, against its karta", words, verb)
        elif words and karta and karma and self._vibhakti(karta) == "ने":
            if not self._vibhakti(karma) and self.tokens[karma].tag == "NN":
                yield self._regender("Gender of a verb, against its karma", words, verb)
            elif self._vibhakti(karma) in ("को", "CC") and not self._karaka(verb, "pof"):
                is_clause = self.tokens[karma].form == "कि"
                yield from [self._regender("Gender of a verb, with neither to agree with", words, verb)] * (
                    is_clause or self.tokens[karma].tag != "CC"
                )

    def _of_karakas(self, verb: int) -> Iterator[Plant]:
        token, karta = self.tokens[verb], self._karaka(verb, "k1")
        tams = [self.tokens[word].features.get("tam", "") for word in self._words(verb)]
        is_imperfective = token.features.get("tam") in ("wA", "gA", "hE")
        vibhakti = self._vibhakti(karta) if karta else "none"
        if not vibhakti and (ergative := self._ergative(karta)):
            verbs = sum(self.tokens[head].chunk_tag.startswith("VG") for head in self.tree.groups)
            if is_imperfective:
                kind = ONE_VERB if verbs == 1 and "WA" not in tams else NE_ADDED
                yield Plant(kind, {karta: ergative}, (karta,))
            elif token.lemma in INTRANSITIVE:
                yield Plant(INTRANSITIVE_NE, {karta: ergative}, (karta,))
        is_complete = not any(self._karaka(verb, label) for label in ("k2", "k1s", "pof"))
        if not vibhakti and token.lemma in INTRANSITIVE and is_complete:
            first = self._words(verb)[0]
            yield Plant(
                "को and a further noun, under an intransitive verb",
                {first: ["किताब", "को", self.tokens[first].form]},
                (karta, verb),
            )
        if vibhakti == "ने" and (bare := self._bare(karta)):
            yield Plant(NE_DROPPED, bare, (karta, verb))
            if token.form in HABITUAL and sum(self.tokens[word].tag == "VAUX" for word in self._words(verb)) == 0:
                yield Plant(ASPECT, {verb: [HABITUAL[token.form], "है"]}, (karta, verb))
        for kind, word in (
            ("को dropped from someone obliged", karta),
            ("को dropped from an experiencer", self._karaka(verb, "k4a")),
        ):
            if word and self._vibhakti(word) == "को" and (word != karta or "nA" in tams) and (bare := self._bare(word)):
                yield Plant(kind, bare, (word, verb))
        if (mula := self._karaka(verb, "pof")) and self.tokens[mula].lemma in WITH_SE_OR_PAR and token.lemma == "कर":
            for word in self.tree.dependents(verb):
                if self._vibhakti(word) in ("से", "पर") and self.tree.arcs[word].label in ("k2", "k4"):
                    yield from (
                        Plant("को for the से or पर of a conjunct verb", {at: ["को"]}, (word,))
                        for at in self._markers(word)
                    )

    def _ergative(self, word: int) -> list[str]:
        form = self.tokens[word].form
        return [form, "ने"] if self.tokens[word].tag != "PRP" else [ERGATIVE[form]] if form in ERGATIVE else []

    def _bare(self, word: int) -> dict[int, list[str]]:
        form = self.tokens[word].form
        return {word: [BARE[form]]} if form in BARE else {marker: [] for marker in self._markers(word)}

    def _of_noun(self, noun: int) -> Iterator[Plant]:
        token = self.tokens[noun]
        if noun - 1 in self._words(noun) and self.tokens[noun - 1].lemma in INFLECTING:
            yield self._regender("Gender of an adjective", [noun - 1], noun)
        if self._markers(noun) and token.lemma.endswith("ा") and token.form == f"{token.lemma[:-1]}े":
            yield Plant("Direct case before a postposition", {noun: [token.lemma]}, (noun,))

    def _of_modifier(self, word: int, noun: int) -> Iterator[Plant]:
        last = self._words(word)[-1]
        form = self.tokens[last].form
        if self.tree.arcs[word].label.startswith("r6") and form.endswith(("का", "की", "के", "अपना", "अपनी", "अपने")):
            yield Plant("Gender of a genitive", {last: [form[:-1] + ENDINGS[form[-1]]]}, (word,))
        elif form in ("वाला", "वाली", "वाले"):
            yield self._regender(PARTICIPLE, [last], word)
        elif self.tokens[word].chunk_tag == "VGNF" and (words := self._gendered(word)):
            yield self._regender(PARTICIPLE, words, word)

    def text(self, plant: Plant | None) -> tuple[Sentence, set[int]]:
        """The bare words, and the ids that the plant's groups have among them."""
        named = {word for head in plant.groups for word in self._words(head)} if plant else set()
        forms = plant.forms if plant else {}
        words = [(at, form) for at, token in self.tokens.items() for form in forms.get(at, [token.form])]
        return Sentence([Token(form) for _, form in words]), {
            new for new, (at, _) in enumerate(words, 1) if at in named
        }


def _trees(parser: Pipeline, treebank: Path, half: int) -> list[Tree]:
    sentences = spoken_trees(treebank)
    middle = len(sentences) // 2
    return [gold_tree(item, parser.morphology) for item in (sentences, sentences[:middle], sentences[middle:])[half]]


def in_words(treebank: Path, half: int, most: int, show: bool = False) -> Figures:
    """Of those planted in a sentence that was `ok`."""
    parser, figures, ranked = Pipeline(), {}, []
    plants: defaultdict[str, list[tuple[int, Plant]]] = defaultdict(list)
    planters = list(map(Planter, _trees(parser, treebank, half)))
    for at, planter in enumerate(planters):
        for kind, plant in {plant.kind: plant for plant in planter.plants()}.items():
            plants[kind].append((at, plant))
    drawn = {kind: random.Random(0).sample(own, min(most, len(own))) for kind, own in sorted(plants.items())}
    used = sorted({at for own in drawn.values() for at, _ in own})
    results = parser.parse_all(planters[at].text(None)[0] for at in used)
    sound = {at: (result.status, _cost(result)) for at, result in zip(used, results, strict=True)}
    for kind, own in drawn.items():
        texts, tally = [planters[at].text(plant) for at, plant in own], Counter[str]()
        for (at, plant), (_, named), result in zip(
            own, texts, parser.parse_all(text for text, _ in texts), strict=True
        ):
            status, cost = sound[at]
            is_found = result.best is not None and any(named & {*item.words} for item in result.best.violations)
            tally.update(ok=int(status == "ok"), found=int(status == "ok" and is_found))
            ranked += [cost < _cost(result)] * (kind in OF_NE)
            if show and result.best and not is_found:
                arcs = [str(arc) for arc in result.best.arcs if arc.dependent in named]
                print("  missed", *plant.forms.items(), *arcs, *result.words)
        figures[kind] = f"{tally['found']} of {tally['ok']}"
    return figures | {"Any fault of ने: the sound twin costs less": f"{sum(ranked)} of {len(ranked)}"}


def _cost(result: Parse) -> float:
    return result.best.cost if result.best else float("inf")


def faulty_trees(parser: Pipeline, tree: Tree) -> Iterator[tuple[str, Sentence]]:
    """At most one of each kind."""
    faults, kinds = {}, parser.grammar.kinds
    for word, head, label in tree.arcs.values():
        others = [other for other in tree.dependents(head) if other != word and tree.groups[other].kind == "n"]
        if label == "k1" and "ने" in tree.groups[word].morphemes:
            faults["An ergative karta relabelled karma"] = word, head, "k2"
        if label == "k1" and others and (kinds[tree.groups[head].kind].finite or kinds[tree.groups[head].kind].verbal):
            faults["A doubled karta"] = others[-1], head, "k1"
        if head and tree.groups[word].kind == "n" and parser.frames.demands(tree.groups[head])[0].deleted_by("k1"):
            faults["A karaka that the TAM deletes"] = word, head, "k1"
    for name, (word, head, label) in faults.items():
        sentence = deepcopy(tree.sentence)
        sentence.tokens[word - 1].head, sentence.tokens[word - 1].label = head, label
        yield name, sentence


def in_arcs(treebank: Path, half: int, most: int) -> Figures:
    parser, planted, refused = Pipeline(), Counter[str](), Counter[str]()
    for tree in _trees(parser, treebank, half):
        faulty = [(name, sentence) for name, sentence in faulty_trees(parser, tree) if planted[name] < most]
        if faulty and not violations(parser, [tree.sentence])[0]:
            planted.update(name for name, _ in faulty)
            refused.update(name for name, sentence in faulty if violations(parser, [sentence])[0])
    return {name: f"{refused[name]} of {count}" for name, count in sorted(planted.items())}


def main(
    treebank: Annotated[Path, typer.Argument(exists=True)],
    half: Annotated[int, typer.Option(min=0, max=2, help="Only the first or the second half.")] = 0,
    most: Annotated[int, typer.Option(min=1, help="Faults of each kind.")] = 100,
    arcs: Annotated[bool, typer.Option(help="Plant wrong arcs, for `validate`, instead of wrong words.")] = False,
    show: Annotated[bool, typer.Option(help="Print each fault that is missed.")] = False,
) -> None:
    print(listed(in_arcs(treebank, half, most) if arcs else in_words(treebank, half, most, show)))


if __name__ == "__main__":
    typer.run(main)
