"""No process outlives its case, its agent or its driver."""

import os
import signal
import subprocess
import sys

import pytest

from ttyspec_conformance.connection import Connection

from .support import descendants, living_processes, say, survivors

# A stopped job and two idle groups: processes that a hang-up alone would not end.
CROWD = (
    "begin controlling",
    "tcsetpgrp slave foreign",
    "tcsetpgrp null peer",
    "start background default read slave 8",
    "finish 9000",
)
DRIVER = f"""
import signal, sys
from ttyspec_conformance.connection import Connection
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.signal(signal.SIGHUP, signal.SIG_IGN)
signal.signal(signal.SIGCHLD, signal.SIG_IGN)
signal.pthread_sigmask(signal.SIG_SETMASK, set(signal.valid_signals()) - {{signal.SIGINT}})
with Connection(sys.argv[1:]) as agent:
    for request in {CROWD}:
        reply = agent.request(*request.split(), wait=9)
    print(*reply.values, flush=True)
    agent.request("sleep", 600000, wait=600)
"""


def crowd_of(agent):
    """The pids of the agent's first process, and of all that it then has."""
    before = descendants()
    agent.request("hello")
    (first,) = (descendants() - before) & living_processes().keys()
    assert [say(agent, request) for request in CROWD][-1] == "ok stopped SIGTTIN"
    crowd = descendants(first)
    assert len(crowd) >= 5
    return first, crowd


def test_end_kills_every_process_of_the_case(command):
    with Connection(command) as agent:
        first, crowd = crowd_of(agent)
        # The Python agent also has a childless process that waits to be the next case.
        parents = living_processes()
        (case,) = (pid for pid in crowd if parents[pid] == first and pid in parents.values())
        crowd = {case, *descendants(case)}
        assert len(crowd) == 5
        agent.request("end")
        assert not survivors(crowd)


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_a_killed_agent_leaves_nothing(command, number):
    with Connection(command) as agent:
        first, crowd = crowd_of(agent)
        os.kill(first, number)
        assert not survivors({first, *crowd})


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_a_driver_that_is_stopped_during_a_hung_call_leaves_nothing(command, number):
    with subprocess.Popen(
        [sys.executable, "-c", DRIVER, *command],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as driver:
        try:
            assert driver.stdout.readline() == b"stopped SIGTTIN\n"
            crowd = descendants(driver.pid)
            assert len(crowd) >= 6
            driver.send_signal(number)
            assert not survivors({driver.pid, *crowd})
        finally:
            driver.kill()
