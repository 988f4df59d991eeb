"""The genders that `learn` finds, in a made-up language whose adjectives end in -o or -a."""

from itertools import product

import pytest

from paninian_asp.commands.learn.genders import clear_genders
from paninian_asp.commands.learn.trees import gold_tree
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.loader import load_grammar
from paninian_asp.parsing.analysis.morphology import Morphology

GRAMMAR = """format 1
category n open tags=N|NAME
category adj open tags=A
category psp closed marker
kind n chunks=NP
types
    human
    thing
labels
    k1
    main
frame root
    main mandatory * n
reserve by
prefer animacy 1 label=k1 order=human
paradigm masculine n gender=m guess
    0
paradigm feminine n gender=f
    0
words psp
    in by with
words n gender=m type=human
    man boy
words n gender=m type=thing
    box jar
"""


def phrase(adjective, noun, gender, tag="N"):
    return Sentence(
        [
            Token(adjective, adjective, "A", chunk="NP", head=2),
            Token(noun, noun, tag, {"gen": gender}, "NP", True, 0, "main"),
        ]
    )


@pytest.fixture(scope="module")
def gender_of(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grammar")
    (folder / "grammar.lex").write_text(GRAMMAR)
    morphology = Morphology(load_grammar(folder))
    known = [phrase(stem, f"male{at}", "m") for stem, at in product(["novo", "alto", "big"], range(9))]
    known += [phrase(stem, f"female{at}", "f") for stem, at in product(["nova", "alta", "big"], range(6))]
    written = ["man with", "boy with", "box in", "jar in"] * 4

    def gender_of(text, phrases=()):
        trees = [gold_tree(sentence, morphology) for sentence in [*known, *phrases]]
        found = clear_genders(trees, [line.split() for line in [*written, *text]], morphology)
        return found.get(("n", "zed"))

    return gender_of


@pytest.mark.parametrize(
    ("text", "gender"),
    [
        (["nova zed in"] * 3, "f"),
        (["novo zed in"] * 3, "m"),
        (["nova zed in"] * 2, None),  # too little
        (["nova zed in"] * 5 + ["novo zed in"], None),  # either
        (["big zed in"] * 9, None),  # this adjective shows no gender
        (["nova zed box in"] * 9, None),  # a compound
        (["novo zed with"] * 9, None),  # a person, by its company
        (["novo zed in"] * 9 + ["zed by"], None),  # an agent
    ],
)
def test_text_gives_a_gender_only_where_it_is_clear(gender_of, text, gender):
    assert gender_of(text) == gender


def test_the_treebank_needs_a_modifier_beside_its_tag_and_leaves_names_open(gender_of):
    assert gender_of([], [phrase("nova", "zed", "f")]) == "f"
    assert gender_of([], [phrase("big", "zed", "f")] * 5) is None
    assert gender_of(["nova zed in"] * 5, [phrase("nova", "zed", "f", "NAME")]) is None
