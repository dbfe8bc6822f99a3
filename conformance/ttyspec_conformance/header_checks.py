"""Checks of a system's own headers against its platform file."""

from ttyspec.model.types import Platform
from ttyspec_conformance.judge import Judge, NotApplicable
from ttyspec_conformance.target import Target

_ABSENT = "absent"


class Headers:
    def __init__(self, target: Target, judge: Judge) -> None:
        if target.expectations.platform is None:
            raise NotApplicable("POSIX does not give values")
        self._target = target
        self._platform: Platform = target.expectations.platform
        self._judge = judge

    def expect_constant(self, name: str) -> None:
        number = self._platform.constants.get(name)
        self._judge.check(name, _ABSENT if number is None else str(number), self._first_hand(name))

    def expect_function(self, name: str) -> None:
        expected = "present" if name in self._platform.functions else _ABSENT
        self._judge.check(name, expected, "present" if name in self._target.functions else _ABSENT)

    def expect_layout(self) -> None:
        layout = self._platform.layout
        self._judge.check("sizeof", str(layout.size), self._first_hand("sizeof"))
        for member in layout.members:
            if member.name in self._target.headers:  # a private member has no portable name
                found = self._target.headers[member.name]
                self._judge.check(member.name, f"{member.offset}:{member.size}", found)

    def _first_hand(self, name: str) -> str:
        if name not in self._target.headers:
            raise NotApplicable("only the C agent sees this in the headers")
        return self._target.headers[name]
