# yaml-language-server: $schema=../schema/cases.json
# The control flags, which are meant for a serial line: what a pty stores of them.
format: 1
area: settings
cases:
  - id: parenb.alone
    title: A pty stores PARENB or drops it, and only a patched C library reports the loss
    covers: [PARENB, pty_framing, tcsetattr_check]
    steps:
      - set: PARENB
        result:
          stored: ok
          eight_bits_no_parity: {succeeds: ok, otherwise: {errno: EINVAL}}
      - get: {stored: PARENB, eight_bits_no_parity: -PARENB}

  - id: parenb.adds-no-bit
    title: On a pty, parity neither adds a bit to output nor finds fault with input
    covers: [PARENB, PARODD, INPCK, IGNPAR]
    steps:
      - {set: CS7 PARENB PARODD INPCK -IGNPAR -ISTRIP -ECHO, when: TCSADRAIN}
      - get: PARODD INPCK
      - write: "ac"  # one byte of each parity
      - screen: "ac"
      - type: "ac\n"
      - read: "ac\n"

  - id: csize.six-and-seven-bits
    title: A pty stores CS6 and CS7 or stays at CS8, and only a patched C library reports that
    covers: [CSIZE, CS6, CS7, CS8, pty_framing, tcsetattr_check]
    steps:
      - set: CS6
        result:
          stored: ok
          eight_bits_no_parity: {succeeds: ok, otherwise: {errno: EINVAL}}
      - get: {stored: CS6, eight_bits_no_parity: CS8}
      - set: CS7
        result:
          stored: ok
          eight_bits_no_parity: {succeeds: ok, otherwise: {errno: EINVAL}}
      - get: {stored: CS7, eight_bits_no_parity: CS8}

  - id: csize.five-bits-is-never-refused
    title: A request for CS5 succeeds even where the pty stays at CS8
    covers: [CSIZE, CS5, pty_framing, tcsetattr_check]
    steps:
      - set: CS5
      - get: {stored: CS5, eight_bits_no_parity: CS8}

  - id: csize.strips-no-bits
    title: A pty passes all eight bits in both directions under CS5
    covers: [CSIZE, CS5]
    steps:
      - set: CS5 -ISTRIP -ECHO
      - type: "\xe9z\n"
      - read: "\xe9z\n"
      - write: "\xe9z"
      - screen: "\xe9z"

  - id: cread.cleared-alone
    title: A pty stores a cleared CREAD or sets it again, and only a patched C library reports that
    covers: [CREAD, pty_receiver, tcsetattr_check]
    steps:
      - set: -CREAD
        result:
          stored: ok
          always_on: {succeeds: ok, otherwise: {errno: EINVAL}}
      - get: {stored: -CREAD, always_on: CREAD}

  - id: tcsetattr.reports-losses-alike
    title: A C library that reports a lost PARENB also reports a lost CS7 and a lost -CREAD
    covers: [tcsetattr_check, PARENB, CSIZE, CREAD]
    only: {pty_framing: eight_bits_no_parity, pty_receiver: always_on}
    steps:
      - {set: PARENB, result: {succeeds: ok, otherwise: {errno: EINVAL}}}
      - {set: CS7, result: {succeeds: ok, otherwise: {errno: EINVAL}}}
      - {set: -CREAD, result: {succeeds: ok, otherwise: {errno: EINVAL}}}

  - id: cread.cleared-still-receives
    title: A pty takes input after CREAD is cleared along with another flag
    covers: [CREAD, pty_receiver, tcsetattr_check]
    steps:
      - set: -CREAD -ECHO
        result:
          stored: ok
          always_on: {fails_with_tcsanow: {errno: EINVAL}, otherwise: ok}
      - type: "a\n"
      - read: "a\n"

  - id: cflag.line-options-are-stored
    title: A pty stores CSTOPB, PARODD, HUPCL and CLOCAL, on or off
    covers: [CSTOPB, PARODD, HUPCL, CLOCAL]
    steps:
      - set: CSTOPB -PARODD HUPCL -CLOCAL
      - get: CSTOPB -PARODD HUPCL -CLOCAL
      - set: -CSTOPB PARODD -HUPCL CLOCAL
      - get: -CSTOPB PARODD -HUPCL CLOCAL

  - id: cmspar.stored-without-effect
    title: A pty stores CMSPAR, but mark parity does not set the top bit
    covers: [CMSPAR]
    steps:
      - {set: CS7 PARENB PARODD CMSPAR, when: TCSADRAIN}
      - get: CMSPAR
      - write: "a"
      - screen: "a"

  - id: crtscts.stored-without-effect
    title: A pty stores CRTSCTS, and data flows although there is no CTS line
    covers: [CRTSCTS]
    steps:
      - set: CRTSCTS -ECHO
      - get: CRTSCTS
      - write: "a"
      - screen: "a"
      - type: "b\n"
      - read: "b\n"

  - id: crtscts.one-direction
    title: CCTS_OFLOW and CRTS_IFLOW are stored apart, and together they are CRTSCTS
    covers: [CCTS_OFLOW, CRTS_IFLOW, CRTSCTS]
    steps:
      - set: CCTS_OFLOW
      - get: CCTS_OFLOW
      - set: CRTS_IFLOW
      - get: CRTSCTS

  - id: cflag.modem-flow-control-is-stored
    title: A pty stores flow control by DTR, DSR and carrier, and data still flows
    covers: [CDTR_IFLOW, CDSR_OFLOW, CCAR_OFLOW]
    steps:
      - set: CDTR_IFLOW CDSR_OFLOW CCAR_OFLOW -ECHO
      - get: CDTR_IFLOW CDSR_OFLOW CCAR_OFLOW
      - write: "a"
      - screen: "a"
      - type: "b\n"
      - read: "b\n"

  - id: mdmbuf.stored-without-effect
    title: A pty stores MDMBUF, and output flows while the master is open
    covers: [MDMBUF]
    steps:
      - set: MDMBUF
      - get: MDMBUF
      - write: "a"
      - screen: "a"

  - id: cno-rtsdtr.is-stored
    title: A pty stores CNO_RTSDTR
    covers: [CNO_RTSDTR]
    steps:
      - set: CNO_RTSDTR
      - get: CNO_RTSDTR

  - id: addrb.on-a-pty
    title: A pty has no RS-485 address bit, so Linux 6.0 and later drop ADDRB
    covers: [ADDRB, pty_address_bit]
    steps:
      - set: ADDRB
      - get: {dropped: -ADDRB, stored: ADDRB}

  - id: cflag.bit-29-on-bsd
    title: Bit 29 of c_cflag means nothing on a BSD, and is either stored or dropped
    covers: [pty_address_bit]
    only: {CBAUD: absent}  # the number below is CS8 and CREAD in BSD's layout
    steps:
      - set: cflag=0x20000b00
      - get: {dropped: cflag=0xb00, stored: cflag=0x20000b00}

  - id: tcsasoft.keeps-line-settings
    title: TCSASOFT leaves the control flags and speeds alone, and applies the rest
    covers: [TCSASOFT, tcsetattr]
    steps:
      - set: -CSTOPB ospeed=B9600 ispeed=B9600
      - {set: CSTOPB ospeed=B1200 ispeed=B1200 -ECHO, when: TCSANOW|TCSASOFT}
      - get: -CSTOPB ospeed=B9600 ispeed=B9600 -CIGNORE
      - type: "a"
      - screen: ""

  - id: tcsasoft.with-flush
    title: TCSAFLUSH still discards input when TCSASOFT is added to it
    covers: [TCSASOFT, TCSAFLUSH]
    steps:
      - set: -ECHO
      - type: "a\n"
      - {set: CSTOPB, when: TCSAFLUSH|TCSASOFT}
      - struct: -CIGNORE
      - read: {errno: EAGAIN}
      - get: -CSTOPB

  - id: cignore.keeps-line-settings
    title: CIGNORE makes one call leave the control flags and speeds alone, and is not stored
    covers: [CIGNORE, tcsetattr]
    steps:
      - set: -CSTOPB ospeed=B9600 ispeed=B9600
      - set: CIGNORE CSTOPB ospeed=B1200 ispeed=B1200 -ECHO
      - get: -CIGNORE -CSTOPB ospeed=B9600 ispeed=B9600 -ECHO
      - set: CSTOPB
      - get: CSTOPB
