"""stty's words for termios names, and its notation for characters."""

import re

from ttyspec.model import Spec
from ttyspec.model.types import Kind

# Any other word is the C name in lower case, without the V of a control character.
_OTHER_WORDS = {
    "brk": "VEOL",
    "crtbs": "ECHOE",
    "crterase": "ECHOE",
    "crtkill": "ECHOKE",
    "ctlecho": "ECHOCTL",
    "ctsflow": "CCTS_OFLOW",
    "dsrflow": "CDSR_OFLOW",
    "dtrflow": "CDTR_IFLOW",
    "flow": "IXON",
    "flush": "VDISCARD",
    "hup": "HUPCL",
    "prterase": "ECHOPRT",
    "rprnt": "VREPRINT",
    "rtsflow": "CRTS_IFLOW",
    "swtch": "VSWTC",
    "tandem": "IXOFF",
}
# Words that are on when their flag is off.
_OPPOSITE_WORDS = {
    "decctlq": "IXANY",
    "kerninfo": "NOKERNINFO",
    "rtsdtr": "CNO_RTSDTR",
    "tabs": "TAB3",
}

#: The entries of c_cc that hold a number, which is never "disabled".
COUNTS = ("VMIN", "VTIME")

_DELETE = 0x7F
_META = 0x80
_CONTROL = 0x40
_NOTATION = re.compile(r"(M-)?(?:\^([?-_a-z])|([ -~]))")


def c_name(word: str, spec: Spec) -> str | None:
    """The constant that an stty word is about, in any letter case: "-crterase" gives "ECHOE"."""
    word = word.removeprefix("-").lower()
    character = spec.constants.get(f"V{word.upper()}")
    if character and character.kind == "character":
        return character.name
    guesses = (_OTHER_WORDS.get(word), _OPPOSITE_WORDS.get(word), word.upper(), f"B{word}")
    return next((name for name in guesses if name in spec.constants), None)


def is_opposite(word: str) -> bool:
    """Whether the word without a minus turns its flag off."""
    return word.removeprefix("-").lower() in _OPPOSITE_WORDS


def known_words(spec: Spec, *kinds: Kind) -> dict[str, str]:
    """Each word for a constant of these kinds, and that constant's name."""
    plain = {
        name.lower()[1:] if constant.kind == "character" else name.lower(): name
        for name, constant in spec.constants.items()
    }
    words = plain | _OTHER_WORDS | _OPPOSITE_WORDS
    return {word: name for word, name in words.items() if spec.constants[name].kind in kinds}


def read_character(text: str) -> int | None:
    """The byte that stty prints as `text`, such as ^C, x or M-^?, or None if there is none."""
    match = _NOTATION.fullmatch(text)
    if not match:
        return None
    meta, control, plain = match.groups()
    byte = ord(control.upper()) ^ _CONTROL if control else ord(plain)
    return byte | _META if meta else byte


def show_character(name: str, value: int | None) -> str:
    """An entry of c_cc as stty prints it."""
    if value is None:
        return "<undef>"
    if name in COUNTS:
        return str(value)
    meta, byte = ("M-" if value & _META else ""), value & ~_META
    return meta + (f"^{chr(byte ^ _CONTROL)}" if byte < 0x20 or byte == _DELETE else chr(byte))
