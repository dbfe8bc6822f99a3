// Regressions and fixes between two runs, by the table that `ttyspec compare` uses.

function compareView() {
  const all = [...runs.values()];
  if (all.length < 2) return heading("Compare two runs", "This report has fewer than two runs.");
  const [older, newer] = runsToCompare(all);
  const options = all.map((run) => [run.key, runName(run)]);
  const changes = changesBetween(older, newer);
  const total = (kind) => changes.get(kind).length;
  return [
    h("p.crumbs", h("a", { href: address("scoreboard") }, "Scoreboard")),
    heading("Compare two runs"),
    h(
      ".toolbar",
      h(
        ".controls",
        choice("old", "Old", options, older.key),
        choice("new", "New", options, newer.key),
        h("a", { href: address("compare", "", { old: newer.key, new: older.key }) }, "Swap"),
        h(
          "span.count",
          `${counted(total("regressions"), "regression")}, ${counted(total("fixes"), "fix", "fixes")}`,
        ),
      ),
    ),
    older.platform !== newer.platform &&
      h(
        "p.callout",
        `These were held to ${older.platform} and ${newer.platform}, so they expect different results.`,
      ),
    [...changes].map(([kind, found]) => found.length > 0 && changeSection(kind, found)),
  ];
}

/** By default the user's first two runs, or else theirs against a shipped run of its platform. */
function runsToCompare(all) {
  const own = all.filter((run) => run.own);
  const newer = runs.get(here.params.get("new")) ?? own[1] ?? own[0] ?? all[1];
  const others = all.filter((run) => run !== newer);
  const older =
    runs.get(here.params.get("old")) ?? others.find((run) => run.platform === newer.platform);
  return [older ?? others[0], newer];
}

function changesBetween(older, newer) {
  const [before, after] = [verdicts(older), verdicts(newer)];
  const missing = { state: "not_run" };
  const moves = [...new Set([...after.keys(), ...before.keys()])].map((id) => ({
    id,
    was: before.get(id) ?? missing,
    now: after.get(id) ?? missing,
  }));
  return new Map(
    Object.entries(words.changes).map(([kind, [, was, now]]) => [
      kind,
      moves.filter((move) => move.was.state === was && move.now.state === now),
    ]),
  );
}

function changeSection(kind, moves) {
  const [title, was, now] = words.changes[kind];
  const item = (move, index) => {
    const fault = move.now.fault ?? move.was.fault;
    const summary = [h("span.grow", fault.title || fault.id), stateTag(was), "→", stateTag(now)];
    const body = () => [!move.now.fault && h("p.aside", "In the old run:"), faultDetail(fault)];
    return folded(summary, body, kind === "regressions" && index < 5);
  };
  const ids = () => joined(moves.map((move) => caseLink(move.id)));
  const items = [was, now].includes("failed")
    ? moves.map(item)
    : folded(h("span.grow", "List them"), ids);
  return h("section", { id: kind }, h("h2", `${title} (${moves.length})`), h(".list", items));
}
