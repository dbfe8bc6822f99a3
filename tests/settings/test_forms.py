"""Each form of dump is read rightly, and its platform worked out."""

import csv
import shutil
import termios

import pytest

from ttyspec import model, reference
from ttyspec.errors import UserError
from ttyspec.paths import DATA_ROOT
from ttyspec.settings import Settings, compare, read, read_all

from . import samples
from .samples import real_pty, shell, stty_command


def on(settings):
    return set(settings.to_json()["on"])


def test_gnu_listing():
    settings = read(samples.GNU_ALL)
    assert (settings.platform, settings.ispeed, settings.ospeed) == ("linux", 115200, 115200)
    assert len(settings.flags) == 53
    assert {"PARENB", "CS7", "TAB3", "VT0", "IUTF8"} < on(settings)
    assert settings.flags["ECHO"] is False
    assert "PENDIN" not in settings.flags
    assert {"VERASE": 8, "VEOL": 255, "VEOL2": None, "VMIN": 100}.items() < settings.cc.items()


def test_plain_stty_gives_only_what_it_lists():
    assert read(samples.GNU_PLAIN).to_json() == {
        "platform": "linux",
        "on": [],
        "off": ["BRKINT", "IMAXBEL", "OPOST", "ICANON", "ECHO"],
        "cc": {"VERASE": 8, "VMIN": 0, "VTIME": 10},
        "ispeed": 57600,
        "ospeed": 57600,
    }
    macos = read(samples.MACOS_PLAIN)
    assert (macos.platform, macos.abridged) == ("macos", True)
    assert macos.cc == {"VERASE": 8, "VINTR": None}


def test_bsd_table_and_words_of_its_own():
    settings = read(samples.FREEBSD_EVERYTHING)
    assert (settings.platform, settings.ispeed, settings.ospeed) == ("freebsd", 1200, 9600)
    assert {"CCTS_OFLOW", "CNO_RTSDTR", "ALTWERASE", "TAB3"} < on(settings)
    assert len(settings.cc) == 19
    assert {"VEOL": 0, "VEOL2": None, "VKILL": 64, "VWERASE": 23}.items() < settings.cc.items()


def test_uutils_on_macos_has_disabled_and_nul_the_wrong_way_round():
    settings = read(samples.UUTILS_ON_MACOS)
    assert (settings.platform, settings.cc["VEOL"], settings.cc["VSTART"]) == ("macos", None, 0)


def test_saved_forms():
    linux, macos, gfmt = map(read, (samples.LINUX_SAVED, samples.MACOS_SAVED, samples.MACOS_GFMT))
    assert (linux.platform, linux.ospeed, linux.cc["VEOL"]) == ("linux", 115200, 255)
    assert (linux.flags["ECHO"], linux.flags["CLOCAL"], linux.cc["VEOL2"]) == (False, True, None)
    assert (macos.platform, macos.flags["ECHO"], macos.cc["VSTATUS"]) == ("macos", False, 20)
    assert "ospeed" not in macos.to_json()
    assert (gfmt.platform, gfmt.ospeed, gfmt.cc["VMIN"]) == ("macos", 115200, 16)
    assert {"OXTABS", "CLOCAL"} < on(gfmt)


def test_python_lists():
    settings = read(samples.LINUX_LIST)
    assert (settings.platform, settings.ospeed, settings.flags["OPOST"]) == ("linux", 115200, False)
    assert (settings.cc["VEOL"], settings.cc["VEOL2"]) == (10, ord("'"))
    assert read(samples.LINUX_LIST.replace("b'", "'").replace("35379", "35379L")) == settings
    assert read(samples.LINUX_LIST.replace(r"b'\x00', b'\x01'", "0, 1")) == settings
    numeric = read(samples.LINUX_LIST.replace("4098", "115200"))
    assert (numeric.platform, numeric.ospeed) == ("linux-glibc2.42", 115200)
    cut = read(samples.LINUX_LIST[:55])
    assert (cut.platform, cut.flags, cut.cc) == ("linux", settings.flags, {"VINTR": 3, "VQUIT": 28})


