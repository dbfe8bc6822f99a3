# yaml-language-server: $schema=../schema/cases.json
# Fill characters and delays. The `works` results are the counts that POSIX gives.
format: 1
area: output
cases:
  - id: ofill.newline-delay
    title: The fill characters after a newline under OFILL and NL1
    covers: [OFILL, NLDLY, NL1]
    steps:
      - set: OPOST -ONLCR OFILL NL1
      - write: "a\nb"
      - screen: {by: OFILL, works: "a\n\x00\x00b", ignored: "a\nb"}

  - id: ofill.return-delay
    title: The fill characters after a return under OFILL and CR1 or CR2
    covers: [OFILL, CRDLY, CR1, CR2]
    steps:
      - set: OPOST OFILL CR1
      - write: "a\r"
      - set: CR2
      - write: "b\r"
      - screen: {by: OFILL, works: "a\r\x00\x00b\r\x00\x00\x00\x00", ignored: "a\rb\r"}

  - id: ofill.tab-delay
    title: The fill characters after a tab under OFILL and TAB1 or TAB2
    covers: [OFILL, TABDLY, TAB1, TAB2]
    steps:
      - set: OPOST OFILL TAB1
      - write: "a\t"
      - set: TAB2
      - write: "b\t"
      - screen: {by: OFILL, works: "a\t\x00\x00b\t\x00\x00", ignored: "a\tb\t"}

  - id: ofill.backspace-delay
    title: The fill character after a backspace under OFILL and BS1
    covers: [OFILL, BSDLY, BS1]
    steps:
      - set: OPOST OFILL BS1
      - write: "a\bb"
      - screen: {by: OFILL, works: "a\b\x00b", ignored: "a\bb"}

  - id: ofill.no-delay-no-fill
    title: OFILL adds nothing while every delay is of type 0
    covers: [OFILL, NL0, CR0, TAB0, BS0, VT0, FF0]
    posix: true
    steps:
      - set: OPOST -ONLCR OFILL NL0 CR0 TAB0 BS0 VT0 FF0
      - write: "a\n\r\t\b\x0b\x0cb"
      - screen: "a\n\r\t\b\x0b\x0cb"

  - id: ofdel.fill-character
    title: The fill characters after a newline under OFILL and OFDEL
    covers: [OFDEL, OFILL]
    steps:
      - set: OPOST -ONLCR OFILL OFDEL NL1
      - write: "a\nb"
      - screen: {by: OFDEL, works: "a\n\x7f\x7fb", ignored: "a\nb"}

  - id: delays.page-motions-do-not-wait
    title: VT1, FF1 and CR3 neither pause output nor add to it
    covers: [VTDLY, VT1, FFDLY, FF1, CR3]
    only: {OFILL: ignored}
    steps:
      - set: OPOST -OFILL VT1 FF1 CR3
      - write: [{repeat: "a\x0b\x0c\r", times: 20}]
      - screen: [{repeat: "a\x0b\x0c\r", times: 20}]

  - id: delays.extra-newline-types
    title: NL2 and NL3 neither pause output nor add to it
    covers: [NL2, NL3]
    only: {OFILL: ignored}
    steps:
      - set: OPOST -ONLCR OFILL NL2
      - write: "a\n"
      - set: NL3
      - write: "b\n"
      - screen: "a\nb\n"
