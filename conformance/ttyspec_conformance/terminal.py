"""The `tty` that a generated test drives: one fresh pty, with a method for each step."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from ttyspec.model.expected import OK, describe
from ttyspec_conformance.calls import call
from ttyspec_conformance.control_steps import ControlSteps
from ttyspec_conformance.job_steps import JobSteps
from ttyspec_conformance.judge import Judge
from ttyspec_conformance.settings_steps import SettingsSteps
from ttyspec_conformance.stream_steps import StreamSteps
from ttyspec_conformance.target import Target
from ttyspec_conformance.wire import AgentError

# POSIX leaves a new terminal's settings open, so with no platform a case starts from these.
POSIX_START = (
    "ICRNL IXON -IGNCR -INLCR -ISTRIP -IXOFF -PARMRK OPOST ONLCR "
    "ISIG ICANON IEXTEN ECHO ECHOE -ECHONL -NOFLSH -TOSTOP VMIN=1 VTIME=0 VEOF=^D VEOL=off "
    "VERASE=^? VKILL=^U VINTR=^C VQUIT=^\\ VSUSP=^Z VSTART=^Q VSTOP=^S"
)


class Terminal(StreamSteps, SettingsSteps, ControlSteps, JobSteps):
    """Each method makes a call and raises Mismatch unless the answer is the expected one."""


@contextmanager
def fresh_terminal(target: Target, judge: Judge, pty: str) -> Iterator[Terminal]:
    try:
        outcome = call(target, "begin", pty)
        if outcome != OK:
            raise AgentError(f"the agent could not set up a {pty} pty: {describe(outcome)}")
        terminal = Terminal(target, judge)
        if target.expectations.platform is None and pty in ("controlling", "detached"):
            terminal.set(POSIX_START)
        yield terminal
    except Exception:
        with suppress(AgentError):  # report the first fault; the next `begin` recovers
            target.agent.request("end")
        raise
    target.agent.request("end")
