"""What the commands that drive an agent share: run, replay and fuzz."""

import argparse
import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ttyspec import model
from ttyspec.errors import UserError

MAX_TIME_SCALE = 1000


def load_spec(platform: str | None, case_files: list[Path]) -> tuple[model.Spec, str | None]:
    if platform is None or not platform.lower().endswith((".yaml", ".yml")):
        return model.load(case_files=case_files), platform
    spec = model.load(platform_files=[platform], case_files=case_files)
    return spec, next(
        p.name for p in spec.platforms.values() if Path(p.place.file) == Path(platform)
    )


def check_writable(path: Path) -> None:
    """Refuse now what would lose the results at the end of a long run."""
    if os.path.isdir(path):
        raise UserError(f"{path}: cannot write: it is a folder")
    if os.path.exists(path) and not os.path.isfile(path):
        return
    folder = next(parent for parent in path.absolute().parents if os.path.exists(parent))
    if not folder.is_dir() or not os.access(folder, os.W_OK | os.X_OK):
        raise UserError(f"{path}: cannot write in {folder}")


def add_time_scale(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--time-scale", metavar="N", type=_time_scale, default=1, help="stretch deadlines N times"
    )


def _time_scale(text: str) -> float:
    try:
        if 0 < float(text) <= MAX_TIME_SCALE:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"must be a number above 0, and at most {MAX_TIME_SCALE}")


@contextmanager
def signals_as_interrupts() -> Iterator[None]:
    """A CI job's time-out or a closed terminal keeps the results, as Ctrl-C does."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    changed = [number for number in numbers if signal.getsignal(number) == signal.SIG_DFL]
    for number in changed:
        signal.signal(number, signal.default_int_handler)
    try:
        yield
    finally:
        for number in changed:
            signal.signal(number, signal.SIG_DFL)
