"""`ttyspec adopt`: a real run's result file becomes a change to its platform's data."""

import argparse
import difflib
import re
import sys
from pathlib import Path

from ttyspec import model
from ttyspec.adoption import propose
from ttyspec.display import printable
from ttyspec.errors import UserError
from ttyspec.evidence import results_folder
from ttyspec.files import write_whole
from ttyspec.paths import DATA_ROOT
from ttyspec.results import read_results, write_results


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("results", type=Path, help="a file from `ttyspec run --json`")
    parser.add_argument(
        "--write", action="store_true", help="change the platform file and store the run"
    )
    parser.add_argument(
        "--root", metavar="DIR", type=Path, default=DATA_ROOT, help="the checkout to change"
    )


def run(arguments: argparse.Namespace) -> int:
    results = read_results(arguments.results)
    root: Path = arguments.root
    if results.system.kind not in ("system", "source") or results.platform == "posix":
        raise UserError(
            f"{arguments.results}: only a real system's run against a platform can change its "
            f"data, and this is a run of kind '{results.system.kind}' against {results.platform}"
        )
    if arguments.write and not (root / "generated").is_dir():
        raise UserError("--write changes a checkout of ttyspec; name it with --root DIR")
    spec = model.load(root)
    platform = spec.platform(results.platform)
    proposal = propose(spec, platform, results)

    name = f"platforms/{Path(platform.place.file).name}"
    old, new = (text.splitlines(keepends=True) for text in (proposal.old_text, proposal.new_text))
    sys.stdout.writelines(difflib.unified_diff(old, new, f"a/{name}", f"b/{name}"))
    notes = list(proposal.notes)
    if arguments.write:
        label = re.sub(r"[^a-z0-9.]+", "-", results.system.label.lower()).strip("-.")[:80]
        stored = results_folder(root) / f"{platform.name}--{label or 'run'}.json"
        write_results(stored, results)
        write_whole(Path(platform.place.file), proposal.new_text)
        notes.append(f"Stored the run as {stored}. Now run `ttyspec generate`, and review both.")
    else:
        notes.append("Nothing was changed. --write applies this, and stores the run as evidence.")
    for note in notes:
        print(printable(note), file=sys.stderr)
    return 1 if any(not case.passed and case.outcome != "skip" for case in results.cases) else 0
