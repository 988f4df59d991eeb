"""Measures the tables of docs/figures.md, and writes them there. That page says what the data is."""

import os
import tempfile
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path
from typing import Annotated

os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")

import accuracy_figures as accuracy
import benchmark
import check_figures
import everyday
import planted_faults
import plausible_figures as plausible
import refusal_figures as refusals
import slip_figures as slips
import typer
import ud_figures
from corpora import lines, raw_lines, rows
from learn_spellings import ASIDE_EVERY
from tables import Table, beside, markdown, stacked, with_table

from paninian_asp import PaninianError

ROOT = Path(__file__).resolve().parent.parent
PAGE, TESTS, SAMPLES = ROOT / "docs/figures.md", ROOT / "tests", ROOT / "build/figures"
HINDI, TELUGU = ("hindi", "hindi-core"), ("telugu", "telugu-core")
TIMED = [part for part in benchmark.PARTS if part != "scale"]  # which alone takes longer than all the rest


class Tables:
    """A method for each table that is not timed. The slowest come first, so that the processes end together."""

    def __init__(self, data: Path) -> None:
        self.data = data
        self.news, self.stories = data / "hdtb/news-dev.conll.gz", data / "hdtb/stories-dev.conll.gz"
        self.fiction, self.wikipedia = data / "text/fiction.txt.gz", data / "text/wikipedia.txt.gz"
        self.telugu_trees = data / "telugu/dev.telugu.conll.gz"

    def accuracy(self) -> Table:
        columns = {"News, gold groups": accuracy.scores(self.news, "groups", top=10)}
        raw = {"News, raw text": self.news, "Stories, raw text": self.stories}
        return beside("`hindi`", columns | {name: accuracy.scores(path, "text") for name, path in raw.items()})

    def slips(self) -> Table:
        edits, read = rows(self.data / "judgements/corrections.tsv.gz")[1::2], set(lines(self.wikipedia))
        pupils, adults = (rows(TESTS / f"data/slips-{writers}-held-out.tsv") for writers in ("pupils", "adults"))
        by_editors, by_teachers = slips.trials(edits), slips.trials(pupils + adults)
        sets = {
            "Pupils' essays": slips.scores(by_teachers[: len(pupils)]),
            "Adults' letters and stories": slips.scores(by_teachers[len(pupils) :]),
            "Both, with only the repairs of `--fix`": slips.scores(by_teachers, sure=True),
            "Edits of any kind by Hindi Wikipedia's editors": slips.scores(by_editors),
            "Those whose corrected side the model had not read": slips.scores(
                [trial for trial in by_editors if trial.corrected not in read]
            ),
        }
        return stacked("Set aside", sets)

    def accused(self) -> Table:
        news = raw_lines(self.news)
        sets = {"The second half of the news": news[len(news) // 2 :], "Fiction": lines(self.fiction)[5::11][:800]}
        with (SAMPLES / "accusations.txt").open("w", encoding="utf-8") as sample:
            return stacked("Edited prose", {name: slips.accused(texts, sample) for name, texts in sets.items()})

    def probabilities(self) -> Table:
        columns = {"`hindi`, raw news": plausible.probabilities(self.news)}
        return beside("", columns | {"`telugu`, raw text": plausible.probabilities(self.telugu_trees, "telugu")})

    def planted_words(self) -> Table:
        return beside("Planted", {"Found": planted_faults.in_words(self.news, half=2, most=80)})

    def mistakes(self) -> Table:
        marathi = check_figures.mistakes(TESTS / "grammars/marathi", TESTS / "data/marathi-mistakes.toml")
        return beside("Mistakes found", {"Marathi": marathi})

    def readings(self) -> Table:
        columns = {
            f"{name.title()}, `{grammar}`": plausible.readings(TESTS / f"data/{name}-held-out.tsv", grammar)
            for name in ("meanings", "readings")
            for grammar in HINDI
        }
        (SAMPLES / "propositions.txt").write_text(plausible.propositions(lines(self.fiction), 50), "utf-8")
        return beside("Set aside", columns)

    def word_order(self) -> Table:
        return accuracy.word_order(self.news)

    def edits(self) -> Table:
        return beside("Set aside", {"`hindi`": refusals.edits(rows(self.data / "judgements/edits.tsv")[1::2])})

    def annotated(self) -> Table:
        return stacked("", {"News": refusals.flagged(self.news), "Stories": refusals.flagged(self.stories)})

    def planted_arcs(self) -> Table:
        return beside("Planted", {"Refused": planted_faults.in_arcs(self.news, half=2, most=100)})

    def surest_first(self) -> Table:
        return beside("", {"News": plausible.findings(self.news, every=3)})

    def telugu(self) -> Table:
        tracks = {"`telugu`, gold groups": accuracy.scores(self.telugu_trees, "groups", "telugu")}
        tracks["`telugu`, raw text"] = accuracy.scores(self.telugu_trees, "text", "telugu")
        tracks["`telugu-core`, gold groups"] = accuracy.scores(self.telugu_trees, "groups", "telugu-core")
        return beside("", tracks)

    def telugu_text(self) -> Table:
        unseen = lines(self.data / "text/telugu.txt.gz")[3::4]
        return stacked("`telugu`", {"Wikipedia": refusals.faulted(unseen, "telugu")})

    def telugu_pairs(self) -> Table:
        return stacked("", {f"`{name}`": refusals.pairs(TESTS / "telugu-pairs.tsv", name) for name in TELUGU})

    def pairs(self) -> Table:
        file = TESTS / "data/pairs-held-out.tsv"
        found = {f"`{name}`": refusals.pairs(file, name) for name in HINDI}
        return stacked("", found | {"`hindi`, `--strict`": refusals.pairs(file, "hindi", strict=True)})

    def everyday(self) -> Table:
        sets = {"Set aside": TESTS / "everyday/aside.toml", "Tuned on": TESTS / "everyday/mended.toml"}
        found = {f"`{name}`": {own: everyday.right(path, name) for own, path in sets.items()} for name in HINDI}
        return beside("Right first reading", found)

    def lexicon(self) -> Table:
        return stacked("", {"Fiction": accuracy.known_words(self.fiction)})

    def ud(self) -> Table:
        pud, halves = self.data / "ud/pud-dev.conllu.gz", {"Set aside": "aside", "Tuned on": "tuning"}
        return stacked("100 trees each", {name: ud_figures.measured(pud, half) for name, half in halves.items()})

    def chat(self) -> Table:
        return stacked("", {"Set aside": accuracy.spelt_alike(rows(self.data / "roman/chat.tsv")[::ASIDE_EVERY])})


UNTIMED = [name for name in vars(Tables) if not name.startswith("_")]


def _write(name: str, table: Table) -> None:
    PAGE.write_text(with_table(PAGE.read_text("utf-8"), name, table), "utf-8")
    print(f"{name}\n{markdown(table)}", flush=True)


def main(
    data: Annotated[Path, typer.Argument(exists=True, file_okay=False, help="The folder of treebanks and texts.")],
    tables: Annotated[
        list[str] | None, typer.Argument(help=f"Any of {', '.join(UNTIMED + TIMED)}; all, unless given.")
    ] = None,
    peer: benchmark.Peer = None,
    jobs: Annotated[int, typer.Option(min=1, help="Processes for the tables that are not timed.")] = 2,
) -> None:
    if unknown := (wanted := set(tables or UNTIMED + TIMED)) - {*UNTIMED, *TIMED}:
        raise typer.BadParameter(f"no table is named {min(unknown)}")
    SAMPLES.mkdir(parents=True, exist_ok=True)
    measures = Tables(data)
    with ProcessPoolExecutor(jobs) as pool:
        names = {pool.submit(getattr(measures, name)): name for name in UNTIMED if name in wanted}
        for done in as_completed(names):
            _write(names[done], done.result())
    if parts := [name for name in TIMED if name in wanted]:
        with tempfile.TemporaryDirectory() as folder:
            timer = benchmark.Benchmark(measures.news, [measures.wikipedia, measures.fiction], peer, 1, Path(folder))
            for name in parts:
                _write(name, list(getattr(timer, name)()))


if __name__ == "__main__":
    try:
        typer.run(main)
    except (PaninianError, OSError) as error:
        raise SystemExit(str(error)) from None
