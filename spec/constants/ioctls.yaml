# yaml-language-server: $schema=../schema/constants.json
# The ioctl requests that terminal code commonly uses, and the bits that they carry.
# A value is what a C program gets from <sys/ioctl.h>, unless a note names another header.
format: 1
constants:
  TCGETS:
    kind: ioctl
    description: >-
      Linux's request behind tcgetattr. It takes the kernel's struct, whose layout is not the C
      library's.
    standing: extension
    instead: Call tcgetattr.
    notes:
      - >-
        On PowerPC the number holds a struct size. glibc's header uses its own 60 bytes, and its
        ioctl function translates; a direct system call needs the kernel's 44: 0x402c7413.
    no_case: The agents call tcgetattr instead, so only this request's value is checked.

  TCSETS:
    kind: ioctl
    description: Linux's request behind tcsetattr with TCSANOW.
    standing: extension
    instead: Call tcsetattr with TCSANOW.
    notes:
      - >-
        On PowerPC the number holds a struct size. glibc's header uses its own 60 bytes, and its
        ioctl function translates; a direct system call needs the kernel's 44: 0x802c7414.
    no_case: The agents call tcsetattr instead, so only this request's value is checked.

  TCSETSW:
    kind: ioctl
    description: Linux's request behind tcsetattr with TCSADRAIN.
    standing: extension
    instead: Call tcsetattr with TCSADRAIN.
    notes:
      - >-
        On PowerPC the number holds a struct size. glibc's header uses its own 60 bytes, and its
        ioctl function translates; a direct system call needs the kernel's 44: 0x802c7415.
    no_case: The agents call tcsetattr instead, so only this request's value is checked.

  TCSETSF:
    kind: ioctl
    description: Linux's request behind tcsetattr with TCSAFLUSH.
    standing: extension
    instead: Call tcsetattr with TCSAFLUSH.
    notes:
      - >-
        On PowerPC the number holds a struct size. glibc's header uses its own 60 bytes, and its
        ioctl function translates; a direct system call needs the kernel's 44: 0x802c7416.
    no_case: The agents call tcsetattr instead, so only this request's value is checked.

  TCGETS2:
    kind: ioctl
    description: Reads the settings as a struct termios2, which holds both speeds as numbers.
    standing: extension
    instead: >-
      Call tcgetattr and cfgetospeed. On PowerPC Linux, the kernel struct of TCGETS has the rates.
    notes:
      - >-
        Its number needs struct termios2, so it comes from the kernel's <asm/ioctls.h> and
        <asm/termbits.h>.
      - glibc 2.42 uses it for tcgetattr and isatty, so an emulator must answer it.

  TCSETS2:
    kind: ioctl
    description: >-
      Sets a struct termios2, with the timing of TCSANOW. With BOTHER it can ask for any rate.
    standing: extension
    instead: >-
      Call cfsetspeed with the rate, then tcsetattr with TCSANOW. On PowerPC Linux, the kernel
      struct of TCSETS takes BOTHER.
    notes:
      - >-
        Its number needs struct termios2, so it comes from the kernel's <asm/ioctls.h> and
        <asm/termbits.h>.

  TCSETSW2:
    kind: ioctl
    description: >-
      Sets a struct termios2, with the timing of TCSADRAIN. With BOTHER it can ask for any rate.
    standing: extension
    instead: >-
      Call cfsetspeed with the rate, then tcsetattr with TCSADRAIN. On PowerPC Linux, the kernel
      struct of TCSETS takes BOTHER.
    notes:
      - >-
        Its number needs struct termios2, so it comes from the kernel's <asm/ioctls.h> and
        <asm/termbits.h>.
    no_case: The agents do not make this request, so only its value is checked.

  TCSETSF2:
    kind: ioctl
    description: >-
      Sets a struct termios2, with the timing of TCSAFLUSH. With BOTHER it can ask for any rate.
    standing: extension
    instead: >-
      Call cfsetspeed with the rate, then tcsetattr with TCSAFLUSH. On PowerPC Linux, the kernel
      struct of TCSETS takes BOTHER.
    notes:
      - >-
        Its number needs struct termios2, so it comes from the kernel's <asm/ioctls.h> and
        <asm/termbits.h>.
    no_case: The agents do not make this request, so only its value is checked.

  TIOCGETA:
    kind: ioctl
    description: The BSD request behind tcgetattr.
    standing: extension
    instead: Call tcgetattr.
    no_case: The agents call tcgetattr instead, so only this request's value is checked.

  TIOCSETA:
    kind: ioctl
    description: The BSD request behind tcsetattr with TCSANOW.
    standing: extension
    instead: Call tcsetattr with TCSANOW.
    no_case: The agents call tcsetattr instead, so only this request's value is checked.

  TIOCSETAW:
    kind: ioctl
    description: The BSD request behind tcsetattr with TCSADRAIN.
    standing: extension
    instead: Call tcsetattr with TCSADRAIN.
    no_case: The agents call tcsetattr instead, so only this request's value is checked.

  TIOCSETAF:
    kind: ioctl
    description: The BSD request behind tcsetattr with TCSAFLUSH.
    standing: extension
    instead: Call tcsetattr with TCSAFLUSH.
    no_case: The agents call tcsetattr instead, so only this request's value is checked.

  TCFLSH:
    kind: ioctl
    description: Linux's request behind tcflush.
    standing: extension
    instead: Call tcflush.
    no_case: The agents call tcflush instead, so only this request's value is checked.

  TCXONC:
    kind: ioctl
    description: Linux's request behind tcflow.
    standing: extension
    instead: Call tcflow.
    no_case: The agents call tcflow instead, so only this request's value is checked.

  TCSBRK:
    kind: ioctl
    description: >-
      With 0, sends a break. With any other argument it only waits for output, and so is Linux's
      tcdrain.
    standing: extension
    instead: Call tcsendbreak or tcdrain.
    no_case: The agents call tcdrain instead, so only this request's value is checked.

  TCSBRKP:
    kind: ioctl
    description: Sends a break whose length is given in tenths of a second.
    standing: extension
    instead: Use TIOCSBRK, a sleep, and TIOCCBRK.
    no_case: The agents call tcsendbreak instead, so only this request's value is checked.

  TIOCFLUSH:
    kind: ioctl
    description: The BSD request behind tcflush. It takes FREAD, FWRITE or both.
    standing: extension
    instead: Call tcflush.
    no_case: The agents call tcflush instead, so only this request's value is checked.

  TIOCDRAIN:
    kind: ioctl
    description: The BSD request behind tcdrain.
    standing: extension
    instead: Call tcdrain.
    no_case: The agents call tcdrain instead, so only this request's value is checked.

  TIOCSTOP:
    kind: ioctl
    description: Pauses output, as the STOP character does.
    standing: extension
    instead: Call tcflow with TCOOFF.
    no_case: The agents call tcflow instead, so only this request's value is checked.

  TIOCSTART:
    kind: ioctl
    description: Resumes output, as the START character does.
    standing: extension
    instead: Call tcflow with TCOON.
    no_case: The agents call tcflow instead, so only this request's value is checked.

  TIOCSBRK:
    kind: ioctl
    description: Starts a break, which lasts until TIOCCBRK.
    standing: extension
    no_case: The agents call tcsendbreak instead, so only this request's value is checked.

  TIOCCBRK:
    kind: ioctl
    description: Ends the break that TIOCSBRK started.
    standing: extension
    no_case: The agents call tcsendbreak instead, so only this request's value is checked.

  FIONREAD:
    kind: ioctl
    description: >-
      Gives the number of bytes that can be read now. In canonical mode an unfinished line does not
      count.
    standing: extension

  TIOCINQ:
    kind: ioctl
    alias_of: FIONREAD
    description: A Linux name for FIONREAD.
    standing: extension
    instead: Use FIONREAD.

  TIOCOUTQ:
    kind: ioctl
    description: Gives the number of bytes that have been written and not yet sent.
    standing: extension

  FIONBIO:
    kind: ioctl
    description: Turns non-blocking mode on or off, as O_NONBLOCK does.
    standing: extension
    no_case: The agents do not make this request, so only its value is checked.

  TIOCGWINSZ:
    kind: ioctl
    description: 'Reads the window size: rows, columns, and width and height in pixels.'
    standing: extension

  TIOCSWINSZ:
    kind: ioctl
    description: Stores the window size. If it has changed, the foreground group gets SIGWINCH.
    standing: extension

  TIOCSCTTY:
    kind: ioctl
    description: >-
      Makes this terminal the controlling terminal of the caller, who must lead a session that has
      none.
    standing: extension

  TIOCNOTTY:
    kind: ioctl
    description: Gives up the caller's controlling terminal.
    standing: extension
    notes:
      - setsid does the same portably, in a process that does not lead a group.

  TIOCGPGRP:
    kind: ioctl
    description: The request behind tcgetpgrp.
    standing: extension
    no_case: The agents call tcgetpgrp instead, so only this request's value is checked.

  TIOCSPGRP:
    kind: ioctl
    description: The request behind tcsetpgrp.
    standing: extension
    no_case: The agents call tcsetpgrp instead, so only this request's value is checked.

  TIOCGSID:
    kind: ioctl
    description: The request behind tcgetsid.
    standing: extension
    instead: Call tcgetsid, or getsid on the result of tcgetpgrp.
    no_case: The agents call tcgetsid instead, so only this request's value is checked.

  TIOCSTI:
    kind: ioctl
    description: Adds one byte to the input, as if it had been typed.
    standing: extension
    notes:
      - >-
        From Linux 6.2 a system can refuse it to unprivileged callers, and many do. Writing at the
        master needs no privilege.
    no_case: The agents do not make this request, so only its value is checked.

  TIOCSIG:
    kind: ioctl
    description: At the master, sends a signal to the foreground group of the slave.
    standing: extension
    notes:
      - Linux accepts only SIGINT, SIGQUIT and SIGTSTP.
    no_case: The agents do not make this request, so only its value is checked.

  TIOCSTAT:
    kind: ioctl
    description: Prints the status line that the STATUS character prints.
    standing: extension
    instead: There is no equivalent. Print the status from the program.
    no_case: The agents do not make this request, so only its value is checked.

  TIOCEXCL:
    kind: ioctl
    description: >-
      Makes further opens of the terminal fail with EBUSY, except for a privileged caller.
    standing: extension
    no_case: The agents do not make this request, so only its value is checked.

  TIOCNXCL:
    kind: ioctl
    description: Undoes TIOCEXCL.
    standing: extension
    no_case: The agents do not make this request, so only its value is checked.

  TIOCGETD:
    kind: ioctl
    description: Reads the number of the line discipline.
    standing: extension
    no_case: The agents do not make this request, so only its value is checked.

  TIOCSETD:
    kind: ioctl
    description: Chooses a line discipline by number. The numbers differ between systems.
    standing: extension
    no_case: The agents do not make this request, so only its value is checked.

  N_TTY:
    kind: ioctl
    description: 'For TIOCSETD: Linux''s number for the ordinary terminal line discipline.'
    standing: extension
    instead: Use TTYDISC.
    no_case: The agents do not make TIOCGETD or TIOCSETD, so only its value is checked.

  TTYDISC:
    kind: ioctl
    description: 'For TIOCSETD: the BSD number for the ordinary terminal line discipline.'
    standing: extension
    instead: Use N_TTY.
    no_case: The agents do not make TIOCGETD or TIOCSETD, so only its value is checked.

  TIOCEXT:
    kind: ioctl
    description: At the master, turns EXTPROC on or off.
    standing: extension
    instead: >-
      On Linux, set EXTPROC with tcsetattr. FreeBSD has no such mode: clear ICANON, ECHO and ISIG.

  TIOCGPTN:
    kind: ioctl
    description: At the master, gives the number of the slave under /dev/pts.
    standing: extension
    instead: Call ptsname.
    no_case: The agents do not make this request, so only its value is checked.

  TIOCSPTLCK:
    kind: ioctl
    description: At the master, locks or unlocks the slave against being opened.
    standing: extension
    instead: Call unlockpt.
    no_case: The agents call unlockpt instead, so only this request's value is checked.

  TIOCGPTPEER:
    kind: ioctl
    description: At the master, opens the slave without going through a path.
    standing: extension
    instead: Open the result of ptsname.
    no_case: The agents do not make this request, so only its value is checked.

  TIOCPKT:
    kind: ioctl
    description: >-
      At the master, turns packet mode on or off. Each read then starts with a byte that either
      announces data or reports events at the slave.
    standing: extension

  TIOCPKT_DATA:
    kind: ioctl
    description: 'In packet mode: the rest of this read is output.'
    standing: extension

  TIOCPKT_FLUSHREAD:
    kind: ioctl
    description: 'In packet mode: the slave''s input was discarded.'
    standing: extension

  TIOCPKT_FLUSHWRITE:
    kind: ioctl
    description: 'In packet mode: the slave''s output was discarded.'
    standing: extension

  TIOCPKT_STOP:
    kind: ioctl
    description: 'In packet mode: output was paused.'
    standing: extension

  TIOCPKT_START:
    kind: ioctl
    description: 'In packet mode: output was resumed.'
    standing: extension

  TIOCPKT_NOSTOP:
    kind: ioctl
    description: 'In packet mode: Ctrl-S and Ctrl-Q no longer control the flow.'
    standing: extension

  TIOCPKT_DOSTOP:
    kind: ioctl
    description: 'In packet mode: Ctrl-S and Ctrl-Q now control the flow.'
    standing: extension

  TIOCPKT_IOCTL:
    kind: ioctl
    description: 'In packet mode under EXTPROC: the settings were changed.'
    standing: extension
    instead: Call tcgetattr at the master when you need the settings.

  TIOCMGET:
    kind: ioctl
    description: Reads the modem lines, as TIOCM_ bits.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCMSET:
    kind: ioctl
    description: Sets all the outgoing modem lines from TIOCM_ bits.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCMBIS:
    kind: ioctl
    description: Raises the modem lines whose TIOCM_ bits are given.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCMBIC:
    kind: ioctl
    description: Lowers the modem lines whose TIOCM_ bits are given.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCSDTR:
    kind: ioctl
    description: Raises DTR.
    standing: extension
    instead: Use TIOCMBIS with TIOCM_DTR.
    no_case: A pty has no modem lines.

  TIOCCDTR:
    kind: ioctl
    description: Lowers DTR.
    standing: extension
    instead: Use TIOCMBIC with TIOCM_DTR.
    no_case: A pty has no modem lines.

  TIOCMIWAIT:
    kind: ioctl
    description: Waits until one of the given modem lines changes.
    standing: extension
    instead: Poll with TIOCMGET.
    no_case: A pty has no modem lines.

  TIOCM_LE:
    kind: ioctl
    description: The modem bit for line enable.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_DTR:
    kind: ioctl
    description: The modem bit for data terminal ready, an output.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_RTS:
    kind: ioctl
    description: The modem bit for request to send, an output.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_ST:
    kind: ioctl
    description: The modem bit for secondary transmit.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_SR:
    kind: ioctl
    description: The modem bit for secondary receive.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_CTS:
    kind: ioctl
    description: The modem bit for clear to send, an input.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_CAR:
    kind: ioctl
    description: The modem bit for carrier detect, an input.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_RNG:
    kind: ioctl
    description: The modem bit for ring indicator, an input.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_DSR:
    kind: ioctl
    description: The modem bit for data set ready, an input.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_CD:
    kind: ioctl
    alias_of: TIOCM_CAR
    description: Another name for TIOCM_CAR.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_DCD:
    kind: ioctl
    alias_of: TIOCM_CAR
    description: Another name for TIOCM_CAR.
    standing: extension
    instead: Use TIOCM_CAR.
    no_case: A pty has no modem lines.

  TIOCM_RI:
    kind: ioctl
    alias_of: TIOCM_RNG
    description: Another name for TIOCM_RNG.
    standing: extension
    no_case: A pty has no modem lines.

  TIOCM_OUT1:
    kind: ioctl
    description: The modem bit for a UART's first spare output.
    standing: extension
    instead: On Linux, take it from the kernel's <asm/termios.h>. The BSDs have no equivalent.
    no_case: A pty has no modem lines.

  TIOCM_OUT2:
    kind: ioctl
    description: The modem bit for a UART's second spare output.
    standing: extension
    instead: On Linux, take it from the kernel's <asm/termios.h>. The BSDs have no equivalent.
    no_case: A pty has no modem lines.

  TIOCM_LOOP:
    kind: ioctl
    description: The modem bit for a UART's loopback mode.
    standing: extension
    instead: On Linux, take it from the kernel's <asm/termios.h>. The BSDs have no equivalent.
    no_case: A pty has no modem lines.

  TIOCGSERIAL:
    kind: ioctl
    description: >-
      Reads a Linux serial port's struct serial_struct: its UART, divisor and latency flags.
    standing: extension
    instead: There is no equivalent. For an unusual rate, pass the number to cfsetspeed.
    no_case: Only a serial driver answers it.

  TIOCSSERIAL:
    kind: ioctl
    description: Sets a Linux serial port's struct serial_struct.
    standing: extension
    instead: There is no equivalent. For an unusual rate, pass the number to cfsetspeed.
    no_case: Only a serial driver answers it.

  TIOCSERGETLSR:
    kind: ioctl
    description: Reads whether a UART's transmitter is idle, as TIOCSER_TEMT.
    standing: extension
    instead: Call tcdrain.
    no_case: Only a serial driver answers it.

  TIOCSER_TEMT:
    kind: ioctl
    description: 'In the result of TIOCSERGETLSR: the last bit has left the transmitter.'
    standing: extension
    feature_macros: [_DEFAULT_SOURCE]
    instead: Call tcdrain.
    no_case: Only a serial driver answers it.
