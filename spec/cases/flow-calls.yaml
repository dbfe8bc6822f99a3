# yaml-language-server: $schema=../schema/cases.json
# Flow control that the program or the system starts: tcflow and IXOFF.
format: 1
area: flow
cases:
  - id: tcooff.suspends-output
    title: After TCOOFF nothing is sent, and a non-blocking write is refused or queued until TCOON
    covers: [tcflow, TCOOFF, TCOON, stopped_output]
    posix: true
    steps:
      - tcflow: TCOOFF
      - {write: "a", result: {refuses_writes: {errno: EAGAIN}, holds_queue: 1}}
      - screen: ""
      - tcflow: TCOON
      - write: "b"
      - screen: {refuses_writes: "b", holds_queue: "ab"}

  - id: tcooff.needs-no-ixon
    title: TCOOFF suspends output with IXON off
    covers: [TCOOFF, IXON]
    posix: true
    steps:
      - set: -IXON
      - tcflow: TCOOFF
      - {write: "a", result: anything}
      - screen: ""

  - id: tcooff.holds-echo
    title: TCOOFF holds echo, which comes out before later output
    covers: [TCOOFF, TCOON, ECHO]
    steps:
      - set: ECHO -IXANY
      - tcflow: TCOOFF
      - type: "ab\n"
      - read: "ab\n"
      - screen: ""
      - tcflow: TCOON
      - write: "c"
      - screen: "ab\r\nc"

  - id: tcoon.held-echo
    title: Whether TCOON sends held echo at once, or leaves it for the next write
    covers: [TCOON, ECHO, echo_timing]
    steps:
      - set: ECHO -IXANY
      - tcflow: TCOOFF
      - type: "a"
      - tcflow: TCOON
      - screen: {at_once: "a", after_the_write: ""}

  - id: tcooff.does-not-nest
    title: One TCOON lifts two TCOOFFs
    covers: [TCOOFF, TCOON]
    posix: true
    steps:
      - tcflow: TCOOFF
      - tcflow: TCOOFF
      - tcflow: TCOON
      - write: "a"
      - screen: "a"

  - id: tcooff.then-start-key
    title: Whether START lifts TCOOFF
    covers: [TCOOFF, VSTART, tcooff]
    steps:
      - tcflow: TCOOFF
      - type: "\x11"
      - {write: "a", result: anything}
      - screen: {separate: "", same_switch: "a"}

  - id: tcooff.then-intr
    title: Whether INTR lifts TCOOFF
    covers: [TCOOFF, VINTR, tcooff]
    steps:
      - set: -ECHO -IXANY -NOFLSH
      - tcflow: TCOOFF
      - type: "\x03"
      - {write: "a", result: anything}
      - screen: {separate: "", same_switch: "a"}

  - id: tcooff.survives-clearing-ixon
    title: Clearing IXON does not lift TCOOFF
    covers: [TCOOFF, IXON]
    steps:
      - tcflow: TCOOFF
      - set: -IXON
      - {write: "a", result: anything}
      - screen: ""

  - id: tcoon.wakes-blocked-write
    title: TCOON lets a write that was made after TCOOFF finish
    covers: [TCOON]
    posix: true
    steps:
      - tcflow: TCOOFF
      - {start: write, arg: "abc"}
      - screen: ""
      - tcflow: TCOON
      - finish: 3
      - screen: "abc"

  - id: tcoon.after-stop-key
    title: Whether TCOON lifts STOP
    covers: [TCOON, VSTOP, tcooff]
    steps:
      - type: "\x13"
      - tcflow: TCOON
      - {write: "a", result: anything}
      - screen: {separate: "", same_switch: "a"}

  - id: tcoon.after-tcooff-lifts-stop-key
    title: TCOOFF and then TCOON lift STOP
    covers: [TCOON, TCOOFF, VSTOP]
    steps:
      - type: "\x13"
      - tcflow: TCOOFF
      - tcflow: TCOON
      - write: "a"
      - screen: "a"

  - id: tcioff.sends-stop
    title: Under IXOFF, TCIOFF sends STOP and TCION sends START
    covers: [tcflow, TCIOFF, TCION]
    steps:
      - set: IXOFF
      - tcflow: TCIOFF
      - screen: "\x13"
      - tcflow: TCION
      - screen: "\x11"

  - id: tcioff.without-ixoff
    title: Whether TCIOFF and TCION send their characters with IXOFF off
    covers: [TCIOFF, TCION, IXOFF, flow_character_sending]
    steps:
      - set: -IXOFF
      - tcflow: TCIOFF
      - tcflow: TCION
      - screen: {past_stop|as_a_write: "\x13\x11", needs_ixoff: ""}

  - id: tcioff.sends-remapped-keys
    title: TCIOFF and TCION send whatever STOP and START are set to
    covers: [TCIOFF, TCION, VSTOP, VSTART]
    steps:
      - set: IXOFF VSTOP=^A VSTART=^B
      - tcflow: TCIOFF
      - tcflow: TCION
      - screen: "\x01\x02"

  - id: tcioff.disabled-keys
    title: With STOP and START disabled, TCIOFF and TCION succeed and send nothing
    covers: [TCIOFF, TCION, VSTOP, VSTART]
    steps:
      - set: IXOFF VSTOP=off VSTART=off
      - tcflow: TCIOFF
      - tcflow: TCION
      - screen: ""

  - id: tcioff.stops-nothing-here
    title: TCIOFF only asks the other end to stop, so input and output go on
    covers: [TCIOFF]
    steps:
      - set: -ECHO IXOFF
      - tcflow: TCIOFF
      - write: "a"
      - screen: "\x13a"
      - type: "b\n"
      - read: "b\n"

  - id: tcioff.then-read
    title: Whether a read after TCIOFF sends START by itself
    covers: [TCIOFF, IXOFF, flow_character_sending]
    steps:
      - set: -ECHO
      - type: "a\n"
      - set: IXOFF
      - tcflow: TCIOFF
      - read: "a\n"
      - screen: {past_stop|as_a_write: "\x13", needs_ixoff: "\x13\x11"}

  - id: tcioff.while-stopped
    title: Whether TCIOFF's character overtakes a typed STOP
    covers: [TCIOFF, VSTOP, flow_character_sending]
    steps:
      - set: IXOFF
      - type: "\x13"
      - tcflow: TCIOFF
      - screen: {past_stop: "\x13", as_a_write|needs_ixoff: ""}
      - type: "\x11"
      - screen: {past_stop: "", as_a_write|needs_ixoff: "\x13"}

  - id: tcioff.under-tcooff
    title: Whether TCIOFF's character survives TCOOFF
    covers: [TCIOFF, TCOOFF, flow_character_sending]
    steps:
      - set: IXOFF
      - tcflow: TCOOFF
      - tcflow: TCIOFF
      - tcflow: TCOON
      - screen: {past_stop: "", as_a_write|needs_ixoff: "\x13"}

  - id: tcioff.output-processing
    title: Whether ONLCR applies to a STOP character that is set to newline
    covers: [TCIOFF, ONLCR, flow_character_sending]
    steps:
      - set: IXOFF OPOST ONLCR VSTOP=^J
      - tcflow: TCIOFF
      - screen: {past_stop|needs_ixoff: "\n", as_a_write: "\r\n"}

  - id: tcion.without-tcioff
    title: TCION sends START each time, though no STOP was sent
    covers: [TCION]
    steps:
      - set: IXOFF
      - tcflow: TCION
      - tcflow: TCION
      - screen: "\x11\x11"

  - id: ixoff.off-sends-nothing
    title: With IXOFF off, a full input queue sends no STOP
    covers: [IXOFF]
    posix: true
    steps:
      - set: -ICANON -ECHO -IXOFF iflag=0 VMIN=1 VTIME=0
      - {type: [{repeat: "x", times: 5000}], result: anything}
      - screen: ""

  - id: ixoff.full-queue
    title: What IXOFF sends when the input queue fills, and when it has been read
    covers: [IXOFF, VSTOP, VSTART, ixoff]
    steps:
      - set: -ICANON -ECHO -IMAXBEL IXOFF VMIN=1 VTIME=0
      - {flood: [{repeat: "x", times: 5000}], fd: master, result: anything}
      - screen: {serial_lines_only: "", otherwise: "\x13"}
      - read_all: anything
      - screen: {serial_lines_only: "", otherwise: "\x11"}

  - id: ixoff.start-after-flush
    title: After IXOFF has sent STOP, flushing the input sends START
    covers: [IXOFF, TCIFLUSH]
    only: {ixoff: [when_full, at_510_bytes]}
    steps:
      - set: -ICANON -ECHO -IMAXBEL IXOFF VMIN=1 VTIME=0
      - {type: [{repeat: "x", times: 5000}], result: anything}
      - screen: "\x13"
      - tcflush: TCIFLUSH
      - screen: "\x11"

  - id: ixoff.start-owed-after-flush
    title: A START that a flush could not fit into the output is sent by the next read
    covers: [IXOFF, TCIFLUSH, ixoff]
    only: {ixoff: when_full, output_queue_size: follows_speed}
    steps:
      - set: -ICANON -ECHO -IMAXBEL IXOFF VMIN=1 VTIME=0
      - {type: [{repeat: "x", times: 5000}], result: anything}
      - flood: [{repeat: "y", times: 1000}]
      - tcflush: TCIFLUSH
      - screen: ["\x13", {repeat: "y", times: 1983}]
      - read: {errno: EAGAIN}
      - screen: "\x11"

  - id: ixoff.start-after-delayed-suspend
    title: A read that takes only DSUSP still sends START if that brings the queue low enough
    covers: [IXOFF, VDSUSP, ixoff]
    only: {ixoff: at_510_bytes, delayed_suspend: signals_when_read}
    steps:
      - set: -ICANON -ECHO ISIG IEXTEN IXOFF VMIN=1 VTIME=0 VDSUSP=^Y
      - type: [{repeat: "x", times: 151}, "\x19", {repeat: "x", times: 448}]
      - {read: [{repeat: "x", times: 151}], size: 151}
      - screen: "\x13"
      - read: {errno: EINTR}
      - screen: "\x11"

  - id: ixoff.threshold
    title: Whether IXOFF sends STOP for the 511th or the 513th unread byte
    covers: [IXOFF, ixoff]
    steps:
      - set: -ICANON -ECHO IXOFF VMIN=1 VTIME=0
      - type: [{repeat: "x", times: 510}]
      - screen: ""
      - type: "x"
      - screen: {at_510_bytes: "\x13", otherwise: ""}
      - type: "x"
      - screen: ""
      - type: "x"
      - screen: {for_each_key_behind_a_line: "\x13", otherwise: ""}

  - id: ixoff.start-threshold
    title: Whether IXOFF sends START with 448 or with 203 bytes left to read
    covers: [IXOFF, VSTART, ixoff]
    only: {ixoff: [at_510_bytes, for_each_key_behind_a_line]}
    steps:
      - set: -ICANON -ECHO IXOFF VMIN=1 VTIME=0
      - type: [{repeat: "x", times: 600}]
      - screen: "\x13"
      - {read: [{repeat: "x", times: 151}], size: 151}
      - screen: ""
      - {read: "x", size: 1}
      - screen: {at_510_bytes: "\x11", for_each_key_behind_a_line: ""}
      - {read: [{repeat: "x", times: 244}], size: 244}
      - screen: ""
      - {read: "x", size: 1}
      - screen: {at_510_bytes: "", for_each_key_behind_a_line: "\x11"}

  - id: ixoff.keys-behind-a-line
    title: What IXOFF sends for keys typed while one short line is unread
    covers: [IXOFF, ICANON, ixoff]
    steps:
      - set: -ECHO IXOFF
      - type: "a\nbc"
      - screen: {for_each_key_behind_a_line: "\x13\x13", otherwise: ""}

  - id: ixoff.unfinished-line
    title: IXOFF sends no STOP for a long unfinished line, which no read could shorten
    covers: [IXOFF, ICANON]
    steps:
      - set: -ECHO IXOFF
      - type: [{repeat: "x", times: 1000}]
      - screen: ""
