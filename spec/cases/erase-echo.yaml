# yaml-language-server: $schema=../schema/cases.json
# What ERASE, WERASE and KILL show.
format: 1
area: erase-echo
cases:
  - id: echoe.rubs-out
    title: Under ECHOE ERASE shows as backspace, space, backspace
    covers: [ECHOE, VERASE]
    steps:
      - set: ECHOE
      - type: "ab\x7f"
      - screen: "ab\b \b"

  - id: echoe.off-echoes-erase
    title: With ECHOE off ERASE is echoed like any byte, and still erases
    covers: [ECHOE, VERASE]
    steps:
      - set: -ECHOE ECHOCTL
      - type: "ab\x7f\n"
      - screen: "ab^?\r\n"
      - read: "a\n"

  - id: echoe.off-backspace-only-moves
    title: With ECHOE and ECHOCTL off an ERASE of ^H shows as one backspace
    covers: [ECHOE, ECHOCTL, VERASE]
    steps:
      - set: -ECHOE -ECHOCTL VERASE=^H
      - type: "ab\b"
      - screen: "ab\b"

  - id: echoe.off-erase2-shows-erase
    title: With ECHOE off ERASE2 shows as the ERASE character
    covers: [ECHOE, VERASE2]
    steps:
      - set: -ECHOE VERASE=0x23 VERASE2=^H
      - type: "ab\b"
      - screen: "ab#"

  - id: echoe.spares-prompt
    title: ERASE shows nothing once the line is empty, so the prompt stays
    covers: [ECHOE, VERASE]
    steps:
      - set: ECHOE
      - write: "$ "
      - type: "a\x7f\x7f"
      - screen: "$ a\b \b"

  - id: echoe.off-empty-line
    title: With ECHOE off ERASE on an empty line is not echoed
    covers: [ECHOE, VERASE]
    steps:
      - set: -ECHOE
      - type: "\x7f"
      - screen: ""

  - id: echoe.needs-echo
    title: With ECHO off ERASE and WERASE show nothing, whatever ECHOE says
    covers: [ECHOE, ECHO]
    steps:
      - set: -ECHO ECHOE
      - type: "ab\x7f\x17"
      - screen: ""

  - id: echoe.space
    title: How a space is rubbed out
    covers: [ECHOE, space_rubout]
    steps:
      - set: ECHOE
      - type: "a \x7f"
      - screen: {overwritten: "a \b \b", backspace_only: "a \b"}

  - id: echoe.caret-pair
    title: A control character shown as ^A is rubbed out as two columns
    covers: [ECHOE, ECHOCTL, wide_rubout]
    steps:
      - set: ECHOE ECHOCTL
      - type: "a\x01\x7f"
      - screen: {column_by_column: "a^A\b \b\b \b", both_at_once: "a^A\b\b  \b\b"}

  - id: echoe.bare-control
    title: With ECHOCTL off erasing a control character shows nothing
    covers: [ECHOE, ECHOCTL]
    steps:
      - set: ECHOE -ECHOCTL
      - type: "a\x01\x7f\n"
      - screen: "a\x01\r\n"
      - read: "a\n"

  - id: echoe.c1-control
    title: A byte from 0x80 to 0x9f is rubbed out as one column
    covers: [ECHOE, ECHOCTL]
    steps:
      - set: ECHOE ECHOCTL -ISTRIP -IUTF8
      - type: "a\x9b\x7f"
      - screen: "a\x9b\b \b"

  - id: echoe.width-follows-current-echoctl
    title: ECHOCTL at the time of erasing decides a control character's width
    covers: [ECHOE, ECHOCTL]
    steps:
      - set: ECHOE ECHOCTL
      - type: "a\x01"
      - set: -ECHOCTL
      - type: "\x7f"
      - screen: "a^A"

  - id: echoe.moves-column-back
    title: Rubbing out moves the column back for a later tab
    covers: [ECHOE, TAB3]
    steps:
      - set: ECHOE TAB3
      - type: "abc\x7f\t"
      - screen: "abc\b \b      "

  - id: echoe.tab
    title: A tab is rubbed out with one backspace for each column that it moved
    covers: [ECHOE, tab_erase]
    steps:
      - set: ECHOE -OXTABS
      - type: "abc\t\x7f"
      - screen: "abc\t\b\b\b\b\b"

  - id: echoe.tab-at-tab-stop
    title: A tab typed at a tab stop is rubbed out with eight backspaces
    covers: [ECHOE, tab_erase]
    steps:
      - set: ECHOE -OXTABS
      - type: "abcdefgh\t\x7f"
      - screen: "abcdefgh\t\b\b\b\b\b\b\b\b"

  - id: echoe.tab-after-prompt
    title: The width of an erased tab allows for the prompt
    covers: [ECHOE, tab_erase]
    steps:
      - set: ECHOE -OXTABS
      - write: "$ "
      - type: "a\t\x7f"
      - screen: "$ a\t\b\b\b\b\b"

  - id: echoe.tab-after-tab
    title: The width of an erased tab is counted from the tab before it, not from the prompt
    covers: [ECHOE, tab_erase]
    steps:
      - set: ECHOE -OXTABS
      - write: "$ "
      - type: "\tabc\t\x7f"
      - screen: "$ \tabc\t\b\b\b\b\b"

  - id: echoe.tab-after-caret-pair
    title: The width of an erased tab allows two columns for ^A
    covers: [ECHOE, ECHOCTL, tab_erase]
    steps:
      - set: ECHOE ECHOCTL -OXTABS
      - type: "a\x01\t\x7f"
      - screen: "a^A\t\b\b\b\b\b"

  - id: echoe.tab-after-bare-control
    title: With ECHOCTL off the width of an erased tab allows no column for a control character
    covers: [ECHOE, ECHOCTL, tab_erase]
    steps:
      - set: ECHOE -ECHOCTL -OXTABS
      - type: "abc\x01\t\x7f"
      - screen: "abc\x01\t\b\b\b\b\b"

  - id: echoe.tab-after-eof
    title: Whether the width of an erased tab allows for text that EOF ended on the same row
    covers: [ECHOE, VEOF, tab_erase]
    steps:
      - set: ECHOE -OXTABS
      - type: "abc\x04"
      - screen: anything
      - type: "\t\x7f"
      - screen:
          from_previous_tab|replays_line: "\t\b\b\b\b\b"
          from_last_output: "\t\b\b\b\b\b\b\b\b"

  - id: echoe.expanded-tab
    title: A tab that TAB3 showed as spaces is rubbed out with backspaces alone
    covers: [ECHOE, TAB3]
    steps:
      - set: ECHOE TAB3
      - type: "abc\t\x7f"
      - screen: "abc     \b\b\b\b\b"

  - id: echoe.tab-without-opost
    title: How wide an erased tab is with OPOST off
    covers: [ECHOE, OPOST, tab_erase]
    steps:
      - set: ECHOE -OPOST
      - type: "abc\t\x7f"
      - screen:
          from_previous_tab: "abc\t\b\b\b\b\b"
          from_last_output: "abc\t\b"
          replays_line: "abc\t"

  - id: echoe.tab-after-output
    title: How a tab is erased when the program wrote in the middle of the line
    covers: [ECHOE, tab_erase]
    steps:
      - set: ECHOE -OXTABS
      - type: "ab"
      - write: "XYZ"
      - type: "\t\x7f"
      - screen:
          from_previous_tab: "abXYZ\t\b\b\b\b\b\b"
          from_last_output: "abXYZ\t\b\b\b"
          replays_line: "abXYZ\t^R\r\nab"

  - id: echoe.after-output
    title: What ERASE shows straight after the program wrote in the middle of the line
    covers: [ECHOE, VERASE, erase_after_output]
    steps:
      - set: ECHOE
      - type: "ab"
      - write: "X"
      - type: "\x7f\n"
      - screen: {rubs_out: "abX\b \b\r\n", otherwise: "abX^R\r\na\r\n"}
      - read: "a\n"

  - id: echoe.back-to-output
    title: Text typed since the program's output is rubbed out as usual, up to that output
    covers: [ECHOE, VERASE, erase_after_output]
    steps:
      - set: ECHOE
      - type: "ab"
      - write: "X"
      - type: "c\x7f"
      - screen: "abXc\b \b"
      - type: "\x7f"
      - screen: {rubs_out: "\b \b", otherwise: "^R\r\na"}

  - id: echoe.off-after-output
    title: What ERASE shows with ECHOE off after the program wrote in the middle of the line
    covers: [ECHOE, VERASE, erase_after_output]
    steps:
      - set: -ECHOE
      - type: "ab"
      - write: "X"
      - type: "\x7f"
      - screen:
          rubs_out|reprints_when_count_runs_out: "abX^?"
          reprints_at_output_column: "abX^R\r\na"

  - id: echoe.hidden-text
    title: What ERASE shows for text that was typed while ECHO was off
    covers: [ECHOE, ECHO, erase_after_output]
    steps:
      - set: -ECHO ECHOE
      - type: "ab"
      - set: ECHO
      - type: "\x7f"
      - screen:
          rubs_out|reprints_when_count_runs_out: "\b \b"
          reprints_at_output_column: "^R\r\na"

  - id: echoe.after-output-without-reprint-key
    title: A line that ERASE reprints has no ^R before it when REPRINT is disabled
    covers: [ECHOE, VREPRINT, erase_after_output]
    steps:
      - set: ECHOE VREPRINT=off
      - type: "ab"
      - write: "X"
      - type: "\x7f"
      - screen: {rubs_out: "abX\b \b", otherwise: "abX\r\na"}

  - id: echoe.word
    title: Under ECHOE WERASE rubs out each character of the word
    covers: [ECHOE, VWERASE]
    steps:
      - set: ECHOE
      - type: "a bc\x17"
      - screen: "a bc\b \b\b \b"

  - id: echoe.off-word
    title: What WERASE shows with ECHOE off
    covers: [ECHOE, VWERASE, word_erase_without_echoe]
    steps:
      - set: -ECHOE
      - type: "a bc\x17"
      - screen: {rubs_out: "a bc\b \b\b \b", echoes_erase: "a bc^?^?"}

  - id: echoke.rubs-out-line
    title: Under ECHOE, ECHOK and ECHOKE KILL rubs out the line and leaves the prompt
    covers: [ECHOKE, VKILL, kill_echo]
    steps:
      - set: ECHOE ECHOK ECHOKE
      - write: "$ "
      - type: "ab\x15"
      - screen: "$ ab\b \b\b \b"

  - id: echoke.each-width
    title: KILL rubs out a tab and a caret pair by their widths
    covers: [ECHOKE, VKILL, wide_rubout]
    steps:
      - set: ECHOE ECHOK ECHOKE ECHOCTL -OXTABS
      - type: "\x01\ta\x15"
      - screen:
          column_by_column: "^A\ta\b \b\b\b\b\b\b\b\b \b\b \b"
          both_at_once: "^A\ta\b \b\b\b\b\b\b\b\b\b  \b\b"

  - id: echoke.without-echok
    title: Whether ECHOKE needs ECHOK
    covers: [ECHOKE, ECHOK, kill_echo]
    steps:
      - set: ECHOE -ECHOK ECHOKE
      - type: "ab\x15"
      - screen: {needs_three_flags: "ab^U", always_erases|needs_echoke: "ab\b \b\b \b"}

  - id: echoke.without-echoe
    title: What KILL shows under ECHOKE with ECHOE off
    covers: [ECHOKE, ECHOE, kill_echo]
    steps:
      - set: -ECHOE ECHOK ECHOKE
      - type: "ab\x15"
      - screen: {needs_three_flags: "ab^U\r\n", always_erases|needs_echoke: "ab^?^?"}

  - id: echoke.empty-line
    title: Under ECHOKE KILL on an empty line shows nothing
    covers: [ECHOKE, kill_echo]
    steps:
      - set: ECHOE ECHOK ECHOKE
      - type: "\x15"
      - screen: ""

  - id: echoke.after-output
    title: What KILL shows after the program wrote in the middle of the line
    covers: [ECHOKE, kill_echo]
    steps:
      - set: ECHOE ECHOK ECHOKE
      - type: "ab"
      - write: "X"
      - type: "\x15"
      - screen:
          needs_three_flags: "abX\b \b\b \b"
          always_erases: "abX^R\r\na\b \b"
          needs_echoke: "abX^U\r\n"

  - id: echoke.newline-without-echok
    title: Whether ECHOKE alone adds a newline to a KILL that is echoed
    covers: [ECHOKE, ECHOK, kill_echo]
    steps:
      - set: ECHOE -ECHOK ECHOKE
      - type: "a"
      - write: "X"
      - type: "\x15"
      - screen: {needs_three_flags: "aX^U", always_erases: "aX^R\r\n", needs_echoke: "aX^U\r\n"}

  - id: echoke.long-line
    title: How much of a rubout of 4,200 bytes reaches the screen
    covers: [ECHOKE, VKILL, long_erase_echo, output_queue_size]
    steps:
      - set: ECHOE ECHOK ECHOKE ECHOCTL
      - type: {repeat: "\x01", times: 350}
      - screen: {repeat: "^A", times: 350}
      - type: {repeat: "\x01", times: 350}
      - screen: {repeat: "^A", times: 350}
      - type: "\x15"
      - screen:
          wraps: [" \b", {repeat: "\b \b", times: 34}]
          up_to_queue_size:
            over_8192|one_second: {repeat: "\b \b", times: 1400}
            follows_speed: {repeat: "\b\b  \b\b", times: 330}
            bytes_1024: [{repeat: "\b \b", times: 341}, "\b"]

  - id: echoke.line-within-echo-buffer
    title: A rubout of 2,100 bytes reaches the screen as far as the output queue has room
    covers: [ECHOKE, VKILL, long_erase_echo, output_queue_size]
    steps:
      - set: ECHOE ECHOK ECHOKE ECHOCTL
      - type: {repeat: "\x01", times: 350}
      - screen: {repeat: "^A", times: 350}
      - type: "\x15"
      - screen:
          over_8192|one_second: {repeat: "\b \b", times: 700}
          follows_speed: {repeat: "\b\b  \b\b", times: 330}
          bytes_1024: [{repeat: "\b \b", times: 341}, "\b"]

  - id: echoprt.write-after-lnext
    title: Whether a write repeats old echo after LNEXT has ended a printed erasure without ECHOCTL
    covers: [ECHOPRT, VLNEXT, long_erase_echo]
    steps:
      - set: ECHOPRT -ECHOE -ECHOCTL
      - type: "ab\x7f\x16"
      - screen: anything
      - write: "X"
      - screen: {wraps: [{repeat: "\x00", times: 4089}, "ab\\bX"], up_to_queue_size: "X"}

  - id: echoctl.carets-overrun
    title: Of 4,097 bytes of echo from one write only the last is sent, the bare half of a caret pair
    covers: [ECHOCTL, long_erase_echo]
    only: {long_erase_echo: wraps}
    steps:
      - set: ECHOCTL
      - type: ["a", {repeat: "\x01", times: 2047}]
      - screen: "\x01"

  - id: echok.newline-after-kill
    title: Under ECHOK KILL is echoed with a newline, or erases the line from the screen
    covers: [ECHOK, ECHOKE, VKILL, kill_echo]
    steps:
      - set: ECHOE ECHOK -ECHOKE
      - type: "ab\x15c\n"
      - screen:
          needs_three_flags|needs_echoke: "ab^U\r\nc\r\n"
          always_erases: "ab\b \b\b \bc\r\n"
      - read: "c\n"

  - id: echok.off-no-newline
    title: With ECHOK and ECHOKE off no newline follows KILL
    covers: [ECHOK, ECHOKE, VKILL, kill_echo]
    steps:
      - set: ECHOE -ECHOK -ECHOKE
      - type: "ab\x15"
      - screen: {needs_three_flags|needs_echoke: "ab^U", always_erases: "ab\b \b\b \b"}

  - id: echok.empty-line
    title: Whether KILL on an empty line is echoed under ECHOK
    covers: [ECHOK, kill_echo]
    steps:
      - set: ECHOK -ECHOKE
      - type: "\x15"
      - screen: {needs_three_flags|always_erases: "", needs_echoke: "^U\r\n"}

  - id: echok.needs-echo
    title: With ECHO off KILL shows nothing, whatever ECHOK says
    covers: [ECHOK, ECHO]
    steps:
      - set: -ECHO ECHOK -ECHOKE
      - type: "ab\x15"
      - screen: ""

  - id: echok.under-echonl
    title: Whether ECHONL shows ECHOK's newline with ECHO off
    covers: [ECHOK, ECHONL, kill_echo, echonl]
    steps:
      - set: -ECHO ECHONL ECHOK -ECHOKE
      - type: "a\x15"
      - screen:
          inverted: "a^U"
          canonical_only|every_mode: {needs_three_flags|always_erases: "", needs_echoke: "\r\n"}

  - id: echoprt.prints-erased-text
    title: ECHOPRT prints erased characters between a backslash and a slash
    covers: [ECHOPRT, echoprt]
    steps:
      - set: ECHOPRT -ECHOE
      - type: "abc\x7f\x7fd\n"
      - screen: {overrides_echoe|yields_to_echoe: "abc\\cb/d\r\n", no_effect: "abc^?^?d\r\n"}
      - read: "ad\n"

  - id: echoprt.with-echoe
    title: Whether ECHOPRT or ECHOE wins
    covers: [ECHOPRT, ECHOE, echoprt]
    steps:
      - set: ECHOPRT ECHOE
      - type: "ab\x7fc"
      - screen: {overrides_echoe: "ab\\b/c", yields_to_echoe|no_effect: "ab\b \bc"}

  - id: echoprt.line-emptied
    title: Whether ECHOPRT's slash comes as soon as the line is empty
    covers: [ECHOPRT, echoprt]
    steps:
      - set: ECHOPRT -ECHOE
      - type: "a\x7f"
      - screen: {overrides_echoe: "a\\a/", yields_to_echoe: "a\\a", no_effect: "a^?"}

  - id: echoprt.before-newline
    title: Whether ECHOPRT's slash comes before a newline or on the next line
    covers: [ECHOPRT, echoprt]
    steps:
      - set: ECHOPRT -ECHOE
      - type: "ab\x7f\nc"
      - screen:
          overrides_echoe: "ab\\b\r\n/c"
          yields_to_echoe: "ab\\b/\r\nc"
          no_effect: "ab^?\r\nc"

  - id: echoprt.before-reprint
    title: Whether REPRINT closes ECHOPRT's run with a slash
    covers: [ECHOPRT, VREPRINT, echoprt]
    steps:
      - set: ECHOPRT -ECHOE
      - type: "ab\x7f\x12c"
      - screen:
          overrides_echoe: "ab\\b/^R\r\nac"
          yields_to_echoe: "ab\\b^R\r\nac"
          no_effect: "ab^?^R\r\nac"

  - id: echoprt.before-lnext
    title: Whether ECHOPRT's slash comes before LNEXT or before the quoted byte
    covers: [ECHOPRT, VLNEXT, echoprt]
    steps:
      - set: ECHOPRT -ECHOE
      - type: "ab\x7f\x16c"
      - screen: {overrides_echoe: "ab\\b/^\bc", yields_to_echoe: "ab\\b^V/c", no_effect: "ab^?^Vc"}

  - id: echoprt.before-kill
    title: Whether a KILL that is echoed closes ECHOPRT's run with a slash
    covers: [ECHOPRT, VKILL, echoprt]
    steps:
      - set: ECHOPRT -ECHOE -ECHOK -ECHOKE
      - type: "ab\x7f\x15c"
      - screen: {overrides_echoe: "ab\\b/^Uc", yields_to_echoe: "ab\\b^Uc", no_effect: "ab^?^?c"}

  - id: echoprt.flush-ends-run
    title: After a flush of the input no slash closes ECHOPRT's run
    covers: [ECHOPRT, tcflush, echoprt]
    steps:
      - set: ECHOPRT -ECHOE
      - type: "ab\x7f"
      - screen: {overrides_echoe|yields_to_echoe: "ab\\b", no_effect: "ab^?"}
      - tcflush: TCIFLUSH
      - type: "c"
      - screen: "c"

  - id: echoprt.control-and-tab
    title: ECHOPRT prints an erased control character or tab as it was echoed
    covers: [ECHOPRT, ECHOCTL, echoprt]
    steps:
      - set: ECHOPRT -ECHOE ECHOCTL -OXTABS
      - type: "a\t\x01\x7f\x7f"
      - screen: {overrides_echoe|yields_to_echoe: "a\t^A\\^A\t", no_effect: "a\t^A^?^?"}

  - id: echoprt.word
    title: Under ECHOPRT WERASE prints the word backwards
    covers: [ECHOPRT, VWERASE, echoprt]
    steps:
      - set: ECHOPRT -ECHOE
      - type: "a bc\x17d"
      - screen: {overrides_echoe|yields_to_echoe: "a bc\\cb/d", no_effect: "a bc^?^?d"}

  - id: echoprt.kill
    title: What KILL shows under ECHOPRT and ECHOKE
    covers: [ECHOPRT, ECHOKE, kill_echo]
    steps:
      - set: ECHOPRT ECHOE ECHOK ECHOKE
      - type: "ab\x15"
      - screen:
          needs_three_flags: "ab\\ba/"
          always_erases: "ab\b \b\b \b"
          needs_echoke: "ab^U\r\n"

  - id: echoprt.needs-echo
    title: ECHOPRT prints nothing with ECHO off
    covers: [ECHOPRT, ECHO]
    steps:
      - set: ECHOPRT -ECHOE -ECHO
      - type: "ab\x7fc"
      - screen: ""

  - id: erase-echo.after-refused-write
    title: Whether a write that found no room makes ERASE reprint the line
    covers: [VERASE, erase_after_output]
    only: {erase_after_output: [rubs_out, reprints_at_output_column]}
    steps:
      - set: ECHO ECHOE ECHOCTL
      - flood: [{repeat: "x", times: 1000}]
      - type: "ab"
      - {write: "y", result: {errno: EAGAIN}}
      - screen: anything
      - type: "\x7f"
      - screen: {rubs_out: "ab\b \b", reprints_at_output_column: "^R\r\na"}

  - id: block-edge.reprint
    title: Whether REPRINT shows the right bytes behind an unread line of 128 bytes
    covers: [VREPRINT, line_at_block_edge]
    only: {reprint_extent: current_line}
    steps:
      - set: ECHO ECHOCTL IEXTEN
      - type: ["old", {repeat: "x", times: 124}, "\nnew"]
      - screen: anything
      - {read: "ol", size: 2}
      - type: "\x12\n"
      - screen: {read_correctly: "^R\r\nnew\r\n", read_a_block_early: "^R\r\nold\r\n"}
      - read: ["d", {repeat: "x", times: 124}, "\n"]
      - read: "new\n"

  - id: block-edge.tab-erase
    title: Whether a tab is erased by its right width behind an unread line of 128 bytes
    covers: [VERASE, line_at_block_edge]
    steps:
      - set: ECHO ECHOE ECHOCTL
      - type: ["\x01\x01", {repeat: "x", times: 125}, "\nab\t"]
      - screen: anything
      - type: "\x7f"
      - screen: {read_correctly: {repeat: "\b", times: 6}, read_a_block_early: "\b\b\b\b"}
