"""The table of `--count-by`, and the written frames to lay beside it."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from paninian_asp.io.views import spreadsheet
from paninian_asp.io.views.hits import Hit
from paninian_asp.io.views.render import json_line
from paninian_asp.io.views.text import printable
from paninian_asp.parsing.decode import source_of
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.text.scripts import display_width


def counted(hits: Iterable[Hit], by: Sequence[str]) -> str:
    """Lines for `table` to add up."""
    return "".join(json.dumps(values) + "\n" for hit in hits for values in hit.values(*by))


def table(by: Sequence[str], format: str, after: str, lines: Iterable[bytes]) -> Iterator[str]:
    """The commonest first."""
    rows = sorted(((json.loads(line), count) for line, count in Counter(lines).items()), key=lambda r: (-r[1], r[0]))
    if format == "json":
        yield from (json_line(dict(zip(by, values, strict=True)) | {"count": count}) for values, count in rows)
    elif format == "csv":
        yield spreadsheet.header([*by, "count"]) + spreadsheet.rows((*values, count) for values, count in rows)
    elif rows:
        total = sum(count for _, count in rows)
        cells = [["count", "share", *by]]
        cells += [[f"{count:,}", f"{count / total:.1%}", *map(printable, values)] for values, count in rows]
        sizes = [max(map(display_width, column)) for column in zip(*cells, strict=True)]
        for row in cells:
            gaps = (" " * (size - display_width(cell)) for cell, size in zip(row, sizes, strict=True))
            padded = (
                gap + cell if at < 2 else cell + gap for at, (cell, gap) in enumerate(zip(row, gaps, strict=True))
            )
            yield "  ".join(padded).rstrip() + "\n"
        yield after


def written_frames(pipeline: Pipeline, actions: Iterable[str]) -> str:
    """The rows of each verb's frames. For a conjunct verb, those of its kriya mula come first."""
    grammar, lines = pipeline.grammar, []
    for key in dict.fromkeys(word for action in actions for word in action.split()):
        entries = (own for name in grammar.categories for own in pipeline.morphology.entries(name, key))
        for lemma, name in {(own.lemma, name): None for own in entries for name in own.frames}:
            frame = grammar.frames[name]
            rows = pipeline.frames.resolved(frame).rows
            lines += ["", f"{lemma} has the frame {name} ({source_of(frame.place)}), before any TAM transforms it:"]
            lines += [f"  {row}" for label in grammar.karakas for row in rows.get(label, ())]
    return "".join(line + "\n" for line in lines)
