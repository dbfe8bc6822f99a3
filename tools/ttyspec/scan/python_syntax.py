"""Parses Python that is older or newer than the interpreter, where one line can be respelled."""

import ast
import re
import warnings

from ttyspec.scan.findings import UnreadableError

TOO_DEEP = "nested too deeply to follow"

_MOST_REPARSED = 8_000_000  # characters, over all attempts
_LONGEST_LINE = 500
# Each keeps the names that the line uses, and its effect on what runs next.
_RESPELLINGS = (
    (r"\b(print|exec)\b *(?:>>)?(?= *[\w'\"\[(])", r"\1, "),
    (r"\b(except +(?:[\w.]+|\(.*\))), *([a-z_]+) *:", r"\1 as \2:"),
    (r"\b(raise +[\w.]+) *,", r"\1 or"),
    (r"\b(0[xX][0-9a-fA-F]+|\d+)[lL]\b", r"\1"),
    (r"\b0(\d+)\b", r"0o\1"),
    (r"<>", "!="),
    (r"\bur(['\"])", r"r\1"),
    (r"\b((?:def|class|type) +\w+)\[.*?\](?= *[(:=])", r"\1"),
    (r"^(\s*)type +(\w+ *=)", r"\1\2"),
    (r"\bexcept +([\w., ]+,[\w., ]+):", r"except (\1):"),
)


def parse(text: str) -> ast.Module:
    lines = text.split("\n")
    budget = _MOST_REPARSED
    while True:
        try:
            with warnings.catch_warnings(action="ignore"):
                return ast.parse("\n".join(lines))
        except SyntaxError as error:
            budget -= len(text)
            if budget < 0 or not _respell(lines, error):
                cause = f"this Python cannot parse it: {error.msg}"
                raise UnreadableError(cause, error.lineno) from None
        except (RecursionError, MemoryError):
            raise UnreadableError(TOO_DEEP) from None


def _respell(lines: list[str], error: SyntaxError) -> bool:
    index = (error.lineno or 0) - 1
    if not 0 <= index < len(lines) or len(line := lines[index]) > _LONGEST_LINE:
        return False
    if isinstance(error, TabError):  # Python 2 let tabs and spaces mix
        lines[:] = [each.expandtabs() for each in lines]
        return True
    for old, new in _RESPELLINGS:
        lines[index] = re.sub(old, new, line)
        if lines[index] != line:
            return True
    return False
