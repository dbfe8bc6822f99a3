"""What must hold for every platform once its file is merged with its parent's: a rule each."""

import itertools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from ttyspec.model.source import Node, SpecError
from ttyspec.model.types import Behaviour, Constant, Platform

_NEEDED_MEMBERS = ("c_iflag", "c_oflag", "c_cflag", "c_lflag", "c_cc")
_NEEDED_CONSTANTS = ("NCCS", "_POSIX_VDISABLE", "TCSANOW", "TCSADRAIN", "TCSAFLUSH")
_MOST_LISTED = 5


@dataclass(frozen=True, slots=True)
class Subject:
    platform: Platform
    source: Node
    constants: Mapping[str, Constant]
    behaviours: Mapping[str, Behaviour]

    def of_kind(self, *kinds: str) -> list[tuple[Constant, int]]:
        values = self.platform.constants.items()
        return [
            (self.constants[n], value) for n, value in values if self.constants[n].kind in kinds
        ]

    def member_size(self, name: str) -> int:
        return next(member.size for member in self.platform.layout.members if member.name == name)

    def node(self, path: str) -> Node:
        """The value at a dotted path, or the nearest one above it."""
        node = self.source
        for key in path.split("."):
            node = node.mapping().get(key, node)
        return node

    def wrote(self, node: Node) -> bool:
        return node.place.file == self.source.place.file

    def error(self, cause: str, *paths: str) -> SpecError:
        """Points at the first of `paths` that this platform's own file wrote."""
        nodes = [self.node(path) for path in paths]
        own = next(filter(self.wrote, nodes), None)
        if own is None:
            return nodes[0].error(f"{cause}, as inherited by {self.source.place.file}")
        return own.error(cause)


Faults = Iterator[SpecError]


def check(subject: Subject) -> None:
    for rule in _RULES:
        for fault in rule(subject):
            raise fault


def _essentials_are_defined(subject: Subject) -> Faults:
    members = {member.name for member in subject.platform.layout.members}
    for name in _NEEDED_MEMBERS:
        if name not in members:
            yield subject.error(f"every platform needs the member {name}", "layout.members")
    for name in _NEEDED_CONSTANTS:
        if name not in subject.platform.constants:
            yield subject.error(f"every platform needs the constant {name}", "constants")


def _members_do_not_overlap(subject: Subject) -> Faults:
    for first, second in itertools.pairwise(subject.platform.layout.members):
        if first.offset + first.size > second.offset:
            paths = (f"layout.members.{second.name}", f"layout.members.{first.name}")
            yield subject.error(f"the members {first.name} and {second.name} overlap", *paths)


def _members_fit_the_struct(subject: Subject) -> Faults:
    layout = subject.platform.layout
    for member in layout.members:
        if member.offset + member.size > layout.size:
            cause = f"{member.name} ends past the struct's {layout.size} bytes"
            yield subject.error(cause, f"layout.members.{member.name}", "layout.size")


def _nccs_is_the_length_of_c_cc(subject: Subject) -> Faults:
    count, size = subject.platform.constants["NCCS"], subject.member_size("c_cc")
    if count != size:
        cause = f"NCCS is {count}, but c_cc has {size} bytes"
        yield subject.error(cause, "constants.NCCS", "layout.members.c_cc")


def _vdisable_is_a_byte(subject: Subject) -> Faults:
    if not 0 <= subject.platform.constants["_POSIX_VDISABLE"] <= 255:
        yield subject.error("_POSIX_VDISABLE must be from 0 to 255", "constants._POSIX_VDISABLE")


def _characters_index_c_cc(subject: Subject) -> Faults:
    count = subject.platform.constants["NCCS"]
    for constant, index in subject.of_kind("character"):
        if not 0 <= index < count:
            cause = f"{constant.name} is index {index}, but c_cc goes from 0 to {count - 1}"
            yield subject.error(cause, f"constants.{constant.name}", "constants.NCCS")


def _characters_have_their_own_slots(subject: Subject) -> Faults:
    for (first, a), (second, b) in itertools.combinations(subject.of_kind("character"), 2):
        if a == b and not _may_overlap(first, second):
            cause = f"{first.name} and {second.name} share index {a} of c_cc"
            yield subject.error(cause, f"constants.{second.name}", f"constants.{first.name}")


def _bits_fit_their_word(subject: Subject) -> Faults:
    for constant, value in subject.of_kind("flag", "mask", "choice"):
        member = f"c_{constant.word}"
        bits = 8 * subject.member_size(member)
        if not 0 <= value < 1 << bits:
            cause = f"{constant.name} ({value:#x}) does not fit the {bits} bits of {member}"
            yield subject.error(cause, f"constants.{constant.name}", f"layout.members.{member}")


def _bits_do_not_overlap(subject: Subject) -> Faults:
    for (first, a), (second, b) in itertools.combinations(subject.of_kind("flag", "mask"), 2):
        if a & b and first.word == second.word and not _may_overlap(first, second):
            cause = f"{first.name} and {second.name} overlap in bits {a & b:#x} of c_{first.word}"
            yield subject.error(cause, f"constants.{second.name}", f"constants.{first.name}")


