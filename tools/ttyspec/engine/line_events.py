"""Breaks and damaged bytes, as a serial driver would report them."""

from ttyspec.engine.characters import MARK, NUL
from ttyspec.engine.terminal import Terminal


def receive_break(terminal: Terminal) -> None:
    mode, style = terminal.mode, terminal.does["break_interrupt"]
    if "IGNBRK" in mode.flags and not _passes_everything(terminal):
        return
    interrupts = "BRKINT" in mode.flags and not _passes_everything(terminal)
    if interrupts and style == "types_intr":
        if "ISIG" in mode.flags and "VINTR" in mode.keys:
            terminal.intake.type(bytes([mode.keys["VINTR"]]))
            return
    elif interrupts:
        if style == "always_flushes" or "NOFLSH" not in mode.flags:
            terminal.flush_for_signal(output=True)
        terminal.signal_foreground("SIGINT")
        return
    _queue_damaged(terminal, NUL)


def receive_damaged(terminal: Terminal, byte: int, *, framing: bool) -> None:
    flags = terminal.mode.flags
    checked = "INPCK" in flags or (framing and terminal.does["framing_error"] == "always_checked")
    if _passes_everything(terminal):
        terminal.intake.type(bytes([byte]))
    elif checked:
        if "IGNPAR" not in flags:
            _queue_damaged(terminal, byte)
    elif terminal.does["damaged_byte"] == "silent_nul":  # such a system never looks at it again
        _queue(terminal, bytes([byte]))
    else:
        terminal.intake.type(bytes([byte]))


def _passes_everything(terminal: Terminal) -> bool:
    return terminal.mode.bypassed and "EXTPROC" not in terminal.mode.flags


def _queue_damaged(terminal: Terminal, byte: int) -> None:
    style = terminal.does["damaged_byte"]
    marked = "PARMRK" in terminal.mode.flags and not _passes_everything(terminal)
    if style == "typed_nul" and not marked:
        terminal.intake.type(bytes([NUL]))
        return
    plain = byte if style == "kept" else NUL
    if _queue(terminal, bytes([MARK, NUL, byte] if marked else [plain])) and style == "kept":
        terminal.echo.key(byte, quoted=marked)


def _queue(terminal: Terminal, data: bytes) -> bool:
    terminal.keys.retype()
    return terminal.keys.store_marked(data)
