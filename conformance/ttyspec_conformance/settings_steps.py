"""Steps that change and check the settings, in the case's struct and on the terminal."""

from dataclasses import replace

from ttyspec.model.case_settings import FLAG_WORDS, FRESH, REMEMBERED, SPEEDS, parse_settings
from ttyspec.model.expected import OK, Expected, Value
from ttyspec_conformance.calls import rubbish
from ttyspec_conformance.judge import Observed
from ttyspec_conformance.stepper import Stepper, step_text
from ttyspec_conformance.struct_view import NumberReading, StructView
from ttyspec_conformance.wire import decode_bytes, encode_bytes


class SettingsSteps(Stepper):
    _remembered: StructView | None = None

    def set(
        self, settings: str, result: Expected = OK, when: int | str = "TCSANOW", fd: str = "slave"
    ) -> None:
        step = step_text("set", settings, when=when, fd=fd)
        outcome = self._call("tcgetattr", fd)
        if outcome == OK and (outcome := self._change(settings)) == OK:
            self._act(step, result, "tcsetattr", fd, self._target.number(when))
        else:
            self._judge.check(step, result, outcome)

    def expect_get(self, expected: Expected, fd: str = "slave") -> None:
        outcome = self._call("tcgetattr", fd)
        observed = self._view_for(expected) if outcome == OK else outcome
        self._judge.check(step_text("get", fd=fd), expected, observed)

    def change(self, settings: str, result: Expected = OK) -> None:
        self._judge.check(step_text("change", settings), result, self._change(settings))

    def expect_struct(self, expected: Expected) -> None:
        self._judge.check("struct", expected, self._view_for(expected))

    def fill(self, byte: int, result: Expected = OK) -> None:
        self._judge.check(step_text("fill", byte), result, self._call("fill", byte))

    def remember(self, result: Expected = OK) -> None:
        self._remembered = self._load(with_speeds=True)
        self._judge.check("remember", result, OK)

    def recall(self, result: Expected = OK) -> None:
        outcome = self._store(self._remembered) if self._remembered else "nothing remembered"
        self._judge.check("recall", result, outcome)

    def tcgetattr(self, result: Expected = OK, fd: str = "slave") -> None:
        self._judge.check(step_text("tcgetattr", fd=fd), result, self._call("tcgetattr", fd))

    def tcsetattr(self, when: int | str, result: Expected = OK, fd: str = "slave") -> None:
        step = step_text("tcsetattr", when, fd=fd)
        self._act(step, result, "tcsetattr", fd, self._target.number(when))

    def cfmakeraw(self, result: Expected = OK) -> None:
        self._judge.check("cfmakeraw", result, self._call("cfmakeraw"))

    def cfmakesane(self, result: Expected = OK) -> None:
        self._judge.check("cfmakesane", result, self._call("cfmakesane"))

    def cfsetispeed(self, speed: int | str, result: Expected = OK) -> None:
        self._set_speed("cfsetispeed", speed, result)

    def cfsetospeed(self, speed: int | str, result: Expected = OK) -> None:
        self._set_speed("cfsetospeed", speed, result)

    def cfsetspeed(self, speed: int | str, result: Expected = OK) -> None:
        self._set_speed("cfsetspeed", speed, result)

    def cfsetibaud(self, baud: int | str, result: Expected = OK) -> None:
        self._set_speed("cfsetibaud", baud, result)

    def cfsetobaud(self, baud: int | str, result: Expected = OK) -> None:
        self._set_speed("cfsetobaud", baud, result)

    def cfsetbaud(self, baud: int | str, result: Expected = OK) -> None:
        self._set_speed("cfsetbaud", baud, result)

    def expect_cfgetispeed(self, expected: Expected) -> None:
        self._expect_number("cfgetispeed", expected, "cfgetispeed")

    def expect_cfgetospeed(self, expected: Expected) -> None:
        self._expect_number("cfgetospeed", expected, "cfgetospeed")

    def expect_cfgetibaud(self, expected: Expected) -> None:
        self._expect_number("cfgetibaud", expected, "cfgetibaud")

    def expect_cfgetobaud(self, expected: Expected) -> None:
        self._expect_number("cfgetobaud", expected, "cfgetobaud")

    def expect_pathconf(self, expected: Expected, name: str, fd: str = "slave") -> None:
        self._expect_number(step_text("pathconf", name, fd=fd), expected, "pathconf", fd, name)

    def tcsets2(self, settings: str, result: Expected = OK, fd: str = "slave") -> None:
        step = step_text("tcsets2", settings, fd=fd)
        view = self._termios2(fd)
        if not isinstance(view, StructView):
            self._judge.check(step, result, view)
            return
        for setting in parse_settings(settings):
            view.apply(setting)
        self._act(step, result, "TCSETS2", fd, *view.words.values())

    def expect_tcgets2(self, expected: Expected, fd: str = "slave") -> None:
        self._judge.check(step_text("tcgets2", fd=fd), expected, self._termios2(fd))

    def _termios2(self, fd: str) -> Observed:
        numbers = self._call("TCGETS2", fd)
        if not isinstance(numbers, list) or len(numbers) != 3:
            return numbers
        words = zip(("cflag", *SPEEDS), map(int, numbers), strict=True)
        return StructView(self._target, dict(words))

    def _set_speed(self, function: str, speed: int | str, result: Expected) -> None:
        outcome = self._call(function, self._target.number(speed))
        self._judge.check(step_text(function, speed), result, outcome)

    def _expect_number(self, step: str, expected: Expected, op: str, *arguments: str) -> None:
        number = self._call(op, *arguments)
        observed = NumberReading(self._target, number) if isinstance(number, int) else number
        self._judge.check(step, expected, observed)

    def _change(self, settings: str) -> Value:
        view = self._load(with_speeds=False)
        for setting in parse_settings(settings):
            view.apply(setting)
        return self._store(view)

    def _view_for(self, expected: Expected) -> StructView:
        asked = " ".join(map(str, self._judge.values(expected)))
        view = self._load(with_speeds=any(word in asked for word in (*SPEEDS, FRESH, REMEMBERED)))
        return replace(view, remembered=self._remembered)

    def _load(self, *, with_speeds: bool) -> StructView:
        reply = self._target.agent.request("load")
        try:
            *numbers, cc = reply.values
            words = dict(zip(FLAG_WORDS, map(int, numbers), strict=True))
            for speed in SPEEDS if with_speeds else ():
                words[speed] = int(str(self._call(f"cfget{speed}")))
            return StructView(self._target, words, bytearray(decode_bytes(cc)))
        except ValueError:
            raise rubbish("load", reply) from None

    def _store(self, view: StructView) -> Value:
        flags = (view.words[word] for word in FLAG_WORDS)
        return self._first_failure(
            ("store", *flags, encode_bytes(bytes(view.cc))),
            *((f"cfset{name}", view.words[name]) for name in SPEEDS[::-1] if name in view.words),
        )
