"""The reference implementation of one platform's termios.

Written by `ttyspec generate` from spec/ and platforms/. Do not edit.
"""

from typing import TYPE_CHECKING, ClassVar

from ttyspec.engine import struct
from ttyspec.engine.libc import Libc, Storage, Verification
from ttyspec.engine.rules import Dialect, Rule, pty_on_first_use
from ttyspec.engine.speeds import Speeds
from ttyspec.engine.struct import Bits

PLATFORM = "linux-ppc64le"
TITLE = "Linux on 64-bit little-endian PowerPC"

# ---- Input flags (c_iflag)

IGNBRK = 0x1  # Drops a break condition on the line, so that the program sees nothing of it
BRKINT = 0x2  # Turns a break into SIGINT for the foreground group, and discards both queues
IGNPAR = 0x4  # Drops a byte that arrives with a framing or parity error
PARMRK = 0x8  # Puts \377 \0 before a damaged byte that IGNPAR does not drop
INPCK = 0x10  # Acts on parity errors in input
ISTRIP = 0x20  # Clears the top bit of every input byte, which destroys UTF-8
INLCR = 0x40  # Turns a typed newline into a carriage return
IGNCR = 0x80  # Drops a typed carriage return
ICRNL = 0x100  # Turns a typed carriage return into a newline
IUCLC = 0x1000  # Turns typed capitals into small letters, for terminals that had only capitals
IXON = 0x200  # Makes the STOP and START characters pause and resume output
IXANY = 0x800  # Lets any key resume output that STOP has paused
# Sends STOP to the other end when the input queue is nearly full, and START once it has room again
IXOFF = 0x400
# (no effect here) Rings the bell for each byte that does not fit in the input queue, and keeps what
# is queued
IMAXBEL = 0x2000
# Treats input as UTF-8, so that ERASE removes a whole character instead of its last byte
IUTF8 = 0x4000

# ---- Output flags (c_oflag)

OPOST = 0x1  # Turns on output processing
OLCUC = 0x4  # Sends small letters as capitals
ONLCR = 0x2  # Sends a carriage return before each newline
OCRNL = 0x8  # Sends a newline in place of each carriage return
ONOCR = 0x10  # Drops a carriage return when the cursor is already in the first column
ONLRET = 0x20  # Says that a newline also returns the carriage, so the column count goes back to 0
OFILL = 0x40  # (no effect here) Asks that output delays be made of fill bytes instead of a pause
OFDEL = 0x80  # (no effect here) Asks that the fill byte of OFILL be DEL instead of NUL
# (no effect here) The field that asks for a pause after a newline, which printing terminals needed
NLDLY = 0x300
NL0 = 0x0  # (no effect here) Asks for no pause after a newline
NL1 = 0x100  # (no effect here) Asks for pause style 1 after a newline
NL2 = 0x200  # (no effect here) Asks for pause style 2 after a newline
NL3 = 0x300  # (no effect here) Asks for pause style 3 after a newline
# (no effect here) The field that asks for a pause after a carriage return, which printing terminals
# needed
CRDLY = 0x3000
CR0 = 0x0  # (no effect here) Asks for no pause after a carriage return
CR1 = 0x1000  # (no effect here) Asks for pause style 1 after a carriage return
CR2 = 0x2000  # (no effect here) Asks for pause style 2 after a carriage return
CR3 = 0x3000  # (no effect here) Asks for pause style 3 after a carriage return
TABDLY = 0xC00  # The field that says how tabs are sent
TAB0 = 0x0  # Sends tabs as they are
TAB1 = 0x400  # (no effect here) Asks for pause style 1 after a tab
TAB2 = 0x800  # (no effect here) Asks for pause style 2 after a tab
TAB3 = 0xC00  # Sends each tab as the spaces that reach the next multiple of eight columns
XTABS = 0xC00  # Another name for TAB3: sends tabs as spaces
# (no effect here) The field that asks for a pause after a backspace, which printing terminals
# needed
BSDLY = 0x8000
BS0 = 0x0  # (no effect here) Asks for no pause after a backspace
BS1 = 0x8000  # (no effect here) Asks for a pause after a backspace
# (no effect here) The field that asks for a pause after a vertical tab, which printing terminals
# needed
VTDLY = 0x10000
VT0 = 0x0  # (no effect here) Asks for no pause after a vertical tab
VT1 = 0x10000  # (no effect here) Asks for a pause after a vertical tab
# (no effect here) The field that asks for a pause after a form feed, which printing terminals
# needed
FFDLY = 0x4000
FF0 = 0x0  # (no effect here) Asks for no pause after a form feed
FF1 = 0x4000  # (no effect here) Asks for a pause after a form feed

# ---- Control flags (c_cflag)

CBAUD = 0xFF  # The field in which Linux keeps the code of the output speed
CBAUDEX = 0x10  # The bit of CBAUD that marks the codes above B38400
CSIZE = 0x300  # The field that holds the number of data bits in a character, without the parity bit
CS5 = 0x0  # Five data bits in each character
CS6 = 0x100  # Six data bits in each character
CS7 = 0x200  # Seven data bits in each character
CS8 = 0x300  # Eight data bits in each character
CSTOPB = 0x400  # Ends each character with two stop bits instead of one
CREAD = 0x800  # Turns the receiver on
PARENB = 0x1000  # Adds a parity bit to each character sent, and expects one in each received
PARODD = 0x2000  # Makes the parity of PARENB odd instead of even
# Makes the parity bit constant: always 1 (mark) with PARODD, always 0 (space) without
CMSPAR = 0x40000000
# Lowers DTR and RTS at the last close, which hangs up a modem and resets many boards
HUPCL = 0x4000
# Says that there is no modem: open does not wait for carrier, and losing it is not a hang-up
CLOCAL = 0x8000
CRTSCTS = 0x80000000  # Turns on flow control by the RTS and CTS lines
ADDRB = 0x20000000  # Adds the ninth, address bit of RS-485 multidrop to each character

# ---- Local flags (c_lflag)

