"""A workbench of the tests' own, in its own process."""

import json
import os
import re
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from http.client import HTTPConnection

import psutil


class Server:
    def __init__(self, process, folder):
        self.process, self.folder, greeting = psutil.Process(process.pid), folder, process.stderr.readline()
        assert "http://" in greeting, greeting
        self.address = re.search(r"http://([^/]+)/", greeting)[1]
        self.url = f"http://{self.address}/"

    def send(self, method, path, body=None, headers=None):
        with closing(HTTPConnection(self.address, timeout=60)) as connection:
            connection.request(method, path, body, {"Content-Type": "application/json", **(headers or {})})
            response = connection.getresponse()
            return response.status, response.read().decode()

    def ask(self, path, **fields):
        return json.loads(self.send("POST", f"/api/{path}", json.dumps({"grammar": "hindi-core", **fields}))[1])

    def upload(self, name, content):
        binary = {"Content-Type": "application/octet-stream"}
        return json.loads(self.send("POST", f"/api/files?grammar=hindi-core&name={name}", content, binary)[1])


@contextmanager
def serving(folder, *flags):
    flags = ("--port", "0", "--no-browser", "--uploads", folder / "uploads", *flags)
    command = [sys.executable, "-m", "paninian_asp", "serve", *flags]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield Server(process, folder)
        finally:
            process.terminate()
        assert process.stderr.read().strip() == ""  # it ends when the workers have gone too


# Tasks for a worker, which imports them from here.
def process_id(parser):
    return os.getpid()


def hang(parser):
    time.sleep(600)


def die(parser):
    os._exit(1)
