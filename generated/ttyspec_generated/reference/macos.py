"""The reference implementation of one platform's termios.

Written by `ttyspec generate` from spec/ and platforms/. Do not edit.
"""

from typing import TYPE_CHECKING, ClassVar

from ttyspec.engine import struct
from ttyspec.engine.libc import Libc, Storage, Verification
from ttyspec.engine.rules import Dialect, Rule, pty_on_first_use
from ttyspec.engine.speeds import Speeds
from ttyspec.engine.struct import Bits

PLATFORM = "macos"
TITLE = "macOS"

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
IXON = 0x200  # Makes the STOP and START characters pause and resume output
IXANY = 0x800  # Lets any key resume output that STOP has paused
# Sends STOP to the other end when the input queue is nearly full, and START once it has room again
IXOFF = 0x400
# Rings the bell for each byte that does not fit in the input queue, and keeps what is queued
IMAXBEL = 0x2000
# Treats input as UTF-8, so that ERASE removes a whole character instead of its last byte
IUTF8 = 0x4000

# ---- Output flags (c_oflag)

OPOST = 0x1  # Turns on output processing
ONLCR = 0x2  # Sends a carriage return before each newline
OCRNL = 0x10  # Sends a newline in place of each carriage return
ONOCR = 0x20  # Drops a carriage return when the cursor is already in the first column
# (no effect here) Says that a newline also returns the carriage, so the column count goes back to 0
ONLRET = 0x40
ONOEOT = 0x8  # Drops Ctrl-D (0x04) from output, because some terminals hung up on it
OFILL = 0x80  # (no effect here) Asks that output delays be made of fill bytes instead of a pause
OFDEL = 0x20000  # (no effect here) Asks that the fill byte of OFILL be DEL instead of NUL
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
TABDLY = 0xC04  # The field that says how tabs are sent
TAB0 = 0x0  # Sends tabs as they are
TAB1 = 0x400  # (no effect here) Asks for pause style 1 after a tab
TAB2 = 0x800  # (no effect here) Asks for pause style 2 after a tab
TAB3 = 0x4  # Sends each tab as the spaces that reach the next multiple of eight columns
OXTABS = 0x4  # The BSD name for TAB3: sends tabs as spaces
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

CSIZE = 0x300  # The field that holds the number of data bits in a character, without the parity bit
CS5 = 0x0  # Five data bits in each character
CS6 = 0x100  # Six data bits in each character
CS7 = 0x200  # Seven data bits in each character
CS8 = 0x300  # Eight data bits in each character
CSTOPB = 0x400  # Ends each character with two stop bits instead of one
CREAD = 0x800  # Turns the receiver on
PARENB = 0x1000  # Adds a parity bit to each character sent, and expects one in each received
PARODD = 0x2000  # Makes the parity of PARENB odd instead of even
# Lowers DTR and RTS at the last close, which hangs up a modem and resets many boards
HUPCL = 0x4000
# Says that there is no modem: open does not wait for carrier, and losing it is not a hang-up
CLOCAL = 0x8000
CRTSCTS = 0x30000  # Turns on flow control by the RTS and CTS lines
CCTS_OFLOW = 0x10000  # Sends only while the CTS line is raised
CRTS_IFLOW = 0x20000  # Lowers the RTS line while the input queue is nearly full
CDTR_IFLOW = 0x40000  # Lowers the DTR line while the input queue is nearly full
CDSR_OFLOW = 0x80000  # Sends only while the DSR line is raised
# Sends only while there is carrier, and treats its loss as a pause instead of a hang-up
CCAR_OFLOW = 0x100000
MDMBUF = 0x100000  # The older name of CCAR_OFLOW: carrier pauses and resumes output
CIGNORE = 0x1  # Tells one tcsetattr call to leave c_cflag and both speeds as they are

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
FLUSHO = 0x800000  # A state: output is being thrown away
# A state: the queued input is to be typed again, through the current settings, at the next read or
# key
PENDIN = 0x20000000
# Says that the program at the master does the editing and echo, as a line-mode telnet server does,
# so the terminal skips them
EXTPROC = 0x800
# Makes WERASE stop where letters, digits and underscores meet other characters, instead of only at
# blanks
ALTWERASE = 0x200
# Stops the STATUS character from printing the line about load and the running command
NOKERNINFO = 0x2000000

# ---- Indexes of c_cc

