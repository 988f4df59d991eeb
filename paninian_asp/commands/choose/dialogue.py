"""The annotator's loop over one sentence."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Literal

from paninian_asp.commands.doubts import doubts_of
from paninian_asp.commands.questions import arc_pin, best_question, pin_in_words
from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import ArcPin, LemmaPin, Pin
from paninian_asp.core.reading import Reading
from paninian_asp.io.views.text import TreeDrawing, cut_text, plural, printable, question_lines
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline

SURE = 0.9  # a surer arc is not asked about
# With --all, questions come from this many of the best readings.
WEIGHED = 12
HELP = """\
y, n        what the question says is right, or wrong
1:k1:4      this arc is right, whichever it is (* is any label or head)
4+5         these two words are in one group
3=LEMMA     this word heads a group, with that lemma
1>k1>4      this word is that karaka of the action, by an arc or not
-1:k1:4     this arc is wrong; the other three take a minus too
a           accept the tree shown
u           undo the last answer
s           skip the sentence
q           quit; the same command resumes"""

Ending = Literal["accepted", "skipped", "quit"]


def revised(answers: Iterable[Pin], pin: Pin) -> list[Pin]:
    """The answers with one more, and without those that it overrules."""

    is_whole = isinstance(pin, LemmaPin) or (isinstance(pin, ArcPin) and None not in (pin.label, pin.head))

    def is_overruled(old: Pin) -> bool:
        is_rival = type(old) is type(pin) and old.word == pin.word
        return replace(old, forbidden=pin.forbidden) == pin or (is_rival and is_whole and not pin.forbidden)

    return [*(old for old in answers if not is_overruled(old)), pin]


def open_question(result: Parse) -> Pin | None:
    """What parts the plausible readings, or else the least sure arc: a model's errors reach beyond those readings."""
    unsure = [doubt for doubt in doubts_of(result) if doubt.probability < SURE]
    return best_question(result.plausible()) or (arc_pin(min(unsure).arc) if unsure else None)


class Dialogue:
    """`states` holds the result after each answer, so that an undo costs nothing.

    Answers go to the solver, so no reading is out of reach, plausible or not.
    """

    def __init__(
        self,
        pipeline: Pipeline,
        result: Parse,
        ask: Callable[[str], str],
        tell: Callable[[str], None],
        plausible: bool = True,
    ) -> None:
        self._pipeline, self._ask, self._tell, self._plausible = pipeline, ask, tell, plausible
        self._states = [result]

    @property
    def result(self) -> Parse:
        return self._states[-1]

    @property
    def answers(self) -> tuple[Pin, ...]:
        return self.result.pins

    @property
    def shown(self) -> Reading:
        """The best reading may lean on a last resort, and then the first plausible one is another."""
        return self._readings(self.result)[0]

    def _readings(self, result: Parse) -> list[Reading]:
        return result.plausible() if self._plausible else result.top(WEIGHED)

    def answer(self, pin: Pin) -> bool:
        """Add an answer in place of those that it overrules, unless it leaves no reading."""
        result = self.result.repinned(revised(self.answers, pin), strict=False)
        if not self._readings(result):
            self._tell(f"Not taken: {printable(result.message)}.")
            return False
        self._states.append(result)
        return True

    def run(self) -> Ending:
        question = self._show()
        while True:
            reply = self._ask(self._prompt(question)).strip()
            state = self.result
            match reply.lower():
                case "a" | "accept":
                    return "accepted"
                case "s" | "skip":
                    return "skipped"
                case "q" | "quit":
                    return "quit"
                case "u" | "undo" if len(self._states) > 1:
                    self._states.pop()
                case "u" | "undo":
                    self._tell("There is nothing to undo in this sentence.")
                case "y" | "yes" | "n" | "no" if question:
                    self.answer(replace(question, forbidden=reply[0] in "nN"))
                case _ if not {*reply}.isdisjoint(":+=>"):
                    self._typed(reply)
                case _:
                    self._tell(HELP)
            if self.result is not state:
                question = self._show()

    def _typed(self, reply: str) -> None:
        arcs = ([], [reply[1:]]) if reply.startswith("-") else ([reply], [])
        try:
            self.answer(self._pipeline.pins(*arcs)[0])
        except InputError as error:
            self._tell(printable(f"Not taken: {error}."))

    def _show(self) -> Pin | None:
        result = self.result
        readings = self._readings(result)
        answers = f" after {', '.join(map(str, self.answers))}" * bool(self.answers)
        self._tell(f"\n{self._lead(len(readings))}{answers}:\n{TreeDrawing(readings[0], result.words, result.grammar)}")
        if self._plausible and len(readings) > 1:
            self._tell("\n".join([*question_lines(result), *[cut_text(result)] * result.is_cut]))
        return open_question(result) if self._plausible else best_question(readings)

    def _lead(self, number: int) -> str:
        if self._plausible:
            return "The only plausible reading" if number == 1 else f"The best of {number} plausible readings"
        if number < WEIGHED and self.result.complete:
            return "The only reading" if number == 1 else f"The best of {plural(number, 'reading')}"
        return f"The best of at least {number} readings"

    def _prompt(self, question: Pin | None) -> str:
        if question is None:
            return "No arc is left open. [a]ccept, an arc, [u]ndo, [s]kip, [q]uit > "
        claim = pin_in_words(question, self._readings(self.result), self.result)
        return f"Is it so that {claim}? [y]es, [n]o, [a]ccept, an arc, [u]ndo, ? > "
