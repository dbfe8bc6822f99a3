"""Short ways to ask an agent what the calls files record."""

from ttyspec_conformance.wire import decode_bytes, encode_bytes, parse_reply

WORDS = ("iflag", "oflag", "cflag", "lflag")
ALL_ONES = 2**64 - 1


def outcome(reply):
    return reply.values[0] if reply.status == "errno" else reply.status


class Asker:
    def __init__(self, target):
        self.agent = target.agent
        self.names = target.constants
        self.functions = target.functions
        self.spec = target.expectations.spec

    def __call__(self, *words):
        """Makes a call, with constants by name. Returns "ok" or the errno's name."""
        reply = self.agent.request(words[0], *(self.names.get(word, word) for word in words[1:]))
        self.agent.request("settle")
        return outcome(reply)

    def values(self, *words):
        reply = self.agent.request(*words, wait=5)
        assert reply.status == "ok", (words, reply)
        return reply.values

    def number(self, *words):
        return int(self.values(*words)[0])

    def fresh(self, settings="", state="controlling"):
        """Begins a case, with the pty's settings in the struct, and applies `settings`."""
        self.values("begin", state)
        self("tcgetattr", "slave")
        if settings:
            self.change(settings)
            assert self("tcsetattr", "slave", "TCSANOW") == "ok"

    def struct(self):
        *flags, cc = self.values("load")
        return {**dict(zip(WORDS, map(int, flags), strict=True)), "cc": decode_bytes(cc)}

    def store(self, **members):
        struct = self.struct() | members
        self.values("store", *(struct[word] for word in WORDS), encode_bytes(bytes(struct["cc"])))

    def change(self, settings):
        struct = self.struct()
        struct["cc"] = bytearray(struct["cc"])
        for word in settings.split():
            name, _, value = word.lstrip("-").partition("=")
            constant = self.spec.constants[name]
            if value:
                struct["cc"][self.names[name]] = int(value)
            else:
                struct[constant.word] &= ~self.names[constant.mask or name]
                struct[constant.word] |= 0 if word.startswith("-") else self.names[name]
        self.store(**struct)

    def speeds(self):
        return self.number("cfgetispeed"), self.number("cfgetospeed")

    def set_and_get(self, action="TCSANOW"):
        result = self("tcsetattr", "slave", action)
        self("tcgetattr", "slave")
        return result

    def write(self, fd, data):
        """The count, or the errno's name."""
        reply = self.agent.request("write", fd, encode_bytes(data))
        self.agent.request("settle")
        return int(reply.values[0]) if reply.status == "ok" else outcome(reply)

    def read(self, fd):
        """The bytes, or the errno's name."""
        reply = self.agent.request("read", fd, 256)
        return decode_bytes(reply.values[0]) if reply.status == "ok" else outcome(reply)

    def start(self, *request, role="foreground", handling="caught"):
        self.values("start", role, handling, *(self.names.get(word, word) for word in request))

    def finish(self, milliseconds=3000):
        """The job's reply, time in milliseconds and signals; or None while it is blocked."""
        state, *rest = self.values("finish", milliseconds)
        if state == "blocked":
            return None
        elapsed, signals, *reply = rest
        return parse_reply(reply), int(elapsed), signals.strip("-").split(",")
