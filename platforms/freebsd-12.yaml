# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: freebsd-12
title: FreeBSD 12
inherits: freebsd
detect:
  os: freebsd
  min_release: "12"
sources:
  - >-
    Constants, layout and functions: inferred, as 12's own headers were not at hand. They are what
    is in sys/sys/_termios.h and include/termios.h before 12 (github.com/freebsd/freebsd-src at
    04b40b20eb50), and is unchanged in 14.2. The ioctls are 14's.
  - >-
    No CNO_RTSDTR: the `stty -a` of FreeBSD 12 in github.com/byllyfish/shellous
    (tests/unix/test_unix.py at 1390b1099cbd) has no rtsdtr, while that of 13 has.
  - 'Status, defaults and behaviours: recordings of FreeBSD 12.2-RELEASE on amd64.'
evidence: {constants: predicted, behaviours: source}

constants:
  # Input flags
  IUTF8: null
  # Control flags
  CNO_RTSDTR: null
  # Speeds
  B500000: null
  B1000000: null
  B1500000: null
  B2000000: null
  B2500000: null
  B3000000: null
  B3500000: null
  B4000000: null
  # Defaults
  TTYDEF_IFLAG: 0x2b02

functions:
  tcgetwinsize: null
  tcsetwinsize: null

status:
  FLUSHO: ignored
  VDISCARD: ignored

defaults:
  flags: [BRKINT, ICRNL, IXON, IXANY, IMAXBEL, OPOST, ONLCR, CS8, CREAD, HUPCL, ISIG, ICANON,
          IEXTEN, ECHO, ECHOE, ECHOCTL, ECHOKE]
