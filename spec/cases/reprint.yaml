# yaml-language-server: $schema=../schema/cases.json
# REPRINT.
format: 1
area: reprint
cases:
  - id: reprint.shows-line
    title: REPRINT shows itself, a newline and the line, and is not read
    covers: [VREPRINT]
    steps:
      - type: "ab\x12"
      - screen: "ab^R\r\nab"
      - type: "c\n"
      - read: "abc\n"

  - id: reprint.empty-line
    title: On an empty line REPRINT shows itself and a newline
    covers: [VREPRINT]
    steps:
      - type: "\x12"
      - screen: "^R\r\n"

  - id: reprint.shows-edited-line
    title: REPRINT shows the line without the prompt or what was erased
    covers: [VREPRINT, VERASE]
    steps:
      - write: "$ "
      - type: "abx\x7fc\x12"
      - screen: "$ abx\b \bc^R\r\nabc"

  - id: reprint.shows-carets
    title: Under ECHOCTL REPRINT shows control characters and quoted newlines as carets
    covers: [VREPRINT, ECHOCTL]
    steps:
      - set: ECHOCTL
      - type: "a\x01\x16\nb\x12"
      - screen: "a^A^\b^Jb^R\r\na^A^Jb"

  - id: reprint.without-echoctl
    title: With ECHOCTL off REPRINT shows itself and control characters as they are
    covers: [VREPRINT, ECHOCTL]
    steps:
      - set: -ECHOCTL
      - type: "a\x01\x12"
      - screen: "a\x01\x12\r\na\x01"

  - id: reprint.reveals-hidden-text
    title: REPRINT shows text that was typed while ECHO was off
    covers: [VREPRINT, ECHO]
    steps:
      - set: -ECHO
      - type: "ab"
      - set: ECHO
      - type: "\x12"
      - screen: "^R\r\nab"

  - id: reprint.finished-lines
    title: Whether REPRINT shows finished lines that have not been read
    covers: [VREPRINT, reprint_extent]
    steps:
      - type: "ab\ncd\x12"
      - screen: {current_line: "ab\r\ncd^R\r\ncd", all_unread: "ab\r\ncd^R\r\nab\r\ncd"}

  - id: reprint.not-lines-already-read
    title: REPRINT does not show a line that has been read
    covers: [VREPRINT]
    steps:
      - type: "ab\ncd"
      - read: "ab\n"
      - type: "\x12"
      - screen: "ab\r\ncd^R\r\ncd"

  - id: reprint.resets-tab-column
    title: After REPRINT an erased tab is measured from the margin, not from the prompt
    covers: [VREPRINT, ECHOE]
    steps:
      - set: -OXTABS
      - write: "$ "
      - type: "a\t\x12\x7f"
      - screen: "$ a\t^R\r\na\t\b\b\b\b\b\b\b"

  - id: reprint.without-echo
    title: What REPRINT does with ECHO off
    covers: [VREPRINT, ECHO, reprint_without_echo]
    steps:
      - set: -ECHO
      - type: "ab\x12\n"
      - screen: {data|consumed: "", sends_newline: "\r\n"}
      - read: {data: "ab\x12\n", consumed|sends_newline: "ab\n"}

  - id: reprint.under-echonl
    title: What REPRINT shows with ECHO off and ECHONL on
    covers: [VREPRINT, ECHONL, reprint_without_echo, echonl]
    steps:
      - set: -ECHO ECHONL
      - type: "\x12"
      - screen:
          inverted: "^R\r\n"
          canonical_only|every_mode: {data: "", consumed|sends_newline: "\r\n"}

  - id: reprint.remapped
    title: A remapped REPRINT shows its new byte, and ^R becomes data
    covers: [VREPRINT]
    steps:
      - set: VREPRINT=^A
      - type: "a\x12\x01\n"
      - screen: "a^R^A\r\na^R\r\n"
      - read: "a\x12\n"

  - id: reprint.disabled
    title: With REPRINT disabled ^R is data
    covers: [VREPRINT]
    steps:
      - set: VREPRINT=off
      - type: "a\x12\n"
      - read: "a\x12\n"

  - id: reprint.needs-iexten
    title: With IEXTEN off REPRINT is data
    covers: [VREPRINT, IEXTEN, extended_keys]
    posix: true
    steps:
      - set: ECHO -IEXTEN
      - type: "a\x12\n"
      - read: {need_iexten: "a\x12\n", always_special: "a\n"}

  - id: reprint.noncanonical-is-data
    title: With ICANON off REPRINT is data
    covers: [VREPRINT, ICANON]
    steps:
      - set: -ICANON ECHO IEXTEN VMIN=1 VTIME=0
      - type: "a\x12"
      - read: "a\x12"
