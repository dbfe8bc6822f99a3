# yaml-language-server: $schema=../schema/cases.json
# Stopping and starting output from the keyboard. Systems differ in whether a write to a stopped
# terminal is refused or queued, so only the cases about that check its result.
format: 1
area: flow
cases:
  - id: stop.suspends-output
    title: After STOP nothing is sent, and a non-blocking write is refused or queued until START
    covers: [IXON, VSTOP, VSTART, stopped_output]
    posix: true
    steps:
      - set: IXON -IXANY
      - type: "\x13"
      - {write: "a", result: {refuses_writes: {errno: EAGAIN}, holds_queue: 1}}
      - screen: ""
      - type: "\x11"
      - write: "b"
      - screen: {refuses_writes: "b", holds_queue: "ab"}

  - id: stop.earlier-output
    title: Whether the master can still read what was written before STOP
    covers: [VSTOP, stopped_output]
    steps:
      - write: "abc"
      - type: "\x13"
      - screen: {refuses_writes: "abc", holds_queue: ""}
      - type: "\x11"
      - screen: {refuses_writes: "", holds_queue: "abc"}

  - id: stop.blocking-write
    title: Whether a short blocking write waits while output is stopped
    covers: [VSTOP, stopped_output]
    steps:
      - type: "\x13"
      - {start: write, arg: "abc"}
      - finish: {refuses_writes: blocked, holds_queue: 3}
      - screen: ""

  - id: stop.select-for-writing
    title: Whether poll calls a stopped terminal writable
    covers: [VSTOP, stopped_output]
    steps:
      - type: "\x13"
      - poll: {refuses_writes: [], holds_queue: [out]}
      - type: "\x11"
      - poll: [out]

  - id: stop.holds-echo
    title: Echo is held while output is stopped, and START sends it
    covers: [VSTOP, VSTART, ECHO]
    posix: true
    steps:
      - set: ECHO IXON -IXANY
      - type: "\x13"
      - type: "ab"
      - screen: ""
      - type: "\x11"
      - screen: "ab"

  - id: stop.input-goes-on
    title: Input is still edited and read while output is stopped
    covers: [VSTOP]
    posix: true
    steps:
      - set: ECHO IXON -IXANY
      - type: "\x13ax\x7fb\n"
      - read: "ab\n"

  - id: stop.does-not-nest
    title: A second STOP neither restarts output nor needs a second START
    covers: [VSTOP, VSTART]
    posix: true
    steps:
      - set: ECHO IXON -IXANY
      - type: "\x13\x13a"
      - screen: ""
      - type: "\x11"
      - screen: "a"

  - id: stop.remapped
    title: With STOP set to ^A, ^A stops output and ^S is data
    covers: [VSTOP]
    steps:
      - set: -ECHO -IXANY VSTOP=^A
      - type: "\x13\n"
      - read: "\x13\n"
      - type: "\x01"
      - {write: "a", result: anything}
      - screen: ""

  - id: stop.disabled
    title: With STOP disabled, ^S and the disabling value are data and output goes on
    covers: [VSTOP]
    steps:
      - set: -ICANON -ECHO -IXANY -ISTRIP VMIN=1 VTIME=0 VSTOP=off
      - type: "\x13\x00\xff"
      - read: "\x13\x00\xff"
      - write: "a"
      - screen: "a"

  - id: stop.before-erase
    title: A byte that is both STOP and ERASE erases nothing
    covers: [VSTOP, VERASE]
    steps:
      - set: -ECHO VSTOP=^A VERASE=^A
      - type: "ab\x01\n"
      - read: "ab\n"

  - id: stop.survives-tcsetattr
    title: Changing other settings leaves output stopped
    covers: [VSTOP, tcsetattr]
    steps:
      - type: "\x13"
      - set: -ICANON -ECHO VMIN=1 VTIME=0 VSTOP=^A
      - {write: "a", result: anything}
      - screen: ""

  - id: stop.survives-tciflush
    title: Flushing input leaves output stopped
    covers: [VSTOP, TCIFLUSH]
    steps:
      - type: "\x13"
      - tcflush: TCIFLUSH
      - {write: "a", result: anything}
      - screen: ""

  - id: stop.after-tcoflush
    title: Whether flushing output restarts it
    covers: [VSTOP, TCOFLUSH, flush_restarts_output]
    steps:
      - type: "\x13"
      - tcflush: TCOFLUSH
      - {write: "a", result: anything}
      - screen: {stays_stopped: "", restarts: "a"}

  - id: stop.lifted-by-intr
    title: With NOFLSH off, INTR restarts stopped output and discards the echo that was held
    covers: [VSTOP, VINTR]
    steps:
      - set: ECHO ECHOCTL -IXANY -NOFLSH
      - type: "\x13ab"
      - type: "\x03"
      - write: "c"
      - screen: "^Cc"

  - id: stop.signal-key-under-noflsh
    title: Whether INTR restarts stopped output under NOFLSH
    covers: [VSTOP, VINTR, NOFLSH, signal_restarts_output]
    steps:
      - set: -ECHO -IXANY NOFLSH
      - type: "\x13"
      - type: "\x03"
      - {write: "a", result: anything}
      - screen: {under_ixon|always: "a", never: ""}

  - id: stop.window-change
    title: Whether the SIGWINCH of a new window size restarts stopped output
    covers: [VSTOP, TIOCSWINSZ, signal_restarts_output]
    steps:
      - type: "\x13"
      - tiocswinsz: [30, 100]
      - {write: "a", result: anything}
      - screen: {always: "a", under_ixon|never: ""}

  - id: start.wakes-blocked-write
    title: START lets a write that was made while output was stopped finish
    covers: [VSTART, IXON]
    posix: true
    steps:
      - set: IXON -IXANY
      - type: "\x13"
      - {start: write, arg: "abc"}
      - screen: ""
      - type: "\x11"
      - finish: 3
      - screen: "abc"

  - id: start.is-not-remembered
    title: A START typed while output runs does not cancel a later STOP
    covers: [VSTART, VSTOP]
    posix: true
    steps:
      - set: ECHO IXON -IXANY
      - type: "\x11\x13a"
      - screen: ""

  - id: start.remapped
    title: With START set to ^A, ^A restarts output and ^Q is data
    covers: [VSTART]
    steps:
      - set: ECHO ECHOCTL -IXANY VSTART=^A
      - type: "\x13\x11"
      - screen: ""
      - type: "\x01"
      - screen: "^Q"

  - id: start.disabled
    title: With START disabled, ^Q and the disabling value are data and output stays stopped
    covers: [VSTART]
    steps:
      - set: -ICANON -ECHO -IXANY -ISTRIP VMIN=1 VTIME=0 VSTART=off
      - type: "\x13\x11\x00\xff"
      - read: "\x11\x00\xff"
      - {write: "a", result: anything}
      - screen: ""

  - id: start.same-byte-as-stop
    title: One press, then another, of a byte that is both START and STOP
    covers: [VSTART, VSTOP, start_equals_stop]
    steps:
      - set: -ECHO -IXANY VSTART=^A VSTOP=^A
      - type: "\x01"
      - {write: "a", result: anything}
      - screen: {starts: "a", toggles|toggles_and_every_key_starts: ""}
      - type: "\x01"
      - screen: anything
      - write: "b"
      - screen: "b"

  - id: start.same-byte-then-other-key
    title: Another key after a byte that is both START and STOP, with IXANY off
    covers: [VSTART, VSTOP, start_equals_stop]
    steps:
      - set: ECHO -IXANY VSTART=^A VSTOP=^A
      - type: "\x01k"
      - screen: {starts|toggles_and_every_key_starts: "k", toggles: ""}

  - id: start.both-keys-disabled
    title: A key after STOP, once both START and STOP have been disabled
    covers: [VSTART, VSTOP, start_equals_stop]
    steps:
      - set: ECHO -IXANY
      - type: "\x13"
      - set: VSTART=off VSTOP=off
      - type: "k"
      - screen: {starts|toggles: "", toggles_and_every_key_starts: "k"}

  - id: start.same-byte-needs-ixon
    title: With IXON off, a byte that is both START and STOP is data
    covers: [VSTART, VSTOP, IXON]
    steps:
      - set: -ECHO -IXON VSTART=^A VSTOP=^A
      - type: "\x01\n"
      - read: "\x01\n"

  - id: ixon.keys-are-not-read
    title: Under IXON, START and STOP are neither read nor echoed
    covers: [IXON, VSTART, VSTOP]
    posix: true
    steps:
      - set: ECHO IXON -IXANY
      - type: "a\x11b\x13\x11c\n"
      - read: "abc\n"
      - screen: "abc\r\n"

  - id: ixon.off-keys-are-data
    title: With IXON off, START and STOP are data and output goes on
    covers: [IXON]
    posix: true
    steps:
      - set: -ECHO -IXON -IXANY
      - type: "\x11\x13\n"
      - read: "\x11\x13\n"
      - write: "a"
      - screen: "a"

  - id: ixon.works-alone
    title: IXON needs no other input or local flag, not even ICANON
    covers: [IXON, ICANON, ISIG, IEXTEN]
    posix: true
    steps:
      - set: iflag=0 lflag=0 IXON VMIN=1 VTIME=0
      - type: "a\x13b"
      - read: "ab"
      - {write: "c", result: anything}
      - screen: ""

  - id: ixon.cleared-while-stopped
    title: Whether clearing IXON restarts output that STOP stopped
    covers: [IXON, ixon_cleared]
    steps:
      - type: "\x13"
      - set: -IXON
      - {write: "a", result: anything}
      - screen: {restarts: "a", stays_stopped: ""}

  - id: ixany.any-key-restarts
    title: Under IXANY an ordinary key restarts output, and is read too
    covers: [IXANY, IXON]
    posix: true
    steps:
      - set: -ICANON -ECHO IXON IXANY VMIN=1 VTIME=0
      - type: "\x13"
      - type: "k"
      - write: "a"
      - screen: "a"
      - read: "k"

  - id: ixany.off-key-does-not-restart
    title: With IXANY off, an ordinary key leaves output stopped
    covers: [IXANY]
    posix: true
    steps:
      - set: -ECHO IXON -IXANY
      - type: "\x13k\n"
      - {write: "a", result: anything}
      - screen: ""

  - id: ixany.stop-does-not-restart
    title: Under IXANY, a second STOP leaves output stopped and lets no held echo out
    covers: [IXANY, VSTOP, ixany]
    steps:
      - set: ECHO IXON IXANY
      - type: "k\x13"
      - type: "\x13"
      - {write: "a", result: anything}
      - screen: ""

  - id: ixany.editing-key-restarts
    title: Under IXANY, an ERASE with nothing to erase restarts output
    covers: [IXANY, VERASE]
    steps:
      - set: -ECHO IXON IXANY
      - type: "\x13\x7f"
      - write: "a"
      - screen: "a"

  - id: ixany.signal-key-restarts
    title: Under IXANY and NOFLSH, SUSP restarts output
    covers: [IXANY, VSUSP, NOFLSH]
    steps:
      - set: -ECHO IXON IXANY NOFLSH
      - type: "\x13\x1a"
      - write: "a"
      - screen: "a"

  - id: ixany.susp-discards-held-echo
    title: Under IXANY, SUSP flushes before it restarts output, so held echo never moves the column
    covers: [IXANY, VSUSP, TAB3]
    only: {echo_timing: after_the_write}
    steps:
      - set: ECHO ECHOCTL IXON -IXANY TAB3
      - type: "\x13a"
      - set: IXANY
      - type: "\x1a"
      - write: "\t"
      - screen: "^Z      "

  - id: ixany.ignored-return
    title: Whether a return that IGNCR drops restarts output under IXANY
    covers: [IXANY, IGNCR, ixany]
    steps:
      - set: -ECHO IXON IXANY IGNCR
      - type: "\x13\r"
      - {write: "a", result: anything}
      - screen: {after_kept_keys: "", needs_ixon|before_every_key|after_every_key: "a"}

  - id: ixany.without-ixon
    title: Whether a key lifts TCOOFF under IXANY with IXON off
    covers: [IXANY, IXON, ixany]
    steps:
      - set: -ECHO -IXON IXANY
      - tcflow: TCOOFF
      - type: "k"
      - {write: "a", result: anything}
      - screen: {needs_ixon: "", before_every_key|after_kept_keys|after_every_key: "a"}

  - id: ixany.start-same-as-stop
    title: Two presses of a byte that is both START and STOP, under IXANY
    covers: [IXANY, VSTART, VSTOP, ixany]
    steps:
      - set: -ECHO IXON IXANY VSTART=^A VSTOP=^A
      - type: "\x01\x01"
      - {write: "a", result: anything}
      - screen: {before_every_key: "", needs_ixon|after_kept_keys|after_every_key: "a"}
