# yaml-language-server: $schema=../schema/behaviours.json
# Output processing and the column that it tracks.
format: 1
behaviours:
  newline_column:
    title: The column after a newline with ONLCR and ONLRET off
    about: [ONLRET, ONLCR, ONOCR]
    variants:
      kept:
        description: It is unchanged.
      reset:
        description: It becomes 0.

  ocrnl_column:
    title: The column after OCRNL turns a return into a newline
    about: [OCRNL, ONLRET]
    variants:
      kept_without_onlret:
        description: It becomes 0 only under ONLRET.
      reset:
        description: It becomes 0.

  onocr_or_ocrnl:
    title: A return in column 0 under both ONOCR and OCRNL
    about: [ONOCR, OCRNL]
    variants:
      dropped:
        description: Nothing is sent.
      sent_as_newline:
        description: A newline is sent.

  utf8_column:
    title: The column after UTF-8 output under IUTF8
    about: [IUTF8, OPOST]
    variants:
      counts_characters:
        description: Continuation bytes take no column.
      counts_bytes:
        description: Every byte takes a column.

  unprocessed_column:
    title: The column after output with OPOST off
    about: [OPOST]
    variants:
      kept:
        description: It is unchanged.
      counts_bytes:
        description: Every byte written adds one, newlines too.

  extproc_tabs:
    title: Tab expansion under EXTPROC
    about: [EXTPROC, TAB3, OXTABS]
    variants:
      expanded:
        description: Tabs become spaces as usual.
      left_alone:
        description: Tabs are sent as they are.

  flusho:
    title: Output while FLUSHO is set
    about: [FLUSHO, VDISCARD]
    variants:
      no_effect:
        description: It is sent as usual.
      until_restart:
        description: >-
          Output and echo are discarded until DISCARD, a signal, TCOON or a key under IXANY clears
          the flag.
      until_next_key:
        description: Output is discarded until TCOON or almost any key clears the flag.

  output_flush:
    title: Output that the master has not read, when output is flushed
    about: [tcflush, TCOFLUSH, VINTR]
    posix: [discarded]
    variants:
      first_4095_survive:
        description: >-
          Up to 4,095 bytes have already been delivered to the master and can still be read.
        data: {delivered: 4095}
      discarded:
        description: All of it is lost.
