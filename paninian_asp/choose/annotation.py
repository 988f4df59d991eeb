"""Choosing trees for a whole input: replaying saved choices, asking about the rest, and writing the trees."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from ..corpus.output import write_whole
from ..doubts import doubts_of
from ..errors import PaninianError
from ..formats.ssf_document import Markup, balanced
from ..parser import Parser
from ..result import Result, sifted
from ..sentence import Sentence
from ..views.render import View
from ..views.text import printable
from .dialogue import Dialogue, Ending
from .saved import Choice, SavedChoices


@dataclass
class Annotation:
    parser: Parser
    view: View
    output: Path | None
    saved: SavedChoices
    timeout: float | None
    ask: Callable[[str], str]
    tell: Callable[[str], None]
    plausible: bool = True  # the readings that questions come from
    doubtful_first: bool = False

    def __post_init__(self) -> None:
        self._trees: dict[int, tuple[Sentence, str]] = {}
        self._printed = Markup(self.view.format)
        self.broken = 0  # saved trees that the grammar does not license, or cannot give at all

    def run(self, sentences: Iterable[Sentence], replay_only: bool) -> tuple[int, int]:
        """How many sentences have a tree, and how many there are."""
        seen: Counter[str] = Counter()
        keyed = []
        for sentence in sentences:
            seen[sentence.text] += 1
            keyed.append((sentence, (sentence.text, seen[sentence.text])))
        finished = {key for key, choice in self.saved.choices.items() if choice.tree}
        if self.output and self.output.exists() and (lost := finished - {key for _, key in keyed}):
            cause = f"{self.saved.path} holds trees of sentences that the input lacks, such as `{min(lost)[0]}`"
            raise PaninianError(f"{cause}; give another --output, so that {self.output} keeps them")
        for number, (sentence, key) in enumerate(keyed, 1):
            if key in finished:
                self._replay(number, sentence, self.saved.choices[key])
        if finished:
            self.tell(f"Replayed {len(self._trees)} of {len(finished)} saved trees.")
            self._write()
        waiting = [number for number in range(1, len(keyed) + 1) if number not in self._trees and not replay_only]
        if self.doubtful_first:
            results = sifted(self.parser.parse_all([keyed[number - 1][0] for number in waiting], timeout=self.timeout))
            least = (min((doubt.probability for doubt in doubts_of(result)), default=1) for result in results)
            waiting = [number for _, number in sorted(zip(least, waiting, strict=True))]
        for number in waiting:
            sentence, key = keyed[number - 1]
            self.tell(f"\nSentence {number} of {len(keyed)}: {printable(sentence.text)}")
            if self._discuss(number, sentence, key) == "quit":
                break
        print(self._printed.close(), end="", flush=True)
        return len(self._trees), len(keyed)

    def _replay(self, number: int, sentence: Sentence, choice: Choice) -> None:
        result = self.parser.parse(sentence, timeout=self.timeout)._repinned(choice.whole_tree, strict=False)
        if result.words != choice.words or result.best is None:
            cause = result.message if result.words == choice.words else "the grammar splits it into other words"
            self.tell(
                printable(f"Sentence {number}: its saved tree cannot be had, and stays in {self.saved.path}: {cause}.")
            )
            self.broken += 1
            return
        for violation in result.best.violations:
            self.tell(printable(f"Sentence {number}: its saved tree breaks {violation.rule}: {violation.message}."))
        self.broken += bool(result.best.violations)
        self._keep(number, result)

    def _discuss(self, number: int, sentence: Sentence, key: tuple[str, int]) -> Ending:
        result = self.parser.parse(sentence, timeout=self.timeout)
        if result.best is None:
            self.tell(printable(f"Skipped: {result.message}."))
            return "skipped"
        dialogue = Dialogue(self.parser, result, self.ask, self.tell, self.plausible)
        earlier = self.saved.choices.get(key)
        for pin in earlier.answers if earlier and earlier.words == result.words else ():
            dialogue.answer(pin)
        ending: Ending = "quit"
        try:
            ending = dialogue.run()
        except EOFError:
            self.tell("")
        finally:
            result = dialogue.result
            tree = [str(arc) for arc in result.best.arcs] if ending == "accepted" and result.best else []
            answers = ([pin.arc for pin in result._pins if pin.forbidden == wanted] for wanted in (False, True))
            if tree or not (earlier and earlier.tree):
                self.saved.save(Choice(*key, result.words, next(answers), next(answers), tree))
        if ending == "accepted":
            self._keep(number, result)
            self._write()
        return ending

    def _keep(self, number: int, result: Result) -> None:
        self._trees[number] = result.sentence, self.view.render(result, number, self.parser._grammar)
        if self.output is None:
            print(self._printed.add(*self._trees[number]), end="", flush=True)

    def _write(self) -> None:
        if self.output:
            trees = (self._trees[number] for number in sorted(self._trees))
            write_whole(self.output, "".join(balanced(trees, self.view.format)))
