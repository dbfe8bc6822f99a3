"""The words in which cases change and check settings: `-ECHO CS7 VINTR=^A VEOL=off`."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ttyspec.errors import suggestion
from ttyspec.model.source import parse_integer
from ttyspec.model.types import Constant

FLAG_WORDS = ("iflag", "oflag", "cflag", "lflag")
SPEEDS = ("ispeed", "ospeed")
FRESH = "fresh"  # all of a new pty's settings, as the platform file gives them
REMEMBERED = "remembered"  # all that the `remember` step saw
OFF = "off"
ALL_ONES = "ones"

_SLOT = re.compile(r"cc([0-9]{1,2})")
_CARET = re.compile(r"\^[@-_?]")


class Setting(NamedTuple):
    name: str
    value: bool | int | str  # on or off, a number, a constant's name, OFF or ALL_ONES

    def __str__(self) -> str:
        if isinstance(self.value, bool):
            return self.name if self.value else f"-{self.name}"
        return f"{self.name}={self.value}"

    @property
    def slot(self) -> int | None:
        """The index, for a word such as `cc19=0x41` that names a slot of c_cc by its number."""
        match = _SLOT.fullmatch(self.name)
        return int(match[1]) if match else None

    @property
    def needs(self) -> list[str]:
        """The constants that must exist. What is only turned off need not."""
        if self.value is False or self.value == OFF:
            return []
        return [word for word in self if isinstance(word, str) and word.isupper()]


def parse_settings(text: str) -> list[Setting]:
    return [_parse_word(word) for word in text.split()]


def _parse_word(word: str) -> Setting:
    name, equals, value = word.partition("=")
    if not equals:
        return Setting(name.removeprefix("-"), not name.startswith("-"))
    if _CARET.fullmatch(value):
        return Setting(name, ord(value[1]) ^ 0x40)
    number = parse_integer(value)
    return Setting(name, value if number is None else number)


def fault_in(setting: Setting, constants: Mapping[str, Constant]) -> str | None:
    """Why `setting` means nothing, or None if it is good."""
    name, value = setting
    is_number = type(value) is int and value >= 0
    if name in FLAG_WORDS:
        return None if is_number or value == ALL_ONES else f"{name} takes a number or {ALL_ONES}"
    if name in constants:
        kind = constants[name].kind
    elif name in SPEEDS or setting.slot is not None:
        kind = "mask" if name in SPEEDS else "character"
    else:
        return f"unknown name '{name}'{suggestion(name, constants)}"
    if kind in ("flag", "choice"):
        return None if isinstance(value, bool) else f"{name} takes no value"
    if kind == "character":
        fits = value == OFF or (type(value) is int and 0 <= value <= 0xFF)
        return None if fits else f"{name} takes a byte, such as {name}=3, {name}=^C or {name}=off"
    if kind == "mask":
        return None if is_number or value in constants else f"{name} takes a number or a constant"
    return f"{name} is not a flag, a mask or a control character"
