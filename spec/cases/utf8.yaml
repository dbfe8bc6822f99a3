# yaml-language-server: $schema=../schema/cases.json
# Editing multi-byte characters.
format: 1
area: utf8
cases:
  - id: iutf8.off-erase-splits-character
    title: With IUTF8 off ERASE removes one byte of a UTF-8 character
    covers: [IUTF8, VERASE]
    links: https://github.com/creack/pty/issues/138
    steps:
      - set: -IUTF8 -ISTRIP
      - type: "a\xc3\xa9\x7f\n"
      - read: "a\xc3\n"
      - screen: "a\xc3\xa9\b \b\r\n"

  - id: iutf8.erases-whole-character
    title: Under IUTF8 ERASE removes a two-byte character and rubs out one column
    covers: [IUTF8, VERASE, utf8_erase]
    links: https://github.com/creack/pty/issues/138
    steps:
      - set: IUTF8
      - type: "a\xc3\xa9\x7f\n"
      - read: {one_byte: "a\xc3\n", otherwise: "a\n"}
      - screen: "a\xc3\xa9\b \b\r\n"

  - id: iutf8.erases-four-bytes
    title: Under IUTF8 ERASE removes a four-byte character and leaves the character before it
    covers: [IUTF8, VERASE, utf8_erase]
    steps:
      - set: IUTF8
      - type: "\xc3\xa9\xf0\x90\x8d\x88\x7f\n"
      - read: {one_byte: "\xc3\xa9\xf0\x90\x8d\n", otherwise: "\xc3\xa9\n"}

  - id: iutf8.erase-without-echo
    title: Whether ERASE removes a whole UTF-8 character with ECHO off
    covers: [IUTF8, VERASE, ECHO, utf8_erase]
    steps:
      - set: IUTF8 -ECHO
      - type: "a\xc3\xa9\x7f\n"
      - read: {whole_character|byte_by_byte: "a\n", only_when_rubbed_out|one_byte: "a\xc3\n"}

  - id: iutf8.erase-without-echoe
    title: What ERASE removes of a UTF-8 character, and shows, with ECHOE off
    covers: [IUTF8, VERASE, ECHOE, utf8_erase]
    steps:
      - set: IUTF8 -ECHOE
      - type: "a\xc3\xa9\x7f\n"
      - read: {whole_character|byte_by_byte: "a\n", only_when_rubbed_out|one_byte: "a\xc3\n"}
      - screen: {byte_by_byte: "a\xc3\xa9^?^?\r\n", otherwise: "a\xc3\xa9^?\r\n"}

  - id: iutf8.wide-character
    title: How many columns are rubbed out for a double-width character
    covers: [IUTF8, ECHOE, utf8_erase]
    steps:
      - set: IUTF8
      - type: "\xe6\x97\xa5\x7f"
      - screen: {only_when_rubbed_out: "\xe6\x97\xa5\b\b  \b\b", otherwise: "\xe6\x97\xa5\b \b"}

  - id: iutf8.combining-character
    title: ERASE removes a combining accent alone; whether it rubs out a column
    covers: [IUTF8, ECHOE, utf8_erase]
    steps:
      - set: IUTF8
      - type: "e\xcc\x81\x7f\n"
      - read: {one_byte: "e\xcc\n", otherwise: "e\n"}
      - screen: {only_when_rubbed_out: "e\xcc\x81\r\n", otherwise: "e\xcc\x81\b \b\r\n"}

  - id: iutf8.lone-lead-byte
    title: Under IUTF8 ERASE removes an unfinished character's lead byte and no more
    covers: [IUTF8, VERASE]
    steps:
      - set: IUTF8
      - type: "a\xc3\x7f\n"
      - read: "a\n"

  - id: iutf8.continuation-after-ascii
    title: Whether ERASE takes the ASCII byte before a stray continuation byte
    covers: [IUTF8, VERASE, utf8_erase]
    steps:
      - set: IUTF8
      - type: "ab\xa9\x7f\n"
      - read: {whole_character|byte_by_byte: "a\n", only_when_rubbed_out|one_byte: "ab\n"}

  - id: iutf8.continuation-at-line-start
    title: What ERASE removes from a line of only continuation bytes
    covers: [IUTF8, VERASE, utf8_erase]
    steps:
      - set: IUTF8
      - type: "a\n\xa9\xa9\x7f\n"
      - read: "a\n"
      - read:
          whole_character: "\xa9\xa9\n"
          only_when_rubbed_out|one_byte: "\xa9\n"
          byte_by_byte: "\n"

  - id: iutf8.kill-rubs-out-characters
    title: Under IUTF8 KILL rubs out one column for each character
    covers: [IUTF8, VKILL, utf8_erase]
    steps:
      - set: IUTF8 ECHOE ECHOK ECHOKE
      - type: "\xc3\xa9\xc3\xa8\x15"
      - screen:
          one_byte: "\xc3\xa9\xc3\xa8\b \b\b \b\b \b\b \b"
          otherwise: "\xc3\xa9\xc3\xa8\b \b\b \b"

  - id: iutf8.kill-and-leading-continuation
    title: Whether a KILL that rubs out leaves a continuation byte at the start of the line
    covers: [IUTF8, VKILL, utf8_erase]
    steps:
      - set: IUTF8 ECHOE ECHOK ECHOKE
      - type: "\xa9ab\x15\n"
      - read: {whole_character: "\xa9\n", otherwise: "\n"}

  - id: iutf8.werase-accented-word
    title: Under IUTF8 WERASE removes a word with an accented letter in it
    covers: [IUTF8, VWERASE]
    steps:
      - set: IUTF8 -ALTWERASE
      - type: "x na\xc3\xafve\x17\n"
      - read: "x \n"

  - id: iutf8.werase-judges-lead-byte
    title: Whether WERASE takes a Hebrew letter, whose lead byte is a sign in Latin-1, for a word
    covers: [IUTF8, VWERASE, word_erase]
    steps:
      - set: IUTF8 -ALTWERASE
      - type: "x ab \xd7\x90\x17\n"
      - read: {alphanumeric: "x \n", whitespace: "x ab \n"}

  - id: iutf8.tab-after-character
    title: How wide an erased tab is after a two-byte character
    covers: [IUTF8, ECHOE, utf8_column]
    steps:
      - set: IUTF8 -OXTABS
      - type: "\xc3\xa9\t\x7f"
      - screen:
          counts_characters: "\xc3\xa9\t\b\b\b\b\b\b\b"
          counts_bytes: "\xc3\xa9\t\b\b\b\b\b\b"

  - id: iutf8.echoprt
    title: In which order ECHOPRT prints the bytes of an erased character
    covers: [IUTF8, ECHOPRT, utf8_erase]
    only: {ECHOPRT: works}
    steps:
      - set: IUTF8 ECHOPRT -ECHOE
      - type: "a\xc3\xa9\x7f"
      - screen:
          whole_character: "a\xc3\xa9\\\xc3\xa9"
          byte_by_byte: "a\xc3\xa9\\\xa9\xc3"
          only_when_rubbed_out|one_byte: "a\xc3\xa9\\\xa9"

  - id: iutf8.does-not-validate
    title: IUTF8 lets invalid UTF-8 through, and a short read can split a character
    covers: [IUTF8]
    steps:
      - set: IUTF8 -ECHO
      - type: "\xc3\xa9\xc0\xfe\xc3\n"
      - {read: "\xc3", size: 1}
      - read: "\xa9\xc0\xfe\xc3\n"