# Makes the INTR, QUIT and SUSP characters, and DSUSP where it works, raise their signals instead of
# being read
ISIG = 0x80
# Gathers input into lines that can be edited, and gives a read at most one finished line
ICANON = 0x100
# Turns on the special characters that go beyond POSIX, such as LNEXT, WERASE and REPRINT
IEXTEN = 0x400
ECHO = 0x8  # Sends each typed character back to the terminal
ECHOE = 0x2  # Shows ERASE by rubbing the character off the screen, instead of echoing the key
ECHOK = 0x4  # Shows KILL by moving to a new line, unless ECHOKE rubs the line out
ECHONL = 0x10  # Echoes a newline even when ECHO is off, as a password prompt wants
ECHOCTL = 0x40  # Echoes a control character as a caret and a letter, such as ^C
# Shows erased characters between a backslash and a slash, for terminals that print on paper
ECHOPRT = 0x20
ECHOKE = 0x1  # Shows KILL by erasing every character of the line
NOFLSH = 0x80000000  # Keeps both queues when a key raises a signal
TOSTOP = 0x400000  # Sends SIGTTOU to a background group that writes to its controlling terminal
FLUSHO = 0x800000  # (no effect here) A state: output is being thrown away
# (no effect here) A state: the queued input is to be typed again, through the current settings, at
# the next read or key
PENDIN = 0x20000000
# Says that the program at the master does the editing and echo, as a line-mode telnet server does,
# so the terminal skips them
EXTPROC = 0x10000000
# (no effect here) For terminals with only capitals: a real capital is typed and shown with a
# backslash before it
XCASE = 0x4000

# ---- Indexes of c_cc

VINTR = 0  # Under ISIG, sends SIGINT to the foreground group
VQUIT = 1  # Under ISIG, sends SIGQUIT to the foreground group
VSUSP = 12  # Under ISIG, sends SIGTSTP to the foreground group
VERASE = 2  # Under ICANON, removes the last character of the unfinished line
VWERASE = 10  # Under ICANON and IEXTEN, removes the last word of the unfinished line
VKILL = 3  # Under ICANON, removes the whole unfinished line
VREPRINT = 11  # Under ICANON and IEXTEN, shows the pending input again on a new line
VLNEXT = 15  # Under IEXTEN, makes the next byte plain data, whatever it would have done
VEOF = 4  # Under ICANON, hands over the line without a terminator
VEOL = 6  # Under ICANON, ends a line as a newline does, and is read with it
VEOL2 = 8  # A second extra line end, like EOL
VSTART = 13  # Under IXON, resumes paused output
VSTOP = 14  # Under IXON, pauses output
# (no effect here) Under IEXTEN, starts or stops throwing output away, by turning FLUSHO over
VDISCARD = 16
# (no effect here) The Linux name for the character that switched between System V shell layers
VSWTC = 9
VMIN = 5  # A count, not a character: with ICANON off, the number of bytes that a read waits for
VTIME = 7  # A time in tenths of a second, not a character

# ---- Speeds

B0 = 0  # As the output speed, hangs up the line
B50 = 1  # 50 baud
B75 = 2  # 75 baud
B110 = 3  # 110 baud
B134 = 4  # 134.5 baud
B150 = 5  # 150 baud
B200 = 6  # 200 baud
B300 = 7  # 300 baud
B600 = 8  # 600 baud
B1200 = 9  # 1,200 baud
B1800 = 10  # 1,800 baud
B2400 = 11  # 2,400 baud
B4800 = 12  # 4,800 baud
B9600 = 13  # 9,600 baud
B19200 = 14  # 19,200 baud
B38400 = 15  # 38,400 baud
B57600 = 16  # 57,600 baud
B115200 = 17  # 115,200 baud
B230400 = 18  # 230,400 baud
B460800 = 19  # 460,800 baud
B500000 = 20  # 500,000 baud
B576000 = 21  # 576,000 baud
B921600 = 22  # 921,600 baud
B1000000 = 23  # 1,000,000 baud
B1152000 = 24  # 1,152,000 baud
B1500000 = 25  # 1,500,000 baud
B2000000 = 26  # 2,000,000 baud
B2500000 = 27  # 2,500,000 baud
B3000000 = 28  # 3,000,000 baud
B3500000 = 29  # 3,500,000 baud
B4000000 = 30  # 4,000,000 baud
EXTA = 14  # The Version 7 name of the first externally clocked speed, now B19200
EXTB = 15  # The Version 7 name of the second externally clocked speed, now B38400

# ---- Actions

TCSANOW = 0  # For tcsetattr: changes the settings at once
TCSADRAIN = 1  # For tcsetattr: waits until queued output has been sent, then changes the settings
# For tcsetattr: waits until queued output has been sent, discards unread input, then changes the
# settings
TCSAFLUSH = 2
TCIFLUSH = 0  # For tcflush: discards input that has not been read
TCOFLUSH = 1  # For tcflush: discards output that has not been sent
TCIOFLUSH = 2  # For tcflush: discards both unread input and unsent output
TCOOFF = 0  # For tcflow: pauses output
TCOON = 1  # For tcflow: resumes output
TCIOFF = 2  # For tcflow: sends the STOP character, which asks the other end to pause
TCION = 3  # For tcflow: sends the START character, which asks the other end to resume

# ---- Limits

NCCS = 32  # The length of c_cc in the C library's struct
_POSIX_VDISABLE = 0  # The byte that turns a control character off when it is stored in c_cc
MAX_CANON = 255  # The length of canonical line that the system promises to hold
MAX_INPUT = 255  # The number of unread input bytes that the system promises to hold

# ---- Defaults that the headers name

TTYDEF_IFLAG = 0x2B22  # The suggested input flags for a new terminal
TTYDEF_OFLAG = 3075  # The suggested output flags for a new terminal
TTYDEF_CFLAG = 0x5A00  # The suggested control flags for a new terminal
TTYDEF_LFLAG = 1483  # The suggested local flags for a new terminal
TTYDEF_SPEED = 13  # The suggested speed for a new terminal, as a B constant
CINTR = 3  # The usual value of c_cc[VINTR]: Ctrl-C
CQUIT = 28  # The usual value of c_cc[VQUIT]: Ctrl-\
CSUSP = 26  # The usual value of c_cc[VSUSP]: Ctrl-Z
CDSUSP = 25  # The usual value of c_cc[VDSUSP]: Ctrl-Y
CSTATUS = 0  # The usual value of c_cc[VSTATUS]: Ctrl-T, or disabled
CERASE = 127  # The usual value of c_cc[VERASE]: DEL
CWERASE = 23  # The usual value of c_cc[VWERASE]: Ctrl-W
CKILL = 21  # The usual value of c_cc[VKILL]: Ctrl-U
CREPRINT = 18  # The usual value of c_cc[VREPRINT]: Ctrl-R
CLNEXT = 22  # The usual value of c_cc[VLNEXT]: Ctrl-V
CEOF = 4  # The usual value of c_cc[VEOF]: Ctrl-D
CEOL = 0  # The usual value of c_cc[VEOL]: disabled
CSTART = 17  # The usual value of c_cc[VSTART]: Ctrl-Q
CSTOP = 19  # The usual value of c_cc[VSTOP]: Ctrl-S
CDISCARD = 15  # The usual value of c_cc[VDISCARD]: Ctrl-O
CMIN = 1  # The usual value of c_cc[VMIN]: one byte
CTIME = 0  # The usual value of c_cc[VTIME]: no timer
CEOT = 4  # An older name for CEOF
CBRK = 0  # An older name for CEOL
CRPRNT = 18  # An older name for CREPRINT
CFLUSH = 15  # An older name for CDISCARD

