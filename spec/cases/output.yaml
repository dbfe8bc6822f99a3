# yaml-language-server: $schema=../schema/cases.json
# Output processing. A tab under TAB3, or a return under ONOCR, shows where the column is.
format: 1
area: output
cases:
  - id: opost.off-sends-every-byte
    title: With OPOST off, control characters and high bytes are sent as they are
    covers: [OPOST]
    posix: true
    steps:
      - set: -OPOST
      - write: "a\n\r\t\b\x00\x04\x1b\x7f\x80\xff"
      - screen: "a\n\r\t\b\x00\x04\x1b\x7f\x80\xff"

  - id: opost.alone-changes-nothing
    title: OPOST with no other output flag sends every byte as it is
    covers: [OPOST]
    steps:
      - set: oflag=0 OPOST
      - write: "a\n\r\t\b\x00\x04\x1b\x7f\x80\xff"
      - screen: "a\n\r\t\b\x00\x04\x1b\x7f\x80\xff"

  - id: opost.keys-are-plain-output
    title: A program that writes INTR, STOP, ERASE or EOF only sends those bytes
    covers: [OPOST, VINTR, VSTOP]
    steps:
      - write: "a\x03\x13\x7f\x15\x04b"
      - screen: "a\x03\x13\x7f\x15\x04b"
      - signals: []
      - read: {errno: EAGAIN}

  - id: opost.input-flags-do-not-apply
    title: ISTRIP, IGNCR and INLCR do not touch output
    covers: [OPOST, ISTRIP, IGNCR, INLCR]
    posix: true
    steps:
      - set: -OPOST ISTRIP IGNCR INLCR
      - write: "\xe9\r\n"
      - screen: "\xe9\r\n"

  - id: opost.does-not-apply-to-input
    title: Output mappings do not touch what the program reads
    covers: [OPOST, ONLCR, TAB3]
    posix: true
    steps:
      - set: -ECHO OPOST ONLCR TAB3
      - type: "a\tb\n"
      - read: "a\tb\n"

  - id: opost.applies-in-noncanonical-mode
    title: Output is still processed with ICANON and IEXTEN off
    covers: [OPOST, ONLCR, ICANON]
    posix: true
    steps:
      - set: -ICANON -IEXTEN -ISIG -ECHO VMIN=1 VTIME=0 OPOST ONLCR
      - write: "a\n"
      - screen: "a\r\n"

  - id: onlcr.maps-nl-to-cr-nl
    title: ONLCR sends each newline as a return and a newline, and the write counts it once
    covers: [ONLCR, OPOST]
    posix: true
    steps:
      - set: OPOST ONLCR
      - {write: "a\n\nb\n", result: 5}
      - screen: "a\r\n\r\nb\r\n"

  - id: onlcr.off-sends-bare-nl
    title: With ONLCR off, a newline is sent alone
    covers: [ONLCR]
    posix: true
    steps:
      - set: OPOST -ONLCR
      - write: "a\nb"
      - screen: "a\nb"

  - id: onlcr.needs-opost
    title: ONLCR does nothing with OPOST off
    covers: [ONLCR, OPOST]
    posix: true
    steps:
      - set: -OPOST ONLCR
      - write: "a\nb"
      - screen: "a\nb"

  - id: onlcr.doubles-a-written-cr
    title: ONLCR adds its return even after one that the program wrote
    covers: [ONLCR]
    posix: true
    steps:
      - set: OPOST ONLCR
      - write: "a\r\n"
      - screen: "a\r\r\n"

  - id: onlcr.long-write
    title: ONLCR maps every newline of a long write
    covers: [ONLCR]
    steps:
      - set: OPOST ONLCR
      - write: [{repeat: "ab\n", times: 200}]
      - screen: [{repeat: "ab\r\n", times: 200}]

  - id: onlcr.pair-can-be-read-apart
    title: A one-byte read at the master takes ONLCR's return and leaves its newline
    covers: [ONLCR]
    steps:
      - set: OPOST ONLCR
      - write: "\n"
      - {read: "\r", size: 1, fd: master}
      - screen: "\n"

  - id: onlcr.resets-column
    title: A newline under ONLCR returns to column 0
    covers: [ONLCR, TAB3]
    steps:
      - set: OPOST ONLCR TAB3
      - write: "abc\n\t|"
      - screen: "abc\r\n        |"

  - id: ocrnl.maps-cr-to-nl
    title: OCRNL sends a return as a newline
    covers: [OCRNL]
    posix: true
    steps:
      - set: OPOST OCRNL -ONLCR
      - write: "a\rb"
      - screen: "a\nb"

  - id: ocrnl.off-sends-cr
    title: With OCRNL and ONOCR off, every return is sent, in column 0 too
    covers: [OCRNL, ONOCR]
    posix: true
    steps:
      - set: OPOST -OCRNL -ONOCR
      - write: "\ra\r\rb"
      - screen: "\ra\r\rb"

  - id: ocrnl.needs-opost
    title: OCRNL does nothing with OPOST off
    covers: [OCRNL, OPOST]
    posix: true
    steps:
      - set: -OPOST OCRNL
      - write: "a\rb"
      - screen: "a\rb"

  - id: ocrnl.with-onlcr-maps-once
    title: Neither OCRNL's newline nor ONLCR's return is mapped a second time
    covers: [OCRNL, ONLCR]
    steps:
      - set: OPOST OCRNL ONLCR
      - write: "a\rb\nc"
      - screen: "a\nb\r\nc"

  - id: ocrnl.column
    title: The column after OCRNL has turned a return into a newline, with ONLRET off
    covers: [OCRNL, ocrnl_column]
    steps:
      - set: OPOST OCRNL -ONLRET -ONLCR TAB3
      - write: "abc\r\t|"
      - screen: {kept_without_onlret: "abc\n     |", reset: "abc\n        |"}

  - id: ocrnl.column-under-onlret
    title: Under ONLRET, the newline that OCRNL makes returns to column 0
    covers: [OCRNL, ONLRET]
    steps:
      - set: OPOST OCRNL ONLRET -ONLCR TAB3
      - write: "abc\r\t|"
      - screen: "abc\n        |"

  - id: onocr.drops-cr-in-column-0
    title: ONOCR drops a return in column 0, and the write still counts it
    covers: [ONOCR]
    posix: true
    steps:
      - set: OPOST ONOCR
      - {write: "\ra", result: 2}
      - screen: "a"

  - id: onocr.sends-first-cr-after-text
    title: After text, ONOCR sends one return and drops those that follow it
    covers: [ONOCR]
    posix: true
    steps:
      - set: OPOST ONOCR
      - write: "ab\r\r\rc"
      - screen: "ab\rc"

  - id: onocr.needs-opost
    title: ONOCR does nothing with OPOST off
    covers: [ONOCR, OPOST]
    posix: true
    steps:
      - set: -OPOST ONOCR
      - write: "\ra"
      - screen: "\ra"

  - id: onocr.keeps-the-cr-of-onlcr
    title: ONOCR does not drop the return that ONLCR adds in column 0
    covers: [ONOCR, ONLCR]
    steps:
      - set: OPOST ONOCR ONLCR
      - write: "\n\n\r"
      - screen: "\r\n\r\n"

  - id: onocr.with-ocrnl
    title: A return in column 0 under both ONOCR and OCRNL
    covers: [ONOCR, OCRNL, onocr_or_ocrnl]
    steps:
      - set: OPOST ONOCR OCRNL
      - write: "\ra"
      - screen: {dropped: "a", sent_as_newline: "\na"}

  - id: onlret.still-sends-cr
    title: ONLRET does not suppress returns, and adds none
    covers: [ONLRET]
    posix: true
    steps:
      - set: OPOST ONLRET -ONLCR
      - write: "\ra\rb\nc"
      - screen: "\ra\rb\nc"

  - id: onlret.resets-column
    title: Under ONLRET, a bare newline returns to column 0
    covers: [ONLRET, TAB3]
    steps:
      - set: OPOST ONLRET -ONLCR TAB3
      - write: "abc\n\t|"
      - screen: "abc\n        |"

  - id: onlret.makes-onocr-drop-cr
    title: Under ONLRET and ONOCR, a return after a newline is dropped
    covers: [ONLRET, ONOCR]
    posix: true
    steps:
      - set: OPOST ONLRET ONOCR -ONLCR
      - write: "a\n\rb"
      - screen: "a\nb"

  - id: onlret.off-column
    title: The column after a bare newline, with ONLRET off
    covers: [ONLRET, newline_column]
    steps:
      - set: OPOST -ONLRET -ONLCR TAB3
      - write: "abc\n\t|"
      - screen: {kept: "abc\n     |", reset: "abc\n        |"}

  - id: olcuc.maps-lower-to-upper
    title: OLCUC sends a to z as capitals, and leaves their neighbours alone
    covers: [OLCUC]
    steps:
      - set: OPOST OLCUC
      - write: "`az{AZ09"
      - screen: {by: OLCUC, works: "`AZ{AZ09", ignored: "`az{AZ09"}

  - id: olcuc.needs-opost
    title: OLCUC does nothing with OPOST off
    covers: [OLCUC, OPOST]
    steps:
      - set: -OPOST OLCUC
      - write: "az"
      - screen: "az"

  - id: olcuc.maps-latin-1
    title: OLCUC takes high bytes for Latin-1 letters, even under IUTF8
    covers: [OLCUC, IUTF8]
    only: {OLCUC: works}
    steps:
      - set: OPOST OLCUC IUTF8
      - write: "\xe9\xf7\xc9\xe2\x82\xac"
      - screen: "\xc9\xf7\xc9\xc2\x82\xac"

  - id: olcuc.before-column-count
    title: OLCUC turns 0xdf into 0xbf, which under IUTF8 then takes no column
    covers: [OLCUC, IUTF8, TAB3]
    only: {OLCUC: works}
    steps:
      - set: OPOST OLCUC IUTF8 TAB3
      - write: "\xdf\t"
      - screen: "\xbf        "

  - id: onoeot.drops-eot
    title: ONOEOT drops ^D from output, and the write still counts it
    covers: [ONOEOT]
    steps:
      - set: OPOST ONOEOT
      - {write: "a\x04b", result: 3}
      - screen: {by: ONOEOT, works: "ab", ignored: "a\x04b"}

  - id: onoeot.needs-opost
    title: ONOEOT does nothing with OPOST off
    covers: [ONOEOT, OPOST]
    steps:
      - set: -OPOST ONOEOT
      - write: "a\x04b"
      - screen: "a\x04b"

  - id: onoeot.takes-no-column
    title: A ^D that ONOEOT drops takes no column
    covers: [ONOEOT, OXTABS]
    only: {ONOEOT: works}
    steps:
      - set: OPOST ONOEOT OXTABS
      - write: "a\x04\t|"
      - screen: "a       |"

  - id: onoeot.does-not-follow-veof
    title: ONOEOT drops ^D, not whatever the EOF character is
    covers: [ONOEOT, VEOF]
    only: {ONOEOT: works}
    steps:
      - set: OPOST ONOEOT VEOF=^A
      - write: "a\x01\x04b"
      - screen: "a\x01b"

  - id: tab3.expands-to-next-stop
    title: TAB3 sends a tab as spaces up to the next multiple of eight columns
    covers: [TAB3, TABDLY]
    steps:
      - set: OPOST TAB3
      - {write: "abc\tdefghij\t|", result: 13}
      - screen: "abc     defghij |"

  - id: tab3.full-width-at-a-stop
    title: On a tab stop, TAB3 sends eight spaces
    covers: [TAB3]
    steps:
      - set: OPOST TAB3
      - write: "\t12345678\t|"
      - screen: "        12345678        |"

  - id: tab3.needs-opost
    title: TAB3 does nothing with OPOST off
    covers: [TAB3, OPOST]
    posix: true
    steps:
      - set: -OPOST TAB3
      - write: "a\tb"
      - screen: "a\tb"

  - id: tab3.under-extproc
    title: Tab expansion while EXTPROC is set with tcsetattr
    covers: [TAB3, EXTPROC, extproc_tabs]
    only: {extproc_switch: tcsetattr}
    steps:
      - set: OPOST TAB3 EXTPROC
      - write: "a\tb"
      - screen: {expanded: "a       b", left_alone: "a\tb"}

  - id: tab0.sends-tab
    title: TAB0 ends tab expansion
    covers: [TAB0, TABDLY]
    posix: true
    steps:
      - set: OPOST TAB3
      - set: TAB0
      - write: "a\tb"
      - screen: "a\tb"

  - id: xtabs.expands-tabs
    title: XTABS expands tabs as TAB3 does
    covers: [XTABS]
    steps:
      - set: OPOST XTABS
      - write: "abc\t|"
      - screen: "abc     |"

  - id: oxtabs.expands-tabs
    title: OXTABS expands tabs, and clearing it ends that
    covers: [OXTABS]
    steps:
      - set: OPOST OXTABS
      - write: "abc\t|"
      - screen: "abc     |"
      - set: -OXTABS
      - write: "\t|"
      - screen: "\t|"

  - id: oxtabs.follows-the-cursor
    title: OXTABS follows returns, newlines, backspaces, control characters and unexpanded tabs
    covers: [OXTABS, ONLCR]
    steps:
      - set: OPOST ONLCR -OXTABS
      - write: "a\t"
      - set: OXTABS
      - write: "b\t|\r\t|\n\tcd\b\x07\t|"
      - screen: "a\tb       |\r        |\r\n        cd\b\x07       |"

  - id: oxtabs.after-bare-newline
    title: Where OXTABS takes the column to be after a bare newline
    covers: [OXTABS, newline_column]
    steps:
      - set: OPOST OXTABS -ONLCR -ONLRET
      - write: "abc\n\t|"
      - screen: {kept: "abc\n     |", reset: "abc\n        |"}

  - id: oxtabs.after-unprocessed-output
    title: Where OXTABS takes the column to be after output with OPOST off
    covers: [OXTABS, unprocessed_column]
    steps:
      - set: -OPOST OXTABS
      - write: "abc"
      - set: OPOST
      - write: "\t|"
      - screen: {kept: "abc        |", counts_bytes: "abc     |"}

  - id: oxtabs.under-extproc
    title: Tab expansion while EXTPROC is set with TIOCEXT
    covers: [OXTABS, EXTPROC, extproc_tabs]
    only: {extproc_switch: ioctl}
    steps:
      - set: OPOST OXTABS
      - tiocext: 1
      - write: "a\tb"
      - screen: {expanded: "a       b", left_alone: "a\tb"}

  - id: column.carries-across-writes
    title: The column carries over from one write to the next, though the master has read
    covers: [TAB3, OPOST]
    steps:
      - set: OPOST TAB3
      - write: "abc"
      - screen: "abc"
      - write: "\t|"
      - screen: "     |"

  - id: column.cr-resets
    title: A return goes back to column 0
    covers: [TAB3, OPOST]
    steps:
      - set: OPOST TAB3
      - write: "abc\r\t|"
      - screen: "abc\r        |"

  - id: column.backspace-moves-left
    title: A backspace moves one column left
    covers: [TAB3, OPOST]
    steps:
      - set: OPOST TAB3
      - write: "abc\b\t|"
      - screen: "abc\b      |"

  - id: column.backspace-stops-at-0
    title: A backspace in column 0 is sent but moves nothing
    covers: [TAB3, OPOST]
    steps:
      - set: OPOST TAB3
      - write: "\b\ba\t|"
      - screen: "\b\ba       |"

  - id: column.control-characters-take-none
    title: NUL, bell, vertical tab, form feed and DEL take no column
    covers: [TAB3, OPOST]
    steps:
      - set: OPOST TAB3
      - write: "a\x00\x07\x0b\x0c\x7f\t|"
      - screen: "a\x00\x07\x0b\x0c\x7f       |"

  - id: column.escape-sequences-count
    title: The printable bytes of an escape sequence each take a column
    covers: [TAB3, OPOST]
    steps:
      - set: OPOST TAB3
      - write: "\x1b[1m\t|"
      - screen: "\x1b[1m     |"

  - id: column.unexpanded-tab-moves
    title: A tab that is sent as it is still moves to the next tab stop
    covers: [TAB0, TAB3]
    steps:
      - set: OPOST TAB0
      - write: "abc\td"
      - set: TAB3
      - write: "\t|"
      - screen: "abc\td       |"

  - id: column.ignores-window-width
    title: The column does not wrap at the edge of the window
    covers: [TAB3, TIOCSWINSZ]
    steps:
      - tiocswinsz: [24, 5]
      - set: OPOST TAB3
      - write: "abcdef\t|"
      - screen: "abcdef  |"

  - id: column.high-bytes-count
    title: With IUTF8 off, every byte above 0x7f takes a column
    covers: [TAB3, IUTF8]
    steps:
      - set: OPOST TAB3 -IUTF8
      - write: "\xe2\x82\xac\t|"
      - screen: "\xe2\x82\xac     |"

  - id: column.utf8
    title: The columns that a UTF-8 character takes under IUTF8
    covers: [IUTF8, utf8_column]
    steps:
      - set: OPOST TAB3 IUTF8
      - write: "\xe2\x82\xac\t|"
      - screen: {counts_characters: "\xe2\x82\xac       |", counts_bytes: "\xe2\x82\xac     |"}

  - id: column.after-unprocessed-output
    title: The column after text and a return were written with OPOST off
    covers: [OPOST, unprocessed_column]
    steps:
      - set: OPOST TAB3
      - write: "a"
      - set: -OPOST
      - write: "bc\r"
      - set: OPOST
      - write: "\t|"
      - screen: {kept: "abc\r       |", counts_bytes: "abc\r    |"}

  - id: column.survives-flush
    title: Flushing both queues leaves the column where it was
    covers: [TAB3, tcflush]
    steps:
      - set: OPOST TAB3
      - write: "abc"
      - screen: "abc"
      - tcflush: TCIOFLUSH
      - write: "\t|"
      - screen: "     |"

  - id: column.bare-newline-moves-line-start
    title: After a bare newline is written, an erased tab is measured from that newline's column
    covers: [OPOST, VERASE, tab_erase]
    only: {tab_erase: from_previous_tab}
    steps:
      - set: OPOST -ONLCR -ONLRET ECHO ECHOE
      - type: "a"
      - write: "bc\n"
      - type: "\t\x7f"
      - screen: "abc\n\t\b\b\b\b"
