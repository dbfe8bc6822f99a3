"""Makes the calls that macOS's calls.json records, with the answers in that file's shape."""

from .asking import ALL_ONES, WORDS, outcome

_CONTROL_CALLS = {
    "tcgetattr": (),
    "tcsetattr": ("TCSANOW",),
    "tcflush": ("TCIFLUSH",),
    "tcflow": ("TCOON",),
    "tcdrain": (),
    "tcsendbreak": (0,),
}


def answer(ask, topic, recorded):
    """The answers under one key. `recorded` is used only for its keys, which name the questions."""
    return _TOPICS[topic](ask, recorded)


def _read(ask, fd):
    data = ask.read(fd)
    return {"errno": data} if isinstance(data, str) else data.decode("latin-1")


def _readable(ask, fd):
    return bool(ask.number("readable", fd, 0))


def _flags(ask):
    return {f"c_{word}": {"hex": hex(ask.struct()[word])} for word in WORDS}


def _speeds(ask):
    return {
        name: speed if speed < 2**53 else hex(speed)
        for name, speed in zip(("ispeed", "ospeed"), ask.speeds(), strict=True)
    }


def _characters(ask):
    cc = ask.struct()["cc"]
    kinds = {name: each.kind for name, each in ask.spec.constants.items() if name in ask.names}
    return {name: cc[ask.names[name]] for name, kind in kinds.items() if kind == "character"}


def _control_calls(ask, fd):
    return {name: ask(name, fd, *arguments) for name, arguments in _CONTROL_CALLS.items()}


def _blocking(ask, *request):
    ask.start(*request)
    done = ask.finish(1000)
    return outcome(done[0]) if done else "BLOCKS"


def _fresh(ask, recorded):
    ask.fresh()
    struct = ask.struct()
    answers = {**_flags(ask), **_speeds(ask), "c_cc": _characters(ask), "NCCS": ask.names["NCCS"]}
    ask("tcgetattr", "master")
    headers = dict(pair.split("=") for pair in ask.values("headers"))
    return answers | {
        "c_cc_array": list(struct["cc"]),
        "same_through_master": ask.struct() == struct,
        "sizeof": int(headers["sizeof"]),
    }


def _cfmakeraw(ask, recorded):
    answers = {}
    for name, byte in (("zeros", 0), ("ones", 255)):
        ask.fresh()
        ask("fill", byte)
        ask("cfmakeraw")
        changed = {key: value for key, value in _characters(ask).items() if value != byte}
        answers[name] = {**_flags(ask), **_speeds(ask), "c_cc_changed": changed}
    return answers


def _speed_functions(ask, recorded):
    def one(function, speed):
        ask.values("begin", "controlling")
        ask("cfsetspeed", 300)
        answers = {"result": ask(function, speed), "c_cflag": hex(ask.struct()["cflag"])}
        return answers | dict(zip(("cfgetispeed", "cfgetospeed"), ask.speeds(), strict=True))

    return {name: {speed: one(name, speed) for speed in recorded[name]} for name in recorded}


def _applied_speeds(ask, recorded):
    def one(input_speed, output_speed):
        ask.fresh()
        ask("cfsetspeed", 300)
        ask.set_and_get()
        ask("cfsetispeed", input_speed)
        ask("cfsetospeed", output_speed)
        answers = {"result": ask.set_and_get(), **_speeds(ask)}
        answers |= {"c_cflag": hex(ask.struct()["cflag"]), "signals": list(ask.values("signals"))}
        if output_speed == "0":
            answers["master_readable"] = _readable(ask, "master")
            answers["master_read_idle"] = _read(ask, "master")
            answers["then"] = {
                "master_write": ask.write("master", b"a\n"),
                "slave_read": _read(ask, "slave"),
                "slave_write": ask.write("slave", b"b"),
                "master_read": _read(ask, "master"),
            }
        return answers

    return {pair: one(*pair.split("/")) for pair in recorded}


def _soft(ask, recorded):
    def one(how):
        ask.fresh()
        ask.change("CS7 PARENB CLOCAL -ECHO -CREAD -HUPCL" + " CIGNORE" * ("CIGNORE" in how))
        ask("cfsetspeed", 1200)
        soft = ask.names["TCSASOFT"] if "TCSASOFT" in how else 0
        result = ask("tcsetattr", "slave", ask.names["TCSANOW"] | soft)
        has_cignore = bool(ask.struct()["cflag"] & ask.names["CIGNORE"])
        ask("tcgetattr", "slave")
        return _speeds(ask) | {
            "result": result,
            "c_cflag": _flags(ask)["c_cflag"],
            "ECHO_cleared": not ask.struct()["lflag"] & ask.names["ECHO"],
            "callers_struct_has_CIGNORE": has_cignore,
        }

    return {how: one(how) for how in recorded}


def _control_flags(ask, recorded):
    def one(change):
        ask.fresh("-ECHO")
        ask.change(change)
        asked = ask.struct()
        answers = {"result": ask.set_and_get(), "c_cflag": _flags(ask)["c_cflag"]}
        ask.write("master", b"\xe9z\n")
        ask.write("slave", b"\xe9z")
        return answers | {
            "sticks": ask.struct() == asked,
            "typed_e97a0a_reads": ask.read("slave").hex(),
            "written_e97a_shows": ask.read("master").hex(),
        }

    return {change: one(change) for change in recorded}