# ---- Requests for ioctl

TCGETS = 0x403C7413  # Linux's request behind tcgetattr
TCSETS = 0x803C7414  # Linux's request behind tcsetattr with TCSANOW
TCSETSW = 0x803C7415  # Linux's request behind tcsetattr with TCSADRAIN
TCSETSF = 0x803C7416  # Linux's request behind tcsetattr with TCSAFLUSH
TCFLSH = 0x2000741F  # Linux's request behind tcflush
TCXONC = 0x2000741E  # Linux's request behind tcflow
TCSBRK = 0x2000741D  # With 0, sends a break
TCSBRKP = 0x5425  # Sends a break whose length is given in tenths of a second
TIOCSTOP = 0x2000746F  # (no effect here) Pauses output, as the STOP character does
TIOCSTART = 0x2000746E  # (no effect here) Resumes output, as the START character does
TIOCSBRK = 0x5427  # Starts a break, which lasts until TIOCCBRK
TIOCCBRK = 0x5428  # Ends the break that TIOCSBRK started
FIONREAD = 0x4004667F  # Gives the number of bytes that can be read now
TIOCINQ = 0x4004667F  # A Linux name for FIONREAD
TIOCOUTQ = 0x40047473  # Gives the number of bytes that have been written and not yet sent
FIONBIO = 0x8004667E  # Turns non-blocking mode on or off, as O_NONBLOCK does
TIOCGWINSZ = 0x40087468  # Reads the window size: rows, columns, and width and height in pixels
TIOCSWINSZ = 0x80087467  # Stores the window size
# Makes this terminal the controlling terminal of the caller, who must lead a session that has none
TIOCSCTTY = 0x540E
TIOCNOTTY = 0x5422  # Gives up the caller's controlling terminal
TIOCGPGRP = 0x40047477  # The request behind tcgetpgrp
TIOCSPGRP = 0x80047476  # The request behind tcsetpgrp
TIOCGSID = 0x5429  # The request behind tcgetsid
TIOCSTI = 0x5412  # Adds one byte to the input, as if it had been typed
TIOCSIG = 0x80045436  # At the master, sends a signal to the foreground group of the slave
# Makes further opens of the terminal fail with EBUSY, except for a privileged caller
TIOCEXCL = 0x540C
TIOCNXCL = 0x540D  # Undoes TIOCEXCL
TIOCGETD = 0x5424  # Reads the number of the line discipline
TIOCSETD = 0x5423  # Chooses a line discipline by number
N_TTY = 0  # For TIOCSETD: Linux's number for the ordinary terminal line discipline
TIOCGPTN = 0x40045430  # At the master, gives the number of the slave under /dev/pts
TIOCSPTLCK = 0x80045431  # At the master, locks or unlocks the slave against being opened
TIOCGPTPEER = 0x20005441  # At the master, opens the slave without going through a path
TIOCPKT = 0x5420  # At the master, turns packet mode on or off
TIOCPKT_DATA = 0  # In packet mode: the rest of this read is output
TIOCPKT_FLUSHREAD = 1  # In packet mode: the slave's input was discarded
TIOCPKT_FLUSHWRITE = 2  # In packet mode: the slave's output was discarded
TIOCPKT_STOP = 4  # In packet mode: output was paused
TIOCPKT_START = 8  # In packet mode: output was resumed
TIOCPKT_NOSTOP = 16  # In packet mode: Ctrl-S and Ctrl-Q no longer control the flow
TIOCPKT_DOSTOP = 32  # In packet mode: Ctrl-S and Ctrl-Q now control the flow
TIOCPKT_IOCTL = 64  # In packet mode under EXTPROC: the settings were changed
TIOCMGET = 0x5415  # Reads the modem lines, as TIOCM_ bits
TIOCMSET = 0x5418  # Sets all the outgoing modem lines from TIOCM_ bits
TIOCMBIS = 0x5416  # Raises the modem lines whose TIOCM_ bits are given
TIOCMBIC = 0x5417  # Lowers the modem lines whose TIOCM_ bits are given
TIOCMIWAIT = 0x545C  # Waits until one of the given modem lines changes
TIOCM_LE = 1  # The modem bit for line enable
TIOCM_DTR = 2  # The modem bit for data terminal ready, an output
TIOCM_RTS = 4  # The modem bit for request to send, an output
TIOCM_ST = 8  # The modem bit for secondary transmit
TIOCM_SR = 16  # The modem bit for secondary receive
TIOCM_CTS = 32  # The modem bit for clear to send, an input
TIOCM_CAR = 64  # The modem bit for carrier detect, an input
TIOCM_RNG = 128  # The modem bit for ring indicator, an input
TIOCM_DSR = 256  # The modem bit for data set ready, an input
TIOCM_CD = 64  # Another name for TIOCM_CAR
TIOCM_RI = 128  # Another name for TIOCM_RNG
TIOCM_OUT1 = 0x2000  # The modem bit for a UART's first spare output
TIOCM_OUT2 = 0x4000  # The modem bit for a UART's second spare output
TIOCM_LOOP = 0x8000  # The modem bit for a UART's loopback mode
# Reads a Linux serial port's struct serial_struct: its UART, divisor and latency flags
TIOCGSERIAL = 0x541E
TIOCSSERIAL = 0x541F  # Sets a Linux serial port's struct serial_struct
TIOCSERGETLSR = 0x5459  # Reads whether a UART's transmitter is idle, as TIOCSER_TEMT
TIOCSER_TEMT = 1  # In the result of TIOCSERGETLSR: the last bit has left the transmitter

