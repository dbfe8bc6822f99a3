// The list of cases, and each one's own page.

function casesView() {
  const area = here.params.get("area");
  const shown = matchingCases().filter((item) => !area || item.area === area);
  const areas = [...grouped(cases.values(), (item) => item.area).keys()];
  return [
    heading(
      "Cases",
      "Each is a few steps on a new pty, with the result that every platform should give.",
    ),
    toolbar(
      toggle("differences", "Differences only"),
      toggle("posix", "Required by POSIX"),
      choice("area", "Area", [
        ["", "Everything"],
        ...areas.map((name) => [name, capitalised(name)]),
      ]),
      shownCount(shown.length, cases.size, "case"),
    ),
    shown.length ? firstFew(shown, casesByArea) : nothingFound("cases"),
  ];
}

function casesByArea(shown) {
  return [...grouped(shown, (item) => item.area)].map(([area, items]) =>
    section(capitalised(area), caseList(items.map((item) => item.id))),
  );
}

function matchingCases() {
  return [...cases.values()].filter(
    (item) =>
      matchesQuery(item.id, item.title, item.covers, item.links) &&
      (!here.params.has("posix") || item.posix) &&
      (!here.differencesOnly || outcomesOn(item, here.platforms).length > 1),
  );
}

function caseView() {
  const testCase = cases.get(here.subject);
  if (!testCase) return notFound("case");
  const area = h(
    "a",
    { href: address("cases", "", { area: testCase.area }) },
    capitalised(testCase.area),
  );
  return [
    h("p.crumbs", h("a", { href: address("cases") }, "Cases"), " / ", area),
    heading(testCase.title),
    factList([
      ["Id", h("code", testCase.id)],
      ["Required by", testCase.posix ? "POSIX" : "each platform, not POSIX"],
      ["Covers", joined(testCase.covers.map(nameLink))],
      ["Reports", joined(testCase.links.map(outsideLink))],
      ["Run it", h("code", `ttyspec run -k ${testCase.id}`)],
    ]),
    section("Expected", toolbar(), transcript(testCase)),
    runs.size > 0 &&
      section(
        "Observed",
        h(
          ".list",
          [...runs.values()].map((run) => caseInRun(testCase.id, run)),
        ),
      ),
  ];
}

function caseInRun(id, run) {
  const verdict = verdicts(run).get(id);
  const summary = [
    h("span.grow", verdict?.fault ? runName(run) : runLink(run), " ", natureTag(run)),
    run.outdated.includes(id) && tag("the case has changed since", "warn"),
    verdict?.why && h("small", verdict.why),
    verdict ? stateTag(verdict.state) : tag("does not apply"),
  ];
  return verdict?.fault
    ? folded(summary, () => faultDetail(verdict.fault), true)
    : h(".row", summary);
}
