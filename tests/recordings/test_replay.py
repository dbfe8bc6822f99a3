import gzip
import json
import sys

import pytest

from ttyspec import model
from ttyspec.paths import DATA_ROOT
from ttyspec_conformance import recording
from ttyspec_conformance.recording import read_recording, write_recording

from .support import ttyspec

RECORDINGS = DATA_ROOT / "platforms" / "recordings"
WORD_ERASE = {
    "id": "word",
    "steps": [
        {"op": "set", "arg": "-ECHO VEOL=off TAB3"},
        {"op": "type", "arg": "\xe9\x85 a/b\x17\n", "got": 8},
        {"op": "read", "arg": 99, "got": "\xe9\x85 a/\n"},
        {"op": "read", "arg": 99, "errno": "EAGAIN"},
    ],
}
LINE = json.dumps(WORD_ERASE, ensure_ascii=False) + "\n"


@pytest.fixture
def replay(tmp_path):
    def run(content, *words, name="own.jsonl"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return ttyspec("replay", path, *words)

    return run


def scenario(*steps):
    return json.dumps({"id": "own", "steps": steps})


def test_the_first_step_that_differs_is_shown(replay):
    status, out, _ = replay(LINE, "--platform", "macos")
    assert status == 1
    assert out.splitlines()[:6] == [
        "word: step 3 differs",
        "   1  set -ECHO VEOL=off TAB3",
        '   2  type "\\xe9\\x85 a/b\\x17\\n"',
        "   3  read 99",
        '        recorded: "\\xe9\\x85 a/\\n"',
        '        observed: "\\xe9\\x85 \\n"',
    ]
    assert out.endswith("0 of 1 scenarios agree on the macos reference\n")


def test_long_results_are_shown_where_they_part(replay):
    text = "0123456789" * 50
    steps = [{"op": "write", "arg": text, "got": 500}, {"op": "screen", "got": text[:-1] + "x"}]
    out = replay(scenario(*steps), "--platform", "linux")[1]
    assert 'recorded: 500 bytes; from byte 475: "567890123456789012345678x"' in out


def test_a_flag_that_get_does_not_list_must_be_clear(replay):
    status, out, _ = replay(scenario({"op": "get", "got": ["VINTR=3"]}), "--platform", "linux")
    assert status == 1
    assert "ICANON" in out


def test_a_name_that_the_system_lacks_is_a_difference(replay):
    status, out, _ = replay(scenario({"op": "set", "arg": "IUCLC"}), "--platform", "macos")
    assert (status, "observed: this system has no IUCLC" in out) == (1, True)


def test_the_platform_comes_from_the_header_and_then_the_folder(replay):
    assert "macos reference" in replay(LINE, "--reference", name="macos/a.jsonl")[1]
    header = '{"format": 1, "platform": "freebsd"}\n'
    assert "freebsd reference" in replay(header + LINE, "--reference", name="macos/a.jsonl")[1]


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
def test_the_linux_recording_plays_on_this_kernel():
    status, out, _ = ttyspec("replay", RECORDINGS / "linux" / "rules.jsonl.gz", "-k", "werase")
    assert (status, "5 of 5 scenarios agree on linux" in out) == (0, True)


@pytest.mark.parametrize(
    "content",
    [
        gzip.compress(LINE.encode()),
        LINE.encode("utf-8-sig"),
        LINE.replace("\n", "\r\n").encode("utf-16"),
        gzip.compress(LINE.encode("utf-16")),
        f"\n  {LINE}\n \n",
        '{"format": 1}\n' + LINE.strip(),
    ],
    ids=["gzip", "bom", "utf-16", "both", "blank lines", "header"],
)
def test_however_it_was_saved(replay, content):
    status, out, _ = replay(content, "--platform", "linux")
    assert (status, "1 of 1 scenarios agree" in out) == (0, True)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "holds no scenario"),
        (LINE + LINE[:40], "own.jsonl:2: not JSON"),
        (LINE.encode("latin-1"), "own.jsonl:1: not valid UTF-8"),
        (gzip.compress(LINE.encode())[:-9], "damaged gzip data"),
        ('{"format": 2}\n' + LINE, "format 2, but this ttyspec reads format 1"),
        ("[1]", "expected a JSON object"),
        ("[" * 100_000, "nested too deeply"),
        ('{"id": "a", "steps": []}', "a scenario needs"),
        (scenario({"op": "dance"}), "own, step 1: 'op' is \"dance\"; use one of set, get"),
        (scenario({"op": ["set"]}), "'op' is"),
        (scenario({"op": "screen"}), "screen needs 'got' or 'errno'"),
        (scenario({"op": "screen", "got": "", "errno": "EIO"}), "unexpected 'got'"),
        (scenario({"op": "set", "arg": "ECOH"}), "did you mean ECHO"),
        (scenario({"op": "set", "arg": "VMIN=256"}), "VMIN takes a byte"),
        (scenario({"op": "set", "arg": "", "when": "soon"}), "'when' is \"soon\""),
        (scenario({"op": "type", "arg": "\u20ac", "got": 1}), "U+20AC"),
        (scenario({"op": "type", "arg": "a" * 65537, "got": 1}), "limit of 65,536 bytes"),
        (scenario({"op": "read", "arg": True, "got": ""}), "whole number"),
        (scenario({"op": "get", "got": ["TCSANOW"]}), "not a flag"),
        (scenario({"op": "signals", "got": "SIGINT"}), "a list of names"),
        (json.dumps({"id": "\x1b[2J", "steps": [1]}), "\\x1b[2J, step 1"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_a_bad_file_is_refused_with_its_cause(replay, content, cause):
    status, out, errors = replay(content, "--platform", "linux")
    assert (status, out) == (2, "")
    assert cause in errors


def test_size_limits(replay, monkeypatch):
    monkeypatch.setattr(recording, "MAX_FILE_BYTES", 2000)
    monkeypatch.setattr(recording, "MAX_LINE_CHARACTERS", 100)
    assert "larger than the limit of 2,000" in replay(" " * 2001)[2]
    assert "unpacks to over the limit" in replay(gzip.compress(b" " * 2001))[2]
    assert "longer than the limit of 100" in replay(LINE)[2]


def test_x_and_k(replay):
    two = LINE + LINE.replace('"word"', '"other"')
    assert "0 of 2" in replay(two, "--platform", "macos")[1]
    assert "0 of 1" in replay(two, "--platform", "macos", "-x")[1]
    assert replay(two, "--platform", "macos", "-k", "oth")[1].startswith("other:")
    assert replay(two, "-k", "nothing")[0] == 2


def test_what_is_written_is_read_back(tmp_path):
    constants = model.load().constants
    original = read_recording(RECORDINGS / "macos" / "rules.jsonl.gz", constants)
    write_recording(tmp_path / "copy.jsonl.gz", {"platform": "macos"}, original.scenarios)
    assert read_recording(tmp_path / "copy.jsonl.gz", constants) == original