# ---- Other constants

# The code in CBAUD or CIBAUD which says that the rate is a number in the kernel struct's c_ospeed
# or c_ispeed
BOTHER = 31
IBSHIFT = 16  # How many bits a speed code moves left to go from CBAUD to CIBAUD

# Every name above, with its value.
CONSTANTS: dict[str, int] = {
    name: value for name, value in globals().items() if name.isupper() and type(value) is int
}

# The C library's functions. Those that need a terminal are methods of Pty.
FUNCTIONS: tuple[str, ...] = (
    "tcgetattr",
    "tcsetattr",
    "tcsendbreak",
    "tcdrain",
    "tcflush",
    "tcflow",
    "tcgetpgrp",
    "tcsetpgrp",
    "tcgetsid",
    "cfgetispeed",
    "cfgetospeed",
    "cfsetispeed",
    "cfsetospeed",
    "cfsetspeed",
    "cfmakeraw",
)

# Defined, but this system's terminal code never acts on them.
IGNORED: frozenset[str] = frozenset(
    {
        "BS0",
        "BS1",
        "BSDLY",
        "CR0",
        "CR1",
        "CR2",
        "CR3",
        "CRDLY",
        "FF0",
        "FF1",
        "FFDLY",
        "FLUSHO",
        "IMAXBEL",
        "NL0",
        "NL1",
        "NL2",
        "NL3",
        "NLDLY",
        "OFDEL",
        "OFILL",
        "PENDIN",
        "TAB1",
        "TAB2",
        "TIOCSTART",
        "TIOCSTOP",
        "VDISCARD",
        "VSWTC",
        "VT0",
        "VT1",
        "VTDLY",
        "XCASE",
    }
)

# ---- Where systems differ, what this one does

