"""The reference implementation of one platform's termios.

Written by `ttyspec generate` from spec/ and platforms/. Do not edit.
"""

from typing import TYPE_CHECKING, ClassVar

from ttyspec.engine import struct
from ttyspec.engine.libc import Libc, Storage, Verification
from ttyspec.engine.rules import Dialect, Rule, pty_on_first_use
from ttyspec.engine.speeds import Speeds
from ttyspec.engine.struct import Bits

PLATFORM = "freebsd"
TITLE = "FreeBSD 14 and later"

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
ONLRET = 0x40  # Says that a newline also returns the carriage, so the column count goes back to 0
ONOEOT = 0x8  # Drops Ctrl-D (0x04) from output, because some terminals hung up on it
TABDLY = 0x4  # The field that says how tabs are sent
TAB0 = 0x0  # Sends tabs as they are
TAB3 = 0x4  # Sends each tab as the spaces that reach the next multiple of eight columns
OXTABS = 0x4  # The BSD name for TAB3: sends tabs as spaces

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
# (no effect here) Sends only while there is carrier, and treats its loss as a pause instead of a
# hang-up
CCAR_OFLOW = 0x100000
# (no effect here) The older name of CCAR_OFLOW: carrier pauses and resumes output
MDMBUF = 0x100000
CNO_RTSDTR = 0x200000  # Stops open from raising RTS and DTR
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
ECHOK = 0x4  # (no effect here) Shows KILL by moving to a new line, unless ECHOKE rubs the line out
ECHONL = 0x10  # Echoes a newline even when ECHO is off, as a password prompt wants
ECHOCTL = 0x40  # Echoes a control character as a caret and a letter, such as ^C
# (no effect here) Shows erased characters between a backslash and a slash, for terminals that print
# on paper
ECHOPRT = 0x20
ECHOKE = 0x1  # (no effect here) Shows KILL by erasing every character of the line
NOFLSH = 0x80000000  # Keeps both queues when a key raises a signal
TOSTOP = 0x400000  # Sends SIGTTOU to a background group that writes to its controlling terminal
FLUSHO = 0x800000  # A state: output is being thrown away
# (no effect here) A state: the queued input is to be typed again, through the current settings, at
# the next read or key
PENDIN = 0x20000000
# (no effect here) Says that the program at the master does the editing and echo, as a line-mode
# telnet server does, so the terminal skips them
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
# (no effect here) Under ISIG and IEXTEN, sends SIGTSTP when a read reaches it, not when it is typed
VDSUSP = 11
# Sends SIGINFO to the foreground group, and prints a status line unless NOKERNINFO is set
VSTATUS = 18
VERASE = 3  # Under ICANON, removes the last character of the unfinished line
VERASE2 = 7  # A second ERASE, so that both DEL and Ctrl-H can erase
VWERASE = 4  # Under ICANON and IEXTEN, removes the last word of the unfinished line
VKILL = 5  # Under ICANON, removes the whole unfinished line
VREPRINT = 6  # Under ICANON and IEXTEN, shows the pending input again on a new line
VLNEXT = 14  # Under IEXTEN, makes the next byte plain data, whatever it would have done
VEOF = 0  # Under ICANON, hands over the line without a terminator
VEOL = 1  # Under ICANON, ends a line as a newline does, and is read with it
VEOL2 = 2  # (no effect here) A second extra line end, like EOL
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
B460800 = 460800  # 460,800 baud
B500000 = 500000  # 500,000 baud
B921600 = 921600  # 921,600 baud
B1000000 = 1000000  # 1,000,000 baud
B1500000 = 1500000  # 1,500,000 baud
B2000000 = 2000000  # 2,000,000 baud
B2500000 = 2500000  # 2,500,000 baud
B3000000 = 3000000  # 3,000,000 baud
B3500000 = 3500000  # 3,500,000 baud
B4000000 = 4000000  # 4,000,000 baud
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
MAX_CANON = 255  # The length of canonical line that the system promises to hold
MAX_INPUT = 255  # The number of unread input bytes that the system promises to hold

# ---- Defaults that the headers name

