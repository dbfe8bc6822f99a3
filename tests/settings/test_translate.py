"""`ttyspec translate`: by meaning, and in forms that the real programs take."""

import asyncio
import os
import shlex
import shutil
import socket
import termios
import warnings

import pytest

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.settings import Settings, compare, from_ssh, read, render, ssh_modes, translate
from ttyspec.settings.findings import default_settings
from ttyspec.settings.ssh import OPCODES, read_ssh_text

from . import samples
from .samples import real_pty, shell, stty_command

SPEC = model.load()
MACOS = read(samples.MACOS_ALL.replace(" pendin", " -pendin"))


def this_linux():
    if os.uname().sysname != "Linux":
        pytest.skip("needs Linux")
    with real_pty() as terminal:
        return read(str(termios.tcgetattr(terminal))).platform


def assert_is_like_the_mac(terminal):
    attrs = termios.tcgetattr(terminal)
    iflag, oflag, cflag, lflag, _, ospeed, cc = attrs
    assert oflag & termios.TABDLY == termios.TAB3
    assert (iflag & termios.IXON, lflag & termios.ECHO, ospeed) == (0, 0, termios.B57600)
    assert cflag & termios.CRTSCTS
    assert (cc[termios.VEOL], cc[termios.VMIN]) == (b"\0", 12)
    assert compare(MACOS, read(str(attrs))) == []


@pytest.mark.parametrize("kind", ["gnu", "busybox"])
@pytest.mark.parametrize("form", ["stty", "stty-g"])
def test_real_stty_takes_it(kind, form):
    stty = stty_command(kind)
    text = render(translate(MACOS, this_linux()), form).text
    with real_pty() as terminal:
        if form == "stty-g":  # stty complains of a change of speed even in its own saved form
            shell(f"{stty} 57600", terminal)
        shell(f"{stty} {text.removeprefix('stty ')}", terminal)
        assert_is_like_the_mac(terminal)


@pytest.mark.parametrize("kind", ["gnu", "busybox"])
def test_every_byte_reaches_stty_as_itself(kind):
    stty = stty_command(kind)
    names = ["VINTR", "VQUIT", "VERASE", "VKILL", "VEOF", "VEOL", "VSTART", "VSTOP", "VSUSP"]
    with real_pty() as terminal:
        for first in range(1, 256, len(names)):
            cc = dict(zip(names, range(first, 256), strict=False))
            command = render(translate(Settings(cc=cc), this_linux())).text
            shell(stty + command.removeprefix("stty"), terminal)
            kept = termios.tcgetattr(terminal)[6]
            assert {name: kept[getattr(termios, name)][0] for name in cc} == cc


def test_python_runs():
    namespace = {}
    exec(render(translate(MACOS, this_linux()), "python").text, namespace)
    with real_pty() as terminal:
        namespace["apply_settings"](terminal)
        assert_is_like_the_mac(terminal)


def test_c_compiles_and_runs(tmp_path):
    if not shutil.which("cc"):
        pytest.skip("needs cc")
    whole = read(samples.MACOS_GFMT)
    with real_pty() as terminal:
        for settings in (whole, read(samples.LINUX_SAVED), MACOS):
            source = render(translate(settings, this_linux()), "c").text
            (tmp_path / "a.c").write_text(
                f"{source}\nint main(void) {{ return apply_settings(0); }}"
            )
            folder = shlex.quote(str(tmp_path))
            shell(f"cd {folder} && cc -std=c99 -Wall -Werror a.c && ./a.out", terminal)
        assert_is_like_the_mac(terminal)


@pytest.mark.parametrize("target", SPEC.platforms)
def test_what_is_printed_reads_back_the_same(target):
    for source in SPEC.platforms.values():
        translation = translate(default_settings(source, SPEC), target)
        for form in ("stty", "stty-g"):
            again = read(render(translation, form).text, target)
            assert again.flags["ICANON"]
            assert compare(translation.settings, again) == []
        compile(render(translation, "python").text, "settings", "exec")


def test_tabs_keep_their_meaning():
    assert translate(MACOS, "linux").settings.flags["TAB3"]
    assert translate(read(samples.GNU_ALL), "4.4bsd").settings.flags["OXTABS"]
    assert translate(read(samples.MACOS_PLAIN), "linux").settings.flags["TAB0"]
    assert " oxtabs" in render(translate(read(samples.GNU_ALL), "macos")).text


@pytest.mark.parametrize(
    ("settings", "target", "loss"),
    [
        (Settings("linux", {"IUCLC": True}), "macos", "IUCLC: macos does not have it"),
        (Settings("linux", cc={"VEOL": 255}), "freebsd", "0xff means disabled on freebsd"),
        (Settings("macos", cc={"VEOL": 0}), "linux", "0x00 means disabled on linux"),
        (Settings("macos", cc={"VSTATUS": 20}), "linux", "VSTATUS = ^T: linux does not have it"),
        (Settings("macos", ispeed=14400, ospeed=14400), "linux", "14400 baud"),
        (Settings("macos", ispeed=1200, ospeed=9600), "linux", "one speed for both"),
        (Settings("freebsd", {"CCTS_OFLOW": True}), "linux", "CCTS_OFLOW"),
        (Settings("linux", unnamed={"lflag": 1 << 22}), "macos", "c_lflag 0x400000"),
        (Settings("linux", {"ICANON": False}, {"VEOF": 4}), "linux-sparc64", "in the same place"),
        (Settings("linux", {"HUPCL": True}), "ssh", "HUPCL: ssh has no mode"),
    ],
)
def test_losses(settings, target, loss):
    (lost,) = translate(settings, target).lost
    assert loss in lost


