"""A long write that waits behind a full queue is still handed over in the parts it was cut into."""

from ttyspec import reference


def test_each_part_takes_one_more_byte_off_an_overrun_line():
    t = reference.load("linux")
    pty = t.Pty()
    attrs = pty.tcgetattr()
    attrs.iflag |= t.PARMRK
    pty.tcsetattr(t.TCSANOW, attrs)
    pty.type(b"\na")
    pty.type(b"\xff" * 4090)
    assert pty.read(8192) == b"\n"
    pty.type(b"\n")
    assert pty.read(8192) == b"\xff" * 2040 + b"\n"  # as on Linux 6.18


def test_a_long_write_does_not_join_the_short_one_before_it():
    pty = reference.load("linux").Pty()
    for data in (b"a" * 4095, b"\na", b"\x01" * 4090):
        pty.type(data)
    assert pty.screen() == b"a" * 4095 + b"\r\n"
    assert pty.read(8192) == b"a" * 4095 + b"\n"
    assert pty.screen() == b"a" + b"^A" * 4090  # joined, they would overrun the echo ring
