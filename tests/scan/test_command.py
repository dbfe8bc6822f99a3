import json
import os
from pathlib import Path

import pytest

from ttyspec.cli import main
from ttyspec.scan import scan
from ttyspec.scan.sources import LARGEST_FILE

C = "/* café */\n#include <termios.h>\nint mask = CBAUD;\n"
PYTHON = "import termios\nname = 'café'\nmask = termios.CBAUD\n"


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def places(path="."):
    result = scan(path, ["macos"])
    assert not result.errors
    return [(finding.file, finding.line) for finding in result.findings]


@pytest.mark.parametrize(
    "words",
    [
        "a.c --platforms macos,freebsd",
        "a.c --platforms macos freebsd",
        "--platforms macos freebsd a.c",
    ],
)
def test_a_finding_has_its_place_and_advice(words, capsys):
    write("a.c", C)
    assert main(["scan", *words.split()]) == 1
    assert "a.c:3: CBAUD is absent on macos, freebsd. Use cfgetospeed" in capsys.readouterr().out


def test_clean_source_exits_with_0():
    write("a.c", C + "int bell = IMAXBEL;")
    assert main(["scan", "a.c", "--platforms", "linux"]) == 1
    assert main(["scan", "a.c", "--platforms", "linux", "--absent-only"]) == 0


def test_json(capsys):
    write("a.py", PYTHON)
    assert main(["scan", ".", "--json"]) == 1
    (finding,) = json.loads(capsys.readouterr().out)["findings"]
    assert (finding["file"], finding["line"], finding["name"]) == ("a.py", 3, "CBAUD")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("missing.c", "missing.c: cannot read"),
        ("a.c --platforms macso", "did you mean macos"),
        ("empty", "no C, C++ or Python source"),
        ("notes.txt", "not C, C++ or Python"),
        ("pipe.c", "not a file"),
        ("", "name a file"),
    ],
)
def test_bad_usage(words, cause, capsys):
    write("a.c", C)
    write("notes.txt", "CBAUD")
    os.mkdir("empty")
    os.mkfifo("pipe.c")
    assert main(["scan", *words.split()]) == 2
    assert cause in capsys.readouterr().err


def test_unreadable_files_are_named_and_the_rest_are_scanned(capsys):
    write("a.c", C)
    Path("binary.c").write_bytes(b"\x7fELF\x02\0\x01CBAUD")
    with open("huge.c", "wb") as huge:
        huge.truncate(LARGEST_FILE + 1)
    assert main(["scan", "."]) == 2
    out, err = capsys.readouterr()
    assert "a.c:3" in out
    assert "binary.c: a binary file" in err
    assert "huge.c: larger than the limit" in err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "latin-1"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, newline):
    Path("a.c").write_text(C, encoding=encoding, newline=newline)
    Path("a.py").write_text(PYTHON, encoding=encoding, newline=newline)
    assert places() == [("a.c", 3), ("a.py", 3)]


def test_a_declared_encoding():
    # The second byte of this character is a backslash.
    Path("a.py").write_text(
        "# coding: shift_jis\nx = '表'\n" + PYTHON.replace("é", ""), "shift_jis"
    )
    assert places() == [("a.py", 5)]


def test_what_a_folder_scan_visits():
    write("src/a.cpp", C)
    write("src/tool", "#!/usr/bin/env python3\n" + PYTHON)
    write(".git/a.c", C)
    write("env/a.py", PYTHON)
    write("env/pyvenv.cfg", "")
    os.symlink("..", "src/loop")
    os.symlink("self.c", "src/self.c")
    os.symlink("src/a.cpp", "again.cpp")
    os.mkfifo("src/pipe.c")
    assert places() == [("src/a.cpp", 3), ("src/tool", 4)]


def test_a_fallback_in_the_projects_header():
    write("include/compat.h", '#include "compat.h"\n#ifndef CBAUD\n#define CBAUD 0\n#endif\n')
    write("src/with.c", '#include "compat.h"\n' + C)
    write("src/without.c", C)
    assert places() == [("src/without.c", 3)]


def test_a_file_name_stays_text(capsys):
    write("\x1b[2J.c", C)
    main(["scan", "."])
    assert "\\x1b[2J.c:3" in capsys.readouterr().out


@pytest.mark.parametrize("package", ["serial", "pexpect"])
def test_portable_packages_use_no_absent_name(package):
    result = scan(pytest.importorskip(package).__path__)
    assert result.files > 10
    assert not result.errors
    assert not [finding for finding in result.findings if finding.absent]
