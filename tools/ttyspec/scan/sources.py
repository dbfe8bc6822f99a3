"""Finding and reading the C and Python files under some paths."""

import contextlib
import io
import os
import re
import tokenize
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal

from ttyspec.errors import UserError
from ttyspec.files import decode, read_bytes

Language = Literal["c", "python"]

LARGEST_FILE = 16 * 1024 * 1024

_C_SUFFIXES = ".c .h .cc .cpp .cxx .c++ .hh .hpp .hxx .h++ .inl .ipp .m .mm"
_PYTHON_SUFFIXES = (".py", ".pyw")
_PYTHON_SCRIPT = re.compile(rb"(\xef\xbb\xbf)?#![^\n]*(python|pypy|uv run)")
_C_TEXT = re.compile(r'^[ \t]*#[ \t]*include[ \t]*[<"]', re.MULTILINE)
_PYTHON_TEXT = re.compile(r"^(import \w|from [\w.]+ import )", re.MULTILINE)
_NOT_THE_PROJECTS = ("__pycache__", "node_modules")


def find_sources(paths: Iterable[Path], errors: list[str]) -> dict[Path, Language]:
    """Each file once, however many links or paths lead to it."""
    found: dict[str, tuple[Path, Language]] = {}
    for path in paths:
        if os.path.isdir(path):
            sources = [(file, _language(file)) for file in _walk(path, errors)]
        else:
            sources = [(path, _language_of_named_file(path))]
        for file, language in sorted(sources, key=lambda pair: os.path.islink(pair[0])):
            if language:
                found.setdefault(os.path.realpath(file), (file, language))
    return dict(sorted(found.values()))


def read_source(path: Path, language: Language) -> str:
    data = read_bytes(path, LARGEST_FILE)
    if language == "python":
        with contextlib.suppress(SyntaxError, UnicodeError, LookupError):
            declared, _ = tokenize.detect_encoding(io.BytesIO(data).readline)
            if not declared.startswith("utf"):
                data = data.decode(declared).encode()
    # DOS editors end a file with ^Z, and a crash can pad it with NULs.
    text = decode(data, path).rstrip("\x1a\0")
    if "\0" in text:
        raise UserError(f"{path}: a binary file, not source code")
    return text


def _walk(top: Path, errors: list[str]) -> Iterator[Path]:
    """Like grep -r, this follows no link to a folder, so it cannot loop."""
    folders = [top]
    while folders:
        folder = folders.pop()
        try:
            entries = sorted(folder.iterdir())
        except OSError as error:
            errors.append(f"{folder}: cannot read: {error.strerror}")
            continue
        for entry in entries:
            if entry.name.startswith(".") or entry.name in _NOT_THE_PROJECTS:
                continue
            if os.path.isfile(entry):
                yield entry
            elif os.path.isdir(entry) and not (
                os.path.islink(entry) or os.path.exists(entry / "pyvenv.cfg")
            ):
                folders.append(entry)


def _language(path: Path) -> Language | None:
    suffix = path.suffix.lower()
    if suffix in _C_SUFFIXES.split():
        return "c"
    if suffix in _PYTHON_SUFFIXES:
        return "python"
    if not suffix:
        with contextlib.suppress(OSError), path.open("rb") as file:
            return "python" if _PYTHON_SCRIPT.match(file.read(200)) else None
    return None


def _language_of_named_file(path: Path) -> Language:
    try:
        path.stat()
    except OSError as error:
        raise UserError(f"{path}: cannot read: {error.strerror}") from None
    if not path.is_file():
        raise UserError(f"{path}: not a file or a folder")
    if language := _language(path):
        return language
    text = read_source(path, "c")
    if _C_TEXT.search(text):
        return "c"
    if _PYTHON_TEXT.search(text):
        return "python"
    raise UserError(f"{path}: not C, C++ or Python source, by its name or its contents")
