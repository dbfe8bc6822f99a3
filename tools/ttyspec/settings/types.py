"""Settings by name, and the raw dumps that they are decoded from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ttyspec.model.types import Word

WORDS: tuple[Word, ...] = ("iflag", "oflag", "cflag", "lflag")


@dataclass(frozen=True, slots=True)
class Settings:
    """A terminal's settings, as far as they are known. What is not known is left out."""

    platform: str | None = None
    #: By C name. Of a field such as CSIZE, only the chosen value is here.
    flags: Mapping[str, bool] = field(default_factory=dict)
    cc: Mapping[str, int | None] = field(default_factory=dict)  # None is disabled
    ispeed: int | None = None  # in baud
    ospeed: int | None = None
    #: For each flag word that is known in full, its set bits that have no name on the platform.
    unnamed: Mapping[Word, int] = field(default_factory=dict)
    #: From plain `stty`, which leaves out what it takes to be normal.
    abridged: bool = False

    def to_json(self) -> dict[str, Any]:
        fields = {
            "platform": self.platform,
            "on": [name for name, on in self.flags.items() if on],
            "off": [name for name, on in self.flags.items() if not on],
            "cc": dict(self.cc),
            "ispeed": self.ispeed,
            "ospeed": self.ospeed,
        }
        return {key: value for key, value in fields.items() if value is not None}


@dataclass(frozen=True, slots=True)
class Reading:
    """One dump in a paste, and what it says."""

    settings: Settings
    form: str  # such as "stty -g" or "strace"
    label: str  # where it is in the paste
    #: The platforms that fit equally well. `settings.platform` is the likeliest, if one is.
    candidates: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    descriptor: int | None = None  # in a trace
    failed: bool = False  # a traced call that did not take effect


@dataclass(slots=True)
class Dump:
    """What one dump spells out, before a platform gives its numbers a meaning."""

    form: str
    line: int
    flags: dict[str, bool] = field(default_factory=dict)
    #: The words that are known in full: these bits, and those that `flags` turns on.
    words: dict[Word, int] = field(default_factory=dict)
    cc: dict[str, int | None] = field(default_factory=dict)
    slots: list[int] = field(default_factory=list)  # c_cc by index
    slots_cut: bool = False
    ispeed: int | None = None  # in baud
    ospeed: int | None = None
    cflag_has_speed: bool = True  # false if its speed was spelled by name
    speed_values: tuple[int, int] | None = None  # as speed_t: input, output
    is_listing: bool = False  # stty's output in words
    abridged: bool = False
    undef_is_zero: bool = False  # uutils prints <undef> for 0, whatever the platform disables with

    # What the wording says about its origin.
    systems: set[str] = field(default_factory=set)  # only these print it so; empty for any
    unlikely_systems: set[str] = field(default_factory=set)
    passed_over: set[str] = field(default_factory=set)  # would have been printed, if defined
    foreign_words: list[str] = field(default_factory=list)

    call: str = ""
    descriptor: int | None = None
    failed: bool = False
    notes: list[str] = field(default_factory=list)
