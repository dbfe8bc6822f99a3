"""`ttyspec agent`: print an agent, to run on another system."""

import argparse
import sys
from importlib import resources

_FILES = {"c": "agent.c", "python": "agent.py"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "language",
        type=str.lower,
        choices=_FILES,
        help="c needs a C99 compiler; python needs Python 3.8 or later, with ctypes",
    )


def run(arguments: argparse.Namespace) -> int:
    agent = resources.files("ttyspec_generated") / "agents" / _FILES[arguments.language]
    sys.stdout.write(agent.read_text(encoding="utf-8"))
    return 0
