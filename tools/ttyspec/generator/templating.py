"""The jinja2 environment, and the filters that keep the spec's text from becoming code."""

import functools
import re
import textwrap
from collections.abc import Mapping
from pathlib import Path

import jinja2

from ttyspec.display import printable

LINE_LENGTH = 100

_LONGEST_PIECE = 70


def fill(template: str, /, **values: object) -> str:
    """The text of a file in templates/ with `values` filled in."""
    return environment().get_template(template).render(values)


@functools.cache
def environment() -> jinja2.Environment:
    made = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    made.filters |= {"literal": literal, "comment": comment}
    return made


def literal(value: object) -> str:
    """Python source for plain data, the same on every run."""
    if isinstance(value, str) and len(value) > _LONGEST_PIECE:  # ruff would not break it
        pieces = re.findall(
            rf".{{1,{_LONGEST_PIECE}}}(?:\Z|(?<= ))|.{{{_LONGEST_PIECE}}}", value, re.DOTALL
        )
        return f"({' '.join(map(ascii, pieces))})"
    if value is None or isinstance(value, str | bytes | int | float):
        return ascii(value)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{literal(k)}: {literal(v)}" for k, v in value.items()) + "}"
    if isinstance(value, set | frozenset):
        members = ", ".join(sorted(map(literal, value)))
        return f"frozenset({{{members}}})" if value else "frozenset()"
    if isinstance(value, tuple):
        return (
            f"({literal(value[0])},)" if len(value) == 1 else f"({', '.join(map(literal, value))})"
        )
    if isinstance(value, list):
        return f"[{', '.join(map(literal, value))}]"
    raise TypeError(f"no literal for {type(value).__name__}")


def comment(text: str, indent: int = 0) -> str:
    """`text` as comment lines that start in column `indent`. The first is not indented."""
    lines = textwrap.wrap(one_line(text), LINE_LENGTH - indent - 2, break_on_hyphens=False)
    return f"\n{' ' * indent}".join(f"# {line}" for line in lines)


def one_line(text: str) -> str:
    return printable(" ".join(text.split()))
