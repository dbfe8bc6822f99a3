"""Converts settings to another platform, or to ssh's modes, by what they mean."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from ttyspec import model, reference
from ttyspec.model import Spec
from ttyspec.model.types import Platform
from ttyspec.settings import fields, ssh
from ttyspec.settings.encode import to_termios
from ttyspec.settings.spellings import COUNTS, show_character
from ttyspec.settings.types import WORDS, Settings

SSH = "ssh"

_FLOW_HALVES = ("CCTS_OFLOW", "CRTS_IFLOW")


@dataclass(frozen=True, slots=True)
class Translation:
    target: str  # a platform, or "ssh"
    settings: Settings
    #: What the target cannot express, a sentence each.
    lost: tuple[str, ...] = ()
    #: What it can express, and will not act on in the same way.
    differences: tuple[str, ...] = ()
    #: The spec's behaviours that concern a setting in use, and differ between the two platforms.
    behaviours: tuple[str, ...] = ()


def translate(settings: Settings, to: str) -> Translation:
    spec = model.load()
    settings = replace(settings, unnamed={w: bits for w, bits in settings.unnamed.items() if bits})
    if to == SSH:
        return _to_ssh(settings, spec)
    target = spec.platform(to)
    source = spec.platform(settings.platform) if settings.platform else None
    lost: list[str] = []
    flags = _flags(settings, target.constants, to, spec, lost)
    cc = _characters(settings, target.constants, fields.disabled_value(target), to, spec, lost)
    _drop_shared_slots(cc, target, lost, canonical=flags.get("ICANON", True))
    ispeed, ospeed = _speeds(settings, target, spec, lost)
    unnamed = settings.unnamed if source is target else {}
    if source is not target:
        lost += _unnamed_bits(settings)
    result = Settings(to, flags, cc, ispeed, ospeed, unnamed, settings.abridged)
    differences = [*_changes_of_status(result, source, target), *_not_kept(result, target, spec)]
    if source:
        differences += _new_characters(source, target, result)
    behaviours = _behaviours(result, source, target, spec) if source else ()
    return Translation(to, result, tuple(lost), tuple(differences), behaviours)


def _to_ssh(settings: Settings, spec: Spec) -> Translation:
    lost: list[str] = []
    flags = _flags(settings, ssh.OPCODES, SSH, spec, lost)
    cc = _characters(settings, ssh.OPCODES, ssh.DISABLED, SSH, spec, lost)
    lost += _unnamed_bits(settings)
    ispeed, ospeed = (
        rate if rate is not None and rate < 1 << 32 else None
        for rate in (settings.ispeed, settings.ospeed)
    )
    differences = ["Speed 0: a server that applies it hangs up."] if ospeed == 0 else []
    result = Settings(None, flags, cc, ispeed, ospeed, abridged=settings.abridged)
    return Translation(SSH, result, tuple(lost), tuple(differences))


def _names_for(name: str, known: Collection[str], spec: Spec) -> list[str]:
    """The target's names for the same thing."""
    root = spec.constants[name].alias_of or name
    return [
        other.name
        for other in spec.constants.values()
        if other.name in known and (other.alias_of or other.name) == root
    ]


def _flags(
    settings: Settings, known: Collection[str], to: str, spec: Spec, lost: list[str]
) -> dict[str, bool]:
    asked = dict(settings.flags)
    if "CRTSCTS" in asked and len({asked.get(half) for half in _FLOW_HALVES}) == 1:
        asked = {name: on for name, on in asked.items() if name not in _FLOW_HALVES}
    tabs = [name for name in asked if spec.constants[name].mask == "TABDLY"]
    if "OXTABS" in asked and (asked.pop("OXTABS") or not tabs):
        asked = {name: on for name, on in asked.items() if name not in tabs}
        asked["TAB3" if settings.flags["OXTABS"] else "TAB0"] = True

    flags = {}
    for name, on in asked.items():
        constant = spec.constants[name]
        if constant.alias_of in asked:
            continue
        if name in known:
            flags[name] = on
        elif others := _names_for(name, known, spec):
            flags[others[0]] = on
        elif name == "TAB0" and "OXTABS" in known:
            flags["OXTABS"] = False
        elif on and not (constant.mask and name.endswith("0")):  # no delay is no loss
            lost.append(_absent(name, to, spec))
    return fields.in_spec_order(flags, spec)


