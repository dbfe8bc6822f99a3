# yaml-language-server: $schema=../schema/behaviours.json
# Settings on their way between a program's struct termios and the terminal.
format: 1
behaviours:
  speed_argument:
    title: Which numbers the speed functions take
    about: [cfsetispeed, cfsetospeed, cfsetspeed, CBAUD]
    variants:
      codes:
        description: B9600 and its kin are small codes, and a plain rate such as 9600 gives EINVAL.
      codes_and_named_rates:
        description: >-
          B9600 and its kin are small codes. A plain rate gives EINVAL, except that cfsetspeed
          takes one that has a code, such as 9600.
        # Only SPARC has this speed. cfsetspeed refuses it, though cfsetospeed takes it.
        data: {forgotten: [B614400]}
      any_rate:
        description: B9600 is 9600, and any other rate is taken too.
        # Where c_cflag has CBAUD, these are the codes that go there; any other rate is BOTHER.
        data: {
          B0: 0x0, B50: 0x1, B75: 0x2, B110: 0x3, B134: 0x4, B150: 0x5, B200: 0x6, B300: 0x7,
          B600: 0x8, B1200: 0x9, B1800: 0xa, B2400: 0xb, B4800: 0xc, B9600: 0xd, B19200: 0xe,
          B38400: 0xf, B57600: 0x1001, B115200: 0x1002, B230400: 0x1003, B460800: 0x1004,
          B500000: 0x1005, B576000: 0x1006, B921600: 0x1007, B1000000: 0x1008, B1152000: 0x1009,
          B1500000: 0x100a, B2000000: 0x100b, B2500000: 0x100c, B3000000: 0x100d,
          B3500000: 0x100e, B4000000: 0x100f}

  input_speed:
    title: Whether the input speed can differ from the output speed
    about: [cfsetispeed, cfgetispeed, cfsetspeed, CIBAUD]
    variants:
      shared_with_zero_mark:
        description: >-
          There is one speed, so cfsetispeed changes the output speed too. An input speed of B0
          instead sets the top bit of c_iflag, which makes cfgetispeed return B0 and which
          tcsetattr drops.
        data: {iflag_mark: 0x80000000}
      shared:
        description: >-
          There is one speed, so cfsetispeed changes the output speed too. An input speed of B0
          changes nothing.
      own_field:
        description: >-
          The input speed is separate, in CIBAUD. It reads as B0, meaning "as the output", on a
          new terminal and after cfsetspeed.
      own_member:
        description: The input speed is separate, in c_ispeed, and cfsetspeed sets both speeds.

  zero_input_speed:
    title: What an input speed of B0 reads back as
    about: [B0, cfsetispeed, tcsetattr]
    variants:
      follows_output:
        description: After tcsetattr and tcgetattr, the input speed equals the output speed.
      stays_zero:
        description: After tcsetattr and tcgetattr, the input speed is still B0.

  pty_speed_range:
    title: Which speeds a pty stores
    about: [B0, B230400, tcsetattr]
    variants:
      unlimited:
        description: A pty stores any speed, B0 included.
      clamped:
        description: A pty silently turns a speed below 50 into 50, and one above 115200 into 115200.
        data: {least: 50, most: 115200}

  exact_rate_call:
    title: How the kernel is told a rate in baud
    about: [tcsetattr, tcgetattr]
    variants:
      termios2:
        description: The ordinary requests carry only codes; TCGETS2 and TCSETS2 carry rates too.
      ordinary_struct:
        description: The ordinary requests carry the rates, and there is no TCGETS2.

  cfmakeraw_flags:
    title: Which flags cfmakeraw changes
    about: [cfmakeraw, IGNBRK, IXOFF, CREAD]
    variants:
      clears_ignbrk:
        description: >-
          It turns off mapping, echo, editing, signals and IXON, and clears IGNBRK, so a break
          reads as NUL. IXOFF, INPCK and CREAD stay as they were.
        data:
          clear: [IGNBRK, BRKINT, PARMRK, ISTRIP, INLCR, IGNCR, ICRNL, IXON, OPOST, CSIZE, PARENB,
                  ECHO, ECHONL, ICANON, ISIG, IEXTEN]
          set: [CS8]
      sets_ignbrk:
        description: >-
          It turns off mapping, echo, editing, signals and both kinds of flow control, as well as
          INPCK, IGNPAR, IMAXBEL, NOFLSH and TOSTOP, and it sets IGNBRK and CREAD.
        data:
          clear: [BRKINT, IGNPAR, PARMRK, INPCK, ISTRIP, INLCR, IGNCR, ICRNL, IXON, IXOFF, IMAXBEL,
                  OPOST, CSIZE, PARENB, ECHO, ECHOE, ECHOK, ECHONL, ICANON, ISIG, IEXTEN, NOFLSH,
                  TOSTOP, PENDIN]
          set: [IGNBRK, CS8, CREAD]

  cfmakeraw_min_time:
    title: What cfmakeraw does to MIN and TIME
    about: [cfmakeraw, VMIN, VTIME]
    variants:
      one_byte:
        description: It sets MIN to 1 and TIME to 0, so that a read waits for one byte.
        data: {VMIN: 1, VTIME: 0}
      untouched:
        description: It leaves MIN and TIME as they were.

  min_time_slots:
    title: Where c_cc keeps MIN and TIME
    about: [VMIN, VTIME, VEOF, VEOL]
    variants:
      separate:
        description: MIN and TIME have slots of their own.
      shared_with_eof_and_eol:
        description: >-
          MIN is in EOF's slot and TIME in EOL's, so clearing ICANON alone leaves MIN at 4, and
          setting MIN changes EOF.

  character_slots:
    title: How much of c_cc a terminal stores
    about: [NCCS, tcsetattr]
    variants:
      all:
        description: Every one of the NCCS slots is stored.
      first_19:
        description: The kernel has 19 slots; the C library's others are not stored.
        data: {count: 19}
      first_23:
        description: The kernel has 23 slots; the C library's others are not stored.
        data: {count: 23}

  pty_framing:
    title: Whether a pty stores the character size and parity
    about: [CSIZE, CS7, PARENB]
    variants:
      eight_bits_no_parity:
        description: A pty always reads back as CS8 without PARENB.
        data: {clear: [CSIZE, PARENB], set: [CS8]}
      stored:
        description: A pty stores CSIZE and PARENB, though it still passes all eight bits.

  pty_receiver:
    title: Whether CREAD can be cleared on a pty
    about: [CREAD]
    variants:
      always_on:
        description: A pty always reads back with CREAD set.
        data: {set: [CREAD]}
      stored:
        description: A pty stores a cleared CREAD, though it still takes input.

  pty_address_bit:
    title: Whether a pty stores bit 29 of c_cflag, which Linux calls ADDRB
    about: [tcsetattr]
    variants:
      dropped:
        description: The bit always reads back clear.
        data: {cflag_bit: 0x20000000}
      stored:
        description: The bit is stored like any other.

  unknown_bits:
    title: What happens to flag bits that the terminal does not implement
    about: [tcsetattr, PENDIN, EXTPROC]
    variants:
      stored:
        description: They are stored and read back, so reading back proves nothing about support.
      dropped:
        description: They read back clear, and so do PENDIN and EXTPROC.
        data:
          keep: [IGNBRK, BRKINT, IGNPAR, PARMRK, INPCK, ISTRIP, INLCR, IGNCR, ICRNL, IXON, IXOFF,
                 IXANY, IMAXBEL, IUTF8,
                 OPOST, ONLCR, OCRNL, ONOCR, ONLRET, ONOEOT, TAB3,
                 CBAUD, CIBAUD, CSIZE, CSTOPB, CREAD, PARENB, PARODD, HUPCL, CLOCAL, CRTSCTS,
                 CDTR_IFLOW, CDSR_OFLOW, CCAR_OFLOW, CNO_RTSDTR,
                 ISIG, ICANON, IEXTEN, ECHO, ECHOE, ECHOK, ECHOKE, ECHONL, ECHOPRT, ECHOCTL,
                 ALTWERASE, NOKERNINFO, NOFLSH, TOSTOP, FLUSHO]

  tcsetattr_check:
    title: Whether tcsetattr reports a size, parity or CREAD setting that did not take
    about: [tcsetattr, CSIZE, PARENB, CREAD]
    posix: [succeeds, fails_if_nothing_changed]
    variants:
      succeeds:
        description: It succeeds, and only tcgetattr shows what was left out.
      fails_if_nothing_changed:
        description: >-
          It gives EINVAL if no flag or speed changed, and succeeds otherwise. A request for CS5 is
          never reported. Debian's and Ubuntu's glibc do this.
        data: {flags: [PARENB, CREAD], field: [CSIZE]}
      fails_with_tcsanow:
        description: >-
          With TCSANOW it gives EINVAL, although the other changes were made. A request for CS5 is
          never reported. Fedora's glibc has done this.
        data: {flags: [PARENB, CREAD], field: [CSIZE]}

  bad_action_order:
    title: Which error wins when tcflush or tcflow gets a bad action and a bad descriptor
    about: [tcflush, tcflow]
    variants:
      descriptor_first:
        description: The descriptor's error wins, such as EBADF.
      action_first:
        description: EINVAL wins, because the C library checks the action itself.

  pipe_error:
    title: The error for a terminal call on a pipe
    about: [tcgetattr, tcsetattr]
    posix: [not_a_terminal]
    variants:
      not_a_terminal:
        description: The call gives ENOTTY.
        data: {errno: ENOTTY}
      not_supported:
        description: The call gives EOPNOTSUPP, because a pipe is a pair of sockets.
        data: {errno: EOPNOTSUPP}

  pipe_process_group:
    title: What tcgetpgrp and tcsetpgrp do on a pipe
    about: [tcgetpgrp, tcsetpgrp]
    posix: [refused]
    variants:
      refused:
        description: They fail as the other terminal calls do.
      pipe_owner:
        description: They succeed, and get or set the group that the pipe sends SIGIO to.

  null_device_error:
    title: The error for a terminal call on /dev/null
    about: [tcgetattr, tcsetattr, tcgetpgrp]
    posix: [not_a_terminal]
    variants:
      not_a_terminal:
        description: The call gives ENOTTY.
        data: {errno: ENOTTY}
      mostly_no_device:
        description: The call gives ENODEV, except that tcgetpgrp and tcsetpgrp give ENOTTY.
        data: {errno: ENODEV}
      no_device:
        description: The call gives ENODEV.
        data: {errno: ENODEV}

  pathconf_limits:
    title: The queue sizes that fpathconf reports
    about: [ICANON]
    variants:
      posix_minimum:
        description: MAX_CANON and MAX_INPUT are both reported as 255, whatever the queue holds.
        data: {max_canon: 255, max_input: 255}
      one_kibibyte:
        description: MAX_CANON and MAX_INPUT are both reported as 1024.
        data: {max_canon: 1024, max_input: 1024}
