"""`reference.load`, and the struct in the modules that it returns."""

import copy
import pickle
import random
import subprocess
import sys

import pytest

from ttyspec import model, reference

every_platform = pytest.mark.parametrize("name", reference.PLATFORMS)


@every_platform
def test_a_module_has_its_platforms_names_and_no_others(name):
    spec, t = model.load(), reference.load(name)
    platform = spec.platforms[name]
    assert {key: getattr(t, key) for key in spec.constants if hasattr(t, key)} == t.CONSTANTS
    assert platform.constants == t.CONSTANTS
    functions = {key for key in platform.functions if key.startswith("cf")}
    assert {key for key in vars(t) if key.startswith("cf")} == functions
    assert {key: picks[0] for key, picks in platform.behaviours.items()} == t.BEHAVIOURS


@pytest.mark.parametrize("name", ["plan9", "", "../linux", "__init__", None])
def test_an_unknown_name(name):
    with pytest.raises(ValueError, match=r"unknown platform .*; the platforms are linux, "):
        reference.load(name)


def test_loading_needs_only_what_every_python_has():
    script = """
import sys
for name in ("termios", "fcntl", "tty", "pty", "yaml", "jinja2", "ttyspec.model"):
    sys.modules[name] = None
before = set(sys.modules)
from ttyspec import reference
for name in reference.PLATFORMS:
    reference.load(name)
print(*sorted({name.split(".")[0] for name in {*sys.modules} - before} - sys.stdlib_module_names))
"""
    output = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert output.split() == ["ttyspec", "ttyspec_generated"]


@every_platform
def test_any_struct_survives_a_round_trip(name):
    t = reference.load(name)
    image = random.Random(1).randbytes(t.Termios.SIZE)
    attrs = t.Termios.from_bytes(image)
    for twin in (attrs.copy(), copy.copy(attrs), pickle.loads(pickle.dumps(attrs))):
        assert (twin, bytes(twin)) == (attrs, image)
        twin.cc[0] ^= 1
        assert twin != attrs


@pytest.mark.parametrize(
    ("name", "size", "start"),
    [
        ("linux", 60, "01000000 02000000 03000000 04000000 00 05"),
        ("linux-sparc64", 36, "00000001 00000002 00000003 00000004 00 05"),
        ("linux-mips64el", 52, "01000000 02000000 03000000 04000000 00 05"),
        ("freebsd", 44, "01000000 02000000 03000000 04000000 05"),
        ("macos", 72, "0100000000000000 0200000000000000 0300000000000000 0400000000000000 05"),
    ],
)
def test_bytes_are_the_c_struct(name, size, start):
    attrs = reference.load(name).Termios(1, 2, 3, 4)
    attrs.cc[0] = 5
    assert bytes(attrs) == bytes.fromhex(start).ljust(size, b"\0")


def test_repr_spells_names_and_keeps_what_has_none():
    t = reference.load("linux")
    attrs = t.Termios(iflag=t.ICRNL | 1 << 30, cflag=t.B9600 | t.CS7)
    attrs.cc[t.VINTR], attrs.cc[t.VERASE], attrs.cc[t.VMIN] = 3, 0x7F, 3
    text = repr(attrs)
    assert text.startswith("Termios(iflag=ICRNL|0x40000000, oflag=0, cflag=B9600|CS7, lflag=0, ")
    assert all(part in text for part in ("VINTR: ^C", "VERASE: ^?", "VMIN: 3", "VEOL: off"))


def test_a_flag_word_wraps_as_in_c():
    t = reference.load("linux")
    assert t.LIBC.keep(t.LIBC.fresh(), t.Termios(oflag=~t.OPOST)).oflag == 0xFFFFFFFE


def test_a_malformed_struct_is_refused():
    t = reference.load("macos")
    with pytest.raises(ValueError, match="has 72 bytes here, not 3"):
        t.Termios.from_bytes(b"abc")
    for attrs, cause in (
        (t.Termios(cc=[0] * 3), r"NCCS \(20\) entries, not 3"),
        (t.Termios(cc=[256] * 20), "from 0 to 255"),
        (t.Termios(cc=[b"a"] * 20), "from 0 to 255"),
        (reference.load("freebsd").Termios(), "another platform's layout"),
    ):
        with pytest.raises(ValueError, match=cause):
            t.LIBC.keep(t.LIBC.fresh(), attrs)
