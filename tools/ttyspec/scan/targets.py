"""A platform as source code sees it: the names that it defines, and what it calls itself."""

import re
from dataclasses import dataclass, replace

from ttyspec.model import Spec
from ttyspec.model.types import Detection, Platform

_BSD = Detection(os="bsd", machines=(), libc=None, min_libc=(), min_release=())
_ALL_BSDS = ("freebsd", "darwin", "bsd")

# The words with which programs name a system, and the systems in the spec that each one means.
_SYSTEM_WORDS: dict[str, tuple[str, ...]] = {
    "LINUX": ("linux",),
    "FREEBSD": ("freebsd",),
    **dict.fromkeys(("BSD", "BSD4"), _ALL_BSDS),
    **dict.fromkeys(("APPLE", "DARWIN", "MAC", "MACOS", "MACOSX", "MACX", "OSX"), ("darwin",)),
    **dict.fromkeys(
        str.split(
            "AIX ANDROID BEOS BSDI CYGWIN CYGWIN32 DRAGONFLY DRAGONFLYBSD EMSCRIPTEN HAIKU HPUX "
            "HURD IOS IPHONE IRIX MINGW MINGW32 MINGW64 MINIX MSDOS MSYS NETBSD OPENBSD OS2 OSF "
            "QNX QNXNTO SCO SGI SOLARIS SUN SUNOS SVR4 ULTRIX VMS VXWORKS WASI WIN WIN32 WIN64 "
            "WINDOWS MSWINDOWS",
        ),
        (),
    ),
}
_SYSTEM_NAME = re.compile(
    r"_*(?:(?:\w+_)?(?:IS|ON|OS|PLATFORM|SYSTEM|SYS|TARGET|HOST)_?)?([A-Z0-9]+?)(?:_OS)?_*"
)
_LONGEST_SWITCH = 64
_PROBE = re.compile(r"_*(?:\w+_)?(?:HAVE|HAS)_(?:DECL_)?(\w+?)_*")
_PROBED_THROUGH = {"TERMIOS2": "TCGETS2", "STRUCT_TERMIOS2": "TCGETS2", "TERMIOS_H": "NCCS"}
_LINUX_HEADER = re.compile(r"(?:LINUX|ASM)[_/]\w+[_.]H")


@dataclass(frozen=True)
class Target:
    name: str
    system: Detection
    constants: dict[str, int]
    defined: frozenset[str]
    ignored: frozenset[str]
    known: frozenset[str]  # every name in the spec

    @classmethod
    def of(cls, spec: Spec, platform: Platform) -> "Target":
        ancestor = platform
        while ancestor.detect is None and ancestor.inherits:
            ancestor = spec.platforms[ancestor.inherits]
        return cls(
            platform.name,
            ancestor.detect or _BSD,
            dict(platform.constants),
            frozenset({*platform.constants, *platform.functions}),
            platform.ignored,
            frozenset({*spec.constants, *spec.functions}),
        )

    def without_ignored(self) -> "Target":
        return replace(self, defined=self.defined - self.ignored)

    def guess(self, name: str) -> bool | None:
        """What a project's own switch must mean, if its name tells: IS_LINUX, HAVE_CFMAKESANE."""
        if len(name) > _LONGEST_SWITCH:
            return None
        name = name.upper()
        if probe := _PROBE.fullmatch(name):
            if _LINUX_HEADER.fullmatch(probe[1]):
                return self.system.os == "linux"
            for subject in (_PROBED_THROUGH.get(probe[1], probe[1]), probe[1].lower()):
                if subject in self.known:
                    return subject in self.defined
        match = _SYSTEM_NAME.fullmatch(name)
        systems = _SYSTEM_WORDS.get(match[1]) if match else None
        return None if systems is None else self.system.os in systems

    def has_header(self, header: str) -> bool | None:
        if header.startswith(("linux/", "asm/", "asm-generic/")):
            return self.system.os == "linux"
        return self.system.os == "darwin" if header.startswith("IOKit/") else None
