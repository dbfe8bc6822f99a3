"""`ttyspec generate`, and modules built in memory."""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from ttyspec import cli, generator, model, reference
from ttyspec.errors import UserError
from ttyspec.generator import tree
from ttyspec.generator.formatting import format_python
from ttyspec.generator.templating import comment, literal
from ttyspec.paths import DATA_ROOT

HOSTILE = "\"\"\"'''\nraise SystemExit\r\x00 {{ 1/0 }}\u2028\\ " * 9


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """A copy of the spec, generating only the reference, which keeps these tests quick."""
    for name in ("spec", "platforms"):
        shutil.copytree(DATA_ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("*.gz"))
    monkeypatch.setattr(generator, "_PARTS", [generator.reference.render])
    monkeypatch.chdir(tmp_path / "spec")
    return tmp_path


def test_check_finds_what_generate_mends(checkout, capsys):
    assert cli.main(["generate"]) == 0
    folder = checkout / "generated"
    fresh = contents(folder)
    assert cli.main(["generate", "--check"]) == 0

    (folder / "ttyspec_generated/reference/linux.py").write_text("edited")
    (folder / "ttyspec_generated/reference/macos.py").unlink()
    (folder / "old").mkdir()
    (folder / "old/gone.py").touch()
    stale = contents(folder)
    capsys.readouterr()
    assert cli.main(["generate", "--check"]) == 1
    assert capsys.readouterr().out.splitlines()[:3] == [
        "left over: generated/old/gone.py",
        "changed: generated/ttyspec_generated/reference/linux.py",
        "missing: generated/ttyspec_generated/reference/macos.py",
    ]
    assert contents(folder) == stale

    assert cli.main(["generate"]) == 0
    assert contents(folder) == fresh
    assert not (folder / "old").exists()


def test_a_bad_spec_writes_nothing(checkout, capsys):
    with (checkout / "platforms/macos.yaml").open("a") as file:
        file.write("colour: blue\n")
    assert cli.main(["generate", "--root", str(checkout)]) == 2
    assert "unknown key 'colour'" in capsys.readouterr().err
    assert not (checkout / "generated").exists()


def test_outside_a_checkout(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert cli.main(["generate"]) == 2
    assert "--root DIR" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("failure", [OSError(28, "No space left"), KeyboardInterrupt()], ids=repr)
@pytest.mark.parametrize("failing_move", range(4))
def test_a_failure_part_way_changes_nothing(tmp_path, monkeypatch, failing_move, failure):
    tree.update(tmp_path, {"a.py": "old", "b/stale.py": "old"})
    before, moves, replace = contents(tmp_path), iter(range(99)), Path.replace

    def flaky(source, target):
        if next(moves) == failing_move:
            raise failure
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", flaky)
    with pytest.raises((UserError, KeyboardInterrupt)):
        tree.update(tmp_path, {"a.py": "new", "c/added.py": "new"})
    assert contents(tmp_path) == before
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.py", "b"]


def test_rendering_does_not_depend_on_the_hash_seed():
    script = (
        "from ttyspec import generator, model; "
        "print(ascii(generator.reference.render(model.load())))"
    )
    first, second = (
        subprocess.check_output([sys.executable, "-c", script], env=os.environ | seed)
        for seed in ({"PYTHONHASHSEED": "1"}, {"PYTHONHASHSEED": "2"})
    )
    assert first == second


def test_the_users_ruff_settings_do_not_count(tmp_path, monkeypatch):
    (tmp_path / "ruff").mkdir()
    for folder in (tmp_path, tmp_path / "ruff"):
        (folder / "ruff.toml").write_text("line-length = 20\nformat.quote-style = 'single'\n")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    monkeypatch.setenv("RUFF_OUTPUT_FORMAT", "nonsense")
    files = {"a.py": "import os\nwords = ['one', 'two', 'three']", "b.md": "x  =  1"}
    assert format_python(files) == {"a.py": 'words = ["one", "two", "three"]\n', "b.md": "x  =  1"}


@pytest.mark.parametrize("value", [HOSTILE, "x" * 300, {"a": (1,), "b": [b"\xff", None, ()]}])
def test_a_literal_means_its_value(value):
    assert ast.literal_eval(literal(value)) == value


def test_a_comment_holds_no_code():
    assert ast.parse(comment(HOSTILE)).body == []


def test_a_users_text_stays_text(tmp_path):
    text = json.dumps(HOSTILE)
    (tmp_path / "own.yaml").write_text(
        f"format: 1\nname: class\ntitle: {text}\ninherits: macos\nsources: [{text}]\n"
        f"functions: {{cfsetspeed: {json.dumps('void cfsetspeed(' + HOSTILE)}}}\n"
        "constants: {ECHO: 0x1000}\n"
    )
    t = generator.build_reference(model.load(platform_files=[tmp_path / "own.yaml"]), "class")
    assert ("class", HOSTILE.strip(), 0x1000) == (t.PLATFORM, t.TITLE, t.ECHO)
    assert t.LIBC.fresh().lflag & 0x1008 == 0x1000


def test_editing_a_mask_changes_cfmakeraw(checkout):
    path = checkout / "spec/behaviours/libc.yaml"
    path.write_text(path.read_text().replace("clear: [IGNBRK, ", "clear: [IXOFF, IGNBRK, "))
    edited = generator.build_reference(model.load(checkout), "linux")
    for t, expected in ((reference.load("linux"), edited.IXOFF), (edited, 0)):
        attrs = t.Termios(iflag=t.IXOFF)
        t.cfmakeraw(attrs)
        assert attrs.iflag == expected
