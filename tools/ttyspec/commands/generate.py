"""`ttyspec generate`: rewrite generated/ from the spec, or check that it is current."""

import argparse
from pathlib import Path

from ttyspec import generator, model
from ttyspec.display import printable
from ttyspec.errors import UserError
from ttyspec.generator import tree
from ttyspec.generator.formatting import format_python
from ttyspec.model.coverage import check_coverage


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--check", action="store_true", help="write nothing; exit with 1 if generated/ is stale"
    )
    parser.add_argument(
        "--root",
        type=Path,
        metavar="DIR",
        help="the folder that holds spec/ and platforms/ (default: the checkout you are in)",
    )


def run(arguments: argparse.Namespace) -> int:
    root = arguments.root or _enclosing_checkout()
    spec = model.load(root)
    if arguments.check:  # not when writing, so that a new flag can be tried before it has a case
        check_coverage(spec)
    files = format_python(generator.render(spec))
    folder = root / "generated"
    differences = (tree.compare if arguments.check else tree.update)(folder, files)
    done = {"missing": "added", "changed": "rewritten", "left over": "removed"}
    for name, difference in differences.items():
        print(f"{difference if arguments.check else done[difference]}: generated/{printable(name)}")
    if differences and arguments.check:
        print("generated/ is stale: run `ttyspec generate`")
        return 1
    print(f"generated/ is up to date ({len(files)} files)")
    return 0


def _enclosing_checkout() -> Path:
    here = Path.cwd()
    for folder in (here, *here.parents):
        if (folder / "spec" / "constants").is_dir() and (folder / "platforms").is_dir():
            return folder
    raise UserError(
        "generate works on a checkout of ttyspec, and this folder is not in one; "
        "change to a checkout, or name it with --root DIR"
    )
