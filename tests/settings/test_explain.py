"""`ttyspec explain`, and that the symptoms it names are what the reference does."""

import json
import shutil

import pytest

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.paths import DATA_ROOT
from ttyspec.settings import Change, compare, explain, read, try_keys
from ttyspec.settings.findings import default_settings
from ttyspec.settings.symptoms import load_symptoms

from . import samples


def prose(text):
    return " ".join(text.split())


def test_names_symptoms(ttyspec):
    status, out, _ = ttyspec("explain", stdin=samples.GNU_ALL)
    assert status == 0
    assert "Settings from linux, read from stty -a, at 115200 baud." in out
    for words in ("Staircased output", "No echo", "Enter does not work", "Backspace prints ^?"):
        assert words in prose(out)


def test_json_has_the_designs_keys_and_nothing_else(ttyspec):
    status, out, err = ttyspec("explain", "--json", stdin=samples.MACOS_ALL.encode("utf-16"))
    assert (status, err) == (0, "")
    assert list(json.loads(out)) == ["platform", "on", "off", "cc", "ispeed", "ospeed"]
    assert json.loads(out)["cc"]["VDSUSP"] is None


def test_asks_for_the_platform(ttyspec):
    status, out, err = ttyspec("explain", "--json", stdin="cflags: cs8 -parenb")
    assert (status, json.loads(out)) == (0, {"on": ["CS8"], "off": ["PARENB"], "cc": {}})
    assert "freebsd, freebsd-12, macos; say which with --platform" in prose(err)


def test_two_files(ttyspec, tmp_path):
    before, after = tmp_path / "before", tmp_path / "after\x1b[2J"
    before.write_text(samples.LINUX_SAVED.replace("8a33", "8a3b"))
    after.write_text(samples.LINUX_SAVED)
    status, out, _ = ttyspec("explain", before, after)
    assert status == 1
    assert "ECHO on -> off Now: No echo" in prose(out)
    assert "\x1b" not in out
    _, out, _ = ttyspec("explain", "--json", before, after)
    assert json.loads(out)["changes"] == [{"name": "ECHO", "before": "on", "after": "off"}]
    assert ttyspec("explain", before, before)[0] == 0


def test_descriptors_of_a_trace_are_not_compared_with_each_other(ttyspec):
    _, out, _ = ttyspec("explain", stdin=samples.STRACE_BRIEF + samples.STRACE_HEX)
    assert "Changed" not in out
    assert "on descriptor 4" in out
    assert "on descriptor 0" in out


def test_what_one_plain_stty_lists_and_the_other_does_not_has_changed():
    before = read("speed 57600 baud; line = 0;\n-brkint -imaxbel\n")
    assert compare(before, read(samples.GNU_PLAIN)) == [
        Change("OPOST", "on", "off"),
        Change("ICANON", "on", "off"),
        Change("ECHO", "on", "off"),
        Change("VERASE", "its default", "^H"),
    ]


def test_bits_without_a_name_are_reported():
    odd = read(samples.LINUX_SAVED.replace("8a33", "408a33"))
    assert [(f.name, f.value) for f in explain(odd) if f.name == "lflag"] == [("lflag", "0x400000")]
    assert compare(read(samples.LINUX_SAVED), odd) == [Change("lflag", "0", "0x400000")]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["missing"], "missing: cannot read"),
        (["--platform", "macOS"], "did you mean macos"),
        (["-", "-"], "only one"),
        ([], "standard input: no terminal settings"),
    ],
)
def test_bad_usage(ttyspec, words, message):
    status, out, err = ttyspec("explain", *words)
    assert (status, out) == (2, "")
    assert message in err


def test_a_new_terminal_has_nothing_unusual():
    spec = model.load()
    for platform in spec.platforms.values():
        assert explain(default_settings(platform, spec)) == []


@pytest.mark.parametrize("platform", ["linux", "freebsd", "macos"])
@pytest.mark.parametrize(
    ("words", "symptom", "keys", "screen", "reads"),
    [
        ("-icrnl icanon -echo", "Enter does not work", "a\r", b"", ()),
        ("igncr", "Enter does not work", "a\r", b"a", ()),
        ("-onlcr", "Staircased", "a\r", b"a\n", (b"a\n",)),
        ("-opost", "Staircased", "a\r", b"a\n", (b"a\n",)),
        ("-echo", "No echo", "a\r", b"", (b"a\n",)),
        ("-isig", "reach the program", "^C\r", b"^C\r\n", (b"\3\n",)),
        ("erase ^H", "Backspace prints ^?", "a\x7f\r", b"a^?\r\n", (b"a\x7f\n",)),
        ("-icanon min 0 time 0", "looks like end of file", "", b"", (b"",)),
    ],
)
def test_the_reference_shows_the_symptom(platform, words, symptom, keys, screen, reads):
    findings = explain(read(f"stty {words}", platform))
    assert any(symptom in finding.symptom and not finding.harmless for finding in findings)
    (trial,) = try_keys(keys, words, platforms=[platform])
    assert (trial.outcome.screen, trial.outcome.reads) == (screen, reads)


def test_a_fault_in_the_symptoms_has_its_line(tmp_path):
    shutil.copytree(DATA_ROOT / "spec", tmp_path / "spec", ignore=shutil.ignore_patterns("cases"))
    text = "format: 1\nmodes: []\nsymptoms:\n  - {when: -ECHOO, says: Nothing.}\n"
    (tmp_path / "spec" / "symptoms.yaml").write_text(text)
    with pytest.raises(UserError, match=r"symptoms\.yaml:4: unknown name 'ECHOO'"):
        load_symptoms(model.load(tmp_path))
