"""One reference module for each platform. Written by `ttyspec generate`. Do not edit."""

MODULES = {
    "linux": "linux",
    "linux-glibc2.42": "linux_glibc2_42",
    "linux-musl": "linux_musl",
    "linux-ppc64le": "linux_ppc64le",
    "linux-mips64el": "linux_mips64el",
    "linux-sparc64": "linux_sparc64",
    "freebsd": "freebsd",
    "freebsd-12": "freebsd_12",
    "macos": "macos",
    "4.4bsd": "os_4_4bsd",
}