def _characters(
    settings: Settings, known: Collection[str], disabled: int, to: str, spec: Spec, lost: list[str]
) -> dict[str, int | None]:
    cc: dict[str, int | None] = {}
    for name, value in settings.cc.items():
        said = f"{name} = {show_character(name, value)}"
        names = [name] if name in known else _names_for(name, known, spec)
        if not names:
            if value is not None:
                lost.append(_absent(name, to, spec).replace(name, said, 1))
        elif value == disabled and name not in COUNTS:
            cc[names[0]] = None
            lost.append(f"{said}: the byte {disabled:#04x} means disabled on {to}.")
        else:
            cc[names[0]] = value
    return cc


def _absent(name: str, to: str, spec: Spec) -> str:
    if to == SSH:
        return f"{name}: ssh has no mode for it, so the server's own setting stays."
    return f"{name}: {to} does not have it. {spec.constants[name].instead or ''}".rstrip()


def _unnamed_bits(settings: Settings) -> list[str]:
    return [
        f"c_{word} {bits:#x}: these bits have no name." for word, bits in settings.unnamed.items()
    ]


def _drop_shared_slots(
    cc: dict[str, int | None], target: Platform, lost: list[str], *, canonical: bool
) -> None:
    values = target.constants
    for count in COUNTS:
        for name in target.defaults.cc:
            if name != count and values[name] == values[count]:
                unused, used = (count, name) if canonical else (name, count)
                if unused in cc and (used in cc or not canonical):
                    said = show_character(unused, cc.pop(unused))
                    lost.append(f"{unused} = {said}: {target.name} keeps {used} in the same place.")


def _speeds(
    settings: Settings, target: Platform, spec: Spec, lost: list[str]
) -> tuple[int | None, int | None]:
    ispeed, ospeed = settings.ispeed, settings.ospeed
    for rate in dict.fromkeys((ispeed, ospeed)):
        if rate is not None and fields.speed_value(spec, target, rate) is None:
            lost.append(f"{rate} baud: {target.name} has no constant for this speed.")
            ispeed, ospeed = (None if known == rate else known for known in (ispeed, ospeed))
    is_shared = reference.load(target.name).BEHAVIOURS["input_speed"].startswith("shared")
    if is_shared and ispeed not in (None, ospeed):
        if ispeed:
            lost.append(f"Input at {ispeed} baud: {target.name} has one speed for both directions.")
        ispeed = ospeed
    return ispeed, ospeed


def _in_use(settings: Settings) -> list[str]:
    flags = [name for name, on in settings.flags.items() if on and not name.endswith("0")]
    canonical = settings.flags.get("ICANON", True)
    characters = [name for name, value in settings.cc.items() if value is not None]
    return flags + [name for name in characters if not (canonical and name in COUNTS)]


def _changes_of_status(
    result: Settings, source: Platform | None, target: Platform
) -> Iterator[str]:
    for name in _in_use(result):
        was_ignored = source is not None and source.status(name) == "ignored"
        if target.status(name) == "ignored" and not was_ignored:
            yield f"{name}: {target.name} stores it and never acts on it."
        elif source and was_ignored and target.status(name) == "works":
            yield f"{name}: it does nothing on {source.name}, and takes effect on {target.name}."


def _not_kept(result: Settings, target: Platform, spec: Spec) -> Iterator[str]:
    libc = reference.load(target.name).LIBC
    asked = to_termios(replace(result, ispeed=None, ospeed=None), target, spec)
    kept = libc.keep(libc.fresh(), asked)
    for word in WORDS:
        stored, _ = fields.flags_in(spec, target, word, getattr(kept, word))
        for name, on in result.flags.items():
            if spec.constants[name].word == word and stored.get(name, False) != on:
                yield f"{name if on else f'{name} off'}: a pty on {target.name} does not keep this."
    if result.ospeed == 0:
        yield "Speed 0: setting it hangs up."


def _new_characters(source: Platform, target: Platform, result: Settings) -> Iterator[str]:
    for name, value in target.defaults.cc.items():
        is_new = name not in source.constants and name not in result.cc
        if is_new and value is not None and target.status(name) == "works":
            yield (
                f"{name}: {source.name} does not have it, so it is left alone; on a new "
                f"{target.name} terminal it makes {show_character(name, value)} special."
            )


def _behaviours(
    result: Settings, source: Platform, target: Platform, spec: Spec
) -> tuple[str, ...]:
    in_use = set(_in_use(result))
    return tuple(
        name
        for name, behaviour in spec.behaviours.items()
        if in_use.intersection(behaviour.about)
        and source.behaviours[name][0] != target.behaviours[name][0]
    )
