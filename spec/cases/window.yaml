# yaml-language-server: $schema=../schema/cases.json
# The window size, and SIGWINCH.
format: 1
area: window
cases:
  - id: winsize.starts-at-zero
    title: A new pty has no rows, columns or pixels
    covers: [TIOCGWINSZ]
    steps:
      - tiocgwinsz: [0, 0, 0, 0]

  - id: winsize.stores-all-four-members
    title: TIOCGWINSZ returns the rows, columns and pixels that TIOCSWINSZ stored, up to 65535
    covers: [TIOCGWINSZ, TIOCSWINSZ]
    steps:
      - tiocswinsz: [24, 80, 640, 480]
      - tiocgwinsz: [24, 80, 640, 480]
      - tiocswinsz: [65535, 65534, 65533, 65532]
      - tiocgwinsz: [65535, 65534, 65533, 65532]

  - id: winsize.zero-is-a-size
    title: A size of 0 replaces the old one, and does not mean "unchanged"
    covers: [TIOCSWINSZ]
    steps:
      - tiocswinsz: [24, 80, 640, 480]
      - signals: [SIGWINCH]
      - tiocswinsz: [0, 0, 0, 0]
      - tiocgwinsz: [0, 0, 0, 0]
      - signals: [SIGWINCH]

  - id: winsize.shared-by-both-ends
    title: The master and the slave have one window size
    covers: [TIOCGWINSZ, TIOCSWINSZ]
    steps:
      - {tiocswinsz: [24, 80], fd: master}
      - tiocgwinsz: [24, 80]
      - tiocswinsz: [50, 132]
      - {tiocgwinsz: [50, 132], fd: master}

  - id: winsize.survives-tcsetattr
    title: The window size is no part of the settings, so tcsetattr does not restore it
    covers: [TIOCSWINSZ, tcsetattr]
    steps:
      - tcgetattr: ok
      - tiocswinsz: [24, 80]
      - tcsetattr: TCSANOW
      - tiocgwinsz: [24, 80]

  - id: winsize.does-not-wrap-output
    title: The terminal does not wrap output or echo at the window's width
    covers: [TIOCSWINSZ]
    steps:
      - tiocswinsz: [2, 4]
      - write: "abcdef"
      - type: "ghijkl"
      - screen: "abcdefghijkl"

  - id: winsize.set-before-slave-opens
    title: A size set at the master before the slave is opened holds, unless the call is refused
    covers: [TIOCSWINSZ, calls_before_slave_opens]
    pty: unopened
    steps:
      - {tiocswinsz: [24, 80], fd: master, result: {enotty: {errno: ENOTTY}, otherwise: ok}}
      - open: slave
      - tiocgwinsz: {enotty: [0, 0], otherwise: [24, 80]}

  - id: winsize.after-reopening
    title: The window size outlives the slave's last close, except on macOS
    covers: [window_at_open, TIOCGWINSZ]
    pty: detached
    steps:
      - tiocswinsz: [24, 80]
      - close: slave
      - open: slave
      - tiocgwinsz: {kept: [24, 80], reset: [0, 0]}

  - id: sigwinch.from-the-master
    title: A resize at the master sends SIGWINCH to the slave's foreground group
    covers: [TIOCSWINSZ]
    steps:
      - {tiocswinsz: [24, 80], fd: master}
      - signals: [SIGWINCH]

  - id: sigwinch.for-each-member
    title: A change to any one of the four members raises SIGWINCH
    covers: [TIOCSWINSZ]
    steps:
      - tiocswinsz: [1, 0, 0, 0]
      - signals: [SIGWINCH]
      - tiocswinsz: [1, 1, 0, 0]
      - signals: [SIGWINCH]
      - tiocswinsz: [1, 1, 1, 0]
      - signals: [SIGWINCH]
      - tiocswinsz: [1, 1, 1, 1]
      - signals: [SIGWINCH]

  - id: sigwinch.not-for-the-same-size
    title: Setting the size that the terminal already has raises no signal
    covers: [TIOCSWINSZ]
    steps:
      - tiocswinsz: [24, 80]
      - signals: [SIGWINCH]
      - tiocswinsz: [24, 80]
      - signals: []

  - id: sigwinch.without-isig
    title: SIGWINCH does not depend on ISIG
    covers: [TIOCSWINSZ, ISIG]
    steps:
      - set: -ISIG
      - {tiocswinsz: [24, 80], fd: master}
      - signals: [SIGWINCH]

  - id: sigwinch.flushes-nothing
    title: Unlike a signal key, a resize discards neither input nor output
    covers: [TIOCSWINSZ, NOFLSH]
    steps:
      - set: -NOFLSH -ECHO
      - type: "a\n"
      - write: "b"
      - {tiocswinsz: [24, 80], fd: master}
      - read: "a\n"
      - screen: "b"

  - id: sigwinch.interrupts-a-read
    title: SIGWINCH reaches every process of the foreground group, and interrupts a waiting read
    covers: [TIOCSWINSZ]
    steps:
      - {start: read, arg: 8}
      - finish: blocked
      - {tiocswinsz: [24, 80], fd: master}
      - finish: {errno: EINTR}
      - job_signals: [SIGWINCH]
      - signals: [SIGWINCH]

  - id: sigwinch.not-for-the-background
    title: A session leader that is not in the foreground gets no SIGWINCH
    covers: [TIOCSWINSZ, tcsetpgrp]
    steps:
      - tcsetpgrp: peer
      - {start: tiocswinsz, arg: [24, 80], role: outsider}
      - finish: ok
      - tiocgwinsz: [24, 80]
      - signals: []

  - id: sigwinch.needs-a-controlling-terminal
    title: Resizing a pty that is nobody's controlling terminal signals nobody
    covers: [TIOCSWINSZ]
    pty: detached
    steps:
      - tiocswinsz: [24, 80]
      - tiocgwinsz: [24, 80]
      - signals: []

  - id: tcsetwinsize.read-back
    title: tcgetwinsize returns the size that tcsetwinsize stored
    covers: [tcgetwinsize, tcsetwinsize]
    posix: true
    steps:
      - tcsetwinsize: [24, 80]
      - tcgetwinsize: [24, 80]

  - id: tcsetwinsize.signals-a-change
    title: tcsetwinsize raises SIGWINCH if, and only if, the size changes
    covers: [tcsetwinsize]
    posix: true
    steps:
      - tcsetwinsize: [24, 80]
      - signals: anything
      - tcsetwinsize: [25, 80]
      - signals: [SIGWINCH]
      - tcsetwinsize: [25, 80]
      - signals: []

  - id: tcsetwinsize.same-as-the-ioctls
    title: tcgetwinsize and tcsetwinsize share their size, pixels included, with the ioctls
    covers: [tcgetwinsize, tcsetwinsize, TIOCGWINSZ, TIOCSWINSZ]
    steps:
      - tcsetwinsize: [24, 80, 640, 480]
      - tiocgwinsz: [24, 80, 640, 480]
      - {tiocswinsz: [50, 132, 1, 2], fd: master}
      - tcgetwinsize: [50, 132, 1, 2]
