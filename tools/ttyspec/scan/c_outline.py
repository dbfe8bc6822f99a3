"""A C file cut down to what matters here: its directives, and where it uses or declares names."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ttyspec.scan.c_tokens import Token, logical_lines
from ttyspec.scan.findings import Use

# Other code has these names too (registers, colours, options), so they count only in a file
# that shows some other sign of terminals.
_COMMONPLACE = re.compile(r"\w{1,4}|B\d{1,4}|PAGEOUT|(SPEED|BAUD)_MAX|BOTHER|ADDRB|XCASE")
_SIGN_OF_TERMINALS = re.compile(r"termios2?|termio|termbits|c_[iocl]flag|c_cc|speed_t|tcflag_t")
_BEFORE_EXPRESSIONS = {"return", "case", "else", "do", "sizeof", "throw", "co_return", "co_yield"}
_SPELLED_OPERATORS = {"and", "or", "not", "xor", "compl", "bitand", "bitor", "and_eq", "or_eq"}
_POINTED_TO = {"char", "int", "void", "long", "short", "unsigned", "const", "float", "double"}
_NOTHING = Token("", 0, 0)


class Directive(NamedTuple):
    keyword: str
    words: tuple[str, ...]
    line: int


class Definition(NamedTuple):
    name: str
    body: tuple[str, ...] | None  # None for a macro with parameters
    uses: tuple[Use, ...]


class Declaration(NamedTuple):
    """The program's own function, variable or enumerator."""

    name: str


Event = Directive | Definition | Declaration | Use


def outline(source: str, known: Collection[str]) -> list[Event]:
    """The file's events in order. A use is of a known name, or of one of the file's macros."""
    lines = list(logical_lines(source))
    words = {token.text for line in lines for token in line}
    names = {word for word in words if word in known}
    if all(map(_COMMONPLACE.fullmatch, names)) and not any(
        map(_SIGN_OF_TERMINALS.fullmatch, words)
    ):
        names.clear()
    macros = {line[2].text for line in lines if _is_definition(line)}

    events: list[tuple[int, Event]] = []
    code: list[Token] = []
    for line in lines:
        if line[0].text != "#":
            code += line
        elif _is_definition(line):
            events.append((line[0].offset, _definition(line[2], line[3:], names | macros)))
        elif len(line) > 1:
            arguments = tuple(token.text for token in line[2:])
            events.append((line[0].offset, Directive(line[1].text, arguments, line[0].line)))
    events += _mentions(code, names | macros)
    return [event for _, event in sorted(events, key=lambda pair: pair[0])]


def _is_definition(line: Sequence[Token]) -> bool:
    return len(line) > 2 and line[0].text == "#" and line[1].text == "define"


def _definition(name: Token, rest: list[Token], wanted: Collection[str]) -> Definition:
    words = tuple(token.text for token in rest)
    has_parameters = words[:1] == ("(",) and rest[0].offset == name.offset + len(name.text)
    start = words.index(")") + 1 if has_parameters and ")" in words else 0
    uses = tuple(
        event
        for _, event in _mentions(rest[start:], wanted)
        if isinstance(event, Use) and event.name not in words[:start]
    )
    return Definition(name.text, None if has_parameters else words, uses)


def _mentions(code: list[Token], wanted: Collection[str]) -> Iterator[tuple[int, Event]]:
    padded = [_NOTHING, _NOTHING, *code, _NOTHING]
    in_enum_head = in_enum = False
    for index, token in enumerate(code, 2):
        word = token.text
        if word in wanted:
            earlier, before, after = (padded[index + step].text for step in (-2, -1, 1))
            if (in_enum and before in ("{", ",")) or _follows_type(earlier, before, after):
                yield token.offset, Declaration(word)
            elif not _is_part_of_something_else(earlier, before, after):
                yield token.offset, Use(token.line, token.offset, word)
        elif word == "enum":
            in_enum_head = True
        elif word in ("{", "}", ";", "(", ")", "="):
            in_enum = (in_enum_head and word == "{") or (in_enum and word != "}")
            in_enum_head = False


def _follows_type(earlier: str, before: str, after: str) -> bool:
    if before == "*":
        return earlier in _POINTED_TO
    is_type = before.isidentifier() and before not in _BEFORE_EXPRESSIONS | _SPELLED_OPERATORS
    return is_type and after in ("(", ")", "=", ";", ",", "[", "{")


def _is_part_of_something_else(earlier: str, before: str, after: str) -> bool:
    """A member, a name in a class or namespace, a label, or a piece to paste or quote."""
    if before == "::":
        return earlier == ">" or (earlier.isidentifier() and earlier not in _BEFORE_EXPRESSIONS)
    is_label = after == ":" and before in (";", "{", "}")
    return is_label or before in (".", "->", "#", "##", "goto") or after in ("##", "::")
