# yaml-language-server: $schema=../schema/behaviours.json
# The size of the queues, and what happens when they are full.
format: 1
behaviours:
  input_queue_size:
    title: How much input is held
    about: [ICANON, IMAXBEL]
    variants:
      bytes_4096:
        description: >-
          4,096 bytes.
        data: {size: 4096}
      follows_speed:
        description: >-
          A fifth of the input speed, rounded up to blocks of 128 bytes: 1,920 bytes at 9600 baud.
        data: {block: 128, baud_per_byte: 5}
      bytes_1024:
        description: >-
          1,024 bytes.
        data: {size: 1024}

  full_line:
    title: Typing past the end of a canonical line that fills the queue
    about: [ICANON, IMAXBEL]
    variants:
      keeps_room_for_end:
        description: Extra bytes are echoed but dropped, and a newline still ends the line.
      drops_everything:
        description: >-
          Extra bytes are dropped without echo, newline too, so only erasing frees the line; IMAXBEL
          rings for each.
      flushes_without_imaxbel:
        description: >-
          Under IMAXBEL extra bytes ring and are dropped; otherwise both queues are flushed.

  full_line_doubling:
    title: A 0xff that PARMRK doubles, typed at a canonical line that fills the queue
    about: [PARMRK, ICANON]
    variants:
      overruns:
        description: >-
          The line grows past the end of the queue and overwrites its own start; a read then ends
          early, and the next returns the whole queue again.
        bug: true
      dropped:
        description: What does not fit is dropped, and the line stays as it was.

  full_input:
    title: Typing when the queue is full and holds something to read
    about: [ICANON, IMAXBEL]
    variants:
      waits_in_backlog:
        description: >-
          From one byte short of full, the master's write succeeds and the bytes wait, unechoed,
          until a read makes room; START and STOP among them act at once. About 9 to 17 KiB can
          wait: how many depends on the lengths of the writes.
        data: {spare: 1, allowance: 8192, unit: 256, piece: 1792, chunk: 2048}
      refuses_data:
        description: >-
          The master's write stops at the first byte that would be queued, with a bell under
          IMAXBEL; signal and editing keys still work.
      refuses_every_key:
        description: From two bytes short of full, the master's write stops at any byte, even INTR.
        data: {spare: 2}

  full_extproc_input:
    title: >-
      Typing at a full queue under EXTPROC and ICANON, when nothing has been read since EXTPROC was
      set
    about: [EXTPROC, ICANON]
    variants:
      keeps_only_last_byte:
        description: >-
          Each extra byte replaces the one before, and the last can be read but is not counted; once
          it has been read, the next byte typed is lost.
        bug: true
      like_any_full_queue:
        description: It is handled as without EXTPROC.

  flow_keys_after_late_signal:
    title: START and STOP after a flush that meets bytes waiting behind a full input queue
    about: [VSTOP, VINTR, TCOFLUSH]
    variants:
      dead_until_flush:
        description: >-
          After a signal key that waited there, they are consumed and do nothing until input is
          flushed again. After the master's TCOFLUSH, that lasts for as many bytes as it discarded.
        bug: true
      unaffected:
        description: They work as usual.

  output_queue_size:
    title: How much unread output is held
    about: [OPOST]
    variants:
      over_8192:
        description: >-
          The master holds 4,095 bytes, and 8 to 17 KiB more wait in buffers: how many depends on
          the lengths of the writes and on OPOST.
        data: {master_holds: 4095, allowance: 8192, unit: 256, piece: 1792, chunk: 2048}
      follows_speed:
        description: >-
          A fifth of the output speed, rounded up to blocks of 248 bytes: 1,984 bytes at 9600 baud.
        data: {block: 248, baud_per_byte: 5}
      bytes_1024:
        description: >-
          1,024 bytes, or about a second of output at speeds below 9600 baud.
        data: {size: 1024, water_step: 48}
      one_second:
        description: >-
          Writes stop once a little over a second of output is queued: 1,300 bytes at 9600 baud.
        data: {size: 8192, water_step: 52}

  full_output_expansion:
    title: A newline or tab whose expansion only partly fits in the output queue
    about: [ONLCR, TAB3, OXTABS]
    variants:
      all_or_nothing:
        description: None of it is queued.
      part_is_sent:
        description: >-
          The part that fits is queued though the byte is refused, so a retry sends the return
          twice.
        bug: true

  drain:
    title: tcdrain, TCSADRAIN and TCSAFLUSH with output that the master has not read
    about: [tcdrain, TCSADRAIN, TCSAFLUSH]
    variants:
      returns_at_once:
        description: They do not wait.
      waits_for_master:
        description: They wait until the master has read it.

  drain_limit:
    title: How long a drain waits for output that nobody reads
    about: [tcdrain, TCSADRAIN, TCSAFLUSH]
    no_case: A case would take five minutes.
    variants:
      none:
        description: If it waits at all, it has no limit.
      five_minutes:
        description: It fails with EAGAIN after five minutes, and the output stays queued.
        data: {wait_ms: 300000}

  output_count:
    title: TIOCOUTQ with output that the master has not read
    about: [tcdrain]
    variants:
      zero:
        description: It gives 0.
      unread_bytes:
        description: It gives the number of bytes.
