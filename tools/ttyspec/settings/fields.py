"""What the rest of the package asks about a platform's flags, characters and speeds."""

import functools
from collections.abc import Mapping
from typing import TypeVar

from ttyspec import reference
from ttyspec.model import Spec
from ttyspec.model.types import Constant, Kind, Platform

_Value = TypeVar("_Value")


@functools.cache
def defined(spec: Spec, platform: str, *kinds: Kind) -> tuple[Constant, ...]:
    """The platform's constants of these kinds. Only a flag is listed under a second name."""
    values = spec.platforms[platform].constants
    return tuple(
        constant
        for constant in spec.constants.values()
        if constant.kind in kinds
        and constant.name in values
        and (constant.kind == "flag" or constant.alias_of not in values)
    )


def in_spec_order(values: Mapping[str, _Value], spec: Spec) -> dict[str, _Value]:
    return {name: values[name] for name in _order(spec) if name in values}


@functools.cache
def _order(spec: Spec) -> list[str]:
    words = ("iflag", "oflag", "cflag", "lflag", None)
    return sorted(spec.constants, key=lambda name: words.index(spec.constants[name].word))


def system_of(platform: Platform) -> str | None:
    """The operating system, as `uname` has it in lower case. A historic platform has none."""
    return platform.detect.os if platform.detect else None


def disabled_value(platform: Platform) -> int:
    return platform.constants["_POSIX_VDISABLE"]


def takes_any_rate(platform: Platform) -> bool:
    """Whether a speed_t is simply the number of baud."""
    return bool(reference.load(platform.name).BEHAVIOURS["speed_argument"] == "any_rate")


def speed_name(spec: Spec, platform: Platform, rate: int) -> str | None:
    speeds = defined(spec, platform.name, "speed")
    return next((speed.name for speed in speeds if speed.baud == rate), None)


def speed_value(spec: Spec, platform: Platform, rate: int) -> int | None:
    """The speed_t for a rate, if the platform has one."""
    if name := speed_name(spec, platform, rate):
        return platform.constants[name]
    return rate if takes_any_rate(platform) and rate < 1 << 32 else None


def rate_of(spec: Spec, platform: Platform, value: int) -> int | None:
    """The rate that a speed_t stands for, if any."""
    for speed in defined(spec, platform.name, "speed"):
        if platform.constants[speed.name] == value and speed.baud is not None:
            return speed.baud
    return value if takes_any_rate(platform) else None


def rates_in_cflag(platform: Platform, cflag: int) -> tuple[int | None, int | None]:
    """The input and output rates that Linux's c_cflag names."""
    module = reference.load(platform.name)
    attrs = module.Termios(cflag=cflag, ispeed=-1, ospeed=-1)
    module.LIBC.speeds.store(attrs)
    return (
        attrs.ispeed if attrs.ispeed >= 0 else None,
        attrs.ospeed if attrs.ospeed >= 0 else None,
    )


def default_flags(spec: Spec, platform: Platform) -> dict[str, bool]:
    """A new pty's flags, and the chosen value of each of its fields."""
    values = platform.constants
    words = dict.fromkeys(("iflag", "oflag", "cflag", "lflag"), 0)
    for name in platform.defaults.flags:
        words[spec.constants[name].word or ""] |= values[name]
    flags: dict[str, bool] = {}
    for word, bits in words.items():
        flags |= flags_in(spec, platform, word, bits)[0]
    return flags


def flags_in(spec: Spec, platform: Platform, word: str, bits: int) -> tuple[dict[str, bool], int]:
    """What a flag word says by name, and its bits that have no name."""
    values = platform.constants
    flags = {}
    unnamed = bits
    for constant in defined(spec, platform.name, "flag", "choice"):
        if constant.word == word:
            value = values[constant.name]
            mask = values.get(constant.mask or "", value)
            if constant.kind == "flag" or bits & mask == value:
                flags[constant.name] = bits & mask == value
                unnamed &= ~mask
    if word == "cflag" and "CBAUD" in values:
        unnamed &= ~(values["CBAUD"] | values["CBAUD"] << values.get("IBSHIFT", 0))
    return flags, unnamed
