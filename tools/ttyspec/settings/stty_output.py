"""Writes translated settings for the target's stty: as a command, or as `stty -g` saves them."""

import shlex

from ttyspec import reference
from ttyspec.model import Spec
from ttyspec.model.types import Platform
from ttyspec.settings import fields
from ttyspec.settings.encode import to_termios
from ttyspec.settings.spellings import COUNTS, is_opposite, known_words, show_character
from ttyspec.settings.types import WORDS, Settings

# Where the word is not the C name. On Linux these are the ones that GNU and BusyBox both take.
_LINUX_WORDS = {"VREPRINT": "rprnt", "VDISCARD": "flush", "VSWTC": "swtch", "VSWTCH": "swtch"}
_BSD_WORDS = {
    "CCTS_OFLOW": "ctsflow",
    "CRTS_IFLOW": "rtsflow",
    "CDSR_OFLOW": "dsrflow",
    "CDTR_IFLOW": "dtrflow",
    "CCAR_OFLOW": "mdmbuf",
    "CNO_RTSDTR": "rtsdtr",
    "TAB0": "-oxtabs",  # macOS takes `tab0`, and changes nothing
    "TAB3": "oxtabs",
}
_WITHOUT_LINUX_WORD = ("ADDRB", "PENDIN", "NL2", "NL3", "PAGEOUT", "WRAP")
_WITHOUT_BSD_WORD = ("CIGNORE", "ONOEOT", "NL2", "NL3")


def as_command(settings: Settings, platform: Platform, spec: Spec) -> tuple[str, list[str]]:
    """The command, and what it cannot say."""
    is_linux = fields.system_of(platform) == "linux"
    special = _LINUX_WORDS if is_linux else _BSD_WORDS
    words = _speed_words(settings)
    left_out = [
        f"c_{word} {bits:#x}: stty has no word for it." for word, bits in settings.unnamed.items()
    ]
    for name, on in settings.flags.items():
        word = special.get(name, name.lower())
        if name in (_WITHOUT_LINUX_WORD if is_linux else _WITHOUT_BSD_WORD):
            left_out += [f"{name}: stty has no word for it."] if on else []
        elif is_linux or not word.endswith("0"):  # a BSD's `cr0` changes nothing
            words.append(word if on != is_opposite(word) else f"-{word}")
    for name, value in settings.cc.items():
        words += [special.get(name, name[1:].lower()), _value_word(name, value, is_linux=is_linux)]
    return " ".join(["stty", *words]), left_out


def _speed_words(settings: Settings) -> list[str]:
    if settings.ispeed == settings.ospeed:
        return [] if settings.ospeed is None else [str(settings.ospeed)]
    rates = (("ispeed", settings.ispeed), ("ospeed", settings.ospeed))
    return [f"{word} {rate}" for word, rate in rates if rate is not None]


def _value_word(name: str, value: int | None, *, is_linux: bool) -> str:
    if value is None:
        return "undef"
    if name in COUNTS:
        return str(value)
    if value >= 0x80:  # no stty reads its own M- notation, and a BSD's reads no numbers
        return str(value) if is_linux else f"\"$(printf '\\{value:03o}')\""
    return shlex.quote(show_character(name, value))


def as_saved(settings: Settings, platform: Platform, spec: Spec) -> tuple[str, list[str]]:
    """What `stty -g` would print, and what stty will not read back from it."""
    attrs = to_termios(settings, platform, spec)
    if fields.system_of(platform) == "linux":
        numbers = [*(getattr(attrs, word) for word in WORDS), *attrs.cc]
        return ":".join(f"{number:x}" for number in numbers), []

    module = reference.load(platform.name)
    indexes = {
        word: platform.constants[name]
        for word, name in sorted(known_words(spec, "character").items())
        if name in platform.constants and word == name[1:].lower()
    }
    parts = [f"{word}={getattr(attrs, word):x}" for word in sorted(WORDS)]
    parts += [f"{word}={attrs.cc[index]:x}" for word, index in indexes.items()]
    parts += [f"ispeed={module.cfgetispeed(attrs)}", f"ospeed={module.cfgetospeed(attrs)}"]
    misread = [
        f"stty prints {word} in hexadecimal but reads decimal: add `{word} {count}` after this."
        for word in ("min", "time")
        if (count := attrs.cc[indexes[word]]) > 9
    ]
    return ":".join(["gfmt1", *parts]), misread
