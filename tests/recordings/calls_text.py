"""Makes the calls that a calls.txt records, and words each answer as that file does."""

import ast
import re

from ttyspec_conformance.wire import decode_bytes

from .asking import ALL_ONES, outcome

_DESCRIPTORS = {
    "fd -1": "bad",
    "a pipe": "pipe",
    "/dev/null": "null",
    "the master": "master",
    "the slave": "slave",
}
_USUAL_ARGUMENTS = {
    "tcsetattr": ["TCSANOW"],
    "tcflush": ["TCIFLUSH"],
    "tcflow": ["TCOON"],
    "tcsendbreak": [0],
    "tcsetpgrp": ["own"],
    "read": [8],
    "write": ["78"],
}
_ANSWERERS = {}


def answer(ask, label):
    """What follows `label` on its line. Some lines go on from the one before, so keep the order."""
    for pattern, answerer in _ANSWERERS.items():
        if match := re.fullmatch(pattern, label):
            return answerer(ask, *match.groups())
    raise LookupError(f"no way to ask: {label}")


def answers(pattern):
    return lambda function: _ANSWERERS.setdefault(pattern, function)


def _struct(ask):
    struct = ask.struct()
    cc = struct.pop("cc").hex()
    flags = " ".join(f"{word}={hex(value) if value else 0}" for word, value in struct.items())
    return "{} cfgetispeed={} cfgetospeed={} cc={}".format(flags, *ask.speeds(), cc)


def _then(ask, *results):
    return f"{' '.join(results)} then: {_struct(ask)}"


def _signals(names):
    return " ".join([*filter(None, names), "."])


def _read(ask, fd):
    data = ask.read(fd)
    return data if isinstance(data, str) else f"bytes {data.hex()}" if data else "0 bytes"


def _write(ask, fd, data):
    result = ask.write(fd, data)
    return "ok" if isinstance(result, int) else result


@answers("fresh pty(, through the master)?")
def _fresh(ask, through_master):
    ask.fresh()
    ask("tcgetattr", "master" if through_master else "slave")
    return _struct(ask)


@answers("(cfmake...e?) of (a fresh pty|all zeros|all ones)")
def _mode(ask, function, start):
    ask.fresh()
    if start != "a fresh pty":
        ask("fill", 0 if start == "all zeros" else 255)
    ask(function)
    return _struct(ask)


@answers("fpathconf")
def _limits(ask):
    names = ("MAX_CANON", "MAX_INPUT", "VDISABLE")
    return " ".join(f"{name}={ask.number('pathconf', 'slave', name)}" for name in names)


@answers(r"in and out (\w+) (\w+), cfsetospeed then cfsetispeed")
def _speeds(ask, input_speed, output_speed):
    ask.fresh()
    return _then(ask, ask("cfsetospeed", output_speed), ask("cfsetispeed", input_speed))


@answers(r"in and out \w+ \w+, tcsetattr, tcgetattr")
def _speeds_applied(ask):
    return _then(ask, ask.set_and_get())


@answers(r"cfsetspeed to the out of \w+ (\w+)")
def _one_speed(ask, speed):
    ask.fresh()
    return _then(ask, ask("cfsetspeed", speed))


@answers("(.*), tcsetattr, tcgetattr")
def _kept(ask, change):
    ask.fresh()
    action = ask.names["TCSANOW"]
    if change.endswith("all ones"):
        ask.store(**{change[:5]: ALL_ONES})
    elif change == "every c_cc 0x41":
        ask.store(cc=b"A" * ask.names["NCCS"])
    elif change == "TCSASOFT with CSTOPB, B1200 and -ECHO":
        ask.change("CSTOPB -ECHO")
        ask("cfsetspeed", "B1200")
        action |= ask.names["TCSASOFT"]
    else:
        ask.change(change.replace("alone", "").replace("with", ""))
    return _then(ask, ask.set_and_get(action))


@answers(rf"(tc\w+) on ({'|'.join(_DESCRIPTORS)})")
def _on_descriptor(ask, function, where):
    ask.fresh()
    return ask(function, _DESCRIPTORS[where], *_USUAL_ARGUMENTS.get(function, ()))


