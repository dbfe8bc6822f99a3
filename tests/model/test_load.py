import pytest

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.model.detect import detect

OWN = "format: 1\nname: mine\ntitle: Café\ninherits: linux\nstatus: {ECHOPRT: ignored}\n"


def test_values_are_typed(root):
    spec = model.load(root)
    base = spec.platform("base")
    assert (base.constants["ECHO"], base.constants["CSIZE"]) == (8, 48)
    assert base.defaults.cc == {"VINTR": 3, "VEOF": None, "VMIN": 1}
    assert base.functions == {"tcdrain": "int tcdrain(int fd)"}
    variants = spec.behaviours["word_erase"].variants
    assert variants["whitespace"].data == {"limit": 4, "flags": "ECHO ICANON"}
    assert [variant.bug for variant in variants.values()] == [False, True]


def test_a_child_overrides_removes_and_keeps(root):
    base, child = model.load(root).platforms.values()
    assert (child.constants["ICANON"], child.constants["ECHO"]) == (0x100, 8)
    assert [base.status(name) for name in ("ECHO", "VINTR")] == ["ignored", "ignored"]
    assert [child.status(name) for name in ("ECHO", "VINTR")] == ["works", "absent"]
    assert (child.ignored, child.defaults.cc) == (set(), {"VEOF": None, "VMIN": 1})
    assert child.functions == {"tcdrain": "void tcdrain(int fd)"}
    assert child.behaviours == {"word_erase": ("letters", "whitespace")}
    assert (child.layout, child.detect, child.sources) == (base.layout, None, ())


def test_a_declared_overlap_is_allowed(root):
    path = root / "platforms/base.yaml"
    path.write_text(path.read_text().replace("VMIN: 2", "VMIN: 1"))
    assert model.load(root).platform("base").constants["VMIN"] == 1


def test_an_unknown_platform_gets_a_suggestion():
    with pytest.raises(UserError, match=r"unknown platform 'macosx' \(did you mean macos\?\)"):
        model.load().platform("macosx")


def test_a_folder_without_a_spec(tmp_path):
    with pytest.raises(UserError, match="no spec here"):
        model.load(tmp_path)


@pytest.mark.parametrize(
    "data",
    [
        OWN.encode(),
        OWN.replace("\n", "\r\n").encode("utf-8-sig"),
        OWN.encode("utf-16"),
        OWN.encode("cp1252"),
    ],
    ids=["utf-8", "bom-crlf", "utf-16", "cp1252"],
)
def test_a_users_file_inherits_from_a_shipped_one(tmp_path, data):
    (tmp_path / "mine.yaml").write_bytes(data)
    spec = model.load(platform_files=[tmp_path / "mine.yaml"])
    mine, linux = spec.platform("mine"), spec.platform("linux")
    assert (mine.title, mine.constants) == ("Café", linux.constants)
    assert mine.ignored - linux.ignored == {"ECHOPRT"}
    assert "mine" not in model.load().platforms


@pytest.mark.parametrize(
    ("system", "expected"),
    [
        ("linux 6.1.0-18-amd64 x86_64 glibc 2.36", "linux"),
        ("linux 6.1 aarch64 glibc 2.9", "linux"),
        ("linux 6.17 x86_64 glibc 2.42", "linux-glibc2.42"),
        ("linux 7.0 aarch64 glibc 2.43.9000", "linux-glibc2.42"),
        ("linux 6.6 x86_64 musl unknown", "linux-musl"),
        ("linux 6.1 ppc64le glibc 2.36", "linux-ppc64le"),
        ("linux 6.1 mips64 glibc 2.36", "linux-mips64el"),
        ("linux 6.1 sparc64 glibc 2.36", "linux-sparc64"),
        ("freebsd 14.2-RELEASE amd64 - -", "freebsd"),
        ("freebsd 15.0-CURRENT arm64 - -", "freebsd"),
        ("freebsd 12.2-RELEASE amd64 - -", "freebsd-12"),
        ("darwin 24.4.0 arm64 - -", "macos"),
        ("haiku 1 x86_64 - -", None),
    ],
)
def test_detection(system, expected):
    keys = ("os", "release", "machine", "libc", "libc_version")
    found = detect(model.load(), dict(zip(keys, system.split(), strict=True)))
    assert (found and found.name) == expected
