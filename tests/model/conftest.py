"""A spec that is small enough to break in one place and to know the line."""

import pytest

FILES = {
    "spec/constants/all.yaml": """\
format: 1
constants:
  ECHO: {kind: flag, word: lflag, description: Echo., standing: posix}
  ICANON: {kind: flag, word: lflag, description: Edit lines., standing: posix}
  CSIZE: {kind: mask, word: cflag, description: Size., standing: posix}
  CS7: {kind: choice, word: cflag, mask: CSIZE, description: Seven., standing: posix}
  CS8: {kind: choice, word: cflag, mask: CSIZE, description: Eight., standing: posix}
  VINTR: {kind: character, description: Interrupt., standing: posix}
  VEOF: {kind: character, description: End., standing: posix}
  VMIN: {kind: character, overlaps: [VEOF], description: Least., standing: posix}
  B300: {kind: speed, baud: 300, description: Slow., standing: posix}
  B9600: {kind: speed, baud: 9600, description: Fast., standing: posix}
  TCSANOW: {kind: action, description: Now., standing: posix}
  TCSADRAIN: {kind: action, description: Drained., standing: posix}
  TCSAFLUSH: {kind: action, description: Flushed., standing: posix}
  NCCS: {kind: limit, description: Slots., standing: posix}
  _POSIX_VDISABLE: {kind: limit, description: Off., standing: posix}
""",
    "spec/functions.yaml": """\
format: 1
functions:
  tcdrain:
    signature: int tcdrain(int fd)
    description: Wait.
    standing: posix
    errors: {EBADF: The descriptor is bad.}
""",
    "spec/behaviours/all.yaml": """\
format: 1
behaviours:
  word_erase:
    title: Where it stops
    about: [ICANON]
    posix: [whitespace]
    variants:
      whitespace: {description: At spaces., data: {limit: 4, flags: [ECHO, ICANON]}}
      letters: {description: At punctuation., bug: true}
""",
    "platforms/base.yaml": """\
format: 1
name: base
title: Base
detect: {os: base}
sources: [its headers]
evidence: {constants: source, behaviours: predicted}
layout:
  size: 20
  byte_order: little
  members:
    c_iflag: [0, 4]
    c_oflag: [4, 4]
    c_cflag: [8, 4]
    c_lflag: [12, 4]
    c_cc: [16, 4]
constants:
  ECHO: 0o10
  ICANON: 0x2
  CSIZE: 0x30
  CS7: 0x20
  CS8: 0x30
  VINTR: 0
  VEOF: 1
  VMIN: 2
  B300: 7
  B9600: 13
  TCSANOW: 0
  TCSADRAIN: 1
  TCSAFLUSH: 2
  NCCS: 4
  _POSIX_VDISABLE: 0
functions: {tcdrain: true}
status: {ECHO: ignored, VINTR: ignored}
defaults:
  flags: [ECHO, CS8]
  cc: {VINTR: 0x03, VEOF: off, VMIN: 1}
  baud: 9600
behaviours: {word_erase: whitespace}
""",
    "platforms/child.yaml": """\
format: 1
name: child
title: Child
inherits: base
constants: {ICANON: 0x100, VINTR: null}
functions: {tcdrain: "void tcdrain(int fd)"}
status: {ECHO: works}
behaviours: {word_erase: [letters, whitespace]}
""",
}


@pytest.fixture
def root(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    return tmp_path
