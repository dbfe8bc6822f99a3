"""Each constant and function, and how every platform supports it."""

from collections.abc import Mapping
from dataclasses import dataclass

from ttyspec.evidence import EvidenceIndex
from ttyspec.model import Spec
from ttyspec.model.types import Constant, Evidence, Function, Platform, Standing, Status
from ttyspec.settings.spellings import known_words, show_character

#: The matrix's sections in order, by flag word or kind.
GROUPS = {
    "iflag": "Input flags",
    "oflag": "Output flags",
    "cflag": "Control flags",
    "lflag": "Local flags",
    "character": "Control characters",
    "speed": "Speeds",
    "function": "Functions",
    "action": "Actions",
    "limit": "Limits",
    "default": "Defaults",
    "ioctl": "Ioctls",
    "other": "Other names",
}
STANDINGS: dict[Standing, str] = {
    "posix": "POSIX",
    "xsi": "POSIX, XSI option",
    "extension": "Not in POSIX",
}
STATUSES: dict[Status, str] = {
    "works": "works",
    "ignored": "stored but ignored",
    "absent": "absent",
}


@dataclass(frozen=True)
class Support:
    """One cell of the matrix."""

    status: Status
    evidence: Evidence  # for the status; the value's is the platform's `constant_evidence`
    value: int | None  # a constant's
    text: str  # the value as people write it, or a signature that is not the usual one
    fresh: str | None  # on a new pty: "on" or "off" for a flag, "^C" for a character


@dataclass(frozen=True)
class Entry:
    """A constant or a function."""

    name: str
    kind: str
    group: str  # a key of GROUPS
    description: str
    standing: Standing
    signature: str | None
    errors: Mapping[str, str]
    alias_of: str | None
    mask: str | None
    feature_macros: tuple[str, ...]
    stty: tuple[str, ...]  # stty's words for it
    instead: str | None
    notes: tuple[str, ...]
    no_case: str | None
    behaviours: tuple[str, ...]
    cases: tuple[str, ...]
    support: Mapping[str, Support]  # by platform


def describe_entries(spec: Spec, evidence: EvidenceIndex) -> dict[str, Entry]:
    words = _invert(
        {w: (name,) for w, name in known_words(spec, "flag", "choice", "character").items()}
    )
    behaviours = _invert({name: item.about for name, item in spec.behaviours.items()})
    cases = _invert({name: case.covers for name, case in spec.cases.items()})

    def describe(item: Constant | Function) -> Entry:
        constant = item if isinstance(item, Constant) else None
        function = item if isinstance(item, Function) else None
        return Entry(
            name=item.name,
            kind=constant.kind if constant else "function",
            group=(constant.word or constant.kind) if constant else "function",
            description=item.description,
            standing=item.standing,
            signature=function.signature if function else None,
            errors=dict(function.errors) if function else {},
            alias_of=constant.alias_of if constant else None,
            mask=constant.mask if constant else None,
            feature_macros=item.feature_macros,
            stty=words.get(item.name, ()),
            instead=item.instead,
            notes=item.notes,
            no_case=item.no_case,
            behaviours=behaviours.get(item.name, ()),
            cases=cases.get(item.name, ()),
            support={p.name: _support(item, p, evidence) for p in spec.platforms.values()},
        )

    entries = [*map(describe, spec.constants.values()), *map(describe, spec.functions.values())]
    entries.sort(key=lambda entry: list(GROUPS).index(entry.group))
    return {entry.name: entry for entry in entries}


def _invert(lists: Mapping[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
    owners: dict[str, list[str]] = {}
    for owner, names in lists.items():
        for name in names:
            owners.setdefault(name, []).append(owner)
    return {name: tuple(found) for name, found in owners.items()}


def _support(item: Constant | Function, platform: Platform, evidence: EvidenceIndex) -> Support:
    status, level = platform.status(item.name), evidence.of_entry(item.name, platform)
    if status == "absent":
        return Support(status, level, None, "", None)
    if isinstance(item, Function):
        signature = platform.functions[item.name]
        return Support(status, level, None, "" if signature == item.signature else signature, None)
    value = platform.constants[item.name]
    return Support(status, level, value, _number(item, value), _fresh(item, platform))


def _number(constant: Constant, value: int) -> str:
    is_count = constant.kind in ("character", "limit", "other") or (
        constant.kind in ("speed", "action") and (value == constant.baud or value < 10)
    )
    return str(value) if is_count or value == 0 else hex(value)


def _fresh(constant: Constant, platform: Platform) -> str | None:
    defaults, name = platform.defaults, constant.alias_of or constant.name
    if constant.kind == "flag" or (constant.kind == "choice" and platform.constants[constant.name]):
        return "on" if {name, constant.name} & {*defaults.flags} else "off"
    if constant.kind == "character" and name in defaults.cc:
        return show_character(name, defaults.cc[name])
    return None
