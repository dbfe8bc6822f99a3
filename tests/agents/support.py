import os
import subprocess
import time
from importlib import resources

from ttyspec_conformance.wire import AgentError

C_AGENT = resources.files("ttyspec_generated") / "agents" / "agent.c"
PYTHON_AGENT = resources.files("ttyspec_generated") / "agents" / "agent.py"
WARNINGS = ["-std=c99", "-Wall", "-Wextra", "-Werror"]


def say(agent, request):
    """The reply as the protocol spells it."""
    try:
        reply = agent.request(*request.split(), wait=10)
    except AgentError as error:
        return f"error: {error}"
    return " ".join((reply.status, *reply.values))


def pairs(agent, request):
    return dict(word.split("=") for word in agent.request(request).values)


def living_processes():
    """Each one's parent, by pid."""
    listing = subprocess.check_output(["ps", "-A", "-o", "pid=", "-o", "ppid=", "-o", "stat="])
    rows = [line.split() for line in listing.decode().splitlines()]
    return {int(pid): int(parent) for pid, parent, state in rows if not state.startswith("Z")}


def descendants(pid=None):
    parents = living_processes()
    found = {pid or os.getpid()}
    while more := {child for child, parent in parents.items() if parent in found} - found:
        found |= more
    return found - {pid or os.getpid()}


def survivors(pids, seconds=10):
    """Those of `pids` that still run after a generous wait."""
    deadline = time.monotonic() + seconds
    while (left := set(pids) & living_processes().keys()) and time.monotonic() < deadline:
        time.sleep(0.01)
    return left
