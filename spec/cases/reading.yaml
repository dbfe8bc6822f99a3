# yaml-language-server: $schema=../schema/cases.json
# Noncanonical input, MIN and TIME, reads that wait, and select. A TIME of 200 is 20 seconds, far
# longer than `finish` waits: a read that returns under it did not wait for its timer.
format: 1
area: reading
cases:
  - id: noncanonical.byte-is-ready-at-once
    title: With ICANON off, a byte can be read without a newline
    covers: [ICANON]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - read: {errno: EAGAIN}
      - type: "a"
      - read: "a"

  - id: noncanonical.short-read-leaves-rest
    title: With ICANON off, a short read leaves the other bytes queued in order
    covers: [ICANON]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "abcde"
      - {read: "ab", size: 2}
      - read: "cde"

  - id: noncanonical.input-is-still-processed
    title: With ICANON off, ICRNL, ISTRIP, IXON and ISIG still act on input
    covers: [ICANON, ICRNL, ISTRIP, IXON, ISIG]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0 ICRNL ISTRIP IXON ISIG NOFLSH
      - type: "\r\xe1\x11\x03b"
      - read: "\nab"
      - signals: [SIGINT]

  - id: noncanonical.min-and-time-are-not-keys
    title: The bytes that equal MIN and TIME have no special meaning
    covers: [VMIN, VTIME]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=2
      - type: "\x01a\x02b"
      - read: "\x01a\x02b"

  - id: polling-read.returns-0
    title: With MIN 0 and TIME 0, a blocking read of an empty queue returns 0
    covers: [VMIN, VTIME, read_timers]
    posix: true
    links: [https://github.com/microsoft/WSL/issues/3507]
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=0
      - {start: read, arg: 8}
      - finish: {restart_at_each_byte|run_from_first_byte: "", not_implemented: blocked}

  - id: polling-read.returns-what-is-queued
    title: With MIN 0 and TIME 0, a blocking read returns the bytes that are there
    covers: [VMIN, VTIME]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=0
      - type: "abc"
      - {start: read, arg: 8}
      - finish: "abc"

  - id: polling-read.nonblocking
    title: A non-blocking read of an empty queue with MIN 0 and TIME 0, which is no end of file
    covers: [VMIN, VTIME, empty_nonblocking_read]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=0
      - read: {zero_without_timer|zero: "", eagain: {errno: EAGAIN}}
      - type: "a"
      - read: "a"

  - id: timed-read.expires
    title: With MIN 0, a read of an empty queue returns 0 after TIME tenths of a second
    covers: [VTIME, VMIN, read_timers]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=2
      - {start: read, arg: 8}
      - finish: {restart_at_each_byte|run_from_first_byte: "", not_implemented: blocked}
      - elapsed: {restart_at_each_byte|run_from_first_byte: {min: 0.18}, not_implemented: anything}

  - id: timed-read.each-read-has-its-own-timer
    title: With MIN 0, the timer starts again with each read
    covers: [VTIME]
    posix: true
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=1
      - {start: read, arg: 8}
      - finish: ""
      - {start: read, arg: 8}
      - finish: ""
      - elapsed: {min: 0.08}

  - id: timed-read.first-byte-ends-wait
    title: With MIN 0, the first byte ends the read before TIME has passed
    covers: [VTIME, VMIN]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=200
      - {start: read, arg: 8}
      - finish: blocked
      - type: "a"
      - finish: "a"

  - id: timed-read.queued-bytes-need-no-wait
    title: With MIN 0, bytes that are already queued are returned without waiting for TIME
    covers: [VTIME, VMIN]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=200
      - type: "ab"
      - {start: read, arg: 8}
      - finish: "ab"

  - id: timed-read.nonblocking
    title: A non-blocking read of an empty queue with MIN 0 does not wait for TIME
    covers: [VTIME, empty_nonblocking_read]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=200
      - read: {zero: "", zero_without_timer|eagain: {errno: EAGAIN}}

  - id: timed-read.interrupted
    title: A signal makes a read that waits for TIME fail with EINTR
    covers: [VTIME]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=200
      - {start: read, arg: 8}
      - finish: blocked
      - interrupt: ok
      - finish: {errno: EINTR}

  - id: min.waits-for-one-byte
    title: With MIN 1 and TIME 0, a read waits for the first byte
    covers: [VMIN]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - {start: read, arg: 8}
      - finish: blocked
      - type: "a"
      - finish: "a"

  - id: min.too-few-bytes
    title: With TIME 0, a read does not return fewer than MIN bytes, even after a newline
    covers: [VMIN, read_timers]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=0
      - type: "a\n"
      - {start: read, arg: 8}
      - finish: {restart_at_each_byte|run_from_first_byte: blocked, not_implemented: "a\n"}

  - id: min.gathers-bytes
    title: Bytes from before and during a read together make up MIN
    covers: [VMIN]
    posix: true
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=0
      - type: "a"
      - {start: read, arg: 8}
      - type: "b"
      - finish: blocked
      - type: "c"
      - finish: "abc"

  - id: min.is-not-a-maximum
    title: A read returns more than MIN bytes if they are there
    covers: [VMIN]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=2 VTIME=0
      - type: "abcde"
      - {start: read, arg: 8}
      - finish: "abcde"

  - id: min.short-read-of-enough-bytes
    title: With MIN bytes queued, a read of fewer returns as many as it asked for
    covers: [VMIN]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=4 VTIME=0
      - type: "abcd"
      - {start: read, arg: 2}
      - finish: "ab"

  - id: min.above-read-size
    title: Whether a read of fewer than MIN bytes returns once it could fill its buffer
    covers: [VMIN, waiting_read]
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=4 VTIME=0
      - type: "ab"
      - {start: read, arg: 2}
      - finish: {taken_at_once: "ab", left_in_queue: blocked}

  - id: min.counts-bytes-after-processing
    title: A return that IGNCR drops does not count towards MIN
    covers: [VMIN, IGNCR]
    posix: true
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO IGNCR VMIN=2 VTIME=0
      - {start: read, arg: 8}
      - type: "a\r"
      - finish: blocked
      - type: "b"
      - finish: "ab"

  - id: min.nonblocking-takes-fewer
    title: A non-blocking read returns fewer than MIN bytes, and EAGAIN when there are none
    covers: [VMIN]
    steps:
      - set: -ICANON -ECHO VMIN=5 VTIME=0
      - type: "ab"
      - read: "ab"
      - read: {errno: EAGAIN}

  - id: min.flush-during-read
    title: Whether TCIFLUSH discards the bytes that a waiting read has seen so far
    covers: [VMIN, TCIFLUSH, waiting_read, fionread_below_min]
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=0
      - {start: read, arg: 8}
      - type: "a"
      - fionread: {taken_at_once: 0, left_in_queue: {count: 1, zero: 0}}
      - tcflush: TCIFLUSH
      - type: "bcd"
      - finish: {taken_at_once: "abcd", left_in_queue: "bcd"}

  - id: min.interrupted-with-some-bytes
    title: What a signal does to a read that has seen fewer than MIN bytes
    covers: [VMIN, waiting_read]
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=5 VTIME=0
      - type: "ab"
      - {start: read, arg: 8}
      - finish: blocked
      - interrupt: ok
      - finish: {taken_at_once: "ab", left_in_queue: {errno: EINTR}}
      - read: {taken_at_once: {errno: EAGAIN}, left_in_queue: "ab"}

  - id: min.above-64-waits
    title: Whether a read with MIN 100 waits when 70 bytes are queued
    covers: [VMIN, large_min]
    posix: true
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=100 VTIME=0
      - type: [{repeat: "x", times: 70}]
      - {start: read, arg: 200}
      - finish: {honoured: blocked, returns_64_bytes: [{repeat: "x", times: 64}]}

  - id: min.above-64-returns
    title: How many of 150 queued bytes a read with MIN 65 returns
    covers: [VMIN, large_min]
    steps:
      - set: -ICANON -ECHO VMIN=65 VTIME=0
      - type: [{repeat: "x", times: 150}]
      - {start: read, arg: 200}
      - finish:
          honoured: [{repeat: "x", times: 150}]
          returns_64_bytes: [{repeat: "x", times: 64}]

  - id: min.64-returns-all
    title: A read with MIN 64 returns all of 150 queued bytes
    covers: [VMIN]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=64 VTIME=0
      - type: [{repeat: "x", times: 150}]
      - {start: read, arg: 200}
      - finish: [{repeat: "x", times: 150}]

  - id: interbyte.no-timer-before-first-byte
    title: With MIN and TIME above 0, a read waits for its first byte for longer than TIME
    covers: [VMIN, VTIME]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=1
      - {start: read, arg: 8}
      - sleep: 0.15
      - finish: blocked
      - type: "a"
      - finish: "a"

  - id: interbyte.expires
    title: With MIN and TIME above 0, a read returns fewer than MIN bytes after a pause of TIME
    covers: [VMIN, VTIME]
    posix: true
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=5 VTIME=4
      - {start: read, arg: 8}
      - finish: blocked
      - type: "ab"
      - finish: "ab"
      - elapsed: {min: 0.38}

  - id: interbyte.queued-byte-starts-timer
    title: For a byte that was queued long before, the timer starts with the read
    covers: [VMIN, VTIME]
    posix: true
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=5 VTIME=1
      - type: "a"
      - sleep: 0.1
      - {start: read, arg: 8}
      - finish: "a"
      - elapsed: {min: 0.08}

  - id: interbyte.min-ends-wait
    title: With MIN and TIME above 0, the read returns as soon as it has MIN bytes
    covers: [VMIN, VTIME]
    posix: true
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=200
      - {start: read, arg: 8}
      - type: "ab"
      - finish: blocked
      - type: "c"
      - finish: "abc"

  - id: interbyte.timer-restarts
    title: Whether each byte restarts the timer, for bytes 0.55 s apart under a TIME of 1 s
    covers: [VMIN, VTIME, read_timers]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=10
      - {start: read, arg: 8}
      - finish: blocked
      - type: "a"
      - sleep: 0.55
      - type: "b"
      - sleep: 0.55
      - type: "c"
      - finish: {restart_at_each_byte: "abc", run_from_first_byte: "ab", not_implemented: "a"}

  - id: interbyte.nonblocking
    title: With MIN and TIME above 0, a non-blocking read waits for neither
    covers: [VMIN, VTIME]
    steps:
      - set: -ICANON -ECHO VMIN=5 VTIME=200
      - read: {errno: EAGAIN}
      - type: "ab"
      - read: "ab"

  - id: blocking-read.waits-for-line
    title: A canonical read waits until the line is finished, and gets it as edited
    covers: [ICANON, VERASE]
    posix: true
    steps:
      - set: -ECHO
      - {start: read, arg: 2}
      - type: "axy"
      - finish: blocked
      - type: "\x7f\x7f\n"
      - finish: "a\n"

  - id: blocking-read.woken-by-eof
    title: EOF on an empty line makes a waiting read return 0
    covers: [ICANON, VEOF]
    posix: true
    steps:
      - set: -ECHO
      - {start: read, arg: 8}
      - finish: blocked
      - type: "\x04"
      - finish: ""

  - id: blocking-read.interrupted
    title: A signal makes a canonical read fail with EINTR, and the unfinished line stays
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab"
      - {start: read, arg: 8}
      - finish: blocked
      - interrupt: ok
      - finish: {errno: EINTR}
      - type: "\n"
      - read: "ab\n"

  - id: blocking-read.survives-ignored-signal
    title: A read goes on waiting after an INTR whose signal is ignored
    covers: [VINTR]
    posix: true
    steps:
      - set: -ECHO
      - {start: read, arg: 8, handling: ignored}
      - type: "ab\x03"
      - finish: blocked
      - type: "c\n"
      - finish: "c\n"

  - id: blocking-read.zero-bytes
    title: A read of 0 bytes returns 0 without waiting, and takes nothing
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - {start: read, arg: 0}
      - finish: ""
      - type: "a\n"
      - {read: "", size: 0}
      - read: "a\n"

  - id: blocking-read.canonical-ignores-min
    title: In canonical mode, a line shorter than MIN is returned at once
    covers: [ICANON, VMIN]
    steps:
      - set: -ECHO VMIN=5
      - type: "a\n"
      - {start: read, arg: 8}
      - finish: "a\n"

  - id: blocking-read.canonical-ignores-time
    title: In canonical mode, TIME does not end a read
    covers: [ICANON, VTIME]
    steps:
      - set: -ECHO VMIN=0 VTIME=1
      - {start: read, arg: 8}
      - sleep: 0.12
      - finish: blocked

  - id: select.needs-finished-line
    title: In canonical mode, the slave is readable only while a finished line is unread
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab"
      - readable: false
      - type: "\ncd"
      - readable: true
      - read: "ab\n"
      - readable: false

  - id: select.rest-of-line
    title: The slave stays readable while part of a line is left
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\n"
      - {read: "ab", size: 2}
      - readable: true

  - id: select.eof
    title: An EOF on an empty line makes the slave readable until it has been read
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "\x04"
      - readable: true
      - read: ""
      - readable: false

  - id: select.one-byte
    title: With ICANON off and MIN 1, one byte makes the slave readable
    covers: [ICANON, VMIN]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - readable: false
      - type: "a"
      - readable: true

  - id: select.below-min
    title: Whether fewer than MIN bytes make the slave readable, with TIME 0
    covers: [VMIN, readable_below_min]
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=0
      - type: "ab"
      - readable: {not_ready: false, ready: true}
      - type: "c"
      - readable: true

  - id: select.below-min-with-timer
    title: With TIME above 0, one byte makes the slave readable whatever MIN is
    covers: [VMIN, VTIME]
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=200
      - type: "a"
      - readable: true

  - id: select.min-0-needs-a-byte
    title: With MIN 0 and TIME 0, an empty queue is not readable though a read would not wait
    covers: [VMIN, VTIME]
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=0
      - readable: false
      - type: "a"
      - readable: true

  - id: select.long-line
    title: A finished line of 200 bytes makes the slave readable
    covers: [ICANON]
    steps:
      - set: -ECHO
      - type: [{repeat: "x", times: 199}, "\n"]
      - readable: true
