// The pieces that several views share.

const STATUS_MARKS = { works: "✓", ignored: "◐", absent: "✗" };
const TONES = 6;

function heading(title, ...lead) {
  return h("header.page", h("h1", title), lead.length > 0 && h("p.lead", lead));
}

function section(title, ...content) {
  return h("section", h("h2", title), content);
}

function tag(text, tone = "") {
  return h(`span.tag.${tone}`, text);
}

/** The class that equal outcomes share. Their number or letter always stands beside it. */
function tone(index) {
  return `tone-${index % TONES}`;
}

function evidenceMark(level) {
  const title = `${level}: ${words.evidence[level]}`;
  return h(`abbr.evidence.${level}`, { title }, level[0].toUpperCase());
}

function evidenceInWords(level) {
  return h("span.whole", evidenceMark(level), " ", level);
}

/** Platforms by name, each with its evidence. */
function platformChips(levels) {
  const chips = Object.entries(levels).map(([name, level]) =>
    h("span.chip", { title: platforms.get(name).title }, name, evidenceMark(level)),
  );
  return h("span.chips", chips);
}

function nameLink(name) {
  const view = entries.has(name) ? "entry" : "behaviour";
  return h("a", { href: address(view, name) }, h("code", name));
}

function caseLink(id) {
  return cases.has(id) ? h("a", { href: address("case", id) }, h("code", id)) : h("code", id);
}

function outsideLink(url) {
  const [, project, number] =
    url.match(/^https:\/\/github\.com\/([^/]+\/[^/]+)\/\w+\/(\d+)$/) ?? [];
  if (!/^https?:\/\//.test(url)) return url;
  return h("a", { href: url, rel: "noreferrer" }, project ? `${project}#${number}` : url);
}

function table(selector, headings, rows) {
  const head = h(
    "thead",
    h(
      "tr",
      headings.map((text) => h("th", { scope: "col" }, text)),
    ),
  );
  return h(`table${selector}`, head, h("tbody", rows));
}

function factList(pairs) {
  const known = pairs.filter(([, value]) => value && value.length !== 0);
  return (
    known.length > 0 &&
    h(
      "dl.facts",
      known.map(([label, value]) => [h("dt", label), h("dd", value)]),
    )
  );
}

function platformHeadings() {
  return here.platforms.map((name) => {
    const [family, ...rest] = name.split("-");
    const link = { href: address("platform", name), title: platforms.get(name).title };
    return h(
      "th",
      { scope: "col" },
      h("a", link, family, rest.length > 0 && h("small", `-${rest.join("-")}`)),
    );
  });
}

/** A table with a column for each chosen platform, and a titled body for each group of rows. */
function platformTable(label, groups, row) {
  const span = { colspan: here.platforms.length + 1, scope: "rowgroup" };
  const bodies = [...groups].map(([title, items]) =>
    h("tbody", h("tr.group", h("th", span, h("span", title))), items.map(row)),
  );
  const head = h("thead", h("tr", h("th", { scope: "col" }, label), platformHeadings()));
  return scroller(label, h("table.grid", head, bodies));
}

function toggle(param, label, disabled = false) {
  const onchange = (event) => adjust({ [param]: event.target.checked ? "1" : null });
  const input = { id: `switch-${param}`, type: "checkbox", role: "switch", onchange, disabled };
  return h("label.switch", h("input", { ...input, checked: here.params.has(param) }), label);
}

function choice(param, label, options, selected = here.params.get(param) ?? "") {
  const onchange = (event) => adjust({ [param]: event.target.value });
  const list = options.map(([value, text]) =>
    h("option", { value, selected: value === selected }, text),
  );
  return h("label.choice", label, h("select", { id: `choice-${param}`, onchange }, list));
}

function platformPicker() {
  const all = [...platforms.keys()];
  const choose = (names) =>
    adjust({ platforms: names.join() === usualPlatforms().join() ? null : names.join() });
  const boxes = all.map((name) => {
    const checked = here.platforms.includes(name);
    const onchange = () => choose(all.filter((n) => (n === name) !== here.platforms.includes(n)));
    const input = h("input", { id: `platform-${name}`, type: "checkbox", checked, onchange });
    return h("label.pick", { title: platforms.get(name).title }, input, name);
  });
  const preset = (id, text, names) =>
    h("button", { id, type: "button", onclick: () => choose(names) }, text);
  return h(
    ".picker",
    { role: "group", "aria-label": "Platforms" },
    boxes,
    preset("main-three", "Main three", MAIN_PLATFORMS),
    preset("all-platforms", "All", all),
  );
}

function toolbar(...controls) {
  const key = h("span.evidence-key", "Evidence:", Object.keys(words.evidence).map(evidenceInWords));
  return h(".toolbar", platformPicker(), h(".controls", controls, key));
}

/** How many of a list are shown. The page reads this out when it changes. */
function shownCount(shown, total, one, many) {
  const all = counted(total, one, many);
  return h("span.count", shown === total ? all : `${shown.toLocaleString("en")} of ${all}`);
}

function nothingFound(what) {
  const everywhere = h(
    "a",
    { href: address("search", "", { q: here.query }) },
    "Search everything",
  );
  return h("p.empty", `No ${what} match. `, here.query && everywhere);
}

function queryWord() {
  return here.query.trim().toLowerCase().replace(/^-/, "");
}

/** Whether every word of the query is in one of the texts. */
function matchesQuery(...texts) {
  const haystack = texts.flat().join(" ").toLowerCase();
  const wanted = here.query.toLowerCase().split(/\s+/);
  return wanted.every((word) => haystack.includes(word.replace(/^-/, "")));
}

/** `show` of the first few results of a search, so that typing stays quick, and a way to the rest. */
function firstFew(items, show, view = here.view) {
  const few = view === here.view ? 30 : 10;
  const isSearch = here.query || view !== here.view;
  if (!isSearch || here.params.has("all") || items.length <= few) return show(items);
  const href = address(view, "", { ...Object.fromEntries(here.params), all: "1" });
  return [show(items.slice(0, few)), h("p.more", h("a", { href }, `Show all ${items.length}`))];
}

function notFound(what) {
  const search = h(
    "a",
    { href: address("search", "", { q: here.subject || here.view }) },
    "Search for it",
  );
  return heading("Not found", `This report has no such ${what}. `, search, ".");
}
