// One run's page, down to each failure's bytes.

const FAULT_NAMES = { fail: "✗ failed", xfail: "✗ known failure", error: "✗ error" };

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
