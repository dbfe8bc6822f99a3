# yaml-language-server: $schema=../schema/cases.json
# Throwing output away: FLUSHO and the DISCARD key.
format: 1
area: output
cases:
  - id: flusho.write
    title: A write while FLUSHO is set succeeds, whether or not it is sent
    covers: [FLUSHO, flusho]
    steps:
      - set: FLUSHO
      - {write: "abc", result: 3}
      - screen: {no_effect: "abc", until_restart|until_next_key: ""}

  - id: flusho.cleared-by-program
    title: Output is sent again once the program clears FLUSHO
    covers: [FLUSHO]
    steps:
      - set: FLUSHO
      - set: -FLUSHO
      - write: "abc"
      - screen: "abc"

  - id: flusho.keeps-earlier-output
    title: Setting FLUSHO does not discard what was written before
    covers: [FLUSHO]
    steps:
      - write: "abc"
      - set: FLUSHO
      - screen: "abc"

  - id: flusho.after-a-key
    title: Echo and output after a key is typed under FLUSHO, with IXANY off
    covers: [FLUSHO, flusho]
    steps:
      - set: FLUSHO ECHO -IXANY
      - write: "a"
      - type: "k"
      - write: "b"
      - screen: {no_effect: "akb", until_restart: "", until_next_key: "kb"}

  - id: flusho.key-under-ixany-clears
    title: Under IXANY, a key clears FLUSHO
    covers: [FLUSHO, IXANY]
    only: {flusho: [until_restart, until_next_key]}
    steps:
      - set: FLUSHO -ECHO IXANY
      - type: "k"
      - get: -FLUSHO
      - write: "b"
      - screen: "b"

  - id: flusho.after-tcoon
    title: Whether TCOON clears FLUSHO
    covers: [FLUSHO, TCOON, flusho]
    only: {FLUSHO: works}
    steps:
      - set: FLUSHO
      - tcflow: TCOON
      - get: {no_effect: FLUSHO, until_restart|until_next_key: -FLUSHO}
      - write: "b"
      - screen: "b"

  - id: flusho.signal-key-clears
    title: Output is sent again after a signal key is typed under FLUSHO
    covers: [FLUSHO, VINTR]
    steps:
      - set: FLUSHO -ECHO -IXANY
      - type: "\x03"
      - write: "b"
      - screen: "b"

  - id: discard.key
    title: What DISCARD does to unread and later output
    covers: [VDISCARD, FLUSHO, discard_key]
    steps:
      - set: -ECHO VDISCARD=^O
      - write: "a"
      - type: "\x0f"
      - write: "b"
      - screen: {data: "ab", toggles|toggles_and_is_read: ""}
      - get: {data: -FLUSHO, toggles|toggles_and_is_read: FLUSHO}

  - id: discard.read-by-program
    title: Whether the program reads DISCARD
    covers: [VDISCARD, discard_key]
    steps:
      - set: -ECHO VDISCARD=^O
      - type: "a\x0fb\n"
      - read: {data|toggles_and_is_read: "a\x0fb\n", toggles: "ab\n"}

  - id: discard.second-press-resumes
    title: Output is sent after DISCARD has been typed twice
    covers: [VDISCARD, FLUSHO]
    steps:
      - set: -ECHO -IXANY VDISCARD=^O
      - type: "\x0f\x0f"
      - write: "b"
      - screen: "b"

  - id: discard.reprints-line
    title: The echo of DISCARD in the middle of a line
    covers: [VDISCARD, ECHO, discard_key]
    steps:
      - set: ECHO ECHOCTL VDISCARD=^O
      - type: "ab"
      - screen: "ab"
      - type: "\x0f"
      - screen: {data: "^O", toggles|toggles_and_is_read: "^O^R\r\nab"}

  - id: discard.second-press-echo
    title: Whether the DISCARD that ends the discarding is echoed
    covers: [VDISCARD, ECHO, discard_key]
    steps:
      - set: ECHO ECHOCTL -IXANY VDISCARD=^O
      - type: "\x0f"
      - screen: "^O"
      - type: "\x0f"
      - screen: {data|toggles_and_is_read: "^O", toggles: ""}

  - id: discard.noncanonical
    title: DISCARD with ICANON and ISIG off
    covers: [VDISCARD, ICANON, discard_key]
    steps:
      - set: -ICANON -ISIG -ECHO IEXTEN VMIN=1 VTIME=0 VDISCARD=^O
      - type: "\x0f"
      - write: "b"
      - screen: {data: "b", toggles|toggles_and_is_read: ""}
      - read: {data|toggles_and_is_read: "\x0f", toggles: {errno: EAGAIN}}

  - id: discard.needs-iexten
    title: With IEXTEN off, DISCARD is data
    covers: [VDISCARD, IEXTEN]
    steps:
      - set: -ECHO -IEXTEN VDISCARD=^O
      - write: "a"
      - type: "\x0f\n"
      - screen: "a"
      - read: "\x0f\n"

  - id: discard.remapped
    title: DISCARD moves to the byte that it is set to
    covers: [VDISCARD, discard_key]
    steps:
      - set: -ECHO VDISCARD=^A
      - write: "a"
      - type: "\x0f\n"
      - read: "\x0f\n"
      - screen: "a"
      - type: "\x01"
      - write: "b"
      - screen: {data: "b", toggles|toggles_and_is_read: ""}

  - id: discard.disabled
    title: With DISCARD disabled, ^O is data
    covers: [VDISCARD]
    steps:
      - set: -ECHO VDISCARD=off
      - write: "a"
      - type: "\x0f\n"
      - screen: "a"
      - read: "\x0f\n"
