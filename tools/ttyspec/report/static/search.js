// Searching everything at once.

const MOST_CASES_FOUND = 50;

function searchView() {
  const found = [matchingEntries(), matchingBehaviours(), matchingErrata(), matchingCases()];
  const [names, ways, errata, tests] = found;
  const total = found.flat().length;
  const allCases = h("a", { href: address("cases", "", { q: here.query }) }, `All ${tests.length} cases`);
  return [
    heading("Search", h("span.count", counted(total, "result")), total > 0 && ". Enter opens the best one."),
    toolbar(),
    total === 0 && h("p.empty", "Nothing matches. Try a C name, an stty word, or a word such as “erase”."),
    names.length > 0 && section("Constants and functions", matrix(names)),
    ways.length > 0 && section("Behaviours", behaviourGrid(ways)),
    errata.length > 0 && section("Where the manuals are wrong", errata.map(erratumCard)),
    tests.length > 0 &&
      section(
        "Cases",
        caseList(tests.slice(0, MOST_CASES_FOUND).map((item) => item.id)),
        tests.length > MOST_CASES_FOUND && h("p", allCases),
      ),
  ];
}

/** Where Enter in the search box leads: to what has that very name, or else the first result. */
function bestMatch() {
  const word = here.query.trim().toLowerCase().replace(/^-/, "");
  const entry = [...entries.values()].find((e) => e.name.toLowerCase() === word || e.stty.includes(word));
  if (entry) return address("entry", entry.name);
  if (behaviours.has(word)) return address("behaviour", word);
  if (cases.has(word)) return address("case", word);
  const [firstCase] = matchingCases();
  return main.querySelector("tr[data-name] a, article h2 a")?.hash ?? (firstCase && address("case", firstCase.id));
}
