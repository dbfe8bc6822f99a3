import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ttyspec_conformance.wire import AgentError, Reply, decode_bytes, encode_bytes, parse_reply


@pytest.mark.parametrize(
    ("data", "word"),
    [
        (b"", "-"),
        (b"ab\n", "61620a"),
        (b"x" * 4095 + b"\n", "78*4095,0a"),
        (b"a" + b"\n" * 16 + b"\0" * 17, "61,0a*16,00*17"),
    ],
)
def test_bytes_as_words(data, word):
    assert encode_bytes(data) == word
    assert decode_bytes(word) == data


@settings(derandomize=True, database=None, deadline=None, max_examples=50)
@given(st.lists(st.tuples(st.binary(max_size=2), st.integers(0, 40))))
def test_any_bytes_come_back(runs):
    data = b"".join(unit * count for unit, count in runs)
    assert decode_bytes(encode_bytes(data)) == data


@pytest.mark.parametrize("word", ["", "6", "zz", "61,", "61*", "*3", "61*-1", "6162*40000"])
def test_bad_bytes_are_refused(word):
    with pytest.raises(AgentError):
        decode_bytes(word)


def test_replies():
    assert parse_reply(["ok", "1", "2"]) == Reply("ok", ("1", "2"))
    assert parse_reply(["errno", "EIO"]) == Reply("errno", ("EIO",))
    assert parse_reply(["absent"]) == Reply("absent")
    with pytest.raises(AgentError, match="could not make the call: no pty"):
        parse_reply(["fault", "no", "pty"])
    with pytest.raises(AgentError, match=r"rubbish: \\x1b\[2J"):
        parse_reply(["\x1b[2J"])
