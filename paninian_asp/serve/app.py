"""The routes. Those here serve the page alone, and are no public interface."""

import mimetypes
from collections import Counter
from pathlib import Path
from typing import Any, TypeVar

from flask import Flask, Response, abort, request, send_file
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from paninian_asp.commands.corpus.job import Tally
from paninian_asp.core.errors import GrammarError, InputError, PaninianError
from paninian_asp.core.pins import Pin
from paninian_asp.io import views

from . import guard, languagetool, reasons, tasks
from .annotator import Annotator
from .bench import Workbench, limited
from .checking import Checker
from .document import StaleError
from .parts import without_layout
from .phrasing import for_the_page
from .results import Json, Query, read_pin
from .settings import MOST_CHECKED_CHARACTERS, MOST_FILE_BYTES
from .shown import show
from .workers import OverloadError

_Field = TypeVar("_Field")
_PICTURES = Path(views.__file__).parent / "page"
_MOST_JSON_BYTES, _MOST_ARCS = 2_000_000, 1000


def make_app(bench: Workbench) -> Flask:
    mimetypes.add_type("text/javascript", ".js")  # Windows may have it as plain text, which no browser runs
    app = Flask(__package__)
    app.config["MAX_CONTENT_LENGTH"] = _MOST_JSON_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.register_error_handler(HTTPException, _refused)
    app.register_error_handler(Exception, _explained)
    allowed, origins = guard.allowed_hosts(bench.settings), guard.allowed_origins(bench.settings)

    @app.before_request
    def keep_out() -> None:
        if cause := guard.refusal(request, bench.settings, allowed, origins):
            abort(403, cause)

    @app.after_request
    def with_headers(response: Response) -> Response:
        response.headers.update(guard.HEADERS | guard.sharing(request, origins))
        return response

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/pictures/<any('draw.js', 'page.css'):name>")
    def pictures(name: str) -> Response:
        return send_file(_PICTURES / name)

    _add_text_routes(app, bench, checker := Checker(bench))
    _add_file_routes(app, Annotator(bench))
    app.register_blueprint(languagetool.routes(bench, checker))
    return app


def _add_text_routes(app: Flask, bench: Workbench, checker: Checker) -> None:
    @app.post("/api/overview")
    def overview() -> Json:
        return bench.overview()

    @app.post("/api/stamp")
    def stamp() -> Json:
        return {"stamp": bench.grammars.version(_grammar()).stamp}

    @app.post("/api/grammar")
    def grammar() -> Json:
        return bench.run(_grammar(), tasks.describe)

    @app.post("/api/check")
    def check() -> Json:
        return {"findings": bench.run(_grammar(), tasks.check)}

    @app.post("/api/split")
    def split() -> Json:
        return bench.split(_grammar(), _field("text", ""), _reflow())

    @app.post("/api/proofread")
    def proofread() -> Json:
        parts = without_layout(limited(_field("text", ""), MOST_CHECKED_CHARACTERS, "take it in parts"))
        checked = checker.check(_grammar(), parts, _field("doubts", False), _reflow(), _count("done"))
        unchecked = [for_the_page(own or "a sentence took too long") for own in checked.unchecked]
        return checked._asdict() | {"matches": [own._asdict() for own in checked.matches], "unchecked": unchecked}

    @app.post("/api/show")
    def show_typed() -> Json:
        return bench.run(_grammar(), show, bench.query(_field("text", ""), _pins()), _answer())

    @app.post("/api/<any(why, picture):what>")
    def about_typed(what: str) -> Json:
        return _about(bench, what, bench.query(_field("text", ""), _pins()))


def _about(bench: Workbench, what: str, query: Query) -> Json:
    """Of the reading that the page shows at `rank`."""
    if what == "picture":
        return {"svg": bench.run(_grammar(), tasks.picture, query, _count("rank"))}
    return {"lines": bench.run(_grammar(), reasons.why_not, query, _count("rank"), Pin.read(_field("arc", "")))}


