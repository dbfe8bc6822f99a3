# yaml-language-server: $schema=../schema/cases.json
# Settings that change while data is queued. EOF and EOL are set again whenever ICANON is, because
# MIN and TIME may share their slots.
format: 1
area: mode-changes
cases:
  - id: to-noncanonical.frees-unfinished-line
    title: Clearing ICANON makes the line being typed readable, as it was edited
    covers: [ICANON, tcsetattr, VERASE]
    steps:
      - set: -ECHO
      - type: "abx\x7f"
      - readable: false
      - set: -ICANON VMIN=1 VTIME=0
      - readable: true
      - read: "ab"

  - id: to-noncanonical.joins-lines
    title: After ICANON is cleared, one read takes finished and unfinished lines together
    covers: [ICANON]
    steps:
      - set: -ECHO
      - type: "ab\ncd\nef"
      - set: -ICANON VMIN=1 VTIME=0
      - fionread: 8
      - read: "ab\ncd\nef"

  - id: to-noncanonical.queued-eof
    title: What an unread EOF becomes when ICANON is cleared
    covers: [ICANON, VEOF, queued_eof]
    steps:
      - set: -ECHO
      - type: "ab\x04c"
      - set: -ICANON VMIN=1 VTIME=0
      - read: {nul: "ab\x00c", itself: "ab\x04c"}

  - id: to-noncanonical.erase-becomes-data
    title: After ICANON is cleared, ERASE no longer reaches the bytes typed before
    covers: [ICANON, VERASE]
    steps:
      - set: -ECHO
      - type: "ab"
      - set: -ICANON VMIN=1 VTIME=0
      - type: "\x7f"
      - read: "ab\x7f"

  - id: to-noncanonical.echoes-nothing
    title: Clearing ICANON does not echo the queued input again
    covers: [ICANON, ECHO]
    steps:
      - type: "ab"
      - screen: "ab"
      - set: -ICANON VMIN=1 VTIME=0
      - read: "ab"
      - screen: ""

  - id: to-canonical.unfinished-input
    title: Whether unread bytes without a newline can be read once ICANON is set
    covers: [ICANON, entering_canonical]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab"
      - set: ICANON VEOF=^D VEOL=off
      - read: {one_line|stays_readable: "ab", split_at_last_delimiter|retyped: {errno: EAGAIN}}

  - id: to-canonical.several-lines
    title: Whether unread bytes are split at their newlines once ICANON is set
    covers: [ICANON, entering_canonical]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab\ncd\n"
      - set: ICANON VEOF=^D VEOL=off
      - read: {one_line: "ab\ncd\n", otherwise: "ab\n"}
      - read: {one_line: {errno: EAGAIN}, otherwise: "cd\n"}

  - id: to-canonical.erase-reaches-old-input
    title: Whether ERASE removes a byte that was typed before ICANON was set
    covers: [ICANON, VERASE, entering_canonical]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab"
      - set: ICANON VEOF=^D VEOL=off
      - type: "\x7fc\n"
      - read: {one_line: "ab", stays_readable: "abc\n", split_at_last_delimiter|retyped: "ac\n"}

  - id: to-canonical.queued-erase
    title: Whether an ERASE that was queued as data erases once ICANON is set
    covers: [ICANON, VERASE, entering_canonical]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab\x7fc\n"
      - set: ICANON VEOF=^D VEOL=off
      - read: {retyped: "ac\n", otherwise: "ab\x7fc\n"}

  - id: to-canonical.queued-eof-character
    title: Whether a ^D that was queued as data ends a line once ICANON is set
    covers: [ICANON, VEOF, entering_canonical]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab\x04c\n"
      - set: ICANON VEOF=^D VEOL=off
      - read: {one_line: "ab\x04c\n", otherwise: "ab"}

  - id: to-canonical.queued-intr
    title: Whether a ^C that was queued as data raises SIGINT once ICANON and ISIG are set
    covers: [ICANON, ISIG, entering_canonical]
    steps:
      - set: -ICANON -ISIG -ECHO NOFLSH VMIN=1 VTIME=0
      - type: "a\x03b\n"
      - set: ICANON ISIG VEOF=^D VEOL=off
      - read: {retyped: "ab\n", otherwise: "a\x03b\n"}
      - signals: {retyped: [SIGINT], otherwise: []}

  - id: to-canonical.echoes-again
    title: Whether input typed unseen is echoed once ICANON and ECHO are set
    covers: [ICANON, ECHO, entering_canonical]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab"
      - set: ICANON ECHO VEOF=^D VEOL=off
      - screen: ""
      - type: "c"
      - screen: {retyped: "abc", otherwise: "c"}

  - id: to-canonical.sets-pendin
    title: Whether setting ICANON adds PENDIN to the settings, until the next read
    covers: [ICANON, PENDIN, entering_canonical]
    links: [https://github.com/com-lihaoyi/Ammonite/pull/233]
    steps:
      - set: -ICANON VMIN=1 VTIME=0
      - set: ICANON VEOF=^D VEOL=off
      - get: {retyped: PENDIN, otherwise: -PENDIN}
      - read: {errno: EAGAIN}
      - get: -PENDIN

  - id: to-canonical.with-tcsaflush
    title: Setting ICANON with TCSAFLUSH leaves no input and no PENDIN
    covers: [ICANON, TCSAFLUSH, PENDIN]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab\n"
      - {set: ICANON VEOF=^D VEOL=off, when: TCSAFLUSH}
      - get: -PENDIN
      - read: {errno: EAGAIN}

  - id: to-canonical.empty-queue
    title: Setting ICANON with nothing queued does not make an empty line
    covers: [ICANON]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "a"
      - read: "a"
      - set: ICANON VEOF=^D VEOL=off
      - type: "b"
      - read: {errno: EAGAIN}
      - type: "\n"
      - read: "b\n"

  - id: to-canonical.round-trip
    title: Whether a finished and an unfinished line stay apart when ICANON goes off and on
    covers: [ICANON, entering_canonical]
    steps:
      - set: -ECHO
      - type: "ab\ncd"
      - set: -ICANON VMIN=1 VTIME=0
      - set: ICANON VEOF=^D VEOL=off
      - read: {one_line: "ab\ncd", otherwise: "ab\n"}
      - read: {stays_readable: "cd", otherwise: {errno: EAGAIN}}

  - id: pendin.next-key
    title: Whether the next key echoes the unfinished line again after PENDIN is set
    covers: [PENDIN, pendin]
    steps:
      - type: "ab"
      - screen: "ab"
      - set: PENDIN
      - screen: ""
      - type: "c\n"
      - screen: {no_effect: "c\r\n", retypes: "abc\r\n"}
      - read: "abc\n"

  - id: pendin.next-read
    title: Whether the next read echoes the unfinished line, but no finished one, after PENDIN
    covers: [PENDIN, pendin]
    steps:
      - type: "ab\ncd"
      - screen: "ab\r\ncd"
      - set: PENDIN
      - read: "ab\n"
      - screen: {no_effect: "", retypes: "cd"}

  - id: pendin.uses-new-settings
    title: Whether PENDIN applies a new ERASE character to what was already typed
    covers: [PENDIN, VERASE, pendin]
    steps:
      - set: -ECHO
      - type: "ab#"
      - set: PENDIN VERASE=0x23
      - type: "\n"
      - read: {no_effect: "ab#\n", retypes: "a\n"}

  - id: pendin.byte-after-doubled-ff
    title: Whether the byte after a 0xff that PARMRK doubles survives retyping
    covers: [PENDIN, PARMRK, retyping_overlap, parmrk_doubling]
    only: {pendin: retypes}
    steps:
      - set: -ECHO -ISTRIP -PARMRK
      - type: "\xffa"
      - set: PARMRK PENDIN
      - type: "\n"
      - read:
          separate: {never: "\xffa\n", otherwise: "\xff\xffa\n"}
          overwrites: "\xff\xff\xff\xff\n"

  - id: pendin.no-doubling-under-istrip
    title: A queued 0xff that is retyped under ISTRIP and PARMRK is neither stripped nor doubled
    covers: [PENDIN, PARMRK, ISTRIP]
    only: {pendin: retypes}
    steps:
      - set: -ECHO -ISTRIP -PARMRK
      - type: "\xff"
      - set: ISTRIP PARMRK PENDIN
      - type: "\n"
      - read: "\xff\n"

  - id: pendin.full-queue-after-a-read
    title: A line that fills the queue is retyped unharmed if the lines before it were all read
    covers: [PENDIN, ICANON]
    only: {pendin: retypes, input_queue_size: bytes_1024}
    steps:
      - set: -ECHO
      - type: ["\n", {repeat: "a", times: 1021}]
      - read: "\n"
      - type: "bc\n"
      - set: -ICANON PENDIN VMIN=1 VTIME=0
      - read: [{repeat: "a", times: 1021}, "bc\n"]

  - id: pendin.wrapped-queue
    title: Whether retyping harms the last bytes of input that has wrapped round a 1,024-byte queue
    covers: [ICANON, retyping_overlap]
    only: {entering_canonical: retyped, input_queue_size: bytes_1024}
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: [{repeat: "b", times: 1021}, "\n"]
      - {read: "bbbbbbbbbb", size: 10}
      - type: "a\ncdef"
      - set: ICANON VEOF=^D VEOL=off
      - read: [{repeat: "b", times: 1011}, "\n"]
      - read: "a\n"
      - read: {separate: {errno: EAGAIN}, overwrites: "a\n"}

  - id: pendin.discard-key-sees-old-flusho
    title: DISCARD leaves FLUSHO off although the retyping that it sets off has just cleared it
    covers: [PENDIN, FLUSHO, VDISCARD]
    only: {pendin: retypes, discard_key: toggles}
    steps:
      - set: -ECHO IEXTEN
      - type: "a"
      - set: FLUSHO PENDIN
      - type: "\x0f"
      - write: "b"
      - screen: "b"

  - id: pendin.half-a-pair-fits
    title: A retyped 0xff that is doubled at the last free byte leaves one of the two
    covers: [PENDIN, PARMRK, parmrk_doubling]
    only: {pendin: retypes, parmrk_doubling: unless_errors_ignored, input_queue_size: bytes_1024}
    steps:
      - set: -ECHO -ISTRIP -PARMRK
      - type: [{repeat: "a", times: 1023}, "\xff"]
      - set: -ICANON PARMRK PENDIN VMIN=1 VTIME=0
      - read: [{repeat: "a", times: 1023}, "\xff"]

  - id: pendin.pair-overfills-behind-a-line
    title: Behind a finished line, both halves of a retyped 0xff are kept though only one has room
    covers: [ICANON, PARMRK, parmrk_doubling]
    only: {entering_canonical: retyped, retyping_overlap: overwrites, input_queue_size: bytes_1024}
    steps:
      - set: -ECHO -ISTRIP -PARMRK VEOL=off
      - type: ["a;", {repeat: "a", times: 1021}, "\xff"]
      - set: PARMRK PENDIN VEOL=0x3b
      - read: "a;"
      - type: "\n"
      - read: [{repeat: "a", times: 1021}, "\xff\xff\n"]

  - id: pendin.overfill-is-lost-without-icanon
    title: A retyped byte beyond the queue's size is lost when ICANON is cleared
    covers: [ICANON, PARMRK, parmrk_doubling]
    only: {entering_canonical: retyped, retyping_overlap: overwrites, input_queue_size: bytes_1024}
    steps:
      - set: -ECHO -ISTRIP -PARMRK VEOL=off
      - type: ["a;", {repeat: "a", times: 1021}, "\xff"]
      - set: PARMRK PENDIN VEOL=0x3b
      - fionread: 2
      - set: -ICANON VMIN=1 VTIME=0
      - fionread: 1024

  - id: pendin.only-retyping-clears-it
    title: tcsetattr cannot clear PENDIN; the next key does
    covers: [PENDIN]
    only: {pendin: retypes}
    steps:
      - set: PENDIN
      - set: -PENDIN
      - get: PENDIN
      - type: "a"
      - get: -PENDIN

  - id: changed.eol-removed
    title: Whether a line that EOL ended keeps its end after EOL is disabled
    covers: [VEOL, line_ends]
    steps:
      - set: -ECHO VEOL=0x3b
      - type: "ab;cd\n"
      - set: VEOL=off
      - read: {when_typed: "ab;", when_read: "ab;cd\n"}

  - id: changed.eol-added
    title: Whether a new EOL splits a line that is already finished
    covers: [VEOL, line_ends]
    steps:
      - set: -ECHO
      - type: "ab;cd\n"
      - set: VEOL=0x3b
      - read: {when_typed: "ab;cd\n", when_read: "ab;"}

  - id: changed.eof-moved
    title: Whether an unread EOF still ends its line after EOF is set to another byte
    covers: [VEOF, line_ends]
    steps:
      - set: -ECHO
      - type: "ab\x04cd\n"
      - set: VEOF=^A
      - read: {when_typed: "ab", when_read: "ab\x04cd\n"}

  - id: changed.eol-in-unfinished-line
    title: Whether a new EOL finishes the line being typed, if that holds the byte
    covers: [VEOL, delimiter_change]
    steps:
      - set: -ECHO
      - type: "ab;cd"
      - set: VEOL=0x3b
      - read: {unaffected: {errno: EAGAIN}, rescanned: "ab;"}

  - id: changed.eol-removed-from-last-line
    title: Whether the last line stays finished after the EOL that ended it is disabled
    covers: [VEOL, delimiter_change]
    steps:
      - set: -ECHO VEOL=0x3b
      - type: "ab;"
      - set: VEOL=off
      - read: {unaffected: "ab;", rescanned: {errno: EAGAIN}}

  - id: changed.erase-applies-to-later-keys
    title: A new ERASE character leaves queued copies of itself alone, but erases when typed
    covers: [VERASE, tcsetattr]
    steps:
      - set: -ECHO
      - type: "a#b"
      - set: VERASE=0x23
      - type: "#c\n"
      - read: "a#c\n"

  - id: changed.istrip-applies-to-later-keys
    title: Setting ISTRIP does not strip a byte that is already queued
    covers: [ISTRIP, tcsetattr]
    steps:
      - set: -ICANON -ECHO -ISTRIP VMIN=1 VTIME=0
      - type: "\xe1"
      - set: ISTRIP
      - type: "\xe1"
      - read: "\xe1a"

  - id: changed.isig-applies-to-later-keys
    title: Setting ISIG raises no signal for a ^C that is already queued
    covers: [ISIG, tcsetattr]
    steps:
      - set: -ECHO -ISIG
      - type: "a\x03\n"
      - set: ISIG
      - read: "a\x03\n"
      - signals: []

  - id: changed.echo-already-queued
    title: Clearing ECHO keeps the echo that the master has not read
    covers: [ECHO, tcsetattr]
    steps:
      - type: "ab"
      - set: -ECHO
      - type: "c"
      - screen: "ab"

  - id: changed.onlcr-applies-to-later-output
    title: Output is processed when it is written, not when the master reads it
    covers: [ONLCR, OPOST, tcsetattr]
    steps:
      - set: OPOST ONLCR
      - write: "a\n"
      - set: -ONLCR
      - write: "b\n"
      - screen: "a\r\nb\n"

  - id: changed.min-lowered
    title: Lowering MIN makes the bytes that are queued enough for a read
    covers: [VMIN, tcsetattr]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=5 VTIME=0
      - type: "ab"
      - set: VMIN=2
      - readable: true
      - {start: read, arg: 8}
      - finish: "ab"

  - id: during-read.icanon-cleared
    title: Whether clearing ICANON gives the unfinished line to a read that is already waiting
    covers: [ICANON, settings_during_read]
    steps:
      - set: -ECHO
      - type: "ab"
      - {start: read, arg: 8}
      - finish: blocked
      - set: -ICANON VMIN=1 VTIME=0
      - finish: {min_and_time_kept|followed: "ab", all_kept: blocked}

  - id: during-read.icanon-set
    title: Whether a read that was waiting when ICANON was set stops at the first newline
    covers: [ICANON, settings_during_read]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - {start: read, arg: 8}
      - finish: blocked
      - set: ICANON VEOF=^D VEOL=off
      - type: "a\nb\n"
      - finish: {min_and_time_kept|followed: "a\n", all_kept: "a\nb\n"}

  - id: during-read.min-lowered
    title: Whether lowering MIN ends a read that is already waiting
    covers: [VMIN, settings_during_read, waiting_read, fionread_below_min]
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=5 VTIME=0
      - type: "ab"
      - {start: read, arg: 8}
      - fionread: {taken_at_once: 0, left_in_queue: {count: 2, zero: 0}}
      - set: VMIN=1
      - finish: {min_and_time_kept|all_kept: blocked, followed: "ab"}

  - id: during-read.flush-and-timer
    title: Whether a flush ends a read whose timer has many seconds to run
    covers: [VTIME, TCIFLUSH, woken_read_timer]
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=0 VTIME=200
      - {start: read, arg: 8}
      - finish: blocked
      - tcflush: TCIFLUSH
      - finish: {keeps_running: blocked, runs_out: ""}

  - id: during-read.time-raised
    title: Whether raising TIME ends a read that has one byte and is waiting for MIN
    covers: [VTIME, woken_read_timer]
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=200
      - type: "a"
      - {start: read, arg: 8}
      - finish: blocked
      - set: VTIME=201
      - finish: {keeps_running: blocked, runs_out: "a"}

  - id: during-read.byte-after-flush
    title: Whether the first byte after a flush ends a read whose timer was running
    covers: [VMIN, TCIFLUSH, woken_read_timer]
    only: {read_timers: [restart_at_each_byte, run_from_first_byte]}
    steps:
      - set: -ICANON -ECHO VMIN=3 VTIME=200
      - type: "a"
      - {start: read, arg: 8}
      - finish: blocked
      - tcflush: TCIFLUSH
      - finish: blocked
      - type: "b"
      - finish: {keeps_running: blocked, runs_out: "b"}

  - id: changed.speed-keeps-queues
    title: Changing the speed keeps unread input and output
    covers: [tcsetattr, B19200]
    steps:
      - set: -ECHO
      - type: "in\n"
      - write: "out"
      - set: ispeed=B19200 ospeed=B19200
      - read: "in\n"
      - screen: "out"

  - id: changed.dsusp-applies-when-read
    title: Whether a byte queued as data suspends the reader once it has been made DSUSP
    covers: [VDSUSP, delayed_suspend]
    steps:
      - set: -ECHO
      - type: "a\x01b\n"
      - set: VDSUSP=^A
      - read: {data: "a\x01b\n", signals_when_read: "a"}