TTYDEF_IFLAG = 0x6B02  # The suggested input flags for a new terminal
TTYDEF_OFLAG = 3  # The suggested output flags for a new terminal
TTYDEF_CFLAG = 0x4B00  # The suggested control flags for a new terminal
TTYDEF_LFLAG = 1483  # The suggested local flags for a new terminal
TTYDEF_LFLAG_ECHO = 1483  # The suggested local flags, with the echo flags
TTYDEF_LFLAG_NOECHO = 1408  # The suggested local flags, without the echo flags
TTYDEF_SPEED = 0x2580  # The suggested speed for a new terminal, as a B constant
CINTR = 3  # The usual value of c_cc[VINTR]: Ctrl-C
CQUIT = 28  # The usual value of c_cc[VQUIT]: Ctrl-\
CSUSP = 26  # The usual value of c_cc[VSUSP]: Ctrl-Z
CDSUSP = 25  # The usual value of c_cc[VDSUSP]: Ctrl-Y
CSTATUS = 20  # The usual value of c_cc[VSTATUS]: Ctrl-T, or disabled
CERASE = 127  # The usual value of c_cc[VERASE]: DEL
CERASE2 = 8  # The usual value of c_cc[VERASE2]: Ctrl-H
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

TIOCGETA = 0x402C7413  # The BSD request behind tcgetattr
TIOCSETA = 0x802C7414  # The BSD request behind tcsetattr with TCSANOW
TIOCSETAW = 0x802C7415  # The BSD request behind tcsetattr with TCSADRAIN
TIOCSETAF = 0x802C7416  # The BSD request behind tcsetattr with TCSAFLUSH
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
TIOCGSID = 0x40047463  # The request behind tcgetsid
TIOCSTI = 0x80017472  # Adds one byte to the input, as if it had been typed
TIOCSIG = 0x2004745F  # At the master, sends a signal to the foreground group of the slave
TIOCSTAT = 0x20007465  # Prints the status line that the STATUS character prints
# Makes further opens of the terminal fail with EBUSY, except for a privileged caller
TIOCEXCL = 0x2000740D
TIOCNXCL = 0x2000740E  # Undoes TIOCEXCL
TIOCGETD = 0x4004741A  # Reads the number of the line discipline
TIOCSETD = 0x8004741B  # Chooses a line discipline by number
TTYDISC = 0  # For TIOCSETD: the BSD number for the ordinary terminal line discipline
TIOCEXT = 0x80047460  # (no effect here) At the master, turns EXTPROC on or off
TIOCGPTN = 0x4004740F  # At the master, gives the number of the slave under /dev/pts
TIOCPKT = 0x80047470  # At the master, turns packet mode on or off
TIOCPKT_DATA = 0  # In packet mode: the rest of this read is output
TIOCPKT_FLUSHREAD = 1  # In packet mode: the slave's input was discarded
TIOCPKT_FLUSHWRITE = 2  # In packet mode: the slave's output was discarded
TIOCPKT_STOP = 4  # In packet mode: output was paused
TIOCPKT_START = 8  # In packet mode: output was resumed
TIOCPKT_NOSTOP = 16  # In packet mode: Ctrl-S and Ctrl-Q no longer control the flow
TIOCPKT_DOSTOP = 32  # In packet mode: Ctrl-S and Ctrl-Q now control the flow
TIOCPKT_IOCTL = 64  # (no effect here) In packet mode under EXTPROC: the settings were changed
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
TIOCM_DCD = 64  # Another name for TIOCM_CAR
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
    "tcsetsid",
    "tcgetwinsize",
    "tcsetwinsize",
    "cfgetispeed",
    "cfgetospeed",
    "cfsetispeed",
    "cfsetospeed",
    "cfsetspeed",
    "cfmakeraw",
    "cfmakesane",
)

# Defined, but this system's terminal code never acts on them.
IGNORED: frozenset[str] = frozenset(
    {
        "CCAR_OFLOW",
        "ECHOK",
        "ECHOKE",
        "ECHOPRT",
        "EXTPROC",
        "MDMBUF",
        "PENDIN",
        "TIOCEXT",
        "TIOCPKT_IOCTL",
        "VDSUSP",
        "VEOL2",
    }
)

# ---- Where systems differ, what this one does

