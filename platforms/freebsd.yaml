# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: freebsd
title: FreeBSD 14 and later
inherits: 4.4bsd
detect:
  os: freebsd
  min_release: "14"
sources:
  - >-
    Constants and layout: the FreeBSD headers in ziglang 0.17.1, which agree with the 14.2 source on
    every name here.
  - >-
    Status: sys/kern/tty*.c and the serial drivers of FreeBSD 14.2, in
    github.com/kaizenwa/freebsd-14.2 at b66633d79ade.
  - 'Defaults and behaviours: recordings of FreeBSD 14.2-BETA1 on amd64.'
evidence: {constants: source, behaviours: source}

constants:
  # Input flags
  IUTF8: 0x4000
  # Output flags
  OCRNL: 0x10
  ONOCR: 0x20
  ONLRET: 0x40
  TABDLY: 0x4
  TAB0: 0
  TAB3: 0x4
  # Control flags
  CRTSCTS: 0x30000
  CDTR_IFLOW: 0x40000
  CDSR_OFLOW: 0x80000
  CCAR_OFLOW: 0x100000
  CNO_RTSDTR: 0x200000
  # Characters
  VERASE2: 7
  # Speeds
  B460800: 460800
  B500000: 500000
  B921600: 921600
  B1000000: 1000000
  B1500000: 1500000
  B2000000: 2000000
  B2500000: 2500000
  B3000000: 3000000
  B3500000: 3500000
  B4000000: 4000000
  # Defaults
  TTYDEF_IFLAG: 0x6b02
  TTYDEF_OFLAG: 0x03
  TTYDEF_CFLAG: 0x4b00
  TTYDEF_LFLAG_ECHO: 0x5cb
  TTYDEF_LFLAG_NOECHO: 0x580
  CSTATUS: 0x14
  CERASE2: 0x08
  # Ioctls
  TIOCGSID: 0x40047463
  TIOCSIG: 0x2004745f
  TIOCSTAT: 0x20007465
  TIOCGPTN: 0x4004740f
  TIOCM_DCD: 0x40

functions:
  tcgetsid: true
  tcsetsid: true
  tcgetwinsize: true
  tcsetwinsize: true
  cfsetspeed: true
  cfmakesane: true

status:
  CCAR_OFLOW: ignored
  MDMBUF: ignored
  ECHOK: ignored
  ECHOPRT: ignored
  ECHOKE: ignored
  PENDIN: ignored
  EXTPROC: ignored
  VDSUSP: ignored
  VEOL2: ignored
  VMIN: works
  VTIME: works
  TIOCEXT: ignored
  TIOCPKT_IOCTL: ignored

defaults:
  flags: [BRKINT, ICRNL, IXON, IXANY, IMAXBEL, IUTF8, OPOST, ONLCR, CS8, CREAD, HUPCL, ISIG, ICANON,
          IEXTEN, ECHO, ECHOE, ECHOCTL, ECHOKE]
  cc:
    VSTATUS: 0x14
    VERASE2: 0x08
