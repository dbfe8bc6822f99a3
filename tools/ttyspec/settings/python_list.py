"""Reads the list that Python's `termios.tcgetattr` returns."""

import re
from collections.abc import Iterator

from ttyspec.settings.literals import NUMBER, read_number, read_string
from ttyspec.settings.paste import Joined, Line
from ttyspec.settings.types import WORDS, Dump

_HEAD = re.compile(r"[\[(]\s*" + rf"({NUMBER})L?\s*,\s*" * 6 + r"(?:[\[(]|\.\.\.)")
_ENTRY = re.compile(
    rf"""[\s#]*(?:[bu]?(\\?['"])(?P<string>.{{1,6}}?)\1|(?P<number>{NUMBER})L?)\s*(?:,|(?=[\])]))"""
)
_END = re.compile(r"\s*[\])]")
_TRAILING_COMMENT = re.compile(r"(?<=,)\s+#(?!\s*(?:b?['\"]|\d+,)).*")
_FEWEST_SLOTS = 17


def read_lists(lines: list[Line]) -> Iterator[Dump]:
    joined = Joined([Line(number, _TRAILING_COMMENT.sub("", text)) for number, text in lines])
    for head in _HEAD.finditer(joined.text):
        *words, ispeed, ospeed = (read_number(text) or 0 for text in head.groups())
        slots, has_strings, end = _entries(joined.text, head.end())
        is_closed = _END.match(joined.text, end) is not None
        # Any six numbers before a list could be something else.
        if has_strings or len(slots) >= _FEWEST_SLOTS or (not slots and ispeed == ospeed != 0):
            yield Dump(
                "Python",
                joined.line_at(head.start()),
                words=dict(zip(WORDS, words, strict=True)),
                slots=slots,
                slots_cut=not is_closed or not slots,
                speed_values=(ispeed, ospeed),
            )


def _entries(text: str, position: int) -> tuple[list[int], bool, int]:
    """c_cc, whether it has any strings, and where it ends. MIN and TIME may be numbers."""
    slots: list[int] = []
    has_strings = False
    while entry := _ENTRY.match(text, position):
        if entry["string"]:
            values = read_string(re.sub(r"^\\(?=\\[tnr])", "", entry["string"]))
            has_strings = True
        else:
            values = [read_number(entry["number"]) or 0]
        if len(values) != 1 or values[0] > 0xFF:
            break
        slots += values
        position = entry.end()
    return slots, has_strings, position
