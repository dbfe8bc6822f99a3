"""Clean dumps of each form, written for these tests, and a terminal to make more with."""

import contextlib
import os
import shutil
import subprocess

import pytest

GNU_ALL = r"""speed 115200 baud; rows 40; columns 132; line = 0;
intr = ^C; quit = ^\; erase = ^H; kill = ^U; eof = ^D; eol = M-^?;
eol2 = <undef>; swtch = <undef>; start = ^Q; stop = ^S; susp = ^Z; rprnt = ^R;
werase = ^W; lnext = ^V; discard = ^O; min = 100; time = 25;
parenb -parodd -cmspar cs7 hupcl -cstopb cread clocal -crtscts
-ignbrk brkint -ignpar -parmrk -inpck -istrip -inlcr -igncr -icrnl ixon -ixoff
-iuclc -ixany -imaxbel iutf8
opost -olcuc -ocrnl -onlcr -onocr -onlret -ofill -ofdel nl0 cr0 tab3 bs0 vt0 ff0
isig icanon iexten -echo echoe echok -echonl -noflsh -xcase -tostop -echoprt
echoctl echoke -flusho -extproc
"""

GNU_PLAIN = """speed 57600 baud; line = 0;
erase = ^H; min = 0; time = 10;
-brkint -imaxbel
-opost
-icanon -echo
"""

UUTILS_ON_MACOS = r"""speed 19200 baud; rows 30; columns 90;
intr = ^C; quit = ^\; erase = ^?; kill = ^U; eof = ^D; eol = M-^?; eol2 = M-^?; start = <undef>;
stop = ^S; susp = ^Z; rprnt = ^R; werase = ^W; lnext = ^V; discard = ^O; min = 1; time = 0;
-parenb -parodd cs8 hupcl -cstopb cread -clocal -crtscts
-ignbrk brkint -ignpar -parmrk -inpck -istrip -inlcr -igncr icrnl -ixoff -tandem ixon ixany imaxbel
opost -ocrnl onlcr -onocr -onlret -ofdel nl0 cr0 tab0 bs0 vt0 ff0
isig icanon iexten -echo echoe -echok -echonl -noflsh -tostop -echoprt echoctl echoke
"""

MACOS_ALL = r"""speed 57600 baud; 50 rows; 120 columns;
lflags: -icanon isig iexten -echo echoe -echok echoke -echonl echoctl
	-echoprt -altwerase -noflsh tostop -flusho pendin -nokerninfo
	-extproc
iflags: -istrip icrnl -inlcr -igncr -ixon -ixoff ixany imaxbel iutf8
	-ignbrk brkint -inpck -ignpar -parmrk
oflags: opost onlcr oxtabs -onocr -onlret
cflags: cread cs8 -parenb -parodd hupcl clocal -cstopb crtscts -dsrflow
	-dtrflow -mdmbuf
cchars: discard = ^O; dsusp = <undef>; eof = ^D; eol = <undef>;
	eol2 = <undef>; erase = ^?; intr = ^C; kill = ^U; lnext = ^V;
	min = 12; quit = ^\; reprint = ^R; start = ^Q; status = ^T;
	stop = ^S; susp = ^Z; time = 0; werase = ^W;
"""

FREEBSD_EVERYTHING = r"""ispeed 1200 baud; ospeed 9600 baud; 25 rows; 80 columns;
lflags: icanon isig iexten echo echoe -echok echoke -echonl echoctl
	-echoprt altwerase -noflsh -tostop -flusho -pendin -nokerninfo
	-extproc
iflags: -istrip icrnl -inlcr -igncr ixon -ixoff ixany imaxbel -ignbrk
	brkint -inpck -ignpar -parmrk iutf8
oflags: opost onlcr -ocrnl tab3 -onocr -onlret
cflags: cread cs8 -parenb -parodd hupcl -clocal -cstopb ctsflow -dsrflow
	-dtrflow -mdmbuf -rtsdtr
discard dsusp   eof     eol     eol2    erase   erase2  intr    kill
^O      ^Y      ^D      ^@      <undef> ^?      ^H      ^C      @
lnext   min     quit    reprint start   status  stop    susp    time
^V      1       ^\      ^R      ^Q      ^T      ^S      ^Z      0
werase
^W
"""

