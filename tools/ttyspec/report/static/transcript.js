// A case step by step, with a column for each outcome.

function transcript(testCase, names = here.platforms) {
  const outcomes = outcomesOn(testCase, names);
  if (!outcomes.length) return h("p.empty", "The case applies to none of the chosen platforms.");
  const number = (index) => outcomes.length > 1 && h(`span.number.${tone(index)}`, index + 1);
  const head = outcomes.map((outcome, index) =>
    h(
      `th.${tone(index)}`,
      { scope: "col" },
      h(".outcome", number(index), platformChips(outcome.platforms)),
    ),
  );
  const rows = testCase.steps.flatMap((step, position) => {
    const results = outcomes.map((outcome) => outcome.results[position]);
    const action = [
      step.argument && showValue(step.argument),
      step.options && h("small", step.options),
    ];
    const row = (label, ...cells) => h("tr", h("th", { scope: "row" }, label), cells);
    const shared = (...content) => h("td", { colspan: outcomes.length }, content);
    if (new Set(results).size === 1) {
      const result = results[0] !== null && [
        step.argument && h("small", "gives"),
        showValue(results[0]),
      ];
      const everywhere =
        result && results[0] !== "anything" && outcomes.length > 1 && h("small", "on all");
      return [row(step.label, shared(action, result, everywhere))];
    }
    // A step's equal results share the colour of the first outcome that has them.
    const cells = results.map((result, index) =>
      h(
        `td.differs.${tone(results.indexOf(result))}`,
        h(".outcome", number(index), showValue(result)),
      ),
    );
    if (!step.argument) return [row([step.label, action], cells)];
    return [row(step.label, shared(action)), row("Result", cells)];
  });
  const absent = names.filter((name) => !outcomes.some((outcome) => name in outcome.platforms));
  return [
    h("table.transcript", h("thead", h("tr", h("td"), head)), h("tbody", rows)),
    testCase.setup && h("p.aside", testCase.setup),
    absent.length > 0 && h("p.aside", `Does not apply to ${absent.join(", ")}.`),
  ];
}

function caseList(ids, opened = 0) {
  return h(
    ".list",
    ids.map((id, index) => {
      const testCase = cases.get(id);
      const ways = outcomesOn(testCase, here.platforms).length;
      const summary = [
        h("span.grow", testCase.title),
        testCase.posix && tag("POSIX"),
        ways > 1 && tag(`${ways} outcomes`, "warn"),
      ];
      const body = () => [transcript(testCase), h("p.aside", "Case ", caseLink(id))];
      return folded(summary, body, index < opened);
    }),
  );
}
