"""`struct termios` as a Python object. Each platform's subclass gives its layout and names."""

from collections.abc import Iterable, Mapping
from typing import ClassVar, Literal, NamedTuple, Self

_NUMBERS = ("iflag", "oflag", "cflag", "lflag", "line", "ispeed", "ospeed")
_COUNTS = ("VMIN", "VTIME")
_DELETE = 0x7F


class Bits(NamedTuple):
    """Some bits of each flag word."""

    iflag: int = 0
    oflag: int = 0
    cflag: int = 0
    lflag: int = 0


class Termios:
    """The members of the C struct without their `c_`; all zeros unless given.

    Read and set speeds with the cf* functions: what `ispeed` and `ospeed` hold, and whether the
    C struct has them at all, depends on the platform.
    """

    SIZE: ClassVar[int]
    BYTE_ORDER: ClassVar[Literal["little", "big"]]
    MEMBERS: ClassVar[Mapping[str, tuple[int, int]]]  # C name: (offset, size)
    FLAGS: ClassVar[Mapping[str, Mapping[str, tuple[int, int]]]]  # word: name: (mask, value)
    CHARACTERS: ClassVar[Mapping[str, int]]  # name: index in cc
    DISABLED: ClassVar[int]

    __slots__ = ("_filler", "cc", "cflag", "iflag", "ispeed", "lflag", "line", "oflag", "ospeed")

    def __init__(
        self,
        iflag: int = 0,
        oflag: int = 0,
        cflag: int = 0,
        lflag: int = 0,
        cc: Iterable[int] | None = None,
        *,
        line: int = 0,
        ispeed: int = 0,
        ospeed: int = 0,
    ) -> None:
        self.iflag = iflag
        self.oflag = oflag
        self.cflag = cflag
        self.lflag = lflag
        self.cc = [0] * self.MEMBERS["c_cc"][1] if cc is None else list(cc)
        self.line = line
        self.ispeed = ispeed
        self.ospeed = ospeed
        self._filler = b""  # the bytes of padding and of private members, if they are known

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        """The struct that a C program on this platform has in memory as `data`."""
        if len(data) != cls.SIZE:
            raise ValueError(f"struct termios has {cls.SIZE} bytes here, not {len(data)}")
        offset, size = cls.MEMBERS["c_cc"]
        attrs = cls(cc=data[offset : offset + size])
        attrs._filler = bytes(data)
        for name, offset, size in cls._numbers():
            setattr(attrs, name, int.from_bytes(data[offset : offset + size], cls.BYTE_ORDER))
        return attrs

    @classmethod
    def cc_with(cls, characters: Mapping[int, int]) -> list[int]:
        """A c_cc that has `characters` at their indexes, and is disabled everywhere else."""
        return [characters.get(index, cls.DISABLED) for index in range(cls.MEMBERS["c_cc"][1])]

    def __bytes__(self) -> bytes:
        data = bytearray(self._filler or self.SIZE)
        offset, size = self.MEMBERS["c_cc"]
        data[offset : offset + size] = self._characters()
        for name, offset, size in self._numbers():
            value = self.wrap(name, getattr(self, name))
            data[offset : offset + size] = value.to_bytes(size, self.BYTE_ORDER)
        return bytes(data)

    def copy(self) -> Self:
        twin = type(self)(self.iflag, self.oflag, self.cflag, self.lflag, self.cc)
        twin.line, twin.ispeed, twin.ospeed = self.line, self.ispeed, self.ospeed
        twin._filler = self._filler
        return twin

    __copy__ = copy

    @classmethod
    def wrap(cls, name: str, value: int) -> int:
        """`value` as C would store it in a member. A missing member is as wide as c_cflag."""
        _, size = cls.MEMBERS.get(f"c_{name}") or cls.MEMBERS["c_cflag"]
        return value & ((1 << 8 * size) - 1)

    @classmethod
    def of(cls, attrs: "Termios") -> Self:
        """What C code would see of a caller's `attrs`, whose Python integers have no width."""
        if attrs.MEMBERS != cls.MEMBERS:
            raise ValueError("this Termios has another platform's layout")
        seen = cls(cc=attrs._characters())
        for name in _NUMBERS:
            setattr(seen, name, cls.wrap(name, getattr(attrs, name)))
        return seen

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Termios):
            return NotImplemented
        return list(self.cc) == list(other.cc) and all(
            getattr(self, name) == getattr(other, name) for name in _NUMBERS
        )

    def __repr__(self) -> str:
        parts = [f"{word}={self._spell_word(word)}" for word in Bits._fields]
        characters = (
            f"{name}: {self._spell_character(name, self.cc[index])}"
            for name, index in self.CHARACTERS.items()
            if index < len(self.cc)
        )
        parts.append(f"cc={{{', '.join(characters)}}}")
        parts += (f"{name}={getattr(self, name)}" for name in _NUMBERS[4:] if getattr(self, name))
        return f"Termios({', '.join(parts)})"

    @classmethod
    def _numbers(cls) -> list[tuple[str, int, int]]:
        return [
            (name, *cls.MEMBERS[f"c_{name}"]) for name in _NUMBERS if f"c_{name}" in cls.MEMBERS
        ]

    def _characters(self) -> bytes:
        count = self.MEMBERS["c_cc"][1]
        if len(self.cc) != count:
            raise ValueError(f"cc must have NCCS ({count}) entries, not {len(self.cc)}")
        try:
            return bytes(self.cc)
        except (TypeError, ValueError):
            raise ValueError("each entry of cc must be an integer from 0 to 255") from None

    def _spell_word(self, word: str) -> str:
        unnamed = self.wrap(word, getattr(self, word))
        names = []
        for name, (mask, value) in self.FLAGS[word].items():
            if value and unnamed & mask == value:
                names.append(name)
                unnamed &= ~mask
        return "|".join([*names, hex(unnamed)] if unnamed else names) or "0"

    def _spell_character(self, name: str, value: object) -> str:
        if name in _COUNTS or not isinstance(value, int):
            return repr(value)
        if value == self.DISABLED:
            return "off"
        return f"^{chr(value ^ 0x40)}" if 0 <= value < 0x20 or value == _DELETE else hex(value)