MACOS_PLAIN = """speed 38400 baud;
lflags: -echo echoe echoke echoctl
oflags: -oxtabs
cflags: cs8 -parenb
erase   intr
^H      <undef>
"""

LINUX_SAVED = "4500:5:18b2:8a33:3:1c:8:15:4:0:1:0:11:13:1a:ff:12:f:17:16" + ":0" * 16 + "\n"
MACOS_SAVED = "2b02:3:4b00:5c3:4:ff:ff:7f:17:15:12:ff:3:1c:1a:19:11:13:16:f:1:0:14:ff\n"
MACOS_GFMT = (
    "gfmt1:cflag=cb00:iflag=2b02:lflag=5c3:oflag=7:discard=f:dsusp=19:eof=4:eol=ff:eol2=ff:"
    "erase=8:intr=3:kill=15:lnext=16:min=10:quit=1c:reprint=12:start=11:status=14:stop=13:"
    "susp=1a:time=0:werase=17:ispeed=115200:ospeed=115200\n"
)

_LINUX_CC = b"\x03\x1c\x7f\x15\x04\0\x01\0\x11\x13\x1a\n\x12\x0f\x17\x16'" + bytes(15)
LINUX_LIST = f"{[1280, 4, 4274, 35379, 4098, 4098, [bytes([byte]) for byte in _LINUX_CC]]}\n"

STRACE_BRIEF = "ioctl(4, SNDCTL_TMR_STOP or TCSETSW, {B9600 opost -isig -icanon echo ...}) = 0\n"
STRACE_HEX = (
    "ioctl(0, TCGETS, {c_iflags=0x4500, c_oflags=0, c_cflags=0x18b2, c_lflags=0x8a31, c_line=0, "
    r'c_cc[VMIN]=1, c_cc[VTIME]=0, c_cc="\x03\x1c\x7f\x15\x04\x00\x01\x00\x11\x13\x1a\x00\x12\x0f'
    r'\x17\x16\x00\x00\x00"}) = 0' + "\n"
)
STRACE_NAMED = (
    "ioctl(3, TCSETS2, {c_iflag=, c_oflag=NL0|CR0|XTABS|BS0|VT0|FF0|, "
    "c_cflag=BOTHER|B1200<<IBSHIFT|CS8|CREAD|CLOCAL, c_lflag=ECHOE|ECHOK, c_line=N_TTY, "
    "c_cc=[[VINTR]=0x3, [VQUIT]=0x1c, [VTIME]=0, [VMIN]=0x10, [VEOL]=0, [17]=0], "
    "c_ispeed=1200, c_ospeed=250000}) = 0\n"
)

LISTINGS = {
    "gnu -a": GNU_ALL,
    "gnu plain": GNU_PLAIN,
    "uutils": UUTILS_ON_MACOS,
    "macos -a": MACOS_ALL,
    "macos plain": MACOS_PLAIN,
    "freebsd -e": FREEBSD_EVERYTHING,
}
ONE_LINERS = {
    "linux -g": LINUX_SAVED,
    "macos -g": MACOS_SAVED,
    "gfmt": MACOS_GFMT,
    "python": LINUX_LIST,
    "strace brief": STRACE_BRIEF,
    "strace hex": STRACE_HEX,
    "strace named": STRACE_NAMED,
}
ALL = LISTINGS | ONE_LINERS


def stty_command(kind):
    """The start of a command line for GNU's or BusyBox's stty."""
    if kind == "busybox":
        if not shutil.which("busybox"):
            pytest.skip("needs busybox")
        return "busybox stty"
    version = subprocess.run("stty --version", shell=True, capture_output=True, text=True)
    if "GNU" not in version.stdout or os.uname().sysname != "Linux":
        pytest.skip("needs GNU stty on Linux")
    return "stty"


@contextlib.contextmanager
def real_pty():
    master, slave = os.openpty()
    try:
        yield slave
    finally:
        os.close(master)
        os.close(slave)


def shell(command, terminal):
    done = subprocess.run(command, shell=True, stdin=terminal, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout
