"""Starting and stopping the workbench."""

import logging
import socket
import threading
import webbrowser
from collections.abc import Callable

from paninian_asp.core.errors import PaninianError, missing_extra

from .settings import Settings

try:
    from flask import has_request_context, request
    from waitress.server import create_server
except ImportError:
    raise missing_extra("serve", "serve") from None

from .app import make_app
from .bench import Workbench
from .guard import is_loopback, is_wildcard
from .settings import LOOPBACK, MOST_FILE_BYTES

_THREADS = 16  # more than wait for workers, so that the page itself is always served


def serve(settings: Settings, browser: bool, report: Callable[[str], None]) -> None:
    """Runs until it is interrupted."""
    bench = Workbench(settings, _abandonment)
    with _listener(settings) as listener:
        logging.getLogger("waitress").setLevel(logging.ERROR)
        server = create_server(
            make_app(bench),
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=2 * MOST_FILE_BYTES,
            channel_request_lookahead=1,  # to notice a page that has stopped waiting
            ident="paninian-asp",
        )
        name = settings.host if not is_wildcard(settings.host) else "::1" if ":" in settings.host else LOOPBACK
        url = f"http://{f'[{name}]' if ':' in name else name}:{listener.getsockname()[1]}/"
        try:
            bench.workers.warm(bench.grammars.version(bench.grammars.names[0]))
            report(f"The workbench is at {url} (Ctrl-C stops it). Uploads are kept in {bench.files.uploads}.")
            if not is_loopback(settings.host):
                report("It has no password: whoever can reach this machine can read and annotate its files.")
            if browser:
                threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
            server.run()
        finally:
            bench.workers.close()
            server.close()


def _listener(settings: Settings) -> socket.socket:
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    try:
        return socket.create_server((settings.host, settings.port), family=family)
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (while")[0]
        raise PaninianError(
            f"cannot listen on {settings.host}, port {settings.port}: {cause}; --port 0 takes any free port"
        ) from None


def _abandonment() -> Callable[[], bool]:
    own = request.environ if has_request_context() else {}
    has_left: Callable[[], bool] = own.get("waitress.client_disconnected", lambda: False)
    return has_left
