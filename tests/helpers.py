import json
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from paninian_asp import Parser

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"
COMMAND = [sys.executable, "-m", "paninian_asp"]
CORE = ("--grammar", "hindi-core")

needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the treebank and the case files are not beside this clone"
)


@cache
def parser(name="hindi-core"):
    return Parser(name)


def arcs(reading):
    return " ".join(str(arc) for arc in reading.arcs if arc.label != "rsym")


def karakas(reading):
    return " ".join(f"{own.word}>{own.label}>{item.verb}" for item in reading.propositions for own in item.karakas)


def readings(text, grammar="hindi-core", **options):
    """The whole set of strict readings."""
    result = (parser(grammar) if isinstance(grammar, str) else grammar).parse(text, strict=True, **options)
    found = result.top(None)
    assert result.complete, result.message
    return {arcs(reading) for reading in found}


def write_grammar(folder, text, extends="hindi-core"):
    folder.mkdir(exist_ok=True)
    (folder / "grammar.lex").write_text("format 1\n" + (f"extends {extends}\n" if extends else ""), "utf-8")
    (folder / "own.lex").write_text(text, "utf-8")
    return folder


def run(*arguments, stdin="", **options):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], input=stdin, capture_output=True, encoding="utf-8", **options
    )
    assert "Traceback" not in done.stderr, done.stderr
    return done


def records(text):
    return [json.loads(line) for line in text.splitlines()]


def record_arcs(record):
    own = record["readings"][0]["arcs"]
    return " ".join(f"{arc['dependent']}:{arc['label']}:{arc['head']}" for arc in own if arc["label"] != "rsym")
