"""What a checkpoint records of a run, by which `--resume` knows that it goes on with the same one."""

import hashlib
import json
from collections import Counter
from collections.abc import Iterable
from dataclasses import fields
from operator import attrgetter
from typing import Any

from paninian_asp.core.errors import InputError
from paninian_asp.core.sentence import Sentence

from .job import FAILED, Job, Tally

# Version 2 fixes these lists.
_OF_SENTENCE = attrgetter("text", "id", "comments", "attributes", "before", "after", "raw")
_OF_TOKEN = attrgetter(
    *"form lemma tag features chunk heads_chunk head label space_after upos ud_features deps".split(),
    *("lines_before", "lines_after"),
)
_AGAIN = "give --force in place of --resume to start again"


def chained(digest: str, sentence: Sentence) -> str:
    """The digest of the input up to this sentence. Running text has only the words that the grammar finds in it."""
    tokens = [] if sentence.origins else list(map(_OF_TOKEN, sentence.tokens))
    return _sha1(digest + json.dumps([_OF_SENTENCE(sentence), sentence.place and sentence.place.line, tokens]))


def state(job: Job, digest: str, tally: Tally) -> dict[str, Any]:
    run = {"command": type(job).__name__, "options": _options(job), "grammar": job.grammar_digest, "input": digest}
    return run | {"statuses": tally.statuses, "counts": tally.counts}


def resumed(job: Job, saved: dict[str, Any], sentences: Iterable[Sentence], force: bool) -> tuple[str, Tally]:
    """The digest and the tally to go on from, given the sentences that the checkpoint counts."""
    digest, first_digest = "", job.first_options
    for sentence in sentences:
        digest, first_digest = chained(digest, sentence), _sha1(first_digest + sentence.text)
    tally = Tally(Counter(saved["statuses"]), Counter(saved.get("counts", {FAILED: saved.get("unread", 0)})))
    if saved["version"] == 1:
        if first_digest != saved.get("digest"):
            cause = "the input or the options differ from those of the unfinished run"
            raise InputError(f"{cause}; if that had no --to, add --to tree, or else {_AGAIN}")
        return digest, tally
    own = json.loads(json.dumps(state(job, digest, tally)))
    if (own["command"], own["options"]) != (saved.get("command"), saved.get("options")):
        raise InputError(f"the command or its options differ from those of the unfinished run; {_AGAIN}")
    if own["grammar"] != saved.get("grammar") and not force:
        cause = "the grammar differs from that of the unfinished run"
        raise InputError(f"{cause}; {_AGAIN}, or give both to mix the results of the two grammars")
    if own["input"] != saved.get("input"):
        raise InputError(f"the input differs from that of the unfinished run; {_AGAIN}")
    return digest, tally


def _options(job: Job) -> dict[str, Any]:
    """Only those that are set, so that a later release may add one."""
    return {
        item.name: own for item in fields(job)[1:] if item.init and (own := getattr(job, item.name)) != item.default
    }


def _sha1(text: str) -> str:
    return hashlib.sha1(text.encode(errors="replace")).hexdigest()
