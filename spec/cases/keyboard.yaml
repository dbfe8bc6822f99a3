# yaml-language-server: $schema=../schema/cases.json
# End to end: pexpect types at a real child. Each case waits for an echo or a prompt before the
# next key, as a person would, so that the child's output and the echo come in one order.
format: 1
area: keyboard
cases:
  - id: keyboard.password-is-not-echoed
    title: A password prompt shows nothing of the password, and echo is back for the next line
    covers: [ECHO, TCSAFLUSH]
    steps:
      - spawn: password
      - see: "Password: "
      - press: "hunter2\r"
      - see: "\r\n7 characters\r\n"
      - press: "Ada"
      - see: "Ada"
      - press: "\r"
      - see: "\r\nhello Ada\r\n"
      - child: exited 0

  - id: keyboard.password-can-be-corrected
    title: ERASE and KILL still edit a password that is not shown
    covers: [ECHO, VERASE, VKILL]
    steps:
      - spawn: password
      - see: "Password: "
      - press: "wrong\x15hunterx\x7f2\r"
      - see: "\r\n7 characters\r\n"

  - id: keyboard.ctrl-c-kills
    title: Ctrl-C kills the foreground job with SIGINT
    covers: [VINTR, ISIG]
    steps:
      - spawn: sleeper
      - see: "asleep\r\n"
      - press: "\x03"
      - child: killed SIGINT
      - see: "^C"

  - id: keyboard.ctrl-backslash-quits
    title: Ctrl-\ kills the foreground job with SIGQUIT
    covers: [VQUIT, ISIG]
    steps:
      - spawn: sleeper
      - see: "asleep\r\n"
      - press: "\x1c"
      - child: killed SIGQUIT

  - id: keyboard.ctrl-z-stops
    title: Ctrl-Z stops cat, which copies lines again once it is continued
    covers: [VSUSP, ISIG]
    steps:
      - spawn: cat
      - press: "\x1a"
      - child: stopped SIGTSTP
      - see: "^Z"
      - resume: ok
      - press: "ab"
      - see: "ab"
      - press: "\r"
      - see: "\r\nab\r\n"

  - id: keyboard.ctrl-d-ends-cat
    title: Ctrl-D at the start of a line ends cat
    covers: [VEOF, ICANON]
    steps:
      - spawn: cat
      - press: "hi"
      - see: "hi"
      - press: "\r"
      - see: "\r\nhi\r\n"
      - press: "\x04"
      - child: exited 0

  - id: keyboard.ctrl-d-sends-a-partial-line
    title: Ctrl-D after text hands the text to cat, and only a second Ctrl-D ends it
    covers: [VEOF, eof_echo]
    steps:
      - spawn: cat
      - press: "hi"
      - see: "hi"
      - press: "\x04"
      - see: {nothing: "hi", caret_backed_over|columns_backed_over: "^D\b\bhi"}
      - press: "\x04"
      - child: exited 0

  - id: keyboard.cat-sees-the-edited-line
    title: cat gets a line only as it stands after editing
    covers: [VERASE, ECHOE, ICANON]
    steps:
      - spawn: cat
      - press: "cay\x7ft"
      - see: "cay\b \bt"
      - press: "\r"
      - see: "\r\ncat\r\n"

  - id: keyboard.raw-mode-and-restore
    title: In raw mode Ctrl-C, Enter and Ctrl-D are plain bytes, and restoring brings lines back
    covers: [tcsetattr, ICANON, ISIG, ICRNL, ECHO]
    steps:
      - spawn: raw-keys
      - see: "keys:"
      - press: "\x03\r\x04\x7f"
      - see: " 03 0d 04 7f"
      - press: "q"
      - see: "\r\nline: "
      - press: "ax\x7fb"
      - see: "ax\b \bb"
      - press: "\r"
      - see: "\r\ngot ab\r\n"
      - child: exited 0

  - id: keyboard.cbreak-keeps-enter-and-ctrl-c
    title: With only ICANON and ECHO off, Enter still reads as a newline and Ctrl-C still kills
    covers: [ICANON, ICRNL, ISIG]
    links: https://github.com/python/cpython/issues/114328
    steps:
      - spawn: cbreak-keys
      - see: "keys:"
      - press: "a\r"
      - see: " 61 0a"
      - press: "\x03"
      - child: killed SIGINT

  - id: keyboard.resize-reaches-the-job
    title: Resizing the window signals the foreground job, which then reads the new size
    covers: [TIOCSWINSZ, TIOCGWINSZ]
    steps:
      - spawn: window
      - see: "24x80\r\n"
      - resize: [50, 132]
      - see: "50x132\r\n"
