"""Time and memory at ten times the input, and how long a platform takes to load.

docs/performance.md has the method.
"""

import contextlib
import statistics
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable
from typing import Any

from ttyspec import reference

PLATFORMS = ("linux", "freebsd", "macos")
# These and their tenths end at a tab stop, so a tab after them is equally wide at both sizes.
FULL_LINE = {"linux": 4000, "freebsd": 1840, "macos": 960}
WRITE = 200

LOAD = """
import time
start = time.perf_counter()
from ttyspec import reference
t = reference.load("linux")
loaded = time.perf_counter()
t.Pty().type(b"a")
print(loaded - start, time.perf_counter() - loaded)
"""


def repeated(unit: bytes) -> Callable[[str, int], bytes]:
    return lambda _, scale: unit * (scale * 20_000 // len(unit))


def line_of(fill: bytes, then: Callable[[int], bytes]) -> Callable[[str, int], bytes]:
    """One line, which at the larger scale fills the queue, and what is then typed at it."""

    def make(platform: str, scale: int) -> bytes:
        length = FULL_LINE[platform] * scale // 10
        return (fill * length)[:length] + then(length)

    return make


INPUTS = {
    "ordinary lines": repeated(b"x" * 63 + b"\n"),
    "one endless line": repeated(b"x"),
    "control characters and signals": repeated(b"\x01\x16\x7f\x7f\x03"),
    "stopped output": lambda p, scale: b"\x13" + repeated(b"ab\x7f\n")(p, scale),
    "a line of tabs, erased one by one": line_of(b"\t", lambda n: b"\x7f" * n),
    "a line of tabs, killed": line_of(b"\t", lambda _: b"\x15"),
    "a tab typed and erased after a long line": line_of(b"x", lambda n: b"\t\x7f" * n),
    "a line of continuation bytes, erased": line_of(b"\x80", lambda n: b"\x7f" * n),
}


def play(platform: str, data: bytes) -> None:
    t: Any = reference.load(platform)
    pty = t.Pty()
    attrs = pty.tcgetattr()
    attrs.iflag = attrs.iflag & ~t.IXANY | t.IUTF8
    pty.tcsetattr(t.TCSANOW, attrs)
    done = 0
    while done < len(data):
        done += pty.type(data[done : done + WRITE])
        pty.screen()
        with contextlib.suppress(BlockingIOError):
            while True:
                pty.read(4096)


def seconds(platform: str, data: bytes) -> float:
    start = time.process_time()
    play(platform, data)
    return time.process_time() - start


def time_ratio(platform: str, small: bytes, large: bytes) -> float:
    """The sizes take turns, so that a change in the machine's speed meets both."""
    return statistics.median(seconds(platform, large) / seconds(platform, small) for _ in range(9))


def peak_kib(platform: str, data: bytes) -> float:
    tracemalloc.start()
    play(platform, data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1024


def main() -> None:
    print(f"| Input | {' | '.join(PLATFORMS)} |\n|---|{'---|' * len(PLATFORMS)}")
    for name, make in INPUTS.items():
        cells = []
        for platform in PLATFORMS:
            small, large = make(platform, 1), make(platform, 10)
            growth = time_ratio(platform, small, large)
            memory = f"{peak_kib(platform, small):.0f} to {peak_kib(platform, large):.0f} KiB"
            cells.append(f"{growth:.1f}, {memory}")
        print(f"| {name} | {' | '.join(cells)} |")

    runs = [subprocess.check_output([sys.executable, "-c", LOAD]).split() for _ in range(11)]
    load, first = (min(map(float, column)) for column in zip(*runs, strict=True))
    print(f"\nreference.load: {load * 1000:.0f} ms; the first Pty: {first * 1000:.0f} ms more")


if __name__ == "__main__":
    main()
