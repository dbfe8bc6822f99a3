// Drawing the view that the address names, and the controls that are always there.

// Each view: its function, the tab that it is under, and whether the search box filters it in place.
const VIEWS = asMap({
  "": [overviewView, ""],
  matrix: [matrixView, "matrix", true],
  entry: [entryView, "matrix"],
  behaviours: [behavioursView, "behaviours", true],
  behaviour: [behaviourView, "behaviours"],
  layouts: [layoutsView, "layouts"],
  platform: [platformView, "layouts"],
  cases: [casesView, "cases", true],
  case: [caseView, "cases"],
  scoreboard: [scoreboardView, "scoreboard"],
  run: [runView, "scoreboard"],
  compare: [compareView, "scoreboard"],
  manuals: [manualsView, "manuals"],
  search: [searchView, null, true],
});

const main = document.getElementById("main");
const searchBox = document.getElementById("search");
const themeButton = document.getElementById("theme");

function draw() {
  here = readAddress();
  const [view, tab] = VIEWS.get(here.view) ?? [() => notFound("page")];
  const focused = document.activeElement?.id;
  refill(main, view());
  fitScrollers();
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  if (searchBox.value !== here.query) searchBox.value = here.query;
  for (const link of document.querySelectorAll("a[data-view]")) {
    link.href = address(link.dataset.view);
    link.ariaCurrent = link.dataset.view === tab && link.closest("nav") ? "page" : null;
  }
  document.title = `${main.querySelector("h1").firstChild.textContent} · ttyspec`;
  document.getElementById("announcement").textContent =
    main.querySelector(".count")?.textContent ?? "";
}

/** A box that need not scroll lets its headings stay in view, and is no stop for the Tab key. */
function fitScrollers() {
  const boxes = [...main.querySelectorAll(".scroller")];
  const fit = boxes.map((box) => box.firstChild.offsetWidth <= box.clientWidth + 1);
  boxes.forEach((box, index) => {
    box.classList.toggle("fits", fit[index]);
    box.tabIndex = fit[index] ? -1 : 0;
  });
}

function onSearchInput() {
  const filtersInPlace = VIEWS.get(here.view)?.[2];
  if (filtersInPlace) return adjust({ q: searchBox.value, all: null });
  history.pushState(null, "", address("search", "", { q: searchBox.value }));
  draw();
  scrollTo(0, 0);
}

function setTheme(theme) {
  document.documentElement.dataset.theme = theme;
  themeButton.textContent = theme === "dark" ? "Light" : "Dark";
  themeButton.ariaLabel = `Switch to the ${themeButton.textContent.toLowerCase()} theme`;
}

addEventListener("hashchange", () => {
  draw();
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
});
addEventListener("resize", fitScrollers);
addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== searchBox && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    searchBox.focus();
    searchBox.select();
  }
});
searchBox.addEventListener("input", onSearchInput);
document.getElementById("search-form").addEventListener("submit", (event) => {
  event.preventDefault();
  const target = here.query.trim() && bestMatch();
  if (target) location.hash = target;
});
document.getElementById("skip").addEventListener("click", (event) => {
  event.preventDefault();
  main.focus();
});
themeButton.addEventListener("click", () =>
  setTheme(document.documentElement.dataset.theme === "dark" ? "light" : "dark"),
);
const darkSystem = matchMedia("(prefers-color-scheme: dark)");
const followSystem = () => setTheme(darkSystem.matches ? "dark" : "light");
darkSystem.addEventListener("change", followSystem);
followSystem();

refill(document.getElementById("footer"), [
  h("h2", "How each result is known"),
  h(
    "ul",
    Object.entries(words.evidence).map(([level, text]) =>
      h("li", evidenceInWords(level), `: ${text}`),
    ),
  ),
  h(
    "p",
    `ttyspec ${compat.ttyspec}. Also as `,
    joined(
      ["compat.json", "index.md", "summary.md", "badge.svg"].map((file) =>
        h("a", { href: file }, file),
      ),
    ),
    ".",
  ),
]);
draw();
