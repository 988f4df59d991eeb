"""The command line, run in this process: a new Python for each call would take most of a test's time."""

import io
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from unittest import mock

import pytest

from paninian_asp.cli.main import main


def run_here(*arguments, stdin=""):
    source, out, err = (io.TextIOWrapper(io.BytesIO(data), "utf-8") for data in (stdin.encode(), b"", b""))
    with (
        mock.patch.multiple(sys, argv=["paninian-asp", *map(str, arguments)], stdin=source),
        # These settings are for a process of its own.
        mock.patch("signal.signal"),
        mock.patch("gc.set_threshold"),
        mock.patch("gc.freeze"),
        redirect_stdout(out),
        redirect_stderr(err),
        pytest.raises(SystemExit) as ended,
    ):
        main()
    return subprocess.CompletedProcess(arguments, ended.value.code, _text(out), _text(err))


def _text(stream):
    stream.flush()
    return stream.buffer.getvalue().decode()