def _add_file_routes(app: Flask, annotator: Annotator) -> None:
    @app.post("/api/files")
    def upload() -> Json:
        if request.mimetype != "application/octet-stream":  # which no other site can send without leave
            abort(415, "send the file's bytes as application/octet-stream")
        request.max_content_length = MOST_FILE_BYTES
        return annotator.upload(request.args.get("grammar", ""), request.args.get("name", ""), request.get_data())

    @app.post("/api/files/<id>/open")
    def open_file(id: str) -> Json:
        return annotator.open(_grammar(), id)

    @app.post("/api/files/<id>/remove")
    def remove(id: str) -> Json:
        request.get_json()  # which no other site can send without leave
        annotator.remove(id)
        return annotator.bench.overview()

    @app.post("/api/files/<id>/rank")
    def rank(id: str) -> Json:
        numbers = _field("numbers", list[Any]())
        if not all(type(number) is int for number in numbers):
            raise InputError("the request's `numbers` are not whole numbers")
        return annotator.rank(_grammar(), id, numbers)

    @app.post("/api/files/<id>/undo")
    def undo(id: str) -> Json:
        return annotator.visit(_grammar(), id, annotator.document(_grammar(), id).undo())

    @app.post("/api/files/<id>/export")
    def export(id: str) -> Json:
        return annotator.export(_grammar(), id, _field("format", "conllu"), _field("everything", False))

    @app.post("/api/files/<id>/search")
    def search(id: str) -> Json:
        options: Json = {name: _arcs(name) for name in ("verb", "karaka", "without", "order", "count_by")}
        options["min_probability"] = _count("least_percent") / 100
        return annotator.search(_grammar(), id, options, _count("done"), Tally(_counts("statuses"), _counts("counts")))

    @app.post("/api/files/<id>/<int:number>/show")
    def visit(id: str, number: int) -> Json:
        return annotator.visit(_grammar(), id, number)

    @app.post("/api/files/<id>/<int:number>/decide")
    def decide(id: str, number: int) -> Json:
        choice = (
            _pins(),
            _answer(),
            _arcs("tree"),
            _count("rank"),
            _pins("seen") if "seen" in request.get_json() else None,
        )
        return annotator.decide(_grammar(), id, number, *choice)

    @app.post("/api/files/<id>/<int:number>/<any(why, picture):what>")
    def about_saved(id: str, number: int, what: str) -> Json:
        query = annotator.query(_grammar(), id, number)
        return _about(annotator.bench, what, query if query.is_settled else query.under(_pins()))


def _field(name: str, default: _Field) -> _Field:
    body = request.get_json()
    value = body.get(name, default) if isinstance(body, dict) else None
    if not isinstance(value, type(default)):
        raise InputError(f"the request's `{name}` is not a {type(default).__name__}")
    return value


def _count(name: str) -> int:
    if (count := _field(name, 0)) < 0:
        raise InputError(f"the request's `{name}` is negative")
    return count


def _counts(name: str) -> Counter[str]:
    counts = _field(name, dict[str, Any]())
    if not all(isinstance(count, int) for count in counts.values()):
        raise InputError(f"the request's `{name}` are not whole numbers")
    return Counter(counts)


def _reflow() -> bool | None:
    return {"join": True, "keep": False}.get(_field("lines", ""))


def _grammar() -> str:
    return _field("grammar", "")


def _arcs(name: str) -> list[str]:
    arcs = _field(name, list[Any]())
    if len(arcs) > _MOST_ARCS:
        raise InputError(f"a sentence can have at most {_MOST_ARCS:,} pins")
    return list(map(str, arcs))


def _pins(name: str = "pins") -> list[Pin]:
    return list(map(read_pin, _arcs(name)))


def _answer() -> Pin | None:
    return read_pin(text) if (text := _field("answer", "")) else None


def _refused(error: HTTPException) -> tuple[Json, int, list[tuple[str, str]]]:
    """With the error's own headers, such as Allow."""
    cause = error.description
    if isinstance(error, RequestEntityTooLarge):
        cause = f"that is larger than the limit of {request.max_content_length:,} bytes"
    return {"error": cause}, error.code or 500, [item for item in error.get_headers() if item[0] != "Content-Type"]


def _explained(error: Exception) -> tuple[Json, int]:
    match error:
        case GrammarError():
            return {"error": str(error), "line": _quoted(error)}, 422
        case PaninianError():
            answer = {"error": for_the_page(str(error))} | ({"stale": True} if isinstance(error, StaleError) else {})
            return answer, 503 if isinstance(error, OverloadError) else 400
        case OSError():
            return {"error": f"{error.filename or 'a file'}: {error.strerror}; nothing was changed"}, 500
    return {"error": f"the workbench failed on this ({error})"}, 500


def _quoted(error: GrammarError) -> str:
    """The line of the grammar that an error is about."""
    if not (error.place and error.place.line and Path(error.place.file).is_file()):
        return ""
    lines = Path(error.place.file).read_text("utf-8-sig", errors="replace").split("\n")
    return "".join(lines[error.place.line - 1 : error.place.line])
