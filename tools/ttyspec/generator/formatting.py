"""Generated Python through ruff, with the project's settings and nobody else's."""

import importlib.util
import os
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path

from ttyspec.errors import UserError
from ttyspec.generator.templating import LINE_LENGTH

# As in pyproject.toml, which neither a wheel nor a bare copy of the spec has.
_SETTINGS = f"""\
line-length = {LINE_LENGTH}
target-version = "py311"
per-file-target-version = {{ "**/agents/*.py" = "py38" }}
respect-gitignore = false
format.line-ending = "lf"
lint.select = ["F401", "I"]
lint.isort.known-first-party = ["ttyspec", "ttyspec_conformance", "ttyspec_generated"]
"""


def format_python(files: Mapping[str, str]) -> dict[str, str]:
    """`files` with each Python file formatted, its imports sorted and the unused ones gone."""
    if importlib.util.find_spec("ruff") is None:
        raise UserError("generating needs ruff, which is not installed for this Python")
    names = [name for name in files if name.endswith(".py")]
    try:
        with tempfile.TemporaryDirectory(prefix="ttyspec-") as scratch:
            folder = Path(scratch)
            (folder / "ruff.toml").write_text(_SETTINGS, encoding="utf-8")
            for name in names:
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_bytes(files[name].encode())
            _ruff(folder, "check", "--fix-only")
            _ruff(folder, "format")
            return {**files, **{name: (folder / name).read_bytes().decode() for name in names}}
    except OSError as error:
        raise UserError(f"cannot format the generated code: {error}") from None


def _ruff(folder: Path, *words: str) -> None:
    done = subprocess.run(
        [sys.executable, "-m", "ruff", *words, "--config", "ruff.toml", "--no-cache", "."],
        cwd=folder,
        env={key: value for key, value in os.environ.items() if not key.startswith("RUFF_")},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode:
        raise UserError(f"ruff refused the generated code:\n{(done.stdout + done.stderr).strip()}")
