"""Headings, paragraphs and columns for a terminal, in which all text stays text."""

import shutil
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from typing import TextIO

from ttyspec.display import paint, printable

_NARROWEST, _WIDEST = 40, 100


class Terminal:
    def __init__(self, out: TextIO) -> None:
        self._out = out
        columns = shutil.get_terminal_size().columns if out.isatty() else _WIDEST
        self._width = max(_NARROWEST, min(columns, _WIDEST))
        self._started = False

    def line(self, text: str, colour: str | None = None) -> None:
        text = printable(text).rstrip()
        print(paint(text, colour, self._out) if colour else text, file=self._out)
        self._started = True

    def heading(self, text: str, colour: str = "bold") -> None:
        if self._started:
            self.line("")
        self.line(text, colour)

    def paragraph(self, text: str, lead: str = "  ", colour: str | None = None) -> None:
        """Wrapped, with `lead` before the first line and as much space before the others."""
        lines = textwrap.wrap(
            text,
            max(self._width, len(lead) + _NARROWEST // 2),
            initial_indent=lead,
            subsequent_indent=" " * len(lead),
            break_on_hyphens=False,
            break_long_words=False,
        )
        for line in lines:
            self.line(line, colour)

    def columns(self, rows: Sequence[Sequence[str]], colours: Iterable[str | None] = ()) -> None:
        """The first row is the heading. A column with nothing under its heading is left out."""
        kept = [column for column in zip(*rows, strict=True) if any(column[1:])]
        padded = [[cell.ljust(max(map(len, column))) for cell in column] for column in kept]
        tints = iter(["dim", *colours])
        for row in zip(*padded, strict=True):
            self.line("  " + "  ".join(row), next(tints, None))


def by_evidence(platforms: Mapping[str, str]) -> str:
    """`linux, linux-musl (measured); macos (source)`."""
    alike: dict[str, list[str]] = {}
    for name, level in platforms.items():
        alike.setdefault(level, []).append(name)
    return "; ".join(f"{', '.join(names)} ({level})" for level, names in alike.items())
