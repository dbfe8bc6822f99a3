"""Reads a dump as one platform would mean it, and counts what speaks against that platform."""

from dataclasses import dataclass, field

from ttyspec.model import Spec
from ttyspec.model.types import Platform, Word
from ttyspec.settings import fields
from ttyspec.settings.saved import KERNEL_SLOTS
from ttyspec.settings.spellings import COUNTS
from ttyspec.settings.types import Dump, Settings

# How much each finding speaks against a platform. One unusual character is 1.
_STRONG = 4
_CLEAR = 2
_SLIGHT = 1
#: With fewer of the usual characters than this, c_cc says nothing about its layout.
_RECOGNISABLE = 3
_UNRECOGNISED_CC = 16


@dataclass(slots=True)
class Decoding:
    settings: Settings = field(default_factory=Settings)
    #: Why the dump cannot be from this platform.
    objections: list[str] = field(default_factory=list)
    doubt: int = 0


def decode(dump: Dump, platform: Platform, spec: Spec) -> Decoding:
    decoding = Decoding()
    _weigh_wording(decoding, dump, platform)
    flags, unnamed = _flags(decoding, dump, platform, spec)
    cc = _characters(decoding, dump, platform, spec, canonical=flags.get("ICANON", True))
    ispeed, ospeed = _speeds(decoding, dump, platform, spec)
    decoding.settings = Settings(
        platform.name,
        fields.in_spec_order(flags, spec),
        fields.in_spec_order(cc, spec),
        ispeed,
        ospeed,
        unnamed,
        dump.abridged,
    )
    return decoding


def _weigh_wording(decoding: Decoding, dump: Dump, platform: Platform) -> None:
    system = fields.system_of(platform)
    if dump.systems and (system == "linux") != ("linux" in dump.systems):
        origin = "Linux" if "linux" in dump.systems else "a BSD or macOS"
        decoding.objections.append(f"it is worded as on {origin}")
    absent = [name for name in (*dump.flags, *dump.cc) if name not in platform.constants]
    if absent := absent + dump.foreign_words:
        decoding.objections.append(f"{platform.name} has no {', '.join(absent)}")
    decoding.doubt += _CLEAR * (system in dump.unlikely_systems)
    decoding.doubt += _CLEAR * len(dump.passed_over & platform.constants.keys())


def _flags(
    decoding: Decoding, dump: Dump, platform: Platform, spec: Spec
) -> tuple[dict[str, bool], dict[Word, int]]:
    flags = dict(dump.flags)
    unnamed = {}
    for word, bits in dump.words.items():
        for name in dump.flags:
            if spec.constants[name].word == word:
                bits |= platform.constants.get(name, 0)
        named, rest = fields.flags_in(spec, platform, word, bits)
        flags |= named
        unnamed[word] = rest
        decoding.doubt += _CLEAR * bool(rest)
    if "cflag" in dump.words:  # few terminals are like this, but misread bits often are
        decoding.doubt += _SLIGHT * (not flags["CREAD"]) + _SLIGHT * ("CS5" in flags)
    return flags, unnamed


def _characters(
    decoding: Decoding, dump: Dump, platform: Platform, spec: Spec, *, canonical: bool
) -> dict[str, int | None]:
    disabled = fields.disabled_value(platform)
    # Only uutils lists this platform's value for "disabled" as if it were a character.
    is_uutils = dump.undef_is_zero or (dump.is_listing and _spells(dump, disabled))
    decoding.doubt += _SLIGHT * (is_uutils and not dump.undef_is_zero)
    undef = 0 if is_uutils else disabled
    cc = {name: undef if value is None else value for name, value in dump.cc.items()}
    if dump.slots:
        by_index = _names_by_index(platform, spec, canonical=canonical)
        cc = {by_index[i]: value for i, value in enumerate(dump.slots) if i in by_index} | cc
        _weigh_slots(decoding, dump, platform, by_index)
    return {
        name: None if value == disabled and name not in COUNTS else value
        for name, value in cc.items()
    }


def _spells(dump: Dump, byte: int) -> bool:
    return any(value == byte for name, value in dump.cc.items() if name not in COUNTS)


def _names_by_index(platform: Platform, spec: Spec, *, canonical: bool) -> dict[int, str]:
    """Where MIN and TIME share their places with characters, the mode says which is meant."""
    names = [constant.name for constant in fields.defined(spec, platform.name, "character")]
    names.sort(key=lambda name: (name in COUNTS) != canonical)
    return {platform.constants[name]: name for name in names}


def _weigh_slots(
    decoding: Decoding, dump: Dump, platform: Platform, by_index: dict[int, str]
) -> None:
    count, size = len(dump.slots), platform.constants["NCCS"]
    is_kernels = fields.system_of(platform) == "linux" and (
        dump.form == "strace" or count == KERNEL_SLOTS
    )
    if is_kernels:
        decoding.doubt += _CLEAR * (count < min(size, KERNEL_SLOTS) and not dump.slots_cut)
        decoding.doubt += _CLEAR * (count > size)
    elif count > size or (count < size and not dump.slots_cut):
        decoding.objections.append(f"it has {count} control characters and {platform.name} {size}")

    disabled = fields.disabled_value(platform)
    usual = unusual = 0
    for index, value in enumerate(dump.slots):
        name = by_index.get(index)
        if name in COUNTS:
            continue
        default = platform.defaults.cc.get(name) if name else None
        if default is None:
            unusual += value not in (0, 0xFF, disabled)
        else:
            usual += value == default
            unusual += value != default
    decoding.doubt += unusual if usual >= _RECOGNISABLE else _UNRECOGNISED_CC


def _speeds(
    decoding: Decoding, dump: Dump, platform: Platform, spec: Spec
) -> tuple[int | None, int | None]:
    ispeed, ospeed = dump.ispeed, dump.ospeed
    coded: tuple[int | None, int | None] = (None, None)
    if "CBAUD" in platform.constants and "cflag" in dump.words and dump.cflag_has_speed:
        coded = fields.rates_in_cflag(platform, dump.words["cflag"])
        code = dump.words["cflag"] & platform.constants["CBAUD"]
        decoding.doubt += _STRONG * (coded[1] is None and code != platform.constants.get("BOTHER"))
    if dump.speed_values:
        ispeed, ospeed = (fields.rate_of(spec, platform, value) for value in dump.speed_values)
        is_named = ospeed is not None and fields.speed_name(spec, platform, ospeed)
        is_other = dump.speed_values[1] == platform.constants.get("BOTHER")
        # A rate without a name is odd, unless c_cflag says that the rate has none.
        is_custom = coded[1] is None and (is_other or ospeed is not None)
        decoding.doubt += _STRONG * (not is_named and not is_custom)
        return ispeed, ospeed
    return (ispeed if coded[0] is None else coded[0], ospeed if coded[1] is None else coded[1])
