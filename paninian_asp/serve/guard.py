"""Keeping other sites out. A page from anywhere can make the user's browser send requests to this machine."""

import re
from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import Request

from paninian_asp.core.errors import InputError

from .settings import EDITORS_PATH, Settings

Host = tuple[str, int | None]  # a name and a port
_UNSAID_PORTS = (80, 443)  # which a browser leaves out
_SCHEME = re.compile(r"[a-z][a-z\d+.-]*")
HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def is_loopback(name: str) -> bool:
    return name == "localhost" or (_is_address(name) and ip_address(name).is_loopback)


def is_wildcard(name: str) -> bool:
    return _is_address(name) and ip_address(name).is_unspecified


def allowed_hosts(settings: Settings) -> set[Host]:
    """Raises InputError for one that no request could match."""
    allowed: set[Host] = {(settings.host.lower(), None)}
    for given in settings.allowed_hosts:
        name, port = _host(f"[{given}]" if ":" in given and _is_address(given) else given)
        if not name:
            raise InputError(f"--allow-host takes NAME or NAME:PORT, as in lab.example:8443, and not `{given}`")
        allowed.add((name, port))
    return allowed


def allowed_origins(settings: Settings) -> set[str]:
    """As browsers send them. Raises InputError for one that no request could match, or that any site could."""
    origins = set()
    for given in settings.allowed_origins:
        scheme, _, host = given.lower().removesuffix("/").partition("://")
        name, port = _host(host)
        if not (_SCHEME.fullmatch(scheme) and name) or "*" in name:
            raise InputError(f"--allow-origin takes SCHEME://NAME, as in chrome-extension://ID, and not `{given}`")
        is_unsaid = port and port == dict(zip(("http", "https"), _UNSAID_PORTS, strict=True)).get(scheme)
        origins.add(f"{scheme}://{host.rpartition(':')[0] if is_unsaid else host}")
    return origins


def sharing(request: Request, origins: set[str]) -> dict[str, str]:
    """The headers that let an allowed origin read the answer. It gets LanguageTool's calls, and no file."""
    origin = request.headers.get("Origin", "")
    if origin.lower() not in origins or not request.path.startswith(EDITORS_PATH):
        return {}
    return {
        "Access-Control-Allow-Origin": origin,
        "Access-Control-Allow-Headers": request.headers.get("Access-Control-Request-Headers", "Content-Type"),
        "Access-Control-Allow-Methods": "GET, POST",
        "Access-Control-Allow-Private-Network": "true",
        "Vary": "Origin",
    }


def refusal(request: Request, settings: Settings, allowed: set[Host], origins: set[str]) -> str:
    """Why a request is refused, if it is."""
    host, origin = request.headers.get("Host", "").lower(), request.headers.get("Origin")
    name, port = _host(host)
    is_named = any((name, own) in allowed for own in (None, *([port] if port else _UNSAID_PORTS)))
    # Another site can point its own name at this machine, but it cannot bear this machine's address.
    if not (name and (is_named or is_loopback(name) or (is_wildcard(settings.host) and _is_address(name)))):
        return "this Host is not the workbench's; --allow-host adds a name"
    if sharing(request, origins):
        return ""
    is_foreign = request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin") and request.path != "/"
    if is_foreign or (origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}")):
        may_be_let_in = origin not in (None, "null") and request.path.startswith(EDITORS_PATH)
        return "the workbench answers only its own page" + f"; --allow-origin {origin} lets this in" * may_be_let_in
    return ""


def _host(text: str) -> Host:
    """The name is empty unless the text is a name or an address, with or without a port."""
    try:
        parts = urlsplit(f"//{text}")
        name, port = (parts.hostname or "").encode("idna").decode(), parts.port
    except ValueError:
        return "", None
    return name if parts.netloc == text and "@" not in text else "", port


def _is_address(name: str) -> bool:
    try:
        ip_address(name)
    except ValueError:
        return False
    return True
