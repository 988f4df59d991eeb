"""LanguageTool's HTTP calls, which its plug-ins for word processors, browsers and editors make of any server."""

import json
from collections import Counter
from importlib.metadata import version
from typing import Any, NamedTuple

from flask import Blueprint, Response, abort, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from paninian_asp.core.errors import InputError, PaninianError
from paninian_asp.text.scripts import DEVANAGARI, script_of

from .bench import Workbench
from .checking import Checker, Match
from .parts import Part
from .results import Json
from .settings import EDITORS_PATH, MOST_CHECKED_BYTES, MOST_CHECKED_CHARACTERS
from .workers import OverloadError


class _Language(NamedTuple):
    name: str
    code: str
    long_code: str


class _Category(NamedTuple):
    id: str
    name: str
    issue_type: str


_LANGUAGES = {DEVANAGARI: _Language("Hindi", "hi", "hi-IN"), "telugu": _Language("Telugu", "te", "te-IN")}  # by script
_GRAMMAR = _Category("GRAMMAR", "Grammar", "grammar")
_CATEGORIES = {
    "spelling": _Category("TYPOS", "Possible Typo", "misspelling"),
    "sound_alike": _Category("CONFUSED_WORDS", "Commonly Confused Words", "grammar"),
    "doubled_word": _Category("MISC", "Miscellaneous", "duplication"),
}
_CONTEXT = 40  # characters on each side of a match
_LINE_ENDS = str.maketrans("\r\n", "  ")


def routes(bench: Workbench, checker: Checker) -> Blueprint:
    calls = Blueprint("languagetool", __name__, url_prefix=EDITORS_PATH)
    software = {"name": "paninian-asp", "version": version("paninian-asp"), "buildDate": "", "apiVersion": 1}
    software |= {"premium": False, "status": ""}
    calls.register_error_handler(HTTPException, _refused)
    calls.register_error_handler(PaninianError, _refused)

    @calls.route("languages", methods=["GET", "POST"])
    def languages() -> list[Json]:
        return [{"name": own.name, "code": own.code, "longCode": own.long_code} for own in _LANGUAGES.values()]

    @calls.route("check", methods=["GET", "POST"])
    def check() -> Json:
        request.max_content_length = request.max_form_memory_size = MOST_CHECKED_BYTES
        parts = _parts()
        text = "".join(part.spelt for part in parts)
        script = _script("".join(part.spelt for part in parts if part.read_as is None))
        grammar = next(name for name in bench.grammars.names if bench.grammars.script(name) == script)
        matches, unchecked, *_ = checker.check(grammar, parts, request.values.get("level") == "picky")
        language = {"name": _LANGUAGES[script].name, "code": _LANGUAGES[script].long_code}
        return {
            "software": software,
            "warnings": {"incompleteResults": None in unchecked},
            "language": language | {"detectedLanguage": language | {"confidence": 1.0}},
            "matches": _shown(_enabled(matches), text),
        }

    return calls


def _parts() -> list[Part]:
    text, data = request.values.get("text"), request.values.get("data")
    if (text is None) == (data is None):
        raise InputError("give either `text` or `data`, as a field of a form")
    parts = [Part(text)] if text is not None else _annotated(data or "")
    if (
        length := sum(len(spelt if read_as is None else read_as) for spelt, read_as in parts)
    ) > MOST_CHECKED_CHARACTERS:
        abort(413, f"the text has {length:,} characters, and the limit is {MOST_CHECKED_CHARACTERS:,}")
    return parts


def _annotated(data: str) -> list[Part]:
    try:
        given = json.loads(data, strict=False)
    except (ValueError, RecursionError) as error:
        raise InputError(f"`data` is not JSON ({getattr(error, 'msg', 'too large')})") from None
    match given:
        case {"text": str(text)} if "annotation" not in given:
            return [Part(text)]
        case {"annotation": list(items)} if "text" not in given:
            return [_part(item, number) for number, item in enumerate(items, 1)]
    raise InputError("`data` must be an object with either `text` or a list `annotation`")