BEHAVIOURS: dict[str, str] = {
    # It succeeds.
    "locked_slave": "opens",
    # They work, on settings that are all zero.
    "calls_before_slave_opens": "blank_settings",
    # It succeeds and the bytes are lost.
    "typing_before_slave_opens": "dropped",
    # They return to the defaults, and unread input is gone.
    "settings_at_open": "reset",
    # It is as it was left.
    "window_at_open": "kept",
    # The close waits for the master, even on a non-blocking descriptor, and drops it at the end of
    # the first second in which none has been read.
    "output_at_close": "dropped_after_a_second",
    # It returns 0; poll reports in and hup.
    "master_read_after_close": "end_of_file",
    # It succeeds and the bytes are lost.
    "typing_after_close": "dropped",
    # SIGHUP alone.
    "hangup_signals": "sighup",
    # No signal is sent.
    "hangup_under_clocal": "silent",
    # It returns 0.
    "waiting_read_at_hangup": "end_of_file",
    # It fails with ENXIO.
    "write_after_hangup": "enxio",
    # They fail with ENXIO.
    "calls_after_hangup": "enxio",
    # Both fail with ENXIO.
    "open_after_hangup": "enxio",
    # It reports in and hup.
    "poll_after_hangup": "in_and_hup",
    # Each key's echo is queued as the key is handled.
    "echo_timing": "at_once",
    # It is sent from the start, as far as the output queue has room.
    "long_erase_echo": "up_to_queue_size",
    # Only typed backspace, tab, newline and return; every other byte counts as one column, even a
    # control character or with OPOST off.
    "echo_processing": "motion_keys_only",
    # Under ECHOCTL it shows as ^D and two backspaces, in noncanonical mode too.
    "eof_echo": "caret_backed_over",
    # It shows as a newline.
    "noncanonical_newline_echo": "newline",
    # It shows as ^I.
    "quoted_tab_echo": "caret",
    # Under OPOST they are sent as they are, unless quoted.
    "backspace_return_echo": "moves_cursor",
    # A caret and a backspace under ECHOE; otherwise the key is echoed.
    "literal_next_echo": "caret_under_echoe",
    # Every newline is echoed, with ICANON off too.
    "echonl": "every_mode",
    # It erases any blanks, then everything back to the previous blank.
    "word_erase": "whitespace",
    # It erases the run that is of the last byte's kind: ASCII letters and digits, or anything else.
    "alternate_word_erase": "like_last_byte",
    # It separates words like any other blank.
    "quoted_blank": "blank",
    # The ERASE character is echoed once for each byte erased.
    "word_erase_without_echoe": "echoes_erase",
    # It shows as ERASE typed for each character, whatever ECHOK and ECHOKE say.
    "kill_echo": "always_erases",
    # The flag changes nothing.
    "echoprt": "no_effect",
    # The line is reprinted when the cursor is at or left of the column where output ended. A write
    # that found no room counts, unless OPOST had to process its first byte.
    "erase_after_output": "reprints_at_output_column",
    # The current line, from the program's last output on, is measured byte by byte and compared
    # with the cursor's column; it is at least 1.
    "tab_erase": "from_last_output",
    # A valid character goes whole, with its true width, but only under ECHO and ECHOE; otherwise
    # one byte goes.
    "utf8_erase": "only_when_rubbed_out",
    # Two backspaces, two spaces and two backspaces are sent.
    "wide_rubout": "both_at_once",
    # One backspace is sent.
    "space_rubout": "backspace_only",
    # Nothing is sent, as for other control characters.
    "quoted_newline_rubout": "nothing",
    # It is consumed and shows nothing, but for a newline under ECHONL.
    "reprint_without_echo": "consumed",
    # The bytes one block of the queue earlier are used in their place, even if they have been read.
    # The line itself is unharmed.
    "line_at_block_edge": "read_a_block_early",
    # The line being edited.
    "reprint_extent": "current_line",
    # A write is queued; the master can read nothing, not even earlier output.
    "stopped_output": "holds_queue",
    # START lifts TCOOFF, and TCOON lifts STOP.
    "tcooff": "same_switch",
    # The key stops and starts output in turn.
    "start_equals_stop": "toggles",
    # Every key, even with IXON off, before the key is handled; so a STOP that is also START always
    # stops.
    "ixany": "before_every_key",
    # It does, and so does any signal that the terminal raises, SIGWINCH included.
    "signal_restarts_output": "always",
    # Output stays stopped.
    "flush_restarts_output": "stays_stopped",
    # It stays stopped.
    "ixon_cleared": "stays_stopped",
    # It is written like any output, so it is processed and waits while output is stopped.
    "flow_character_sending": "as_a_write",
    # When a byte does not fit; START follows when nine tenths of the queue are free or nothing is
    # left to read. A START that finds no room in the output is sent by a later read.
    "ixoff": "when_full",
    # LNEXT quotes the next byte whenever IEXTEN is set, even with ICANON off, and comes before
    # every other key.
    "literal_next": "every_mode",
    # The next byte is still quoted after the flush.
    "literal_next_after_flush": "kept",
    # The next byte is still quoted after the change.
    "literal_next_after_mode_change": "kept",
    # It raises the signal.
    "flow_or_signal": "signal_first",
    # It erases the line.
    "kill_or_word_erase": "kill_first",
    # It ends the line and is left out of the read.
    "newline_or_eof": "eof_first",
    # Typing the byte has no special effect, on machines whose C char is signed, such as x86.
    "high_control_characters": "typed_as_data",
    # 0xff does, so NUL is a key like any other.
    "disabling_value": "all_ones",
    # With IEXTEN off they are data.
    "extended_keys": "need_iexten",
    # It is data. With ISIG on it raises SIGINFO, and comes before the other signal keys.
    "status_key": "needs_isig",
    # It flushes output and toggles FLUSHO, and the program reads it too.
    "discard_key": "toggles_and_is_read",
    # Input and output, as INTR and QUIT do.
    "suspend_flush": "both_queues",
    # It is read twice, to tell it from a mark.
    "parmrk_doubling": "always",
    # Bytes go straight to the queue, so ECHONL, IXANY and a pending LNEXT have no effect.
    "raw_bypass": "skips_everything",
    # It cannot be set; TIOCEXT fails with ENOTTY.
    "extproc_switch": "unavailable",
    # The flag has no effect on input.
    "extproc_input": "unaffected",
    # Nothing happens until it calls TIOCSCTTY.
    "open_acquires_terminal": "needs_tiocsctty",
    # The session leader loses its terminal and no signal is sent; TIOCSCTTY then succeeds without
    # giving it back. Anyone else gets EPERM.
    "release_terminal": "leader_only",
    # It still belongs to the session when it is opened again.
    "terminal_after_last_close": "kept",
    # It fails with ENXIO.
    "dev_tty_after_last_close": "enxio",
    # It raises SIGTTOU first.
    "background_acquire": "sigttou",
    # It raises SIGTTOU.
    "background_resize": "sigttou",
    # It raises SIGTTOU.
    "background_break": "sigttou",
    # They raise SIGTTOU.
    "background_control": "sigttou",
    # It fails with EIO.
    "orphan_change": "eio",
    # It fails with EPERM.
    "tcsetpgrp_missing_group": "eperm",
    # It fails with EPERM.
    "tcsetpgrp_negative_group": "eperm",
    # Any group that is not in the caller's session gets its own error, and only a good one gets
    # ENOTTY.
    "tcsetpgrp_from_outside": "group_first",
    # It fails with ENOTTY.
    "tcgetsid_from_outside": "enotty",
    # B9600 is 9600, and any other rate is taken too.
    "speed_argument": "any_rate",
    # The input speed is separate, in c_ispeed, and cfsetspeed sets both speeds.
    "input_speed": "own_member",
    # After tcsetattr and tcgetattr, the input speed equals the output speed.
    "zero_input_speed": "follows_output",
    # A pty silently turns a speed below 50 into 50, and one above 115200 into 115200.
    "pty_speed_range": "clamped",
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
    # A pty always reads back with CREAD set.
    "pty_receiver": "always_on",
    # The bit always reads back clear.
    "pty_address_bit": "dropped",
    # They read back clear, and so do PENDIN and EXTPROC.
    "unknown_bits": "dropped",
    # It succeeds, and only tcgetattr shows what was left out.
    "tcsetattr_check": "succeeds",
    # EINVAL wins, because the C library checks the action itself.
    "bad_action_order": "action_first",
    # The call gives ENOTTY.
    "pipe_error": "not_a_terminal",
    # They succeed, and get or set the group that the pipe sends SIGIO to.
    "pipe_process_group": "pipe_owner",
    # The call gives ENOTTY.
    "null_device_error": "not_a_terminal",
    # MAX_CANON and MAX_INPUT are both reported as 255, whatever the queue holds.
    "pathconf_limits": "posix_minimum",
    # It raises SIGINT and flushes the queues.
    "break_interrupt": "always_flushes",
    # The byte is taken as damaged.
    "framing_error": "always_checked",
    # The byte is queued and echoed as it arrived.
    "damaged_byte": "kept",
    # Reads return 0 and writes fail with EIO, but the terminal calls still work.
    "carrier_loss": "disconnects",
    # It fails with ENOTTY.
    "pty_break": "enotty",
    # It never waits or flushes, whatever the action.
    "master_tcsetattr": "always_now",
    # The same queues as on the slave.
    "master_tcflush": "slave_direction",
    # TCOOFF stops the slave's output, and TCIOFF types the STOP character.
    "master_tcflow": "slave_output_but_types",
    # The bytes that the master can read.
    "master_fionread": "unread_output",
    # None raises SIGTTOU.
    "master_job_control": "unchecked",
    # Every TCOOFF and TCOON is reported, even one that changes nothing, and the keys never are.
    "packet_flow": "tcflow_only",
    # One is reported for every tcsetattr.
    "packet_settings": "every_call",
    # The first read reports them.
    "packet_earlier_events": "reported",
    # No IOCTL event exists.
    "packet_extproc": "unreported",
    # The master reads FLUSHREAD and FLUSHWRITE.
    "packet_at_close": "reports_flush",
    # It reports in.
    "packet_poll": "in_only",
    # It reports in.
    "readable_poll": "in_only",
    # Whole lines can be read; the rest becomes the line being edited.
    "entering_canonical": "split_at_last_delimiter",
    # Queued input is left alone.
    "pendin": "no_effect",
    # Every byte is retyped as it was.
    "retyping_overlap": "separate",
    # A read stops at whatever is EOF or EOL at that time.
    "line_ends": "when_read",
    # Queued input is finished up to the last byte that is now a delimiter, and no further.
    "delimiter_change": "rescanned",
    # The read stays in the mode that it began in.
    "settings_during_read": "all_kept",
    # It is read as the EOF character.
    "queued_eof": "itself",
    # It is unchanged.
    "newline_column": "kept",
    # It becomes 0.
    "ocrnl_column": "reset",
    # Nothing is sent.
    "onocr_or_ocrnl": "dropped",
    # Every byte takes a column.
    "utf8_column": "counts_bytes",
    # Every byte written adds one, newlines too.
    "unprocessed_column": "counts_bytes",
    # Tabs become spaces as usual.
    "extproc_tabs": "expanded",
    # Output and echo are discarded until DISCARD, a signal, TCOON or a key under IXANY clears the
    # flag.
    "flusho": "until_restart",
    # All of it is lost.
    "output_flush": "discarded",
    # A fifth of the input speed, rounded up to blocks of 128 bytes: 1,920 bytes at 9600 baud.
    "input_queue_size": "follows_speed",
    # Extra bytes are dropped without echo, newline too, so only erasing frees the line; IMAXBEL
    # rings for each.
    "full_line": "drops_everything",
    # What does not fit is dropped, and the line stays as it was.
    "full_line_doubling": "dropped",
    # The master's write stops at the first byte that would be queued, with a bell under IMAXBEL;
    # signal and editing keys still work.
    "full_input": "refuses_data",
    # It is handled as without EXTPROC.
    "full_extproc_input": "like_any_full_queue",
    # They work as usual.
    "flow_keys_after_late_signal": "unaffected",
    # A fifth of the output speed, rounded up to blocks of 248 bytes: 1,984 bytes at 9600 baud.
    "output_queue_size": "follows_speed",
    # None of it is queued.
    "full_output_expansion": "all_or_nothing",
    # They wait until the master has read it.
    "drain": "waits_for_master",
    # It fails with EAGAIN after five minutes, and the output stays queued.
    "drain_limit": "five_minutes",
    # It gives the number of bytes.
    "output_count": "unread_bytes",
    # It goes with that read, unless it is the first byte of one of the queue's 128-byte blocks.
    "eof_after_exact_read": "consumed_within_block",
    # A read stops after it, as if it ended the line.
    "nul_in_line": "ends_read",
    # It is an ordinary byte.
    "delayed_suspend": "data",
    # The bytes of the first line without its EOF, or 0 if that line runs past the queue's first
    # 128-byte block.
    "canonical_fionread": "first_line",
    # The number of bytes queued.
    "fionread_below_min": "count",
    # The slave is readable.
    "readable_below_min": "ready",
    # It returns 0 if TIME is 0, and fails with EAGAIN otherwise.
    "empty_nonblocking_read": "zero_without_timer",
    # With both above 0, the timer runs from the first byte and later bytes do not restart it.
    "read_timers": "run_from_first_byte",
    # It runs to its end.
    "woken_read_timer": "keeps_running",
    # The read takes them, so a flush cannot discard them and it returns as soon as its buffer is
    # full.
    "waiting_read": "taken_at_once",
    # It waits for MIN bytes, and returns all that fit.
    "large_min": "honoured",
}

