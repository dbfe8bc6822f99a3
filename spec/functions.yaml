# yaml-language-server: $schema=schema/functions.json
# The C functions. Where systems really differ, behaviours/ says how.
format: 1
functions:
  tcgetattr:
    signature: int tcgetattr(int fd, struct termios *t)
    description: Copies the terminal's settings into t. A background process may call it.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not a terminal.
    notes:
      - The settings belong to the terminal, so every descriptor for it shares them.

  tcsetattr:
    signature: int tcsetattr(int fd, int action, const struct termios *t)
    description: >-
      Applies the settings in t, at the moment that action chooses. A background caller gets
      SIGTTOU.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not a terminal.
      EINTR: A signal came while it was waiting.
      EINVAL: action is unknown, or the terminal can make none of the changes.
      EIO: >-
        The caller's group is orphaned and in the background, and SIGTTOU is neither blocked nor
        ignored.
    notes:
      - >-
        Success means that some of the changes were made, not all. Read the settings back to know
        which.
      - >-
        Debian's and Fedora's glibc read the settings back, and can report EINVAL after a pty has
        dropped PARENB, CS7 or a cleared CREAD.
      - >-
        The BSD manuals say that a pair of speeds which the device cannot do leaves both as they
        were.

  tcsendbreak:
    signature: int tcsendbreak(int fd, int duration)
    description: >-
      Holds a serial line at zero: for 0.25 to 0.5 seconds if duration is 0, and otherwise for a
      time that the system chooses.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not a terminal.
      EIO: >-
        The caller's group is orphaned and in the background, and SIGTTOU is neither blocked nor
        ignored.
    notes:
      - >-
        Linux with glibc, AIX, Digital UNIX and Tru64 take duration as milliseconds. glibc rounds it
        up to tenths of a second.
      - FreeBSD, NetBSD, HP-UX, macOS and musl ignore duration.
      - SunOS multiplies the length of its usual break by duration.
      - Solaris and UnixWare send no break when duration is not 0, and wait as tcdrain does.

  tcdrain:
    signature: int tcdrain(int fd)
    description: Waits until everything written to the terminal has been sent.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not a terminal.
      EINTR: A signal came while it was waiting.
      EIO: >-
        The caller's group is orphaned and in the background, and SIGTTOU is neither blocked nor
        ignored.
    notes:
      - >-
        On a BSD or macOS pty it waits until the master has read the output. On Linux it returns at
        once.

  tcflush:
    signature: int tcflush(int fd, int queue)
    description: >-
      Discards unread input, unsent output or both, as TCIFLUSH, TCOFLUSH or TCIOFLUSH says.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not a terminal.
      EINVAL: queue is unknown.
      EIO: >-
        The caller's group is orphaned and in the background, and SIGTTOU is neither blocked nor
        ignored.

  tcflow:
    signature: int tcflow(int fd, int action)
    description: Pauses or resumes output (TCOOFF, TCOON), or asks the other end to (TCIOFF, TCION).
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not a terminal.
      EINVAL: action is unknown.
      EIO: >-
        The caller's group is orphaned and in the background, and SIGTTOU is neither blocked nor
        ignored.

  tcgetpgrp:
    signature: pid_t tcgetpgrp(int fd)
    description: Returns the terminal's foreground process group. It is declared in <unistd.h>.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not the caller's controlling terminal.

  tcsetpgrp:
    signature: int tcsetpgrp(int fd, pid_t group)
    description: >-
      Puts a process group of the caller's session in the foreground. A background caller gets
      SIGTTOU, so shells block or ignore that first. It is declared in <unistd.h>.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not the caller's controlling terminal.
      EINVAL: group is not a valid number for a group.
      EPERM: group is not a group in the caller's session.
      ESRCH: On Linux, no such group exists.
      EIO: >-
        The caller's group is orphaned and in the background, and SIGTTOU is neither blocked nor
        ignored.

  tcgetsid:
    signature: pid_t tcgetsid(int fd)
    description: Returns the id of the session that the terminal controls.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not the caller's controlling terminal.
    instead: Keep the process id of the session leader when you start it.

  tcsetsid:
    signature: int tcsetsid(int fd, pid_t session)
    description: Makes the terminal the controlling terminal of the caller's session.
    standing: extension
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not a terminal.
      EINVAL: session is not the caller's session.
      EPERM: The caller does not lead its session, or the session or the terminal is already taken.
    instead: Use the TIOCSCTTY ioctl.

  tcgetwinsize:
    signature: int tcgetwinsize(int fd, struct winsize *size)
    description: Reads the window size.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not a terminal.
    instead: Use the TIOCGWINSZ ioctl.
    notes:
      - POSIX added it in 2024.

  tcsetwinsize:
    signature: int tcsetwinsize(int fd, const struct winsize *size)
    description: Stores the window size. If it has changed, the foreground group gets SIGWINCH.
    standing: posix
    errors:
      EBADF: fd is not open.
      ENOTTY: fd is not a terminal.
      EINVAL: The terminal cannot take that size.
      EIO: >-
        The caller's group is orphaned and in the background, and SIGTTOU is neither blocked nor
        ignored.
    instead: Use the TIOCSWINSZ ioctl.
    notes:
      - POSIX added it in 2024.

  cfgetispeed:
    signature: speed_t cfgetispeed(const struct termios *t)
    description: Returns the input speed in t.
    standing: posix
    notes:
      - The result is a B constant. On Linux before glibc 2.42 that is a code, not the rate.

  cfgetospeed:
    signature: speed_t cfgetospeed(const struct termios *t)
    description: Returns the output speed in t.
    standing: posix
    notes:
      - The result is a B constant. On Linux before glibc 2.42 that is a code, not the rate.

  cfsetispeed:
    signature: int cfsetispeed(struct termios *t, speed_t speed)
    description: >-
      Stores the input speed in t, where 0 means the same as output. The terminal changes only at
      tcsetattr.
    standing: posix
    errors:
      EINVAL: The C library has no such speed. One that stores rates as numbers accepts any.
    notes:
      - >-
        glibc up to 2.41 and musl up to 1.2.5 keep one speed for both directions, so this changes
        the output speed too.

  cfsetospeed:
    signature: int cfsetospeed(struct termios *t, speed_t speed)
    description: >-
      Stores the output speed in t, where B0 means hang up. The terminal changes only at tcsetattr.
    standing: posix
    errors:
      EINVAL: The C library has no such speed. One that stores rates as numbers accepts any.
    notes:
      - >-
        glibc 2.42 gave the cf*speed functions new symbol versions that take rates. A binding with
        the old codes built in sets the wrong speed through them.

  cfsetspeed:
    signature: int cfsetspeed(struct termios *t, speed_t speed)
    description: Stores one speed in t for both directions.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    errors:
      EINVAL: The C library has no such speed. One that stores rates as numbers accepts any.
    notes:
      - It comes from 4.4BSD, where it returned nothing. 4.4BSD-Lite2 made it return int.
      - glibc up to 2.41 also accepts the plain rate of any B constant here, such as 9600.

  cfmakeraw:
    signature: void cfmakeraw(struct termios *t)
    description: >-
      Changes t so that bytes pass unchanged: no line editing, echo, signal keys, flow control on
      output or output processing, and eight bits without parity.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    notes:
      - >-
        Each C library changes its own set of flags: glibc and musl clear IGNBRK, while FreeBSD and
        macOS set it.
      - The manuals do not say so, but all except 4.4BSD also set MIN to 1 and TIME to 0.
      - Nothing undoes it. Save the result of tcgetattr first, and restore that.

  cfmakesane:
    signature: void cfmakesane(struct termios *t)
    description: >-
      Fills t with the settings of a new terminal: all flags, control characters and both speeds.
    standing: extension
    instead: Restore settings saved from tcgetattr, or build them from <sys/ttydefaults.h>.

  cfgetibaud:
    signature: baud_t cfgetibaud(const struct termios *t)
    description: Returns the input speed in t as a number of baud.
    standing: extension
    feature_macros: [_GNU_SOURCE]
    instead: Call cfgetispeed. On older Linux, map its code to a rate, or use TCGETS2.

  cfgetobaud:
    signature: baud_t cfgetobaud(const struct termios *t)
    description: Returns the output speed in t as a number of baud.
    standing: extension
    feature_macros: [_GNU_SOURCE]
    instead: Call cfgetospeed. On older Linux, map its code to a rate, or use TCGETS2.

  cfsetibaud:
    signature: int cfsetibaud(struct termios *t, baud_t baud)
    description: Stores the input speed in t as a number of baud, which needs no B constant.
    standing: extension
    feature_macros: [_GNU_SOURCE]
    instead: >-
      On a BSD or macOS, pass the number to cfsetispeed. On older Linux, use BOTHER with TCSETS2.

  cfsetobaud:
    signature: int cfsetobaud(struct termios *t, baud_t baud)
    description: Stores the output speed in t as a number of baud, which needs no B constant.
    standing: extension
    feature_macros: [_GNU_SOURCE]
    instead: >-
      On a BSD or macOS, pass the number to cfsetospeed. On older Linux, use BOTHER with TCSETS2.

  cfsetbaud:
    signature: int cfsetbaud(struct termios *t, baud_t baud)
    description: Stores both speeds in t as a number of baud, which needs no B constant.
    standing: extension
    feature_macros: [_GNU_SOURCE]
    instead: >-
      On a BSD or macOS, pass the number to cfsetspeed. On older Linux, use BOTHER with TCSETS2.
