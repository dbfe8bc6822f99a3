# yaml-language-server: $schema=../schema/cases.json
# What the input flags do to typed bytes. `iflag=0 lflag=0` leaves one flag to act alone, because
# systems take a short cut when they believe that no processing is on.
format: 1
area: input
cases:
  - id: icrnl.maps-cr-to-nl
    title: ICRNL turns a return into a newline, which ends the line
    covers: [ICRNL]
    posix: true
    steps:
      - set: ICRNL -ECHO
      - type: "ab\rcd"
      - read: "ab\n"

  - id: icrnl.off-cr-is-data
    title: With ICRNL off a return is data and does not end the line
    covers: [ICRNL]
    posix: true
    steps:
      - set: -ICRNL -ECHO
      - type: "ab\r"
      - read: {errno: EAGAIN}
      - type: "\n"
      - read: "ab\r\n"

  - id: icrnl.crlf-is-two-lines
    title: Under ICRNL a return and a newline make two lines
    covers: [ICRNL]
    posix: true
    steps:
      - set: ICRNL -ECHO
      - type: "ab\r\n"
      - read: "ab\n"
      - read: "\n"

  - id: icrnl.acts-alone
    title: ICRNL works in noncanonical mode with all other processing off
    covers: [ICRNL]
    posix: true
    steps:
      - set: iflag=0 lflag=0 ICRNL VMIN=1 VTIME=0
      - type: "a\rb\n"
      - read: "a\nb\n"

  - id: icrnl.decides-enter-in-cbreak
    title: In cbreak mode Enter is read as a newline until ICRNL is cleared
    covers: [ICRNL, ICANON]
    posix: true
    links: https://github.com/python/cpython/issues/114328
    steps:
      - set: ICRNL -ICANON -ECHO VMIN=1 VTIME=0
      - type: "\r"
      - read: "\n"
      - set: -ICRNL
      - type: "\r"
      - read: "\r"

  - id: icrnl.before-editing-keys
    title: ICRNL maps a return before it is compared with the editing keys
    covers: [ICRNL, VERASE]
    steps:
      - set: ICRNL -ECHO VERASE=^M
      - type: "ab\r"
      - read: "ab\n"

  - id: icrnl.after-signal-keys
    title: A return that is INTR raises SIGINT before ICRNL can map it
    covers: [ICRNL, VINTR]
    steps:
      - set: ICRNL -ECHO VINTR=^M
      - type: "\r"
      - signals: [SIGINT]
      - read: {errno: EAGAIN}

  - id: icrnl.after-flow-keys
    title: A return that is START is consumed before ICRNL can map it
    covers: [ICRNL, VSTART]
    steps:
      - set: ICRNL IXON -ECHO VSTART=^M
      - type: "a\rb\n"
      - read: "ab\n"

  - id: icrnl.result-is-no-signal-key
    title: A newline that ICRNL made is not compared with the signal keys
    covers: [ICRNL, VINTR]
    steps:
      - set: ICRNL -ECHO VINTR=^J
      - type: "a\r"
      - read: "a\n"
      - signals: []

  - id: icrnl.maps-on-arrival
    title: Setting ICRNL does not change a return that is already queued
    covers: [ICRNL]
    steps:
      - set: -ICRNL -ECHO
      - type: "a\r"
      - set: ICRNL
      - type: "b\r"
      - read: "a\rb\n"

  - id: igncr.drops-cr
    title: IGNCR drops returns
    covers: [IGNCR]
    posix: true
    steps:
      - set: IGNCR -ICRNL -ECHO
      - type: "a\rb\r\n"
      - read: "ab\n"

  - id: igncr.overrides-icrnl
    title: IGNCR drops a return before ICRNL can map it
    covers: [IGNCR, ICRNL]
    posix: true
    steps:
      - set: IGNCR ICRNL -ECHO
      - type: "a\rb\n"
      - read: "ab\n"

  - id: igncr.acts-alone
    title: IGNCR works in noncanonical mode with all other processing off
    covers: [IGNCR]
    posix: true
    steps:
      - set: iflag=0 lflag=0 IGNCR VMIN=1 VTIME=0
      - type: "\r"
      - read: {errno: EAGAIN}
      - type: "a\r\n"
      - read: "a\n"

  - id: igncr.not-echoed
    title: A return that IGNCR drops is not echoed
    covers: [IGNCR, ECHO]
    steps:
      - set: IGNCR
      - type: "a\rb"
      - screen: "ab"

  - id: igncr.before-eol
    title: IGNCR drops a return even when it is the EOL character
    covers: [IGNCR, VEOL]
    steps:
      - set: IGNCR -ECHO VEOL=^M
      - type: "a\rb\n"
      - read: "ab\n"

  - id: inlcr.maps-nl-to-cr
    title: INLCR turns a newline into a return, which does not end the line
    covers: [INLCR]
    posix: true
    steps:
      - set: INLCR -ICRNL -ECHO
      - type: "ab\n"
      - read: {errno: EAGAIN}
      - type: "\x04"
      - read: "ab\r"

  - id: inlcr.acts-alone
    title: INLCR works in noncanonical mode with all other processing off
    covers: [INLCR]
    posix: true
    steps:
      - set: iflag=0 lflag=0 INLCR VMIN=1 VTIME=0
      - type: "a\nb\r"
      - read: "a\rb\r"

  - id: inlcr.swaps-with-icrnl
    title: INLCR and ICRNL together swap return and newline, mapping each once
    covers: [INLCR, ICRNL]
    posix: true
    steps:
      - set: INLCR ICRNL -ECHO
      - type: "a\nb\r"
      - read: "a\rb\n"

  - id: inlcr.result-escapes-igncr
    title: IGNCR does not drop a return that INLCR made
    covers: [INLCR, IGNCR]
    steps:
      - set: INLCR IGNCR -ECHO
      - type: "a\nb\r\x04"
      - read: "a\rb"

  - id: inlcr.result-can-be-eol
    title: A return that INLCR made ends the line when it is the EOL character
    covers: [INLCR, VEOL]
    steps:
      - set: INLCR -ECHO VEOL=^M
      - type: "ab\n"
      - read: "ab\r"

  - id: inlcr.echoes-the-return
    title: Under INLCR a newline is echoed as the return that it became
    covers: [INLCR, ECHO]
    steps:
      - set: INLCR -ECHOCTL
      - type: "a\n"
      - screen: "a\r"

  - id: istrip.clears-high-bit
    title: ISTRIP clears the high bit of each typed byte
    covers: [ISTRIP]
    posix: true
    steps:
      - set: ISTRIP -ECHO
      - type: "a\xe2\xc3\xa0\n"
      - read: "abC \n"

  - id: istrip.off-keeps-high-bit
    title: With ISTRIP off all eight bits are read
    covers: [ISTRIP]
    posix: true
    steps:
      - set: -ISTRIP -ECHO
      - type: "\x80\xe2\xfe\n"
      - read: "\x80\xe2\xfe\n"

  - id: istrip.off-high-twins-are-data
    title: With ISTRIP off a control character with the high bit added is data
    covers: [ISTRIP]
    posix: true
    steps:
      - set: -ISTRIP -ECHO
      - type: "a\x83\x84\x8a\x8d\x93\x95b\n"
      - read: "a\x83\x84\x8a\x8d\x93\x95b\n"
      - signals: []

  - id: istrip.acts-alone
    title: ISTRIP works in noncanonical mode with all other processing off
    covers: [ISTRIP]
    posix: true
    steps:
      - set: iflag=0 lflag=0 ISTRIP VMIN=1 VTIME=0
      - type: "\x80\xe1\xff"
      - read: "\x00a\x7f"

  - id: istrip.before-line-end
    title: A byte that ISTRIP turns into a newline ends the line
    covers: [ISTRIP, ICANON]
    posix: true
    steps:
      - set: ISTRIP -ECHO
      - type: "ab\x8acd"
      - read: "ab\n"

  - id: istrip.before-icrnl
    title: ICRNL maps a byte that ISTRIP turned into a return
    covers: [ISTRIP, ICRNL]
    posix: true
    steps:
      - set: ISTRIP ICRNL -ECHO
      - type: "ab\x8d"
      - read: "ab\n"

  - id: istrip.before-editing-keys
    title: A byte that ISTRIP turns into ERASE erases
    covers: [ISTRIP, VERASE]
    posix: true
    steps:
      - set: ISTRIP -ECHO
      - type: "ab\xff\n"
      - read: "a\n"

  - id: istrip.before-signal-keys
    title: A byte that ISTRIP turns into INTR raises SIGINT
    covers: [ISTRIP, VINTR]
    posix: true
    steps:
      - set: ISTRIP -ECHO
      - type: "\x83"
      - signals: [SIGINT]

  - id: istrip.before-flow-keys
    title: A byte that ISTRIP turns into START is consumed
    covers: [ISTRIP, VSTART]
    posix: true
    steps:
      - set: ISTRIP IXON -ECHO
      - type: "a\x91b\n"
      - read: "ab\n"

  - id: istrip.before-lnext
    title: A byte that ISTRIP turns into LNEXT quotes
    covers: [ISTRIP, VLNEXT]
    steps:
      - set: ISTRIP -ECHO
      - type: "a\x96\x7f\n"
      - read: "a\x7f\n"

  - id: istrip.hides-high-keys
    title: Under ISTRIP a control character above 0x7f can never be typed
    covers: [ISTRIP, VERASE]
    posix: true
    steps:
      - set: ISTRIP -ECHO VERASE=0xe2
      - type: "a\xe2\n"
      - read: "ab\n"

  - id: istrip.echoes-stripped-byte
    title: Under ISTRIP the echo is of the stripped byte
    covers: [ISTRIP, ECHO]
    steps:
      - set: ISTRIP
      - type: "\xe1\xe2"
      - screen: "ab"

  - id: istrip.leaves-output-alone
    title: ISTRIP does not strip output
    covers: [ISTRIP]
    steps:
      - set: ISTRIP
      - write: "\xe1\xe2"
      - screen: "\xe1\xe2"

  - id: iuclc.maps-to-lower-case
    title: IUCLC turns A to Z into lower case, and leaves their neighbours alone
    covers: [IUCLC]
    steps:
      - set: IUCLC -ECHO
      - type: "@AZ[az1\n"
      - read: "@az[az1\n"

  - id: iuclc.off-keeps-case
    title: With IUCLC off capitals are read as typed
    covers: [IUCLC]
    steps:
      - set: -IUCLC -ECHO
      - type: "AbZ\n"
      - read: "AbZ\n"

  - id: iuclc.needs-iexten
    title: IUCLC does nothing with IEXTEN off
    covers: [IUCLC, IEXTEN]
    steps:
      - set: IUCLC -IEXTEN -ECHO
      - type: "AbZ\n"
      - read: "AbZ\n"

  - id: iuclc.noncanonical
    title: IUCLC works in noncanonical mode, with only IEXTEN on
    covers: [IUCLC, ICANON]
    steps:
      - set: iflag=0 lflag=0 IUCLC IEXTEN VMIN=1 VTIME=0
      - type: "AbZ"
      - read: "abz"

  - id: iuclc.echoes-lower-case
    title: Under IUCLC the echo is in lower case
    covers: [IUCLC, ECHO]
    steps:
      - set: IUCLC
      - type: "AB"
      - screen: "ab"

  - id: iuclc.maps-latin-1
    title: IUCLC also maps Latin-1 capitals, even under IUTF8
    covers: [IUCLC, IUTF8]
    steps:
      - set: IUCLC IUTF8 -ECHO
      - type: "\xbf\xc0\xd7\xde\xdf\n"
      - read: "\xbf\xe0\xd7\xfe\xdf\n"

  - id: iuclc.before-editing-keys
    title: A capital that IUCLC turns into ERASE erases
    covers: [IUCLC, VERASE]
    steps:
      - set: IUCLC -ECHO VERASE=0x78
      - type: "abX\n"
      - read: "a\n"

  - id: iuclc.after-istrip
    title: IUCLC maps a byte that ISTRIP turned into a capital
    covers: [IUCLC, ISTRIP]
    steps:
      - set: IUCLC ISTRIP -ECHO
      - type: "\xd7\n"
      - read: "w\n"

  - id: xcase.input-escapes
    title: A backslash marks a typed capital only where XCASE works
    covers: [XCASE]
    steps:
      - set: XCASE IUCLC -ECHO
      - type: "\\AB\n"
      - read: {works: "Ab\n", ignored: "\\ab\n"}

  - id: xcase.output-escapes
    title: A backslash marks a written capital only where XCASE works
    covers: [XCASE]
    steps:
      - set: XCASE OLCUC
      - write: "Ab"
      - screen: {works: "\\AB", ignored: "AB"}

  - id: parmrk.doubles-ff
    title: Under PARMRK a typed 0xff is read twice
    covers: [PARMRK, parmrk_doubling]
    posix: true
    steps:
      - set: PARMRK -IGNPAR -ISTRIP -ECHO
      - type: "a\xffb\n"
      - read: {always|unless_errors_ignored: "a\xff\xffb\n", never: "a\xffb\n"}

  - id: parmrk.off-keeps-one-ff
    title: With PARMRK off a typed 0xff is read once
    covers: [PARMRK]
    posix: true
    steps:
      - set: -PARMRK -ISTRIP -ICANON -ECHO VMIN=1 VTIME=0
      - type: "a\xffb"
      - read: "a\xffb"

  - id: parmrk.acts-alone
    title: PARMRK doubles 0xff, and no other byte, with all other processing off
    covers: [PARMRK, parmrk_doubling]
    posix: true
    steps:
      - set: iflag=0 lflag=0 PARMRK VMIN=1 VTIME=0
      - type: "\xfe\xff\x00\x7f"
      - read: {always|unless_errors_ignored: "\xfe\xff\xff\x00\x7f", never: "\xfe\xff\x00\x7f"}

  - id: parmrk.istrip-leaves-no-ff
    title: Under ISTRIP a typed 0xff is one 0x7f, whatever PARMRK says
    covers: [PARMRK, ISTRIP]
    posix: true
    steps:
      - set: PARMRK ISTRIP -ICANON -ECHO VMIN=1 VTIME=0
      - type: "a\xffb"
      - read: "a\x7fb"

  - id: parmrk.with-ignpar
    title: IGNPAR alone does not stop PARMRK from doubling 0xff
    covers: [PARMRK, IGNPAR, parmrk_doubling]
    steps:
      - set: PARMRK IGNPAR -IGNBRK -ISTRIP -ECHO
      - type: "\xff\n"
      - read: {always|unless_errors_ignored: "\xff\xff\n", never: "\xff\n"}

  - id: parmrk.with-ignbrk
    title: IGNBRK alone does not stop PARMRK from doubling 0xff
    covers: [PARMRK, IGNBRK, parmrk_doubling]
    steps:
      - set: PARMRK IGNBRK -IGNPAR -ISTRIP -ECHO
      - type: "\xff\n"
      - read: {always|unless_errors_ignored: "\xff\xff\n", never: "\xff\n"}

  - id: parmrk.with-errors-ignored
    title: Whether PARMRK doubles 0xff when IGNBRK and IGNPAR leave nothing to mark
    covers: [PARMRK, IGNBRK, IGNPAR, parmrk_doubling]
    steps:
      - set: PARMRK IGNBRK IGNPAR -ISTRIP -ECHO
      - type: "\xff\n"
      - read: {always: "\xff\xff\n", unless_errors_ignored|never: "\xff\n"}

  - id: parmrk.echoes-ff-once
    title: A 0xff that PARMRK doubles is echoed once
    covers: [PARMRK, ECHO]
    steps:
      - set: PARMRK -ISTRIP
      - type: "a\xffb"
      - screen: "a\xffb"

  - id: parmrk.erase-takes-half
    title: ERASE removes only one byte of a doubled 0xff
    covers: [PARMRK, VERASE, parmrk_doubling]
    steps:
      - set: PARMRK -ISTRIP -IUTF8 -ECHO
      - type: "a\xff\x7f\n"
      - read: {always|unless_errors_ignored: "a\xff\n", never: "a\n"}

  - id: brkint.nul-is-no-break
    title: A typed NUL is not a break, so BRKINT raises no signal
    covers: [BRKINT]
    posix: true
    steps:
      - set: BRKINT -IGNBRK -ICANON -ECHO VMIN=1 VTIME=0
      - type: "a\x00b"
      - read: "a\x00b"
      - signals: []

  - id: ignbrk.keeps-nul
    title: A typed NUL is not a break, so IGNBRK does not drop it
    covers: [IGNBRK]
    posix: true
    steps:
      - set: IGNBRK -ICANON -ECHO VMIN=1 VTIME=0
      - type: "a\x00b"
      - read: "a\x00b"

  - id: inpck.pty-has-no-parity
    title: Under INPCK a pty replaces no byte, whether its bits are odd or even
    covers: [INPCK]
    steps:
      - set: INPCK -IGNPAR -PARMRK -ISTRIP -ECHO
      - type: "ac\xe1\xe3\n"
      - read: "ac\xe1\xe3\n"

  - id: ignpar.pty-drops-nothing
    title: Under INPCK and IGNPAR a pty drops no byte, whether its bits are odd or even
    covers: [IGNPAR, INPCK]
    steps:
      - set: INPCK IGNPAR -ISTRIP -ECHO
      - type: "ac\xe1\xe3\n"
      - read: "ac\xe1\xe3\n"
