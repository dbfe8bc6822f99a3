"""What can be shown here of the agents on systems that are not here."""

import ctypes
import os
import subprocess
import termios
from types import SimpleNamespace

import pytest
from tests.headers.header_sets import HEADER_SETS

from ttyspec import model
from ttyspec_conformance.agents import system
from ttyspec_conformance.agents.identity import Identity
from ttyspec_conformance.agents.words import Fault
from ttyspec_generated.agents.agent import FACTS

from .support import C_AGENT, WARNINGS


@pytest.mark.parametrize("headers", HEADER_SETS, ids=str)
def test_the_c_agent_compiles_without_a_warning(headers):
    compiler = headers.compiler()
    command = [compiler.zig / "zig", "clang", "-target", compiler.triple, "-nostdinc", *WARNINGS]
    command += [f"-isystem{each}" for each in (compiler.zig / "lib/include", *compiler.folders)]
    command += [f"-D{define}" for define in compiler.defines]
    done = subprocess.run([*command, "-S", "-o", "-", C_AGENT], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    functions = model.load().platform(headers.platform).functions
    assert {name for name in FACTS.functions if f"do_{name}:" in done.stdout} == set(functions)


def fake_libc(*functions):
    symbols = {name: SimpleNamespace() for name in ("ioctl", *functions)}
    return lambda *_, **__: SimpleNamespace(**symbols)


def pretend(monkeypatch, platform, identity):
    """Gives the Python agent a platform's identity and termios module, but no pty to probe."""
    constants = model.load().platform(platform).constants
    for name in FACTS.names:
        monkeypatch.delattr(termios, name, raising=False)
        if name in constants:
            monkeypatch.setattr(termios, name, constants[name], raising=False)
    monkeypatch.setattr(system, "identify", lambda libc: Identity(*identity.split()))
    monkeypatch.setattr(os, "openpty", lambda: os.close(-1))


@pytest.mark.parametrize(
    ("identity", "platform"),
    [
        ("darwin 24.4.0 arm64 darwin 24.4.0", "macos"),
        ("freebsd 14.2-RELEASE amd64 freebsd 14.2", "freebsd"),
        ("freebsd 12.2-RELEASE amd64 freebsd 12.2", "freebsd-12"),
        ("linux 6.1 aarch64 musl 1.2.5", "linux-musl"),
        ("linux 6.1 ppc64le glibc 2.36", "linux-ppc64le"),
        ("linux 6.1 mips64 glibc 2.36", "linux-mips64el"),
        ("linux 6.1 ppc64le musl 1.2.5", "linux-ppc64le"),  # no table: the nearest
        ("linux 6.1 s390x glibc 2.36", "linux"),
    ],
)
def test_the_python_agent_picks_its_own_table(monkeypatch, identity, platform):
    pretend(monkeypatch, platform, identity)
    monkeypatch.setattr(ctypes, "CDLL", fake_libc())
    chosen, expected = system.System(FACTS), model.load().platform(platform)
    assert chosen.constants == expected.constants
    assert chosen.members == {m.name: (m.offset, m.size) for m in expected.layout.members}


def test_a_python_built_before_glibc_2_42_and_run_on_it(monkeypatch):
    pretend(monkeypatch, "linux", "linux 6.1 x86_64 glibc 2.42")
    monkeypatch.setattr(ctypes, "CDLL", fake_libc("cfsetobaud"))
    chosen = system.System(FACTS)
    assert chosen.constants == model.load().platform("linux-glibc2.42").constants
    assert "ECHO" in chosen.headers
    assert "B9600" not in chosen.headers


def test_an_unknown_system_is_probed_for_its_layout(monkeypatch):
    expected = system.System(FACTS).members["c_cc"]
    monkeypatch.setattr(system, "identify", lambda libc: Identity(*["new"] * 5))
    assert system.System(FACTS).members["c_cc"][0] == expected[0]
    shifted = FACTS.tables[0]._replace(members={**FACTS.tables[0].members, "c_cc": (100, 32)})
    with pytest.raises(Fault, match="no known struct termios fits new on new"):
        system.System(FACTS._replace(tables=(shifted,)))
