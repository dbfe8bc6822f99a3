"""Cuts the text that `stty` and `stty -a` print into tokens, mending broken words on the way."""

import functools
import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ttyspec.model import Spec
from ttyspec.settings.paste import Joined, Line, without_marks
from ttyspec.settings.spellings import known_words

LABELS = ("lflags:", "iflags:", "oflags:", "cflags:", "cchars:")
#: Flags of systems that the spec does not describe.
FOREIGN_WORDS = ("cdtrcts", "crtsxoff", "parext")
#: A flag that only some distributions' stty has, and their kernels ignore.
IDLE_WORDS = ("cdtrdsr",)
# No stty prints these, and they turn up in prose.
_NEVER_PRINTED = ("brk", "flow", "tabs", "wrap", "hup")
_HEADER_WORDS = ("speed", "ispeed", "ospeed", "baud", "rows", "columns", "line")
_LONGEST_CHUNK = 80

_VALUE = r"<undef>|<?undef(?:ined)?>?|(?:M-)?(?:\^[?-_a-z]|[!-~])|\d{1,3}"
_WHOLE_VALUE = re.compile(rf"(?:{_VALUE}|\d{{1,10}});?")
_HALF_VALUE = re.compile(r"[\^<a-z]")
_ESCAPED_BREAK = re.compile(r"(?:\\{1,2}r)?\\{1,2}n|\\r")
_ESCAPED_TAB = re.compile(r"\\{1,2}t|^\^I(?=[-a-z])")
_VISIBLE_LINE_END = re.compile(r"(?<=[\w;])\^M\$?$|(?<=[\w;])\$$")
_ESCAPED_PUNCTUATION = re.compile(r"(?<!\^)\\(?=[-<>^?])|(?<=\^)\\{1,3}(?=\\|\?)")
_DECORATION = "\"'`*()[]{}"


class Token(NamedTuple):
    kind: Literal["speed", "size", "line", "label", "character", "flag", "command", "other"]
    word: str  # a flag's has no minus
    value: str  # a flag's is "-" or ""
    line: int


class Vocabulary:
    def __init__(self, spec: Spec) -> None:
        self.flags = _printed(known_words(spec, "flag", "choice"))
        self.characters = _printed(known_words(spec, "character"))
        self._signed = {*self.flags, *FOREIGN_WORDS, *IDLE_WORDS}
        self._unsigned = {*self.characters, *LABELS, *_HEADER_WORDS}
        names = "|".join(sorted(self.characters, key=len, reverse=True))
        self.pattern = re.compile(
            r"\b(?P<speed>[io]?speed)\s*(?P<rate>\d{1,10})\s*baud\b;?"
            r"|(?P<size>\b(?:rows|columns)\s+(?:=\s)?\d+;|\b\d{1,5}\s+(?:rows|columns);)"
            r"|(?P<line>\bline\s*=\s*\d+\s?;)"
            rf"|\b(?P<character>{names})\s*=\s*"
            rf"(?:(?P<value>{_VALUE})\s?;|(?P<open>(?:M-)?\^[?-_]|<undef>)(?!\w)|;)"
            r"|(?P<chunk>[^\s;\"'`]+)"
        )

    def is_word(self, text: str) -> bool:
        return text.removeprefix("-") in self._signed or text.removesuffix(";") in self._unsigned

    def is_flag(self, text: str) -> bool:
        return text.removeprefix("-") in self._signed

    def split(self, chunk: str) -> list[str]:
        """The words of a chunk such as `ff0isig`, left by lines joined without a space."""
        if self.is_word(chunk) or len(chunk) > _LONGEST_CHUNK:
            return [chunk]
        for cut in range(min(len(chunk), len("-nokerninfo")), 2, -1):
            if self.is_flag(chunk[:cut]) and self.is_word((rest := self.split(chunk[cut:]))[0]):
                return [chunk[:cut], *rest]
        return [chunk]


@functools.cache
def vocabulary(spec: Spec) -> Vocabulary:
    return Vocabulary(spec)


