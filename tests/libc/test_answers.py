"""The libc layer against answers recorded on, or read from the source of, other systems."""

import dataclasses
import errno

import pytest

from ttyspec import model, reference
from ttyspec.generator import build_reference


def with_variants(name, **variants):
    spec = model.load()
    picks = {**spec.platforms[name].behaviours, **{k: (v,) for k, v in variants.items()}}
    return build_reference(spec, dataclasses.replace(spec.platforms[name], behaviours=picks))


def fresh(t):
    return t.LIBC.view(t.LIBC.fresh())


def read_back(t, attrs, soft=False):
    return t.LIBC.view(t.LIBC.keep(t.LIBC.fresh(), attrs, soft))


def words(attrs):
    return attrs.iflag, attrs.oflag, attrs.cflag, attrs.lflag


def speeds(t, attrs):
    return t.cfgetispeed(attrs), t.cfgetospeed(attrs)


def outcome(call, *arguments):
    try:
        call(*arguments)
    except OSError as error:
        return errno.errorcode[error.errno]
    return "ok"


@pytest.mark.parametrize(
    ("name", "flags", "cc"),
    [
        ("linux", (0x500, 5, 0xBF, 0x8A3B), "031c7f150400010011131a00120f1716" + "00" * 16),
        ("freebsd", (0x6B02, 3, 0x4B00, 0x5CB), "04ffff7f17151208031c1a191113160f010014ff"),
        ("freebsd-12", (0x2B02, 3, 0x4B00, 0x5CB), "04ffff7f17151208031c1a191113160f010014ff"),
        ("macos", (0x2B02, 3, 0x4B00, 0x5CB), "04ffff7f171512ff031c1a191113160f010014ff"),
    ],
)
def test_a_fresh_pty(name, flags, cc):
    attrs = fresh(reference.load(name))
    assert (words(attrs), bytes(attrs.cc).hex()) == (flags, cc)


@pytest.mark.parametrize(
    ("name", "fill", "flags", "min_time"),
    [
        ("linux", 0, (0, 0, 0x30, 0), (1, 0)),
        ("linux", 255, (0xFFFFFA14, 0xFFFFFFFE, 0xFFFFFEFF, 0xFFFF7FB4), (1, 0)),
        ("freebsd", 0, (1, 0, 0xB00, 0), (1, 0)),
        ("freebsd", 255, (0xFFFFD801, 0xFFFFFFFE, 0xFFFFEFFF, 0x5FBFFA61), (1, 0)),
        ("macos", 255, (2**64 - 0x27FF, 2**64 - 2, 2**64 - 0x1001, 0x5FBFFA61), (1, 0)),
        ("4.4bsd", 0, (0, 0, 0x300, 0), (0, 0)),
    ],
)
def test_cfmakeraw(name, fill, flags, min_time):
    t = reference.load(name)
    attrs = t.Termios.from_bytes(bytes([fill]) * t.Termios.SIZE)
    t.cfmakeraw(attrs)
    assert (words(attrs), (attrs.cc[t.VMIN], attrs.cc[t.VTIME])) == (flags, min_time)


def test_cfmakesane_gives_a_fresh_terminal():
    t = reference.load("freebsd")
    attrs = t.Termios.from_bytes(b"\xff" * t.Termios.SIZE)
    t.cfmakesane(attrs)
    assert bytes(attrs) == bytes(fresh(t))


@pytest.mark.parametrize(
    ("name", "asked", "in_struct", "read"),
    [
        ("linux", (9, 13), (9, 9), (9, 9)),
        ("linux", (0, 12), (0, 12), (12, 12)),
        ("linux-musl", (0, 12), (12, 12), (12, 12)),
        ("linux-glibc2.42", (1200, 250000), (1200, 250000), (1200, 250000)),
        ("linux-glibc2.42", (0, 4800), (0, 4800), (4800, 4800)),
        ("freebsd", (1200, 12345), (1200, 12345), (1200, 12345)),
        ("freebsd", (0, 250000), (0, 250000), (115200, 115200)),
        ("freebsd", (0, 0), (0, 0), (50, 50)),
        ("macos", (0, 250000), (0, 250000), (250000, 250000)),
        ("macos", (9600, 0), (9600, 0), (9600, 0)),
        ("4.4bsd", (0, 4800), (0, 4800), (0, 4800)),
    ],
)
def test_output_then_input_speed(name, asked, in_struct, read):
    t = reference.load(name)
    attrs = fresh(t)
    assert (t.cfsetospeed(attrs, asked[1]), t.cfsetispeed(attrs, asked[0])) == (0, 0)
    assert (speeds(t, attrs), speeds(t, read_back(t, attrs))) == (in_struct, read)


def test_sparcs_cfsetspeed_forgets_one_speed():
    t = reference.load("linux-sparc64")
    found = [outcome(call, t.Termios(), t.B614400) for call in (t.cfsetspeed, t.cfsetospeed)]
    assert found == ["EINVAL", "ok"]


