"""spec/rules.yaml decides what the engine does, which asks only for what the spec names."""

import ast
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from ttyspec import engine, model, reference
from ttyspec.generator import build_reference
from ttyspec.model.rules import ACTIONS
from ttyspec.model.source import SpecError
from ttyspec.paths import DATA_ROOT

SOURCES = {path.name: path.read_text("utf-8") for path in Path(engine.__file__).parent.glob("*.py")}


@pytest.fixture
def edited(tmp_path):
    def load(old, new):
        for folder in ("spec", "platforms"):
            skipped = shutil.ignore_patterns("cases", "recordings", "results")
            shutil.copytree(DATA_ROOT / folder, tmp_path / folder, ignore=skipped)
        path = tmp_path / "spec" / "rules.yaml"
        text = path.read_text("utf-8")
        assert text.count(old) == 1
        path.write_text(text.replace(old, new), "utf-8")
        return model.load(tmp_path), text[: text.index(old)].count("\n") + 1

    return load


@pytest.mark.parametrize(
    ("old", "new", "typed", "shown"),
    [
        ('[ICRNL], do: become, to: "\\n"', '[ICRNL], do: become, to: "!"', b"a\r", b"a!"),
        ('to: "\\r\\n"', 'to: "<br>\\n"', b"a\n", b"a<br>\n"),
        ("VERASE, when: [ICANON]", "VERASE, when: [ICANON, TOSTOP]", b"a\x7f", b"a^?"),
    ],
)
def test_an_edited_rule_changes_the_reference(edited, old, new, typed, shown):
    pty = build_reference(edited(old, new)[0], "linux").Pty()
    pty.type(typed)
    assert pty.screen() == shown


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("do: strip", "do: stirp", "unknown action 'stirp'"),
        ("[ISTRIP], do", "[ISTRAP], do", "unknown flag 'ISTRAP'"),
        ("key: VINTR", "key: ECHO", "unknown control character 'ECHO'"),
        ("do: signal, signal: SIGINT", "do: signal", "missing key 'signal'"),
        ("{ixany: needs_ixon}", "{ixanny: needs_ixon}", "unknown key 'ixanny'"),
        ("{ixany: needs_ixon}", "{ixany: always}", "unknown variant of ixany 'always'"),
        ('igncr: {byte: "\\r"', 'igncr: {byte: "\\r\\n"', "expected exactly one byte"),
        ("key: VINTR", 'key: VINTR, byte: "a"', "a rule has at most one of key, byte and class"),
        ("kill: {key: VKILL", "kill: {key: VEOL", "the action kill needs 'key: VKILL'"),
    ],
)
def test_a_bad_rule_gets_file_line_and_cause(edited, old, new, cause):
    spec, line = edited(old, new)
    with pytest.raises(SpecError, match=re.escape(f"rules.yaml:{line}: {cause}")):
        _ = spec.rules


def test_the_schema_fits_the_file_and_the_loader():
    jsonschema = pytest.importorskip("jsonschema")
    schema = json.loads((DATA_ROOT / "spec" / "schema" / "rules.json").read_text("utf-8"))
    rules = yaml.safe_load((DATA_ROOT / "spec" / "rules.yaml").read_text("utf-8"))
    jsonschema.validate(rules, schema)
    for table, actions in ACTIONS.items():
        row = schema["properties"][table]["additionalProperties"]
        assert tuple(row["properties"]["do"]["enum"]) == actions


def test_every_comparison_with_a_variant_names_a_real_one():
    behaviours, compared = model.load().behaviours, 0
    for source in SOURCES.values():
        assert set(re.findall(r'(?:does\[|figure\()"(\w+)"', source)) <= behaviours.keys()
        for name, listed in re.findall(r'does\["(\w+)"\] (?:[!=]=|in) ("\w+"|\(.*?\))', source):
            assert set(re.findall(r'"(\w+)"', listed)) <= behaviours[name].variants.keys(), name
            compared += 1
    assert compared > 50


def test_every_behaviour_is_asked_for():
    text = "".join(SOURCES.values()) + (DATA_ROOT / "spec" / "rules.yaml").read_text("utf-8")
    unused = [
        name
        for name, behaviour in model.load().behaviours.items()
        if not behaviour.place.file.endswith("libc.yaml")
        and not re.search(rf'"{name}"|[{{ ]{name}: ', text)
    ]
    assert unused == []


def test_the_engine_names_no_platform():
    for name, source in SOURCES.items():
        tree = ast.parse(source)
        words = [n.id for n in ast.walk(tree) if isinstance(n, ast.Name)]
        words += [str(n.value) for n in ast.walk(tree) if isinstance(n, ast.Constant)]
        code = [word for word in words if " " not in word]  # prose may name them
        assert not re.search("linux|bsd|macos|darwin", " ".join(code), re.IGNORECASE), name


def test_a_pty_needs_no_posix_module_no_clock_and_no_yaml():
    script = """
import sys
for name in ("termios", "fcntl", "pty", "tty", "select", "signal", "threading", "yaml", "jinja2"):
    sys.modules[name] = None
from ttyspec import reference
t = reference.load("macos")
assert "ttyspec.engine.pty" not in sys.modules
pty = t.Pty()
pty.type(b"a\\n")
assert pty.read(9) == b"a\\n" and t.Pty is type(pty) and not hasattr(t, "Ptty")
"""
    subprocess.run([sys.executable, "-c", script], check=True)
    assert not any(re.search(r"^(import|from) time\b", s, re.MULTILINE) for s in SOURCES.values())


@pytest.mark.parametrize("platform", reference.PLATFORMS)
def test_the_disabling_value_is_the_headers_and_constants_are_only_c_names(platform):
    t = reference.load(platform)
    assert t.DATA["disabling_value"]["byte"] == t._POSIX_VDISABLE
    assert model.load().platform(platform).constants == t.CONSTANTS


def test_min_and_time_are_ignored_exactly_where_there_are_no_timers():
    for platform in model.load().platforms.values():
        has_none = platform.behaviours["read_timers"] == ("not_implemented",)
        assert {"VMIN" in platform.ignored, "VTIME" in platform.ignored} == {has_none}
