# yaml-language-server: $schema=schema/rules.json
# What each flag and control character does to a byte. In every table the order is the precedence.
#
#   key       the control characters that the byte must equal; or `byte`, or a `class` of bytes.
#             A rule with none of these applies to every byte, even one that LNEXT quoted.
#   when      flags that must be set; `unless`, flags that must be clear
#   only      behaviours and the variants under which the rule, or one of its flags, exists
#
# A platform's module leaves out the rules that need a name which it lacks or ignores.
format: 1

# A typed byte meets these in turn. strip, lower, become, resume and discard_and_go_on pass it on to
# the next rule; every other action is final. A byte that reaches the end is data.
keys:
  bypass:
    unless: [BRKINT, PARMRK, ICRNL, IGNCR, INLCR, ISTRIP, IMAXBEL, IXON, ECHO, ICANON, IEXTEN, ISIG]
    do: bypass
    only: {raw_bypass: skips_everything}
  bypass-ignoring-breaks:
    when: [IGNBRK]
    unless: [PARMRK, ICRNL, IGNCR, INLCR, ISTRIP, IMAXBEL, IXON, ECHO, ICANON, IEXTEN, ISIG]
    do: bypass
    only: {raw_bypass: skips_everything}
  bypass-ignoring-errors:
    when: [IGNBRK, IGNPAR]
    unless: [ICRNL, IGNCR, INLCR, ISTRIP, IMAXBEL, IXON, ECHO, ICANON, IEXTEN, ISIG]
    do: bypass
    only: {raw_bypass: skips_everything}
  ixany-first: {when: [IXANY], do: resume, only: {ixany: before_every_key}}
  istrip: {when: [ISTRIP], do: strip}
  iuclc: {when: [IUCLC, IEXTEN], do: lower}
  extproc-unbuffered: {when: [EXTPROC], do: bypass, only: {extproc_input: unbuffered}}
  extproc-by-line: {when: [EXTPROC], do: data, only: {extproc_input: by_line}}

  lnext-first: {key: VLNEXT, when: [IEXTEN], do: quote, only: {literal_next: every_mode}}
  discard: {key: VDISCARD, when: [IEXTEN], do: discard, only: {discard_key: toggles}}
  discard-as-data:
    key: VDISCARD
    when: [IEXTEN]
    do: discard_and_go_on
    only: {discard_key: toggles_and_is_read}

  toggle-first:
    key: [VSTART, VSTOP]
    when: [IXON]
    do: toggle
    only: {flow_or_signal: flow_first, start_equals_stop: [toggles, toggles_and_every_key_starts]}
  start-first: {key: VSTART, when: [IXON], do: start, only: {flow_or_signal: flow_first}}
  stop-first: {key: VSTOP, when: [IXON], do: stop, only: {flow_or_signal: flow_first}}

  status-first:
    key: VSTATUS
    when: [ISIG, ICANON, {flag: IEXTEN, only: {extended_keys: need_iexten}}]
    do: status
    only: {status_key: needs_isig}
  intr: {key: VINTR, when: [ISIG], do: signal, signal: SIGINT}
  quit: {key: VQUIT, when: [ISIG], do: signal, signal: SIGQUIT}
  susp: {key: VSUSP, when: [ISIG], do: signal, signal: SIGTSTP, only: {suspend_flush: both_queues}}
  susp-keeping-output:
    key: VSUSP
    when: [ISIG]
    do: signal_keeping_output
    signal: SIGTSTP
    only: {suspend_flush: input_only}

  toggle:
    key: [VSTART, VSTOP]
    when: [IXON]
    do: toggle
    only: {flow_or_signal: signal_first, start_equals_stop: [toggles, toggles_and_every_key_starts]}
  start: {key: VSTART, when: [IXON], do: start, only: {flow_or_signal: signal_first}}
  stop: {key: VSTOP, when: [IXON], do: stop, only: {flow_or_signal: signal_first}}
  ixany: {when: [IXON, IXANY], do: resume, only: {ixany: needs_ixon}}

  # A byte is mapped once: a return that became a newline does not turn back under INLCR.
  igncr: {byte: "\r", when: [IGNCR], do: drop}
  icrnl: {byte: "\r", when: [ICRNL], do: become, to: "\n"}
  inlcr: {byte: "\n", when: [INLCR], do: become, to: "\r"}

  erase: {key: VERASE, when: [ICANON], do: erase}
  erase2: {key: VERASE2, when: [ICANON], do: erase}
  werase-as-kill:
    key: [VWERASE, VKILL]
    when: [ICANON]
    do: erase_word
    only: {kill_or_word_erase: word_erase_first}
  kill: {key: VKILL, when: [ICANON], do: kill}
  werase:
    key: VWERASE
    when: [ICANON, {flag: IEXTEN, only: {extended_keys: need_iexten}}]
    do: erase_word
  lnext: {key: VLNEXT, when: [ICANON, IEXTEN], do: quote, only: {literal_next: canonical_only}}
  reprint:
    key: VREPRINT
    when:
      - ICANON
      - {flag: IEXTEN, only: {extended_keys: need_iexten}}
      - {flag: ECHO, only: {reprint_without_echo: data}}
    do: reprint
  status:
    key: VSTATUS
    when: [ICANON, {flag: IEXTEN, only: {extended_keys: need_iexten}}]
    do: status
    only: {status_key: always_consumed}

