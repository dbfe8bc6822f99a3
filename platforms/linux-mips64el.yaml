# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: linux-mips64el
title: Linux on 64-bit little-endian MIPS
inherits: linux
detect:
  os: linux
  libc: glibc
  machines: [mips64, mips64el]
sources:
  - >-
    Constants and layout: the headers of glibc 2.36 and Linux 6.1 in Debian's
    libc6-dev-mips64el-cross.
  - >-
    Status, defaults and behaviours: taken over from linux, since the terminal code is shared. No
    MIPS kernel was run.
evidence: {constants: source, behaviours: predicted}

layout:
  size: 52
  members:
    c_ispeed: null
    c_ospeed: null

constants:
  # Local flags
  IEXTEN: 0x100
  TOSTOP: 0x8000
  ITOSTOP: 0x8000
  FLUSHO: 0x2000
  # Characters
  VEOF: 16
  VEOL: 17
  VEOL2: 6
  VSWTCH: 7
  VMIN: 4
  # Actions
  TCSANOW: 0x540e
  TCSADRAIN: 0x540f
  TCSAFLUSH: 0x5410
  # Defaults
  TTYDEF_LFLAG: 0xb1b
  # Ioctls
  TCGETS: 0x540d
  TCSETS: 0x540e
  TCSETSW: 0x540f
  TCSETSF: 0x5410
  TCGETS2: 0x4030542a
  TCSETS2: 0x8030542b
  TCSETSW2: 0x8030542c
  TCSETSF2: 0x8030542d
  TCFLSH: 0x5407
  TCXONC: 0x5406
  TCSBRK: 0x5405
  TCSBRKP: 0x5486
  FIONREAD: 0x467f
  TIOCINQ: 0x467f
  TIOCOUTQ: 0x7472
  FIONBIO: 0x667e
  TIOCGWINSZ: 0x40087468
  TIOCSWINSZ: 0x80087467
  TIOCSCTTY: 0x5480
  TIOCNOTTY: 0x5471
  TIOCGPGRP: 0x40047477
  TIOCSPGRP: 0x80047476
  TIOCGSID: 0x7416
  TIOCSTI: 0x5472
  TIOCSIG: 0x80045436
  TIOCEXCL: 0x740d
  TIOCNXCL: 0x740e
  TIOCGETD: 0x7400
  TIOCSETD: 0x7401
  TIOCGPTN: 0x40045430
  TIOCSPTLCK: 0x80045431
  TIOCGPTPEER: 0x20005441
  TIOCPKT: 0x5470
  TIOCMGET: 0x741d
  TIOCMSET: 0x741a
  TIOCMBIS: 0x741b
  TIOCMBIC: 0x741c
  TIOCMIWAIT: 0x5491
  TIOCM_ST: 0x10
  TIOCM_SR: 0x20
  TIOCM_CTS: 0x40
  TIOCM_CAR: 0x100
  TIOCM_RNG: 0x200
  TIOCM_DSR: 0x400
  TIOCM_CD: 0x100
  TIOCM_RI: 0x200
  TIOCGSERIAL: 0x5484
  TIOCSSERIAL: 0x5485
  TIOCSERGETLSR: 0x548e

status:
  VSWTCH: ignored

behaviours:
  character_slots: first_23
