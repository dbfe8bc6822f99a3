format: 1
area: queues
cases:
  - id: buffer-room.output-in-short-writes
    title: On Linux, the room for unread output depends on the length of the writes
    covers: [output_queue_size]
    only: {output_queue_size: over_8192}
    steps:
      - {flood: [{repeat: "x", times: 300}], result: 17400}
      - {fionread: 4095, fd: master}

  - id: buffer-room.output-without-opost
    title: On Linux, output that OPOST refuses still fits without it, though poll says it will not
    covers: [OPOST, output_queue_size]
    only: {output_queue_size: over_8192}
    steps:
      - {flood: [{repeat: "x", times: 1000}], result: 19000}
      - set: -OPOST
      - poll: []
      - {flood: [{repeat: "x", times: 1000}], result: 3048}

  - id: buffer-room.output-in-long-writes
    title: On Linux, a long write is cut into pieces before room is found for it
    covers: [output_queue_size]
    only: {output_queue_size: over_8192}
    steps:
      - set: -OPOST
      # The second is for pages above 4 KiB, where a piece is a whole chunk. It was not measured.
      - {flood: [{repeat: "x", times: 3000}], result: {any: [18584, 19096]}}

  - id: buffer-room.flow-character
    title: On Linux, TCIOFF gets STOP into an output queue that refuses writes
    covers: [TCIOFF, output_queue_size]
    only: {output_queue_size: over_8192, flow_character_sending: past_stop}
    steps:
      - flood: [{repeat: "x", times: 300}]
      - tcflow: TCIOFF
      - screen: [{repeat: "x", times: 17400}, "\x13"]

  - id: buffer-room.input-in-short-writes
    title: On Linux, the room for unread input depends on the length of the writes
    covers: [full_input]
    only: {full_input: waits_in_backlog, input_queue_size: bytes_4096}
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      - {flood: [{repeat: "x", times: 300}], fd: master, result: 19024}

  - id: buffer-room.input-in-long-writes
    title: On Linux, a long write at the master is cut into pieces before room is found for it
    covers: [full_input]
    only: {full_input: waits_in_backlog, input_queue_size: bytes_4096}
    steps:
      - set: -ICANON -ECHO VMIN=1 VTIME=0
      # The second is for pages above 4 KiB, where a piece is a whole chunk. It was not measured.
      - {flood: [{repeat: "x", times: 3000}], fd: master, result: {any: [18584, 19096]}}

  - id: buffer-room.stop-after-master-flush
    title: Whether STOP works after the master has discarded bytes that waited behind a full queue
    covers: [VSTOP, TCOFLUSH, flow_keys_after_late_signal]
    only: {full_input: waits_in_backlog, input_queue_size: bytes_4096, master_tcflush: own_direction}
    steps:
      - set: -ICANON -ECHO -IXANY VMIN=1 VTIME=0
      - type: [{repeat: "x", times: 4097}]
      - {tcflush: TCOFLUSH, fd: master}
      - read_all: [{repeat: "x", times: 4095}]
      - type: "y\x13"
      - {write: "a", result: anything}
      - screen: {dead_until_flush: "a", unaffected: ""}
      - type: "\x13"
      - {write: "b", result: anything}
      - screen: ""