VINTR = 8  # Under ISIG, sends SIGINT to the foreground group
VQUIT = 9  # Under ISIG, sends SIGQUIT to the foreground group
VSUSP = 10  # Under ISIG, sends SIGTSTP to the foreground group
VDSUSP = 11  # Under ISIG and IEXTEN, sends SIGTSTP when a read reaches it, not when it is typed
# Sends SIGINFO to the foreground group, and prints a status line unless NOKERNINFO is set
VSTATUS = 18
VERASE = 3  # Under ICANON, removes the last character of the unfinished line
VWERASE = 4  # Under ICANON and IEXTEN, removes the last word of the unfinished line
VKILL = 5  # Under ICANON, removes the whole unfinished line
VREPRINT = 6  # Under ICANON and IEXTEN, shows the pending input again on a new line
VLNEXT = 14  # Under IEXTEN, makes the next byte plain data, whatever it would have done
VEOF = 0  # Under ICANON, hands over the line without a terminator
VEOL = 1  # Under ICANON, ends a line as a newline does, and is read with it
VEOL2 = 2  # A second extra line end, like EOL
VSTART = 12  # Under IXON, resumes paused output
VSTOP = 13  # Under IXON, pauses output
VDISCARD = 15  # Under IEXTEN, starts or stops throwing output away, by turning FLUSHO over
VMIN = 16  # A count, not a character: with ICANON off, the number of bytes that a read waits for
VTIME = 17  # A time in tenths of a second, not a character

# ---- Speeds

B0 = 0  # As the output speed, hangs up the line
B50 = 50  # 50 baud
B75 = 75  # 75 baud
B110 = 110  # 110 baud
B134 = 134  # 134.5 baud
B150 = 150  # 150 baud
B200 = 200  # 200 baud
B300 = 300  # 300 baud
B600 = 600  # 600 baud
B1200 = 1200  # 1,200 baud
B1800 = 1800  # 1,800 baud
B2400 = 2400  # 2,400 baud
B4800 = 4800  # 4,800 baud
B7200 = 7200  # 7,200 baud
B9600 = 9600  # 9,600 baud
B14400 = 14400  # 14,400 baud
B19200 = 19200  # 19,200 baud
B28800 = 28800  # 28,800 baud
B38400 = 38400  # 38,400 baud
B57600 = 57600  # 57,600 baud
B76800 = 76800  # 76,800 baud
B115200 = 115200  # 115,200 baud
B230400 = 230400  # 230,400 baud
EXTA = 19200  # The Version 7 name of the first externally clocked speed, now B19200
EXTB = 38400  # The Version 7 name of the second externally clocked speed, now B38400

# ---- Actions

TCSANOW = 0  # For tcsetattr: changes the settings at once
TCSADRAIN = 1  # For tcsetattr: waits until queued output has been sent, then changes the settings
# For tcsetattr: waits until queued output has been sent, discards unread input, then changes the
# settings
TCSAFLUSH = 2
TCSASOFT = 16  # Added to a tcsetattr action with |, leaves c_cflag and both speeds as they are
TCIFLUSH = 1  # For tcflush: discards input that has not been read
TCOFLUSH = 2  # For tcflush: discards output that has not been sent
TCIOFLUSH = 3  # For tcflush: discards both unread input and unsent output
TCOOFF = 1  # For tcflow: pauses output
TCOON = 2  # For tcflow: resumes output
TCIOFF = 3  # For tcflow: sends the STOP character, which asks the other end to pause
TCION = 4  # For tcflow: sends the START character, which asks the other end to resume

# ---- Limits

NCCS = 20  # The length of c_cc in the C library's struct
_POSIX_VDISABLE = 255  # The byte that turns a control character off when it is stored in c_cc
MAX_CANON = 1024  # The length of canonical line that the system promises to hold
MAX_INPUT = 1024  # The number of unread input bytes that the system promises to hold

# ---- Defaults that the headers name

TTYDEF_IFLAG = 0x2B02  # The suggested input flags for a new terminal
TTYDEF_OFLAG = 3  # The suggested output flags for a new terminal
TTYDEF_CFLAG = 0x4B00  # The suggested control flags for a new terminal
TTYDEF_LFLAG = 1483  # The suggested local flags for a new terminal
TTYDEF_SPEED = 0x2580  # The suggested speed for a new terminal, as a B constant
CINTR = 3  # The usual value of c_cc[VINTR]: Ctrl-C
CQUIT = 28  # The usual value of c_cc[VQUIT]: Ctrl-\
CSUSP = 26  # The usual value of c_cc[VSUSP]: Ctrl-Z
CDSUSP = 25  # The usual value of c_cc[VDSUSP]: Ctrl-Y
CSTATUS = 20  # The usual value of c_cc[VSTATUS]: Ctrl-T, or disabled
CERASE = 127  # The usual value of c_cc[VERASE]: DEL
CWERASE = 23  # The usual value of c_cc[VWERASE]: Ctrl-W
CKILL = 21  # The usual value of c_cc[VKILL]: Ctrl-U
CREPRINT = 18  # The usual value of c_cc[VREPRINT]: Ctrl-R
CLNEXT = 22  # The usual value of c_cc[VLNEXT]: Ctrl-V
CEOF = 4  # The usual value of c_cc[VEOF]: Ctrl-D
CEOL = 255  # The usual value of c_cc[VEOL]: disabled
CSTART = 17  # The usual value of c_cc[VSTART]: Ctrl-Q
CSTOP = 19  # The usual value of c_cc[VSTOP]: Ctrl-S
CDISCARD = 15  # The usual value of c_cc[VDISCARD]: Ctrl-O
CMIN = 1  # The usual value of c_cc[VMIN]: one byte
CTIME = 0  # The usual value of c_cc[VTIME]: no timer
CEOT = 4  # An older name for CEOF
CBRK = 255  # An older name for CEOL
CRPRNT = 18  # An older name for CREPRINT
CFLUSH = 15  # An older name for CDISCARD

