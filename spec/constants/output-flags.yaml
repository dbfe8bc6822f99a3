# yaml-language-server: $schema=../schema/constants.json
# c_oflag: what happens to each byte on its way to the terminal.
format: 1
constants:
  OPOST:
    kind: flag
    word: oflag
    description: Turns on output processing. When it is off, the other output flags do nothing.
    standing: posix

  OLCUC:
    kind: flag
    word: oflag
    description: Sends small letters as capitals.
    standing: extension
    instead: Change the case in the program, before writing.
    notes:
      - POSIX dropped it in 2001.

  ONLCR:
    kind: flag
    word: oflag
    description: >-
      Sends a carriage return before each newline. Without it, lines step to the right like a
      staircase.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]

  OCRNL:
    kind: flag
    word: oflag
    description: Sends a newline in place of each carriage return.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Replace carriage returns in the program, before writing.

  ONOCR:
    kind: flag
    word: oflag
    description: Drops a carriage return when the cursor is already in the first column.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: 'Leave it out: a second carriage return changes nothing on a screen.'

  ONLRET:
    kind: flag
    word: oflag
    description: >-
      Says that a newline also returns the carriage, so the column count goes back to 0. That count
      drives ONOCR, tab expansion and the erasing of tabs.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Use ONLCR, or count columns in the program.
    notes:
      - >-
        The Linux manual says that it stops carriage returns from being sent. It removes no byte by
        itself.

  ONOEOT:
    kind: flag
    word: oflag
    description: Drops Ctrl-D (0x04) from output, because some terminals hung up on it.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Remove 0x04 in the program, before writing.

  OFILL:
    kind: flag
    word: oflag
    description: Asks that output delays be made of fill bytes instead of a pause.
    standing: xsi
    instead: Write the fill bytes from the program.

  OFDEL:
    kind: flag
    word: oflag
    description: Asks that the fill byte of OFILL be DEL instead of NUL.
    standing: xsi
    instead: Write the fill bytes from the program.

  NLDLY:
    kind: mask
    word: oflag
    description: The field that asks for a pause after a newline, which printing terminals needed.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  NL0:
    kind: choice
    word: oflag
    mask: NLDLY
    description: Asks for no pause after a newline.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  NL1:
    kind: choice
    word: oflag
    mask: NLDLY
    description: Asks for pause style 1 after a newline.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  NL2:
    kind: choice
    word: oflag
    mask: NLDLY
    description: Asks for pause style 2 after a newline.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  NL3:
    kind: choice
    word: oflag
    mask: NLDLY
    description: Asks for pause style 3 after a newline.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  CRDLY:
    kind: mask
    word: oflag
    description: >-
      The field that asks for a pause after a carriage return, which printing terminals needed.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  CR0:
    kind: choice
    word: oflag
    mask: CRDLY
    description: Asks for no pause after a carriage return.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  CR1:
    kind: choice
    word: oflag
    mask: CRDLY
    description: Asks for pause style 1 after a carriage return.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  CR2:
    kind: choice
    word: oflag
    mask: CRDLY
    description: Asks for pause style 2 after a carriage return.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  CR3:
    kind: choice
    word: oflag
    mask: CRDLY
    description: Asks for pause style 3 after a carriage return.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  TABDLY:
    kind: mask
    word: oflag
    description: The field that says how tabs are sent. Of its values, only TAB3 changes anything.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Use OXTABS, a single flag.
    notes:
      - 'On macOS its bits are not adjacent: TAB3 is the old OXTABS bit, not TAB1 | TAB2.'

  TAB0:
    kind: choice
    word: oflag
    mask: TABDLY
    description: Sends tabs as they are.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Clear OXTABS.

  TAB1:
    kind: choice
    word: oflag
    mask: TABDLY
    description: Asks for pause style 1 after a tab.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  TAB2:
    kind: choice
    word: oflag
    mask: TABDLY
    description: Asks for pause style 2 after a tab.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  TAB3:
    kind: choice
    word: oflag
    mask: TABDLY
    description: Sends each tab as the spaces that reach the next multiple of eight columns.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Use OXTABS.

  XTABS:
    kind: choice
    word: oflag
    mask: TABDLY
    alias_of: TAB3
    description: 'Another name for TAB3: sends tabs as spaces.'
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: Use TAB3, or OXTABS on 4.4BSD.
    notes:
      - On Alpha, before Linux 4.16 and glibc 2.28, it was a bit outside TABDLY, and so did nothing.

  OXTABS:
    kind: flag
    word: oflag
    alias_of: TAB3
    overlaps: [TABDLY]
    description: 'The BSD name for TAB3: sends tabs as spaces.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Clear TABDLY and set TAB3.

  BSDLY:
    kind: mask
    word: oflag
    description: The field that asks for a pause after a backspace, which printing terminals needed.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  BS0:
    kind: choice
    word: oflag
    mask: BSDLY
    description: Asks for no pause after a backspace.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  BS1:
    kind: choice
    word: oflag
    mask: BSDLY
    description: Asks for a pause after a backspace.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  VTDLY:
    kind: mask
    word: oflag
    description: >-
      The field that asks for a pause after a vertical tab, which printing terminals needed.
    standing: xsi
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  VT0:
    kind: choice
    word: oflag
    mask: VTDLY
    description: Asks for no pause after a vertical tab.
    standing: xsi
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  VT1:
    kind: choice
    word: oflag
    mask: VTDLY
    description: Asks for a pause after a vertical tab.
    standing: xsi
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  FFDLY:
    kind: mask
    word: oflag
    description: The field that asks for a pause after a form feed, which printing terminals needed.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  FF0:
    kind: choice
    word: oflag
    mask: FFDLY
    description: Asks for no pause after a form feed.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  FF1:
    kind: choice
    word: oflag
    mask: FFDLY
    description: Asks for a pause after a form feed.
    standing: xsi
    feature_macros: [_XOPEN_SOURCE]
    instead: Leave it out. If a device needs a pause, call tcdrain and then sleep.

  PAGEOUT:
    kind: flag
    word: oflag
    description: A SunOS bit that Linux on SPARC reserves and gives no meaning.
    standing: extension
    feature_macros: [_GNU_SOURCE]
    instead: Leave it out.

  WRAP:
    kind: flag
    word: oflag
    description: A SunOS bit that Linux on SPARC reserves and gives no meaning.
    standing: extension
    feature_macros: [_GNU_SOURCE]
    instead: Leave it out.
