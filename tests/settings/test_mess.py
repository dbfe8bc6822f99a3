"""A messy paste says what the clean one says."""

import difflib
import html
import json
import quopri
import random
import re
import textwrap

import pytest

from ttyspec.errors import UserError
from ttyspec.settings import compare, read, read_all

from . import samples


def prefixed(prefix):
    return lambda text: textwrap.indent(text, prefix)


def folded(text, width):
    return "".join(
        f"{line[start : start + width]}\n"
        for line in text.expandtabs().splitlines()
        for start in range(0, len(line), width)
    )


PROSE = "Then echo stopped, and -icanon made no difference; nor did min = 3 or `stty -echo`.\n"
MESSES = {
    "prompts": lambda text: f"me@box:~/a:b$ stty -echo; stty -a\n{text}me@box:~$ echo $?\n0\n",
    "root prompt": lambda text: f"# stty raw -echo -isig -icrnl\n# stty\n{text}# echo\n",
    "prose": lambda text: f"{PROSE}\n{text}\n{PROSE}",
    "fence": lambda text: f"```console\n{text}```\n",
    "hashes": prefixed("    # "),
    "slashes": prefixed("\t// "),
    "c comment": lambda text: f"/*\n{textwrap.indent(text, ' * ')} */\nint time = 0;\n",
    "mail quotes": prefixed("> > "),
    "lua comment": prefixed("-- "),
    "added by a patch": lambda text: f"@@ -0,0 +1,9 @@\n{textwrap.indent(text, '+')}",
    "joined": lambda text: " ".join(text.split()),
    "joined after a prompt": lambda text: " ".join(f"$ stty -a {text}".split()),
    "reflowed": lambda text: textwrap.fill(
        " ".join(text.split()), 31, break_long_words=False, break_on_hyphens=False
    ),
    "double spaced": lambda text: text.replace("\n", "\n\n"),
    "entities": html.escape,
    "html": lambda text: "<pre><code>" + html.escape(text).replace("\n", "<br>") + "</code></pre>",
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "typographic": lambda text: text.replace(" -", " \u2013").replace("...", "\u2026"),
    "colours": lambda text: re.sub(r"(echo|cflag|1c)", "\x1b[01;31m\x1b[K\\1\x1b[m\x1b[K", text),
    "string literal": lambda text: "expected = " + json.dumps(text.replace("\n", "\r\n")),
    "quoted-printable": lambda text: quopri.encodestring(f"a=b\n{text}".encode()),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "windows-1252": lambda text: f"Voilà:\n{text}".encode("cp1252"),
    "twice": lambda text: text + text,
}
LISTING_MESSES = {
    "log prefix": prefixed("2024-05-06T07:08:09.1Z [worker] INFO: "),
    "cat -e": lambda text: text.replace("\n", "^M$\n"),
    "concatenated": lambda text: "".join(f"  {json.dumps(x)} +\n" for x in text.splitlines(True)),
    "markdown": lambda text: re.sub(r"[<>\\]", r"\\\g<0>", text),
    "line ends lost": lambda text: text.replace("\n", ""),
    "annotated": lambda text: text.replace("\n", "   <--- look here\n"),
    "line numbers": lambda text: "".join(
        f"{number:4}  {line}\n" for number, line in enumerate(text.splitlines(), 1)
    ),
}


def meaning(paste):
    return [reading.settings for reading in read_all(paste)]


@pytest.mark.parametrize("mess", MESSES)
def test_any_form(mess):
    for name, clean in samples.ALL.items():
        assert meaning(MESSES[mess](clean)) == meaning(clean), name


@pytest.mark.parametrize("mess", LISTING_MESSES)
def test_listings(mess):
    for clean in (samples.GNU_ALL, samples.GNU_PLAIN, samples.MACOS_ALL, samples.UUTILS_ON_MACOS):
        assert meaning(LISTING_MESSES[mess](clean)) == meaning(clean)


@pytest.mark.parametrize("name", samples.ALL)
def test_wrapped_in_the_middle_of_words(name):
    clean = samples.ALL[name]
    expected = meaning(clean)
    for width in range(20, 90):
        assert meaning(folded(clean, width)) == expected, width
    assert meaning(textwrap.indent(folded(clean, 37), "# ")) == expected


@pytest.mark.parametrize("name", samples.ALL)
def test_a_paste_cut_anywhere_claims_nothing_false(name):
    clean = samples.ALL[name]
    truth = read(clean)
    readable = 0
    for end in range(len(clean)):
        if clean[:end].endswith("echok"):  # half of `echoke`, and a whole word too
            continue
        try:
            part = read(clean[:end], truth.platform)
        except UserError:
            continue
        readable += 1
        assert part.flags.items() <= truth.flags.items(), clean[:end]
        assert part.ospeed in (None, truth.ospeed), clean[:end]
        # Until it gives itself away, uutils is taken to mean <undef> as the others do.
        assert name == "uutils" or part.cc.items() <= truth.cc.items(), clean[:end]
    assert readable


