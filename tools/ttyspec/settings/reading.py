"""Finds every dump of terminal settings in a paste."""

import re
from dataclasses import replace

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.files import decode
from ttyspec.model import Spec
from ttyspec.settings import diffs
from ttyspec.settings.arguments import read_commands
from ttyspec.settings.identify import Identified, as_from, identify
from ttyspec.settings.listing import read_listings
from ttyspec.settings.paste import Line, plain_lines, without_marks
from ttyspec.settings.python_list import read_lists
from ttyspec.settings.saved import read_gfmt, read_numbers
from ttyspec.settings.strace import is_brief_struct, read_calls
from ttyspec.settings.types import Dump, Reading, Settings

MAX_BYTES = 1024 * 1024
MAX_LINES = 20_000
MAX_DUMPS = 500

# What a paste without settings may hold instead, and why that is no use.
_NEAR_MISSES = (
    (
        r"TC[GS]ETS.{0,80}= -1 E",
        "its terminal calls failed or show only an address, so strace printed no settings",
    ),
    (r"TC[GS]ETS|TIOC[GS]ETA", "the trace shows the calls but not their struct; use `strace -v`"),
    (r"stty: ", "stty printed only an error"),
    (r"(?i)\b[0-9a-f]{1,8}(:[0-9a-f]{1,8}){8}|gfmt1", "its `stty -g` line is damaged or cut short"),
)


def read_all(paste: str | bytes, platform: str | None = None) -> list[Reading]:
    """Each dump in the paste, in order, without repeats. A diff gives its two sides."""
    spec = model.load()
    named = spec.platform(platform) if platform is not None else None
    if len(paste) > MAX_BYTES:
        raise UserError(f"larger than the limit of {MAX_BYTES:,} bytes")
    text = decode(paste, "the paste") if isinstance(paste, bytes) else paste
    lines = plain_lines(text)
    if len(lines) > MAX_LINES:
        raise UserError(f"more than the limit of {MAX_LINES:,} lines; paste the ones that matter")
    dumps = _labelled_dumps(lines, spec)
    if not dumps:
        raise UserError(_why_nothing(text))
    if len(dumps) > MAX_DUMPS:
        raise UserError(f"more than the limit of {MAX_DUMPS} dumps; paste the ones that matter")
    if named:
        return [_reading(dump, label, as_from(dump, named, spec)) for label, dump in dumps]
    alone = [identify(dump, spec) for _, dump in dumps]
    known = {found.settings.platform for found in alone if found.settings}
    readings = []
    for (label, dump), found in zip(dumps, alone, strict=True):
        is_open = not (found.settings and found.settings.platform)
        readings.append(_reading(dump, label, identify(dump, spec, known) if is_open else found))
    return readings


def final(readings: list[Reading]) -> Reading:
    """The one that says how the terminal was left."""
    return next((reading for reading in reversed(readings) if not reading.failed), readings[-1])


def read(paste: str | bytes, platform: str | None = None) -> Settings:
    """The settings in a paste; of several dumps, the last."""
    return final(read_all(paste, platform)).settings


def _labelled_dumps(lines: list[Line], spec: Spec) -> list[tuple[str, Dump]]:
    if sides := diffs.sides(lines):
        labelled = [
            (f"the diff's {name} side", dump)
            for name, side in zip(("old", "new"), sides, strict=True)
            for dump in _dumps(side, spec)
        ]
        if labelled:
            return labelled
    return [(_label(dump), dump) for dump in _dumps(lines, spec)]


def _dumps(lines: list[Line], spec: Spec) -> list[Dump]:
    bare = without_marks(lines)
    calls = list(read_calls(bare, spec))
    # An old strace line has stty's words in it.
    others = [line for line in lines if not (calls and re.search(r"ioctl\(|\{B|\.\.\}", line.text))]
    dumps = [
        *calls,
        *(d for d in read_listings(others, spec) if not (calls and is_brief_struct(d))),
        *read_numbers(bare, spec),
        *read_gfmt(bare, spec),
        *read_lists(bare),
    ] or list(read_commands(bare, spec))
    distinct = []
    latest: dict[int | None, Dump] = {}
    for dump in sorted(dumps, key=lambda dump: dump.line):
        content = replace(dump, line=0, call="")
        if latest.get(dump.descriptor) != content:
            distinct.append(dump)
        latest[dump.descriptor] = content
    return distinct


def _label(dump: Dump) -> str:
    on = "" if dump.descriptor is None else f" on descriptor {dump.descriptor}"
    return f"line {dump.line}" + (f", {dump.call}{on}" if dump.call else "")


def _reading(dump: Dump, label: str, found: Identified) -> Reading:
    if found.settings is None:
        raise UserError(
            f"{label}: this {dump.form} dump means different things on "
            f"{', '.join(found.candidates)}; say which it is from with --platform"
        )
    notes = [*dump.notes, *found.notes]
    if dump.slots_cut:
        notes.append("The list of control characters is cut short.")
    return Reading(
        found.settings,
        dump.form,
        label,
        found.candidates,
        tuple(notes),
        dump.descriptor,
        dump.failed,
    )


def _why_nothing(text: str) -> str:
    if not text.strip():
        return "no terminal settings: the input is empty"
    for pattern, reason in _NEAR_MISSES:
        if re.search(pattern, text):
            return f"no terminal settings: {reason}"
    return (
        "no terminal settings found; expected the output of stty, stty -a or stty -g, strace's "
        "TCGETS or TCSETS lines, or a list from Python's tcgetattr"
    )
