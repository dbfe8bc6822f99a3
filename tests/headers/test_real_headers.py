"""Each platform file against that platform's real C headers, in both directions."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from ttyspec.model import load

from .comparison import (
    constant_differences,
    function_differences,
    layout_differences,
    names_without_their_feature_macro,
)
from .header_sets import HEADER_SETS

each_header_set = pytest.mark.parametrize("headers", HEADER_SETS, ids=str)


@each_header_set
def test_constants(headers):
    assert constant_differences(headers.compiler(), load(), load().platform(headers.platform)) == []


@each_header_set
def test_layout(headers):
    assert layout_differences(headers.compiler(), load().platform(headers.platform)) == []


@each_header_set
def test_functions(headers):
    assert function_differences(headers.compiler(), load().platform(headers.platform)) == []


@each_header_set
def test_feature_macros(headers):
    assert names_without_their_feature_macro(headers.compiler(), load()) == []


def test_a_platform_without_installable_headers_cites_its_source():
    compiled = {headers.platform for headers in HEADER_SETS}
    others = [platform for platform in load().platforms.values() if platform.name not in compiled]
    assert {platform.name for platform in others} == {"freebsd-12", "4.4bsd"}
    for platform in others:
        assert any("termios" in source for source in platform.sources)


@pytest.fixture
def compiler():
    return next(headers for headers in HEADER_SETS if headers.platform == "freebsd").compiler()


@pytest.fixture
def freebsd():
    return load().platform("freebsd")


def without(entries, name):
    return {key: value for key, value in entries.items() if key != name}


def test_a_wrong_value_and_an_invented_name_are_found(compiler, freebsd):
    wrong = replace(freebsd, constants={**freebsd.constants, "ECHO": 9, "IUCLC": 4096})
    assert constant_differences(compiler, load(), wrong) == [
        "ECHO: 8 in the headers, 9 in the platform file",
        "IUCLC: absent in the headers, 4096 in the platform file",
    ]


def test_a_name_that_the_spec_has_never_heard_of_is_found(compiler, freebsd, tmp_path):
    (tmp_path / "termios.h").write_text("#include_next <termios.h>\n#define ONEWFLAG 128\n")
    newer = replace(compiler, folders=(tmp_path, *compiler.folders))
    assert constant_differences(newer, load(), freebsd) == [
        "ONEWFLAG: 128 in the headers, absent in the platform file"
    ]


@pytest.mark.parametrize("name", ["VERASE2", "CERASE2", "TIOCSTAT", "MAX_CANON"])
def test_a_constant_missing_from_the_platform_is_found(compiler, freebsd, name):
    short = replace(freebsd, constants=without(freebsd.constants, name))
    assert constant_differences(compiler, load(), short) == [
        f"{name}: {freebsd.constants[name]} in the headers, absent in the platform file"
    ]


def test_a_wrong_layout_is_found(compiler, freebsd):
    first, *middle, _ = freebsd.layout.members
    members = (replace(first, size=2), *middle)
    layout = replace(freebsd.layout, size=40, byte_order="big", members=members)
    assert layout_differences(compiler, replace(freebsd, layout=layout)) == [
        "byte order: little in the headers, big in the platform file",
        "c_iflag: (0, 4) in the headers, (0, 2) in the platform file",
        "c_ospeed: (40, 4) in the headers, absent in the platform file",
        "size: 44 in the headers, 40 in the platform file",
    ]


def test_wrong_functions_are_found(compiler, freebsd):
    functions = without(freebsd.functions, "cfmakesane") | {
        "cfsetbaud": "int cfsetbaud(void)",
        "tcdrain": "void tcdrain(int fd)",
    }
    assert function_differences(compiler, replace(freebsd, functions=functions)) == [
        "cfmakesane: declared in the headers, absent in the platform file",
        "cfsetbaud: absent in the headers, int cfsetbaud(void) in the platform file",
        "tcdrain: another signature in the headers, void tcdrain(int fd) in the platform file",
    ]


def test_a_missing_feature_macro_is_found(compiler):
    constants = {**load().constants, "ONLCR": replace(load().constants["ONLCR"], feature_macros=())}
    spec = SimpleNamespace(constants=constants, functions=load().functions)
    assert names_without_their_feature_macro(compiler, spec) == ["ONLCR"]
