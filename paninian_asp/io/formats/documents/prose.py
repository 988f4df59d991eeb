"""What a reader sees of a document, gathered piece by piece into passages that know where they were typed."""

import re
from collections.abc import Callable, Iterable, Iterator

from paninian_asp.io.formats.plain import Passage, Piece, pieced
from paninian_asp.text.ends import Lookup
from paninian_asp.text.spelling import DAMAGED

Block = list[Piece]  # a paragraph, a heading, an item or a cell
CODE = "\ufffc"  # the piece for code or a formula within a sentence
_CODE_AS_NOUN = "@code"  # a handle, which the grammars read as a noun of any gender
_BLANKS = re.compile("([ \t\n\f]*[\t\n\f][ \t\n\f]*| {2,})")
_WORD = re.compile(r"[^\s,;:।]+|\S")
_NEAR = 4  # pieces on each side of code, among which its neighbours are sought


class Prose:
    """The blocks of a document. A line's end in the source is a space, unless it `keeps_lines`."""

    def __init__(self, keeps_lines: bool = False) -> None:
        self.blocks: list[Block] = [[]]
        self._keeps_lines = keeps_lines

    def add(self, text: str, offset: int) -> None:
        """White space counts once, however it is laid out."""
        for at, piece in enumerate(_BLANKS.split(text)):
            if piece:
                blank = "\n" if self._keeps_lines and "\n" in piece else " "
                self.blocks[-1].append((blank if at % 2 else piece, offset))
            offset += len(piece)

    def break_line(self, offset: int) -> None:
        self.blocks[-1].append(("\n", offset))

    def end_block(self) -> None:
        self.blocks += [[]] if self.blocks[-1] else []


def passages(
    blocks: Iterable[Block], file: str, place: Callable[[int], tuple[int, int]], cues: Lookup, fault: str = ""
) -> Iterator[Passage]:
    """A block with no letter, such as a cell with a number, has nothing to read."""
    for block in blocks:
        if any(letter.isalpha() or letter == DAMAGED for text, _ in block for letter in text):
            yield pieced(_single_spaced(_without_code(block, cues)), file, place)._replace(fault=fault)


def is_note_mark(raised: str) -> bool:
    """Whether a superscript refers to a note, and so is no part of the word before it."""
    return not any(map(str.isalpha, raised)) or raised.isascii()


def _without_code(block: Block, cues: Lookup) -> Iterator[Piece]:
    """Code leaves a noun behind where a postposition, a conjunction or the like would be stranded without one."""
    for at, (text, offset) in enumerate(block):
        if text != CODE:
            yield text, offset
            continue
        before = "".join(own for own, _ in block[max(0, at - _NEAR) : at])
        after = "".join(own for own, _ in block[at + 1 : at + 1 + _NEAR])
        last, following = "".join(_WORD.findall(before)[-1:]), "".join(_WORD.findall(after)[:1])
        beside = [cues(word) for word in (last, following) if word]
        is_wanted = following.startswith((",", "-")) or any(own.function_word and not own.ends_clause for own in beside)
        if is_wanted:
            yield from [(" ", offset), (_CODE_AS_NOUN, offset)]
        if not is_wanted or after[:1].isalnum():
            yield " ", offset


def _single_spaced(pieces: Iterable[Piece]) -> Iterator[Piece]:
    last = " "
    for text, offset in pieces:
        own = text.lstrip(" ") if last in " \n" else text
        if own:
            last = own[-1]
            yield own, offset + len(text) - len(own)
