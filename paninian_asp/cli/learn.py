"""The `learn` command."""

from pathlib import Path
from typing import Annotated

import typer

from . import options


def learn(
    treebanks: Annotated[
        list[Path], typer.Argument(metavar="TREEBANK...", help="CoNLL-X, CoNLL-U or SSF files with arcs.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The grammar folder to write.")],
    extends: Annotated[str | None, typer.Option(metavar="GRAMMAR", help="A written grammar to build on.")] = None,
    seed: Annotated[int, typer.Option(min=0, help="The same seed gives the same grammar.")] = 1,
    epochs: Annotated[
        int | None, typer.Option(min=0, help="Passes over the treebank; by its size, unless given. 0 trains no model.")
    ] = None,
) -> None:
    """Make a grammar from treebanks: words, groups, TAMs, frames and a preference model."""
    from ..learn.folder import learn_grammar

    learn_grammar(treebanks, output, extends, seed, epochs, options.say)
