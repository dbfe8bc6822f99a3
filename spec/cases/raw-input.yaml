# yaml-language-server: $schema=../schema/cases.json
# Input with all processing off, and the short cut that some systems then take.
format: 1
area: raw-input
cases:
  - id: raw-input.controls-are-data
    title: With every input and local flag off, control characters are read as typed
    covers: [ICANON, ISIG, IEXTEN, IXON, ICRNL, INLCR, IGNCR]
    posix: true
    steps:
      - set: iflag=0 lflag=0 VMIN=1 VTIME=0
      - type: "\x00\x03\x04\b\t\n\r\x0f\x11\x12\x13\x14\x15\x16\x17\x19\x1a\x1c\x7f\x80\xff"
      - read: "\x00\x03\x04\b\t\n\r\x0f\x11\x12\x13\x14\x15\x16\x17\x19\x1a\x1c\x7f\x80\xff"
      - screen: ""
      - signals: []

  - id: raw-input.echonl
    title: Whether ECHONL acts with all other processing off
    covers: [ECHONL, raw_bypass, echonl]
    steps:
      - set: iflag=0 lflag=0 ECHONL VMIN=1 VTIME=0
      - type: "a\n"
      - screen:
          skips_everything: ""
          none: {canonical_only: "", every_mode: "\r\n", inverted: "a"}

  - id: raw-input.one-flag-ends-bypass
    title: Any one processing flag makes ECHONL act as in other noncanonical modes
    covers: [ECHONL, BRKINT, IMAXBEL, IXON, ISIG, IEXTEN, raw_bypass, echonl]
    steps:
      - set: iflag=0 lflag=0 ECHONL BRKINT VMIN=1 VTIME=0
      - type: "a\n"
      - screen: {canonical_only: "", every_mode: "\r\n", inverted: "a"}
      - set: -BRKINT IGNBRK IGNPAR IMAXBEL
      - type: "b\n"
      - screen: {canonical_only: "", every_mode: "\r\n", inverted: "b"}
      - set: -IMAXBEL IXON
      - type: "c\n"
      - screen: {canonical_only: "", every_mode: "\r\n", inverted: "c"}
      - set: -IXON ISIG
      - type: "d\n"
      - screen: {canonical_only: "", every_mode: "\r\n", inverted: "d"}
      - set: -ISIG IEXTEN
      - type: "e\n"
      - screen: {canonical_only: "", every_mode: "\r\n", inverted: "e"}

  - id: raw-input.parmrk-with-errors-ignored
    title: Whether 0xff is doubled with only PARMRK and the flags that leave nothing to mark
    covers: [PARMRK, IGNBRK, IGNPAR, BRKINT, raw_bypass, parmrk_doubling]
    steps:
      - set: iflag=0 lflag=0 PARMRK IGNBRK IGNPAR BRKINT VMIN=1 VTIME=0
      - type: "\xff"
      - read:
          skips_everything: "\xff"
          none: {always: "\xff\xff", unless_errors_ignored|never: "\xff"}

  - id: raw-input.parmrk-with-one-error-ignored
    title: With other processing off PARMRK doubles 0xff under IGNBRK alone or IGNPAR alone
    covers: [PARMRK, IGNBRK, IGNPAR, raw_bypass, parmrk_doubling]
    steps:
      - set: iflag=0 lflag=0 PARMRK IGNBRK VMIN=1 VTIME=0
      - type: "\xff"
      - read: {always|unless_errors_ignored: "\xff\xff", never: "\xff"}
      - set: -IGNBRK IGNPAR
      - type: "\xff"
      - read: {always|unless_errors_ignored: "\xff\xff", never: "\xff"}

  - id: raw-input.ignbrk-cancels-brkint
    title: Whether ECHONL acts with only BRKINT and IGNBRK, which cancels it
    covers: [ECHONL, IGNBRK, BRKINT, raw_bypass, echonl]
    steps:
      - set: iflag=0 lflag=0 ECHONL IGNBRK BRKINT VMIN=1 VTIME=0
      - type: "a\n"
      - screen:
          skips_everything: ""
          none: {canonical_only: "", every_mode: "\r\n", inverted: "a"}

  - id: raw-input.mappings-with-errors-ignored
    title: Each input mapping still acts alone when IGNBRK and IGNPAR are set
    covers: [IGNBRK, IGNPAR, ICRNL, IGNCR, INLCR, ISTRIP]
    posix: true
    steps:
      - set: iflag=0 lflag=0 IGNBRK IGNPAR ICRNL VMIN=1 VTIME=0
      - type: "\r"
      - read: "\n"
      - set: -ICRNL IGNCR
      - type: "\ra"
      - read: "a"
      - set: -IGNCR INLCR
      - type: "\n"
      - read: "\r"
      - set: -INLCR ISTRIP
      - type: "\xe1"
      - read: "a"

  - id: raw-input.modes-with-errors-ignored
    title: ECHO and ICANON each still act alone when IGNBRK and IGNPAR are set
    covers: [IGNBRK, IGNPAR, ECHO, ICANON]
    posix: true
    steps:
      - set: iflag=0 lflag=0 IGNBRK IGNPAR ICANON
      - type: "ab\x7f\n"
      - read: "a\n"
      - set: -ICANON ECHO VMIN=1 VTIME=0
      - type: "a"
      - screen: "a"

  - id: raw-input.ixany
    title: Whether IXANY restarts output with all other processing off
    covers: [IXANY, raw_bypass]
    only: {ixon_cleared: stays_stopped}
    steps:
      - set: IXON
      - type: "\x13"
      - write: "x"
      - set: iflag=0 lflag=0 IXANY VMIN=1 VTIME=0
      - type: "a"
      - screen: {skips_everything: "", none: "x"}

  - id: raw-input.ixany-with-errors-ignored
    title: Whether IXANY restarts output beside only PARMRK and the flags that leave nothing to mark
    covers: [IXANY, PARMRK, IGNBRK, IGNPAR, raw_bypass]
    only: {ixon_cleared: stays_stopped}
    steps:
      - set: IXON
      - type: "\x13"
      - write: "x"
      - set: iflag=0 lflag=0 IXANY PARMRK IGNBRK IGNPAR VMIN=1 VTIME=0
      - type: "a"
      - screen: {skips_everything: "", none: "x"}

  - id: raw-input.pending-lnext
    title: Whether a byte typed with all processing off uses up a pending LNEXT
    covers: [VLNEXT, raw_bypass, literal_next_after_mode_change]
    steps:
      - set: -ECHO
      - type: "\x16"
      - set: iflag=0 lflag=0 VMIN=1 VTIME=0
      - type: "a"
      - set: ICRNL
      - type: "\r"
      - read: {skips_everything: {kept: "a\r", cancelled: "a\n"}, none: "a\n"}
