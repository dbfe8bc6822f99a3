# The mutants that no case catches, under the reason. A test fails if one of them is caught by a case
# that names it, or no longer exists.
no effect on a pty:
  Only a serial line's driver acts on the flag:
    - "ADDRB: is ignored"
    - "CCTS_OFLOW: is ignored"
    - "CDSR_OFLOW: is ignored"
    - "CDTR_IFLOW: is ignored"
    - "CMSPAR: is ignored"
    - "CNO_RTSDTR: is ignored"
    - "CREAD: is ignored"
    - "CRTSCTS: is ignored"
    - "CRTS_IFLOW: is ignored"
    - "CSTOPB: is ignored"
    - "HUPCL: is ignored"
    - "PARENB: is ignored"
    - "PARODD: is ignored"
  A pty has no parity errors to check for:
    - "INPCK: is ignored"
  Linux sends STOP only on a serial line:
    - "ixoff.serial_lines_only: margin is wrong"

no effect at all:
  The pick concerns a flag or key that those platforms lack or ignore:
    - "alternate_word_erase: no_such_flag becomes like_last_byte"
    - "alternate_word_erase: no_such_flag becomes like_second_last_byte"
    - "delayed_suspend: data becomes signals_when_read"
    - "discard_key: data becomes toggles"
    - "discard_key: data becomes toggles_and_is_read"
    - "echoprt: no_effect becomes overrides_echoe"
    - "echoprt: no_effect becomes yields_to_echoe"
    - "extproc_input: unaffected becomes by_line"
    - "extproc_input: unaffected becomes unbuffered"
    - "extproc_switch: unavailable becomes tcsetattr"
    - "flusho: no_effect becomes until_next_key"
    - "flusho: no_effect becomes until_restart"
    - "packet_extproc: unreported becomes status_only"
    - "packet_extproc: unreported becomes with_settings"
    - "pendin: no_effect becomes retypes"
    - "status_key: no_such_key becomes always_consumed"
    - "status_key: no_such_key becomes needs_isig"
    - "utf8_erase: one_byte becomes byte_by_byte"
    - "utf8_erase: one_byte becomes only_when_rubbed_out"
    - "utf8_erase: one_byte becomes whole_character"
  CS8, which is set next, has every bit of CSIZE:
    - "cfmakeraw_flags.clears_ignbrk: clear lacks CSIZE"
    - "cfmakeraw_flags.sets_ignbrk: clear lacks CSIZE"
    - "pty_framing.eight_bits_no_parity: clear lacks CSIZE"
  NCCS is at most 20 there:
    - "character_slots: all becomes first_23"
  Those platforms have no TCGETS2 to call:
    - "exact_rate_call: ordinary_struct becomes termios2"
  FreeBSD sets CREAD again (pty_receiver):
    - "unknown_bits.dropped: keep lacks CREAD"
  FreeBSD drops every bit that it does not know (unknown_bits):
    - "pty_address_bit: dropped becomes stored"
  FreeBSD echoes nothing before the slave opens, and the open empties the queue:
    - "typing_before_slave_opens: dropped becomes queued"
  On Linux clearing IXON lifts STOP (ixon_cleared), and no key lifts TCOOFF (tcooff):
    - "ixany: needs_ixon becomes after_every_key"
    - "keys.ixany: does not need IXON"
  Only FreeBSD's input queue is made of blocks (input_queue_size):
    - "line_at_block_edge: read_correctly becomes read_a_block_early"
  A BSD has no backlog for a signal key to wait in (full_input):
    - "flow_keys_after_late_signal: unaffected becomes dead_until_flush"
  On a BSD, EXTPROC never makes canonical input unbuffered (extproc_input):
    - "full_extproc_input: like_any_full_queue becomes keeps_only_last_byte"
  A BSD takes nothing more into a full line (full_line):
    - "full_line_doubling: dropped becomes overruns"
  A BSD gathers no echo that could wrap (echo_timing):
    - "long_erase_echo: up_to_queue_size becomes wraps"
  Those platforms never retype (pendin), or never double a byte (parmrk_doubling):
    - "retyping_overlap: separate becomes overwrites"
  On a BSD the rule toggle has already taken a byte that is both START and STOP:
    - "keys.start: comes after stop"
  Both pass every byte on, and restarting output does not depend on the byte:
    - "keys.ixany-first: comes after istrip"
  OLCUC changes no control character, and makes none:
    - "output.control: comes after olcuc"
  A NUL that is EOL finishes the line and ends the read in either order:
    - "delimiters.eol: comes after nul"

refused by the loader:
  The loader refuses a pick that disagrees with the indexes of VMIN and VEOF, which decide:
    - "min_time_slots: separate becomes shared_with_eof_and_eol"
    - "min_time_slots: shared_with_eof_and_eol becomes separate"
  The loader refuses a status that disagrees with read_timers, which decides:
    - "VMIN: is ignored"
    - "VTIME: is ignored"
  The loader refuses a line end without ICANON, the only mode that has lines:
    - "delimiters.eof: does not need ICANON"
    - "delimiters.eol: does not need ICANON"
    - "delimiters.eol2: does not need ICANON"
    - "delimiters.newline: does not need ICANON"
    - "delimiters.newline-first: does not need ICANON"