# ---- Requests for ioctl

TIOCGETA = 0x40487413  # The BSD request behind tcgetattr
TIOCSETA = 0x80487414  # The BSD request behind tcsetattr with TCSANOW
TIOCSETAW = 0x80487415  # The BSD request behind tcsetattr with TCSADRAIN
TIOCSETAF = 0x80487416  # The BSD request behind tcsetattr with TCSAFLUSH
TIOCFLUSH = 0x80047410  # The BSD request behind tcflush
TIOCDRAIN = 0x2000745E  # The BSD request behind tcdrain
TIOCSTOP = 0x2000746F  # Pauses output, as the STOP character does
TIOCSTART = 0x2000746E  # Resumes output, as the START character does
TIOCSBRK = 0x2000747B  # Starts a break, which lasts until TIOCCBRK
TIOCCBRK = 0x2000747A  # Ends the break that TIOCSBRK started
FIONREAD = 0x4004667F  # Gives the number of bytes that can be read now
TIOCOUTQ = 0x40047473  # Gives the number of bytes that have been written and not yet sent
FIONBIO = 0x8004667E  # Turns non-blocking mode on or off, as O_NONBLOCK does
TIOCGWINSZ = 0x40087468  # Reads the window size: rows, columns, and width and height in pixels
TIOCSWINSZ = 0x80087467  # Stores the window size
# Makes this terminal the controlling terminal of the caller, who must lead a session that has none
TIOCSCTTY = 0x20007461
TIOCNOTTY = 0x20007471  # Gives up the caller's controlling terminal
TIOCGPGRP = 0x40047477  # The request behind tcgetpgrp
TIOCSPGRP = 0x80047476  # The request behind tcsetpgrp
TIOCSTI = 0x80017472  # Adds one byte to the input, as if it had been typed
TIOCSIG = 0x2000745F  # At the master, sends a signal to the foreground group of the slave
TIOCSTAT = 0x20007465  # Prints the status line that the STATUS character prints
# Makes further opens of the terminal fail with EBUSY, except for a privileged caller
TIOCEXCL = 0x2000740D
TIOCNXCL = 0x2000740E  # Undoes TIOCEXCL
TIOCGETD = 0x4004741A  # Reads the number of the line discipline
TIOCSETD = 0x8004741B  # Chooses a line discipline by number
TTYDISC = 0  # For TIOCSETD: the BSD number for the ordinary terminal line discipline
TIOCEXT = 0x80047460  # At the master, turns EXTPROC on or off
TIOCPKT = 0x80047470  # At the master, turns packet mode on or off
TIOCPKT_DATA = 0  # In packet mode: the rest of this read is output
TIOCPKT_FLUSHREAD = 1  # In packet mode: the slave's input was discarded
TIOCPKT_FLUSHWRITE = 2  # In packet mode: the slave's output was discarded
TIOCPKT_STOP = 4  # In packet mode: output was paused
TIOCPKT_START = 8  # In packet mode: output was resumed
TIOCPKT_NOSTOP = 16  # In packet mode: Ctrl-S and Ctrl-Q no longer control the flow
TIOCPKT_DOSTOP = 32  # In packet mode: Ctrl-S and Ctrl-Q now control the flow
TIOCPKT_IOCTL = 64  # In packet mode under EXTPROC: the settings were changed
TIOCMGET = 0x4004746A  # Reads the modem lines, as TIOCM_ bits
TIOCMSET = 0x8004746D  # Sets all the outgoing modem lines from TIOCM_ bits
TIOCMBIS = 0x8004746C  # Raises the modem lines whose TIOCM_ bits are given
TIOCMBIC = 0x8004746B  # Lowers the modem lines whose TIOCM_ bits are given
TIOCSDTR = 0x20007479  # Raises DTR
TIOCCDTR = 0x20007478  # Lowers DTR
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
        "NL0",
        "NL1",
        "NL2",
        "NL3",
        "NLDLY",
        "OFDEL",
        "OFILL",
        "ONLRET",
        "TAB1",
        "TAB2",
        "VT0",
        "VT1",
        "VTDLY",
    }
)

