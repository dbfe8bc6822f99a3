# yaml-language-server: $schema=schema/manual-errors.json
# Claims of manual pages that a real system contradicts. The claims are paraphrased, and the reading
# of each page is model-labelled. A test checks that every case here was measured on its platform.
format: 1
manuals:
  linux-5.10: Linux termios(3), man-pages 5.10
  linux-older: Linux termios(3), an older, undated edition
  linux-oldest: Linux termios(3), an early, undated edition
  freebsd: FreeBSD tcsetattr(3), dated January 1994

errors:
  imaxbel:
    title: Linux does not ring the bell as if IMAXBEL were set
    about: [IMAXBEL]
    manuals: [linux-5.10, linux-older]
    claim: The flag asks for a bell on a full input queue, and Linux always behaves as if it is on.
    finding: No bell is sent, even with IMAXBEL set. The extra bytes are dropped in silence.
    shown_by: {linux: [imaxbel.full-line]}

  onlret:
    title: ONLRET does not suppress carriage returns
    about: [ONLRET]
    manuals: [linux-5.10, linux-oldest]
    claim: With ONLRET set, carriage returns are left out of the output.
    finding: >-
      Every return is still sent. The flag only tells the kernel that a newline goes back to column
      0, which matters to tab expansion and to ONOCR.
    shown_by: {linux: [onlret.still-sends-cr, onlret.resets-column]}

  noncanonical-processing:
    title: Noncanonical input is still processed
    about: [ICANON, ICRNL, ISTRIP, IXON, ISIG]
    manuals: [linux-5.10]
    claim: With ICANON off, input reaches the program unprocessed.
    finding: >-
      Only what concerns lines stops. Under their own flags, returns are still mapped, the top bit is
      still stripped, START is still consumed and Ctrl-C still raises SIGINT.
    shown_by: {linux: [noncanonical.input-is-still-processed]}

  cfmakeraw-min-time:
    title: cfmakeraw also overwrites MIN and TIME
    about: [cfmakeraw, VMIN, VTIME]
    manuals: [linux-5.10, linux-older]
    claim: The function's effect is five assignments to the flag words.
    finding: It also sets MIN to 1 and TIME to 0, so a timeout that was set before the call is lost.
    shown_by: {linux: [cfmakeraw.min-and-time], linux-musl: [cfmakeraw.min-and-time]}

  default-intr-and-erase:
    title: INTR does not start as DEL, nor ERASE as Ctrl-H
    about: [VINTR, VERASE]
    manuals: [linux-oldest]
    claim: A terminal starts with DEL as its interrupt key and Ctrl-H as its erase key.
    finding: On a new pty, Ctrl-C interrupts and DEL erases.
    shown_by: {linux: [fresh.intr-is-ctrl-c, fresh.erase-is-del]}

  min-above-64:
    title: A MIN above 64 is not waited for
    about: [VMIN]
    manuals: [linux-5.10, linux-older, linux-oldest]
    claim: With TIME 0, a read with room for MIN bytes does not return before it has them.
    finding: >-
      With MIN at 100 and 70 bytes queued, Linux 6.18 returns 64 of them at once. It returns no more
      than 64 even when MIN is met.
    shown_by: {linux: [min.above-64-waits, min.above-64-returns]}

  min-above-read-size:
    title: A small read does not wait for MIN bytes
    about: [VMIN]
    manuals: [linux-5.10, linux-oldest]
    claim: With TIME 0, a read blocks until MIN bytes are there, however few it asks for.
    finding: It returns as soon as its buffer is full, so a read of 2 ends after 2 bytes under MIN 4.
    shown_by: {linux: [min.above-read-size]}

  cfsetispeed:
    title: cfsetispeed changes the output speed too
    about: [cfsetispeed, cfgetospeed]
    manuals: [linux-5.10, linux-older, linux-oldest]
    claim: The struct holds two speeds, and cfsetispeed sets the one for input.
    finding: >-
      glibc up to 2.41 and musl up to 1.2.5 keep one speed, so the last setter wins for both
      directions.
    shown_by:
      linux: [cfsetispeed.effect-on-output-speed]
      linux-musl: [cfsetispeed.effect-on-output-speed]

  cibaud:
    title: Linux does implement CIBAUD
    about: [CIBAUD]
    manuals: [linux-5.10, linux-oldest]
    claim: The field for the input speed has no effect on Linux.
    finding: >-
      The kernel takes the input rate from it, as TCGETS2 shows. It is the older C libraries that
      leave it alone.
    shown_by: {linux: [cibaud.sets-the-input-rate]}

  cfsetspeed:
    title: cfsetspeed takes numbers that cfsetispeed refuses
    about: [cfsetspeed, cfsetispeed]
    manuals: [linux-5.10, linux-older]
    claim: Both functions take the same values, which are the B constants.
    finding: glibc's cfsetspeed also takes a plain 9600, for which cfsetispeed gives EINVAL.
    shown_by: {linux: [cfsetspeed.plain-rate, cfsetispeed.plain-rate]}

  echoe-and-echok:
    title: ERASE and KILL do not need ECHOE and ECHOK
    about: [ECHOE, ECHOK, VERASE, VKILL]
    manuals: [linux-5.10, linux-older, linux-oldest]
    claim: ECHOE is what makes ERASE remove a character, and ECHOK what makes KILL remove the line.
    finding: Both keys edit the line with those flags off. The flags only choose what is shown.
    shown_by: {linux: [echoe.off-echoes-erase, kill.removes-line-when-echoed]}

  echoke:
    title: ECHOKE does nothing without ECHOK
    about: [ECHOKE, ECHOK]
    manuals: [linux-5.10, linux-older, linux-oldest]
    claim: In canonical mode, ECHOKE has KILL wipe the line in the style that ECHOE or ECHOPRT picks.
    finding: Linux wipes the line only if ECHOK is set as well. Otherwise it echoes the KILL key.
    shown_by: {linux: [echoke.without-echok]}

  echoctl:
    title: ECHOCTL does not always spare newline, START and STOP
    about: [ECHOCTL]
    manuals: [linux-5.10, linux-older, linux-oldest]
    claim: Tab, newline, START and STOP are the exceptions to caret notation.
    finding: >-
      With ICANON off, a typed newline shows as ^J. With IXON off, START and STOP show as ^Q and ^S.
    shown_by: {linux: [echoctl.noncanonical-newline, echoctl.start-and-stop-as-data]}

  reprint:
    title: REPRINT needs ECHO, and shows only the unfinished line
    about: [VREPRINT, ECHO]
    manuals: [linux-5.10]
    claim: Under ICANON and IEXTEN, the key is consumed and shows again whatever is unread.
    finding: >-
      With ECHO off it reaches the program as data, as at a password prompt. With ECHO on it leaves
      out lines that are finished but unread.
    shown_by: {linux: [reprint.without-echo, reprint.finished-lines]}

  iuclc:
    title: IUCLC does not need ICANON
    about: [IUCLC, IEXTEN]
    manuals: [linux-5.10, linux-older]
    claim: Capitals are mapped only when both IEXTEN and ICANON are set.
    finding: IEXTEN is enough.
    shown_by: {linux: [iuclc.noncanonical]}

  ofill:
    title: OFILL sends no fill characters
    about: [OFILL, NLDLY]
    manuals: [linux-5.10, linux-oldest]
    claim: With OFILL set, a delay is made by sending padding bytes.
    finding: The flag and the delay are stored, and the output is unchanged.
    shown_by: {linux: [ofill.newline-delay]}

  xcase-and-flusho:
    title: XCASE and FLUSHO do nothing on Linux
    about: [XCASE, FLUSHO]
    manuals: [linux-oldest]
    claim: XCASE lets a backslash mark a capital, and output is thrown away while FLUSHO is set.
    finding: The backslash is read as data, and the output is sent. Later editions say so.
    shown_by: {linux: [xcase.input-escapes, flusho.write]}

  susp-flush:
    title: SUSP flushes output as well as input
    about: [VSUSP, NOFLSH]
    manuals: [linux-oldest]
    claim: Without NOFLSH, INTR and QUIT empty both queues, but SUSP empties only the input.
    finding: SUSP also discards echo that has not been sent, as the other two do.
    shown_by: {linux: [susp.flushes-output]}

  tcioff:
    title: TCIOFF can succeed and send nothing
    about: [tcflow, TCIOFF, TCOOFF]
    manuals: [linux-5.10, linux-older, linux-oldest]
    claim: The action sends the STOP character to the other end.
    finding: On a pty whose output TCOOFF has suspended, the call succeeds and the byte is lost.
    shown_by: {linux: [tcioff.under-tcooff]}

  freebsd-unsupported-value:
    title: FreeBSD's tcsetattr reports no error for what it cannot do
    about: [tcsetattr, CREAD, B230400]
    manuals: [freebsd]
    claim: The call fails if it can make none of the changes, and an unsupported value gives EINVAL.
    finding: >-
      On a pty, clearing CREAD alone succeeds and changes nothing, and a request for 230400 baud
      succeeds and gives 115200.
    shown_by: {freebsd: [cread.cleared-alone, speed.above-115200]}

  b0-on-a-pty:
    title: A speed of B0 does not disconnect a pty
    about: [B0]
    manuals: [linux-5.10, linux-oldest, freebsd]
    claim: Setting the output speed to zero ends the connection. No exception is made for a pty.
    finding: Data goes on flowing both ways and no SIGHUP is sent. FreeBSD even stores 50 baud.
    shown_by:
      linux: [b0.does-not-hang-up-a-pty]
      freebsd: [b0.does-not-hang-up-a-pty, b0.stored-or-clamped]
