"""The system under test: an agent, what it says about itself, and what it is held to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ttyspec.errors import UserError
from ttyspec.model import Spec
from ttyspec.model.detect import detect
from ttyspec.model.types import Platform
from ttyspec_conformance.judge import Expectations, NotApplicable
from ttyspec_conformance.wire import Agent, AgentError


class UndefinedName(Exception):
    """A case needs a constant that the system does not define."""


@dataclass
class Target:
    agent: Agent
    expectations: Expectations
    time_scale: float = 1
    is_local: bool = False  # pexpect can start a child on it

    @cached_property
    def identity(self) -> dict[str, str]:
        return _pairs(self.agent, "hello")

    @cached_property
    def constants(self) -> dict[str, int]:
        """The system's own numbers, whichever platform it is held to."""
        try:
            return {name: int(value) for name, value in _pairs(self.agent, "constants").items()}
        except ValueError as error:
            raise AgentError(f"the agent sent a constant that is no number: {error}") from None

    @cached_property
    def headers(self) -> dict[str, str]:
        return _pairs(self.agent, "headers")

    @cached_property
    def functions(self) -> frozenset[str]:
        return frozenset(self.agent.request("functions").values)

    def introduce(self) -> None:
        """Ask all that is asked outside a case, before any case starts."""
        _ = self.identity, self.constants, self.headers, self.functions

    def number(self, value: int | str) -> int:
        """An integer, or constants joined by `|`, as this system spells it."""
        if isinstance(value, int):
            return value
        number = 0
        for name in value.split("|"):
            if name not in self.constants:
                raise UndefinedName(name)
            number |= self.constants[name]
        return number

    def require(self, needs: Sequence[str], only: dict[str, list[str]], posix: bool) -> None:
        """Raise NotApplicable unless a case with these conditions is for this target."""
        expectations = self.expectations
        platform = expectations.platform
        if platform is None and not posix:
            raise NotApplicable("POSIX does not require this")
        for name in needs:
            if platform is not None:
                if platform.status(name) == "absent":
                    raise NotApplicable(f"{platform.name} has no {name}")
            elif not expectations.is_required_by_posix(name) and not self.has(name):
                raise NotApplicable(f"this system has no {name}, which is optional")
        for key, variants in only.items():
            if not set(expectations.allowed(key)) <= set(variants):
                raise NotApplicable(f"only for {key}: {', '.join(variants)}")

    def has(self, name: str) -> bool:
        return name in self.constants or name in self.functions


def open_target(
    spec: Spec,
    *,
    platform: str | None = None,
    reference: bool = False,
    command: str | None = None,
    posix: bool = False,
    time_scale: float = 1,
) -> Target:
    """Start the agent that the command line asks for. The caller closes `target.agent`."""
    if reference and command is not None:
        raise UserError("--reference and --exec name different systems; give one of them")
    chosen = spec.platform(platform) if platform else None
    if reference:
        chosen = chosen or _this_machines_platform(spec)
        return Target(_reference_agent(spec, chosen), Expectations(spec, None if posix else chosen))
    agent = _connect(command, time_scale)
    try:
        target = Target(agent, Expectations(spec, None), time_scale, is_local=command is None)
        target.introduce()
        if not posix:
            target.expectations = Expectations(spec, chosen or _detect(spec, target.identity))
    except BaseException as error:
        agent.close()
        if isinstance(error, AgentError):
            raise UserError(f"the agent did not introduce itself: {error}") from None
        raise
    return target


def _connect(command: str | None, time_scale: float) -> Agent:
    # Imported late: pexpect needs a Unix, and the reference does not.
    from ttyspec_conformance.connection import Connection, split_command

    return Connection(None if command is None else split_command(command), time_scale=time_scale)


def _reference_agent(spec: Spec, platform: Platform) -> Agent:
    from ttyspec_conformance.reference_agent import ReferenceAgent, reference_module

    return ReferenceAgent(reference_module(spec, platform))


def _this_machines_platform(spec: Spec) -> Platform:
    agent = _connect(None, 1)
    try:
        return _detect(spec, _pairs(agent, "hello"))
    finally:
        agent.close()


def _detect(spec: Spec, identity: dict[str, str]) -> Platform:
    platform = detect(spec, identity)
    if platform is None:
        system = " ".join(identity.get(key, "?") for key in ("os", "release", "machine", "libc"))
        raise UserError(
            f"no platform describes this system ({system}). Name the nearest with --platform "
            f"({', '.join(spec.platforms)}), or judge it by the standard alone with --posix"
        )
    return platform


def _pairs(agent: Agent, request: str) -> dict[str, str]:
    pairs = (word.partition("=") for word in agent.request(request).values)
    return {key: value for key, _, value in pairs}
