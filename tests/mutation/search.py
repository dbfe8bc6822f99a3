"""The search for a case that notices a mutant."""

import re
from functools import cache
from itertools import islice

from ttyspec.generator import build_reference
from ttyspec_conformance.judge import Expectations
from ttyspec_conformance.player import play_case
from ttyspec_conformance.reference_agent import ReferenceAgent, reference_module
from ttyspec_conformance.target import Target

from .mutants import LEADING


def catching_case(spec, mutant, quick=False):
    """The id of a case that fails on the mutant and passes without it; or None.

    A quick search tries only the cases that name what is changed, on one platform."""

    @cache
    def mutated(name):
        platform = next(platform for platform in mutant.platforms if platform.name == name)
        return target_of(spec, name, build_reference(mutant.spec, platform))

    for name, cases in islice(rounds(spec, mutant), 1 if quick else None):
        for case in cases:
            if play_case(mutated(name), case).outcome == "fail" and passes(spec, name, case):
                return case.id
    return None


def rounds(spec, mutant):
    """Platforms with cases to play there: first those that name what the mutant changes."""
    names = [platform.name for platform in mutant.platforms]
    for name in names:
        cases = cases_on(spec, name)
        related = [pair for pair in cases if not mutant.about.isdisjoint(pair[1])]
        related.sort(key=lambda pair: -len(mutant.about & pair[1]))
        yield name, (case for case, _ in related)
    for name in [name for name in names if name in LEADING] or names[:1]:
        yield name, (case for case, named in cases_on(spec, name) if mutant.about.isdisjoint(named))


@cache
def cases_on(spec, name):
    """The cases that a platform's reference can play, each with the names that it uses."""
    return [
        (case, {*case.covers, *case.needs, *case.only, *re.split("[.-]", case.id)})
        for case in spec.cases.values()
        if not case.at_keyboard and case.applies_to(spec.platforms[name])
    ]


def passes(spec, name, case):
    return play_case(unchanged(spec, name), case).outcome == "pass"


@cache
def unchanged(spec, name):
    return target_of(spec, name, reference_module(spec, spec.platforms[name]))


def target_of(spec, name, module):
    """Whatever the module is, it is held to the unchanged spec."""
    return Target(ReferenceAgent(module), Expectations(spec, spec.platforms[name]))
