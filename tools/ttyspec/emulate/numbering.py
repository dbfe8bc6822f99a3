"""The constants of the emulated `termios` module, and how they relate to this machine's."""

import termios
from collections.abc import Iterable, Mapping
from types import ModuleType

_SWITCH_SPELLINGS = {"VSWTC": "VSWTCH", "VSWTCH": "VSWTC"}  # CPython offers both, or neither


class Numbering:
    def __init__(self, reference: ModuleType) -> None:
        self.host = dict(_integers(vars(termios)))
        # Each is an object of its own, so that a copy in another module shows whose copy it is.
        self.emulated = {name: int(str(value)) for name, value in _integers(reference.CONSTANTS)}
        for name, other in _SWITCH_SPELLINGS.items():
            if name in self.emulated:
                self.emulated.setdefault(other, self.emulated[name])
        self.is_hosts = all(self.emulated.get(name, v) == v for name, v in self.host.items())
        if self.is_hosts:
            self.emulated |= self.host  # with the rare names that the spec leaves out

    def name_of(self, number: object, names: Iterable[str]) -> str | None:
        return next((name for name in names if self.emulated.get(name, name) == number), None)

    def for_host(self, number: object, names: Iterable[str]) -> object:
        """This machine's number for whichever of `names` the program meant."""
        return self.host.get(self.name_of(number, names) or "", number)


def _integers(names: Mapping[str, object]) -> list[tuple[str, int]]:
    return [(name, value) for name, value in names.items() if type(value) is int]
