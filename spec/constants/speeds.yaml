# yaml-language-server: $schema=../schema/constants.json
# Line speeds. A B constant is a code on Linux before glibc 2.42, and the rate itself elsewhere.
format: 1
constants:
  B0:
    kind: speed
    baud: 0
    description: >-
      As the output speed, hangs up the line. As the input speed, asks for the same speed as output.
    standing: posix

  B50:
    kind: speed
    baud: 50
    description: 50 baud.
    standing: posix

  B75:
    kind: speed
    baud: 75
    description: 75 baud.
    standing: posix

  B110:
    kind: speed
    baud: 110
    description: 110 baud.
    standing: posix

  B134:
    kind: speed
    baud: 134
    description: 134.5 baud.
    standing: posix

  B150:
    kind: speed
    baud: 150
    description: 150 baud.
    standing: posix

  B200:
    kind: speed
    baud: 200
    description: 200 baud.
    standing: posix

  B300:
    kind: speed
    baud: 300
    description: 300 baud.
    standing: posix

  B600:
    kind: speed
    baud: 600
    description: 600 baud.
    standing: posix

  B1200:
    kind: speed
    baud: 1200
    description: 1,200 baud.
    standing: posix

  B1800:
    kind: speed
    baud: 1800
    description: 1,800 baud.
    standing: posix

  B2400:
    kind: speed
    baud: 2400
    description: 2,400 baud.
    standing: posix

  B4800:
    kind: speed
    baud: 4800
    description: 4,800 baud.
    standing: posix

  B7200:
    kind: speed
    baud: 7200
    description: 7,200 baud.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B9600:
    kind: speed
    baud: 9600
    description: 9,600 baud.
    standing: posix

  B14400:
    kind: speed
    baud: 14400
    description: 14,400 baud.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B19200:
    kind: speed
    baud: 19200
    description: 19,200 baud.
    standing: posix

  B28800:
    kind: speed
    baud: 28800
    description: 28,800 baud.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B33600:
    kind: speed
    baud: 33600
    description: 33,600 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B38400:
    kind: speed
    baud: 38400
    description: 38,400 baud.
    standing: posix

  B57600:
    kind: speed
    baud: 57600
    description: 57,600 baud.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]

  B76800:
    kind: speed
    baud: 76800
    description: 76,800 baud.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B115200:
    kind: speed
    baud: 115200
    description: 115,200 baud.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]

  B153600:
    kind: speed
    baud: 153600
    description: 153,600 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B230400:
    kind: speed
    baud: 230400
    description: 230,400 baud.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]

  B307200:
    kind: speed
    baud: 307200
    description: 307,200 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B460800:
    kind: speed
    baud: 460800
    description: 460,800 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B500000:
    kind: speed
    baud: 500000
    description: 500,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B576000:
    kind: speed
    baud: 576000
    description: 576,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B614400:
    kind: speed
    baud: 614400
    description: 614,400 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B921600:
    kind: speed
    baud: 921600
    description: 921,600 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B1000000:
    kind: speed
    baud: 1000000
    description: 1,000,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B1152000:
    kind: speed
    baud: 1152000
    description: 1,152,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B1500000:
    kind: speed
    baud: 1500000
    description: 1,500,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B2000000:
    kind: speed
    baud: 2000000
    description: 2,000,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B2500000:
    kind: speed
    baud: 2500000
    description: 2,500,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B3000000:
    kind: speed
    baud: 3000000
    description: 3,000,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B3500000:
    kind: speed
    baud: 3500000
    description: 3,500,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B4000000:
    kind: speed
    baud: 4000000
    description: 4,000,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B5000000:
    kind: speed
    baud: 5000000
    description: 5,000,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  B10000000:
    kind: speed
    baud: 10000000
    description: 10,000,000 baud.
    standing: extension
    instead: >-
      On a BSD or glibc 2.42, pass the number to cfsetspeed. On older Linux, use BOTHER with
      TCSETS2. A macOS serial port may need IOSSIOSPEED.

  EXTA:
    kind: speed
    baud: 19200
    alias_of: B19200
    description: The Version 7 name of the first externally clocked speed, now B19200.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]

  EXTB:
    kind: speed
    baud: 38400
    alias_of: B38400
    description: The Version 7 name of the second externally clocked speed, now B38400.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE, _DARWIN_C_SOURCE]

  BOTHER:
    kind: other
    description: >-
      The code in CBAUD or CIBAUD which says that the rate is a number in the kernel struct's
      c_ospeed or c_ispeed.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: Pass the rate itself to cfsetspeed.
    notes:
      - >-
        It comes from the kernel's <asm/termbits.h>, which cannot be included beside <termios.h>.
        From glibc 2.42, <termios.h> has it too.
      - 'PowerPC has no termios2: there the ordinary kernel struct carries the rates.'

  IBSHIFT:
    kind: other
    description: How many bits a speed code moves left to go from CBAUD to CIBAUD.
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: Use cfgetispeed and cfsetispeed.
    notes:
      - >-
        It comes from the kernel's <asm/termbits.h>, which cannot be included beside <termios.h>.
        From glibc 2.42, <termios.h> has it too.
