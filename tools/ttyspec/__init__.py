"""One spec of termios: a reference implementation, a conformance suite and porting tools."""

__version__ = "0.1.0"
