// The scoreboard, and each run's own page.

const STATE_LOOKS = {
  passed: ["✓ passed", "good"],
  failed: ["✗ failed", "bad"],
  not_run: ["○ not run", ""],
};
const FAULT_NAMES = { fail: "✗ failed", xfail: "✗ known failure", error: "✗ error" };

const MOST_RUNS_IN_VIEW = 9; // more columns than this scroll sideways

function stateTag(state) {
  return tag(...STATE_LOOKS[state]);
}

/** Two runs of the user's can have one label, so theirs show the file's name too. */
function runName(run) {
  return run.own ? `${run.system.label} (${run.key})` : run.system.label;
}

function runLink(run) {
  return h("a", { href: address("run", run.key) }, runName(run));
}

function natureTag(run) {
  return [
    tag(run.nature, run.is_platform ? "good" : ""),
    !run.complete && tag("stopped early", "warn"),
  ];
}

function tallyInWords({ passed, failed, not_run: notRun }) {
  return [`${passed} passed`, failed && `${failed} failed`, notRun && `${notRun} not run`]
    .filter(Boolean)
    .join(", ");
}

function tallyBar(tally) {
  const parts = Object.keys(STATE_LOOKS).filter((state) => tally[state]);
  return h(
    ".bar",
    { "aria-hidden": "true" },
    parts.map((state) => h(`span.${state}`, { style: { flexGrow: tally[state] } })),
  );
}

function runCards(list) {
  const card = (run) =>
    h(
      ".card.run",
      { "data-run": run.key },
      h("h3", runLink(run)),
      h("p", natureTag(run), h("small", `held to ${run.platform}`)),
      tallyBar(run.cases),
      h("p.tally", tallyInWords(run.cases)),
      run.headers.failed > 0 &&
        h("p.tally", `${counted(run.headers.failed, "header check")} failed`),
    );
  return h(".cards", list.map(card));
}

function scoreboardView() {
  const all = [...runs.values()];
  const parts = [
    ["Your runs", all.filter((run) => run.own)],
    ["Real systems", all.filter((run) => !run.own && run.is_platform)],
    [
      "Stand-ins, which are not the platform itself",
      all.filter((run) => !run.own && !run.is_platform),
    ],
  ].filter(([, list]) => list.length);
  const neverRun = compat.scoreboard.not_run.map((name) =>
    h(
      ".row",
      h("span.grow", h("a", { href: address("platform", name) }, platforms.get(name).title)),
      stateTag("not_run"),
    ),
  );
  return [
    heading(
      "Scoreboard",
      "A case that was skipped or is missing counts as not run, never as passed. ",
      all.length > 1 && h("a", { href: address("compare") }, "Compare two runs"),
    ),
    parts.map(([title, list]) => section(title, runCards(list))),
    all.length > 0 &&
      section(
        "By area",
        h(
          "p.aside.above",
          "The cases passed, of those that apply: ✓ all, ✗ some failed, ○ the rest were not run.",
        ),
        areaTable(all),
      ),
    neverRun.length > 0 &&
      section("Not run on the real system", h(".list", { id: "not-run" }, neverRun)),
  ];
}

function areaTable(all) {
  const tallies = all.map((run) => asMap(run.areas));
  const row = (title, cellOf) => h("tr", h("th", { scope: "row" }, title), all.map(cellOf));
  const rows = [
    compat.scoreboard.areas.map((area) =>
      row(capitalised(area), (run, index) => tallyCell(run, tallies[index].get(area), area)),
    ),
    row(h("strong", "All cases"), (run) => tallyCell(run, run.cases)),
    row("Header checks, counted apart", (run) => tallyCell(run, run.headers, "headers")),
  ];
  const headings = all.map((run) => [runLink(run), h("small", run.nature)]);
  return scroller(
    "By area",
    table(".grid.scores", ["Area", ...headings], rows),
    all.length <= MOST_RUNS_IN_VIEW ? ".sticky" : "",
  );
}