# The figures that go with those variants. Those for LIBC are spelled out where they are used.
DATA: dict[str, dict[str, int | str]] = {name: {} for name in BEHAVIOURS} | {
    "output_at_close": {"wait_ms": 1000},
    "disabling_value": {"byte": 255},
    "input_queue_size": {"block": 128, "baud_per_byte": 5},
    "output_queue_size": {"block": 248, "baud_per_byte": 5},
    "drain_limit": {"wait_ms": 300000},
    "eof_after_exact_read": {"block": 128},
    "canonical_fionread": {"block": 128},
}

# ---- The struct


class Termios(struct.Termios):
    """This platform's `struct termios`; `bytes(attrs)` is its image in memory."""

    __slots__ = ()

    SIZE = 44
    BYTE_ORDER = "little"
    MEMBERS: ClassVar = {
        "c_iflag": (0, 4),
        "c_oflag": (4, 4),
        "c_cflag": (8, 4),
        "c_lflag": (12, 4),
        "c_cc": (16, 20),
        "c_ispeed": (36, 4),
        "c_ospeed": (40, 4),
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
            "TAB0": (TABDLY, TAB0),
            "TAB3": (TABDLY, TAB3),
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
            "CNO_RTSDTR": (CNO_RTSDTR, CNO_RTSDTR),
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
        "VERASE2": VERASE2,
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
        iflag=BRKINT | ICRNL | IXON | IXANY | IMAXBEL | IUTF8,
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
                VERASE2: 0x08,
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
            460800: B460800,
            500000: B500000,
            921600: B921600,
            1000000: B1000000,
            1500000: B1500000,
            2000000: B2000000,
            2500000: B2500000,
            3000000: B3000000,
            3500000: B3500000,
            4000000: B4000000,
        },
        limits=(50, 115200),
    ),
    storage=Storage(
        slots=20,
        only=Bits(
            iflag=IGNBRK
            | BRKINT
            | IGNPAR
            | PARMRK
            | INPCK
            | ISTRIP
            | INLCR
            | IGNCR
            | ICRNL
            | IXON
            | IXOFF
            | IXANY
            | IMAXBEL
            | IUTF8,
            oflag=OPOST | ONLCR | OCRNL | ONOCR | ONLRET | ONOEOT | TAB3,
            cflag=CSIZE
            | CSTOPB
            | CREAD
            | PARENB
            | PARODD
            | HUPCL
            | CLOCAL
            | CRTSCTS
            | CDTR_IFLOW
            | CDSR_OFLOW
            | CCAR_OFLOW
            | CNO_RTSDTR,
            lflag=ISIG
            | ICANON
            | IEXTEN
            | ECHO
            | ECHOE
            | ECHOK
            | ECHOKE
            | ECHONL
            | ECHOPRT
            | ECHOCTL
            | ALTWERASE
            | NOKERNINFO
            | NOFLSH
            | TOSTOP
            | FLUSHO,
        ),
        cleared=Bits(cflag=0x20000000),
        forced=Bits(cflag=CREAD),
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
    attrs.iflag &= ~(
        BRKINT | IGNPAR | PARMRK | INPCK | ISTRIP | INLCR | IGNCR | ICRNL | IXON | IXOFF | IMAXBEL
    )
    attrs.oflag &= ~OPOST
    attrs.cflag &= ~(CSIZE | PARENB)
    attrs.lflag &= ~(
        ECHO | ECHOE | ECHOK | ECHONL | ICANON | ISIG | IEXTEN | NOFLSH | TOSTOP | PENDIN
    )
    attrs.iflag |= IGNBRK
    attrs.cflag |= CS8 | CREAD
    attrs.cc[VMIN] = 1
    attrs.cc[VTIME] = 0


def cfmakesane(attrs: struct.Termios) -> None:
    """Overwrite `attrs` with the settings of a new terminal."""
    LIBC.make_sane(attrs)


# ---- The line discipline's rules, in order of precedence. spec/rules.yaml explains the columns.

# What a typed byte does. One that no final action takes is data.
KEY_RULES = (
    Rule(
        "bypass",
        unless=(
            "BRKINT",
            "PARMRK",
            "ICRNL",
            "IGNCR",
            "INLCR",
            "ISTRIP",
            "IMAXBEL",
            "IXON",
            "ECHO",
            "ICANON",
            "IEXTEN",
            "ISIG",
        ),
    ),
    Rule(
        "bypass",
        when=("IGNBRK",),
        unless=(
            "PARMRK",
            "ICRNL",
            "IGNCR",
            "INLCR",
            "ISTRIP",
            "IMAXBEL",
            "IXON",
            "ECHO",
            "ICANON",
            "IEXTEN",
            "ISIG",
        ),
    ),
    Rule(
        "bypass",
        when=("IGNBRK", "IGNPAR"),
        unless=(
            "ICRNL",
            "IGNCR",
            "INLCR",
            "ISTRIP",
            "IMAXBEL",
            "IXON",
            "ECHO",
            "ICANON",
            "IEXTEN",
            "ISIG",
        ),
    ),
    Rule("resume", when=("IXANY",)),
    Rule("strip", when=("ISTRIP",)),
    Rule("quote", keys=("VLNEXT",), when=("IEXTEN",)),
    Rule("discard_and_go_on", keys=("VDISCARD",), when=("IEXTEN",)),
    Rule("status", keys=("VSTATUS",), when=("ISIG", "ICANON", "IEXTEN")),
    Rule("signal", keys=("VINTR",), when=("ISIG",), signal="SIGINT"),
    Rule("signal", keys=("VQUIT",), when=("ISIG",), signal="SIGQUIT"),
    Rule("signal", keys=("VSUSP",), when=("ISIG",), signal="SIGTSTP"),
    Rule("toggle", keys=("VSTART", "VSTOP"), when=("IXON",)),
    Rule("start", keys=("VSTART",), when=("IXON",)),
    Rule("stop", keys=("VSTOP",), when=("IXON",)),
    Rule("drop", byte=b"\r", when=("IGNCR",)),
    Rule("become", byte=b"\r", when=("ICRNL",), to=b"\n"),
    Rule("become", byte=b"\n", when=("INLCR",), to=b"\r"),
    Rule("erase", keys=("VERASE",), when=("ICANON",)),
    Rule("erase", keys=("VERASE2",), when=("ICANON",)),
    Rule("kill", keys=("VKILL",), when=("ICANON",)),
    Rule("erase_word", keys=("VWERASE",), when=("ICANON", "IEXTEN")),
    Rule("reprint", keys=("VREPRINT",), when=("ICANON", "IEXTEN")),
)


# The data that ends a line or a read.
DELIMITER_RULES = (
    Rule("end_file", keys=("VEOF",), when=("ICANON",)),
    Rule("end_line", byte=b"\n", when=("ICANON",)),
    Rule("end_line", keys=("VEOL",), when=("ICANON",)),
    Rule("end_read", byte=b"\x00", when=("ICANON",)),
)


# What OPOST makes of a byte. One that no final action takes is sent, and moves one column right.
OUTPUT_RULES = (
    Rule("send", byte=b"\x04", when=("ONOEOT",), to=b"", move="stay"),
    Rule("skip_at_margin", byte=b"\r", when=("ONOCR",)),
    Rule("send", byte=b"\r", when=("OCRNL",), to=b"\n", move="home"),
    Rule("send", byte=b"\r", move="home"),
    Rule("send", byte=b"\n", when=("ONLCR",), to=b"\r\n", move="home"),
    Rule("send", byte=b"\n", when=("ONLRET",), move="home"),
    Rule("send", byte=b"\n", move="down"),
    Rule("expand", byte=b"\t", when=("TAB3",)),
    Rule("expand", byte=b"\t", when=("OXTABS",)),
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
