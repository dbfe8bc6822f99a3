import io
import sys

import pytest

from ttyspec import cli


@pytest.fixture
def ttyspec(capsys, monkeypatch):
    """Runs the command in this process, and returns its status, output and errors."""
    monkeypatch.setenv("COLUMNS", "100")

    def run(*words, stdin=""):
        data = stdin if isinstance(stdin, bytes) else stdin.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        status = cli.main([str(word) for word in words])
        return status, *capsys.readouterr()

    return run
