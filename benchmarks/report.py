"""Times `ttyspec report`, start-up included, with the shipped result files and ten times as many.

python benchmarks/report.py [RESULTS...]
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from ttyspec.evidence import results_folder

MULTIPLES = (1, 4, 10)
REPEATS = 3


def build(files: list[Path], out: Path) -> tuple[float, float]:
    """The seconds that one build takes, by the clock and on the processor."""
    command = [sys.executable, "-m", "ttyspec", "report", *map(str, files), "--out", str(out)]
    before, started = os.times(), time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    elapsed, after = time.perf_counter() - started, os.times()
    busy = after.children_user + after.children_system
    return elapsed, busy - before.children_user - before.children_system


def main() -> None:
    shipped = sorted(results_folder().glob("*.json"))
    samples = [Path(name) for name in sys.argv[1:]] or shipped
    if not samples:
        sys.exit("no result files ship here; name some")
    print("| Result files | Seconds | Processor seconds | For each added file | index.html |")
    print("|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        out, base = Path(scratch, "site"), 0.0
        for multiple in MULTIPLES:
            # The shipped files are always read, so they are the first multiple.
            copies = [
                Path(shutil.copy(sample, Path(scratch, f"{copy}-{number}.json")))
                for copy in range(1, multiple)
                for number, sample in enumerate(samples)
            ]
            timings = [build(copies, out) for _ in range(REPEATS)]
            elapsed, busy = map(min, zip(*timings, strict=True))
            base = base or busy
            each = f"{(busy - base) / len(copies) * 1000:.0f} ms" if copies else ""
            size = (out / "index.html").stat().st_size / 1e6
            count = len(shipped) + len(copies)
            print(f"| {count} | {elapsed:.2f} | {busy:.2f} | {each} | {size:.1f} MB |", flush=True)


if __name__ == "__main__":
    main()
