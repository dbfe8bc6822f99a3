"""What differs between two sets of settings."""

from collections.abc import Iterator
from dataclasses import dataclass

from ttyspec import model
from ttyspec.model import Spec
from ttyspec.settings import fields
from ttyspec.settings.spellings import COUNTS, show_character
from ttyspec.settings.types import Settings


@dataclass(frozen=True, slots=True)
class Change:
    #: A flag, a field such as CSIZE, a character, "ispeed", "ospeed", or a word for its other bits.
    name: str
    before: str  # as people write it: "on", "CS8", "^C", "9600"
    after: str


def compare(before: Settings, after: Settings) -> list[Change]:
    """The settings that are known on both sides, and differ."""
    spec = model.load()
    old, new = spelled(before, spec), spelled(after, spec)
    if before.abridged and after.abridged and before.platform == after.platform:
        old, new = old | _unlisted(new, old, before), new | _unlisted(old, new, after)
    names = [*fields.in_spec_order(old, spec), *(name for name in old if name.islower())]
    return [
        Change(name, old[name], new[name])
        for name in names
        if new.get(name) not in (None, old[name])
    ]


def spelled(settings: Settings, spec: Spec) -> dict[str, str]:
    """Each known setting once, as people write it, under the name of its flag or field."""
    values = dict(_spelled_flags(settings, spec))
    values |= {name: show_character(name, value) for name, value in settings.cc.items()}
    for name, rate in (("ispeed", settings.ispeed), ("ospeed", settings.ospeed)):
        if rate is not None:
            values[name] = str(rate)
    return values | {word: hex(bits) if bits else "0" for word, bits in settings.unnamed.items()}


def _spelled_flags(settings: Settings, spec: Spec) -> Iterator[tuple[str, str]]:
    flags = settings.flags
    for name, on in flags.items():
        constant = spec.constants[name]
        alias = spec.constants.get(constant.alias_of or "")
        if constant.mask:
            yield constant.mask, name
        elif alias and alias.mask:  # OXTABS is one value of TABDLY
            if not any(spec.constants[other].mask == alias.mask for other in flags):
                yield alias.mask, alias.name if on else "TAB0"
        elif constant.alias_of not in flags:
            yield name, "on" if on else "off"


def _unlisted(other: dict[str, str], own: dict[str, str], settings: Settings) -> dict[str, str]:
    """What one plain `stty` lists and another does not, the second has at stty's normal value."""
    opposites = {"on": "off", "off": "on"}
    return {
        name: opposites.get(value, "its default")
        for name, value in other.items()
        # GNU's lists MIN and TIME whenever ICANON is off, whatever they are.
        if name not in own and not (name in COUNTS and settings.flags.get("ICANON", True))
    }
