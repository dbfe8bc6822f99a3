"""Picks the writer for a translation's target and format."""

from typing import NamedTuple

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.settings import code_output, ssh, stty_output
from ttyspec.settings.translation import SSH, Translation

PLATFORM_FORMATS = ("stty", "stty-g", "c", "python")
SSH_FORMATS = ("hex", "python")


class Rendering(NamedTuple):
    text: str
    #: What this format cannot say, beyond what the translation lost.
    lost: tuple[str, ...] = ()


def render(translation: Translation, format: str | None = None) -> Rendering:
    """The settings as an stty command, or ssh's modes in hexadecimal, unless `format` says."""
    formats = SSH_FORMATS if translation.target == SSH else PLATFORM_FORMATS
    format = format or formats[0]
    if format not in formats:
        raise UserError(f"the formats for {translation.target} are {', '.join(formats)}")
    settings = translation.settings
    if translation.target == SSH:
        if format == "hex":
            return Rendering(ssh.pack(ssh.ssh_modes(settings)).hex())
        return Rendering(code_output.as_python_modes(settings))
    spec = model.load()
    platform = spec.platform(translation.target)
    if format in ("c", "python"):
        write_code = code_output.as_c if format == "c" else code_output.as_python
        return Rendering(write_code(settings, platform, spec))
    write = stty_output.as_command if format == "stty" else stty_output.as_saved
    text, lost = write(settings, platform, spec)
    return Rendering(text, tuple(lost))
