"""The routes. Those here serve the page alone, and are no public interface."""

import mimetypes
from pathlib import Path
from typing import Any, TypeVar

from flask import Flask, Response, abort, request, send_file
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from paninian_asp.core.errors import GrammarError, InputError, PaninianError
from paninian_asp.core.pins import Pin
from paninian_asp.io import views

from . import guard, languagetool
from .bench import Workbench
from .settings import MOST_FILE_BYTES
from .tasks import Json, read_pin
from .workers import OverloadError

_Field = TypeVar("_Field")
_PICTURES = Path(views.__file__).parent / "page"
_MOST_JSON_BYTES, _MOST_ARCS = 1_000_000, 1000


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

    _add_text_routes(app, bench)
    _add_file_routes(app, bench)
    app.register_blueprint(languagetool.routes(bench))
    return app


def _add_text_routes(app: Flask, bench: Workbench) -> None:
    @app.post("/api/overview")
    def overview() -> Json:
        return bench.overview()

    @app.post("/api/stamp")
    def stamp() -> Json:
        return {"stamp": bench.grammars.version(_grammar()).stamp}

    @app.post("/api/grammar")
    def grammar() -> Json:
        return bench.describe(_grammar())

    @app.post("/api/split")
    def split() -> Json:
        return bench.split(_grammar(), _field("text", ""))

    @app.post("/api/show")
    def show() -> Json:
        return bench.show(_grammar(), _field("text", ""), _pins(), _answer())

    @app.post("/api/why")
    def why() -> Json:
        return bench.reasons(_grammar(), _field("text", ""), _pins(), Pin.read(_field("arc", "")))


def _add_file_routes(app: Flask, bench: Workbench) -> None:
    @app.post("/api/files")
    def upload() -> Json:
        if request.mimetype != "application/octet-stream":  # which no other site can send without leave
            abort(415, "send the file's bytes as application/octet-stream")
        request.max_content_length = MOST_FILE_BYTES
        return bench.upload(request.args.get("grammar", ""), request.args.get("name", ""), request.get_data())

    @app.post("/api/files/<id>/open")
    def open_file(id: str) -> Json:
        return bench.open(_grammar(), id)

    @app.post("/api/files/<id>/rank")
    def rank(id: str) -> Json:
        numbers = _field("numbers", list[Any]())
        if not all(type(number) is int for number in numbers):
            raise InputError("the request's `numbers` are not whole numbers")
        return bench.rank(_grammar(), id, numbers)

    @app.post("/api/files/<id>/undo")
    def undo(id: str) -> Json:
        return bench.visit(_grammar(), id, bench.document(_grammar(), id).undo())

    @app.post("/api/files/<id>/export")
    def export(id: str) -> Json:
        return bench.export(_grammar(), id, _field("format", "conllu"), _field("everything", False))

    @app.post("/api/files/<id>/<int:number>/show")
    def visit(id: str, number: int) -> Json:
        return bench.visit(_grammar(), id, number)

    @app.post("/api/files/<id>/<int:number>/decide")
    def decide(id: str, number: int) -> Json:
        return bench.decide(_grammar(), id, number, _pins(), _answer(), _arcs("tree"), _field("rank", 0))

    @app.post("/api/files/<id>/<int:number>/why")
    def why_in_file(id: str, number: int) -> Json:
        sentence = bench.document(_grammar(), id).part(number).sentence
        return bench.reasons(_grammar(), sentence, _pins(), Pin.read(_field("arc", "")))


def _field(name: str, default: _Field) -> _Field:
    body = request.get_json()
    value = body.get(name, default) if isinstance(body, dict) else None
    if not isinstance(value, type(default)):
        raise InputError(f"the request's `{name}` is not a {type(default).__name__}")
    return value


def _grammar() -> str:
    return _field("grammar", "")


def _arcs(name: str) -> list[str]:
    arcs = _field(name, list[Any]())
    if len(arcs) > _MOST_ARCS:
        raise InputError(f"a sentence can have at most {_MOST_ARCS:,} pins")
    return list(map(str, arcs))


def _pins() -> list[Pin]:
    return list(map(read_pin, _arcs("pins")))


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
            return {"error": str(error)}, 503 if isinstance(error, OverloadError) else 400
        case OSError():
            return {"error": f"{error.filename or 'a file'}: {error.strerror}; nothing was changed"}, 500
    return {"error": f"the workbench failed on this ({error})"}, 500


def _quoted(error: GrammarError) -> str:
    """The line of the grammar that an error is about."""
    if not (error.place and error.place.line and Path(error.place.file).is_file()):
        return ""
    lines = Path(error.place.file).read_text("utf-8-sig", errors="replace").split("\n")
    return "".join(lines[error.place.line - 1 : error.place.line])
