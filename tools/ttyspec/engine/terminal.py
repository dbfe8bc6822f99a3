"""One terminal: its parts, and the changes that touch several of them."""

from ttyspec.engine import long_line
from ttyspec.engine.backlog import make_intake
from ttyspec.engine.buffered_output import make_output
from ttyspec.engine.characters import NUL
from ttyspec.engine.echo_ring import make_echo
from ttyspec.engine.editing import Editor
from ttyspec.engine.flow import Flow, Throttle
from ttyspec.engine.jobs import Jobs
from ttyspec.engine.keys import Keys
from ttyspec.engine.misread_blocks import make_input_queue
from ttyspec.engine.mode import Mode, compile_mode
from ttyspec.engine.packets import Packet, Packets
from ttyspec.engine.queues import FILE_END, LINE_END
from ttyspec.engine.reading import Reader
from ttyspec.engine.rules import Dialect
from ttyspec.engine.struct import Termios
from ttyspec.engine.waiting import Clock

_USUAL_FLOW_KEYS = (0x11, 0x13)  # ^Q and ^S


class Terminal:
    def __init__(self, dialect: Dialect, serial: bool) -> None:
        self.dialect = dialect
        self.does = dialect.does
        self.attrs = dialect.libc.fresh()  # without FLUSHO and PENDIN, where those are state
        self.mode = compile_mode(dialect, self.attrs)
        self.window = (0, 0, 0, 0)

        self.clock = Clock(self.settle)
        self.jobs = Jobs(self.does, self.clock)
        self.packets = Packets(self.does)
        self.input = make_input_queue(dialect)
        self.output = make_output(self)
        self.flow = Flow(self)
        self.throttle = Throttle(self, serial)
        self.echo = make_echo(self)
        self.editor = Editor(self)
        self.keys = Keys(self)
        self.intake = make_intake(self)
        self.reader = Reader(self)
        self._follow_speed()

        self.wakeups = 0  # times that a waiting read has been woken by anything but input
        self.locked = False
        self.slave_opens = 0
        self.slave_was_opened = False
        self.master_open = True
        self.master_stopped = False  # by the master's own TCOOFF
        self.disconnected = False  # reads return 0 and writes fail
        self.hung_up = False  # as when the master has closed

        self.shortcuts = True  # tests turn these off, to compare them with the long way
        self.steady = False  # nothing unusual is going on, so the shortest paths are open
        self.bulk_limit = self.echo_limit = 0  # how full each queue may get on those paths
        self.empty_read_fails = False

    def is_calm(self) -> bool:
        """Whether an ordinary byte would do nothing but join the queue and be echoed."""
        keys, flow = self.keys, self.flow
        return self.shortcuts and not (
            keys.quoting
            or keys.retype_due
            or keys.untouched
            or flow.stopped
            or flow.discarding
            or self.input.uncounted
            or self.editor.printing
            or self.echo.busy
        )

    def settle(self) -> None:
        """After every call: let blocking calls go on, and see which shortcuts are open."""
        self.clock.run()
        self.steady = (
            self.is_calm()
            and self.slave_opens > 0
            and not (
                self.disconnected
                or self.master_stopped
                or self.clock.calls
                or self.intake.busy
                or self.throttle.engaged
                or self.input.capacity.shrinking
                or self.output.capacity.shrinking
                or self.jobs.in_background()
            )
        )
        self.bulk_limit = self.intake.bulk_limit()
        self.echo_limit = self.output.keystroke_limit()
        self.empty_read_fails = not self.reader.empty_read_returns()

    # ---- Flushes and signals

    def flush(self, *, input: bool = False, output: bool = False) -> None:
        if output:
            self.output.flush()
            self.packets.flushed(Packet.FLUSHWRITE)
            if self.does["flush_restarts_output"] == "restarts":
                self.flow.start()
        if input:
            self.wakeups += 1
            self.input.clear()
            self.editor.reset()
            self.keys.reset()
            self.intake.input_flushed()
            self.throttle.after_flush(output_too=output)
            self.packets.flushed(Packet.FLUSHREAD)

    def flush_for_signal(self, *, output: bool) -> None:
        if output:
            self.echo.forget()
        self.flush(input=True, output=output)

    def signal_foreground(self, signal: str) -> None:
        self.flow.signal_raised()
        self.jobs.signal_foreground(signal)

    # ---- Settings

    def settings(self) -> Termios:
        """The stored settings, with the flags that the terminal itself changes."""
        attrs = self.attrs.copy()
        if self.flow.discarding:
            self.dialect.put(attrs, "FLUSHO", True)
        if self.keys.retype_due:
            self.dialect.put(attrs, "PENDIN", True)
        return attrs

    def change(self, attrs: Termios, *, flushed: bool = False) -> None:
        """Store new settings, as tcsetattr does."""
        dialect, attrs = self.dialect, attrs.copy()
        if self.does["extproc_switch"] != "tcsetattr":
            dialect.put(attrs, "EXTPROC", "EXTPROC" in self.mode.flags)
        if self.does["flusho"] != "no_effect":
            self.flow.discarding = dialect.has(attrs, "FLUSHO")
            dialect.put(attrs, "FLUSHO", False)
        retype = self.does["pendin"] == "retypes" and dialect.has(attrs, "PENDIN")
        if retype:
            dialect.put(attrs, "PENDIN", False)
        self.install(attrs, flushed=flushed)
        self.keys.retype_due |= retype

    def install(self, attrs: Termios, *, flushed: bool = False) -> None:
        old, new = self.mode, compile_mode(self.dialect, attrs)
        self.attrs, self.mode = attrs, new
        self._follow_speed()
        self.wakeups += _timing(old) != _timing(new) or "CLOCAL" in new.flags - old.flags
        if ("ICANON" in old.flags, old.unbuffered) != ("ICANON" in new.flags, new.unbuffered):
            self._switch_line_mode(flushed)
        elif self.does["delimiter_change"] == "rescanned" and _delimiters(old) != _delimiters(new):
            self._split_at_last_delimiter()
        if "IXON" in old.flags and "IXON" not in new.flags:
            self.flow.ixon_cleared()
        flow_keys = (new.keys.get("VSTART"), new.keys.get("VSTOP"))
        usual = "IXON" in new.flags and flow_keys == _USUAL_FLOW_KEYS
        self.packets.settings_changed(usual_flow_keys=usual)
        if "EXTPROC" in old.flags or "EXTPROC" in new.flags:
            self.packets.external_settings_changed()

    def _follow_speed(self) -> None:
        input_baud, output_baud = self.dialect.libc.bauds(self.attrs)
        self.input.capacity.follow_speed(input_baud)
        self.output.follow_speed(output_baud)

    def _switch_line_mode(self, flushed: bool) -> None:
        queue, style = self.input, self.does["entering_canonical"]
        if self.does["literal_next_after_mode_change"] == "cancelled":
            self.keys.quoting = False
        if self.does["echoprt"] == "overrides_echoe":
            self.editor.printing = False
        queue.drop_uncounted()
        if style == "retyped":  # the line joins the finished ones as far as their queue has room
            queue.cut_line(max(queue.capacity.size - len(queue.ready), 0))
        queue.finish_line()
        queue.left_of_last_line = len(queue.ready)
        self.keys.untouched = not (self.mode.canonical or queue.ready)
        self.keys.retype_due = False
        if not self.mode.canonical:
            return
        if style == "one_line":
            ends_in_eof = queue.ready[-1:] == bytes([NUL]) and self.does["queued_eof"] == "nul"
            queue.join_into_one_line(FILE_END if ends_in_eof else LINE_END)
            if self.keys.overruns and len(queue.ready) > queue.capacity.size:
                long_line.share_line_end(queue)
        elif style == "split_at_last_delimiter":
            self._split_at_last_delimiter()
        elif style == "retyped":
            self.keys.make_retypable()
            self.keys.retype_due = not flushed

    def _split_at_last_delimiter(self) -> None:
        if self.mode.canonical:
            self.input.finish_line()
            self.input.reopen(self.reader.end_of_last_line())

    # ---- Opening and hanging up

    def start_afresh(self, attrs: Termios) -> None:
        """Forget the queues and take these settings, without a word to the master."""
        self.attrs, self.mode = attrs, compile_mode(self.dialect, attrs)
        self.input.clear()
        self.intake.forget_backlog()
        self.intake.input_flushed()
        self.editor.reset()
        self.keys.reset()
        self.flow.reset()
        self.keys.quoting = self.throttle.engaged = False
        self._follow_speed()

    def disconnect(self, *, signal: bool, hang_up: bool) -> None:
        if signal and not self.disconnected:
            self.jobs.signal_session_leader("SIGHUP")
            if self.does["hangup_signals"] == "sighup_and_sigcont":
                self.jobs.signal_session_leader("SIGCONT")
        self.clock.spare_interrupted()
        self.disconnected = True
        self.hung_up |= hang_up
        self.intake.forget_backlog()
        self.flush_for_signal(output=True)
        if self.hung_up and self.does["calls_after_hangup"] == "eio":
            self.jobs.end_session()


def _timing(mode: Mode) -> tuple[bool, int, float]:
    return "ICANON" in mode.flags, mode.minimum, mode.timeout


def _delimiters(mode: Mode) -> tuple[int | None, int | None]:
    return mode.keys.get("VEOF"), mode.keys.get("VEOL")