BEHAVIOURS: dict[str, str] = {
    # It fails with EIO.
    "locked_slave": "eio",
    # They work, on the default settings.
    "calls_before_slave_opens": "succeed",
    # It is echoed and queued for the slave.
    "typing_before_slave_opens": "queued",
    # They are as they were left, and so is unread input.
    "settings_at_open": "kept",
    # It is as it was left.
    "window_at_open": "kept",
    # The close returns at once and the master can still read it.
    "output_at_close": "kept",
    # It fails with EIO; poll reports out and hup.
    "master_read_after_close": "eio",
    # It is echoed and queued for the next open.
    "typing_after_close": "queued",
    # SIGHUP, then SIGCONT.
    "hangup_signals": "sighup_and_sigcont",
    # The session leader is signalled as usual.
    "hangup_under_clocal": "signals",
    # It fails with EIO, though any later read returns 0.
    "waiting_read_at_hangup": "eio",
    # It fails with EIO.
    "write_after_hangup": "eio",
    # They fail with EIO, but tcsetpgrp with ENOTTY.
    "calls_after_hangup": "eio",
    # The slave fails with ENOENT and /dev/tty with ENXIO.
    "open_after_hangup": "enoent",
    # It reports in, out, err and hup.
    "poll_after_hangup": "everything",
    # It is gathered until the master's write has been handled, so a signal key later in that write
    # discards it and a STOP holds it.
    "echo_timing": "after_the_write",
    # It overruns a ring: only the remainder after dividing by 4,096 is sent, perhaps garbled, and
    # the last 3,807 bytes follow with the next echo. Without ECHOCTL, LNEXT after a printed erasure
    # makes the next write send the whole ring again.
    "long_erase_echo": "wraps",
    # All but caret pairs and 0xff, which move the column even with OPOST off.
    "echo_processing": "all_but_carets",
    # Nothing is shown.
    "eof_echo": "nothing",
    # It shows as ^J, unless ICRNL made it from a return; so does a newline that is a signal key.
    "noncanonical_newline_echo": "caret",
    # It shows as a tab.
    "quoted_tab_echo": "tab",
    # They show as ^H and ^M.
    "backspace_return_echo": "caret",
    # A caret and a backspace under ECHOCTL; otherwise nothing.
    "literal_next_echo": "caret_under_echoctl",
    # A newline that ends a canonical line is echoed.
    "echonl": "canonical_only",
    # It erases any punctuation and blanks, then one run of letters, digits and underscores.
    "word_erase": "alphanumeric",
    # WERASE has one style only.
    "alternate_word_erase": "no_such_flag",
    # It separates words like any other blank.
    "quoted_blank": "blank",
    # The word is still rubbed out.
    "word_erase_without_echoe": "rubs_out",
    # The line is rubbed out if ECHOE, ECHOK and ECHOKE are all set; otherwise KILL is echoed, with
    # a newline under ECHOK. On an empty line nothing shows.
    "kill_echo": "needs_three_flags",
    # Erased characters are printed after a backslash; the closing slash comes when the line is
    # empty or before the next character, but not before a newline.
    "echoprt": "overrides_echoe",
    # It backs over whatever is on the screen.
    "erase_after_output": "rubs_out",
    # It is counted from the previous tab, or from the column where the line began, and is always 1
    # to 8.
    "tab_erase": "from_previous_tab",
    # A lead byte and its continuation bytes go as one character of one column; continuation bytes
    # with nothing before them cannot be erased.
    "utf8_erase": "whole_character",
    # Backspace, space, backspace is sent twice.
    "wide_rubout": "column_by_column",
    # Backspace, space, backspace is sent.
    "space_rubout": "overwritten",
    # Nothing is sent, as for other control characters.
    "quoted_newline_rubout": "nothing",
    # It is an ordinary byte.
    "reprint_without_echo": "data",
    # The line's own bytes are shown and measured.
    "line_at_block_edge": "read_correctly",
    # The line being edited.
    "reprint_extent": "current_line",
    # A write fails with EAGAIN or blocks; what was written earlier can still be read at the master.
    "stopped_output": "refuses_writes",
    # Only TCOON lifts TCOOFF, and TCOON alone does not lift STOP.
    "tcooff": "separate",
    # The key only ever starts output.
    "start_equals_stop": "starts",
    # Any key but STOP, and only while IXON is set.
    "ixany": "needs_ixon",
    # It does while IXON is set.
    "signal_restarts_output": "under_ixon",
    # Output stays stopped.
    "flush_restarts_output": "stays_stopped",
    # It starts again.
    "ixon_cleared": "restarts",
    # It is sent as it is, even past a typed STOP; under TCOOFF it is lost.
    "flow_character_sending": "past_stop",
    # Never on a pty; on a serial line, when fewer than 128 bytes of the input queue are free.
    "ixoff": "serial_lines_only",
    # LNEXT quotes the next byte only under ICANON, and yields to a flow, signal or erasing key that
    # shares its byte.
    "literal_next": "canonical_only",
    # The next byte is still quoted after the flush.
    "literal_next_after_flush": "kept",
    # The change forgets the LNEXT.
    "literal_next_after_mode_change": "cancelled",
    # It starts or stops output, and raises no signal.
    "flow_or_signal": "flow_first",
    # It erases one word, even with IEXTEN off.
    "kill_or_word_erase": "word_erase_first",
    # It ends the line and is read as a newline.
    "newline_or_eof": "newline_first",
    # They work like any other.
    "high_control_characters": "recognised",
    # 0 does, so 0xff is a key like any other.
    "disabling_value": "nul",
    # With IEXTEN off they are data.
    "extended_keys": "need_iexten",
    # No key asks for status.
    "status_key": "no_such_key",
    # It is an ordinary byte.
    "discard_key": "data",
    # Input and output, as INTR and QUIT do.
    "suspend_flush": "both_queues",
    # It is read twice, to tell it from a mark.
    "parmrk_doubling": "always",
    # The remaining flags still apply.
    "raw_bypass": "none",
    # tcsetattr sets and clears it; TIOCEXT fails with ENOTTY.
    "extproc_switch": "tcsetattr",
    # Every byte can be read at once, and an EOF character that is alone in the queue reads as end
    # of file.
    "extproc_input": "unbuffered",
    # The slave becomes its controlling terminal.
    "open_acquires_terminal": "acquires",
    # The caller loses its terminal; if it leads the session, everyone does and the foreground group
    # gets SIGHUP and SIGCONT.
    "release_terminal": "hangs_up_foreground",
    # It still belongs to the session when it is opened again.
    "terminal_after_last_close": "kept",
    # It succeeds, if the session has kept the terminal.
    "dev_tty_after_last_close": "opens",
    # It fails with EPERM, as for any process that does not lead its session.
    "background_acquire": "eperm",
    # It succeeds.
    "background_resize": "allowed",
    # It raises SIGTTOU.
    "background_break": "sigttou",
    # They raise SIGTTOU.
    "background_control": "sigttou",
    # It fails with EIO, but tcsetpgrp fails with ENOTTY.
    "orphan_change": "eio_but_tcsetpgrp_enotty",
    # It fails with ESRCH.
    "tcsetpgrp_missing_group": "esrch",
    # It fails with EINVAL.
    "tcsetpgrp_negative_group": "einval",
    # A negative group gets its own error; any other gets ENOTTY.
    "tcsetpgrp_from_outside": "negative_first",
    # It fails with ENOTTY.
    "tcgetsid_from_outside": "enotty",
    # B9600 and its kin are small codes. A plain rate gives EINVAL, except that cfsetspeed takes one
    # that has a code, such as 9600.
    "speed_argument": "codes_and_named_rates",
    # There is one speed, so cfsetispeed changes the output speed too. An input speed of B0 instead
    # sets the top bit of c_iflag, which makes cfgetispeed return B0 and which tcsetattr drops.
    "input_speed": "shared_with_zero_mark",
    # After tcsetattr and tcgetattr, the input speed equals the output speed.
    "zero_input_speed": "follows_output",
    # A pty stores any speed, B0 included.
    "pty_speed_range": "unlimited",
    # The ordinary requests carry the rates, and there is no TCGETS2.
    "exact_rate_call": "ordinary_struct",
    # It turns off mapping, echo, editing, signals and IXON, and clears IGNBRK, so a break reads as
    # NUL. IXOFF, INPCK and CREAD stay as they were.
    "cfmakeraw_flags": "clears_ignbrk",
    # It sets MIN to 1 and TIME to 0, so that a read waits for one byte.
    "cfmakeraw_min_time": "one_byte",
    # MIN and TIME have slots of their own.
    "min_time_slots": "separate",
    # The kernel has 19 slots; the C library's others are not stored.
    "character_slots": "first_19",
    # A pty always reads back as CS8 without PARENB.
    "pty_framing": "eight_bits_no_parity",
    # A pty always reads back with CREAD set.
    "pty_receiver": "always_on",
    # The bit always reads back clear.
    "pty_address_bit": "dropped",
    # They are stored and read back, so reading back proves nothing about support.
    "unknown_bits": "stored",
    # It gives EINVAL if no flag or speed changed, and succeeds otherwise. A request for CS5 is
    # never reported. Debian's and Ubuntu's glibc do this.
    "tcsetattr_check": "fails_if_nothing_changed",
    # The descriptor's error wins, such as EBADF.
    "bad_action_order": "descriptor_first",
    # The call gives ENOTTY.
    "pipe_error": "not_a_terminal",
    # They fail as the other terminal calls do.
    "pipe_process_group": "refused",
    # The call gives ENOTTY.
    "null_device_error": "not_a_terminal",
    # MAX_CANON and MAX_INPUT are both reported as 255, whatever the queue holds.
    "pathconf_limits": "posix_minimum",
    # It raises SIGINT, and flushes the queues unless NOFLSH is set.
    "break_interrupt": "honours_noflsh",
    # The byte is taken as sound.
    "framing_error": "needs_inpck",
    # A NUL is queued without echo.
    "damaged_byte": "silent_nul",
    # It behaves as when the master has closed.
    "carrier_loss": "hangs_up",
    # It succeeds and does nothing.
    "pty_break": "returns_at_once",
    # It does what it would do on the slave.
    "master_tcsetattr": "as_on_slave",
    # TCIFLUSH discards what the master would read; TCOFLUSH only what the slave's queue has not yet
    # taken in.
    "master_tcflush": "own_direction",
    # TCOOFF stops the master's writes, and TCIOFF types ^S.
    "master_tcflow": "own_direction",
    # The bytes that the master can read.
    "master_fionread": "unread_output",
    # tcsetattr and tcsetpgrp raise SIGTTOU; the others do not.
    "master_job_control": "settings_only",
    # Each change is reported; a later one replaces an unread one.
    "packet_flow": "each_change",
    # One is reported when ^S and ^Q begin or cease to be the flow keys.
    "packet_settings": "on_change",
    # They are not reported.
    "packet_earlier_events": "forgotten",
    # The master reads one status byte with the IOCTL bit.
    "packet_extproc": "status_only",
    # The master reads no event for it.
    "packet_at_close": "unreported",
    # It reports in and pri.
    "packet_poll": "in_and_pri",
    # It reports in.
    "readable_poll": "in_only",
    # All of it becomes one finished line, whatever newlines it holds.
    "entering_canonical": "one_line",
    # Queued input is left alone.
    "pendin": "no_effect",
    # Every byte is retyped as it was.
    "retyping_overlap": "separate",
    # A line keeps its end if EOF or EOL is changed before it is read.
    "line_ends": "when_typed",
    # It stays unfinished, and finished lines stay finished.
    "delimiter_change": "unaffected",
    # The read follows ICANON, but keeps the MIN and TIME that it began with.
    "settings_during_read": "min_and_time_kept",
    # It is read as a NUL byte.
    "queued_eof": "nul",
    # It is unchanged.
    "newline_column": "kept",
    # It becomes 0 only under ONLRET.
    "ocrnl_column": "kept_without_onlret",
    # Nothing is sent.
    "onocr_or_ocrnl": "dropped",
    # Continuation bytes take no column.
    "utf8_column": "counts_characters",
    # It is unchanged.
    "unprocessed_column": "kept",
    # Tabs become spaces as usual.
    "extproc_tabs": "expanded",
    # It is sent as usual.
    "flusho": "no_effect",
    # Up to 4,095 bytes have already been delivered to the master and can still be read.
    "output_flush": "first_4095_survive",
    # 4,096 bytes.
    "input_queue_size": "bytes_4096",
    # Extra bytes are echoed but dropped, and a newline still ends the line.
    "full_line": "keeps_room_for_end",
    # The line grows past the end of the queue and overwrites its own start; a read then ends early,
    # and the next returns the whole queue again.
    "full_line_doubling": "overruns",
    # From one byte short of full, the master's write succeeds and the bytes wait, unechoed, until a
    # read makes room; START and STOP among them act at once. About 9 to 17 KiB can wait: how many
    # depends on the lengths of the writes.
    "full_input": "waits_in_backlog",
    # Each extra byte replaces the one before, and the last can be read but is not counted; once it
    # has been read, the next byte typed is lost.
    "full_extproc_input": "keeps_only_last_byte",
    # After a signal key that waited there, they are consumed and do nothing until input is flushed
    # again. After the master's TCOFLUSH, that lasts for as many bytes as it discarded.
    "flow_keys_after_late_signal": "dead_until_flush",
    # The master holds 4,095 bytes, and 8 to 17 KiB more wait in buffers: how many depends on the
    # lengths of the writes and on OPOST.
    "output_queue_size": "over_8192",
    # None of it is queued.
    "full_output_expansion": "all_or_nothing",
    # They do not wait.
    "drain": "returns_at_once",
    # If it waits at all, it has no limit.
    "drain_limit": "none",
    # It gives 0.
    "output_count": "zero",
    # It goes with that read.
    "eof_after_exact_read": "consumed",
    # It is read like any byte.
    "nul_in_line": "data",
    # It is an ordinary byte.
    "delayed_suspend": "data",
    # The bytes of all finished lines, without EOF characters unless the lines fill the whole queue.
    "canonical_fionread": "all_lines",
    # The number of bytes queued.
    "fionread_below_min": "count",
    # The slave is not readable.
    "readable_below_min": "not_ready",
    # It returns 0 if TIME is 0, and fails with EAGAIN otherwise.
    "empty_nonblocking_read": "zero_without_timer",
    # With both above 0, the timer starts again whenever a byte arrives.
    "read_timers": "restart_at_each_byte",
    # It runs to its end.
    "woken_read_timer": "keeps_running",
    # The read takes them, so a flush cannot discard them and it returns as soon as its buffer is
    # full.
    "waiting_read": "taken_at_once",
    # It returns at most 64 bytes, and does not wait for more.
    "large_min": "returns_64_bytes",
}

