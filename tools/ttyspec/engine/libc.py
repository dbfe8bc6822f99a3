"""What happens to settings on their way from tcsetattr to a pty, and back to tcgetattr.

Nothing here has state. `stored`, `old` and `kept` are the pty's own struct, whose speed members
hold rates in baud; `asked` is the caller's.
"""

from collections.abc import Collection, Mapping
from typing import Literal, NamedTuple

from ttyspec.engine.errors import os_error
from ttyspec.engine.speeds import Speeds
from ttyspec.engine.struct import Bits, Termios

When = Literal["now", "drain", "flush"]

_GROUP_CALLS = ("tcgetpgrp", "tcsetpgrp")


class Storage(NamedTuple):
    """What a pty does to the settings that it is given."""

    slots: int  # of c_cc
    only: Bits | None  # the bits that it stores, if not all
    cleared: Bits
    forced: Bits  # set, after `cleared`
    keep_line_settings: int  # the bit of c_cflag that leaves c_cflag and the speeds as they were


class Verification(NamedTuple):
    """What a patched tcsetattr reads back from c_cflag."""

    flags: int = 0
    field: int = 0  # compared unless the caller left it 0


class Libc:
    def __init__(
        self,
        behaviours: Mapping[str, str],
        *,
        defaults: Termios,
        default_rate: int,
        speeds: Speeds,
        storage: Storage,
        verification: Verification,
        actions: Mapping[int, When],
        soft_action: int,
        other_actions: Mapping[str, Collection[int]],
        refusals: Mapping[str, str],
        limits: Mapping[str, int],
    ) -> None:
        self.speeds = speeds
        self._behaviours = behaviours
        self._defaults = defaults.copy()
        speeds.start(self._defaults, default_rate)
        self._storage = storage
        self._verification = verification
        self._actions = actions
        self._soft_action = soft_action
        self._other_actions = other_actions
        self._refusals = refusals
        self._limits = limits

    def fresh(self) -> Termios:
        """A new pty's stored settings."""
        return self._defaults.copy()

    def action(self, action: int) -> tuple[When, bool]:
        """When tcsetattr makes its change, and whether it leaves the line settings alone."""
        when = self._actions.get(action & ~self._soft_action)
        if when is None:
            raise os_error("EINVAL")
        return when, bool(action & self._soft_action)

    def keep(self, old: Termios, asked: Termios, soft: bool = False) -> Termios:
        """What the pty stores when tcsetattr is given `asked`."""
        sent = self._defaults.of(asked)
        self.speeds.send(sent, old)
        return self._store(old, sent, soft)

    def check(self, old: Termios, asked: Termios, kept: Termios, when: When = "now") -> None:
        """Raise what a tcsetattr that reads the settings back reports. The change stands."""
        flags, field = self._verification
        lost = (asked.cflag ^ kept.cflag) & (flags | field if asked.cflag & field else flags)
        variant = self._behaviours["tcsetattr_check"]
        if lost and (
            (variant == "fails_if_nothing_changed" and _words(old) == _words(kept))
            or (variant == "fails_with_tcsanow" and when == "now")
        ):
            raise os_error("EINVAL")

    def view(self, stored: Termios) -> Termios:
        """The copy that tcgetattr returns."""
        attrs = stored.copy()
        self.speeds.receive(attrs)
        return attrs

    def bauds(self, stored: Termios) -> tuple[int, int]:
        """The input and output rates."""
        return stored.ispeed, stored.ospeed

    def make_sane(self, attrs: Termios) -> None:
        sane = self.view(self._defaults)
        attrs.iflag, attrs.oflag, attrs.cflag, attrs.lflag, attrs.line = _words(sane)
        attrs.cc, attrs.ispeed, attrs.ospeed = sane.cc, sane.ispeed, sane.ospeed

    def get2(self, stored: Termios) -> tuple[int, int, int]:
        """TCGETS2: c_cflag, and the input and output rates."""
        self._need_termios2()
        return stored.cflag, stored.ispeed, stored.ospeed

    def keep2(self, old: Termios, cflag: int, input_rate: int, output_rate: int) -> Termios:
        """What the pty stores when TCSETS2 changes these three."""
        self._need_termios2()
        sent = old.copy()
        sent.cflag, sent.ispeed, sent.ospeed = cflag, input_rate, output_rate
        return self._store(old, sent.of(sent), soft=False)

    def pathconf(self, name: str) -> int:
        """What fpathconf says of a terminal's MAX_CANON, MAX_INPUT or VDISABLE."""
        if name not in self._limits:
            raise os_error("EINVAL")
        return self._limits[name]

    def call_elsewhere(
        self, call: str, descriptor: Literal["bad", "pipe", "null"], action: int | None = None
    ) -> None:
        """Raise what `call` gives on a descriptor that is no terminal. A few calls succeed."""
        if action is not None:
            self._check_action_in_library(call, action)
        if descriptor == "bad":
            raise os_error("EBADF")
        if call in _GROUP_CALLS:
            if descriptor == "pipe" and self._behaviours["pipe_process_group"] == "pipe_owner":
                return
            if descriptor == "null" and self._behaviours["null_device_error"] == "mostly_no_device":
                raise os_error("ENOTTY")
        raise os_error(self._refusals[descriptor])

    def _check_action_in_library(self, call: str, action: int) -> None:
        if call == "tcsetattr":
            self.action(action)
        valid = self._other_actions.get(call, (action,))
        if action not in valid and self._behaviours["bad_action_order"] == "action_first":
            raise os_error("EINVAL")

    def _store(self, old: Termios, attrs: Termios, soft: bool) -> Termios:
        slots, only, cleared, forced, keep_line_settings = self._storage
        soft = soft or bool(attrs.cflag & keep_line_settings)
        for index, word in enumerate(Bits._fields):
            bits = getattr(attrs, word) & (only[index] if only else -1)
            setattr(attrs, word, bits & ~cleared[index] | forced[index])
        attrs.cc[slots:] = [attrs.DISABLED] * len(attrs.cc[slots:])
        self.speeds.store(attrs)
        if soft:
            attrs.cflag, attrs.ispeed, attrs.ospeed = old.cflag, old.ispeed, old.ospeed
        return attrs

    def _need_termios2(self) -> None:
        if not self.speeds.has_termios2:
            raise os_error("ENOTTY")


def _words(attrs: Termios) -> tuple[int, int, int, int, int]:
    return attrs.iflag, attrs.oflag, attrs.cflag, attrs.lflag, attrs.line