function tallyCell(run, tally, area) {
  if (!tally) return h("td.unrun", h("small", "none apply"));
  const { passed, failed, not_run: notRun } = tally;
  if (!passed && !failed) return h("td.unrun", "○ not run");
  const [look, mark] = failed ? ["absent", "✗"] : notRun ? ["unrun", "○"] : ["works", "✓"];
  const link = { href: address("run", run.key, { area }), title: tallyInWords(tally) };
  return h(
    `td.${look}`,
    h("a", link, `${mark} ${passed} / ${passed + failed + notRun}`),
    tallyBar(tally),
  );
}

function runView() {
  const run = runs.get(here.subject);
  if (!run) return notFound("run");
  const { system } = run;
  const area = here.params.get("area");
  const faults = run.faults.filter((fault) => !area || fault.area === area);
  const areaOf = (id) => cases.get(id)?.area ?? "headers";
  const notRun = Object.entries(run.not_run).filter(([id]) => !area || areaOf(id) === area);
  const areas = [...Object.keys(run.areas), "headers"].map((name) => [name, capitalised(name)]);
  return [
    h("p.crumbs", h("a", { href: address("scoreboard") }, "Scoreboard")),
    heading([runName(run), natureTag(run)]),
    factList([
      [
        "Held to",
        platforms.has(run.platform)
          ? h("a", { href: address("platform", run.platform) }, run.platform)
          : run.platform,
      ],
      [
        "It says it is",
        [system.os, system.release, system.machine, system.libc, system.libc_version]
          .join(" ")
          .trim(),
      ],
      ["Agent", system.agent],
      ["Date", run.date],
      ["Cases", [tallyInWords(run.cases), tallyBar(run.cases)]],
      ["Header checks", tallyInWords(run.headers)],
      ["Changed since", run.outdated.length > 0 && counted(run.outdated.length, "case")],
      [
        "Compare",
        runs.size > 1 &&
          h("a", { href: address("compare", "", { new: run.key }) }, "with another run"),
      ],
    ]),
    h(".toolbar", h(".controls", choice("area", "Area", [["", "Everything"], ...areas]))),
    section(counted(faults.length, "failure"), faultList(faults)),
    notRun.length > 0 &&
      section(
        `${notRun.length} not run`,
        h(
          ".list",
          [...grouped(notRun, ([, why]) => why)].map(([why, items]) =>
            folded([h("span.grow", why || "skipped"), tag(items.length)], () =>
              joined(items.map(([id]) => caseLink(id))),
            ),
          ),
        ),
      ),
  ];
}

function faultList(faults) {
  const item = (fault) => {
    const summary = [
      h("span.grow", fault.title || fault.id),
      tag(FAULT_NAMES[fault.outcome], "bad"),
    ];
    return folded(summary, () => faultDetail(fault), faults.slice(0, 3).includes(fault));
  };
  return [...grouped(faults, (fault) => fault.area)].map(([area, found]) => [
    h("h3.area", `${capitalised(area)} (${found.length})`),
    h(".list", found.map(item)),
  ]);
}

function faultDetail(fault) {
  const isMismatch = fault.expected !== null;
  const steps = fault.steps.map(([step, gave], index) => {
    const isLast = isMismatch && index === fault.steps.length - 1;
    return h(
      "li",
      showValue(step),
      !isLast && gave !== "ok" && [h("small", "gave"), showValue(gave)],
    );
  });
  const actsAs = Object.entries(fault.acts_as).map(([name, pick]) => {
    const variant = behaviours.get(name)?.variants.find((item) => item.name === pick);
    const isKnown = behaviours.has(name) || entries.has(name);
    return h(
      "p",
      isKnown ? nameLink(name) : name,
      ` = ${pick}`,
      variant && `: ${variant.description}`,
    );
  });
  return [
    steps.length > 0 && h("ol.steps", steps),
    factList([
      ["Expected", isMismatch && h(".verdict.works", showValue(fault.expected))],
      ["Observed", isMismatch && h(".verdict.absent", showValue(fault.observed))],
      ["Message", fault.message],
      ["Acts as if", actsAs],
      [
        "Expectation",
        fault.evidence && [
          evidenceInWords(fault.evidence),
          fault.evidence === "predicted" && ", so the spec may be what is wrong",
        ],
      ],
      ["Case", caseLink(fault.id)],
    ]),
  ];
}
