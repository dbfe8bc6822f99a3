"""Bringing the folder generated/ in line with the rendered files: all of them, or none."""

import contextlib
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Literal

from ttyspec.errors import UserError

Difference = Literal["missing", "changed", "left over"]


def compare(folder: Path, files: Mapping[str, str]) -> dict[str, Difference]:
    """How `folder` differs from `files`, by path."""
    differences: dict[str, Difference] = {}
    try:
        present = _listing(folder)
        for name in sorted({*files, *present}):
            if name not in files:
                differences[name] = "left over"
            elif name not in present:
                differences[name] = "missing"
            elif (folder / name).read_bytes() != files[name].encode():
                differences[name] = "changed"
    except OSError as error:
        raise UserError(f"{error.filename}: cannot read: {error.strerror}") from None
    return differences


def update(folder: Path, files: Mapping[str, str]) -> dict[str, Difference]:
    """Make `folder` hold exactly `files`, and return how it differed."""
    differences = compare(folder, files)
    if not differences:
        return differences
    try:
        folder.mkdir(exist_ok=True)
        # Inside the folder, so that every move is a rename within one file system.
        with tempfile.TemporaryDirectory(prefix=".staging-", dir=folder) as staging:
            outgoing, incoming = [], []
            for number, (name, difference) in enumerate(differences.items()):
                if difference != "missing":
                    outgoing.append((folder / name, Path(staging, f"{number}.old")))
                if difference != "left over":
                    draft = Path(staging, f"{number}.new")
                    draft.write_bytes(files[name].encode())
                    incoming.append((draft, folder / name))
            _move_all(outgoing + incoming)
    except OSError as error:
        raise UserError(f"{folder}: cannot write, so nothing changed: {error}") from None
    finally:
        _remove_empty_folders(folder)
    return differences


def _listing(folder: Path) -> set[str]:
    """Hidden files and Python's caches belong to other tools."""
    paths = (path.relative_to(folder) for path in folder.rglob("*") if not path.is_dir())
    return {
        path.as_posix()
        for path in paths
        if not any(part.startswith(".") or part == "__pycache__" for part in path.parts)
    }


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    with contextlib.ExitStack() as undo:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            # Registered first, so that Ctrl-C cannot fall between a move and its undoing.
            undo.callback(_move_back, source, target)
            source.replace(target)
        undo.pop_all()


def _move_back(source: Path, target: Path) -> None:
    if not source.exists():
        target.replace(source)


def _remove_empty_folders(folder: Path) -> None:
    for path in sorted(folder.rglob("*"), reverse=True):
        with contextlib.suppress(OSError):
            path.rmdir()
