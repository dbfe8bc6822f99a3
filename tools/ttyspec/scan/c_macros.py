"""The macros by which C code tells systems apart."""

import re

from ttyspec.scan.targets import Target

_LAST_GLIBC_WITH_SPEED_CODES = (2, 41)
_MACHINE_MACROS = {
    "ppc64le": ("__powerpc__", "__powerpc64__", "__PPC__", "__PPC64__", "_ARCH_PPC"),
    "mips64": ("__mips__", "__mips", "__mips64"),
    "sparc64": ("__sparc__", "__sparc", "__sparc64__"),
}
_NEVER_DEFINED = ("_MSC_VER", "__GNU__", "__FreeBSD_kernel__", "__BIONIC__", "__UCLIBC__")


def predefined(target: Target) -> dict[str, int | None]:
    """Each macro's value, or None if it is not defined. `Target.guess` knows __linux__ and such."""
    system = target.system
    glibc = (system.min_libc or _LAST_GLIBC_WITH_SPEED_CODES) if system.libc == "glibc" else None
    freebsd = (system.min_release or (14,))[0] if system.os == "freebsd" else None
    macros: dict[str, int | None] = {
        **dict.fromkeys(_NEVER_DEFINED),
        **dict.fromkeys(("__unix__", "__unix"), None if system.os == "darwin" else 1),
        "__MACH__": 1 if system.os == "darwin" else None,
        "__gnu_linux__": 1 if glibc else None,
        "__GLIBC__": glibc[0] if glibc else None,
        "__GLIBC_PREREQ": 1 if glibc else None,
        "__GLIBC_MINOR__": (*glibc, 0)[1] if glibc else None,
        "__FreeBSD__": freebsd,
        "__FreeBSD_version": freebsd and freebsd * 100_000,
        "BSD": None if system.os == "linux" else 199506,
    }
    if system.machines:
        for machine, names in _MACHINE_MACROS.items():
            macros.update(dict.fromkeys(names, 1 if machine in system.machines else None))
        macros["__alpha__"] = None
    return macros


def is_terminal_probe(macro: str) -> bool:
    """Whether a macro that the spec lacks still tests for a terminal feature: TIOCGRS485."""
    pattern = r"TIOC|TC[GS]ET|IOSS|ASYNC_|B\d+$|(\w+_)?HA(VE|S)_\w*(TIOC|BAUD|SPEED|RS485|TERMIOX)"
    return re.match(pattern, macro) is not None
