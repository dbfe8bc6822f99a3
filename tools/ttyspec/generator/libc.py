"""A platform's libc behaviours, worked out into the expressions that its module spells."""

from collections.abc import Iterable
from typing import get_args

from ttyspec.model import Spec
from ttyspec.model.types import Platform, Variant, Word

# How far Linux shifts the input code. Not every architecture's headers define CIBAUD.
_INPUT_CODE_SHIFT = 16
_C_INT_BITS = 32
_COUNTS = ("VMIN", "VTIME")


class LibcView:
    """Every name that it puts in an expression is a constant that the platform defines."""

    def __init__(self, spec: Spec, platform: Platform) -> None:
        self._spec = spec
        self._platform = platform
        self._values = platform.constants
        self.variants: dict[str, Variant] = {
            name: behaviour.variants[platform.behaviours[name][0]]
            for name, behaviour in spec.behaviours.items()
        }

    def datum(self, behaviour: str, key: str, default: int | str = 0) -> int | str:
        return self.variants[behaviour].data.get(key, default)

    def listed(self, key: str, *behaviours: str) -> list[str]:
        """The constants that these behaviours' variants list under `key`."""
        words = (str(self.datum(behaviour, key, "")).split() for behaviour in behaviours)
        return self.defined(name for names in words for name in names)

    def defined(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if name in self._values]

    def working(self, name: str) -> str:
        return name if self._platform.status(name) == "works" else "0"

    def by_word(self, names: Iterable[str]) -> dict[str, str]:
        """For each flag word that has any of `names`, their union."""
        words = [(self._spec.constants[name].word, name) for name in names]
        unions = {word: " | ".join(n for w, n in words if w == word) for word in get_args(Word)}
        return {word: union for word, union in unions.items() if union}

    def bits(self, names: Iterable[str], unnamed_cflag: int = 0) -> str:
        unions = self.by_word(names)
        if unnamed_cflag:
            unions["cflag"] = " | ".join(filter(None, (unions.get("cflag"), hex(unnamed_cflag))))
        return f"Bits({', '.join(f'{word}={union}' for word, union in unions.items())})"

    def loses_upper_half(self, word: str, names: Iterable[str]) -> bool:
        """In C a mask with bit 31 is unsigned, so its complement has no bits above that."""
        size = next(m.size for m in self._platform.layout.members if m.name == f"c_{word}")
        return 8 * size > _C_INT_BITS and any(
            self._spec.constants[name].word == word and self._values[name] >> _C_INT_BITS - 1 == 1
            for name in names
        )

    def flags(self, word: str) -> dict[str, str]:
        """What the struct's repr may call this word's bits: each name's mask."""
        masks = {}
        for name in self._values:
            constant = self._spec.constants[name]
            if constant.alias_of in self._values:
                continue
            if constant.word == word and constant.kind != "mask":
                masks[name] = (
                    constant.mask if constant.mask and constant.mask in self._values else name
                )
        if word == "cflag" and "CBAUD" in self._values and not self._codes_in_data():
            masks = dict.fromkeys(self.codes().values(), "CBAUD") | masks
        return masks

    def characters(self) -> list[str]:
        constants = (self._spec.constants[name] for name in self._values)
        return [
            c.name for c in constants if c.kind == "character" and c.alias_of not in self._values
        ]

    def default_cc(self) -> dict[str, str]:
        """The characters that a new pty has. In a slot that it shares, MIN or TIME gives way."""
        given = self._platform.defaults.cc
        taken = {self._values[name] for name in given if name not in _COUNTS}
        return {
            name: str(value) if name in _COUNTS else f"{value:#04x}"
            for name, value in given.items()
            if value is not None and not (name in _COUNTS and self._values[name] in taken)
        }

    def codes(self) -> dict[int, str]:
        """The code of each rate that has one."""
        listed = self._codes_in_data()
        speeds = (self._spec.constants[name] for name in listed or self._values)
        return {
            speed.baud: hex(listed[speed.name]) if listed else speed.name
            for speed in speeds
            if speed.baud is not None and not speed.alias_of
        }

    def other_code(self) -> str:
        return next(iter(self.defined(("BOTHER", "CBAUDEX"))), "0")

    def input_field(self) -> str:
        return "CIBAUD" if "CIBAUD" in self._values else f"CBAUD << {_INPUT_CODE_SHIFT}"

    def _codes_in_data(self) -> dict[str, int]:
        if "CBAUD" not in self._values:
            return {}
        data = self.variants["speed_argument"].data
        return {name: code for name, code in data.items() if isinstance(code, int)}
