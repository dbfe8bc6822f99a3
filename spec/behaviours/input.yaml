# yaml-language-server: $schema=../schema/behaviours.json
# What typed bytes mean.
format: 1
behaviours:
  literal_next:
    title: When LNEXT is special
    about: [VLNEXT, IEXTEN, ICANON]
    variants:
      canonical_only:
        description: >-
          LNEXT quotes the next byte only under ICANON, and yields to a flow, signal or erasing key
          that shares its byte.
      every_mode:
        description: >-
          LNEXT quotes the next byte whenever IEXTEN is set, even with ICANON off, and comes before
          every other key.

  literal_next_after_flush:
    title: A pending LNEXT when input is flushed
    about: [VLNEXT, tcflush]
    variants:
      kept:
        description: The next byte is still quoted after the flush.
      cancelled:
        description: The flush forgets the LNEXT.

  literal_next_after_mode_change:
    title: A pending LNEXT when ICANON changes
    about: [VLNEXT, ICANON]
    variants:
      cancelled:
        description: The change forgets the LNEXT.
      kept:
        description: The next byte is still quoted after the change.

  flow_or_signal:
    title: A byte that is both a flow key and a signal key
    about: [VSTART, VSTOP, VINTR, VQUIT, VSUSP]
    variants:
      flow_first:
        description: It starts or stops output, and raises no signal.
      signal_first:
        description: It raises the signal.

  kill_or_word_erase:
    title: A byte that is both KILL and WERASE
    about: [VKILL, VWERASE]
    variants:
      word_erase_first:
        description: It erases one word, even with IEXTEN off.
      kill_first:
        description: It erases the line.

  newline_or_eof:
    title: A newline when EOF is set to newline
    about: [VEOF]
    variants:
      newline_first:
        description: It ends the line and is read as a newline.
      eof_first:
        description: It ends the line and is left out of the read.

  high_control_characters:
    title: Control characters set to a byte above 0x7f
    about: [VINTR, VERASE, VEOF, VEOL]
    variants:
      recognised:
        description: They work like any other.
      typed_as_data:
        description: >-
          Typing the byte has no special effect, on machines whose C char is signed, such as x86.
        bug: true

  disabling_value:
    title: The value that turns a control character off
    about: [_POSIX_VDISABLE]
    variants:
      nul:
        description: >-
          0 does, so 0xff is a key like any other.
        data: {byte: 0}
      all_ones:
        description: >-
          0xff does, so NUL is a key like any other.
        data: {byte: 255}

  extended_keys:
    title: Whether WERASE, REPRINT, STATUS, DSUSP and EOL2 need IEXTEN
    about: [IEXTEN, VWERASE, VREPRINT, VSTATUS, VDSUSP, VEOL2]
    posix: [need_iexten]
    variants:
      need_iexten:
        description: With IEXTEN off they are data.
      always_special:
        description: They work with IEXTEN off.

  status_key:
    title: The STATUS key with ISIG off
    about: [VSTATUS, ISIG]
    variants:
      no_such_key:
        description: No key asks for status.
      needs_isig:
        description: >-
          It is data. With ISIG on it raises SIGINFO, and comes before the other signal keys.
      always_consumed:
        description: >-
          It is consumed and raises no signal. With ISIG on it raises SIGINFO, but yields to the
          signal and editing keys.

  discard_key:
    title: The DISCARD key
    about: [VDISCARD, FLUSHO]
    variants:
      data:
        description: It is an ordinary byte.
      toggles_and_is_read:
        description: It flushes output and toggles FLUSHO, and the program reads it too.
        bug: true
      toggles:
        description: It flushes output and toggles FLUSHO, and is consumed.

  suspend_flush:
    title: What SUSP flushes
    about: [VSUSP, NOFLSH]
    posix: [both_queues]
    variants:
      both_queues:
        description: Input and output, as INTR and QUIT do.
      input_only:
        description: Input; unread output stays.

  parmrk_doubling:
    title: A typed 0xff under PARMRK
    about: [PARMRK, IGNBRK, IGNPAR]
    posix: [always, unless_errors_ignored]
    variants:
      always:
        description: It is read twice, to tell it from a mark.
      unless_errors_ignored:
        description: >-
          It is read twice, unless both IGNBRK and IGNPAR are set, LNEXT quoted it, or PENDIN
          retypes it under ISTRIP.
      never:
        description: It is read once.

  raw_bypass:
    title: Input with every input mapping, IMAXBEL, IXON, ISIG, ICANON, IEXTEN and ECHO off
    about: [ECHONL, IXANY, IMAXBEL]
    variants:
      none:
        description: The remaining flags still apply.
      skips_everything:
        description: >-
          Bytes go straight to the queue, so ECHONL, IXANY and a pending LNEXT have no effect.

  extproc_switch:
    title: How EXTPROC is turned on
    about: [EXTPROC, tcsetattr]
    variants:
      tcsetattr:
        description: tcsetattr sets and clears it; TIOCEXT fails with ENOTTY.
      ioctl:
        description: TIOCEXT sets and clears it; tcsetattr leaves it as it is.
      unavailable:
        description: It cannot be set; TIOCEXT fails with ENOTTY.

  extproc_input:
    title: Canonical input under EXTPROC
    about: [EXTPROC, ICANON]
    variants:
      unbuffered:
        description: >-
          Every byte can be read at once, and an EOF character that is alone in the queue reads as
          end of file.
      by_line:
        description: Nothing is edited or echoed, but reads still wait for a whole line.
      unaffected:
        description: The flag has no effect on input.
