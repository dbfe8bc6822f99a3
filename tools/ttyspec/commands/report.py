"""`ttyspec report`: the compatibility report, from the spec and from result files."""

import argparse
import gc
from pathlib import Path

from ttyspec.display import printable
from ttyspec.report import write_report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "results",
        metavar="RESULTS",
        nargs="*",
        type=Path,
        help="your result files, from `ttyspec run --json`, to show before the shipped ones",
    )
    parser.add_argument(
        "--out",
        metavar="DIR",
        type=Path,
        default=Path("ttyspec-report"),
        help="the folder to write in (default: %(default)s)",
    )


def run(arguments: argparse.Namespace) -> int:
    # The build keeps nearly all that it makes, so collecting would only cost a sixth of its time.
    gc.disable()
    try:
        page = write_report(arguments.out, arguments.results)
    finally:
        gc.enable()
    view = "#/scoreboard" if arguments.results else ""
    print(f"Wrote {printable(str(page))}, with compat.json, Markdown and a badge beside it.")
    print(f"Open {page.resolve().as_uri()}{view}")
    return 0
