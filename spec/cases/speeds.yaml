# yaml-language-server: $schema=../schema/cases.json
# The cf* speed functions, what a pty stores of a speed, and Linux's termios2.
format: 1
area: speeds
cases:
  - id: cfsetospeed.sets-the-struct-only
    title: cfgetospeed returns what cfsetospeed stored, and the terminal is not changed
    covers: [cfsetospeed, cfgetospeed]
    posix: true
    steps:
      - tcgetattr: ok
      - remember: ok
      - cfsetospeed: B1200
      - cfgetospeed: B1200
      - get: remembered

  - id: cfsetispeed.sets-the-struct-only
    title: cfgetispeed returns what cfsetispeed stored, and the terminal is not changed
    covers: [cfsetispeed, cfgetispeed]
    posix: true
    steps:
      - tcgetattr: ok
      - remember: ok
      - cfsetispeed: B1200
      - cfgetispeed: B1200
      - get: remembered

  - id: cfsetospeed.keeps-other-settings
    title: Setting the speeds changes no flag and no control character
    covers: [cfsetospeed, cfsetispeed]
    posix: true
    steps:
      - fill: 0xff
      - cfsetospeed: B50
      - cfsetispeed: B50
      - struct: CS8 CSTOPB CREAD PARENB PARODD HUPCL CLOCAL ICRNL OPOST ECHO VINTR=0xff
      - fill: 0
      - cfsetospeed: B38400
      - cfsetispeed: B38400
      - struct: CS5 -CSTOPB -CREAD -PARENB -PARODD -HUPCL -CLOCAL iflag=0 oflag=0 lflag=0

  - id: cfsetospeed.high-then-low
    title: A low speed replaces a high one completely
    covers: [cfsetospeed, cfsetispeed, B115200]
    steps:
      - change: ospeed=B115200 ispeed=B115200
      - change: ospeed=B50 ispeed=B50
      - struct: ospeed=B50 ispeed=B50

  - id: cfsetispeed.effect-on-output-speed
    title: Where the C library has one speed for both directions, cfsetispeed changes both
    covers: [cfsetispeed, input_speed]
    steps:
      - cfsetospeed: B9600
      - cfsetispeed: B1200
      - cfgetospeed: {shared|shared_with_zero_mark: B1200, own_field|own_member: B9600}

  - id: cfsetospeed.effect-on-input-speed
    title: Where the C library has one speed for both directions, cfsetospeed changes both
    covers: [cfsetospeed, input_speed]
    steps:
      - cfsetispeed: B1200
      - cfsetospeed: B9600
      - cfgetispeed: {shared|shared_with_zero_mark: B9600, own_field|own_member: B1200}

  - id: speed.split
    title: A pty stores different input and output speeds, if the C library can ask for them
    covers: [input_speed, tcsetattr]
    steps:
      - set: ospeed=B9600 ispeed=B1200
      - get:
          shared|shared_with_zero_mark: ospeed=B1200 ispeed=B1200
          own_field|own_member: ospeed=B9600 ispeed=B1200

  - id: cfsetispeed.zero-in-the-struct
    title: An input speed of B0 leaves the output speed alone, and reads back except on older musl
    covers: [cfsetispeed, cfgetispeed, B0, input_speed]
    steps:
      - cfsetospeed: B4800
      - cfsetispeed: B0
      - struct: {shared: ospeed=B4800 ispeed=B4800, otherwise: ospeed=B4800 ispeed=B0}

  - id: cfsetispeed.zero-marks-iflag
    title: glibc up to 2.41 notes an input speed of B0 in c_iflag, and tcsetattr drops the note
    covers: [cfsetispeed, B0, input_speed]
    steps:
      - tcgetattr: ok
      - change: iflag=0
      - cfsetispeed: B0
      - struct: {shared_with_zero_mark: iflag=0x80000000, otherwise: iflag=0}
      - tcsetattr: TCSANOW
      - get: iflag=0

  - id: cfsetispeed.zero-then-a-speed
    title: A real input speed replaces an earlier B0
    covers: [cfsetispeed, cfgetispeed, B0]
    posix: true
    steps:
      - cfsetispeed: B0
      - cfsetispeed: B2400
      - cfgetispeed: B2400

  - id: speed.zero-input-follows-output
    title: An input speed of B0 asks for the same speed as output
    covers: [B0, zero_input_speed, cfsetispeed]
    steps:
      - set: ospeed=B4800 ispeed=B0
      - get: {follows_output: ospeed=B4800 ispeed=B4800, stays_zero: ospeed=B4800 ispeed=B0}

  - id: cfsetspeed.sets-both
    title: cfsetspeed sets both speeds; musl from 1.2.6 writes the input's as B0, "the same"
    covers: [cfsetspeed, input_speed]
    steps:
      - change: ospeed=B300 ispeed=B600
      - cfsetspeed: B2400
      - struct: {own_field: ospeed=B2400 ispeed=B0, otherwise: ospeed=B2400 ispeed=B2400}

  - id: cfsetspeed.plain-rate
    title: cfsetspeed takes a plain 9600 as B9600, except on musl
    covers: [cfsetspeed, speed_argument]
    steps:
      - cfsetospeed: B300
      - {cfsetspeed: 9600, result: {codes: {errno: EINVAL}, otherwise: ok}}
      - cfgetospeed: {codes: B300, otherwise: B9600}

  - id: cfsetspeed.unnamed-rate
    title: Where speeds are codes, cfsetspeed fails with EINVAL for 12345 and changes nothing
    covers: [cfsetspeed, speed_argument]
    steps:
      - change: ospeed=B300 ispeed=B300
      - {cfsetspeed: 12345, result: {any_rate: ok, otherwise: {errno: EINVAL}}}
      - struct: {any_rate: ospeed=12345 ispeed=12345, otherwise: ospeed=B300 ispeed=B300}

  - id: cfsetspeed.b614400
    title: SPARC's cfsetspeed refuses B614400, although cfsetospeed takes it
    covers: [cfsetspeed, B614400, speed_argument]
    steps:
      - cfsetospeed: B614400
      - {cfsetspeed: B614400, result: {codes_and_named_rates: {errno: EINVAL}, otherwise: ok}}

  - id: cfsetospeed.plain-rate
    title: Where speeds are codes, cfsetospeed fails with EINVAL for 9600 and changes nothing
    covers: [cfsetospeed, speed_argument]
    steps:
      - cfsetospeed: B300
      - {cfsetospeed: 9600, result: {any_rate: ok, otherwise: {errno: EINVAL}}}
      - cfgetospeed: {any_rate: B9600, otherwise: B300}

  - id: cfsetispeed.plain-rate
    title: Where speeds are codes, cfsetispeed fails with EINVAL for 9600 and changes nothing
    covers: [cfsetispeed, speed_argument]
    steps:
      - cfsetispeed: B300
      - {cfsetispeed: 9600, result: {any_rate: ok, otherwise: {errno: EINVAL}}}
      - cfgetispeed: {any_rate: B9600, otherwise: B300}

  - id: cfsetospeed.built-in-code
    title: The number 13 means B9600 only where speeds are codes, and 13 baud elsewhere
    covers: [cfsetospeed, cfgetospeed, speed_argument, pty_speed_range]
    links: [https://github.com/nix-rust/nix/issues/2672]
    steps:
      - set: ospeed=13 ispeed=13
      - get: {any_rate: {unlimited: ospeed=13, clamped: ospeed=B50}, otherwise: ospeed=B9600}

  - id: speed.unnamed-rate
    title: Where speeds are plain rates, a pty stores one that has no constant
    covers: [speed_argument, tcsetattr]
    steps:
      - set: ospeed=B300 ispeed=B300
      - {set: ospeed=12345 ispeed=12345, result: {any_rate: ok, otherwise: {errno: EINVAL}}}
      - get: {any_rate: ospeed=12345 ispeed=12345, otherwise: ospeed=B300 ispeed=B300}

  - id: b0.stored-or-clamped
    title: A pty stores an output speed of B0, except that FreeBSD turns it into B50
    covers: [B0, pty_speed_range]
    steps:
      - set: ospeed=B0 ispeed=B0
      - get: {unlimited: ospeed=B0 ispeed=B0, clamped: ospeed=B50 ispeed=B50}

  - id: b0.does-not-hang-up-a-pty
    title: An output speed of B0 does not hang up a pty, and data still flows both ways
    covers: [B0]
    steps:
      - set: ospeed=B0 ispeed=B0 -CLOCAL -ECHO
      - signals: []
      - {read: {errno: EAGAIN}, fd: master}
      - type: "a\n"
      - read: "a\n"
      - write: "b"
      - screen: "b"

  - id: speed.does-not-slow-a-pty
    title: At 50 baud a pty still passes at once what would take a line eight seconds
    covers: [B50]
    steps:
      - set: ospeed=B50 ispeed=B50
      - write: [{repeat: "x", times: 40}]
      - screen: [{repeat: "x", times: 40}]

  - id: speed.external-clocks
    title: EXTA and EXTB are B19200 and B38400
    covers: [EXTA, EXTB]
    steps:
      - set: ospeed=EXTA ispeed=EXTA
      - get: ospeed=B19200
      - set: ospeed=EXTB ispeed=EXTB
      - get: ospeed=B38400

  - id: speed.posix-rates
    title: A pty stores each of POSIX's speeds, from B50 to B38400
    covers: [B50, B75, B110, B134, B150, B200, B300, B600, B1200, B1800, B2400, B4800, B9600,
             B19200, B38400]
    steps:
      - set: ospeed=B50 ispeed=B50
      - get: ospeed=B50 ispeed=B50
      - set: ospeed=B75 ispeed=B75
      - get: ospeed=B75 ispeed=B75
      - set: ospeed=B110 ispeed=B110
      - get: ospeed=B110 ispeed=B110
      - set: ospeed=B134 ispeed=B134
      - get: ospeed=B134 ispeed=B134
      - set: ospeed=B150 ispeed=B150
      - get: ospeed=B150 ispeed=B150
      - set: ospeed=B200 ispeed=B200
      - get: ospeed=B200 ispeed=B200
      - set: ospeed=B300 ispeed=B300
      - get: ospeed=B300 ispeed=B300
      - set: ospeed=B600 ispeed=B600
      - get: ospeed=B600 ispeed=B600
      - set: ospeed=B1200 ispeed=B1200
      - get: ospeed=B1200 ispeed=B1200
      - set: ospeed=B1800 ispeed=B1800
      - get: ospeed=B1800 ispeed=B1800
      - set: ospeed=B2400 ispeed=B2400
      - get: ospeed=B2400 ispeed=B2400
      - set: ospeed=B4800 ispeed=B4800
      - get: ospeed=B4800 ispeed=B4800
      - set: ospeed=B9600 ispeed=B9600
      - get: ospeed=B9600 ispeed=B9600
      - set: ospeed=B19200 ispeed=B19200
      - get: ospeed=B19200 ispeed=B19200
      - set: ospeed=B38400 ispeed=B38400
      - get: ospeed=B38400 ispeed=B38400

  - id: speed.pc-rates
    title: A pty stores B57600 and B115200
    covers: [B57600, B115200]
    steps:
      - set: ospeed=B57600 ispeed=B57600
      - get: ospeed=B57600 ispeed=B57600
      - set: ospeed=B115200 ispeed=B115200
      - get: ospeed=B115200 ispeed=B115200

  - id: speed.above-115200
    title: A pty stores B230400, unless it clamps speeds to 115200
    covers: [B230400, pty_speed_range]
    steps:
      - set: ospeed=B230400 ispeed=B230400
      - get: {unlimited: ospeed=B230400 ispeed=B230400, clamped: ospeed=B115200}

  - id: speed.modem-rates
    title: A pty stores B7200, B14400 and B28800
    covers: [B7200, B14400, B28800]
    steps:
      - set: ospeed=B7200 ispeed=B7200
      - get: ospeed=B7200 ispeed=B7200
      - set: ospeed=B14400 ispeed=B14400
      - get: ospeed=B14400 ispeed=B14400
      - set: ospeed=B28800 ispeed=B28800
      - get: ospeed=B28800 ispeed=B28800

  - id: speed.b76800
    title: A pty stores B76800
    covers: [B76800]
    steps:
      - set: ospeed=B76800 ispeed=B76800
      - get: ospeed=B76800 ispeed=B76800

  - id: speed.sparc-rates
    title: A pty stores B153600, B307200 and B614400
    covers: [B153600, B307200, B614400, pty_speed_range]
    steps:
      - set: ospeed=B153600 ispeed=B153600
      - get: {unlimited: ospeed=B153600 ispeed=B153600, clamped: ospeed=B115200}
      - set: ospeed=B307200 ispeed=B307200
      - get: {unlimited: ospeed=B307200 ispeed=B307200, clamped: ospeed=B115200}
      - set: ospeed=B614400 ispeed=B614400
      - get: {unlimited: ospeed=B614400 ispeed=B614400, clamped: ospeed=B115200}

  - id: speed.fast-uart-rates
    title: A pty stores B460800 and B921600, unless it clamps speeds to 115200
    covers: [B460800, B921600, pty_speed_range]
    steps:
      - set: ospeed=B460800 ispeed=B460800
      - get: {unlimited: ospeed=B460800 ispeed=B460800, clamped: ospeed=B115200}
      - set: ospeed=B921600 ispeed=B921600
      - get: {unlimited: ospeed=B921600 ispeed=B921600, clamped: ospeed=B115200}

  - id: speed.round-rates-to-2m
    title: A pty stores round rates up to B2000000, unless it clamps speeds to 115200
    covers: [B500000, B1000000, B1500000, B2000000, pty_speed_range]
    steps:
      - set: ospeed=B500000 ispeed=B500000
      - get: {unlimited: ospeed=B500000 ispeed=B500000, clamped: ospeed=B115200}
      - set: ospeed=B1000000 ispeed=B1000000
      - get: {unlimited: ospeed=B1000000 ispeed=B1000000, clamped: ospeed=B115200}
      - set: ospeed=B1500000 ispeed=B1500000
      - get: {unlimited: ospeed=B1500000 ispeed=B1500000, clamped: ospeed=B115200}
      - set: ospeed=B2000000 ispeed=B2000000
      - get: {unlimited: ospeed=B2000000 ispeed=B2000000, clamped: ospeed=B115200}

  - id: speed.round-rates-to-4m
    title: A pty stores round rates up to B4000000, unless it clamps speeds to 115200
    covers: [B2500000, B3000000, B3500000, B4000000, pty_speed_range]
    steps:
      - set: ospeed=B2500000 ispeed=B2500000
      - get: {unlimited: ospeed=B2500000 ispeed=B2500000, clamped: ospeed=B115200}
      - set: ospeed=B3000000 ispeed=B3000000
      - get: {unlimited: ospeed=B3000000 ispeed=B3000000, clamped: ospeed=B115200}
      - set: ospeed=B3500000 ispeed=B3500000
      - get: {unlimited: ospeed=B3500000 ispeed=B3500000, clamped: ospeed=B115200}
      - set: ospeed=B4000000 ispeed=B4000000
      - get: {unlimited: ospeed=B4000000 ispeed=B4000000, clamped: ospeed=B115200}

  - id: speed.linux-only-rates
    title: A pty stores B576000 and B1152000
    covers: [B576000, B1152000, pty_speed_range]
    steps:
      - set: ospeed=B576000 ispeed=B576000
      - get: {unlimited: ospeed=B576000 ispeed=B576000, clamped: ospeed=B115200}
      - set: ospeed=B1152000 ispeed=B1152000
      - get: {unlimited: ospeed=B1152000 ispeed=B1152000, clamped: ospeed=B115200}

  - id: speed.rates-without-a-code
    title: A pty stores B33600, B5000000 and B10000000, for which Linux has no code
    covers: [B33600, B5000000, B10000000, pty_speed_range]
    steps:
      - set: ospeed=B33600 ispeed=B33600
      - get: ospeed=B33600 ispeed=B33600
      - set: ospeed=B5000000 ispeed=B5000000
      - get: {unlimited: ospeed=B5000000 ispeed=B5000000, clamped: ospeed=B115200}
      - set: ospeed=B10000000 ispeed=B10000000
      - get: {unlimited: ospeed=B10000000 ispeed=B10000000, clamped: ospeed=B115200}

  - id: cfsetbaud.sets-both
    title: cfsetbaud takes any rate for both directions, and a pty stores it
    covers: [cfsetbaud, cfgetibaud, cfgetobaud]
    steps:
      - tcgetattr: ok
      - cfsetbaud: 250000
      - tcsetattr: TCSANOW
      - fill: 0
      - tcgetattr: ok
      - cfgetibaud: 250000
      - cfgetobaud: 250000

  - id: cfsetobaud.sets-one-direction
    title: cfsetibaud and cfsetobaud each set one speed, the same that the cf*speed functions use
    covers: [cfsetibaud, cfsetobaud, cfgetibaud, cfgetobaud]
    steps:
      - cfsetibaud: 1200
      - cfsetobaud: 9600
      - struct: ispeed=B1200 ospeed=B9600
      - cfsetispeed: B300
      - cfgetibaud: 300
      - cfgetobaud: 9600

  - id: cfsetobaud.largest-rate
    title: The speed functions take BAUD_MAX and SPEED_MAX
    covers: [cfsetobaud, BAUD_MAX, SPEED_MAX]
    steps:
      - cfsetobaud: BAUD_MAX
      - cfgetobaud: BAUD_MAX
      - cfsetispeed: SPEED_MAX
      - cfgetispeed: SPEED_MAX

  - id: cbaud.holds-the-output-code
    title: cfsetospeed puts the kernel's code in CBAUD, whatever the value of the B constant
    covers: [CBAUD, cfsetospeed]
    steps:
      - change: CBAUD=2
      - cfsetospeed: B9600
      - struct: CBAUD=13

  - id: cbaud.set-directly
    title: A code put straight into CBAUD sets the output speed
    covers: [CBAUD]
    steps:
      - set: CBAUD=11
      - get: ospeed=B2400

  - id: cbaudex.marks-high-speeds
    title: The CBAUDEX bit is clear up to B38400 and set from B57600
    covers: [CBAUDEX, B38400, B57600]
    steps:
      - change: CBAUDEX=1
      - cfsetospeed: B38400
      - struct: CBAUDEX=0
      - cfsetospeed: B57600
      - struct: CBAUDEX=1

  - id: cibaud.sets-the-input-rate
    title: A code in CIBAUD gives the kernel an input rate, which only a newer C library reports
    covers: [CIBAUD, IBSHIFT, input_speed]
    steps:
      - set: ospeed=B9600
      - set: CIBAUD=9
      - tcgets2: ospeed=9600 ispeed=1200
      - get: {shared|shared_with_zero_mark: ispeed=B9600, own_field|own_member: ispeed=B1200}

  - id: termios2.fresh
    title: TCGETS2 works on a new pty, at either end, and gives 38400 baud in both directions
    covers: [TCGETS2, exact_rate_call]
    links:
      - https://github.com/google/gvisor/pull/12589
      - https://github.com/wolfi-dev/os/issues/64231
    steps:
      - tcgets2: CS8 CREAD CBAUD=15 CIBAUD=0 ospeed=38400 ispeed=38400
      - {tcgets2: CS8 CREAD ospeed=38400 ispeed=38400, fd: master}

  - id: termios2.rates-of-posix-codes
    title: TCGETS2 gives the rate in baud of each speed from B50 to B38400
    covers: [TCGETS2, CBAUD]
    steps:
      - set: ospeed=B50 ispeed=B50
      - tcgets2: ospeed=50 ispeed=50
      - set: ospeed=B75 ispeed=B75
      - tcgets2: ospeed=75 ispeed=75
      - set: ospeed=B110 ispeed=B110
      - tcgets2: ospeed=110 ispeed=110
      - set: ospeed=B134 ispeed=B134
      - tcgets2: ospeed=134 ispeed=134
      - set: ospeed=B150 ispeed=B150
      - tcgets2: ospeed=150 ispeed=150
      - set: ospeed=B200 ispeed=B200
      - tcgets2: ospeed=200 ispeed=200
      - set: ospeed=B300 ispeed=B300
      - tcgets2: ospeed=300 ispeed=300
      - set: ospeed=B600 ispeed=B600
      - tcgets2: ospeed=600 ispeed=600
      - set: ospeed=B1200 ispeed=B1200
      - tcgets2: ospeed=1200 ispeed=1200
      - set: ospeed=B1800 ispeed=B1800
      - tcgets2: ospeed=1800 ispeed=1800
      - set: ospeed=B2400 ispeed=B2400
      - tcgets2: ospeed=2400 ispeed=2400
      - set: ospeed=B4800 ispeed=B4800
      - tcgets2: ospeed=4800 ispeed=4800
      - set: ospeed=B9600 ispeed=B9600
      - tcgets2: ospeed=9600 ispeed=9600
      - set: ospeed=B19200 ispeed=B19200
      - tcgets2: ospeed=19200 ispeed=19200
      - set: ospeed=B38400 ispeed=B38400
      - tcgets2: ospeed=38400 ispeed=38400

  - id: termios2.rates-of-extended-codes
    title: TCGETS2 gives the rate in baud of each speed from B57600 to B2000000
    covers: [TCGETS2, CBAUDEX]
    steps:
      - set: ospeed=B57600 ispeed=B57600
      - tcgets2: ospeed=57600 ispeed=57600
      - set: ospeed=B115200 ispeed=B115200
      - tcgets2: ospeed=115200 ispeed=115200
      - set: ospeed=B230400 ispeed=B230400
      - tcgets2: ospeed=230400 ispeed=230400
      - set: ospeed=B460800 ispeed=B460800
      - tcgets2: ospeed=460800 ispeed=460800
      - set: ospeed=B500000 ispeed=B500000
      - tcgets2: ospeed=500000 ispeed=500000
      - set: ospeed=B576000 ispeed=B576000
      - tcgets2: ospeed=576000 ispeed=576000
      - set: ospeed=B921600 ispeed=B921600
      - tcgets2: ospeed=921600 ispeed=921600
      - set: ospeed=B1000000 ispeed=B1000000
      - tcgets2: ospeed=1000000 ispeed=1000000
      - set: ospeed=B1152000 ispeed=B1152000
      - tcgets2: ospeed=1152000 ispeed=1152000
      - set: ospeed=B1500000 ispeed=B1500000
      - tcgets2: ospeed=1500000 ispeed=1500000
      - set: ospeed=B2000000 ispeed=B2000000
      - tcgets2: ospeed=2000000 ispeed=2000000

  - id: termios2.rates-of-the-highest-codes
    title: TCGETS2 gives the rate in baud of each speed from B2500000 to B4000000
    covers: [TCGETS2, CBAUDEX]
    steps:
      - set: ospeed=B2500000 ispeed=B2500000
      - tcgets2: ospeed=2500000 ispeed=2500000
      - set: ospeed=B3000000 ispeed=B3000000
      - tcgets2: ospeed=3000000 ispeed=3000000
      - set: ospeed=B3500000 ispeed=B3500000
      - tcgets2: ospeed=3500000 ispeed=3500000
      - set: ospeed=B4000000 ispeed=B4000000
      - tcgets2: ospeed=4000000 ispeed=4000000

  - id: termios2.any-rate
    title: With BOTHER, TCSETS2 sets any output rate, and the input rate follows it
    covers: [TCSETS2, BOTHER, exact_rate_call]
    steps:
      - tcsets2: CBAUD=BOTHER ospeed=250000 ispeed=1
      - tcgets2: CBAUD=BOTHER ospeed=250000 ispeed=250000

  - id: termios2.split-rates
    title: With BOTHER in CIBAUD too, TCSETS2 sets the two rates apart
    covers: [TCSETS2, BOTHER, CIBAUD, IBSHIFT]
    steps:
      - tcsets2: CBAUD=BOTHER CIBAUD=BOTHER ospeed=31250 ispeed=12345
      - tcgets2: ospeed=31250 ispeed=12345

  - id: termios2.code-wins
    title: Without BOTHER, TCSETS2 takes the rate from the code and ignores the numbers
    covers: [TCSETS2, CBAUD]
    steps:
      - tcsets2: CBAUD=13 ospeed=250000 ispeed=250000
      - tcgets2: ospeed=9600 ispeed=9600
      - get: ospeed=B9600

  - id: termios2.seen-by-cfgetospeed
    title: After a BOTHER rate, cfgetospeed returns BOTHER itself wherever speeds are codes
    covers: [TCSETS2, BOTHER, cfgetospeed, speed_argument]
    steps:
      - tcsets2: CBAUD=BOTHER ospeed=9600
      - tcgetattr: ok
      - cfgetospeed: {any_rate: B9600, otherwise: BOTHER}

  - id: termios2.rate-survives-tcsetattr
    title: A BOTHER rate survives a tcgetattr and tcsetattr that leave the speed alone
    covers: [TCSETS2, BOTHER, tcsetattr]
    steps:
      - tcsets2: CBAUD=BOTHER ospeed=250000
      - set: -ECHO
      - tcgets2: ospeed=250000 ispeed=250000

  - id: termios2.sets-control-flags
    title: TCSETS2 sets control flags as tcsetattr does, and a pty still keeps CS8 without parity
    covers: [TCSETS2, pty_framing]
    steps:
      - tcsets2: CSTOPB CS7 PARENB
      - get: {eight_bits_no_parity: CSTOPB CS8 -PARENB, stored: CSTOPB CS7 PARENB}

  - id: termios2.not-a-terminal
    title: TCGETS2 fails with ENOTTY on a pipe, and with EBADF on a bad descriptor
    covers: [TCGETS2]
    steps:
      - {tcgets2: {errno: ENOTTY}, fd: pipe}
      - {tcgets2: {errno: EBADF}, fd: bad}
