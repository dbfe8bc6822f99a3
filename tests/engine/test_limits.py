"""Oddities at the queues' limits. Each answer was seen on Linux 6.18 or on Apple's code."""

from .support import configure, opened, outcome


def test_linux_trims_an_overfull_line_at_once():
    t, pty = opened("linux")
    pty.type(b"a" * 4096)
    configure(t, pty, "EXTPROC")
    assert pty.fionread() == 4095


def test_linux_sends_only_the_remainder_of_a_long_rubout():
    _, pty = opened("linux")
    pty.type(b"x" * 1700)
    pty.screen()
    pty.type(b"\x15")
    assert pty.screen() == (b"\b \b" * 1700)[4096:]


def test_macos_queues_half_of_a_doubled_0xff_without_a_bell():
    _, pty = opened("macos", "PARMRK")
    pty.type(b"a" + b"\xff" * 1000)
    assert pty.screen() == b"a" + b"\xff" * 511 + b"\a" * 488


def test_macos_overwrites_input_that_it_has_yet_to_retype():
    t, pty = opened("macos", "PARMRK")
    pty.type(b"\xff\x19")
    configure(t, pty, "PENDIN")
    assert not pty.readable()
    assert pty.screen() == b"\xff^Y\xff\xff\xff"


def test_linux_keeps_only_the_last_extra_byte_under_extproc():
    _, pty = opened("linux", "EXTPROC")
    pty.type(b"x" * 4095 + b"abc")
    assert (pty.fionread(), pty.read(9000)) == (4095, b"x" * 4095 + b"c")
    pty.type(b"de")
    assert pty.read(9000) == b"e"


def test_linux_keeps_room_for_a_marked_byte_even_on_the_short_path():
    _, pty = opened("linux", "-ICANON -ECHO PARMRK")
    for size in (2000, 2000, 90, 4):
        pty.type(b"x" * size)
    assert pty.fionread() == 4093


def test_linux_obeys_a_waiting_stop_again_after_tcsaflush():
    t, pty = opened("linux")
    pty.type(b"\n" + b"a" * 4095 + b"\x03\x13")
    pty.screen()
    configure(t, pty, "", "TCSAFLUSH")
    assert (pty.signals(), pty.screen()) == (["SIGINT"], b"")


def test_linux_obeys_a_waiting_stop_even_under_extproc():
    _, pty = opened("linux", "EXTPROC")
    pty.type(b"aaaaa")
    pty.read(1)
    pty.type(b"a" * 4090)
    pty.type(b"a\x13")
    assert outcome(pty.write, b"a") == "EAGAIN"


def test_linux_prints_half_a_code_when_reprint_and_werase_overrun_the_echo_ring():
    _, pty = opened("linux")
    for keys in (b"a", b"a" * 255, b"\t" * 1000, b"\x12\x17"):
        pty.type(keys)
    assert pty.screen().startswith(b"a" * 256 + b"\t" * 1000 + b"\x80" + b"\b" * 433 + b" ")


def test_linux_ends_an_overrun_line_in_its_first_lap():
    _, pty = opened("linux", "PARMRK")
    pty.type(b"\xff" * 4090)
    pty.type(b"\n")
    assert pty.read(8192) == b"\xff" * 2040 + b"\n"


def test_endless_doubled_bytes_do_not_pile_up():
    _, pty = opened("linux", "PARMRK")
    pty.type(b"\xff" * 30000)
    assert 4096 < len(pty._terminal.input) <= 16384
    assert len(pty._terminal.echo.history) <= 16384


def test_remembered_widths_follow_a_line_that_grows_shrinks_and_changes():
    _, pty = opened("linux")
    for typed, width in ((b"abc", 5), (b"\x01", 3), (b"\x7f\x7f", 6), (b"\x7f\x01", 5)):
        pty.type(typed + b"\t")
        pty.screen()
        pty.type(b"\x7f")
        assert pty.screen() == b"\b" * width


def test_a_long_character_is_erased_after_continuation_bytes_that_cannot_be():
    _, pty = opened("linux", "IUTF8")
    pty.type(b"\x80" * 6 + b"\x7f" + b"\xc3" + b"\x80" * 6 + b"\x7f\x7f\n")
    pty.type(b"a" + b"\x80" * 9 + b"\x7f\n")
    assert (pty.read(99), pty.read(99)) == (b"\x80" * 6 + b"\n", b"\n")
