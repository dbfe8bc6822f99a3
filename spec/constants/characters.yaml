# yaml-language-server: $schema=../schema/constants.json
# Indexes into c_cc. Storing _POSIX_VDISABLE in a slot turns its character off.
format: 1
constants:
  VINTR:
    kind: character
    description: Under ISIG, sends SIGINT to the foreground group. Usually Ctrl-C.
    standing: posix

  VQUIT:
    kind: character
    description: Under ISIG, sends SIGQUIT to the foreground group. Usually Ctrl-\.
    standing: posix

  VSUSP:
    kind: character
    description: Under ISIG, sends SIGTSTP to the foreground group. Usually Ctrl-Z.
    standing: posix

  VDSUSP:
    kind: character
    description: >-
      Under ISIG and IEXTEN, sends SIGTSTP when a read reaches it, not when it is typed. Usually
      Ctrl-Y.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: 'Use VSUSP. To read Ctrl-Y as data everywhere, disable this one under #ifdef.'

  VSTATUS:
    kind: character
    description: >-
      Sends SIGINFO to the foreground group, and prints a status line unless NOKERNINFO is set.
      Usually Ctrl-T.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Report progress on SIGUSR1, sent with kill.

  VERASE:
    kind: character
    description: Under ICANON, removes the last character of the unfinished line. Usually DEL.
    standing: posix

  VERASE2:
    kind: character
    description: A second ERASE, so that both DEL and Ctrl-H can erase. Usually Ctrl-H.
    standing: extension
    instead: Set VERASE to the byte that the terminal sends.

  VWERASE:
    kind: character
    description: >-
      Under ICANON and IEXTEN, removes the last word of the unfinished line. Usually Ctrl-W.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]

  VKILL:
    kind: character
    description: Under ICANON, removes the whole unfinished line. Usually Ctrl-U.
    standing: posix

  VREPRINT:
    kind: character
    description: >-
      Under ICANON and IEXTEN, shows the pending input again on a new line. Usually Ctrl-R.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]

  VLNEXT:
    kind: character
    description: >-
      Under IEXTEN, makes the next byte plain data, whatever it would have done. Usually Ctrl-V.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]

  VEOF:
    kind: character
    description: >-
      Under ICANON, hands over the line without a terminator. On an empty line the read returns 0,
      which programs take as the end of input. Usually Ctrl-D.
    standing: posix

  VEOL:
    kind: character
    description: Under ICANON, ends a line as a newline does, and is read with it. Usually disabled.
    standing: posix

  VEOL2:
    kind: character
    description: A second extra line end, like EOL. Usually disabled.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Use VEOL, or find the delimiter in the program, with ICANON off.

  VSTART:
    kind: character
    description: >-
      Under IXON, resumes paused output. It is also what IXOFF and TCION send. Usually Ctrl-Q.
    standing: posix

  VSTOP:
    kind: character
    description: Under IXON, pauses output. It is also what IXOFF and TCIOFF send. Usually Ctrl-S.
    standing: posix

  VDISCARD:
    kind: character
    description: >-
      Under IEXTEN, starts or stops throwing output away, by turning FLUSHO over. Usually Ctrl-O.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Read the key in the program, and call tcflush with TCOFLUSH.

  VSWTC:
    kind: character
    description: The Linux name for the character that switched between System V shell layers.
    standing: extension
    instead: Use job control, with VSUSP.

  VSWTCH:
    kind: character
    alias_of: VSWTC
    description: The System V name for the character that switched between shell layers.
    standing: extension
    instead: Use job control, with VSUSP. Most Linux headers spell it VSWTC.

  VMIN:
    kind: character
    overlaps: [VEOF]
    description: >-
      A count, not a character: with ICANON off, the number of bytes that a read waits for.
    standing: posix
    instead: >-
      Where it is ignored, a read returns at the first byte. Read in a loop until you have enough.
    notes:
      - >-
        On SPARC it shares the slot of VEOF, as POSIX allows. So set it whenever you clear ICANON,
        and restore c_cc afterwards.

  VTIME:
    kind: character
    overlaps: [VEOL]
    description: >-
      A time in tenths of a second, not a character. With ICANON off it limits the whole read if MIN
      is 0, and otherwise the wait after a byte has come.
    standing: posix
    instead: Wait with select and a timeout before reading.
    notes:
      - On SPARC it shares the slot of VEOL, as POSIX allows.
