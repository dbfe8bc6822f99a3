# yaml-language-server: $schema=../schema/cases.json
# Which meaning wins when an editing key shares its byte with another. POSIX leaves this open.
format: 1
area: shared-keys
cases:
  - id: shared-key.intr-before-erase
    title: A byte that is both INTR and ERASE raises SIGINT and erases nothing
    covers: [VINTR, VERASE]
    steps:
      - set: -ECHO NOFLSH VINTR=^A VERASE=^A
      - type: "ab\x01\n"
      - signals: [SIGINT]
      - read: "ab\n"

  - id: shared-key.erase-without-isig
    title: A byte that is both INTR and ERASE erases once ISIG is off
    covers: [VINTR, VERASE, ISIG]
    steps:
      - set: -ECHO -ISIG VINTR=^A VERASE=^A
      - type: "ab\x01\n"
      - read: "a\n"

  - id: shared-key.start-before-erase
    title: A byte that is both START and ERASE erases nothing
    covers: [VSTART, VERASE]
    steps:
      - set: -ECHO IXON VSTART=^A VERASE=^A
      - type: "ab\x01\n"
      - read: "ab\n"

  - id: shared-key.erase-before-kill
    title: A byte that is both ERASE and KILL erases one character
    covers: [VERASE, VKILL]
    steps:
      - set: -ECHO VERASE=^A VKILL=^A
      - type: "ab cd\x01\n"
      - read: "ab c\n"

  - id: shared-key.erase-before-werase
    title: A byte that is both ERASE and WERASE erases one character
    covers: [VERASE, VWERASE]
    steps:
      - set: -ECHO VERASE=^A VWERASE=^A
      - type: "ab cd\x01\n"
      - read: "ab c\n"

  - id: shared-key.erase2-before-kill
    title: A byte that is both ERASE2 and KILL erases one character
    covers: [VERASE2, VKILL]
    steps:
      - set: -ECHO VERASE2=^A VKILL=^A
      - type: "ab cd\x01\n"
      - read: "ab c\n"

  - id: shared-key.kill-or-werase
    title: What a byte that is both KILL and WERASE erases
    covers: [VKILL, VWERASE, kill_or_word_erase]
    steps:
      - set: -ECHO VKILL=^A VWERASE=^A
      - type: "ab cd\x01\n"
      - read: {word_erase_first: "ab \n", kill_first: "\n"}

  - id: shared-key.kill-or-werase-without-iexten
    title: What a byte that is both KILL and WERASE erases with IEXTEN off
    covers: [VKILL, VWERASE, IEXTEN, kill_or_word_erase]
    steps:
      - set: -ECHO -IEXTEN VKILL=^A VWERASE=^A
      - type: "ab cd\x01\n"
      - read: {word_erase_first: "ab \n", kill_first: "\n"}

  - id: shared-key.erase-before-kill-and-werase
    title: A byte that is ERASE, KILL and WERASE at once erases one character
    covers: [VERASE, VKILL, VWERASE]
    steps:
      - set: -ECHO VERASE=^A VKILL=^A VWERASE=^A
      - type: "ab cd\x01\n"
      - read: "ab c\n"

  - id: shared-key.kill-and-werase-noncanonical
    title: With ICANON off a byte that is both KILL and WERASE is data
    covers: [VKILL, VWERASE, ICANON]
    steps:
      - set: -ICANON -ECHO VKILL=^A VWERASE=^A VMIN=1 VTIME=0
      - type: "ab\x01"
      - read: "ab\x01"

  - id: shared-key.werase-before-reprint
    title: A byte that is both WERASE and REPRINT erases a word
    covers: [VWERASE, VREPRINT]
    steps:
      - set: VWERASE=^A VREPRINT=^A
      - type: "ab cd\x01\n"
      - read: "ab \n"

  - id: shared-key.kill-before-eof
    title: A byte that is both KILL and EOF erases the line and does not end it
    covers: [VKILL, VEOF]
    steps:
      - set: -ECHO VKILL=^A VEOF=^A
      - type: "ab\x01cd\n"
      - read: "cd\n"

  - id: shared-key.erase-before-newline
    title: A newline that is ERASE erases and does not end the line
    covers: [VERASE, ICANON]
    steps:
      - set: -ECHO VERASE=^J
      - type: "ab\nc\x04"
      - read: "ac"

  - id: shared-key.reprint-before-eof
    title: A byte that is both REPRINT and EOF does not end the line
    covers: [VREPRINT, VEOF]
    steps:
      - set: VREPRINT=^A VEOF=^A
      - type: "ab\x01cd\n"
      - read: "abcd\n"

  - id: shared-key.newline-or-eof
    title: Whether a newline that is EOF is read with its line
    covers: [VEOF, newline_or_eof]
    steps:
      - set: -ECHO VEOF=^J
      - type: "ab\n"
      - read: {newline_first: "ab\n", eof_first: "ab"}

  - id: shared-key.eof-before-eol
    title: A byte that is both EOF and EOL is left out of the read
    covers: [VEOF, VEOL]
    steps:
      - set: -ECHO VEOF=^A VEOL=^A
      - type: "ab\x01"
      - read: "ab"

  - id: shared-key.eof-before-eol2
    title: A byte that is both EOF and EOL2 is left out of the read
    covers: [VEOF, VEOL2]
    steps:
      - set: -ECHO VEOF=^A VEOL2=^A
      - type: "ab\x01"
      - read: "ab"

  - id: shared-key.lnext-or-intr
    title: Whether a byte that is both LNEXT and INTR raises SIGINT
    covers: [VLNEXT, VINTR, literal_next]
    steps:
      - set: -ECHO VLNEXT=^A VINTR=^A
      - type: "\x01"
      - signals: {canonical_only: [SIGINT], every_mode: []}

  - id: shared-key.lnext-or-start
    title: Whether a byte that is both LNEXT and START quotes
    covers: [VLNEXT, VSTART, literal_next]
    steps:
      - set: -ECHO IXON VLNEXT=^A VSTART=^A
      - type: "ab\x01\x7f\n"
      - read: {canonical_only: "a\n", every_mode: "ab\x7f\n"}

  - id: shared-key.lnext-or-werase
    title: Whether a byte that is both LNEXT and WERASE erases
    covers: [VLNEXT, VWERASE, literal_next]
    steps:
      - set: -ECHO VLNEXT=^A VWERASE=^A
      - type: "ab cd\x01e\n"
      - read: {canonical_only: "ab e\n", every_mode: "ab cde\n"}

  - id: shared-key.lnext-or-icrnl
    title: Whether a return that is LNEXT quotes or is mapped by ICRNL
    covers: [VLNEXT, ICRNL, literal_next]
    steps:
      - set: -ECHO ICRNL VLNEXT=^M
      - type: "a\rb\n"
      - read: {canonical_only: "a\n", every_mode: "ab\n"}

  - id: shared-key.lnext-before-discard
    title: A byte that is both LNEXT and DISCARD quotes, and discards nothing
    covers: [VLNEXT, VDISCARD]
    steps:
      - set: -ECHO VLNEXT=^A VDISCARD=^A
      - write: "x"
      - type: "ab\x01\x7f\n"
      - screen: "x"
      - read: "ab\x7f\n"

  - id: shared-key.lnext-before-reprint
    title: A byte that is both LNEXT and REPRINT quotes
    covers: [VLNEXT, VREPRINT]
    steps:
      - set: VLNEXT=^A VREPRINT=^A
      - type: "ab\x01\x7f\n"
      - read: "ab\x7f\n"

  - id: shared-key.lnext-before-eof
    title: A byte that is both LNEXT and EOF quotes
    covers: [VLNEXT, VEOF]
    steps:
      - set: -ECHO VLNEXT=^A VEOF=^A
      - type: "ab\x01\x7f\n"
      - read: "ab\x7f\n"

  - id: shared-key.lnext-before-status
    title: A byte that is both LNEXT and STATUS quotes, and raises no signal
    covers: [VLNEXT, VSTATUS]
    steps:
      - set: -ECHO VLNEXT=^A VSTATUS=^A
      - type: "ab\x01\x7f\n"
      - read: "ab\x7f\n"
      - signals: []

  - id: shared-key.reprint-or-status
    title: Whether a byte that is both REPRINT and STATUS raises SIGINFO
    covers: [VREPRINT, VSTATUS, status_key]
    steps:
      - set: VREPRINT=^A VSTATUS=^A
      - type: "\x01"
      - signals: {needs_isig: [SIGINFO], otherwise: []}

  - id: shared-key.discard-or-intr
    title: Whether a byte that is both DISCARD and INTR raises SIGINT
    covers: [VDISCARD, VINTR, discard_key]
    steps:
      - set: -ECHO VDISCARD=^A VINTR=^A
      - type: "\x01"
      - signals: {toggles: [], data|toggles_and_is_read: [SIGINT]}

  - id: shared-key.discard-or-status
    title: Whether a byte that is both DISCARD and STATUS flushes output, raises SIGINFO, or both
    covers: [VDISCARD, VSTATUS, discard_key]
    steps:
      - set: -ECHO NOKERNINFO VDISCARD=^A VSTATUS=^A
      - write: "x"
      - type: "\x01"
      - signals: {toggles: [], data|toggles_and_is_read: [SIGINFO]}
      - screen: {data: "x", toggles|toggles_and_is_read: ""}

  - id: shared-key.dsusp-or-eof
    title: Whether a byte that is both DSUSP and EOF raises SIGTSTP when it is read
    covers: [VDSUSP, VEOF, delayed_suspend]
    steps:
      - set: -ECHO VDSUSP=^A VEOF=^A
      - type: "ab\x01"
      - read: "ab"
      - signals: {data: [], signals_when_read: [SIGTSTP]}

  - id: shared-key.susp-or-toggle
    title: Whether a byte that is SUSP, START and STOP at once raises SIGTSTP
    covers: [VSUSP, VSTART, VSTOP, flow_or_signal]
    steps:
      - set: -ECHO IXON VSUSP=^A VSTART=^A VSTOP=^A
      - type: "\x01"
      - signals: {flow_first: [], signal_first: [SIGTSTP]}

  - id: shared-key.stop-before-igncr
    title: A return that is STOP stops output, although IGNCR is set
    covers: [VSTOP, IGNCR]
    steps:
      - set: -ECHO IXON -IXANY IGNCR VSTOP=^M
      - type: "\r"
      - {write: "a", result: anything}
      - screen: ""

  - id: shared-key.inlcr-before-erase
    title: A newline that INLCR turns into ERASE erases
    covers: [INLCR, VERASE]
    steps:
      - set: -ECHO INLCR VERASE=^M
      - type: "ab\nc\x04"
      - read: "ac"
