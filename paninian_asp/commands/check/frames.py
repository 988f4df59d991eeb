"""Each frame under each TAM, through asp/check/frames.lp."""

from collections.abc import Iterator
from typing import NamedTuple

from paninian_asp.core.errors import Place
from paninian_asp.grammar.agreement import HEAD, Agree
from paninian_asp.grammar.model import ANY, Row
from paninian_asp.parsing.faults.messages import either
from paninian_asp.parsing.solve.facts import template

from .findings import Finding, is_own
from .inventory import Inventory, Setting
from .scope import Scope
from .tams import LONGEST_CHAIN

_CLASHES = {
    "vibhakti": "no vibhakti in common",
    "side": "no side in common",
    "presence": "both deleted and mandatory",
}


class Overlap(NamedTuple):
    setting: Setting
    rows: tuple[Row, Row]
    vibhakti: str


class FrameCheck:
    def __init__(self, inventory: Inventory, scope: Scope) -> None:
        """A frame that is out of scope is stated under one TAM, for the sake of those that may fill its rows."""
        grammar, first = inventory.grammar, {own.base.names: own for own in reversed(inventory.by_frame)}
        changed = {id(words.entries) for words in inventory.words if any(map(scope.has_entry, words.entries))}
        in_scope = {
            item.demands
            for item in (inventory.root, *inventory.settings)
            if scope.is_whole or id(item.entries) in changed
        }
        stated = [
            pair
            for own, pair in inventory.by_frame.items()
            if own in in_scope or own is first[own.base.names] or not own.base.names
        ]
        self._settings, self.count, self._is_whole = [setting for setting, _ in stated], len(in_scope), scope.is_whole
        self._grammar, self._frames = grammar, inventory.frames
        self._changes = [(rule, change) for rule in grammar.transformations.values() for change in rule.changes]
        frames = [
            (
                at,
                [number for number, (rule, _) in enumerate(self._changes) if rule.name in setting.demands.flags],
                list(fillers),
                tuple(rule.name for rule in setting.demands.sharing),
            )
            for at, (setting, fillers) in enumerate(stated)
        ]
        changes = [
            (at, change, tuple(map(grammar.vibhakti, change.vibhaktis))) for at, (_, change) in enumerate(self._changes)
        ]
        sharing = [rule for rule in grammar.sharing.values() if rule.donor in ("head", "conjunct")]
        facts = template("transformations").render(changes=changes, frames=frames, sharing=sharing)
        self._solver, self._rows = inventory.solver([item.demands for item in self._settings], ["check/frames"], facts)

    def findings(self) -> Iterator[Finding]:
        """A fault that shows under several frames or TAMs is reported once."""
        once: dict[tuple[str, Place], Finding] = {}
        of_frames = self._unsatisfiable, self._dead_rows, self._dead_vibhaktis, self._idle_rows, self._contradictions
        of_all = self._idle_sharing, self._idle_transformations, self._idle_controllers
        for check in (*of_frames, *of_all * self._is_whole):
            for finding in check():
                once.setdefault((finding.kind, finding.place), finding)
        yield from once.values()

    def _unsatisfiable(self) -> Iterator[Finding]:
        causes = {
            "unsatisfiable": "no group can be its mandatory {}",
            "two_parents": "it needs a parent as {} and as another label, and a group has one parent",
        }
        for name, cause in causes.items():
            for at, label in sorted(self._solver.atoms(name, 2)):
                setting = self._settings[at]
                message = f"{setting} can never be satisfied: {cause.format(label)}"
                yield Finding(
                    "unsatisfiable_frame", setting.place, message, f"mend the {label} row, or make it optional"
                )

    def _dead_rows(self) -> Iterator[Finding]:
        dead = [(self._settings[at], self._rows[row]) for at, row in sorted(self._solver.atoms("dead_row", 2))]
        dead.sort(key=lambda item: len(item[1].transformations))  # a row is best shown as it is written
        for (at,) in self._solver.atoms("unreachable_row", 1):
            row = self._rows[at]
            message = f"the row `{row}` never applies: no word that has it can be {row.head_label}"
            yield Finding("dead_row", row.place, message, "correct its as=, or remove the row")
        dead_anyway = {row.place for _, row in dead if not row.transformations}
        for setting, row in dead:
            changes = [
                change
                for rule, change in self._changes
                if rule.name in row.transformations and row.label in change.labels
            ]
            blamed = [change.place for change in changes if change.vibhaktis and row.place not in dead_anyway]
            message = f"no group can fill the row `{row}` of {setting}"
            remedy = "give it a vibhakti, kind and type that some group of the lexicon has together"
            yield Finding("dead_row", (blamed or [row.place])[-1], message, remedy)

    def _dead_vibhaktis(self) -> Iterator[Finding]:
        """As a row is written, since a transformation gives one vibhakti to rows of several kinds."""
        for at, vibhakti in sorted(self._solver.atoms("dead_vibhakti", 2)):
            row = self._rows[at]
            for text in (text for text in row.vibhaktis if self._grammar.vibhakti(text) == vibhakti != ANY):
                if not row.transformations:
                    message = f"no {'|'.join(row.kinds)} group can have the vibhakti {text}"
                    yield Finding("dead_vibhakti", row.place, message, "correct it; a word's own suffix comes first")

    def _idle_rows(self) -> Iterator[Finding]:
        given = {row.place for row in self._rows}
        for row in self._grammar.all_rows():
            if (
                row.needs
                and not row.seen
                and row.place not in given
                and (self._is_whole or is_own(self._grammar, row.place))
            ):
                message = f"the row `{row}` never applies: no word and TAM meet if={'|'.join(row.needs)}"
                yield Finding("dead_row", row.place, message, "correct the condition, or remove the row")

    def _contradictions(self) -> Iterator[Finding]:
        for at, earlier, later, label, aspect in sorted(self._solver.atoms("contradiction", 5)):
            (first, overruled), (second, change) = self._changes[earlier], self._changes[later]
            message = (
                f"{second.name} and {first.name} ({overruled.place}) both apply to {self._settings[at]}, "
                f"and leave {label} {_CLASHES[aspect]}"
            )
            yield Finding(
                "contradiction", change.place, message, f"give {second.name} unless={first.name}, or narrow a match="
            )

    def _idle_sharing(self) -> Iterator[Finding]:
        for (name,) in self._solver.atoms("idle_sharing", 1):
            rule = self._grammar.sharing[name]
            message = (
                f"the sharing rule {name} can never fire: no word that meets its if= and has a {rule.own} row "
                f"can be {' or '.join(rule.via)} of a word with a {rule.source}"
            )
            yield Finding("idle_sharing", rule.place, message, "correct its labels, via= or if=")

    def _idle_transformations(self) -> Iterator[Finding]:
        frames = [setting.demands for setting in self._settings]
        for name, rule in self._grammar.transformations.items():
            if not (own := [frame for frame in frames if name in frame.flags]) and not rule.seen:
                conditions = ["match="] * bool(rule.patterns) + ["if="] * bool(rule.needs)
                conditions += ["unless="] * bool(rule.unless)
                message = (
                    f"{name} never applies: no word, under a TAM of up to {LONGEST_CHAIN} auxiliaries, "
                    f"meets its {' and '.join(conditions)}"
                )
                yield Finding("idle_transformation", rule.place, message, "correct it, or remove it")
            for change in (change for change in rule.changes if own and not change.added):
                for label in (label for label in change.labels if not any(label in frame.labels for frame in own)):
                    had = either([label for frame in own for label in frame.base.rows] or ["none"])
                    message = f"{name} changes {label}, which no frame that it applies to has"
                    yield Finding("idle_transformation", change.place, message, f"their own labels are {had}")

    def _idle_controllers(self) -> Iterator[Finding]:
        rows = [*self._rows, *(row for row in self._grammar.all_rows() if row.seen)]
        for rule in self._grammar.agreement.of(Agree):
            for own in (own for own in rule.controllers if own.label != HEAD):
                listed = {text for row in rows if row.label == own.label for text in self._frames.accepted(row)}
                wanted = set(map(self._grammar.vibhakti, own.vibhaktis))
                if not (listed and ANY in listed | wanted) and listed.isdisjoint(wanted):
                    message = (
                        f"`{rule.name}` looks for a {own.label} with {either(own.vibhaktis)}, "
                        "which no frame has under any TAM"
                    )
                    yield Finding(
                        "idle_controller", own.place, message, "mend this row, or the transformation that it awaits"
                    )

    def overlaps(self) -> list[Overlap]:
        atoms = sorted(self._solver.atoms("overlap", 4))
        return [
            Overlap(self._settings[at], (self._rows[row], self._rows[other]), text) for at, row, other, text in atoms
        ]
