"""`proofread` over a corpus."""

from dataclasses import dataclass

from paninian_asp.commands.corpus.job import FAILED, Job, Outcome, Tally, left_out
from paninian_asp.core.errors import InputError
from paninian_asp.io.views.render import json_line
from paninian_asp.io.views.text import plural
from paninian_asp.parsing.parse import Parse
from paninian_asp.text.wrapping import has_stop

from .fault import Fault
from .find import faults_of
from .ignoring import ignored


@dataclass(frozen=True)
class Proofreading(Job):
    doubts: bool = False
    ignore: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        vars(self).update(ignore=tuple(sorted(ignored(self.ignore, self.pipeline.grammar))))

    def faults(self, result: Parse) -> list[Fault]:
        return faults_of(result, self.doubts, self.ignore)

    def outcome(self, result: Parse, number: int) -> Outcome:
        faults, is_unchecked = self.faults(result), result.best is None
        text = "".join(json_line(item.to_dict()) if self.format == "json" else f"{item}\n" for item in faults)
        is_faulty, sentence = any(not item.doubt for item in faults), result.sentence
        is_cut_off = bool(is_faulty and sentence.place and not sentence.id and not has_stop(result.text))
        counts = {"faulty": is_faulty, "unchecked": is_unchecked, "cut off": is_cut_off}
        more = {"doubts": sum(item.doubt for item in faults), FAILED: is_faulty or is_unchecked}
        return Outcome(result.status, text, counts | more, left_out(result, "checked"))

    def closing(self, tally: Tally) -> str:
        if tally.counts["unchecked"] == tally.statuses.total():
            raise InputError("no sentence could be checked")
        return ""

    def summary(self, tally: Tally, is_typed: bool) -> list[str]:
        faulty, unchecked, doubts = (tally.counts[name] for name in ("faulty", "unchecked", "doubts"))
        rest = f", and {plural(doubts, 'doubt')}" * bool(doubts)
        rest += f"; {unchecked:,} more could not be checked" * bool(unchecked)
        checked = plural(tally.statuses.total() - unchecked, "sentence")
        lines = [f"{f'Faults in {faulty:,} of' if faulty else 'No fault in'} {checked}{rest}."]
        if tally.counts["cut off"] and tally.statuses.total() > 1:
            lines.append("Some faults are in lines that end with no stop. If the text is hard-wrapped, give --reflow.")
        return lines
