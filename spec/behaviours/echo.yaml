# yaml-language-server: $schema=../schema/behaviours.json
# How typed bytes are shown.
format: 1
behaviours:
  echo_timing:
    title: When echo reaches the output queue
    about: [ECHO, VINTR, VSTOP]
    variants:
      after_the_write:
        description: >-
          It is gathered until the master's write has been handled, so a signal key later in that
          write discards it and a STOP holds it.
      at_once:
        description: Each key's echo is queued as the key is handled.

  long_erase_echo:
    title: Echo of 4,096 bytes or more at once, as from one KILL, WERASE or REPRINT
    about: [VKILL, VWERASE, VREPRINT, ECHOPRT]
    variants:
      wraps:
        description: >-
          It overruns a ring: only the remainder after dividing by 4,096 is sent, perhaps garbled,
          and the last 3,807 bytes follow with the next echo. Without ECHOCTL, LNEXT after a printed
          erasure makes the next write send the whole ring again.
        bug: true
        data: {buffer: 4096}
      up_to_queue_size:
        description: It is sent from the start, as far as the output queue has room.

  echo_processing:
    title: Which echo goes through output processing
    about: [ECHO, OPOST, ECHOCTL]
    variants:
      all_but_carets:
        description: All but caret pairs and 0xff, which move the column even with OPOST off.
      motion_keys_only:
        description: >-
          Only typed backspace, tab, newline and return; every other byte counts as one column, even
          a control character or with OPOST off.
      everything:
        description: All of it, so with OPOST off echo never moves the column.

  eof_echo:
    title: The echo of EOF
    about: [VEOF, ECHOCTL]
    variants:
      nothing:
        description: Nothing is shown.
      caret_backed_over:
        description: Under ECHOCTL it shows as ^D and two backspaces, in noncanonical mode too.
      columns_backed_over:
        description: >-
          It is echoed like any byte; in canonical mode a backspace follows for each column that it
          moved, up to two, so none with OPOST off.

  noncanonical_newline_echo:
    title: The echo of a typed newline with ICANON off and ECHOCTL on
    about: [ECHOCTL, ICANON]
    variants:
      caret:
        description: >-
          It shows as ^J, unless ICRNL made it from a return; so does a newline that is a signal
          key.
      newline:
        description: It shows as a newline.

  quoted_tab_echo:
    title: The echo of a tab that LNEXT quoted, under ECHOCTL
    about: [ECHOCTL, VLNEXT]
    variants:
      tab:
        description: It shows as a tab.
      caret:
        description: It shows as ^I.

  backspace_return_echo:
    title: The echo of a backspace or return that is data, under ECHOCTL
    about: [ECHOCTL, OPOST]
    variants:
      caret:
        description: They show as ^H and ^M.
      moves_cursor:
        description: Under OPOST they are sent as they are, unless quoted.

  literal_next_echo:
    title: The echo of LNEXT
    about: [VLNEXT, ECHOCTL, ECHOE]
    variants:
      caret_under_echoctl:
        description: A caret and a backspace under ECHOCTL; otherwise nothing.
      caret_under_echoe:
        description: A caret and a backspace under ECHOE; otherwise the key is echoed.

  echonl:
    title: ECHONL with ECHO off
    about: [ECHONL, ICANON]
    posix: [canonical_only]
    variants:
      canonical_only:
        description: A newline that ends a canonical line is echoed.
      every_mode:
        description: Every newline is echoed, with ICANON off too.
      inverted:
        description: Everything but newline is echoed.
        bug: true
