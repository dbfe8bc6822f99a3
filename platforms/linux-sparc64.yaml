# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: linux-sparc64
title: Linux on 64-bit SPARC
inherits: linux
detect:
  os: linux
  libc: glibc
  machines: [sparc64]
sources:
  - >-
    Constants and layout: the headers of glibc 2.36 and Linux 6.1 in Debian's
    libc6-dev-sparc64-cross.
  - >-
    Status, defaults and behaviours: taken over from linux, since the terminal code is shared. No
    SPARC kernel was run.
evidence: {constants: source, behaviours: predicted}

layout:
  size: 36
  byte_order: big
  members:
    c_cc: [17, 17]
    c_ispeed: null
    c_ospeed: null

constants:
  # Output flags
  PAGEOUT: 0x10000
  WRAP: 0x20000
  # Characters
  VDSUSP: 11
  VEOL: 5
  VEOL2: 6
  VMIN: 4
  # Speeds
  B76800: 0x1005
  B153600: 0x1006
  B307200: 0x1007
  B500000: 0x100a
  B576000: 0x100b
  B614400: 0x1008
  B921600: 0x1009
  B1000000: 0x100c
  B1152000: 0x100d
  B1500000: 0x100e
  B2000000: 0x100f
  B2500000: null
  B3000000: null
  B3500000: null
  B4000000: null
  # Limits
  NCCS: 17
  # Ioctls
  TCGETS: 0x40245408
  TCSETS: 0x80245409
  TCSETSW: 0x8024540a
  TCSETSF: 0x8024540b
  TCGETS2: 0x402c540c
  TCSETS2: 0x802c540d
  TCSETSW2: 0x802c540e
  TCSETSF2: 0x802c540f
  TCFLSH: 0x20005407
  TCXONC: 0x20005406
  TCSBRK: 0x20005405
  TIOCSTOP: 0x2000746f
  TIOCSTART: 0x2000746e
  TIOCSBRK: 0x2000747b
  TIOCCBRK: 0x2000747a
  FIONREAD: 0x4004667f
  TIOCINQ: 0x4004667f
  TIOCOUTQ: 0x40047473
  FIONBIO: 0x8004667e
  TIOCGWINSZ: 0x40087468
  TIOCSWINSZ: 0x80087467
  TIOCSCTTY: 0x20007484
  TIOCNOTTY: 0x20007471
  TIOCGPGRP: 0x40047483
  TIOCSPGRP: 0x80047482
  TIOCGSID: 0x40047485
  TIOCSTI: 0x80017472
  TIOCSIG: 0x80047488
  TIOCEXCL: 0x2000740d
  TIOCNXCL: 0x2000740e
  TIOCGETD: 0x40047400
  TIOCSETD: 0x80047401
  TIOCGPTN: 0x40047486
  TIOCSPTLCK: 0x80047487
  TIOCGPTPEER: 0x20007489
  TIOCPKT: 0x80047470
  TIOCMGET: 0x4004746a
  TIOCMSET: 0x8004746d
  TIOCMBIS: 0x8004746c
  TIOCMBIC: 0x8004746b

status:
  PAGEOUT: ignored
  WRAP: ignored
  VDSUSP: ignored
  TIOCSTOP: ignored
  TIOCSTART: ignored

defaults:
  cc:
    VDSUSP: 0x19

behaviours:
  min_time_slots: shared_with_eof_and_eol
  character_slots: all
