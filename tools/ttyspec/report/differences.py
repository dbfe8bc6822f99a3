"""How two platforms differ."""

from dataclasses import dataclass

from ttyspec.report.behaviours import Divergence
from ttyspec.report.entries import Entry
from ttyspec.report.facts import Facts
from ttyspec.report.platforms import Profile


@dataclass(frozen=True)
class Differences:
    """False if there are none."""

    a: Profile
    b: Profile
    behaviours: tuple[Divergence, ...]  # those that break most ports first
    statuses: tuple[Entry, ...]  # works, ignored or absent
    values: tuple[Entry, ...]  # on both, with another value or signature
    defaults: tuple[Entry, ...]  # on both, and set otherwise on a new pty
    layout: bool

    def __bool__(self) -> bool:
        listed = self.behaviours or self.statuses or self.values or self.defaults
        return bool(listed) or self.layout or self.a.baud != self.b.baud


def diff(a: str, b: str, facts: Facts | None = None) -> Differences:
    """An unknown platform raises UserError. Any letter case will do."""
    facts = facts or Facts()
    a, b = (facts.spec.platform(name.lower()).name for name in (a, b))
    first, second = facts.platforms[a], facts.platforms[b]
    ranked = dict.fromkeys([*(hazard.behaviour for hazard in facts.hazards), *facts.behaviours])
    behaviours = (facts.behaviours[name] for name in ranked)
    pairs = [(entry, entry.support[a], entry.support[b]) for entry in facts.entries.values()]
    on_both = [(entry, x, y) for entry, x, y in pairs if "absent" not in (x.status, y.status)]
    return Differences(
        a=first,
        b=second,
        behaviours=tuple(item for item in behaviours if item.variants_on(a) != item.variants_on(b)),
        statuses=tuple(entry for entry, x, y in pairs if x.status != y.status),
        values=tuple(entry for entry, x, y in on_both if x.text != y.text),
        defaults=tuple(entry for entry, x, y in on_both if x.fresh != y.fresh),
        layout=(first.members, first.byte_order) != (second.members, second.byte_order),
    )
