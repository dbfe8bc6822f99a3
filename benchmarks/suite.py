"""Times `ttyspec run` on this machine, and looks for a case whose result changes between runs.

python benchmarks/suite.py [RUNS] [-- ARGUMENTS FOR ttyspec run]

Every second run shares the machine with one busy process for each core.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ttyspec.results import Results, read_results


@contextmanager
def busy_processes(count: int) -> Iterator[None]:
    spinners = [subprocess.Popen([sys.executable, "-c", "while True: pass"]) for _ in range(count)]
    try:
        yield
    finally:
        for spinner in spinners:
            spinner.kill()
            spinner.wait()


def timed_run(arguments: list[str]) -> tuple[float, Results]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "run.json")
        started = time.perf_counter()
        command = [sys.executable, "-m", "ttyspec", "run", "--json", str(path), *arguments]
        subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
        return time.perf_counter() - started, read_results(path)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", type=int, nargs="?", default=30)
    parser.add_argument("arguments", nargs="*")
    options = parser.parse_args()
    seconds: dict[str, list[float]] = defaultdict(list)
    outcomes: dict[str, set[str]] = defaultdict(set)
    for number in range(options.runs):
        load = "busy" if number % 2 else "idle"
        with busy_processes((os.cpu_count() or 1) * (load == "busy")):
            taken, results = timed_run(options.arguments)
        seconds[load].append(taken)
        print(f"run {number + 1}, {load}: {taken:.1f} s, {dict(results.counts())}", flush=True)
        for case in results.cases:
            outcomes[case.id].add(case.outcome)
            if case.outcome in ("fail", "error"):
                print("\n".join([case.id, *case.explanation()]))
    for load, times in seconds.items():
        print(f"{load}: median {statistics.median(times):.1f} s, slowest {max(times):.1f} s")
    flaky = [case_id for case_id, seen in outcomes.items() if len(seen) > 1]
    print(f"flaky: {', '.join(flaky) or 'none'}")
    return bool(flaky)


if __name__ == "__main__":
    sys.exit(main())
