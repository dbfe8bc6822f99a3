// The page's data: compat.json, in Maps so that a name such as "constructor" is just a name.

const compat = JSON.parse(document.getElementById("compat").textContent);
const words = JSON.parse(document.getElementById("words").textContent);

const asMap = (object) => new Map(Object.entries(object));
const platforms = asMap(compat.platforms);
const entries = asMap(compat.entries);
const behaviours = asMap(compat.behaviours);
const cases = asMap(compat.cases);
const runs = new Map(compat.scoreboard.runs.map((run) => [run.key, run]));

const hazardRanks = new Map(compat.hazards.map((hazard, index) => [hazard.behaviour, index + 1]));

const verdictsByRun = new Map();

/** Each case that counts in a run: its state, and its fault or the reason that it was not run. */
function verdicts(run) {
  if (!verdictsByRun.has(run)) {
    const found = new Map();
    for (const id of run.passed) found.set(id, { state: "passed" });
    for (const [id, why] of Object.entries(run.not_run)) found.set(id, { state: "not_run", why });
    for (const fault of run.faults) found.set(fault.id, { state: "failed", fault });
    verdictsByRun.set(run, found);
  }
  return verdictsByRun.get(run);
}

function variantsOn(behaviour, platform) {
  return behaviour.variants.filter((variant) => platform in variant.platforms);
}

function behavesDifferently(behaviour, names) {
  const picks = names.map((name) =>
    variantsOn(behaviour, name)
      .map((v) => v.name)
      .join(),
  );
  return new Set(picks).size > 1;
}

/** A case's outcomes, as far as they concern the named platforms. */
function outcomesOn(testCase, names) {
  return testCase.outcomes
    .map(({ results, platforms: levels }) => ({ results, platforms: onlyOn(levels, names) }))
    .filter((outcome) => Object.keys(outcome.platforms).length);
}

function onlyOn(levels, names) {
  return Object.fromEntries(Object.entries(levels).filter(([name]) => names.includes(name)));
}
