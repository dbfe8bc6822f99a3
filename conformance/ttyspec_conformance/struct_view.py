"""A copy of the agent's `struct termios`, changed and checked by name."""

from dataclasses import dataclass, field

from ttyspec.model.case_settings import (
    ALL_ONES,
    FLAG_WORDS,
    FRESH,
    OFF,
    REMEMBERED,
    SPEEDS,
    Setting,
    parse_settings,
)
from ttyspec.model.expected import Value
from ttyspec_conformance.judge import NotApplicable, Reading
from ttyspec_conformance.target import Target, UndefinedName

_WIDEST_WORD = (1 << 64) - 1  # the agent keeps as many bits as its words have


@dataclass
class StructView(Reading):
    target: Target
    words: dict[str, int]  # the four flag words, and the two speeds where they were asked for
    cc: bytearray = field(default_factory=bytearray)
    remembered: "StructView | None" = None

    def apply(self, setting: Setting) -> None:
        name, value = setting
        if name in FLAG_WORDS or name in SPEEDS:
            self.words[name] = _WIDEST_WORD if value == ALL_ONES else self.target.number(value)
            return
        if setting.slot is None and not setting.needs and name not in self.target.constants:
            return
        word = self._word(name)
        if word is None:
            byte = self._disabled if value == OFF else self.target.number(value)
            self.cc[self._index(name)] = byte
            return
        if word not in self.words:
            raise UndefinedName(name)
        number = self.target.number(name)
        if value is False:
            self.words[word] &= ~number
        else:
            bits = number if value is True else self.target.number(value) * _lowest_bit(number)
            self.words[word] = self.words[word] & ~self._mask(name) | bits

    def as_value(self, expected: Value) -> Value:
        wanted = self._expand(expected) if isinstance(expected, str) else []
        if not wanted:
            return " ".join(f"{word}={number:#x}" for word, number in self.words.items())
        found = [self._look_up(setting) for setting in wanted]
        if found == wanted:
            return expected
        if len(wanted) > len(str(expected).split()):
            found = [seen for seen, setting in zip(found, wanted, strict=True) if seen != setting]
        return " ".join(map(str, found))

    def _expand(self, text: str) -> list[Setting]:
        """The settings that `text` asks for. A later word overrides an earlier one."""
        settings: dict[str, Setting] = {}
        for setting in parse_settings(text):
            if setting.name == FRESH:
                settings |= {each.name: each for each in self._fresh()}
            elif setting.name == REMEMBERED:
                settings |= {each.name: each for each in self._as_remembered()}
            else:
                settings[setting.name] = setting
        return list(settings.values())

    def _look_up(self, setting: Setting) -> Setting:
        """`setting` if it holds, or else what its name is set to."""
        name, value = setting
        try:
            actual = self.value_of(name)
            if isinstance(value, str) and value != OFF:
                value = _WIDEST_WORD if value == ALL_ONES else self.target.number(value)
        except UndefinedName:
            return Setting(name, "undefined") if setting.needs else setting
        is_key = name not in (*self.words, "VMIN", "VTIME") and self._word(name) is None
        if is_key and actual == self._disabled:
            return setting if value in (OFF, actual) else Setting(name, OFF)
        if actual == value:
            return setting
        if value is True and (choice := self._choice_beside(name)):
            return Setting(choice, True)
        return Setting(name, hex(actual) if name in FLAG_WORDS else actual)

    def _choice_beside(self, name: str) -> str | None:
        """What the field holds in place of the choice `name`: CS6 says more than -CS8."""
        constants = self.target.expectations.spec.constants
        mask = constants[name].mask
        rivals = [n for n in self._names("choice") if constants[n].mask == mask]
        return next((n for n in rivals if n in self.target.constants and self.value_of(n)), None)

    def value_of(self, name: str) -> int:
        if name in self.words:
            return self.words[name]
        word = self._word(name)
        if word is None:
            return self.cc[self._index(name)]
        if word not in self.words:
            raise UndefinedName(name)
        number = self.target.number(name)
        bits = self.words[word] & self._mask(name)
        is_mask = self.target.expectations.spec.constants[name].kind == "mask"
        return bits // _lowest_bit(number) if is_mask else bits == number

    def _index(self, name: str) -> int:
        slot = Setting(name, 0).slot
        if slot is not None and slot >= len(self.cc):
            raise NotApplicable(f"c_cc has only {len(self.cc)} slots here")
        index = self.target.number(name) if slot is None else slot
        if not 0 <= index < len(self.cc):
            raise UndefinedName(name)
        return index

    def _fresh(self) -> list[Setting]:
        platform = self.target.expectations.platform
        if platform is None:
            raise NotApplicable("POSIX does not give a new terminal's settings")
        defaults = platform.defaults
        on = {(self._word(name), platform.constants[name]) for name in defaults.flags}
        return [
            *(
                Setting(name, (self._word(name), platform.constants[name]) in on)
                for name in self._names("flag")
                if name in platform.constants
            ),
            *(Setting(name, True) for name in defaults.flags),
            *(Setting(name, OFF if byte is None else byte) for name, byte in defaults.cc.items()),
            *(Setting(speed, f"B{defaults.baud}") for speed in SPEEDS),
        ]

    def _as_remembered(self) -> list[Setting]:
        if self.remembered is None:
            raise NotApplicable("the case has no 'remember' step")
        names = [name for kind in ("flag", "mask", "character") for name in self._names(kind)]
        known = [name for name in names if name in self.target.constants]
        return [Setting(name, self.remembered.value_of(name)) for name in (*known, *SPEEDS)]

    def _names(self, kind: str) -> list[str]:
        constants = self.target.expectations.spec.constants.values()
        return [c.name for c in constants if c.kind == kind and not c.alias_of]

    def _word(self, name: str) -> str | None:
        constant = self.target.expectations.spec.constants.get(name)
        return constant.word if constant else None

    def _mask(self, name: str) -> int:
        mask = self.target.expectations.spec.constants[name].mask
        return self.target.constants.get(mask or name) or self.target.number(name)

    @property
    def _disabled(self) -> int:
        return self.target.number("_POSIX_VDISABLE")


@dataclass
class NumberReading(Reading):
    """A number that a case may expect by its constant's name, such as a speed."""

    target: Target
    number: int

    def as_value(self, expected: Value) -> Value:
        named = isinstance(expected, str) and self.target.constants.get(expected) == self.number
        return expected if named else self.number


def _lowest_bit(mask: int) -> int:
    return mask & -mask
