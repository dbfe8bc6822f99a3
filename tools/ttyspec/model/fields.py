"""Readers for the kinds of value that several spec files share."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ttyspec.errors import suggestion
from ttyspec.model.source import Node

Fields = Mapping[str, Node]


@dataclass(frozen=True, slots=True)
class Spelling:
    """What a name may look like. Names end up in generated code, so nothing else gets in."""

    pattern: str
    described: str

    def matches(self, name: str) -> bool:
        return re.fullmatch(self.pattern, name) is not None

    def check(self, name: str, node: Node) -> str:
        if not self.matches(name):
            raise node.error(f"'{name}' is not {self.described}")
        return name


C_MACRO = Spelling(r"_{0,2}[A-Z][A-Z0-9_]{0,63}", "a C macro's name, such as ECHO")
ERRNO = Spelling(r"E[A-Z0-9]{1,31}", "an errno name, such as EINVAL")
SNAKE_CASE = Spelling(r"[a-z][a-z0-9_]{0,63}", "a name in snake_case")
MEMBER = Spelling(r"[a-z_][a-z0-9_]{0,63}", "a member's name, such as c_iflag")
PLATFORM = Spelling(
    r"[a-z0-9][a-z0-9._-]{0,63}", "a platform name (up to 64 of a-z, 0-9, '.', '_' and '-')"
)


def optional_text(fields: Fields, key: str) -> str | None:
    return fields[key].text() if key in fields else None


def texts(fields: Fields, key: str) -> tuple[str, ...]:
    return tuple(node.text() for node in fields[key].items()) if key in fields else ()


def names(nodes: list[Node], known: Collection[str], what: str) -> tuple[str, ...]:
    """Distinct names, each one of `known`."""
    found: dict[str, None] = {}
    for node in nodes:
        name = node.one_of(known, what)
        if name in found:
            raise node.error(f"'{name}' is listed twice")
        found[name] = None
    return tuple(found)


def known_key(key: str, node: Node, known: Collection[str], what: str) -> str:
    if key in known:
        return key
    raise node.error(f"unknown {what} '{key}'{suggestion(key, known)}")


def integer_in(node: Node, least: int, most: int, what: str) -> int:
    number = node.integer()
    if not least <= number <= most:
        raise node.error(f"{what} must be from {least} to {most}, not {number}")
    return number