def _part(item: Any, number: int) -> Part:
    match item:
        case {"text": str(text)} if item.get("markup") is None:
            return Part(text)
        case {"markup": str(markup)} if item.get("text") is None and isinstance(item.get("interpretAs"), str | None):
            return Part(markup, item.get("interpretAs") or "")
    raise InputError(f"item {number} of `annotation` must have a string as either `text` or `markup`")


def _script(text: str) -> str:
    """That of the language which is asked for, or under `auto` that of most words."""
    asked = request.values.get("language") or "auto"
    if asked == "auto":
        counts = Counter(map(script_of, text.split()))
        return max(_LANGUAGES, key=lambda script: counts[script])
    for script, language in _LANGUAGES.items():
        if asked.lower().replace("_", "-").partition("-")[0] == language.code:
            return script
    codes = ", ".join(language.long_code for language in _LANGUAGES.values())
    raise InputError(f"`{asked}` is not a language of this server; use one of {codes}, auto")


def _enabled(matches: list[Match]) -> list[Match]:
    def listed(name: str) -> set[str]:
        return {item.strip().upper() for own in request.values.getlist(name) for item in own.split(",")} - {""}

    rules, categories = listed("enabledRules"), listed("enabledCategories")
    no_rules, no_categories = listed("disabledRules"), listed("disabledCategories")
    is_only = request.values.get("enabledOnly", "").lower() in ("true", "yes")
    if is_only and not (rules or categories):
        raise InputError("`enabledOnly` needs `enabledRules` or `enabledCategories`")

    def is_enabled(match: Match) -> bool:
        rule, category = match.rule.upper(), _CATEGORIES.get(match.rule, _GRAMMAR).id
        is_wanted = category in categories if is_only else category not in no_categories
        return rule not in no_rules and (is_wanted or rule in rules)

    return list(filter(is_enabled, matches))


def _shown(matches: list[Match], text: str) -> list[Json]:
    """The matches come in the order of the text."""
    shown, reached, offset = [], 0, 0
    for rule, message, start, end, replacements, sentence, _ in matches:
        reached, offset = start, offset + _units(text[reached:start])
        category, length = _CATEGORIES.get(rule, _GRAMMAR), _units(text[start:end])
        before = "..." * (start > _CONTEXT) + text[max(0, start - _CONTEXT) : start]
        context = before + text[start : end + _CONTEXT] + "..." * (end + _CONTEXT < len(text))
        name = rule.replace("_", " ").capitalize()
        shown.append(
            {
                "message": message,
                "shortMessage": name,
                "replacements": [{"value": value} for value in replacements],
                "offset": offset,
                "length": length,
                "context": {"text": context.translate(_LINE_ENDS), "offset": _units(before), "length": length},
                "sentence": sentence,
                "type": {"typeName": "UnknownWord" if category.issue_type == "misspelling" else "Other"},
                "rule": {
                    "id": rule,
                    "description": name,
                    "issueType": category.issue_type,
                    "category": {"id": category.id, "name": category.name},
                },
                "ignoreForIncompleteSentence": False,
                "contextForSureMatch": 0,
            }
        )
    return shown


def _units(text: str) -> int:
    """The length in UTF-16, as Java and JavaScript count it."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _refused(error: HTTPException | PaninianError) -> Response:
    """In plain text, as from LanguageTool. Its clients take any JSON for a result."""
    if isinstance(error, PaninianError):
        cause, status = (
            str(error),
            503 if isinstance(error, OverloadError) else 400 if isinstance(error, InputError) else 500,
        )
    elif error.description == RequestEntityTooLarge.description:
        cause, status = f"the request is larger than the limit of {MOST_CHECKED_BYTES:,} bytes", 413
    else:
        cause, status = error.description or error.name, error.code or 500
    return Response(f"Error: {cause}".encode(errors="replace"), status, mimetype="text/plain")
