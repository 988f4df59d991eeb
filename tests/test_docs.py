"""The manual's sessions and programs, run as they are written. `...` in an output stands for anything."""

import re
import subprocess
import sys

import pytest
from helpers import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SHELL = f'python() {{ "{sys.executable}" "$@"; }}; paninian-asp() {{ python -m paninian_asp "$@"; }}; '
PROGRESS = re.compile(r"^[A-Z][\w ]+: [\d,]+ of [\d,]+\n", re.MULTILINE)  # only a slow machine prints these
STEP = re.compile(r"^\$ ([^\n]*<<'END'\n.*?^END|[^\n]*)\n(.*?)(?=^\$ |\Z)", re.DOTALL | re.MULTILINE)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name)
def test_sessions(page, tmp_path):
    for command, shown in STEP.findall("".join(blocks(page, "console"))):
        script = SHELL + command.replace("scripts/run", "paninian-asp")
        done = subprocess.run(
            ["bash", "-c", script], cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
        )
        printed = PROGRESS.sub("", done.stdout).strip()
        assert re.fullmatch(".*".join(map(re.escape, shown.strip().split("..."))), printed, re.DOTALL), printed


def test_the_python_example(capsys):
    (program,) = blocks(ROOT / "docs" / "parsing.md", "python")
    exec(program)
    assert capsys.readouterr().out == "22 1:k2:3 2:k1:3 3:main:0\n"


def test_links_lead_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))]
    assert links
    assert [link for page, link in links if not (page.parent / link).exists()] == []
