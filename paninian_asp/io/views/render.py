"""One result in any output format."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace

from paninian_asp.core.errors import InputError, require
from paninian_asp.core.reading import Reading
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats.conllu import without_copied_trees
from paninian_asp.io.formats.ssf_document import balanced
from paninian_asp.io.formats.writing import LAYOUTS, TREEBANK_FORMATS, write_sentence
from paninian_asp.parsing.parse import Parse

from . import dot, html, spreadsheet, svg, text
from .annotate import annotated, with_probabilities
from .hits import Cited

OUTPUT_FORMATS = ("tree", "json", *TREEBANK_FORMATS, "ud", "brackets", "dot", "html", "svg", "csv")
# Some readers of JSON lines also split at these.
_LINE_ENDS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def json_line(record: object) -> str:
    line = json.dumps(record, ensure_ascii=False, check_circular=False)
    return (line.translate(_LINE_ENDS) if any(chr(code) in line for code in _LINE_ENDS) else line) + "\n"


@dataclass(frozen=True)
class View:
    format: str = "tree"
    top: int | None = 1
    layout: str | None = None
    colour: bool = False
    plausible: bool = False  # of which `top` is then the most to show

    def __post_init__(self) -> None:
        require("format", self.format, OUTPUT_FORMATS)
        require("layout", self.layout, LAYOUTS)
        if self.top is not None and self.top < 1:
            raise InputError(f"top must be at least 1, not {self.top}")

    @property
    def sifts(self) -> bool:
        """Whether it speaks of the plausible readings."""
        return self.plausible or (self.format in ("tree", "svg") and self.top == 1)

    @property
    def opening(self) -> str:
        if self.format == "csv":
            return spreadsheet.header()
        return html.opening() if self.format == "html" else dot.OPENING * (self.format == "dot")

    @property
    def closing(self) -> str:
        return html.closing() if self.format == "html" else dot.CLOSING * (self.format == "dot")

    def document(self, texts: Sequence[tuple[Sentence, str]]) -> str:
        """A whole file, of what `render` gave for each sentence."""
        parts = list(balanced(texts, self.format))
        if self.format == "svg":
            return "".join(svg.stacked(parts))
        return self.opening + "".join(without_copied_trees(parts) if self.format == "ud" else parts) + self.closing

    def render(self, result: Parse, number: int) -> str:
        """`number` counts the sentences of the input from 1."""
        match self.format:
            case "json":
                numbered = {"id": str(number)} if result.sentence.file else {}
                return json_line(numbered | result.record(result.shown(self.top, self.plausible)))
            case "csv":
                return _karaka_rows(result, result.shown(1, self.plausible), number)
            case "tree":
                return text.tree(result, self.top, self.colour, self.plausible)
            case "brackets":
                return text.brackets(result, self.top, self.plausible)
            case "dot":
                return dot.dot(result, self.top, number, self.plausible)
            case "html":
                return html.section(result, self.top, self.plausible)
            case "svg":
                return svg.picture(result, result.shown(self.top, self.sifts))
        readings: list[Reading | None] = [*result.shown(self.top, self.plausible)] or [None]
        return "".join(self._treebank(result, readings, rank, number) for rank in range(1, len(readings) + 1))

    def _treebank(self, result: Parse, readings: list[Reading | None], rank: int, number: int) -> str:
        reading, sentence, grammar = readings[rank - 1], result.sentence, result.grammar
        notes = [("status", str(result.status))] * (result.status != "ok") + [("message", result.message)] * bool(
            result.message
        )
        if self.format in ("conllu", "ud") and (source := sentence.source) and not sentence.note("file"):
            notes = [("file", source.file), ("line", str(source.line)), *notes]
        if reading:
            notes += [("reading", str(rank)), ("cost", str(reading.cost))] * (self.top != 1)
            notes += [("probability", f"{reading.probability:.4g}")] if self.plausible else []
            notes += [("difference", f"{item.kind}: {item.text}") for item in reading.differences]
            notes += [("violation", f"{item.rule}: {item.message}") for item in reading.violations]
        sentence = annotated(sentence, reading, grammar, notes, self.format == "conllu", result.keeps_inner_arcs)
        sentence = with_probabilities(sentence, reading)
        if result.keeps_inner_arcs and (self.format, sentence.layout, self.layout) == ("ssf", "brackets", None):
            for token, given in zip(sentence.tokens, result.sentence.tokens, strict=False):
                if given.head is None and not token.heads_chunk:
                    token.head, token.label = None, ""
        if rank > 1:
            sentence = replace(sentence, id=f"{sentence.id or number}.{rank}", before=[])
        if rank < len(readings) and sentence.format == "ssf":
            sentence = replace(sentence, after=[])
        if self.format == "ud":
            from .ud.mapping import universal

            return write_sentence(universal(sentence, result.sentence, reading, grammar), "conllu", number)
        return write_sentence(sentence, self.format, number, self.layout)


def _karaka_rows(result: Parse, first: list[Reading], number: int) -> str:
    if not first:
        return ""
    hits = Cited(result.sentence, number, first[0], result.frames, result.grammar).hits()
    return "".join(map(spreadsheet.karaka_rows, hits))
