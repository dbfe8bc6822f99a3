"""Follows docs/porting.md: writes the files that it shows, and runs its commands."""

import doctest
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

GUIDE = Path(__file__).parents[2] / "docs" / "porting.md"
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def test_the_guides_examples(tmp_path, monkeypatch):
    pytest.importorskip("serial")
    # The same with and without the installed entry point.
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")
    monkeypatch.setenv("PYTEST_PLUGINS", "ttyspec.pytest_plugin")
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    monkeypatch.setenv("PYTEST_ADDOPTS", "--color=no")
    commands = set()
    for language, block in BLOCK.findall(GUIDE.read_text(encoding="utf-8")):
        if language != "console":
            (tmp_path / re.match(r"# (\S+)\n", block)[1]).write_text(block)
            continue
        for example in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, _, expected = example.partition("\n")
            words = shlex.split(command)
            output = subprocess.run(
                [sys.executable, "-m", *words],
                cwd=tmp_path,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                timeout=120,
            ).stdout
            flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
            assert doctest.OutputChecker().check_output(expected, output, flags), command + output
            commands.add(words[1])
    assert commands >= {"scan", "show", "diff", "try", "emulate", "explain", "translate"}