# The figures that go with those variants. Those for LIBC are spelled out where they are used.
DATA: dict[str, dict[str, int | str]] = {name: {} for name in BEHAVIOURS} | {
    "long_erase_echo": {"buffer": 4096},
    "ixoff": {"margin": 128},
    "disabling_value": {"byte": 0},
    "output_flush": {"delivered": 4095},
    "input_queue_size": {"size": 4096},
    "full_input": {"spare": 1, "allowance": 8192, "unit": 256, "piece": 1792, "chunk": 2048},
    "output_queue_size": {
        "master_holds": 4095,
        "allowance": 8192,
        "unit": 256,
        "piece": 1792,
        "chunk": 2048,
    },
    "large_min": {"most": 64},
}

# ---- The struct


class Termios(struct.Termios):
    """This platform's `struct termios`; `bytes(attrs)` is its image in memory."""

    __slots__ = ()

    SIZE = 60
    BYTE_ORDER = "little"
    MEMBERS: ClassVar = {
        "c_iflag": (0, 4),
        "c_oflag": (4, 4),
        "c_cflag": (8, 4),
        "c_lflag": (12, 4),
        "c_line": (16, 1),
        "c_cc": (17, 32),
        "c_ispeed": (52, 4),
        "c_ospeed": (56, 4),
    }
    FLAGS: ClassVar = {
        "iflag": {
            "IGNBRK": (IGNBRK, IGNBRK),
            "BRKINT": (BRKINT, BRKINT),
            "IGNPAR": (IGNPAR, IGNPAR),
            "PARMRK": (PARMRK, PARMRK),
            "INPCK": (INPCK, INPCK),
            "ISTRIP": (ISTRIP, ISTRIP),
            "INLCR": (INLCR, INLCR),
            "IGNCR": (IGNCR, IGNCR),
            "ICRNL": (ICRNL, ICRNL),
            "IUCLC": (IUCLC, IUCLC),
            "IXON": (IXON, IXON),
            "IXANY": (IXANY, IXANY),
            "IXOFF": (IXOFF, IXOFF),
            "IMAXBEL": (IMAXBEL, IMAXBEL),
            "IUTF8": (IUTF8, IUTF8),
        },
        "oflag": {
            "OPOST": (OPOST, OPOST),
            "OLCUC": (OLCUC, OLCUC),
            "ONLCR": (ONLCR, ONLCR),
            "OCRNL": (OCRNL, OCRNL),
            "ONOCR": (ONOCR, ONOCR),
            "ONLRET": (ONLRET, ONLRET),
            "OFILL": (OFILL, OFILL),
            "OFDEL": (OFDEL, OFDEL),
            "NL0": (NLDLY, NL0),
            "NL1": (NLDLY, NL1),
            "NL2": (NLDLY, NL2),
            "NL3": (NLDLY, NL3),
            "CR0": (CRDLY, CR0),
            "CR1": (CRDLY, CR1),
            "CR2": (CRDLY, CR2),
            "CR3": (CRDLY, CR3),
            "TAB0": (TABDLY, TAB0),
            "TAB1": (TABDLY, TAB1),
            "TAB2": (TABDLY, TAB2),
            "TAB3": (TABDLY, TAB3),
            "BS0": (BSDLY, BS0),
            "BS1": (BSDLY, BS1),
            "VT0": (VTDLY, VT0),
            "VT1": (VTDLY, VT1),
            "FF0": (FFDLY, FF0),
            "FF1": (FFDLY, FF1),
        },
        "cflag": {
            "B0": (CBAUD, B0),
            "B50": (CBAUD, B50),
            "B75": (CBAUD, B75),
            "B110": (CBAUD, B110),
            "B134": (CBAUD, B134),
            "B150": (CBAUD, B150),
            "B200": (CBAUD, B200),
            "B300": (CBAUD, B300),
            "B600": (CBAUD, B600),
            "B1200": (CBAUD, B1200),
            "B1800": (CBAUD, B1800),
            "B2400": (CBAUD, B2400),
            "B4800": (CBAUD, B4800),
            "B9600": (CBAUD, B9600),
            "B19200": (CBAUD, B19200),
            "B38400": (CBAUD, B38400),
            "B57600": (CBAUD, B57600),
            "B115200": (CBAUD, B115200),
            "B230400": (CBAUD, B230400),
            "B460800": (CBAUD, B460800),
            "B500000": (CBAUD, B500000),
            "B576000": (CBAUD, B576000),
            "B921600": (CBAUD, B921600),
            "B1000000": (CBAUD, B1000000),
            "B1152000": (CBAUD, B1152000),
            "B1500000": (CBAUD, B1500000),
            "B2000000": (CBAUD, B2000000),
            "B2500000": (CBAUD, B2500000),
            "B3000000": (CBAUD, B3000000),
            "B3500000": (CBAUD, B3500000),
            "B4000000": (CBAUD, B4000000),
            "CS5": (CSIZE, CS5),
            "CS6": (CSIZE, CS6),
            "CS7": (CSIZE, CS7),
            "CS8": (CSIZE, CS8),
            "CSTOPB": (CSTOPB, CSTOPB),
            "CREAD": (CREAD, CREAD),
            "PARENB": (PARENB, PARENB),
            "PARODD": (PARODD, PARODD),
            "CMSPAR": (CMSPAR, CMSPAR),
            "HUPCL": (HUPCL, HUPCL),
            "CLOCAL": (CLOCAL, CLOCAL),
            "CRTSCTS": (CRTSCTS, CRTSCTS),
            "ADDRB": (ADDRB, ADDRB),
        },
        "lflag": {
            "ISIG": (ISIG, ISIG),
            "ICANON": (ICANON, ICANON),
            "IEXTEN": (IEXTEN, IEXTEN),
            "ECHO": (ECHO, ECHO),
            "ECHOE": (ECHOE, ECHOE),
            "ECHOK": (ECHOK, ECHOK),
            "ECHONL": (ECHONL, ECHONL),
            "ECHOCTL": (ECHOCTL, ECHOCTL),
            "ECHOPRT": (ECHOPRT, ECHOPRT),
            "ECHOKE": (ECHOKE, ECHOKE),
            "NOFLSH": (NOFLSH, NOFLSH),
            "TOSTOP": (TOSTOP, TOSTOP),
            "FLUSHO": (FLUSHO, FLUSHO),
            "PENDIN": (PENDIN, PENDIN),
            "EXTPROC": (EXTPROC, EXTPROC),
            "XCASE": (XCASE, XCASE),
        },
    }
    CHARACTERS: ClassVar = {
        "VINTR": VINTR,
        "VQUIT": VQUIT,
        "VSUSP": VSUSP,
        "VERASE": VERASE,
        "VWERASE": VWERASE,
        "VKILL": VKILL,
        "VREPRINT": VREPRINT,
        "VLNEXT": VLNEXT,
        "VEOF": VEOF,
        "VEOL": VEOL,
        "VEOL2": VEOL2,
        "VSTART": VSTART,
        "VSTOP": VSTOP,
        "VDISCARD": VDISCARD,
        "VSWTC": VSWTC,
        "VMIN": VMIN,
        "VTIME": VTIME,
    }
    DISABLED = _POSIX_VDISABLE


