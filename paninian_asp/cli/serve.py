"""The `serve` command."""

from pathlib import Path
from typing import Annotated

import typer

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT
from paninian_asp.serve.settings import DEFAULT_PORT, LOOPBACK, Settings

from . import options


def serve(
    grammars: Annotated[
        list[str] | None,
        typer.Option(
            "--grammar",
            "-g",
            metavar="NAME_OR_DIR",
            help="A grammar to offer beside the bundled ones; the page starts with the first. Repeatable.",
        ),
    ] = None,
    files: Annotated[
        list[Path] | None,
        typer.Option("--input", "-i", metavar="FILE", help="A text or treebank file to annotate. Repeatable."),
    ] = None,
    choices: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The saved choices: INPUT.choices.json, unless given.")
    ] = None,
    uploads: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Keep uploads and their choices here, not in your application folder."),
    ] = None,
    one_per_line: options.OnePerLine = False,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = DEFAULT_PORT,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="The address to listen on.")] = LOOPBACK,
    allowed_hosts: Annotated[
        list[str] | None,
        typer.Option("--allow-host", metavar="NAME[:PORT]", help="Another name that the page may go by. Repeatable."),
    ] = None,
    allowed_origins: Annotated[
        list[str] | None,
        typer.Option(
            "--allow-origin",
            metavar="ORIGIN",
            help="Let this extension or site use LanguageTool's calls, as in chrome-extension://ID. Repeatable.",
        ),
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in a browser.")] = True,
) -> None:
    """Open the workbench: parse, proofread and annotate in a browser. It also serves LanguageTool's plug-ins."""
    from paninian_asp.serve import server

    settings = Settings(
        grammars or [DEFAULT_GRAMMAR],
        files or (),
        choices,
        uploads,
        one_per_line,
        timeout or None,
        host,
        port,
        allowed_hosts or (),
        allowed_origins or (),
    )
    server.serve(settings, browser, options.say)
