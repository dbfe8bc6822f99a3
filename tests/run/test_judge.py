"""Judging observations where several variants are allowed, and where a system misbehaves."""

from dataclasses import replace

import pytest

from ttyspec import model, reference
from ttyspec.model.expected import AnyOf, Between, By, Errno
from ttyspec_conformance.judge import Expectations, Judge, Mismatch, NotApplicable
from ttyspec_conformance.player import Conditions, play
from ttyspec_conformance.reference_agent import ReferenceAgent
from ttyspec_conformance.target import Target
from ttyspec_conformance.wire import Reply


def judge_allowing(*variants):
    linux = model.load().platform("linux")
    platform = replace(linux, behaviours={**linux.behaviours, "eof_echo": variants})
    return Judge(Expectations(model.load(), platform))


def test_a_case_must_fit_one_variant_from_start_to_end():
    judge = judge_allowing("nothing", "caret_backed_over")
    judge.check("first", By("eof_echo", {"nothing": 1, "otherwise": 2}), 2)
    assert judge.variants == {"eof_echo": "caret_backed_over"}
    with pytest.raises(Mismatch) as raised:
        judge.check("second", By("eof_echo", {"nothing": 3, "otherwise": 4}), 3)
    assert (raised.value.failure.expected, raised.value.failure.explained_by) == ("4", {})


def test_a_variant_without_a_result_is_no_pass():
    with pytest.raises(NotApplicable):
        judge_allowing("nothing").check("step", By("eof_echo", {"caret_backed_over": 1}), 1)


@pytest.mark.parametrize(
    ("expected", "observed", "accepted"),
    [
        (b"", Errno("EAGAIN"), False),
        (AnyOf([b"", Errno("EAGAIN")]), Errno("EAGAIN"), True),
        (Between(0.2, None), 0.19, False),
        (Between(0.2, 0.3), 0.3, True),
        (Between(None, 5), Errno("EIO"), False),
        (b"anything", b"else", False),
    ],
)
def test_kinds_of_result(expected, observed, accepted):
    assert judge_allowing("nothing").accepts(expected, observed) is accepted


class Lying(ReferenceAgent):
    def __init__(self, op, reply):
        super().__init__(reference.load("linux"))
        self.lie = op, reply

    def request(self, *words, wait=0):
        return self.lie[1] if words[0] == self.lie[0] else super().request(*words)


def play_on(agent, steps):
    target = Target(agent, Expectations(model.load(), model.load().platform("linux")))
    return play(target, Conditions("own.case"), "tty", steps)


@pytest.mark.parametrize(
    ("op", "reply", "cause"),
    [
        ("write", Reply("ok", ("many",)), "makes no sense"),
        ("load", Reply("ok", ("1", "2")), "makes no sense"),
        ("read", Reply("ok", ("zz",)), "rubbish"),
        ("read", Reply("ok", ("61*8192",)), "and no end"),
        ("begin", Reply("errno", ("ENOENT",)), "could not set up a controlling pty: ENOENT"),
    ],
)
def test_nonsense_from_an_agent_is_that_cases_error(op, reply, cause):
    result = play_on(
        Lying(op, reply), lambda tty: (tty.set("ECHO"), tty.type(b"a"), tty.expect_screen(b"a"))
    )
    assert result.outcome == "error"
    assert cause in result.message


@pytest.mark.parametrize(
    ("expected", "observed"),
    [
        ("-ECHO ICANON", "ECHO ICANON"),
        ("CS7 VINTR=off VEOL=1 VTIME=1", "CS8 VINTR=3 VEOL=off VTIME=0"),
        ("fresh -ISIG", "ISIG"),
        ("ospeed=B50 CBAUD=1 oflag=ones", "ospeed=15 CBAUD=15 oflag=0x5"),
        ("ALTWERASE", "ALTWERASE=undefined"),
    ],
)
def test_wrong_settings_are_shown_in_the_same_words(expected, observed):
    result = play_on(ReferenceAgent(reference.load("linux")), lambda tty: tty.expect_get(expected))
    assert result.failure.observed == observed