def test_what_is_off_or_has_another_name_is_no_loss():
    flags = {"IUCLC": False, "CRTSCTS": True, "NL0": True}
    assert translate(Settings("linux", flags, {"VSWTC": None}), "freebsd").lost == ()
    assert translate(read(samples.MACOS_GFMT.replace("cb00", "3cb00")), "linux").lost[0][0] == "V"


def test_differences():
    translation = translate(read(samples.GNU_ALL), "freebsd")
    assert "ECHOKE: freebsd stores it and never acts on it." in translation.differences
    assert "word_erase" in translation.behaviours
    to_linux = translate(read(samples.GNU_ALL), "linux")
    assert "PARENB: a pty on linux does not keep this." in to_linux.differences
    assert (to_linux.lost, to_linux.behaviours) == ((), ())


def test_the_command_alone_is_on_standard_output(ttyspec):
    status, out, err = ttyspec("translate", "--to", "macos", stdin='stty iuclc -echo eol "\'" 9600')
    assert (status, shlex.split(out)) == (0, ["stty", "9600", "-echo", "eol", "'"])
    assert "Lost:\n  IUCLC" in err


@pytest.mark.parametrize(
    "modes",
    [
        bytes.fromhex("06000000ff 3500000000 8100002580 00"),
        "06000000ff3500000000810000258000\n",
        "00 00 00 10 06 00 00 00 ff 35 00 00 00 00 81 00 00 25 80 00",
        r"b'\x06\x00\x00\x00\xff5\x00\x00\x00\x00\x81\x00\x00%\x80\x00'",
        "{6: 255, 53: 0, 129: 9600, 159: 1}",
        "ssh.VEOL: 255,\nssh.ECHO: 0,\nssh.TTY_OP_OSPEED: 9600,",
        "VEOL=255 ECHO=0 OSPEED=9600".encode("utf-16"),
    ],
)
def test_ssh_as_a_source(ttyspec, modes):
    status, out, _ = ttyspec("translate", "--from", "ssh", "--to", "linux", stdin=modes)
    assert (status, out) == (0, "stty ospeed 9600 -echo eol undef\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("350000", "cut short"),
        ("ECHOO=1", "did you mean ECHO"),
        ("1: 300", "not a byte"),
        ("", "no ssh"),
    ],
)
def test_bad_ssh_modes(text, message):
    with pytest.raises(UserError, match=message):
        read_ssh_text(text)


def test_seven_bits_survive_a_server_that_applies_modes_in_turn():
    cflag = termios.CS8
    for opcode, value in ssh_modes(Settings(flags={"CS7": True})).items():
        bits = {OPCODES["CS7"]: termios.CS7, OPCODES["CS8"]: termios.CS8}[opcode]
        cflag = cflag | bits if value else cflag & ~bits
    assert cflag == termios.CS7


@pytest.fixture
def asyncssh():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return pytest.importorskip("asyncssh")


def test_opcodes_are_those_of_asyncssh(asyncssh):
    theirs = {"VWERASE": "WERASE", "VSWTC": "VSWTCH", "ISPEED": "OP_ISPEED", "OSPEED": "OP_OSPEED"}
    assert {n: getattr(asyncssh, f"PTY_{theirs.get(n, n)}") for n in OPCODES} == OPCODES


def test_modes_cross_a_real_ssh_connection(asyncssh, monkeypatch):
    """On loopback. The client encodes the modes, so its bytes can be compared with ours."""
    translation = translate(MACOS, "ssh")
    received, requests = {}, []
    send_request = asyncssh.SSHClientChannel._make_request

    def spy(channel, request, *arguments):
        requests.append(b"".join(arguments))
        return send_request(channel, request, *arguments)

    class Server(asyncssh.SSHServer):
        def begin_auth(self, username):
            return False

    def serve(process):
        received.update(process.term_modes)
        process.exit(0)

    async def connect():
        with socket.create_server(("127.0.0.1", 0)) as listener:
            ours = socket.create_connection(listener.getsockname())
            theirs, _ = listener.accept()
        key = asyncssh.generate_private_key("ssh-ed25519")
        isolated = {"config": None, "known_hosts": None, "client_keys": None, "agent_path": None}
        server, client = await asyncio.gather(
            asyncssh.run_server(
                theirs, server_factory=Server, server_host_keys=[key], process_factory=serve
            ),
            asyncssh.run_client(ours, username="test", x509_trusted_certs=None, **isolated),
        )
        async with server, client:
            await client.run("", term_type="vt100", term_modes=ssh_modes(translation.settings))

    monkeypatch.setattr(asyncssh.SSHClientChannel, "_make_request", spy)
    asyncio.run(asyncio.wait_for(connect(), 30))
    assert received[asyncssh.PTY_VEOL] == 255
    assert (received[asyncssh.PTY_IUTF8], received[asyncssh.PTY_OP_OSPEED]) == (1, 57600)
    assert from_ssh(received) == translation.settings
    assert any(data.endswith(bytes.fromhex(render(translation).text)) for data in requests)
