"""Line speeds: how a C library packs them into the struct, and what a pty makes of them.

Three things are easy to confuse. A *rate* is a number of baud. A *code* is what Linux keeps in
a field of c_cflag. A *speed* is a `speed_t`, which is one or the other, as the C library chose.
"""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from ttyspec.engine.errors import os_error
from ttyspec.engine.struct import Termios


class Field(NamedTuple):
    """Where c_cflag holds a code. The mask is 0 on a system that has no codes."""

    mask: int = 0

    def get(self, attrs: Termios) -> int:
        return (attrs.cflag & self.mask) // self._unit

    def put(self, attrs: Termios, code: int) -> None:
        attrs.cflag = attrs.cflag & ~self.mask | code * self._unit & self.mask

    @property
    def _unit(self) -> int:
        return self.mask & -self.mask or 1


class Speeds:
    def __init__(
        self,
        behaviours: Mapping[str, str],
        *,
        codes: Mapping[int, int],
        forgotten: Collection[int] = (),
        other_code: int = 0,
        output_field: int = 0,
        input_field: int = 0,
        zero_mark: int = 0,
        limits: tuple[int, int] | None = None,
    ) -> None:
        """
        codes: each named rate's code. Where c_cflag holds none, a rate is its own code.
        forgotten: the codes that are missing from the table in cfsetspeed.
        other_code: the code that says "the rate is in the member".
        zero_mark: the bit of c_iflag in which the C library notes an input speed of 0.
        limits: the least and greatest rate that a pty stores.
        """
        self._argument = behaviours["speed_argument"]
        self._input_place = behaviours["input_speed"]
        self._zero_follows = behaviours["zero_input_speed"] == "follows_output"
        self.has_termios2 = behaviours["exact_rate_call"] == "termios2"
        self._codes = codes
        self._rates = {code: rate for rate, code in codes.items()}
        self._forgotten = forgotten
        self._other_code = other_code
        self._output, self._input = Field(output_field), Field(input_field)
        self._zero_mark = zero_mark
        self._limits = limits
        self._numeric = self._argument == "any_rate"
        self._shared = self._input_place in ("shared", "shared_with_zero_mark")
        self._in_members = self._numeric or not output_field

    # The cf* functions

    def get_output(self, attrs: Termios) -> int:
        return attrs.ospeed if self._in_members else self._output.get(attrs)

    def get_input(self, attrs: Termios) -> int:
        if self._shared:
            return 0 if attrs.iflag & self._zero_mark else self.get_output(attrs)
        if self._input_place == "own_field" and self._input.mask:
            return self._input.get(attrs)
        return attrs.ispeed

    def set_output(self, attrs: Termios, speed: int) -> None:
        speed = self._checked(attrs, speed)
        self._output.put(attrs, self._code(speed))
        _set_member(attrs, "ospeed", speed)

    def set_input(self, attrs: Termios, speed: int) -> None:
        speed = self._checked(attrs, speed)
        _set_member(attrs, "ispeed", speed)
        if not self._shared:
            self._input.put(attrs, self._code(speed))
        elif speed:
            attrs.iflag &= ~self._zero_mark
            self._output.put(attrs, self._code(speed))
            if self._in_members:
                attrs.ospeed = speed
        else:
            attrs.iflag |= self._zero_mark

    def set_both(self, attrs: Termios, speed: int) -> None:
        if self._argument == "codes_and_named_rates":
            speed = speed if speed in self._rates else self._codes.get(speed, -1)
            if speed not in self._rates or speed in self._forgotten:
                raise os_error("EINVAL")
        self.set_output(attrs, speed)
        self.set_input(attrs, 0 if self._input_place == "own_field" else speed)

    def _checked(self, attrs: Termios, speed: int) -> int:
        speed = attrs.wrap("ospeed", speed)
        fits = not speed & ~self._output.mask if self._output.mask else speed in self._rates
        if not (self._numeric or fits):
            raise os_error("EINVAL")
        return speed

    def _code(self, speed: int) -> int:
        return self._codes.get(speed, self._other_code) if self._numeric else speed

    # Between the caller's struct and the pty's, whose members always hold rates

    def start(self, stored: Termios, rate: int) -> None:
        """Give a new pty its speed."""
        self._output.put(stored, self._codes.get(rate, self._other_code))
        stored.ispeed = stored.ospeed = rate

    def send(self, attrs: Termios, old: Termios) -> None:
        """Turn the caller's struct into what the C library hands to the kernel."""
        attrs.iflag &= ~self._zero_mark
        if self._numeric:
            self._spell_out(attrs)
            if attrs.ispeed == attrs.ospeed:
                self._input.put(attrs, 0)
        elif self.has_termios2 and not self._in_members:  # the older call carries codes alone
            attrs.ispeed, attrs.ospeed = old.ispeed, old.ospeed

    def store(self, attrs: Termios) -> None:
        """Work out the rates, as the kernel does."""
        self._decode(attrs)
        if self._input.mask:
            follows = not self._input.get(attrs)  # that code means "as the output"
        else:
            follows = self._zero_follows and not attrs.ispeed
        if follows:
            attrs.ispeed = attrs.ospeed
        if self._limits:
            least, most = self._limits
            for member, field in (("ispeed", self._input), ("ospeed", self._output)):
                rate = min(max(getattr(attrs, member), least), most)
                if rate != getattr(attrs, member) and (field.get(attrs) or field is self._output):
                    field.put(attrs, self._codes.get(rate, self._other_code))
                setattr(attrs, member, rate)

    def receive(self, attrs: Termios) -> None:
        """Turn the pty's struct into what tcgetattr hands to the caller."""
        if self._numeric:
            self._spell_out(attrs)
        elif self.has_termios2 and not self._in_members:
            attrs.ispeed = attrs.ospeed = 0
            _set_member(attrs, "ispeed", self._output.get(attrs))
            _set_member(attrs, "ospeed", self._output.get(attrs))

    def _decode(self, attrs: Termios) -> None:
        """A code that names a rate wins over the member."""
        if self._output.mask:
            attrs.ospeed = self._rates.get(self._output.get(attrs), attrs.ospeed)
            attrs.ispeed = self._rates.get(self._input.get(attrs), attrs.ispeed)

    def _spell_out(self, attrs: Termios) -> None:
        """Make both codes and both members say the same."""
        if self._output.mask:
            self._decode(attrs)
            attrs.ispeed = attrs.ispeed or attrs.ospeed
            self._output.put(attrs, self._code(attrs.ospeed))
            self._input.put(attrs, self._code(attrs.ispeed))


def _set_member(attrs: Termios, name: str, speed: int) -> None:
    if f"c_{name}" in attrs.MEMBERS:
        setattr(attrs, name, speed)
