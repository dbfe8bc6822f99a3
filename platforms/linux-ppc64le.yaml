# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: linux-ppc64le
title: Linux on 64-bit little-endian PowerPC
inherits: linux
detect:
  os: linux
  libc: glibc
  machines: [ppc64le]
sources:
  - >-
    Constants and layout: the headers of glibc 2.36 and Linux 6.1 in Debian's
    libc6-dev-ppc64el-cross.
  - >-
    Status, defaults and behaviours: taken over from linux, since the terminal code is shared. No
    PowerPC kernel was run.
evidence: {constants: source, behaviours: predicted}

constants:
  # Input flags
  IUCLC: 0x1000
  IXON: 0x200
  IXOFF: 0x400
  # Output flags
  OLCUC: 0x4
  ONLCR: 0x2
  NLDLY: 0x300
  NL2: 0x200
  NL3: 0x300
  CRDLY: 0x3000
  CR1: 0x1000
  CR2: 0x2000
  CR3: 0x3000
  TABDLY: 0xc00
  TAB1: 0x400
  TAB2: 0x800
  TAB3: 0xc00
  XTABS: 0xc00
  BSDLY: 0x8000
  BS1: 0x8000
  VTDLY: 0x10000
  VT1: 0x10000
  FFDLY: 0x4000
  FF1: 0x4000
  # Control flags
  CBAUD: 0xff
  CBAUDEX: 0x10
  CIBAUD: null
  CSIZE: 0x300
  CS6: 0x100
  CS7: 0x200
  CS8: 0x300
  CSTOPB: 0x400
  CREAD: 0x800
  PARENB: 0x1000
  PARODD: 0x2000
  HUPCL: 0x4000
  CLOCAL: 0x8000
  # Local flags
  ISIG: 0x80
  ICANON: 0x100
  IEXTEN: 0x400
  ECHOE: 0x2
  ECHOK: 0x4
  ECHONL: 0x10
  ECHOCTL: 0x40
  ECHOPRT: 0x20
  ECHOKE: 0x1
  NOFLSH: 0x80000000
  TOSTOP: 0x400000
  FLUSHO: 0x800000
  PENDIN: 0x20000000
  EXTPROC: 0x10000000
  XCASE: 0x4000
  # Characters
  VSUSP: 12
  VWERASE: 10
  VREPRINT: 11
  VEOL: 6
  VEOL2: 8
  VSTART: 13
  VSTOP: 14
  VDISCARD: 16
  VSWTC: 9
  VMIN: 5
  VTIME: 7
  # Speeds
  B57600: 0x10
  B115200: 0x11
  B230400: 0x12
  B460800: 0x13
  B500000: 0x14
  B576000: 0x15
  B921600: 0x16
  B1000000: 0x17
  B1152000: 0x18
  B1500000: 0x19
  B2000000: 0x1a
  B2500000: 0x1b
  B3000000: 0x1c
  B3500000: 0x1d
  B4000000: 0x1e
  BOTHER: 0x1f
  # Defaults
  TTYDEF_IFLAG: 0x2b22
  TTYDEF_OFLAG: 0xc03
  TTYDEF_CFLAG: 0x5a00
  TTYDEF_LFLAG: 0x5cb
  # Ioctls
  TCGETS: 0x403c7413
  TCSETS: 0x803c7414
  TCSETSW: 0x803c7415
  TCSETSF: 0x803c7416
  TCGETS2: null
  TCSETS2: null
  TCSETSW2: null
  TCSETSF2: null
  TCFLSH: 0x2000741f
  TCXONC: 0x2000741e
  TCSBRK: 0x2000741d
  TIOCSTOP: 0x2000746f
  TIOCSTART: 0x2000746e
  FIONREAD: 0x4004667f
  TIOCINQ: 0x4004667f
  TIOCOUTQ: 0x40047473
  FIONBIO: 0x8004667e
  TIOCGWINSZ: 0x40087468
  TIOCSWINSZ: 0x80087467
  TIOCGPGRP: 0x40047477
  TIOCSPGRP: 0x80047476
  TIOCSIG: 0x80045436
  TIOCGPTN: 0x40045430
  TIOCSPTLCK: 0x80045431
  TIOCGPTPEER: 0x20005441
  TIOCM_OUT1: 0x2000
  TIOCM_OUT2: 0x4000
  TIOCM_LOOP: 0x8000

status:
  NL2: ignored
  NL3: ignored
  TIOCSTOP: ignored
  TIOCSTART: ignored

behaviours:
  exact_rate_call: ordinary_struct
