# yaml-language-server: $schema=../schema/cases.json
# Callers in the background, the foreground group, and the controlling terminal.
format: 1
area: job-control
cases:
  - id: sigttin.stops-a-reader
    title: A read from the background stops the process with SIGTTIN
    covers: [tcsetpgrp]
    posix: true
    steps:
      - {start: read, arg: 8, role: background, handling: default}
      - finish: stopped SIGTTIN

  - id: sigttin.caught
    title: A read from the background that catches SIGTTIN fails with EINTR, and takes no input
    covers: [tcsetpgrp]
    posix: true
    steps:
      - type: "a\n"
      - {start: read, arg: 8, role: background}
      - finish: {errno: EINTR}
      - job_signals: [SIGTTIN]
      - read: "a\n"

  - id: sigttin.ignored
    title: A read from the background fails with EIO if SIGTTIN is ignored
    covers: [tcsetpgrp]
    posix: true
    steps:
      - type: "a\n"
      - {start: read, arg: 8, role: background, handling: ignored}
      - finish: {errno: EIO}

  - id: sigttin.blocked
    title: A read from the background fails with EIO if SIGTTIN is blocked
    covers: [tcsetpgrp]
    posix: true
    steps:
      - type: "a\n"
      - {start: read, arg: 8, role: background, handling: blocked}
      - finish: {errno: EIO}

  - id: sigttin.orphaned
    title: A read from an orphaned background group fails with EIO, and raises no signal
    covers: [tcsetpgrp]
    posix: true
    steps:
      - type: "a\n"
      - {start: read, arg: 8, role: orphan}
      - finish: {errno: EIO}
      - job_signals: []

  - id: sigttin.spares-the-foreground
    title: SIGTTIN goes to the reader's group, and not to the foreground
    covers: [tcsetpgrp]
    posix: true
    steps:
      - {start: read, arg: 8, role: background}
      - finish: {errno: EINTR}
      - signals: []

  - id: sigttin.in-raw-mode
    title: SIGTTIN depends on neither ISIG nor ICANON, and comes even for a read that would not wait
    covers: [ISIG, ICANON]
    posix: true
    steps:
      - set: -ISIG -ICANON VMIN=0 VTIME=0
      - {start: read, arg: 8, role: background, handling: default}
      - finish: stopped SIGTTIN

  - id: tostop.off-lets-writes-through
    title: Without TOSTOP, a write from the background succeeds and raises no signal
    covers: [TOSTOP]
    posix: true
    steps:
      - set: -TOSTOP
      - {start: write, arg: "a", role: background}
      - finish: 1
      - job_signals: []
      - screen: "a"

  - id: tostop.stops-a-writer
    title: Under TOSTOP, a write from the background stops the process with SIGTTOU
    covers: [TOSTOP]
    posix: true
    steps:
      - set: TOSTOP
      - {start: write, arg: "a", role: background, handling: default}
      - finish: stopped SIGTTOU
      - screen: ""

  - id: tostop.caught
    title: Under TOSTOP, a background write that catches SIGTTOU fails with EINTR and sends nothing
    covers: [TOSTOP]
    posix: true
    steps:
      - set: TOSTOP
      - {start: write, arg: "a", role: background}
      - finish: {errno: EINTR}
      - job_signals: [SIGTTOU]
      - screen: ""
      - signals: []

  - id: tostop.ignored
    title: Under TOSTOP, a write from the background succeeds if SIGTTOU is ignored
    covers: [TOSTOP]
    posix: true
    steps:
      - set: TOSTOP
      - {start: write, arg: "a", role: background, handling: ignored}
      - finish: 1
      - screen: "a"

  - id: tostop.blocked
    title: Under TOSTOP, a write from the background succeeds if SIGTTOU is blocked
    covers: [TOSTOP]
    posix: true
    steps:
      - set: TOSTOP
      - {start: write, arg: "a", role: background, handling: blocked}
      - finish: 1
      - screen: "a"

  - id: tostop.orphaned
    title: Under TOSTOP, a write from an orphaned background group fails with EIO
    covers: [TOSTOP, orphan_change]
    posix: true
    steps:
      - set: TOSTOP
      - {start: write, arg: "a", role: orphan}
      - finish: {allowed: 1, otherwise: {errno: EIO}}
      - job_signals: []
      - screen: {allowed: "a", otherwise: ""}

  - id: tostop.orphaned-and-ignored
    title: Under TOSTOP, even an orphaned group may write if it ignores SIGTTOU
    covers: [TOSTOP]
    posix: true
    steps:
      - set: TOSTOP
      - {start: write, arg: "a", role: orphan, handling: ignored}
      - finish: 1
      - screen: "a"

  - id: tostop.off-lets-orphans-write
    title: Without TOSTOP, an orphaned background group may write
    covers: [TOSTOP]
    posix: true
    steps:
      - set: -TOSTOP
      - {start: write, arg: "a", role: orphan}
      - finish: 1
      - screen: "a"

  - id: tostop.spares-the-foreground
    title: TOSTOP does not restrict a write from the foreground
    covers: [TOSTOP]
    posix: true
    steps:
      - set: TOSTOP
      - write: "a"
      - screen: "a"
      - signals: []

  - id: tostop.without-isig
    title: TOSTOP raises SIGTTOU even with ISIG and OPOST off
    covers: [TOSTOP, ISIG]
    posix: true
    steps:
      - set: TOSTOP -ISIG -OPOST
      - {start: write, arg: "a", role: background, handling: default}
      - finish: stopped SIGTTOU

  - id: itostop.stops-a-writer
    title: ITOSTOP is another name for TOSTOP
    covers: [ITOSTOP]
    steps:
      - set: ITOSTOP
      - {start: write, arg: "a", role: background, handling: default}
      - finish: stopped SIGTTOU

  - id: sigttou.tcsetattr
    title: tcsetattr from the background stops the process with SIGTTOU, even without TOSTOP
    covers: [tcsetattr, TOSTOP]
    posix: true
    steps:
      - set: -TOSTOP
      - change: -ECHO
      - {start: tcsetattr, arg: TCSANOW, role: background, handling: default}
      - finish: stopped SIGTTOU
      - get: ECHO

  - id: sigttou.tcsetattr-caught
    title: A background tcsetattr that catches SIGTTOU fails with EINTR, and discards no input
    covers: [tcsetattr, TCSAFLUSH]
    posix: true
    steps:
      - set: -ECHO
      - type: "a\n"
      - {start: tcsetattr, arg: TCSAFLUSH, role: background}
      - finish: {errno: EINTR}
      - job_signals: [SIGTTOU]
      - read: "a\n"

  - id: sigttou.tcsetattr-ignored
    title: tcsetattr from the background makes its change if SIGTTOU is ignored
    covers: [tcsetattr]
    posix: true
    steps:
      - tcgetattr: ok
      - change: -ECHO
      - {start: tcsetattr, arg: TCSANOW, role: background, handling: ignored}
      - finish: ok
      - type: "a"
      - screen: ""

  - id: sigttou.tcsetattr-blocked
    title: tcsetattr from the background makes its change if SIGTTOU is blocked
    covers: [tcsetattr]
    posix: true
    steps:
      - tcgetattr: ok
      - change: -ECHO
      - {start: tcsetattr, arg: TCSANOW, role: background, handling: blocked}
      - finish: ok
      - type: "a"
      - screen: ""

  - id: sigttou.tcflush
    title: tcflush from the background raises SIGTTOU, and discards nothing
    covers: [tcflush]
    posix: true
    steps:
      - type: "a\n"
      - {start: tcflush, arg: TCIFLUSH, role: background, handling: default}
      - finish: stopped SIGTTOU
      - read: "a\n"

  - id: sigttou.tcdrain
    title: tcdrain from the background raises SIGTTOU
    covers: [tcdrain, background_control]
    posix: true
    steps:
      - {start: tcdrain, role: background, handling: default}
      - finish: {sigttou: stopped SIGTTOU, allowed: ok}

  - id: sigttou.tcflow
    title: tcflow from the background raises SIGTTOU, and output still flows
    covers: [tcflow, background_control]
    posix: true
    steps:
      - {start: tcflow, arg: TCOOFF, role: background, handling: default}
      - finish: {sigttou: stopped SIGTTOU, allowed: ok}
      - write: "a"
      - screen: {sigttou: "a", allowed: ""}

  - id: sigttou.tcsetpgrp
    title: tcsetpgrp from the background raises SIGTTOU, and the foreground stays as it was
    covers: [tcsetpgrp, background_control]
    posix: true
    steps:
      - {start: tcsetpgrp, arg: peer, role: background, handling: default}
      - finish: {sigttou: stopped SIGTTOU, allowed: ok}
      - tcgetpgrp: {sigttou: own, allowed: peer}

  - id: sigttou.tcsendbreak
    title: tcsendbreak from the background raises SIGTTOU, except on macOS
    covers: [tcsendbreak, background_break]
    posix: true
    steps:
      - {start: tcsendbreak, arg: 0, role: background, handling: default}
      - finish:
          sigttou: stopped SIGTTOU
          allowed: {by: pty_break, enotty: {errno: ENOTTY}, otherwise: ok}

  - id: sigttou.resize
    title: Setting the window size from the background raises SIGTTOU, except on Linux
    covers: [TIOCSWINSZ, background_resize]
    steps:
      - {start: tiocswinsz, arg: [24, 80], role: background, handling: default}
      - finish: {sigttou: stopped SIGTTOU, allowed: ok}
      - tiocgwinsz: {sigttou: [0, 0], allowed: [24, 80]}

  - id: sigttou.acquire
    title: TIOCSCTTY from the background raises SIGTTOU on FreeBSD, and only fails elsewhere
    covers: [TIOCSCTTY, background_acquire]
    steps:
      - {start: tiocsctty, role: background, handling: default}
      - finish: {sigttou: stopped SIGTTOU, eperm: {errno: EPERM}}

  - id: sigttou.line-control-ignored
    title: tcflush, tcdrain and tcflow work from the background if SIGTTOU is ignored
    covers: [tcflush, tcdrain, tcflow]
    posix: true
    steps:
      - set: -ECHO
      - type: "a\n"
      - {start: tcflush, arg: TCIFLUSH, role: background, handling: ignored}
      - finish: ok
      - read: {errno: EAGAIN}
      - {start: tcdrain, role: background, handling: ignored}
      - finish: ok
      - {start: tcflow, arg: TCOON, role: background, handling: ignored}
      - finish: ok

  - id: sigttou.tcsetpgrp-ignored
    title: tcsetpgrp works from the background if SIGTTOU is ignored, as a shell needs
    covers: [tcsetpgrp]
    posix: true
    steps:
      - {start: tcsetpgrp, arg: peer, role: background, handling: ignored}
      - finish: ok
      - tcgetpgrp: peer

  - id: sigttou.line-control-blocked
    title: tcflush, tcdrain and tcflow work from the background if SIGTTOU is blocked
    covers: [tcflush, tcdrain, tcflow]
    posix: true
    steps:
      - set: -ECHO
      - type: "a\n"
      - {start: tcflush, arg: TCIFLUSH, role: background, handling: blocked}
      - finish: ok
      - read: {errno: EAGAIN}
      - {start: tcdrain, role: background, handling: blocked}
      - finish: ok
      - {start: tcflow, arg: TCOON, role: background, handling: blocked}
      - finish: ok

  - id: sigttou.tcsetpgrp-blocked
    title: tcsetpgrp works from the background if SIGTTOU is blocked, as a shell needs
    covers: [tcsetpgrp]
    posix: true
    steps:
      - {start: tcsetpgrp, arg: peer, role: background, handling: blocked}
      - finish: ok
      - tcgetpgrp: peer

  - id: sigttou.not-for-queries
    title: tcgetattr and tcgetpgrp work from the background, even under TOSTOP
    covers: [tcgetattr, tcgetpgrp]
    posix: true
    steps:
      - set: TOSTOP
      - {start: tcgetattr, role: background, handling: default}
      - finish: ok
      - tcsetpgrp: peer
      - {start: tcgetpgrp, role: background, handling: default}
      - finish: peer

  - id: outsider.reads-and-writes
    title: Job control does not restrict reads and writes from another session
    covers: [TOSTOP]
    posix: true
    steps:
      - set: TOSTOP -ECHO
      - type: "a\n"
      - {start: read, arg: 8, role: outsider, handling: default}
      - finish: "a\n"
      - {start: write, arg: "b", role: outsider, handling: default}
      - finish: 1
      - screen: "b"

  - id: outsider.changes-settings
    title: Job control does not restrict tcsetattr from another session
    covers: [tcsetattr]
    posix: true
    steps:
      - tcgetattr: ok
      - change: -ECHO
      - {start: tcsetattr, arg: TCSANOW, role: outsider, handling: default}
      - finish: ok
      - get: -ECHO

  - id: tcgetpgrp.follows-tcsetpgrp
    title: tcgetpgrp returns the leader's group at first, and then the one given to tcsetpgrp
    covers: [tcgetpgrp, tcsetpgrp]
    posix: true
    steps:
      - tcgetpgrp: own
      - tcsetpgrp: peer
      - tcgetpgrp: peer

  - id: tcsetpgrp.to-a-child
    title: A session leader can put a stopped job's group in the foreground
    covers: [tcsetpgrp, tcgetpgrp]
    posix: true
    steps:
      - {start: read, arg: 8, role: background, handling: default}
      - finish: stopped SIGTTIN
      - tcsetpgrp: job
      - tcgetpgrp: job

  - id: tcsetpgrp.redirects-signal-keys
    title: After tcsetpgrp, INTR no longer reaches the old foreground group
    covers: [tcsetpgrp, VINTR]
    posix: true
    steps:
      - tcsetpgrp: peer
      - type: "\x03"
      - signals: []

  - id: tcsetpgrp.gives-and-takes-the-right-to-read
    title: A group cannot read once it has left the foreground, and can when it is back
    covers: [tcsetpgrp]
    posix: true
    steps:
      - type: "a\n"
      - tcsetpgrp: peer
      - {start: read, arg: 8, role: foreground, handling: ignored}
      - finish: {errno: EIO}
      - {start: tcsetpgrp, arg: own, role: foreground, handling: ignored}
      - finish: ok
      - read: "a\n"

  - id: tcgetsid.names-the-session
    title: tcgetsid returns the session leader's id, whichever group is in the foreground
    covers: [tcgetsid]
    posix: true
    steps:
      - tcgetsid: own
      - tcsetpgrp: peer
      - tcgetsid: own

  - id: ctty.not-with-o-noctty
    title: Opening the slave with O_NOCTTY does not make it the controlling terminal
    covers: [open_acquires_terminal]
    posix: true
    pty: unopened
    steps:
      - open: slave
      - tcgetpgrp: {errno: ENOTTY}

  - id: ctty.acquired-by-open
    title: A session leader acquires the slave by opening it, except where TIOCSCTTY is needed
    covers: [open_acquires_terminal, VINTR]
    pty: unopened
    steps:
      - open: slave-ctty
      - tcgetpgrp: {acquires: own, needs_tiocsctty: {errno: ENOTTY}}
      - type: "\x03"
      - signals: {acquires: [SIGINT], needs_tiocsctty: []}

  - id: ctty.open-needs-a-leader
    title: A process that does not lead its session acquires no terminal by opening it
    covers: [open_acquires_terminal]
    posix: true
    pty: detached
    steps:
      - {start: open, arg: slave-ctty, role: foreground}
      - finish: ok
      - tcgetpgrp: {errno: ENOTTY}
      - type: "\x03"
      - signals: []

  - id: ctty.open-does-not-steal
    title: Another session's leader does not take the terminal by opening it
    covers: [open_acquires_terminal]
    posix: true
    steps:
      - {start: open, arg: slave-ctty, role: outsider}
      - finish: ok
      - tcgetpgrp: own
      - signals: []

  - id: ctty.dev-tty-is-the-slave
    title: /dev/tty writes to and reads from the controlling terminal
    covers: [open_acquires_terminal]
    posix: true
    steps:
      - set: -ECHO
      - open: tty
      - {write: "a", fd: tty}
      - screen: "a"
      - type: "b\n"
      - {read: "b\n", fd: tty}

  - id: ctty.dev-tty-needs-one
    title: Without a controlling terminal, opening /dev/tty fails with ENXIO
    covers: [open_acquires_terminal]
    pty: detached
    steps:
      - {open: tty, result: {errno: ENXIO}}

  - id: ctty.after-the-last-close
    title: A session keeps its terminal across the slave's last close, except on macOS
    covers: [terminal_after_last_close]
    steps:
      - close: slave
      - open: slave
      - tcgetpgrp: {kept: own, released: {errno: ENOTTY}}

  - id: ctty.dev-tty-after-the-last-close
    title: After the slave's last close, /dev/tty still opens on Linux and gives ENXIO elsewhere
    covers: [dev_tty_after_last_close]
    steps:
      - close: slave
      - {open: tty, result: {opens: ok, enxio: {errno: ENXIO}}}

  - id: tiocsctty.acquires
    title: TIOCSCTTY gives a session leader the terminal, with its group in the foreground
    covers: [TIOCSCTTY, VINTR]
    pty: detached
    steps:
      - tiocsctty: ok
      - tcgetpgrp: own
      - open: tty
      - type: "\x03"
      - signals: [SIGINT]

  - id: tiocsctty.again
    title: TIOCSCTTY on the caller's own terminal succeeds and changes nothing
    covers: [TIOCSCTTY]
    steps:
      - tiocsctty: ok
      - tcgetpgrp: own
      - signals: []

  - id: tiocsctty.needs-a-leader
    title: TIOCSCTTY fails with EPERM in a process that does not lead its session
    covers: [TIOCSCTTY]
    pty: detached
    steps:
      - {start: tiocsctty}
      - finish: {errno: EPERM}

  - id: tiocsctty.does-not-steal
    title: TIOCSCTTY fails with EPERM on the terminal of another session
    covers: [TIOCSCTTY]
    steps:
      - {start: tiocsctty, role: outsider}
      - finish: {errno: EPERM}
      - tcgetpgrp: own

  - id: tiocsctty.after-the-owner-exits
    title: A terminal is free for another session once its session leader has exited
    covers: [TIOCSCTTY]
    pty: detached
    steps:
      - {start: tiocsctty, role: outsider}
      - finish: ok
      - tiocsctty: {errno: EPERM}
      - {start: tiocsctty, role: outsider}  # a new job ends the one before
      - finish: ok

  - id: tcsetsid.acquires
    title: tcsetsid gives a session leader the terminal, with its group in the foreground
    covers: [tcsetsid]
    pty: detached
    steps:
      - tcsetsid: ok
      - tcgetsid: own
      - tcgetpgrp: own

  - id: tiocnotty.by-the-leader
    title: Where a session leader may call TIOCNOTTY it loses its terminal, and Linux sends SIGHUP
    covers: [TIOCNOTTY, release_terminal]
    steps:
      - tiocnotty: {only_through_dev_tty: {errno: ENOTTY}, otherwise: ok}
      - signals: {hangs_up_foreground: [SIGHUP, SIGCONT], otherwise: []}
      - tcgetpgrp: {only_through_dev_tty: own, otherwise: {errno: ENOTTY}}
      - {open: tty, result: {only_through_dev_tty: ok, otherwise: {errno: ENXIO}}}

  - id: tiocnotty.leader-in-the-background
    title: TIOCNOTTY does not signal a session leader that has put another group in the foreground
    covers: [TIOCNOTTY, tcsetpgrp]
    only: {release_terminal: hangs_up_foreground}
    steps:
      - tcsetpgrp: peer
      - tiocnotty: ok
      - signals: []

  - id: tiocnotty.by-another-process
    title: TIOCNOTTY in a process that is not the leader never costs the session its terminal
    covers: [TIOCNOTTY, release_terminal]
    steps:
      - {start: tiocnotty}
      - finish:
          hangs_up_foreground: ok
          leader_only: {errno: EPERM}
          only_through_dev_tty: {errno: ENOTTY}
      - tcgetpgrp: own
      - signals: []

  - id: tiocnotty.leader-through-dev-tty
    title: Through /dev/tty, TIOCNOTTY works for a session leader, except that macOS gives EINVAL
    covers: [TIOCNOTTY, release_terminal]
    steps:
      - open: tty
      - {tiocnotty: {only_through_dev_tty: {errno: EINVAL}, otherwise: ok}, fd: tty}
      - tcgetpgrp: {only_through_dev_tty: own, otherwise: {errno: ENOTTY}}

  - id: tiocnotty.child-through-dev-tty
    title: Through /dev/tty, TIOCNOTTY works for a process that is not the leader, except on FreeBSD
    covers: [TIOCNOTTY, release_terminal]
    steps:
      - open: tty
      - {start: tiocnotty, fd: tty}
      - finish: {leader_only: {errno: EPERM}, otherwise: ok}
      - tcgetpgrp: own

  - id: tiocnotty.then-tiocsctty
    title: TIOCSCTTY takes the terminal back after TIOCNOTTY, but on FreeBSD only claims to
    covers: [TIOCNOTTY, TIOCSCTTY, release_terminal]
    steps:
      - tiocnotty: {only_through_dev_tty: {errno: ENOTTY}, otherwise: ok}
      - tiocsctty: ok
      - tcgetpgrp: {leader_only: {errno: ENOTTY}, otherwise: own}

  - id: tiocnotty.not-the-controlling-terminal
    title: TIOCNOTTY fails with ENOTTY on a terminal that is not the caller's
    covers: [TIOCNOTTY]
    pty: detached
    steps:
      - tiocnotty: {errno: ENOTTY}

  - id: tiocnotty.descriptor-still-works
    title: After TIOCNOTTY the terminal can still be read and written, but INTR signals nobody
    covers: [TIOCNOTTY]
    only: {release_terminal: [hangs_up_foreground, leader_only]}
    steps:
      - tiocnotty: ok
      - type: "a\n"
      - read: "a\n"
      - write: "b"
      - screen: "a\r\nb"
      - signals: anything
      - type: "\x03"
      - signals: []
