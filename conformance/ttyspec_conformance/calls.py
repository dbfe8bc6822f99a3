"""Turns requests to an agent into the values that cases expect."""

from collections.abc import Callable, Sequence

from ttyspec.model.expected import OK, Errno, Value
from ttyspec_conformance.judge import NotApplicable
from ttyspec_conformance.target import Target
from ttyspec_conformance.wire import AgentError, Reply, decode_bytes

ABSENT = "no such function"

Decoder = Callable[[Sequence[str]], Value]

# What follows `ok`, for the requests that answer with more than that.
_DECODERS: dict[str, Decoder] = {
    "read": lambda words: decode_bytes(words[0]),
    **dict.fromkeys(("readable", "isatty"), lambda words: int(words[0]) != 0),
    **dict.fromkeys(("signals", "poll"), lambda words: sorted(words)),
    **dict.fromkeys(("tcgetpgrp", "tcgetsid"), lambda words: words[0]),
    **dict.fromkeys(
        ("tcgetwinsize", "TIOCGWINSZ", "TCGETS2"), lambda words: [int(word) for word in words]
    ),
    **dict.fromkeys(
        (
            *("write", "pathconf", "FIONREAD", "TIOCOUTQ"),
            *("cfgetispeed", "cfgetospeed", "cfgetibaud", "cfgetobaud"),
        ),
        lambda words: int(words[0]),
    ),
}


def call(target: Target, op: str, *arguments: str | int, wait: float = 0) -> Value:
    return value_of(target, op, target.agent.request(op, *arguments, wait=wait))


def value_of(target: Target, op: str, reply: Reply) -> Value:
    try:
        if reply.status == "errno":
            return Errno(reply.values[0])
        if reply.status == "ok":
            return _DECODERS[op](reply.values) if op in _DECODERS else OK
    except (IndexError, ValueError):
        raise rubbish(op, reply) from None
    spec = target.expectations.spec
    if (op in spec.functions or op in spec.constants) and not target.has(op):
        return ABSENT
    raise NotApplicable(f"the agent cannot make this {op} call")


def rubbish(op: str, reply: Reply) -> AgentError:
    words = " ".join((reply.status, *reply.values))
    return AgentError(f"the agent's answer to {op} makes no sense: {words[:200]}")
