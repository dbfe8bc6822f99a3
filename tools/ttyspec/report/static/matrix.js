// The matrix of constants and functions, and each one's own page.

function matrixView() {
  const group = here.params.get("group");
  const shown = matchingEntries().filter((entry) => !group || entry.group === group);
  const groups = Object.entries(words.groups).filter(([key]) =>
    [...entries.values()].some((entry) => entry.group === key),
  );
  return [
    heading(
      "Matrix",
      statusLegend(),
      h("small.whole", "A bold value differs from the first in its row."),
    ),
    toolbar(
      toggle("differences", "Differences only"),
      toggle("status", "Ignore values", !here.differencesOnly),
      choice("group", "Show", [["", "Everything"], ...groups]),
      shownCount(shown.length, entries.size, "name"),
    ),
    shown.length ? firstFew(shown, matrix) : nothingFound("names"),
  ];
}

function statusLegend() {
  return Object.entries(words.statuses).map(([status, text]) =>
    h(`span.key.${status}`, `${STATUS_MARKS[status]} ${text}`),
  );
}

function matchingEntries() {
  const seen = (cell) => (here.params.has("status") ? cell.status : `${cell.status} ${cell.text}`);
  const differs = (entry) =>
    new Set(here.platforms.map((name) => seen(entry.support[name]))).size > 1;
  const found = [...entries.values()].filter(
    (entry) =>
      matchesQuery(entry.name, entry.stty, entry.description) &&
      (!here.differencesOnly || differs(entry)),
  );
  const named = found.filter(isNamed).sort((a, b) => a.name.length - b.name.length);
  return [...named, ...found.filter((entry) => !isNamed(entry))];
}

/** The query is in its name, and not only in its description. */
function isNamed(entry) {
  return here.query && matchesQuery(entry.name, entry.stty);
}

function matrix(shown) {
  const groupOf = (entry) => (isNamed(entry) ? "Matching names" : words.groups[entry.group]);
  return platformTable("Name", grouped(shown, groupOf), matrixRow);
}

function matrixRow(entry) {
  const varied = entry.behaviours.filter((name) =>
    behavesDifferently(behaviours.get(name), here.platforms),
  );
  const title = `Behaviours that differ: ${varied.join(", ")}`;
  const firstValue = here.platforms
    .map((name) => entry.support[name].value)
    .find((value) => value !== null);
  return h(
    "tr",
    { "data-name": entry.name },
    h(
      "th",
      { scope: "row" },
      nameLink(entry.name),
      entry.standing !== "extension" && h("span.standing", entry.standing.toUpperCase()),
      varied.length > 0 && h("span.varies", { title }, counted(varied.length, "quirk")),
      h("span.summary", { title: entry.description }, entry.description),
    ),
    here.platforms.map((name) => {
      const { status, evidence, text, value } = entry.support[name];
      const shown = entry.kind === "function" ? text && "own signature" : text;
      return h(
        `td.${status}`,
        h("span.line", `${STATUS_MARKS[status]} ${status}`, evidenceMark(evidence)),
        shown && h(value === firstValue ? "code" : "code.unlike", { title: text }, shown),
      );
    }),
  );
}

function entryView() {
  const entry = entries.get(here.subject);
  if (!entry) return notFound("constant or function");
  const codes = (texts) => joined(texts.map((text) => h("code", text)));
  const errata = compat.manual_errors.filter(
    (erratum) =>
      erratum.about.includes(entry.name) && erratum.witnesses.every((witness) => witness.run),
  );
  return [
    h(
      "p.crumbs",
      h("a", { href: address("matrix", "", { group: entry.group }) }, words.groups[entry.group]),
    ),
    heading([h("code", entry.name), tag(words.standings[entry.standing])], entry.description),
    entry.signature && h("pre", entry.signature),
    errata.map((erratum) =>
      h(
        "p.callout",
        "The manual is wrong: ",
        h("a", { href: address("manuals", erratum.id) }, erratum.title),
      ),
    ),
    factList([
      ["Another name for", entry.alias_of && nameLink(entry.alias_of)],
      ["A value of", entry.mask && nameLink(entry.mask)],
      ["In stty", codes(entry.stty)],
      ["Feature macros", codes(entry.feature_macros)],
      ["If it is missing", entry.instead],
      ["Notes", entry.notes.map((note) => h("p", note))],
      ...Object.entries(entry.errors).map(([errno, when]) => [h("code", errno), when]),
    ]),
    section("Support", toolbar(), scroller("Support", supportTable(entry))),
    entry.behaviours.length > 0 &&
      section("Behaviours", behaviourGrid(entry.behaviours.map((name) => behaviours.get(name)))),
    casesSection(entry),
  ];
}

function supportTable(entry) {
  const hasDefault = here.platforms.some((name) => entry.support[name].fresh);
  const rows = here.platforms.map((name) => {
    const { status, evidence, text, value, fresh } = entry.support[name];
    const { title, constant_evidence: origin } = platforms.get(name);
    const shown = text || (status !== "absent" && "as above");
    return h(
      "tr",
      h(
        "th",
        { scope: "row" },
        h("a", { href: address("platform", name) }, name),
        h("small", title),
      ),
      h(`td.${status}`, h("span.whole", `${STATUS_MARKS[status]} ${words.statuses[status]}`)),
      h("td", evidenceInWords(evidence)),
      h(
        "td",
        shown && [h("code", shown), " ", evidenceMark(origin)],
        text.startsWith("0x") && h("small", `${value}, octal 0${value.toString(8)}`),
      ),
      hasDefault && h("td", fresh && h("code", fresh)),
    );
  });
  const headings = ["Platform", "Status", "Evidence", entry.signature ? "Signature" : "Value"];
  return table(".plain", hasDefault ? [...headings, "On a new pty"] : headings, rows);
}

function casesSection(item, opened = 0) {
  if (item.cases.length)
    return section(counted(item.cases.length, "case"), caseList(item.cases, opened));
  return item.no_case && section("No case", h("p", item.no_case));
}
