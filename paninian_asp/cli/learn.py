"""The `learn` command."""

from pathlib import Path
from typing import Annotated

import typer

from paninian_asp import Parser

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
    texts: Annotated[
        list[Path] | None,
        typer.Option("--text", metavar="FILE", help="Plain text, for genders and for a teacher to parse. Repeatable."),
    ] = None,
    encoder: Annotated[
        str | None,
        typer.Option(metavar="NAME|DIR", help="A pretrained encoder to learn from, as FacebookAI/xlm-roberta-base."),
    ] = None,
    start: Annotated[
        Path | None,
        typer.Option(
            metavar="MODEL", exists=True, dir_okay=False, help="A model.npz to train on from; --epochs 0 keeps it."
        ),
    ] = None,
    networks: Annotated[
        int, typer.Option(min=1, max=8, help="Networks to average. Each takes a core to train, and slows parsing.")
    ] = 2,
    hold_out: Annotated[
        bool, typer.Option("--hold-out", help="Leave a fixed sixteenth of each treebank, at most 300 trees, unlearned.")
    ] = False,
    work: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep finished stages here, so that the command can resume.")
    ] = None,
    keep_teacher: Annotated[
        bool, typer.Option("--keep-teacher", help="Keep the fine-tuned encoder in the grammar, for `proofread`.")
    ] = False,
) -> None:
    """Make a grammar from treebanks: words, groups, TAMs, frames and a preference model."""
    Parser.learn(
        treebanks,
        output,
        extends=extends,
        seed=seed,
        epochs=epochs,
        texts=texts or (),
        encoder=encoder,
        start=start,
        networks=networks,
        hold_out=hold_out,
        work=work,
        keep_teacher=keep_teacher,
        report=options.say,
    )
