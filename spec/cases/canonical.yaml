# yaml-language-server: $schema=../schema/cases.json
# Lines, and the characters that end them.
format: 1
area: canonical
cases:
  - id: icanon.waits-for-newline
    title: In canonical mode nothing can be read until the line ends
    covers: [ICANON]
    posix: true
    steps:
      - set: ICANON -ECHO
      - type: "ab"
      - read: {errno: EAGAIN}
      - type: "c\n"
      - read: "abc\n"

  - id: icanon.one-line-per-read
    title: A canonical read returns at most one line
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\ncd\nef"
      - read: "ab\n"
      - read: "cd\n"
      - read: {errno: EAGAIN}

  - id: icanon.empty-line
    title: A newline alone is a line of one byte
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - type: "\n\n"
      - read: "\n"
      - read: "\n"

  - id: icanon.short-read-keeps-rest
    title: A short read leaves the rest of the line for the next, which stops at its end
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - type: "abcde\nfg\n"
      - {read: "ab", size: 2}
      - read: "cde\n"
      - read: "fg\n"

  - id: icanon.short-read-leaves-newline
    title: A read that stops just before the newline leaves it for the next
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\ncd\n"
      - {read: "ab", size: 2}
      - read: "\n"

  - id: icanon.short-read-needs-whole-line
    title: A read waits for the line's end even when enough bytes for it have been typed
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - type: "abcd"
      - {read: {errno: EAGAIN}, size: 2}

  - id: icanon.lines-survive-queue-reuse
    title: Line ends stay right after more input has passed than the queue holds
    covers: [ICANON]
    steps:
      - set: -ECHO
      - type: {repeat: "abcdefgh\n", times: 100}
      - read_all: {repeat: "abcdefgh\n", times: 100}
      - type: [{repeat: "a", times: 899}, "\n"]
      - read: [{repeat: "a", times: 899}, "\n"]
      - type: [{repeat: "b", times: 899}, "\n"]
      - read: [{repeat: "b", times: 899}, "\n"]
      - type: [{repeat: "c", times: 899}, "\n"]
      - read: [{repeat: "c", times: 899}, "\n"]
      - type: [{repeat: "d", times: 899}, "\n"]
      - read: [{repeat: "d", times: 899}, "\n"]

  - id: icanon.acts-alone
    title: ICANON gathers and edits lines with all other processing off
    covers: [ICANON, VERASE, VKILL, VEOF]
    posix: true
    steps:
      - set: iflag=0 lflag=0 ICANON
      - type: "x\x15ab\x7f\ncd\x04"
      - read: "a\n"
      - read: "cd"

  - id: icanon.off-ignores-lines
    title: With ICANON off one read returns several lines and an unfinished one
    covers: [ICANON]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab\ncd\nef"
      - read: "ab\ncd\nef"

  - id: icanon.other-controls-are-data
    title: Tab, vertical tab, form feed and escape are data in a line
    covers: [ICANON]
    steps:
      - set: -ECHO
      - type: "a\t\x0b\x0c\x1b[Db\n"
      - read: "a\t\x0b\x0c\x1b[Db\n"

  - id: icanon.nul-is-no-disabled-key
    title: A NUL does not act as a control character that is disabled
    covers: [ICANON, _POSIX_VDISABLE, VEOL, VEOF, VERASE, VKILL]
    posix: true
    steps:
      - set: -ECHO VEOL=off VEOF=off VERASE=off VKILL=off
      - type: "a\x00"
      - read: {errno: EAGAIN}
      - type: "b\n"
      - read_all: "a\x00b\n"

  - id: icanon.ff-is-no-disabled-key
    title: A 0xff does not act as a control character that is disabled
    covers: [ICANON, _POSIX_VDISABLE, VEOL, VEOF, VERASE, VKILL]
    posix: true
    links: https://github.com/tailscale/tailscale/issues/4146
    steps:
      - set: -ECHO -ISTRIP VEOL=off VEOF=off VERASE=off VKILL=off
      - type: "a\xff"
      - read: {errno: EAGAIN}
      - type: "b\n"
      - read: "a\xffb\n"

  - id: icanon.nul-in-line
    title: One read returns a whole line that has a NUL in it
    covers: [ICANON, nul_in_line]
    posix: true
    steps:
      - set: -ECHO
      - type: "a\x00b\n"
      - read: {data: "a\x00b\n", ends_read: "a\x00"}
      - read: {data: {errno: EAGAIN}, ends_read: "b\n"}

  - id: eof.empty-line-reads-zero
    title: EOF at the start of a line makes one read return 0
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "\x04"
      - read: ""
      - read: {errno: EAGAIN}

  - id: eof.sends-partial-line
    title: EOF after text makes the text readable, and is itself discarded
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\x04"
      - read: "ab"
      - read: {errno: EAGAIN}

  - id: eof.twice-after-text
    title: After text it takes a second EOF to make a read return 0
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\x04\x04"
      - read: "ab"
      - read: ""
      - read: {errno: EAGAIN}

  - id: eof.each-one-counts
    title: Two EOFs make two reads return 0
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "\x04\x04"
      - read: ""
      - read: ""
      - read: {errno: EAGAIN}

  - id: eof.keeps-its-place
    title: An EOF between two lines is read between them
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\n\x04cd\n"
      - read: "ab\n"
      - read: ""
      - read: "cd\n"

  - id: eof.bounds-a-read
    title: A read stops at an EOF although a finished line follows
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\x04cd\n"
      - read: "ab"
      - read: "cd\n"

  - id: eof.after-erased-text
    title: EOF makes a read return 0 once the line's text has been erased
    covers: [VEOF, VERASE]
    posix: true
    steps:
      - set: -ECHO
      - type: "a\x7f\x04"
      - read: ""

  - id: eof.after-short-read
    title: An EOF goes with the read that has room to spare after the rest of its line
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "abc\x04"
      - {read: "ab", size: 2}
      - {read: "c", size: 2}
      - read: {errno: EAGAIN}

  - id: eof.after-exact-read
    title: Whether an EOF goes with a read of exactly the text before it
    covers: [VEOF, eof_after_exact_read]
    steps:
      - set: -ECHO
      - type: "abc\x04"
      - {read: "abc", size: 3}
      - read: {consumed|consumed_within_block: {errno: EAGAIN}, next_read_is_empty: ""}

  - id: eof.after-exact-read-of-block
    title: Whether an EOF goes with a read of exactly the 128 bytes before it
    covers: [VEOF, eof_after_exact_read]
    steps:
      - set: -ECHO
      - type: [{repeat: "x", times: 128}, "\x04"]
      - {read: {repeat: "x", times: 128}, size: 128}
      - read: {consumed: {errno: EAGAIN}, consumed_within_block|next_read_is_empty: ""}

  - id: eof.after-exact-read-of-half-block
    title: An EOF after an exact read of 64 bytes fares as one after any short text
    covers: [VEOF, eof_after_exact_read]
    steps:
      - set: -ECHO
      - type: [{repeat: "x", times: 64}, "\x04"]
      - {read: {repeat: "x", times: 64}, size: 64}
      - read: {consumed|consumed_within_block: {errno: EAGAIN}, next_read_is_empty: ""}

  - id: eof.survives-exact-read-of-line
    title: A read of exactly one line and its newline leaves a following EOF
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO
      - type: "ab\n\x04"
      - {read: "ab\n", size: 3}
      - read: ""

  - id: eof.after-nul
    title: A NUL just before an EOF is still read
    covers: [VEOF, nul_in_line]
    posix: true
    steps:
      - set: -ECHO
      - type: "a\x00\x04"
      - read: "a\x00"
      - read: {data: {errno: EAGAIN}, ends_read: ""}

  - id: eof.remapped
    title: A remapped EOF ends the line, and ^D becomes data
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO VEOF=^A
      - type: "a\x04b\x01"
      - read: "a\x04b"

  - id: eof.disabled
    title: With EOF disabled ^D is data
    covers: [VEOF]
    posix: true
    steps:
      - set: -ECHO VEOF=off
      - type: "\x04a\n"
      - read: "\x04a\n"

  - id: eof.noncanonical-is-data
    title: With ICANON off EOF is data
    covers: [VEOF, ICANON]
    posix: true
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "\x04a\x04"
      - read: "\x04a\x04"

  - id: eof.high-byte
    title: EOF can be a byte above 0x7f
    covers: [VEOF, high_control_characters]
    steps:
      - set: -ECHO -ISTRIP VEOF=0xe9
      - type: "ab\xe9"
      - read: {recognised: "ab", typed_as_data: {errno: EAGAIN}}

  - id: eol.ends-line
    title: EOL ends a line and is read with it
    covers: [VEOL]
    posix: true
    steps:
      - set: -ECHO VEOL=0x3b
      - type: "ab;;cd"
      - read: "ab;"
      - read: ";"
      - read: {errno: EAGAIN}

  - id: eol.newline-still-ends-line
    title: A newline still ends a line when EOL is set
    covers: [VEOL]
    posix: true
    steps:
      - set: -ECHO VEOL=0x3b
      - type: "ab\ncd;"
      - read: "ab\n"
      - read: "cd;"

  - id: eol.disabled
    title: Once EOL is disabled its old byte is data
    covers: [VEOL]
    posix: true
    steps:
      - set: -ECHO VEOL=0x3b
      - set: VEOL=off
      - type: "a;b\n"
      - read: "a;b\n"

  - id: eol.return
    title: With ICRNL off a return can be EOL, and is read as a return
    covers: [VEOL, ICRNL]
    posix: true
    steps:
      - set: -ECHO -ICRNL VEOL=^M
      - type: "ab\rcd"
      - read: "ab\r"

  - id: eol.needs-no-iexten
    title: EOL works with IEXTEN off
    covers: [VEOL, IEXTEN]
    posix: true
    steps:
      - set: -ECHO -IEXTEN VEOL=0x3b
      - type: "ab;cd"
      - read: "ab;"

  - id: eol.noncanonical-is-data
    title: With ICANON off a read does not stop at EOL
    covers: [VEOL, ICANON]
    posix: true
    steps:
      - set: VEOL=0x3b
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: "ab;cd"
      - read: "ab;cd"

  - id: eol.high-byte
    title: EOL can be a byte above 0x7f
    covers: [VEOL, high_control_characters]
    steps:
      - set: -ECHO -ISTRIP VEOL=0xe9
      - type: "ab\xe9"
      - read: {recognised: "ab\xe9", typed_as_data: {errno: EAGAIN}}

  - id: eol.ff-under-parmrk
    title: Where EOL can be 0xff, PARMRK doubles it and the line ends after both bytes
    covers: [VEOL, PARMRK, disabling_value]
    steps:
      - set: -ECHO -ISTRIP PARMRK VEOL=0xff
      - type: "a\xff"
      - read: {nul: "a\xff\xff", all_ones: {errno: EAGAIN}}

  - id: eol2.ends-line
    title: EOL2 ends a line and is read with it
    covers: [VEOL2]
    steps:
      - set: -ECHO VEOL2=0x2c
      - type: "ab,cd\n"
      - read: {works: "ab,", ignored: "ab,cd\n"}

  - id: eol2.beside-eol
    title: EOL and EOL2 can both be in use
    covers: [VEOL2, VEOL]
    steps:
      - set: -ECHO VEOL=0x3b VEOL2=0x2c
      - type: "a;b,c;"
      - read: "a;"
      - read: {by: VEOL2, works: "b,", ignored: "b,c;"}

  - id: eol2.disabled
    title: Once EOL2 is disabled its old byte is data
    covers: [VEOL2]
    steps:
      - set: -ECHO VEOL2=0x2c
      - set: VEOL2=off
      - type: "a,b\n"
      - read: "a,b\n"

  - id: eol2.needs-iexten
    title: With IEXTEN off EOL2 is data
    covers: [VEOL2, IEXTEN, extended_keys]
    steps:
      - set: -ECHO -IEXTEN VEOL2=0x2c
      - type: "ab,cd\n"
      - read:
          need_iexten: "ab,cd\n"
          always_special: {by: VEOL2, works: "ab,", ignored: "ab,cd\n"}

  - id: eol2.noncanonical-is-data
    title: With ICANON off a read does not stop at EOL2
    covers: [VEOL2, ICANON]
    steps:
      - set: -ICANON -ECHO VEOL2=0x2c VMIN=1 VTIME=0
      - type: "ab,cd"
      - read: "ab,cd"
