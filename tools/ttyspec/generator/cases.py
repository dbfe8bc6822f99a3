"""The pytest files: one for each area of cases, and one for the header checks."""

import itertools
import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path

from ttyspec.display import escape_bytes, printable
from ttyspec.generator.templating import fill
from ttyspec.model import Spec
from ttyspec.model.cases import PTY_STATES, Case
from ttyspec.model.expected import OK, AnyOf, Between, By, Errno
from ttyspec.model.steps import Step

_FOLDER = "ttyspec_generated/tests"
# Literals are cut into pieces this wide, which the formatter joins again where they fit.
_PIECE_WIDTH = 56
_LONGEST_SPELLED_RUN = 16


def render(spec: Spec) -> dict[str, str]:
    files = render_tests(spec.cases.values())
    files["test_headers.py"] = fill(
        "test_headers.py.j2", constants=list(spec.constants), functions=list(spec.functions)
    )
    files["__init__.py"] = '"""The conformance suite. Generated from spec/cases; do not edit."""\n'
    return {f"{_FOLDER}/{name}": text for name, text in files.items()}


def render_tests(cases: Iterable[Case]) -> dict[str, str]:
    """File name to unformatted source."""
    by_area = itertools.groupby(sorted(cases, key=lambda c: c.area), lambda c: c.area)
    return {f"test_{area.replace('-', '_')}.py": _module(list(group)) for area, group in by_area}


def _module(cases: list[Case]) -> str:
    taken: Counter[str] = Counter()
    tests = []
    for case in cases:
        name = "test_" + re.sub(r"[.-]", "_", case.id)
        taken[name] += 1
        driver = "keyboard" if case.at_keyboard else "tty"
        tests.append(
            {
                "name": name if taken[name] == 1 else f"{name}__{taken[name]}",
                "conditions": _conditions(case),
                "driver": driver,
                "driver_type": "Keyboard" if case.at_keyboard else "Terminal",
                "docstring": _docstring(case),
                "calls": [f"{driver}.{_call(step)}" for step in case.steps],
            }
        )
    results = [step.expected for case in cases for step in case.steps]
    imports = {str(test["driver_type"]) for test in tests}.union(*map(_types_in, results))
    sources = sorted({printable(Path(case.place.file).name) for case in cases})
    return fill(
        "test_cases.py.j2", tests=tests, imports=[*sorted(imports), "case"], sources=sources
    )


def _conditions(case: Case) -> str:
    keywords = {
        "covers": list(case.covers),
        "posix": case.posix,
        "pty": case.pty if case.pty != PTY_STATES[0] else None,
        "needs": list(case.needs),
        "only": {key: list(variants) for key, variants in case.only.items()},
    }
    return _arguments([case.id], {key: value for key, value in keywords.items() if value})


def _docstring(case: Case) -> str:
    lines = textwrap.wrap(printable(case.title).removesuffix(".") + ".", 86)
    if case.links:
        lines += ["", *map(printable, case.links)]
    text = "\n    ".join(lines).replace("\\", "\\\\").replace('"""', '\\"\\"\\"')
    return f'"""{text}\n    """' if len(lines) > 1 else f'"""{text}"""'


def _call(step: Step) -> str:
    method, arguments, keywords = step.as_call()
    shown = {key: value for key, value in keywords.items() if (key, value) != ("result", OK)}
    return f"{method}({_arguments(arguments, shown)})"


def _arguments(positional: Iterable[object], keywords: Mapping[str, object]) -> str:
    named = (f"{key}={_literal(value)}" for key, value in keywords.items())
    return ", ".join([*map(_literal, positional), *named])


def _literal(value: object) -> str:
    match value:
        case bytes():
            return _bytes_literal(value)
        case str():
            words = textwrap.wrap(
                value,
                _PIECE_WIDTH,
                drop_whitespace=False,
                break_on_hyphens=False,
                break_long_words=False,
            )
            return " ".join(map(ascii, words or [""]))
        case list():
            return f"[{', '.join(map(_literal, value))}]"
        case dict():
            return (
                "{" + ", ".join(f"{key!r}: {_literal(each)}" for key, each in value.items()) + "}"
            )
        case By(key, branches):
            return f"By({key!r}, {_literal(branches)})"
        case AnyOf(options):
            return f"AnyOf({_literal(options)})"
        case Errno(name):
            return f"Errno({name!r})"
        case Between(low, high):
            bounds = (int(n) if n is not None and n == int(n) else n for n in (low, high))
            return f"Between({', '.join(map(repr, bounds))})"
    return repr(value)


def _bytes_literal(data: bytes) -> str:
    """Long repeats are multiplied, as a person would write them."""
    terms = []
    position = 0
    for repeat in re.finditer(rb"(.{1,8}?)\1{%d,}" % _LONGEST_SPELLED_RUN, data, re.DOTALL):
        terms += [_spelled(data[position : repeat.start()])]
        terms += [f"{_spelled(repeat[1])} * {len(repeat[0]) // len(repeat[1])}"]
        position = repeat.end()
    return " + ".join(filter(None, [*terms, _spelled(data[position:])])) or 'b""'


def _spelled(data: bytes) -> str:
    pieces: list[str] = []
    for byte in data:
        if not pieces or len(pieces[-1]) >= _PIECE_WIDTH:
            pieces.append("")
        pieces[-1] += escape_bytes(bytes([byte]))
    return " ".join(f'b"{piece}"' for piece in pieces)


def _types_in(value: object) -> set[str]:
    match value:
        case By(_, branches):
            return {"By"}.union(*map(_types_in, branches.values()))
        case AnyOf(options):
            return {"AnyOf"}.union(*map(_types_in, options))
        case Errno() | Between():
            return {type(value).__name__}
    return set()
