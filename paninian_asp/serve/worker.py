"""A worker's own side: load the grammar in the folder given, then do tasks until the pipe closes."""

import gc
import os
import pickle
import signal
import sys
import traceback
from contextlib import suppress
from pathlib import Path

_MOST_ATOMS = 1_000_000  # after so many the worker asks to be replaced


def _serve(folder: Path) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server answers Ctrl-C
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints stays out of the answers
    gc.set_threshold(200_000)

    from ..api import Parser
    from ..errors import GrammarError, PaninianError
    from ..solve.engine import atoms_grounded

    loaded: Parser | PaninianError
    try:
        loaded = Parser(folder)
        _ = loaded._ranker
    except PaninianError as error:
        loaded = error
    except OSError as error:
        loaded = GrammarError(str(error))
    except Exception as error:
        traceback.print_exc()
        loaded = GrammarError(f"the grammar could not be loaded ({type(error).__name__}: {error})")
    gc.freeze()
    while True:
        task, arguments = pickle.load(sys.stdin.buffer)
        is_worn = False
        try:
            value = loaded if isinstance(loaded, PaninianError) else task(loaded, *arguments)
        except PaninianError as error:
            value = error
        except Exception as error:
            traceback.print_exc()
            value, is_worn = RuntimeError(f"{type(error).__name__}: {error}"), True
        answers.write(pickle.dumps((value, is_worn or atoms_grounded() > _MOST_ATOMS)))
        answers.flush()


if __name__ == "__main__":
    with suppress(EOFError, BrokenPipeError):
        _serve(Path(sys.argv[1]))
    os._exit(0)  # with no pipe left to flush to
