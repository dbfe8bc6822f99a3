"""Works out which platform a dump is from."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from ttyspec.errors import UserError
from ttyspec.model import Spec
from ttyspec.model.types import Platform
from ttyspec.settings import fields
from ttyspec.settings.decode import Decoding, decode
from ttyspec.settings.types import Dump, Settings

# The evidence that it takes to prefer a rarer platform to the usual one of its system.
_VARIANT = 1.5
_HISTORIC = 5.5


class Identified(NamedTuple):
    settings: Settings | None  # None if the candidates disagree on what the dump says
    candidates: tuple[str, ...]
    notes: tuple[str, ...] = ()


def identify(dump: Dump, spec: Spec, favoured: Collection[str | None] = ()) -> Identified:
    """`favoured` platforms win a tie: the paste's other dumps are from them."""
    decodings = {name: decode(dump, platform, spec) for name, platform in spec.platforms.items()}
    possible = {name: d for name, d in decodings.items() if not d.objections}
    if not possible:
        return _from_elsewhere(dump, spec)
    odds = {name: d.doubt + _rarity(spec.platforms[name], spec) for name, d in possible.items()}
    best = [name for name in possible if odds[name] == min(odds.values())]
    doubt = max(possible[name].doubt for name in best)
    candidates = tuple(
        name
        for name, d in possible.items()
        if name in best or (d.doubt <= doubt and spec.platforms[name].detect)
    )
    if len(also_favoured := [name for name in candidates if name in favoured]) == 1:
        best = also_favoured
    if len(best) == 1:
        return Identified(possible[best[0]].settings, candidates)
    return Identified(_agreed([possible[name] for name in best]), candidates)


def as_from(dump: Dump, platform: Platform, spec: Spec) -> Identified:
    """The dump as from the platform that the user named, unless that cannot be right."""
    decoding = decode(dump, platform, spec)
    if not decoding.objections:
        return Identified(decoding.settings, (platform.name,))
    others = [p for p in spec.platforms.values() if not decode(dump, p, spec).objections]
    reasons = "; ".join(decoding.objections)
    # Releases of one system differ by a flag or two, and the spec does not have them all.
    is_near = not others or fields.system_of(platform) in map(fields.system_of, others)
    if dump.slots or not is_near:
        fits = f"; it fits {', '.join(p.name for p in others)}" if others else ""
        raise UserError(f"line {dump.line}: this is not from {platform.name}: {reasons}{fits}")
    return Identified(decoding.settings, (platform.name,), (f"Not quite as expected: {reasons}.",))


def _rarity(platform: Platform, spec: Spec) -> float:
    system = fields.system_of(platform)
    if system is None:
        return _HISTORIC
    parent = spec.platforms.get(platform.inherits or "")
    return _VARIANT if parent and fields.system_of(parent) == system else 0


def _agreed(decodings: list[Decoding]) -> Settings | None:
    """What all the readings say, unless one contradicts another."""
    first, *others = (decoding.settings for decoding in decodings)
    flags, cc = dict(first.flags), dict(first.cc)
    for other in others:
        if (
            (other.ispeed, other.ospeed) != (first.ispeed, first.ospeed)
            or any(other.flags.get(name, on) != on for name, on in flags.items())
            or any(other.cc.get(name, value) != value for name, value in cc.items())
        ):
            return None
        flags = {name: on for name, on in flags.items() if name in other.flags}
        cc = {name: value for name, value in cc.items() if name in other.cc}
    return replace(first, platform=None, flags=flags, cc=cc)


def _from_elsewhere(dump: Dump, spec: Spec) -> Identified:
    """Names mean the same on any system. Numbers do not."""
    if dump.words:
        count = f" with {len(dump.slots)} control characters" if dump.slots else ""
        raise UserError(
            f"line {dump.line}: this {dump.form} dump{count} fits no platform that ttyspec knows, "
            "so its numbers cannot be read; is it damaged, or from another system?"
        )
    flags, cc = fields.in_spec_order(dump.flags, spec), fields.in_spec_order(dump.cc, spec)
    settings = Settings(None, flags, cc, dump.ispeed, dump.ospeed, abridged=dump.abridged)
    return Identified(settings, (), ("These names fit no platform that ttyspec knows.",))
