# yaml-language-server: $schema=../schema/behaviours.json
# Controlling terminals and callers in the background.
format: 1
behaviours:
  open_acquires_terminal:
    title: A session leader without a terminal opens the slave without O_NOCTTY
    about: [tcgetsid]
    variants:
      acquires:
        description: The slave becomes its controlling terminal.
      needs_tiocsctty:
        description: Nothing happens until it calls TIOCSCTTY.

  release_terminal:
    title: TIOCNOTTY on the slave
    about: [tcgetsid]
    variants:
      hangs_up_foreground:
        description: >-
          The caller loses its terminal; if it leads the session, everyone does and the foreground
          group gets SIGHUP and SIGCONT.
      leader_only:
        description: >-
          The session leader loses its terminal and no signal is sent; TIOCSCTTY then succeeds
          without giving it back. Anyone else gets EPERM.
      only_through_dev_tty:
        description: >-
          It fails with ENOTTY; through /dev/tty it works for anyone but the session leader, who
          gets EINVAL.

  terminal_after_last_close:
    title: The controlling terminal when the slave is closed for the last time
    about: [tcgetsid]
    variants:
      kept:
        description: It still belongs to the session when it is opened again.
      released:
        description: The session loses it.

  dev_tty_after_last_close:
    title: Opening /dev/tty after the slave's last close
    about: [tcgetsid]
    variants:
      opens:
        description: It succeeds, if the session has kept the terminal.
      enxio:
        description: It fails with ENXIO.

  background_acquire:
    title: TIOCSCTTY from the background of the terminal's own session
    about: [TIOCSCTTY]
    variants:
      eperm:
        description: It fails with EPERM, as for any process that does not lead its session.
      sigttou:
        description: It raises SIGTTOU first.

  background_resize:
    title: Setting the window size from the background
    about: [tcsetwinsize]
    variants:
      allowed:
        description: It succeeds.
      sigttou:
        description: It raises SIGTTOU.

  background_break:
    title: tcsendbreak from the background
    about: [tcsendbreak]
    posix: [sigttou]
    variants:
      sigttou:
        description: It raises SIGTTOU.
      allowed:
        description: It raises no signal.

  background_control:
    title: tcdrain, tcflow and tcsetpgrp from the background
    about: [tcdrain, tcflow, tcsetpgrp]
    posix: [sigttou]
    variants:
      sigttou:
        description: They raise SIGTTOU.
      allowed:
        description: They succeed.

  orphan_change:
    title: A call that would raise SIGTTOU, from an orphaned group
    about: [tcsetattr, tcsetpgrp, TOSTOP]
    posix: [eio, eio_but_tcsetpgrp_enotty]
    variants:
      eio_but_tcsetpgrp_enotty:
        description: It fails with EIO, but tcsetpgrp fails with ENOTTY.
      eio:
        description: It fails with EIO.
      allowed:
        description: It succeeds.

  tcsetpgrp_missing_group:
    title: tcsetpgrp to a group that does not exist
    about: [tcsetpgrp]
    variants:
      esrch:
        description: It fails with ESRCH.
      eperm:
        description: It fails with EPERM.
      einval:
        description: It fails with EINVAL.

  tcsetpgrp_negative_group:
    title: tcsetpgrp to a negative number
    about: [tcsetpgrp]
    variants:
      einval:
        description: It fails with EINVAL.
      eperm:
        description: It fails with EPERM.

  tcsetpgrp_from_outside:
    title: tcsetpgrp to a bad group, by a caller whose terminal this is not
    about: [tcsetpgrp]
    variants:
      negative_first:
        description: A negative group gets its own error; any other gets ENOTTY.
      group_first:
        description: >-
          Any group that is not in the caller's session gets its own error, and only a good one gets
          ENOTTY.
      terminal_first:
        description: Every group gets ENOTTY.

  tcgetsid_from_outside:
    title: tcgetsid on a slave that is another session's terminal
    about: [tcgetsid]
    posix: [enotty]
    variants:
      enotty:
        description: It fails with ENOTTY.
      answers:
        description: It returns that session.
