"""The Linux reference as an agent, with a fault: it takes a typed KILL for an ordinary byte.

With the argument `racy`, the fault shows only in every other scenario.
"""

import sys

from ttyspec import reference
from ttyspec_conformance.reference_agent import ReferenceAgent
from ttyspec_conformance.wire import decode_bytes, encode_bytes

agent = ReferenceAgent(reference.load("linux"))
is_faulty = True
print("ttyspec-agent 1", flush=True)
for line in sys.stdin:
    serial, *words = line.split()
    if words[0] == "begin" and sys.argv[1:] == ["racy"]:
        is_faulty = not is_faulty
    if is_faulty and words[:2] == ["write", "master"] and b"\x15" in decode_bytes(words[2]):
        words[2] = encode_bytes(decode_bytes(words[2]).replace(b"\x15", b"?"))
    reply = agent.request(*words)
    print(f"@{serial}", reply.status, *reply.values, flush=True)