# ---- Where systems differ, what this one does

BEHAVIOURS: dict[str, str] = {
    # It fails with EAGAIN.
    "locked_slave": "eagain",
    # They fail with ENOTTY.
    "calls_before_slave_opens": "enotty",
    # It fails with EAGAIN, or blocks.
    "typing_before_slave_opens": "eagain",
    # They return to the defaults, and unread input is gone.
    "settings_at_open": "reset",
    # It is 0 by 0.
    "window_at_open": "reset",
    # The close waits up to 0.6 seconds for the master, or not at all on a non-blocking descriptor,
    # then drops it.
    "output_at_close": "dropped_after_600_ms",
    # It returns 0; poll reports in and hup.
    "master_read_after_close": "end_of_file",
    # It fails with EIO.
    "typing_after_close": "eio",
    # SIGHUP alone.
    "hangup_signals": "sighup",
    # No signal is sent.
    "hangup_under_clocal": "silent",
    # It returns 0.
    "waiting_read_at_hangup": "end_of_file",
    # It fails with EIO.
    "write_after_hangup": "eio",
    # They still work.
    "calls_after_hangup": "succeed",
    # Both open, and behave as the slave that was already open.
    "open_after_hangup": "succeeds",
    # It reports in and hup.
    "poll_after_hangup": "in_and_hup",
    # Each key's echo is queued as the key is handled.
    "echo_timing": "at_once",
    # It is sent from the start, as far as the output queue has room.
    "long_erase_echo": "up_to_queue_size",
    # All of it, so with OPOST off echo never moves the column.
    "echo_processing": "everything",
    # It is echoed like any byte; in canonical mode a backspace follows for each column that it
    # moved, up to two, so none with OPOST off.
    "eof_echo": "columns_backed_over",
    # It shows as a newline.
    "noncanonical_newline_echo": "newline",
    # It shows as ^I.
    "quoted_tab_echo": "caret",
    # They show as ^H and ^M.
    "backspace_return_echo": "caret",
    # A caret and a backspace under ECHOE; otherwise the key is echoed.
    "literal_next_echo": "caret_under_echoe",
    # Every newline is echoed, with ICANON off too.
    "echonl": "every_mode",
    # It erases any blanks, then everything back to the previous blank.
    "word_erase": "whitespace",
    # It erases the last byte, then the run that is of the kind before it: letters, digits,
    # underscores and high bytes, or anything else.
    "alternate_word_erase": "like_second_last_byte",
    # It belongs to the word.
    "quoted_blank": "part_of_word",
    # The ERASE character is echoed once for each byte erased.
    "word_erase_without_echoe": "echoes_erase",
    # It shows as ERASE for each byte under ECHOKE, unless ECHOPRT is set or output disturbed the
    # line; otherwise KILL is echoed, even on an empty line, with a newline under ECHOK or ECHOKE.
    "kill_echo": "needs_echoke",
    # Only with ECHOE off, erased characters are printed after a backslash; the closing slash comes
    # before the next byte that is queued, newline included.
    "echoprt": "yields_to_echoe",
    # Under ECHOE, the line is reprinted when every byte typed since the output has been erased.
    "erase_after_output": "reprints_when_count_runs_out",
    # The line's echo is replayed unseen and compared with the cursor's column, so with OPOST off it
    # is 0.
    "tab_erase": "replays_line",
    # ERASE removes bytes up to and including a lead byte, so with ECHOE off it echoes once for
    # each.
    "utf8_erase": "byte_by_byte",
    # Backspace, space, backspace is sent twice.
    "wide_rubout": "column_by_column",
    # Backspace, space, backspace is sent.
    "space_rubout": "overwritten",
    # Two columns are rubbed out, though none was used; a quoted tab is treated alike.
    "quoted_newline_rubout": "two_columns",
    # It is consumed and a newline is sent.
    "reprint_without_echo": "sends_newline",
    # The line's own bytes are shown and measured.
    "line_at_block_edge": "read_correctly",
    # All unread input, finished lines included.
    "reprint_extent": "all_unread",
    # A write is queued; the master can read nothing, not even earlier output.
    "stopped_output": "holds_queue",
    # START lifts TCOOFF, and TCOON lifts STOP.
    "tcooff": "same_switch",
    # The key stops and starts output in turn, and every other key starts it too, even when both are
    # disabled.
    "start_equals_stop": "toggles_and_every_key_starts",
    # Any key but STOP and a return that IGNCR drops, even with IXON off.
    "ixany": "after_kept_keys",
    # It does not.
    "signal_restarts_output": "never",
    # Output starts again.
    "flush_restarts_output": "restarts",
    # It stays stopped.
    "ixon_cleared": "stays_stopped",
    # It is queued only under IXOFF; after TCIOFF, the next read sends START by itself.
    "flow_character_sending": "needs_ixoff",
    # When a key arrives with 510 bytes queued and some of them readable; START follows at 448.
    "ixoff": "at_510_bytes",
    # LNEXT quotes the next byte whenever IEXTEN is set, even with ICANON off, and comes before
    # every other key.
    "literal_next": "every_mode",
    # The flush forgets the LNEXT.
    "literal_next_after_flush": "cancelled",
    # The next byte is still quoted after the change.
    "literal_next_after_mode_change": "kept",
    # It raises the signal.
    "flow_or_signal": "signal_first",
    # It erases the line.
    "kill_or_word_erase": "kill_first",
    # It ends the line and is left out of the read.
    "newline_or_eof": "eof_first",
    # They work like any other.
    "high_control_characters": "recognised",
    # 0xff does, so NUL is a key like any other.
    "disabling_value": "all_ones",
    # With IEXTEN off they are data.
    "extended_keys": "need_iexten",
    # It is consumed and raises no signal. With ISIG on it raises SIGINFO, but yields to the signal
    # and editing keys.
    "status_key": "always_consumed",
    # It flushes output and toggles FLUSHO, and is consumed.
    "discard_key": "toggles",
    # Input; unread output stays.
    "suspend_flush": "input_only",
    # It is read twice, unless both IGNBRK and IGNPAR are set, LNEXT quoted it, or PENDIN retypes it
    # under ISTRIP.
    "parmrk_doubling": "unless_errors_ignored",
    # The remaining flags still apply.
    "raw_bypass": "none",
    # TIOCEXT sets and clears it; tcsetattr leaves it as it is.
    "extproc_switch": "ioctl",
    # Nothing is edited or echoed, but reads still wait for a whole line.
    "extproc_input": "by_line",
    # The slave becomes its controlling terminal.
    "open_acquires_terminal": "acquires",
    # It fails with ENOTTY; through /dev/tty it works for anyone but the session leader, who gets
    # EINVAL.
    "release_terminal": "only_through_dev_tty",
    # The session loses it.
    "terminal_after_last_close": "released",
    # It fails with ENXIO.
    "dev_tty_after_last_close": "enxio",
    # It fails with EPERM, as for any process that does not lead its session.
    "background_acquire": "eperm",
    # It raises SIGTTOU.
    "background_resize": "sigttou",
    # It raises no signal.
    "background_break": "allowed",
    # They raise SIGTTOU.
    "background_control": "sigttou",
    # It fails with EIO.
    "orphan_change": "eio",
    # It fails with EINVAL.
    "tcsetpgrp_missing_group": "einval",
    # It fails with EINVAL.
    "tcsetpgrp_negative_group": "einval",
    # Every group gets ENOTTY.
    "tcsetpgrp_from_outside": "terminal_first",
    # It returns that session.
    "tcgetsid_from_outside": "answers",
    # B9600 is 9600, and any other rate is taken too.
    "speed_argument": "any_rate",
    # The input speed is separate, in c_ispeed, and cfsetspeed sets both speeds.
    "input_speed": "own_member",
    # After tcsetattr and tcgetattr, the input speed equals the output speed.
    "zero_input_speed": "follows_output",
    # A pty stores any speed, B0 included.
    "pty_speed_range": "unlimited",
    # The ordinary requests carry the rates, and there is no TCGETS2.
    "exact_rate_call": "ordinary_struct",
    # It turns off mapping, echo, editing, signals and both kinds of flow control, as well as INPCK,
    # IGNPAR, IMAXBEL, NOFLSH and TOSTOP, and it sets IGNBRK and CREAD.
    "cfmakeraw_flags": "sets_ignbrk",
    # It sets MIN to 1 and TIME to 0, so that a read waits for one byte.
    "cfmakeraw_min_time": "one_byte",
    # MIN and TIME have slots of their own.
    "min_time_slots": "separate",
    # Every one of the NCCS slots is stored.
    "character_slots": "all",
    # A pty stores CSIZE and PARENB, though it still passes all eight bits.
    "pty_framing": "stored",
    # A pty stores a cleared CREAD, though it still takes input.
    "pty_receiver": "stored",
    # The bit is stored like any other.
    "pty_address_bit": "stored",
    # They are stored and read back, so reading back proves nothing about support.
    "unknown_bits": "stored",
    # It succeeds, and only tcgetattr shows what was left out.
    "tcsetattr_check": "succeeds",
    # EINVAL wins, because the C library checks the action itself.
    "bad_action_order": "action_first",
    # The call gives ENOTTY.
    "pipe_error": "not_a_terminal",
    # They fail as the other terminal calls do.
    "pipe_process_group": "refused",
    # The call gives ENODEV, except that tcgetpgrp and tcsetpgrp give ENOTTY.
    "null_device_error": "mostly_no_device",
    # MAX_CANON and MAX_INPUT are both reported as 1024.
    "pathconf_limits": "one_kibibyte",
    # It raises SIGINT and flushes the queues.
    "break_interrupt": "always_flushes",
    # The byte is taken as damaged.
    "framing_error": "always_checked",
    # It is handled as a typed NUL.
    "damaged_byte": "typed_nul",
    # Reads return 0 and writes fail with EIO, but the terminal calls still work.
    "carrier_loss": "disconnects",
    # It succeeds after 0.4 seconds and does nothing.
    "pty_break": "sleeps",
    # It first discards unread output, whatever the action.
    "master_tcsetattr": "drops_output",
    # The same queues as on the slave.
    "master_tcflush": "slave_direction",
    # The same as on the slave.
    "master_tcflow": "slave_direction",
    # The bytes that the slave can read.
    "master_fionread": "unread_input",
    # They raise SIGTTOU as on the slave.
    "master_job_control": "as_on_slave",
    # Each change is reported, but a start wipes every unread event, and is not reported after a
    # flush.
    "packet_flow": "start_replaces_all",
    # One is reported when ^S and ^Q begin or cease to be the flow keys.
    "packet_settings": "on_change",
    # The first read reports them.
    "packet_earlier_events": "reported",
    # The master reads that byte and then the struct termios.
    "packet_extproc": "with_settings",
    # The master reads no event for it.
    "packet_at_close": "unreported",
    # It reports in and pri.
    "packet_poll": "in_and_pri",
    # It reports pri whenever it reports in.
    "readable_poll": "in_and_pri",
    # PENDIN is set, and the next read or key processes and echoes all of it again.
    "entering_canonical": "retyped",
    # The next read or key processes and echoes the unfinished input again, and clears the flag.
    "pendin": "retypes",
    # The queue is rewritten in place, so a retyped byte can replace one that has yet to be retyped.
    "retyping_overlap": "overwrites",
    # A read stops at whatever is EOF or EOL at that time.
    "line_ends": "when_read",
    # It stays unfinished, and finished lines stay finished.
    "delimiter_change": "unaffected",
    # The read follows the new settings.
    "settings_during_read": "followed",
    # It is read as the EOF character.
    "queued_eof": "itself",
    # It becomes 0.
    "newline_column": "reset",
    # It becomes 0.
    "ocrnl_column": "reset",
    # A newline is sent.
    "onocr_or_ocrnl": "sent_as_newline",
    # Every byte takes a column.
    "utf8_column": "counts_bytes",
    # Every byte written adds one, newlines too.
    "unprocessed_column": "counts_bytes",
    # Tabs are sent as they are.
    "extproc_tabs": "left_alone",
    # Output is discarded until TCOON or almost any key clears the flag.
    "flusho": "until_next_key",
    # All of it is lost.
    "output_flush": "discarded",
    # 1,024 bytes.
    "input_queue_size": "bytes_1024",
    # Extra bytes are dropped without echo, newline too, so only erasing frees the line; IMAXBEL
    # rings for each.
    "full_line": "drops_everything",
    # What does not fit is dropped, and the line stays as it was.
    "full_line_doubling": "dropped",
    # From two bytes short of full, the master's write stops at any byte, even INTR.
    "full_input": "refuses_every_key",
    # It is handled as without EXTPROC.
    "full_extproc_input": "like_any_full_queue",
    # They work as usual.
    "flow_keys_after_late_signal": "unaffected",
    # 1,024 bytes, or about a second of output at speeds below 9600 baud.
    "output_queue_size": "bytes_1024",
    # The part that fits is queued though the byte is refused, so a retry sends the return twice.
    "full_output_expansion": "part_is_sent",
    # They wait until the master has read it.
    "drain": "waits_for_master",
    # If it waits at all, it has no limit.
    "drain_limit": "none",
    # It gives the number of bytes.
    "output_count": "unread_bytes",
    # It stays, and the next read returns 0.
    "eof_after_exact_read": "next_read_is_empty",
    # It is read like any byte.
    "nul_in_line": "data",
    # It is queued; the read that reaches it stops there, drops it and raises SIGTSTP. A read that
    # has nothing yet is interrupted, or fails with EAGAIN if the signal does not reach it.
    "delayed_suspend": "signals_when_read",
    # The bytes of all finished lines, EOF characters included.
    "canonical_fionread": "all_lines_and_eofs",
    # 0.
    "fionread_below_min": "zero",
    # The slave is not readable.
    "readable_below_min": "not_ready",
    # It returns 0, whatever TIME is.
    "empty_nonblocking_read": "zero",
    # With both above 0, the timer starts again whenever a byte arrives.
    "read_timers": "restart_at_each_byte",
    # It runs out at once. With MIN above 0, a read whose bytes were flushed returns the next byte
    # without waiting.
    "woken_read_timer": "runs_out",
    # They stay queued until there are MIN of them, even if the read asked for fewer.
    "waiting_read": "left_in_queue",
    # It waits for MIN bytes, and returns all that fit.
    "large_min": "honoured",
}

