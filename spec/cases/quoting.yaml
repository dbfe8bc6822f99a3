# yaml-language-server: $schema=../schema/cases.json
# LNEXT, and the bytes that it quotes.
format: 1
area: quoting
cases:
  - id: lnext.is-consumed
    title: LNEXT before an ordinary byte is discarded
    covers: [VLNEXT]
    steps:
      - set: -ECHO
      - type: "a\x16b\n"
      - read: "ab\n"

  - id: lnext.quotes-editing-keys
    title: ERASE, KILL and WERASE are data after LNEXT
    covers: [VLNEXT, VERASE, VKILL, VWERASE]
    steps:
      - set: -ECHO
      - type: "a\x16\x7f\x16\x15\x16\x17\n"
      - read: "a\x7f\x15\x17\n"

  - id: lnext.quotes-reprint
    title: REPRINT is data after LNEXT
    covers: [VLNEXT, VREPRINT]
    steps:
      - type: "a\x16\x12\n"
      - read: "a\x12\n"

  - id: lnext.quotes-signal-keys
    title: INTR, QUIT and SUSP are data after LNEXT
    covers: [VLNEXT, VINTR, VQUIT, VSUSP]
    steps:
      - set: -ECHO
      - type: "a\x16\x03\x16\x1c\x16\x1a\n"
      - read: "a\x03\x1c\x1a\n"
      - signals: []

  - id: lnext.quotes-flow-keys
    title: START and STOP are data after LNEXT, and output goes on
    covers: [VLNEXT, VSTART, VSTOP]
    steps:
      - set: -ECHO IXON -IXANY
      - type: "\x16\x11\x16\x13\n"
      - read: "\x11\x13\n"
      - write: "x"
      - screen: "x"

  - id: lnext.quotes-newline
    title: A newline after LNEXT does not end the line
    covers: [VLNEXT, ICANON]
    steps:
      - set: -ECHO
      - type: "a\x16\n"
      - read: {errno: EAGAIN}
      - type: "b\n"
      - read: "a\nb\n"

  - id: lnext.quotes-eof
    title: EOF after LNEXT is read, and does not end the line
    covers: [VLNEXT, VEOF]
    steps:
      - set: -ECHO
      - type: "a\x16\x04b\n"
      - read: "a\x04b\n"

  - id: lnext.quotes-eol
    title: EOL after LNEXT does not end the line
    covers: [VLNEXT, VEOL]
    steps:
      - set: -ECHO VEOL=0x3b
      - type: "a\x16;b;"
      - read: "a;b;"

  - id: lnext.quotes-itself
    title: LNEXT after LNEXT is data, and quotes nothing
    covers: [VLNEXT]
    steps:
      - set: -ECHO
      - type: "a\x16\x16\n"
      - read: "a\x16\n"

  - id: lnext.quotes-nul
    title: A NUL after LNEXT is data, and a read goes past it
    covers: [VLNEXT, nul_in_line]
    steps:
      - set: -ECHO
      - type: "a\x16\x00b\n"
      - read: "a\x00b\n"

  - id: lnext.quotes-one-byte
    title: LNEXT quotes one byte only, which ERASE then removes
    covers: [VLNEXT, VERASE]
    steps:
      - set: -ECHO
      - type: "ab\x16\x7f\x7f\n"
      - read: "ab\n"

  - id: lnext.quoted-newline-is-erasable
    title: KILL reaches past a quoted newline
    covers: [VLNEXT, VKILL]
    steps:
      - set: -ECHO
      - type: "a\x16\nb\x15c\n"
      - read: "c\n"

  - id: lnext.escapes-icrnl
    title: ICRNL does not map a quoted return
    covers: [VLNEXT, ICRNL]
    steps:
      - set: -ECHO ICRNL
      - type: "a\x16\rb\r"
      - read: "a\rb\n"

  - id: lnext.escapes-igncr
    title: IGNCR does not drop a quoted return
    covers: [VLNEXT, IGNCR]
    steps:
      - set: -ECHO IGNCR
      - type: "a\x16\r\rb\n"
      - read: "a\rb\n"

  - id: lnext.escapes-inlcr
    title: INLCR does not map a quoted newline
    covers: [VLNEXT, INLCR]
    steps:
      - set: -ECHO INLCR
      - type: "a\x16\n\n\x04"
      - read: "a\n\r"

  - id: lnext.istrip-still-applies
    title: ISTRIP strips a quoted byte, which stays data
    covers: [VLNEXT, ISTRIP]
    steps:
      - set: -ECHO ISTRIP
      - type: "a\x16\xff\n"
      - read: "a\x7f\n"

  - id: lnext.iuclc-still-applies
    title: IUCLC maps a quoted capital
    covers: [VLNEXT, IUCLC]
    steps:
      - set: -ECHO IUCLC
      - type: "\x16A\n"
      - read: "a\n"

  - id: lnext.parmrk
    title: Whether PARMRK doubles a quoted 0xff
    covers: [VLNEXT, PARMRK, parmrk_doubling]
    steps:
      - set: -ECHO PARMRK -ISTRIP
      - type: "\x16\xff\n"
      - read: {always: "\xff\xff\n", unless_errors_ignored|never: "\xff\n"}

  - id: lnext.quoted-space-in-word
    title: Whether WERASE stops at a quoted space
    covers: [VLNEXT, VWERASE, quoted_blank]
    steps:
      - set: -ECHO -ALTWERASE
      - type: "x ab\x16 cd\x17\n"
      - read: {blank: "x ab \n", part_of_word: "x \n"}

  - id: lnext.quoted-tab-as-word
    title: Whether a quoted tab alone is a word for WERASE
    covers: [VLNEXT, VWERASE, quoted_blank]
    steps:
      - set: -ECHO -ALTWERASE
      - type: "x ab \x16\t\x17\n"
      - read: {blank: "x \n", part_of_word: "x ab \n"}

  - id: lnext.spans-writes
    title: LNEXT quotes a byte that comes in a later write, after a read
    covers: [VLNEXT]
    steps:
      - set: -ECHO
      - type: "a\nb\x16"
      - read: "a\n"
      - type: "\x7f\n"
      - read: "b\x7f\n"

  - id: lnext.after-flush
    title: Whether a pending LNEXT outlives a flush of the input
    covers: [VLNEXT, tcflush, literal_next_after_flush]
    steps:
      - set: -ECHO
      - type: "x\x16"
      - tcflush: TCIFLUSH
      - type: "\x7fa\n"
      - read: {kept: "\x7fa\n", cancelled: "a\n"}

  - id: lnext.after-icanon-change
    title: Whether a pending LNEXT outlives turning ICANON off and on
    covers: [VLNEXT, ICANON, literal_next_after_mode_change]
    steps:
      - set: -ECHO
      - type: "\x16"
      - set: -ICANON VMIN=1 VTIME=0
      - set: ICANON VEOF=^D VEOL=off
      - type: "\x7fa\n"
      - read: {kept: "\x7fa\n", cancelled: "a\n"}

  - id: lnext.outlives-iexten
    title: A pending LNEXT still quotes after IEXTEN is cleared
    covers: [VLNEXT, IEXTEN]
    steps:
      - set: -ECHO
      - type: "a\x16"
      - set: -IEXTEN
      - type: "\x7f\n"
      - read: "a\x7f\n"

  - id: lnext.remapped
    title: A remapped LNEXT quotes, and ^V becomes data
    covers: [VLNEXT]
    steps:
      - set: -ECHO VLNEXT=0x5c
      - type: "a\\\x7f\x16\n"
      - read: "a\x7f\x16\n"

  - id: lnext.disabled
    title: With LNEXT disabled ^V is data
    covers: [VLNEXT]
    steps:
      - set: -ECHO VLNEXT=off
      - type: "a\x16\n"
      - read: "a\x16\n"

  - id: lnext.needs-iexten
    title: With IEXTEN off LNEXT is data
    covers: [VLNEXT, IEXTEN]
    posix: true
    steps:
      - set: -ECHO -IEXTEN
      - type: "a\x16\n"
      - read: "a\x16\n"

  - id: lnext.noncanonical
    title: Whether LNEXT quotes with ICANON off, until IEXTEN is cleared too
    covers: [VLNEXT, ICANON, IEXTEN, literal_next]
    links: https://github.com/elves/elvish/issues/917
    steps:
      - set: -ICANON -ECHO IEXTEN ICRNL VMIN=1 VTIME=0
      - type: "\x16\r"
      - read: {canonical_only: "\x16\n", every_mode: "\r"}
      - set: -IEXTEN
      - type: "\x16\r"
      - read: "\x16\n"

  - id: lnext.shows-caret
    title: Under ECHOE and ECHOCTL LNEXT shows a caret, which the quoted byte overwrites
    covers: [VLNEXT, ECHOCTL, ECHOE]
    steps:
      - set: ECHOE ECHOCTL
      - type: "\x16"
      - screen: "^\b"
      - type: "\x03"
      - screen: "^C"

  - id: lnext.echo-without-echoctl
    title: What LNEXT shows with ECHOCTL off
    covers: [VLNEXT, ECHOCTL, literal_next_echo]
    steps:
      - set: ECHOE -ECHOCTL
      - type: "\x16a"
      - screen: {caret_under_echoctl: "a", caret_under_echoe: "^\ba"}

  - id: lnext.echo-without-echoe
    title: What LNEXT shows with ECHOE off
    covers: [VLNEXT, ECHOE, literal_next_echo]
    steps:
      - set: -ECHOE ECHOCTL
      - type: "\x16a"
      - screen: {caret_under_echoctl: "^\ba", caret_under_echoe: "^Va"}

  - id: lnext.silent-without-echo
    title: With ECHO off neither LNEXT nor the quoted byte shows
    covers: [VLNEXT, ECHO]
    steps:
      - set: -ECHO ECHOE ECHOCTL
      - type: "\x16\x03"
      - screen: ""

  - id: lnext.quoted-motion-shows-carets
    title: Under ECHOCTL a quoted newline, return and backspace show as ^J, ^M and ^H
    covers: [VLNEXT, ECHOCTL]
    steps:
      - set: ECHOCTL
      - type: "\x16\n\x16\r\x16\b"
      - screen: "^\b^J^\b^M^\b^H"

  - id: lnext.quoted-eof-echo
    title: A quoted EOF shows as ^D with no backspaces after it
    covers: [VLNEXT, VEOF, ECHOCTL]
    steps:
      - set: ECHOCTL
      - type: "\x16\x04"
      - screen: "^\b^D"

  - id: lnext.quoted-tab-echo
    title: How a quoted tab shows under ECHOCTL
    covers: [VLNEXT, ECHOCTL, quoted_tab_echo]
    steps:
      - set: ECHOCTL -OXTABS
      - type: "\x16\t"
      - screen: {tab: "^\b\t", caret: "^\b^I"}

  - id: lnext.quoted-newline-under-onlcr
    title: Whether ONLCR applies to the echo of a quoted newline with ECHOCTL off
    covers: [VLNEXT, ONLCR, echo_processing]
    steps:
      - set: -ECHOCTL
      - type: "\x16"
      - screen: anything
      - type: "\n"
      - screen: {all_but_carets|everything: "\r\n", motion_keys_only: "\n"}

  - id: lnext.quoted-newline-under-echonl
    title: ECHONL does not show a quoted newline
    covers: [VLNEXT, ECHONL, echonl]
    steps:
      - set: -ECHO ECHONL
      - type: "\x16\n"
      - screen: {canonical_only|every_mode: "", inverted: "^J"}

  - id: lnext.quoted-tab-rubout
    title: A quoted tab is rubbed out as it was shown under ECHOCTL
    covers: [VLNEXT, ECHOE, quoted_tab_echo, wide_rubout]
    steps:
      - set: ECHOE ECHOCTL -OXTABS
      - type: "a\x16\t"
      - screen: anything
      - type: "\x7f"
      - screen:
          tab: "\b\b\b\b\b\b\b"
          caret: {column_by_column: "\b \b\b \b", both_at_once: "\b\b  \b\b"}

  - id: lnext.quoted-newline-rubout
    title: Under ECHOCTL a quoted newline is rubbed out as two columns
    covers: [VLNEXT, ECHOE, wide_rubout]
    steps:
      - set: ECHOE ECHOCTL
      - type: "a\x16\n\x7f"
      - screen: {column_by_column: "a^\b^J\b \b\b \b", both_at_once: "a^\b^J\b\b  \b\b"}

  - id: lnext.quoted-newline-rubout-without-echoctl
    title: What erasing a quoted newline shows with ECHOCTL off
    covers: [VLNEXT, ECHOE, ECHOCTL, quoted_newline_rubout]
    steps:
      - set: ECHOE -ECHOCTL
      - type: "a\x16\n"
      - screen: anything
      - type: "\x7f"
      - screen: {nothing: "", two_columns: "\b \b\b \b"}