def test_strace_styles():
    brief = read(samples.STRACE_BRIEF)
    assert brief.flags == {"OPOST": True, "ISIG": False, "ICANON": False, "ECHO": True}
    assert (brief.platform, brief.cc, brief.ospeed) == ("linux", {}, 9600)
    numbers = read(samples.STRACE_HEX)
    assert (numbers.ospeed, numbers.flags["ICANON"], len(numbers.cc)) == (115200, False, 17)
    named = read(samples.STRACE_NAMED)
    assert (
        " ".join(named.to_json()["on"]) == "NL0 CR0 TAB3 BS0 VT0 FF0 CS8 CREAD CLOCAL ECHOE ECHOK"
    )
    assert (named.ispeed, named.ospeed, named.flags["ICRNL"]) == (1200, 250000, False)
    assert named.cc == {"VINTR": 3, "VQUIT": 28, "VEOL": None, "VMIN": 16, "VTIME": 0}


def test_strace_on_sparc_has_fewer_characters():
    line = samples.STRACE_HEX.replace(r"\x1a\x00", r"\x1a\x19").replace(r'\x00\x00"', '"')
    settings = read(line.replace(r"\x00\x01", r"\x00\x00"))
    assert (settings.platform, settings.cc["VDSUSP"]) == ("linux-sparc64", 0x19)


def test_a_custom_speed_that_strace_does_not_show_is_left_out():
    settings = read("ioctl(3, TCGETS, {c_iflag=, c_oflag=, c_cflag=BOTHER|CS8, c_lflag=, ...}) = 0")
    assert (settings.ispeed, settings.ospeed) == (None, None)


def test_a_word_that_is_cut_short_turns_nothing_off():
    settings = read(
        "ioctl(0, TCGETS, {c_iflag=ICRNL, c_oflag=OPOST, c_cflag=B9600|CS8, c_lflag=ISIG|ECHO"
    )
    assert settings.flags["ISIG"]
    assert not {"ECHO", "ICANON"} & settings.flags.keys()


def test_a_failed_call_is_not_the_final_state():
    failed = samples.STRACE_BRIEF.replace("9600", "300").replace("= 0", "= -1 EIO (I/O error)")
    assert read(samples.STRACE_BRIEF + failed).ospeed == 9600
    assert [reading.failed for reading in read_all(samples.STRACE_BRIEF + failed)] == [False, True]


def test_an_stty_command_is_read_when_there_is_no_output():
    settings = read("$ stty -F /dev/ttyUSB0 9600 cs7 -echo erase '^H' > log")
    assert settings == Settings(None, {"CS7": True, "ECHO": False}, {"VERASE": 8}, 9600, 9600)


@pytest.mark.parametrize(
    ("name", "found"),
    [
        ("linux-ppc64le", "linux-ppc64le"),
        ("linux-mips64el", "linux-mips64el"),
        ("linux-sparc64", "linux-sparc64"),
        ("linux-musl", "linux"),
        ("freebsd", "freebsd"),
        ("macos", "macos"),
    ],
)
def test_a_new_terminals_numbers_give_its_platform_away(name, found):
    attrs = reference.load(name).Pty().tcgetattr()
    numbers = [attrs.iflag, attrs.oflag, attrs.cflag, attrs.lflag, *attrs.cc]
    settings = read(":".join(f"{number:x}" for number in numbers))
    assert settings.platform == found
    assert on(settings) >= set(model.load().platforms[name].defaults.flags)


@pytest.mark.parametrize(
    "cc", ["0:0:0:0:0:0:0:0:0:0:0:0:0:0:0:0:0", "3:1c:7f:15:1:0:0:0:11:13:1a:0:12:f:17:16:0"]
)
def test_odd_characters_do_not_make_linux_a_rare_architecture(cc):
    assert read(f"1:0:18b2:0:{cc}" + ":0" * 15).platform == "linux"


