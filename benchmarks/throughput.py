"""The reference against this machine's kernel pty, and xterm-pty if it is installed.

docs/performance.md has the method.
"""

import argparse
import contextlib
import json
import os
import shutil
import statistics
import subprocess
import time
import tty
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ttyspec import reference

HERE = Path(__file__).parent
LINE = b"x" * 63 + b"\n"
CHUNK = LINE * 32
SHOWN = len(CHUNK.replace(b"\n", b"\r\n"))
KEYS = [(bytes([byte]), 1) for byte in LINE[:-1]] + [(b"\n", 2)]
ROUNDS_PER_LOOK = 5  # at the clock


class Ends(NamedTuple):
    type: Callable[[bytes], int]
    read: Callable[[int], bytes]
    write: Callable[[bytes], int]
    screen: Callable[[], bytes]


def canonical_input(ends: Ends, rounds: int) -> None:
    type_, read, _, screen = ends
    for _round in range(rounds):
        left = type_(CHUNK)
        while left:
            left -= len(read(4096))
        left = SHOWN
        while left:
            left -= len(screen())


def raw_input(ends: Ends, rounds: int) -> None:
    type_, read, _, _ = ends
    for _round in range(rounds):
        left = type_(CHUNK)
        while left:
            left -= len(read(4096))


def output(ends: Ends, rounds: int) -> None:
    _, _, write, screen = ends
    for _round in range(rounds):
        write(CHUNK)
        left = SHOWN
        while left:
            left -= len(screen())


def keystrokes(ends: Ends, rounds: int) -> None:
    type_, read, _, screen = ends
    for _round in range(rounds):
        for key, left in KEYS:
            type_(key)
            while left:
                left -= len(screen())
        read(4096)


class Work(NamedTuple):
    run: Callable[[Ends, int], None]
    size: int  # the bytes of one round
    target: int  # times the kernel's speed
    raw: bool = False


WORKS = {
    "canonical input with echo": Work(canonical_input, len(CHUNK), 10),
    "raw input": Work(raw_input, len(CHUNK), 10, raw=True),
    "output with ONLCR": Work(output, len(CHUNK), 5),
    "single keystrokes with echo": Work(keystrokes, len(KEYS), 3),
}


def reference_ends(raw: bool) -> Ends:
    t = reference.load("linux")
    pty = t.Pty()
    if raw:
        attrs = pty.tcgetattr()
        t.cfmakeraw(attrs)
        pty.tcsetattr(t.TCSANOW, attrs)
    return Ends(pty.type, pty.read, pty.write, pty.screen)


@contextlib.contextmanager
def kernel_ends(raw: bool) -> Iterator[Ends]:
    """Blocking descriptors, so that the kernel's side pays for no polling."""
    master, slave = os.openpty()
    try:
        if raw:
            tty.setraw(slave)
        yield Ends(
            partial(os.write, master),
            partial(os.read, slave),
            partial(os.write, slave),
            partial(os.read, master, 4096),
        )
    finally:
        os.close(master)
        os.close(slave)


def seconds_per_round(work: Work, ends: Ends, seconds: float) -> float:
    start, rounds = time.perf_counter(), 0
    while (elapsed := time.perf_counter() - start) < seconds or not rounds:
        work.run(ends, ROUNDS_PER_LOOK)
        rounds += ROUNDS_PER_LOOK
    return elapsed / rounds


def xterm_pty(seconds: float, samples: int) -> dict[str, float]:
    node = shutil.which("node")
    if not node or not (HERE / "node_modules" / "xterm-pty").is_dir():
        print("xterm-pty is not measured: run `npm install --prefix benchmarks`")
        return {}
    command = [node, str(HERE / "xterm_pty.cjs"), str(seconds), str(samples)]
    times: dict[str, float] = json.loads(subprocess.check_output(command))
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description="The reference against a Linux kernel pty.")
    parser.add_argument("--seconds", type=float, default=0.002, help="the length of one sample")
    parser.add_argument("--samples", type=int, default=300)
    options = parser.parse_args()
    if os.uname().sysname != "Linux":
        parser.error("needs Linux: a BSD pty's queues do not hold a 2 KiB write")

    print(f"load average at the start: {os.getloadavg()[0]:.2f}, on {os.cpu_count()} cores")
    others = xterm_pty(options.seconds, options.samples)
    print("| Work | Kernel | Reference | xterm-pty | Ratio | Median ratio | Target |")
    print("|---|---|---|---|---|---|---|")
    for name, work in WORKS.items():
        ours = reference_ends(work.raw)
        with kernel_ends(work.raw) as theirs:
            pairs = [
                [seconds_per_round(work, ends, options.seconds) for ends in (theirs, ours)]
                for _ in range(options.samples)
            ]
        kernel, own = map(min, zip(*pairs, strict=True))
        times = (kernel, own, others.get(name))
        speeds = " | ".join(f"{work.size / t / 1e6:,.2f} MB/s" if t else "-" for t in times)
        median = statistics.median(pair[0] / pair[1] for pair in pairs)
        print(f"| {name} | {speeds} | {kernel / own:.1f} | {median:.1f} | {work.target} |")


if __name__ == "__main__":
    main()
