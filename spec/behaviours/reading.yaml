# yaml-language-server: $schema=../schema/behaviours.json
# Reads, MIN and TIME, and what counts as readable.
format: 1
behaviours:
  eof_after_exact_read:
    title: An EOF that follows a read of exactly the line's length
    about: [VEOF]
    variants:
      consumed:
        description: It goes with that read.
      consumed_within_block:
        description: >-
          It goes with that read, unless it is the first byte of one of the queue's 128-byte blocks.
        data: {block: 128}
      next_read_is_empty:
        description: It stays, and the next read returns 0.

  nul_in_line:
    title: A NUL byte in a canonical line
    about: [ICANON]
    posix: [data]
    variants:
      data:
        description: It is read like any byte.
      ends_read:
        description: A read stops after it, as if it ended the line.
        bug: true

  delayed_suspend:
    title: The DSUSP key
    about: [VDSUSP, ISIG]
    variants:
      data:
        description: It is an ordinary byte.
      signals_when_read:
        description: >-
          It is queued; the read that reaches it stops there, drops it and raises SIGTSTP. A read
          that has nothing yet is interrupted, or fails with EAGAIN if the signal does not reach it.

  canonical_fionread:
    title: FIONREAD in canonical mode
    about: [ICANON, VEOF]
    variants:
      all_lines:
        description: >-
          The bytes of all finished lines, without EOF characters unless the lines fill the whole
          queue.
      all_lines_and_eofs:
        description: The bytes of all finished lines, EOF characters included.
      first_line:
        description: >-
          The bytes of the first line without its EOF, or 0 if that line runs past the queue's first
          128-byte block.
        bug: true
        data: {block: 128}

  fionread_below_min:
    title: FIONREAD with fewer than MIN bytes queued and TIME 0
    about: [VMIN]
    variants:
      count:
        description: The number of bytes queued.
      zero:
        description: >-
          0.

  readable_below_min:
    title: select and poll with fewer than MIN bytes queued and TIME 0
    about: [VMIN]
    variants:
      not_ready:
        description: The slave is not readable.
      ready:
        description: The slave is readable.

  empty_nonblocking_read:
    title: A non-blocking read with nothing queued and MIN 0
    about: [VMIN, VTIME]
    variants:
      zero_without_timer:
        description: It returns 0 if TIME is 0, and fails with EAGAIN otherwise.
      zero:
        description: It returns 0, whatever TIME is.
      eagain:
        description: It fails with EAGAIN.

  read_timers:
    title: MIN and TIME in a blocking read
    about: [VMIN, VTIME]
    posix: [restart_at_each_byte]
    variants:
      restart_at_each_byte:
        description: With both above 0, the timer starts again whenever a byte arrives.
      run_from_first_byte:
        description: >-
          With both above 0, the timer runs from the first byte and later bytes do not restart it.
        bug: true
      not_implemented:
        description: A read waits for one byte and has no timer, whatever MIN and TIME say.
        bug: true

  woken_read_timer:
    title: A read's running timer, when input is flushed or MIN or TIME is changed
    about: [VTIME, tcflush]
    variants:
      keeps_running:
        description: It runs to its end.
      runs_out:
        description: >-
          It runs out at once. With MIN above 0, a read whose bytes were flushed returns the next
          byte without waiting.
        bug: true

  waiting_read:
    title: Bytes that arrive while a read waits for MIN
    about: [VMIN, tcflush]
    variants:
      taken_at_once:
        description: >-
          The read takes them, so a flush cannot discard them and it returns as soon as its buffer
          is full.
      left_in_queue:
        description: They stay queued until there are MIN of them, even if the read asked for fewer.

  large_min:
    title: A noncanonical read with MIN above 64
    about: [VMIN]
    posix: [honoured]
    variants:
      returns_64_bytes:
        description: It returns at most 64 bytes, and does not wait for more.
        bug: true
        data: {most: 64}
      honoured:
        description: It waits for MIN bytes, and returns all that fit.
