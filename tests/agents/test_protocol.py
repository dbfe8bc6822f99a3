"""Both agents, on this machine."""

import ast
import random
import re
import subprocess
import sys
import termios

import pytest

from ttyspec import model
from ttyspec.model.detect import detect
from ttyspec_conformance.wire import decode_bytes, encode_bytes

from .support import C_AGENT, PYTHON_AGENT, pairs, say

# Each request, with a pattern for the reply that every system gives.
DIALOGUES = {
    "bytes and signals": """
        write master 78*20,6162*2,0a    -> ok 25
        settle                          -> ok
        read slave 8192                 -> ok 78\\*20,616261620a
        read slave 1                    -> errno EAGAIN
        poll slave                      -> ok out
        write master 03                 -> ok 1
        settle                          -> ok
        signals                         -> ok SIGINT
        signals                         -> ok
        write bad 61                    -> errno EBADF
        readable pipe 1                 -> ok 0
        isatty null                     -> ok 0
    """,
    "the struct": """
        load                            -> ok 0 0 0 0 00\\*..
        store 1 2 3 18446744073709551615 0102 -> ok
        load                            -> ok 1 2 3 (4294967295|18446744073709551615) 0102,?00.*
        fill 65                         -> ok
        load                            -> ok .* 41\\*..
        TIOCSWINSZ master 24 80 1 2     -> ok
        TIOCGWINSZ slave                -> ok 24 80 1 2
        tcflush slave -1                -> errno EINVAL
    """,
    "a blocked job": """
        start foreground caught read slave 8 -> ok
        finish 0                        -> ok blocked
        write master 610a               -> ok 2
        finish 9000                     -> ok done \\d+ - ok 610a
        finish 0                        -> ok done \\d+ - ok 610a
        start foreground caught read slave 8 -> ok
        interrupt                       -> ok
        finish 9000                     -> ok done \\d+ - errno EINTR
        start foreground default read slave 8 -> ok
        write master 1c                 -> ok 1
        finish 9000                     -> ok killed SIGQUIT
    """,
    "roles": """
        start background default read slave 8 -> ok
        finish 9000                     -> ok stopped SIGTTIN
        start background caught read slave 8 -> ok
        finish 9000                     -> ok done \\d+ SIGTTIN errno EINTR
        start background blocked read slave 8 -> ok
        finish 9000                     -> ok done \\d+ - errno EIO
        start orphan caught read slave 8 -> ok
        finish 9000                     -> ok done \\d+ - errno EIO
        start outsider caught open tty  -> ok
        finish 9000                     -> ok done \\d+ - errno ENXIO
        start background ignored tcsetpgrp slave own -> ok
        finish 9000                     -> ok done \\d+ - ok
        tcgetpgrp master                -> ok job
    """,
    "a job's close is the last": """
        open tty                        -> ok
        start foreground caught close slave -> ok
        finish 9000                     -> ok done \\d+ - ok
        write slave 61                  -> errno EBADF
        write tty 61                    -> errno EBADF
    """,
    "groups": """
        tcgetsid slave                  -> ok own
        tcsetpgrp slave foreign         -> errno EPERM
        tcsetpgrp slave peer            -> ok
        tcgetpgrp slave                 -> ok peer
    """,
    "bad requests": """
        dance                           -> absent
        read slave                      -> error: .*too few arguments
        read sofa 1                     -> error: .*unknown argument
        read slave many                 -> error: .*expected a number
        read slave 65537                -> error: .*too many bytes
        write slave 6                   -> error: .*expected bytes
        write slave 61*65537            -> error: .*too many bytes
        store 0 0 0 0 00*99             -> error: .*too many bytes
        finish 0                        -> error: .*no job has started
        start nowhere caught sleep 1    -> error: .*unknown argument
        isatty slave                    -> ok 1
        begin sideways                  -> error: .*unknown argument
        isatty slave                    -> error: .*no case has begun
    """,
}


@pytest.mark.parametrize("name", DIALOGUES)
def test_dialogue(agent, name):
    assert say(agent, "begin controlling") == "ok"
    for line in DIALOGUES[name].strip().splitlines():
        request, pattern = (part.strip() for part in line.split("->"))
        reply = say(agent, request)
        assert re.fullmatch(pattern, reply), f"{request}: {reply}"


def test_the_python_agent_has_3_8_grammar_and_only_standard_imports():
    tree = ast.parse(PYTHON_AGENT.read_text(), feature_version=(3, 8))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)]
    modules = {getattr(node, "module", None) or node.names[0].name for node in imports}
    assert {name.partition(".")[0] for name in modules} <= sys.stdlib_module_names


def test_what_an_agent_says_of_this_system_fits_its_platform(agent):
    platform = detect(model.load(), pairs(agent, "hello"))
    assert pairs(agent, "constants") == {k: str(v) for k, v in platform.constants.items()}
    assert set(agent.request("functions").values) == set(platform.functions)
    assert pairs(agent, "headers")["ECHO"] == str(termios.ECHO)


def test_both_agents_know_every_function_of_the_spec():
    in_c = re.findall(r"    (?:TAKING|CHOOSING)\((\w+),", C_AGENT.read_text())
    in_python = " ".join(re.findall(r'"(.*)": Calls\._', PYTHON_AGENT.read_text())).split()
    assert set(in_c) == set(in_python) >= set(model.load().functions)


def test_the_longest_write_and_read(agent):
    data = random.Random(1).randbytes(65536)
    agent.request("begin", "controlling")
    assert say(agent, f"write null {encode_bytes(data)}") == "ok 65536"
    agent.request("tcgetattr", "slave")
    agent.request("cfmakeraw")
    agent.request("tcsetattr", "slave", termios.TCSANOW)
    agent.request("write", "slave", encode_bytes(data[:1000]))
    agent.request("settle")
    assert decode_bytes(agent.request("read", "master", 65536).values[0]) == data[:1000]


def test_elapsed_time_covers_all_that_the_driver_waited(agent):
    agent.request("begin", "controlling")
    for request in ("start foreground caught read slave 8", "sleep 30", "write master 0a"):
        say(agent, request)
    assert int(say(agent, "finish 9000").split()[2]) >= 30


def test_settle_waits_at_an_end_that_already_has_data(agent):
    for size in [3, 900] * 50:
        agent.request("begin", "controlling")
        for line in (b"a\n", b"b" * size + b"\n"):
            agent.request("write", "master", encode_bytes(line))
            agent.request("settle")
        assert say(agent, "FIONREAD slave") == f"ok {size + 3}"


def test_piped_requests_get_their_replies_in_order(command):
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as agent:
        agent.stdin.write(b"1 begin controlling\r\n\n2 sleep 1\nnoise\n3 isatty slave\n")
        agent.stdin.flush()
        assert [agent.stdout.readline().split()[:3] for _ in range(5)] == [
            [b"ttyspec-agent", b"1"],
            [b"@1", b"ok"],
            [b"@2", b"ok"],
            [b"@0", b"fault", b"expected"],
            [b"@3", b"ok", b"1"],
        ]
        assert agent.communicate(b"4 sleep 600000\n5 end\n", timeout=60)[0] == b"@5 ok\n"
    assert agent.returncode == 0


@pytest.mark.parametrize("language", ["c", "python"])
def test_the_agent_command_prints_the_generated_file(language):
    printed = subprocess.check_output([sys.executable, "-m", "ttyspec", "agent", language])
    assert printed == PYTHON_AGENT.with_suffix(".c" if language == "c" else ".py").read_bytes()
