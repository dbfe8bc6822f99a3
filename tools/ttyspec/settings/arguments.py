"""Reads settings the way that stty takes them as arguments: `-echo erase ^H 9600`."""

import re
import shlex
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ttyspec import reference
from ttyspec.errors import UserError, suggestion
from ttyspec.model import Spec
from ttyspec.model.types import Platform
from ttyspec.settings import fields
from ttyspec.settings.literals import read_number
from ttyspec.settings.paste import Line
from ttyspec.settings.spellings import COUNTS, c_name, is_opposite, known_words, read_character
from ttyspec.settings.types import WORDS, Dump, Settings

_COMMON = {
    "evenp": "parenb -parodd cs7",
    "oddp": "parenb parodd cs7",
    "parity": "evenp",
    "-evenp": "-parenb cs8",
    "-oddp": "-evenp",
    "-parity": "-evenp",
    "nl": "-icrnl -onlcr",
    "ek": "erase ^? kill ^U",
    "-cooked": "raw",
    "-raw": "cooked",
}
_GNU = _COMMON | {
    "raw": "-ignbrk -brkint -ignpar -parmrk -inpck -istrip -inlcr -igncr -icrnl -ixon -ixoff "
    "-iuclc -ixany -imaxbel -iutf8 -opost -isig -icanon -xcase min 1 time 0",
    "cooked": "brkint ignpar istrip icrnl ixon opost isig icanon",
    "sane": "cread -ignbrk brkint -inlcr -igncr icrnl -ixoff -iuclc -ixany imaxbel -iutf8 opost "
    "-olcuc -ocrnl onlcr -onocr -onlret -ofill -ofdel nl0 cr0 tab0 bs0 vt0 ff0 isig icanon iexten "
    "echo echoe echok -echonl -noflsh -xcase -tostop -echoprt echoctl echoke -flusho -extproc",
    "cbreak": "-icanon",
    "-cbreak": "icanon",
    "-nl": "icrnl -inlcr -igncr onlcr -ocrnl -onlret",
    "crt": "echoe echoctl echoke",
    "dec": "crt -ixany intr ^C ek",
    "pass8": "-parenb -istrip cs8",
    "-pass8": "parenb istrip cs7",
    "litout": "pass8 -opost",
    "-litout": "-pass8 opost",
    "lcase": "xcase iuclc olcuc",
    "-lcase": "-xcase -iuclc -olcuc",
}
# A BSD's `raw` and `sane` come from its C library, so they are asked of the reference.
_BSD = _COMMON | {
    "cooked": "sane",
    "cbreak": "brkint ixon imaxbel opost isig iexten -icanon",
    "-cbreak": "sane",
    "-nl": "icrnl onlcr",
    "crt": "echoe echoke echoctl -echok -echoprt",
    "-crt": "echok -echoe -echoke -echoctl",
    "dec": "echoe echoke echoctl -echoprt -ixany intr ^C ek",
    "pass8": "-parenb -parodd cs8",
    "-pass8": "evenp",
    "litout": "-opost",
    "-litout": "opost",
}
_KEPT_BY_BSD_SANE = "ECHOKE ECHOE ECHOK ECHOPRT ECHOCTL ALTWERASE TOSTOP NOFLSH CLOCAL"
# These take a value, and are not part of struct termios.
_OTHER_OPTIONS = ("rows", "cols", "columns", "line", "-F", "-f", "--file")
_COMMAND = re.compile(r"\bstty\s((?:[^;|&<>`)#'\"\\]|\\.|'[^']*'|\"[^\"]*\")*)")


def read_arguments(words: Sequence[str], platform: Platform | None, spec: Spec) -> Settings:
    """What the words ask for. `raw` and its kin mean what that platform's stty means by them."""
    reader = _Reader(platform, spec)
    reader.read(words)
    return replace(reader.speeds, flags=reader.flags, cc=reader.cc)


def read_commands(lines: list[Line], spec: Spec) -> Iterator[Dump]:
    """The stty commands in a paste that has none of stty's output."""
    for number, text in lines:
        for match in _COMMAND.finditer(text[:4000]):
            try:
                words = shlex.split(match[1])
                asked = read_arguments(words, None, spec)
            except (ValueError, UserError):
                continue  # prose about stty
            dump = Dump("stty command", number, dict(asked.flags), cc=dict(asked.cc))
            dump.ispeed, dump.ospeed = asked.ispeed, asked.ospeed
            if shorthands := [word for word in words if word in _GNU]:
                dump.notes.append(f"Read {', '.join(shorthands)} as GNU stty does.")
            if asked != Settings():
                yield dump


