"""C and C++ source as tokens, without its comments and with its continued lines joined."""

import bisect
import re
from collections.abc import Iterator
from typing import NamedTuple

_SPLICE = re.compile(r"\\[ \t]*\n")
_TOKEN = re.compile(
    r"""
      (?P<comment> //[^\n]* | /\*.*?(?:\*/|\Z) )
    | (?:u8|[uUL])?R"(?P<fence>[^\s()\\]{0,16})\(.*?(?:\)(?P=fence)"|\Z)
    | "(?:[^"\\\n]|\\[^\n])*+"?
    | '(?:[^'\\\n]|\\[^\n]){1,10}+'
    | \.?\d(?:[eEpP][+-]|'?\w|\.)*+
    | [\w$]+
    | \n | -> | :: | \#\# | && | \|\| | << | >> | [<>=!]= | [^\s\ufeff]
    """,
    re.VERBOSE | re.DOTALL,
)


class Token(NamedTuple):
    text: str
    line: int
    offset: int


def logical_lines(source: str) -> Iterator[list[Token]]:
    """The tokens of each line that has any. A token keeps the number of the line it starts on."""
    pieces = _SPLICE.split(source)
    text = "".join(pieces)
    line_starts = [newline.end() for newline in re.finditer("\n", text)]
    joined = 0
    for piece in pieces[:-1]:
        joined += len(piece)
        line_starts.append(joined)
    line_starts.sort()

    tokens: list[Token] = []
    for match in _TOKEN.finditer(text):
        if match[0] == "\n":
            if tokens:
                yield tokens
            tokens = []
        elif match["comment"] is None:
            offset = match.start()
            tokens.append(Token(match[0], bisect.bisect_right(line_starts, offset) + 1, offset))
    if tokens:
        yield tokens
