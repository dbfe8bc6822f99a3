# yaml-language-server: $schema=../schema/constants.json
# Sizes and special values.
format: 1
constants:
  NCCS:
    kind: limit
    description: The length of c_cc in the C library's struct. It counts spare slots too.
    standing: posix
    notes:
      - On Linux the kernel's array is shorter, so the last slots are never stored.

  _POSIX_VDISABLE:
    kind: limit
    description: The byte that turns a control character off when it is stored in c_cc.
    standing: posix
    notes:
      - It is declared in <unistd.h>.
      - It is 0 on Linux and 255 on the BSDs and macOS, so neither number is portable.

  MAX_CANON:
    kind: limit
    description: >-
      The length of canonical line that the system promises to hold. It is declared in <limits.h>.
    standing: posix
    instead: Call fpathconf with _PC_MAX_CANON, or assume _POSIX_MAX_CANON, which is 255.
    notes:
      - 'It is a floor, not the real limit: Linux says 255 and holds 4,096 bytes.'

  MAX_INPUT:
    kind: limit
    description: >-
      The number of unread input bytes that the system promises to hold. It is declared in
      <limits.h>.
    standing: posix
    instead: Call fpathconf with _PC_MAX_INPUT, or assume _POSIX_MAX_INPUT, which is 255.

  SPEED_MAX:
    kind: limit
    description: The largest value of a speed_t.
    standing: extension
    feature_macros: [_GNU_SOURCE]
    instead: Use (speed_t)-1.

  BAUD_MAX:
    kind: limit
    description: The largest value of a baud_t.
    standing: extension
    feature_macros: [_GNU_SOURCE]
    instead: Use (speed_t)-1, or the largest B constant that is defined.
