"""Where a platform file differs from its headers, as lists that are empty when all is well."""

import re

_TERMIOS = "".join(
    f"#include <{header}>\n" for header in ("termios.h", "unistd.h", "limits.h", "sys/ioctl.h")
)
_EVERYTHING = f"#define _GNU_SOURCE 1\n{_TERMIOS}#include <sys/ttydefaults.h>\n"

# The kernel's struct termios clashes with the C library's, so its headers are compiled apart.
_KERNEL = "#include <asm/termbits.h>\n#include <asm/ioctls.h>\n"
_KERNEL_NAMES = {"ADDRB", "BOTHER", "IBSHIFT", "TCGETS2", "TCSETS2", "TCSETSW2", "TCSETSF2"}

_TERMIOS_HEADER = re.compile("termios|ttydefaults")


def differences(in_headers, in_file):
    return [
        f"{name}: {in_headers.get(name, 'absent')} in the headers, "
        f"{in_file.get(name, 'absent')} in the platform file"
        for name in sorted(in_headers.keys() | in_file.keys())
        if in_headers.get(name) != in_file.get(name)
    ]


def constant_differences(compiler, spec, platform):
    """Covers every public macro of the termios headers, and the spec's names in any header."""
    names = {
        name
        for name, header in compiler.names(_EVERYTHING).items()
        if name in spec.constants
        or (_TERMIOS_HEADER.search(header) and name[0] != "_" and not _is_function(name))
    }
    if "linux" not in compiler.triple:
        return differences(_values(compiler, _EVERYTHING, names), platform.constants)
    # glibc defines the termios2 requests too, but not the struct that they need.
    usable = {name for name in names if not re.fullmatch(r"TC[GS]ETS[WF]?2", name)}
    kernel = _values(compiler, _KERNEL, _KERNEL_NAMES & compiler.names(_KERNEL).keys())
    return differences(kernel | _values(compiler, _EVERYTHING, usable), platform.constants)


def layout_differences(compiler, platform):
    expressions = {"size": "sizeof(struct termios)"}
    expressions["big"] = "__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__"
    members = [name for name in compiler.members(_EVERYTHING, "termios") if name[0] != "_"]
    for name in members:
        expressions[f"at_{name}"] = f"__builtin_offsetof(struct termios, {name})"
        expressions[name] = f"sizeof(((struct termios *)0)->{name})"
    found = compiler.numbers(_EVERYTHING, expressions)
    layout = platform.layout
    return differences(
        {"size": found["size"], "byte order": "big" if found["big"] else "little"}
        | {name: (found[f"at_{name}"], found[name]) for name in members},
        {"size": layout.size, "byte order": layout.byte_order}
        | {member.name: (member.offset, member.size) for member in layout.members},
    )


def function_differences(compiler, platform):
    declared = set(filter(_is_function, compiler.names(_EVERYTHING)))
    shared = declared & platform.functions.keys()
    twins = [platform.functions[name].replace(f"{name}(", f"spec_{name}(") + ";" for name in shared]
    same_type = compiler.numbers(
        _EVERYTHING + "\n".join(twins),
        {n: f"__builtin_types_compatible_p(__typeof__({n}), __typeof__(spec_{n}))" for n in shared},
    )
    return differences(
        {n: platform.functions[n] if same_type.get(n) else "another signature" for n in shared}
        | dict.fromkeys(declared - shared, "declared"),
        platform.functions,
    )


def names_without_their_feature_macro(compiler, spec):
    """The names that strict POSIX mode hides, and that only a macro which they don't list shows."""
    entries = {**spec.constants, **spec.functions}

    def visible(definition):
        source = f"#define _POSIX_C_SOURCE 200809L\n{definition}\n{_TERMIOS}"
        return compiler.names(source).keys() & entries.keys() - _KERNEL_NAMES

    strict = visible("")
    macros = {"_XOPEN_SOURCE": 700, "_DEFAULT_SOURCE": 1, "_GNU_SOURCE": 1, "_DARWIN_C_SOURCE": 1}
    shown = {macro: visible(f"#define {macro} {value}") - strict for macro, value in macros.items()}
    return sorted(
        name
        for name in set().union(*shown.values())
        if not any(name in shown[macro] for macro in entries[name].feature_macros)
    )


def _is_function(name):
    return name.startswith(("tc", "cf"))


def _values(compiler, source, names):
    return compiler.numbers(source, {name: name for name in names})
