"""`ttyspec try`, its keys and its settings."""

import re
import shlex
import termios

import pytest

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.paths import DATA_ROOT
from ttyspec.settings import Outcome, compare, read, try_keys
from ttyspec.settings.arguments import read_arguments
from ttyspec.settings.keys import parse_keys
from ttyspec.settings.spellings import c_name

from . import samples
from .samples import real_pty, shell, stty_command


@pytest.mark.parametrize(
    ("text", "sent"),
    [
        (r"^C^c\x03<Ctrl-C><c-c>\003", b"\3" * 6),
        (r"<Enter><backspace>^?\n\e<Up>", b"\r\x7f\x7f\n\x1b\x1b[A"),
        (r"a^\ \^C \<Tab> \\ 1<2 ^", b"a\x1c ^C <Tab> \\ 1<2 ^"),
        (r"é\xe9", b"\xc3\xa9\xe9"),
    ],
)
def test_keys(text, sent):
    assert parse_keys(text) == sent


def test_sttys_words():
    words = ["-crterase", "INTR", "tabs", "9600", "vt0", "t0", "rprnt"]
    names = ["ECHOE", "VINTR", "TAB3", "B9600", "VT0", None, "VREPRINT"]
    assert [c_name(word, model.load()) for word in words] == names


def test_platforms_differ_on_word_erase():
    linux, macos = try_keys("cd a/b^W<Enter>", "-echo", platforms=["linux", "macos"])
    assert linux.outcome == Outcome(b"", (b"cd a/\n",), ())
    assert macos.outcome == Outcome(b"", (b"cd \n",), ())


def test_signals_and_end_of_file():
    (trial,) = try_keys("a^C^Db^D", platforms=["linux"])
    assert trial.outcome == Outcome(b"a^Cb", (b"", b"b"), ("SIGINT",))


def test_a_read_waits_for_min_and_ends_with_time():
    assert try_keys("ab", "-icanon min 3", platforms=["linux"])[0].outcome.reads == ()
    assert try_keys("ab", "-icanon min 3 time 5", platforms=["linux"])[0].outcome.reads == (b"ab",)


def test_raw_is_each_sttys_own():
    linux, macos = try_keys("a^C", "raw", platforms=["linux", "macos"])
    assert (linux.outcome.screen, linux.outcome.reads) == (b"a^C", (b"a\3",))
    assert (macos.outcome.screen, macos.outcome.reads) == (b"", (b"a\3",))


def test_keys_that_do_not_fit_are_counted():
    (trial,) = try_keys(b"x" * 30000, "raw", platforms=["macos"])
    assert 0 < trial.outcome.untyped == 30000 - sum(map(len, trial.outcome.reads))


@pytest.mark.parametrize(
    "word",
    ["raw", "cooked", "sane", "cbreak", "nl", "-nl", "crt", "dec", "lcase", "-tabs", "litout"],
)
def test_shorthands_mean_what_gnu_stty_means(word):
    stty, spec = stty_command("gnu"), model.load()
    with real_pty() as terminal:
        shell(f"{stty} ixany iutf8 -echoe echonl inlcr erase x min 4", terminal)
        before = read(str(termios.tcgetattr(terminal)))
        shell(f"{stty} {word}", terminal)
        after = read(str(termios.tcgetattr(terminal)))
    asked = read_arguments([word], spec.platform(after.platform), spec)
    assert compare(asked, after) == []
    for change in compare(before, after):
        assert change.name in {*asked.flags, *asked.cc} or change.after in asked.flags


def test_equal_outcomes_share_a_column(ttyspec):
    status, out, _ = ttyspec(
        "try", "-hupcl", "-echo", "a/b^W<LF>", "--platforms", "linux,macos,freebsd"
    )
    heading, screen, reads, *_ = ([cell.strip() for cell in x.split("|")] for x in out.splitlines())
    assert (status, heading) == (0, ["linux", "macos, freebsd"])
    assert (screen[1], reads[1]) == ("nothing", r'"\n"')
    assert "reference's answers" in out


def test_output_and_pasted_settings(ttyspec):
    words = ["try", "--file", "-", "--write", r"a\nb", "--platform", "macos"]
    _, out, _ = ttyspec(*words, stdin=samples.GNU_PLAIN)
    assert r'screen    "a\nb"' in out


def test_says_what_a_platform_lacks(ttyspec):
    _, out, _ = ttyspec("try", "--stty", "iuclc -echo", "--keys", "A<LF>", "--platform", "macos")
    assert "IUCLC: macos does not have it" in out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "give the keys"),
        (["-ecko", "a"], "did you mean echo"),
        (["erase", "a"], "'erase' needs a value"),
        (["min", "300", "a"], "up to 255"),
        (["-cs8", "a"], "one value of CSIZE"),
        (["<Entr>"], "did you mean Enter"),
        ([r"\q"], "unknown escape"),
        (["a", "--platforms", "mac"], "unknown platform"),
    ],
)
def test_bad_usage(ttyspec, words, message):
    status, out, err = ttyspec("try", *words)
    assert (status, out) == (2, "")
    assert message in err


def test_too_many_keys():
    with pytest.raises(UserError, match="limit of 65,536"):
        try_keys(bytes(65537))


def test_the_examples_in_the_docs_run(ttyspec):
    page = (DATA_ROOT / "docs" / "settings.md").read_text()
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})
    commands = re.findall(r"^\$ ttyspec (try .*)", page, re.MULTILINE)
    assert [ttyspec(*shlex.split(command))[0] for command in commands] == [0, 0, 0]
    paste, command, printed = re.search(r"\$ echo '(.*)' \| ttyspec (.*)\n(.*\n)", page).groups()
    assert ttyspec(*command.split(), stdin=paste)[1] == printed
