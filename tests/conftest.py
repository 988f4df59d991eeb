import gc
import os
import signal

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from helpers import parser
from hypothesis import settings

from paninian_asp.io.views.render import View

# A run in the background ignores Ctrl-C, and so would the commands that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)
gc.set_threshold(200_000)  # as the command line has it; the cached parsers make each collection slow
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def treebank(tmp_path_factory):
    """A small treebank in CoNLL-X: every third of hindi-core's own examples, as it parses them."""
    core = parser()
    texts = [example.text for example in core._inner.grammar.examples if example.arcs][::3]
    trees = [View("conll").render(result._inner, at) for at, result in enumerate(core.parse_all(texts), 1)]
    path = tmp_path_factory.mktemp("treebank") / "examples.conll"
    path.write_text("".join(trees), "utf-8")
    return path
