"""Every mutant of the spec fails a case on the reference, or has a stated reason not to."""

from functools import cache
from pathlib import Path

import pytest
import yaml

from ttyspec import model

from .mutants import all_mutants
from .search import catching_case

SHARES = 8  # so that xdist can spread the work
SURVIVORS = [
    name
    for reasons in yaml.safe_load(Path(__file__).with_name("survivors.yaml").read_text()).values()
    for names in reasons.values()
    for name in names
]
# Each of these says that a name is absent: ALTWERASE, IUTF8, TCGETS2.
SHOWN_BY_HEADER_CHECKS = {
    ("alternate_word_erase", "no_such_flag"),
    ("utf8_erase", "one_byte"),
    ("exact_rate_call", "ordinary_struct"),
}


@cache
def mutants():
    return list(all_mutants(model.load()))


@pytest.mark.parametrize("share", range(SHARES))
def test_a_case_catches_every_mutant(share):
    chosen = [m for m in mutants() if m.name not in SURVIVORS][share::SHARES]
    assert len(chosen) > 100
    assert [m.name for m in chosen if not catching_case(model.load(), m)] == []


def test_the_listed_survivors_exist_and_survive():
    by_name = {mutant.name: mutant for mutant in mutants()}
    assert len(by_name) == len(mutants())
    assert [name for name in SURVIVORS if name not in by_name] == []
    caught = {name: catching_case(model.load(), by_name[name], quick=True) for name in SURVIVORS}
    assert {name: case for name, case in caught.items() if case} == {}


def test_a_case_observes_every_variant_on_a_platform_that_picks_it():
    spec = model.load()
    observed = {
        (name, variant)
        for case in spec.cases.values()
        for platform in spec.platforms.values()
        if case.applies_to(platform)
        for name in {*case.covers, *case.keys} & spec.behaviours.keys()
        for variant in platform.behaviours[name]
    }
    unobserved = [
        (name, variant)
        for name, behaviour in spec.behaviours.items()
        for variant in behaviour.variants
        if (name, variant) not in observed and not behaviour.no_case
    ]
    assert set(unobserved) == SHOWN_BY_HEADER_CHECKS
