# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: linux
title: Linux with glibc up to 2.41
detect:
  os: linux
  libc: glibc
  machines: [x86_64, aarch64, i386, i686, armv6l, armv7l, armv8l, riscv64, loongarch64]
sources:
  - 'Constants and layout: the headers of Debian''s glibc 2.36 and Linux 6.1, for x86-64 and arm64.'
  - 'Status, defaults and behaviours: recordings of Linux 6.18 with Debian''s glibc 2.36 on x86-64.'
evidence: {constants: source, behaviours: source}

layout:
  size: 60
  byte_order: little
  members:
    c_iflag: [0, 4]
    c_oflag: [4, 4]
    c_cflag: [8, 4]
    c_lflag: [12, 4]
    c_line: [16, 1]
    c_cc: [17, 32]
    c_ispeed: [52, 4]
    c_ospeed: [56, 4]

constants:
  # Input flags
  IGNBRK: 0x1
  BRKINT: 0x2
  IGNPAR: 0x4
  PARMRK: 0x8
  INPCK: 0x10
  ISTRIP: 0x20
  INLCR: 0x40
  IGNCR: 0x80
  ICRNL: 0x100
  IUCLC: 0x200
  IXON: 0x400
  IXANY: 0x800
  IXOFF: 0x1000
  IMAXBEL: 0x2000
  IUTF8: 0x4000
  # Output flags
  OPOST: 0x1
  OLCUC: 0x2
  ONLCR: 0x4
  OCRNL: 0x8
  ONOCR: 0x10
  ONLRET: 0x20
  OFILL: 0x40
  OFDEL: 0x80
  NLDLY: 0x100
  NL0: 0
  NL1: 0x100
  CRDLY: 0x600
  CR0: 0
  CR1: 0x200
  CR2: 0x400
  CR3: 0x600
  TABDLY: 0x1800
  TAB0: 0
  TAB1: 0x800
  TAB2: 0x1000
  TAB3: 0x1800
  XTABS: 0x1800
  BSDLY: 0x2000
  BS0: 0
  BS1: 0x2000
  VTDLY: 0x4000
  VT0: 0
  VT1: 0x4000
  FFDLY: 0x8000
  FF0: 0
  FF1: 0x8000
  # Control flags
  CBAUD: 0x100f
  CBAUDEX: 0x1000
  CIBAUD: 0x100f0000
  CSIZE: 0x30
  CS5: 0
  CS6: 0x10
  CS7: 0x20
  CS8: 0x30
  CSTOPB: 0x40
  CREAD: 0x80
  PARENB: 0x100
  PARODD: 0x200
  CMSPAR: 0x40000000
  HUPCL: 0x400
  CLOCAL: 0x800
  CRTSCTS: 0x80000000
  ADDRB: 0x20000000
  # Local flags
  ISIG: 0x1
  ICANON: 0x2
  IEXTEN: 0x8000
  ECHO: 0x8
  ECHOE: 0x10
  ECHOK: 0x20
  ECHONL: 0x40
  ECHOCTL: 0x200
  ECHOPRT: 0x400
  ECHOKE: 0x800
  NOFLSH: 0x80
  TOSTOP: 0x100
  FLUSHO: 0x1000
  PENDIN: 0x4000
  EXTPROC: 0x10000
  XCASE: 0x4
  # Characters
  VINTR: 0
  VQUIT: 1
  VSUSP: 10
  VERASE: 2
  VWERASE: 14
  VKILL: 3
  VREPRINT: 12
  VLNEXT: 15
  VEOF: 4
  VEOL: 11
  VEOL2: 16
  VSTART: 8
  VSTOP: 9
  VDISCARD: 13
  VSWTC: 7
  VMIN: 6
  VTIME: 5
  # Speeds
  B0: 0
  B50: 0x1
  B75: 0x2
  B110: 0x3
  B134: 0x4
  B150: 0x5
  B200: 0x6
  B300: 0x7
  B600: 0x8
  B1200: 0x9
  B1800: 0xa
  B2400: 0xb
  B4800: 0xc
  B9600: 0xd
  B19200: 0xe
  B38400: 0xf
  B57600: 0x1001
  B115200: 0x1002
  B230400: 0x1003
  B460800: 0x1004
  B500000: 0x1005
  B576000: 0x1006
  B921600: 0x1007
  B1000000: 0x1008
  B1152000: 0x1009
  B1500000: 0x100a
  B2000000: 0x100b
  B2500000: 0x100c
  B3000000: 0x100d
  B3500000: 0x100e
  B4000000: 0x100f
  EXTA: 0xe
  EXTB: 0xf
  BOTHER: 0x1000
  IBSHIFT: 16
  # Actions
  TCSANOW: 0
  TCSADRAIN: 1
  TCSAFLUSH: 2
  TCIFLUSH: 0
  TCOFLUSH: 1
  TCIOFLUSH: 2
  TCOOFF: 0
  TCOON: 1
  TCIOFF: 2
  TCION: 3
  # Limits
  NCCS: 32
  _POSIX_VDISABLE: 0
  MAX_CANON: 255
  MAX_INPUT: 255
  # Defaults
  TTYDEF_IFLAG: 0x2d22
  TTYDEF_OFLAG: 0x1805
  TTYDEF_CFLAG: 0x5a0
  TTYDEF_LFLAG: 0x8a1b
  TTYDEF_SPEED: 0x0d
  CINTR: 0x03
  CQUIT: 0x1c
  CSUSP: 0x1a
  CDSUSP: 0x19
  CSTATUS: 0
  CERASE: 0x7f
  CWERASE: 0x17
  CKILL: 0x15
  CREPRINT: 0x12
  CLNEXT: 0x16
  CEOF: 0x04
  CEOL: 0
  CSTART: 0x11
  CSTOP: 0x13
  CDISCARD: 0x0f
  CMIN: 1
  CTIME: 0
  CEOT: 0x04
  CBRK: 0
  CRPRNT: 0x12
  CFLUSH: 0x0f
  # Ioctls
  TCGETS: 0x5401
  TCSETS: 0x5402
  TCSETSW: 0x5403
  TCSETSF: 0x5404
  TCGETS2: 0x802c542a
  TCSETS2: 0x402c542b
  TCSETSW2: 0x402c542c
  TCSETSF2: 0x402c542d
  TCFLSH: 0x540b
  TCXONC: 0x540a
  TCSBRK: 0x5409
  TCSBRKP: 0x5425
  TIOCSBRK: 0x5427
  TIOCCBRK: 0x5428
  FIONREAD: 0x541b
  TIOCINQ: 0x541b
  TIOCOUTQ: 0x5411
  FIONBIO: 0x5421
  TIOCGWINSZ: 0x5413
  TIOCSWINSZ: 0x5414
  TIOCSCTTY: 0x540e
  TIOCNOTTY: 0x5422
  TIOCGPGRP: 0x540f
  TIOCSPGRP: 0x5410
  TIOCGSID: 0x5429
  TIOCSTI: 0x5412
  TIOCSIG: 0x40045436
  TIOCEXCL: 0x540c
  TIOCNXCL: 0x540d
  TIOCGETD: 0x5424
  TIOCSETD: 0x5423
  N_TTY: 0
  TIOCGPTN: 0x80045430
  TIOCSPTLCK: 0x40045431
  TIOCGPTPEER: 0x5441
  TIOCPKT: 0x5420
  TIOCPKT_DATA: 0
  TIOCPKT_FLUSHREAD: 0x1
  TIOCPKT_FLUSHWRITE: 0x2
  TIOCPKT_STOP: 0x4
  TIOCPKT_START: 0x8
  TIOCPKT_NOSTOP: 0x10
  TIOCPKT_DOSTOP: 0x20
  TIOCPKT_IOCTL: 0x40
  TIOCMGET: 0x5415
  TIOCMSET: 0x5418
  TIOCMBIS: 0x5416
  TIOCMBIC: 0x5417
  TIOCMIWAIT: 0x545c
  TIOCM_LE: 0x1
  TIOCM_DTR: 0x2
  TIOCM_RTS: 0x4
  TIOCM_ST: 0x8
  TIOCM_SR: 0x10
  TIOCM_CTS: 0x20
  TIOCM_CAR: 0x40
  TIOCM_RNG: 0x80
  TIOCM_DSR: 0x100
  TIOCM_CD: 0x40
  TIOCM_RI: 0x80
  TIOCGSERIAL: 0x541e
  TIOCSSERIAL: 0x541f
  TIOCSERGETLSR: 0x5459
  TIOCSER_TEMT: 0x1

