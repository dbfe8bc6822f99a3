"""On the real kernel, the suite notices a libc that stores a setting but never applies it."""

import platform
import shlex
import shutil
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from ttyspec import model
from ttyspec_conformance.player import play_case
from ttyspec_conformance.target import open_target

SPEC = model.load()
LINUX = SPEC.platforms["linux"]
WORDS = ("iflag", "oflag", "cflag", "lflag")

NO_EFFECT_ON_A_PTY = {
    **dict.fromkeys(("IGNBRK", "BRKINT"), "a pty carries no break"),
    **dict.fromkeys(("IGNPAR", "INPCK"), "a pty has no parity or framing errors"),
    **dict.fromkeys(("CBAUD", "CBAUDEX", "CIBAUD"), "a pty moves bytes at any speed alike"),
    **dict.fromkeys(
        ("CSIZE", "CSTOPB", "PARENB", "PARODD", "CMSPAR", "ADDRB"), "a pty does not frame bytes"
    ),
    **dict.fromkeys(("HUPCL", "CLOCAL", "CRTSCTS"), "a pty has no modem lines"),
    "CREAD": "a pty's receiver is always on",
    "IXOFF": "a full pty holds the master back, and sends no STOP",
}
SETTINGS = [
    name
    for name, constant in SPEC.constants.items()
    if constant.kind in ("flag", "mask", "character") and LINUX.status(name) == "works"
]


@pytest.fixture(scope="module")
def deaf_to(tmp_path_factory):
    """Opens this system through a libc that never applies the named setting."""
    if platform.libc_ver()[0] != "glibc" or not shutil.which("cc"):
        pytest.skip("needs glibc and cc")
    folder = tmp_path_factory.mktemp("deaf")
    source = subprocess.check_output([sys.executable, "-m", "ttyspec", "agent", "c"])
    subprocess.run(["cc", "-o", folder / "agent", "-xc", "-"], input=source, check=True)
    shim = Path(__file__).with_name("deaf_libc.c")
    subprocess.run(["cc", "-shared", "-fPIC", "-o", folder / "deaf.so", shim, "-ldl"], check=True)

    def start(setting):
        command = ["env", f"LD_PRELOAD={folder}/deaf.so", f"DEAF_TO={setting}", f"{folder}/agent"]
        return open_target(SPEC, command=shlex.join(command))

    # A bit that no flag uses: the shim does all its work, to no effect.
    harmless = start(f"{WORDS.index('oflag')} {1 << 30}")

    def deaf(name):
        word = SPEC.constants[name].word
        return start(f"{WORDS.index(word) if word else len(WORDS)} {harmless.constants[name]}")

    with closing(harmless.agent):
        yield deaf, harmless


def cases_about(name):
    """Those that cover it or one of its choices and watch only effects; the simplest first."""
    names = {name, *(c.name for c in SPEC.constants.values() if c.mask == name)}
    cases = [
        case
        for case in SPEC.cases.values()
        if not names.isdisjoint(case.covers) and not case.at_keyboard
        if not any(step.op in ("get", "struct", "tcgets2") for step in case.steps)
        if "tcsetattr_check" not in case.covers  # there the libc itself reads the settings back
    ]
    return sorted(cases, key=lambda case: (len(case.covers), len(case.steps)))


def noticing_case(name, deaf_to):
    deaf, harmless = deaf_to
    target = deaf(name)
    with closing(target.agent):
        for case in cases_about(name):
            if play_case(target, case).outcome == "fail":
                assert play_case(harmless, case).outcome == "pass", case.id
                return case.id
    return None


@pytest.mark.parametrize("name", [name for name in SETTINGS if name not in NO_EFFECT_ON_A_PTY])
def test_a_case_fails_when_the_setting_is_not_applied(name, deaf_to):
    assert noticing_case(name, deaf_to)


@pytest.mark.parametrize("name", NO_EFFECT_ON_A_PTY)
def test_the_exceptions_have_no_effect_that_a_case_sees(name, deaf_to):
    assert name in SETTINGS
    assert noticing_case(name, deaf_to) is None
