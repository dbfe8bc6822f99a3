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

behaviours:
  # libc.yaml
  zero_input_speed: follows_output
  pty_speed_range: clamped
  cfmakeraw_flags: sets_ignbrk
  cfmakeraw_min_time: one_byte
  pty_receiver: always_on
  pty_address_bit: dropped
  unknown_bits: dropped
  pipe_error: not_a_terminal
  pipe_process_group: pipe_owner
  null_device_error: not_a_terminal
  # input.yaml
  literal_next_after_flush: kept
  high_control_characters: typed_as_data
  extended_keys: need_iexten
  status_key: needs_isig
  discard_key: toggles_and_is_read
  suspend_flush: both_queues
  parmrk_doubling: always
  raw_bypass: skips_everything
  extproc_switch: unavailable
  extproc_input: unaffected
  # mode-changes.yaml
  entering_canonical: split_at_last_delimiter
  pendin: no_effect
  delimiter_change: rescanned
  settings_during_read: all_kept
  # editing.yaml
  alternate_word_erase: like_last_byte
  quoted_blank: blank
  kill_echo: always_erases
  echoprt: no_effect
  erase_after_output: reprints_at_output_column
  tab_erase: from_last_output
  utf8_erase: only_when_rubbed_out
  wide_rubout: both_at_once
  space_rubout: backspace_only
  quoted_newline_rubout: nothing
  reprint_without_echo: consumed
  line_at_block_edge: read_a_block_early
  reprint_extent: current_line
  # echo.yaml
  echo_processing: motion_keys_only
  eof_echo: caret_backed_over
  backspace_return_echo: moves_cursor
  echonl: every_mode
  # output.yaml
  newline_column: kept
  extproc_tabs: expanded
  flusho: until_restart
  # flow.yaml
  start_equals_stop: toggles
  ixany: before_every_key
  signal_restarts_output: always
  flush_restarts_output: stays_stopped
  ixoff: when_full
  # reading.yaml
  eof_after_exact_read: consumed_within_block
  nul_in_line: ends_read
  delayed_suspend: data
  canonical_fionread: first_line
  empty_nonblocking_read: zero_without_timer
  read_timers: run_from_first_byte
  waiting_read: taken_at_once
  # queues.yaml
  input_queue_size: follows_speed
  full_line: drops_everything
  full_input: refuses_data
  output_queue_size: follows_speed
  full_output_expansion: all_or_nothing
  drain_limit: five_minutes
  # line-events.yaml
  break_interrupt: always_flushes
  damaged_byte: kept
  # job-control.yaml
  release_terminal: leader_only
  terminal_after_last_close: kept
  background_acquire: sigttou
  background_break: sigttou
  background_control: sigttou
  orphan_change: eio
  tcsetpgrp_from_outside: group_first
  # closing.yaml
  typing_before_slave_opens: dropped
  window_at_open: kept
  output_at_close: dropped_after_a_second
  typing_after_close: dropped
  write_after_hangup: enxio
  calls_after_hangup: enxio
  open_after_hangup: enxio
  # master.yaml
  master_tcsetattr: always_now
  master_fionread: unread_output
  master_job_control: unchecked
  packet_flow: tcflow_only
  packet_settings: every_call
  packet_extproc: unreported
  packet_at_close: reports_flush
