# yaml-language-server: $schema=../schema/behaviours.json
# Stopping and starting output and input.
format: 1
behaviours:
  stopped_output:
    title: Output while stopped
    about: [VSTOP, IXON, tcflow]
    variants:
      refuses_writes:
        description: >-
          A write fails with EAGAIN or blocks; what was written earlier can still be read at the
          master.
      holds_queue:
        description: A write is queued; the master can read nothing, not even earlier output.

  tcooff:
    title: TCOOFF and TCOON beside the STOP and START keys
    about: [tcflow, TCOOFF, TCOON, VSTART]
    variants:
      separate:
        description: Only TCOON lifts TCOOFF, and TCOON alone does not lift STOP.
      same_switch:
        description: START lifts TCOOFF, and TCOON lifts STOP.

  start_equals_stop:
    title: START and STOP set to the same byte
    about: [VSTART, VSTOP]
    variants:
      starts:
        description: The key only ever starts output.
      toggles:
        description: The key stops and starts output in turn.
      toggles_and_every_key_starts:
        description: >-
          The key stops and starts output in turn, and every other key starts it too, even when both
          are disabled.

  ixany:
    title: Which keys restart output under IXANY
    about: [IXANY, IXON]
    variants:
      needs_ixon:
        description: Any key but STOP, and only while IXON is set.
      before_every_key:
        description: >-
          Every key, even with IXON off, before the key is handled; so a STOP that is also START
          always stops.
      after_kept_keys:
        description: Any key but STOP and a return that IGNCR drops, even with IXON off.
      after_every_key:
        description: Any key but STOP, even with IXON off.

  signal_restarts_output:
    title: Whether a signal key restarts stopped output, NOFLSH being set and IXANY off
    about: [VINTR, VSTOP, NOFLSH]
    variants:
      under_ixon:
        description: It does while IXON is set.
      always:
        description: It does, and so does any signal that the terminal raises, SIGWINCH included.
      never:
        description: It does not.

  flush_restarts_output:
    title: Whether flushing output restarts it
    about: [tcflush, TCOFLUSH, VSTOP]
    variants:
      stays_stopped:
        description: Output stays stopped.
      restarts:
        description: Output starts again.

  ixon_cleared:
    title: Output that STOP stopped, when IXON is cleared
    about: [IXON, VSTOP]
    variants:
      restarts:
        description: It starts again.
      stays_stopped:
        description: It stays stopped.

  flow_character_sending:
    title: How TCIOFF and TCION send their character
    about: [tcflow, TCIOFF, TCION, IXOFF]
    variants:
      past_stop:
        description: It is sent as it is, even past a typed STOP; under TCOOFF it is lost.
      as_a_write:
        description: >-
          It is written like any output, so it is processed and waits while output is stopped.
      needs_ixoff:
        description: >-
          It is queued only under IXOFF; after TCIOFF, the next read sends START by itself.

  ixoff:
    title: When IXOFF sends STOP
    about: [IXOFF, VSTOP, VSTART]
    variants:
      serial_lines_only:
        description: >-
          Never on a pty; on a serial line, when fewer than 128 bytes of the input queue are free.
        data: {margin: 128}
      when_full:
        description: >-
          When a byte does not fit; START follows when nine tenths of the queue are free or nothing
          is left to read. A START that finds no room in the output is sent by a later read.
      at_510_bytes:
        description: >-
          When a key arrives with 510 bytes queued and some of them readable; START follows at 448.
        data: {stop_at: 510, start_at: 448}
      for_each_key_behind_a_line:
        description: >-
          For every key typed while a finished line is unread, or once at 512 bytes with ICANON off.
        bug: true
        data: {stop_at: 512, start_at: 203}