def test_newer_musl_keeps_the_input_speed_in_cibaud():
    t = with_variants("linux-musl", input_speed="own_field", zero_input_speed="stays_zero")
    attrs = fresh(t)
    assert speeds(t, attrs) == (t.B0, t.B38400)
    t.cfsetispeed(attrs, t.B1200)
    assert t.LIBC.bauds(t.LIBC.keep(t.LIBC.fresh(), attrs)) == (1200, 38400)
    t.cfsetspeed(attrs, t.B9600)
    assert speeds(t, read_back(t, attrs)) == (t.B0, t.B9600)


def test_numeric_glibc_still_gives_the_kernel_codes():
    t = reference.load("linux-glibc2.42")
    attrs = fresh(t)
    assert attrs.cflag == 0xF00BF
    t.cfsetbaud(attrs, 250000)
    assert t.LIBC.get2(t.LIBC.keep(t.LIBC.fresh(), attrs)) == (0x10B0, 250000, 250000)


@pytest.mark.parametrize("name", reference.PLATFORMS)
def test_a_named_speed_reaches_the_pty_as_its_rate(name):
    t = reference.load(name)
    attrs = fresh(t)
    assert t.cfsetspeed(attrs, t.B57600) == (None if name == "4.4bsd" else 0)
    assert t.LIBC.bauds(t.LIBC.keep(t.LIBC.fresh(), attrs)) == (57600, 57600)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("linux", (0x7FFFFFFF, 0xFFFFFFFF, 0xFFFFFFFF)),
        ("linux-musl", (0xFFFFFFFF, 0xFFFFFFFF, 0xFFFFFFFF)),
        ("freebsd", (0x6FFF, 0x7F, 0x82C007FF)),
        ("freebsd-12", (0x2FFF, 0x7F, 0x82C007FF)),
    ],
)
def test_which_bits_a_pty_keeps(name, expected):
    t = reference.load(name)
    kept = read_back(t, t.Termios(-1, -1, 0, -1))
    assert (kept.iflag, kept.oflag, kept.lflag) == expected


@pytest.mark.parametrize(
    ("name", "cflag"), [("linux", 0xB0), ("freebsd", 0x1A00), ("macos", 0x1200)]
)
def test_seven_bits_with_parity_and_no_receiver(name, cflag):
    t = reference.load(name)
    assert read_back(t, t.Termios(cflag=t.CS7 | t.PARENB)).cflag == cflag


@pytest.mark.parametrize("name", ["freebsd", "macos", "4.4bsd"])
@pytest.mark.parametrize("soft", [True, False], ids=["TCSASOFT", "CIGNORE"])
def test_a_soft_change_leaves_the_line_alone(name, soft):
    t = reference.load(name)
    assert t.LIBC.action(t.TCSADRAIN | t.TCSASOFT * soft) == ("drain", soft)
    attrs, expected = fresh(t), fresh(t)
    attrs.lflag = expected.lflag = t.ISIG
    attrs.cflag |= t.CSTOPB | t.CIGNORE * (not soft)
    t.cfsetspeed(attrs, t.B1200)
    assert read_back(t, attrs, soft) == expected


@pytest.mark.parametrize(
    ("variant", "expected"),
    [
        ("succeeds", ["ok", "ok", "ok"]),
        ("fails_if_nothing_changed", ["EINVAL", "ok", "EINVAL"]),
        ("fails_with_tcsanow", ["EINVAL", "EINVAL", "ok"]),
    ],
)
def test_parity_alone_with_another_change_and_after_a_drain(variant, expected):
    t = with_variants("linux", tcsetattr_check=variant)
    found = []
    for toggled, when in ((0, "now"), (t.ECHO, "now"), (0, "drain")):
        old, attrs = t.LIBC.fresh(), fresh(t)
        attrs.cflag |= t.PARENB
        attrs.lflag ^= toggled
        found.append(outcome(t.LIBC.check, old, attrs, t.LIBC.keep(old, attrs), when))
    assert found == expected


@pytest.mark.parametrize(
    ("name", "call", "expected"),
    [
        ("linux", ("tcgetpgrp", "pipe"), "ENOTTY"),
        ("linux", ("tcflush", "bad", 99), "EBADF"),
        ("linux", ("tcsetattr", "bad", 0x10), "EINVAL"),
        ("freebsd", ("tcgetpgrp", "pipe"), "ok"),
        ("freebsd", ("tcgetsid", "pipe"), "ENOTTY"),
        ("macos", ("tcsetattr", "bad", 0x10), "EBADF"),
        ("macos", ("tcflow", "bad", 0), "EINVAL"),
        ("macos", ("tcgetattr", "null"), "ENODEV"),
        ("macos", ("tcgetpgrp", "null"), "ENOTTY"),
    ],
)
def test_a_descriptor_that_is_no_terminal(name, call, expected):
    assert outcome(reference.load(name).LIBC.call_elsewhere, *call) == expected