# The data that ends a line or a read. The first rule that matches decides. end_line and end_file
# finish the line when the byte is typed; end_read and suspend act only when it is read.
# Lines exist only in canonical mode, so end_line and end_file need it whatever `when` says.
delimiters:
  dsusp:
    key: VDSUSP
    when: [ISIG, {flag: IEXTEN, only: {extended_keys: need_iexten}}]
    do: suspend
    only: {delayed_suspend: signals_when_read}
  newline-first: {byte: "\n", when: [ICANON], do: end_line, only: {newline_or_eof: newline_first}}
  eof: {key: VEOF, when: [ICANON], do: end_file}
  newline: {byte: "\n", when: [ICANON], do: end_line, only: {newline_or_eof: eof_first}}
  eol: {key: VEOL, when: [ICANON], do: end_line}
  eol2:
    key: VEOL2
    when: [ICANON, {flag: IEXTEN, only: {extended_keys: need_iexten}}]
    do: end_line
  nul: {byte: "\0", when: [ICANON], do: end_read, only: {nul_in_line: ends_read}}

# Under OPOST, a byte of output meets these in turn. skip_at_margin and upper pass it on. send is
# final: it sends `to`, or else the byte, and `move` says where that leaves the column. A byte that
# reaches the end is sent, and moves one column right.
output:
  onoeot: {byte: "\x04", when: [ONOEOT], do: send, to: "", move: stay}
  onocr:
    byte: "\r"
    when: [ONOCR]
    unless: [{flag: OCRNL, only: {onocr_or_ocrnl: sent_as_newline}}]
    do: skip_at_margin
  ocrnl-home:
    byte: "\r"
    when: [OCRNL, {flag: ONLRET, only: {ocrnl_column: kept_without_onlret}}]
    do: send
    to: "\n"
    move: home
  ocrnl:
    byte: "\r"
    when: [OCRNL]
    do: send
    to: "\n"
    move: stay
    only: {ocrnl_column: kept_without_onlret}
  return: {byte: "\r", do: send, move: home}
  onlcr: {byte: "\n", when: [ONLCR], do: send, to: "\r\n", move: home}
  newline-home:
    byte: "\n"
    when: [{flag: ONLRET, only: {newline_column: kept}}]
    do: send
    move: home
  newline: {byte: "\n", do: send, move: down, only: {newline_column: kept}}
  tab3:
    byte: "\t"
    when: [TAB3]
    unless: [{flag: EXTPROC, only: {extproc_tabs: left_alone}}]
    do: expand
  oxtabs:
    byte: "\t"
    when: [OXTABS]
    unless: [{flag: EXTPROC, only: {extproc_tabs: left_alone}}]
    do: expand
  tab: {byte: "\t", do: send, move: tab}
  backspace: {byte: "\b", do: send, move: left}
  control: {class: control, do: send, move: stay}
  olcuc: {when: [OLCUC], do: upper}
  iutf8:
    class: continuation
    when: [IUTF8]
    do: send
    move: stay
    only: {utf8_column: counts_characters}
