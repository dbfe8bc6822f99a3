"""Each platform's struct, and what lies in every bit of its flag words and slot of c_cc."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass
from typing import get_args

from ttyspec.model import Spec
from ttyspec.model.types import Constant, Evidence, Platform, Word

# All that is drawn of a 64-bit tcflag_t, unless a higher bit has a name.
_LEAST_BITS = 32


@dataclass(frozen=True)
class Span:
    """Neighbouring bytes, bits or slots with one use. Those without a name are unused."""

    start: int
    size: int
    names: tuple[str, ...]


@dataclass(frozen=True)
class Profile:
    name: str
    title: str
    sources: tuple[str, ...]
    constant_evidence: Evidence
    baud: int  # of a new pty
    size: int
    byte_order: str
    members: tuple[Span, ...]  # in bytes
    words: Mapping[str, tuple[Span, ...]]  # in bits, the lowest first
    slots: tuple[Span, ...]


def profile(platform: Platform, spec: Spec) -> Profile:
    layout = platform.layout
    defined = [
        (constant, platform.constants[name])
        for name, constant in spec.constants.items()
        if name in platform.constants and not _is_drawn(constant.alias_of, platform, spec)
    ]
    bytes_ = [
        tuple(m.name for m in layout.members if m.offset <= offset < m.offset + m.size)
        for offset in range(layout.size)
    ]
    slots = [
        tuple(c.name for c, index in defined if c.kind == "character" and index == slot)
        for slot in range(platform.constants["NCCS"])
    ]
    return Profile(
        name=platform.name,
        title=platform.title,
        sources=platform.sources,
        constant_evidence=platform.constant_evidence,
        baud=platform.defaults.baud,
        size=layout.size,
        byte_order=layout.byte_order,
        members=_spans(bytes_),
        words={word: _spans(_bits(word, defined)) for word in get_args(Word)},
        slots=_spans(slots),
    )


def _is_drawn(name: str | None, platform: Platform, spec: Spec) -> bool:
    """A choice has no bits of its own, so an alias of one (OXTABS) is drawn in its place."""
    return name is not None and name in platform.constants and spec.constants[name].kind != "choice"


def _bits(word: Word, defined: list[tuple[Constant, int]]) -> list[tuple[str, ...]]:
    """The names that use each bit, the narrowest first."""
    fields = [(c.name, value) for c, value in defined if c.word == word and c.kind != "choice"]
    fields.sort(key=lambda field: field[1].bit_count())
    width = max([_LEAST_BITS, *(value.bit_length() for _, value in fields)])
    return [tuple(name for name, value in fields if value >> bit & 1) for bit in range(width)]


def _spans(uses: list[tuple[str, ...]]) -> tuple[Span, ...]:
    spans, start = [], 0
    for names, run in itertools.groupby(uses):
        spans.append(Span(start, len(list(run)), names))
        start += spans[-1].size
    return tuple(spans)
