# yaml-language-server: $schema=../schema/constants.json
# c_iflag: what happens to each byte as it arrives.
format: 1
constants:
  IGNBRK:
    kind: flag
    word: iflag
    description: >-
      Drops a break condition on the line, so that the program sees nothing of it. Takes priority
      over BRKINT.
    standing: posix

  BRKINT:
    kind: flag
    word: iflag
    description: >-
      Turns a break into SIGINT for the foreground group, and discards both queues. With this and
      IGNBRK both off, a break is read as a NUL, or as \377 \0 \0 under PARMRK.
    standing: posix

  IGNPAR:
    kind: flag
    word: iflag
    description: Drops a byte that arrives with a framing or parity error.
    standing: posix

  PARMRK:
    kind: flag
    word: iflag
    description: >-
      Puts \377 \0 before a damaged byte that IGNPAR does not drop. So that the mark is unambiguous,
      a sound \377 is read twice, unless ISTRIP has cut it to 7 bits.
    standing: posix

  INPCK:
    kind: flag
    word: iflag
    description: >-
      Acts on parity errors in input. When it is off, a byte with bad parity counts as sound. PARENB
      decides whether the line has a parity bit at all.
    standing: posix

  ISTRIP:
    kind: flag
    word: iflag
    description: Clears the top bit of every input byte, which destroys UTF-8.
    standing: posix

  INLCR:
    kind: flag
    word: iflag
    description: Turns a typed newline into a carriage return.
    standing: posix

  IGNCR:
    kind: flag
    word: iflag
    description: Drops a typed carriage return. Takes priority over ICRNL.
    standing: posix

  ICRNL:
    kind: flag
    word: iflag
    description: >-
      Turns a typed carriage return into a newline. The Enter key sends a carriage return, so
      without this flag it does not end a canonical line.
    standing: posix

  IUCLC:
    kind: flag
    word: iflag
    description: Turns typed capitals into small letters, for terminals that had only capitals.
    standing: extension
    instead: Change the case in the program, after reading.
    notes:
      - Linux applies it only while IEXTEN is set.
      - POSIX dropped it in 2001.

  IXON:
    kind: flag
    word: iflag
    description: >-
      Makes the STOP and START characters pause and resume output. The program does not read them.
    standing: posix

  IXANY:
    kind: flag
    word: iflag
    description: Lets any key resume output that STOP has paused.
    standing: posix
    notes:
      - It was an XSI option until POSIX.1-2008.

  IXOFF:
    kind: flag
    word: iflag
    description: >-
      Sends STOP to the other end when the input queue is nearly full, and START once it has room
      again.
    standing: posix

  IMAXBEL:
    kind: flag
    word: iflag
    description: >-
      Rings the bell for each byte that does not fit in the input queue, and keeps what is queued.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Do not rely on a bell to show lost input. Read long lines with ICANON off.
    notes:
      - >-
        The Linux manual says that the system acts as if it were always set, but Linux rings no bell
        either way.

  IUTF8:
    kind: flag
    word: iflag
    description: >-
      Treats input as UTF-8, so that ERASE removes a whole character instead of its last byte.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: >-
      Guard it with #ifdef. Where it is missing, edit lines in the program, with ICANON off.
    notes:
      - Linux has had it since 2.6.4.
      - A new pty has it on only on FreeBSD 14. Elsewhere a terminal emulator must set it.
