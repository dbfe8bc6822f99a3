"""YAML as nodes that know their file and line, so that every complaint can point at its cause.

A scalar stays text until its reader asks for a type. So YAML 1.1's guesses (`on` as a boolean,
`010` as 8) never apply.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from ttyspec.errors import UserError, suggestion
from ttyspec.files import read_text

FORMAT = 1
MAX_FILE_BYTES = 1 << 20
MAX_DEPTH = 32

_INTEGER = re.compile(r"-?(0|[1-9][0-9]{0,19}|0x[0-9a-fA-F]{1,16}|0o[0-7]{1,22})")
_DECIMAL = re.compile(r"[0-9]{1,6}(\.[0-9]{1,6})?")
_PASTING_FAULTS = {
    r"^ *\t": "indent with spaces, not tabs",
    r"^```": "remove the Markdown fence",
    r"\xa0": "replace the no-break spaces with plain ones",
}


class SpecError(UserError):
    """A fault in a spec, platform or case file."""


@dataclass(frozen=True, slots=True)
class Place:
    file: str
    line: int

    def error(self, cause: str) -> SpecError:
        return SpecError(f"{self.file}:{self.line}: {cause}")


@dataclass(frozen=True, slots=True)
class Node:
    """A scalar, list or mapping. A mapping's values have the place of their key."""

    value: str | list[Node] | dict[str, Node]
    place: Place
    quoted: bool = False

    def error(self, cause: str) -> SpecError:
        return self.place.error(cause)

    @property
    def is_null(self) -> bool:
        return not self.quoted and self.value in ("", "null", "~")

    def text(self) -> str:
        if not isinstance(self.value, str) or self.is_null:
            raise self.error("expected text")
        return self.value.strip()

    def one_of(self, known: Collection[str], what: str) -> str:
        word = self.text()
        if word not in known:
            listed = f"; use one of {', '.join(known)}" if len(known) <= 8 else ""
            raise self.error(f"unknown {what} '{word}'{suggestion(word, known) or listed}")
        return word

    def integer(self) -> int:
        number = parse_integer(self.value) if isinstance(self.value, str) else None
        if number is None:
            raise self.error("expected an integer, such as 17, 0x11 or 0o21 (no leading zero)")
        return number

    def number(self) -> float:
        if not isinstance(self.value, str) or not _DECIMAL.fullmatch(self.value):
            raise self.error("expected a number, such as 0.2")
        return float(self.value)

    def boolean(self) -> bool:
        if self.value not in ("true", "false"):
            raise self.error("expected true or false")
        return self.value == "true"

    def byte_string(self) -> bytes:
        """One character is one byte, so "\\xff" is the byte 0xff."""
        if not isinstance(self.value, str) or self.is_null:
            raise self.error('expected a string; write "" for an empty one')
        try:
            return self.value.encode("latin-1")
        except UnicodeEncodeError as error:
            char = self.value[error.start]
            spelled = "".join(f"\\x{byte:02x}" for byte in char.encode(errors="replace"))
            raise self.error(f"'{char}' is not one byte; its UTF-8 is \"{spelled}\"") from None

    def items(self) -> list[Node]:
        if not isinstance(self.value, list):
            raise self.error("expected a list")
        return self.value

    def one_or_more(self) -> list[Node]:
        return self.value if isinstance(self.value, list) else [self]

    def mapping(self) -> dict[str, Node]:
        if not isinstance(self.value, dict):
            raise self.error("expected keys and values")
        return self.value

    def fields(self, required: Collection[str], optional: Collection[str] = ()) -> dict[str, Node]:
        """A mapping that has all the `required` keys and no unknown one."""
        found = self.mapping()
        for key, node in found.items():
            if key not in required and key not in optional:
                raise node.error(f"unknown key '{key}'{suggestion(key, [*required, *optional])}")
        for key in required:
            if key not in found:
                raise self.error(f"missing key '{key}'")
        return found


def parse_integer(word: str) -> int | None:
    return int(word, 0) if _INTEGER.fullmatch(word) else None


def load_document(path: Path) -> Node:
    """The top mapping of a YAML file, whose `format` this release can read."""
    document = parse(read_text(path, MAX_FILE_BYTES), str(path))
    version = document.mapping().get("format")
    if version is None:
        raise document.error(f"missing key 'format'; start the file with 'format: {FORMAT}'")
    if version.integer() != FORMAT:
        raise version.error(f"format {version.value}, but this ttyspec reads format {FORMAT}")
    return document


def parse(text: str, file: str) -> Node:
    events = yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    try:
        roots = [
            _node(next(events), events, file, 0)
            for event in events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise Place(file, line).error(
            f"not valid YAML: {error.problem}{_hint(text, line)}"
        ) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise Place(file, line).error("a raw control character; write it as \\xNN") from None
    if len(roots) != 1:
        raise Place(file, 1).error("more than one YAML document" if roots else "the file is empty")
    return roots[0]


def _hint(text: str, line: int) -> str:
    """What YAML's own message leaves out about pasted text. It can notice a line late."""
    nearby = "\n".join(text.split("\n")[max(line - 2, 0) : line + 1])
    for pattern, hint in _PASTING_FAULTS.items():
        if re.search(pattern, nearby, re.MULTILINE):
            return f" ({hint})"
    return ""


def _node(event: yaml.Event, events: Iterator[yaml.Event], file: str, depth: int) -> Node:
    place = Place(file, event.start_mark.line + 1 if event.start_mark else 1)
    if depth > MAX_DEPTH:
        raise place.error(f"nested deeper than the limit of {MAX_DEPTH}")
    if isinstance(event, yaml.AliasEvent) or getattr(event, "tag", None):
        raise place.error("YAML aliases and tags are not supported")
    if isinstance(event, yaml.ScalarEvent):
        return Node(event.value, place, quoted=bool(event.style))
    children = []
    while not isinstance(child := next(events), yaml.CollectionEndEvent):
        children.append(_node(child, events, file, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return Node(children, place)
    entries: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key.value, str):
            raise key.error("a key must be text")
        if key.value in entries:
            first = entries[key.value].place.line
            raise key.error(f"duplicate key '{key.value}' (first on line {first})")
        entries[key.value] = Node(value.value, key.place, value.quoted)
    return Node(entries, place)