def _all_ones(ask, recorded):
    def one(key):
        word, asked = key[2:7], ALL_ONES - (ask.names["CIGNORE"] if "without" in key else 0)
        ask.fresh()
        ask.store(**{word: asked})
        return {"asked": hex(asked), "result": ask.set_and_get(), "got": hex(ask.struct()[word])}

    return {key: one(key) for key in recorded}


def _invalid_action(ask, recorded):
    ask.fresh()
    functions = ("tcsetattr", "tcflush", "tcflow")
    answers = {f: {action: ask(f, "slave", action) for action in recorded[f]} for f in functions}
    answers["closed_fd"] = {
        "valid_action": [ask(f, "bad", *_CONTROL_CALLS[f]) for f in functions],
        "invalid_action": [ask(f, "bad", 99) for f in functions],
    }
    return answers


def _input_flow(ask, recorded):
    def one(key):
        keys = {"IXOFF_VSTOP=1_VSTART=2": "VSTOP=1 VSTART=2"}
        keys["IXOFF_disabled_chars"] = "VSTOP=255 VSTART=255"
        ask.fresh(f"{'-IXOFF' if 'default' in key else 'IXOFF'} {keys.get(key, '')}")
        if key.endswith("TCOOFF"):
            ask("tcflow", "slave", "TCOOFF")
        fd = "master" if key.endswith("master") else "slave"
        answers = {
            action: {"result": ask("tcflow", fd, action), "master_read": _read(ask, "master")}
            for action in ("TCIOFF", "TCION")
        }
        if key.endswith("TCOOFF"):
            ask("tcflow", "slave", "TCOON")
            answers["after_TCOON"] = _read(ask, "master")
        return answers

    return {key: one(key) for key in recorded}


def _master_closes(ask, recorded):
    def one(key):
        state = "detached" if key == "not_controlling" else "controlling"
        ask.fresh("CLOCAL" if key == "CLOCAL" else "", state)
        if key == "line_queued":
            ask.write("master", b"a\n")
        return {
            "close": ask("close", "master"),
            "signals": list(ask.values("signals")),
            "readable": _readable(ask, "slave"),
            "fionread": ask.number("FIONREAD", "slave"),
            "read": _read(ask, "slave"),
            "write": ask.write("slave", b"a"),
            **_control_calls(ask, "slave"),
        }

    return {key: one(key) for key in recorded}


def _slave_closes(ask, recorded):
    def one(key):
        ask.fresh(state="detached")
        defaults = ask.struct()
        ask.change("-ECHO")
        ask.set_and_get()
        if key != "idle":
            ask.write("slave", b"out")
        answers = {
            "close": ask("close", "slave"),
            "signals": list(ask.values("signals")),
            "readable": _readable(ask, "master"),
            "read": _read(ask, "master"),
            "write": ask.write("master", b"a"),
            **_control_calls(ask, "master"),
            "ECHO_still_clear": not ask.struct()["lflag"] & ask.names["ECHO"],
        }
        ask("open", "slave")
        ask("tcgetattr", "slave")
        return answers | {"reopened_slave_has_defaults": ask.struct() == defaults}

    return {key: one(key) for key in recorded}


def _unopened(ask, recorded):
    ask.fresh(state="unopened")
    answers = {
        **_control_calls(ask, "master"),
        "isatty": ask.number("isatty", "master"),
        "TIOCGWINSZ": ask("TIOCGWINSZ", "master"),
        "TIOCSWINSZ": ask("TIOCSWINSZ", "master", 24, 80, 0, 0),
        "FIONREAD": ask("FIONREAD", "master"),
        "read": _read(ask, "master"),
        "write": ask.write("master", b"a"),
    }
    ask("open", "slave")
    return answers | {"once_slave_is_open": _control_calls(ask, "master")}


def _locked(ask, recorded):
    ask.fresh(state="locked")
    return ask("open", "slave")


def _unread_output(ask, recorded):
    def one(fd, call):
        ask.fresh()
        ask.write("slave", b"out")
        request = ("tcdrain", fd) if call == "tcdrain" else ("tcsetattr", fd, call)
        return {"result": _blocking(ask, *request), "master_read": _read(ask, "master")}

    return {fd: {call: one(fd, call) for call in recorded[fd]} for fd in recorded}


def _break(ask, recorded):
    ask.fresh()
    ask.start("tcsendbreak", "slave", 0)
    reply, milliseconds, _ = ask.finish()
    return {
        "result": outcome(reply),
        "slept_ms": milliseconds,
        "master_read": _read(ask, "master"),
        "signals": list(ask.values("signals")),
    }


_TOPICS = {
    "fresh": _fresh,
    "cfmakeraw": _cfmakeraw,
    "cfset_from_300_300": _speed_functions,
    "tcsetattr_ispeed/ospeed_from_300_300": _applied_speeds,
    "soft_asking_CS7_PARENB_CLOCAL_1200_-ECHO": _soft,
    "cflag": _control_flags,
    "all_ones": _all_ones,
    "invalid_action": _invalid_action,
    "tcflow_input": _input_flow,
    "slave_after_master_closes": _master_closes,
    "master_after_slave_closes": _slave_closes,
    "master_before_slave_opens": _unopened,
    "open_slave_before_unlockpt": _locked,
    "with_unread_output": _unread_output,
    "tcsendbreak": _break,
}
