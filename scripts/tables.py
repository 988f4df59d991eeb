"""Tables of figures, as Markdown, and their places in a page."""

import re
from collections.abc import Mapping, Sequence

Figures = dict[str, str]  # each value under its description
Row = tuple[str, ...]
Table = Sequence[Row]  # the first row has the headings


def share(part: float, whole: float) -> str:
    return f"{part / max(whole, 1):.1%}"


def beside(corner: str, columns: Mapping[str, Figures]) -> Table:
    """A row for each description, which is blank in the columns that lack it."""
    names = {name: None for figures in columns.values() for name in figures}
    return [(corner, *columns), *((name, *(own.get(name, "") for own in columns.values())) for name in names)]


def stacked(corner: str, rows: Mapping[str, Figures]) -> Table:
    return list(zip(*beside(corner, rows), strict=True))


def listed(figures: Figures) -> str:
    return "\n".join(f"{name}: {value}" for name, value in figures.items())


def markdown(table: Table) -> str:
    headings, *rows = (f"| {' | '.join(row)} |\n" for row in table)
    return "".join([headings, "|---" * len(table[0]) + "|\n", *rows])


def with_table(page: str, name: str, table: Table) -> str:
    """The table takes the place of the one under the line `<!-- NAME -->`."""
    mark = f"<!-- {name} -->\n"
    changed, places = re.subn(rf"(?m)^{re.escape(mark)}(\|.*\n)*", lambda _: mark + markdown(table), page)
    if places != 1:
        raise SystemExit(f"the page must have the line {mark.strip()} once")
    return changed
