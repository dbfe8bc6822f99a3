# yaml-language-server: $schema=../schema/behaviours.json
# Opening and closing the two ends.
format: 1
behaviours:
  locked_slave:
    title: Opening the slave before unlockpt
    about: [tcgetattr]
    variants:
      eio:
        description: It fails with EIO.
      eagain:
        description: It fails with EAGAIN.
      opens:
        description: It succeeds.

  calls_before_slave_opens:
    title: Terminal calls on the master before the slave has been opened
    about: [tcgetattr, tcsetattr]
    variants:
      succeed:
        description: They work, on the default settings.
      blank_settings:
        description: They work, on settings that are all zero.
      enotty:
        description: They fail with ENOTTY.

  typing_before_slave_opens:
    title: A write at the master before the slave has been opened
    about: [ECHO]
    variants:
      queued:
        description: It is echoed and queued for the slave.
      dropped:
        description: It succeeds and the bytes are lost.
      eagain:
        description: It fails with EAGAIN, or blocks.

  settings_at_open:
    title: The settings when the slave is opened and nobody else has it open
    about: [tcgetattr]
    variants:
      kept:
        description: They are as they were left, and so is unread input.
      reset:
        description: They return to the defaults, and unread input is gone.

  window_at_open:
    title: The window size when the slave is opened again after its last close
    about: [tcgetwinsize]
    variants:
      kept:
        description: It is as it was left.
      reset:
        description: It is 0 by 0.

  output_at_close:
    title: Unread output when the slave is closed for the last time
    about: [tcdrain]
    variants:
      kept:
        description: The close returns at once and the master can still read it.
      dropped_after_a_second:
        description: >-
          The close waits for the master, even on a non-blocking descriptor, and drops it at the end
          of the first second in which none has been read.
        data: {wait_ms: 1000}
      dropped_after_600_ms:
        description: >-
          The close waits up to 0.6 seconds for the master, or not at all on a non-blocking
          descriptor, then drops it.
        data: {wait_ms: 600}
      waits_for_master:
        description: >-
          The close waits until the master has read it; on a non-blocking descriptor it is dropped.

  master_read_after_close:
    title: A read at the master with the slave closed and nothing left
    about: [HUPCL]
    variants:
      eio:
        description: It fails with EIO; poll reports out and hup.
      end_of_file:
        description: It returns 0; poll reports in and hup.

  typing_after_close:
    title: A write at the master with the slave closed
    about: [HUPCL]
    variants:
      queued:
        description: It is echoed and queued for the next open.
      dropped:
        description: It succeeds and the bytes are lost.
      eio:
        description: It fails with EIO.

  hangup_signals:
    title: The session leader's signals when the master closes
    about: [HUPCL, CLOCAL]
    variants:
      sighup_and_sigcont:
        description: SIGHUP, then SIGCONT.
      sighup:
        description: SIGHUP alone.

  hangup_under_clocal:
    title: The master closing while CLOCAL is set
    about: [CLOCAL]
    variants:
      signals:
        description: The session leader is signalled as usual.
      silent:
        description: No signal is sent.

  waiting_read_at_hangup:
    title: A read at the slave that is waiting when the master closes
    about: [HUPCL]
    variants:
      eio:
        description: It fails with EIO, though any later read returns 0.
      end_of_file:
        description: It returns 0.

  write_after_hangup:
    title: A write at the slave after the master has closed
    about: [HUPCL]
    posix: [eio]
    variants:
      eio:
        description: It fails with EIO.
      enxio:
        description: It fails with ENXIO.

  calls_after_hangup:
    title: Terminal calls on the slave after the master has closed
    about: [tcgetattr, tcsetattr]
    variants:
      eio:
        description: They fail with EIO, but tcsetpgrp with ENOTTY.
      enxio:
        description: They fail with ENXIO.
      succeed:
        description: They still work.

  open_after_hangup:
    title: Opening the slave or /dev/tty after the master has closed, while the slave is still open
    about: [HUPCL]
    variants:
      enoent:
        description: The slave fails with ENOENT and /dev/tty with ENXIO.
      enxio:
        description: Both fail with ENXIO.
      succeeds:
        description: Both open, and behave as the slave that was already open.

  poll_after_hangup:
    title: poll on the slave after the master has closed
    about: [HUPCL]
    variants:
      everything:
        description: It reports in, out, err and hup.
      in_and_hup:
        description: It reports in and hup.
