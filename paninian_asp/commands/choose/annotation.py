"""Choosing trees for a whole input: replaying saved choices, asking about the rest, and writing the trees."""

import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from paninian_asp.commands.doubts import doubts_of
from paninian_asp.core.errors import InputError, PaninianError, require
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats.given import Corpus
from paninian_asp.io.formats.ssf_document import Markup, balanced
from paninian_asp.io.formats.writing import TREEBANK_FORMATS
from paninian_asp.io.output import format_of, is_stream, locked, refuse_input, unused, write_whole
from paninian_asp.io.views.render import View
from paninian_asp.io.views.text import printable
from paninian_asp.parsing.parse import sifted
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.text.lines import read_lines

from .accepted import Accepted
from .dialogue import Dialogue, Ending
from .placing import Input, Part
from .restoring import Restored, restored
from .saved import LOCK_SECONDS, Choice, Key, SavedChoices


@dataclass
class Annotation:
    pipeline: Pipeline
    format: str | None
    output: Path | None
    choices: Path | None
    timeout: float | None
    ask: Callable[[str], str]
    tell: Callable[[str], None]
    report: Callable[[str], None]  # of saved trees that the grammar objects to, or that the input has no place for
    plausible: bool = True  # the readings that questions come from
    doubtful_first: bool = False

    def __post_init__(self) -> None:
        require("format", self.format, TREEBANK_FORMATS)
        self.view = View(self.format or format_of(self.output, TREEBANK_FORMATS) or TREEBANK_FORMATS[0])
        self._restored: dict[Key, tuple[Choice, Restored]] = {}
        self._texts: dict[Key, tuple[int, str]] = {}  # each tree as it is written, with its number
        self._printed = Markup(self.view.format)

    def _open(self, sentences: list[Sentence], replay_only: bool) -> SavedChoices:
        output, choices = self.output, self.choices or (self.output and Path(f"{self.output}.choices.json"))
        for path in filter(None, (output, choices)):
            refuse_input(path, {sentence.file for sentence in sentences})
            if is_stream(path):
                raise InputError(f"{path} is no file, and choose writes it anew at each tree")
            if not path.parent.is_dir():
                raise InputError(f"{path} cannot be written: there is no folder {path.parent}")
        if output and choices and output.resolve() == choices.resolve():
            raise InputError(f"{output} cannot hold both the trees and the saved choices")
        if replay_only and not (choices and choices.exists()):
            raise InputError("--replay needs saved choices: give the earlier --output, or --choices")
        if output and output.exists() and not (choices and choices.exists()):
            raise InputError(f"{output} exists, and there is no {choices} to resume from; give another --output")
        return SavedChoices(choices)

    def run(self, corpus: Corpus, replay_only: bool) -> tuple[int, int]:
        """How many sentences have a tree, and how many there are."""
        sentences = list(corpus.begun())
        self.saved, self._input = self._open(sentences, replay_only), Input(sentences)
        self._placed: dict[Key, Choice] | None = None
        self._written = self._output_now()
        self._is_inherited = self._written is not None
        self._look()
        self._revision, self._set_aside = self.saved.revision, {choice.key for choice in self._lost}
        if self._written is not None and self._lost:
            cause = f"{self.saved.path} holds trees of sentences that the input lacks, such as `{self._lost[0].text}`"
            raise PaninianError(f"{cause}; give another --output, so that {self.output} keeps them")
        self._replay()
        if not replay_only:
            self._migrate()
            self._ask_about_the_rest()
            self.saved.refresh()
            if self.saved.revision != self._revision:
                self._write()
        print(self._printed.close(), end="", flush=True)
        return sum(bool(part.choice.tree) for part in self._parts), len(self._parts)

    def _look(self) -> None:
        """At the saved choices as they are now, since other processes may add to them."""
        self.saved.refresh()
        if self._placed is not self.saved.choices:
            self._placed = self.saved.choices
            self._parts, self._lost = self._input.parts(self._placed.values())

    def _trees(self) -> list[tuple[int, Part, Restored]]:
        settled = [(number, part) for number, part in enumerate(self._parts, 1) if part.choice.tree]
        known = self._restored
        new = [(sentence, own) for _, (_, sentence, own) in settled if own.key not in known or known[own.key][0] != own]
        for (_, choice), tree in zip(new, restored(self.pipeline, new, self.timeout), strict=True):
            known[choice.key] = choice, tree
            self._texts.pop(choice.key, None)
        return [(number, part, self._restored[part.choice.key][1]) for number, part in settled]

    def _replay(self) -> None:
        trees = self._trees()
        remarks = [remark for number, _, tree in trees for remark in tree.remarks(number)]
        remarks += [f"The input lacks `{choice.text}`, whose tree stays in {self.saved.path}." for choice in self._lost]
        for remark in remarks:
            self.report(printable(remark))
        if trees or self._lost:
            self.tell(f"Replayed {len(trees)} of {len(trees) + len(self._lost)} saved trees.")
            self._write()

    def _migrate(self) -> None:
        """Trees of version 1 are saved whole, unless the grammar objects: another may yet rebuild those better."""
        bare = [(part.choice, tree) for _, part, tree in self._trees() if not (part.choice.reading or tree.objections)]
        if changes := [(choice, choice.decided(choice.answers, tree.tree)) for choice, tree in bare]:
            self.saved.save(*changes)
            self._restored |= {new.key: (new, self._restored[new.key][1]) for _, new in changes}

    def _ask_about_the_rest(self) -> None:
        waiting = [part for part in self._parts if not part.choice.tree]
        if self.doubtful_first:
            results = sifted(self.pipeline.parse_all([part.sentence for part in waiting], timeout=self.timeout))
            least = [min((doubt.probability for doubt in doubts_of(result)), default=1) for result in results]
            waiting = [waiting[at] for at in sorted(range(len(waiting)), key=least.__getitem__)]
        for start, end in (part.span for part in waiting):
            self._look()
            for number, part in enumerate(self._parts, 1):
                if not part.choice.tree and (part.span == (start, end) or start <= part.span[0] < end):
                    self.tell(f"\nSentence {number} of {len(self._parts)}: {printable(part.sentence.text)}")
                    if self._discuss(part) == "quit":
                        return

    def _discuss(self, part: Part) -> Ending:
        result = self.pipeline.parse(part.sentence, timeout=self.timeout)
        if result.best is None:
            self.tell(printable(f"Skipped: {result.message}."))
            return "skipped"
        dialogue = Dialogue(self.pipeline, result, self.ask, self.tell, self.plausible)
        for pin in part.choice.answers:
            dialogue.answer(pin)
        taken = dialogue.answers  # saved ones that this grammar refuses are kept until the user gives others
        ending: Ending = "quit"
        try:
            ending = dialogue.run()
        except EOFError:
            self.tell("")
        finally:
            tree = Accepted.of(dialogue.shown, self.pipeline.grammar) if ending == "accepted" else None
            is_news = tree or dialogue.answers != taken or not self.saved.choices
            if is_news and not self.saved.save((part.choice, part.choice.decided(dialogue.answers, tree))):
                kept = f" Yours is kept among its `rivals` in {self.saved.path}." * bool(tree)
                self.tell(f"Another process has settled this sentence meanwhile, and its tree stays.{kept}")
        if tree:
            self._write()
        return ending

    def _write(self) -> None:
        """Under a lock, so that the last process to write the output has seen every saved tree."""
        with locked(self.output, LOCK_SECONDS):
            self._look()
            trees = self._trees()
            for number, part, tree in trees:
                earlier = self._texts.get(part.choice.key)
                if earlier is None or earlier[0] != number:
                    self._texts[part.choice.key] = number, tree.render(self.view, number)
                if earlier is None and self.output is None:
                    print(self._printed.add(part.sentence, self._texts[part.choice.key][1]), end="", flush=True)
            if self.output and self._texts:
                texts = ((part.sentence, self._texts[part.choice.key][1]) for _, part, _ in trees)
                text = "".join(balanced(texts, self.view.format))
                self._refuse_to_erase(text)
                self._keep_edits(self.output, text)
                write_whole(self.output, text)
                self._written, self._revision = self._output_now(), self.saved.revision

    def _refuse_to_erase(self, text: str) -> None:
        """Another process's output is replaced only if its trees came through the saved choices, and are all here."""
        is_merged = self.saved.revision != self._revision and self._set_aside >= {item.key for item in self._lost}
        if not is_merged and self._output_now() not in (None, self._written, text.encode(errors="replace")):
            cause = f"another program has written {self.output} meanwhile, so it is left as it is"
            raise PaninianError(f"{cause}; your trees are in {self.saved.path}, for --replay with another --output")

    def _keep_edits(self, output: Path, text: str) -> None:
        """An output that was there at the start may hold lines that the saved choices do not give."""
        if self._is_inherited and not {line.text for line in read_lines(output)} <= set(text.split("\n")):
            self.tell(f"{output} differs from the saved trees, and is kept as {shutil.copy(output, unused(output))}.")
        self._is_inherited = False

    def _output_now(self) -> bytes | None:
        return self.output.read_bytes() if self.output and self.output.is_file() else None