BEFORE = samples.GNU_ALL
AFTER = BEFORE.replace("-ignbrk", "ignbrk").replace("isig icanon", "-isig icanon")
LINES = BEFORE.splitlines(True), AFTER.splitlines(True)
UNIFIED = "".join(difflib.unified_diff(*LINES, "old", "new", n=9))
DIFFS = {
    "unified": UNIFIED,
    "indented": textwrap.indent(UNIFIED, "    "),
    "quoted": textwrap.indent(UNIFIED, "> "),
    "fenced without a header": "```diff\n" + UNIFIED.split("@@\n")[1] + "```\n",
    "folded": folded(UNIFIED, 61),
    "wrapped by mail": "".join(
        textwrap.fill(line, 52, break_on_hyphens=False) + "\n" for line in UNIFIED.splitlines()
    ),
    "spaces dropped": re.sub(r"(?m)^ ", "", UNIFIED),
    "context": "".join(difflib.context_diff(*LINES, n=9)),
    "normal": "".join(
        f"{n}c{n}\n< {old}---\n> {new}"
        for n, (old, new) in enumerate(zip(*LINES, strict=True), 1)
        if old != new
    ),
    "side by side": "".join(
        f"{old[:-1]:90}{' ' if old == new else '|'}\t{new}" for old, new in zip(*LINES, strict=True)
    ),
    "one after the other": f"Before:\n{BEFORE}\nAfter:\n{AFTER}",
    "without their headers": "".join(LINES[0][4:] + LINES[1][4:]),
}


@pytest.mark.parametrize("name", DIFFS)
def test_two_dumps_in_one_paste(name):
    before, after = meaning(DIFFS[name])
    changes = [(change.name, change.after) for change in compare(before, after)]
    assert changes == [("IGNBRK", "on"), ("ISIG", "off")]
    assert compare(after, read(AFTER)) == []


def test_a_saved_line_that_lost_its_start_is_not_misread():
    with pytest.raises(UserError, match="damaged"):
        read(samples.LINUX_SAVED.partition(":")[2])
    assert read(json.dumps(f"$ stty -g\n{samples.LINUX_SAVED}")) == read(samples.LINUX_SAVED)


def test_a_shell_trace_is_no_diff():
    assert meaning(f"+ stty\n{samples.GNU_PLAIN}+ echo done\n") == meaning(samples.GNU_PLAIN)


def test_values_that_a_web_page_ate_are_left_out():
    (reading,) = read_all("intr = ^C; quit = ^; erase = ;; eol = ; kill = ^U;")
    assert reading.settings.cc == {"VINTR": 3, "VERASE": ord(";"), "VKILL": 21}
    assert len(reading.notes) == 2


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (" \n", "empty"),
        ("echo hello\necho\nmin = 1; time = 0;\nstart = 5;\n", "expected the output of stty"),
        ("t.c_iflag = IGNPAR;\nt.c_oflag = 0;\nt.c_cflag = CS8;\n", "expected the output of stty"),
        ("[1, 2, 3, 4, 5, 6, [7, 8]]", "expected the output of stty"),
        ("MD5:16:27:ac:a5:76:28:2d:36:63:1b:56:4d:eb:df:a6:48", "damaged or cut short"),
        ("ioctl(0, TCGETS, 0x7ffc1) = -1 ENOTTY (Inappropriate ioctl)", "calls failed"),
        ("stty: 'standard input': Inappropriate ioctl for device", "only an error"),
        ("[__import__('os').abort(), 1, 2, 3, 4, 5, [b'a']]", "expected the output of stty"),
    ],
)
def test_what_is_not_settings_is_refused_with_a_reason(text, reason):
    with pytest.raises(UserError, match=reason):
        read(text)


def test_limits():
    with pytest.raises(UserError, match="limit of 1,048,576 bytes"):
        read(" " * 1_048_577)
    with pytest.raises(UserError, match="limit of 20,000 lines"):
        read("a\n" * 20_001)
    with pytest.raises(UserError, match="limit of 500 dumps"):
        read("".join(f"speed {rate} baud;\n" for rate in range(501)))


def test_random_damage_gives_a_reading_or_a_message():
    rng = random.Random(6)
    scraps = [*"\n ;:=-+<>|[]{}'\"\\^0f\0é٣", "9" * 30, "...", "@@ -1 +1 @@", "stty "]
    outcomes = set()
    for _ in range(400):
        text = rng.choice([*samples.ALL.values(), *DIFFS.values()])
        for _ in range(rng.randint(1, 6)):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(scraps) + text[at + rng.choice((0, 1, 20)) :]
        try:
            outcomes.add(bool(read_all(text)))
        except UserError:
            outcomes.add(False)
    assert outcomes == {True, False}
