"""Reading users' files whatever their encoding, and writing files whole or not at all."""

import codecs
import os
import sys
from pathlib import Path

from ttyspec.errors import UserError

# UTF-32 comes first because its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path | None, limit: int) -> bytes:
    """The contents of `path`, or of standard input for None. More than `limit` is refused."""
    name = path or "standard input"
    try:
        if path is None:
            data = sys.stdin.buffer.read(limit + 1)
        else:
            with path.open("rb") as file:
                data = file.read(limit + 1)
    except OSError as error:
        raise UserError(f"{name}: cannot read: {error.strerror}") from None
    if len(data) > limit:
        raise UserError(f"{name}: larger than the limit of {limit:,} bytes")
    return data


def decode(data: bytes, name: object, *, legacy: bool = True) -> str:
    """Text with "\\n" line ends, from UTF-8, UTF-16 or UTF-32.

    Anything else is read as Windows-1252 if `legacy` allows it. Forbid that where a wrongly
    guessed character would change the result.
    """
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8" or not legacy:
            line = data.count(b"\n", 0, error.start) + 1
            kind = encoding.removesuffix("-sig").upper()
            raise UserError(f"{name}:{line}: not valid {kind}; save the file as UTF-8") from None
        text = data.decode("cp1252", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, mostly-ASCII UTF-16 shows as a NUL in every other byte.
    even, odd = data[0:400:2], data[1:400:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 > odd.count(0):
        return "utf-16-be"
    return "utf-8"


def read_text(path: Path | None, limit: int, *, legacy: bool = True) -> str:
    return decode(read_bytes(path, limit), path or "standard input", legacy=legacy)


def write_whole(path: Path, content: str | bytes) -> None:
    """Replace `path` in one step, so that a failure leaves the old file as it was."""
    data = content.encode() if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():  # /dev/stdout or a pipe must not be replaced
            path.write_bytes(data)
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise UserError(f"{path}: cannot write: {error.strerror}") from None
