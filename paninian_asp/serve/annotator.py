"""What the page can ask of a file, apart from HTTP."""

from collections.abc import Sequence
from time import monotonic

from paninian_asp.commands.corpus.job import Tally
from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin
from paninian_asp.io.views.render import View

from . import searching, trees
from .bench import Workbench
from .document import Change, Document, StaleError
from .files import File
from .phrasing import for_the_page
from .results import Json, Query, pin_text, read_pin
from .shown import doubt, show
from .workers import OverloadError

_RANKING = 0.5  # seconds of it for one request
_PARSED_AT_ONCE, _SEARCHED_AT_ONCE = 8, 64


class Annotator:
    def __init__(self, bench: Workbench) -> None:
        self.bench, self._run = bench, bench.run
        self._documents: dict[tuple[str, str], Document] = {}
        self._histories: dict[str, list[Change]] = {}  # by file, so that undo outlives a change of grammar

    def upload(self, grammar: str, name: str, content: bytes) -> Json:
        files = self.bench.files
        file = files.store(name, content)
        try:
            document = self._read(grammar, file)
        except (InputError, OverloadError) as error:
            files.discard(file)
            raise InputError(f"{name}: {error.cause}") from None
        earlier, count = document.inherit(own for own in files.listed() if own.uploaded and own != file)
        return {"id": file.id, "inherited": count, "from": earlier}

    def remove(self, id: str) -> None:
        self.bench.files.remove(self.bench.files.find(id))
        self._documents = {key: own for key, own in self._documents.items() if key[1] != id}
        self._histories.pop(id, None)

    def open(self, grammar: str, id: str) -> Json:
        """Read the file again, since it or the grammar may have been edited."""
        document = self._read(grammar, self.bench.files.find(id))
        queries = (Query(own.sentence, own.choice.answers, None, own.choice) for own in document.parts)
        rows = [
            {"text": part.choice.text, "settled": own.is_settled, "annotated": bool(own.annotation)}
            for part, own in zip(document.parts, queries, strict=True)
        ]
        return {"sentences": rows, "choices": str(document.file.choices)}

    def document(self, grammar: str, id: str) -> Document:
        return self._documents.get((grammar, id)) or self._read(grammar, self.bench.files.find(id))

    def query(self, grammar: str, id: str, number: int) -> Query:
        """As the sentence is saved now."""
        _, sentence, choice = self.document(grammar, id).part(number)
        return Query(sentence, choice.answers, self.bench.settings.timeout, choice)

    def rank(self, grammar: str, id: str, numbers: Sequence[int]) -> Json:
        """Of the first few of these sentences. The page asks for more, so work stops when it leaves."""
        due, queries = monotonic() + _RANKING, {number: self.query(grammar, id, number) for number in numbers}
        own = {number: tree for number, query in queries.items() if (tree := query.annotation)}
        findings = dict(zip(own, self._run(grammar, trees.findings, [*own.values()]) if own else [], strict=True))
        doubts: dict[int, float | None] = dict.fromkeys(own, 0)
        for number, query in (item for item in queries.items() if item[0] not in own):
            try:
                doubts[number] = 0 if query.is_saved else self._run(grammar, doubt, query)
            except (InputError, OverloadError):  # the sentence says why when it is opened
                doubts[number] = None
            if monotonic() > due:
                break
        return {"doubts": doubts, "findings": findings}

    def visit(self, grammar: str, id: str, number: int) -> Json:
        sentence = self.document(grammar, id).visit(number).sentence
        try:
            shown = self._run(grammar, show, self.query(grammar, id, number), None, True)
        except (InputError, OverloadError) as error:  # the page must still offer to drop a pin, or to go on
            shown = {"text": sentence.text, "words": sentence.forms, "notes": [for_the_page(f"Error: {error}.")]}
            shown |= {"readings": [], "faults": [], "doubt": None}
        return shown | self._standing(grammar, id, number)

    def decide(
        self,
        grammar: str,
        id: str,
        number: int,
        pins: Sequence[Pin],
        answer: Pin | None,
        tree: Sequence[str],
        rank: int = 0,
        seen: Sequence[Pin] | None = None,
    ) -> Json:
        """Save a sentence's pins, with one more `answer`, or accept the `tree` of the reading at `rank`.

        With neither, a settled sentence is reopened, unless the page has `seen` it open, with those pins.
        """
        document, saved = self.document(grammar, id), self.query(grammar, id, number)
        choice, query = document.part(number).choice, saved.under(pins)
        if tree:
            document.accept(number, choice.decided(pins, self._run(grammar, trees.accepted, query, tree, rank)))
        elif saved.is_settled and (answer or seen is not None):
            raise StaleError("This sentence was settled elsewhere meanwhile. Reopen it to change it.")
        elif seen is not None and set(seen) != set(saved.pins):
            raise StaleError("This sentence's pins were changed elsewhere meanwhile. Here they are; try again.")
        elif saved.is_settled:
            document.save(number, choice.decided(self._run(grammar, trees.reopened, saved)))
        elif answer or not set(pins) <= set(saved.pins):
            shown = self._run(grammar, show, query, answer, True)
            document.save(number, choice.decided(map(read_pin, shown["pins"])), seen=choice)
            return shown | self._standing(grammar, id, number)
        else:  # taking a pin back needs no leave from the grammar
            document.save(number, choice.decided(pins), seen=choice)
        return self.visit(grammar, id, number)

    def export(self, grammar: str, id: str, format: str, everything: bool) -> Json:
        """The accepted trees and the file's own; with `everything`, also each open sentence's best reading."""
        view, (sentences, lost) = View(format), self.document(grammar, id).afresh()
        parts, notes = [], [f"The file lacks `{choice.text}`, so its saved tree is left out." for choice in lost]
        for number, (_, sentence, choice) in enumerate(sentences, 1):
            query = Query(sentence, choice.answers, self.bench.settings.timeout, choice)
            if not (everything or query.is_saved or query.annotation):
                if not (query := query.under(())).annotation:
                    continue
                notes.append(f"Sentence {number} is still open, so it has the file's own tree.")
            try:
                text, remarks = self._run(grammar, trees.render, query, view, number)
            except (InputError, OverloadError) as error:
                raise type(error)(f"sentence {number}: {error}") from None
            parts.append((sentence, text))
            notes += map(for_the_page, remarks)
        if not parts:
            raise InputError("no sentence is settled yet; accept a reading, or export the open sentences too")
        return {"text": view.document(parts), "count": len(parts), "notes": notes}

    def search(self, grammar: str, id: str, options: Json, done: int, tally: Tally) -> Json:
        """The hits in the next few sentences after so many are `done`. The page asks for more."""
        document, stamp = self.document(grammar, id), self.bench.grammars.version(grammar).stamp
        known, keys, waiting = document.searched, dict[int, tuple[str, str]](), dict[int, Query]()
        for number in range(done + 1, min(done + _SEARCHED_AT_ONCE, len(document.parts)) + 1):
            query = self.query(grammar, id, number)
            keys[number] = key = stamp, query.choice.row if query.choice else ""
            if own := query.annotation:
                known[number] = key, own
            elif number not in known or known[number][0] != key:
                waiting[number] = query
            if len(waiting) == _PARSED_AT_ONCE:
                break
        for number, tree in zip(waiting, self._run(grammar, searching.as_trees, [*waiting.values()]), strict=True):
            known[number] = keys[number], tree
        batch, done = [(number, known[number][1]) for number in keys], done + len(keys)
        found = self._run(grammar, searching.found, options, batch, tally, done >= len(document.parts))
        return found | {"done": done}

    def _read(self, grammar: str, file: File) -> Document:
        sentences = self._run(grammar, trees.read, file.path, self.bench.settings.one_per_line)
        document = self._documents[grammar, file.id] = Document(
            file, sentences, self._histories.setdefault(file.id, [])
        )
        return document

    def _standing(self, grammar: str, id: str, number: int) -> Json:
        query, can_undo = self.query(grammar, id, number), bool(self.document(grammar, id).history)
        marks = {"settled": query.is_settled, "annotated": bool(query.annotation), "can_undo": can_undo}
        return {"number": number, "pins": list(map(pin_text, query.pins)), **marks}
