"""Packet mode: the events that the master can read in place of output."""

from __future__ import annotations

import enum
from collections.abc import Mapping


class Packet(enum.IntFlag):
    """The first byte of a read in packet mode. Every system uses the same bits."""

    DATA = 0
    FLUSHREAD = enum.auto()
    FLUSHWRITE = enum.auto()
    STOP = enum.auto()
    START = enum.auto()
    NOSTOP = enum.auto()
    DOSTOP = enum.auto()
    IOCTL = enum.auto()


_OPPOSITES = {
    Packet.STOP: Packet.START,
    Packet.START: Packet.STOP,
    Packet.NOSTOP: Packet.DOSTOP,
    Packet.DOSTOP: Packet.NOSTOP,
}


class Packets:
    def __init__(self, does: Mapping[str, str]) -> None:
        self._does = does
        self.enabled = False
        self._events = 0
        self._stop_reported = False
        self._usual_flow_keys = True

    @property
    def waiting(self) -> bool:
        return self.enabled and bool(self._events)

    def enable(self, on: bool) -> None:
        if on and not self.enabled and self._does["packet_earlier_events"] == "forgotten":
            self._events = 0
        self.enabled = on

    def take(self) -> int:
        events, self._events = self._events, 0
        return events

    def flushed(self, queue: Packet) -> None:
        self._events |= queue.value
        self._stop_reported = False

    def flow_changed(self, stopped: bool) -> None:
        style = self._does["packet_flow"]
        if style == "each_change":
            self._report(Packet.STOP if stopped else Packet.START)
        elif style == "start_replaces_all":
            if stopped:
                self._events |= Packet.STOP.value
            elif self._stop_reported:
                self._events = Packet.START.value
            self._stop_reported = stopped

    def tcflow_called(self, stop: bool) -> None:
        if self._does["packet_flow"] == "tcflow_only":
            self._report(Packet.STOP if stop else Packet.START)

    def settings_changed(self, *, usual_flow_keys: bool) -> None:
        """`usual_flow_keys`: whether the master may act on ^S and ^Q itself."""
        changed = usual_flow_keys != self._usual_flow_keys
        if changed or self._does["packet_settings"] == "every_call":
            self._report(Packet.DOSTOP if usual_flow_keys else Packet.NOSTOP)
        self._usual_flow_keys = usual_flow_keys

    def external_settings_changed(self) -> None:
        if self.enabled and self._does["packet_extproc"] != "unreported":
            self._events |= Packet.IOCTL.value

    def _report(self, event: Packet) -> None:
        self._events = self._events & ~_OPPOSITES[event].value | event.value
