# yaml-language-server: $schema=schema/symptoms.json
# What a user sees when a setting is not the usual one. `ttyspec explain` gives each text under
# the first word of `when`, if every word of `when` is known to hold and no word of `unless` is.
format: 1

modes:
  - when: -ICANON -ECHO -ISIG -OPOST
    says: >-
      This is raw mode, which is right for a serial device or under a full-screen program. At a
      shell, a program has exited without restoring the terminal: type Ctrl-J, `stty sane`, Ctrl-J.
  - when: -ICANON -ECHO
    says: >-
      A program reads each key and draws it itself, as a shell's line editor does. If it has
      exited, it did not restore the terminal: type Ctrl-J, `stty sane`, Ctrl-J.
  - when: ICANON -ECHO
    says: This is the mode of a password prompt. If the prompt has gone, `stty echo` undoes it.

symptoms:
  # Input
  - when: -ICRNL ICANON
    unless: IGNCR VEOL=^M VEOL2=^M
    says: Enter does not work. It sends a carriage return, which does not end the line; Ctrl-J does.
  - when: -ICRNL
    unless: ICANON IGNCR
    says: >-
      Enter arrives as a carriage return, so it does not work in a program that waits for a
      newline; Ctrl-J does.
  - {when: IGNCR, says: "Enter does not work: carriage returns are thrown away."}
  - {when: INLCR, says: "A newline arrives as a carriage return, so Ctrl-J does not end a line."}
  - {when: ISTRIP, says: "The top bit of each byte is lost, which garbles UTF-8 and binary data."}
  - {when: IUCLC, unless: -IEXTEN, says: Capital letters arrive in lower case.}
  - {when: -IXON, says: "Ctrl-S and Ctrl-Q reach the program, and do not stop or start output."}
  - when: IXOFF
    says: On a serial line, XOFF and XON bytes are sent when input backs up, in among binary data.
  - {when: IXANY, unless: -IXON, harmless: true, says: Any key restarts output after Ctrl-S.}
  - {when: -IXANY, harmless: true, says: Only Ctrl-Q restarts output that Ctrl-S has stopped.}
  - {when: IUTF8, harmless: true, says: "Erase removes a whole UTF-8 character, as it should."}
  - when: -IUTF8
    unless: -ICANON
    says: Erase removes one byte of a UTF-8 character, and leaves the rest in the line.
  - {when: BRKINT, harmless: true, says: A break on a serial line interrupts the program.}
  - {when: -BRKINT, harmless: true, says: A break on a serial line does not interrupt the program.}
  - {when: IGNBRK, harmless: true, says: A break on a serial line is ignored.}
  - {when: IGNPAR, harmless: true, says: Damaged bytes on a serial line are dropped.}
  - when: PARMRK
    unless: ISTRIP
    says: "A 0xff byte is read twice, and a damaged byte comes after 0xff 0x00."
  - {when: -IMAXBEL, harmless: true, says: No bell rings when the input queue is full.}

  # Output
  - when: -OPOST
    says: "Staircased output: a newline moves down without going back to the left margin."
  - when: -ONLCR
    unless: -OPOST
    says: "Staircased output: a newline moves down without going back to the left margin."
  - when: OCRNL
    unless: -OPOST
    says: "A carriage return goes out as a newline, so a progress bar scrolls down the screen."
  - {when: OLCUC, unless: -OPOST, says: "All output is in capitals, which breaks escape sequences."}
  - {when: TAB3, unless: -OPOST, says: "Tabs go out as spaces, and are copied as spaces."}
  - {when: OXTABS, unless: -OPOST, says: "Tabs go out as spaces, and are copied as spaces."}

  # The line
  - {when: -CREAD, says: "Nothing is received on a serial line: the receiver is off."}
  - {when: CS5, says: "Garbage on a serial line, unless the other end also sends five bits."}
  - {when: CS6, says: "Garbage on a serial line, unless the other end also sends six bits."}
  - {when: CS7, says: "A serial line carries seven bits, so UTF-8 and binary data are garbled."}
  - {when: PARENB, says: "Garbage on a serial line, unless the other end uses the same parity."}
  - {when: CSTOPB, says: A serial line sends two stop bits.}
  - when: CRTSCTS
    says: Writing to a serial line hangs unless the cable and the other end drive CTS.
  - {when: CLOCAL, harmless: true, says: "Modem lines are ignored, as a direct serial cable needs."}
  - {when: HUPCL, harmless: true, says: "The last close drops DTR, which resets some boards."}
  - {when: -HUPCL, harmless: true, says: "The last close leaves DTR up, so a modem stays on line."}

  # Editing, echo and signals
  - {when: -ECHO, says: "No echo: what you type does not appear, unless the program draws it."}
  - when: -ICANON
    says: "No line editing: keys are read at once, and Backspace, Ctrl-U and Ctrl-D are plain bytes."
  - {when: -ISIG, says: "Ctrl-C, Ctrl-\\ and Ctrl-Z do not work: they reach the program as bytes."}
  - {when: -IEXTEN, says: Ctrl-V and Ctrl-W lose their special meaning.}
  - when: -ECHOE
    unless: -ECHO -ICANON
    says: Backspace erases the character but leaves it on the screen.
  - when: -ECHOCTL
    unless: -ECHO
    says: "Control keys are echoed as they are, not as ^C, so an arrow key moves the cursor."
  - {when: -ECHOKE, unless: -ECHO -ICANON, says: Ctrl-U leaves the erased line on the screen.}
  - {when: ECHOK, harmless: true, says: Ctrl-U may be followed by a new line.}
  - {when: -ECHOK, unless: -ECHO -ICANON, says: Ctrl-U leaves the erased line on the screen.}
  - when: ECHOPRT
    unless: -ECHO -ICANON
    says: "Erased characters are printed again after a backslash, as for a paper terminal."
  - {when: ECHONL, unless: -ICANON, harmless: true, says: Enter is echoed even while echo is off.}
  - {when: NOFLSH, unless: -ISIG, says: What was typed before Ctrl-C goes to the next program.}
  - {when: TOSTOP, says: A background job is stopped as soon as it prints.}
  - {when: FLUSHO, says: "No output: it is thrown away until Ctrl-O or another key is typed."}
  - when: PENDIN
    harmless: true
    says: >-
      The kernel sets this when line editing is turned back on, so settings that were restored
      rightly can still compare unequal.
  - {when: EXTPROC, says: The kernel leaves echo and line editing to the program at the master.}

  # Characters
  - when: VERASE=^H
    unless: -ICANON
    says: "Backspace prints ^? and does not erase, if the key sends DEL as most do."
  - {when: VERASE=off, unless: -ICANON, says: Backspace does not erase.}
  - {when: VINTR=off, unless: -ISIG, says: Ctrl-C does not interrupt.}
  - {when: VSUSP=off, unless: -ISIG, says: Ctrl-Z does not suspend.}
  - {when: VEOF=off, unless: -ICANON, says: Ctrl-D does not end the input.}
  - {when: VSTART=off, unless: -IXON VSTOP=off, says: Ctrl-Q does not restart stopped output.}
  - {when: VLNEXT=off, harmless: true, says: "Ctrl-V reaches the program, as line editors want."}
  - {when: VDSUSP=off, harmless: true, says: "Ctrl-Y reaches the program, as line editors want."}
  - when: VEOL=255
    harmless: true
    says: "The byte 0xff ends a line. It was probably meant as disabled, as it is in ssh and on BSD."
  - when: VEOL2=255
    harmless: true
    says: "The byte 0xff ends a line. It was probably meant as disabled, as it is in ssh and on BSD."
  - when: VEOL=0
    says: "A NUL byte ends a line. It was probably meant as disabled, as it is on Linux."
  - when: VMIN=0 VTIME=0
    unless: ICANON
    says: "With ICANON off, a read with no input returns 0 at once, which looks like end of file."
  - when: VMIN=0
    unless: ICANON VTIME=0
    says: "With ICANON off, a read returns 0 when TIME runs out, which looks like end of file."