def _choices_lie_in_their_mask(subject: Subject) -> Faults:
    for constant, value in subject.of_kind("choice"):
        mask = subject.platform.constants.get(constant.mask or "")
        if mask is not None and value & ~mask:
            cause = f"{constant.name} ({value:#x}) has bits outside {constant.mask} ({mask:#x})"
            yield subject.error(cause, f"constants.{constant.name}", f"constants.{constant.mask}")


def _choices_and_speeds_are_distinct(subject: Subject) -> Faults:
    seen: dict[tuple[str | None, int], Constant] = {}
    for constant, value in subject.of_kind("choice", "speed"):
        if constant.alias_of or (constant.kind == "speed" and constant.baud is None):
            continue
        first = seen.setdefault((constant.mask, value), constant)
        if first is not constant and not _may_overlap(first, constant):
            cause = f"{first.name} and {constant.name} are both {value:#x}"
            yield subject.error(cause, f"constants.{constant.name}", f"constants.{first.name}")


def _only_defined_names_are_described(subject: Subject) -> Faults:
    # What a parent says about a name that this platform removes is simply dropped.
    for section in ("status", "defaults.cc"):
        node = subject.node(section)
        for name, entry in node.mapping().items() if node is not subject.source else ():
            if subject.wrote(entry) and subject.platform.status(name) == "absent":
                yield entry.error(f"{subject.platform.name} does not define {name}")


def _default_flags_are_defined(subject: Subject) -> Faults:
    for name in subject.platform.defaults.flags:
        if name not in subject.platform.constants:
            cause = f"{name} is set by default, but {subject.platform.name} does not define it"
            yield subject.error(cause, "defaults.flags")


def _defaults_make_one_choice_in_a_mask(subject: Subject) -> Faults:
    chosen: dict[str, str] = {}
    for name in subject.platform.defaults.flags:
        mask = subject.constants[name].mask
        if mask and chosen.setdefault(mask, name) != name:
            cause = f"{chosen[mask]} and {name} are both values of {mask}"
            yield subject.error(cause, "defaults.flags")


def _default_speed_has_a_name(subject: Subject) -> Faults:
    baud = subject.platform.defaults.baud
    if all(constant.baud != baud for constant, _ in subject.of_kind("speed")):
        yield subject.error(f"{subject.platform.name} defines no speed of {baud}", "defaults.baud")


def _every_behaviour_is_picked(subject: Subject) -> Faults:
    missing = [name for name in subject.behaviours if name not in subject.platform.behaviours]
    if missing:
        listed = [
            f"{name} ({' or '.join(subject.behaviours[name].variants)})"
            for name in missing[:_MOST_LISTED]
        ]
        more = f" and {len(missing) - len(listed)} more" if len(missing) > len(listed) else ""
        cause = f"{subject.platform.name} picks no variant of {', '.join(listed)}{more}"
        yield subject.error(cause, "behaviours")


def _min_slot_agrees_with_its_behaviour(subject: Subject) -> Faults:
    # The indexes decide this one. The behaviour is there for cases to key their results by.
    values, picks = subject.platform.constants, subject.platform.behaviours.get("min_time_slots")
    shared = "VMIN" in values and values["VMIN"] == values.get("VEOF")
    if picks and shared == (picks[0] == "separate"):
        cause = f"min_time_slots is {picks[0]}, but VMIN is {'' if shared else 'not '}VEOF's index"
        yield subject.error(cause, "behaviours.min_time_slots", "constants.VMIN")


def _timer_status_agrees_with_its_behaviour(subject: Subject) -> Faults:
    # The behaviour decides this one. The status is there for the report and for `scan`.
    platform = subject.platform
    for pick in platform.behaviours.get("read_timers", ())[:1]:
        for name in ("VMIN", "VTIME"):
            if (name in platform.ignored) != (pick == "not_implemented"):
                cause = (
                    f"read_timers is {pick}, but the status of {name} is {platform.status(name)}"
                )
                yield subject.error(cause, f"status.{name}", "behaviours.read_timers")


def _may_overlap(first: Constant, second: Constant) -> bool:
    one, other = ({constant.name, constant.alias_of} - {None} for constant in (first, second))
    return bool(one & {*other, *second.overlaps} or other & {*first.overlaps})


# A rule may rely on those before it.
_RULES: tuple[Callable[[Subject], Faults], ...] = (
    _essentials_are_defined,
    _members_do_not_overlap,
    _members_fit_the_struct,
    _nccs_is_the_length_of_c_cc,
    _vdisable_is_a_byte,
    _characters_index_c_cc,
    _characters_have_their_own_slots,
    _bits_fit_their_word,
    _bits_do_not_overlap,
    _choices_lie_in_their_mask,
    _choices_and_speeds_are_distinct,
    _only_defined_names_are_described,
    _default_flags_are_defined,
    _defaults_make_one_choice_in_a_mask,
    _default_speed_has_a_name,
    _every_behaviour_is_picked,
    _min_slot_agrees_with_its_behaviour,
    _timer_status_agrees_with_its_behaviour,
)
