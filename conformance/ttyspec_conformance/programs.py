"""The children that keyboard cases type at, and the smallest shell that can run one as a job.

Run as a script. The shell leads the session, because a stop signal has no effect on the orphaned
group that a session leader is in. It reports its job's state on the terminal, between two marks.
"""

import getpass
import os
import resource
import signal
import sys
import termios
import tty
from collections.abc import Callable

STATE_START = b"\x1e"
STATE_END = b"\x1f"
RESUME = signal.SIGUSR1


def say(text: str) -> None:
    os.write(1, text.encode())


def cat() -> None:
    os.execvp("cat", ["cat"])


def password() -> None:
    secret = getpass.getpass("Password: ")
    say(f"{len(secret)} characters\n")
    say(f"hello {input()}\n")


def sleeper() -> None:
    say("asleep\n")
    while True:
        signal.pause()


def show_keys(enter_mode: Callable[[int], object]) -> None:
    saved = termios.tcgetattr(0)
    enter_mode(0)
    say("keys:")
    while (key := os.read(0, 1)) not in (b"q", b""):
        say(f" {key.hex()}")
    termios.tcsetattr(0, termios.TCSADRAIN, saved)
    say("\nline: ")
    say(f"got {input()}\n")


def cbreak(fd: int) -> None:
    """`tty.setcbreak` differs between Python's releases, so this is spelled out."""
    attributes = termios.tcgetattr(fd)
    attributes[tty.LFLAG] &= ~(termios.ECHO | termios.ICANON)
    attributes[tty.CC][termios.VMIN], attributes[tty.CC][termios.VTIME] = 1, 0
    termios.tcsetattr(fd, termios.TCSANOW, attributes)


def window() -> None:
    signal.signal(signal.SIGWINCH, lambda *_: None)  # some systems drop a signal that is ignored
    signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGWINCH])
    while True:
        columns, rows = os.get_terminal_size(0)
        say(f"{rows}x{columns}\n")
        signal.sigwait([signal.SIGWINCH])


PROGRAMS: dict[str, Callable[[], None]] = {
    "cat": cat,
    "password": password,
    "sleeper": sleeper,
    "raw-keys": lambda: show_keys(tty.setraw),
    "cbreak-keys": lambda: show_keys(cbreak),
    "window": window,
}


def report(state: str) -> None:
    os.write(1, STATE_START + state.encode() + STATE_END)


def become_job(program: str) -> None:
    os.setpgid(0, 0)
    os.tcsetpgrp(0, os.getpid())
    signal.signal(signal.SIGTTOU, signal.SIG_DFL)
    signal.signal(signal.SIGHUP, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_SETMASK, [])
    report("running")
    PROGRAMS[program]()
    os._exit(0)


def supervise(job: int) -> None:
    """Report each change of the job's state until the terminal hangs up, then kill the job."""
    alive = True
    while (received := signal.sigwait([signal.SIGCHLD, signal.SIGHUP, RESUME])) != signal.SIGHUP:
        if alive and received == RESUME:
            os.killpg(job, signal.SIGCONT)
            report("running")
        elif alive:
            changed, status = os.waitpid(job, os.WUNTRACED | os.WNOHANG)
            if changed:
                alive = os.WIFSTOPPED(status)
                report(describe_status(status))
    if alive:
        os.kill(job, signal.SIGKILL)
        os.waitpid(job, 0)


def describe_status(status: int) -> str:
    if os.WIFSTOPPED(status):
        return f"stopped {signal.Signals(os.WSTOPSIG(status)).name}"
    if os.WIFSIGNALED(status):
        return f"killed {signal.Signals(os.WTERMSIG(status)).name}"
    return f"exited {os.WEXITSTATUS(status)}"


def main(program: str) -> None:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))  # QUIT must not leave a core file
    # Whatever our parent ignored, the job must get these as a login shell's job would.
    for name in ("SIGINT", "SIGQUIT", "SIGTSTP", "SIGTTIN", "SIGCONT"):
        signal.signal(getattr(signal, name), signal.SIG_DFL)
    signal.signal(signal.SIGTTOU, signal.SIG_IGN)
    awaited = (signal.SIGCHLD, signal.SIGHUP, RESUME)
    signal.pthread_sigmask(signal.SIG_SETMASK, awaited)
    for number in awaited:
        signal.signal(number, lambda *_: None)
    if job := os.fork():
        supervise(job)
    else:
        become_job(program)


if __name__ == "__main__":
    main(sys.argv[1])
