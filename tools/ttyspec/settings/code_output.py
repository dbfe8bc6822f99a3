"""Writes translated settings as a C or Python function that applies them to a descriptor."""

import textwrap
from collections.abc import Iterator

from ttyspec.model import Spec
from ttyspec.model.types import Platform, Word
from ttyspec.settings import fields
from ttyspec.settings.spellings import COUNTS, show_character
from ttyspec.settings.ssh import NAMES, ssh_modes
from ttyspec.settings.types import WORDS, Settings

_WIDTH = 96
# Linux's own headers have these, and its C libraries' <termios.h> may not.
_KERNEL_ONLY = ("ADDRB",)


def as_c(settings: Settings, platform: Platform, spec: Spec) -> str:
    body = []
    for word, cleared, chosen in _word_changes(settings, spec):
        if cleared:
            body.append(f"t.c_{word} &= ~(tcflag_t)({' | '.join(cleared)});")
        if chosen:
            body.append(f"t.c_{word} |= {' | '.join(chosen)};")
    for name, value in settings.cc.items():
        body.append(
            f"t.c_cc[{name}] = {'_POSIX_VDISABLE' if value is None else _byte(name, value)};"
        )
    for call, rate in (("cfsetispeed", settings.ispeed), ("cfsetospeed", settings.ospeed)):
        if rate is not None:
            speed = fields.speed_name(spec, platform, rate) or rate
            body.append(f"if ({call}(&t, {speed}) != 0) return -1;")
    macros = ["#define _DEFAULT_SOURCE"] if fields.system_of(platform) == "linux" else []
    defines = [
        line
        for name in _KERNEL_ONLY
        if name in settings.flags
        for line in (f"#ifndef {name}", f"#define {name} {platform.constants[name]:#x}", "#endif")
    ]
    return "\n".join(
        [
            f"/* For {platform.name}. */",
            *macros,
            "#include <termios.h>",
            "#include <unistd.h>",
            *defines,
            "",
            "int apply_settings(int fd)",
            "{",
            "    struct termios t;",
            "",
            "    if (tcgetattr(fd, &t) != 0) return -1;",
            *map(_indented, body),
            "    return tcsetattr(fd, TCSANOW, &t);",
            "}",
        ]
    )


def as_python(settings: Settings, platform: Platform, spec: Spec) -> str:
    # Which of the others Python's termios has depends on its version, so they are spelled out.
    own: dict[str, int] = {}

    def spell(name: str) -> str:
        if name not in spec.constants:
            return name
        if spec.constants[name].standing != "extension" and name != "_POSIX_VDISABLE":
            return f"termios.{name}"
        own[name] = platform.constants[name]
        return name

    body = [f"{', '.join(WORDS)}, ispeed, ospeed, cc = termios.tcgetattr(fd)"]
    for word, cleared, chosen in _word_changes(settings, spec):
        if cleared:
            body.append(f"{word} &= ~({' | '.join(map(spell, cleared))})")
        if chosen:
            body.append(f"{word} |= ({' | '.join(map(spell, chosen))})")
    for name, value in settings.cc.items():
        byte = spell("_POSIX_VDISABLE") if value is None else _byte(name, value)
        body.append(f"cc[{spell(name)}] = {byte}{_comment(name, value)}")
    for variable, rate in (("ispeed", settings.ispeed), ("ospeed", settings.ospeed)):
        if rate is not None:
            body.append(
                f"{variable} = {spell(fields.speed_name(spec, platform, rate) or str(rate))}"
            )
    body.append(f"termios.tcsetattr(fd, termios.TCSANOW, [{', '.join(WORDS)}, ispeed, ospeed, cc])")
    constants = [f"{name} = {value:#x}" for name, value in own.items()]
    head = [f"# For {platform.name}.", "import termios", *([""] if own else []), *constants]
    return "\n".join([*head, "", "", "def apply_settings(fd):", *map(_indented, body)])


def as_python_modes(settings: Settings) -> str:
    """The mapping that ssh libraries take."""
    lines = [f"    {op}: {value},  # {NAMES[op]}" for op, value in ssh_modes(settings).items()]
    return "\n".join(["{", *lines, "}"])


def _word_changes(settings: Settings, spec: Spec) -> Iterator[tuple[Word, list[str], list[str]]]:
    """For each flag word, the names to clear and then those to set."""
    for word in WORDS:
        flags = {n: on for n, on in settings.flags.items() if spec.constants[n].word == word}
        cleared = [name for name, on in flags.items() if not on]
        cleared += [mask for name in flags if (mask := spec.constants[name].mask)]
        unnamed = [hex(settings.unnamed[word])] if word in settings.unnamed else []
        yield word, cleared, [name for name, on in flags.items() if on] + unnamed


def _byte(name: str, value: int) -> str:
    return str(value) if name in COUNTS else f"{value:#04x}"


def _comment(name: str, value: int | None) -> str:
    return "" if value is None or name in COUNTS else f"  # {show_character(name, value)}".rstrip()


def _indented(statement: str) -> str:
    return textwrap.fill(statement, _WIDTH, initial_indent=" " * 4, subsequent_indent=" " * 8)
