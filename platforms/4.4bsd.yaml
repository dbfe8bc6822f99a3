# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: 4.4bsd
title: 4.4BSD
sources:
  - >-
    Constants and layout: usr/src/sys/sys/{termios,ttydefaults,ttycom,filio,syslimits}.h of
    4.4BSD-Lite2, in github.com/JackDrogon/4.4BSD_Lite2-Reading at 1fae306a, compiled for i386.
  - >-
    Status and defaults: usr/src/sys/kern/tty.c, tty_pty.c and the serial drivers of the same tree.
    Nothing was run.
  - >-
    Functions: usr/src/lib/libc/gen/termios.c of the same tree. cfsetspeed returns void, as in the
    tcsetattr(3) of June 4, 1993; Lite2 made it int.
evidence: {constants: source, behaviours: documented}

layout:
  size: 44
  byte_order: little
  members:
    c_iflag: [0, 4]
    c_oflag: [4, 4]
    c_cflag: [8, 4]
    c_lflag: [12, 4]
    c_cc: [16, 20]
    c_ispeed: [36, 4]
    c_ospeed: [40, 4]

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
  IXON: 0x200
  IXANY: 0x800
  IXOFF: 0x400
  IMAXBEL: 0x2000
  # Output flags
  OPOST: 0x1
  ONLCR: 0x2
  ONOEOT: 0x8
  OXTABS: 0x4
  # Control flags
  CSIZE: 0x300
  CS5: 0
  CS6: 0x100
  CS7: 0x200
  CS8: 0x300
  CSTOPB: 0x400
  CREAD: 0x800
  PARENB: 0x1000
  PARODD: 0x2000
  HUPCL: 0x4000
  CLOCAL: 0x8000
  CRTSCTS: 0x10000
  CCTS_OFLOW: 0x10000
  CRTS_IFLOW: 0x20000
  MDMBUF: 0x100000
  CIGNORE: 0x1
  # Local flags
  ISIG: 0x80
  ICANON: 0x100
  IEXTEN: 0x400
  ECHO: 0x8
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
  EXTPROC: 0x800
  ALTWERASE: 0x200
  NOKERNINFO: 0x2000000
  # Characters
  VINTR: 8
  VQUIT: 9
  VSUSP: 10
  VDSUSP: 11
  VSTATUS: 18
  VERASE: 3
  VWERASE: 4
  VKILL: 5
  VREPRINT: 6
  VLNEXT: 14
  VEOF: 0
  VEOL: 1
  VEOL2: 2
  VSTART: 12
  VSTOP: 13
  VDISCARD: 15
  VMIN: 16
  VTIME: 17
  # Speeds
  B0: 0
  B50: 50
  B75: 75
  B110: 110
  B134: 134
  B150: 150
  B200: 200
  B300: 300
  B600: 600
  B1200: 1200
  B1800: 1800
  B2400: 2400
  B4800: 4800
  B7200: 7200
  B9600: 9600
  B14400: 14400
  B19200: 19200
  B28800: 28800
  B38400: 38400
  B57600: 57600
  B76800: 76800
  B115200: 115200
  B230400: 230400
  EXTA: 19200
  EXTB: 38400
  # Actions
  TCSANOW: 0
  TCSADRAIN: 1
  TCSAFLUSH: 2
  TCSASOFT: 0x10
  TCIFLUSH: 1
  TCOFLUSH: 2
  TCIOFLUSH: 3
  TCOOFF: 1
  TCOON: 2
  TCIOFF: 3
  TCION: 4
  # Limits
  NCCS: 20
  _POSIX_VDISABLE: 255
  MAX_CANON: 255
  MAX_INPUT: 255
  # Defaults
  TTYDEF_IFLAG: 0x2b22
  TTYDEF_OFLAG: 0x07
  TTYDEF_CFLAG: 0x5a00
  TTYDEF_LFLAG: 0x5cb
  TTYDEF_SPEED: 9600
  CINTR: 0x03
  CQUIT: 0x1c
  CSUSP: 0x1a
  CDSUSP: 0x19
  CSTATUS: 0xff
  CERASE: 0x7f
  CWERASE: 0x17
  CKILL: 0x15
  CREPRINT: 0x12
  CLNEXT: 0x16
  CEOF: 0x04
  CEOL: 0xff
  CSTART: 0x11
  CSTOP: 0x13
  CDISCARD: 0x0f
  CMIN: 1
  CTIME: 0
  CEOT: 0x04
  CBRK: 0xff
  CRPRNT: 0x12
  CFLUSH: 0x0f
  # Ioctls
  TIOCGETA: 0x402c7413
  TIOCSETA: 0x802c7414
  TIOCSETAW: 0x802c7415
  TIOCSETAF: 0x802c7416
  TIOCFLUSH: 0x80047410
  TIOCDRAIN: 0x2000745e
  TIOCSTOP: 0x2000746f
  TIOCSTART: 0x2000746e
  TIOCSBRK: 0x2000747b
  TIOCCBRK: 0x2000747a
  FIONREAD: 0x4004667f
  TIOCOUTQ: 0x40047473
  FIONBIO: 0x8004667e
  TIOCGWINSZ: 0x40087468
  TIOCSWINSZ: 0x80087467
  TIOCSCTTY: 0x20007461
  TIOCNOTTY: 0x20007471
  TIOCGPGRP: 0x40047477
  TIOCSPGRP: 0x80047476
  TIOCSTI: 0x80017472
  TIOCSIG: 0x2000745f
  TIOCEXCL: 0x2000740d
  TIOCNXCL: 0x2000740e
  TIOCGETD: 0x4004741a
  TIOCSETD: 0x8004741b
  TTYDISC: 0
  TIOCEXT: 0x80047460
  TIOCPKT: 0x80047470
  TIOCPKT_DATA: 0
  TIOCPKT_FLUSHREAD: 0x1
  TIOCPKT_FLUSHWRITE: 0x2
  TIOCPKT_STOP: 0x4
  TIOCPKT_START: 0x8
  TIOCPKT_NOSTOP: 0x10
  TIOCPKT_DOSTOP: 0x20
  TIOCPKT_IOCTL: 0x40
  TIOCMGET: 0x4004746a
  TIOCMSET: 0x8004746d
  TIOCMBIS: 0x8004746c
  TIOCMBIC: 0x8004746b
  TIOCSDTR: 0x20007479
  TIOCCDTR: 0x20007478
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

functions:
  tcgetattr: true
  tcsetattr: true
  tcsendbreak: true
  tcdrain: true
  tcflush: true
  tcflow: true
  tcgetpgrp: true
  tcsetpgrp: true
  cfgetispeed: true
  cfgetospeed: true
  cfsetispeed: true
  cfsetospeed: true
  cfsetspeed: void cfsetspeed(struct termios *t, speed_t speed)
  cfmakeraw: true

status:
  VMIN: ignored
  VTIME: ignored

defaults:
  flags: [BRKINT, ISTRIP, ICRNL, IXON, IXANY, IMAXBEL, OPOST, ONLCR, OXTABS, CS7, CREAD, PARENB,
          HUPCL, ISIG, ICANON, IEXTEN, ECHO, ECHOE, ECHOCTL, ECHOKE]
  cc:
    VINTR: 0x03
    VQUIT: 0x1c
    VSUSP: 0x1a
    VDSUSP: 0x19
    VSTATUS: off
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
    VMIN: 1
    VTIME: 0
  baud: 9600
