# yaml-language-server: $schema=../schema/cases.json
# DSUSP and STATUS. Cases that do not set them also run where the names do not exist.
format: 1
area: signals
cases:
  - id: dsusp.signals-when-read
    title: What ^Y does when it is typed, and when a read reaches it
    covers: [VDSUSP, delayed_suspend]
    steps:
      - set: -ECHO
      - type: "ab\x19cd\n"
      - signals: []
      - read: {data: "ab\x19cd\n", signals_when_read: "ab"}
      - signals: {data: [], signals_when_read: [SIGTSTP]}
      - read: {data: {errno: EAGAIN}, signals_when_read: "cd\n"}

  - id: dsusp.noncanonical
    title: A read that reaches DSUSP with ICANON off
    covers: [VDSUSP, ICANON, delayed_suspend]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0 VDSUSP=^Y
      - type: "a\x19b"
      - read: {data: "a\x19b", signals_when_read: "a"}
      - signals: {data: [], signals_when_read: [SIGTSTP]}

  - id: dsusp.first-byte-interrupts-read
    title: A read that meets DSUSP first fails with EINTR if SIGTSTP is caught
    covers: [VDSUSP]
    only: {delayed_suspend: signals_when_read}
    steps:
      - set: -ECHO VDSUSP=^Y
      - type: "\x19a\n"
      - {start: read, arg: 8}
      - finish: {errno: EINTR}
      - job_signals: [SIGTSTP]
      - read: "a\n"

  - id: dsusp.erased-before-read
    title: A DSUSP that is erased raises nothing
    covers: [VDSUSP, VERASE]
    steps:
      - set: -ECHO VDSUSP=^Y
      - type: "a\x19\x7fb\n"
      - read: "ab\n"
      - signals: []

  - id: dsusp.quoted
    title: A DSUSP that LNEXT quoted is read as data
    covers: [VDSUSP, VLNEXT]
    steps:
      - set: -ECHO VDSUSP=^Y
      - type: "a\x16\x19b\n"
      - read: "a\x19b\n"
      - signals: []

  - id: dsusp.needs-isig
    title: With ISIG off, DSUSP is data
    covers: [VDSUSP, ISIG]
    steps:
      - set: -ECHO -ISIG VDSUSP=^Y
      - type: "a\x19b\n"
      - read: "a\x19b\n"
      - signals: []

  - id: dsusp.without-iexten
    title: DSUSP with IEXTEN off
    covers: [VDSUSP, IEXTEN, delayed_suspend, extended_keys]
    steps:
      - set: -ECHO -IEXTEN VDSUSP=^Y
      - type: "a\x19b\n"
      - read:
          data: "a\x19b\n"
          signals_when_read: {need_iexten: "a\x19b\n", always_special: "a"}

  - id: dsusp.remapped
    title: With DSUSP set to ^A, ^Y is data
    covers: [VDSUSP, delayed_suspend]
    steps:
      - set: -ECHO VDSUSP=^A
      - type: "a\x19b\x01c\n"
      - read: {data: "a\x19b\x01c\n", signals_when_read: "a\x19b"}

  - id: dsusp.disabled
    title: With DSUSP disabled, ^Y is data
    covers: [VDSUSP]
    steps:
      - set: -ECHO VDSUSP=off
      - type: "a\x19b\n"
      - read: "a\x19b\n"
      - signals: []

  - id: status.raises-siginfo
    title: STATUS raises SIGINFO, is not read, and flushes nothing
    covers: [VSTATUS, status_key]
    steps:
      - set: -ECHO VSTATUS=^T
      - type: "a\x14b\n"
      - read: {no_such_key: "a\x14b\n", needs_isig|always_consumed: "ab\n"}
      - signals: {no_such_key: [], needs_isig|always_consumed: [SIGINFO]}

  - id: status.no-such-key
    title: On a system without STATUS, ^T is data
    covers: [VSTATUS, status_key]
    only: {status_key: no_such_key}
    steps:
      - set: -ECHO
      - type: "a\x14b\n"
      - read: "a\x14b\n"
      - signals: []

  - id: status.without-isig
    title: With ISIG off, STATUS raises no signal, and may be consumed
    covers: [VSTATUS, ISIG, status_key]
    steps:
      - set: -ECHO -ISIG VSTATUS=^T
      - type: "a\x14b\n"
      - read: {no_such_key|needs_isig: "a\x14b\n", always_consumed: "ab\n"}
      - signals: []

  - id: status.needs-icanon
    title: With ICANON off, STATUS is data
    covers: [VSTATUS, ICANON]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0 VSTATUS=^T
      - type: "\x14"
      - read: "\x14"
      - signals: []

  - id: status.without-iexten
    title: STATUS with IEXTEN off
    covers: [VSTATUS, IEXTEN, extended_keys]
    steps:
      - set: -ECHO -IEXTEN VSTATUS=^T
      - type: "a\x14\n"
      - read: {need_iexten: "a\x14\n", always_special: "a\n"}
      - signals: {need_iexten: [], always_special: [SIGINFO]}

  - id: status.remapped
    title: With STATUS set to ^A, ^A raises SIGINFO and ^T is data
    covers: [VSTATUS]
    steps:
      - set: -ECHO VSTATUS=^A
      - type: "\x14\x01\n"
      - read: "\x14\n"
      - signals: [SIGINFO]

  - id: status.disabled
    title: With STATUS disabled, ^T is data
    covers: [VSTATUS]
    steps:
      - set: -ECHO VSTATUS=off
      - type: "a\x14\n"
      - read: "a\x14\n"
      - signals: []

  - id: status.key-is-also-intr
    title: A byte that is both STATUS and INTR
    covers: [VSTATUS, VINTR, status_key]
    steps:
      - set: -ECHO VSTATUS=^A VINTR=^A
      - type: "\x01"
      - signals: {needs_isig: [SIGINFO], no_such_key|always_consumed: [SIGINT]}

  - id: status.key-is-also-erase
    title: A byte that is both STATUS and ERASE
    covers: [VSTATUS, VERASE, status_key]
    steps:
      - set: -ECHO VSTATUS=^A VERASE=^A
      - type: "ab\x01\n"
      - read: {needs_isig: "ab\n", no_such_key|always_consumed: "a\n"}

  - id: nokerninfo.off-prints-load
    title: With NOKERNINFO off, STATUS prints a line that starts with the load, even with ECHO off
    covers: [NOKERNINFO, VSTATUS]
    steps:
      - set: -ECHO -NOKERNINFO VSTATUS=^T
      - type: "\x14"
      - {read: "load: ", size: 6, fd: master}

  - id: nokerninfo.prints-nothing
    title: Under NOKERNINFO, STATUS raises SIGINFO and shows nothing, not even its echo
    covers: [NOKERNINFO, VSTATUS]
    steps:
      - set: ECHO NOKERNINFO VSTATUS=^T
      - type: "\x14"
      - signals: [SIGINFO]
      - screen: ""
