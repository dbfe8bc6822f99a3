# yaml-language-server: $schema=../schema/behaviours.json
# What a change of settings does to input that is already queued.
format: 1
behaviours:
  entering_canonical:
    title: Unread input when ICANON is turned on
    about: [ICANON, PENDIN]
    variants:
      one_line:
        description: All of it becomes one finished line, whatever newlines it holds.
      split_at_last_delimiter:
        description: Whole lines can be read; the rest becomes the line being edited.
      stays_readable:
        description: All of it can be read, line by line, and none of it can be erased.
      retyped:
        description: PENDIN is set, and the next read or key processes and echoes all of it again.

  pendin:
    title: Setting PENDIN
    about: [PENDIN]
    variants:
      no_effect:
        description: Queued input is left alone.
      retypes:
        description: >-
          The next read or key processes and echoes the unfinished input again, and clears the flag.

  retyping_overlap:
    title: Retyped input that grows, as a 0xff does under PARMRK, or that wraps round the queue
    about: [PENDIN, PARMRK]
    variants:
      separate:
        description: Every byte is retyped as it was.
      overwrites:
        description: >-
          The queue is rewritten in place, so a retyped byte can replace one that has yet to be
          retyped.
        bug: true

  line_ends:
    title: When the end of a queued line is decided
    about: [VEOF, VEOL, ICANON]
    variants:
      when_typed:
        description: A line keeps its end if EOF or EOL is changed before it is read.
      when_read:
        description: A read stops at whatever is EOF or EOL at that time.

  delimiter_change:
    title: The unfinished line when EOF or EOL is changed
    about: [VEOF, VEOL]
    variants:
      unaffected:
        description: It stays unfinished, and finished lines stay finished.
      rescanned:
        description: >-
          Queued input is finished up to the last byte that is now a delimiter, and no further.

  settings_during_read:
    title: Changing ICANON, MIN or TIME while a read waits
    about: [ICANON, VMIN, VTIME]
    variants:
      min_and_time_kept:
        description: The read follows ICANON, but keeps the MIN and TIME that it began with.
      all_kept:
        description: The read stays in the mode that it began in.
      followed:
        description: The read follows the new settings.

  queued_eof:
    title: An unread EOF when ICANON is turned off
    about: [VEOF, ICANON]
    variants:
      nul:
        description: It is read as a NUL byte.
      itself:
        description: It is read as the EOF character.
