# yaml-language-server: $schema=../schema/behaviours.json
# Terminal calls made on the master, and packet mode.
format: 1
behaviours:
  pty_break:
    title: tcsendbreak on a pty
    about: [tcsendbreak]
    variants:
      returns_at_once:
        description: It succeeds and does nothing.
      enotty:
        description: It fails with ENOTTY.
      sleeps:
        description: It succeeds after 0.4 seconds and does nothing.
        data: {wait_ms: 400}

  master_tcsetattr:
    title: tcsetattr on the master
    about: [tcsetattr, TCSAFLUSH]
    variants:
      as_on_slave:
        description: It does what it would do on the slave.
      always_now:
        description: It never waits or flushes, whatever the action.
      drops_output:
        description: It first discards unread output, whatever the action.

  master_tcflush:
    title: Which queue tcflush on the master means
    about: [tcflush]
    variants:
      own_direction:
        description: >-
          TCIFLUSH discards what the master would read; TCOFLUSH only what the slave's queue has not
          yet taken in.
      slave_direction:
        description: The same queues as on the slave.

  master_tcflow:
    title: What tcflow on the master acts on
    about: [tcflow]
    variants:
      own_direction:
        description: TCOOFF stops the master's writes, and TCIOFF types ^S.
      slave_output_but_types:
        description: TCOOFF stops the slave's output, and TCIOFF types the STOP character.
      slave_direction:
        description: The same as on the slave.

  master_fionread:
    title: FIONREAD on the master
    about: [ICANON]
    variants:
      unread_output:
        description: The bytes that the master can read.
      unread_input:
        description: The bytes that the slave can read.

  master_job_control:
    title: Calls on the master from the background
    about: [tcsetattr, tcflush]
    variants:
      settings_only:
        description: tcsetattr and tcsetpgrp raise SIGTTOU; the others do not.
      unchecked:
        description: None raises SIGTTOU.
      as_on_slave:
        description: They raise SIGTTOU as on the slave.

  packet_flow:
    title: STOP and START in packet mode
    about: [VSTOP, VSTART, tcflow]
    variants:
      each_change:
        description: Each change is reported; a later one replaces an unread one.
      tcflow_only:
        description: >-
          Every TCOOFF and TCOON is reported, even one that changes nothing, and the keys never are.
      start_replaces_all:
        description: >-
          Each change is reported, but a start wipes every unread event, and is not reported after a
          flush.

  packet_settings:
    title: DOSTOP and NOSTOP in packet mode
    about: [IXON, tcsetattr]
    variants:
      on_change:
        description: One is reported when ^S and ^Q begin or cease to be the flow keys.
      every_call:
        description: One is reported for every tcsetattr.

  packet_earlier_events:
    title: Events from before packet mode was turned on
    about: [tcflush]
    variants:
      forgotten:
        description: They are not reported.
      reported:
        description: The first read reports them.

  packet_extproc:
    title: tcsetattr under EXTPROC in packet mode
    about: [EXTPROC, tcsetattr]
    variants:
      status_only:
        description: The master reads one status byte with the IOCTL bit.
      with_settings:
        description: The master reads that byte and then the struct termios.
      unreported:
        description: No IOCTL event exists.

  packet_at_close:
    title: The slave's last close, in packet mode
    about: [tcflush]
    variants:
      unreported:
        description: The master reads no event for it.
      reports_flush:
        description: The master reads FLUSHREAD and FLUSHWRITE.

  packet_poll:
    title: poll on the master with a packet event waiting
    about: [tcflush]
    variants:
      in_and_pri:
        description: It reports in and pri.
      in_only:
        description: It reports in.

  readable_poll:
    title: poll on either end when there is something to read
    about: [ICANON]
    variants:
      in_only:
        description: It reports in.
      in_and_pri:
        description: It reports pri whenever it reports in.
