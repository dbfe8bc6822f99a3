"""`ttyspec emulate`: run a Python program against another platform's termios."""

import argparse
import atexit
import importlib.util
import os
import runpy
import sys
import sysconfig
import traceback
from collections.abc import Callable
from pathlib import Path
from types import TracebackType

import ttyspec
from ttyspec.errors import UserError

_USAGE = "%(prog)s [--timeout SECONDS] PLATFORM (SCRIPT | -m MODULE | -c CODE) [ARGUMENT ...]"
_OWN_FOLDER = str(Path(ttyspec.__file__).parent) + os.sep


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = _USAGE
    parser.add_argument(
        "--timeout",
        metavar="SECONDS",
        type=float,
        help="fail when a call on a pty blocks for this long, where the platform would hang",
    )
    parser.add_argument("platform", metavar="PLATFORM", help="such as macos or freebsd")
    parser.add_argument(
        "program",
        metavar="SCRIPT | -m MODULE | -c CODE",
        nargs=argparse.REMAINDER,
        help="what to run and its arguments, as for python",
    )


def run(arguments: argparse.Namespace) -> int:
    if importlib.util.find_spec("termios") is None:
        raise UserError("emulate needs a Python that has the termios module")
    from ttyspec.emulate import EmulationError, emulate

    emulation = emulate(arguments.platform.lower(), timeout=arguments.timeout)
    start = _prepare(arguments.program)
    # It lasts as long as the process: the program's threads and exit handlers need it too.
    atexit.register(emulation.__enter__().__exit__)
    try:
        start()
    except EmulationError as error:
        raise UserError(f"{_place(error)}{error}") from None
    except Exception as error:
        frames = _programs_frames(error.__traceback__)
        if frames is None and isinstance(error, ImportError):
            raise UserError(f"cannot run it: {error}") from None
        sys.excepthook(type(error), error.with_traceback(frames), frames)
        return 1
    return 0


def _prepare(words: list[str]) -> Callable[[], object]:
    """Set sys.argv and sys.path as python would, and return what starts the program."""
    if words[:1] == ["--"]:
        words = words[1:]
    match words:
        case ["-m", module, *rest]:
            _enter(["-m", *rest], os.getcwd())
            return lambda: runpy.run_module(module, run_name="__main__", alter_sys=True)
        case ["-c", code, *rest]:
            _enter(["-c", *rest], "")
            return lambda: exec(code, {"__name__": "__main__"})
        case [script, *_] if not script.startswith("-"):
            try:
                if not os.path.isdir(script):
                    open(script, "rb").close()
            except OSError as error:
                raise UserError(f"{script}: cannot read: {error.strerror}") from None
            _enter(words, os.path.dirname(os.path.realpath(script)))
            return lambda: runpy.run_path(script, run_name="__main__")
    raise UserError("after the platform, name a script, -m MODULE or -c CODE; options go before it")


def _enter(argv: list[str], folder: str) -> None:
    sys.argv[:] = argv
    sys.path.insert(0, folder)


def _is_ours(file: str) -> bool:
    return file.startswith(_OWN_FOLDER) or file in ("<frozen runpy>", runpy.__file__)


def _programs_frames(frames: TracebackType | None) -> TracebackType | None:
    while frames and _is_ours(frames.tb_frame.f_code.co_filename):
        frames = frames.tb_next
    return frames


def _place(error: Exception) -> str:
    """The program's own line that led to the error."""
    libraries = (sysconfig.get_path("stdlib"), "<frozen")
    frames = [f for f in traceback.extract_tb(error.__traceback__) if not _is_ours(f.filename)]
    own = [frame for frame in frames if not frame.filename.startswith(libraries)]
    own = [frame for frame in own if "-packages" not in frame.filename] or own or frames
    return f"{own[-1].filename}:{own[-1].lineno}: " if own else ""
