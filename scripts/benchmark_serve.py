"""How long the workbench takes over each action, once it is warm. docs/figures.md has the results."""

import json
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from time import perf_counter
from typing import Any

Json = dict[str, Any]
WARMING = ("मोहन ने किताब पढ़ी।", "बच्चा दूध पीती है।")
SHORT = (
    "राम ने फल खाया।",
    "राम मोहन पीटता है।",
    "लड़की फल खाता है।",
    "राम ने मोहन को खिलौना दिया।",
    "मैंने दौड़ते हुए शेर को देखा।",
    "सीता ने खाना बनाकर बच्चों को खिलाया।",
    "वह कल सुबह दिल्ली जाएगा।",
    "किसान खेत में काम कर रहे हैं।",
    "उसने कहा कि बारिश होगी।",
)


class _Page:
    """It makes the requests that the page does, and times them by action."""

    def __init__(self, connection: HTTPConnection) -> None:
        self._connection, self.seconds = connection, defaultdict[str, list[float]](list)

    def ask(self, path: str, **fields: object) -> Json:
        body = json.dumps({"grammar": "hindi", **fields})
        self._connection.request("POST", f"/api/{path}", body, {"Content-Type": "application/json"})
        answer: Json = json.load(self._connection.getresponse())
        if "error" in answer and not answer["error"].startswith("Not taken"):
            raise SystemExit(f"{path}: {answer['error']}")
        return answer

    @contextmanager
    def timed(self, action: str) -> Iterator[None]:
        start = perf_counter()
        yield
        self.seconds[action].append(perf_counter() - start)

    def read(self, text: str) -> None:
        with self.timed("Parse a short sentence"):
            self.ask("split", text=text)
            arc = self.ask("show", text=text)["readings"][0]["arcs"][0]
        with self.timed("Why not?"):
            self.ask("why", text=text, arc=f"{arc['dependent']}:k3:{arc['head']}")
        with self.timed("Save a picture"):
            self.ask("picture", text=text)
        with self.timed("Forbid an arc"):
            self.ask("show", text=text, answer=f"-{arc['pin']}")

    def proofread(self, text: str, added: Sequence[str]) -> None:
        part = {"done": 0, "total": 1}
        while part["done"] < part["total"]:
            part = self.ask("proofread", text=text, done=part["done"])
        for sentence in added:
            with self.timed("Proofread again after a change"):
                self.ask("proofread", text=f"{text}\n{sentence}")

    def annotate(self, sentence: str) -> None:
        with self.timed("Open a sentence of a file"):
            shown = self.ask(f"{sentence}/show")
        if shown["question"]:
            with self.timed("Answer a question"):
                shown = self.ask(f"{sentence}/decide", answer=shown["question"]["arc"])
        tree = ["{dependent}:{label}:{head}".format(**arc) for arc in shown["readings"][0]["arcs"]]
        with self.timed("Accept"):
            self.ask(f"{sentence}/decide", pins=shown["pins"], tree=tree)
        with self.timed("Reopen"):
            shown = self.ask(f"{sentence}/decide", pins=shown["pins"])
        first, second, *_ = shown["readings"][0]["groups"]
        with self.timed("Join two groups"):
            self.ask(f"{sentence}/decide", pins=shown["pins"], answer=f"{first['words'][0]}+{second['words'][-1]}")
        with self.timed("Undo"):
            self.ask(f"{sentence.rpartition('/')[0]}/undo")

    def search(self, file: str, label: str) -> None:
        part: Json = {"done": 0}
        with self.timed("Search the file"):
            while "summary" not in part:
                part = self.ask(f"{file}/search", karaka=[label], **part)


def warm_seconds(lines: Sequence[str], folder: Path) -> dict[str, list[float]]:
    """The times of each action, on sentences that the server has not seen. `lines` are those of the file."""
    (path := folder / "annotated.txt").write_text(text := "\n".join(lines), "utf-8")
    command = [sys.executable, "-m", "paninian_asp", "serve", "--port", "0", "--no-browser", "--one-per-line"]
    command += ["--input", str(path), "--uploads", str(folder / "uploads")]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            greeting = server.stderr.readline() if server.stderr else ""
            if not (address := re.search(r"http://([^/]+)/", greeting)):
                raise SystemExit(f"the workbench did not start: {greeting}")
            with closing(HTTPConnection(address[1])) as connection:
                return _actions(_Page(connection), text, len(lines))
        finally:
            server.terminate()


def _actions(page: _Page, text: str, length: int) -> dict[str, list[float]]:
    for sentence in WARMING:
        page.read(sentence)
    page.seconds.clear()
    for sentence in SHORT:
        page.read(sentence)
    page.proofread(text, SHORT)
    file = f"files/{page.ask('overview')['files'][0]['id']}"
    for number in range(1, length + 1):
        page.annotate(f"{file}/{number}")
    for label in ("k1", "k2", "k3", "k4", "k5"):
        page.search(file, label)
    return page.seconds
