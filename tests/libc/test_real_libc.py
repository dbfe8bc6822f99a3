"""The libc layer against this machine's C libraries and kernel, byte for byte."""

import dataclasses
import errno
import fcntl
import os
import platform as host
import random
import re
import shutil
import struct
import subprocess
import sys
from pathlib import Path

import pytest

from ttyspec import model
from ttyspec.generator import build_reference

if sys.platform != "linux" or host.machine() not in ("x86_64", "aarch64"):
    pytest.skip("needs Linux with the generic ABI", allow_module_level=True)

TCGETS2, TCSETS2 = 0x802C542A, 0x402C542B
TERMIOS2 = struct.Struct("4IB19s2I")


class Probe:
    """probe.c, running."""

    def __init__(self, process):
        self.process = process

    def __call__(self, name, number, image):
        print(name, number, image.hex(), file=self.process.stdin, flush=True)
        error, result, after = self.process.stdout.readline().split()
        return errno.errorcode.get(int(error), int(result)), bytes.fromhex(after)


class Model:
    """The same calls on a reference module."""

    def __init__(self, module):
        self.t = module
        self.stored = module.LIBC.fresh()

    def __call__(self, name, number, image):
        attrs = self.t.Termios.from_bytes(image)
        try:
            if name == "tcgetattr":
                return 0, bytes(self.t.LIBC.view(self.stored))
            result = self.call(name, number, attrs)
        except OSError as error:
            result = errno.errorcode[error.errno]
        return result or 0, bytes(attrs)

    def call(self, name, number, attrs):
        libc = self.t.LIBC
        if name == "open":
            self.stored = libc.fresh()
            return 0
        if name == "tcsetattr":
            when, soft = libc.action(number)
            old, self.stored = self.stored, libc.keep(self.stored, attrs, soft)
            return libc.check(old, attrs, self.stored, when)
        return getattr(self.t, name)(attrs, *([number] if name.startswith("cfset") else []))


def kernel_picks():
    release = tuple(map(int, re.findall(r"\d+", host.release())[:2]))
    return {"pty_address_bit": ("dropped" if release >= (6, 0) else "stored",)}


def reference_for(probe):
    """The reference with the variants that a few telling calls find in the probe's libc."""
    spec = model.load()
    t = build_reference(spec, "linux")
    zeros = bytes(t.Termios())

    def call(name, number=0, attrs=None):
        result, image = probe(name, number, bytes(attrs) if attrs else zeros)
        return result, t.Termios.from_bytes(image)

    picks = kernel_picks()
    if call("cfsetospeed", 12345)[0] == 0:
        name = "linux-glibc2.42"
    else:
        name = "linux" if call("cfsetspeed", 9600)[0] == 0 else "linux-musl"
    if name == "linux-musl" and call("cfsetispeed", t.B9600)[1].cflag != t.B9600:
        picks |= {"input_speed": ("own_field",), "zero_input_speed": ("stays_zero",)}
    call("open")
    attrs = call("tcgetattr")[1]
    attrs.cflag |= t.PARENB
    check = "fails_if_nothing_changed" if call("tcsetattr", t.TCSANOW, attrs)[0] else "succeeds"
    attrs.lflag ^= t.ECHO
    check = "fails_with_tcsanow" if call("tcsetattr", t.TCSANOW, attrs)[0] else check
    picks["tcsetattr_check"] = (check,)

    platform = spec.platforms[name]
    for behaviour, (variant,) in picks.items():
        assert variant in platform.behaviours[behaviour]
    return build_reference(
        spec, dataclasses.replace(platform, behaviours={**platform.behaviours, **picks})
    )


def compare_on_random_calls(probe, t, rounds, terminal=True):
    rng, ours = random.Random(2), Model(t)
    named = [value for name, value in t.CONSTANTS.items() if re.fullmatch(r"B\d+", name)]
    unnamed = [0, 0, 16, 31, 50, 4096, 9600, 12345, 115200, 250000, 2**32 - 1]
    calls = [name for name in vars(t) if name.startswith("cf")]
    calls += ["tcsetattr", "tcgetattr"] * 4 * terminal
    zeros = bytes(t.Termios())
    for _ in range(rounds):
        assert probe("open", 0, zeros) == ours("open", 0, zeros)
        image = rng.choice([bytes(t.LIBC.view(t.LIBC.fresh()))] * 3 + [rng.randbytes(len(zeros))])
        for _ in range(25):
            name = rng.choice(calls)
            number = rng.choice(rng.choice([named, unnamed]))
            if name == "tcsetattr":
                number = rng.choice([t.TCSANOW, t.TCSADRAIN, t.TCSAFLUSH] * 3 + [3, 16, -1])
                attrs = t.Termios.from_bytes(image)
                attrs.cflag ^= rng.choice(
                    [0, 0x10, 0x30, t.PARENB, t.CREAD, 1 << rng.randrange(32)]
                )
                image = bytes(attrs)
            given = zeros if name == "tcgetattr" else image
            expected = probe(name, number, given)
            assert ours(name, number, given) == expected, (name, number, given.hex())
            image = expected[1]


@pytest.fixture(params=["cc", "musl-gcc"])
def probe(request, tmp_path):
    if not shutil.which(request.param):
        pytest.skip(f"needs {request.param}")
    program = tmp_path / "probe"
    subprocess.run([request.param, "-o", program, Path(__file__).with_name("probe.c")], check=True)
    pipe = subprocess.PIPE
    with subprocess.Popen([program], stdin=pipe, stdout=pipe, text=True) as process:
        yield Probe(process)


def test_random_calls_give_the_same_result_and_struct(probe):
    compare_on_random_calls(probe, reference_for(probe), rounds=200)


def test_termios2_agrees_with_the_kernel():
    t = build_reference(model.load(), "linux")
    rng, stored = random.Random(3), t.LIBC.fresh()
    codes = [t.B0, t.B50, t.B9600, t.B115200, t.B4000000, t.CBAUDEX, t.CBAUDEX]
    master, slave = os.openpty()
    try:
        for _ in range(500):
            fields = list(TERMIOS2.unpack(fcntl.ioctl(slave, TCGETS2, bytes(TERMIOS2.size))))
            assert t.LIBC.get2(stored) == (fields[2], *fields[6:])
            fields[2] = rng.choice(codes) | rng.choice(codes) << 16 | rng.getrandbits(12) & ~t.CBAUD
            fields[6:] = rng.choices([0, 1, 9600, 12345, 250000], k=2)
            fcntl.ioctl(slave, TCSETS2, TERMIOS2.pack(*fields))
            stored = t.LIBC.keep2(stored, fields[2], *fields[6:])
    finally:
        os.close(master)
        os.close(slave)
