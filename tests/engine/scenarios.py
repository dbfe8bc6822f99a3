"""Seeded random calls on a pty, of every kind that it answers."""

import contextlib
import random

from .support import configure, outcome

KEYS = [bytes([byte]) for byte in b"\n\r\t\x7f\x7f\b\0\x01\x03\x04\x0f\x11\x12\x13\x14\x15\x16"]
KEYS += [b"\x17", b"\x19", b"\x1a", b"\xff", b"\x80", b" ", b";", "é".encode(), "中".encode()]
TEXT = [b"a", b"Word", b"a/b.c ", b"line\n", b"two\rlines\r", "é".encode()]
FLOODS = [b"x", b"x" * 15 + b"\n", b"\t", b"\x01", b"\xff", b"\n", b"a\x7f"]
FLOODS += [b"y" * 300 + b"\nshort\n", b"a\tcolumn\t" + b"z" * 270 + b"\t\r\n", b"w" * 1900 + b"\n"]


def scenario(t, seed):
    """A list of (name, arguments) for `Player`."""
    chance = random.Random(seed)
    flags = sorted(name for word in ("iflag", "oflag", "lflag") for name in t.Termios.FLAGS[word])
    flags += ["ICANON", "ECHO"] * 4
    characters = sorted(t.Termios.CHARACTERS)
    pick = chance.choice

    def data():
        kind = chance.random()
        if kind < 0.08:
            return (pick(FLOODS) * 5000)[: pick([130, 600, 1100, 2000, 4200])]
        pool = TEXT if kind < 0.55 else TEXT + KEYS
        return b"".join(chance.choices(pool, k=pick([1, 1, 3, 8])))

    def settings():
        words = [pick(["", "-"]) + name for name in chance.choices(flags, k=pick([1, 2, 6]))]
        if chance.random() < 0.3:
            words.append(f"{pick(characters)}={pick([0, 1, 3, 10, 13, 59, 70, 97, 131, 255])}")
        return " ".join(words)

    def end():
        return pick(["slave", "slave", "master"])

    makers = {
        lambda: ("type", data()): 30,
        lambda: ("write", data()): 8,
        lambda: ("read", pick([0, 1, 3, 64, 128, 8192, 8192])): 16,
        lambda: ("screen",): 12,
        lambda: ("set", end(), settings(), pick(["TCSANOW"] * 4 + ["TCSAFLUSH"])): 8,
        lambda: ("raw",): 1,
        lambda: ("speed", pick([t.B0, t.B300, t.B9600, t.B38400])): 1,
        lambda: ("on", end(), pick(["fionread", "poll", "outq", "tcgetattr", "tcdrain"])): 6,
        lambda: ("on", end(), "tcflow", pick([t.TCOON, t.TCOON, t.TCOOFF, t.TCIOFF, 99])): 3,
        lambda: ("on", end(), "tcflush", pick([t.TCIFLUSH, t.TCOFLUSH, t.TCIOFLUSH, 99])): 2,
        lambda: ("on", end(), pick(["set_packet_mode", "set_extproc"]), pick([0, 1])): 1,
        lambda: ("on", "master", "read", pick([1, 100, 300])): 2,
        lambda: ("on", "slave", pick(["receive_parity_error", "receive_framing_error"]), 97): 1,
        lambda: ("on", "slave", pick(["receive_break", "signals", "open"])): 2,
        lambda: ("on", end(), pick(["close", "release_terminal", "acquire_terminal"])): 0.4,
        lambda: ("on", "slave", "lose_carrier"): 0.1,
        lambda: ("start", end(), "read", pick([1, 8, 8192])): 1,
        lambda: ("start", end(), "write", data()): 0.5,
        lambda: ("start", "slave", pick(["tcdrain", "tcsendbreak", "close"])): 0.3,
        lambda: ("on", "slave", "advance", pick([0.1, 1, 30])): 1,
        lambda: ("become", pick(["foreground", "background", "orphan", "outsider"])): 0.3,
    }
    chosen = chance.choices(list(makers), list(makers.values()), k=40)
    return [("set", "slave", settings(), "TCSANOW"), *(make() for make in chosen)]


class Player:
    def __init__(self, t, *, shortcuts=True, serial=False):
        self.t = t
        self.pty = t.Pty(serial=serial)
        self.terminal = self.pty._terminal
        self.terminal.shortcuts = shortcuts
        self.terminal.settle()
        self._ends = {"slave": self.pty, "master": self.pty.master}
        self._calls = []
        self._caller = self.pty.leader

    def play(self, step):
        """What the step gave, and what each blocking call has come to."""
        name, *arguments = step
        is_leader = self._caller is self.pty.leader
        with contextlib.nullcontext() if is_leader else self.pty.calling_as(self._caller):
            got = outcome(getattr(self, f"_{name}", None) or getattr(self.pty, name), *arguments)
        return got, [(outcome(call.result), call.ended) for call in self._calls]

    def _on(self, end, method, *arguments):
        return getattr(self._ends[end], method)(*arguments)

    def _start(self, end, method, *arguments):
        self._calls.append(self._on(end, f"start_{method}", *arguments))

    def _set(self, end, words, action):
        configure(self.t, self._ends[end], words, action)

    def _raw(self):
        self._change(self.t.cfmakeraw)

    def _speed(self, speed):
        self._change(lambda attrs: self.t.cfsetspeed(attrs, speed))

    def _change(self, edit):
        attrs = self.pty.tcgetattr()
        edit(attrs)
        self.pty.tcsetattr(self.t.TCSANOW, attrs)

    def _become(self, role):
        self._caller = self.pty.spawn(role)
