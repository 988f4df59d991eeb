"""The command line: its commands, and the one place where errors become messages."""

import gc
import io
import os
import signal
import sys
from typing import Annotated

import typer

from paninian_asp.core.errors import PaninianError

from .check import check
from .choose import choose
from .facts import facts
from .forms import forms
from .generate import generate
from .learn import learn
from .options import say, with_shared_options
from .readings import ambiguity, doubts, explain, parse, proofread
from .search import search
from .serve import serve
from .treebanks import convert, evaluate, validate

app = typer.Typer(
    help="Parse Hindi and other free word order languages in the Paninian framework.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
_FOR_SENTENCES = (parse, proofread, search, serve, ambiguity, explain, doubts, choose)
for _command in (*_FOR_SENTENCES, check, validate, generate, forms, learn, evaluate, convert, facts):
    app.command(short_help=_command.__doc__)(with_shared_options(_command))


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(version("paninian-asp"))
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    pass


def main() -> None:
    # Sentences are small: threads in the matrix library only get in the way of --jobs.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    gc.set_threshold(200_000)  # parsing makes many small objects and few cycles
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        app(prog_name="paninian-asp")
    except (PaninianError, OSError) as error:
        say(f"paninian-asp: {error}")
        _drop_unwritten()
        sys.exit(2)


def _drop_unwritten() -> None:
    """Python flushes stdout as it exits, and would report a full disk a second time."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
