# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: linux-glibc2.42
title: Linux with glibc 2.42 or later
inherits: linux
detect:
  os: linux
  libc: glibc
  min_libc: "2.42"
  machines: [x86_64, aarch64, i386, i686, armv6l, armv7l, armv8l, riscv64, loongarch64]
sources:
  - >-
    Constants and layout: the glibc headers in ziglang 0.17.1. Their termios definitions are the
    same as those in ziglang 0.15.2.
  - >-
    Status, defaults and the kernel's behaviours: taken over from linux.
  - >-
    The struct and speed functions: compared with Debian's glibc 2.43 on x86-64. The suite was not
    run with this C library.
evidence: {constants: source, behaviours: predicted}

constants:
  # Speeds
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
  B33600: 33600
  B38400: 38400
  B57600: 57600
  B76800: 76800
  B115200: 115200
  B153600: 153600
  B230400: 230400
  B307200: 307200
  B460800: 460800
  B500000: 500000
  B576000: 576000
  B614400: 614400
  B921600: 921600
  B1000000: 1000000
  B1152000: 1152000
  B1500000: 1500000
  B2000000: 2000000
  B2500000: 2500000
  B3000000: 3000000
  B3500000: 3500000
  B4000000: 4000000
  B5000000: 5000000
  B10000000: 10000000
  EXTA: 19200
  EXTB: 38400
  # Limits
  SPEED_MAX: 0xffffffff
  BAUD_MAX: 0xffffffff
  # Defaults
  TTYDEF_SPEED: 9600

functions:
  cfgetibaud: true
  cfgetobaud: true
  cfsetibaud: true
  cfsetobaud: true
  cfsetbaud: true

behaviours:
  speed_argument: any_rate
  input_speed: own_member
  tcsetattr_check: [succeeds, fails_if_nothing_changed, fails_with_tcsanow]
