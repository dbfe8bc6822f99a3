"""The `ttyspec` command: picks a subcommand and turns errors into an exit status."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

from ttyspec import __version__
from ttyspec.display import printable
from ttyspec.errors import UserError

# Command: (its module in ttyspec.commands, its help). Only the chosen module is imported.
COMMANDS = {
    "run": ("run", "check this system's termios against the spec"),
    "generate": ("generate", "rewrite generated/ from the spec"),
    "agent": ("agent", "print a single-file agent, in C or Python"),
    "replay": ("replay", "play recordings on the reference or a real system"),
    "fuzz": ("fuzz", "compare a real system with the reference on random scenarios"),
    "adopt": ("adopt", "turn a result file into a change to a platform's data"),
    "report": ("report", "build the compatibility report"),
    "compare": ("compare", "list regressions and fixes between two result files"),
    "show": ("show", "say what a flag, function or behaviour does on each platform"),
    "diff": ("diff", "list how two platforms differ"),
    "try": ("try_keys", "type keys at each platform and see what happens"),
    "explain": ("explain", "make sense of pasted stty, strace or Python settings"),
    "translate": ("translate", "convert settings to another platform"),
    "scan": ("scan", "find termios names in source code that will not port"),
    "emulate": ("emulate", "run a Python program against another platform's termios"),
}

BAD_USAGE = 2
INTERRUPTED = 130
BROKEN_PIPE = 141


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        arguments = _parser(words[0] if words else None).parse_args(words)
        status: int = arguments.handler(arguments)
        sys.stdout.flush()
    except UserError as error:
        print(f"ttyspec: {printable(str(error), keep_newlines=True)}", file=sys.stderr)
        return BAD_USAGE
    except KeyboardInterrupt:
        print("ttyspec: interrupted", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes again on exit, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    return status


def _parser(chosen: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ttyspec",
        description="One spec of termios for Linux, FreeBSD and macOS.",
        epilog="Exit status: 0 all as expected, 1 differences found, 2 bad usage or input.",
    )
    parser.add_argument("--version", action="version", version=f"ttyspec {__version__}")
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, (module_name, summary) in COMMANDS.items():
        subparser = subparsers.add_parser(name, help=summary, description=summary)
        if name == chosen:
            module = importlib.import_module(f"ttyspec.commands.{module_name}")
            module.add_arguments(subparser)
            subparser.set_defaults(handler=module.run)
    return parser