@answers(r"(tc\w+) (?:action|queue) (\w+)")
def _bad_action(ask, function, action):
    ask.fresh()
    return ask(function, "slave", int(action, 0))


@answers("tcsetpgrp to (.*)")
def _bad_group(ask, group):
    ask.fresh()
    names = {"-1": "negative", "no group": "missing", "another session's group": "foreign"}
    return ask("tcsetpgrp", "slave", names[group])


@answers("tcflow (TCIOFF|TCION)")
def _input_flow(ask, action):
    ask.fresh()
    return ask("tcflow", "slave", action)


@answers("write after TCOOFF")
def _stopped_write(ask):
    ask.fresh()
    ask("tcflow", "slave", "TCOOFF")
    return _write(ask, "slave", b"a")


@answers("master after TCOOFF, then START typed")
def _start_typed(ask):
    ask.write("master", b"\x11")
    return _read(ask, "master")


@answers("master after TCOON")
def _restarted(ask):
    ask("tcflow", "slave", "TCOON")
    return _read(ask, "master")


@answers("master after (?:TCIOFF|TCION|TCOOFF)|master read (?:after B0|once more)")
def _master_read(ask):
    return _read(ask, "master")


@answers("signals after B0")
def _signals_so_far(ask):
    return _signals(ask.values("signals"))


@answers("fresh window")
def _window(ask):
    ask.fresh()
    return " ".join(ask.values("TIOCGWINSZ", "slave")[:2])


@answers("signals after (?:a resize|the same size again)")
def _resize(ask):
    ask("TIOCSWINSZ", "master", 24, 80, 0, 0)
    return _signals_so_far(ask)


@answers("(.*) with unread output, SIGALRM after 1 s")
def _drain(ask, call):
    ask.fresh()
    ask.write("slave", b"out")
    function, *action = call.split()
    ask.start(function, "slave", *action)
    if ask.finish(1000) is None:
        ask("interrupt")
    return outcome(ask.finish()[0])


@answers("signals after the master closes")
def _hang_up(ask):
    ask.fresh()
    ask.write("master", b"a\n")
    ask("close", "master")
    return _signals_so_far(ask)


@answers("slave read after the master closes, a line queued")
def _read_after_hang_up(ask):
    return _read(ask, "slave")


@answers("(slave|master) write after the \\w+ closes")
def _write_after_close(ask, fd):
    return _write(ask, fd, b"a")


@answers("tcgetattr after the master closes")
def _settings_after_hang_up(ask):
    return ask("tcgetattr", "slave")


@answers("master read before the slave opens")
def _unopened(ask):
    ask.fresh(state="unopened")
    return _read(ask, "master")


@answers("tcgetpgrp on a pty that is not the controlling one")
def _detached(ask):
    ask.fresh(state="detached")
    return ask("tcgetpgrp", "slave")


@answers("master read after the slave writes and closes")
def _last_words(ask):
    ask.fresh(state="detached")
    ask.write("slave", b"bye")
    ask("close", "slave")
    return _read(ask, "master")


@answers(r"background (\w+)( with TOSTOP)?, signal (\w+)")
def _background(ask, function, tostop, handling):
    ask.fresh("TOSTOP" if tostop else "")
    arguments = _USUAL_ARGUMENTS.get(function, ())
    ask.start(function, "slave", *arguments, role="background", handling=handling)
    reply, _, signals = ask.finish()
    return f"{outcome(reply)}, signals: {_signals(signals)}"


@answers(r"(VMIN=\d+ VTIME=\d+), ('.*') queued, ('.*') typed at 0.4 s, blocking read of (\d+)")
def _timer(ask, settings, queued, typed, size):
    ask.fresh(f"-ICANON -ECHO {settings}")
    ask.write("master", ast.literal_eval(queued).encode())
    ask.start("read", "slave", size)
    ask("sleep", 400)
    ask.write("master", ast.literal_eval(typed).encode())
    reply, milliseconds, _ = ask.finish()
    seconds = round(milliseconds / 400) * 0.4
    return f"{decode_bytes(reply.values[0]).decode()!r} at {seconds:.1f} s"
