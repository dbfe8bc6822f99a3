# yaml-language-server: $schema=../schema/cases.json
# Flushing, draining and counting what is queued.
format: 1
area: queues
cases:
  - id: tciflush.discards-lines
    title: TCIFLUSH discards every finished line that has not been read
    covers: [tcflush, TCIFLUSH]
    posix: true
    links: [https://github.com/msys2/msys2-runtime/issues/199]
    steps:
      - set: -ECHO
      - type: "ab\ncd\n"
      - tcflush: TCIFLUSH
      - readable: false
      - read: {errno: EAGAIN}

  - id: tciflush.discards-unfinished-line
    title: TCIFLUSH discards the line being typed
    covers: [tcflush, TCIFLUSH]
    posix: true
    links: [https://github.com/msys2/msys2-runtime/issues/199]
    steps:
      - set: -ECHO
      - type: "ab"
      - tcflush: TCIFLUSH
      - type: "cd\n"
      - read: "cd\n"

  - id: tciflush.discards-noncanonical-input
    title: TCIFLUSH discards unread input with ICANON off
    covers: [tcflush, TCIFLUSH, ICANON]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab"
      - tcflush: TCIFLUSH
      - type: "c"
      - read: "c"

  - id: tciflush.discards-rest-of-line
    title: TCIFLUSH discards the rest of a line that was partly read
    covers: [TCIFLUSH]
    posix: true
    steps:
      - set: -ECHO
      - type: "abc\n"
      - {read: "a", size: 1}
      - tcflush: TCIFLUSH
      - read: {errno: EAGAIN}

  - id: tciflush.discards-eof
    title: TCIFLUSH discards an EOF that has not been read
    covers: [TCIFLUSH, VEOF]
    steps:
      - set: -ECHO
      - type: "\x04"
      - tcflush: TCIFLUSH
      - type: "ab\n"
      - read: "ab\n"

  - id: tciflush.keeps-output
    title: TCIFLUSH keeps output and echo that the master has not read
    covers: [TCIFLUSH]
    posix: true
    steps:
      - set: ECHO
      - write: "out"
      - type: "in"
      - tcflush: TCIFLUSH
      - screen: "outin"

  - id: tciflush.frees-full-queue
    title: TCIFLUSH discards all of a full input queue, and whatever waited to enter it
    covers: [TCIFLUSH]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - {type: [{repeat: "x", times: 5000}], result: anything}
      - tcflush: TCIFLUSH
      - type: "a"
      - read_all: "a"

  - id: tciflush.read-keeps-waiting
    title: TCIFLUSH does not end a read that is waiting
    covers: [TCIFLUSH]
    steps:
      - set: -ECHO
      - {start: read, arg: 8}
      - type: "ab"
      - tcflush: TCIFLUSH
      - finish: blocked
      - type: "c\n"
      - finish: "c\n"

  - id: tcoflush.unread-output
    title: What TCOFLUSH does to output that the master has not read
    covers: [tcflush, TCOFLUSH, output_flush]
    steps:
      - write: "abc"
      - tcflush: TCOFLUSH
      - write: "d"
      - screen: {first_4095_survive: "abcd", discarded: "d"}

  - id: tcoflush.long-output
    title: How much of a long unread output survives TCOFLUSH
    covers: [TCOFLUSH, output_flush]
    steps:
      - {write: [{repeat: "x", times: 6000}], result: anything}
      - tcflush: TCOFLUSH
      - screen: {first_4095_survive: [{repeat: "x", times: 4095}], discarded: ""}

  - id: tcoflush.discards-suspended-output
    title: Nothing that was written under TCOOFF is sent after TCOFLUSH
    covers: [TCOFLUSH, TCOOFF]
    posix: true
    steps:
      - tcflow: TCOOFF
      - {write: "abc", result: anything}
      - tcflush: TCOFLUSH
      - tcflow: TCOON
      - write: "d"
      - screen: "d"

  - id: tcoflush.held-echo
    title: Whether TCOFLUSH discards echo that STOP is holding
    covers: [TCOFLUSH, ECHO, echo_timing]
    steps:
      - set: ECHO -IXANY
      - type: "\x13ab"
      - tcflush: TCOFLUSH
      - type: "\x11"
      - screen: {after_the_write: "ab", at_once: ""}

  - id: tcoflush.keeps-input
    title: TCOFLUSH keeps finished and unfinished input
    covers: [TCOFLUSH]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\ncd"
      - tcflush: TCOFLUSH
      - type: "\n"
      - read_all: "ab\ncd\n"

  - id: tcoflush.frees-full-queue
    title: A write is accepted again after TCOFLUSH has emptied a full output queue
    covers: [TCOFLUSH]
    steps:
      - flood: [{repeat: "x", times: 1000}]
      - {write: "a", result: {errno: EAGAIN}}
      - tcflush: TCOFLUSH
      - {write: "a", result: 1}

  - id: tcioflush.discards-input
    title: TCIOFLUSH discards finished and unfinished input
    covers: [tcflush, TCIOFLUSH]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\ncd"
      - tcflush: TCIOFLUSH
      - type: "e\n"
      - read: "e\n"

  - id: tcioflush.discards-output
    title: TCIOFLUSH discards output as TCOFLUSH does
    covers: [tcflush, TCIOFLUSH, output_flush]
    steps:
      - {write: [{repeat: "x", times: 6000}], result: anything}
      - tcflush: TCIOFLUSH
      - screen: {first_4095_survive: [{repeat: "x", times: 4095}], discarded: ""}

  - id: drain.nothing-queued
    title: tcdrain returns once the master has read everything, and leaves input alone
    covers: [tcdrain]
    posix: true
    steps:
      - set: -ECHO
      - type: "in\n"
      - write: "out"
      - screen: "out"
      - tcdrain: ok
      - read: "in\n"

  - id: drain.unread-output
    title: Whether tcdrain waits for the master to read
    covers: [tcdrain, drain]
    links: [https://github.com/pyserial/pyserial/pull/822]
    steps:
      - write: "abc"
      - start: tcdrain
      - finish: {returns_at_once: ok, waits_for_master: blocked}
      - screen: "abc"

  - id: drain.ends-when-all-is-read
    title: A waiting tcdrain returns when the master has read the last byte, and not before
    covers: [tcdrain]
    only: {drain: waits_for_master}
    links: [https://github.com/pyserial/pyserial/pull/822]
    steps:
      - write: "abc"
      - start: tcdrain
      - {read: "ab", size: 2, fd: master}
      - finish: blocked
      - screen: "c"
      - finish: ok

  - id: drain.unread-echo
    title: Whether tcdrain waits for the master to read echo
    covers: [tcdrain, ECHO, drain]
    steps:
      - set: ECHO
      - type: "a"
      - start: tcdrain
      - finish: {returns_at_once: ok, waits_for_master: blocked}

  - id: drain.ended-by-flush
    title: TCOFLUSH ends a waiting tcdrain
    covers: [tcdrain, TCOFLUSH]
    only: {drain: waits_for_master}
    steps:
      - write: "abc"
      - start: tcdrain
      - finish: blocked
      - tcflush: TCOFLUSH
      - finish: ok

  - id: drain.stopped-and-empty
    title: tcdrain does not wait for stopped output when nothing is queued
    covers: [tcdrain, TCOOFF]
    posix: true
    steps:
      - tcflow: TCOOFF
      - start: tcdrain
      - finish: ok

  - id: tcsanow.keeps-both-queues
    title: TCSANOW neither waits for unread output nor discards anything
    covers: [TCSANOW, tcsetattr]
    posix: true
    steps:
      - set: -ECHO
      - type: "in\n"
      - write: "out"
      - {set: NOFLSH, when: TCSANOW}
      - read: "in\n"
      - screen: "out"

  - id: tcsadrain.unread-output
    title: Whether TCSADRAIN puts off its change until the master reads
    covers: [TCSADRAIN, tcsetattr, drain]
    steps:
      - write: "abc"
      - tcgetattr: ok
      - change: NOFLSH
      - {start: tcsetattr, arg: TCSADRAIN}
      - finish: {returns_at_once: ok, waits_for_master: blocked}
      - get: {returns_at_once: NOFLSH, waits_for_master: -NOFLSH}

  - id: tcsadrain.applies-after-output
    title: TCSADRAIN sends earlier output as it was processed, and then applies its change
    covers: [TCSADRAIN, tcsetattr]
    posix: true
    steps:
      - write: "a\n"
      - tcgetattr: ok
      - change: -OPOST
      - {start: tcsetattr, arg: TCSADRAIN}
      - screen: "a\r\n"
      - finish: ok
      - write: "b\n"
      - screen: "b\n"

  - id: tcsadrain.keeps-input
    title: TCSADRAIN keeps finished and unfinished input
    covers: [TCSADRAIN]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\ncd"
      - {set: NOFLSH, when: TCSADRAIN}
      - type: "\n"
      - read_all: "ab\ncd\n"

  - id: tcsaflush.discards-input
    title: TCSAFLUSH discards finished and unfinished input, even if it changes no setting
    covers: [TCSAFLUSH, tcsetattr]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\ncd"
      - {set: -ECHO, when: TCSAFLUSH}
      - type: "e\n"
      - read: "e\n"

  - id: tcsaflush.into-noncanonical-mode
    title: Clearing ICANON with TCSAFLUSH leaves none of the typed line to read
    covers: [TCSAFLUSH, ICANON]
    posix: true
    links: [https://github.com/google/gvisor/issues/9335]
    steps:
      - set: -ECHO
      - type: "ab"
      - {set: -ICANON VMIN=1 VTIME=0, when: TCSAFLUSH}
      - type: "c"
      - read: "c"

  - id: tcsaflush.unread-output
    title: TCSAFLUSH keeps unread output, and may wait for the master to read it
    covers: [TCSAFLUSH, drain]
    posix: true
    steps:
      - write: "abc"
      - tcgetattr: ok
      - {start: tcsetattr, arg: TCSAFLUSH}
      - finish: {returns_at_once: ok, waits_for_master: blocked}
      - screen: "abc"

  - id: tcsaflush.flushes-after-the-wait
    title: TCSAFLUSH also discards what was typed while it waited for the master
    covers: [TCSAFLUSH]
    only: {drain: waits_for_master}
    steps:
      - set: -ECHO
      - tcgetattr: ok
      - write: "abc"
      - {start: tcsetattr, arg: TCSAFLUSH}
      - finish: blocked
      - type: "late\n"
      - screen: "abc"
      - finish: ok
      - read: {errno: EAGAIN}

  - id: fionread.follows-reads
    title: With ICANON off, FIONREAD counts the bytes that are left to read
    covers: [FIONREAD]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - fionread: 0
      - type: "ab\ncd"
      - fionread: 5
      - {read: "ab", size: 2}
      - fionread: 3

  - id: fionread.skips-unfinished-line
    title: FIONREAD counts a canonical line only once it is finished, as it was edited
    covers: [FIONREAD, ICANON, VERASE]
    steps:
      - set: -ECHO
      - type: "abx\x7f"
      - fionread: 0
      - type: "\ncd"
      - fionread: 3

  - id: fionread.several-lines
    title: FIONREAD with two finished lines queued
    covers: [FIONREAD, canonical_fionread]
    steps:
      - set: -ECHO
      - type: "ab\ncde\n"
      - fionread: {all_lines|all_lines_and_eofs: 7, first_line: 3}

  - id: fionread.line-ended-by-eof
    title: Whether FIONREAD counts the EOF that ended a line
    covers: [FIONREAD, VEOF, canonical_fionread]
    steps:
      - set: -ECHO
      - type: "ab\x04"
      - fionread: {all_lines|first_line: 2, all_lines_and_eofs: 3}

  - id: fionread.long-line
    title: FIONREAD with a finished line of 128 bytes queued, and with one of 129
    covers: [FIONREAD, canonical_fionread]
    steps:
      - set: -ECHO
      - type: [{repeat: "x", times: 127}, "\n"]
      - fionread: 128
      - tcflush: TCIFLUSH
      - type: [{repeat: "x", times: 128}, "\n"]
      - fionread: {all_lines|all_lines_and_eofs: 129, first_line: 0}

  - id: fionread.below-min
    title: FIONREAD with fewer than MIN bytes queued and TIME 0
    covers: [FIONREAD, VMIN, fionread_below_min]
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=0
      - type: "ab"
      - fionread: {count: 2, zero: 0}
      - type: "c"
      - fionread: 3

  - id: fionread.below-min-with-timer
    title: With TIME above 0, FIONREAD counts fewer than MIN bytes
    covers: [FIONREAD, VMIN, VTIME]
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=1
      - type: "ab"
      - fionread: 2

  - id: tiocoutq.unread-output
    title: TIOCOUTQ before and after the master reads processed output
    covers: [TIOCOUTQ, output_count]
    steps:
      - set: OPOST ONLCR
      - write: "ab\n"
      - tiocoutq: {zero: 0, unread_bytes: 4}
      - screen: "ab\r\n"
      - tiocoutq: 0

  - id: tiocoutq.held-echo
    title: TIOCOUTQ with echo that STOP is holding
    covers: [TIOCOUTQ, VSTOP, output_count]
    steps:
      - set: ECHO -IXANY
      - type: "\x13ab"
      - tiocoutq: {zero: 0, unread_bytes: 2}
