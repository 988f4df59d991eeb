"""A grammar's rules for Universal Dependencies, and the names that UD itself fixes."""

from typing import NamedTuple

TABLES = ("tags", "features", "heads", "relations", "lemmas")
UPOS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
RELATIONS = """acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated
    expl fixed flat iobj list mark nmod nsubj nummod obj obl orphan parataxis punct vocative xcomp""".split()
SPELT = ("form", "lemma", "suffix", "vibhakti")  # the properties whose values are words
PROPERTIES = (*SPELT, *"category tag upos marks type gender number person case kind label side has relation".split())
NEIGHBOURS = ("head", "previous", "next", "above")
TARGETS = ("previous", "next", "above")


class Condition(NamedTuple):
    of: str  # one of NEIGHBOURS, or nothing for the word itself
    name: str
    values: frozenset[str]
    wanted: bool


class UdRule(NamedTuple):
    result: str
    conditions: tuple[Condition, ...]
    to: str = ""
