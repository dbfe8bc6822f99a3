# yaml-language-server: $schema=../schema/cases.json
# Terminal calls made on the master, packet mode, EXTPROC and tcsendbreak.
format: 1
area: master
cases:
  - id: master.shows-slave-settings
    title: tcgetattr on the master returns the slave's settings
    covers: [tcgetattr]
    steps:
      - set: -ECHO VINTR=^A ospeed=B1200 ispeed=B1200
      - get: -ECHO
      - remember: ok
      - {get: remembered, fd: master}

  - id: master.changes-slave-settings
    title: tcsetattr on the master changes how the slave treats input and output
    covers: [tcsetattr]
    steps:
      - {set: -ECHO -OPOST VEOL=0x23, fd: master}
      - type: "ab#"
      - read: "ab#"
      - write: "c\n"
      - screen: "c\n"

  - id: master.reads-are-raw
    title: Output reaches the master without the slave's line editing, mapping or signals
    covers: [ICANON, ISIG, ICRNL, IXON]
    steps:
      - set: -OPOST
      - write: "a\x7f\x03\x13\r"
      - {read: "a\x7f\x03\x13\r", fd: master}
      - signals: []
      - read: {errno: EAGAIN}

  - id: master.tcsetattr-with-unread-output
    title: tcsetattr on the master does not wait for unread output, and on macOS discards it
    covers: [master_tcsetattr, TCSADRAIN]
    steps:
      - write: "out"
      - {set: -ECHO, when: TCSADRAIN, fd: master}
      - screen: {drops_output: "", otherwise: "out"}

  - id: master.tcsaflush
    title: TCSAFLUSH on the master discards the slave's input, except on FreeBSD
    covers: [master_tcsetattr, TCSAFLUSH]
    steps:
      - set: -ECHO
      - type: "a\n"
      - {tcsetattr: TCSAFLUSH, fd: master}
      - read: {always_now: "a\n", otherwise: {errno: EAGAIN}}

  - id: master.tciflush
    title: TCIFLUSH on the master discards unread output on Linux, and unread input elsewhere
    covers: [master_tcflush, tcflush, TCIFLUSH]
    steps:
      - set: -ECHO
      - type: "in\n"
      - write: "out"
      - {tcflush: TCIFLUSH, fd: master}
      - screen: {own_direction: "", slave_direction: "out"}
      - read: {own_direction: "in\n", slave_direction: {errno: EAGAIN}}

  - id: master.tcoflush
    title: TCOFLUSH on the master leaves queued input, and discards unread output except on Linux
    covers: [master_tcflush, tcflush, TCOFLUSH]
    steps:
      - set: -ECHO
      - type: "in\n"
      - write: "out"
      - {tcflush: TCOFLUSH, fd: master}
      - screen: {own_direction: "out", slave_direction: ""}
      - read: "in\n"

  - id: master.tcooff
    title: TCOOFF on the master suspends typing on Linux, and the slave's output elsewhere
    covers: [master_tcflow, tcflow, TCOOFF, TCOON]
    steps:
      - set: -ECHO -IXANY
      - {tcflow: TCOOFF, fd: master}
      - {type: "a\n", result: {own_direction: {errno: EAGAIN}, otherwise: 2}}
      - write: "out"
      - screen: {own_direction: "out", otherwise: ""}
      - {tcflow: TCOON, fd: master}
      - type: "b\n"
      - screen: {own_direction: "", otherwise: "out"}

  - id: master.tcioff
    title: TCIOFF and TCION on the master type a flow key, except on macOS, which sends it back
    covers: [master_tcflow, tcflow, TCIOFF, TCION]
    steps:
      - set: -ICANON VMIN=1 VTIME=0 -ECHO -IXON IXOFF VSTOP=^A VSTART=^B
      - {tcflow: TCIOFF, fd: master}
      - {tcflow: TCION, fd: master}
      - read_all:
          own_direction: "\x13\x11"
          slave_output_but_types: "\x01\x02"
          slave_direction: ""
      - screen: {slave_direction: "\x01\x02", otherwise: ""}

  - id: master.tcdrain
    title: tcdrain on the master does not wait for the slave to read its input
    covers: [tcdrain]
    steps:
      - set: -ECHO
      - type: "a\n"
      - {tcdrain: ok, fd: master}
      - read: "a\n"

  - id: master.tcdrain-with-unread-output
    title: On a BSD, tcdrain on the master waits for the master's own read
    covers: [tcdrain, drain]
    steps:
      - write: "a"
      - {start: tcdrain, fd: master}
      - finish: {returns_at_once: ok, waits_for_master: blocked}
      - screen: "a"
      - finish: ok

  - id: master.fionread
    title: FIONREAD on the master counts unread output, except on macOS, which counts input
    covers: [master_fionread, FIONREAD]
    steps:
      - set: -ECHO
      - type: "a\n"
      - write: "hello"
      - {fionread: {unread_output: 5, unread_input: 2}, fd: master}

  - id: master.tcgetpgrp
    title: tcgetpgrp on the master names the slave's foreground group, even to another session
    covers: [tcgetpgrp]
    steps:
      - {tcgetpgrp: own, fd: master}
      - tcsetpgrp: peer
      - {tcgetpgrp: peer, fd: master}
      - {start: tcgetpgrp, fd: master, role: outsider}
      - finish: peer

  - id: master.tcsetpgrp
    title: tcsetpgrp on the master changes the slave's foreground group
    covers: [tcsetpgrp]
    steps:
      - {tcsetpgrp: peer, fd: master}
      - tcgetpgrp: peer

  - id: master.tcgetsid
    title: tcgetsid on the master names the session that the slave controls
    covers: [tcgetsid]
    steps:
      - {tcgetsid: own, fd: master}

  - id: master.without-a-session
    title: If the slave controls no session, tcgetsid on the master fails but tcgetpgrp succeeds
    covers: [tcgetsid, tcgetpgrp]
    pty: detached
    steps:
      - {tcgetsid: {errno: ENOTTY}, fd: master}
      - {tcgetpgrp: other, fd: master}

  - id: master.tiocsctty
    title: TIOCSCTTY on the master makes the slave the caller's controlling terminal
    covers: [TIOCSCTTY]
    pty: detached
    steps:
      - {tiocsctty: ok, fd: master}
      - tcgetpgrp: own

  - id: master.background-tcsetattr
    title: tcsetattr on the master from the slave's background raises SIGTTOU, except on FreeBSD
    covers: [master_job_control, tcsetattr]
    steps:
      - tcgetattr: ok
      - {start: tcsetattr, arg: TCSANOW, fd: master, role: background, handling: default}
      - finish: {unchecked: ok, otherwise: stopped SIGTTOU}

  - id: master.background-tcflush
    title: tcflush on the master from the slave's background raises SIGTTOU only on macOS
    covers: [master_job_control, tcflush]
    steps:
      - {start: tcflush, arg: TCIFLUSH, fd: master, role: background, handling: default}
      - finish: {as_on_slave: stopped SIGTTOU, otherwise: ok}

  - id: master.background-read-and-write
    title: Job control does not restrict reads and writes on the master, even under TOSTOP
    covers: [master_job_control, TOSTOP]
    steps:
      - set: TOSTOP
      - {start: write, arg: "a", fd: master, role: background, handling: default}
      - finish: 1
      - {start: read, arg: 8, fd: master, role: background, handling: default}
      - finish: "a"

  - id: tcsendbreak.on-the-slave
    title: tcsendbreak on a pty sends nothing; it returns, sleeps first, or fails with ENOTTY
    covers: [tcsendbreak, pty_break]
    steps:
      - {start: tcsendbreak, arg: 0}
      - finish: {enotty: {errno: ENOTTY}, otherwise: ok}
      - elapsed: {sleeps: {min: 0.39}, returns_at_once: {max: 0.38}, enotty: anything}
      - screen: ""

  - id: tcsendbreak.on-the-master
    title: tcsendbreak on the master gives the slave neither SIGINT under BRKINT nor a NUL
    covers: [tcsendbreak, pty_break, BRKINT, IGNBRK]
    steps:
      - set: -ICANON VMIN=1 VTIME=0 BRKINT -IGNBRK
      - {tcsendbreak: 0, fd: master, result: {enotty: {errno: ENOTTY}, otherwise: ok}}
      - signals: []
      - set: -BRKINT
      - {tcsendbreak: 1, fd: master, result: {enotty: {errno: ENOTTY}, otherwise: ok}}
      - read: {errno: EAGAIN}

  - id: packet.data-has-a-zero-prefix
    title: In packet mode, each read of output at the master starts with a zero byte
    covers: [TIOCPKT, TIOCPKT_DATA]
    steps:
      - tiocpkt: 1
      - {read: {errno: EAGAIN}, fd: master}
      - write: "abc"
      - {read: "\0ab", size: 3, fd: master}
      - {read: "\0c", fd: master}

  - id: packet.one-byte-read
    title: In packet mode, a read of one byte gets only the prefix and takes no output
    covers: [TIOCPKT, TIOCPKT_DATA]
    steps:
      - tiocpkt: 1
      - write: "a"
      - {read: "\0", size: 1, fd: master}
      - {read: "\0a", fd: master}

  - id: packet.turned-off
    title: With packet mode off again, reads carry no prefix and events are not reported
    covers: [TIOCPKT]
    steps:
      - tiocpkt: 1
      - tiocpkt: 0
      - tcflush: TCIFLUSH
      - write: "a"
      - {read: "a", fd: master}

  - id: packet.input-is-not-framed
    title: Packet mode puts no prefix on input, but echo gets one like any output
    covers: [TIOCPKT, TIOCPKT_DATA]
    steps:
      - tiocpkt: 1
      - type: "a\n"
      - read: "a\n"
      - {read: "\0a\r\n", fd: master}

  - id: packet.not-on-the-slave
    title: TIOCPKT on the slave fails with ENOTTY
    covers: [TIOCPKT]
    steps:
      - {tiocpkt: 1, fd: slave, result: {errno: ENOTTY}}

  - id: packet.input-flush
    title: In packet mode, TCIFLUSH at the slave is reported once, as FLUSHREAD
    covers: [TIOCPKT_FLUSHREAD, TCIFLUSH]
    steps:
      - tiocpkt: 1
      - tcflush: TCIFLUSH
      - {read: "\x01", fd: master}
      - {read: {errno: EAGAIN}, fd: master}

  - id: packet.output-flush
    title: In packet mode, TCOFLUSH at the slave is reported as FLUSHWRITE
    covers: [TIOCPKT_FLUSHWRITE, TCOFLUSH]
    steps:
      - tiocpkt: 1
      - tcflush: TCOFLUSH
      - {read: "\x02", fd: master}

  - id: packet.events-merge
    title: Unread packet events are merged into one byte
    covers: [TIOCPKT_FLUSHREAD, TIOCPKT_FLUSHWRITE]
    steps:
      - tiocpkt: 1
      - tcflush: TCOFLUSH
      - tcflush: TCIFLUSH
      - {read: "\x03", fd: master}
      - {read: {errno: EAGAIN}, fd: master}

  - id: packet.event-overtakes-data
    title: A packet event is read alone, and ahead of output that was written before it
    covers: [TIOCPKT, TIOCPKT_FLUSHREAD]
    steps:
      - tiocpkt: 1
      - write: "a"
      - tcflush: TCIFLUSH
      - {read: "\x01", fd: master}
      - {read: "\0a", fd: master}

  - id: packet.signal-key-flush
    title: In packet mode, INTR reports that both queues were flushed
    covers: [TIOCPKT_FLUSHREAD, TIOCPKT_FLUSHWRITE, VINTR]
    steps:
      - tiocpkt: 1
      - type: "\x03"
      - {read: "\x03", fd: master}

  - id: packet.tcflow
    title: In packet mode, TCOOFF is reported as STOP and TCOON as START
    covers: [TIOCPKT_STOP, TIOCPKT_START, packet_flow]
    steps:
      - tiocpkt: 1
      - tcflow: TCOOFF
      - {read: "\x04", fd: master}
      - tcflow: TCOON
      - {read: "\x08", fd: master}

  - id: packet.flow-keys
    title: In packet mode, the STOP and START keys are reported, except on FreeBSD
    covers: [TIOCPKT_STOP, TIOCPKT_START, packet_flow, VSTOP, VSTART]
    steps:
      - tiocpkt: 1
      - type: "\x13"
      - {read: {tcflow_only: {errno: EAGAIN}, otherwise: "\x04"}, fd: master}
      - type: "\x11"
      - {read: {tcflow_only: {errno: EAGAIN}, otherwise: "\x08"}, fd: master}

  - id: packet.needless-start
    title: In packet mode, TCOON while output is flowing is reported only on FreeBSD
    covers: [TIOCPKT_START, packet_flow]
    steps:
      - tiocpkt: 1
      - tcflow: TCOON
      - {read: {tcflow_only: "\x08", otherwise: {errno: EAGAIN}}, fd: master}

  - id: packet.start-replaces-stop
    title: START replaces an unread STOP, and on macOS every other unread event too
    covers: [TIOCPKT_STOP, TIOCPKT_START, packet_flow]
    steps:
      - tiocpkt: 1
      - tcflush: TCIFLUSH
      - tcflow: TCOOFF
      - tcflow: TCOON
      - {read: {start_replaces_all: "\x08", otherwise: "\x09"}, fd: master}

  - id: packet.ixon-changes
    title: In packet mode, clearing IXON is reported as NOSTOP and setting it as DOSTOP
    covers: [TIOCPKT_NOSTOP, TIOCPKT_DOSTOP, packet_settings, IXON]
    steps:
      - tiocpkt: 1
      - set: -IXON
      - {read: "\x10", fd: master}
      - set: IXON
      - {read: "\x20", fd: master}

  - id: packet.flow-keys-remapped
    title: NOSTOP and DOSTOP also follow whether the flow keys are Ctrl-S and Ctrl-Q
    covers: [TIOCPKT_NOSTOP, TIOCPKT_DOSTOP, packet_settings, VSTOP, VSTART]
    steps:
      - tiocpkt: 1
      - set: VSTOP=^A
      - {read: "\x10", fd: master}
      - set: VSTART=^B
      - {read: {on_change: {errno: EAGAIN}, every_call: "\x10"}, fd: master}
      - set: VSTOP=^S VSTART=^Q
      - {read: "\x20", fd: master}

  - id: packet.dostop-replaces-nostop
    title: DOSTOP replaces an unread NOSTOP
    covers: [TIOCPKT_NOSTOP, TIOCPKT_DOSTOP]
    steps:
      - tiocpkt: 1
      - set: -IXON
      - set: IXON
      - {read: "\x20", fd: master}

  - id: packet.unrelated-change
    title: In packet mode, a change that leaves flow control alone is reported only on FreeBSD
    covers: [packet_settings, TIOCPKT_DOSTOP]
    steps:
      - tiocpkt: 1
      - set: -ECHO
      - {read: {on_change: {errno: EAGAIN}, every_call: "\x20"}, fd: master}

  - id: packet.earlier-events
    title: A flush from before packet mode was turned on is forgotten on Linux alone
    covers: [packet_earlier_events, TIOCPKT]
    steps:
      - tcflush: TCIFLUSH
      - tiocpkt: 1
      - {read: {forgotten: {errno: EAGAIN}, reported: "\x01"}, fd: master}

  - id: packet.slave-closes
    title: In packet mode, the slave's last close is reported as a flush only on FreeBSD
    covers: [packet_at_close, master_read_after_close]
    pty: detached
    steps:
      - tiocpkt: 1
      - close: slave
      - read: {reports_flush: "\x03", unreported: {eio: {errno: EIO}, end_of_file: ""}}
        fd: master

  - id: packet.poll
    title: A waiting packet event makes the master readable, and may be flagged as priority data
    covers: [packet_poll, TIOCPKT]
    steps:
      - tiocpkt: 1
      - tcflush: TCIFLUSH
      - {poll: {in_and_pri: [in, pri, out], in_only: [in, out]}, fd: master}
      - {read: "\x01", fd: master}
      - {poll: [out], fd: master}

  - id: extproc.set-by-tcsetattr
    title: tcsetattr turns EXTPROC on, and with it stops the echo, on Linux alone
    covers: [EXTPROC, extproc_switch]
    steps:
      - set: EXTPROC
      - get: {tcsetattr: EXTPROC, ioctl|unavailable: -EXTPROC}
      - type: "a"
      - screen: {tcsetattr: "", ioctl|unavailable: "a"}
      - set: -EXTPROC
      - type: "b"
      - screen: "b"

  - id: extproc.set-by-tiocext
    title: Where TIOCEXT works it turns EXTPROC on and off, and tcsetattr cannot clear it
    covers: [EXTPROC, TIOCEXT, extproc_switch]
    steps:
      - {tiocext: 1, result: {ioctl: ok, otherwise: {errno: ENOTTY}}}
      - set: -EXTPROC
      - get: {ioctl: EXTPROC, otherwise: -EXTPROC}
      - {tiocext: 0, result: {ioctl: ok, otherwise: {errno: ENOTTY}}}
      - get: -EXTPROC

  - id: extproc.keys-are-data
    title: Under EXTPROC, the editing, signal and flow keys and CR are read as typed
    covers: [EXTPROC, extproc_input]
    only: {extproc_switch: tcsetattr}
    steps:
      - set: EXTPROC
      - type: "a\x7f\x15\x03\x11\x13\r\n"
      - read: "a\x7f\x15\x03\x11\x13\r\n"
      - signals: []
      - screen: ""

  - id: extproc.unfinished-line
    title: With EXTPROC set by tcsetattr, an unfinished line can be read although ICANON is set
    covers: [EXTPROC, extproc_input, ICANON]
    steps:
      - set: EXTPROC
      - type: "ab"
      - read: {unbuffered: "ab", otherwise: {errno: EAGAIN}}

  - id: extproc.eof
    title: Under Linux's EXTPROC, EOF reads as end of file only when it is alone in the queue
    covers: [EXTPROC, extproc_input, VEOF]
    only: {extproc_input: unbuffered}
    steps:
      - set: EXTPROC
      - type: "\x04"
      - read: ""
      - type: "a\x04"
      - read: "a\x04"

  - id: extproc.istrip-and-iuclc
    title: ISTRIP and IUCLC still map input under Linux's EXTPROC
    covers: [EXTPROC, ISTRIP, IUCLC]
    only: {extproc_switch: tcsetattr}
    steps:
      - set: EXTPROC ISTRIP IUCLC IEXTEN
      - type: "\xe1B\n"
      - read: "ab\n"

  - id: extproc.full-queue
    title: Under EXTPROC and ICANON, each byte typed at a full queue replaces the one before
    covers: [EXTPROC, ICANON, full_extproc_input]
    only: {extproc_switch: tcsetattr}
    steps:
      - set: EXTPROC
      - type: [{repeat: "x", times: 4095}, "abc"]
      - read_all:
          keeps_only_last_byte: [{repeat: "x", times: 4095}, "c"]
          like_any_full_queue: [{repeat: "x", times: 4095}, "abc"]

  - id: extproc.tiocext-keeps-lines
    title: After TIOCEXT, nothing is edited, mapped, echoed or signalled, but reads wait for a line
    covers: [EXTPROC, TIOCEXT, extproc_input, ICANON]
    only: {extproc_switch: ioctl}
    steps:
      - tiocext: 1
      - type: "a\x7f\x03\x16\r"
      - read: {errno: EAGAIN}
      - type: "\n"
      - read: "a\x7f\x03\x16\r\n"
      - signals: []
      - screen: ""

  - id: extproc.tiocext-keeps-istrip
    title: ISTRIP still strips input after TIOCEXT
    covers: [EXTPROC, TIOCEXT, ISTRIP]
    only: {extproc_switch: ioctl}
    steps:
      - set: ISTRIP
      - tiocext: 1
      - type: "\xe1\n"
      - read: "a\n"

  - id: extproc.tiocext-full-queue
    title: After TIOCEXT, a full queue refuses the master's write as it does without
    covers: [EXTPROC, TIOCEXT, full_extproc_input]
    only: {extproc_switch: ioctl}
    steps:
      - tiocext: 1
      - type: "a\n"
      - {flood: [{repeat: "x", times: 1000}], fd: master}
      - {type: "b", result: {like_any_full_queue: {errno: EAGAIN}, keeps_only_last_byte: 1}}
      - read: "a\n"

  - id: packet.extproc-by-tcsetattr
    title: In packet mode, Linux reports each tcsetattr that sets, keeps or clears EXTPROC
    covers: [TIOCPKT_IOCTL, EXTPROC, packet_extproc]
    only: {extproc_switch: tcsetattr}
    steps:
      - tiocpkt: 1
      - set: EXTPROC
      - {read: "\x40", fd: master}
      - set: -ECHO
      - {read: "\x40", fd: master}
      - set: -EXTPROC
      - {read: "\x40", fd: master}
      - set: ECHO
      - {read: {errno: EAGAIN}, fd: master}

  - id: packet.extproc-by-tiocext
    title: In packet mode after TIOCEXT, a tcsetattr is reported, followed by the new settings
    covers: [TIOCPKT_IOCTL, TIOCEXT, packet_extproc]
    only: {extproc_switch: ioctl}
    steps:
      - tiocext: 1
      - tiocpkt: 1
      - set: iflag=0 IXON IGNPAR  # so the struct starts with the byte 4
      - {read: {with_settings: "\x40\x04", status_only: "\x40", unreported: {errno: EAGAIN}},
         size: 2, fd: master}

  - id: packet.extproc-unavailable
    title: Where EXTPROC cannot be set, asking for it in packet mode gives no IOCTL event
    covers: [EXTPROC, TIOCPKT, packet_extproc]
    only: {extproc_switch: unavailable}
    steps:
      - tiocpkt: 1
      - set: EXTPROC IXON
      - {read: {unreported: "\x20", otherwise: "\x60"}, fd: master}  # DOSTOP, as for any call
