"""The one thing that the reference only approximates: how many unread bytes Linux has room for.

That depends on how the kernel happened to cut the writes into buffers. A scenario whose results
change when the reference is given the least room proves nothing, so `fuzz` sets it aside.
"""

from dataclasses import replace

from ttyspec.generator import build_reference
from ttyspec.model import Spec
from ttyspec.model.types import Behaviour, Platform
from ttyspec_conformance.judge import Expectations
from ttyspec_conformance.reference_agent import ReferenceAgent
from ttyspec_conformance.target import Target

LEAST_ROOM = 8192
# Variant: the figure in its data that is approximate.
_APPROXIMATE = {"waits_in_backlog": "backlog", "over_8192": "size"}


def reference_with_least_room(spec: Spec, platform: Platform) -> Target:
    cramped = replace(spec, behaviours={k: _cramp(v) for k, v in spec.behaviours.items()})
    return Target(ReferenceAgent(build_reference(cramped, platform)), Expectations(spec, platform))


def _cramp(behaviour: Behaviour) -> Behaviour:
    variants = dict(behaviour.variants)
    for name in variants.keys() & _APPROXIMATE.keys():
        data = {**variants[name].data, _APPROXIMATE[name]: LEAST_ROOM}
        variants[name] = replace(variants[name], data=data)
    return replace(behaviour, variants=variants)
