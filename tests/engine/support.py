"""Short ways to set up a pty and to look at what a call did."""

import errno

from ttyspec import reference


def configure(t, end, words, action="TCSANOW"):
    """`NAME` sets a flag, `-NAME` clears it, and `VNAME=N` sets a character."""
    attrs = end.tcgetattr()
    for word in words.split():
        name, _, number = word.lstrip("-").partition("=")
        if number:
            attrs.cc[getattr(t, name)] = int(number)
        else:
            member = next(member for member, names in attrs.FLAGS.items() if name in names)
            mask, value = attrs.FLAGS[member][name]
            bits = getattr(attrs, member) & ~mask | (0 if word[0] == "-" else value)
            setattr(attrs, member, bits)
    end.tcsetattr(getattr(t, action), attrs)


def opened(platform, words="", **options):
    t = reference.load(platform)
    pty = t.Pty(**options)
    if words:
        configure(t, pty, words)
    return t, pty


def outcome(call, *arguments):
    """A call's value, "ok" if it has none, or the name of its error."""
    try:
        value = call(*arguments)
    except OSError as error:
        return "EAGAIN" if error.errno == errno.EAGAIN else errno.errorcode[error.errno]
    return "ok" if value is None else value
