# yaml-language-server: $schema=../schema/behaviours.json
# Erasing and reprinting the line.
format: 1
behaviours:
  word_erase:
    title: Where WERASE stops
    about: [VWERASE]
    variants:
      alphanumeric:
        description: >-
          It erases any punctuation and blanks, then one run of letters, digits and underscores.
      whitespace:
        description: It erases any blanks, then everything back to the previous blank.

  alternate_word_erase:
    title: Where WERASE stops under ALTWERASE
    about: [ALTWERASE, VWERASE]
    variants:
      no_such_flag:
        description: WERASE has one style only.
      like_last_byte:
        description: >-
          It erases the run that is of the last byte's kind: ASCII letters and digits, or anything
          else.
      like_second_last_byte:
        description: >-
          It erases the last byte, then the run that is of the kind before it: letters, digits,
          underscores and high bytes, or anything else.

  quoted_blank:
    title: A space or tab that LNEXT quoted, under WERASE
    about: [VWERASE, VLNEXT]
    variants:
      blank:
        description: It separates words like any other blank.
      part_of_word:
        description: It belongs to the word.

  word_erase_without_echoe:
    title: The echo of WERASE with ECHOE off
    about: [VWERASE, ECHOE]
    variants:
      rubs_out:
        description: The word is still rubbed out.
      echoes_erase:
        description: The ERASE character is echoed once for each byte erased.

  kill_echo:
    title: The echo of KILL
    about: [VKILL, ECHOK, ECHOKE, ECHOE]
    variants:
      needs_three_flags:
        description: >-
          The line is rubbed out if ECHOE, ECHOK and ECHOKE are all set; otherwise KILL is echoed,
          with a newline under ECHOK. On an empty line nothing shows.
      always_erases:
        description: It shows as ERASE typed for each character, whatever ECHOK and ECHOKE say.
      needs_echoke:
        description: >-
          It shows as ERASE for each byte under ECHOKE, unless ECHOPRT is set or output disturbed
          the line; otherwise KILL is echoed, even on an empty line, with a newline under ECHOK or
          ECHOKE.

  echoprt:
    title: Erasing under ECHOPRT
    about: [ECHOPRT, ECHOE]
    variants:
      overrides_echoe:
        description: >-
          Erased characters are printed after a backslash; the closing slash comes when the line is
          empty or before the next character, but not before a newline.
      yields_to_echoe:
        description: >-
          Only with ECHOE off, erased characters are printed after a backslash; the closing slash
          comes before the next byte that is queued, newline included.
      no_effect:
        description: The flag changes nothing.

  erase_after_output:
    title: Erasing after the program has written in the middle of the line
    about: [VERASE, ECHOE]
    variants:
      rubs_out:
        description: It backs over whatever is on the screen.
      reprints_at_output_column:
        description: >-
          The line is reprinted when the cursor is at or left of the column where output ended. A
          write that found no room counts, unless OPOST had to process its first byte.
      reprints_when_count_runs_out:
        description: >-
          Under ECHOE, the line is reprinted when every byte typed since the output has been erased.

  tab_erase:
    title: How the width of an erased tab is found
    about: [VERASE, ECHOE, OPOST]
    variants:
      from_previous_tab:
        description: >-
          It is counted from the previous tab, or from the column where the line began, and is
          always 1 to 8.
      from_last_output:
        description: >-
          The current line, from the program's last output on, is measured byte by byte and compared
          with the cursor's column; it is at least 1.
      replays_line:
        description: >-
          The line's echo is replayed unseen and compared with the cursor's column, so with OPOST
          off it is 0.

  utf8_erase:
    title: Erasing a multi-byte character under IUTF8
    about: [IUTF8, VERASE]
    variants:
      whole_character:
        description: >-
          A lead byte and its continuation bytes go as one character of one column; continuation
          bytes with nothing before them cannot be erased.
      only_when_rubbed_out:
        description: >-
          A valid character goes whole, with its true width, but only under ECHO and ECHOE;
          otherwise one byte goes.
      byte_by_byte:
        description: >-
          ERASE removes bytes up to and including a lead byte, so with ECHOE off it echoes once for
          each.
      one_byte:
        description: One byte goes.

  wide_rubout:
    title: Rubbing out something two columns wide, such as ^A
    about: [ECHOE, ECHOCTL]
    variants:
      column_by_column:
        description: Backspace, space, backspace is sent twice.
      both_at_once:
        description: Two backspaces, two spaces and two backspaces are sent.

  space_rubout:
    title: Rubbing out a space
    about: [ECHOE]
    variants:
      overwritten:
        description: Backspace, space, backspace is sent.
      backspace_only:
        description: One backspace is sent.

  quoted_newline_rubout:
    title: Rubbing out a quoted newline with ECHOCTL off
    about: [ECHOE, ECHOCTL, VLNEXT]
    variants:
      nothing:
        description: Nothing is sent, as for other control characters.
      two_columns:
        description: >-
          Two columns are rubbed out, though none was used; a quoted tab is treated alike.
        bug: true

  reprint_without_echo:
    title: REPRINT with ECHO off
    about: [VREPRINT, ECHO]
    variants:
      data:
        description: It is an ordinary byte.
      consumed:
        description: It is consumed and shows nothing, but for a newline under ECHONL.
      sends_newline:
        description: It is consumed and a newline is sent.

  line_at_block_edge:
    title: Reprinting a line, or erasing a tab, when the bytes before fill whole blocks of the queue
    about: [VREPRINT, VERASE]
    variants:
      read_correctly:
        description: The line's own bytes are shown and measured.
      read_a_block_early:
        description: >-
          The bytes one block of the queue earlier are used in their place, even if they have been
          read. The line itself is unharmed.
        bug: true

  reprint_extent:
    title: What REPRINT shows
    about: [VREPRINT]
    variants:
      current_line:
        description: The line being edited.
      all_unread:
        description: All unread input, finished lines included.
