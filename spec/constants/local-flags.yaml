# yaml-language-server: $schema=../schema/constants.json
# c_lflag: signals, line editing and echo.
format: 1
constants:
  ISIG:
    kind: flag
    word: lflag
    description: >-
      Makes the INTR, QUIT and SUSP characters, and DSUSP where it works, raise their signals
      instead of being read.
    standing: posix

  ICANON:
    kind: flag
    word: lflag
    description: >-
      Gathers input into lines that can be edited, and gives a read at most one finished line. When
      it is off, MIN and TIME decide when a read returns.
    standing: posix
    notes:
      - >-
        The Linux manual says that no input processing is done when it is off. ICRNL, IXON, ISIG and
        echo all still apply.

  IEXTEN:
    kind: flag
    word: lflag
    description: >-
      Turns on the special characters that go beyond POSIX, such as LNEXT, WERASE and REPRINT.
    standing: posix
    notes:
      - >-
        On the BSDs and macOS, LNEXT and DISCARD stay special with ICANON off, so a raw mode must
        clear this flag too.

  ECHO:
    kind: flag
    word: lflag
    description: Sends each typed character back to the terminal.
    standing: posix

  ECHOE:
    kind: flag
    word: lflag
    description: Shows ERASE by rubbing the character off the screen, instead of echoing the key.
    standing: posix

  ECHOK:
    kind: flag
    word: lflag
    description: Shows KILL by moving to a new line, unless ECHOKE rubs the line out.
    standing: posix
    instead: Leave it set. Where it is ignored, KILL erases the line a character at a time.

  ECHONL:
    kind: flag
    word: lflag
    description: Echoes a newline even when ECHO is off, as a password prompt wants.
    standing: posix

  ECHOCTL:
    kind: flag
    word: lflag
    description: >-
      Echoes a control character as a caret and a letter, such as ^C. A tab, or the newline that
      ends a line, is sent as it is.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]

  ECHOPRT:
    kind: flag
    word: lflag
    description: >-
      Shows erased characters between a backslash and a slash, for terminals that print on paper.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    instead: Use ECHOE, or edit lines in the program.

  ECHOKE:
    kind: flag
    word: lflag
    description: Shows KILL by erasing every character of the line.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    instead: Leave it set. Where it is ignored, KILL always erases in this way.

  NOFLSH:
    kind: flag
    word: lflag
    description: >-
      Keeps both queues when a key raises a signal. Otherwise the key discards pending data.
    standing: posix

  TOSTOP:
    kind: flag
    word: lflag
    description: Sends SIGTTOU to a background group that writes to its controlling terminal.
    standing: posix

  ITOSTOP:
    kind: flag
    word: lflag
    alias_of: TOSTOP
    description: The MIPS name for TOSTOP.
    standing: extension
    instead: Use TOSTOP.

  FLUSHO:
    kind: flag
    word: lflag
    description: 'A state: output is being thrown away. The DISCARD character turns it on and off.'
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    instead: Call tcflush with TCOFLUSH, and stop writing.

  PENDIN:
    kind: flag
    word: lflag
    description: >-
      A state: the queued input is to be typed again, through the current settings, at the next read
      or key.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    instead: >-
      Leave it out, and mask it before comparing settings: macOS sets it by itself when ICANON comes
      on.

  EXTPROC:
    kind: flag
    word: lflag
    description: >-
      Says that the program at the master does the editing and echo, as a line-mode telnet server
      does, so the terminal skips them.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    instead: Clear ICANON, ECHO and ISIG on the slave.
    notes:
      - >-
        Linux takes it from tcsetattr. macOS and 4.4BSD change it only through TIOCEXT. FreeBSD
        drops it.

  ALTWERASE:
    kind: flag
    word: lflag
    description: >-
      Makes WERASE stop where letters, digits and underscores meet other characters, instead of only
      at blanks.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: 'Leave it out: WERASE on Linux already stops at punctuation.'

  NOKERNINFO:
    kind: flag
    word: lflag
    description: >-
      Stops the STATUS character from printing the line about load and the running command. SIGINFO
      is still sent.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: 'Leave it out: a system without it prints no status line.'

  XCASE:
    kind: flag
    word: lflag
    description: >-
      For terminals with only capitals: a real capital is typed and shown with a backslash before
      it.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: Convert the case in the program.
    notes:
      - POSIX dropped it in 2001.

  DEFECHO:
    kind: flag
    word: lflag
    description: In SunOS, holds back echo until a process reads.
    standing: extension
    instead: Clear ECHO, and echo from the program as it reads.
    notes:
      - The SPARC kernel's <asm/termbits.h> reserves a bit for it. No C library here defines it.
    no_case: No platform defines it, so there is no bit to set.
