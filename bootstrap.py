#!/usr/bin/env python3
"""Runs ttyspec from a checkout, first installing it and all that it needs into ./.venv.

python3 bootstrap.py run            any ttyspec command
python3 bootstrap.py test [ARGS]    the project's tests, through tox
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent
VENV = CHECKOUT / ".venv"
PYTHON = VENV / "bin" / "python"
OLDEST_PYTHON = (3, 11)


def install(name: str, *requirements: str) -> None:
    """Install once, and again when the checkout moves or its dependencies change."""
    stamp = VENV / f"installed-{name}"
    wanted = hashlib.sha256(bytes(CHECKOUT) + (CHECKOUT / "pyproject.toml").read_bytes())
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted.hexdigest():
        return
    print(f"Installing {name} into {VENV}", file=sys.stderr, flush=True)
    if not PYTHON.exists() or not (VENV / "bin" / "pip").exists():
        step(
            [sys.executable, "-m", "venv", str(VENV)], "on Debian and Ubuntu, install python3-venv"
        )
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    step([*pip, *requirements], "pip needs to reach a package index")
    stamp.write_text(wanted.hexdigest())


def step(command: "list[str]", hint: str) -> None:
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode:
        print(f"{done.stdout}{done.stderr}bootstrap.py: set-up failed; {hint}", file=sys.stderr)
        sys.exit(2)


def main(arguments: "list[str]") -> None:
    if sys.version_info < OLDEST_PYTHON:
        print("bootstrap.py: ttyspec needs Python 3.11 or later", file=sys.stderr)
        sys.exit(2)
    if arguments[:1] == ["test"]:
        install("tox", "tox>=4.21")
        command = ["tox", "-c", str(CHECKOUT / "tox.ini"), *arguments[1:]]
    else:
        install("ttyspec", "--editable", str(CHECKOUT))
        command = ["ttyspec", *(arguments or ["--help"])]
    os.execv(PYTHON, [str(PYTHON), "-m", *command])


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
