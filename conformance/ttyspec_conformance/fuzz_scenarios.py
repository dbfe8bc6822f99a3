"""Random steps, as a Hypothesis strategy. In each list the plainest choice comes first."""

from collections.abc import Collection, Sequence
from itertools import chain

from hypothesis import strategies as st

from ttyspec.model import Spec
from ttyspec.model.case_settings import parse_settings
from ttyspec.model.types import Platform
from ttyspec_conformance.recording import Step

#: What a scenario is made of: a flag's or character's name, a key, an action, or LONG_RUNS.
Ingredient = str | bytes
LONG_RUNS = "long runs"

_PLAIN = (b"a", b"\n", b" ", b"Bc_1")
_TEXT = (b"\r", b"\t", b"/.", b"\\", b"\b", b"\0", b"\x01", b"\x1b", b"#", b"{", b"\xff", b"\x83")
_UTF8 = (b"\xc3\xa9", b"\xe2\x82\xac", b"\xa9")
_REMAPPED_TO = ("off", "1", "35", "10", "13", "3", "4", "19", "127", "255")
_READ_SIZES = (8192, 1, 2, 5, 0, 300)
# Around the limits of the queues and lines of Linux, FreeBSD and macOS.
_RUN_LENGTHS = (20, 255, 1000, 1020, 1023, 1025, 1915, 1921, 2040, 4090, 4095, 4097)
_ACTIONS = {
    "tcflush": ("TCIFLUSH", "TCOFLUSH", "TCIOFLUSH"),
    "tcflow": ("TCOON", "TCOOFF", "TCIOFF", "TCION"),
}
_OFTEN_CHANGED = ("ICANON", "ECHO", "ISIG", "IEXTEN", "OPOST", "IXON", "ECHOCTL", "ECHOPRT")
# The status line that VSTATUS prints holds the load and a pid, which no reference can know.
_QUIETS_STATUS = "NOKERNINFO"

_LOOK_AT_EVERYTHING = (
    *(Step("screen"), Step("signals"), Step("fionread"), Step("read", 8192)),
    *(Step("type", b"\n"), Step("read", 8192), Step("read", 8192), Step("screen")),
)


def scenarios(
    spec: Spec, platform: Platform, without: Collection[Ingredient] = ()
) -> st.SearchStrategy[tuple[Step, ...]]:
    def allowed(choices: Sequence[bytes]) -> list[bytes]:
        return [choice for choice in choices if choice not in without]

    keys = [bytes([byte]) for byte in _keys(platform).values()]
    typed = _text(allowed([*_PLAIN * 5, *keys, *keys, *_TEXT, *_UTF8]))
    written = _text(allowed([*_PLAIN * 2, *_TEXT, *_TEXT[:2], *_UTF8, b"\x04"]))
    words = [word for word in _settings(spec, platform) if _name(word) not in without]
    settings = st.lists(st.sampled_from(words), min_size=1, max_size=8, unique_by=_name)
    when = st.sampled_from([*["TCSANOW"] * 8, *({"TCSAFLUSH"} - set(without))])
    change = st.builds(Step, st.just("set"), settings.map(" ".join), when)
    looks = [Step("screen")] * 4 + [Step(op) for op in ("signals", "fionread", "readable", "get")]
    looks += [Step("read", size) for size in _READ_SIZES]
    looks += [Step(op, name) for op, names in _ACTIONS.items() for name in names]
    typing = st.builds(Step, st.just("type"), typed)
    kinds = [
        *[typing] * 8,
        *[st.sampled_from([step for step in looks if not {step.op, step.arg} & set(without)])] * 7,
        *[change] * 3,
        *[st.builds(Step, st.just("write"), written)] * 2,
    ]
    if LONG_RUNS not in without:
        run = st.builds(
            bytes.__mul__,
            st.sampled_from(allowed([b"a", b"a", b"a", b"\t", b"\n", b"\x01", b"\xff"])),
            st.sampled_from(_RUN_LENGTHS),
        )
        kinds.append(st.builds(Step, st.sampled_from(("type", "type", "write")), run))
    step = st.sampled_from(kinds).flatmap(lambda kind: kind)  # one_of would drop the weights
    # Lists of lists are long enough to tangle the state, and can still shrink to nothing.
    body = st.lists(st.lists(step, max_size=8), max_size=6).map(chain.from_iterable)
    start = st.lists(change, max_size=2)
    return st.builds(lambda first, rest: (*first, *rest, *_LOOK_AT_EVERYTHING), start, body)


def with_preamble(steps: Sequence[Step], platform: Platform) -> tuple[Step, ...]:
    """`steps`, after what keeps their results from depending on the moment."""
    status_key = _keys(platform).get("VSTATUS")
    typed = (step.arg for step in steps if step.op == "type" and isinstance(step.arg, bytes))
    can_be_quiet = _QUIETS_STATUS in platform.constants
    if status_key and can_be_quiet and any(status_key in data for data in typed):
        preamble = Step("set", _QUIETS_STATUS)
        return preamble, *(step for step in steps if step != preamble)
    return tuple(steps)


def ingredients(steps: Sequence[Step], platform: Platform) -> set[Ingredient]:
    """What `steps` use beyond plain typing and reading."""
    found: set[Ingredient] = set()
    special = [*(bytes([byte]) for byte in _keys(platform).values()), *_TEXT, *_UTF8]
    for step in steps:
        match step:
            case Step("set", str(settings), when):
                found |= {*map(_name, settings.split()), when} - {"TCSANOW", _QUIETS_STATUS}
            case Step(_, str(action)):
                found.add(action)
            case Step(_, bytes(data)):
                found |= {piece for piece in special if piece in data}
                if len(data) >= _RUN_LENGTHS[1]:
                    found.add(LONG_RUNS)
    return found


def covered_names(steps: Sequence[Step], platform: Platform) -> list[str]:
    """The spec's names for what `steps` use."""
    names = {bytes([byte]): name for name, byte in _keys(platform).items()}
    used = (names.get(i, "") if isinstance(i, bytes) else i for i in ingredients(steps, platform))
    return sorted(name for name in used if name in platform.constants) or ["ICANON"]


def _text(pieces: Sequence[bytes]) -> st.SearchStrategy[bytes]:
    return st.lists(st.sampled_from(pieces), min_size=1, max_size=10).map(b"".join)


def _keys(platform: Platform) -> dict[str, int]:
    return {
        name: byte
        for name, byte in platform.defaults.cc.items()
        if byte is not None and name not in ("VMIN", "VTIME")
    }


def _settings(spec: Spec, platform: Platform) -> list[str]:
    """Control flags are left out: they belong to serial lines and to the C library."""
    flags, characters = [], []
    for constant in spec.constants.values():
        name = constant.name
        if name not in platform.constants or constant.alias_of or constant.word == "cflag":
            continue
        if constant.kind == "flag" and name != _QUIETS_STATUS:
            flips = f"-{name}" if name in platform.defaults.flags else name
            flags += [flips] * (6 if name in _OFTEN_CHANGED else 2) + [f"-{name}", name]
        elif name in ("TAB0", "TAB3"):
            flags += [name] * 3
        elif name in ("VMIN", "VTIME"):
            flags += [f"{name}={count}" for count in (0, 0, 1, 3, 5)]
        elif constant.kind == "character" and name != "VSTATUS":
            characters += [f"{name}={value}" for value in _REMAPPED_TO]
    return flags * 3 + characters


def _name(word: str) -> str:
    return parse_settings(word)[0].name
