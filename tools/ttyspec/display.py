"""Bytes and other people's text, made safe and readable on a terminal."""

import itertools
import os
from typing import TextIO

_ESCAPES = {9: "\\t", 10: "\\n", 13: "\\r", 34: '\\"', 92: "\\\\"}
_COLOURS = {"bold": 1, "dim": 2, "red": 31, "green": 32, "yellow": 33, "blue": 34, "cyan": 36}
_LONGEST_SPELLED_RUN = 16


def escape_bytes(data: bytes) -> str:
    """The inside of a double-quoted string that means `data` in both YAML and Python."""
    return "".join(
        _ESCAPES.get(byte) or (chr(byte) if 32 <= byte < 127 else f"\\x{byte:02x}") for byte in data
    )


def show_bytes(data: bytes) -> str:
    """`data` in quotes, with long runs of one byte counted: `"x" * 4095 + "\\n"`."""
    parts: list[str] = []
    spelled = bytearray()
    for byte, group in itertools.groupby(data):
        run = bytes(group)
        if len(run) <= _LONGEST_SPELLED_RUN:
            spelled += run
            continue
        if spelled:
            parts.append(f'"{escape_bytes(bytes(spelled))}"')
            spelled.clear()
        parts.append(f'"{escape_bytes(bytes([byte]))}" * {len(run)}')
    if spelled or not parts:
        parts.append(f'"{escape_bytes(bytes(spelled))}"')
    return " + ".join(parts)


def printable(text: str, *, keep_newlines: bool = False) -> str:
    """`text` with every character that a terminal would act on written as an escape."""
    return "".join(
        char
        if char.isprintable() or (keep_newlines and char == "\n")
        else char.encode("unicode_escape").decode("ascii")
        for char in text
    )


def wants_colour(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def paint(text: str, colour: str, stream: TextIO) -> str:
    """`text` in colour, if `stream` is a terminal whose user wants that."""
    return f"\x1b[{_COLOURS[colour]}m{text}\x1b[0m" if wants_colour(stream) else text
