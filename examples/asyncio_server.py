"""A line-editing terminal for each TCP client, with no kernel pty.

    python examples/asyncio_server.py [PLATFORM [PORT]]
    socat -,raw,echo=0 tcp:127.0.0.1:2323

Type a line, edit it with ERASE, WERASE or KILL, press Ctrl-C, and end with Ctrl-D.
"""

import asyncio
import contextlib
import sys
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from ttyspec import reference
from ttyspec.engine.pty import Call, Pty

Result = TypeVar("Result")


class Terminal:
    """Gives a pty the event loop's clock, and a socket for its screen."""

    def __init__(self, pty: Pty, screen: asyncio.StreamWriter) -> None:
        self.pty = pty
        self._screen = screen
        self._clock = asyncio.get_running_loop().time
        self._opened = self._clock()
        self._changed = asyncio.Event()

    async def call(self, start: Callable[[], Call[Result]]) -> Result:
        """Make a blocking call, and wait for it."""
        self._catch_up()
        call = start()
        self._changed.set()
        self._catch_up()
        while not call.done:
            self._changed.clear()
            deadline = self.pty.deadline()  # MIN and TIME need no more than this
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(None if deadline is None else deadline - self.pty.now):
                    await self._changed.wait()
            self._catch_up()
        await self._screen.drain()
        return call.result()

    def _catch_up(self) -> None:
        self.pty.advance(max(self._clock() - self._opened - self.pty.now, 0))
        self._screen.write(self.pty.screen())


async def keyboard(terminal: Terminal, keys: asyncio.StreamReader) -> None:
    master = terminal.pty.master
    with contextlib.suppress(OSError):
        while data := await keys.read(1024):
            await terminal.call(partial(master.start_write, data))
    await terminal.call(master.start_close)


async def program(terminal: Terminal) -> None:
    pty = terminal.pty
    answer = b""
    while True:
        try:
            await terminal.call(partial(pty.start_write, answer + b"> "))
            line = await terminal.call(partial(pty.start_read, 4096))
        except InterruptedError:
            answer = f"\n{' '.join(pty.signals())}\n".encode()
            continue
        if not line:
            return
        answer = f"read {line!r}\n".encode()


async def session(platform: str, keys: asyncio.StreamReader, screen: asyncio.StreamWriter) -> None:
    terminal = Terminal(reference.load(platform).Pty(), screen)
    typing = asyncio.create_task(keyboard(terminal, keys))
    with contextlib.suppress(OSError):  # the client hung up
        await program(terminal)
    typing.cancel()
    await asyncio.gather(typing, return_exceptions=True)
    screen.close()


async def serve(platform: str = "linux", port: str = "2323") -> None:
    reference.load(platform)
    async with await asyncio.start_server(partial(session, platform), "127.0.0.1", port) as server:
        print(f"a {platform} terminal on port {server.sockets[0].getsockname()[1]}", flush=True)
        await server.serve_forever()


if __name__ == "__main__":
    with contextlib.suppress(KeyboardInterrupt):
        asyncio.run(serve(*sys.argv[1:]))
