"""The terminal modes of ssh's pty request: RFC 4254 section 8, and IUTF8 from RFC 8160."""

import re
import struct
from collections.abc import Mapping

from ttyspec import model
from ttyspec.errors import UserError, suggestion
from ttyspec.settings import fields
from ttyspec.settings.literals import NUMBER, read_number, read_string
from ttyspec.settings.paste import plain_lines, without_marks
from ttyspec.settings.types import Settings

# Each run of names has consecutive opcodes, from the one given.
_RUNS = {
    1: "VINTR VQUIT VERASE VKILL VEOF VEOL VEOL2 VSTART VSTOP VSUSP VDSUSP VREPRINT VWERASE VLNEXT "
    "VFLUSH VSWTC VSTATUS VDISCARD",
    30: "IGNPAR PARMRK INPCK ISTRIP INLCR IGNCR ICRNL IUCLC IXON IXANY IXOFF IMAXBEL IUTF8",
    50: "ISIG ICANON XCASE ECHO ECHOE ECHOK ECHONL NOFLSH TOSTOP IEXTEN ECHOCTL ECHOKE PENDIN",
    70: "OPOST OLCUC ONLCR OCRNL ONOCR ONLRET",
    90: "CS7 CS8 PARENB PARODD",
    128: "ISPEED OSPEED",
}
OPCODES = {
    name: first + offset for first, run in _RUNS.items() for offset, name in enumerate(run.split())
}
NAMES = {opcode: name for name, opcode in OPCODES.items()}
DISABLED = 255

_END = 0
_FIRST_UNDEFINED = 160  # its argument has no known size, so reading stops there
_MODE = struct.Struct(">BI")
_PAIR = re.compile(rf"\b([A-Za-z_]\w{{0,30}}|\d{{1,3}})['\"]?\s*[:=]\s*({NUMBER})\b")
_OTHER_NAMES = {"VSWTCH": "VSWTC", "WERASE": "VWERASE"}


def from_ssh(modes: bytes | Mapping[int, int]) -> Settings:
    """The settings in the encoded modes, or in a library's mapping from opcode to value."""
    spec = model.load()
    pairs = _unpack(modes) if isinstance(modes, bytes) else modes
    values = {NAMES[opcode]: value for opcode, value in pairs.items() if opcode in NAMES}
    if "VFLUSH" in values:  # an older name, which no platform here has
        values.setdefault("VDISCARD", values.pop("VFLUSH"))
    flags: dict[str, bool] = {}
    cc: dict[str, int | None] = {}
    for name, value in values.items():
        kind = spec.constants[name].kind if name in spec.constants else None
        if kind == "character":
            if not 0 <= value <= DISABLED:
                raise UserError(f"ssh modes: {name} is {value}, which is not a byte")
            cc[name] = None if value == DISABLED else value
        elif kind == "flag":
            flags[name] = bool(value)
    # CS8's bits include CS7's, so OpenSSH sends both as set for eight bits.
    if size := next((name for name in ("CS8", "CS7") if values.get(name)), None):
        flags[size] = True
    flags, cc = fields.in_spec_order(flags, spec), fields.in_spec_order(cc, spec)
    return Settings(None, flags, cc, values.get("ISPEED"), values.get("OSPEED"))


def ssh_modes(settings: Settings) -> dict[int, int]:
    """Opcode to value, for the settings that have an opcode."""
    values: dict[str, int | None] = {name: int(on) for name, on in settings.flags.items()}
    values |= {name: DISABLED if byte is None else byte for name, byte in settings.cc.items()}
    values |= {"ISPEED": settings.ispeed, "OSPEED": settings.ospeed}
    modes = {op: value for name, op in OPCODES.items() if (value := values.get(name)) is not None}
    # A server sets or clears each mode's bits in turn, so seven bits need CS8 cleared first.
    return {OPCODES["CS8"]: 0} | modes if settings.flags.get("CS7") else modes


def pack(modes: Mapping[int, int]) -> bytes:
    return b"".join(_MODE.pack(*mode) for mode in modes.items()) + bytes([_END])


def read_ssh_text(text: str) -> Settings:
    """Modes as hexadecimal bytes, a bytes literal, or pairs such as `ECHO=1` or `53: 1`."""
    text = " ".join(line.text for line in without_marks(plain_lines(text)))
    digits = re.sub(r"0x|[\s,:`]", "", text)
    is_hex = re.fullmatch(r"(?:[0-9a-fA-F]{2})+", digits) and not re.search(r":\s", text)
    if literal := re.fullmatch(r"b(['\"])(.*)\1", text):
        settings = from_ssh(bytes(read_string(literal[2])))
    elif is_hex:
        settings = from_ssh(bytes.fromhex(digits))
    else:
        settings = from_ssh({_opcode(k): read_number(v) or 0 for k, v in _PAIR.findall(text)})
    if settings == Settings():
        raise UserError(
            "no ssh terminal modes found; expected their bytes in hexadecimal, or pairs such as "
            "ECHO=1 or 53: 1"
        )
    return settings


def _opcode(key: str) -> int:
    if key.isdecimal():
        return int(key)
    name = re.sub(r"^(PTY_|TTY_)?(OP_)?", "", key.upper())
    name = _OTHER_NAMES.get(name, name)
    if name not in OPCODES:
        raise UserError(f"ssh modes: unknown mode '{key}'{suggestion(name, OPCODES)}")
    return OPCODES[name]


def _unpack(data: bytes) -> dict[int, int]:
    if len(data) > 4 and int.from_bytes(data[:4]) == len(data) - 4:  # still in its ssh string
        data = data[4:]
    modes = {}
    for offset in range(0, len(data), _MODE.size):
        if not _END < data[offset] < _FIRST_UNDEFINED:
            break
        if offset + _MODE.size > len(data):
            raise UserError(f"ssh modes: cut short in the value of opcode {data[offset]}")
        opcode, value = _MODE.unpack_from(data, offset)
        modes[opcode] = value
    return modes
