"""The docs' examples, the asyncio server and the benchmark all run."""

import re
import socket
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def test_the_examples_in_the_reference_page():
    page = (ROOT / "docs" / "reference.md").read_text("utf-8")
    blocks = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    assert len(blocks) >= 3
    exec("\n".join(blocks), {})


def test_the_asyncio_server():
    command = [sys.executable, ROOT / "examples" / "asyncio_server.py", "macos", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as server:
        try:
            port = int(server.stdout.readline().split()[-1])
            socket.create_connection(("127.0.0.1", port), timeout=20).close()  # a hang-up
            with socket.create_connection(("127.0.0.1", port), timeout=20) as client:
                screen = client.makefile("rb")
                for typed, shown in [
                    (b"", b"> "),
                    (b"ab\x7fc\r", b"ab\b \bc\r\nread b'ac\\n'\r\n> "),
                    (b"\x03", b"^C\r\nSIGINT\r\n> "),
                ]:
                    client.sendall(typed)
                    assert screen.read(len(shown)) == shown
                client.sendall(b"\x04")
                assert screen.read() == b"^D\b\b"
        finally:
            server.terminate()
        assert server.stderr.read() == b""


@pytest.mark.skipif(sys.platform != "linux", reason="needs a Linux pty")
def test_the_benchmark_moves_every_byte():
    command = [
        sys.executable,
        ROOT / "benchmarks" / "throughput.py",
        "--seconds=.001",
        "--samples=1",
    ]
    table = subprocess.run(command, capture_output=True, text=True, check=True, timeout=60).stdout
    assert len(re.findall(r"^\| [^|]+ \| [\d.,]+ MB/s \| [\d.,]+ MB/s", table, re.MULTILINE)) == 4
