// The front page.

function overviewView() {
  const own = [...runs.values()].filter((run) => run.own);
  const figure = (view, number, text) =>
    h("a.figure", { href: address(view) }, h("strong", number.toLocaleString("en")), text);
  return [
    h(
      "header.hero",
      h("h1", "What termios really does"),
      h("p.lead", "Linux, FreeBSD and macOS side by side, byte for byte. Every result says how it is known."),
      h(
        ".figures",
        figure("matrix", entries.size, "names"),
        figure("layouts", platforms.size, "platforms"),
        figure("behaviours", behaviours.size, "behaviours"),
        figure("cases", cases.size, "cases"),
        figure("scoreboard", runs.size, "runs"),
        figure("manuals", compat.manual_errors.length, "manual errors"),
      ),
    ),
    own.length > 0 &&
      h(
        "p.callout",
        `Your ${counted(own.length, "run")}: ${counted(own.reduce((sum, run) => sum + run.faults.length, 0), "failure")}. `,
        h("a", { href: address("scoreboard") }, "See the scoreboard"),
      ),
    compat.hazards.length > 0 &&
      section(
        `The ${compat.hazards.length} differences that most often break a port`,
        h("p.aside", "The choice and its order are model-labelled, from the public reports that each links to."),
        toolbar(),
        compat.hazards.map(hazardCard),
      ),
  ];
}

function hazardCard(hazard, index) {
  const link = h("a", { href: address("behaviour", hazard.behaviour) }, hazard.title);
  return h(
    "article.card.hazard",
    h(
      ".story",
      h("h3", h("span.rank", index + 1), link),
      h("p", hazard.harm),
      h("p", h("strong", "What to do: "), hazard.advice),
      h("p.aside", "Reported in ", joined(hazard.links.map(outsideLink))),
    ),
    h(".proof", transcript(cases.get(hazard.case)), h("p.aside", "Case ", caseLink(hazard.case))),
  );
}
