"""What the spec and the platform files say, with inheritance resolved."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from ttyspec.model.source import Place

Evidence = Literal["measured", "source", "documented", "predicted"]
Standing = Literal["posix", "xsi", "extension"]
Status = Literal["works", "ignored", "absent"]
Word = Literal["iflag", "oflag", "cflag", "lflag"]
Kind = Literal[
    "flag", "mask", "choice", "character", "speed", "action", "limit", "default", "ioctl", "other"
]


@dataclass(frozen=True, slots=True)
class Constant:
    name: str
    kind: Kind
    description: str
    standing: Standing
    feature_macros: tuple[str, ...]
    word: Word | None  # for a flag, mask or choice
    mask: str | None  # for a choice: CS7 is one value of CSIZE
    alias_of: str | None  # XTABS is another name for TAB3
    overlaps: tuple[str, ...]  # names whose bits or c_cc slot it may share on some platform
    baud: int | None  # for a speed
    instead: str | None  # what to use where it is absent or ignored
    notes: tuple[str, ...]
    no_case: str | None  # why a pty cannot show it
    place: Place


@dataclass(frozen=True, slots=True)
class Function:
    name: str
    signature: str
    description: str
    standing: Standing
    feature_macros: tuple[str, ...]
    errors: Mapping[str, str]  # errno name: when
    instead: str | None
    notes: tuple[str, ...]
    no_case: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class Variant:
    name: str
    description: str
    bug: bool  # looks unintended
    data: Mapping[str, int | str]  # figures and names that the reference needs for this variant


@dataclass(frozen=True, slots=True)
class Behaviour:
    name: str
    title: str
    about: tuple[str, ...]  # the constants and functions that it concerns
    variants: Mapping[str, Variant]
    posix: tuple[str, ...]  # the variants that POSIX allows
    no_case: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class Member:
    name: str
    offset: int
    size: int


@dataclass(frozen=True, slots=True)
class Layout:
    """The C library's `struct termios`."""

    size: int
    byte_order: Literal["little", "big"]
    members: tuple[Member, ...]


@dataclass(frozen=True, slots=True)
class Defaults:
    """A freshly opened pty."""

    flags: tuple[str, ...]  # the flags that are set, and the choices that are not zero
    cc: Mapping[str, int | None]  # None is disabled
    baud: int


@dataclass(frozen=True, slots=True)
class Detection:
    """The systems that a platform describes. An empty field matches any system."""

    os: str
    machines: tuple[str, ...]
    libc: str | None
    min_libc: tuple[int, ...]
    min_release: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Platform:
    name: str
    title: str
    inherits: str | None
    detect: Detection | None
    sources: tuple[str, ...]
    constant_evidence: Evidence
    behaviour_evidence: Evidence  # for what no recorded result shows
    layout: Layout
    constants: Mapping[str, int]
    functions: Mapping[str, str]  # name: signature
    ignored: frozenset[str]  # defined, but without effect
    defaults: Defaults
    behaviours: Mapping[str, tuple[str, ...]]  # any of them passes; the reference does the first
    place: Place

    def status(self, name: str) -> Status:
        if name not in self.constants and name not in self.functions:
            return "absent"
        return "ignored" if name in self.ignored else "works"