def test_freebsd_12_is_told_by_what_it_does_not_list():
    old = samples.FREEBSD_EVERYTHING.replace(" -rtsdtr", "").replace(" iutf8", "")
    assert read(old).platform == "freebsd-12"


def test_a_fragment_names_its_candidates():
    (reading,) = read_all("cflags: cread cs7 parenb")
    assert reading.candidates == ("freebsd", "freebsd-12", "macos")
    assert "platform" not in reading.settings.to_json()
    assert read("cflags: cread cs7 parenb", "macos").platform == "macos"


def test_another_systems_names_are_read_without_a_platform():
    solaris = "speed 9600 baud; rows 1; columns 2;\nintr = ^C; swtch = <undef>; dsusp = ^Y;\n-iuclc"
    (reading,) = read_all(solaris)
    assert (reading.settings.platform, reading.candidates) == (None, ())
    assert reading.settings.flags == {"IUCLC": False}


@pytest.mark.parametrize("text", [samples.LINUX_SAVED, samples.GNU_ALL, samples.STRACE_BRIEF])
def test_a_platform_that_cannot_be_right_is_refused(text):
    with pytest.raises(UserError, match=r"not from macos.*it fits linux"):
        read(text, "macos")


CHANGES = "57600 -icrnl ixoff -onlcr tab3 clocal -icanon -echo erase ^H eol 233 min 17 time 3"


@pytest.mark.parametrize("kind", ["gnu", "busybox"])
def test_every_view_of_a_real_terminal_agrees(kind):
    stty = stty_command(kind)
    with real_pty() as terminal:
        shell(f"{stty} {CHANGES}", terminal)
        truth = read(str(termios.tcgetattr(terminal)))
        views = [read(shell(f"{stty} {option}", terminal)) for option in ("", "-a", "-g")]
    assert (truth.ospeed, truth.cc["VEOL"], truth.cc["VMIN"]) == (57600, 233, 17)
    for view in views:
        assert (view.ospeed, view.cc["VEOL"], view.flags["ECHO"]) == (57600, 233, False)
        assert compare(truth, view) == []
    assert [view.abridged for view in views] == [True, False, False]
    assert len(views[1].flags) >= 50


@pytest.mark.parametrize("options", ["", "-v", "-v -X raw", "-v -X verbose", "-f -tt -T -yy"])
def test_real_strace(options, tmp_path):
    stty = stty_command("gnu")
    if not shutil.which("strace"):
        pytest.skip("needs strace")
    with real_pty() as terminal:
        shell(f"strace {options} -o {tmp_path}/log {stty} {CHANGES}", terminal)
        truth = read(str(termios.tcgetattr(terminal)))
    first, *_, last = read_all((tmp_path / "log").read_text())
    assert (first.settings.flags["ECHO"], first.settings.ospeed) == (True, 38400)
    assert (last.settings.flags["ECHO"], last.settings.ospeed) == (False, 57600)
    assert compare(truth, last.settings) == []


def test_samples_and_any_public_pastes_beside_the_checkout_get_their_system():
    pastes = [(text, name.replace("uutils", "macos")) for name, text in samples.LISTINGS.items()]
    folder = DATA_ROOT.parent / "shared" / "settings"
    if folder.is_dir():
        with (folder / "SOURCES.tsv").open() as index:
            rows = list(csv.DictReader(index, delimiter="\t"))
        pastes += [((folder / row["file"]).read_bytes(), row["system"].lower()) for row in rows]
    for paste, system in pastes:
        expected = "macos" if "mac" in system else "freebsd" if "freebsd" in system else "linux"
        for reading in read_all(paste):
            named = [reading.settings.platform] if reading.settings.platform else reading.candidates
            assert any(name.startswith(expected) for name in named), paste
