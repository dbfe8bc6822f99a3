"""What the three commands share: reading the user's file, and wrapping their prose."""

import shutil
import sys
import textwrap
from pathlib import Path

from ttyspec import model
from ttyspec.display import printable
from ttyspec.errors import UserError
from ttyspec.files import read_bytes
from ttyspec.settings.reading import MAX_BYTES, read_all
from ttyspec.settings.types import Reading

_WIDEST = 100


def name_of(file: str) -> str:
    return "standard input" if file == "-" else file


def read_input(file: str) -> bytes:
    """The file's contents; "-" is standard input."""
    if file == "-" and sys.stdin is None:
        raise UserError("standard input is closed")
    if file == "-" and sys.stdin.isatty():
        print("Paste the settings, then press Ctrl-D on a new line.", file=sys.stderr)
    return read_bytes(None if file == "-" else Path(file), MAX_BYTES)


def read_file(file: str, platform: str | None) -> list[Reading]:
    if platform is not None:
        model.load().platform(platform)  # a typo is not the file's fault
    data = read_input(file)
    try:
        return read_all(data, platform)
    except UserError as error:
        raise UserError(f"{name_of(file)}: {error}") from None


def platform_question(reading: Reading) -> str | None:
    """What to ask when the dump does not tell its platform."""
    if reading.settings.platform or not reading.candidates:
        return None
    return (
        f"The platform cannot be told from this. It could be {', '.join(reading.candidates)}; "
        "say which with --platform."
    )


def width() -> int:
    return max(40, min(shutil.get_terminal_size((_WIDEST, 24)).columns, _WIDEST))


def wrapped(text: str, first: str = "", rest: str | None = None) -> str:
    return textwrap.fill(
        printable(text),
        width(),
        initial_indent=first,
        subsequent_indent=first if rest is None else rest,
        break_on_hyphens=False,
        break_long_words=False,
    )
