"""How long the workbench takes over a short sentence, once it is warm. docs/figures.md has the results."""

import json
import re
import subprocess
import sys
from collections.abc import Sequence
from contextlib import closing
from http.client import HTTPConnection
from statistics import median
from time import perf_counter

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


def warm_seconds(sentences: Sequence[str] = SHORT, grammar: str = "hindi") -> list[float]:
    """For each sentence, which the server has not seen, the time of the two requests that the page makes."""
    command = [sys.executable, "-m", "paninian_asp", "serve", "--port", "0", "--no-browser", "--grammar", grammar]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            greeting = server.stderr.readline() if server.stderr else ""
            if not (address := re.search(r"http://([^/]+)/", greeting)):
                raise SystemExit(f"the workbench did not start: {greeting}")
            with closing(HTTPConnection(address[1])) as connection:
                return [_seconds(connection, grammar, text) for text in (*WARMING, *sentences)][len(WARMING) :]
        finally:
            server.terminate()


def _seconds(connection: HTTPConnection, grammar: str, text: str) -> float:
    start, body = perf_counter(), json.dumps({"grammar": grammar, "text": text})
    for path in ("/api/split", "/api/show"):
        connection.request("POST", path, body, {"Content-Type": "application/json"})
        answer = json.load(connection.getresponse())
    if not answer.get("readings"):
        raise SystemExit(f"no reading of {text}: {answer}")
    return perf_counter() - start


if __name__ == "__main__":
    times = warm_seconds()
    print(f"{len(times)} short sentences: median {1000 * median(times):.0f} ms, slowest {1000 * max(times):.0f} ms")
