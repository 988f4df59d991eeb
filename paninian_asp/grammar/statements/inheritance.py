"""What is left of a table's cells in one that extends it."""

from collections.abc import Iterator, Sequence

from paninian_asp.grammar.model import Cell, Features


def inherited(parent: Sequence[Cell], own: Sequence[Cell]) -> Iterator[Cell]:
    """A row replaces the cells that have just its suffix and features. Where none has, it replaces what it covers."""
    stated = {_identity(cell.features): cell.features for cell in own}
    had = {_identity(cell.features) for cell in parent}
    new = [features for identity, features in stated.items() if identity not in had]
    for cell in parent:
        left = None if _identity(cell.features) in stated else cell.features
        for features in new:
            left = left and _less(left, features)
        if left:
            yield cell._replace(features=left)


def _identity(features: Features) -> tuple[object, ...]:
    return features.suffix, *((name, frozenset(values)) for name, values in features.stated.items())


def _less(cell: Features, row: Features) -> Features | None:
    """None if the row covers the cell. If it takes some of the values that the cell lists, the cell has the others."""
    if cell.suffix != row.suffix:
        return cell
    own, taken = cell.stated, row.stated
    beyond = [name for name in taken if name not in own or not set(own[name]) <= set(taken[name])]
    if not beyond:
        return None
    name, *others = beyond
    if others or name not in own:
        return cell
    rest = tuple(value for value in own[name] if value not in taken[name])
    return Features.of(cell.suffix, own | {name: rest}).with_marks(cell.marks)