functions:
  tcgetattr: true
  tcsetattr: true
  tcsendbreak: true
  tcdrain: true
  tcflush: true
  tcflow: true
  tcgetpgrp: true
  tcsetpgrp: true
  tcgetsid: true
  cfgetispeed: true
  cfgetospeed: true
  cfsetispeed: true
  cfsetospeed: true
  cfsetspeed: true
  cfmakeraw: true

status:
  IMAXBEL: ignored
  OFILL: ignored
  OFDEL: ignored
  NLDLY: ignored
  NL0: ignored
  NL1: ignored
  CRDLY: ignored
  CR0: ignored
  CR1: ignored
  CR2: ignored
  CR3: ignored
  TAB1: ignored
  TAB2: ignored
  BSDLY: ignored
  BS0: ignored
  BS1: ignored
  VTDLY: ignored
  VT0: ignored
  VT1: ignored
  FFDLY: ignored
  FF0: ignored
  FF1: ignored
  FLUSHO: ignored
  PENDIN: ignored
  XCASE: ignored
  VDISCARD: ignored
  VSWTC: ignored

defaults:
  flags: [ICRNL, IXON, OPOST, ONLCR, CS8, CREAD, ISIG, ICANON, IEXTEN, ECHO, ECHOE, ECHOK, ECHOCTL,
          ECHOKE]
  cc:
    VINTR: 0x03
    VQUIT: 0x1c
    VSUSP: 0x1a
    VERASE: 0x7f
    VWERASE: 0x17
    VKILL: 0x15
    VREPRINT: 0x12
    VLNEXT: 0x16
    VEOF: 0x04
    VEOL: off
    VEOL2: off
    VSTART: 0x11
    VSTOP: 0x13
    VDISCARD: 0x0f
    VSWTC: off
    VMIN: 1
    VTIME: 0
  baud: 38400
