// The page of one constant or function.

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