def tokens(lines: list[Line], words: Vocabulary) -> Iterator[tuple[int, Token]]:
    """Each token, after the index of its row. Rows differ from lines where `\\n` was spelled."""
    rows = [(number, text.split()) for number, text in without_marks(_unescaped(lines))]
    _mend(rows, words)
    _rewrite_tables([chunks for _, chunks in rows], words)
    joined = Joined([Line(i, " ".join(chunks)) for i, (_, chunks) in enumerate(rows)], "\n")
    for match in words.pattern.finditer(joined.text):
        row = joined.line_at(match.start())
        if token := _token(match, rows[row][0], words):
            yield row, token


def _printed(words: dict[str, str]) -> dict[str, str]:
    return {word: name for word, name in words.items() if word not in _NEVER_PRINTED}


def _unescaped(lines: list[Line]) -> list[Line]:
    """As they were before a string literal, Markdown or `cat -A` spelled their characters."""
    return [
        Line(number, _ESCAPED_PUNCTUATION.sub("", _ESCAPED_TAB.sub(" ", part)))
        for number, text in lines
        for part in _ESCAPED_BREAK.split(_VISIBLE_LINE_END.sub("", text.rstrip()))
    ]


def _mend(rows: list[tuple[int, list[str]]], words: Vocabulary) -> None:
    """Join the halves of wrapped words, and part the words of joined lines."""
    last: list[str] = []  # the row that holds the chunk before this one
    for _, chunks in rows:
        broken = chunks.copy()
        chunks.clear()
        for chunk in broken:
            if last and _are_halves(last[-1], chunk, words, at_break=last is not chunks):
                last[-1] += chunk
            else:
                chunks += words.split(chunk)
                last = chunks


def _are_halves(first: str, second: str, words: Vocabulary, *, at_break: bool) -> bool:
    whole = first + second
    if words.is_word(whole):
        return at_break or not words.is_word(first)
    return at_break and first != "=" and _WHOLE_VALUE.fullmatch(whole) is not None


def _rewrite_tables(rows: list[list[str]], words: Vocabulary) -> None:
    """A BSD stty puts a row of values under a row of names. Make `name = value;` of them."""
    places = [(row, index) for row in rows for index in range(len(row))]
    start = 0
    table_end = -1
    for end, (row, index) in enumerate(places):
        if row[index] in words.characters:
            continue
        names, values = places[start:end], places[end : 2 * end - start]
        continues, start = start == table_end, end + 1
        if not names or len(values) < len(names):
            continue
        if len(names) == 1 and len(names[0][0]) > 1 and not continues:
            continue  # as in the command `stty erase ^H`
        if end + len(values) == len(places) and _HALF_VALUE.fullmatch(values[-1][0][-1]):
            continue  # the paste may end in the middle of a word
        if all(r[i] != "=" and re.fullmatch(_VALUE, r[i]) for r, i in values):
            table_end = end + len(values)
            for (name_row, name_at), (value_row, value_at) in zip(names, values, strict=True):
                name_row[name_at] += f" = {value_row[value_at]};"
                value_row[value_at] = ";"


def _token(match: re.Match[str], line: int, words: Vocabulary) -> Token | None:
    if match["speed"]:
        return Token("speed", match["speed"], match["rate"], line)
    if match["size"]:
        return Token("size", match["size"].strip("0123456789=; \n"), "", line)
    if match["line"]:
        return Token("line", "line", "", line)
    if match["character"]:
        return Token("character", match["character"], match["value"] or match["open"] or "", line)
    chunk = match["chunk"].strip(_DECORATION)
    if chunk in LABELS:
        return Token("label", chunk, "", line)
    if words.is_flag(chunk):
        return Token("flag", chunk.removeprefix("-"), "-" if chunk[0] == "-" else "", line)
    if re.search(r"(?<![a-z])[gu]?stty$", chunk):
        return Token("command", chunk, "", line)
    return Token("other", chunk, "", line) if re.search(r"[\w$]", chunk) else None
