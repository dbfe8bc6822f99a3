"""What holds for any calls, on every platform and for any mixture of behaviours."""

import dataclasses
import functools
import os
import random

import pytest

from ttyspec import model, reference
from ttyspec.engine.echo_ring import RingEcho
from ttyspec.generator import build_reference

from .scenarios import Player, scenario
from .support import opened, outcome

KERNELS = ("linux", "freebsd", "freebsd-12", "macos", "4.4bsd")
MIXTURES = tuple(f"mixture-{number}" for number in range(10))
SCENARIOS = int(os.environ.get("TTYSPEC_PROPERTY_SCENARIOS", "12"))

# The largest queues of any variant, with a line that laps its queue.
MOST_INPUT, MOST_BACKLOG, MOST_OUTPUT, MOST_HELD_ECHO = 16384, 24576, 28672, 3807
MOST_ECHO_HISTORY = 16384 + 7680


@functools.cache
def module(name):
    if name in KERNELS:
        return reference.load(name)
    spec, chance = model.load(), random.Random(name)
    base = spec.platform(chance.choice(KERNELS))
    picks = {
        behaviour.name: (chance.choice(list(behaviour.variants)),)
        for behaviour in spec.behaviours.values()
        if not behaviour.place.file.endswith("libc.yaml")
    }
    return build_reference(spec, dataclasses.replace(base, behaviours={**base.behaviours, **picks}))


def ring(terminal):
    """What an overrun would bring back, and where the next byte goes."""
    history = terminal.echo.history
    return isinstance(terminal.echo, RingEcho) and (history[-4096:], len(history) % 4096)


def accounts(terminal):
    return [each.buffers and vars(each.buffers) for each in (terminal.intake, terminal.output)]


@pytest.mark.parametrize("name", KERNELS + MIXTURES)
def test_shortcuts_change_nothing_queues_stay_bounded_and_only_oserror_is_raised(name):
    t = module(name)
    for seed in range(SCENARIOS if name in MIXTURES else 3 * SCENARIOS):
        serial = seed % 5 == 0
        fast, slow = Player(t, serial=serial), Player(t, serial=serial, shortcuts=False)
        for number, step in enumerate(scenario(t, f"{name} {seed}")):
            place = f"seed {seed}, step {number}"
            assert fast.play(step) == slow.play(step), place
            terminal = fast.terminal
            assert terminal.output.queue == slow.terminal.output.queue, place
            assert terminal.output.column == slow.terminal.output.column, place
            assert ring(terminal) == ring(slow.terminal), place
            assert accounts(terminal) == accounts(slow.terminal), place
            assert len(terminal.input) <= MOST_INPUT, place
            assert len(getattr(terminal.intake, "backlog", b"")) <= MOST_BACKLOG, place
            assert len(terminal.output.queue) <= MOST_OUTPUT, place
            assert len(terminal.echo.held) <= MOST_HELD_ECHO, place
            assert len(terminal.echo.history) <= MOST_ECHO_HISTORY, place


def test_the_long_way_takes_no_shortcut(monkeypatch):
    t = reference.load("linux")
    for shortcuts, presses in ((True, 0), (False, 6)):
        player, pressed = Player(t, shortcuts=shortcuts), []
        press = player.terminal.keys.press
        monkeypatch.setattr(
            player.terminal.keys, "press", lambda b, p=press, seen=pressed: seen.append(b) or p(b)
        )
        player.pty.type(b"ab\ncd\n")
        assert len(pressed) == presses


@pytest.mark.parametrize("platform", KERNELS)
def test_a_flood_is_refused_in_the_end_and_nothing_accepted_is_lost(platform):
    _, pty = opened(platform, "-ICANON -ECHO -ISIG -IEXTEN -IXON -ICRNL -ISTRIP -IMAXBEL -OPOST")
    data = bytes(range(256)) * 400
    for send, receive in ((pty.type, pty), (pty.write, pty.master)):
        accepted = send(data)
        assert 0 < accepted < len(data)
        assert outcome(send, data[accepted:]) == "EAGAIN"
        received = b""
        while (piece := outcome(receive.read, 700)) != "EAGAIN":
            received += piece
        assert received == data[:accepted]


@pytest.mark.parametrize("platform", KERNELS)
def test_endless_line_events_and_signals_do_not_pile_up(platform):
    _, pty = opened(platform, "-BRKINT PARMRK NOFLSH")
    for _ in range(3000):
        pty.receive_break()
    outcome(pty.type, b"\x03" * 3000)
    assert len(pty._terminal.input) <= 4096 + 3
    assert pty.signals() == ["SIGINT"]
