// The scoreboard.

const STATE_LOOKS = {
  passed: ["✓ passed", "good"],
  failed: ["✗ failed", "bad"],
  not_run: ["○ not run", ""],
};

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
  return scroller("By area", table(".grid.scores", ["Area", ...headings], rows));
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
