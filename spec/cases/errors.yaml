# yaml-language-server: $schema=../schema/cases.json
# Each function with each of its errors. The speed functions' are in speeds.yaml, and EINTR is
# with the calls that wait.
format: 1
area: errors
cases:
  - id: tcgetattr.bad-descriptor
    title: tcgetattr fails with EBADF on a descriptor that is not open
    covers: [tcgetattr]
    posix: true
    steps:
      - {tcgetattr: {errno: EBADF}, fd: bad}

  - id: tcgetattr.not-a-terminal
    title: tcgetattr fails on a pipe and on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcgetattr, pipe_error, null_device_error]
    posix: true
    steps:
      - {tcgetattr: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}, fd: pipe}
      - tcgetattr: {mostly_no_device|no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}
        fd: null

  - id: tcsetattr.bad-descriptor
    title: tcsetattr fails with EBADF on a descriptor that is not open
    covers: [tcsetattr]
    posix: true
    steps:
      - tcgetattr: ok
      - {tcsetattr: TCSANOW, fd: bad, result: {errno: EBADF}}

  - id: tcsetattr.not-a-terminal
    title: tcsetattr fails on a pipe and on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcsetattr, pipe_error, null_device_error]
    posix: true
    steps:
      - tcgetattr: ok
      - tcsetattr: TCSANOW
        fd: pipe
        result: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}
      - tcsetattr: TCSANOW
        fd: null
        result: {mostly_no_device|no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}

  - id: tcdrain.bad-descriptor
    title: tcdrain fails with EBADF on a descriptor that is not open
    covers: [tcdrain]
    posix: true
    steps:
      - {tcdrain: {errno: EBADF}, fd: bad}

  - id: tcdrain.not-a-terminal
    title: tcdrain fails on a pipe and on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcdrain, pipe_error, null_device_error]
    posix: true
    steps:
      - {tcdrain: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}, fd: pipe}
      - tcdrain: {mostly_no_device|no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}
        fd: null

  - id: tcflush.bad-descriptor
    title: tcflush fails with EBADF on a descriptor that is not open
    covers: [tcflush]
    posix: true
    steps:
      - {tcflush: TCIFLUSH, fd: bad, result: {errno: EBADF}}

  - id: tcflush.not-a-terminal
    title: tcflush fails on a pipe and on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcflush, pipe_error, null_device_error]
    posix: true
    steps:
      - tcflush: TCIFLUSH
        fd: pipe
        result: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}
      - tcflush: TCIFLUSH
        fd: null
        result: {mostly_no_device|no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}

  - id: tcflow.bad-descriptor
    title: tcflow fails with EBADF on a descriptor that is not open
    covers: [tcflow]
    posix: true
    steps:
      - {tcflow: TCOON, fd: bad, result: {errno: EBADF}}

  - id: tcflow.not-a-terminal
    title: tcflow fails on a pipe and on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcflow, pipe_error, null_device_error]
    posix: true
    steps:
      - tcflow: TCOON
        fd: pipe
        result: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}
      - tcflow: TCOON
        fd: null
        result: {mostly_no_device|no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}

  - id: tcsendbreak.bad-descriptor
    title: tcsendbreak fails with EBADF on a descriptor that is not open
    covers: [tcsendbreak]
    posix: true
    steps:
      - {tcsendbreak: 0, fd: bad, result: {errno: EBADF}}

  - id: tcsendbreak.not-a-terminal
    title: tcsendbreak fails on a pipe and on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcsendbreak, pipe_error, null_device_error]
    posix: true
    steps:
      - tcsendbreak: 0
        fd: pipe
        result: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}
      - tcsendbreak: 0
        fd: null
        result: {mostly_no_device|no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}

  - id: tcgetpgrp.bad-descriptor
    title: tcgetpgrp fails with EBADF on a descriptor that is not open
    covers: [tcgetpgrp]
    posix: true
    steps:
      - {tcgetpgrp: {errno: EBADF}, fd: bad}

  - id: tcgetpgrp.on-a-pipe
    title: tcgetpgrp fails on a pipe, except that FreeBSD gets the pipe's owner
    covers: [tcgetpgrp, pipe_process_group, pipe_error]
    posix: true
    steps:
      - tcgetpgrp:
          pipe_owner: other
          refused: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}
        fd: pipe

  - id: tcgetpgrp.not-a-terminal
    title: tcgetpgrp fails on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcgetpgrp, null_device_error]
    posix: true
    steps:
      - {tcgetpgrp: {no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}, fd: null}

  - id: tcsetpgrp.bad-descriptor
    title: tcsetpgrp fails with EBADF on a descriptor that is not open
    covers: [tcsetpgrp]
    posix: true
    steps:
      - {tcsetpgrp: own, fd: bad, result: {errno: EBADF}}

  - id: tcsetpgrp.on-a-pipe
    title: tcsetpgrp fails on a pipe, except that FreeBSD sets the pipe's owner
    covers: [tcsetpgrp, pipe_process_group, pipe_error]
    posix: true
    steps:
      - tcsetpgrp: own
        fd: pipe
        result:
          pipe_owner: ok
          refused: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}

  - id: tcsetpgrp.not-a-terminal
    title: tcsetpgrp fails on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcsetpgrp, null_device_error]
    posix: true
    steps:
      - tcsetpgrp: own
        fd: null
        result: {no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}

  - id: tcgetsid.bad-descriptor
    title: tcgetsid fails with EBADF on a descriptor that is not open
    covers: [tcgetsid]
    posix: true
    steps:
      - {tcgetsid: {errno: EBADF}, fd: bad}

  - id: tcgetsid.not-a-terminal
    title: tcgetsid fails on a pipe and on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcgetsid, pipe_error, null_device_error]
    posix: true
    steps:
      - {tcgetsid: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}, fd: pipe}
      - tcgetsid: {mostly_no_device|no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}
        fd: null

  - id: tcgetwinsize.bad-descriptor
    title: tcgetwinsize fails with EBADF on a descriptor that is not open
    covers: [tcgetwinsize]
    posix: true
    steps:
      - {tcgetwinsize: {errno: EBADF}, fd: bad}

  - id: tcgetwinsize.not-a-terminal
    title: tcgetwinsize fails on a pipe and on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcgetwinsize, pipe_error, null_device_error]
    posix: true
    steps:
      - {tcgetwinsize: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}, fd: pipe}
      - tcgetwinsize: {mostly_no_device|no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}
        fd: null

  - id: tcsetwinsize.bad-descriptor
    title: tcsetwinsize fails with EBADF on a descriptor that is not open
    covers: [tcsetwinsize]
    posix: true
    steps:
      - {tcsetwinsize: [24, 80], fd: bad, result: {errno: EBADF}}

  - id: tcsetwinsize.not-a-terminal
    title: tcsetwinsize fails on a pipe and on /dev/null, with ENOTTY where POSIX is followed
    covers: [tcsetwinsize, pipe_error, null_device_error]
    posix: true
    steps:
      - tcsetwinsize: [24, 80]
        fd: pipe
        result: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}
      - tcsetwinsize: [24, 80]
        fd: null
        result: {mostly_no_device|no_device: {errno: ENODEV}, otherwise: {errno: ENOTTY}}

  - id: isatty.only-terminals
    title: isatty is true at both ends of a pty, and false for a pipe, /dev/null or a bad descriptor
    covers: [tcgetattr]
    links: [https://github.com/wolfi-dev/os/issues/64231]
    steps:
      - isatty: true
      - {isatty: true, fd: master}
      - {isatty: false, fd: pipe}
      - {isatty: false, fd: null}
      - {isatty: false, fd: bad}

  - id: winsize.not-a-terminal
    title: The window size ioctls fail on a pipe and on a bad descriptor
    covers: [TIOCGWINSZ, TIOCSWINSZ, pipe_error]
    steps:
      - {tiocgwinsz: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}, fd: pipe}
      - tiocswinsz: [24, 80]
        fd: pipe
        result: {not_supported: {errno: EOPNOTSUPP}, otherwise: {errno: ENOTTY}}
      - {tiocgwinsz: {errno: EBADF}, fd: bad}

  - id: tcsetattr.bad-action
    title: tcsetattr fails with EINVAL for an unknown action, and changes nothing
    covers: [tcsetattr]
    posix: true
    steps:
      - {set: -ECHO, when: 99, result: {errno: EINVAL}}
      - type: "a"
      - screen: "a"

  - id: tcsetattr.soft-bit-where-unknown
    title: Where there is no TCSASOFT, its bit in the action gives EINVAL
    covers: [tcsetattr, TCSASOFT]
    steps:
      - tcgetattr: ok
      - {tcsetattr: 0x10, result: {by: TCSASOFT, absent: {errno: EINVAL}, otherwise: ok}}

  - id: tcsetattr.bad-action-and-descriptor
    title: tcsetattr checks its action before its descriptor
    covers: [tcsetattr]
    steps:
      - {tcsetattr: 99, fd: bad, result: {errno: EINVAL}}

  - id: tcflush.bad-queue
    title: tcflush fails with EINVAL for an unknown queue, and discards nothing
    covers: [tcflush]
    posix: true
    steps:
      - type: "a\n"
      - {tcflush: 99, result: {errno: EINVAL}}
      - read: "a\n"
      - screen: "a\r\n"

  - id: tcflow.bad-action
    title: tcflow fails with EINVAL for an unknown action, and output still flows
    covers: [tcflow]
    posix: true
    steps:
      - {tcflow: 99, result: {errno: EINVAL}}
      - write: "a"
      - screen: "a"

  - id: tcflush.bad-queue-and-descriptor
    title: Given a bad queue and a bad descriptor, tcflush gives EBADF on Linux and EINVAL elsewhere
    covers: [tcflush, bad_action_order]
    posix: true
    steps:
      - tcflush: 99
        fd: bad
        result: {descriptor_first: {errno: EBADF}, action_first: {errno: EINVAL}}

  - id: tcflow.bad-action-and-descriptor
    title: Given a bad action and a bad descriptor, tcflow gives EBADF on Linux and EINVAL elsewhere
    covers: [tcflow, bad_action_order]
    posix: true
    steps:
      - tcflow: 99
        fd: bad
        result: {descriptor_first: {errno: EBADF}, action_first: {errno: EINVAL}}

  - id: tcgetpgrp.not-the-controlling-terminal
    title: tcgetpgrp fails with ENOTTY for a caller without a controlling terminal
    covers: [tcgetpgrp]
    posix: true
    pty: detached
    steps:
      - tcgetpgrp: {errno: ENOTTY}

  - id: tcgetpgrp.another-sessions-terminal
    title: tcgetpgrp fails with ENOTTY on the terminal of another session
    covers: [tcgetpgrp]
    posix: true
    steps:
      - {start: tcgetpgrp, role: outsider}
      - finish: {errno: ENOTTY}

  - id: tcsetpgrp.not-the-controlling-terminal
    title: tcsetpgrp fails with ENOTTY for a caller without a controlling terminal
    covers: [tcsetpgrp]
    posix: true
    pty: detached
    steps:
      - {tcsetpgrp: own, result: {errno: ENOTTY}}

  - id: tcsetpgrp.another-sessions-terminal
    title: tcsetpgrp fails with ENOTTY on the terminal of another session
    covers: [tcsetpgrp]
    posix: true
    steps:
      - {start: tcsetpgrp, arg: own, role: outsider}
      - finish: {errno: ENOTTY}
      - tcgetpgrp: own

  - id: tcsetpgrp.foreign-group
    title: tcsetpgrp fails with EPERM for a group in another session
    covers: [tcsetpgrp]
    posix: true
    steps:
      - {tcsetpgrp: foreign, result: {errno: EPERM}}
      - tcgetpgrp: own

  - id: tcsetpgrp.missing-group
    title: tcsetpgrp fails for a group that does not exist, with ESRCH, EPERM or EINVAL
    covers: [tcsetpgrp, tcsetpgrp_missing_group]
    steps:
      - tcsetpgrp: missing
        result: {esrch: {errno: ESRCH}, eperm: {errno: EPERM}, einval: {errno: EINVAL}}
      - tcgetpgrp: own

  - id: tcsetpgrp.negative-group
    title: tcsetpgrp fails for a negative group, with EINVAL or EPERM
    covers: [tcsetpgrp, tcsetpgrp_negative_group]
    steps:
      - {tcsetpgrp: negative, result: {einval: {errno: EINVAL}, eperm: {errno: EPERM}}}
      - tcgetpgrp: own

  - id: tcsetpgrp.bad-group-and-terminal
    title: Which error tcsetpgrp gives for a bad group on a terminal that is not the caller's
    covers: [tcsetpgrp, tcsetpgrp_from_outside]
    pty: detached
    steps:
      - tcsetpgrp: negative
        result:
          terminal_first: {errno: ENOTTY}
          otherwise: {by: tcsetpgrp_negative_group, einval: {errno: EINVAL}, eperm: {errno: EPERM}}
      - {tcsetpgrp: foreign, result: {group_first: {errno: EPERM}, otherwise: {errno: ENOTTY}}}

  - id: tcgetsid.not-a-controlling-terminal
    title: tcgetsid fails with ENOTTY on a terminal that controls no session
    covers: [tcgetsid]
    posix: true
    pty: detached
    steps:
      - tcgetsid: {errno: ENOTTY}

  - id: tcgetsid.another-sessions-terminal
    title: tcgetsid fails with ENOTTY on the terminal of another session, except on macOS
    covers: [tcgetsid, tcgetsid_from_outside]
    posix: true
    steps:
      - {start: tcgetsid, role: outsider}
      - finish: {enotty: {errno: ENOTTY}, answers: other}

  - id: tcsetsid.bad-descriptor
    title: tcsetsid fails with EBADF on a descriptor that is not open, and ENOTTY on /dev/null
    covers: [tcsetsid]
    steps:
      - {tcsetsid: {errno: EBADF}, fd: bad}
      - {tcsetsid: {errno: ENOTTY}, fd: null}

  - id: tcsetsid.another-sessions-terminal
    title: tcsetsid fails with EPERM on the terminal of another session
    covers: [tcsetsid]
    steps:
      - {start: tcsetsid, role: outsider}
      - finish: {errno: EPERM}
      - tcgetsid: own

  - id: tcsetattr.from-an-orphan
    title: tcsetattr from an orphaned background group fails with EIO, and raises no signal
    covers: [tcsetattr, orphan_change]
    posix: true
    steps:
      - tcgetattr: ok
      - change: -ECHO
      - {start: tcsetattr, arg: TCSANOW, role: orphan}
      - finish: {allowed: ok, otherwise: {errno: EIO}}
      - job_signals: []
      - get: {allowed: -ECHO, otherwise: ECHO}

  - id: tcflush.from-an-orphan
    title: tcflush from an orphaned background group fails with EIO, and raises no signal
    covers: [tcflush, orphan_change]
    posix: true
    steps:
      - type: "a\n"
      - {start: tcflush, arg: TCIFLUSH, role: orphan}
      - finish: {allowed: ok, otherwise: {errno: EIO}}
      - job_signals: []
      - read: {allowed: {errno: EAGAIN}, otherwise: "a\n"}

  - id: tcdrain.from-an-orphan
    title: tcdrain from an orphaned background group fails with EIO, and raises no signal
    covers: [tcdrain, orphan_change]
    posix: true
    steps:
      - {start: tcdrain, role: orphan}
      - finish:
          by: background_control
          allowed: ok
          sigttou: {by: orphan_change, allowed: ok, otherwise: {errno: EIO}}
      - job_signals: []

  - id: tcflow.from-an-orphan
    title: tcflow from an orphaned background group fails with EIO, and raises no signal
    covers: [tcflow, orphan_change]
    posix: true
    steps:
      - {start: tcflow, arg: TCOON, role: orphan}
      - finish:
          by: background_control
          allowed: ok
          sigttou: {by: orphan_change, allowed: ok, otherwise: {errno: EIO}}
      - job_signals: []

  - id: tcsendbreak.from-an-orphan
    title: tcsendbreak from an orphaned background group fails with EIO, and raises no signal
    covers: [tcsendbreak, orphan_change]
    posix: true
    steps:
      - {start: tcsendbreak, arg: 0, role: orphan}
      - finish:
          by: background_break
          sigttou: {errno: EIO}
          allowed: {by: pty_break, enotty: {errno: ENOTTY}, otherwise: ok}
      - job_signals: []

  - id: tcsetpgrp.from-an-orphan
    title: tcsetpgrp from an orphaned background group fails with EIO, but with ENOTTY on Linux
    covers: [tcsetpgrp, orphan_change]
    steps:
      - {start: tcsetpgrp, arg: own, role: orphan}
      - finish: {eio_but_tcsetpgrp_enotty: {errno: ENOTTY}, eio: {errno: EIO}, allowed: ok}
      - job_signals: []

  - id: tcsetwinsize.from-an-orphan
    title: tcsetwinsize from an orphaned background group fails with EIO, except on Linux
    covers: [tcsetwinsize, orphan_change]
    steps:
      - {start: tcsetwinsize, arg: [24, 80], role: orphan}
      - finish:
          by: background_resize
          allowed: ok
          sigttou: {by: orphan_change, allowed: ok, otherwise: {errno: EIO}}
