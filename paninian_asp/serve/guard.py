"""Keeping other sites out. A page from anywhere can make the user's browser send requests to this machine."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import Request

from .settings import Settings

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


def refusal(request: Request, settings: Settings) -> str:
    """Why a request is refused, if it is."""
    host, origin = request.headers.get("Host", "").lower(), request.headers.get("Origin")
    name = _name(host)
    is_named = name in (item.lower() for item in (settings.host, *settings.allowed_hosts))
    # Another site can point its own name at this machine, but it cannot bear this machine's address.
    if not (name and (is_named or is_loopback(name) or (is_wildcard(settings.host) and _is_address(name)))):
        return "this Host is not the workbench's; --allow-host adds a name"
    is_foreign = request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin") and request.path != "/"
    if is_foreign or (origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}")):
        return "the workbench answers only its own page"
    return ""


def _name(host: str) -> str:
    try:
        parts = urlsplit(f"//{host}")
        _ = parts.port
    except ValueError:
        return ""
    return parts.hostname or "" if parts.netloc == host and "@" not in host else ""


def _is_address(name: str) -> bool:
    try:
        ip_address(name)
    except ValueError:
        return False
    return True
