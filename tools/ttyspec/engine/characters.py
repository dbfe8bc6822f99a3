"""Classes of bytes, and the width of a UTF-8 character."""

import unicodedata

NUL, BELL, BACKSPACE, TAB, NEWLINE, RETURN, SPACE = b"\0\a\b\t\n\r "
MARK = 0xFF  # PARMRK's escape
TAB_WIDTH = 8

ALL = bytes(range(256))
CONTROL = ALL[:SPACE] + b"\x7f"
CONTINUATION = ALL[0x80:0xC0]
IS_CONTINUATION = bytes(byte in CONTINUATION for byte in ALL)
BLANK = b" \t"
ASCII_ALPHANUMERIC = bytes(byte for byte in ALL if bytes([byte]).isalnum())

# A kernel that changes case takes the bytes for Latin-1, with the cases 32 apart throughout.
_CAPITALS = ALL[0x41:0x5B] + ALL[0xC0:0xD7] + ALL[0xD8:0xDF]
_SMALL = ALL[0x61:0x7B] + ALL[0xDF:0xF7] + ALL[0xF8:]
LOWER = bytes.maketrans(_CAPITALS, bytes(byte + 32 for byte in _CAPITALS))
UPPER = bytes.maketrans(_SMALL, bytes(byte - 32 for byte in _SMALL))
LATIN_1_WORD = ASCII_ALPHANUMERIC + b"_" + _CAPITALS + _SMALL
ASCII_OR_HIGH_WORD = ASCII_ALPHANUMERIC + b"_" + ALL[0x80:]

# The East Asian blocks that take two columns. The kernel's table predates emoji, which take one.
_WIDE = (
    (0x1100, 0x115F),
    (0x2329, 0x232A),
    (0x2E80, 0x303E),
    (0x3040, 0xA4CF),
    (0xAC00, 0xD7A3),
    (0xF900, 0xFAFF),
    (0xFE10, 0xFE19),
    (0xFE30, 0xFE6F),
    (0xFF00, 0xFF60),
    (0xFFE0, 0xFFE6),
    (0x20000, 0x2FFFD),
    (0x30000, 0x3FFFD),
)
_SOFT_HYPHEN = 0xAD
_JOINING_JAMO = range(0x1160, 0x1200)


def next_tab_stop(column: int) -> int:
    return column + TAB_WIDTH - column % TAB_WIDTH


def utf8_width(sequence: bytes) -> int | None:
    """The columns of a sequence whose first byte announces its length, else None."""
    announced = 8 - (~sequence[0] & 0xFF | 0x0F).bit_length()
    if announced != len(sequence):
        return None
    code = sequence[0] & 0x7F >> announced
    for byte in sequence[1:]:
        code = code << 6 | byte & 0x3F
    if code == 0 or code in _JOINING_JAMO:
        return 0
    category = unicodedata.category(chr(code)) if code <= 0x10FFFF else "Cn"
    if category == "Cc":
        return None
    if category in ("Mn", "Me", "Cf") and code != _SOFT_HYPHEN:
        return 0
    return 2 if any(first <= code <= last for first, last in _WIDE) else 1
