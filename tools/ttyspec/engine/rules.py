"""What a platform's generated module hands to the engine: rule tables, behaviours and names."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

from ttyspec.engine.libc import Libc
from ttyspec.engine.struct import Termios

KeyAction = Literal[
    # These pass the byte on to the next rule.
    "strip",
    "lower",
    "become",
    "resume",
    "discard_and_go_on",
    # These are final.
    "bypass",
    "data",
    "drop",
    "quote",
    "discard",
    "signal",
    "signal_keeping_output",
    "status",
    "start",
    "stop",
    "toggle",
    "erase",
    "erase_word",
    "kill",
    "reprint",
]
Delimiter = Literal["end_line", "end_file", "end_read", "suspend"]
OutputAction = Literal["skip_at_margin", "upper", "send", "expand"]
Move = Literal["stay", "right", "left", "tab", "down", "home"]
ByteClass = Literal["control", "continuation"]


class Rule(NamedTuple):
    """One row of a table. spec/rules.yaml explains the columns."""

    do: KeyAction | Delimiter | OutputAction
    keys: tuple[str, ...] = ()
    byte: bytes | None = None
    byte_class: ByteClass | None = None
    when: tuple[str, ...] = ()
    unless: tuple[str, ...] = ()
    to: bytes | None = None
    signal: str = ""
    move: Move = "right"


class Dialect:
    """Everything that makes one platform's terminal differ from another's."""

    def __init__(
        self,
        libc: Libc,
        *,
        constants: Mapping[str, int],
        ignored: frozenset[str],
        behaviours: Mapping[str, str],
        data: Mapping[str, Mapping[str, int | str]],
        keys: Sequence[Rule],
        delimiters: Sequence[Rule],
        output: Sequence[Rule],
    ) -> None:
        self.libc = libc
        self.constants = constants
        self.does = behaviours
        self.keys = keys
        self.delimiters = delimiters
        self.output = output
        self._data = data
        struct = libc.fresh()
        self._disabled = self.figure("disabling_value", "byte")
        self._flags = {
            name: (word, mask, value)
            for word, flags in struct.FLAGS.items()
            for name, (mask, value) in flags.items()
            if name not in ignored
        }
        # A second name for a bit is not among the struct's flags: OXTABS beside TAB3.
        for name in {name for rule in output for name in rule.when} - self._flags.keys():
            self._flags[name] = ("oflag", constants[name], constants[name])
        self._slots = {
            name: slot for name, slot in struct.CHARACTERS.items() if name not in ignored
        }

    def figure(self, behaviour: str, name: str) -> int:
        """A number that goes with a behaviour's variant; 0 if this variant has none."""
        return int(self._data[behaviour].get(name, 0))

    def flags_of(self, attrs: Termios) -> frozenset[str]:
        """The names of the flags that are set and have an effect."""
        return frozenset(
            name
            for name, (word, mask, value) in self._flags.items()
            if getattr(attrs, word) & mask == value
        )

    def keys_of(self, attrs: Termios) -> dict[str, int]:
        """The control characters that are enabled and have an effect."""
        values = ((name, attrs.cc[slot]) for name, slot in self._slots.items())
        return {name: value for name, value in values if value != self._disabled}

    def slot(self, attrs: Termios, name: str) -> int:
        """What c_cc holds for a name, even if that is the disabled value."""
        return attrs.cc[self.constants[name]]

    def has(self, attrs: Termios, flag: str) -> bool:
        word, mask, value = self._flags.get(flag, ("lflag", 0, 1))
        return bool(getattr(attrs, word) & mask == value)

    def put(self, attrs: Termios, flag: str, on: bool) -> None:
        """Set or clear a flag, if it has an effect."""
        word, mask, value = self._flags.get(flag, ("lflag", 0, 0))
        setattr(attrs, word, getattr(attrs, word) & ~mask | (value if on else 0))

    def action(self, number: int, *names: str) -> str | None:
        """Which of the named constants has this number."""
        return next((name for name in names if self.constants.get(name) == number), None)


def pty_on_first_use(module: dict[str, object], dialect: Dialect) -> Callable[[str], object]:
    """A module's `__getattr__`, which imports the line discipline when `Pty` is first asked for."""

    def missing(name: str) -> object:
        if name != "Pty":
            raise AttributeError(f"module {module['__name__']!r} has no attribute {name!r}")
        from ttyspec.engine import pty

        class Pty(pty.Pty):
            """A freshly opened pty of this platform."""

            DIALECT = dialect

        Pty.__module__, Pty.__qualname__ = str(module["__name__"]), name
        return module.setdefault(name, Pty)

    return missing
