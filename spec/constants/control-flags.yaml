# yaml-language-server: $schema=../schema/constants.json
# c_cflag: the serial line. Most of these are for a driver, so a pty at most stores them.
format: 1
constants:
  CBAUD:
    kind: mask
    word: cflag
    description: The field in which Linux keeps the code of the output speed.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: Use cfgetospeed and cfsetospeed, which work wherever the speed is kept.
    notes:
      - >-
        From glibc 2.42 a B constant is a rate and not a code, so it must not be put into this
        field.

  CBAUDEX:
    kind: mask
    word: cflag
    overlaps: [CBAUD]
    description: The bit of CBAUD that marks the codes above B38400.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: Use cfgetospeed and cfsetospeed, which work wherever the speed is kept.
    notes:
      - On PowerPC the kernel's header makes it 0, while glibc's makes it 0x10.

  CIBAUD:
    kind: mask
    word: cflag
    description: >-
      The field in which Linux keeps the code of the input speed, moved left by IBSHIFT. Zero means
      the same speed as output.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: Use cfgetispeed and cfsetispeed.
    notes:
      - >-
        The Linux manual calls it not implemented. The kernel does read it; it is cfsetispeed that
        leaves it alone, before glibc 2.42 and musl 1.2.6.

  CSIZE:
    kind: mask
    word: cflag
    description: >-
      The field that holds the number of data bits in a character, without the parity bit.
    standing: posix

  CS5:
    kind: choice
    word: cflag
    mask: CSIZE
    description: Five data bits in each character. Its value is 0, so clearing CSIZE selects it.
    standing: posix

  CS6:
    kind: choice
    word: cflag
    mask: CSIZE
    description: Six data bits in each character.
    standing: posix

  CS7:
    kind: choice
    word: cflag
    mask: CSIZE
    description: Seven data bits in each character.
    standing: posix

  CS8:
    kind: choice
    word: cflag
    mask: CSIZE
    description: >-
      Eight data bits in each character. It is every bit of CSIZE, so clear that field before
      choosing another size.
    standing: posix

  CSTOPB:
    kind: flag
    word: cflag
    description: Ends each character with two stop bits instead of one.
    standing: posix

  CREAD:
    kind: flag
    word: cflag
    description: Turns the receiver on. When it is off, a serial port takes no input.
    standing: posix

  PARENB:
    kind: flag
    word: cflag
    description: Adds a parity bit to each character sent, and expects one in each received.
    standing: posix

  PARODD:
    kind: flag
    word: cflag
    description: Makes the parity of PARENB odd instead of even.
    standing: posix

  CMSPAR:
    kind: flag
    word: cflag
    description: >-
      Makes the parity bit constant: always 1 (mark) with PARODD, always 0 (space) without.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: >-
      With 7 data bits, use CS8 without parity and set the top bit yourself. With 8, change PARODD
      for each byte and drain in between.

  HUPCL:
    kind: flag
    word: cflag
    description: >-
      Lowers DTR and RTS at the last close, which hangs up a modem and resets many boards.
    standing: posix

  CLOCAL:
    kind: flag
    word: cflag
    description: >-
      Says that there is no modem: open does not wait for carrier, and losing it is not a hang-up.
    standing: posix

  CRTSCTS:
    kind: flag
    word: cflag
    overlaps: [CCTS_OFLOW, CRTS_IFLOW]
    description: Turns on flow control by the RTS and CTS lines.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]
    notes:
      - >-
        On FreeBSD and macOS it is two bits, CCTS_OFLOW and CRTS_IFLOW. On 4.4BSD it is CCTS_OFLOW
        alone.

  CCTS_OFLOW:
    kind: flag
    word: cflag
    description: Sends only while the CTS line is raised.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Use CRTSCTS, which covers both directions.

  CRTS_IFLOW:
    kind: flag
    word: cflag
    description: Lowers the RTS line while the input queue is nearly full.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Use CRTSCTS, which covers both directions.

  CDTR_IFLOW:
    kind: flag
    word: cflag
    description: Lowers the DTR line while the input queue is nearly full.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Use CRTSCTS if the wiring allows, or drive DTR with TIOCMBIS and TIOCMBIC.
    notes:
      - Few FreeBSD drivers look at it; uart(4) does not.

  CDSR_OFLOW:
    kind: flag
    word: cflag
    description: Sends only while the DSR line is raised.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Use CRTSCTS if the wiring allows, or check DSR with TIOCMGET before writing.
    notes:
      - Few FreeBSD drivers look at it; uart(4) does not.

  CCAR_OFLOW:
    kind: flag
    word: cflag
    description: >-
      Sends only while there is carrier, and treats its loss as a pause instead of a hang-up.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Check TIOCM_CAR with TIOCMGET before writing.

  MDMBUF:
    kind: flag
    word: cflag
    alias_of: CCAR_OFLOW
    description: 'The older name of CCAR_OFLOW: carrier pauses and resumes output.'
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Check TIOCM_CAR with TIOCMGET before writing.

  CNO_RTSDTR:
    kind: flag
    word: cflag
    description: Stops open from raising RTS and DTR.
    standing: extension
    instead: >-
      There is no equivalent. Clear HUPCL, so that the lines stay raised between opens and do not
      pulse.

  CIGNORE:
    kind: flag
    word: cflag
    description: >-
      Tells one tcsetattr call to leave c_cflag and both speeds as they are. It is a request, and is
      not stored.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: Start from the result of tcgetattr, and leave c_cflag and the speeds alone.

  ADDRB:
    kind: flag
    word: cflag
    description: Adds the ninth, address bit of RS-485 multidrop to each character.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: Use mark and space parity (CMSPAR) as the ninth bit.
    notes:
      - >-
        <asm/termbits.h> has it from Linux 6.0. glibc 2.36's <termios.h> and musl's do not; glibc
        2.42's does.
      - >-
        Only the serial driver may change it, through its RS-485 settings, so tcsetattr cannot set
        it.

  LOBLK:
    kind: flag
    word: cflag
    description: In System V shell layers, blocks the output of a layer that is not the current one.
    standing: extension
    instead: Use job control with TOSTOP.
    no_case: No platform defines it, so there is no bit to set.
