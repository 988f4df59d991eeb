"""A sentence as it was read: its words, and whatever annotation came with them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import NamedTuple

from .errors import Place
from .tree import cycle

NULL = "NULL"  # the treebanks' form for a word that the text does not show
PROBABILITY = "Probability"  # a feature of a group's head: that of its arc
CHUNK_TAG = "chunkTag"  # a feature of a chunk's head, where the chunk's name does not give its category


@dataclass(slots=True)
class Token:
    form: str
    lemma: str = ""
    tag: str = ""
    features: dict[str, str] = field(default_factory=dict)
    chunk: str = ""
    heads_chunk: bool = False
    head: int | None = None
    label: str = ""
    space_after: bool = True
    # Columns and lines that only CoNLL-U has.
    upos: str = ""
    ud_features: str = ""
    deps: str = ""
    lines_before: list[str] = field(default_factory=list)  # a multiword token that starts here
    lines_after: list[str] = field(default_factory=list)  # empty nodes
    misc: str = field(default="", compare=False)  # as it was read; `features` has its items

    def __reduce__(self) -> tuple[type["Token"], tuple[object, ...]]:
        """Several times faster to send to a worker than the default. Running text has only forms to send."""
        values = _FIELDS(self)
        return Token, values[:1] if values[1:] == _BLANK else values

    @property
    def is_null(self) -> bool:
        return self.form.upper() == NULL or self.form.startswith(f"{NULL}_")  # as in NULL_VGF

    @property
    def chunk_tag(self) -> str:
        return self.features.get(CHUNK_TAG) or self.chunk.rstrip("0123456789").removeprefix(f"{NULL}__")


_FIELDS = attrgetter(*(item.name for item in fields(Token)))
_BLANK = _FIELDS(Token(""))[1:]


class Element(NamedTuple):
    """Of the markup round SSF sentences."""

    name: str
    opening: str  # its tag and what follows that, such as a document's header
    first: int  # the number of its first sentence, which tells like elements apart


class Enclosure(NamedTuple):
    """The elements that are open at the previous sentence and at this one."""

    earlier: tuple[Element, ...] = ()
    own: tuple[Element, ...] = ()
    is_last: bool = False  # so that the file's footer follows it


@dataclass(slots=True)
class Sentence:
    """One sentence of input. `error` says why it could not be read, if so."""

    tokens: list[Token]
    text: str = ""
    id: str = ""
    comments: list[str] = field(default_factory=list)
    attributes: dict[str, str] = field(default_factory=dict)
    # Markup and lines around the sentence, kept for a writer of the same format.
    before: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)
    format: str = field(default="text", compare=False)
    # "words"; "heads", with one token for each chunk; or "brackets", as in SSF.
    layout: str = field(default="words", compare=False)
    place: Place | None = field(default=None, compare=False)
    error: str = ""
    raw: list[str] = field(default_factory=list)  # its lines, if they could not be read or hold more than `tokens` can
    # Where running text stood: for each of its lines, the offset in `text`, the line and the column (from 1).
    origins: tuple[tuple[int, int, int], ...] = field(default=(), compare=False)
    warnings: list[str] = field(default_factory=list, compare=False)  # what was odd, though it could be read
    header: list[str] = field(default_factory=list, compare=False)  # a table's comments in order, with id and text
    file: str = field(default="", compare=False)  # that it was read from, if any
    part: int = field(default=1, compare=False)  # among the sentences of a row, which share its id
    enclosure: Enclosure = field(default=Enclosure(), compare=False)
    record: str = field(default="", compare=False, repr=False)  # the line of `parse`'s JSON that it was read from
    is_repeated: bool = field(default=False, compare=False)  # the sentence before it has the same record

    def __post_init__(self) -> None:
        self.text = self.text or spaced(self.tokens)

    @property
    def forms(self) -> list[str]:
        return [token.form for token in self.tokens]

    @property
    def is_chunked(self) -> bool:
        return bool(self.tokens) and all(token.chunk for token in self.tokens)

    @property
    def has_unbroken_chunks(self) -> bool:
        return self.is_chunked and all(words[-1] - words[0] < len(words) for words in self.chunks().values())

    @property
    def source(self) -> Place | None:
        """Where it first stood: as its comments say, or else in the file that it was read from."""
        file, line = self.note("file"), self.note("line")
        if file and line.isascii() and line.isdecimal() and len(line) < 19:
            return Place(file, int(line))
        return Place(self.file, self.place.line) if self.file and self.place else None

    def note(self, name: str) -> str:
        """The value of the comment `# name = value`, if there is one."""
        start = f"# {name} = "
        return next((own.removeprefix(start) for own in self.comments if own.startswith(start)), "")

    def placed(self, message: str) -> str:
        return f"{self.place}: {message}" if self.place else message

    def chunks(self) -> dict[int, list[int]]:
        """The ids of each chunk's words, by the id of its head, in the order of the heads."""
        members: dict[str, list[int]] = {}
        for word, token in enumerate(self.tokens, 1):
            members.setdefault(token.chunk, []).append(word)
        return {word: members[token.chunk] for word, token in enumerate(self.tokens, 1) if token.heads_chunk}

    def group_arcs(self) -> dict[int, tuple[int, str]]:
        """The annotated head and label of each chunk that has them, by the id of its head word."""
        return {
            word: (token.head, token.label)
            for word, token in enumerate(self.tokens, 1)
            if token.heads_chunk and token.head is not None
        }

    def shared_arcs(self) -> list[tuple[int, int, str]]:
        """The arcs that DEPS has besides each word's own: the dependent, the head and the label."""
        tokens = ((word, token) for word, token in enumerate(self.tokens, 1) if token.deps)
        arcs = ((word, token, *item.partition(":")) for word, token in tokens for item in token.deps.split("|"))
        heads = {str(word): word for word in range(1, len(self.tokens) + 1)}
        return [
            (word, heads[head], label)
            for word, token, head, _, label in arcs
            if heads.get(head) not in (None, token.head)
        ]

    def tree_fault(self) -> tuple[str, list[int], str] | None:
        """The rule, the words and the message, if the annotated arcs between chunks are not one tree."""
        arcs = self.group_arcs()
        if not self.is_chunked:
            return "no_chunks", [], "the sentence has no chunk ids, so it has no word groups"
        if loose := [word for word in self.chunks() if word not in arcs or not arcs[word][1]]:
            return "no_head", loose, "a group has no head or no label"
        if astray := [word for word, (head, _) in arcs.items() if head and head not in arcs]:
            return "bad_head", astray, "an arc leads to a word that heads no group"
        roots = [word for word, (head, _) in arcs.items() if head == 0]
        if len(roots) != 1:
            return (
                ("many_roots", roots, "the tree has several roots")
                if roots
                else ("no_root", [], "the tree has no root")
            )
        if words := cycle({word: head for word, (head, _) in arcs.items()}):
            return "cycle", words, "the arcs form a cycle"
        return None


def surface(tokens: list[Token]) -> Iterator[tuple[str, bool, Token | None]]:
    """The forms that the text shows, and whether a space follows. A multiword token stands for its words."""
    last = 0
    for word, token in enumerate(tokens, 1):
        for columns in (line.split("\t") for line in token.lines_before):
            if (end := columns[0].partition("-")[2]).isdecimal():
                last = int(end)
                yield columns[1], "SpaceAfter=No" not in columns[-1].split("|"), None
        if word > last:
            yield token.form, token.space_after, token


def word_spans(words: Iterable[str], text: str) -> Iterator[tuple[int, int]]:
    """Where each word stands in the text. One that the text lacks takes no room."""
    end = 0
    for word in words:
        start = text.find(word, end)
        start, end = (start, start + len(word)) if start >= 0 else (end, end)
        yield start, end


def spaced(tokens: list[Token]) -> str:
    return "".join([form + " " * space_after for form, space_after, _ in surface(tokens)]).rstrip(" ")
