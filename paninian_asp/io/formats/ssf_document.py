"""The elements that stand round SSF sentences, kept balanced when only some sentences are written."""

import re
from collections.abc import Iterable, Iterator

from paninian_asp.core.sentence import Element, Enclosure, Sentence

_TAG = re.compile(r"<!--.*?-->|<\s*(/?)\s*(\w[\w:.-]*)[^<>]*?(/?)>", re.DOTALL)


def enclosure(earlier: tuple[Element, ...], before: list[str], number: int) -> Enclosure:
    """Of the sentence of this number, from the elements round the last one and the markup since."""
    text, kept = "\n".join(before), list(earlier)
    opened: list[tuple[str, int]] = []
    for tag in _TAG.finditer(text):
        closes, name, is_empty = tag.groups()
        if name and not (closes or is_empty):
            opened.append((name, tag.start()))
        elif closes:
            names = [item.name.lower() for item in kept] + [own.lower() for own, _ in opened]
            if name.lower() in names:
                depth = len(names) - 1 - names[::-1].index(name.lower())
                del opened[max(0, depth - len(kept)) :], kept[depth:]
    starts = [0 if not (at or earlier) else start for at, (_, start) in enumerate(opened)] + [len(text)]
    new = (Element(name, text[starts[at] : starts[at + 1]].strip(), number) for at, (name, _) in enumerate(opened))
    return Enclosure(earlier, (*kept, *new))


class Markup:
    """Follows the sentences that are written, and supplies the tags that stood with those left out."""

    def __init__(self, format: str | None) -> None:
        """With no format, each sentence is in its own."""
        self._is_ssf = format in (None, "ssf")
        self.open: tuple[Element, ...] = ()

    def add(self, sentence: Sentence, text: str) -> str:
        """What to write for a sentence, given what it is written as in a whole document."""
        if not self._is_ssf:
            return text
        earlier, own, is_last = sentence.enclosure
        if self.open != earlier:
            before = "".join(f"{line}\n" for line in sentence.before) if sentence.format == "ssf" else ""
            text = self._moved_to(own) + text.removeprefix(before)
        self.open = () if is_last else own
        return text

    def close(self) -> str:
        return self._moved_to(())

    def _moved_to(self, elements: tuple[Element, ...]) -> str:
        shared = sum(self.open[: at + 1] == elements[: at + 1] for at in range(len(self.open)))
        lines = [f"</{item.name}>" for item in reversed(self.open[shared:])]
        self.open = elements
        return "".join(f"{line}\n" for line in [*lines, *(item.opening for item in elements[shared:])])


def balanced(written: Iterable[tuple[Sentence, str]], format: str | None) -> Iterator[str]:
    """One text for each sentence, such that together they close every tag. Other formats pass through."""
    markup, held = Markup(format), None  # a text waits while it may yet need the closing tags
    for sentence, text in written:
        if held is not None:
            yield held
        held = markup.add(sentence, text)
        if not markup.open:
            yield held
            held = None
    if held is not None:
        yield held + markup.close()
