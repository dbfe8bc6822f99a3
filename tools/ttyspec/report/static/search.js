// Searching everything at once.

function searchView() {
  const found = [matchingEntries(), matchingBehaviours(), matchingErrata(), matchingCases()];
  const [names, ways, errata, tests] = found;
  const total = found.flat().length;
  const listed = (items) => caseList(items.map((item) => item.id));
  const erratumRow = ({ id, title }) =>
    h(".row.erratum", h("a", { href: address("manuals", id) }, title));
  return [
    heading(
      "Search",
      h("span.count", counted(total, "result")),
      total > 0 && ". Enter opens the best one.",
    ),
    toolbar(),
    total === 0 &&
      h("p.empty", "Nothing matches. Try a C name, an stty word, or a word such as “erase”."),
    names.length > 0 && section("Constants and functions", firstFew(names, matrix, "matrix")),
    ways.length > 0 && section("Behaviours", firstFew(ways, behaviourGrid, "behaviours")),
    errata.length > 0 && section("Where the manuals are wrong", h(".list", errata.map(erratumRow))),
    tests.length > 0 && section("Cases", firstFew(tests, listed, "cases")),
  ];
}

/** Where Enter in the search box leads: to what has that very name, or else the first result. */
function bestMatch() {
  const word = queryWord();
  const entry = [...entries.values()].find(isCalled);
  if (entry) return address("entry", entry.name);
  if (behaviours.has(word)) return address("behaviour", word);
  if (cases.has(word)) return address("case", word);
  const [firstCase] = matchingCases();
  return (
    main.querySelector("tr[data-name] a, .erratum a")?.hash ??
    (firstCase && address("case", firstCase.id))
  );
}