# The figures that go with those variants. Those for LIBC are spelled out where they are used.
DATA: dict[str, dict[str, int | str]] = {name: {} for name in BEHAVIOURS} | {
    "output_at_close": {"wait_ms": 600},
    "ixoff": {"stop_at": 510, "start_at": 448},
    "disabling_value": {"byte": 255},
    "pty_break": {"wait_ms": 400},
    "input_queue_size": {"size": 1024},
    "full_input": {"spare": 2},
    "output_queue_size": {"size": 1024, "water_step": 48},
}

# ---- The struct


class Termios(struct.Termios):
    """This platform's `struct termios`; `bytes(attrs)` is its image in memory."""

    __slots__ = ()

    SIZE = 72
    BYTE_ORDER = "little"
    MEMBERS: ClassVar = {
        "c_iflag": (0, 8),
        "c_oflag": (8, 8),
        "c_cflag": (16, 8),
        "c_lflag": (24, 8),
        "c_cc": (32, 20),
        "c_ispeed": (56, 8),
        "c_ospeed": (64, 8),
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
            "IXON": (IXON, IXON),
            "IXANY": (IXANY, IXANY),
            "IXOFF": (IXOFF, IXOFF),
            "IMAXBEL": (IMAXBEL, IMAXBEL),
            "IUTF8": (IUTF8, IUTF8),
        },
        "oflag": {
            "OPOST": (OPOST, OPOST),
            "ONLCR": (ONLCR, ONLCR),
            "OCRNL": (OCRNL, OCRNL),
            "ONOCR": (ONOCR, ONOCR),
            "ONLRET": (ONLRET, ONLRET),
            "ONOEOT": (ONOEOT, ONOEOT),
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
            "CS5": (CSIZE, CS5),
            "CS6": (CSIZE, CS6),
            "CS7": (CSIZE, CS7),
            "CS8": (CSIZE, CS8),
            "CSTOPB": (CSTOPB, CSTOPB),
            "CREAD": (CREAD, CREAD),
            "PARENB": (PARENB, PARENB),
            "PARODD": (PARODD, PARODD),
            "HUPCL": (HUPCL, HUPCL),
            "CLOCAL": (CLOCAL, CLOCAL),
            "CRTSCTS": (CRTSCTS, CRTSCTS),
            "CCTS_OFLOW": (CCTS_OFLOW, CCTS_OFLOW),
            "CRTS_IFLOW": (CRTS_IFLOW, CRTS_IFLOW),
            "CDTR_IFLOW": (CDTR_IFLOW, CDTR_IFLOW),
            "CDSR_OFLOW": (CDSR_OFLOW, CDSR_OFLOW),
            "CCAR_OFLOW": (CCAR_OFLOW, CCAR_OFLOW),
            "CIGNORE": (CIGNORE, CIGNORE),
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
            "ALTWERASE": (ALTWERASE, ALTWERASE),
            "NOKERNINFO": (NOKERNINFO, NOKERNINFO),
        },
    }
    CHARACTERS: ClassVar = {
        "VINTR": VINTR,
        "VQUIT": VQUIT,
        "VSUSP": VSUSP,
        "VDSUSP": VDSUSP,
        "VSTATUS": VSTATUS,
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
        "VMIN": VMIN,
        "VTIME": VTIME,
    }
    DISABLED = _POSIX_VDISABLE


