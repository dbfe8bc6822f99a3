"""The check that nothing in the spec goes untested without a stated reason."""

from ttyspec.model.source import SpecError
from ttyspec.model.spec import Spec
from ttyspec.model.types import Behaviour, Constant, Function


def check_coverage(spec: Spec) -> None:
    covered = {name for case in spec.cases.values() for name in case.covers}
    entries: list[Constant | Function | Behaviour] = [
        *(constant for constant in spec.constants.values() if constant.alias_of not in covered),
        *spec.functions.values(),
        *spec.behaviours.values(),
    ]
    faults = [
        entry.place.error(f"no case covers {entry.name}, and it has no 'no_case' to say why")
        for entry in entries
        if entry.name not in covered and not entry.no_case
    ]
    if faults:
        raise SpecError("\n".join(map(str, faults)))
