# yaml-language-server: $schema=../schema/cases.json
# A new pty's settings, and what tcgetattr, tcsetattr and the cfmake functions do to them.
format: 1
area: settings
cases:
  - id: fresh.settings
    title: A new pty has the platform's flags, control characters and speed, which is not B0
    covers: [tcgetattr, input_speed, min_time_slots]
    links: [https://github.com/ish-app/ish/pull/2783]
    steps:
      - get:
          shared_with_eof_and_eol: fresh VMIN=4  # EOF's Ctrl-D
          separate: {own_field: fresh ispeed=B0, otherwise: fresh}

  - id: tcsetattr.round-trip-keeps-eof
    title: EOF still works after tcsetattr is given what tcgetattr returned
    covers: [tcgetattr, tcsetattr, VEOF]
    steps:
      - tcgetattr: ok
      - tcsetattr: TCSANOW
      - type: "ab\x04"
      - read: "ab"

  - id: fresh.enter-ends-an-echoed-line
    title: A new pty echoes a line, holds it until Enter, and delivers it with a newline
    covers: [ICANON, ECHO, ICRNL, OPOST, ONLCR]
    steps:
      - type: "ab"
      - read: {errno: EAGAIN}
      - type: "\r"
      - read: "ab\n"
      - screen: "ab\r\n"

  - id: fresh.intr-is-ctrl-c
    title: On a new pty, Ctrl-C raises SIGINT
    covers: [VINTR, ISIG]
    steps:
      - type: "\x03"
      - signals: [SIGINT]

  - id: fresh.erase-is-del
    title: On a new pty, DEL erases a character
    covers: [VERASE]
    steps:
      - type: "ax\x7fb\n"
      - read: "ab\n"

  - id: fresh.only-newline-and-eof-end-a-line
    title: On a new pty EOL and EOL2 are disabled, so neither NUL nor 0xff ends a line
    covers: [VEOL, VEOL2, _POSIX_VDISABLE]
    links: [https://github.com/tailscale/tailscale/issues/4146]
    steps:
      - set: -ISTRIP
      - get: VEOL=off VEOL2=off
      - type: "a\0b\xff"
      - read: {errno: EAGAIN}

  - id: fresh.queues-are-empty
    title: A new pty has nothing to read at either end, and no signal is pending
    covers: [FIONREAD]
    steps:
      - read: {errno: EAGAIN}
      - {read: {errno: EAGAIN}, fd: master}
      - fionread: 0
      - signals: []

  - id: tcgetattr.overwrites-the-struct
    title: tcgetattr replaces every flag, character and speed that the struct held
    covers: [tcgetattr]
    posix: true
    steps:
      - tcgetattr: ok
      - remember: ok
      - fill: 0xff
      - get: remembered
      - fill: 0
      - get: remembered

  - id: tcgetattr.returns-a-copy
    title: Changing the struct from tcgetattr does nothing until tcsetattr
    covers: [tcgetattr, tcsetattr]
    posix: true
    steps:
      - tcgetattr: ok
      - change: -ECHO
      - type: "a"
      - screen: "a"
      - tcsetattr: TCSANOW
      - type: "b"
      - screen: ""

  - id: tcsetattr.round-trip-changes-nothing
    title: Passing tcgetattr's result to tcsetattr succeeds and changes nothing
    covers: [tcgetattr, tcsetattr]
    posix: true
    steps:
      - tcgetattr: ok
      - remember: ok
      - tcsetattr: TCSANOW
      - get: remembered

  - id: tcsetattr.changes-only-what-differs
    title: Clearing ECHO stops the echo and leaves every other setting alone
    covers: [tcsetattr, TCSANOW, ECHO]
    posix: true
    links: [https://github.com/ziglang/zig/issues/18942]
    steps:
      - tcgetattr: ok
      - remember: ok
      - set: -ECHO
      - get: remembered -ECHO
      - type: "a\n"
      - screen: ""

  - id: tcsetattr.applies-every-member
    title: One tcsetattr applies the input, output, control and local flags and the characters
    covers: [tcsetattr, TCSANOW]
    posix: true
    links:
      - https://github.com/opencontainers/runc/issues/1364
      - https://github.com/dcuddeback/termios-rs/issues/38
    steps:
      - set: IGNCR -OPOST CLOCAL -ECHO VEOL=0x23
      - get: CLOCAL
      - type: "a\rb#"
      - read: "ab#"
      - write: "c\n"
      - screen: "c\n"

  - id: tcsetattr.drain-action-applies
    title: With nothing queued, TCSADRAIN makes the change at once
    covers: [tcsetattr, TCSADRAIN]
    posix: true
    steps:
      - {set: -OPOST, when: TCSADRAIN}
      - write: "a\n"
      - screen: "a\n"

  - id: tcsetattr.flush-action-applies
    title: With nothing queued, TCSAFLUSH makes the change at once
    covers: [tcsetattr, TCSAFLUSH]
    posix: true
    links: [https://github.com/google/gvisor/issues/9335]
    steps:
      - {set: -ICANON VMIN=1 VTIME=0, when: TCSAFLUSH}
      - type: "a"
      - read: "a"

  - id: tcsetattr.shared-by-descriptors
    title: A change through one descriptor holds for every descriptor of the terminal
    covers: [tcsetattr, tcgetattr]
    posix: true
    steps:
      - open: tty
      - {set: -OPOST, fd: tty}
      - close: tty
      - get: -OPOST
      - write: "a\n"
      - screen: "a\n"

  - id: tcsetattr.shared-by-processes
    title: A change made by a child holds for its parent
    covers: [tcsetattr]
    posix: true
    steps:
      - tcgetattr: ok
      - change: -ECHO
      - {start: tcsetattr, arg: TCSANOW}
      - finish: ok
      - get: -ECHO
      - type: "a"
      - screen: ""

  - id: tcsetattr.restores-saved-settings
    title: Saved settings bring back editing, echo and signals after a raw mode
    covers: [tcgetattr, tcsetattr, VINTR]
    posix: true
    steps:
      - tcgetattr: ok
      - remember: ok
      - set: -ICANON -ECHO -ISIG -ICRNL -OPOST VMIN=1 VTIME=0
      - recall: ok
      - tcsetattr: TCSANOW
      - type: "a\r"
      - read: "a\n"
      - screen: "a\r\n"
      - type: "\x03"
      - signals: [SIGINT]

  - id: tcsetattr.stores-each-character
    title: Each POSIX control character has a slot of its own, which reads back as set
    covers: [tcsetattr, VINTR, VQUIT, VSUSP, VERASE, VKILL, VEOF, VEOL, VSTART, VSTOP]
    posix: true
    steps:
      - set: VINTR=1 VQUIT=2 VSUSP=3 VERASE=4 VKILL=5 VEOF=6 VEOL=7 VSTART=8 VSTOP=9
      - get: VINTR=1 VQUIT=2 VSUSP=3 VERASE=4 VKILL=5 VEOF=6 VEOL=7 VSTART=8 VSTOP=9

  - id: tcsetattr.stores-min-and-time-to-255
    title: MIN and TIME are plain numbers, so 0 and 255 read back whichever byte disables a key
    covers: [VMIN, VTIME, _POSIX_VDISABLE]
    steps:
      - set: -ICANON VMIN=255 VTIME=0
      - get: VMIN=255 VTIME=0
      - set: VMIN=0 VTIME=255
      - get: VMIN=0 VTIME=255

  - id: tcsetattr.min-and-time-slots
    title: Setting MIN and TIME leaves EOF and EOL alone, unless they share slots
    covers: [min_time_slots, VMIN, VTIME, VEOF, VEOL]
    posix: true
    steps:
      - set: VEOF=^D VEOL=^B
      - set: -ICANON VMIN=5 VTIME=6
      - set: ICANON
      - get: {separate: VEOF=^D VEOL=^B, shared_with_eof_and_eol: VEOF=5 VEOL=6}

  - id: tcsetattr.zeroed-struct
    title: A zeroed struct with only CS8, CREAD, MIN and a speed gives a raw terminal
    covers: [tcsetattr, CS8, CREAD]
    steps:
      - fill: 0
      - change: CS8 CREAD VMIN=1 ospeed=B9600 ispeed=B9600
      - tcsetattr: TCSANOW
      - type: "\0\x03\r\x13\xe9"
      - read: "\0\x03\r\x13\xe9"
      - signals: []
      - write: "\n"
      - screen: "\n"

  - id: tcsetattr.unknown-bits
    title: A flag bit with no meaning is accepted, and is either stored or dropped
    covers: [unknown_bits, tcsetattr]
    steps:
      - set: iflag=0x40000000 oflag=0x40000000 lflag=0x08000000
      - get:
          stored: iflag=0x40000000 oflag=0x40000000 lflag=0x08000000
          dropped: iflag=0 oflag=0 lflag=0

  - id: tcsetattr.slot-19
    title: Slot 19 of c_cc is stored only if the kernel's array is that long
    covers: [character_slots, NCCS]
    steps:
      - set: cc18=0x41 cc19=0x42
      - fill: 0  # musl's tcgetattr does not touch the slots that the kernel lacks
      - get: {first_19: cc18=0x41 cc19=off, otherwise: cc18=0x41 cc19=0x42}

  - id: tcsetattr.last-slots
    title: Slots of c_cc beyond the kernel's array are not stored
    covers: [character_slots, NCCS]
    steps:
      - set: cc22=0x41 cc23=0x42
      - fill: 0
      - get:
          first_19: cc22=off cc23=off
          first_23: cc22=0x41 cc23=off
          all: cc22=0x41 cc23=0x42

  - id: tcsetattr.stores-posix-flags
    title: Every POSIX input and local flag reads back as it was set, on or off
    covers: [tcsetattr, unknown_bits, IGNBRK, BRKINT, IGNPAR, PARMRK, INPCK]
    posix: true
    steps:
      - set: >-
          IGNBRK BRKINT IGNPAR PARMRK INPCK ISTRIP INLCR IGNCR ICRNL IXON IXOFF IXANY OPOST
          ISIG ICANON IEXTEN ECHO ECHOE ECHOK ECHONL NOFLSH TOSTOP
      - get: >-
          IGNBRK BRKINT IGNPAR PARMRK INPCK ISTRIP INLCR IGNCR ICRNL IXON IXOFF IXANY OPOST
          ISIG ICANON IEXTEN ECHO ECHOE ECHOK ECHONL NOFLSH TOSTOP
      - set: >-
          -IGNBRK -BRKINT -IGNPAR -PARMRK -INPCK -ISTRIP -INLCR -IGNCR -ICRNL -IXON -IXOFF -IXANY
          -OPOST -ISIG -ICANON -IEXTEN -ECHO -ECHOE -ECHOK -ECHONL -NOFLSH -TOSTOP
      - get: >-
          -IGNBRK -BRKINT -IGNPAR -PARMRK -INPCK -ISTRIP -INLCR -IGNCR -ICRNL -IXON -IXOFF -IXANY
          -OPOST -ISIG -ICANON -IEXTEN -ECHO -ECHOE -ECHOK -ECHONL -NOFLSH -TOSTOP

  - id: tcsetattr.stores-common-extensions
    title: The flags that Linux took from BSD read back as set, even where they do nothing
    covers: [tcsetattr, unknown_bits, IMAXBEL, ECHOCTL, ECHOKE, ECHOPRT, FLUSHO]
    steps:
      - set: IMAXBEL ECHOCTL ECHOKE ECHOPRT FLUSHO
      - get: IMAXBEL ECHOCTL ECHOKE ECHOPRT FLUSHO
      - set: -IMAXBEL -ECHOCTL -ECHOKE -ECHOPRT -FLUSHO
      - get: -IMAXBEL -ECHOCTL -ECHOKE -ECHOPRT -FLUSHO

  - id: tcsetattr.leaves-the-struct-alone
    title: tcsetattr does not write into the caller's struct what the terminal kept
    covers: [tcsetattr, tcsetattr_check, pty_framing]
    posix: true
    steps:
      - tcgetattr: ok
      - change: CS7 PARENB -ECHO
      - remember: ok
      - tcsetattr: TCSADRAIN
      - struct: remembered

  - id: tcsetattr.partial-change
    title: When a pty refuses PARENB, the other changes in the same call are still made
    covers: [tcsetattr, tcsetattr_check, pty_framing, PARENB]
    posix: true
    steps:
      - set: PARENB -ECHO
        result:
          stored: ok
          eight_bits_no_parity: {fails_with_tcsanow: {errno: EINVAL}, otherwise: ok}
      - get: {stored: PARENB -ECHO, eight_bits_no_parity: -PARENB -ECHO}
      - type: "a"
      - screen: ""

  - id: tcsetattr.same-request-twice
    title: A request for parity and a new speed succeeds, but Debian's glibc refuses its repeat
    covers: [tcsetattr, tcsetattr_check, pty_framing, PARENB]
    links: [https://github.com/pyserial/pyserial/issues/196]
    steps:
      - tcgetattr: ok
      - change: PARENB ospeed=B4800 ispeed=B4800
      - tcsetattr: TCSADRAIN
      - tcsetattr: TCSADRAIN
        result:
          stored: ok
          eight_bits_no_parity: {fails_if_nothing_changed: {errno: EINVAL}, otherwise: ok}

  - id: oflag.sunos-bits
    title: SPARC's PAGEOUT and WRAP are stored, and neither pause nor wrap output at the window
    covers: [PAGEOUT, WRAP]
    steps:
      - tiocswinsz: [2, 4]
      - set: PAGEOUT WRAP
      - get: PAGEOUT WRAP
      - write: "abcdef\n\n\ng"
      - screen: "abcdef\r\n\r\n\r\ng"

  - id: cfmakeraw.flags-cleared
    title: cfmakeraw clears the platform's list of flags and no other
    covers: [cfmakeraw, cfmakeraw_flags]
    steps:
      - fill: 0xff
      - cfmakeraw: ok
      - struct: >-
          -BRKINT -PARMRK -ISTRIP -INLCR -IGNCR -ICRNL -IXON -OPOST -PARENB -ECHO -ECHONL -ICANON
          -ISIG -IEXTEN IXANY ONLCR CS8 CREAD CSTOPB PARODD HUPCL CLOCAL CRTSCTS ECHOCTL ECHOKE
          ECHOPRT FLUSHO
      - struct:
          clears_ignbrk: -IGNBRK IGNPAR INPCK IXOFF IMAXBEL ECHOE ECHOK NOFLSH TOSTOP PENDIN
          sets_ignbrk: IGNBRK -IGNPAR -INPCK -IXOFF -IMAXBEL -ECHOE -ECHOK -NOFLSH -TOSTOP -PENDIN

  - id: cfmakeraw.flags-set
    title: cfmakeraw selects CS8, and on FreeBSD and macOS also sets IGNBRK and CREAD
    covers: [cfmakeraw, cfmakeraw_flags, CS8, IGNBRK, CREAD]
    steps:
      - fill: 0
      - cfmakeraw: ok
      - struct:
          clears_ignbrk: CS8 -CREAD iflag=0 oflag=0 lflag=0
          sets_ignbrk: CS8 CREAD IGNBRK oflag=0 lflag=0

  - id: cfmakeraw.min-and-time
    title: cfmakeraw sets MIN to 1 and TIME to 0, except on 4.4BSD
    covers: [cfmakeraw, cfmakeraw_min_time, VMIN, VTIME]
    steps:
      - change: VMIN=5 VTIME=7
      - cfmakeraw: ok
      - struct: {one_byte: VMIN=1 VTIME=0, untouched: VMIN=5 VTIME=7}

  - id: cfmakeraw.keeps-keys-and-speed
    title: cfmakeraw leaves the control characters and the speed in the struct
    covers: [cfmakeraw]
    steps:
      - change: VINTR=^A VERASE=^B VSTOP=^E VLNEXT=^F ospeed=B1200 ispeed=B1200
      - cfmakeraw: ok
      - struct: VINTR=^A VERASE=^B VSTOP=^E VLNEXT=^F ospeed=B1200 ispeed=B1200

  - id: cfmakeraw.input-is-untouched
    title: After cfmakeraw every control byte is read as typed, with no echo and no signal
    covers: [cfmakeraw]
    steps:
      - tcgetattr: ok
      - change: ISTRIP INLCR IGNCR PARMRK ECHONL
      - cfmakeraw: ok
      - tcsetattr: TCSANOW
      - type: "\0\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f"
      - read: "\0\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f"
      - type: "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\e\x1c\x1d\x1e\x1f\x7f\x80\xff"
      - read: "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\e\x1c\x1d\x1e\x1f\x7f\x80\xff"
      - screen: ""
      - signals: []

  - id: cfmakeraw.output-is-untouched
    title: After cfmakeraw output is sent as written, although ONLCR is still set
    covers: [cfmakeraw, OPOST]
    steps:
      - tcgetattr: ok
      - cfmakeraw: ok
      - tcsetattr: TCSANOW
      - get: ONLCR
      - write: "a\n\r\t\x04\xff"
      - screen: "a\n\r\t\x04\xff"

  - id: cfmakeraw.read-waits-for-one-byte
    title: After cfmakeraw a read waits for a byte, although MIN was 0 before
    covers: [cfmakeraw, cfmakeraw_min_time, VMIN]
    only: {cfmakeraw_min_time: one_byte}
    steps:
      - set: -ICANON VMIN=0 VTIME=0
      - cfmakeraw: ok
      - tcsetattr: TCSANOW
      - {start: read, arg: 8}
      - finish: blocked
      - type: "a"
      - finish: "a"

  - id: cfmakeraw.read-returns-the-first-byte
    title: After cfmakeraw a read returns at the first byte, although MIN and TIME were large before
    covers: [cfmakeraw, cfmakeraw_min_time, VMIN, VTIME]
    only: {cfmakeraw_min_time: one_byte}
    steps:
      - set: -ICANON VMIN=5 VTIME=200
      - cfmakeraw: ok
      - tcsetattr: TCSANOW
      - type: "a"
      - {start: read, arg: 8}
      - finish: "a"

  - id: cfmakesane.gives-a-new-terminal
    title: cfmakesane replaces everything in the struct with a new terminal's settings
    covers: [cfmakesane]
    steps:
      - fill: 0xff
      - cfmakesane: ok
      - struct: fresh
      - fill: 0
      - cfmakesane: ok
      - struct: fresh

  - id: cfmakesane.undoes-raw-mode
    title: cfmakesane brings back lines, echo and the default INTR after cfmakeraw
    covers: [cfmakesane, cfmakeraw]
    steps:
      - tcgetattr: ok
      - cfmakeraw: ok
      - change: VINTR=off
      - tcsetattr: TCSANOW
      - cfmakesane: ok
      - tcsetattr: TCSANOW
      - type: "a\r"
      - read: "a\n"
      - screen: "a\r\n"
      - type: "\x03"
      - signals: [SIGINT]

  - id: fpathconf.max-canon
    title: fpathconf reports a fixed MAX_CANON for a pty
    covers: [pathconf_limits, MAX_CANON]
    steps:
      - {pathconf: {posix_minimum: 255, one_kibibyte: 1024}, name: MAX_CANON}

  - id: fpathconf.max-input
    title: fpathconf reports a fixed MAX_INPUT for a pty
    covers: [pathconf_limits, MAX_INPUT]
    steps:
      - {pathconf: {posix_minimum: 255, one_kibibyte: 1024}, name: MAX_INPUT}

  - id: fpathconf.vdisable
    title: fpathconf reports the header's _POSIX_VDISABLE as the byte that disables a character
    covers: [_POSIX_VDISABLE]
    posix: true
    steps:
      - {pathconf: _POSIX_VDISABLE, name: VDISABLE}
