"""The report's templates, and the filters that keep text from becoming markup."""

import functools
import html
import re
from pathlib import Path

import jinja2

from ttyspec.report.scores import LONGEST_TEXT, tidy

TEMPLATES = Path(__file__).with_name("templates")

# Punctuation that Markdown acts on anywhere in a line, and the marks that make an address a link.
_ACTIVE = re.compile(r"[\\`*\[\]|~$@#]|(?<![^\W_])_|_(?![^\W_])|:(?=//|\w+:)|(?<=www)\.", re.I)
_STARTS_A_BLOCK = re.compile(r"^(\d*)([-+=.)])(?=\s|$|[-=])")


def fill(template: str, /, **values: object) -> str:
    return _environment().get_template(template).render(values)


@functools.cache
def _environment() -> jinja2.Environment:
    made = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=jinja2.select_autoescape(["html.j2", "svg.j2"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    made.filters |= {"text": markdown_text, "code": markdown_code, "value": markdown_value}
    return made


def markdown_text(text: str) -> str:
    """Markdown that shows `text` as it is, on one line, in a table or outside one."""
    escaped = _ACTIVE.sub(r"\\\g<0>", tidy(text.strip(), 2 * LONGEST_TEXT))
    return _STARTS_A_BLOCK.sub(r"\1\\\2", html.escape(escaped, quote=False))


def markdown_code(text: str) -> str:
    """The same in the code font."""
    if text.isprintable() and text == text.strip() and re.fullmatch(r"[^`|<]+", text):
        return f"`{text}`"
    return f"<code>{markdown_text(text)}</code>"


def markdown_value(text: str) -> str:
    """A step's bytes. A browser would show five spaces and eight alike, so a run is spelled out."""
    return markdown_code(re.sub("  +", lambda run: "␣" * len(run[0]), text))
