"""`scripts/figures`: what it counts, and how its tables reach the page."""

import re
import sys

import pytest
from helpers import ROOT

sys.path.insert(0, str(ROOT / "scripts"))

import check_figures  # noqa: E402
import figures  # noqa: E402
import refusal_figures  # noqa: E402
from tables import beside, stacked, with_table  # noqa: E402


def test_the_page_has_a_filled_place_for_each_table_and_no_other():
    places = re.findall(r"(?m)^<!-- (\w+) -->\n(\|?)", figures.PAGE.read_text("utf-8"))
    assert sorted(places) == sorted((name, "|") for name in figures.UNTIMED + figures.TIMED)


def test_a_table_replaces_only_the_one_in_its_place():
    page = "<!-- a -->\n| old |\n|---|\n\ntext\n\n<!-- b -->\n| kept |\n"
    table = beside("x", {"one": {"p": "1", "q": r"\2"}, "two": {"q": "3"}})
    wanted = (
        "<!-- a -->\n| x | one | two |\n|---|---|---|\n| p | 1 |  |\n| q | \\2 | 3 |\n\ntext\n\n<!-- b -->\n| kept |\n"
    )
    assert with_table(page, "a", table) == with_table(wanted, "a", table) == wanted
    assert stacked("x", {"one": {"p": "1", "q": "2"}}) == [("x", "p", "q"), ("one", "1", "2")]
    with pytest.raises(SystemExit, match="<!-- c -->"):
        with_table(page, "c", table)


def test_pairs_are_counted_by_status(tmp_path):
    rows = ["kind\tgood\tbad", "a\tलड़की सोती है\tलड़की सोता है", "b\tलड़का सोता है\tलड़का सोया"]
    (tmp_path / "pairs.tsv").write_text("\n".join(rows), "utf-8")
    assert [*refusal_figures.pairs(tmp_path / "pairs.tsv", "hindi-core").values()] == ["2 of 2", "1 of 2"]


def test_an_edit_counts_only_where_a_violation_names_its_group():
    found = ["verb", "लड़की फल खाता है ।", "लड़की फल खाती है ।"]
    elsewhere = ["noun", "लड़की, फल खाता है ।", "लड़की, आम खाता है ।"]
    assert [*refusal_figures.edits([found, elsewhere]).values()] == ["2", "50.0%", "0.0%", "100.0%"]


def test_mistakes_are_counted_by_what_finds_them(tmp_path):
    (grammar := tmp_path / "own").mkdir()
    (grammar / "grammar.lex").write_text(
        "format 1\nextends english-demo\nwords v frame=cutting paradigm=silent-e\n    slice\n"
        "frame cutting extends=transitive\n    k3  optional  with  n  side=right type=instrument\n"
    )
    changes = {"typo": ("with", "wiht"), "necessity": ("optional", "mandatory"), "layout": ("k3  ", "k3 ")}
    (tmp_path / "mistakes.toml").write_text(
        "".join(
            f'[{name}]\nfile = "grammar.lex"\nold = "{old}"\nnew = "{new}"\n' for name, (old, new) in changes.items()
        )
    )
    assert [*check_figures.mistakes(grammar, tmp_path / "mistakes.toml").values()] == ["1 of 3", "2 of 3"]
