# yaml-language-server: $schema=../schema/cases.json
# How typed bytes are shown, and shown again by REPRINT.
format: 1
area: echo
cases:
  - id: echo.shows-keys-at-once
    title: Under ECHO typed bytes show before the line ends, and are still read
    covers: [ECHO]
    posix: true
    steps:
      - set: ECHO
      - type: "ab"
      - screen: "ab"
      - type: "\x04"
      - read: "ab"

  - id: echo.off-shows-nothing
    title: With ECHO off a line is read but not shown
    covers: [ECHO, ECHONL]
    posix: true
    links: https://github.com/ziglang/zig/issues/18942
    steps:
      - set: -ECHO -ECHONL
      - type: "secret\n"
      - read: "secret\n"
      - screen: ""

  - id: echo.acts-alone
    title: ECHO works in noncanonical mode with all other processing off
    covers: [ECHO, ICANON]
    posix: true
    steps:
      - set: iflag=0 lflag=0 ECHO VMIN=1 VTIME=0
      - type: "ab"
      - screen: "ab"
      - read: "ab"

  - id: echo.decided-on-arrival
    title: Turning ECHO on does not show what was typed while it was off
    covers: [ECHO]
    steps:
      - set: -ECHO
      - type: "ab"
      - set: ECHO
      - type: "c\n"
      - read: "abc\n"
      - screen: "c\r\n"

  - id: echo.in-order-with-output
    title: Echo and output reach the screen in the order in which they happened
    covers: [ECHO]
    steps:
      - write: "1"
      - type: "a"
      - write: "2"
      - type: "b"
      - screen: "1a2b"

  - id: echo.long-write
    title: Every byte of a long write is echoed
    covers: [ECHO]
    steps:
      - type: {repeat: "abcdefghij", times: 70}
      - screen: {repeat: "abcdefghij", times: 70}

  - id: echo.newline-under-onlcr
    title: ONLCR applies to the echo of a newline
    covers: [ECHO, ONLCR]
    steps:
      - set: OPOST ONLCR
      - type: "a\n"
      - screen: "a\r\n"

  - id: echo.newline-without-onlcr
    title: With ONLCR off a return that ICRNL mapped is echoed as a bare newline
    covers: [ECHO, ONLCR, ICRNL]
    steps:
      - set: ICRNL -ONLCR
      - type: "a\r"
      - screen: "a\n"

  - id: echo.newline-without-opost
    title: With OPOST off ONLCR does not apply to echo
    covers: [ECHO, OPOST]
    steps:
      - set: -OPOST ONLCR
      - type: "a\n"
      - screen: "a\n"

  - id: echo.return-under-ocrnl
    title: OCRNL applies to the echo of a return
    covers: [ECHO, OCRNL]
    steps:
      - set: -ICRNL -ECHOCTL OCRNL -ONLCR
      - type: "a\r"
      - screen: "a\n"

  - id: echo.under-olcuc
    title: OLCUC applies to echo and not to what is read
    covers: [ECHO, OLCUC]
    steps:
      - set: OLCUC
      - type: "ab\n"
      - screen: "AB\r\n"
      - read: "ab\n"

  - id: echo.under-onoeot
    title: Whether ONOEOT drops the echo of ^D
    covers: [ECHO, ONOEOT, echo_processing]
    steps:
      - set: ONOEOT -ECHOCTL VEOF=off
      - type: "a\x04b"
      - screen: {all_but_carets|everything: "ab", motion_keys_only: "a\x04b"}

  - id: echo.tab-expands-from-output-column
    title: Under TAB3 a typed tab is echoed as spaces, counted from the prompt, and read as a tab
    covers: [ECHO, TAB3]
    steps:
      - set: TAB3
      - write: "$ "
      - type: "a\t\n"
      - screen: "$ a     \r\n"
      - read: "a\t\n"

  - id: echo.moves-output-column
    title: Echo moves the column from which a written tab is expanded, by two for ^A
    covers: [ECHO, ECHOCTL, TAB3]
    steps:
      - set: TAB3 ECHOCTL
      - type: "a\x01"
      - write: "\t"
      - screen: "a^A     "

  - id: echo.bare-control-column
    title: Whether a control character echoed as itself moves the column
    covers: [ECHO, ECHOCTL, echo_processing]
    steps:
      - set: TAB3 -ECHOCTL
      - type: "\x01\t"
      - screen: {all_but_carets|everything: "\x01        ", motion_keys_only: "\x01       "}

  - id: echo.column-without-opost
    title: Which echo moves the column with OPOST off, as TAB3 then shows
    covers: [ECHO, OPOST, echo_processing]
    steps:
      - set: -OPOST ECHOCTL -ISTRIP
      - type: "a\x01\xff"
      - screen: "a^A\xff"
      - set: OPOST TAB3
      - write: "\t"
      - screen: {all_but_carets: "     ", motion_keys_only: "    ", everything: "        "}

  - id: echo.column-without-opost-oxtabs
    title: Which echo moves the column with OPOST off, as OXTABS then shows
    covers: [ECHO, OPOST, echo_processing]
    steps:
      - set: -OPOST ECHOCTL
      - type: "a\x01"
      - screen: "a^A"
      - set: OPOST OXTABS
      - write: "\t"
      - screen: {all_but_carets: "      ", motion_keys_only: "     ", everything: "        "}

  - id: echo.before-intr-in-one-write
    title: INTR discards the echo of earlier bytes in the same write
    covers: [ECHO, VINTR, echo_timing, output_flush]
    steps:
      - type: "ab\x03"
      - screen:
          after_the_write: "^C"
          at_once: {first_4095_survive: "ab^C", discarded: "^C"}

  - id: echo.before-susp-in-one-write
    title: Whether SUSP discards the echo of earlier bytes in the same write
    covers: [ECHO, VSUSP, echo_timing, suspend_flush, output_flush]
    steps:
      - type: "ab\x1a"
      - screen:
          input_only: "ab^Z"
          both_queues:
            after_the_write: "^Z"
            at_once: {first_4095_survive: "ab^Z", discarded: "^Z"}

  - id: echo.before-stop-in-one-write
    title: STOP holds the echo of earlier bytes in the same write
    covers: [ECHO, VSTOP, echo_timing, stopped_output]
    steps:
      - set: IXON -IXANY
      - type: "ab\x13"
      - screen: {after_the_write: "", at_once: {refuses_writes: "ab", holds_queue: ""}}
      - type: "\x11"
      - screen: {after_the_write: "ab", at_once: {refuses_writes: "", holds_queue: "ab"}}

  - id: echo.eof
    title: What EOF shows under ECHOCTL
    covers: [VEOF, ECHOCTL, eof_echo]
    links: https://github.com/python/cpython/issues/139541
    steps:
      - set: ECHOCTL
      - type: "a\x04"
      - screen: {nothing: "a", caret_backed_over|columns_backed_over: "a^D\b\b"}

  - id: echo.eof-without-echoctl
    title: What EOF shows with ECHOCTL off
    covers: [VEOF, ECHOCTL, eof_echo]
    steps:
      - set: -ECHOCTL -ONOEOT
      - type: "a\x04"
      - screen: {nothing: "a", caret_backed_over|columns_backed_over: "a\x04"}

  - id: echo.eof-without-opost
    title: What EOF shows with OPOST off
    covers: [VEOF, OPOST, eof_echo]
    steps:
      - set: ECHOCTL -OPOST
      - type: "a\x04"
      - screen: {nothing: "a", caret_backed_over: "a^D\b\b", columns_backed_over: "a^D"}

  - id: echo.eof-printable
    title: What EOF shows when it is a printable character
    covers: [VEOF, eof_echo]
    steps:
      - set: VEOF=0x24
      - type: "a$"
      - screen: {nothing: "a", caret_backed_over: "a$", columns_backed_over: "a$\b"}

  - id: echo.eof-tab
    title: No more than two backspaces follow an EOF that is a tab
    covers: [VEOF, eof_echo]
    steps:
      - set: VEOF=^I -OXTABS
      - type: "a\t"
      - screen: {nothing: "a", caret_backed_over: "a\t", columns_backed_over: "a\t\b\b"}

  - id: echo.eof-noncanonical
    title: What ^D shows with ICANON off
    covers: [VEOF, ICANON, eof_echo]
    steps:
      - set: -ICANON ECHOCTL VMIN=1 VTIME=0
      - type: "\x04"
      - screen: {nothing|columns_backed_over: "^D", caret_backed_over: "^D\b\b"}

  - id: echo.eof-silent-without-echo
    title: With ECHO off EOF shows nothing
    covers: [VEOF, ECHO]
    posix: true
    steps:
      - set: -ECHO
      - type: "a\x04"
      - screen: ""

  - id: echo.eol
    title: EOL is echoed like any byte, with no newline after it
    covers: [VEOL, ECHO, ECHOCTL]
    steps:
      - set: ECHOCTL VEOL=^A
      - type: "a\x01b"
      - screen: "a^Ab"

  - id: echo.editing-keys-noncanonical
    title: With ICANON off the editing keys are echoed like other control characters
    covers: [ICANON, ECHOE, ECHOK, ECHOKE, ECHOPRT]
    steps:
      - set: -ICANON ECHOE ECHOK ECHOKE ECHOPRT ECHOCTL VMIN=1 VTIME=0
      - type: "ab\x7f\x17\x12\x15"
      - screen: "ab^?^W^R^U"

  - id: echoctl.shows-carets
    title: ECHOCTL shows a control character as a caret and a letter, and it is read as typed
    covers: [ECHOCTL]
    steps:
      - set: ECHOCTL
      - type: "\x01\x07\x1b\x1f \n"
      - screen: "^A^G^[^_ \r\n"
      - read: "\x01\x07\x1b\x1f \n"

  - id: echoctl.off-shows-controls
    title: With ECHOCTL off control characters are echoed as they are
    covers: [ECHOCTL]
    steps:
      - set: -ECHOCTL
      - type: "\x01\x07\x1b\x1f"
      - screen: "\x01\x07\x1b\x1f"

  - id: echoctl.nul
    title: ECHOCTL shows NUL as ^@
    covers: [ECHOCTL]
    steps:
      - set: ECHOCTL
      - type: "\x00"
      - screen: "^@"

  - id: echoctl.del
    title: ECHOCTL shows DEL as ^?
    covers: [ECHOCTL]
    steps:
      - set: ECHOCTL VERASE=off
      - type: "~\x7f"
      - screen: "~^?"

  - id: echoctl.spares-tab
    title: ECHOCTL leaves a tab as it is
    covers: [ECHOCTL]
    steps:
      - set: ECHOCTL -OXTABS
      - type: "a\tb"
      - screen: "a\tb"

  - id: echoctl.spares-high-bytes
    title: ECHOCTL leaves bytes above 0x7f as they are, C1 controls too
    covers: [ECHOCTL]
    steps:
      - set: ECHOCTL -ISTRIP
      - type: "\x80\x9b\xe9\xff"
      - screen: "\x80\x9b\xe9\xff"

  - id: echoctl.start-and-stop-as-data
    title: With IXON off ECHOCTL shows START and STOP as ^Q and ^S
    covers: [ECHOCTL, IXON]
    steps:
      - set: ECHOCTL -IXON
      - type: "\x11\x13"
      - screen: "^Q^S"

  - id: echoctl.needs-echo
    title: ECHOCTL shows nothing with ECHO off
    covers: [ECHOCTL, ECHO]
    steps:
      - set: ECHOCTL -ECHO
      - type: "\x01"
      - screen: ""

  - id: echoctl.needs-no-iexten
    title: ECHOCTL works with IEXTEN off
    covers: [ECHOCTL, IEXTEN]
    steps:
      - set: ECHOCTL -IEXTEN
      - type: "\x01"
      - screen: "^A"

  - id: echoctl.leaves-output-alone
    title: ECHOCTL does not apply to what the program writes
    covers: [ECHOCTL]
    steps:
      - set: ECHOCTL
      - write: "\x01\x1b"
      - screen: "\x01\x1b"

  - id: echoctl.return
    title: How ECHOCTL shows a return that is data
    covers: [ECHOCTL, ICRNL, backspace_return_echo]
    steps:
      - set: ECHOCTL -ICRNL
      - type: "a\r"
      - screen: {caret: "a^M", moves_cursor: "a\r"}

  - id: echoctl.backspace
    title: How ECHOCTL shows a backspace that is data
    covers: [ECHOCTL, backspace_return_echo]
    steps:
      - set: ECHOCTL VERASE2=off
      - type: "a\b"
      - screen: {caret: "a^H", moves_cursor: "a\b"}

  - id: echoctl.motion-without-opost
    title: With OPOST off ECHOCTL shows backspace and return as ^H and ^M
    covers: [ECHOCTL, OPOST, backspace_return_echo]
    steps:
      - set: ECHOCTL -OPOST -ICRNL VERASE2=off
      - type: "\b\r"
      - screen: "^H^M"

  - id: echoctl.noncanonical-newline
    title: How ECHOCTL shows a newline with ICANON off
    covers: [ECHOCTL, ICANON, noncanonical_newline_echo]
    steps:
      - set: ECHOCTL -ICANON VMIN=1 VTIME=0
      - type: "a\n"
      - screen: {caret: "a^J", newline: "a\r\n"}

  - id: echoctl.noncanonical-mapped-return
    title: With ICANON off a return that ICRNL mapped shows as a newline
    covers: [ECHOCTL, ICANON, ICRNL, noncanonical_newline_echo]
    steps:
      - set: ECHOCTL ICRNL -ICANON VMIN=1 VTIME=0
      - type: "a\r"
      - screen: "a\r\n"

  - id: echoctl.newline-as-signal-key
    title: How ECHOCTL shows a newline that is INTR
    covers: [ECHOCTL, VINTR, noncanonical_newline_echo]
    steps:
      - set: ECHOCTL NOFLSH VINTR=^J
      - type: "\n"
      - screen: {caret: "^J", newline: "\r\n"}

  - id: echonl.shows-only-newline
    title: With ECHO off ECHONL shows the newline and nothing else
    covers: [ECHONL, echonl]
    posix: true
    steps:
      - set: -ECHO ECHONL -OPOST
      - type: "ab\n"
      - screen: {canonical_only|every_mode: "\n", inverted: "ab"}

  - id: echonl.mapped-return
    title: ECHONL shows a return that ICRNL mapped, through ONLCR
    covers: [ECHONL, ICRNL, echonl]
    steps:
      - set: -ECHO ECHONL ICRNL
      - type: "\r"
      - screen: {canonical_only|every_mode: "\r\n", inverted: ""}

  - id: echonl.once-with-echo
    title: ECHO and ECHONL together show a newline once
    covers: [ECHONL, ECHO]
    posix: true
    steps:
      - set: ECHO ECHONL -OPOST
      - type: "a\n"
      - screen: "a\n"

  - id: echonl.noncanonical
    title: Whether ECHONL acts with ICANON off
    covers: [ECHONL, ICANON, echonl]
    posix: true
    steps:
      - set: -ECHO ECHONL -ICANON VMIN=1 VTIME=0
      - type: "a\n"
      - screen: {canonical_only: "", every_mode: "\r\n", inverted: "a"}

  - id: echonl.not-other-line-ends
    title: ECHONL does not show EOL or EOF
    covers: [ECHONL, VEOL, VEOF, echonl]
    steps:
      - set: -ECHO ECHONL VEOL=0x3b
      - type: ";\x04"
      - screen: {canonical_only|every_mode: "", inverted: ";^D"}
