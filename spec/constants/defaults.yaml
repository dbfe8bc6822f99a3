# yaml-language-server: $schema=../schema/constants.json
# <sys/ttydefaults.h>. The BSD kernels start a terminal with these; Linux's does not use them.
# musl's <termios.h> does not include that header.
format: 1
constants:
  TTYDEF_IFLAG:
    kind: default
    description: The suggested input flags for a new terminal.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    notes:
      - >-
        A new Linux pty does not start with this value: the C library's header is a copy of BSD's.
    no_case: It is only a header's suggestion, so only its value is checked.

  TTYDEF_OFLAG:
    kind: default
    description: The suggested output flags for a new terminal.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    notes:
      - >-
        A new Linux pty does not start with this value: the C library's header is a copy of BSD's.
    no_case: It is only a header's suggestion, so only its value is checked.

  TTYDEF_CFLAG:
    kind: default
    description: The suggested control flags for a new terminal.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    notes:
      - >-
        A new Linux pty does not start with this value: the C library's header is a copy of BSD's.
    no_case: It is only a header's suggestion, so only its value is checked.

  TTYDEF_LFLAG:
    kind: default
    description: The suggested local flags for a new terminal.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    notes:
      - >-
        A new Linux pty does not start with this value: the C library's header is a copy of BSD's.
    no_case: It is only a header's suggestion, so only its value is checked.

  TTYDEF_LFLAG_ECHO:
    kind: default
    description: The suggested local flags, with the echo flags.
    standing: extension
    instead: Use TTYDEF_LFLAG.
    no_case: It is only a header's suggestion, so only its value is checked.

  TTYDEF_LFLAG_NOECHO:
    kind: default
    description: The suggested local flags, without the echo flags.
    standing: extension
    instead: Use ICANON | ISIG | IEXTEN.
    no_case: It is only a header's suggestion, so only its value is checked.

  TTYDEF_SPEED:
    kind: default
    description: The suggested speed for a new terminal, as a B constant.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    notes:
      - It is B9600 on Linux too, where a new pty runs at 38,400 baud.
    no_case: It is only a header's suggestion, so only its value is checked.

  CINTR:
    kind: default
    description: 'The usual value of c_cc[VINTR]: Ctrl-C.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CQUIT:
    kind: default
    description: 'The usual value of c_cc[VQUIT]: Ctrl-\.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CSUSP:
    kind: default
    description: 'The usual value of c_cc[VSUSP]: Ctrl-Z.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CDSUSP:
    kind: default
    description: 'The usual value of c_cc[VDSUSP]: Ctrl-Y.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CSTATUS:
    kind: default
    description: 'The usual value of c_cc[VSTATUS]: Ctrl-T, or disabled.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CERASE:
    kind: default
    description: 'The usual value of c_cc[VERASE]: DEL.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CERASE2:
    kind: default
    description: 'The usual value of c_cc[VERASE2]: Ctrl-H.'
    standing: extension
    instead: Write 0x08.
    no_case: It is only a header's suggestion, so only its value is checked.

  CWERASE:
    kind: default
    description: 'The usual value of c_cc[VWERASE]: Ctrl-W.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CKILL:
    kind: default
    description: 'The usual value of c_cc[VKILL]: Ctrl-U.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CREPRINT:
    kind: default
    description: 'The usual value of c_cc[VREPRINT]: Ctrl-R.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CLNEXT:
    kind: default
    description: 'The usual value of c_cc[VLNEXT]: Ctrl-V.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CEOF:
    kind: default
    description: 'The usual value of c_cc[VEOF]: Ctrl-D.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CEOL:
    kind: default
    description: 'The usual value of c_cc[VEOL]: disabled.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CSTART:
    kind: default
    description: 'The usual value of c_cc[VSTART]: Ctrl-Q.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CSTOP:
    kind: default
    description: 'The usual value of c_cc[VSTOP]: Ctrl-S.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CDISCARD:
    kind: default
    description: 'The usual value of c_cc[VDISCARD]: Ctrl-O.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CMIN:
    kind: default
    description: 'The usual value of c_cc[VMIN]: one byte.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CTIME:
    kind: default
    description: 'The usual value of c_cc[VTIME]: no timer.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CEOT:
    kind: default
    alias_of: CEOF
    description: An older name for CEOF.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CBRK:
    kind: default
    alias_of: CEOL
    description: An older name for CEOL.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CRPRNT:
    kind: default
    alias_of: CREPRINT
    description: An older name for CREPRINT.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.

  CFLUSH:
    kind: default
    alias_of: CDISCARD
    description: An older name for CDISCARD.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    no_case: It is only a header's suggestion, so only its value is checked.
