// The matrix of constants and functions.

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
  const distance = (entry) => (isCalled(entry) ? 0 : entry.name.length);
  const named = found.filter(isNamed).sort((a, b) => distance(a) - distance(b));
  return [...named, ...found.filter((entry) => !isNamed(entry))];
}

/** The query is its very name, in C or in stty. */
function isCalled(entry) {
  return [entry.name.toLowerCase(), ...entry.stty].includes(queryWord());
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
