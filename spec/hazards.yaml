# yaml-language-server: $schema=schema/hazards.json
# The behaviours that most often break a port, the worst first. The choice and the order are
# model-labelled, from the reports under `links`: hangs and silent loss come before plain errors.
format: 1
hazards:
  output_at_close:
    title: A child's last output is lost when it exits
    harm: >-
      Linux keeps unread output for the master after the slave closes. FreeBSD and macOS drop it,
      so a test that waits for the child and then reads gets nothing.
    advice: Read the master while the child runs, and only then wait for it.
    case: slave-close.unread-output
    links:
      - https://github.com/pexpect/pexpect/issues/662
      - https://github.com/microsoft/amplifier-app-cli/pull/254

  drain:
    title: tcdrain hangs until the master reads
    harm: >-
      On a Linux pty, tcdrain, TCSADRAIN and TCSAFLUSH return at once. On the BSDs and macOS they
      wait for the master, so a program that holds both ends in one thread waits for ever.
    advice: Read the master from another thread, or use TCSANOW and leave out tcdrain.
    case: drain.unread-output
    links: [https://github.com/pyserial/pyserial/pull/822]

  input_queue_size:
    title: A long line is cut off, yet the write succeeds
    harm: >-
      A canonical line holds 4,096 bytes on Linux, 1,920 on a new FreeBSD pty and 1,024 on macOS.
      The write reports every byte as sent, and off Linux the newline is dropped too.
    advice: Clear ICANON before you send a long command or a paste, or pass it in a file.
    case: long-line.1025-bytes
    links:
      - https://github.com/herdrdev/herdr/pull/3402
      - https://github.com/tmux/tmux/issues/1682

  speed_argument:
    title: B9600 is 13 here and 9600 there
    harm: >-
      musl and glibc up to 2.41 take small codes. The BSDs, macOS and glibc from 2.42 take plain
      rates, so a binding with the codes built in asks for 13 baud and gets no error.
    advice: Take the B constants from the headers of the C library that you link against.
    case: cfsetospeed.built-in-code
    links: [https://github.com/nix-rust/nix/issues/2672]

  master_read_after_close:
    title: A closed slave gives EIO on Linux and EOF elsewhere
    harm: >-
      Once the slave is closed, a read at the master fails with EIO on Linux and returns 0 on the
      BSDs and macOS. A loop that was written for one of them crashes or spins on the other.
    advice: Treat both EIO and a read of 0 bytes as the end.
    case: slave-close.master-read
    links: [https://github.com/pexpect/pexpect/issues/662]

  literal_next:
    title: Ctrl-V is swallowed with ICANON off
    harm: >-
      On Linux, clearing ICANON turns LNEXT off. On the BSDs and macOS it stays special, so a line
      editor never sees the first Ctrl-V, and the next key arrives unmapped.
    advice: Clear IEXTEN together with ICANON.
    case: lnext.noncanonical
    links: [https://github.com/elves/elvish/issues/917]

  tcsetattr_check:
    title: The same tcsetattr succeeds once and fails the next time
    harm: >-
      A Linux pty drops parity and the character size. Debian's glibc reports that as EINVAL, but
      only when nothing else changed; upstream glibc and musl never do. A BSD pty stores them.
    advice: When a pty stands in for a serial port, ask for CS8 without parity.
    case: tcsetattr.same-request-twice
    links: [https://github.com/pyserial/pyserial/issues/196]

  calls_before_slave_opens:
    title: The master is no terminal until the slave is opened
    harm: >-
      On Linux, tcgetattr and tcsetattr work on a new master at once. macOS gives ENOTTY, and
      FreeBSD shows blank settings and forgets any change when the slave opens.
    advice: Open the slave first, and make the settings through it.
    case: unopened.tcgetattr
    links: [https://github.com/sysprog21/elfuse/pull/89]

  entering_canonical:
    title: Restored settings do not read back as they were saved
    harm: >-
      macOS adds PENDIN when ICANON is turned on again. A program that restores the settings and
      compares them to check its work sees a failure that is none.
    advice: Leave PENDIN out when you compare two sets of settings.
    case: to-canonical.sets-pendin
    links: [https://github.com/com-lihaoyi/Ammonite/pull/233]

  eof_echo:
    title: Ctrl-D leaves marks on the screen
    harm: >-
      Linux echoes nothing for EOF. The BSDs and macOS echo a caret, a D and two backspaces, which
      turn up in captured output and fail a byte-for-byte comparison.
    advice: Clear ECHO before you send EOF, or allow for those four bytes.
    case: echo.eof
    links: [https://github.com/python/cpython/issues/139541]
