"""The words of the agent protocol (docs/agent-protocol.md), as the driver sees them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from ttyspec.display import printable

VERSION = 1
MAX_BYTES = 65536

_LONG_RUN = re.compile(rb"(.)\1{15,}", re.DOTALL)
_PIECE = re.compile(r"((?:[0-9a-fA-F]{2})+)(?:\*([0-9]{1,6}))?")
_LONGEST_QUOTE = 200


class AgentError(Exception):
    """The agent hung, died, printed rubbish or could not make a call."""


@dataclass(frozen=True, slots=True)
class Reply:
    status: Literal["ok", "errno", "absent"]
    values: tuple[str, ...] = ()  # for errno, its name


class Agent(Protocol):
    def request(self, *words: str | int, wait: float = 0) -> Reply:
        """One request's reply. `wait` is how many seconds the request itself may take."""

    def close(self) -> None:
        """Ends the agent and all that it started."""


def parse_reply(words: Sequence[str]) -> Reply:
    """A reply from its words, without the `@` and serial number."""
    match words:
        case ["ok", *values]:
            return Reply("ok", tuple(values))
        case ["errno", name]:
            return Reply("errno", (name,))
        case ["absent"]:
            return Reply("absent")
        case ["fault", *cause]:
            raise AgentError(f"the agent could not make the call: {quote(' '.join(cause))}")
    raise AgentError(f"the agent printed rubbish: {quote(' '.join(words))}")


def encode_bytes(data: bytes) -> str:
    """Hexadecimal, with long runs counted so that full queues stay quick on a serial line."""
    pieces = []
    position = 0
    for run in _LONG_RUN.finditer(data):
        pieces += [data[position : run.start()].hex(), f"{run[1].hex()}*{len(run[0])}"]
        position = run.end()
    pieces.append(data[position:].hex())
    return ",".join(filter(None, pieces)) or "-"


def decode_bytes(word: str) -> bytes:
    if word == "-":
        return b""
    data = bytearray()
    for piece in word.split(","):
        parts = _PIECE.fullmatch(piece)
        if parts is None:
            raise AgentError(f"the agent printed rubbish in place of bytes: {quote(word)}")
        unit, count = bytes.fromhex(parts[1]), int(parts[2] or 1)
        if len(data) + len(unit) * count > MAX_BYTES:
            raise AgentError(f"the agent sent more than the limit of {MAX_BYTES:,} bytes")
        data += unit * count
    return bytes(data)


def quote(text: str) -> str:
    """An agent's text, short and harmless enough for a message."""
    return printable(text[:_LONGEST_QUOTE]) + ("..." if len(text) > _LONGEST_QUOTE else "")
