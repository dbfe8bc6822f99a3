# yaml-language-server: $schema=../schema/cases.json
# What ERASE, KILL and WERASE remove from the line. What they show is in erase-echo.yaml.
format: 1
area: editing
cases:
  - id: erase.removes-last-character
    title: Each ERASE removes the last character that is left in the line
    covers: [VERASE]
    posix: true
    steps:
      - set: -ECHO
      - type: "abxy\x7f\x7fc\n"
      - read: "abc\n"

  - id: erase.reaches-earlier-writes
    title: ERASE removes a character that arrived in an earlier write, before a failed read
    covers: [VERASE]
    posix: true
    steps:
      - set: -ECHO
      - type: "abx"
      - read: {errno: EAGAIN}
      - type: "\x7f\n"
      - read: "ab\n"

  - id: erase.empty-line
    title: ERASE on an empty line is discarded
    covers: [VERASE]
    posix: true
    steps:
      - set: -ECHO
      - type: "\x7f\x7fab\n"
      - read: "ab\n"

  - id: erase.stops-at-newline
    title: ERASE does not reach into a line that a newline ended
    covers: [VERASE]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\nx\x7f\x7f\x7fc\n"
      - read: "ab\n"
      - read: "c\n"

  - id: erase.stops-at-eof
    title: ERASE does not reach into a line that EOF ended
    covers: [VERASE, VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\x04\x7f\x7fc\n"
      - read: "ab"
      - read: "c\n"

  - id: erase.stops-at-eol
    title: ERASE does not reach into a line that EOL ended
    covers: [VERASE, VEOL]
    posix: true
    steps:
      - set: -ECHO VEOL=0x3b
      - type: "ab;\x7f\x7fc\n"
      - read: "ab;"
      - read: "c\n"

  - id: erase.backslash-does-not-quote
    title: A backslash does not take away ERASE's meaning
    covers: [VERASE]
    steps:
      - set: -ECHO
      - type: "a\\\x7fb\n"
      - read: "ab\n"

  - id: erase.remapped
    title: A remapped ERASE erases, and DEL becomes data
    covers: [VERASE]
    posix: true
    steps:
      - set: -ECHO VERASE=0x23
      - type: "a\x7fx#b\n"
      - read: "a\x7fb\n"

  - id: erase.disabled
    title: With ERASE disabled DEL is data
    covers: [VERASE]
    posix: true
    steps:
      - set: -ECHO VERASE=off
      - type: "a\x7fb\n"
      - read: "a\x7fb\n"

  - id: erase.noncanonical-is-data
    title: With ICANON off ERASE is data
    covers: [VERASE, ICANON]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "a\x7fb"
      - read: "a\x7fb"

  - id: erase.high-byte
    title: ERASE can be a byte above 0x7f
    covers: [VERASE, high_control_characters]
    steps:
      - set: -ECHO -ISTRIP VERASE=0xe9
      - type: "ab\xe9\n"
      - read: {recognised: "a\n", typed_as_data: "ab\xe9\n"}

  - id: erase.set-to-ff
    title: Whether setting ERASE to 255 disables it or makes 0xff erase
    covers: [VERASE, _POSIX_VDISABLE, disabling_value]
    links: https://github.com/tailscale/tailscale/issues/4146
    steps:
      - set: -ECHO -ISTRIP VERASE=0xff
      - type: "ab\xff\n"
      - read: {nul: "a\n", all_ones: "ab\xff\n"}

  - id: erase.set-to-nul
    title: Whether setting ERASE to 0 disables it or makes NUL erase
    covers: [VERASE, _POSIX_VDISABLE, disabling_value]
    steps:
      - set: -ECHO VERASE=0
      - type: "ab\x00\n"
      - read_all: {nul: "ab\x00\n", all_ones: "a\n"}

  - id: erase2.backspace-by-default
    title: On a new terminal ^H erases only where there is an ERASE2
    covers: [VERASE2]
    steps:
      - set: -ECHO
      - type: "ab\bc\n"
      - read: {works: "ac\n", ignored|absent: "ab\bc\n"}

  - id: erase2.remapped
    title: A remapped ERASE2 erases beside ERASE, and ^H becomes data
    covers: [VERASE2]
    steps:
      - set: -ECHO VERASE2=^A
      - type: "a\bxy\x01\x7f\n"
      - read: "a\b\n"

  - id: erase2.disabled
    title: With ERASE2 disabled ^H is data
    covers: [VERASE2]
    steps:
      - set: -ECHO VERASE2=off
      - type: "ab\b\n"
      - read: "ab\b\n"

  - id: erase2.needs-no-iexten
    title: ERASE2 works with IEXTEN off and ERASE disabled
    covers: [VERASE2, IEXTEN]
    steps:
      - set: -ECHO -IEXTEN VERASE=off VERASE2=^H
      - type: "ab\b\n"
      - read: "a\n"

  - id: erase2.noncanonical-is-data
    title: With ICANON off ERASE2 is data
    covers: [VERASE2, ICANON]
    steps:
      - set: -ICANON -ECHO VERASE2=^H VMIN=1 VTIME=0
      - type: "ab\b"
      - read: "ab\b"

  - id: kill.removes-line
    title: KILL removes the whole line
    covers: [VKILL]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab cd\x15ef\n"
      - read: "ef\n"

  - id: kill.empty-line
    title: KILL on an empty line is discarded
    covers: [VKILL]
    posix: true
    steps:
      - set: -ECHO
      - type: "\x15ab\n"
      - read: "ab\n"

  - id: kill.stops-at-newline
    title: KILL does not reach into a line that a newline ended
    covers: [VKILL]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\nxy\x15\x15c\n"
      - read: "ab\n"
      - read: "c\n"

  - id: kill.stops-at-eof
    title: KILL does not reach into a line that EOF ended
    covers: [VKILL, VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\x04xy\x15c\n"
      - read: "ab"
      - read: "c\n"

  - id: kill.spares-half-read-line
    title: KILL leaves the rest of a line that has been partly read
    covers: [VKILL]
    posix: true
    steps:
      - set: -ECHO
      - type: "abcd\n"
      - {read: "ab", size: 2}
      - type: "\x15"
      - read: "cd\n"

  - id: kill.remapped
    title: A remapped KILL removes the line, and ^U becomes data
    covers: [VKILL]
    posix: true
    steps:
      - set: -ECHO VKILL=0x40
      - type: "xy@a\x15b\n"
      - read: "a\x15b\n"

  - id: kill.removes-line-when-echoed
    title: KILL removes the line when it is echoed instead of rubbing out
    covers: [VKILL, ECHOE]
    posix: true
    steps:
      - set: ECHO -ECHOE -ECHOK
      - type: "ab\x15c\n"
      - read: "c\n"

  - id: kill.disabled
    title: With KILL disabled ^U is data
    covers: [VKILL]
    posix: true
    steps:
      - set: -ECHO VKILL=off
      - type: "a\x15b\n"
      - read: "a\x15b\n"

  - id: kill.noncanonical-is-data
    title: With ICANON off KILL is data
    covers: [VKILL, ICANON]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "a\x15b"
      - read: "a\x15b"

  - id: werase.removes-last-word
    title: WERASE removes the last word and leaves the space before it
    covers: [VWERASE]
    steps:
      - set: -ECHO
      - type: "ab  cd\x17\n"
      - read: "ab  \n"

  - id: werase.skips-trailing-blanks
    title: WERASE removes the spaces and tabs after the last word, and the word
    covers: [VWERASE]
    steps:
      - set: -ECHO
      - type: "ab cd \t \x17\n"
      - read: "ab \n"

  - id: werase.stops-at-tab
    title: A tab separates words for WERASE
    covers: [VWERASE]
    steps:
      - set: -ECHO
      - type: "ab\tcd\x17\n"
      - read: "ab\t\n"

  - id: werase.one-letter-words
    title: Each WERASE removes one word, even of a single letter
    covers: [VWERASE]
    steps:
      - set: -ECHO
      - type: "a b c\x17\x17\n"
      - read: "a \n"

  - id: werase.stops-at-punctuation
    title: Whether WERASE removes a whole path or its last word
    covers: [VWERASE, word_erase]
    steps:
      - set: -ECHO -ALTWERASE
      - type: "cd a/b.c\x17\n"
      - read: {alphanumeric: "cd a/b.\n", whitespace: "cd \n"}

  - id: werase.trailing-punctuation
    title: WERASE removes punctuation after a word together with the word
    covers: [VWERASE, word_erase]
    steps:
      - set: -ECHO -ALTWERASE
      - type: "cd a/bc//\x17\n"
      - read: {alphanumeric: "cd a/\n", whitespace: "cd \n"}

  - id: werase.only-punctuation
    title: Whether punctuation alone is a word for WERASE
    covers: [VWERASE, word_erase]
    steps:
      - set: -ECHO -ALTWERASE
      - type: "ab cd --\x17\n"
      - read: {alphanumeric: "ab \n", whitespace: "ab cd \n"}

  - id: werase.digits-and-underscore
    title: Capitals, digits and underscores belong to a word
    covers: [VWERASE]
    steps:
      - set: -ECHO -ALTWERASE
      - type: "x aZ_09b\x17\n"
      - read: "x \n"

  - id: werase.control-character
    title: Whether a control character separates words for WERASE
    covers: [VWERASE, word_erase]
    steps:
      - set: -ECHO -ALTWERASE
      - type: "x a\x0cb\x17\n"
      - read: {alphanumeric: "x a\x0c\n", whitespace: "x \n"}

  - id: werase.latin-1
    title: Latin-1 letters belong to a word; whether Latin-1 signs do
    covers: [VWERASE, word_erase]
    steps:
      - set: -ECHO -ALTWERASE -ISTRIP -IUTF8
      - type: "x a\xf7b\xc0\xe9c\x17\n"
      - read: {alphanumeric: "x a\xf7\n", whitespace: "x \n"}

  - id: werase.stops-at-line-start
    title: WERASE does not reach into a finished line
    covers: [VWERASE]
    steps:
      - set: -ECHO
      - type: "ab\x04cd\x17  \x17\x17e\n"
      - read: "ab"
      - read: "e\n"

  - id: werase.remapped
    title: A remapped WERASE removes a word, and ^W becomes data
    covers: [VWERASE]
    steps:
      - set: -ECHO VWERASE=^A
      - type: "a\x17 cd\x01\n"
      - read: "a\x17 \n"

  - id: werase.disabled
    title: With WERASE disabled ^W is data
    covers: [VWERASE]
    steps:
      - set: -ECHO VWERASE=off
      - type: "ab\x17\n"
      - read: "ab\x17\n"

  - id: werase.needs-iexten
    title: With IEXTEN off WERASE is data
    covers: [VWERASE, IEXTEN, extended_keys]
    posix: true
    steps:
      - set: -ECHO -IEXTEN
      - type: "ab cd\x17\n"
      - read: {need_iexten: "ab cd\x17\n", always_special: "ab \n"}

  - id: werase.noncanonical-is-data
    title: With ICANON off WERASE is data
    covers: [VWERASE, ICANON]
    steps:
      - set: -ICANON -ECHO IEXTEN VMIN=1 VTIME=0
      - type: "ab\x17"
      - read: "ab\x17"

  - id: altwerase.stops-at-punctuation
    title: Under ALTWERASE a word of letters and digits stops at punctuation
    covers: [ALTWERASE, VWERASE]
    steps:
      - set: -ECHO ALTWERASE
      - type: "cd a/b1Cd \x17\n"
      - read: "cd a/\n"

  - id: altwerase.punctuation-is-a-word
    title: Under ALTWERASE a run of punctuation is a word, which a blank also stops
    covers: [ALTWERASE, VWERASE]
    steps:
      - set: -ECHO ALTWERASE
      - type: "ab/..\x17\n- --\x17\n"
      - read: "ab\n"
      - read: "- \n"

  - id: altwerase.one-letter-after-punctuation
    title: Which byte decides the kind of word under ALTWERASE
    covers: [ALTWERASE, VWERASE, alternate_word_erase]
    steps:
      - set: -ECHO ALTWERASE
      - type: "cd a/b\x17\n"
      - read: {like_last_byte: "cd a/\n", like_second_last_byte: "cd a\n"}

  - id: altwerase.underscore
    title: Whether an underscore is a letter under ALTWERASE
    covers: [ALTWERASE, VWERASE, alternate_word_erase]
    steps:
      - set: -ECHO ALTWERASE
      - type: "x a_bc\x17\n"
      - read: {like_last_byte: "x a_\n", like_second_last_byte: "x \n"}

  - id: altwerase.high-byte
    title: Whether a byte above 0x7f is a letter under ALTWERASE
    covers: [ALTWERASE, VWERASE, alternate_word_erase]
    steps:
      - set: -ECHO ALTWERASE -ISTRIP -IUTF8
      - type: "x a\xe9bc\x17\n"
      - read: {like_last_byte: "x a\xe9\n", like_second_last_byte: "x \n"}

  - id: swtc.is-data
    title: The SWTC character is stored but has no effect
    covers: [VSWTC]
    only: {VSWTC: ignored}
    steps:
      - set: -ECHO VSWTC=^A
      - type: "a\x01b\n"
      - read: "a\x01b\n"
      - signals: []
