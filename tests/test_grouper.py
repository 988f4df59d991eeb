"""The machine that runs all group rules at once, against one regular expression for each rule."""

import random
import re

import pytest
from helpers import write_grammar

from paninian_asp import Parser

LETTERS = "abc"
GRAMMAR = """script latin
labels
    main
frame root
    main mandatory * *
""" + "".join(f"category {name} open\nforms {name}\n    {name}\n" for name in LETTERS)


def random_side(rng):
    slots = range(rng.randint(0, 3))
    return [("|".join(rng.sample(LETTERS, rng.randint(1, 2))), rng.choice(["", "?", "*", "+"])) for _ in slots]


def matches(side, letters):
    return re.fullmatch("".join(f"({names}){repeat}" for names, repeat in side), "".join(letters))


@pytest.mark.parametrize("seed", range(25))
def test_groups_are_the_spans_that_some_rule_matches(tmp_path, seed):
    rng = random.Random(seed)
    rules = {f"kind{at}": (random_side(rng), rng.choice(LETTERS), random_side(rng)) for at in range(5)}
    written = "".join(
        f"kind {kind}\ngroup {kind} {kind}\n    {' '.join([*map(''.join, left), '@' + head, *map(''.join, right)])}\n"
        for kind, (left, head, right) in rules.items()
    )
    parser = Parser(write_grammar(tmp_path, GRAMMAR + written, extends=None))
    letters = rng.choices(LETTERS, k=10)
    words = parser._inner.reader.read(parser._inner.sentence(" ".join(letters)))
    found = [
        (group.kind, group.words[0], group.head, group.words[-1]) for group in parser._inner.grouper.groups(words, None)
    ]
    assert sorted(found) == [
        (kind, first + 1, at + 1, last + 1)
        for kind, (left, head, right) in rules.items()
        for first in range(10)
        for at in range(first, 10)
        for last in range(at, 10)
        if letters[at] == head and matches(left, letters[first:at]) and matches(right, letters[at + 1 : last + 1])
    ]


@pytest.mark.parametrize("slot", ["b[lemma=x]", "b[marks=m]", "b[number=pl]"])
def test_words_of_one_category_are_told_apart_by_what_a_slot_tests(tmp_path, slot):
    written = f"forms b marks=m number=pl\n    x\nforms b number=sg\n    y\nkind k\ngroup k k\n    @a {slot}\n"
    parser = Parser(write_grammar(tmp_path, GRAMMAR + written, extends=None))
    words = parser._inner.reader.read(parser._inner.sentence("a y a x a y"))
    assert [group.words for group in parser._inner.grouper.groups(words, None)] == [(3, 4)]


@pytest.mark.parametrize("counts", ["marker auxiliary", "auxiliary", ""])
def test_a_longest_group_takes_an_auxiliary_of_any_category(tmp_path, counts):
    written = f"""category aux closed {counts}
forms a suffix=ing
    going
forms aux after=ing
    is
kind verb
group verb verb longest
    @a aux?
"""
    parser = Parser(write_grammar(tmp_path, GRAMMAR + written, extends=None))
    words = parser._inner.reader.read(parser._inner.sentence("going is"))
    assert [group.words[-1] for group in parser._inner.grouper.groups(words, None)] == [2]
