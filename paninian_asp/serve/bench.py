"""What the page can ask for, apart from HTTP."""

from collections.abc import Sequence
from time import monotonic

from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats.ssf_document import balanced
from paninian_asp.io.views.render import OUTPUT_FORMATS, View

from . import tasks
from .document import Change, Document
from .files import File, Files
from .grammars import Grammars
from .settings import MOST_CHARACTERS, MOST_FILE_BYTES, MOST_WORKERS, Settings
from .tasks import Json, Query
from .workers import Abandonment, OverloadError, Workers

_GRACE = 15.0  # seconds past twice the time limit, for loading a grammar or a file
_RANKING = 0.5  # seconds of it for one request


class Workbench:
    def __init__(self, settings: Settings, abandonment: Abandonment) -> None:
        self.settings, self.grammars, self.files = settings, Grammars(settings.grammars), Files(settings)
        self.workers = Workers(MOST_WORKERS, 2 * (settings.timeout or float("inf")) + _GRACE, abandonment)
        self._documents: dict[tuple[str, str], Document] = {}
        self._histories: dict[str, list[Change]] = {}  # by file, so that undo outlives a change of grammar

    def overview(self) -> Json:
        return {
            "grammars": self.grammars.names,
            "files": [{"id": file.id, "name": file.name} for file in self.files.listed()],
            "annotating": bool(self.settings.files),
            "formats": OUTPUT_FORMATS,
            "most_file_bytes": MOST_FILE_BYTES,
        }

    def describe(self, grammar: str) -> Json:
        return self.workers.run(self.grammars.version(grammar), tasks.describe)

    def split(self, grammar: str, text: str) -> Json:
        version = self.grammars.version(grammar)
        return {"sentences": self.workers.run(version, tasks.split, _limited(text), self.settings.one_per_line)}

    def show(self, grammar: str, text: str, pins: Sequence[Pin], answer: Pin | None) -> Json:
        return self.workers.run(self.grammars.version(grammar), tasks.show, self._query(_limited(text), pins), answer)

    def reasons(self, grammar: str, sentence: str | Sentence, pins: Sequence[Pin], arc: Pin) -> Json:
        query = self._query(_limited(sentence) if isinstance(sentence, str) else sentence, pins)
        return {"lines": self.workers.run(self.grammars.version(grammar), tasks.reasons, query, arc)}

    def upload(self, grammar: str, name: str, content: bytes) -> Json:
        file = self.files.store(name, content)
        try:
            self._read(grammar, file)
        except (InputError, OverloadError) as error:
            self.files.discard(file)
            raise InputError(f"{name}: {error.cause}") from None
        return {"id": file.id}

    def open(self, grammar: str, id: str) -> Json:
        """Read the file again, since it or the grammar may have been edited."""
        document = self._read(grammar, self.files.find(id))
        rows = [{"text": part.choice.text, "settled": bool(part.choice.tree)} for part in document.parts]
        return {"sentences": rows, "choices": str(document.file.choices)}

    def document(self, grammar: str, id: str) -> Document:
        return self._documents.get((grammar, id)) or self._read(grammar, self.files.find(id))

    def rank(self, grammar: str, id: str, numbers: Sequence[int]) -> Json:
        """The doubts of the first few of these sentences. The page asks for more, so work stops when it leaves."""
        document, version, due = self.document(grammar, id), self.grammars.version(grammar), monotonic() + _RANKING
        doubts: dict[int, float | None] = {}
        for number in numbers:
            _, sentence, choice = document.part(number)
            try:
                query = self._query(sentence, choice.answers)
                doubts[number] = 0 if choice.tree else self.workers.run(version, tasks.doubt, query)
            except (InputError, OverloadError):  # the sentence says why when it is opened
                doubts[number] = None
            if monotonic() > due:
                break
        return {"doubts": doubts}

    def visit(self, grammar: str, id: str, number: int) -> Json:
        """A sentence of a file, under its saved choices."""
        document, version = self.document(grammar, id), self.grammars.version(grammar)
        _, sentence, choice = document.visit(number)
        query = self._query(sentence, choice.answers)
        try:
            if choice.tree:
                shown = self.workers.run(version, tasks.show_settled, query, choice)
            else:
                shown = self.workers.run(version, tasks.show, query, None, True)
        except (InputError, OverloadError) as error:  # the page must still offer to drop a pin, or to go on
            shown = {"text": sentence.text, "words": sentence.forms, "notes": [f"Error: {error}."], "doubt": None}
            shown |= {"readings": [], "faults": []}
        return shown | _standing(document, number, choice.answers, bool(choice.tree))

    def decide(
        self,
        grammar: str,
        id: str,
        number: int,
        pins: Sequence[Pin],
        answer: Pin | None,
        tree: Sequence[str],
        rank: int = 0,
    ) -> Json:
        """Save a sentence's pins, with one more `answer`, or accept the `tree` of the reading at `rank`."""
        document, version = self.document(grammar, id), self.grammars.version(grammar)
        _, sentence, choice = document.part(number)
        query = self._query(sentence, pins)
        if tree:
            document.save(number, choice.decided(pins, self.workers.run(version, tasks.accepted, query, tree, rank)))
        elif answer or not set(pins) <= set(choice.answers):
            shown = self.workers.run(version, tasks.show, query, answer, True)
            pins = list(map(tasks.read_pin, shown["pins"]))
            document.save(number, choice.decided(pins))
            return shown | _standing(document, number, pins, settled=False)
        else:  # reopening, or taking a pin back, needs no leave from the grammar
            document.save(number, choice.decided(pins))
        return self.visit(grammar, id, number)

    def export(self, grammar: str, id: str, format: str, everything: bool) -> Json:
        """The accepted trees; with `everything`, also each open sentence's best reading under its pins."""
        view = View(format)
        document, version = self.document(grammar, id), self.grammars.version(grammar)
        sentences, lost = document.afresh()
        parts, notes = [], [f"The file lacks `{choice.text}`, so its saved tree is left out." for choice in lost]
        for number, (_, sentence, choice) in enumerate(sentences, 1):
            if everything or choice.tree:
                query = self._query(sentence, choice.answers)
                try:
                    text, remarks = self.workers.run(version, tasks.render, query, choice, view, number)
                except (InputError, OverloadError) as error:
                    raise type(error)(f"sentence {number}: {error}") from None
                parts.append((sentence, text))
                notes += remarks
        if not parts:
            raise InputError("no sentence is settled yet; accept a reading, or export the open sentences too")
        text = "".join(balanced(parts, format))
        return {"text": view.opening + text + view.closing, "count": len(parts), "notes": notes}

    def _read(self, grammar: str, file: File) -> Document:
        sentences = self.workers.run(self.grammars.version(grammar), tasks.read, file.path, self.settings.one_per_line)
        document = Document(file, sentences, self._histories.setdefault(file.id, []))
        self._documents[grammar, file.id] = document
        return document

    def _query(self, sentence: str | Sentence, pins: Sequence[Pin]) -> Query:
        return Query(sentence, pins, self.settings.timeout)


def _limited(text: str) -> str:
    if len(text) > MOST_CHARACTERS:
        raise InputError(
            f"the text has {len(text):,} characters, and the limit is {MOST_CHARACTERS:,}; open it as a file"
        )
    return text


def _standing(document: Document, number: int, pins: Sequence[Pin], settled: bool) -> Json:
    marks = {"settled": settled, "can_undo": bool(document.history)}
    return {"number": number, "pins": list(map(tasks.pin_text, pins)), **marks}
