# yaml-language-server: $schema=../schema/cases.json
# Opening, closing and reopening either end, and what poll says meanwhile.
format: 1
area: hangup
cases:
  - id: unlockpt.needed-to-open
    title: Where a new slave is locked, it cannot be opened until unlockpt
    covers: [locked_slave]
    pty: locked
    steps:
      - {open: slave, result: {eio: {errno: EIO}, eagain: {errno: EAGAIN}, opens: ok}}
      - unlockpt: ok
      - open: slave
      - write: "a"
      - screen: "a"

  - id: unopened.master-read-waits
    title: Before the slave is first opened, the master has nothing to read and sees no hang-up
    covers: [master_read_after_close]
    pty: unopened
    steps:
      - {read: {errno: EAGAIN}, fd: master}
      - {readable: false, fd: master}

  - id: unopened.tcgetattr
    title: Before the slave is opened, the master shows the defaults, blank settings, or ENOTTY
    covers: [calls_before_slave_opens, tcgetattr]
    pty: unopened
    links: [https://github.com/sysprog21/elfuse/pull/89]
    steps:
      - get:
          succeed: ICANON ECHO ICRNL OPOST VINTR=^C
          blank_settings: iflag=0 oflag=0 lflag=0
          enotty: {errno: ENOTTY}
        fd: master

  - id: unopened.tcsetattr
    title: Settings made at the master before the slave is opened last only if open keeps them
    covers: [calls_before_slave_opens, settings_at_open, tcsetattr]
    pty: unopened
    steps:
      - {set: -ECHO, fd: master, result: {enotty: {errno: ENOTTY}, otherwise: ok}}
      - open: slave
      - type: "a"
      - screen: {enotty: "a", otherwise: {kept: "", reset: "a"}}

  - id: unopened.typing
    title: Input typed before the slave is opened is queued, lost or refused
    covers: [typing_before_slave_opens]
    pty: unopened
    steps:
      - {type: "a\n", result: {queued|dropped: 2, eagain: {errno: EAGAIN}}}
      - screen: {queued: "a\r\n", dropped|eagain: ""}
      - open: slave
      - read: {queued: "a\n", dropped|eagain: {errno: EAGAIN}}

  - id: slave-close.master-read
    title: Once the slave is closed, every read at the master fails with EIO or returns 0
    covers: [master_read_after_close]
    pty: detached
    steps:
      - close: slave
      - {readable: true, fd: master}
      - {read: {eio: {errno: EIO}, end_of_file: ""}, fd: master}
      - {read: {eio: {errno: EIO}, end_of_file: ""}, fd: master}

  - id: slave-close.master-poll
    title: Once the slave is closed, poll reports a hang-up at the master
    covers: [master_read_after_close, readable_poll]
    pty: detached
    steps:
      - close: slave
      - poll:
          eio: [out, hup]
          end_of_file: {in_only: [in, hup], in_and_pri: [in, pri, hup]}
        fd: master

  - id: slave-close.poll-with-unread-output
    title: poll reports the hang-up at the master even while output is left to read
    covers: [output_at_close, master_read_after_close]
    pty: detached
    only: {output_at_close: kept}
    steps:
      - write: "a"
      - close: slave
      - {poll: [in, out, hup], fd: master}

  - id: slave-close.unread-output
    title: Output that is unread when the slave closes reaches the master on Linux alone
    covers: [output_at_close, master_read_after_close]
    pty: detached
    links: [https://github.com/pexpect/pexpect/issues/662]
    steps:
      - write: "bye"
      - close: slave
      - {read: {kept: "bye", otherwise: {eio: {errno: EIO}, end_of_file: ""}}, fd: master}
      - {read: {eio: {errno: EIO}, end_of_file: ""}, fd: master}

  - id: slave-close.waits-for-unread-output
    title: On a BSD, the last close of a blocking slave waits for output that nobody reads
    covers: [output_at_close]
    pty: detached
    links: [https://github.com/microsoft/amplifier-app-cli/pull/254]
    steps:
      - write: "bye"
      - start: close
      - finish: {waits_for_master: blocked, otherwise: ok}
      - elapsed:
          dropped_after_a_second: {min: 0.9}
          dropped_after_600_ms: {min: 0.55, max: 0.98}
          kept|waits_for_master: anything
      - screen: {kept|waits_for_master: "bye", otherwise: ""}

  - id: slave-close.waits-while-master-reads
    title: On FreeBSD, the last close waits another second if the master has read part of the output
    covers: [output_at_close]
    pty: detached
    only: {output_at_close: dropped_after_a_second}
    steps:
      - write: "bye"
      - start: close
      - sleep: 0.2
      - {read: "b", size: 1, fd: master}
      - finish: ok
      - elapsed: {min: 1.9}

  - id: slave-close.waits-without-limit
    title: Where the last close has no time limit, it ends only when the master has read
    covers: [output_at_close]
    pty: detached
    only: {output_at_close: waits_for_master}
    steps:
      - write: "bye"
      - start: close
      - sleep: 1.5
      - finish: blocked
      - screen: "bye"
      - finish: ok

  - id: slave-close.typing
    title: Input typed while the slave is closed is queued for the next open, lost or refused
    covers: [typing_after_close]
    pty: detached
    steps:
      - close: slave
      - {type: "a\n", result: {queued|dropped: 2, eio: {errno: EIO}}}
      - open: slave
      - screen: {queued: "a\r\n", dropped|eio: ""}
      - read: {queued: "a\n", dropped|eio: {errno: EAGAIN}}

  - id: slave-close.only-the-last-counts
    title: The master sees no hang-up while another descriptor of the slave is open
    covers: [master_read_after_close]
    steps:
      - open: tty
      - close: slave
      - {read: {errno: EAGAIN}, fd: master}
      - {write: "a", fd: tty}
      - screen: "a"

  - id: slave-close.master-keeps-settings
    title: The master still shows the slave's settings after the slave is closed
    covers: [tcgetattr, settings_at_open]
    pty: detached
    steps:
      - set: -ECHO VINTR=^A
      - close: slave
      - {get: -ECHO VINTR=^A, fd: master}

  - id: hupcl.no-effect-on-a-pty
    title: Closing the slave under HUPCL raises no signal, and the pty can be used again
    covers: [HUPCL]
    steps:
      - set: HUPCL
      - close: slave
      - signals: []
      - open: slave
      - write: "a"
      - screen: "a"

  - id: hupcl.cleared-still-hangs-up
    title: The master sees the slave close even with HUPCL cleared
    covers: [HUPCL, master_read_after_close]
    pty: detached
    steps:
      - set: -HUPCL
      - close: slave
      - {read: {eio: {errno: EIO}, end_of_file: ""}, fd: master}

  - id: reopen.clears-the-hangup
    title: Reopening the slave ends the hang-up at the master, and data flows both ways
    covers: [master_read_after_close]
    pty: detached
    steps:
      - close: slave
      - open: slave
      - {poll: [out], fd: master}
      - {read: {errno: EAGAIN}, fd: master}
      - type: "a\n"
      - read: "a\n"
      - screen: "a\r\n"

  - id: reopen.settings
    title: After the last close, reopening the slave keeps its settings or resets them
    covers: [settings_at_open]
    pty: detached
    steps:
      - set: -ECHO VEOL=0x23
      - close: slave
      - open: slave
      - type: "ab#\n"
      - read: {kept: "ab#", reset: "ab#\n"}
      - screen: {kept: "", reset: "ab#\r\n"}

  - id: reopen.unread-input
    title: Unread input outlives the slave's last close on Linux, and is discarded elsewhere
    covers: [settings_at_open]
    pty: detached
    steps:
      - set: -ECHO
      - type: "a\n"
      - close: slave
      - open: slave
      - read: {kept: "a\n", reset: {errno: EAGAIN}}

  - id: reopen.stopped-output
    title: Output that STOP paused is still paused after a reopen, where the settings are kept
    covers: [settings_at_open, VSTOP]
    pty: detached
    steps:
      - type: "\x13"
      - close: slave
      - open: slave
      - {write: "a", result: {kept: {errno: EAGAIN}, reset: 1}}
      - screen: {kept: "", reset: "a"}

  - id: reopen.second-open-resets-nothing
    title: Opening a slave that is already open keeps its settings and its input
    covers: [settings_at_open]
    posix: true
    steps:
      - set: -ECHO
      - type: "a\n"
      - open: tty
      - {get: -ECHO, fd: tty}
      - {read: "a\n", fd: tty}

  - id: hangup.signals-the-leader
    title: Closing the master sends the session leader SIGHUP, and on Linux SIGCONT
    covers: [hangup_signals]
    posix: true
    steps:
      - set: -CLOCAL
      - close: master
      - signals: {sighup_and_sigcont: [SIGHUP, SIGCONT], sighup: [SIGHUP]}

  - id: hangup.leader-in-the-background
    title: SIGHUP goes to the session leader even when another group is in the foreground
    covers: [hangup_signals, tcsetpgrp]
    posix: true
    steps:
      - set: -CLOCAL
      - tcsetpgrp: peer
      - close: master
      - signals: {sighup_and_sigcont: [SIGHUP, SIGCONT], sighup: [SIGHUP]}

  - id: hangup.needs-a-controlling-terminal
    title: Closing the master of a pty that is nobody's controlling terminal signals nobody
    covers: [hangup_signals]
    posix: true
    pty: detached
    steps:
      - close: master
      - signals: []

  - id: hangup.without-isig-or-hupcl
    title: SIGHUP depends on neither ISIG nor HUPCL
    covers: [hangup_signals, HUPCL, ISIG]
    posix: true
    steps:
      - set: -ISIG -HUPCL -CLOCAL
      - close: master
      - signals: {sighup_and_sigcont: [SIGHUP, SIGCONT], sighup: [SIGHUP]}

  - id: clocal.master-closes
    title: Under CLOCAL, closing the master still sends SIGHUP on Linux, and nothing elsewhere
    covers: [CLOCAL, hangup_under_clocal, hangup_signals]
    steps:
      - set: CLOCAL
      - close: master
      - signals:
          signals: {sighup_and_sigcont: [SIGHUP, SIGCONT], sighup: [SIGHUP]}
          silent: []

  - id: ccar-oflow.master-closes
    title: Under CCAR_OFLOW, closing the master sends no SIGHUP where that flag works
    covers: [CCAR_OFLOW]
    steps:
      - set: CCAR_OFLOW -CLOCAL
      - close: master
      - signals: {by: CCAR_OFLOW, works: [], otherwise: [SIGHUP]}
      - read: ""

  - id: mdmbuf.master-closes
    title: Under MDMBUF, closing the master sends no SIGHUP where that flag works
    covers: [MDMBUF]
    steps:
      - set: MDMBUF -CLOCAL
      - close: master
      - signals: {by: MDMBUF, works: [], otherwise: [SIGHUP]}

  - id: clocal.slave-still-loses-the-line
    title: CLOCAL does not keep the slave usable after the master closes
    covers: [CLOCAL, write_after_hangup]
    steps:
      - set: CLOCAL
      - close: master
      - read: ""
      - {write: "a", result: {eio: {errno: EIO}, enxio: {errno: ENXIO}}}

  - id: hangup.read-returns-zero
    title: After the master closes, every read at the slave returns 0
    covers: [hangup_signals]
    steps:
      - close: master
      - readable: true
      - read: ""
      - read: ""

  - id: hangup.discards-input
    title: A line that is unread when the master closes is lost
    covers: [hangup_signals, NOFLSH]
    steps:
      - set: NOFLSH
      - type: "a\n"
      - readable: true
      - close: master
      - read: ""

  - id: hangup.wakes-a-reader
    title: A read that is waiting when the master closes returns 0, or fails with EIO on Linux
    covers: [waiting_read_at_hangup]
    steps:
      - {start: read, arg: 8}
      - finish: blocked
      - close: master
      - finish: {eio: {errno: EIO}, end_of_file: ""}
      - job_signals: []  # only the leader is signalled

  - id: hangup.write-fails
    title: After the master closes, a write at the slave fails with EIO, or ENXIO on FreeBSD
    covers: [write_after_hangup]
    steps:
      - close: master
      - {write: "a", result: {eio: {errno: EIO}, enxio: {errno: ENXIO}}}

  - id: hangup.settings-calls
    title: After the master closes, tcgetattr and tcsetattr on the slave fail, except on macOS
    covers: [calls_after_hangup, tcgetattr, tcsetattr]
    steps:
      - tcgetattr: ok
      - close: master
      - {tcsetattr: TCSANOW, result: {eio: {errno: EIO}, enxio: {errno: ENXIO}, succeed: ok}}
      - tcgetattr: {eio: {errno: EIO}, enxio: {errno: ENXIO}, succeed: ok}

  - id: hangup.line-control-calls
    title: After the master closes, tcdrain, tcflush and tcflow on the slave fail, except on macOS
    covers: [calls_after_hangup, tcdrain, tcflush, tcflow]
    steps:
      - close: master
      - tcdrain: {eio: {errno: EIO}, enxio: {errno: ENXIO}, succeed: ok}
      - {tcflush: TCIFLUSH, result: {eio: {errno: EIO}, enxio: {errno: ENXIO}, succeed: ok}}
      - {tcflow: TCOON, result: {eio: {errno: EIO}, enxio: {errno: ENXIO}, succeed: ok}}

  - id: hangup.process-group-calls
    title: After the master closes, Linux gives EIO for tcgetpgrp but ENOTTY for tcsetpgrp
    covers: [calls_after_hangup, tcgetpgrp, tcsetpgrp]
    steps:
      - close: master
      - tcgetpgrp: {eio: {errno: EIO}, enxio: {errno: ENXIO}, succeed: own}
      - {tcsetpgrp: own, result: {eio: {errno: ENOTTY}, enxio: {errno: ENXIO}, succeed: ok}}

  - id: hangup.ioctls
    title: After the master closes, TIOCGWINSZ and FIONREAD on the slave fail, except on macOS
    covers: [calls_after_hangup, TIOCGWINSZ, FIONREAD]
    steps:
      - close: master
      - tiocgwinsz: {eio: {errno: EIO}, enxio: {errno: ENXIO}, succeed: [0, 0]}
      - fionread: {eio: {errno: EIO}, enxio: {errno: ENXIO}, succeed: 0}

  - id: hangup.open
    title: After the master closes, neither the slave nor /dev/tty can be opened, except on macOS
    covers: [open_after_hangup]
    steps:
      - close: master
      - {open: tty, result: {enoent|enxio: {errno: ENXIO}, succeeds: ok}}
      - {open: slave, result: {enoent: {errno: ENOENT}, enxio: {errno: ENXIO}, succeeds: ok}}

  - id: hangup.isatty
    title: After the master closes, isatty is false wherever tcgetattr fails
    covers: [calls_after_hangup]
    steps:
      - close: master
      - isatty: {eio|enxio: false, succeed: true}

  - id: hangup.slave-poll
    title: After the master closes, poll reports input and a hang-up at the slave
    covers: [poll_after_hangup, readable_poll]
    steps:
      - close: master
      - poll:
          everything: [in, out, err, hup]
          in_and_hup: {in_only: [in, hup], in_and_pri: [in, pri, hup]}

  - id: poll.idle-ends
    title: On an idle pty, both ends can be written and neither can be read
    covers: [readable_poll]
    posix: true
    steps:
      - poll: [out]
      - {poll: [out], fd: master}

  - id: poll.slave-with-a-line
    title: poll reports input at the slave from the end of a line until it is read
    covers: [readable_poll]
    steps:
      - type: "a"
      - poll: [out]
      - type: "\n"
      - poll: {in_only: [in, out], in_and_pri: [in, pri, out]}
      - read: "a\n"
      - poll: [out]

  - id: poll.master-with-output
    title: poll reports input at the master from the first byte of output until it is read
    covers: [readable_poll]
    steps:
      - write: "a"
      - {poll: {in_only: [in, out], in_and_pri: [in, pri, out]}, fd: master}
      - screen: "a"
      - {poll: [out], fd: master}
