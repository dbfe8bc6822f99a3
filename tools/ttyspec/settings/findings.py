"""What is unusual in some settings, against a new terminal's, and what that looks like."""

from dataclasses import dataclass

from ttyspec import model
from ttyspec.model import Spec
from ttyspec.model.types import Platform
from ttyspec.settings import fields
from ttyspec.settings.changes import spelled
from ttyspec.settings.spellings import COUNTS, show_character
from ttyspec.settings.symptoms import load_symptoms
from ttyspec.settings.types import WORDS, Settings

_HANG_UP = "Speed 0 means hang up. Passed on by ssh, it can end the session."
_OTHER_SPEED = "A serial line needs the same speed at both ends. A pty runs no faster or slower."
IDLE = "Adds nothing while the other settings are as they are."
_UNNAMED = "These bits have no name here. A program may have used another platform's constants."


@dataclass(frozen=True, slots=True)
class Finding:
    name: str  # as in Change
    value: str
    default: str
    symptom: str
    harmless: bool  # common, or without effect as things are


def explain(settings: Settings) -> list[Finding]:
    """What differs from a new pty; with no platform, from what every current one agrees on."""
    spec = model.load()
    defaults = _defaults(settings.platform, spec)
    return [
        Finding(name, value, defaults[name], *_effect(name, settings))
        for name, value in spelled(settings, spec).items()
        if defaults.get(name, value) != value
    ]


def summarise(settings: Settings) -> str | None:
    """The mode that the settings amount to, if it is a well-known one."""
    modes, _ = load_symptoms(model.load())
    return next((mode.says for mode in modes if mode.shows_in(settings)), None)


def _effect(name: str, settings: Settings) -> tuple[str, bool]:
    """What an unusual value of a flag, field, character or speed does, and if that is harmless."""
    spec = model.load()
    if name in WORDS:
        return _UNNAMED, False
    if name in ("ispeed", "ospeed"):
        return (_HANG_UP, False) if settings.ospeed == 0 else (_OTHER_SPEED, True)
    name = _chosen(name, settings, spec)
    if settings.platform and spec.platforms[settings.platform].status(name) == "ignored":
        return f"No effect: {settings.platform} stores it and never acts on it.", True
    about = [symptom for symptom in load_symptoms(spec)[1] if symptom.is_about(name, settings)]
    for symptom in about:
        if symptom.shows_in(settings):
            return symptom.says, symptom.harmless
    if about or _is_idle(name, settings):
        return IDLE, True
    return _plain_effect(name, settings, spec), False


def _plain_effect(name: str, settings: Settings, spec: Spec) -> str:
    """For a setting without a symptom of its own."""
    description = spec.constants[name].description
    if name not in settings.cc:
        return description if settings.flags.get(name, True) else f"When on: {description}"
    value = settings.cc[name]
    if name == "VMIN":
        return f"With ICANON off, a read waits for up to {value} bytes, so single keys are held up."
    if name == "VTIME":
        return f"With ICANON off, a read gives up after {(value or 0) / 10} s without input."
    key = "No key" if value is None else f"It is {show_character(name, value)} that"
    return f"{key} does this: {description}"


def _chosen(name: str, settings: Settings, spec: Spec) -> str:
    """For a field, the name of its value."""
    for flag in settings.flags:
        constant = spec.constants[flag]
        if spec.constants[constant.alias_of or flag].mask == name:
            return flag
    return name


def _is_idle(name: str, settings: Settings) -> bool:
    canonical = settings.flags.get("ICANON")
    if name in COUNTS:
        return canonical is True
    return canonical is False and name in ("VEOF", "VEOL", "VEOL2", "VERASE", "VKILL", "VWERASE")


def default_settings(platform: Platform, spec: Spec) -> Settings:
    baud = platform.defaults.baud
    flags = fields.default_flags(spec, platform)
    return Settings(platform.name, flags, platform.defaults.cc, baud, baud)


def _defaults(name: str | None, spec: Spec) -> dict[str, str]:
    platforms = [spec.platform(name)] if name else [p for p in spec.platforms.values() if p.detect]
    values: dict[str, set[str]] = {word: {"0"} for word in WORDS}
    for platform in platforms:
        for key, value in spelled(default_settings(platform, spec), spec).items():
            values.setdefault(key, set()).add(value)
    return {key: found.pop() for key, found in values.items() if len(found) == 1}
