"""Undoes what mail, web pages, terminals and source files do to pasted text."""

import html
import re
from bisect import bisect_right
from itertools import accumulate
from typing import NamedTuple

_TERMINAL_ESCAPE = re.compile(r"\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]{0,999}\x07|\([AB0])")
_LINE_BREAK_TAG = re.compile(r"<br ?/?>\n?|</(?:p|div|li|tr|pre)>\n?", re.IGNORECASE)
_TAG = re.compile(
    r"</?(?:a|b|blockquote|code|div|em|font|i|kbd|li|p|pre|samp|span|strong|td|tr|tt|u)"
    r"(?: [^<>\n]{0,300})?>|</undef>",
    re.IGNORECASE,
)
_ENTITY = re.compile(r"&(?:amp;){0,3}(#\d{1,7}|#x[0-9a-fA-F]{1,6}|[a-z]{2,6});")
_JSON_ESCAPE = re.compile(r"\\u00([2-7][0-9a-fA-F])")
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u2018\u2019", "'")
    | dict.fromkeys("\u201c\u201d", '"')
    | dict.fromkeys("\u200b\u200e\u200f\ufeff\u00ad\0", "")
    | dict.fromkeys("\r\u0085\u2028\u2029", "\n")
    | {"\u2026": "...", "\u02c6": "^", "\uff1b": ";"}
)
# Comment, quote and list marks. A wrapped line may begin with `>;`, `|ECHO` or `-echo`.
_MARKS = re.compile(r"(?:\s|[#%]|//+!?|/\*|\*(?!/)|>(?!;)|(?:\||--?|;;+|\.\.\.|REM|dnl)(?=\s))*")


class Line(NamedTuple):
    number: int
    text: str


def plain_lines(text: str) -> list[Line]:
    """The text without markup, colours or encodings for transport."""
    text = _TERMINAL_ESCAPE.sub("", text).replace("\r\n", "\n").translate(_LOOKALIKES)
    if "=3D" in text:  # quoted-printable mail
        text = re.sub(r"=([0-7][0-9A-F])", _from_hex, text.replace("=\n", ""))
    text = _TAG.sub("", _LINE_BREAK_TAG.sub("\n", _JSON_ESCAPE.sub(_from_hex, text)))
    text = _ENTITY.sub(lambda match: html.unescape(f"&{match[1]};"), text).translate(_LOOKALIKES)
    return [Line(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]


def without_marks(lines: list[Line]) -> list[Line]:
    """The lines without indentation, comment marks, or a backslash that continues them."""
    bare = (
        Line(number, _MARKS.sub("", text, count=1).rstrip().removesuffix(" \\"))
        for number, text in lines
    )
    return [line for line in bare if line.text]


class Joined:
    """Lines run together, for forms that mean the same wherever they were wrapped."""

    def __init__(self, lines: list[Line], glue: str = "") -> None:
        self.text = glue.join(line.text for line in lines)
        self._lines = lines
        self._ends = list(accumulate(len(line.text) + len(glue) for line in lines))

    def line_at(self, offset: int) -> int:
        return self._lines[bisect_right(self._ends, offset)].number


def _from_hex(match: re.Match[str]) -> str:
    return chr(int(match[1], 16))
