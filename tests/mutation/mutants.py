"""Every small wrong change to the spec, and the search for a case that notices each."""

from dataclasses import dataclass, replace
from itertools import permutations

from ttyspec.generator import build_reference
from ttyspec.model import Spec
from ttyspec.model.rules import Rules
from ttyspec_conformance.judge import Expectations
from ttyspec_conformance.player import play_case
from ttyspec_conformance.reference_agent import ReferenceAgent
from ttyspec_conformance.target import Target

# Tried in this order. The others differ from these in little but numbers.
LEADING = ("linux", "freebsd", "macos", "4.4bsd")


@dataclass
class Mutant:
    name: str
    about: set  # cases that cover one of these names are played first
    spec: Spec
    platforms: list  # on which it changes the reference, as they are after the change


def all_mutants(spec):
    for make in (swapped_variants, changed_figures, broken_rules, ignored_names):
        yield from make(spec)


def platforms_of(spec):
    return sorted(spec.platforms.values(), key=lambda platform: platform.name not in LEADING)


def swapped_variants(spec):
    for name, behaviour in spec.behaviours.items():
        for right, wrong in permutations(behaviour.variants, 2):
            changed = [
                replace(platform, behaviours={**platform.behaviours, name: (wrong,)})
                for platform in platforms_of(spec)
                if platform.behaviours[name][0] == right and wrong not in platform.behaviours[name]
            ]
            if changed and not behaviour.no_case:
                yield Mutant(f"{name}: {right} becomes {wrong}", {name}, spec, changed)


def changed_figures(spec):
    """A variant's limits doubled, and each name left out of its lists."""
    for name, behaviour in spec.behaviours.items():
        for variant in behaviour.variants.values():
            platforms = [p for p in platforms_of(spec) if p.behaviours[name][0] == variant.name]
            for change, data in changed_data(variant.data):
                variants = {**behaviour.variants, variant.name: replace(variant, data=data)}
                behaviours = {**spec.behaviours, name: replace(behaviour, variants=variants)}
                mutated = with_rules(replace(spec, behaviours=behaviours), spec.rules)
                if platforms and not behaviour.no_case:
                    yield Mutant(f"{name}.{variant.name}: {change}", {name}, mutated, platforms)


def changed_data(data):
    for key, value in data.items():
        if isinstance(value, int):
            yield f"{key} is wrong", {**data, key: value // 2 if value > 1 else 1 - value}
        elif key != "errno":
            for word in value.split():
                rest = " ".join(other for other in value.split() if other != word)
                yield f"{key} lacks {word}", {**data, key: rest}


def broken_rules(spec):
    for table, rows in spec.rules.tables.items():
        for index, row in enumerate(rows):
            about = {*row.rule.keys, *row.rule.when, *row.rule.unless, *row.only}
            for change, replacement in broken_rows(row):
                changed = (*rows[:index], *replacement, *rows[index + 1 :])
                rules = Rules({**spec.rules.tables, table: changed})
                platforms = [
                    platform
                    for platform in platforms_of(spec)
                    if rules.on(platform, table) != spec.rules.on(platform, table)
                ]
                if platforms:
                    name = f"{table}.{row.name}: {change}"
                    yield Mutant(name, about, with_rules(spec, rules), platforms)


def broken_rows(row):
    def changed(**columns):
        return (replace(row, rule=row.rule._replace(**columns)),)

    rule = row.rule
    yield "is gone", ()
    for flag in rule.when:
        yield f"does not need {flag}", changed(when=tuple(f for f in rule.when if f != flag))
    for flag in rule.unless:
        yield f"holds despite {flag}", changed(unless=tuple(f for f in rule.unless if f != flag))
    if rule.to is not None:
        yield "gives another byte", changed(to=b"?")
    if rule.signal:
        yield (
            "raises another signal",
            changed(signal="SIGINT" if rule.signal != "SIGINT" else "SIGQUIT"),
        )
    if rule.do == "send":
        yield "moves elsewhere", changed(move="right" if rule.move != "right" else "stay")


def ignored_names(spec):
    """A flag or control character that works is stored, but has no effect."""
    for name, constant in spec.constants.items():
        if (
            constant.kind in ("flag", "character")
            and not constant.no_case
            and not constant.alias_of
        ):
            changed = [
                replace(platform, ignored=platform.ignored | {name})
                for platform in platforms_of(spec)
                if platform.status(name) == "works"
            ]
            if changed:
                yield Mutant(f"{name}: is ignored", {name}, spec, changed)


def with_rules(spec, rules):
    twin = replace(spec)
    vars(twin)["rules"] = rules
    return twin


def first_failure(target, cases, about):
    for case in sorted(cases, key=lambda case: about.isdisjoint((*case.covers, *case.keys))):
        if play_case(target, case).outcome == "fail":
            return case.id
    return None


def catching_case(spec, mutant):
    """The id of a case that fails on the mutant, held to the unchanged spec; or None."""
    cases = [case for case in spec.cases.values() if not case.at_keyboard]
    for platform in mutant.platforms:
        agent = ReferenceAgent(build_reference(mutant.spec, platform))
        target = Target(agent, Expectations(spec, spec.platforms[platform.name]))
        if found := first_failure(target, cases, mutant.about):
            return found
    return None