# ---- Between tcsetattr, the pty and tcgetattr

LIBC = Libc(
    BEHAVIOURS,
    defaults=Termios(
        iflag=BRKINT | ICRNL | IXON | IXANY | IMAXBEL,
        oflag=OPOST | ONLCR,
        cflag=CS8 | CREAD | HUPCL,
        lflag=ISIG | ICANON | IEXTEN | ECHO | ECHOE | ECHOCTL | ECHOKE,
        cc=Termios.cc_with(
            {
                VINTR: 0x03,
                VQUIT: 0x1C,
                VSUSP: 0x1A,
                VDSUSP: 0x19,
                VSTATUS: 0x14,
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
    default_rate=9600,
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
            7200: B7200,
            9600: B9600,
            14400: B14400,
            19200: B19200,
            28800: B28800,
            38400: B38400,
            57600: B57600,
            76800: B76800,
            115200: B115200,
            230400: B230400,
        },
    ),
    storage=Storage(
        slots=20,
        only=None,
        cleared=Bits(),
        forced=Bits(),
        keep_line_settings=CIGNORE,
    ),
    verification=Verification(),
    actions={TCSANOW: "now", TCSADRAIN: "drain", TCSAFLUSH: "flush"},
    soft_action=TCSASOFT,
    other_actions={
        "tcflush": [TCIFLUSH, TCOFLUSH, TCIOFLUSH],
        "tcflow": [TCOOFF, TCOON, TCIOFF, TCION],
    },
    refusals={
        "pipe": "ENOTTY",
        "null": "ENODEV",
    },
    limits={
        "MAX_CANON": 1024,
        "MAX_INPUT": 1024,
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
    attrs.iflag &= ~(
        BRKINT | IGNPAR | PARMRK | INPCK | ISTRIP | INLCR | IGNCR | ICRNL | IXON | IXOFF | IMAXBEL
    )
    attrs.oflag &= ~OPOST
    attrs.cflag &= ~(CSIZE | PARENB)
    attrs.lflag &= ~(
        ECHO | ECHOE | ECHOK | ECHONL | ICANON | ISIG | IEXTEN | NOFLSH | TOSTOP | PENDIN
    )
    attrs.lflag &= 0xFFFFFFFF  # in C, that mask is a 32-bit unsigned int
    attrs.iflag |= IGNBRK
    attrs.cflag |= CS8 | CREAD
    attrs.cc[VMIN] = 1
    attrs.cc[VTIME] = 0


# ---- The line discipline's rules, in order of precedence. spec/rules.yaml explains the columns.

# What a typed byte does. One that no final action takes is data.
KEY_RULES = (
    Rule("strip", when=("ISTRIP",)),
    Rule("data", when=("EXTPROC",)),
    Rule("quote", keys=("VLNEXT",), when=("IEXTEN",)),
    Rule("discard", keys=("VDISCARD",), when=("IEXTEN",)),
    Rule("signal", keys=("VINTR",), when=("ISIG",), signal="SIGINT"),
    Rule("signal", keys=("VQUIT",), when=("ISIG",), signal="SIGQUIT"),
    Rule("signal_keeping_output", keys=("VSUSP",), when=("ISIG",), signal="SIGTSTP"),
    Rule("toggle", keys=("VSTART", "VSTOP"), when=("IXON",)),
    Rule("start", keys=("VSTART",), when=("IXON",)),
    Rule("stop", keys=("VSTOP",), when=("IXON",)),
    Rule("drop", byte=b"\r", when=("IGNCR",)),
    Rule("become", byte=b"\r", when=("ICRNL",), to=b"\n"),
    Rule("become", byte=b"\n", when=("INLCR",), to=b"\r"),
    Rule("erase", keys=("VERASE",), when=("ICANON",)),
    Rule("kill", keys=("VKILL",), when=("ICANON",)),
    Rule("erase_word", keys=("VWERASE",), when=("ICANON", "IEXTEN")),
    Rule("reprint", keys=("VREPRINT",), when=("ICANON", "IEXTEN")),
    Rule("status", keys=("VSTATUS",), when=("ICANON", "IEXTEN")),
)


# The data that ends a line or a read.
DELIMITER_RULES = (
    Rule("suspend", keys=("VDSUSP",), when=("ISIG", "IEXTEN")),
    Rule("end_file", keys=("VEOF",), when=("ICANON",)),
    Rule("end_line", byte=b"\n", when=("ICANON",)),
    Rule("end_line", keys=("VEOL",), when=("ICANON",)),
    Rule("end_line", keys=("VEOL2",), when=("ICANON", "IEXTEN")),
)


# What OPOST makes of a byte. One that no final action takes is sent, and moves one column right.
OUTPUT_RULES = (
    Rule("send", byte=b"\x04", when=("ONOEOT",), to=b"", move="stay"),
    Rule("skip_at_margin", byte=b"\r", when=("ONOCR",), unless=("OCRNL",)),
    Rule("send", byte=b"\r", when=("OCRNL",), to=b"\n", move="home"),
    Rule("send", byte=b"\r", move="home"),
    Rule("send", byte=b"\n", when=("ONLCR",), to=b"\r\n", move="home"),
    Rule("send", byte=b"\n", move="home"),
    Rule("expand", byte=b"\t", when=("TAB3",), unless=("EXTPROC",)),
    Rule("expand", byte=b"\t", when=("OXTABS",), unless=("EXTPROC",)),
    Rule("send", byte=b"\t", move="tab"),
    Rule("send", byte=b"\x08", move="left"),
    Rule("send", byte_class="control", move="stay"),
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
