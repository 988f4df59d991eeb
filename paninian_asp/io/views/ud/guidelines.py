"""What the UD guidelines ask of a tree in any language. A grammar's rules need not repeat it."""

from .tree import Node, deepest_first

FUNCTION_WORDS = ("case", "mark", "cc", "aux", "cop", "det", "clf", "fixed", "punct")
_HEAD_FIRST = ("conj", "fixed", "flat", "appos")
_ARGUMENTS = ("nsubj", "obj", "iobj", "obl", "csubj", "ccomp", "xcomp", "advmod", "advcl")  # in order of promotion
_NOMINAL = ("NOUN", "PROPN", "PRON")
# The tags that a relation allows, and the relation that any other tag gets in its place.
_TAGS = {
    "det": ("DET PRON", "nmod"),
    "nummod": ("NUM NOUN SYM", "nmod"),
    "advmod": ("ADV ADJ CCONJ DET PART SYM", "obl"),
    "expl": ("PRON DET PART", "dep"),
    "case": ("ADP ADV NOUN PART SCONJ CCONJ SYM VERB X", "dep"),
    "mark": ("SCONJ CCONJ ADP ADV PART SYM VERB X", "dep"),
    "cc": ("CCONJ SCONJ ADP ADV PART SYM X", "dep"),
    "punct": ("PUNCT", "dep"),
}


def without(supplied: list[Node], nodes: list[Node]) -> list[Node]:
    """A word that the text does not show gives way to its first argument, and the others become orphans."""
    for node in supplied if len(supplied) < len(nodes) else ():
        if node.children:
            heir = min(node.children, key=_rank)
            for other in node.children:
                if other is not heir and other.universal in _ARGUMENTS:
                    other.relation = "orphan"
            heir.replace_head()
        node.attach(None)
        nodes = [other for other in nodes if other is not node]
    return nodes


def _rank(node: Node) -> int:
    if node.universal in _ARGUMENTS:
        return _ARGUMENTS.index(node.universal)
    return len(_ARGUMENTS) + (node.universal in FUNCTION_WORDS)


def conform(nodes: list[Node]) -> None:
    for node in deepest_first(nodes):
        if node.upos == "PUNCT" and (words := [child for child in node.children if child.upos != "PUNCT"]):
            words[0].replace_head()
    for node in nodes:
        _fit_tag(node)
    for node in nodes:
        _lift_off_function_words(node)
    for node in nodes:
        _keep_one(node, ("nsubj", "csubj"), "dislocated")
        _keep_one(node, ("obj",), "obl")
        _move_conjunctions(node)
    for node in nodes:
        if node.head and node.universal in _HEAD_FIRST and node.id < node.head.id:
            node.relation = "dep"
        if node.head and node.universal == "obl" and node.head.upos in _NOMINAL and not _is_predicate(node.head):
            node.relation = "nmod"


def _fit_tag(node: Node) -> None:
    if node.head is None:
        node.relation = "root"
    elif node.upos == "PUNCT":
        node.relation = "punct"
    elif node.universal in ("aux", "cop"):
        node.upos = "AUX"
    elif node.universal == "fixed" and "PROPN" in (node.upos, node.head.upos):
        node.relation = "flat"
    elif node.universal in _TAGS and node.upos not in _TAGS[node.universal][0].split():
        node.relation = _TAGS[node.universal][1]


def _lift_off_function_words(node: Node) -> None:
    """Only the rest of a fixed expression hangs from a function word, and from its first word."""
    is_fixed = node.universal == "fixed"
    while node.head and node.head.universal in (("fixed", "punct") if is_fixed else FUNCTION_WORDS):
        node.attach(node.head.head)


def _keep_one(node: Node, relations: tuple[str, ...], instead: str) -> None:
    rivals = [child for child in node.children if child.universal in relations]
    for child in sorted(rivals, key=lambda child: abs(child.id - node.id))[1:]:
        child.relation = instead


def _move_conjunctions(node: Node) -> None:
    """A conjunction belongs to the conjunct after it."""
    later = [child for child in node.children if child.id > node.id]
    for child in (child for child in later if child.universal == "cc" or child.upos == "SCONJ"):
        child.attach(next((item for item in node.children if item.universal == "conj" and item.id > child.id), node))


def _is_predicate(node: Node) -> bool:
    return node.head is None or any(child.universal in ("cop", "nsubj", "csubj") for child in node.children)
