# yaml-language-server: $schema=../schema/cases.json
# The keys that raise signals, and what they flush.
format: 1
area: signals
cases:
  - id: intr.raises-sigint
    title: INTR raises SIGINT and is not read
    covers: [VINTR, ISIG]
    posix: true
    steps:
      - set: -ECHO
      - type: "\x03"
      - signals: [SIGINT]
      - type: "a\n"
      - read: "a\n"

  - id: intr.remapped
    title: With INTR set to a letter, that letter raises SIGINT and ^C is data
    covers: [VINTR]
    posix: true
    steps:
      - set: -ECHO VINTR=0x71
      - type: "\x03\n"
      - read: "\x03\n"
      - signals: []
      - type: "q"
      - signals: [SIGINT]

  - id: intr.disabled
    title: With INTR disabled, neither ^C nor the disabling value raises a signal
    covers: [VINTR, _POSIX_VDISABLE]
    posix: true
    steps:
      - set: -ICANON -ECHO -ISTRIP VMIN=1 VTIME=0 VINTR=off
      - type: "\x03\x00\xff"
      - read: "\x03\x00\xff"
      - signals: []

  - id: intr.flushes-unfinished-line
    title: INTR discards the line being typed, and keeps what follows it in the same write
    covers: [VINTR, NOFLSH]
    posix: true
    steps:
      - set: -ECHO -NOFLSH
      - type: "ab\x03cd\n"
      - read: "cd\n"

  - id: intr.flushes-finished-lines
    title: INTR discards finished lines that have not been read
    covers: [VINTR, NOFLSH]
    posix: true
    steps:
      - set: -ECHO -NOFLSH
      - type: "ab\ncd\n"
      - type: "\x03"
      - signals: [SIGINT]
      - read: {errno: EAGAIN}

  - id: intr.flushes-noncanonical-input
    title: With ICANON off, INTR still raises SIGINT and discards unread input
    covers: [VINTR, ISIG, ICANON]
    posix: true
    steps:
      - set: -ICANON -ECHO -NOFLSH VMIN=1 VTIME=0
      - type: "ab\x03c"
      - signals: [SIGINT]
      - read: "c"

  - id: intr.flushes-output
    title: What INTR does to output that the master has not read
    covers: [VINTR, output_flush]
    steps:
      - set: -ECHO
      - write: "abc"
      - type: "\x03"
      - signals: [SIGINT]
      - screen: {first_4095_survive: "abc", discarded: ""}

  - id: intr.echoed-as-caret
    title: Under ECHOCTL, INTR is echoed as ^C with no newline
    covers: [VINTR, ECHOCTL]
    steps:
      - set: ECHO ECHOCTL
      - type: "\x03"
      - screen: "^C"

  - id: intr.echoed-as-itself
    title: With ECHOCTL off, INTR is echoed as it is
    covers: [VINTR, ECHOCTL]
    steps:
      - set: ECHO -ECHOCTL
      - type: "\x03"
      - screen: "\x03"

  - id: intr.not-echoed
    title: With ECHO off, INTR shows nothing
    covers: [VINTR, ECHO]
    posix: true
    steps:
      - set: -ECHO
      - type: "\x03"
      - signals: [SIGINT]
      - screen: ""

  - id: intr.interrupts-read
    title: INTR makes a waiting read fail with EINTR
    covers: [VINTR]
    posix: true
    steps:
      - {start: read, arg: 8}
      - finish: blocked
      - type: "\x03"
      - finish: {errno: EINTR}
      - job_signals: [SIGINT]

  - id: intr.spares-background
    title: INTR does not signal a background process group
    covers: [VINTR]
    steps:
      - set: -ECHO -IXANY NOFLSH
      - tcflow: TCOOFF
      - {start: write, arg: [{repeat: "x", times: 3000}], role: background, handling: default}
      - type: "\x03"
      - signals: [SIGINT]
      - finish: blocked

  - id: intr.without-foreground-group
    title: On a terminal that controls no session, INTR signals nobody but still flushes
    covers: [VINTR]
    pty: detached
    steps:
      - set: -ECHO
      - type: "ab\x03c\n"
      - read: "c\n"
      - signals: []

  - id: intr.before-quit-and-susp
    title: A byte that is INTR, QUIT and SUSP raises only SIGINT
    covers: [VINTR, VQUIT, VSUSP]
    steps:
      - set: VINTR=^A VQUIT=^A VSUSP=^A
      - type: "\x01"
      - signals: [SIGINT]

  - id: intr.matched-before-igncr
    title: An INTR set to return raises SIGINT though IGNCR is set
    covers: [VINTR, IGNCR]
    steps:
      - set: IGNCR VINTR=^M
      - type: "\r"
      - signals: [SIGINT]

  - id: quit.raises-sigquit
    title: QUIT raises SIGQUIT and is not read
    covers: [VQUIT, ISIG]
    posix: true
    steps:
      - set: -ECHO
      - type: "\x1c"
      - signals: [SIGQUIT]
      - type: "a\n"
      - read: "a\n"

  - id: quit.remapped
    title: With QUIT set to ^A, ^A raises SIGQUIT and ^\ is data
    covers: [VQUIT]
    posix: true
    steps:
      - set: -ECHO VQUIT=^A
      - type: "\x1c\n"
      - read: "\x1c\n"
      - signals: []
      - type: "\x01"
      - signals: [SIGQUIT]

  - id: quit.disabled
    title: With QUIT disabled, neither ^\ nor the disabling value raises a signal
    covers: [VQUIT]
    posix: true
    steps:
      - set: -ICANON -ECHO -ISTRIP VMIN=1 VTIME=0 VQUIT=off
      - type: "\x1c\x00\xff"
      - read: "\x1c\x00\xff"
      - signals: []

  - id: quit.flushes-input
    title: QUIT discards all unread input
    covers: [VQUIT, NOFLSH]
    posix: true
    steps:
      - set: -ECHO -NOFLSH
      - type: "ab\ncd\x1cef\n"
      - read: "ef\n"

  - id: quit.flushes-output
    title: What QUIT does to output that the master has not read, and its echo
    covers: [VQUIT, output_flush]
    steps:
      - set: ECHO ECHOCTL
      - write: "abc"
      - type: "\x1c"
      - screen: {first_4095_survive: "abc^\\", discarded: "^\\"}

  - id: quit.before-susp
    title: A byte that is both QUIT and SUSP raises only SIGQUIT
    covers: [VQUIT, VSUSP]
    steps:
      - set: VQUIT=^A VSUSP=^A
      - type: "\x01"
      - signals: [SIGQUIT]

  - id: susp.raises-sigtstp
    title: SUSP raises SIGTSTP and is not read
    covers: [VSUSP, ISIG]
    posix: true
    steps:
      - set: -ECHO
      - type: "\x1a"
      - signals: [SIGTSTP]
      - type: "a\n"
      - read: "a\n"

  - id: susp.remapped
    title: With SUSP set to ^A, ^A raises SIGTSTP and ^Z is data
    covers: [VSUSP]
    posix: true
    steps:
      - set: -ECHO VSUSP=^A
      - type: "\x1a\n"
      - read: "\x1a\n"
      - signals: []
      - type: "\x01"
      - signals: [SIGTSTP]

  - id: susp.disabled
    title: With SUSP disabled, neither ^Z nor the disabling value raises a signal
    covers: [VSUSP]
    posix: true
    steps:
      - set: -ICANON -ECHO -ISTRIP VMIN=1 VTIME=0 VSUSP=off
      - type: "\x1a\x00\xff"
      - read: "\x1a\x00\xff"
      - signals: []

  - id: susp.flushes-input
    title: SUSP discards all unread input
    covers: [VSUSP, NOFLSH]
    posix: true
    steps:
      - set: -ECHO -NOFLSH
      - type: "ab\ncd\x1aef\n"
      - read: "ef\n"

  - id: susp.flushes-output
    title: What SUSP does to output that the master has not read
    covers: [VSUSP, suspend_flush, output_flush]
    steps:
      - set: -ECHO
      - write: "abc"
      - type: "\x1a"
      - signals: [SIGTSTP]
      - screen: {both_queues: {first_4095_survive: "abc", discarded: ""}, input_only: "abc"}

  - id: susp.before-kill
    title: A byte that is both SUSP and KILL raises SIGTSTP and erases nothing
    covers: [VSUSP, VKILL]
    steps:
      - set: -ECHO NOFLSH VSUSP=^A VKILL=^A
      - type: "ab\x01\n"
      - signals: [SIGTSTP]
      - read: "ab\n"

  - id: isig.off-keys-are-data
    title: With ISIG off, INTR, QUIT and SUSP are data and flush nothing
    covers: [ISIG, VINTR, VQUIT, VSUSP]
    posix: true
    steps:
      - set: -ECHO -ISIG
      - type: "a\x03\x1c\x1ab\n"
      - read: "a\x03\x1c\x1ab\n"
      - signals: []

  - id: isig.works-alone
    title: ISIG needs no other input or local flag, and each key of a write raises its signal
    covers: [ISIG, IEXTEN, ICANON]
    posix: true
    steps:
      - set: iflag=0 lflag=0 ISIG VMIN=1 VTIME=0
      - type: "\x03\x1c\x1a"
      - signals: [SIGINT, SIGQUIT, SIGTSTP]
      - read: {errno: EAGAIN}

  - id: isig.key-is-also-stop
    title: A byte that is both INTR and STOP
    covers: [VINTR, VSTOP, flow_or_signal]
    steps:
      - set: -ECHO IXON VINTR=^A VSTOP=^A
      - type: "\x01"
      - signals: {flow_first: [], signal_first: [SIGINT]}
      - {write: "a", result: anything}
      - screen: {flow_first: "", signal_first: "a"}

  - id: isig.key-is-also-start
    title: A byte that is both SUSP and START
    covers: [VSUSP, VSTART, flow_or_signal]
    steps:
      - set: -ECHO IXON VSUSP=^A VSTART=^A
      - type: "\x01a\n"
      - read: "a\n"
      - signals: {flow_first: [], signal_first: [SIGTSTP]}

  - id: noflsh.intr-keeps-input
    title: Under NOFLSH, INTR raises SIGINT and keeps finished and unfinished lines
    covers: [NOFLSH, VINTR]
    posix: true
    steps:
      - set: -ECHO NOFLSH
      - type: "ab\ncd\x03ef\n"
      - signals: [SIGINT]
      - read_all: "ab\ncdef\n"

  - id: noflsh.quit-keeps-input
    title: Under NOFLSH, QUIT raises SIGQUIT and keeps the input
    covers: [NOFLSH, VQUIT]
    posix: true
    steps:
      - set: -ECHO NOFLSH
      - type: "ab\x1ccd\n"
      - signals: [SIGQUIT]
      - read: "abcd\n"

  - id: noflsh.susp-keeps-input
    title: Under NOFLSH, SUSP raises SIGTSTP and keeps the input
    covers: [NOFLSH, VSUSP]
    posix: true
    steps:
      - set: -ECHO NOFLSH
      - type: "ab\x1acd\n"
      - signals: [SIGTSTP]
      - read: "abcd\n"

  - id: noflsh.keeps-output
    title: Under NOFLSH, a signal key keeps unread output and echo
    covers: [NOFLSH, VINTR]
    steps:
      - set: ECHO ECHOCTL NOFLSH
      - write: "out"
      - type: "ab\x03"
      - screen: "outab^C"

  - id: noflsh.line-stays-editable
    title: Under NOFLSH, ERASE after a signal key removes the byte before that key
    covers: [NOFLSH, VERASE]
    posix: true
    steps:
      - set: -ECHO NOFLSH
      - type: "ab\x03\x7f\n"
      - read: "a\n"

  - id: noflsh.does-not-stop-tcflush
    title: NOFLSH does not keep tcflush from discarding input
    covers: [NOFLSH, tcflush]
    posix: true
    steps:
      - set: -ECHO NOFLSH
      - type: "ab\n"
      - tcflush: TCIFLUSH
      - read: {errno: EAGAIN}
