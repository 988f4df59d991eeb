"""An annotator's saved choices: one versioned JSON file, replaced whole at each change."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path

from ..corpus.output import write_whole
from ..errors import InputError, Place
from ..pins import Pin

CHOICES_VERSION = 1


@dataclass
class Choice:
    """What was decided of one sentence. It names words and arcs only, so that it outlives the grammar."""

    text: str
    occurrence: int  # among sentences with this text, from 1
    words: list[str]
    pin: list[str]
    forbid: list[str]
    tree: list[str]  # the accepted arcs; empty while the sentence is unfinished

    @property
    def answers(self) -> list[Pin]:
        return [*map(Pin.read, self.pin), *(Pin.read(arc, forbidden=True) for arc in self.forbid)]

    @property
    def whole_tree(self) -> list[Pin]:
        """The accepted arcs, and no others."""
        arcs = list(map(Pin.read, self.tree))
        heads = {arc.dependent for arc in arcs}
        return arcs + [Pin(word, forbidden=True) for word in range(1, len(self.words) + 1) if word not in heads]


class SavedChoices:
    def __init__(self, path: Path | None) -> None:
        self.path = path
        self.choices = {(item.text, item.occurrence): item for item in (_read(path) if path and path.exists() else ())}

    def save(self, choice: Choice) -> None:
        self.choices[choice.text, choice.occurrence] = choice
        if self.path:
            rows = ",\n".join(json.dumps(asdict(item), ensure_ascii=False) for item in self.choices.values())
            write_whole(self.path, f'{{"version": {CHOICES_VERSION}, "sentences": [\n{rows}\n]}}\n')


def _read(path: Path) -> list[Choice]:
    try:
        saved = json.loads(path.read_text("utf-8-sig"))
        if saved["version"] != CHOICES_VERSION:
            cause = f"this release reads choices of version {CHOICES_VERSION}, not {saved['version']}"
            raise InputError(f"{cause}; upgrade paninian-asp")
        choices = [Choice(**item) for item in saved["sentences"]]
        for choice in choices:
            hash((choice.text, choice.occurrence, *choice.answers, *choice.whole_tree))
    except InputError as error:
        raise InputError(error.cause, Place(str(path))) from None
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        place = Place(str(path), getattr(error, "lineno", 0))
        raise InputError("this is not a file of saved choices, or it is damaged", place) from None
    return choices
