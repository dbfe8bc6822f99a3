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
    Constants, layout and functions: include/termios.h and
    sys/sys/{_termios,ttydefaults,ttycom,filio,syslimits}.h of 12.1-STABLE (1201517), in
    github.com/The-Programming-Foundation/Tesseract at 496b19899647, compiled for amd64.
  - 'Status: sys/kern/tty*.c of the same tree.'
  - 'Defaults and behaviours: recordings of FreeBSD 12.2-RELEASE on amd64.'
evidence: {constants: source, behaviours: source}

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

behaviours:
  discard_key: data
  entering_canonical: stays_readable
  delimiter_change: unaffected
  utf8_erase: one_byte
  flusho: no_effect
  eof_after_exact_read: next_read_is_empty
  canonical_fionread: all_lines_and_eofs
