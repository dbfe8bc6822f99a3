"""The words of requests and replies."""

from __future__ import annotations

import re

MAX_BYTES = 65536

_NUMBER = re.compile(r"-?[0-9]{1,20}")
_PIECE = re.compile(r"((?:[0-9a-fA-F]{2})+)(?:\*([0-9]{1,6}))?")
_LONG_RUN = re.compile(rb"(.)\1{15,}", re.DOTALL)


class Fault(Exception):
    """The agent cannot make the call."""


class Absent(Exception):
    """This system has no such function or operation."""


class Arguments:
    """A request's words, taken one at a time."""

    def __init__(self, words: list[str]) -> None:
        self.rest = list(words)

    def word(self) -> str:
        if not self.rest:
            raise Fault("too few arguments")
        return self.rest.pop(0)

    def choice(self, *known: str) -> str:
        word = self.word()
        if word not in known:
            raise Fault("unknown argument")
        return word

    def number(self) -> int:
        word = self.word()
        if not _NUMBER.fullmatch(word):
            raise Fault("expected a number")
        return int(word)

    def seconds(self) -> float:
        return max(self.number(), 0) / 1000

    def data(self) -> bytes:
        word = self.word()
        data = b""
        for piece in [] if word == "-" else word.split(","):
            parts = _PIECE.fullmatch(piece)
            if parts is None:
                raise Fault("expected bytes")
            unit, count = bytes.fromhex(parts[1]), int(parts[2] or 1)
            if len(data) + len(unit) * count > MAX_BYTES:
                raise Fault("too many bytes")
            data += unit * count
        return data


def bytes_word(data: bytes) -> str:
    pieces = []
    position = 0
    for run in _LONG_RUN.finditer(data):
        pieces += [data[position : run.start()].hex(), f"{run[1].hex()}*{len(run[0])}"]
        position = run.end()
    pieces.append(data[position:].hex())
    return ",".join(filter(None, pieces)) or "-"


def ok(*values: object) -> str:
    return " ".join(map(str, ("ok", *values)))