class _Reader:
    def __init__(self, platform: Platform | None, spec: Spec) -> None:
        self.flags: dict[str, bool] = {}
        self.cc: dict[str, int | None] = {}
        self.speeds = Settings()
        self._spec = spec
        self._platform = platform
        self._bsd = platform if platform and fields.system_of(platform) != "linux" else None
        self._shorthands = _BSD if self._bsd else _GNU

    def read(self, words: Sequence[str]) -> None:
        rest = iter(words)
        for word in rest:
            name = c_name(word, self._spec)
            kind = self._spec.constants[name].kind if name else None
            if word in self._shorthands or word in ("raw", "sane"):
                self._shorthand(word)
            elif word in _OTHER_OPTIONS:
                _value_of(word, rest)
            elif word in ("speed", "ispeed", "ospeed"):
                self._speed(word, _value_of(word, rest))
            elif word.isdecimal():
                self._speed("speed", word)
            elif name and kind == "character" and not word.startswith("-"):
                self.cc[name] = _character(name, word, _value_of(word, rest))
            elif name and kind in ("flag", "choice"):
                self._flag(name, word)
            else:
                known = [*known_words(self._spec, "flag", "choice", "character"), *_GNU]
                raise UserError(f"unknown setting '{word}'{suggestion(word.lstrip('-'), known)}")

    def _flag(self, name: str, word: str) -> None:
        on = word.startswith("-") == is_opposite(word)
        if name in ("TAB3", "XTABS"):  # which `tabs` turns off
            name, on = "TAB3" if on else "TAB0", True
        if (mask := self._spec.constants[name].mask) and not on:
            raise UserError(f"'{word}': {name} is one value of {mask}; name the one you want")
        field = self._field(name)
        self.flags = {n: value for n, value in self.flags.items() if self._field(n) != field}
        self.flags[name] = on

    def _field(self, name: str) -> str:
        constant = self._spec.constants[self._spec.constants[name].alias_of or name]
        return constant.mask or constant.name

    def _speed(self, word: str, digits: str) -> None:
        if not re.fullmatch(r"[0-9]{1,9}", digits):
            raise UserError(f"'{digits}' is not a speed in baud")
        if word != "ospeed":
            self.speeds = replace(self.speeds, ispeed=int(digits))
        if word != "ispeed":
            self.speeds = replace(self.speeds, ospeed=int(digits))

    def _shorthand(self, word: str) -> None:
        if word in self._shorthands:
            self.read(self._shorthands[word].split())
            if word == "sane" and self._platform:
                self.cc |= self._platform.defaults.cc
        elif self._bsd and word == "raw":
            self._make_raw(self._bsd)
        elif self._bsd:
            for name, on in fields.default_flags(self._spec, self._bsd).items():
                if name not in _KEPT_BY_BSD_SANE.split():
                    self._flag(name, name if on else f"-{name}")

    def _make_raw(self, platform: Platform) -> None:
        """What cfmakeraw sets is the same whether it starts from all zeros or all ones."""
        module = reference.load(platform.name)
        zeros, ones = (module.Termios.from_bytes(b * module.Termios.SIZE) for b in (b"\0", b"\xff"))
        module.cfmakeraw(zeros)
        module.cfmakeraw(ones)
        for word in WORDS:
            low, high = (
                fields.flags_in(self._spec, platform, word, getattr(attrs, word))[0]
                for attrs in (zeros, ones)
            )
            for name, on in low.items():
                if high.get(name) == on:
                    self._flag(name, name if on else f"-{name}")
        for name in COUNTS:
            index = platform.constants[name]
            if zeros.cc[index] == ones.cc[index]:
                self.cc[name] = zeros.cc[index]


def _value_of(word: str, rest: Iterator[str]) -> str:
    value = next(rest, None)
    if value is None:
        raise UserError(f"'{word}' needs a value after it")
    return value


def _character(name: str, word: str, text: str) -> int | None:
    if name in COUNTS:
        value = read_number(text)
    elif text in ("undef", "<undef>", "^-", ""):
        return None
    elif len(text) == 1 and text.isascii():
        value = ord(text)
    else:
        value = read_character(text)
        value = read_number(text) if value is None else value
    if value is None or value > 0xFF:
        wanted = "a number up to 255" if name in COUNTS else "one character, ^C, 0x7f or undef"
        raise UserError(f"'{word}' takes {wanted}, not '{text}'")
    return value
