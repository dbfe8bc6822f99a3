"""Where each platform's real headers are."""

from dataclasses import dataclass
from pathlib import Path

import pytest

from .compiler import Compiler

_FIRST_GLIBC_WITH_RATES = 42


@dataclass(frozen=True)
class HeaderSet:
    platform: str
    triple: str
    package: str  # from Debian, or ziglang
    folders: tuple[str, ...]  # a relative one is in ziglang
    defines: tuple[str, ...] = ()

    def __str__(self):
        return f"{self.platform}-{self.triple.split('-')[0]}-{self.package}"

    def compiler(self):
        zig = Path(pytest.importorskip("ziglang", reason="needs ziglang").__file__).parent
        folders = tuple(zig / "lib/libc/include" / folder for folder in self.folders)
        if not any((folder / "termios.h").exists() for folder in folders) or not all(
            folder.is_dir() for folder in folders
        ):
            pytest.skip(f"needs {self.package}")
        compiler = Compiler(zig, self.triple, folders, self.defines)
        if self.package.startswith("libc6"):
            minor = compiler.numbers("#include <features.h>", {"minor": "__GLIBC_MINOR__"})["minor"]
            if minor >= _FIRST_GLIBC_WITH_RATES:
                pytest.skip(f"needs {self.package} with glibc 2.41 or older")
        return compiler


def _cross(platform, triple, debian_name):
    return HeaderSet(
        platform, triple, f"libc6-dev-{debian_name}-cross", (f"/usr/{triple}/include",)
    )


_KERNEL = ("x86-linux-any", "any-linux-any")

HEADER_SETS = (
    HeaderSet(
        "linux", "x86_64-linux-gnu", "libc6-dev", ("/usr/include/x86_64-linux-gnu", "/usr/include")
    ),
    _cross("linux", "aarch64-linux-gnu", "arm64"),
    # ziglang has only the newest glibc's headers, whatever version this names.
    HeaderSet(
        "linux-glibc2.42",
        "x86_64-linux-gnu",
        "ziglang",
        ("x86-linux-gnu", "generic-glibc", *_KERNEL),
        ("__GLIBC_MINOR__=42",),
    ),
    HeaderSet(
        "linux-musl", "x86_64-linux-musl", "musl-dev", ("/usr/include/x86_64-linux-musl", *_KERNEL)
    ),
    HeaderSet(
        "linux-musl",
        "aarch64-linux-musl",
        "ziglang",
        ("aarch64-linux-musl", "generic-musl", "aarch64-linux-any", "any-linux-any"),
    ),
    _cross("linux-ppc64le", "powerpc64le-linux-gnu", "ppc64el"),
    _cross("linux-mips64el", "mips64el-linux-gnuabi64", "mips64el"),
    _cross("linux-sparc64", "sparc64-linux-gnu", "sparc64"),
    HeaderSet("freebsd", "x86_64-freebsd14", "ziglang", ("x86_64-freebsd-none", "generic-freebsd")),
    HeaderSet("macos", "arm64-apple-macos15", "ziglang", ("any-darwin-any",)),
    HeaderSet("macos", "x86_64-apple-macos15", "ziglang", ("any-darwin-any",)),
)
