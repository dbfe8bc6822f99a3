import contextlib
import os
import subprocess
import sys

import pytest

from ttyspec.emulate import emulate


@pytest.fixture
def open_pty():
    """`open_pty(platform)` starts an emulation and opens a pty. None opens a real one."""
    with contextlib.ExitStack() as cleanup:

        def open_pty(platform, timeout=10):
            if platform:
                open_pty.emulation = cleanup.enter_context(emulate(platform, timeout=timeout))
            master, slave = os.openpty()
            for fd in (slave, master):
                cleanup.callback(_close, fd)
            return master, slave

        yield open_pty


def _close(fd):
    with contextlib.suppress(OSError):
        os.close(fd)


@pytest.fixture
def ttyspec_emulate(tmp_path):
    def run(*words):
        command = [sys.executable, "-m", "ttyspec", "emulate", *words]
        return subprocess.run(
            command,
            cwd=tmp_path,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=60,
        )

    return run