# ---- Between tcsetattr, the pty and tcgetattr

LIBC = Libc(
    BEHAVIOURS,
    defaults=Termios(
        iflag=ICRNL | IXON,
        oflag=OPOST | ONLCR,
        cflag=CS8 | CREAD,
        lflag=ISIG | ICANON | IEXTEN | ECHO | ECHOE | ECHOK | ECHOCTL | ECHOKE,
        cc=Termios.cc_with(
            {
                VINTR: 0x03,
                VQUIT: 0x1C,
                VSUSP: 0x1A,
                VERASE: 0x7F,
                VWERASE: 0x17,
                VKILL: 0x15,
                VREPRINT: 0x12,
                VLNEXT: 0x16,
                VEOF: 0x04,
                VSTART: 0x11,
                VSTOP: 0x13,
                VDISCARD: 0x0F,
                VMIN: 1,
                VTIME: 0,
            }
        ),
    ),
    default_rate=38400,
    speeds=Speeds(
        BEHAVIOURS,
        codes={
            0: B0,
            50: B50,
            75: B75,
            110: B110,
            134: B134,
            150: B150,
            200: B200,
            300: B300,
            600: B600,
            1200: B1200,
            1800: B1800,
            2400: B2400,
            4800: B4800,
            9600: B9600,
            19200: B19200,
            38400: B38400,
            57600: B57600,
            115200: B115200,
            230400: B230400,
            460800: B460800,
            500000: B500000,
            576000: B576000,
            921600: B921600,
            1000000: B1000000,
            1152000: B1152000,
            1500000: B1500000,
            2000000: B2000000,
            2500000: B2500000,
            3000000: B3000000,
            3500000: B3500000,
            4000000: B4000000,
        },
        other_code=BOTHER,
        output_field=CBAUD,
        input_field=CBAUD << 16,
        zero_mark=0x80000000,
    ),
    storage=Storage(
        slots=19,
        only=None,
        cleared=Bits(cflag=CSIZE | PARENB | 0x20000000),
        forced=Bits(cflag=CS8 | CREAD),
        keep_line_settings=0,
    ),
    verification=Verification(flags=PARENB | CREAD, field=CSIZE),
    actions={TCSANOW: "now", TCSADRAIN: "drain", TCSAFLUSH: "flush"},
    soft_action=0,
    other_actions={
        "tcflush": [TCIFLUSH, TCOFLUSH, TCIOFLUSH],
        "tcflow": [TCOOFF, TCOON, TCIOFF, TCION],
    },
    refusals={
        "pipe": "ENOTTY",
        "null": "ENOTTY",
    },
    limits={
        "MAX_CANON": 255,
        "MAX_INPUT": 255,
        "VDISABLE": _POSIX_VDISABLE,
    },
)

