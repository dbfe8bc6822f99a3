"""CPython's own tests of termios and tty. docs/emulate.md explains the expected failures."""

import importlib.util
import re

import pytest

MODULES = ("test.test_termios", "test.test_tty")


@pytest.mark.parametrize(
    ("platform", "failures"),
    [
        ("linux", set()),
        ("linux-mips64el", set()),
        ("macos", set()),
        ("freebsd", {"test_tcsendbreak"}),
    ],
)
def test_cpythons_tests(ttyspec_emulate, platform, failures):
    if not (importlib.util.find_spec("test") and all(map(importlib.util.find_spec, MODULES))):
        pytest.skip("needs CPython's test.test_termios")
    run = ttyspec_emulate("--timeout", "10", platform, "-m", "unittest", *MODULES)
    assert set(re.findall(r"^(?:ERROR|FAIL): (\w+)", run.stderr, re.MULTILINE)) == failures
    assert int(re.search(r"Ran (\d+) tests", run.stderr)[1]) >= 20
    assert run.returncode == bool(failures)
