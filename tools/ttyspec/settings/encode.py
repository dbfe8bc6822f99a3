"""Puts settings into a platform's struct."""

from ttyspec import reference
from ttyspec.engine.struct import Termios
from ttyspec.model import Spec
from ttyspec.model.types import Platform
from ttyspec.settings import fields
from ttyspec.settings.types import Settings


def to_termios(settings: Settings, platform: Platform, spec: Spec) -> Termios:
    """A new pty's struct, changed by settings that were translated for its platform."""
    module = reference.load(platform.name)
    values = platform.constants
    attrs: Termios = module.LIBC.view(module.LIBC.fresh())
    # Clearing comes first, because CRTSCTS covers two flags that may be set singly.
    for name, on in sorted(settings.flags.items(), key=lambda flag: flag[1]):
        constant = spec.constants[name]
        word = constant.word or ""
        bits = getattr(attrs, word) & ~values[constant.mask or name]
        setattr(attrs, word, bits | values[name] if on else bits)
    for word, bits in settings.unnamed.items():
        setattr(attrs, word, getattr(attrs, word) | bits)
    for name, value in settings.cc.items():
        attrs.cc[values[name]] = fields.disabled_value(platform) if value is None else value
    if settings.ispeed is not None:
        module.cfsetispeed(attrs, fields.speed_value(spec, platform, settings.ispeed))
    if settings.ospeed is not None:
        module.cfsetospeed(attrs, fields.speed_value(spec, platform, settings.ospeed))
    return attrs
