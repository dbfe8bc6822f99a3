"""Playing a scenario's steps through an agent, and finding the first that ends differently."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass

from ttyspec.model.case_settings import FLAG_WORDS, parse_settings
from ttyspec.model.expected import OK, Errno, Value, describe
from ttyspec_conformance.calls import call, rubbish
from ttyspec_conformance.judge import NotApplicable
from ttyspec_conformance.recording import Scenario, Step
from ttyspec_conformance.struct_view import StructView
from ttyspec_conformance.target import Target, UndefinedName
from ttyspec_conformance.wire import AgentError, decode_bytes, encode_bytes

_READ_SIZE = 8192
_MOST_OUTPUT = 1 << 20  # no pty holds this much
_MOST_RESTARTS = 64

# `get` lists these when they are set. Any other flag is compared only if the recording has it.
_COMMON_FLAGS = (
    "IGNBRK BRKINT IGNPAR PARMRK INPCK ISTRIP INLCR IGNCR ICRNL IXON IXOFF IXANY IMAXBEL IUTF8"
    " OPOST ONLCR OCRNL ONOCR ONLRET CS8 CREAD HUPCL ISIG ICANON ECHO ECHOE ECHOK ECHONL ECHOCTL"
    " ECHOPRT ECHOKE NOFLSH TOSTOP FLUSHO PENDIN IEXTEN NOKERNINFO"
)


class NoResult(str):
    """Why a step could not be played. It equals nothing that a recording can hold."""


@dataclass(frozen=True, slots=True)
class Difference:
    scenario: Scenario
    index: int  # of the first step that differs
    observed: Value


def first_difference(target: Target, scenario: Scenario) -> Difference | None:
    index = 0
    try:
        with fresh_pty(target) as player:
            for index, (step, result) in enumerate(
                zip(scenario.steps, scenario.results, strict=True)
            ):
                observed = player.play(step, like=result)
                if observed != result:
                    return Difference(scenario, index, observed)
    except (AgentError, NotApplicable) as error:
        return Difference(scenario, index, NoResult(error))
    except UndefinedName as error:
        return Difference(scenario, index, NoResult(f"this system has no {error}"))
    return None


@contextlib.contextmanager
def fresh_pty(target: Target) -> Iterator["Player"]:
    if (outcome := call(target, "begin", "controlling")) != OK:
        raise AgentError(f"the agent could not open a pty: {describe(outcome)}")
    try:
        yield Player(target)
    finally:
        with contextlib.suppress(AgentError):  # the next `begin` recovers
            target.agent.request("end")


class Player:
    def __init__(self, target: Target) -> None:
        self._target = target

    def play(self, step: Step, like: Value = OK) -> Value:
        """The step's result. `like` is the recorded one, which says what `get` should list."""
        match step:
            case Step("type" | "write" as op, bytes(data)):
                return self._act("write", "master" if op == "type" else "slave", encode_bytes(data))
            case Step("read", int(size)):
                return self._read(size)
            case Step("screen"):
                return self._screen()
            case Step("set", str(settings), when):
                return self._set(settings, when)
            case Step("get"):
                return self._get(like)
            case Step("tcflush" | "tcflow" as op, str(name)):
                return self._act(op, "slave", self._target.number(name))
            case Step("fionread"):
                return call(self._target, "FIONREAD", "slave")
            case Step("readable"):
                return call(self._target, "readable", "slave", 0)
            case Step("signals"):
                return call(self._target, "signals")
        raise ValueError(f"not a step: {step}")

    def _act(self, op: str, *arguments: str | int) -> Value:
        result = call(self._target, op, *arguments)
        call(self._target, "settle")
        return result

    def _read(self, size: int) -> Value:
        # A read that meets DSUSP is interrupted by its own signal. Recordings show the restart.
        for _ in range(_MOST_RESTARTS):
            if (result := self._act("read", "slave", size)) != Errno("EINTR"):
                break
        return result

    def _screen(self) -> Value:
        output = b""
        while (piece := call(self._target, "read", "master", _READ_SIZE)) != Errno("EAGAIN"):
            if not piece or not isinstance(piece, bytes):
                return output or piece
            output += piece
            if len(output) > _MOST_OUTPUT:
                raise AgentError(f"reading the master gave over {_MOST_OUTPUT:,} bytes and no end")
        return output

    def _set(self, settings: str, when: str) -> Value:
        if (outcome := call(self._target, "tcgetattr", "slave")) != OK:
            return outcome
        view = self._load()
        for setting in parse_settings(settings):
            view.apply(setting)
        call(self._target, "store", *view.words.values(), encode_bytes(bytes(view.cc)))
        return self._act("tcsetattr", "slave", self._target.number(when))

    def _get(self, like: Value) -> Value:
        if (outcome := call(self._target, "tcgetattr", "slave")) != OK:
            return outcome
        view = self._load()
        recorded = [str(word).partition("=")[0] for word in like] if isinstance(like, list) else []
        words = []
        for name in {*_COMMON_FLAGS.split(), *recorded} & self._target.constants.keys():
            if self._target.expectations.spec.constants[name].word is None:
                words.append(f"{name}={view.value_of(name)}")
            elif view.value_of(name):
                words.append(name)
        return sorted(words)

    def _load(self) -> StructView:
        reply = self._target.agent.request("load")
        try:
            *flags, characters = reply.values
            words = dict(zip(FLAG_WORDS, map(int, flags), strict=True))
        except ValueError:
            raise rubbish("load", reply) from None
        return StructView(self._target, words, bytearray(decode_bytes(characters)))
