"""Linux's room for unread bytes, where no recording reaches. The figures are from Linux 6.18."""

import pytest

from .support import opened, outcome


@pytest.mark.parametrize(
    ("words", "unit", "accepted"),
    [
        ("-OPOST", b"a", 13824),
        ("OPOST", b"a", 12288),
        ("OPOST", b"\n", 9729),
        ("OPOST", b"a" * 63 + b"\n", 17983),
        ("TAB3", b"\t", 2433),
    ],
)
def test_one_huge_write_takes_what_the_kernel_most_often_does(words, unit, accepted):
    _, pty = opened("linux", words)
    assert pty.write(unit * (65536 // len(unit))) == accepted


def test_a_write_still_fits_behind_17_kb_of_echo():
    _, pty = opened("linux", "TAB3")
    pty.type(b"a" * 1915)
    pty.type(b"\t" * 1915)
    assert outcome(pty.write, b"a") == 1


@pytest.mark.parametrize(
    ("before", "tabs", "shown"), [(b"a" * 17, 2040, 15360), (b"", 4090, 19696)]
)
def test_echo_gets_room_back_only_between_two_parts_of_a_write(before, tabs, shown):
    _, pty = opened("linux", "TAB3")
    pty.write(before)
    pty.type(b"\t" * tabs)
    assert len(pty.screen()) == shown


def test_a_signal_key_spares_the_echo_of_an_earlier_part_that_has_filled_the_master():
    _, pty = opened("linux")
    pty.type(b"\x01" * 4000 + b"\x03")
    assert pty.screen() == (b"^A" * 2048)[:4095] + b"^C"
