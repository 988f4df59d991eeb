"""Keeping other sites out. A page from anywhere can make the user's browser send requests to this machine."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import Request

from paninian_asp.core.errors import InputError

from .settings import Settings

Host = tuple[str, int | None]  # a name and a port
_UNSAID_PORTS = (80, 443)  # which a browser leaves out
HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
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


def refusal(request: Request, settings: Settings, allowed: set[Host]) -> str:
    """Why a request is refused, if it is."""
    host, origin = request.headers.get("Host", "").lower(), request.headers.get("Origin")
    name, port = _host(host)
    is_named = any((name, own) in allowed for own in (None, *([port] if port else _UNSAID_PORTS)))
    # Another site can point its own name at this machine, but it cannot bear this machine's address.
    if not (name and (is_named or is_loopback(name) or (is_wildcard(settings.host) and _is_address(name)))):
        return "this Host is not the workbench's; --allow-host adds a name"
    is_foreign = request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin") and request.path != "/"
    if is_foreign or (origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}")):
        return "the workbench answers only its own page"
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
