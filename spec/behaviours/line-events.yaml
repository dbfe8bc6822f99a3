# yaml-language-server: $schema=../schema/behaviours.json
# Breaks, damaged bytes and carrier, which only a serial line has.
format: 1
behaviours:
  break_interrupt:
    title: A break under BRKINT
    about: [BRKINT, NOFLSH]
    posix: [always_flushes]
    no_case: A pty cannot receive a break.
    variants:
      honours_noflsh:
        description: It raises SIGINT, and flushes the queues unless NOFLSH is set.
      always_flushes:
        description: It raises SIGINT and flushes the queues.
      types_intr:
        description: It acts as the INTR key, echo included, and so needs ISIG.

  framing_error:
    title: A framing error with INPCK off
    about: [INPCK, IGNPAR]
    no_case: A pty has no framing errors.
    variants:
      needs_inpck:
        description: The byte is taken as sound.
      always_checked:
        description: The byte is taken as damaged.

  damaged_byte:
    title: A damaged byte with IGNPAR and PARMRK off
    about: [INPCK, IGNPAR, PARMRK]
    posix: [silent_nul, typed_nul]
    no_case: A pty has no parity errors.
    variants:
      silent_nul:
        description: A NUL is queued without echo.
      typed_nul:
        description: It is handled as a typed NUL.
      kept:
        description: The byte is queued and echoed as it arrived.
        bug: true

  carrier_loss:
    title: The slave after carrier is lost with CLOCAL off
    about: [CLOCAL]
    no_case: A pty has no carrier of its own.
    variants:
      hangs_up:
        description: It behaves as when the master has closed.
      disconnects:
        description: Reads return 0 and writes fail with EIO, but the terminal calls still work.
