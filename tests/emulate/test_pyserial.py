import os
import termios
import tty

import pytest

from ttyspec import reference

serial = pytest.importorskip("serial")


@pytest.mark.parametrize("platform", [name for name in reference.PLATFORMS if name != "4.4bsd"])
def test_pyserial_opens_an_emulated_port(open_pty, platform):
    master, slave = open_pty(platform)
    with serial.Serial(os.ttyname(slave), 19200, timeout=5) as port:
        assert termios.tcgetattr(slave)[tty.OSPEED] == reference.load(platform).B19200
        port.write(b"AT\n")
        assert os.read(master, 10) == b"AT\n"
        os.write(master, b"OK\r\n\x03")
        assert port.in_waiting == 5
        assert port.readline() == b"OK\r\n"
        port.reset_input_buffer()
        port.timeout = 0.01
        assert port.read() == b""


def test_pyserial_needs_a_flag_that_4_4bsd_lacks(open_pty):
    _, slave = open_pty("4.4bsd")
    with pytest.raises(AttributeError, match="OCRNL"):
        serial.Serial(os.ttyname(slave))


def test_a_rate_without_a_name(open_pty):
    if not hasattr(serial.serialposix, "TCGETS2"):
        pytest.skip("needs Linux")
    _, slave = open_pty("linux")
    serial.Serial(os.ttyname(slave), 250000).close()
    with open_pty.emulation.pty(slave) as pty:
        assert pty.tcgets2()[1:] == (250000, 250000)
