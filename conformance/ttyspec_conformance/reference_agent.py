"""The agent protocol answered by a reference module, in this process and on its virtual clock."""

from types import ModuleType

from ttyspec import __version__, reference
from ttyspec.generator import build_reference
from ttyspec.model import Spec
from ttyspec.model.types import Platform
from ttyspec.paths import DATA_ROOT
from ttyspec_conformance.reference_case import ReferenceCase
from ttyspec_conformance.wire import AgentError, Reply


def reference_module(spec: Spec, platform: Platform) -> ModuleType:
    """The generated module, or one built now for a platform that does not ship."""
    if spec.root == DATA_ROOT and platform.name in reference.PLATFORMS:
        return reference.load(platform.name)
    return build_reference(spec, platform)


class ReferenceAgent:
    """Implements `wire.Agent`."""

    def __init__(self, module: ModuleType) -> None:
        self._t = module
        self._case: ReferenceCase | None = None

    def request(self, *words: str | int, wait: float = 0) -> Reply:
        op, *arguments = map(str, words)
        if op == "begin":
            self._case = ReferenceCase(self._t, arguments[0])
            return Reply("ok")
        if op in ("end", "quit"):
            self.close()
            return Reply("ok")
        if op in ("hello", "constants", "headers", "functions"):
            return Reply("ok", tuple(self._about(op)))
        if self._case is None:
            raise AgentError(f"'{op}' outside a case")
        return self._case.request(op, arguments)

    def close(self) -> None:
        self._case = None

    def _about(self, topic: str) -> list[str]:
        t = self._t
        if topic == "hello":
            return [f"agent=ttyspec-{__version__}", "os=reference", f"release={t.PLATFORM}"]
        if topic == "functions":
            return list(t.FUNCTIONS)
        pairs = [f"{name}={value}" for name, value in t.CONSTANTS.items()]
        if topic == "headers":
            pairs.append(f"sizeof={t.Termios.SIZE}")
            pairs += (f"{name}={at}:{size}" for name, (at, size) in t.Termios.MEMBERS.items())
        return pairs
