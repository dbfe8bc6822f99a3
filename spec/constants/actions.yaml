# yaml-language-server: $schema=../schema/constants.json
# Arguments of tcsetattr, tcflush and tcflow.
format: 1
constants:
  TCSANOW:
    kind: action
    description: 'For tcsetattr: changes the settings at once.'
    standing: posix
    notes:
      - 'It is not 0 everywhere: on MIPS it is 0x540e.'

  TCSADRAIN:
    kind: action
    description: >-
      For tcsetattr: waits until queued output has been sent, then changes the settings.
    standing: posix

  TCSAFLUSH:
    kind: action
    description: >-
      For tcsetattr: waits until queued output has been sent, discards unread input, then changes
      the settings.
    standing: posix

  TCSASOFT:
    kind: action
    description: Added to a tcsetattr action with |, leaves c_cflag and both speeds as they are.
    standing: extension
    feature_macros: [_DARWIN_C_SOURCE]
    instead: >-
      Define it as 0, start from the result of tcgetattr, and leave c_cflag and the speeds alone.

  TCIFLUSH:
    kind: action
    description: 'For tcflush: discards input that has not been read.'
    standing: posix

  TCOFLUSH:
    kind: action
    description: 'For tcflush: discards output that has not been sent.'
    standing: posix

  TCIOFLUSH:
    kind: action
    description: 'For tcflush: discards both unread input and unsent output.'
    standing: posix

  TCOOFF:
    kind: action
    description: 'For tcflow: pauses output.'
    standing: posix

  TCOON:
    kind: action
    description: 'For tcflow: resumes output.'
    standing: posix

  TCIOFF:
    kind: action
    description: 'For tcflow: sends the STOP character, which asks the other end to pause.'
    standing: posix

  TCION:
    kind: action
    description: 'For tcflow: sends the START character, which asks the other end to resume.'
    standing: posix
