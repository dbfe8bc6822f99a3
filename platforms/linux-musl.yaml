# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: linux-musl
title: Linux with musl
inherits: linux
detect:
  os: linux
  libc: musl
  machines: [x86_64, aarch64, i386, i686, armv6l, armv7l, armv8l, riscv64, loongarch64]
sources:
  - 'Constants and layout: the headers of Debian''s musl 1.2.3. Those in ziglang 0.17.1 agree.'
  - 'Status, defaults and behaviours: recordings of Linux 6.18 with musl 1.2.3 on x86-64.'
evidence: {constants: source, behaviours: source}

layout:
  members:
    c_ispeed: null
    c_ospeed: null

constants:
  # Limits
  MAX_CANON: null
  MAX_INPUT: null
  # Ioctls
  TIOCM_OUT1: 0x2000
  TIOCM_OUT2: 0x4000
  TIOCM_LOOP: 0x8000

functions:
  tcgetwinsize: true
  tcsetwinsize: true

behaviours:
  speed_argument: codes
  input_speed: [shared, own_field]  # own_field from musl 1.2.6
  zero_input_speed: [follows_output, stays_zero]  # likewise
  tcsetattr_check: succeeds
