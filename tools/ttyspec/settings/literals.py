"""Numbers and strings as C and Python spell them, read without evaluating anything."""

import re

NUMBER = r"0[xX][0-9a-fA-F]{1,16}|0o[0-7]{1,22}|\d{1,20}"

_CHARACTER = re.compile(r"\\{1,2}x([0-9a-fA-F]{2})|\\{1,2}([0-7]{1,3})|\\([^x])|([^\\])")
_NAMED = {"a": 7, "b": 8, "t": 9, "n": 10, "v": 11, "f": 12, "r": 13}


def read_number(text: str) -> int | None:
    if not re.fullmatch(NUMBER, text):
        return None
    if re.fullmatch("0[0-7]+", text):
        return int(text, 8)
    return int(text) if text.isdecimal() else int(text, 0)


def read_string(inside: str) -> list[int]:
    """The bytes between a string's quotes, up to the first thing that is none."""
    found: list[int] = []
    position = 0
    while match := _CHARACTER.match(inside, position):
        hexadecimal, octal, escaped, plain = match.groups()
        if hexadecimal or octal:
            byte = int(hexadecimal, 16) if hexadecimal else int(octal, 8)
        else:
            byte = _NAMED.get(escaped, ord(escaped)) if escaped else ord(plain)
        if byte > 0xFF:
            break
        found.append(byte)
        position = match.end()
    return found
