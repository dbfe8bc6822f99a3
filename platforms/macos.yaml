# yaml-language-server: $schema=../spec/schema/platform.json
format: 1
name: macos
title: macOS
inherits: 4.4bsd
detect:
  os: darwin
sources:
  - >-
    Constants and layout: the macOS headers in ziglang 0.17.1, which agree with xnu-11417.101.15
    (macOS 15.4) on every name here.
  - >-
    Status: bsd/kern/tty*.c of xnu-11417.101.15, in github.com/apple-oss-distributions/xnu. Its
    serial drivers were not read.
  - >-
    Defaults and behaviours: recordings of that terminal code and Libc-1698.100.8, run in user space
    and not on a Mac.
evidence: {constants: source, behaviours: source}

layout:
  size: 72
  members:
    c_iflag: [0, 8]
    c_oflag: [8, 8]
    c_cflag: [16, 8]
    c_lflag: [24, 8]
    c_cc: [32, 20]
    c_ispeed: [56, 8]
    c_ospeed: [64, 8]

constants:
  # Input flags
  IUTF8: 0x4000
  # Output flags
  OCRNL: 0x10
  ONOCR: 0x20
  ONLRET: 0x40
  OFILL: 0x80
  OFDEL: 0x20000
  NLDLY: 0x300
  NL0: 0
  NL1: 0x100
  NL2: 0x200
  NL3: 0x300
  CRDLY: 0x3000
  CR0: 0
  CR1: 0x1000
  CR2: 0x2000
  CR3: 0x3000
  TABDLY: 0xc04
  TAB0: 0
  TAB1: 0x400
  TAB2: 0x800
  TAB3: 0x4
  BSDLY: 0x8000
  BS0: 0
  BS1: 0x8000
  VTDLY: 0x10000
  VT0: 0
  VT1: 0x10000
  FFDLY: 0x4000
  FF0: 0
  FF1: 0x4000
  # Control flags
  CRTSCTS: 0x30000
  CDTR_IFLOW: 0x40000
  CDSR_OFLOW: 0x80000
  CCAR_OFLOW: 0x100000
  # Limits
  MAX_CANON: 1024
  MAX_INPUT: 1024
  # Defaults
  TTYDEF_IFLAG: 0x2b02
  TTYDEF_OFLAG: 0x03
  TTYDEF_CFLAG: 0x4b00
  CSTATUS: 0x14
  # Ioctls
  TIOCGETA: 0x40487413
  TIOCSETA: 0x80487414
  TIOCSETAW: 0x80487415
  TIOCSETAF: 0x80487416
  TIOCSTAT: 0x20007465

functions:
  tcgetsid: true
  cfsetspeed: true

status:
  ONLRET: ignored
  OFILL: ignored
  OFDEL: ignored
  NLDLY: ignored
  NL0: ignored
  NL1: ignored
  NL2: ignored
  NL3: ignored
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
  VMIN: works
  VTIME: works

defaults:
  flags: [BRKINT, ICRNL, IXON, IXANY, IMAXBEL, OPOST, ONLCR, CS8, CREAD, HUPCL, ISIG, ICANON,
          IEXTEN, ECHO, ECHOE, ECHOCTL, ECHOKE]
  cc:
    VSTATUS: 0x14

behaviours:
  # libc.yaml
  zero_input_speed: follows_output
  cfmakeraw_flags: sets_ignbrk
  cfmakeraw_min_time: one_byte
  pipe_error: not_a_terminal
  null_device_error: mostly_no_device
  pathconf_limits: one_kibibyte
  # input.yaml
  extended_keys: need_iexten
  parmrk_doubling: unless_errors_ignored
  # mode-changes.yaml
  retyping_overlap: overwrites
  # editing.yaml
  utf8_erase: byte_by_byte
  # echo.yaml
  echonl: every_mode
  # output.yaml
  onocr_or_ocrnl: sent_as_newline
  # flow.yaml
  ixany: after_kept_keys
  flow_character_sending: needs_ixoff
  ixoff: at_510_bytes
  # reading.yaml
  fionread_below_min: zero
  readable_below_min: not_ready
  empty_nonblocking_read: zero
  read_timers: restart_at_each_byte
  woken_read_timer: runs_out
  # queues.yaml
  full_line: drops_everything
  output_queue_size: bytes_1024
  # line-events.yaml
  break_interrupt: always_flushes
  # job-control.yaml
  open_acquires_terminal: acquires
  background_control: sigttou
  orphan_change: eio
  tcsetpgrp_missing_group: einval
  tcsetpgrp_negative_group: einval
  tcgetsid_from_outside: answers
  # closing.yaml
  locked_slave: eagain
  calls_before_slave_opens: enotty
  output_at_close: dropped_after_600_ms
  # master.yaml
  pty_break: sleeps
  master_tcflow: slave_direction
  packet_poll: in_and_pri
  readable_poll: in_and_pri