# ---- The functions that need no terminal. Those that C declares as int return 0 or raise OSError.


def cfgetispeed(attrs: struct.Termios) -> int:
    """The input speed in `attrs`."""
    return LIBC.speeds.get_input(attrs)


def cfgetospeed(attrs: struct.Termios) -> int:
    """The output speed in `attrs`."""
    return LIBC.speeds.get_output(attrs)


def cfsetispeed(attrs: struct.Termios, speed: int) -> int:
    """Set the input speed in `attrs`."""
    LIBC.speeds.set_input(attrs, speed)
    return 0


def cfsetospeed(attrs: struct.Termios, speed: int) -> int:
    """Set the output speed in `attrs`."""
    LIBC.speeds.set_output(attrs, speed)
    return 0


def cfsetspeed(attrs: struct.Termios, speed: int) -> int:
    """Set both speeds in `attrs`."""
    LIBC.speeds.set_both(attrs, speed)
    return 0


def cfmakeraw(attrs: struct.Termios) -> None:
    """Change `attrs` so that bytes pass through unedited and unechoed."""
    attrs.iflag &= ~(IGNBRK | BRKINT | PARMRK | ISTRIP | INLCR | IGNCR | ICRNL | IXON)
    attrs.oflag &= ~OPOST
    attrs.cflag &= ~(CSIZE | PARENB)
    attrs.lflag &= ~(ECHO | ECHONL | ICANON | ISIG | IEXTEN)
    attrs.cflag |= CS8
    attrs.cc[VMIN] = 1
    attrs.cc[VTIME] = 0


# ---- The line discipline's rules, in order of precedence. spec/rules.yaml explains the columns.

# What a typed byte does. One that no final action takes is data.
KEY_RULES = (
    Rule("strip", when=("ISTRIP",)),
    Rule("lower", when=("IUCLC", "IEXTEN")),
    Rule("bypass", when=("EXTPROC",)),
    Rule("start", keys=("VSTART",), when=("IXON",)),
    Rule("stop", keys=("VSTOP",), when=("IXON",)),
    Rule("signal", keys=("VINTR",), when=("ISIG",), signal="SIGINT"),
    Rule("signal", keys=("VQUIT",), when=("ISIG",), signal="SIGQUIT"),
    Rule("signal", keys=("VSUSP",), when=("ISIG",), signal="SIGTSTP"),
    Rule("resume", when=("IXON", "IXANY")),
    Rule("drop", byte=b"\r", when=("IGNCR",)),
    Rule("become", byte=b"\r", when=("ICRNL",), to=b"\n"),
    Rule("become", byte=b"\n", when=("INLCR",), to=b"\r"),
    Rule("erase", keys=("VERASE",), when=("ICANON",)),
    Rule("erase_word", keys=("VWERASE", "VKILL"), when=("ICANON",)),
    Rule("kill", keys=("VKILL",), when=("ICANON",)),
    Rule("erase_word", keys=("VWERASE",), when=("ICANON", "IEXTEN")),
    Rule("quote", keys=("VLNEXT",), when=("ICANON", "IEXTEN")),
    Rule("reprint", keys=("VREPRINT",), when=("ICANON", "IEXTEN", "ECHO")),
)


# The data that ends a line or a read.
DELIMITER_RULES = (
    Rule("end_line", byte=b"\n", when=("ICANON",)),
    Rule("end_file", keys=("VEOF",), when=("ICANON",)),
    Rule("end_line", keys=("VEOL",), when=("ICANON",)),
    Rule("end_line", keys=("VEOL2",), when=("ICANON", "IEXTEN")),
)


# What OPOST makes of a byte. One that no final action takes is sent, and moves one column right.
OUTPUT_RULES = (
    Rule("skip_at_margin", byte=b"\r", when=("ONOCR",)),
    Rule("send", byte=b"\r", when=("OCRNL", "ONLRET"), to=b"\n", move="home"),
    Rule("send", byte=b"\r", when=("OCRNL",), to=b"\n", move="stay"),
    Rule("send", byte=b"\r", move="home"),
    Rule("send", byte=b"\n", when=("ONLCR",), to=b"\r\n", move="home"),
    Rule("send", byte=b"\n", when=("ONLRET",), move="home"),
    Rule("send", byte=b"\n", move="down"),
    Rule("expand", byte=b"\t", when=("TAB3",)),
    Rule("send", byte=b"\t", move="tab"),
    Rule("send", byte=b"\x08", move="left"),
    Rule("send", byte_class="control", move="stay"),
    Rule("upper", when=("OLCUC",)),
    Rule("send", byte_class="continuation", when=("IUTF8",), move="stay"),
)


DIALECT = Dialect(
    LIBC,
    constants=CONSTANTS,
    ignored=IGNORED,
    behaviours=BEHAVIOURS,
    data=DATA,
    keys=KEY_RULES,
    delimiters=DELIMITER_RULES,
    output=OUTPUT_RULES,
)

# `Pty` is the engine's class bound to DIALECT. A program that wants only constants never loads it.
if TYPE_CHECKING:
    from ttyspec.engine.pty import Pty as Pty
else:
    __getattr__ = pty_on_first_use(globals(), DIALECT)
