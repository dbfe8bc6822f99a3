# yaml-language-server: $schema=../schema/cases.json
# How much the queues hold, and what happens when they are full. 5,000 bytes overfill every input
# queue; how many of them the master's write accepts is checked only where that is the point.
format: 1
area: queues
cases:
  - id: long-line.posix-minimum
    title: A canonical line of 255 bytes is read whole
    covers: [ICANON]
    posix: true
    steps:
      - set: -ECHO
      - type: [{repeat: "x", times: 254}, "\n"]
      - read: [{repeat: "x", times: 254}, "\n"]

  - id: long-line.1024-bytes-fit
    title: A canonical line of 1,024 bytes, its newline included, is read whole
    covers: [ICANON, input_queue_size]
    steps:
      - set: -ECHO
      - type: [{repeat: "x", times: 1023}, "\n"]
      - read: [{repeat: "x", times: 1023}, "\n"]

  - id: long-line.1025-bytes
    title: The write of a 1,025-byte line reports its full count, whether or not the line fits
    covers: [ICANON, input_queue_size]
    links: [https://github.com/herdrdev/herdr/pull/3402]
    steps:
      - set: -ECHO IMAXBEL
      - {type: [{repeat: "x", times: 1024}, "\n"], result: 1025}
      - read:
          bytes_1024: {errno: EAGAIN}
          follows_speed|bytes_4096: [{repeat: "x", times: 1024}, "\n"]

  - id: long-line.1921-bytes
    title: Whether a line of 1,921 bytes fits on a new pty
    covers: [ICANON, input_queue_size]
    links: [https://github.com/tmux/tmux/issues/1682]
    steps:
      - set: -ECHO IMAXBEL
      - type: [{repeat: "x", times: 1920}, "\n"]
      - read:
          bytes_1024|follows_speed: {errno: EAGAIN}
          bytes_4096: [{repeat: "x", times: 1920}, "\n"]

  - id: long-line.at-38400-baud
    title: Whether a line of 4,096 bytes fits at 38400 baud
    covers: [ICANON, B38400, input_queue_size]
    links: [https://github.com/tmux/tmux/issues/1682]
    steps:
      - set: -ECHO IMAXBEL ispeed=B38400 ospeed=B38400
      - type: [{repeat: "x", times: 4095}, "\n"]
      - read:
          bytes_1024: {errno: EAGAIN}
          follows_speed|bytes_4096: [{repeat: "x", times: 4095}, "\n"]

  - id: long-line.newline-after-overflow
    title: Whether a newline can end a line that overflowed, under IMAXBEL
    covers: [ICANON, IMAXBEL, full_line]
    links: [https://github.com/herdrdev/herdr/pull/3402]
    steps:
      - set: -ECHO IMAXBEL
      - type: [{repeat: "x", times: 4095}, "lost\n"]
      - read:
          keeps_room_for_end: [{repeat: "x", times: 4095}, "\n"]
          drops_everything|flushes_without_imaxbel: {errno: EAGAIN}

  - id: long-line.eof-after-overflow
    title: Whether EOF can end a line that overflowed, under IMAXBEL
    covers: [VEOF, full_line]
    steps:
      - set: -ECHO IMAXBEL
      - type: [{repeat: "x", times: 4095}, "lost\x04"]
      - read:
          keeps_room_for_end: [{repeat: "x", times: 4095}]
          drops_everything|flushes_without_imaxbel: {errno: EAGAIN}

  - id: long-line.overflow-without-imaxbel
    title: With IMAXBEL off, whether an overflow throws away the start of the line
    covers: [IMAXBEL, full_line]
    steps:
      - set: -ECHO -IMAXBEL
      - type: ["a", {repeat: "x", times: 4999}, "\x7f\n"]
      - {read: {keeps_room_for_end|drops_everything: "a", flushes_without_imaxbel: "x"}, size: 1}

  - id: long-line.erase-makes-room
    title: After an overflow, ERASE removes the last byte that was kept and a newline fits
    covers: [VERASE, input_queue_size]
    steps:
      - set: -ECHO IMAXBEL
      - type: [{repeat: "x", times: 5000}, "\x7f\n"]
      - read:
          bytes_4096: [{repeat: "x", times: 4094}, "\n"]
          follows_speed: [{repeat: "x", times: 1919}, "\n"]
          bytes_1024: [{repeat: "x", times: 1023}, "\n"]

  - id: long-line.kill-after-overflow
    title: KILL empties a line that overflowed
    covers: [VKILL]
    steps:
      - set: -ECHO
      - type: [{repeat: "x", times: 5000}, "\x15ab\n"]
      - read: "ab\n"

  - id: long-line.intr-after-overflow
    title: INTR still works when one unfinished line fills the queue
    covers: [VINTR]
    steps:
      - set: -ECHO
      - type: [{repeat: "x", times: 5000}, "\x03ab\n"]
      - signals: [SIGINT]
      - read: "ab\n"

  - id: long-line.echo-of-dropped-bytes
    title: Whether a byte that does not fit in the line is echoed
    covers: [ECHO, full_line]
    only: {full_line: [keeps_room_for_end, drops_everything]}
    steps:
      - set: -ECHO -IMAXBEL
      - type: [{repeat: "x", times: 5000}]
      - set: ECHO
      - type: "y"
      - screen: {keeps_room_for_end: "y", drops_everything: ""}

  - id: long-line.doubled-byte-at-the-end
    title: Whether a 0xff that PARMRK doubles at a full line overwrites the line's first byte
    covers: [PARMRK, full_line_doubling]
    steps:
      - set: -ECHO IMAXBEL PARMRK -ISTRIP
      - type: [{repeat: "x", times: 4095}]
      - type: "\xff"
      - set: -ICANON VMIN=1 VTIME=0
      - {read: {overruns: "\xff", dropped: "x"}, size: 1}

  - id: long-line.read-after-overrun
    title: A line that doubled bytes have overrun is read as its end, and then as the whole queue
    covers: [PARMRK, full_line_doubling]
    only: {full_line_doubling: overruns}
    steps:
      - set: -ECHO PARMRK -ISTRIP
      - type: [{repeat: "x", times: 4095}]
      - type: "\xff\xff\xff\xff\n"
      - read: "\xff\xff\xff\n"
      - read: [{repeat: "x", times: 4091}, "\xff\x00\x00\x00\x00"]

  - id: imaxbel.full-line
    title: Whether IMAXBEL rings for each byte that does not fit in the line
    covers: [IMAXBEL]
    steps:
      - set: -ECHO IMAXBEL
      - type: [{repeat: "x", times: 4200}]
      - screen: anything
      - type: "yz"
      - screen: {by: IMAXBEL, works: "\x07\x07", ignored: ""}

  - id: imaxbel.off-is-silent
    title: With IMAXBEL off, a line overflows without a bell
    covers: [IMAXBEL]
    steps:
      - set: -ECHO -IMAXBEL
      - type: [{repeat: "x", times: 5000}]
      - screen: ""

  - id: imaxbel.silent-while-there-is-room
    title: IMAXBEL does not ring for a line that fits
    covers: [IMAXBEL]
    steps:
      - set: -ECHO IMAXBEL
      - type: [{repeat: "x", times: 1023}, "\n"]
      - screen: ""

  - id: imaxbel.full-noncanonical-queue
    title: Whether IMAXBEL rings when the queue is full with ICANON off
    covers: [IMAXBEL, full_input]
    steps:
      - set: -ICANON -ECHO IMAXBEL VMIN=1 VTIME=0
      - {type: [{repeat: "x", times: 5000}], result: anything}
      - screen: {refuses_data: "\x07", waits_in_backlog|refuses_every_key: ""}

  - id: full-input.capacity
    title: How many bytes the input queue holds with ICANON off
    covers: [FIONREAD, input_queue_size, full_input]
    links: [https://github.com/tmux/tmux/issues/1682]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - {type: [{repeat: "x", times: 5000}], result: anything}
      - fionread:
          waits_in_backlog: {bytes_4096: 4095, follows_speed: 1919, bytes_1024: 1023}
          refuses_data: {bytes_4096: 4096, follows_speed: 1920, bytes_1024: 1024}
          refuses_every_key: {bytes_4096: 4094, follows_speed: 1918, bytes_1024: 1022}

  - id: full-input.capacity-at-19200-baud
    title: Whether the input queue grows with the speed
    covers: [B19200, input_queue_size, full_input]
    links: [https://github.com/tmux/tmux/issues/1682]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0 ispeed=B19200 ospeed=B19200
      - {type: [{repeat: "x", times: 5000}], result: anything}
      - fionread:
          waits_in_backlog: {bytes_4096: 4095, follows_speed: 3839, bytes_1024: 1023}
          refuses_data: {bytes_4096: 4096, follows_speed: 3840, bytes_1024: 1024}
          refuses_every_key: {bytes_4096: 4094, follows_speed: 3838, bytes_1024: 1022}

  - id: full-input.capacity-is-rounded-up
    title: At 14400 baud, the input queue's 2,880 bytes are rounded up to whole blocks
    covers: [B14400, input_queue_size]
    only: {input_queue_size: follows_speed, full_input: refuses_data}
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0 ispeed=B14400 ospeed=B14400
      - {type: [{repeat: "x", times: 5000}], result: 2944}

  - id: full-input.nothing-accepted-is-lost
    title: With ICANON off, the program reads exactly the bytes that the master's write accepted
    covers: [ICANON, input_queue_size, full_input]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: [{repeat: "ab", times: 2500}]
        result:
          waits_in_backlog: 5000
          refuses_data: {bytes_4096: 4096, follows_speed: 1920, bytes_1024: 1024}
          refuses_every_key: {bytes_4096: 4094, follows_speed: 1918, bytes_1024: 1022}
      - read_all:
          waits_in_backlog: [{repeat: "ab", times: 2500}]
          refuses_data:
            bytes_4096: [{repeat: "ab", times: 2048}]
            follows_speed: [{repeat: "ab", times: 960}]
            bytes_1024: [{repeat: "ab", times: 512}]
          refuses_every_key:
            bytes_4096: [{repeat: "ab", times: 2047}]
            follows_speed: [{repeat: "ab", times: 959}]
            bytes_1024: [{repeat: "ab", times: 511}]

  - id: full-input.behind-a-finished-line
    title: Once a finished line is queued, bytes that do not fit wait or are refused, not dropped
    covers: [ICANON, full_input]
    steps:
      - set: -ECHO
      - type: ["a\n", {repeat: "x", times: 4094}, "\n"]
        result: {waits_in_backlog: 4097, refuses_data|refuses_every_key: {min: 1022, max: 4096}}
      - read: "a\n"
      - read:
          waits_in_backlog: [{repeat: "x", times: 4094}, "\n"]
          refuses_data|refuses_every_key: {errno: EAGAIN}

  - id: full-input.master-is-refused
    title: The master's writes end in EAGAIN if nobody reads, and go on once somebody has
    covers: [ICANON, full_input]
    steps:
      - set: -ICANON -ECHO -IMAXBEL VMIN=1 VTIME=0
      - flood: [{repeat: "x", times: 1000}]
        fd: master
        result: {waits_in_backlog: {min: 8193, max: 131072}, otherwise: {min: 1022, max: 4096}}
      - {type: "a", result: {errno: EAGAIN}}
      - read_all: anything
      - type: "b"
      - read: "b"

  - id: full-input.intr
    title: Whether INTR gets through when the queue is full of bytes to read
    covers: [VINTR, full_input]
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - {type: [{repeat: "x", times: 5000}], result: anything}
      - type: "\x03"
        result: {waits_in_backlog|refuses_data: 1, refuses_every_key: {errno: EAGAIN}}
      - signals: {refuses_data: [SIGINT], waits_in_backlog|refuses_every_key: []}
      - read: anything
      - signals: {waits_in_backlog: [SIGINT], refuses_data|refuses_every_key: []}

  - id: full-input.stop
    title: Whether STOP gets through when the queue is full of bytes to read
    covers: [VSTOP, full_input]
    steps:
      - set: -ICANON -ECHO -IMAXBEL -IXANY VMIN=1 VTIME=0
      - {type: [{repeat: "x", times: 5000}], result: anything}
      - type: "\x13"
        result: {waits_in_backlog|refuses_data: 1, refuses_every_key: {errno: EAGAIN}}
      - {write: "a", result: anything}
      - screen: {waits_in_backlog|refuses_data: "", refuses_every_key: "a"}

  - id: full-input.stop-after-late-intr
    title: Whether STOP works after an INTR that was typed behind a full queue, and after TCIFLUSH
    covers: [VSTOP, VINTR, flow_keys_after_late_signal]
    steps:
      - set: -ICANON -ECHO -IMAXBEL -IXANY VMIN=1 VTIME=0
      - {type: [{repeat: "x", times: 4096}], result: anything}
      - {type: "\x03", result: anything}
      - read_all: anything
      - type: "\x13"
      - {write: "a", result: anything}
      - screen: {dead_until_flush: "a", unaffected: ""}
      - tcflush: TCIFLUSH
      - type: "\x13"
      - {write: "b", result: anything}
      - screen: ""

  - id: full-input.echo-waits
    title: A byte that waits for room in the queue is echoed only when it gets in
    covers: [ECHO, full_input]
    only: {full_input: waits_in_backlog, input_queue_size: bytes_4096}
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - type: [{repeat: "x", times: 4095}]
      - fionread: 4095
      - set: ECHO
      - type: "y"
      - screen: ""
      - read: [{repeat: "x", times: 4095}]
      - read: "y"
      - screen: "y"

  - id: full-output.capacity
    title: How much the program can write while the master does not read
    covers: [output_queue_size]
    steps:
      - flood: [{repeat: "x", times: 1000}]
        result:
          over_8192: {min: 8193, max: 131072}
          follows_speed: 1984
          bytes_1024: 1024
          one_second: 1300
      - {write: "a", result: {errno: EAGAIN}}

  - id: full-output.capacity-at-19200-baud
    title: Whether the output queue grows with the speed
    covers: [B19200, output_queue_size]
    steps:
      - set: ispeed=B19200 ospeed=B19200
      - flood: [{repeat: "x", times: 1000}]
        result:
          over_8192: {min: 8193, max: 131072}
          follows_speed: 3968
          bytes_1024: 1024
          one_second: 2100

  - id: full-output.capacity-at-2400-baud
    title: Whether the output queue takes fewer control characters as soon as the speed is lowered
    covers: [B2400, output_queue_size]
    steps:
      - set: ispeed=B2400 ospeed=B2400
      - flood: [{repeat: "\x07", times: 1000}]
        result:
          over_8192: {min: 8193, max: 131072}
          follows_speed: 1984
          bytes_1024: 385
          one_second: 365

  - id: full-output.capacity-at-1200-baud
    title: At 1200 baud, a limit on output that follows the speed is rounded up to whole blocks
    covers: [B1200, output_queue_size]
    only: {output_queue_size: [bytes_1024, one_second]}
    steps:
      - set: ispeed=B1200 ospeed=B1200
      - flood: [{repeat: "\x07", times: 1000}]
        result: {bytes_1024: 193, one_second: 209}

  - id: full-output.short-write
    title: A non-blocking write that does not fit reports the part that the master will get
    covers: [output_queue_size]
    steps:
      - write: [{repeat: "ab", times: 4000}]
        result: {over_8192: 8000, follows_speed: 1984, bytes_1024: 1024, one_second: 1300}
      - screen:
          over_8192: [{repeat: "ab", times: 4000}]
          follows_speed: [{repeat: "ab", times: 992}]
          bytes_1024: [{repeat: "ab", times: 512}]
          one_second: [{repeat: "ab", times: 650}]

  - id: full-output.not-writable
    title: poll calls the slave writable again only when a full output queue has been read
    covers: [output_queue_size]
    steps:
      - flood: [{repeat: "x", times: 1000}]
      - poll: []
      - screen: anything
      - poll: [out]

  - id: full-output.blocking-write-waits
    title: A blocking write to a full output queue waits until the master reads
    covers: [output_queue_size]
    posix: true
    steps:
      - flood: [{repeat: "x", times: 1000}]
      - {start: write, arg: "abc"}
      - finish: blocked
      - screen: anything
      - finish: 3

  - id: full-output.write-interrupted
    title: A signal makes a write that has sent nothing fail with EINTR
    covers: [output_queue_size]
    posix: true
    steps:
      - flood: [{repeat: "x", times: 1000}]
      - {start: write, arg: "abc"}
      - finish: blocked
      - interrupt: ok
      - finish: {errno: EINTR}

  - id: full-output.interrupted-after-some
    title: A signal makes a write that has sent some bytes return their count
    covers: [output_queue_size]
    steps:
      - {start: write, arg: [{repeat: "x", times: 65536}]}
      - {readable: true, fd: master}
      - finish: blocked
      - interrupt: ok
      - finish:
          over_8192: {min: 1, max: 65535}
          follows_speed: 1984
          bytes_1024: 1024
          one_second: 1300

  - id: full-output.input-goes-on
    title: Input is still read when there is no room for its echo
    covers: [ECHO, output_queue_size]
    steps:
      - set: ECHO
      - flood: [{repeat: "x", times: 1000}]
      - type: "ab\n"
      - read: "ab\n"

  - id: full-output.newline-half-fits
    title: What is queued when ONLCR's pair meets the last free byte
    covers: [ONLCR, full_output_expansion, output_queue_size]
    only: {output_queue_size: [follows_speed, bytes_1024]}
    steps:
      - set: OPOST ONLCR
      - write: "x"
      - flood: [{repeat: "\n", times: 1000}]
        result: {by: output_queue_size, follows_speed: 991, bytes_1024: 511}
      - tiocoutq:
          all_or_nothing: {follows_speed: 1983, bytes_1024: 1023}
          part_is_sent: {follows_speed: 1984, bytes_1024: 1024}

  - id: full-output.tab-half-fits
    title: What is queued when an expanded tab meets the last seven free bytes
    covers: [TAB3, full_output_expansion, output_queue_size]
    only: {output_queue_size: [follows_speed, bytes_1024]}
    steps:
      - set: OPOST TAB3
      - write: "\r"
      - flood: [{repeat: "\t", times: 1000}]
        result: {by: output_queue_size, follows_speed: 247, bytes_1024: 127}
      - tiocoutq:
          all_or_nothing: {follows_speed: 1977, bytes_1024: 1017}
          part_is_sent: {follows_speed: 1984, bytes_1024: 1024}
