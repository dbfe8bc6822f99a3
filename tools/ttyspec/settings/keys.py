"""Keystrokes as people write them: `ab<Backspace>^C\\x04`."""

import os
import re

from ttyspec.errors import UserError, suggestion
from ttyspec.settings.literals import read_string
from ttyspec.settings.spellings import read_character

MAX_KEYS = 64 * 1024

# What a terminal sends for each. Enter is a carriage return, and Backspace is DEL.
_NAMED = {
    "Enter": b"\r",
    "Return": b"\r",
    "CR": b"\r",
    "LF": b"\n",
    "NL": b"\n",
    "Tab": b"\t",
    "Space": b" ",
    "Esc": b"\x1b",
    "Backspace": b"\x7f",
    "DEL": b"\x7f",
    "BS": b"\b",
    "NUL": b"\0",
    "Up": b"\x1b[A",
    "Down": b"\x1b[B",
    "Right": b"\x1b[C",
    "Left": b"\x1b[D",
}
_BY_FOLDED_NAME = {name.lower(): keys for name, keys in _NAMED.items()}
_SPELLING = re.compile(
    r"(?:<(?i:ctrl|c)[-+](?P<ctrl>[?-_a-z])>|\^(?P<caret>[?-\[\]-_a-z]|\\(?![x0-7abefnrtv])))"
    r"|<(?P<name>[A-Za-z]{2,16})>"
    r"|(?P<escape>\\(?:x[0-9a-fA-F]{2}|[0-3][0-7]{2}|[0abefnrtv\\^<]))"
    r"|(?P<bad>\\.?)"
    r"|.",
    re.DOTALL,
)


def parse_keys(text: str) -> bytes:
    """The bytes that the keys send. Other text is sent as UTF-8."""
    if len(text) > MAX_KEYS:
        raise UserError(f"more keys than the limit of {MAX_KEYS:,}")
    return b"".join(map(_bytes_of, _SPELLING.finditer(text)))


def _bytes_of(match: re.Match[str]) -> bytes:
    if letter := match["ctrl"] or match["caret"]:
        return bytes([read_character(f"^{letter}") or 0])
    if name := match["name"]:
        if name.lower() not in _BY_FOLDED_NAME:
            raise UserError(f"unknown key <{name}>{suggestion(name, _NAMED)}; a plain < is \\<")
        return _BY_FOLDED_NAME[name.lower()]
    if escape := match["escape"]:
        return b"\x1b" if escape == "\\e" else bytes(read_string(escape))
    if match["bad"]:
        raise UserError(f"unknown escape {match['bad']} in the keys; a plain backslash is \\\\")
    try:
        return match[0].encode()
    except UnicodeEncodeError:  # a byte of the command line that was not valid text
        return os.fsencode(match[0])
