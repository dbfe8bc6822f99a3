"""Every small wrong change to the spec."""

from dataclasses import dataclass, replace
from itertools import pairwise, permutations

from ttyspec.model import Spec
from ttyspec.model.rules import Rules

# Tried in this order. The others differ from these in little but numbers.
LEADING = ("linux", "freebsd", "macos", "4.4bsd")


@dataclass
class Mutant:
    name: str
    about: set  # cases that use one of these names, or have it in their id, are played first
    spec: Spec
    platforms: list  # on which it changes the reference, as they are after the change


def all_mutants(spec):
    for make in (swapped_variants, changed_figures, broken_rules, swapped_rules, ignored_names):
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
    """Each of a variant's numbers changed, and each name left out of its lists."""
    for name, behaviour in spec.behaviours.items():
        for variant in behaviour.variants.values():
            picking = [p for p in platforms_of(spec) if p.behaviours[name][0] == variant.name]
            for change, subject, data in changed_data(variant.data):
                variants = {**behaviour.variants, variant.name: replace(variant, data=data)}
                behaviours = {**spec.behaviours, name: replace(behaviour, variants=variants)}
                mutated = with_rules(replace(spec, behaviours=behaviours), spec.rules)
                platforms = [p for p in picking if uses(spec, p, subject)]
                if platforms and not behaviour.no_case:
                    about = {name, subject}
                    yield Mutant(f"{name}.{variant.name}: {change}", about, mutated, platforms)


def changed_data(data):
    for key, value in data.items():
        if isinstance(value, int):
            yield f"{key} is wrong", key, {**data, key: value // 2 if value > 1 else 1 - value}
        elif key == "errno":
            yield "errno is wrong", key, {**data, key: "EDOM"}
        else:
            for word in value.split():
                rest = " ".join(other for other in value.split() if other != word)
                yield f"{key} lacks {word}", word, {**data, key: rest}


def uses(spec, platform, subject):
    """A figure for a name that a platform lacks is left out of its reference, as is a speed's code
    where there is no CBAUD to hold it."""
    constant = spec.constants.get(subject)
    if constant is None:
        return True
    return subject in platform.constants and (
        constant.kind != "speed" or "CBAUD" in platform.constants
    )


def broken_rules(spec):
    for table, rows in spec.rules.tables.items():
        for index, row in enumerate(rows):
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
                    yield Mutant(name, names_in(row), with_rules(spec, rules), platforms)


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


def swapped_rules(spec):
    """Two rules that are neighbours on a platform change places."""
    for table, rows in spec.rules.tables.items():
        neighbours = {}
        for platform in platforms_of(spec):
            rules = spec.rules.on(platform, table)
            for first, second in pairwise(rules):
                if not commute(rules[first], rules[second]):
                    neighbours.setdefault((first, second), []).append(platform)
        by_name = {row.name: row for row in rows}
        for (first, second), platforms in neighbours.items():
            swap = {first: by_name[second], second: by_name[first]}
            changed = tuple(swap.get(row.name, row) for row in rows)
            mutated = with_rules(spec, Rules({**spec.rules.tables, table: changed}))
            about = names_in(by_name[first]) | names_in(by_name[second])
            yield Mutant(f"{table}.{first}: comes after {second}", about, mutated, platforms)


def commute(first, second):
    """Their order cannot matter: they do the same, or are for different bytes."""
    same = all(getattr(first, c) == getattr(second, c) for c in ("do", "to", "signal", "move"))
    return same or bool(first.byte and second.byte and first.byte != second.byte)


def names_in(row):
    behaviours = {name for only in (row.only, *row.flags_only.values()) for name in only}
    return {*row.rule.keys, *row.rule.when, *row.rule.unless, *behaviours, row.name}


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
